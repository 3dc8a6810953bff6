"""`notegen serve`."""

import webbrowser
from contextlib import suppress
from pathlib import Path
from threading import Thread

import click

from notegen.cli import options
from notegen.cli.terminal import Terminal
from notegen.messages import Message


@click.command("serve")
@options.project
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", help="By default 8765, or the next free one."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.case
@options.overrides
@options.allow_python
@options.language
def command(
    project: Path,
    port: int | None,
    no_browser: bool,
    case: str | None,
    overrides: dict[str, str],
    allow_python: bool,
    terminal: Terminal,
) -> None:
    """Show the pages of PROJECT in a browser, updated on every save. Ctrl+C stops it."""
    from notegen.driver.calculation import Job, typed_overrides
    from notegen.serve.server import serve

    def ready(address: str) -> None:
        terminal.say(Message("serve.listening", address=address))
        if not no_browser:
            # Some browsers do not return until they are closed.
            Thread(target=webbrowser.open, args=[address], daemon=True).start()

    with terminal.reporting(), suppress(KeyboardInterrupt):
        serve(Job(project, case, typed_overrides(overrides), allow_python), port, terminal.language, ready)
