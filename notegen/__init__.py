"""A compiler of engineering explanatory notes.

What `__all__` names is the public API; every other module may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from notegen.calc.kernels import KernelError, Measured, drawing, kernel
    from notegen.diagnostics import Diagnostic, NoteError
    from notegen.driver.api import Build, build, evaluate
    from notegen.driver.results import CheckResult, Results, ValueResult
    from notegen.figures.canvas import Canvas

__all__ = [
    "Build",
    "Canvas",
    "CheckResult",
    "Diagnostic",
    "KernelError",
    "Measured",
    "NoteError",
    "Results",
    "ValueResult",
    "build",
    "drawing",
    "evaluate",
    "kernel",
]

# Loaded on first use, so that `notegen --help` and each stage import only what they need.
_HOMES = {
    "notegen.calc.kernels": ("KernelError", "Measured", "drawing", "kernel"),
    "notegen.diagnostics": ("Diagnostic", "NoteError"),
    "notegen.driver.api": ("Build", "build", "evaluate"),
    "notegen.driver.results": ("CheckResult", "Results", "ValueResult"),
    "notegen.figures.canvas": ("Canvas",),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(module), name)
    raise AttributeError(f"module 'notegen' has no attribute {name!r}")
