"""What the text refers to: styles, numbering, footnotes, section properties and settings."""

from collections.abc import Sequence
from typing import NamedTuple

from notegen.document.length import ZERO, Length
from notegen.document.page import Box
from notegen.writers.docx.ooxml.grid import all_borders, cell_margins
from notegen.writers.docx.ooxml.markup import Xml, escape, value, wrap
from notegen.writers.docx.ooxml.text import INHERITED, ParagraphFormat, RunFormat, paragraph

NORMAL = "Normal"
RULED_TABLE = "TableGrid"
FOOTNOTE_MARK = "FootnoteReference"

_MATH_FONT = "Cambria Math"
_FOOTNOTE_RULES = '<w:numRestart w:val="eachPage"/>'
_SEPARATORS = {-1: "separator", 0: "continuationSeparator"}


def _style(kind: str, identifier: str, name: str, content: Xml, flags: str = "") -> Xml:
    return (
        f'<w:style w:type="{kind}"{flags} w:styleId="{identifier}">{value("w:name", name)}{content}</w:style>'
    )


def paragraph_style(
    identifier: str,
    name: str,
    form: ParagraphFormat,
    letters: RunFormat = INHERITED,
    *,
    built_in: bool,
    base: str = NORMAL,
    following: str | None = None,
) -> Xml:
    content = f"{value('w:basedOn', base)}{value('w:next', following)}<w:qFormat/>{form.xml}{letters.xml}"
    return _style("paragraph", identifier, name, content, "" if built_in else ' w:customStyle="1"')


def basic_styles(letters: RunFormat, table_rule: Length) -> Xml:
    """The defaults, and the styles that every Word document has."""
    default = ' w:default="1"'
    plain_table = wrap("w:tblPr", cell_margins(Length.from_pt(5.4), ZERO))
    ruled_table = value("w:basedOn", "TableNormal") + wrap("w:tblPr", all_borders(table_rule))
    return (
        f"<w:docDefaults><w:rPrDefault>{letters.xml}</w:rPrDefault><w:pPrDefault/></w:docDefaults>"
        + _style("paragraph", NORMAL, NORMAL, "<w:qFormat/><w:pPr><w:widowControl/></w:pPr>", default)
        + _style("character", "DefaultParagraphFont", "Default Paragraph Font", "<w:semiHidden/>", default)
        + _style("character", FOOTNOTE_MARK, "footnote reference", RunFormat(position="superscript").xml)
        + _style("table", "TableNormal", "Normal Table", f"<w:semiHidden/>{plain_table}", default)
        + _style("table", RULED_TABLE, "Table Grid", ruled_table)
    )


class Level(NamedTuple):
    """A level of a list. In `text`, `%1` to `%9` stand for the counters."""

    text: str
    kind: str = "decimal"
    start: int = 1
    style: str | None = None


def list_definition(number: int, levels: Sequence[Level]) -> Xml:
    content = value("w:multiLevelType", "multilevel" if len(levels) > 1 else "singleLevel")
    for depth, level in enumerate(levels):
        content += (
            f'<w:lvl w:ilvl="{depth}">{value("w:start", level.start)}{value("w:numFmt", level.kind)}'
            f"{value('w:pStyle', level.style)}{value('w:suff', 'space' if level.text else 'nothing')}"
            f"{value('w:lvlText', level.text)}{value('w:lvlJc', 'left')}</w:lvl>"
        )
    return f'<w:abstractNum w:abstractNumId="{number}">{content}</w:abstractNum>'


def list_instance(number: int) -> Xml:
    return f'<w:num w:numId="{number}">{value("w:abstractNumId", number)}</w:num>'


def footnote(number: int, content: Xml) -> Xml:
    return f'<w:footnote w:id="{number}">{content}</w:footnote>'


def footnote_separators() -> Xml:
    return "".join(
        f'<w:footnote w:type="{kind}" w:id="{number}">'
        f"{paragraph(f'<w:r><w:{kind}/></w:r>', ParagraphFormat())}</w:footnote>"
        for number, kind in _SEPARATORS.items()
    )


class Margins(NamedTuple):
    """The relationships of a header and a footer."""

    header: str
    footer: str


def section(
    size: tuple[Length, Length], text: Box, distances: tuple[Length, Length], first: Margins, later: Margins
) -> Xml:
    """`distances` are those of the header and the footer from the sheet's edge."""
    width, height = size
    references = "".join(
        f'<w:headerReference w:type="{kind}" r:id="{margins.header}"/>'
        f'<w:footerReference w:type="{kind}" r:id="{margins.footer}"/>'
        for kind, margins in ([("default", later)] + ([("first", first)] if first != later else []))
    )
    orientation = ' w:orient="landscape"' if width > height else ""
    return (
        f"<w:sectPr>{references}<w:footnotePr>{_FOOTNOTE_RULES}</w:footnotePr>{value('w:type', 'nextPage')}"
        f'<w:pgSz w:w="{width.twips}" w:h="{height.twips}"{orientation}/>'
        f'<w:pgMar w:top="{text.y.twips}" w:right="{(width - text.right).twips}"'
        f' w:bottom="{(height - text.bottom).twips}" w:left="{text.x.twips}"'
        f' w:header="{distances[0].twips}" w:footer="{distances[1].twips}" w:gutter="0"/>'
        f"{'<w:titlePg/>' if first != later else ''}</w:sectPr>"
    )


def font_table(fonts: Sequence[str]) -> Xml:
    return "".join(f'<w:font w:name="{escape(font)}"/>' for font in dict.fromkeys([*fonts, _MATH_FONT]))


def settings(locale: str, tab_stop: int) -> Xml:
    separators = "".join(f'<w:footnote w:id="{number}"/>' for number in _SEPARATORS)
    return (
        f"{value('w:defaultTabStop', tab_stop or None)}"
        f"<w:footnotePr>{_FOOTNOTE_RULES}{separators}</w:footnotePr>"
        # Without the first, Word stretches a justified line that ends in a line break.
        '<w:compat><w:doNotExpandShiftReturn/><w:compatSetting w:name="compatibilityMode"'
        ' w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
        f'<m:mathPr><m:mathFont m:val="{_MATH_FONT}"/><m:brkBin m:val="repeat"/><m:dispDef/>'
        '<m:defJc m:val="center"/></m:mathPr>'
        f'<w:themeFontLang w:val="{escape(locale)}"/>'
    )
