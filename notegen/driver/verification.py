"""Checks values worked out by hand, and tells a slip from its consequences."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Literal

from msgspec import Struct

from notegen.calc.conversion import converted
from notegen.calc.data import cell_value
from notegen.calc.following import Follower
from notegen.calc.names import canonical
from notegen.calc.numerals import leading_numeral
from notegen.calc.units import PLAIN, parse_unit
from notegen.calc.values import Quantity
from notegen.diagnostics import NoteError, Problem, Report, error, located
from notegen.driver.calculation import Job, calculate
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.model import Field, RawTable
from notegen.project.tables import read_table
from notegen.spelling import suggest

Status = Literal["right", "slip", "carried", "unknown"]

_HEADS = {
    "name": ("name", "назва", "величина", "позначення", "symbol"),
    "value": ("value", "значення", "відповідь", "answer", "результат"),
    "unit": ("unit", "одиниця", "одиниці", "units"),
}


class Marked(Struct, frozen=True):
    name: str
    answer: Quantity
    right: Quantity | None
    """None when the right calculation takes a branch that has no such value."""
    redone: Quantity | None
    """What this step gives from the person's own earlier values."""
    status: Status
    slips: tuple[str, ...] = ()
    """For a carried value, the slips that it comes from; none when only rounding has added up."""


def verify(job: Job, answers_file: Path, tolerance: float, report: Report) -> list[Marked]:
    """In the order of the calculation. `tolerance` is relative."""
    calculation = calculate(job, report=report)
    right = {
        scope.qualified(binding.name): binding.value
        for scope, binding in calculation.evaluation.scope.final()
        if isinstance(binding.value, Quantity) and not binding.value.is_list
    }
    with located(None):
        table = read_table(ProjectFiles(answers_file.parent), answers_file.name)
    typed = _typed_answers(table, report)
    answers = _quantities(typed, right, report)
    report.raise_errors()
    follower = Follower(answers)
    # The person's values may lead where the method cannot go on; what was followed up to there stands.
    with suppress(NoteError):
        calculate(job, follower)
    marked: dict[str, Marked] = {}
    for name in dict.fromkeys([*follower.sources, *answers]):
        marked[name] = _mark(name, answers[name], right.get(name), follower, marked, tolerance)
        if marked[name].status == "unknown":
            report.warn(
                Message("driver.answer-unknown", name=name), typed[name][0].span, *suggest(name, right)
            )
    return list(marked.values())


def _typed_answers(table: RawTable, report: Report) -> dict[str, tuple[Field, Field, str]]:
    """By name: the cells of the name and of the value, and the unit's text."""
    heads = [cell.text.casefold() for cell in table.header]
    places = {
        key: next((i for i, head in enumerate(heads) if head in words), None) for key, words in _HEADS.items()
    }
    if len(heads) < 2:
        raise error(Message("driver.answers-columns"), table.header[0].span)
    rows = table.rows
    if places["name"] is None or places["value"] is None:
        places = {"name": 0, "value": 1, "unit": 2 if len(heads) > 2 else None}
        rows = (table.header, *rows) if leading_numeral(heads[1]) else rows
    answers = {}
    for row in rows:
        name, value = row[places["name"] or 0], row[places["value"] or 0]
        if canonical(name.text) in answers:
            report.error(Message("driver.answer-repeated", name=name.text), name.span)
        elif value.text:
            answers[canonical(name.text)] = (
                name,
                value,
                "" if places["unit"] is None else row[places["unit"]].text,
            )
    return answers


def _quantities(
    typed: Mapping[str, tuple[Field, Field, str]], right: Mapping[str, Quantity], report: Report
) -> dict[str, Quantity]:
    answers = {}
    for name, (_, cell, unit) in typed.items():
        with report.collecting(cell.span):
            answers[name] = _quantity(name, cell.text, unit, right.get(name))
    return answers


def _quantity(name: str, text: str, unit: str, right: Quantity | None) -> Quantity:
    """A bare number is in the unit that the note prints."""
    answer = cell_value(text)
    if not isinstance(answer, Quantity):
        raise Problem(Message("driver.answer-number", text=text))
    if answer.unit == PLAIN:
        answer = Quantity.given(
            answer.numeral(15), parse_unit(unit) if unit.strip("-–— ") else right.unit if right else PLAIN
        )
    if right and right.dimension == answer.dimension and answer.is_temperature and not right.is_temperature:
        # People write a difference of temperatures in °C too.
        answer = Quantity(answer.si, answer.dimension, right.unit, answer.typed)
    fitted = converted(answer, right.unit) if right else answer
    if fitted is None:
        raise Problem(Message("calc.wrong-input", name=name, value=answer, unit=right and right.unit))
    return fitted


def _mark(
    name: str,
    answer: Quantity,
    right: Quantity | None,
    follower: Follower,
    earlier: Mapping[str, Marked],
    tolerance: float,
) -> Marked:
    redone = follower.redone.get(name)

    def agrees(expected: Quantity | None) -> bool:
        if expected is None or expected.is_list or expected.dimension != answer.dimension:
            return False
        return (
            abs(answer.number - expected.number)
            <= tolerance * abs(expected.number) + 1e-12 * expected.unit.factor
        )

    if agrees(right):
        return Marked(name, answer, right, redone, "right")
    if agrees(redone):
        slips = tuple(dict.fromkeys(_slips_behind(name, follower, earlier)))
        return Marked(name, answer, right, redone, "carried", slips)
    return Marked(name, answer, right, redone, "slip" if right or redone else "unknown")


def _slips_behind(name: str, follower: Follower, earlier: Mapping[str, Marked]) -> Iterator[str]:
    for source in (known for known in earlier if known in follower.sources[name]):
        yield from [source] if earlier[source].status == "slip" else earlier[source].slips
