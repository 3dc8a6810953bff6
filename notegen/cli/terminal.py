"""What the commands print, in the user's language."""

import io
import locale
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TextIO

import click

from notegen.diagnostics import Diagnostic, NoteError, Problem
from notegen.messages import LANGUAGES, Message

ERROR, CHECK_FAILED = 1, 3
_MOST_DIAGNOSTICS = 50


def prepare_streams(*streams: TextIO) -> None:
    """A console or a pipe that lacks Greek letters gets escapes for them, not a crash."""
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def locale_language() -> str:
    names = [os.environ.get(variable, "") for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    if sys.platform == "win32":
        names.append(locale.getlocale()[0] or "")
    name = next((name for name in names if name), "").lower()
    return next((language for language in LANGUAGES if name.startswith(language)), "en")


@dataclass(frozen=True)
class Terminal:
    language: str

    def text(self, key: str, /, **parameters: object) -> str:
        return Message(key, **parameters).in_language(self.language)

    def say(self, message: Message, colour: str | None = None, err: bool = False) -> None:
        click.secho(message.in_language(self.language), fg=colour, err=err)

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
