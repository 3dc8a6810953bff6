"""The values and verdicts of a note as plain data: the Python API's answer, and results.json."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, TypeVar

from notegen.calc.events import Verdict
from notegen.calc.printing.conditions import Relation, Side, margin, relations
from notegen.calc.printing.formula import ascii_text
from notegen.calc.quotes import sentence
from notegen.calc.scope import Binding, Phrase
from notegen.calc.values import Quantity, Record, Texts, Truth, Value
from notegen.diagnostics import Diagnostic
from notegen.driver.calculation import Calculation
from notegen.messages import LANGUAGES

FORMAT = 1
_NOISE_FREE_DIGITS = 14

T = TypeVar("T", "ValueResult", "CheckResult")


@dataclass(frozen=True)
class ValueResult:
    value: float | str | bool | list[float | str | None]
    unit: str
    """As pint reads it; empty for a plain number."""
    kind: str
    """`input`, `given`, `computed`, `accepted`, `looked-up` or `counter`."""
    meaning: str = ""
    substitution: str | None = None
    """With `result` and `result_unit`, the printed line in ASCII. Only a computed number has them."""
    result: str | None = None
    result_unit: str | None = None


@dataclass(frozen=True)
class CheckResult:
    holds: bool
    meaning: str = ""
    condition: str = ""
    """In symbols: `τ <= [τ]`."""
    numbers: str = ""
    """What is true of the printed numbers: `25 MPa > 20 MPa`."""
    margin: float | None = None
    """The distance from the limit as a share of it; negative when the check fails."""


@dataclass(frozen=True)
class Results:
    values: Mapping[str, ValueResult]
    checks: Mapping[str, CheckResult]
    warnings: tuple[Diagnostic, ...] = ()

    @property
    def failed_checks(self) -> list[str]:
        return [name for name, check in self.checks.items() if not check.holds]

    def to_json(self) -> str:
        """The text of results.json."""
        values, checks = (
            {name: _fields(entry) for name, entry in part.items()} for part in (self.values, self.checks)
        )
        return (
            json.dumps({"format": FORMAT, "values": values, "checks": checks}, ensure_ascii=False, indent=1)
            + "\n"
        )


def read_results(text: str) -> Results:
    """From the text of a results.json. Raises `ValueError` for anything else."""

    def entries(kind: type[T], raw: Any) -> dict[str, T]:
        known = {field.name for field in fields(kind)}
        return {name: kind(**{k: v for k, v in entry.items() if k in known}) for name, entry in raw.items()}

    try:
        data = json.loads(text)
        return Results(entries(ValueResult, data["values"]), entries(CheckResult, data["checks"]))
    except (KeyError, TypeError, AttributeError) as failure:
        raise ValueError("not a results.json") from failure


def _fields(entry: object) -> dict[str, Any]:
    return {
        key: value
        for key, value in vars(entry).items()
        if value is not None and (value != "" or key != "meaning")
    }


def results_of(calculation: Calculation) -> Results:
    evaluation, values = calculation.evaluation, {}
    for scope, binding in evaluation.scope.final():
        members = binding.value.fields if isinstance(binding.value, Record) else {"": binding.value}
        for member, value in members.items():
            if isinstance(value, Quantity | str | Texts) or (
                isinstance(value, Truth) and isinstance(value.holds, bool)
            ):
                name = scope.qualified(f"{binding.name}.{member}" if member else binding.name)
                values[name] = _value_result(value, binding, _words(binding.meaning, calculation))
    return Results(values, check_results(calculation), tuple(evaluation.report.diagnostics))


def check_results(calculation: Calculation) -> dict[str, CheckResult]:
    verdicts = calculation.evaluation.verdicts.items()
    return {name: _check_result(verdict, _words(verdict.meaning, calculation)) for name, verdict in verdicts}


def _words(phrase: Phrase | None, calculation: Calculation) -> str:
    if phrase is None or "{{" not in phrase.words.text:
        return phrase.words.text if phrase else ""
    evaluation, language = calculation.evaluation, calculation.project.note.language_code
    spoken = sentence(phrase.words, evaluation.evaluator(phrase.view), evaluation.digits)
    return spoken.in_language(language if language in LANGUAGES else "en")


def _plain(value: Value) -> Any:
    if isinstance(value, Texts):
        return [text or None for text in value.items]
    if isinstance(value, Quantity) and value.is_list:
        return [_tidy(size) for size in (value.array / value.unit.factor).tolist()]
    if isinstance(value, Quantity):
        return _tidy(value.number / value.unit.factor)
    return value.holds if isinstance(value, Truth) else value if isinstance(value, str) else None


def _tidy(size: float) -> float | None:
    return None if math.isnan(size) else float(f"{size:.{_NOISE_FREE_DIGITS}g}") + 0.0


def _value_result(value: Value, binding: Binding, meaning: str) -> ValueResult:
    unit = value.unit.ascii if isinstance(value, Quantity) else ""
    line = binding.substitution
    printed = (ascii_text(line.formula), line.result.numeral.ascii, line.result.unit.ascii) if line else ()
    return ValueResult(_plain(value), unit, binding.kind, meaning, *printed)


def _check_result(verdict: Verdict, meaning: str) -> CheckResult:
    parts = relations(verdict.condition)
    asked = [
        _linked([ascii_text(side.symbolic.formula) for side in part.sides], part.signs) for part in parts
    ]
    found = [_linked([_side_text(side) for side in part.sides], part.true_signs) for part in parts]
    joint = "; " if isinstance(verdict.condition, Relation | None) else f" {verdict.condition.word} "
    room = margin(verdict.condition)
    return CheckResult(
        verdict.holds,
        meaning,
        joint.join(asked),
        "; ".join(found),
        None if room is None else round(room, 9) + 0.0,
    )


def _linked(sides: list[str], signs: tuple[str, ...]) -> str:
    return " ".join([sides[0], *(f"{sign} {side}" for sign, side in zip(signs, sides[1:], strict=True))])


def _side_text(side: Side) -> str:
    return (
        side.value
        if isinstance(side.value, str)
        else f"{side.value.numeral.ascii} {side.value.unit.ascii}".strip()
    )
