"""Python values as Typst code. Text enters the source only through `string`."""

import re
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from notegen.document.length import Length

Code: TypeAlias = str
"""An expression in Typst's code mode."""

_SPECIAL = re.compile(r'["\\\x00-\x1f\x7f-\x9f\u2028\u2029]')


def string(text: str) -> Code:
    return '"' + _SPECIAL.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", text) + '"'


def length(value: Length) -> Code:
    return f"{value.pt:.4f}".rstrip("0").rstrip(".") + "pt"


def flag(value: bool) -> Code:
    return "true" if value else "false"


def array(items: Iterable[Code]) -> Code:
    return "(" + "".join(f"{item}, " for item in items).rstrip() + ")"


def dictionary(entries: Mapping[str, Code]) -> Code:
    return "(\n" + "".join(f"  {string(key)}: {value},\n" for key, value in entries.items()) + ")"


def call(function: str, *positional: Code, **named: Code | None) -> Code:
    """Arguments that are None are left out; `_` in a name stands for `-`."""
    if not named:
        return f"{function}({', '.join(positional)})"
    options = [f"{name.replace('_', '-')}: {value}" for name, value in named.items() if value is not None]
    return f"{function}({', '.join([*positional, *options])})"


def record(**fields: Code) -> Code:
    return call("", **fields)


def joined(pieces: Iterable[Code], separator: str = "; ") -> Code:
    """Content or strings, one after another."""
    pieces = list(pieces)
    if len(pieces) == 1:
        return pieces[0]
    return "{" + separator.join(pieces) + "}" if pieces else "[]"
