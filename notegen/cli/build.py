"""`notegen build`."""

import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Literal

import click

import notegen
from notegen.cli import options
from notegen.cli.terminal import CHECK_FAILED, Terminal
from notegen.diagnostics import Report
from notegen.messages import Message


@click.command("build")
@options.project
@options.output
@options.formats
@options.engine
@options.case
@options.overrides
@options.paginate
@click.option("--watch", is_flag=True, help="Build again on every save, until Ctrl+C.")
@options.allow_python
@options.language
def command(
    project: Path,
    output: Path | None,
    to: str,
    engine: Literal["typst", "latex"],
    case: str | None,
    overrides: dict[str, str],
    paginate: bool,
    watch: bool,
    allow_python: bool,
    terminal: Terminal,
) -> None:
    """Write the note of PROJECT, a folder or its note.yaml.

    Exit status: 0 done; 1 error, earlier outputs untouched; 2 wrong usage; 3 written, but a check fails.
    """

    def build() -> "notegen.Build":
        return notegen.build(
            project,
            output,
            to=to,
            engine=engine,
            case=case,
            overrides=overrides,
            allow_python=allow_python,
            paginate=paginate,
        )

    with terminal.reporting():
        if watch:
            _build_on_every_save(project, build, terminal)
            return
        built = build()
    report_build(built, terminal)
    if built.results.failed_checks:
        sys.exit(CHECK_FAILED)


def _build_on_every_save(project: Path, build: Callable[[], "notegen.Build"], terminal: Terminal) -> None:
    from notegen.driver.watching import Watcher, surviving

    watcher = Watcher(project)
    with suppress(KeyboardInterrupt):
        for _ in watcher.saves():
            with surviving(report := Report()):
                built = build()
                watcher.ignore(built.files)
                report_build(built, terminal)
            terminal.show(report.diagnostics)
            terminal.say(Message("serve.waiting"))


def report_build(built: "notegen.Build", terminal: Terminal) -> None:
    results = built.results
    terminal.show(results.warnings)
    names = [path.name for path in built.files if path.stem in ("note", "results")]
    terminal.say(Message("cli.written", folder=built.folder.as_posix(), names=", ".join(names)))
    for name in results.failed_checks:
        check = results.checks[name]
        condition, numbers = terminal.numbers(check.condition), terminal.numbers(check.numbers)
        failure = Message("cli.check-fails", name=name, condition=condition, numbers=numbers)
        terminal.say(failure, "red", err=True)
    if results.checks:
        failed, total = len(results.failed_checks), len(results.checks)
        summary = (
            Message("cli.checks-fail", failed=failed, total=total)
            if failed
            else Message("cli.checks-hold", total=total)
        )
        terminal.say(summary, "red" if failed else "green")
