"""Carries the styles of an own page over under new names, so that neither document changes the other."""

from copy import deepcopy

from notegen.writers.docx.ooxml.elements import (
    VALUE,
    Element,
    first_child,
    markup_of,
    name,
    parse,
    remove,
    select,
    setting,
)
from notegen.writers.docx.ooxml.markup import Xml, root, value

_SIZE = '<w:sz w:val="20"/><w:szCs w:val="20"/>'
_FONT = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>'
_DEEPEST_CHAIN = 30


class ForeignStyles:
    """Word applies the document's defaults, then the table's style, then the paragraph's.

    The defaults are now the note's, so the page's own become the root of a chain of paragraph styles, and a
    paragraph in a table gets a chain of its own with the table's style in its due place.
    """

    def __init__(self, styles: Element, prefix: str) -> None:
        self._source = styles
        self._prefix = prefix
        self._by_id = {style.get(name("w:styleId")): style for style in select(styles, "w:style")}
        self._adopted: dict[tuple[str, str], str] = {}
        self.copies: list[Element] = []
        self._defaults = self._adopt_defaults()

    def restyle(self, story: Element) -> None:
        for paragraph in select(story, ".//w:p"):
            tables = select(paragraph, "ancestor::*[self::w:tbl or self::w:txbxContent][1][self::w:tbl]")
            base = self._defaults
            for style in self.chain(self.table_style(tables[0])) if tables else ():
                base = self._adopt(style, base, as_paragraph=True)
            own = first_child(first_child(paragraph, "w:pPr"), "w:pStyle")
            for style in self.chain(own.get(VALUE)) or self.chain(self._default("paragraph")):
                base = self._adopt(style, base)
            own.set(VALUE, base)
        for table in select(story, ".//w:tbl"):
            if style_id := self.table_style(table):
                first_child(first_child(table, "w:tblPr"), "w:tblStyle").set(VALUE, style_id)
        for reference in select(story, ".//w:rStyle | .//w:tblStyle"):
            base = ""
            for style in self.chain(reference.get(VALUE)):
                base = self._adopt(style, base)
            reference.set(VALUE, base)
        remove(story, ".//w:rStyle[@w:val = ''] | .//w:tblStyle[@w:val = ''] | .//w:outlineLvl")

    def table_style(self, table: Element) -> str | None:
        return setting(table, "w:tblPr/w:tblStyle") or self._default("table")

    def chain(self, style_id: str | None) -> list[Element]:
        """A style after all that it is based on."""
        styles: list[Element] = []
        while style_id and style_id in self._by_id and len(styles) < _DEEPEST_CHAIN:
            styles.insert(0, self._by_id[style_id])
            style_id = setting(styles[0], "w:basedOn")
        return styles

    def _default(self, kind: str) -> str | None:
        return setting(
            self._source, f"w:style[@w:type = '{kind}'][@w:default = '1' or @w:default = 'true']", "w:styleId"
        )

    def _new_style(self, kind: str, title: str, base: str, content: Xml) -> str:
        identifier = f"{self._prefix}Style{len(self.copies)}"
        heading = value("w:name", f"{self._prefix} {len(self.copies)} {title}"[:200]) + value(
            "w:basedOn", base or None
        )
        attributes = f'w:type="{kind}" w:customStyle="1" w:styleId="{identifier}"'
        style = f"<w:style {attributes}>{heading}{content}</w:style>"
        self.copies.append(parse(root("w:styles", style).encode())[0])
        return identifier

    def _adopt_defaults(self) -> str:
        """Over what Word assumes of a file that has no defaults, since the note's would show through."""
        assumed = self._new_style("paragraph", "Base", "", f"<w:rPr>{_FONT}{_SIZE}</w:rPr>")
        paths = ("w:docDefaults/w:pPrDefault/w:pPr", "w:docDefaults/w:rPrDefault/w:rPr")
        content = "".join(markup_of(found) for path in paths for found in select(self._source, path))
        return self._new_style("paragraph", "Defaults", assumed, content)

    def _adopt(self, style: Element, base: str, *, as_paragraph: bool = False) -> str:
        key = (style.get(name("w:styleId"), ""), base)
        if key not in self._adopted:
            declared = style.get(name("w:type"))
            kind = declared if declared in ("character", "table") and not as_paragraph else "paragraph"
            path = "w:pPr | w:rPr" + (
                " | w:tblPr | w:trPr | w:tcPr | w:tblStylePr" if kind == "table" else ""
            )
            style = deepcopy(style)
            remove(style, ".//w:outlineLvl")
            content = "".join(map(markup_of, select(style, path)))
            self._adopted[key] = self._new_style(kind, setting(style, "w:name") or "", base, content)
        return self._adopted[key]
