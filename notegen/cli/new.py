"""`notegen new`."""

from pathlib import Path

import click

from notegen.cli import options
from notegen.cli.terminal import Terminal
from notegen.messages import Message


@click.command("new")
@click.argument("folder", type=click.Path(path_type=Path))
@click.option(
    "--from",
    "--example",
    "example",
    metavar="EXAMPLE",
    help="Copy an example, such as shaft or pump-reducer.",
)
@options.language
def command(folder: Path, example: str | None, terminal: Terminal) -> None:
    """Start a working project in FOLDER, blank or from an example."""
    from notegen.driver.scaffolding import new_project

    with terminal.reporting():
        new_project(folder, example)
    path = folder.as_posix()
    terminal.say(Message("cli.created", path=path, quoted=f'"{path}"' if " " in path else path))
