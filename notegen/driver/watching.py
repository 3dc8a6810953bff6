"""Waits for a project's files to be saved."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Event

import watchfiles

from notegen.diagnostics import Report, error
from notegen.messages import Message

_LITTER = re.compile(r"[.#~].*|.*(~|\.(tmp|bak|swp|log)|___jb_\w+___)|__pycache__|4913", re.IGNORECASE)
"""What editors and other programs leave beside the real files; Vim probes a folder with `4913`."""
_KEPT_MARK = re.compile(r"\.edited-\d+")
# A save by renaming takes several steps; they are over when the folder has been quiet this long.
_QUIET_MS = 25
_LONGEST_BURST_MS = 500
_WAKE_MS = 50


class Watcher:
    """`project` is a folder or its note.yaml, which need not be valid, nor even be there yet."""

    def __init__(self, project: Path) -> None:
        is_note = project.suffix.casefold() in (".yaml", ".yml") and not os.path.isdir(project)  # noqa: PTH112
        self._root = Path(os.path.realpath(project.parent if is_note else project))
        if not os.path.isdir(self._root):  # noqa: PTH112 (Path.is_dir raises on an overlong name)
            key = "project.not-a-project" if os.path.lexists(project) else "project.no-project"
            raise error(Message(key, name=project.as_posix()), None)
        self._outputs: set[Path] = set()

    def ignore(self, outputs: Iterable[Path]) -> None:
        """Files that a build has written, so that they do not start another."""
        for output in outputs:
            real = Path(os.path.realpath(output))
            self._outputs |= {real, *real.parents}

    def saves(self, stop: Event | None = None) -> Iterator[None]:
        """Yields once the watch is set, and then after each save, even one made while the caller was busy."""
        bursts = watchfiles.watch(
            self._root,
            watch_filter=lambda _change, path: self._matters(Path(path)),
            step=_QUIET_MS,
            debounce=_LONGEST_BURST_MS,
            stop_event=stop,
            rust_timeout=_WAKE_MS,
            yield_on_timeout=True,
            ignore_permission_denied=True,
        )
        try:
            for number, changes in enumerate(bursts):
                if changes or not number:
                    yield
        except (OSError, RuntimeError) as failure:
            message = Message("serve.cannot-watch", folder=self._root.as_posix(), reason=failure)
            raise error(message, None) from None

    def _matters(self, path: Path) -> bool:
        parts = path.relative_to(self._root).parts if path.is_relative_to(self._root) else (path.name,)
        if not parts or any(_LITTER.fullmatch(part) for part in parts):
            return False
        return Path(_KEPT_MARK.sub("", str(path))) not in self._outputs


@contextmanager
def surviving(report: Report) -> Iterator[None]:
    """Record any failure inside, even a fault of notegen's own: the next save may well mend it."""
    try:
        with report.collecting():
            yield
    except Exception as failure:
        report.error(Message("serve.internal", reason=f"{type(failure).__name__}: {failure}"), None)
