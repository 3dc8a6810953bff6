"""Tables: `read` from a file, or typed in a `data` block."""

from notegen.calc import lists
from notegen.calc.data import table_from_text, table_from_values
from notegen.calc.formulas import evaluate_formula
from notegen.calc.run.state import Frame
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Formula
from notegen.calc.values import Table, Value, described
from notegen.diagnostics import Span, error, located
from notegen.messages import Message


def read_table(origin: s.Read, frame: Frame) -> Table:
    name = frame.evaluator.value(origin.file)
    if not isinstance(name, str):
        raise error(Message("calc.file-name", value=described(name)), origin.file.span)
    return named_table(name, origin.sheet.text if origin.sheet else None, origin.file.span, frame)


def named_table(name: str, sheet: str | None, span: Span, frame: Frame) -> Table:
    key = (name, sheet, span.source.name)
    if key not in frame.run.tables:
        with located(span):
            frame.run.tables[key] = table_from_text(frame.run.library.table(name, sheet, span.source))
            frame.run.work.spend(lists.size(frame.run.tables[key]))
    return frame.run.tables[key]


def typed_table(origin: s.Data, frame: Frame) -> Table:
    evaluator = frame.evaluator
    rows = [
        [(evaluate_formula(Formula(cell), evaluator).value, cell.span) for cell in row] for row in origin.rows
    ]
    for row in rows:
        frame.run.work.spend(len(row) * max(lists.size(value) for value, _ in row))
    return table_from_values(origin.header, [single for row in rows for single in _unfolded(row)])


def _unfolded(row: list[tuple[Value, Span]]) -> list[list[tuple[Value, Span]]]:
    """A row with lists stands for a row for each of their values."""
    columns = [[(item, span) for item in lists.elements(value)] for value, span in row]
    lengths = sorted({len(column) for column in columns} - {1})
    if len(lengths) > 1:
        raise error(Message("calc.list-lengths", lengths=lengths), row[0][1].to(row[-1][1]))
    count = lengths[0] if lengths else 1
    return [[column[place % len(column)] for column in columns] for place in range(count)]
