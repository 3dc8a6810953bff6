"""Gives a typed number its unit, unless that unit could as well be a name."""

import re

from notegen.calc.names import canonical
from notegen.calc.scope import Scope
from notegen.calc.syntax.expressions import Literal
from notegen.calc.units import Unit, parse_unit
from notegen.calc.units.reading import is_unit, unit_words
from notegen.calc.values import Quantity
from notegen.diagnostics import error, located
from notegen.messages import Message
from notegen.project.model import Field

_PASTED_POWER = re.compile(r"[0-9] ?[·∙⋅×] ?(?P<power>10(?P<exponent>[-−–][1-9]|[2-9]))(?![0-9]|[.,][0-9])")


def read_unit(unit: Field) -> Unit:
    with located(unit.span):
        return parse_unit(unit.text)


def literal_value(literal: Literal, scope: Scope | None, is_factor: bool) -> Quantity:
    """With no `scope` there are no names to confuse with, as in note.yaml."""
    if literal.unit is None:
        return Quantity.given(literal.numeral)
    if scope is not None and literal.joint != "quoted":
        _refuse_swallowed_name(literal, literal.unit, scope, is_factor)
    return Quantity.given(literal.numeral, read_unit(literal.unit))


def lost_power(literal: Literal) -> Message | None:
    """A warning for the 105 of `2,1·105`, which was 10⁵ in Word."""
    start = literal.span.start
    found = _PASTED_POWER.search(literal.span.source.text, max(start - 4, 0), start + 6)
    if found and found.start("power") == start:
        return Message("syntax.lost-power", text=found["power"], exponent=found["exponent"])
    return None


def _refuse_swallowed_name(literal: Literal, unit: Field, scope: Scope, is_factor: bool) -> None:
    number = literal.span.text[: unit.span.start - literal.span.start].strip(" (")
    for position, word in enumerate(unit_words(unit.text)):
        name = canonical(word)
        if name != "π" and not scope.find(name.partition(".")[0]):
            continue
        # `l = 2 m` and `d + 6 m` can only be metres: with a sign left out they would not be typed so.
        if position == 0 and literal.joint == "space" and not is_factor and is_unit(word):
            continue
        cut = unit.text.rindex(word) if position else 0
        before, after = unit.text[:cut], unit.text[cut:]
        as_name = f"{number} {before[:-1]} {before[-1]} {after}" if position else f"{number}*{after}"
        if is_unit(unit.text):
            as_unit = f'{number} "{unit.text}"'
            raise error(
                Message("calc.unit-or-name", name=word, as_name=as_name, as_unit=as_unit), literal.span
            )
        raise error(Message("calc.name-as-unit", name=word, as_name=as_name), literal.span)
