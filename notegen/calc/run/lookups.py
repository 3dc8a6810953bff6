"""`lookup` and `interpolate`: take a value from a table and remember where from."""

import numpy as np
from msgspec.structs import replace

from notegen.calc import arithmetic, lists
from notegen.calc.conversion import converted
from notegen.calc.literals import read_unit
from notegen.calc.printing.formula import Printed, ascii_text
from notegen.calc.printing.symbolic import symbolic, symbols_of
from notegen.calc.run.state import Frame
from notegen.calc.settling import settled
from notegen.calc.syntax import statements as s
from notegen.calc.terms import Term, numeric, truth
from notegen.calc.values import Missing, Provenance, Quantity, Record, Table, Texts, Value, described
from notegen.diagnostics import Problem, error, located
from notegen.messages import Message
from notegen.project.model import Field
from notegen.spelling import suggest

_MOST_LISTED = 40


def look_up(origin: s.Lookup, frame: Frame) -> tuple[Value, Provenance]:
    term = frame.evaluator.term(origin.subject)
    if not isinstance(term.value, Table | Texts) and not (
        isinstance(term.value, Quantity) and term.value.is_list
    ):
        raise error(Message("calc.needs-list", function="lookup", value=described(term.value)), term.span)
    table = term.value if isinstance(term.value, Table) else term.operand.table if term.operand else None
    comparisons = _comparisons(term)
    provenance = Provenance(table, _keys(comparisons))
    found = term.value
    if not len(found):
        keys = [
            Message("calc.key", name=ascii_text(name), value=value)
            for name, value in _keys(comparisons, words_too=True)
        ]
        raise error(
            Message("calc.no-row", table=table.name if table else "", keys=keys),
            term.span,
            *_choices(comparisons),
        )
    if len(found) > 1 and origin.which == "only" and not _all_equal(term.value):
        raise error(Message("calc.many-rows", count=len(found)), term.span)
    value = found.item(len(found) - 1 if origin.which == "last" else 0)
    if isinstance(value, Record):
        return replace(value, provenance=provenance), provenance
    return _in_unit(value, origin.shown), provenance


def _all_equal(values: Value) -> bool:
    return isinstance(values, Quantity) and bool(np.all(values.array == values.array[0]))


def _is_column(term: Term) -> bool:
    return isinstance(term.value, Texts) or (isinstance(term.value, Quantity) and term.value.is_list)


def _comparisons(term: Term) -> list[Term]:
    own = [term] if term.kind == "comparison" else []
    return own + [found for argument in term.arguments for found in _comparisons(argument)]


def _keys(comparisons: list[Term], words_too: bool = False) -> tuple[tuple[Printed, Quantity | str], ...]:
    """The single values that the columns are compared with. Words are codes that the text omits."""
    keys: dict[Printed, Quantity | str] = {}
    for comparison in comparisons:
        column = next((side for side in comparison.arguments if _is_column(side)), None)
        for side in comparison.arguments:
            if column is None or _is_column(side):
                continue
            named = side if side.operands() else column
            name = symbolic(named, symbols_of(named)).formula
            if isinstance(side.value, str) and words_too:
                keys[name] = side.value
            elif isinstance(side.value, Quantity) and (side.operands() or words_too):
                keys[name] = settled(side)
    return tuple(keys.items())


def _choices(comparisons: list[Term]) -> tuple[Message, ...]:
    """What the table does have, for the first key that matches nothing."""
    for comparison in comparisons:
        column = next((side for side in comparison.arguments if _is_column(side)), None)
        if column and not np.any(truth(comparison).holds):
            key = next((side.value for side in comparison.arguments if side is not column), None)
            if isinstance(column.value, Texts):
                return suggest(key if isinstance(key, str) else "", column.value.items) or _listed(
                    column.value
                )
            return _listed(column.value)
    return ()


def _listed(column: Value) -> tuple[Message, ...]:
    unique = lists.unique(column)
    values = [value for value in lists.elements(unique) if not isinstance(value, Missing)]
    return (Message("common.choices", names=values[:_MOST_LISTED] + ["…"] * (len(values) > _MOST_LISTED)),)


def _in_unit(value: Value, shown: Field | None) -> Value:
    if shown is None or isinstance(value, Missing):
        return value
    unit = read_unit(shown)
    with located(shown.span):
        fitted = converted(value, unit) if isinstance(value, Quantity) else None
        if fitted is None:
            raise Problem(Message("calc.wrong-dimension", value=described(value), unit=unit))
    return fitted


def interpolate(origin: s.Interpolate, frame: Frame) -> tuple[Value, Provenance]:
    column, at, keys = (frame.evaluator.term(part) for part in (origin.column, origin.at, origin.keys))
    for term in (column, keys):
        if not numeric(term).is_list:
            raise error(Message("calc.needs-list", function="interpolate", value=term.quantity), term.span)
    with located(at.span):
        ordinates, point, abscissas = settled(column), settled(at), settled(keys)
        arithmetic.same_length([ordinates, abscissas])
        if point.is_list:
            raise Problem(Message("calc.needs-number", value=Message("calc.a-list")))
        arithmetic.on_one_scale([abscissas, point], "calc.to-compare")
    filled = np.flatnonzero(~np.isnan(abscissas.array) & ~np.isnan(ordinates.array))
    order = filled[np.argsort(abscissas.array[filled], kind="stable")].tolist()
    abscissas, ordinates = abscissas.pick(order), ordinates.pick(order)
    if not order or np.any(np.diff(abscissas.array) == 0):
        raise error(Message("calc.interpolation-keys"), keys.span)
    table = column.operand.table if column.operand else None
    provenance = Provenance(table, ((symbolic(at, symbols_of(at)).formula, point),))
    value, provenance = _interpolated(point, abscissas, ordinates, provenance)
    if provenance.beyond and not origin.clamped:
        ends = {"low": abscissas.item(0), "high": abscissas.item(len(abscissas) - 1)}
        raise error(Message("calc.interpolation-beyond", name=at.span.text, value=point, **ends), at.span)
    return _in_unit(value, origin.shown), provenance


def _interpolated(
    point: Quantity, keys: Quantity, values: Quantity, provenance: Provenance
) -> tuple[Value, Provenance]:
    exact = np.flatnonzero(arithmetic.ordered("==", keys.array, point.number))
    if len(exact):
        return values.item(int(exact[0])), provenance
    above = int(np.searchsorted(keys.array, point.number))
    if above in (0, len(keys)):
        return values.item(min(above, len(keys) - 1)), replace(provenance, beyond=True)
    number = float(np.interp(point.number, keys.array, values.array))
    value = Quantity(number, values.dimension, values.unit, level=values.level)
    return value, replace(provenance, between=keys.pick([above - 1, above]))
