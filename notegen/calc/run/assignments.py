"""`name = …`, for every right-hand side but `use` and `accept`."""

from msgspec.structs import replace

from notegen.calc.events import Accepted, Computed, LookedUp, Stated
from notegen.calc.formulas import Outcome, evaluate_formula
from notegen.calc.printing.substitution import substitute, with_rate_factor
from notegen.calc.printing.symbolic import symbolic, symbols_of, without_idle_terms
from notegen.calc.run import lookups, reading
from notegen.calc.run.accepting import accept
from notegen.calc.run.settings import from_outside, in_place_of, refuse_setting
from notegen.calc.run.state import Frame
from notegen.calc.run.uses import use
from notegen.calc.scope import Binding
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Comparison, Formula
from notegen.calc.terms import Term
from notegen.calc.values import Missing, Provenance, Quantity, Table, Texts, Value
from notegen.diagnostics import error
from notegen.messages import Message


def assign(statement: s.Assignment, frame: Frame) -> None:
    name = frame.own_name(statement.name)
    earlier = frame.scope.find(name)
    if earlier and earlier.span and earlier.kind != "counter" and not frame.loop_depth:
        frame.run.warn(Message("calc.redefined", name=name, place=earlier.span), statement.name.span)
    origin = statement.origin
    while isinstance(origin, s.Fallback):
        preferred = evaluate_formula(Formula(origin.preferred), frame.evaluator)
        if not isinstance(preferred.value, Missing):
            _take_preferred(name, preferred, origin.otherwise, statement, frame)
            return
        origin = origin.otherwise
    match origin:
        case Formula():
            _compute(name, origin, statement, frame)
        case s.Accept():
            accept(name, origin, statement, frame)
        case s.Use():
            use(name, origin, statement, frame)
        case s.Lookup():
            _bind_found(name, *lookups.look_up(origin, frame), statement, frame)
        case s.Interpolate():
            _bind_found(name, *lookups.interpolate(origin, frame), statement, frame)
        case s.Read():
            _bind_table(name, reading.read_table(origin, frame), statement, frame)
        case s.Data():
            _bind_table(name, reading.typed_table(origin, frame), statement, frame)


def _take_preferred(
    name: str, outcome: Outcome, otherwise: s.Origin, statement: s.Statement, frame: Frame
) -> None:
    """The designer's own choice, given in place of what the method would choose."""
    pin = from_outside(name, frame)
    value = in_place_of(name, outcome.value, pin) if pin else outcome.value
    binding = frame.binding(
        name, value, "accepted" if isinstance(otherwise, s.Accept) else "given", statement
    )
    frame.bind(binding)
    if isinstance(value, Quantity | str):
        frame.tell(statement, Accepted(binding))


def _bind_table(name: str, table: Table, statement: s.Statement, frame: Frame) -> None:
    binding = frame.binding(name, table, "given", statement)
    binding.value = replace(table, title=frame.phrase(statement.comment) or table.title)
    frame.bind(binding)


def _bind_found(
    name: str, value: Value, provenance: Provenance, statement: s.Statement, frame: Frame
) -> None:
    refuse_setting(name, frame)
    binding = frame.binding(name, value, "looked-up", statement)
    frame.bind(binding)
    if isinstance(value, Quantity | str):
        frame.tell(statement, LookedUp(binding, provenance))


def _compute(name: str, formula: Formula, statement: s.Statement, frame: Frame) -> None:
    if isinstance(formula.expression, Comparison) and "=" in formula.expression.signs:
        raise error(Message("calc.second-equals"), formula.expression.sides[-1].span)
    outcome = evaluate_formula(formula, frame.evaluator)
    term, value = outcome.term, outcome.value
    if isinstance(value, Quantity | Texts) and not frame.scope.find(name):
        # Every named list is written to results.json.
        frame.run.work.spend(len(value) // 5)
    if isinstance(value, Table):
        _bind_table(name, value, statement, frame)
    elif term.operand and term.operand.provenance:
        _bind_found(name, value, term.operand.provenance, statement, frame)
    elif term.kind in ("number", "opaque") and not term.operands() and not term.name:
        passed = from_outside(name, frame)
        binding = frame.binding(
            name, in_place_of(name, value, passed) if passed else value, "given", statement
        )
        _state(binding, None, statement, frame)
    else:
        refuse_setting(name, frame)
        _derive(frame.binding(name, value, "computed", statement), outcome, statement, frame)


def _state(binding: Binding, source: Term | None, statement: s.Statement, frame: Frame) -> None:
    frame.bind(binding)
    is_text = isinstance(binding.value, str | Texts)
    if isinstance(binding.value, Quantity) or (is_text and statement.comment):
        # The symbol of a value from inside a method means nothing out here unless that use has an index.
        operand = source.operand if source and source.kind == "operand" else None
        named = operand and operand.binding and (operand.home is None or operand.home.index)
        symbol = symbols_of(source)[operand] if source and operand and named else None
        frame.tell(statement, Stated(binding, symbol if symbol != binding.symbol else None))


def _derive(binding: Binding, outcome: Outcome, statement: s.Statement, frame: Frame) -> None:
    term, value = outcome.term, outcome.value
    binding.term = term
    if term.operand and term.operand.binding and binding.meaning is None:
        binding.meaning = term.operand.binding.meaning
    is_copy = term.kind in ("operand", "opaque", "pi") and not outcome.yields
    if not isinstance(value, Quantity) or (is_copy and term.quantity.dimension == value.dimension):
        _state(binding, term, statement, frame)
        return
    term = without_idle_terms(term, zeros_too="nonzero" in statement.options)
    formula = symbolic(term, symbols_of(term, taken=binding.symbol))
    if not value.is_list:
        binding.substitution = substitute(term, value, binding.digits, outcome.yields)
        if binding.substitution.rate:
            formula = replace(formula, formula=with_rate_factor(formula.formula, binding.substitution.rate))
    frame.bind(binding)
    frame.tell_fields(term, statement)
    frame.tell(statement, Computed(binding, formula, binding.substitution, frame.manner(statement)))
