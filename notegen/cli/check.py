"""`notegen check`."""

import sys
from dataclasses import replace
from pathlib import Path

import click

from notegen.cli import options
from notegen.cli.terminal import CHECK_FAILED, Terminal
from notegen.diagnostics import Span
from notegen.messages import Message
from notegen.project.model import Field


@click.command("check")
@options.project
@options.case
@options.overrides
@click.option(
    "--off", multiple=True, metavar="RULE", help="Turn a rule off; its name stands after each finding."
)
@options.allow_python
@options.language
def command(
    project: Path,
    case: str | None,
    overrides: dict[str, str],
    off: tuple[str, ...],
    allow_python: bool,
    terminal: Terminal,
) -> None:
    """Read the note of PROJECT as a standards inspector would.

    Exit status: 0 no remarks; 1 error; 2 wrong usage; 3 there are remarks.
    """
    from notegen.document.inspection import inspect
    from notegen.document.inspection.subject import Subject
    from notegen.driver.calculation import Job, calculate, typed_overrides
    from notegen.driver.composition import compose

    with terminal.reporting():
        calculation = calculate(Job(project, case, typed_overrides(overrides), allow_python))
        of_calculation = len(calculation.report.diagnostics)
        note = compose(calculation)
        subject = Subject(
            calculation.project,
            note.layout,
            note.document,
            note.body,
            calculation.evaluation.scope,
            note.symbols,
        )
        findings = inspect(
            subject, [Field(name, Span.of_text("--off", name)) for names in off for name in names.split(",")]
        )
    terminal.show(calculation.report.diagnostics)
    for rule, finding in findings:
        named = replace(finding, message=Message("cli.finding", text=finding.message, rule=rule))
        terminal.show(
            [
                replace(
                    named,
                    hints=tuple(
                        Message("common.verbatim", text=hint)
                        for hint in finding.hint_texts(terminal.language)
                    ),
                )
            ]
        )
    # What the page layout warns of, such as a formula too wide for the frame, is a remark too.
    count = len(findings) + len(calculation.report.diagnostics) - of_calculation
    terminal.say(
        Message("cli.findings", count=count) if count else Message("cli.clean"),
        "yellow" if count else "green",
    )
    sys.exit(CHECK_FAILED if count else 0)
