"""Tables of results: columns of data, named values, and the summaries of inputs, sizes and checks."""

from collections.abc import Sequence
from itertools import groupby

from notegen.calc import lists
from notegen.calc.events import ColumnTable, Manner, Series, Summary, ValueRow, ValueTable, Verdict
from notegen.calc.printing.conditions import Relation, relations
from notegen.calc.printing.formula import Printed
from notegen.calc.scope import Phrase
from notegen.calc.values import Quantity, Value
from notegen.document import tree as t
from notegen.document.page import Align
from notegen.document.steps.inline import Content, as_clause, capitalised, separated, tidy
from notegen.document.steps.notation import NO_BREAK, RELATIONS
from notegen.document.steps.voice import EMPTY_CELL, Voice
from notegen.document.tables import make_table, text_cell

_LONGEST_CENTRED = 16

Rows = list[list[t.Cell]]


def caption_of(words: Content, manner: Manner, label: t.Label | None = None) -> t.Caption | None:
    if label is None and manner.label:
        label = t.Label(manner.label.text, manner.view.scope.path, manner.label.span)
    return t.Caption(capitalised(words), label, manner.span) if words or label else None


def finished(head: Rows, body: Rows, caption: t.Caption | None, manner: Manner, voice: Voice) -> t.Table:
    if note := manner.options.get("note"):
        cell = text_cell(voice.phrase(Phrase(note, manner.view)), align="left")
        cell.columns = sum(first.columns for first in (head or body)[0])
        body = [*body, [cell]]
    table = make_table(head, body, caption, voice.layout, manner.span)
    table.sheet = "a3" if "a3" in manner.options else "turned" if "turned" in manner.options else table.sheet
    return table


def _heading(title: Phrase | str | None, symbol: Printed | None, model: Value, voice: Voice) -> Content:
    """«Діаметр d, мм»."""
    words = capitalised(as_clause(voice.phrase(title)))
    named = separated([words, [voice.notation.inline(symbol)] if symbol else []], " ")
    return voice.with_unit(named, model.unit if isinstance(model, Quantity) else None)


def _head_row(voice: Voice, *keys: str) -> list[t.Cell]:
    return [text_cell(voice.say(key), head=True) for key in keys]


def column_rows(columns: Sequence[Series], across: bool, voice: Voice) -> tuple[Rows, Rows]:
    """The head and the body; `across` lays each column out as a row."""
    headings = [_heading(column.title, column.symbol, column.values, voice) for column in columns]
    cells = []
    for column in columns:
        values = lists.elements(column.values)
        wordy = any(isinstance(value, str) and len(value) > _LONGEST_CENTRED for value in values)
        align: Align = "left" if wordy and not across else "center"
        cells.append(
            [text_cell(voice.value(value, column.digits, bare=True), align=align) for value in values]
        )
    if across:
        rows = [
            [text_cell(heading, align="left"), *row] for heading, row in zip(headings, cells, strict=True)
        ]
        return (rows[:1], rows[1:]) if len(rows) > 2 else ([], rows)
    return [[text_cell(heading, head=True) for heading in headings]], [
        list(row) for row in zip(*cells, strict=True)
    ]


def counting(title: Phrase | str, count: int, digits: int) -> Series:
    return Series(
        lists.joined([Quantity.of(float(number + 1)) for number in range(count)]), title, None, digits
    )


def column_table(step: ColumnTable, voice: Voice) -> t.Table:
    columns, options = step.columns, step.manner.options
    if (numbered := options.get("numbered")) is not None:
        title = Phrase(numbered, step.manner.view) if numbered.text else "№"
        columns = (counting(title, len(columns[0].values), voice.evaluation.digits), *columns)
    head, body = column_rows(columns, "across" in options, voice)
    return finished(head, body, caption_of(voice.phrase(step.caption), step.manner), step.manner, voice)


def value_table(step: ValueTable, voice: Voice) -> t.Table:
    caption = caption_of(voice.phrase(step.caption), step.manner)
    if not step.heads:
        return finished(*_value_rows(step.rows, voice), caption, step.manner, voice)
    names = [capitalised(voice.phrase(head)) for head in step.heads]
    titles = [_heading(row.title, row.symbol, row.values[0], voice) for row in step.rows]
    values = [[voice.value(value, row.digits, bare=True) for value in row.values] for row in step.rows]
    corner = voice.say("quantity")
    if "across" in step.manner.options:
        across = step.manner.options.get("across")
        corner = voice.phrase(Phrase(across, step.manner.view)) if across and across.text else corner
        names, titles, values = titles, names, [list(column) for column in zip(*values, strict=True)]
    head = [[text_cell(content, head=True) for content in (corner, *names)]]
    body = [
        [text_cell(title, align="left"), *(text_cell(value, align="center") for value in row)]
        for title, row in zip(titles, values, strict=True)
    ]
    return finished(head, body, caption, step.manner, voice)


def _value_rows(rows: Sequence[ValueRow], voice: Voice) -> tuple[Rows, Rows]:
    dash: Content = [t.Text(EMPTY_CELL)]
    body = [
        [
            text_cell(_heading(row.title, None, row.values[0], voice) if row.title else dash, align="left"),
            text_cell([voice.notation.inline(row.symbol)] if row.symbol else dash, align="center"),
            text_cell(voice.value(row.values[0], row.digits, bare=bool(row.title)), align="center"),
        ]
        for row in rows
    ]
    return [_head_row(voice, "quantity", "symbol", "value")], body


def summary_table(step: Summary, voice: Voice) -> t.Table:
    scope, caption = step.manner.view.scope, caption_of(voice.phrase(step.caption), step.manner)
    count = len(voice.evaluation.verdicts) if step.kind == "checks" else scope.moment
    voice.reader.volume.add("cells", count, step.manner.span)
    if step.kind == "checks":
        verdicts = [v for v in voice.evaluation.verdicts.values() if v.path[: len(scope.path)] == scope.path]
        head = [_head_row(voice, "condition", "value", "limit", "verdict")]
        return finished(head, _check_rows(verdicts, len(scope.path), voice), caption, step.manner, voice)
    rows = [
        ValueRow(
            binding.meaning,
            binding.symbol if isinstance(binding.value, Quantity) else None,
            (binding.value,),
            binding.digits,
        )
        for home, binding in scope.final()
        if isinstance(binding.value, Quantity | str)
        and (
            binding.kind == "input" and home is scope if step.kind == "inputs" else binding.kind == "accepted"
        )
    ]
    return finished(*_value_rows(rows, voice), caption, step.manner, voice)


def _check_rows(verdicts: Sequence[Verdict], depth: int, voice: Voice) -> Rows:
    """Grouped under the titles of the methods that they belong to; those of no method come first."""
    rows: Rows = []
    ordered = sorted(verdicts, key=lambda verdict: len(verdict.path) > depth)
    for _, group in groupby(ordered, key=lambda verdict: verdict.path[depth : depth + 1]):
        members = list(group)
        if title := voice.phrase(next(iter(members[0].within[depth:]), None)):
            cell = text_cell([t.Styled("italic", capitalised(title))], align="center")
            cell.columns, cell.paragraphs[0].keep_with_next = 4, True
            rows.append([cell])
        rows += [_check_row(verdict, depth, voice) for verdict in members]
    return rows


def _check_row(verdict: Verdict, depth: int, voice: Voice) -> list[t.Cell]:
    words = voice.say("pinned") if verdict.is_pin else as_clause(voice.phrase(verdict.meaning))
    part = as_clause(voice.phrase(verdict.within[-1])) if len(verdict.within) > depth + 1 else []
    asked: Content = (
        [t.InlineMath(voice.requirement(verdict.condition, inline=True))] if verdict.condition else []
    )
    title = separated(
        [separated([words, [t.Text("("), *part, t.Text(")")] if part else []], " "), asked], " "
    )
    halves = [_value_and_limit(relation, voice) for relation in relations(verdict.condition)]
    value, limit = (
        separated((half[side] for half in halves), "; ") or [t.Text(EMPTY_CELL)] for side in (0, 1)
    )
    word: Content = (
        voice.say("verdict_holds") if verdict.holds else [t.Styled("bold", voice.say("verdict_fails"))]
    )
    cells = [text_cell(content, align="center") for content in (value, limit, word)]
    return [text_cell(capitalised(title) or [t.Text(verdict.id)], align="left"), *cells]


def _value_and_limit(relation: Relation, voice: Voice) -> tuple[Content, Content]:
    values = [tidy(voice.side_value(side)) for side in relation.sides]
    if len(values) == 2:
        return values[0], tidy([t.Text(RELATIONS[relation.signs[0]] + NO_BREAK), *values[1]])
    return separated(values[1:-1], "; "), separated([values[0], values[-1]], " … ")
