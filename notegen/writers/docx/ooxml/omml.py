"""The math tree as Office Math.

LibreOffice parses the text of every ordinary run again, as StarMath, and prints a red ¿ where that fails.
So whatever it could misread goes into a literal (`m:nor`) run, and a zero-width space, which Word does not
show, stands in for a missing operand.
"""

import re
from typing import assert_never

from notegen.document import math as m
from notegen.writers.docx.ooxml.markup import Xml, escape, wrap
from notegen.writers.docx.ooxml.text import RunFormat

_NOTHING = "\u200b"
_GAPS = {"thin": "\u2009", "word": "\u00a0", "wide": "\u2003"}
_ACCENTS = {"hat": "\u0302", "tilde": "\u0303", "dot": "\u0307", "ddot": "\u0308", "vec": "\u20d7"}
_BARS = {"bar": "top", "underline": "bot"}
_SUMS = "∑∏∐"
_INTEGRALS = "∫∬∭∮∯∰"
_MARKUP_SIGNS = re.compile(r"""[*|#&^_~%\\"'`{}()\[\]?@$]""")
_DIGITS = re.compile(r"\d[\d.,]*")
# StarMath's keywords have three Latin letters or more, but for these.
_KEYWORD = re.compile(r"[a-z]{3}|^(?:in|to|or|ln|le|ge|lt|gt|ni|re|im|wp|it)$|\W|_", re.IGNORECASE)


def _plain(text: str, style: str = "") -> Xml:
    properties = f'<m:rPr><m:sty m:val="{style}"/></m:rPr>' if style else ""
    return f"<m:r>{properties}<m:t>{escape(text)}</m:t></m:r>"


_NO_OPERAND = f'<m:r><m:t xml:space="preserve">{_NOTHING}</m:t></m:r>'


def _setting(name: str, setting: str) -> Xml:
    return f'<m:{name} m:val="{escape(setting)}"/>'


def _is_spaced(node: m.MathNode | None) -> bool:
    return isinstance(node, m.Operator) and node.role in ("binary", "relation")


def _flat(node: m.MathNode) -> list[m.MathNode]:
    return [leaf for item in node.items for leaf in _flat(item)] if isinstance(node, m.Row) else [node]


def _literal_text(node: m.MathNode, last: bool) -> str | None:
    """The text of a node that is set upright in the body font; None for any other."""
    match node:
        case m.Words():
            return node.text
        case m.Gap():
            return _GAPS[node.size]
        case m.Operator(role="punctuation"):
            return node.text if last else node.text + _GAPS["thin"]
        case m.Operator() if node.role == "plain" or _MARKUP_SIGNS.search(node.text):
            return f"\u2005{node.text}\u2005" if _is_spaced(node) else node.text
    return None


class MathWriter:
    """Writes formulas whose upright words are in `font`."""

    def __init__(self, font: str) -> None:
        self._faces = {
            (bold, italic): RunFormat(font=font, bold=bold or None, italic=italic, proofing=False).xml
            for bold in (False, True)
            for italic in (False, True)
        }

    def inline(self, node: m.MathNode, in_capitals: bool = False) -> Xml:
        """`in_capitals`: the paragraph prints capitals, which must not turn `d` into `D`."""
        content = self._row(node)
        if in_capitals:
            as_typed = '<w:caps w:val="0"/>'
            content = content.replace("<w:noProof/>", f"{as_typed}<w:noProof/>")
            content = content.replace("<m:t>", f"<w:rPr>{as_typed}</w:rPr><m:t>")
        return f"<m:oMath>{content}</m:oMath>"

    def display(self, node: m.MathNode) -> Xml:
        centred = wrap("m:oMathParaPr", _setting("jc", "center"))
        return f"<m:oMathPara>{centred}{self.inline(node)}</m:oMathPara>"

    def _literal(self, text: str, bold: bool = False, italic: bool = False) -> Xml:
        if len(pieces := re.split("([{}])", text)) > 1:
            # In literal text LibreOffice prints a backslash before a brace.
            return "".join(
                _plain(piece) if piece in "{}" else self._literal(piece, bold, italic)
                for piece in pieces
                if piece
            )
        # LibreOffice puts the text between ASCII quotes, so it can hold none and cannot end in a backslash.
        text = text.replace('"', "″") + (_NOTHING if text.endswith("\\") else "")
        face = self._faces[bold, italic]
        return f'<m:r><m:rPr><m:nor/></m:rPr>{face}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'

    def _row(self, node: m.MathNode) -> Xml:
        items = _flat(node)
        pieces: list[Xml] = []
        words = ""
        for index, item in enumerate(items):
            following = items[index + 1] if index + 1 < len(items) else None
            if (text := _literal_text(item, last=following is None)) is not None:
                # A gap shares its neighbour's run: LibreOffice would add a space of its own between two.
                if words.strip() and not isinstance(item, m.Gap):
                    pieces.append(self._literal(words))
                    words = ""
                words += text
                continue
            if words:
                pieces.append(self._literal(words))
                words = ""
            if _is_spaced(item) and not pieces:
                pieces.append(_NO_OPERAND)
            pieces.append(self._node(item))
            if isinstance(item, m.Operator) and (following is None or _is_spaced(following)):
                pieces.append(_NO_OPERAND)
        if words:
            pieces.append(self._literal(words))
        return "".join(pieces) or _NO_OPERAND

    def _argument(self, tag: str, node: m.MathNode | None) -> Xml:
        return f"<m:{tag}/>" if node is None else f"<m:{tag}>{self._row(node)}</m:{tag}>"

    def _centred(self, tag: str, node: m.MathNode) -> Xml:
        """LibreOffice aligns a line to the left when it starts with literal text."""
        content = self._row(node)
        starts_literal = content.partition("<m:t")[0].endswith("</w:rPr>")
        return f"<m:{tag}>{_NO_OPERAND if starts_literal else ''}{content}</m:{tag}>"

    def _node(self, node: m.MathNode) -> Xml:
        match node:
            case m.Identifier():
                return self._identifier(node)
            case m.Number():
                return _plain(node.text) if _DIGITS.fullmatch(node.text) else self._literal(node.text)
            case m.Operator():
                return _plain(node.text)
            case m.Words() | m.Gap() | m.Row():
                return self._row(node)
            case m.Fraction():
                return wrap(
                    "m:f", self._centred("num", node.numerator) + self._centred("den", node.denominator)
                )
            case m.Radical():
                hidden = wrap("m:radPr", _setting("degHide", "1")) if node.degree is None else ""
                return wrap(
                    "m:rad", hidden + self._argument("deg", node.degree) + self._argument("e", node.body)
                )
            case m.Scripts():
                return self._scripts(node)
            case m.Fenced():
                brackets = _setting("begChr", node.opening) + _setting("endChr", node.closing)
                return wrap("m:d", wrap("m:dPr", brackets) + self._argument("e", node.body))
            case m.BigOperator():
                return self._big_operator(node)
            case m.Stacked():
                return self._stacked(node)
            case m.Accent():
                return self._accent(node)
            case m.Matrix():
                return self._matrix(node)
        assert_never(node)

    def _identifier(self, node: m.Identifier) -> Xml:
        text = node.text + "′" * node.primes
        if not node.italic or _KEYWORD.search(node.text):
            return self._literal(text, node.bold, node.italic)
        return _plain(text, "bi" if node.bold else "") if text else _NO_OPERAND

    def _scripts(self, node: m.Scripts) -> Xml:
        base = self._argument("e", node.base)
        sub = "" if node.sub is None else self._argument("sub", node.sub)
        sup = "" if node.sup is None else self._argument("sup", node.sup)
        if not (sub or sup):
            return self._row(node.base)
        return wrap(f"m:s{'Sub' if sub else ''}{'Sup' if sup else ''}", base + sub + sup)

    def _big_operator(self, node: m.BigOperator) -> Xml:
        if node.sign not in _SUMS + _INTEGRALS:
            # LibreOffice knows no other large operators.
            return self._stacked(m.Stacked(m.Words(node.sign), node.lower, node.upper)) + self._row(node.body)
        properties = (
            _setting("chr", node.sign)
            + _setting("limLoc", "subSup" if node.sign in _INTEGRALS else "undOvr")
            + (_setting("subHide", "1") if node.lower is None else "")
            + (_setting("supHide", "1") if node.upper is None else "")
        )
        limits = self._argument("sub", node.lower) + self._argument("sup", node.upper)
        return wrap("m:nary", wrap("m:naryPr", properties) + limits + self._argument("e", node.body))

    def _stacked(self, node: m.Stacked) -> Xml:
        content = self._row(node.base)
        for tag, limit in (("m:limLow", node.under), ("m:limUpp", node.over)):
            if limit is not None:
                content = wrap(tag, wrap("m:e", content) + self._argument("lim", limit))
        return content

    def _accent(self, node: m.Accent) -> Xml:
        base = self._argument("e", node.base)
        if node.mark in _BARS:
            return wrap("m:bar", wrap("m:barPr", _setting("pos", _BARS[node.mark])) + base)
        return wrap("m:acc", wrap("m:accPr", _setting("chr", _ACCENTS[node.mark])) + base)

    def _matrix(self, node: m.Matrix) -> Xml:
        width = max(map(len, node.rows), default=0)
        if not width:
            return _NO_OPERAND
        column = wrap("m:mcPr", _setting("count", str(width)) + _setting("mcJc", node.align))
        content = wrap("m:mPr", wrap("m:mcs", wrap("m:mc", column)))
        for cells in node.rows:
            filled = (*cells, *[m.Row(())] * (width - len(cells)))
            if node.align == "left":
                entries = [wrap("m:e", self._literal(_NOTHING) + self._row(cell)) for cell in filled]
            else:
                entries = [self._centred("e", cell) for cell in filled]
            content += wrap("m:mr", "".join(entries))
        return wrap("m:m", content)
