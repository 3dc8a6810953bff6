"""Reads the displayed equations of a DOCX back into the math tree. It shares no code with the writer.

Office Math does not record a sign's role, so the role is told from the sign and from what precedes it.
A unit that is only a sign, such as `°` or `%`, comes back as a `plain` operator.
"""

import re
import zipfile

from lxml import etree

from notegen.document import math as m

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"

INVISIBLE = "\u200b"
GAPS = {"\u2009": "thin", "\u00a0": "word", "\u2003": "wide"}
RELATIONS = "=≠<>≤≥≈≡∼∝∈∉⊂⊃→←⇒⇔≪≫"
ACCENTS = {"\u0302": "hat", "\u0303": "tilde", "\u0307": "dot", "\u0308": "ddot", "\u20d7": "vec"}


def read_equations(docx_path):
    """Each displayed equation as the list of its lines."""
    with zipfile.ZipFile(docx_path) as archive:
        document = etree.fromstring(archive.read("word/document.xml"))
    equations = []
    for display in document.iter(f"{M}oMathPara"):
        style = display.getparent().find(f"{W}pPr/{W}pStyle").get(f"{W}val")
        if not style.endswith("Continued"):
            equations.append([])
        equations[-1].append(read_row(display.find(f"{M}oMath")))
    return equations


def read_row(parent):
    items, after_operand = [], False
    for child in parent:
        if child.tag == f"{M}r":
            text = "".join(child.itertext(f"{M}t"))
            items += _run(child, text.replace(INVISIBLE, ""), after_operand)
            last = items[-1] if items else None
            after_operand = text == INVISIBLE or not isinstance(last, m.Operator) or last.role == "plain"
        else:
            items.append(_construct(child))
            after_operand = True
    return m.Row(tuple(items))


def _run(run, text, after_operand):
    if not text:
        return []
    name = text.rstrip("′")
    if run.find(f"{M}rPr/{M}nor") is not None:
        italic, bold = _is_on(run, "i"), _is_on(run, "b")
        if italic or bold or (name != text and name.isalpha()):
            return [m.Identifier(name, italic, len(text) - len(name), bold)]
        return _upright(text)
    if text[0].isdigit():
        return [m.Number(text)]
    if name.isalpha():
        return [m.Identifier(name, True, len(text) - len(name), _setting(run, "sty", "i") == "bi")]
    if text in RELATIONS:
        return [m.Operator(text, "relation")]
    return [m.Operator(text, "binary" if after_operand else "prefix")]


def _upright(text):
    if re.fullmatch(r"\d+([\u00a0\u2009\u202f]\d{3})+([.,]\d+)?", text):
        return [m.Number(text)]
    if text in GAPS:
        return [m.Gap(GAPS[text])]
    if text[0] in GAPS:
        return [m.Gap(GAPS[text[0]]), *_upright(text[1:])]
    if re.fullmatch(r"[,;:.]\u2009?", text):
        return [m.Operator(text[0], "punctuation")]
    if text[-1] in GAPS:
        return [*_upright(text[:-1]), m.Gap(GAPS[text[-1]])]
    if len(text) == 1 and not text.isalnum():
        return [m.Operator(text, "plain")]
    if re.fullmatch("\u2005.\u2005", text):
        return [m.Operator(text[1])]
    return [m.Words(text)]


def _is_on(run, tag):
    found = run.find(f"{W}rPr/{W}{tag}")
    return found is not None and found.get(f"{W}val") != "0"


def _setting(element, name, default):
    found = element.find(f"{M}{etree.QName(element).localname}Pr//{M}{name}")
    return default if found is None else found.get(f"{M}val")


def _content(element):
    """An argument: a lone node stands for itself, and an empty or missing one is None."""
    if element is None or not len(element):
        return None
    row = read_row(element)
    return row.items[0] if len(row.items) == 1 else row


def _construct(element):
    def part(name):
        return _content(element.find(f"{M}{name}"))

    match etree.QName(element).localname:
        case "f":
            return m.Fraction(part("num"), part("den"))
        case "rad":
            return m.Radical(part("e"), part("deg"))
        case "sSub" | "sSup" | "sSubSup":
            return m.Scripts(part("e"), part("sub"), part("sup"))
        case "d":
            return m.Fenced(part("e"), _setting(element, "begChr", "("), _setting(element, "endChr", ")"))
        case "nary":
            return m.BigOperator(_setting(element, "chr", "∫"), part("e"), part("sub"), part("sup"))
        case "limLow":
            return m.Stacked(part("e"), under=part("lim"))
        case "limUpp":
            base = part("e")
            if isinstance(base, m.Stacked) and base.over is None:
                return m.Stacked(base.base, base.under, part("lim"))
            return m.Stacked(base, over=part("lim"))
        case "bar":
            return m.Accent(part("e"), "bar" if _setting(element, "pos", "bot") == "top" else "underline")
        case "acc":
            return m.Accent(part("e"), ACCENTS[_setting(element, "chr", "\u0302")])
        case "m":
            rows = tuple(tuple(map(_content, row)) for row in element.findall(f"{M}mr"))
            return m.Matrix(rows, _setting(element, "mcJc", "center"))
    raise ValueError(f"unknown Office Math element {element.tag}")
