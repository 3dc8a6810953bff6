"""A document as one Typst file, with the images and fonts that it needs."""

from notegen.document import tree as t
from notegen.document.fonts import FontFamily, fallback_fonts, math_font, mono_font, text_font
from notegen.document.page import CELL_INSET, SINGLE_LINE, TextStyle
from notegen.document.traversal import document_blocks
from notegen.writers.jinja import environment
from notegen.writers.typst.blocks import BlockWriter, image_file
from notegen.writers.typst.engine import TypstSource
from notegen.writers.typst.flow import Flow
from notegen.writers.typst.inlines import InlineWriter, anchors_of
from notegen.writers.typst.sheets import furniture, section_call
from notegen.writers.typst.syntax import Code, array, flag, length, record, string


def typst_source(document: t.Document) -> TypstSource:
    text, mono, math, spare = text_font(document.font), mono_font(), math_font(), fallback_fonts()
    inlines = InlineWriter(document.styles, anchors_of(document))
    pages = {
        page.name: page for section in document.sections for page in (section.first_page, section.later_pages)
    }
    sections = [
        _section(section, number, document.language, inlines)
        for number, section in enumerate(document.sections)
    ]
    template = environment("typst").get_template("note.typ.j2")
    markup = template.render(
        title=string(document.title),
        author=string(document.author) if document.author else "()",
        language=string(document.language),
        text_fonts=_names(text, *spare, math),
        mono_fonts=_names(mono, text, *spare, math),
        math_fonts=_names(math, text, *spare),
        single_line=SINGLE_LINE,
        table_rule=length(t.TABLE_RULE),
        cell_inset=length(CELL_INSET),
        footnote_suffix=string(document.footnote_suffix),
        styles=[(string(name), _style(style)) for name, style in document.styles.items()],
        furniture=[(string(name), furniture(page)) for name, page in pages.items()],
        sections=sections,
        definitions=inlines.math.definitions,
    )
    images = (block.image for block in document_blocks(document) if isinstance(block, t.Figure))
    return TypstSource(
        markup, (text, mono, math, *spare), {image_file(image): image.data for image in images}
    )


def _names(*families: FontFamily) -> Code:
    return array(dict.fromkeys(string(family.name) for family in families))


def _style(style: TextStyle) -> Code:
    return record(
        size=length(style.size),
        pitch=length(style.pitch),
        align=string(style.align),
        bold=flag(style.bold),
        italic=flag(style.italic),
        monospace=flag(style.monospace),
        first=length(style.first_indent),
        left=length(style.left_indent),
        right=length(style.right_indent),
        keep=flag(style.keep_with_next),
    )


def _section(section: t.Section, number: int, language: str, inlines: InlineWriter) -> Code:
    flow = Flow()
    BlockWriter(flow, inlines, section.later_pages.text.height).write(section.blocks)
    return section_call(section, number, language, flow.close())
