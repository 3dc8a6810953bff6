"""`notegen methods`."""

from pathlib import Path

import click
from msgspec.structs import astuple

from notegen.cli import options
from notegen.cli.terminal import Terminal


@click.command("methods")
@click.argument("name", required=False)
@click.option(
    "--project", type=click.Path(path_type=Path), default=".", help="Also this project's own methods."
)
@options.language
def command(name: str | None, project: Path, terminal: Terminal) -> None:
    """List the calculation methods, or show the inputs, results and checks of one."""
    from notegen.diagnostics import Report
    from notegen.methods.description import describe
    from notegen.methods.library import ProjectLibrary
    from notegen.project.files import ProjectFiles

    library = ProjectLibrary(ProjectFiles(project), "uk", Report())
    with terminal.reporting():
        methods = [library.method(known) for known in ([name] if name else library.method_names())]
    titles = [(method.name, method.title.text if method.title else "") for method in methods]
    terminal.table(titles)
    if name is None:
        return
    description = describe(methods[0])
    terminal.paragraph(methods[0].about)
    heads = ("cli.name", "cli.meaning", "cli.unit", "cli.default", "cli.range")
    terminal.table([astuple(entry) for entry in description.inputs], heads, "cli.inputs")
    terminal.table(description.results.items(), heads[:2], "cli.results")
    terminal.table(description.checks.items(), ("cli.name", "cli.condition"), "cli.checks")
    terminal.table([(table,) for table in description.tables], title="cli.tables")
