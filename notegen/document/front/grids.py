"""The tables of a form: rows of ruled blanks, ruled lines, and tables of a field's rows."""

from collections.abc import Sequence
from typing import Literal

from msgspec import Struct

from notegen.diagnostics import error
from notegen.document import tree as t
from notegen.document.front.plain import plain
from notegen.document.front.template import BlankForm, CellForm, Filler, Item
from notegen.document.front.values import Rows
from notegen.document.layout.model import Layout
from notegen.document.layout.settings import read_length
from notegen.document.length import ZERO, Length
from notegen.document.measure import Face, typed_lines, wrap
from notegen.messages import Message
from notegen.project.model import Field
from notegen.spelling import suggest

TEXT = "form-text"

_FIT = "fit"
_GAP = Length.from_mm(2)
_SLACK = Length.from_mm(0.8)
"""Beside measured text, so that no writer wraps it."""
_PADDING = Length.from_mm(1.5)
_NARROWEST = Length.from_mm(6)
_BELOW_ROW = Length.from_mm(1.5)
_BLANK_LINE = 1.3
_WIDEST_FIT = 0.6
_WIDEST_FIT_COLUMN = 0.3
_RULED: frozenset[t.Side] = frozenset(("bottom",))
_BARE: frozenset[t.Side] = frozenset()


class Grids(Struct, frozen=True):
    layout: Layout
    filler: Filler
    width: Length
    size: str
    """`normal`, or the ending of the reduced styles."""

    def style(self, typed: Field | None, default: str = TEXT) -> str:
        name, styles = typed.text if typed else default, self.layout.styles
        if typed and name not in styles:
            raise error(Message("layout.unknown-style", name=name), typed.span, *suggest(name, styles))
        return f"{name}-{self.size}" if f"{name}-{self.size}" in styles else name

    def row(self, item: Item) -> t.Table:
        """Labels and blanks side by side, with the captions in a second row."""
        forms = [
            BlankForm(text=cell, width=Field(_FIT, cell.span)) if isinstance(cell, Field) else cell
            for cell in item.row or ()
        ]
        texts = [
            t.Paragraph(self.filler.text(form.text), self.style(form.style or item.style)) for form in forms
        ]
        room = self.width - _GAP * (len(forms) - 1)
        asked = [
            self._asked(form, [text], room * _WIDEST_FIT, ZERO)
            for form, text in zip(forms, texts, strict=True)
        ]
        # A signature is level with the last line of its label; a label, with the first line of a long value.
        labels_first = any(form.line and form.width is None for form in forms)
        cells, captions, widths = [], [], []
        for form, text, width in zip(forms, texts, _shared(asked, room), strict=True):
            align = form.align or ("center" if form.line and not form.style else None)
            vertical: Literal["top", "bottom"] = "top" if labels_first and not form.line else "bottom"
            cells += [t.Cell([text], align, vertical, borders=_RULED if form.line else _BARE), self._empty()]
            caption = t.Paragraph(self.filler.text(form.caption), self.style(None, "form-caption"))
            captions += [t.Cell([caption], vertical="top", borders=_BARE), self._empty()]
            widths += [width, _GAP]
        # Tables are centred, so a short row is filled up to the margin.
        widths[-1] = self.width - sum(widths[:-1], ZERO)
        count = len(widths) - (widths[-1] < _SLACK)
        rows = [cells[:count], captions[:count]] if any(form.caption for form in forms) else [cells[:count]]
        return t.Table([], rows, widths=widths[:count], padding=ZERO, after=_BELOW_ROW, sheet="portrait")

    def lines(self, content: list[t.Inline], style: str, *, ruled: bool, least: int = 1) -> t.Table:
        """A row for each line of the text, so that each has its rule."""
        look, text = self.layout.styles[style], plain(content)
        room = self.width - look.left_indent - look.right_indent - look.first_indent - _SLACK * 2
        lines = wrap(
            text.upper() if look.capitals else text, room, look.size, look.bold, look.italic, self.layout.font
        )
        lines += [""] * (least - len(lines))
        rows = [
            [
                t.Cell(
                    [t.Paragraph([t.Text(line)] if line else [], style)],
                    None,
                    "bottom",
                    borders=_RULED if ruled else _BARE,
                )
            ]
            for line in lines
        ]
        height = look.pitch * (_BLANK_LINE if not text else 1.1)
        return t.Table([], rows, None, [self.width], height, ZERO, _BELOW_ROW, sheet="portrait")

    def table(self, name: Field, item: Item) -> t.Table | None:
        """A field with no rows prints `blank` empty ones, or nothing."""
        source = self.filler.value(name.text, name)
        if not isinstance(source, Rows) or not item.columns:
            tables = ", ".join(key for key, value in self.filler.fields.items() if isinstance(value, Rows))
            raise error(Message("front.bad-table", names=tables), name.span)
        records = source.records() or [dict.fromkeys(source.columns, "")] * max(item.blank, 1)
        styles = [self.style(column.style or item.style) for column in item.columns]
        borders = t.ALL_SIDES if item.borders else _BARE
        body = [
            [
                t.Cell(
                    [t.Paragraph(filler.text(column.text), style)],
                    column.align,
                    "center" if item.borders else "top",
                    borders=borders,
                )
                for column, style in zip(item.columns, styles, strict=True)
            ]
            for filler in map(self.filler.with_fields, records)
        ]
        head = [
            t.Cell([t.Paragraph(self.filler.text(column.head), style)], "center", borders=borders)
            for column, style in zip(item.columns, styles, strict=True)
        ]
        if not source and not item.blank:
            return None
        asked = [
            self._asked(
                column,
                [row[index].paragraphs[0] for row in (head, *body)],
                self.width * _WIDEST_FIT_COLUMN,
                _PADDING,
            )
            for index, column in enumerate(item.columns)
        ]
        heads = [head] if any(column.head for column in item.columns) else []
        widths = _shared(asked, self.width)
        return t.Table(heads, body, None, widths, self.layout.table_row_height, _PADDING, sheet="portrait")

    def _empty(self) -> t.Cell:
        return t.Cell([t.Paragraph([], self.style(None, "form-caption"))], borders=_BARE)

    def _asked(
        self, form: CellForm, texts: list[t.Paragraph], widest: Length, padding: Length
    ) -> Length | None:
        if form.width is None:
            return None
        if form.width.text != _FIT:
            return read_length(form.width, 4, 200)
        return min(max(map(self._line_width, texts)) + padding * 2 + _SLACK, widest)

    def _line_width(self, text: t.Paragraph) -> Length:
        style = self.layout.styles[text.style]
        lines = typed_lines(text.content, Face.of(style, self.layout.font))
        return style.size * max(sum(word.space_before + word.width for word in line) for line in lines)


def _shared(asked: Sequence[Length | None], room: Length) -> list[Length]:
    """Widths that were not asked for share the rest; when there is too little, all shrink alike."""
    rest = room - sum(filter(None, asked), ZERO)
    share = max(rest / max(asked.count(None), 1), _NARROWEST)
    widths = [width or share for width in asked]
    return [width * min(1.0, room.mm / sum(widths, ZERO).mm) for width in widths]
