"""`notegen diff`."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from notegen.cli import options
from notegen.cli.terminal import Terminal
from notegen.diagnostics import error
from notegen.messages import Message

if TYPE_CHECKING:
    from notegen.driver.comparison import Change, Difference
    from notegen.driver.results import CheckResult, Results, ValueResult


@click.command("diff")
@options.project
@options.case
@options.overrides
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="DIR", help="Where the last build is."
)
@options.as_json
@options.allow_python
@options.language
def command(
    project: Path,
    case: str | None,
    overrides: dict[str, str],
    output: Path | None,
    as_json: bool,
    allow_python: bool,
    terminal: Terminal,
) -> None:
    """Show what --case and --set change, or with neither, what has changed since the last build."""
    from notegen.driver.api import output_folder
    from notegen.driver.calculation import Job, calculate, typed_overrides
    from notegen.driver.comparison import compare
    from notegen.driver.results import results_of

    with terminal.reporting():
        calculation = calculate(Job(project, case, typed_overrides(overrides), allow_python))
        if case or overrides:
            old = results_of(calculate(Job(project, allow_python=allow_python)))
        else:
            old = _last_build(output_folder(calculation, output) / "results.json")
        difference = compare(old, results_of(calculation))
    terminal.show(calculation.report.diagnostics)
    if as_json:
        click.echo(json.dumps({"format": 1, **asdict(difference)}, indent=1))
    else:
        _print(difference, terminal)


def _last_build(path: Path) -> Results:
    from notegen.driver.results import read_results

    try:
        return read_results(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        raise error(Message("driver.no-earlier-build", path=path.as_posix()), None) from None


def _print(difference: Difference, terminal: Terminal) -> None:
    def verdict(check: CheckResult | None) -> str:
        if check is None:
            return "–"
        word = terminal.text("cli.holds" if check.holds else "cli.fails")
        return f"{word} ({terminal.numbers(check.numbers)})"

    def row(change: Change) -> tuple[str, ...]:
        percent = (
            ""
            if change.percent is None
            else f"{change.percent:+.3g} %".replace(".", terminal.text("units.decimal-sign"))
        )
        return change.name, _value(change.old, terminal), _value(change.new, terminal), percent

    heads = ("cli.name", "cli.before", "cli.after")
    terminal.table(
        [(flip.name, verdict(flip.old), verdict(flip.new)) for flip in difference.checks],
        heads,
        "cli.flipped",
    )
    terminal.table(map(row, difference.accepted), heads, "cli.sizes")
    terminal.table(map(row, difference.values), heads, "cli.values")
    if not difference:
        terminal.say(Message("cli.no-changes"))


def _value(entry: ValueResult | None, terminal: Terminal) -> str:
    from notegen.calc.units import parse_unit
    from notegen.calc.values import Quantity

    if entry is None:
        return "–"
    if isinstance(entry.value, float):
        return Quantity.of(entry.value, parse_unit(entry.unit)).in_language(terminal.language)
    return f"[{len(entry.value)}]" if isinstance(entry.value, list) else str(entry.value)
