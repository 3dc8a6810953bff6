"""What the commands print, in the user's language."""

import codecs
import io
import locale
import os
import re
import shutil
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import count, zip_longest
from typing import TextIO

import click
from msgspec import Struct

from notegen.diagnostics import Diagnostic, NoteError, Problem
from notegen.messages import LANGUAGES, Message

ERROR, CHECK_FAILED = 1, 3
_MOST_DIAGNOSTICS = 50
_AMOUNT = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?)(?: ([A-Za-z1][^\s;]*))?")
_PLAINER = dict(zip("іІ«»“”’′–—·×", 'iI""""\'\'--**', strict=True)) | {
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "→": "->",
}


def prepare_streams(*streams: TextIO) -> None:
    """A console or a pipe that lacks Greek letters gets their names, not a crash."""
    codecs.register_error("plainer", _plainer)
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="plainer")


def _plainer(failure: UnicodeError) -> tuple[str, int]:
    assert isinstance(failure, UnicodeEncodeError), "the streams are only written to"
    character = failure.object[failure.start]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        plain = name.split()[-1].replace("LAMDA", "LAMBDA")
        plain = plain.lower() if character.islower() else plain.title()
    else:
        plain = _PLAINER.get(character) or unicodedata.normalize("NFKC", character).replace("−", "-")
    return plain.encode("ascii", "backslashreplace").decode(), failure.start + 1


def locale_language() -> str:
    names = [os.environ.get(variable, "") for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    if sys.platform == "win32":
        names.append(locale.getlocale()[0] or "")
    name = next((name for name in names if name), "").lower()
    return next((language for language in LANGUAGES if name.startswith(language)), "en")


class Terminal(Struct, frozen=True):
    language: str

    def text(self, key: str, /, **parameters: object) -> str:
        return Message(key, **parameters).in_language(self.language)

    def numbers(self, ascii_text: str) -> str:
        """A check's `165.5 MPa > 120 MPa` with this language's decimal sign and units."""
        from notegen.calc.units.reading import is_unit, parse_unit

        def spelled(found: re.Match[str]) -> str:
            unit = found[2] or ""
            unit = parse_unit(unit).text(self.language) if is_unit(unit) else unit
            number = found[1].replace(".", self.text("units.decimal-sign"))
            return number + (unit if unit in ("", "°") else f" {unit}")

        return _AMOUNT.sub(spelled, ascii_text)

    def say(self, message: Message, colour: str | None = None, err: bool = False) -> None:
        click.secho(_printable(message.in_language(self.language)), fg=colour, err=err)

    def show(self, diagnostics: Iterable[Diagnostic]) -> None:
        ordered = sorted(diagnostics, key=lambda diagnostic: diagnostic.severity != "error")
        for diagnostic in ordered[:_MOST_DIAGNOSTICS]:
            headline, _, details = diagnostic.render(self.language).partition("\n")
            click.secho(
                _printable(headline), fg="red" if diagnostic.severity == "error" else "yellow", err=True
            )
            if details:
                click.echo(_printable(details), err=True)
        if len(ordered) > _MOST_DIAGNOSTICS:
            self.say(Message("cli.more", count=len(ordered) - _MOST_DIAGNOSTICS), err=True)

    def paragraph(self, text: str) -> None:
        click.echo("\n" + click.wrap_text(_printable(text.strip()), shutil.get_terminal_size().columns - 1))

    def table(self, rows: Iterable[Sequence[object]], heads: Sequence[str] = (), title: str = "") -> None:
        """Columns side by side and never cut, so that a name can be copied. No rows, no table."""
        body = [
            [Message("common.verbatim", text=cell).in_language(self.language) for cell in row] for row in rows
        ]
        if not body:
            return
        lines = [[self.text(head) for head in heads], *body] if heads else body
        widths = [max(map(len, column)) for column in zip_longest(*lines, fillvalue="")]
        if title:
            click.secho(f"\n{self.text(title)}", bold=True)
        for line in lines:
            click.echo(
                _printable(
                    "  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=False)).rstrip()
                )
            )

    @contextmanager
    def progress(self, label: Message, total: int) -> Iterator[Callable[[], None]]:
        """Gives the function that counts one more as done: a bar on a terminal, else a line for each."""
        from rich.console import Console
        from rich.progress import MofNCompleteColumn, Progress

        words, done = label.in_language(self.language), count(1)
        if not sys.stderr.isatty():
            yield lambda: click.echo(f"{words} {next(done)}/{total}", err=True)
            return
        with Progress(
            *Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True)
        ) as bar:
            yield partial(bar.advance, bar.add_task(words, total=total))

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """End the command with the diagnostics of any error inside."""
        try:
            yield
        except (NoteError, Problem) as failure:
            self.show((failure.at(None) if isinstance(failure, Problem) else failure).diagnostics)
            sys.exit(ERROR)


def _printable(text: str) -> str:
    """A stranger's file must not send control sequences to the terminal."""
    return "".join(c if c == "\n" or not (c < " " or "\x7f" <= c <= "\x9f") else "?" for c in text)
