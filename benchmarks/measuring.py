"""Whole-process time and peak memory of a command. Needs a POSIX system."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import NamedTuple

_BYTES_IN_MAXRSS = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    seconds: float
    megabytes: float = 0
    """Of the largest process."""

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s" + (f", {self.megabytes:.0f} MB" if self.megabytes else "")


def measure(*command: object, cwd: Path | None = None, env: Mapping[str, str] | None = None) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen(
        list(map(str, command)),
        cwd=cwd,
        env={**os.environ, **(env or {})},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
    )
    errors = process.stderr.read() if process.stderr else b""
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 3):
        raise SystemExit(f"{command} failed:\n{errors.decode(errors='replace')}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss * _BYTES_IN_MAXRSS / 2**20)


def medians(repeats: int, *runs: Callable[[int], Cost]) -> list[Cost]:
    """The runs take turns, so that a machine whose speed drifts treats them alike.

    Each is given the number of its repeat, so that it can change an input each time.
    """
    rounds = [[run(repeat) for run in runs] for repeat in range(repeats)]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]
