"""`accept`: takes a size from a step, a series or a table's column."""

import math

import numpy as np
from msgspec.structs import replace

from notegen.calc import arithmetic
from notegen.calc.events import Accepted, Computed
from notegen.calc.formulas import Outcome, evaluate_formula
from notegen.calc.numerals import Numeral
from notegen.calc.printing.substitution import substitute
from notegen.calc.printing.symbolic import symbolic, symbols_of
from notegen.calc.run.checks import record_pin
from notegen.calc.run.reading import named_table
from notegen.calc.run.settings import from_outside, in_place_of
from notegen.calc.run.state import Frame
from notegen.calc.scope import Binding
from notegen.calc.settling import settled
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Expression, Formula, Name
from notegen.calc.units import PLAIN
from notegen.calc.units.dimension import NONE
from notegen.calc.values import NOISE, Missing, Quantity, Table, described
from notegen.diagnostics import Problem, error, located
from notegen.messages import Message

_ONE = Quantity.given(Numeral.rounded(1, 1), PLAIN)


def accept(name: str, origin: s.Accept, statement: s.Statement, frame: Frame) -> None:
    outcome = evaluate_formula(Formula(origin.source, shown=origin.shown), frame.evaluator)
    needed = outcome.value
    if not isinstance(needed, Quantity) or needed.is_list:
        kind = Message("calc.a-list") if isinstance(needed, Quantity) else described(needed)
        raise error(Message("calc.needs-number", value=kind), origin.source.span)
    grid, title = sizes(origin.grid, frame) if origin.grid else (_ONE, None)
    pin = from_outside(name, frame)
    if pin and not isinstance(pin.value, Missing):
        size, title = in_place_of(name, needed, pin), None
        if not isinstance(size, Quantity) or size.is_list:
            raise error(Message("calc.needs-number", value=described(size)), pin.span)
    else:
        pin = None
        with located((origin.grid or origin.source).span):
            size = _snapped(needed, origin.direction, grid) if origin.direction else needed
    binding = frame.binding(name, size.shown(needed.unit) if origin.shown else size, "accepted", statement)
    if outcome.term.kind in ("operation", "function"):
        frame.tell(statement, _estimate(binding, outcome, needed, origin, statement, frame))
    frame.bind(binding)
    frame.tell(statement, Accepted(binding, title))
    if pin and origin.direction in ("up", "down"):
        record_pin(binding, ">=" if origin.direction == "up" else "<=", outcome.term, statement, frame)


def sizes(grid: Expression, frame: Frame) -> tuple[Quantity, str | Table | None]:
    """A step or a list of sizes, and what to call it in the text."""
    series = frame.run.library.series()
    if isinstance(grid, Name) and grid.text in series and not frame.scope.find(grid.text):
        table = named_table(series[grid.text], None, grid.span, frame)
        values, flags = next(iter(table.columns.values())), table.columns.get(grid.text)
        if not isinstance(values, Quantity) or not isinstance(flags, Quantity):
            raise error(Message("calc.no-column", name=grid.text), grid.span)
        return values.pick(np.flatnonzero(flags.array == 1).tolist()), grid.text
    term = frame.evaluator.term(grid)
    with located(grid.span):
        return settled(term), term.operand.table if term.operand else None


def _estimate(
    binding: Binding,
    outcome: Outcome,
    needed: Quantity,
    origin: s.Accept,
    statement: s.Statement,
    frame: Frame,
) -> Computed:
    """The formula of the limit, with the digits that show why the size is the next one and not this."""
    size = binding.value
    digits = binding.digits
    while isinstance(size, Quantity) and digits < 10 and _hides_the_step(needed, size, digits):
        digits += 1
    formula = symbolic(outcome.term, symbols_of(outcome.term, taken=binding.symbol))
    substitution = substitute(outcome.term, needed, digits)
    return Computed(binding, formula, substitution, frame.manner(statement), origin.direction)


def _hides_the_step(needed: Quantity, size: Quantity, digits: int) -> bool:
    """40,0004 printed as 40 would not explain why 41 is accepted."""
    shown = float(needed.numeral(digits)) * needed.unit.factor
    is_round = float(needed.numeral(digits)) == float(needed.numeral(max(digits - 2, 1)))
    return (
        is_round
        and not math.isclose(shown, needed.number, rel_tol=NOISE)
        and not math.isclose(shown, size.number, rel_tol=NOISE)
    )


def _snapped(needed: Quantity, direction: s.Direction, grid: Quantity) -> Quantity:
    if grid.dimension != needed.dimension and not needed.is_bare_zero:
        if grid.dimension == NONE and not grid.is_list:
            raise Problem(Message("calc.accept-step-unit", value=needed, number=grid, unit=needed.unit))
        raise Problem(Message("calc.accept-unlike", value=needed, unit=grid.unit))
    if grid.is_list:
        return _from_list(needed, direction, grid)
    if grid.number <= 0:
        raise Problem(Message("calc.accept-step", step=grid))
    steps = float(arithmetic.finite(needed.number / grid.number, needed, grid))
    noise = NOISE * abs(steps)
    count = {
        "up": math.ceil(steps - noise),
        "down": math.floor(steps + noise),
        "nearest": math.floor(steps + 0.5 + noise),
    }
    if abs(steps - round(steps)) <= noise:
        count = dict.fromkeys(count, round(steps))
    step = grid.numeral(12)
    size = Numeral.rounded(float(step.decimal * count[direction]), 15)
    unit = needed.unit if needed.is_temperature else grid.unit
    return replace(Quantity.given(size, unit), level=needed.level)


def _from_list(needed: Quantity, direction: s.Direction, grid: Quantity) -> Quantity:
    values = grid.array
    if direction == "nearest":
        fits = ~np.isnan(values)
        # The nudge breaks a tie upwards, as rounding a half does.
        distances = abs(values - needed.number * (1 + NOISE))
    else:
        fits = arithmetic.ordered(">=" if direction == "up" else "<=", values, needed.number)
        distances = abs(values - needed.number)
    if not fits.any():
        if np.isnan(values).all():
            raise Problem(Message("calc.empty-list", function="accept"))
        end = grid.item(int(np.nanargmax(values) if direction == "up" else np.nanargmin(values)))
        raise Problem(Message("calc.accept-beyond", value=needed, end=end))
    size = grid.item(int(np.argmin(np.where(fits, distances, np.inf))))
    assert isinstance(size, Quantity), "empty cells never fit"
    return size
