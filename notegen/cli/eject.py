"""`notegen eject`."""

from pathlib import Path

import click

from notegen.cli import options
from notegen.cli.terminal import Terminal
from notegen.messages import Message


@click.command("eject")
@click.argument("name")
@click.argument("project", type=click.Path(path_type=Path), default=".")
@options.language
def command(name: str, project: Path, terminal: Terminal) -> None:
    """Copy a method, a table or a layout into PROJECT (by default this folder), to adapt it."""
    from notegen.driver.scaffolding import eject

    with terminal.reporting():
        path = eject(name, project)
    terminal.say(Message("cli.ejected-layout" if path.startswith("templates/") else "cli.ejected", path=path))
