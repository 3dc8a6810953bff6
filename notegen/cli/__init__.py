"""The `notegen` command: a thin shell over the Python API."""

import gc
import sys
from importlib import import_module

import click

from notegen.cli.process import prepare_process
from notegen.cli.terminal import prepare_streams
from notegen.driver.collector import collect_rarely

_COMMANDS = ("build", "serve", "check", "new", "methods", "eject", "diff", "verify", "batch")


class _Commands(click.Group):
    """Each command is a module of this package, imported only when it is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        command: click.Command | None = None
        if cmd_name in _COMMANDS:
            command = import_module(f"notegen.cli.{cmd_name}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="notegen")
def notegen() -> None:
    """Compile an engineering explanatory note into PDF, DOCX and LaTeX."""


def main() -> None:
    prepare_process()
    collect_rarely()
    prepare_streams(sys.stdout, sys.stderr)
    # Click would expand `*` in arguments on Windows, and `--set "M=5 kN*m"` holds one.
    try:
        notegen.main(prog_name="notegen", windows_expand_args=False)
    finally:
        gc.freeze()  # Spares the exit one more scan of them all.
