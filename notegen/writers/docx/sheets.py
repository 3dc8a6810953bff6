"""Page styles as Word sections: the frame in the header, the title block in the footer."""

from msgspec.structs import replace

from notegen.document.length import ZERO, Length
from notegen.document.page import PageStyle, Stamp
from notegen.writers.docx.fields import sheet_number
from notegen.writers.docx.flow import spacer
from notegen.writers.docx.ooxml import definitions, drawing, text
from notegen.writers.docx.ooxml.definitions import Margins
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.package import Package
from notegen.writers.docx.ooxml.text import HAIRLINE, ParagraphFormat
from notegen.writers.docx.stamps import sag, stamp_table
from notegen.writers.docx.styles import Styles


def look_alike(*pages: PageStyle) -> bool:
    return len({replace(page, name="") for page in pages}) == 1


class SheetWriter:
    def __init__(self, package: Package, styles: Styles) -> None:
        self._package = package
        self._styles = styles
        self._written: dict[tuple[PageStyle, Length, Length], Margins] = {}

    def section(self, first: PageStyle, later: PageStyle) -> Xml:
        """The margins are those of the taller text area; the other page's footer pushes its text up."""
        area = max(first.text, later.text, key=lambda box: box.bottom)
        header = min(self._distance(page, "top") for page in (first, later))
        footer = min(self._distance(page, "bottom") for page in (first, later))
        margins = [self._margins(page, footer, area.bottom) for page in (first, later)]
        return definitions.section((later.width, later.height), area, (header, footer), *margins)

    def _distance(self, page: PageStyle, edge: str) -> Length:
        """From the sheet's edge to the nearest thing in that margin."""
        margin = page.text.y if edge == "top" else page.height - page.text.bottom
        if edge == "bottom" and (block := _upright_block(page)):
            return page.height - block.box.bottom - HAIRLINE + sag(block)
        if _numbered_at(page, edge):
            return max(ZERO, (margin - self._styles["page-number"].pitch) / 2)
        return margin / 2

    def _margins(self, page: PageStyle, distance: Length, text_bottom: Length) -> Margins:
        key = (replace(page, name=""), distance, text_bottom)
        if key not in self._written:
            header = self._package.write("header", self._header(page))
            self._written[key] = Margins(
                header, self._package.write("footer", self._footer(page, distance, text_bottom))
            )
        return self._written[key]

    def _header(self, page: PageStyle) -> Xml:
        floating = [page.side_columns, None if _upright_block(page) else page.title_block]
        tables = _gap(HAIRLINE).join(stamp_table(stamp, self._styles) for stamp in floating if stamp)
        frame = drawing.frame(self._package.next_number(), page.frame) if page.frame else ""
        return tables + (self._number(page, frame) if _numbered_at(page, "top") else _gap(HAIRLINE, frame))

    def _footer(self, page: PageStyle, distance: Length, text_bottom: Length) -> Xml:
        """It grows upwards from `distance`, as far as this page's text may come down."""
        bottom = page.height - distance
        if block := _upright_block(page):
            top = block.box.y - sag(block)
            table = stamp_table(block, self._styles, indent=block.box.x - page.text.x)
            return _gap(top - page.text.bottom) + table + _gap(bottom - top - block.box.height)
        if _numbered_at(page, "bottom"):
            below = self._distance(page, "bottom") - distance
            above = bottom - below - self._styles["page-number"].pitch - page.text.bottom
            return self._number(page, "", above, below)
        return _gap(bottom - page.text.bottom if page.text.bottom < text_bottom else HAIRLINE)

    def _number(self, page: PageStyle, frame: Xml, before: Length = ZERO, after: Length = ZERO) -> Xml:
        form = ParagraphFormat(self._styles.identifier("page-number"), before=max(ZERO, before), after=after)
        form.align = "right" if page.page_number in ("top-right", "bottom-right") else "center"
        return text.paragraph(frame + sheet_number(), form)


def _numbered_at(page: PageStyle, edge: str) -> bool:
    return (page.page_number or "").startswith(edge)


def _upright_block(page: PageStyle) -> Stamp | None:
    """The title block, if it lies below the text; on a turned sheet it lies beside it."""
    block = page.title_block
    return block if block and block.box.y >= page.text.bottom else None


def _gap(height: Length, content: Xml = "") -> Xml:
    line = spacer(height, content)
    return text.paragraph(line.content, line.form)
