"""The whole document, but for its page numbers."""

from collections.abc import Sequence

from msgspec import Struct

from notegen.document import tree as t
from notegen.document.length import ZERO
from notegen.writers.docx.blocks import BlockWriter
from notegen.writers.docx.fields import TOTAL
from notegen.writers.docx.flow import Flow
from notegen.writers.docx.ooxml import definitions, drawing
from notegen.writers.docx.ooxml.markup import Xml
from notegen.writers.docx.ooxml.package import Package
from notegen.writers.docx.own_pages import OwnPage, with_own_pages
from notegen.writers.docx.sheets import SheetWriter, look_alike
from notegen.writers.docx.styles import MONOSPACE, locale
from notegen.writers.docx.tables import Splitting


class DocxDraft(Struct, frozen=True):
    _package: Package

    def finish(self, pagination: t.Pagination) -> bytes:
        """The file, with these pages as the cached values of its fields. It may be called again."""
        return self._package.save(lambda name: pagination.total if name == TOTAL else pagination.pages[name])


def assemble(document: t.Document, own_pages: Sequence[OwnPage], splitting: Splitting) -> DocxDraft:
    language = locale(document.language)
    package = Package(document.title, document.author, language)
    blocks = BlockWriter(document, package, splitting)
    sheets = SheetWriter(package, blocks.styles)
    parts = _word_sections(with_own_pages(document.sections, own_pages))
    body = []
    for index, part in enumerate(parts, 1):
        last = index == len(parts)
        if isinstance(part, OwnPage):
            body.append(_own_page(part, document, package, blocks, last=last))
        else:
            body.append(_section(part, blocks, sheets, last=last))
    package.write_body("".join(body))
    listing = next(
        (section for section in document.sections if section.role == "contents"), document.sections[0]
    )
    styles = blocks.styles.xml(blocks.numbering.heading_places, listing.later_pages.text.width)
    package.write("styles", styles + "".join(package.imports.styles))
    package.write("numbering", blocks.numbering.xml(package.imports))
    package.write("settings", definitions.settings(language, package.imports.tab_stop))
    package.write("fontTable", definitions.font_table([document.font, MONOSPACE]))
    package.offer_theme(drawing.theme(document.font))
    return DocxDraft(package)


def _section(group: list[t.Section], blocks: BlockWriter, sheets: SheetWriter, *, last: bool) -> Xml:
    opening = group[0]
    flow = Flow(opening.later_pages.text.width)
    for section in group:
        flow.break_page()
        blocks.inlines.use_language(section.language)
        blocks.write(section.blocks, flow)
    return flow.close(sheets.section(opening.first_page, opening.later_pages), last=last)


def _own_page(
    page: OwnPage, document: t.Document, package: Package, blocks: BlockWriter, *, last: bool
) -> Xml:
    from notegen.writers.docx.filling import fill
    from notegen.writers.docx.ooxml.foreign import transplant

    replaced = (
        block for section in document.sections if section.role == page.role for block in section.blocks
    )
    marks = "".join(blocks.headings.stand_in(block) for block in replaced if isinstance(block, t.Heading))
    moved = transplant(fill(page), page.name, package, blocks.numbering.reserve, marks, last=last)
    if moved.closed:
        return moved.content + (moved.section if last else "")
    return moved.content + Flow(ZERO).close(moved.section, last=last)


def _word_sections(parts: Sequence[t.Section | OwnPage]) -> list[list[t.Section] | OwnPage]:
    """A section that looks like the later pages of the one before needs only a page break."""
    groups: list[list[t.Section] | OwnPage] = []
    for part in parts:
        group = groups[-1] if groups else None
        if isinstance(part, OwnPage):
            groups.append(part)
        elif isinstance(group, list) and look_alike(group[0].later_pages, part.first_page, part.later_pages):
            group.append(part)
        else:
            groups.append([part])
    return groups
