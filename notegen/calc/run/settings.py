"""Values that come from note.yaml, a case or the command line."""

import re

from notegen.calc.conversion import converted
from notegen.calc.data import cell_value
from notegen.calc.formulas import evaluate_formula
from notegen.calc.lists import joined
from notegen.calc.numerals import is_grouped, leading_numeral
from notegen.calc.quotes import source_of
from notegen.calc.run.state import Frame, Passed
from notegen.calc.syntax.parser import parse_formula
from notegen.calc.syntax.scanner import STRING
from notegen.calc.units import PLAIN, parse_unit
from notegen.calc.units.dimension import NONE
from notegen.calc.values import MISSING, Missing, Quantity, Value, described
from notegen.diagnostics import Problem, error, located
from notegen.messages import Message
from notegen.project.model import Field

_CALCULATION = re.compile(r"[-+−(√\d].*[*/^+·∙⋅×(]|\w+\(|pi$|π")


def typed_value(field: Field, frame: Frame) -> Value:
    """A number with its unit, a list of them, a word, `auto`, or a sum such as `10/3`."""
    text = field.text.strip()
    if text in ("", "auto"):
        return MISSING
    if STRING.fullmatch(text):
        return text[1:-1]
    values = [cell_value(part.strip()) for part in text.split(";")]
    if all(isinstance(value, Quantity) for value in values):
        return values[0] if len(values) == 1 else _list(values, field)
    if any(is_grouped(part.strip()) for part in text.split(";")):
        raise error(Message("data.grouped-number", text=text), field.span)
    _, rest = leading_numeral(text) or (None, "")
    if rest and text[-len(rest) - 1].isspace() and re.fullmatch(r"[^\s\d*/+·×−-]\S*", rest):
        # A number and one word: a misspelt unit, not a text.
        span = source_of(field)
        with located(span.part(span.text.rindex(rest), len(span.text))):
            parse_unit(rest)
    if _CALCULATION.match(text):
        return evaluate_formula(parse_formula(source_of(field)), frame.evaluator).value
    return text


def _list(values: list[Quantity | str | Missing], field: Field) -> Value:
    """In `1; 2; 5 мм` the last unit serves them all."""
    numbers = [value for value in values if isinstance(value, Quantity)]
    if all(number.unit == PLAIN for number in numbers[:-1]):
        numbers = [Quantity.given(number.numeral(15), numbers[-1].unit) for number in numbers]
    with located(field.span):
        return joined(numbers)


def from_outside(name: str, frame: Frame) -> Passed | None:
    """What a case, `--set` or the caller gives for this name of the running method."""
    qualified = frame.scope.qualified(name)
    if name in frame.passed:
        frame.taken.add(name)
    if setting := frame.run.settings.get(qualified):
        frame.run.used_settings.add(qualified)
        return Passed(typed_value(setting.value, frame), setting.value.span, text=setting.value.text.strip())
    return frame.passed.get(name)


def in_place_of(name: str, original: Value, passed: Passed) -> Value:
    """The passed value, checked to be of the same kind as the one that it replaces."""
    value = passed.value
    if isinstance(original, str):
        return value if isinstance(value, str) or passed.text is None else passed.text
    if not isinstance(original, Quantity) or isinstance(value, Missing) or original.is_bare_zero:
        return value
    if isinstance(value, Quantity):
        if value.dimension == original.dimension and value.is_temperature == original.is_temperature:
            return value
        with located(passed.span):
            if fitted := converted(value, original.unit):
                return fitted
    raise wrong_kind(name, value, original.unit).at(passed.span)


def wrong_kind(name: str, value: Value, needed: object) -> Problem:
    lacks_unit = isinstance(value, Quantity) and value.dimension == NONE and not value.is_list
    hints = [Message("calc.hint-give-unit", number=value, unit=needed)] if lacks_unit else []
    return Problem(Message("calc.wrong-input", name=name, value=described(value), unit=needed), *hints)


def refuse_setting(name: str, frame: Frame) -> None:
    """A computed value cannot be set from outside."""
    passed = from_outside(name, frame)
    if passed:
        raise error(Message("calc.set-computed", name=frame.scope.qualified(name)), passed.span)
