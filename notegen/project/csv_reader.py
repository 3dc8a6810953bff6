"""Cuts CSV text into cells, and works out its delimiter. The `csv` module would lose the cells' positions."""

import re
from collections.abc import Iterator
from itertools import islice

from notegen.diagnostics import NoteError, Source, Span, error
from notegen.messages import Message
from notegen.project import limits
from notegen.project.model import Field
from notegen.project.table_shape import Grid, Row, is_number, is_ragged, split_rows, too_large

_DECLARED = re.compile(r'\s*+"?sep=(.)"?[;,\t ]*(?:\n|$)', re.IGNORECASE)
_COMMENT = re.compile(r"[ ]*+(#[ ][^\n]*+)")
_BLANK_LINES = re.compile(r"(?:[^\S\n]*+\n)++")
_ONE_COLUMN = "\0"
_SAMPLE_ROWS = 200


def read_csv(source: Source) -> Grid:
    declared = _DECLARED.match(source.text)
    delimiter = declared[1] if declared else _guess_delimiter(source)
    return Grid(list(_rows(source, delimiter, declared.end() if declared else 0)), delimiter)


def _guess_delimiter(source: Source) -> str:
    """The one that leaves the fewest rows out of the table. Commas also stand in numbers, so they go last."""
    samples = {delimiter: _sample(source, delimiter) for delimiter in "\t;," if delimiter in source.text}
    tables = {delimiter: rows for delimiter, (_, rows) in samples.items() if rows and len(rows[0].cells) > 1}
    if "," in tables and (_yields(tables) or _is_one_column(source, *samples[","])):
        del tables[","]

    def misfit(delimiter: str) -> tuple[bool, int]:
        titles, (header, *body) = samples[delimiter]
        return len(header.filled) == 1, titles + sum(is_ragged(row, header) for row in body)

    if tables:
        return min(tables, key=misfit)
    # With broken quotes nothing fits; the likeliest delimiter then shows where they are.
    return next((delimiter for delimiter, (_, rows) in samples.items() if not rows), _ONE_COLUMN)


def _sample(source: Source, delimiter: str) -> tuple[int, list[Row]]:
    """The number of title rows, and the first rows of the table, up to any broken quotes."""
    rows: list[Row] = []
    try:
        for row in islice(_rows(source, delimiter, 0), _SAMPLE_ROWS):
            rows.append(row)
    except NoteError:
        pass
    above, table = split_rows(Grid(rows, delimiter))
    return sum(not row.first.text.startswith("#") for row in above), table


def _yields(tables: dict[str, list[Row]]) -> bool:
    """Whether the header that commas give is rather a sentence, or holds another delimiter."""
    header = tables[","][0]
    line = header.cells[0].span.to(header.cells[-1].span)
    return any(
        header.prose or rows[0].first.span.line <= line.line
        for delimiter, rows in tables.items()
        if delimiter != "," and len(rows[0].filled) > 1 and len(rows) > 1
    )


def _is_one_column(source: Source, titles: int, by_commas: list[Row]) -> bool:
    """`Q, м³/год` over `1,5` is one column; `x,y` over `1,5` is two."""
    _, lines = _sample(source, _ONE_COLUMN)
    header, *body = by_commas
    if len(lines) > 1 and all(is_number(row.text) for row in lines[1:]):
        return not re.search(r",\S|,.*,", lines[0].cells[0].span.text)
    return titles > 0 and header.prose and (not body or any(len(row.cells) == 1 for row in body))


def _rows(source: Source, delimiter: str, position: int) -> Iterator[Row]:
    text, mark = source.text, re.escape(delimiter)
    space = rf"[^\S\n{mark}]*+"
    cell_pattern = re.compile(
        rf'{space}(?:"(?P<quoted>(?:[^"]++|"")*+)"{space}(?=[\n{mark}]|\Z)|(?P<bare>[^\n{mark}]*+))'
    )
    count, after_gap = 0, False
    while position < len(text):
        if blank := _BLANK_LINES.match(text, position):
            position, after_gap = blank.end(), True
            continue
        cells = []
        if comment := _COMMENT.match(text, position):
            cells.append(Field(comment[1].rstrip(delimiter + " "), Span(source, *comment.span(1))))
            position = comment.end() + 1
        while not comment:
            found = cell_pattern.match(text, position)
            assert found
            cells.append(_cell(source, found))
            position = found.end() + 1
            if not text.startswith(delimiter, found.end()) or len(cells) > limits.TABLE_CELLS:
                break
        count += len(cells)
        if count > limits.TABLE_CELLS:
            raise too_large(source.name)
        if is_filled := any(cell.text for cell in cells):
            prose = delimiter == "," and all(text[cell.span.start - 1] == " " for cell in cells[1:])
            yield Row(tuple(cells), after_gap, prose and len(cells) > 1)
        after_gap = not is_filled


def _cell(source: Source, found: re.Match[str]) -> Field:
    """Line breaks and no-break spaces become spaces, so that a key is found as it is seen."""
    if (quoted := found["quoted"]) is not None:
        start = found.end("quoted") - len(quoted.lstrip())
        text = " ".join(quoted.split())
        return Field(text.replace('""', '"'), Span(source, start, start + len(quoted.strip())))
    text = found["bare"].rstrip()
    span = Span(source, found.start("bare"), found.start("bare") + len(text))
    if text.startswith('"') and text.count('"') % 2:
        raise error(Message("project.open-quote"), span)
    return Field(" ".join(text.split()), span)
