"""A project's inputs as a form, and the way back from the form into note.yaml."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from notegen.calc.names import canonical
from notegen.diagnostics import Problem, Span
from notegen.driver.calculation import Job, calculate
from notegen.messages import Message
from notegen.project.editing import Keys, scalars, with_value
from notegen.project.files import ProjectFiles
from notegen.project.loader import NOTE_FILE, Project
from notegen.project.model import Field, Override

DEFAULT_CASE = "default"


class Entry(Struct, frozen=True):
    name: str
    about: str
    written: str
    keys: Keys
    """Where note.yaml has that value: in the case if the case sets it, else under `inputs`."""


class Form(Struct, frozen=True):
    title: str
    case: str
    cases: tuple[str, ...]
    entries: Mapping[str, Entry]
    """By canonical name."""


def form_of(project: Project, case: str) -> Form:
    entries = {}
    for given in project.inputs:
        name, about = given.name.text, given.about.text if given.about else ""
        keys = (
            ("inputs", name)
            if isinstance(project.note.inputs[given.name], Field)
            else ("inputs", name, "value")
        )
        entries[canonical(name)] = Entry(name, about, given.value.text, keys)
    for setting in project.cases.get(case, ()):
        name = setting.name.text
        entry = entries.get(canonical(name), Entry(name, "", "", ()))
        entries[canonical(name)] = replace(entry, written=setting.value.text, keys=("cases", case, name))
    cases = tuple(dict.fromkeys([DEFAULT_CASE, *project.cases, case]))
    return Form(project.note.title.text, case, cases, entries)


def as_overrides(tried: Mapping[str, str]) -> list[Override]:
    """Each has no file, so an error in it is placed at the input's name."""
    return [
        Override(Field(name, Span.of_text(name, name)), Field(text, Span.of_text(name, text)))
        for name, text in tried.items()
    ]


def save(job: Job, form: Form, tried: Mapping[str, str]) -> None:
    """Write values of the form's entries, provided that the note evaluates with them."""
    files, name = (
        (ProjectFiles(job.path), NOTE_FILE)
        if job.path.is_dir()
        else (ProjectFiles(job.path.parent), job.path.name)
    )

    def edited() -> bytes:
        data = files.read_bytes(name)
        written = scalars(data, files.shown(name))
        for key, text in tried.items():
            entry = form.entries[key]
            if entry.keys not in written or written[entry.keys].text != entry.written:
                raise Problem(Message("serve.changed-meanwhile", name=entry.name))
            data = with_value(data, files.shown(name), entry.keys, text)
        return data

    _evaluate(job, form.case, scalars(edited(), files.shown(name)))
    (path,) = files.used
    # Read afresh: the file may have been edited while the note was evaluated.
    _write(path, edited(), files.shown(name))


def _evaluate(job: Job, case: str, values: Mapping[Keys, Field]) -> None:
    """As written in the file, which differs from trying: a tried value is converted to its input's unit."""
    inputs, settings = {}, []
    for keys, value in values.items():
        if keys[0] == "inputs" and len(keys) > 1 and keys[2:] in ((), ("value",)):
            inputs[f"inputs.{keys[1]}"] = value
        elif keys[:2] == ("cases", case) and len(keys) == 3:
            settings.append(Override(Field(str(keys[2]), value.span), value))
    calculate(replace(job, case=case, overrides=settings, fields=inputs))


def _write(path: Path, data: bytes, shown: str) -> None:
    staged = path.with_name(f".{path.name}.part")
    if not os.access(path, os.W_OK):
        raise Problem(Message("serve.read-only", name=shown))
    try:
        staged.unlink(missing_ok=True)
        staged.write_bytes(data)
        shutil.copymode(path, staged)
        staged.replace(path)
    except OSError as failure:
        raise Problem(Message("driver.cannot-write", name=shown, reason=failure.strerror)) from None
