"""Tunes Python's garbage collector for a process that only builds notes."""

import gc


def collect_rarely() -> None:
    """A build makes many objects and next to no cycles, so the collector would mostly scan in vain."""
    gc.set_threshold(200_000, 20, 100)
