"""Starts a project, and copies a part of the library into one."""

import shutil
from pathlib import Path

from notegen import resources
from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.project.loader import NOTE_FILE
from notegen.spelling import suggest


def examples() -> list[str]:
    return sorted(path.parent.name for path in resources.EXAMPLES.glob(f"*/{NOTE_FILE}"))


def new_project(folder: Path, example: str | None) -> None:
    if example is not None and example not in examples():
        raise Problem(Message("driver.unknown-example", name=example), *suggest(example, examples()))
    if folder.exists() and (folder.is_file() or any(folder.iterdir())):
        raise Problem(Message("driver.exists", path=folder.as_posix()))
    _copy(resources.EXAMPLES / example if example else resources.TEMPLATES / "new-project", folder)


def ejectable() -> dict[str, tuple[Path, str]]:
    """By name: where each method, table and layout lies, and where a project keeps its own."""
    methods = {path.stem: (path, f"methods/{path.name}") for path in resources.METHODS.glob("*.md")}
    tables = {path.name: (path, f"tables/{path.name}") for path in resources.METHODS.glob("tables/*.csv")}
    folders = (path.parent for path in resources.TEMPLATES.glob("*/layout.yaml"))
    return methods | tables | {folder.name: (folder, f"templates/own-{folder.name}") for folder in folders}


def eject(name: str, project: Path) -> str:
    """Gives the copy's path inside the project."""
    folder = project.parent if project.is_file() else project
    if not (folder / NOTE_FILE).is_file():
        raise Problem(Message("project.no-note", folder=folder.as_posix()))
    parts = ejectable()
    if name not in parts:
        raise Problem(Message("driver.unknown-part", name=name), *suggest(name, parts))
    source, inside = parts[name]
    if (folder / inside).exists():
        raise Problem(Message("driver.exists", path=(folder / inside).as_posix()))
    _copy(source, folder / inside)
    return inside


def _copy(source: Path, target: Path) -> None:
    """Contents alone: an installed package's files may be read-only."""
    files = [path for path in source.rglob("*") if path.is_file()] if source.is_dir() else [source]
    try:
        for path in files:
            copy = target / path.relative_to(source)
            if "__pycache__" not in path.parts:
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copy)
    except OSError as failure:
        raise Problem(
            Message("driver.cannot-write", name=target.as_posix(), reason=failure.strerror)
        ) from None
