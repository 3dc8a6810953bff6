"""note-layout.sty: the fonts, styles and sheets of one note, in the commands of the class."""

from collections.abc import Iterable, Iterator, Mapping

from msgspec import Struct

from notegen.document import tree as t
from notegen.document.fonts import TIMES, twin_name
from notegen.document.length import ZERO, Length
from notegen.document.page import CELL_INSET, Box, PageStyle, StampCell, TextStyle
from notegen.writers.latex.jinja import environment
from notegen.writers.latex.syntax import Tex, command, decimal, escape, keys, millimetres, name, points

_COUNTERS = {"sheet": r"\thepage", "sheets": r"\totalsheets"}


class _Sheet(Struct, frozen=True):
    name: str
    size: Tex
    text: Tex
    furniture: list[Tex]


class Sheets:
    """The page styles in use."""

    def __init__(self) -> None:
        self.names: dict[PageStyle, str] = {}

    def start(self, section: t.Section) -> Tex:
        first, later = self._name(section.first_page), self._name(section.later_pages)
        return command("newsheet", later, option="" if first == later else first)

    def _name(self, page: PageStyle) -> str:
        if page not in self.names:
            is_taken = page.name in self.names.values()
            self.names[page] = f"{page.name}.{len(self.names)}" if is_taken else page.name
        return self.names[page]


def layout_package(document: t.Document, sheets: Sheets, settings: Iterable[Tex], fonts: list[str]) -> Tex:
    """`fonts` names the files of the math font and, if there is one, of the spare font."""
    return (
        environment()
        .get_template("note-layout.sty")
        .render(
            font=name(document.font),
            twin_font=twin_name(document.font) or twin_name(TIMES),
            math_font=fonts[0],
            spare_font="".join(fonts[1:]),
            styles=[(name(key), _style(style)) for key, style in document.styles.items()],
            equation_gap=millimetres(t.EQUATION_GAP),
            table_rule=points(t.TABLE_RULE),
            cell_inset=millimetres(CELL_INSET),
            footnote_suffix=escape(document.footnote_suffix),
            settings=settings,
            sheets=[_sheet(key, page, document.styles) for page, key in sheets.names.items()],
        )
    )


def _style(style: TextStyle) -> Tex:
    lengths = {
        "indent": style.first_indent,
        "left": style.left_indent,
        "right": style.right_indent,
        "before": style.before,
        "after": style.after,
    }
    return keys(
        {
            "size": points(style.size),
            "pitch": points(style.pitch),
            "align": style.align,
            **{key: millimetres(length) for key, length in lengths.items() if length},
            "bold": style.bold,
            "italic": style.italic,
            "monospace": style.monospace,
            "capitals": style.capitals,
            "keep": style.keep_with_next,
        }
    )


def _numbers(*lengths: Length) -> list[Tex]:
    return [decimal(length.mm) for length in lengths]


def _box(box: Box) -> list[Tex]:
    return _numbers(box.x, box.y, box.width, box.height)


def _sheet(key: str, page: PageStyle, styles: Mapping[str, TextStyle]) -> _Sheet:
    size = ",".join(_numbers(page.width, page.height))
    return _Sheet(key, size, ",".join(_box(page.text)), list(_furniture(page, styles)))


def _furniture(page: PageStyle, styles: Mapping[str, TextStyle]) -> Iterator[Tex]:
    if page.frame:
        box = page.frame.box
        yield command("sheetframe", *_numbers(box.x, box.y, box.right, box.bottom, page.frame.weight))
    for stamp in filter(None, (page.title_block, page.side_columns)):
        for rule in stamp.rules:
            yield command("sheetline", *_numbers(rule.x1, rule.y1, rule.x2, rule.y2, rule.weight))
        yield from (_cell(cell) for cell in stamp.cells if cell.counter or any(cell.lines))
    if page.page_number:
        edge, side = page.page_number.split("-")
        top, bottom = (ZERO, page.text.y) if edge == "top" else (page.text.bottom, page.height)
        place = _numbers(page.text.x, top, page.text.width, bottom - top)
        options = keys({"style": "page-number", "right": side == "right"})
        yield command(
            "sheettext", *place, decimal(styles["page-number"].size.pt), r"\thepage", option=options
        )


def _cell(cell: StampCell) -> Tex:
    text = _COUNTERS[cell.counter] if cell.counter else r" \\ ".join(map(escape, cell.lines))
    angle = str(cell.rotation) if cell.rotation else False
    options = keys({"left": cell.align == "left", "upright": not cell.italic, "angle": angle})
    return command("sheettext", *_box(cell.box), decimal(cell.size.pt), text, option=options)
