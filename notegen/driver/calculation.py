"""The first half of a build: read the project and evaluate it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from notegen.calc.evaluation import Evaluation, evaluate_note
from notegen.diagnostics import Report, Span
from notegen.messages import Message
from notegen.methods.library import ProjectLibrary
from notegen.project.loader import Project, load_project
from notegen.project.model import Field, Override
from notegen.spelling import suggest


@dataclass(frozen=True)
class Calculation:
    project: Project
    evaluation: Evaluation
    report: Report


def typed_overrides(values: Mapping[str, object] | None) -> list[Override]:
    """Each as the text `NAME=VALUE`, so that an error can point into it."""
    overrides = []
    for name, value in (values or {}).items():
        span = Span.of_text("--set", f"{name}={value}")
        place = span.part(len(name) + 1, len(span.text))
        overrides.append(Override(Field(name, span.part(0, len(name))), Field(place.text, place)))
    return overrides


def calculate(path: Path, case: str | None, overrides: Sequence[Override], allow_python: bool) -> Calculation:
    report = Report()
    return calculate_project(load_project(path, report), case, overrides, allow_python, report)


def calculate_project(
    project: Project, case: str | None, overrides: Sequence[Override], allow_python: bool, report: Report
) -> Calculation:
    if case is not None and case not in project.cases and case != "default":
        hints = suggest(case, [*project.cases, "default"])
        report.error(Message("driver.unknown-case", name=case), Span.of_text("--case", case), *hints)
    library = ProjectLibrary(project.files, project.note.language_code, report, allow_python)
    settings = [*project.cases.get(case or "default", ()), *overrides]
    evaluation = evaluate_note(
        project.chapters, project.inputs, settings, library, project.note.digits, report
    )
    return Calculation(project, evaluation, report)
