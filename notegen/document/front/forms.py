"""Turns a form's items into blocks, and shares out the room that is left on its sheet."""

from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import NoteError, Report, Span, error
from notegen.document import tree as t
from notegen.document.front.grids import Grids
from notegen.document.front.heights import height
from notegen.document.front.template import KINDS, Filler, Form, Item
from notegen.document.front.values import Markdown
from notegen.document.layout.folders import holder
from notegen.document.layout.model import Layout
from notegen.document.layout.settings import read_length
from notegen.document.layout.styles import REDUCTIONS
from notegen.document.length import ZERO, Length
from notegen.document.page import Box
from notegen.document.traversal import blocks_within
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.schema import validate
from notegen.project.yaml_reader import YamlList, YamlMap

_SIZES = ("normal", *REDUCTIONS)
_SLACK = Length.from_mm(7)
"""Left unused at the foot of a sheet, as no two writers set lines quite alike."""
_LEAST_STRETCH = Length.from_mm(1)
"""For each unit of a stretch's weight."""
_WITHOUT_TURN = Length.from_mm(3)


class _Stretch(Struct, frozen=True):
    weight: float


def read_form(name: str, layout: Layout, report: Report) -> Form:
    node = holder(layout.folders, name).yaml(name, report)
    form = validate(node, Form)
    items = node.get("items") if isinstance(node, YamlMap) else None
    for item, typed in zip(form.items, items.items if isinstance(items, YamlList) else (), strict=False):
        if sum(getattr(item, kind) is not None for kind in KINDS) != 1:
            raise error(Message("front.item-kind", kinds=", ".join(KINDS)), typed.span)
    return form


def form_blocks(form: Form, filler: Filler, layout: Layout, area: Box) -> list[t.Block]:
    """As many sheets as it takes."""
    blocks: list[t.Block] = []
    sheets = _sheets(form, Grids(layout, filler, area.width, form.size))
    for parts in sheets:
        free = _free(parts, layout, area)
        blocks += _stretched(parts, free)
        if parts is not sheets[-1]:
            # What has run over on to the next sheet has turned the page already.
            blocks.append(t.PageBreak() if free + _SLACK >= ZERO else t.Space(_WITHOUT_TURN))
    return blocks


def one_sheet(form: Form, filler: Filler, layout: Layout, area: Box, blame: Span) -> list[t.Block]:
    """In smaller letters, if that is what it takes."""
    for size in _SIZES[_SIZES.index(form.size) :]:
        parts = [part for sheet in _sheets(form, Grids(layout, filler, area.width, size)) for part in sheet]
        if (free := _free(parts, layout, area)) >= ZERO:
            return _stretched(parts, free)
    raise error(Message("front.title-overflow"), blame)


def _sheets(form: Form, grids: Grids) -> list[list[t.Block | _Stretch]]:
    """An item is made even when its `if` fails, so that a fault in it does not lie in wait."""
    sheets: list[list[t.Block | _Stretch]] = [[]]
    faults = Report()
    for item in form.items:
        with faults.collecting():
            parts = _parts(item, grids)
            if item.condition and not grids.filler.value(item.condition.text, item.condition):
                continue
            if item.turn_over:
                sheets.append([])
            sheets[-1] += parts
    if faults.failed:
        raise NoteError(*faults.diagnostics)
    return sheets


def _parts(item: Item, grids: Grids) -> list[t.Block | _Stretch]:
    style, fill = grids.style(item.style), grids.filler.text
    if item.text:
        return [t.Paragraph(content, style, item.keep_with_next)] if (content := fill(item.text)) else []
    if item.heading:
        return [t.Heading(1, fill(item.heading), "unnumbered", style="heading-unnumbered")]
    if item.lines:
        return [grids.lines(fill(item.lines), style, ruled=item.line, least=max(item.blank, 1))]
    if item.blocks:
        return [*_prose(item.blocks, item, grids)]
    if item.row:
        return [grids.row(item)]
    if item.table:
        return [table] if (table := grids.table(item.table, item)) else []
    if item.space:
        return [t.Space(read_length(item.space, 0, 200))]
    return [_Stretch(item.stretch)] if item.stretch else []


def _prose(name: Field, item: Item, grids: Grids) -> list[t.Block]:
    value = grids.filler.value(name.text, name)
    if not isinstance(value, Markdown):
        texts = ", ".join(key for key, other in grids.filler.fields.items() if isinstance(other, Markdown))
        raise error(Message("front.bad-blocks", names=texts), name.span)
    if not value:
        return [grids.lines([], grids.style(item.style), ruled=True, least=item.blank)] if item.blank else []
    blocks: list[t.Block] = []
    for number, part in enumerate(value.parts, 1):
        own = grids.filler.material.blocks(part)
        marker = grids.filler.with_fields({"number": str(number)}).text(item.marker)
        if value.listed and marker and own and isinstance(own[0], t.Paragraph):
            own[0] = replace(own[0], content=[*marker, t.Text("\u00a0"), *own[0].content])
        blocks += own
    for block in blocks_within(blocks):
        if isinstance(block, t.Heading) or (
            isinstance(block, t.Figure | t.Table | t.Listing) and block.caption
        ):
            raise error(Message("front.numbered-block"), block.span or value.parts[0].span)
        if isinstance(block, t.Equation):
            block.numbered = False
        if item.style and isinstance(block, t.Paragraph) and block.style.startswith(("body", "list-")):
            block.style = grids.style(item.style)
    return blocks


def _free(parts: list[t.Block | _Stretch], layout: Layout, area: Box) -> Length:
    return area.height - _SLACK - height(_stretched(parts, ZERO), layout, area.width)


def _stretched(parts: list[t.Block | _Stretch], free: Length) -> list[t.Block]:
    """Spaces that meet become one, and one after a table becomes its `after`."""
    total = sum(part.weight for part in parts if isinstance(part, _Stretch))
    blocks: list[t.Block] = []
    for part in parts:
        if isinstance(part, _Stretch):
            part = t.Space((max(free, ZERO) / total + _LEAST_STRETCH) * part.weight)
        last = blocks[-1] if blocks else None
        if isinstance(part, t.Space) and isinstance(last, t.Space):
            blocks[-1] = t.Space(last.height + part.height)
        elif isinstance(part, t.Space) and isinstance(last, t.Table):
            blocks[-1] = replace(last, after=last.after + part.height)
        else:
            blocks.append(part)
    while blocks and isinstance(blocks[-1], t.Space):
        blocks.pop()
    if blocks and isinstance(blocks[-1], t.Table):
        blocks[-1] = replace(blocks[-1], after=ZERO)
    return blocks
