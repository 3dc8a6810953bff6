"""`table` and `plot`."""

from notegen.calc import lists
from notegen.calc.evaluator import Evaluator
from notegen.calc.events import ColumnTable, Curves, Plotted, Series, Summary, ValueRow, ValueTable
from notegen.calc.formulas import Outcome, evaluate_formula
from notegen.calc.names import Symbol
from notegen.calc.printing.formula import Printed
from notegen.calc.printing.symbolic import symbolic, symbols_of
from notegen.calc.run.state import Frame
from notegen.calc.scope import Binding, Phrase, Scope, View
from notegen.calc.syntax import statements as s
from notegen.calc.values import Drawing, Instance, Missing, Quantity, Record, Table, Texts, Value, described
from notegen.diagnostics import error, located
from notegen.messages import Message


def print_table(statement: s.PrintTable, frame: Frame) -> None:
    caption, manner = frame.phrase(statement.comment), frame.manner(statement)
    if statement.summary:
        frame.tell(statement, Summary(statement.summary, caption, manner))
        return
    outcomes = [evaluate_formula(item.formula, frame.evaluator) for item in statement.items]
    pairs = list(zip(statement.items, outcomes, strict=True))
    if statement.rows:
        heads = tuple(frame.phrase(item.title) or outcome.term.span.text for item, outcome in pairs)
        rows = tuple(_gathered(row, outcomes, statement, frame) for row in statement.rows)
        frame.tell(statement, ValueTable(rows, heads, caption, manner))
    elif any(_is_column(outcome.value) or isinstance(outcome.value, Table) for outcome in outcomes):
        present = [(item, outcome) for item, outcome in pairs if not isinstance(outcome.value, Missing)]
        columns = tuple(
            column for item, outcome in present for column in _columns(item, outcome, statement, frame)
        )
        _refuse_ragged(columns, statement)
        if "nonzero" in statement.options:
            columns = columns[:1] + tuple(column for column in columns[1:] if not _is_blank(column))
        title = next((outcome.value.title for outcome in outcomes if isinstance(outcome.value, Table)), None)
        frame.tell(statement, ColumnTable(columns, caption or title, manner))
    else:
        rows = tuple(_row(item, [outcome], statement, frame) for item, outcome in pairs)
        frame.tell(statement, ValueTable(rows, (), caption, manner))


def plot(statement: s.Plot, frame: Frame) -> None:
    outcomes = [evaluate_formula(item.formula, frame.evaluator) for item in statement.items]
    caption, manner = frame.phrase(statement.comment), frame.manner(statement)
    if isinstance(outcomes[0].value, Drawing) and len(outcomes) == 1 and not statement.over:
        frame.tell(statement, Plotted(outcomes[0].value, caption, manner))
        return
    if statement.over is None:
        raise error(Message("calc.plot-over"), statement.span)
    abscissa = _series(
        statement.over, evaluate_formula(statement.over.formula, frame.evaluator), statement, frame
    )
    curves = []
    for item, outcome in zip(statement.items, outcomes, strict=True):
        if isinstance(outcome.value, Quantity) and not outcome.value.is_list:
            # A single value is a level line, such as an allowable stress.
            frame.run.work.spend(len(abscissa.values) // 2)
            outcome = Outcome(outcome.term, lists.joined([outcome.value] * len(abscissa.values)))
        if not isinstance(outcome.value, Quantity):
            raise error(Message("calc.needs-number", value=described(outcome.value)), outcome.term.span)
        curves.append(_series(item, outcome, statement, frame))
    _refuse_ragged((abscissa, *curves), statement)
    if len({curve.values.dimension for curve in curves if isinstance(curve.values, Quantity)}) > 2:
        raise error(Message("calc.plot-dimensions"), statement.span)
    frame.tell(statement, Plotted(Curves(abscissa, tuple(curves)), caption, manner))


def _is_column(value: Value) -> bool:
    return isinstance(value, Texts) or (isinstance(value, Quantity) and value.is_list)


def _is_blank(column: Series) -> bool:
    values = column.values
    return not (values.array.any() if isinstance(values, Quantity) else any(values.items))


def _refuse_ragged(columns: tuple[Series, ...], statement: s.Statement) -> None:
    lengths = sorted({len(column.values) for column in columns})
    if len(lengths) > 1:
        raise error(Message("calc.list-lengths", lengths=lengths), statement.span)


def _naming(item: s.Item, outcome: Outcome, frame: Frame) -> tuple[Phrase | str | None, Printed | None]:
    """The words and the symbol that head a column or a row."""
    term, title = outcome.term, frame.phrase(item.title)
    operand = term.operand
    if operand and operand.table and (heading := operand.table.headings.get(str(operand.symbol))):
        return title or heading, None
    meaning = operand.binding.meaning if operand and operand.binding else None
    is_words = isinstance(outcome.value, str | Texts)
    if title and operand and operand.table and operand.symbol.base.isascii() and len(operand.symbol.base) > 2:
        return title, None  # a column named by a word, such as `row`, has no symbol
    has_symbol = not is_words and (operand is not None or (title is None and term.kind != "opaque"))
    if title and "$" in title.words.text:
        has_symbol = False
    symbol = symbolic(term, symbols_of(term)).formula if has_symbol else None
    return title or meaning or (None if symbol else term.span.text), symbol


def _digits(outcome: Outcome, statement: s.Statement, frame: Frame) -> int:
    operand = outcome.term.operand
    return (
        operand.binding.digits
        if operand and operand.binding and "digits" not in statement.options
        else frame.digits(statement)
    )


def _series(item: s.Item, outcome: Outcome, statement: s.Statement, frame: Frame) -> Series:
    if not (isinstance(outcome.value, Quantity | Texts) and _is_column(outcome.value)):
        raise error(
            Message(
                "calc.needs-list", function=statement.span.text.split()[0], value=described(outcome.value)
            ),
            outcome.term.span,
        )
    return Series(outcome.value, *_naming(item, outcome, frame), _digits(outcome, statement, frame))


def _columns(item: s.Item, outcome: Outcome, statement: s.Statement, frame: Frame) -> list[Series]:
    table = outcome.value
    if not isinstance(table, Table):
        return [_series(item, outcome, statement, frame)]
    return [
        Series(
            values,
            table.headings.get(name),
            None if name in table.headings else Symbol.of(name),
            frame.digits(statement),
        )
        for name, values in table.columns.items()
    ]


def _row(item: s.Item, outcomes: list[Outcome], statement: s.Statement, frame: Frame) -> ValueRow:
    for outcome in outcomes:
        if not isinstance(outcome.value, Quantity | str | Missing) or _is_column(outcome.value):
            raise error(Message("calc.cannot-quote", value=described(outcome.value)), outcome.term.span)
    values = [outcome.value for outcome in outcomes]
    if len(values) > 1:
        with located(outcomes[0].term.span):
            values = lists.elements(lists.joined(values))
    return ValueRow(*_naming(item, outcomes[0], frame), tuple(values), _digits(outcomes[0], statement, frame))


def _gathered(row: s.Item, owners: list[Outcome], statement: s.Statement, frame: Frame) -> ValueRow:
    """One row of a table whose columns are uses of a method, or rows of a table."""
    outcomes = []
    for owner in owners:
        evaluator = Evaluator(
            View(_scope_of(owner, frame)), frame.run.library, frame.run.warn, frame.run.work
        )
        outcomes.append(evaluate_formula(row.formula, evaluator))
    return _row(row, outcomes, statement, frame)


def _scope_of(owner: Outcome, frame: Frame) -> Scope:
    if isinstance(owner.value, Instance):
        return owner.value.scope
    if not isinstance(owner.value, Record):
        raise error(Message("calc.rows-of", value=described(owner.value)), owner.term.span)
    scope = Scope()
    for name, value in owner.value.fields.items():
        scope.bind(Binding(name, value, "looked-up", Symbol.of(name), frame.run.digits))
    return scope
