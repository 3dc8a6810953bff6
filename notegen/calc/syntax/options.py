"""The options in braces at the end of a statement, and after `|` in `{{ }}`."""

import re
from collections.abc import Collection, Mapping

from msgspec import Struct, field

from notegen.diagnostics import Span, error
from notegen.messages import Message
from notegen.project.model import Field
from notegen.spelling import suggest

_OPTION = re.compile(
    r"""\#(?P<label>[^\s;]+)
    | \.?(?P<key>[^\s=;"]+) (?:\s*=\s* (?:"(?P<quoted>[^"]*)" | (?P<value>[^\s;"]+)))?
    | (?P<stray>[^\s;])""",
    re.VERBOSE,
)


class Options(Struct, frozen=True):
    values: Mapping[str, Field] = field(default_factory=dict)
    """A bare flag has an empty text; `#eq:x` is kept under `label`."""

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def get(self, key: str) -> Field | None:
        return self.values.get(key)

    def whole(self, key: str, default: int, most: int) -> int:
        value = self.values.get(key)
        if value is None:
            return default
        if not re.fullmatch("[0-9]{1,9}", value.text) or not 1 <= int(value.text) <= most:
            raise error(Message("syntax.option-number", key=key, most=most), value.span)
        return int(value.text)

    def over(self, outer: "Options") -> "Options":
        return Options({**outer.values, **self.values}) if outer.values else self


NO_OPTIONS = Options()


def read_options(span: Span, allowed: Collection[str]) -> Options:
    values = {}
    for found in _OPTION.finditer(span.text):
        place = span.part(*found.span())
        key = "label" if found["label"] else found["key"] or found["stray"]
        if key not in allowed:
            hints = suggest(key, set(allowed) - {"label"})
            raise error(Message("syntax.unknown-option", option=found.group()), place, *hints)
        group = next((name for name in ("label", "quoted", "value") if found[name] is not None), None)
        values[key] = Field(found[group], span.part(*found.span(group))) if group else Field("", place)
    return Options(values)
