"""`notegen verify`."""

from __future__ import annotations

import json
import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from notegen.cli import options
from notegen.cli.terminal import CHECK_FAILED, Terminal
from notegen.diagnostics import Report
from notegen.messages import Message

if TYPE_CHECKING:
    from notegen.driver.verification import Marked


def _percent(_context: click.Context, _parameter: click.Parameter, text: str) -> float:
    try:
        if 0 <= (percent := float(text.replace(",", ".").rstrip("% "))) < 100:
            return percent / 100
    except ValueError:
        pass
    raise click.BadParameter("give it in per cent, such as 2 or 0.5")


@click.command("verify")
@options.project
@click.argument("answers", type=click.Path(path_type=Path))
@options.case
@options.overrides
@click.option(
    "--tolerance",
    default="2",
    show_default=True,
    callback=_percent,
    metavar="PERCENT",
    help="How far off is still right.",
)
@options.as_json
@options.allow_python
@options.language
def command(
    project: Path,
    answers: Path,
    case: str | None,
    overrides: dict[str, str],
    tolerance: float,
    as_json: bool,
    allow_python: bool,
    terminal: Terminal,
) -> None:
    """Check values worked out by hand: ANSWERS is a CSV or XLSX table of names and values.

    Exit status: 0 no slip; 1 error; 2 wrong usage; 3 a slip or an unknown name.
    """
    from notegen.driver.calculation import Job, typed_overrides
    from notegen.driver.verification import verify

    report = Report()
    with terminal.reporting():
        marked = verify(
            Job(project, case, typed_overrides(overrides), allow_python), answers, tolerance, report
        )
    terminal.show(report.diagnostics)
    counts = Counter(entry.status for entry in marked)
    if as_json:
        click.echo(
            json.dumps({"format": 1, "answers": {entry.name: _plain(entry) for entry in marked}}, indent=1)
        )
    else:
        rows = [(entry.name, entry.answer, entry.right or "–", _remark(entry)) for entry in marked]
        terminal.table(rows, ("cli.name", "cli.yours", "cli.right-value", "cli.verdict"))
        terminal.say(
            Message("cli.verified", right=counts["right"], slips=counts["slip"], carried=counts["carried"])
        )
    sys.exit(CHECK_FAILED if counts["slip"] or counts["unknown"] else 0)


def _remark(entry: Marked) -> Message:
    if entry.status == "slip":
        return Message("cli.slip", value=entry.redone or entry.right)
    if entry.status == "carried":
        return (
            Message("cli.carried", names=", ".join(entry.slips)) if entry.slips else Message("cli.rounding")
        )
    return Message("cli.right" if entry.status == "right" else "cli.unknown")


def _plain(entry: Marked) -> dict[str, object]:
    unit = entry.answer.unit
    numbers = {"answer": entry.answer, "right": entry.right, "redone": entry.redone}
    return {
        "status": entry.status,
        "unit": unit.ascii,
        **{key: value.number / unit.factor for key, value in numbers.items() if value and not value.is_list},
        "slips": entry.slips,
    }
