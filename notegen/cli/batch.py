"""`notegen batch`."""

from __future__ import annotations

import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from notegen.cli import options
from notegen.cli.terminal import CHECK_FAILED, ERROR, Terminal
from notegen.diagnostics import located
from notegen.messages import Message

if TYPE_CHECKING:
    from notegen.driver.batch.running import Outcome


@click.command("batch")
@options.project
@click.argument("table", type=click.Path(path_type=Path))
@options.output
@options.formats
@options.engine
@options.case
@options.overrides
@click.option(
    "-j", "--jobs", type=click.IntRange(1, 61), help="Notes built at once; by default one for each core."
)
@options.paginate
@options.allow_python
@options.language
def command(
    project: Path,
    table: Path,
    output: Path | None,
    to: str,
    engine: str,
    case: str | None,
    overrides: dict[str, str],
    jobs: int | None,
    paginate: bool,
    allow_python: bool,
    terminal: Terminal,
) -> None:
    """Build one note for each row of TABLE (CSV or XLSX), and summary.xlsx.

    Exit status: 0 done; 1 a row has an error; 2 wrong usage; 3 all written, but a check fails.
    """
    from notegen.driver.api import output_folder
    from notegen.driver.batch.rows import read_rows
    from notegen.driver.batch.running import Batch, project_digest, run_batch
    from notegen.driver.batch.summary import summary_workbook
    from notegen.driver.calculation import Job, calculate, typed_overrides
    from notegen.driver.outputs import write_outputs
    from notegen.driver.wanted import Wanted
    from notegen.project.files import ProjectFiles
    from notegen.project.tables import read_table

    job = Job(project, case, typed_overrides(overrides), allow_python)
    with terminal.reporting(), located(None):
        base = calculate(job)
        rows = read_rows(
            read_table(ProjectFiles(table.parent), table.name), base.evaluation.settable(), base.report
        )
        folder = output_folder(base, output)
        batch = Batch(
            job,
            folder,
            Wanted.of(to, engine, paginate),
            terminal.language,
            project_digest(project, table, folder),
        )
        with terminal.progress(Message("cli.building"), len(rows)) as advance:

            def done(outcome: Outcome) -> None:
                _tell(outcome, terminal)
                advance()

            outcomes = run_batch(batch, rows, jobs or min(os.cpu_count() or 1, 61), done)
        told = len(base.report.diagnostics)
        [summary] = write_outputs(
            folder, {"summary.xlsx": summary_workbook(outcomes, terminal.language)}, base.report
        )
    terminal.show(base.report.diagnostics[told:])
    failed, skipped = (
        sum(outcome.results is None for outcome in outcomes),
        sum(outcome.skipped for outcome in outcomes),
    )
    counts = {"built": len(outcomes) - failed - skipped, "skipped": skipped, "failed": failed}
    terminal.say(Message("cli.batch-done", path=summary.as_posix(), **counts))
    if failed or any(outcome.results and outcome.results.failed_checks for outcome in outcomes):
        sys.exit(ERROR if failed else CHECK_FAILED)


def _tell(outcome: Outcome, terminal: Terminal) -> None:
    row = {"row": outcome.row.line, "name": outcome.row.label}
    if outcome.results is None:
        terminal.say(Message("cli.row-failed", **row), "red", err=True)
    elif outcome.results.failed_checks:
        terminal.say(
            Message("cli.row-checks", names=", ".join(outcome.results.failed_checks), **row), "red", err=True
        )
    for said in outcome.said:
        terminal.say(Message("common.verbatim", text=said.text), err=True)
