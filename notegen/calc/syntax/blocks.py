"""Reads a whole calc block: its statements, nested by `if`, `for`, `try` and `repeat`."""

import re
from collections import deque
from collections.abc import Sequence
from functools import lru_cache

from notegen.calc import limits
from notegen.calc.names import NAME, canonical
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Empty
from notegen.calc.syntax.lines import Line, cells, logical_lines, stripped
from notegen.calc.syntax.options import NO_OPTIONS, Options, read_options
from notegen.calc.syntax.parser import parse_expression, parse_statement
from notegen.diagnostics import NoteError, Span, error
from notegen.messages import Message
from notegen.project.markdown import read_prose
from notegen.project.model import CalcBlock, Field

_SHARED = ("hidden", "unnumbered", "brief", "digits")
_OPTIONS: dict[type, Sequence[str]] = {
    s.Assignment: (*_SHARED, "label", "symbol", "nonzero", "index", "titled", "inline"),
    s.Input: ("symbol",),
    s.Check: (*_SHARED, "label"),
    s.PrintTable: ("label", "digits", "across", "numbered", "turned", "a3", "note", "nonzero"),
    s.Plot: ("label", "marks", "points", "bars", "log_x", "log_y", "y_label", "width", "legend", "scheme"),
    s.If: _SHARED,
    s.For: _SHARED,
    s.Try: _SHARED,
    s.Repeat: (*_SHARED, "passes"),
}
_CLOSERS = (s.End, s.Else, s.Until, s.UntilChecksHold)
_INPUT = re.compile(r"input\s+")
_OPENS_BLOCK = re.compile(r"(?:if|for|try|repeat)\b(?!\s*=)")
_CLOSES_BLOCK = re.compile(r"(?:end|until)\b(?!\s*=)")


@lru_cache(maxsize=2048)
def read_block(block: CalcBlock) -> list[s.Statement]:
    """Never raises: what cannot be read becomes an `Unreadable` statement. The result is shared."""
    reader = _Reader(block.body)
    try:
        text = block.options.text
        inner = block.options.part(text.find("{") + 1, text.rfind("}")) if "}" in text else block.options
        options = read_options(stripped(inner), _SHARED)
    except NoteError as failure:
        return [_unreadable(failure, block.options), *reader.top_level(NO_OPTIONS)]
    return reader.top_level(options)


def _unreadable(failure: NoteError, span: Span) -> s.Unreadable:
    statement = s.Unreadable(failure.diagnostics, _defined_name(span.text))
    statement.span = span
    return statement


def _defined_name(line: str) -> str | None:
    if (keyword := _INPUT.match(line)) and (named := NAME.match(line, keyword.end())):
        return canonical(named[0])
    named = NAME.match(line)
    return canonical(named[0]) if named and line[named.end() :].lstrip().startswith("=") else None


class _Reader:
    def __init__(self, body: Span) -> None:
        self._lines = deque(logical_lines(body))

    def top_level(self, options: Options) -> list[s.Statement]:
        statements: list[s.Statement] = []
        while self._lines:
            body, closer = self._body(options, depth=0)
            statements += body
            if closer:
                stray = error(Message("syntax.stray-closer", word=closer.span.text.split()[0]), closer.span)
                statements.append(_unreadable(stray, closer.span))
        return statements

    def _body(self, inherited: Options, depth: int) -> tuple[list[s.Statement], s.Statement | None]:
        """The statements up to a closing line, and that line."""
        statements: list[s.Statement] = []
        while self._lines:
            line = self._lines.popleft()
            if line.is_text:
                statements.append(self._text(line, inherited))
            elif line.code.text:
                try:
                    statement = self._statement(line, inherited, depth)
                except NoteError as failure:
                    statements.append(_unreadable(failure, line.code))
                    if depth and _CLOSES_BLOCK.match(line.code.text):
                        return statements, statements[-1]
                    continue
                if isinstance(statement, _CLOSERS):
                    return statements, statement
                statements.append(statement)
        return statements, None

    def _text(self, first: Line, inherited: Options) -> s.Say:
        spans = [first.code]
        while self._lines and self._lines[0].is_text:
            spans.append(self._lines.popleft().code)
        statement = s.Say(read_prose([Field(span.text, span) for span in spans]), options=inherited)
        statement.span = first.code
        return statement

    def _statement(self, line: Line, inherited: Options, depth: int) -> s.Statement:
        try:
            statement = parse_statement(line.code)
            own = (
                read_options(line.options, _OPTIONS.get(type(statement), ())) if line.options else NO_OPTIONS
            )
            if isinstance(statement, s.Compound) and depth >= limits.DEEPEST_BLOCK:
                raise error(Message("syntax.too-nested", most=limits.DEEPEST_BLOCK), line.code)
        except NoteError:
            if _OPENS_BLOCK.match(line.code.text):
                self._skip_block()
            raise
        statement.comment, statement.options = line.comment, own.over(inherited)
        if isinstance(statement, s.Compound):
            self._fill(statement, depth + 1)
        elif isinstance(statement, s.Assignment) and isinstance(statement.origin, s.Data):
            self._data(statement.origin, line.code)
        return statement

    def _skip_block(self) -> None:
        depth = 1
        while self._lines and depth:
            line = self._lines.popleft()
            if not line.is_text:
                opens = _OPENS_BLOCK.match(line.code.text) or re.search(r"=\s*data$", line.code.text)
                depth += bool(opens) - bool(_CLOSES_BLOCK.match(line.code.text))

    def _fill(self, block: s.Compound, depth: int) -> None:
        shared = Options({key: value for key, value in block.options.values.items() if key in _SHARED})
        block.body, closer = self._body(shared, depth)
        branch = block
        while isinstance(branch, s.If) and isinstance(closer, s.Else):
            if closer.condition is None:
                branch.otherwise, closer = self._body(shared, depth)
                break
            following = s.If(closer.condition, options=shared)
            following.span, branch.otherwise, branch = closer.span, [following], following
            following.body, closer = self._body(shared, depth)
        if isinstance(closer, s.Unreadable):
            raise NoteError(*closer.diagnostics)
        if (isinstance(block, s.Try) and isinstance(closer, s.UntilChecksHold)) or (
            isinstance(block, s.Repeat) and isinstance(closer, s.Until)
        ):
            block.until = closer
        elif not (isinstance(block, s.If | s.For) and isinstance(closer, s.End)):
            needed = {s.Try: "until checks hold", s.Repeat: "until …"}.get(type(block), "end")
            raise error(Message("syntax.unclosed-block", closer=needed), block.span)

    def _data(self, data: s.Data, opening: Span) -> None:
        rows: list[Span] = []
        while self._lines and self._lines[0].code.text != "end":
            row = self._lines.popleft().code
            # A Markdown table's rule under the head is allowed, and means nothing.
            if row.text.strip("|-: "):
                rows.append(row)
        if not self._lines:
            raise error(Message("syntax.unclosed-block", closer="end"), opening)
        self._lines.popleft()
        if not rows:
            raise error(Message("syntax.data-header"), opening)
        data.header = [Field(cell.text, cell) for cell in cells(rows[0])]
        for row in rows[1:]:
            found = cells(row)
            if len(found) != len(data.header):
                raise error(Message("syntax.data-row", found=len(found), needed=len(data.header)), row)
            data.rows.append([parse_expression(cell) if cell.text else Empty(cell) for cell in found])
