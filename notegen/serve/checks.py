"""The checks as the page lists them."""

from msgspec import Struct

from notegen.calc.printing.conditions import Relation, Side, relations
from notegen.driver.calculation import Calculation
from notegen.driver.results import CheckResult, check_results
from notegen.messages import LANGUAGES, Message


class Check(Struct, frozen=True):
    name: str
    result: CheckResult
    numbers: dict[str, str]
    """By language: `25,3 МПа > 20 МПа`."""


def checks_of(calculation: Calculation) -> tuple[Check, ...]:
    """Failed ones first, and otherwise in the note's order."""
    checks = []
    for name, result in check_results(calculation).items():
        parts = relations(calculation.evaluation.verdicts[name].condition)
        numbers = {language: "; ".join(_line(part, language) for part in parts) for language in LANGUAGES}
        checks.append(Check(name, result, numbers))
    return tuple(sorted(checks, key=lambda check: check.result.holds))


def _line(relation: Relation, language: str) -> str:
    links = zip(("", *relation.true_signs), relation.sides, strict=True)
    return " ".join(f"{sign} {_number(side, language)}" for sign, side in links).strip()


def _number(side: Side, language: str) -> str:
    if isinstance(side.value, str):
        return side.value
    number = side.value.numeral.text(Message("units.decimal-sign").in_language(language))
    unit = side.value.unit.text(language)
    return f"{number}{unit}" if unit in ("", "°") else f"{number}\xa0{unit}"
