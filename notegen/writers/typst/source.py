"""A document as one Typst file, with the images and fonts that it needs."""

from notegen.document import tree as t
from notegen.document.fonts import FontFamily, fallback_fonts, math_font, mono_font, text_font
from notegen.document.page import CELL_INSET, SINGLE_LINE, TextStyle
from notegen.document.traversal import document_blocks
from notegen.resources import TEMPLATES
from notegen.writers.typst.blocks import BlockWriter, image_file
from notegen.writers.typst.engine import TypstSource
from notegen.writers.typst.flow import Flow
from notegen.writers.typst.inlines import InlineWriter, anchors_of
from notegen.writers.typst.sheets import furniture, section_call
from notegen.writers.typst.syntax import Code, array, call, dictionary, flag, length, record, string

_TEMPLATES = ("text", "math", "tables", "sheets")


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
    settings = {
        "text-fonts": _names(text, *spare, math),
        "mono-fonts": _names(mono, text, *spare, math),
        "math-fonts": _names(math, text, *spare),
        "single-line": f"{SINGLE_LINE}em",
        "table-rule": length(t.TABLE_RULE),
        "cell-inset": length(CELL_INSET),
        "footnote-suffix": string(document.footnote_suffix),
        "styles": dictionary({name: _style(style) for name, style in document.styles.items()}),
    }
    author = string(document.author) if document.author else "()"
    lines = [
        "#set " + call("document", title=string(document.title), author=author, date="none"),
        "#set " + call("text", lang=string(document.language)),
        *(f"#let {name} = {code}" for name, code in settings.items()),
        *((TEMPLATES / "typst" / f"{name}.typ").read_text(encoding="utf-8") for name in _TEMPLATES),
        *(f"#let {name} = {code}" for code, name in inlines.math.definitions.items()),
        "#let furniture = " + dictionary({name: furniture(page) for name, page in pages.items()}),
        *(f"\n#{section}" for section in sections),
    ]
    images = (block.image for block in document_blocks(document) if isinstance(block, t.Figure))
    return TypstSource(
        "\n".join(lines), (text, mono, math, *spare), {image_file(image): image.data for image in images}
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
