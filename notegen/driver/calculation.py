"""The first half of a build: read the project and evaluate it."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from msgspec import Struct, field

from notegen.calc.evaluation import Evaluation, evaluate_note
from notegen.calc.following import Follower
from notegen.diagnostics import Report, Span
from notegen.messages import Message
from notegen.methods.library import ProjectLibrary
from notegen.project.loader import Project, load_project
from notegen.project.model import Field, Override
from notegen.spelling import suggest


class Job(Struct, frozen=True):
    """A project, and what is to be changed in it for this run."""

    path: Path
    case: str | None = None
    overrides: Sequence[Override] = ()
    allow_python: bool = False
    fields: Mapping[str, Field] = field(default_factory=dict)
    """Keys of note.yaml, such as `people.author`."""


class Calculation(Struct, frozen=True):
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


def calculate(job: Job, follower: Follower | None = None, report: Report | None = None) -> Calculation:
    report = report or Report()
    project = load_project(job.path, report, job.fields)
    if job.case is not None and job.case not in project.cases and job.case != "default":
        hints = suggest(job.case, [*project.cases, "default"])
        report.error(Message("driver.unknown-case", name=job.case), Span.of_text("--case", job.case), *hints)
    library = ProjectLibrary(project.files, project.note.language_code, report, job.allow_python)
    settings = [*project.cases.get(job.case or "default", ()), *job.overrides]
    evaluation = evaluate_note(
        project.chapters, project.inputs, settings, library, project.note.digits, report, follower
    )
    if report.failed:
        from notegen.driver.proofreading import proofread

        proofread(project, evaluation, report)
        report.raise_errors()
    return Calculation(project, evaluation, report)
