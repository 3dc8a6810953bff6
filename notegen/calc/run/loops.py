"""`if`, `for` and `try`."""

from notegen.calc import arithmetic, limits, lists
from notegen.calc.events import Searched
from notegen.calc.formulas import evaluate_formula
from notegen.calc.run.accepting import sizes
from notegen.calc.run.chapters import nested
from notegen.calc.run.checks import Invalid
from notegen.calc.run.passes import Mark, bind_counter, looping, unfollowed
from notegen.calc.run.settings import from_outside, in_place_of
from notegen.calc.run.state import Frame
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Formula, Name
from notegen.calc.terms import truth
from notegen.calc.values import AlreadyReported, Missing, Quantity, Texts, Value
from notegen.diagnostics import error, located
from notegen.messages import Message
from notegen.spelling import suggest

_TELLING_PASSES = 100
"""So many passes show what the rest will take."""


def branch(statement: s.If, frame: Frame) -> None:
    holds = truth(frame.evaluator.term(statement.condition)).holds
    if not isinstance(holds, bool):
        raise error(Message("calc.if-list"), statement.condition.span)
    frame.execute(statement.body if holds else statement.otherwise, frame)


def _values(series: s.Series, frame: Frame) -> list[Value]:
    values: list[Value] = []
    if series.is_range:
        ends = []
        for end in series.items:
            with located(end.span):
                ends.append(lists.whole_number(frame.evaluator.value(end)))
        values += [
            Quantity.of(float(k)) for k in range(ends[0], min(ends[1], ends[0] + limits.MOST_LOOP_PASSES) + 1)
        ]
    else:
        for item in series.items:
            is_series = isinstance(item, Name) and item.text in frame.run.library.series()
            value = (
                sizes(item, frame)[0] if is_series else evaluate_formula(Formula(item), frame.evaluator).value
            )
            frame.run.work.spend(lists.size(value) // 4)
            values += lists.elements(value)
    if len(values) > limits.MOST_LOOP_PASSES:
        raise error(Message("calc.too-many-passes", most=limits.MOST_LOOP_PASSES), series.items[-1].span)
    frame.run.work.spend(len(values) // 4)
    return values


def for_each(statement: s.For, frame: Frame) -> None:
    name, first_diagnostic = frame.own_name(statement.name), len(frame.run.diagnostics)
    values, work = _values(statement.series, frame), frame.run.work
    # Loops in loops are refused before they run: each pass around this one is taken to be like this one.
    work.foresee(frame.passes_ahead * len(values) * (1 + limits.STATEMENT_WORK * len(statement.body)) / 4)
    around, start = frame.passes_ahead, work.done
    with looping(frame):
        for number, value in enumerate(values, start=1):
            frame.passes_ahead = around * (len(values) - number + 1)
            work.spend(1)
            if number % _TELLING_PASSES == 0:
                work.foresee((work.done - start) / _TELLING_PASSES * (len(values) - number))
                start = work.done
            frame.scope.bind(frame.binding(name, value, "counter", statement))
            bind_counter(statement.counter, number, statement, frame)
            frame.execute(statement.body, frame)
            if frame.run.has_errors(first_diagnostic):
                raise AlreadyReported
            first_diagnostic = len(frame.run.diagnostics)


def search(statement: s.Try, frame: Frame) -> None:
    name = frame.own_name(statement.name)
    candidates = _candidates(statement, name, frame)
    _refuse_unknown_ids(statement)
    ignored = {frame.scope.qualified(check.text) for check in statement.until.ignored}
    mark, reads = Mark.of(frame), frame.run.work.reads
    with unfollowed(frame) as followed:
        _find_size(statement, name, candidates, ignored, frame)
    chosen = frame.scope.find(name)
    if followed and chosen:
        mark.rewind(frame)
        frame.run.work.reads = reads
        _run_pass(statement, name, chosen.value, [], False, frame)


def _find_size(statement: s.Try, name: str, candidates: list[Value], ignored: set[str], frame: Frame) -> None:
    mark = Mark.of(frame)
    for number, candidate in enumerate(candidates):
        try:
            _run_pass(statement, name, candidate, candidates[:number], False, frame)
            verdicts = frame.run.verdicts[mark.verdicts :]
            if not frame.run.has_errors(mark.diagnostics) and all(
                v.holds or v.id in ignored for v in verdicts
            ):
                return
        except Invalid:
            pass  # A size for which the method is not valid is one more rejected size.
        if frame.run.work.exhausted:
            raise AlreadyReported
        mark.rewind(frame)
    _run_pass(
        statement, name, candidates[0 if statement.until.keep == "first" else -1], candidates, True, frame
    )


def _candidates(statement: s.Try, name: str, frame: Frame) -> list[Value]:
    values: list[Value] = [
        value for value in _values(statement.series, frame) if not isinstance(value, Missing)
    ]
    pin = from_outside(name, frame)
    if pin and values and not isinstance(pin.value, Missing):
        return [in_place_of(name, values[0], pin)]
    if statement.start:
        start = evaluate_formula(Formula(statement.start), frame.evaluator).value
        if isinstance(start, Texts) or (isinstance(start, Quantity) and start.is_list):
            raise error(Message("calc.needs-number", value=Message("calc.a-list")), statement.start.span)
        with located(statement.start.span):
            larger = [value for value in values if arithmetic.compare(">=", value, start).holds]
        if values and not larger:
            raise error(Message("calc.accept-beyond", value=start, end=values[-1]), statement.start.span)
        values = larger
    if statement.most:
        with located(statement.most.span):
            values = values[: max(lists.whole_number(frame.evaluator.value(statement.most)), 0)]
    if not values:
        raise error(Message("calc.empty-list", function="try"), statement.span)
    return values


def _refuse_unknown_ids(statement: s.Try) -> None:
    ids = [line.id.text for line in nested(statement.body) if isinstance(line, s.Check) and line.id]
    for check in statement.until.ignored:
        if check.text not in ids and "." not in check.text and not any("{" in known for known in ids):
            raise error(Message("calc.unknown-check", name=check.text), check.span, *suggest(check.text, ids))


def _run_pass(
    statement: s.Try, name: str, value: Value, rejected: list[Value], exhausted: bool, frame: Frame
) -> None:
    frame.run.work.spend(1)
    binding = frame.binding(name, value, "accepted", statement)
    frame.bind(binding)
    if isinstance(value, Quantity | str):
        # With one size to choose from, nothing was searched.
        alone = exhausted and len(rejected) == 1
        frame.tell(statement, Searched(binding, () if alone else tuple(rejected), exhausted and not alone))
    frame.execute(statement.body, frame)
