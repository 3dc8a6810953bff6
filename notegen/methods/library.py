"""Finds methods, tables and kernels: the project's own first, then the shipped ones."""

import importlib
import importlib.util
import re
from collections.abc import Mapping
from typing import Any

from notegen import resources
from notegen.calc.kernels import Kernel
from notegen.calc.library import Method
from notegen.diagnostics import Problem, Report, Source
from notegen.messages import Message
from notegen.methods.loading import load_method
from notegen.methods.own_functions import OWN_FUNCTIONS, load_own_functions
from notegen.project.files import ProjectFiles
from notegen.project.model import RawTable
from notegen.project.tables import read_table
from notegen.spelling import suggest

_SERIES = dict.fromkeys(("Ra5", "Ra10", "Ra20", "Ra40"), "linear-sizes.csv")
_KERNEL = re.compile(r"([a-z][a-z_]*)\.([a-z]\w*)")


def shipped_files() -> ProjectFiles:
    return ProjectFiles(resources.METHODS, shown_as="notegen/methods")


class ProjectLibrary:
    def __init__(
        self, files: ProjectFiles, language: str, report: Report, allow_python: bool = False
    ) -> None:
        self._own = files
        self._shipped = shipped_files()
        self._language = language
        self._report = report
        self._allow_python = allow_python
        self._methods: dict[str, Method] = {}
        self._functions: Mapping[str, object] | None = None

    def method_names(self) -> list[str]:
        paths = [*self._own.names("methods", ".md"), *self._shipped.names("", ".md")]
        return sorted({path.rpartition("/")[2][: -len(".md")] for path in paths})

    def method(self, name: str) -> Method:
        if name not in self._methods:
            if not self._own.exists(f"methods/{name}.md") and not self._shipped.exists(f"{name}.md"):
                raise Problem(Message("methods.unknown", name=name), *suggest(name, self.method_names()))
            self._methods[name] = load_method(name, self._own, self._shipped, self._language, self._report)
        return self._methods[name]

    def table(self, name: str, sheet: str | None, beside: Source) -> RawTable:
        in_shipped_method = any(m.shipped and m.chapter.source is beside for m in self._methods.values())
        # A project replaces a library table by a file of the same name in its folder `tables`.
        sources = [files for files in (self._own, self._shipped) if files.exists(f"tables/{name}")]
        if in_shipped_method and sources:
            return read_table(sources[0], f"tables/{name}", sheet)
        try:
            path = self._own.locate(name, beside)
        except Problem as problem:
            if sources:
                return read_table(sources[0], f"tables/{name}", sheet)
            shipped = [path.rpartition("/")[2] for path in self._shipped.names("tables")]
            raise Problem(problem.message, *(problem.hints or suggest(name, shipped)[:1])) from None
        return read_table(self._own, path, sheet)

    def kernel(self, name: str) -> Kernel[..., Any] | None:
        if found := _KERNEL.fullmatch(name):
            module = f"notegen.methods.kernels.{found[1]}"
            function = importlib.util.find_spec(module) and getattr(
                importlib.import_module(module), found[2], None
            )
            return function if isinstance(function, Kernel) else None
        if not self._own.exists(OWN_FUNCTIONS):
            return None
        if not self._allow_python:
            raise Problem(Message("methods.python-not-allowed", name=name))
        if self._functions is None:
            self._functions = load_own_functions(self._own)
        own = self._functions.get(name)
        if callable(own) and not isinstance(own, Kernel):
            raise Problem(Message("methods.not-a-kernel", name=name))
        return own if isinstance(own, Kernel) else None

    def series(self) -> Mapping[str, str]:
        return _SERIES
