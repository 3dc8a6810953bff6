"""Arguments and options that several commands share."""

from pathlib import Path

import click

from notegen.cli.terminal import Terminal, locale_language
from notegen.messages import LANGUAGES


def _terminal(_context: click.Context, _parameter: click.Parameter, language: str | None) -> Terminal:
    return Terminal(language or locale_language())


def _overrides(
    _context: click.Context, _parameter: click.Parameter, pairs: tuple[str, ...]
) -> dict[str, str]:
    overrides = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not (equals and name.strip() and value.strip()):
            raise click.BadParameter(f'write it as NAME=VALUE, such as --set "d=40 mm", not {pair!r}')
        overrides[name.strip()] = value.strip()
    return overrides


def _formats(_context: click.Context, _parameter: click.Parameter, text: str) -> str:
    from notegen.driver.wanted import Wanted

    try:
        Wanted.of(text)
    except ValueError as failure:
        raise click.BadParameter(str(failure)) from None
    return text


project = click.argument("project", type=click.Path(path_type=Path))
output = click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Where to write; by default build/<project>.",
)
formats = click.option(
    "--to",
    default="pdf,docx,tex",
    show_default=True,
    callback=_formats,
    help="Formats; json writes results.json alone.",
)
case = click.option("--case", metavar="NAME", help="A case of note.yaml.")
overrides = click.option(
    "--set",
    "overrides",
    multiple=True,
    callback=_overrides,
    metavar="NAME=VALUE",
    help='Set an input: "d=40 mm", wheel.z=6.',
)
allow_python = click.option(
    "--allow-python", is_flag=True, help="Run the project's functions.py. Only if you trust it."
)
language = click.option(
    "--lang",
    "terminal",
    type=click.Choice(LANGUAGES),
    envvar="NOTEGEN_LANG",
    callback=_terminal,
    help="The language of messages; by default the system's.",
)
engine = click.option(
    "--engine",
    type=click.Choice(["typst", "latex"]),
    default="typst",
    help="What makes the PDF; latex needs TeX.",
)
paginate = click.option(
    "--paginate",
    is_flag=True,
    help="Measure the DOCX with LibreOffice: exact page numbers, continued tables.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
