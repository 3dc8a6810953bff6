"""`notegen.evaluate` and `notegen.build`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Literal

from notegen.driver.calculation import Calculation, Job, calculate, typed_overrides
from notegen.driver.outputs import write_outputs
from notegen.driver.rendering import render_files
from notegen.driver.results import Results, results_of
from notegen.driver.wanted import Wanted


@dataclass(frozen=True)
class Build:
    results: Results
    folder: Path
    files: tuple[Path, ...]


def evaluate(
    path: str | PathLike[str],
    *,
    case: str | None = None,
    overrides: Mapping[str, str | float] | None = None,
    allow_python: bool = False,
) -> Results:
    """Run a project's calculation and write nothing.

    `path` is the project's folder or its note.yaml. `overrides` is `--set`: `{"Q": "3600 м³/год"}`.
    Bad input raises `NoteError`; a failed check does not, and is in `Results.failed_checks`.
    """
    return results_of(calculate(Job(Path(path), case, typed_overrides(overrides), allow_python)))


def build(
    path: str | PathLike[str],
    output: str | PathLike[str] | None = None,
    *,
    to: str | Iterable[str] = ("pdf", "docx", "tex"),
    engine: Literal["typst", "latex"] = "typst",
    case: str | None = None,
    overrides: Mapping[str, str | float] | None = None,
    allow_python: bool = False,
    paginate: bool = False,
) -> Build:
    """Write a project's note into `output`, by default `build/<project>`; results.json is always written.

    On `NoteError` the earlier outputs are untouched. An unknown format or engine is a `ValueError`.
    """
    wanted = Wanted.of(to, engine, paginate)
    calculation = calculate(Job(Path(path), case, typed_overrides(overrides), allow_python))
    return write_note(calculation, output_folder(calculation, output), wanted)


def output_folder(calculation: Calculation, output: str | PathLike[str] | None) -> Path:
    return Path("build", calculation.project.name) if output is None else Path(output)


def write_note(calculation: Calculation, folder: Path, wanted: Wanted) -> Build:
    files, results = render_files(calculation, wanted), results_of(calculation)
    files["results.json"] = results.to_json().encode("utf-8")
    paths = write_outputs(folder, files, calculation.report)
    # Putting the files in place may add a warning.
    return Build(replace(results, warnings=tuple(calculation.report.diagnostics)), folder, tuple(paths))
