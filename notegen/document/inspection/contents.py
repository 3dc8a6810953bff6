"""Rules on headings, captions, formulas, lists and tables."""

import re
from collections.abc import Iterator
from itertools import pairwise

from notegen.calc.scope import Binding
from notegen.calc.values import Quantity
from notegen.diagnostics import Span
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.inspection.subject import OBJECT, Finding, Subject, plain, starts_lower
from notegen.messages import Message

# A unit or a word cut short keeps its dot: «маса, т.», «к.с.», «шт.»
_ABBREVIATION = re.compile(r"(?:^|[\s.,(])\w{1,3}\.$")


def titles(subject: Subject) -> Iterator[Finding]:
    for block in subject.body:
        if isinstance(block, t.Heading):
            yield from _title(plain(block.content), block.span)
        elif isinstance(block, t.Figure | t.Table):
            words = plain(block.caption.content).strip() if block.caption else ""
            yield from _title(words, block.span) if words else [(Message("inspection.no-title"), block.span)]
            # Subheads that continue a head start in lower case.
            for cell in block.head[0] if isinstance(block, t.Table) and block.head else ():
                text = " ".join(plain(paragraph.content) for paragraph in cell.paragraphs)
                is_symbol = re.match(r"\w{1,2}(?:$|[,_ ])|\w+_", text)
                yield from () if is_symbol else _title(text, block.span)


def _title(text: str, span: Span | None) -> Iterator[Finding]:
    shown = text.replace(OBJECT, "…")
    if starts_lower(text):
        yield Message("inspection.title-case", text=shown), span
    if text.rstrip().endswith(".") and not _ABBREVIATION.search(text):
        yield Message("inspection.title-dot", text=shown), span


def symbols(subject: Subject) -> Iterator[Finding]:
    for binding, formula in subject.symbols.unexplained.items():
        yield Message("inspection.unexplained", name=binding.name), binding.span or formula
    where = subject.layout.language.words["where"]
    for block in subject.body:
        if isinstance(block, t.Paragraph) and re.match(
            rf"{re.escape(where)}\s*:", plain(block.content), re.IGNORECASE
        ):
            yield Message("inspection.where-colon", word=where), block.span


def formula_marks(subject: Subject) -> Iterator[Finding]:
    for block, following in pairwise([*subject.body, None]):
        if not isinstance(block, t.Equation):
            continue
        last = block.lines[-1].items[-1] if block.lines[-1].items else None
        mark = last.text.strip()[-1:] if isinstance(last, m.Operator | m.Words) else ""
        text = plain(following.content) if isinstance(following, t.Paragraph) else ""
        if isinstance(following, t.Legend) or text.split()[:1] == [subject.layout.language.words["where"]]:
            allowed = ","
        elif starts_lower(text):
            continue  # The sentence runs on, and its grammar decides.
        else:
            allowed = ",;." if isinstance(following, t.Equation) else "."
        if not mark or mark not in allowed:
            yield Message("inspection.formula-mark", mark=allowed[0]), block.span


def one_unit(subject: Subject) -> Iterator[Finding]:
    first: dict[object, Binding] = {}
    for _, binding in subject.scope.final():
        value = binding.value
        if (
            not isinstance(value, Quantity)
            or binding.hidden
            or not binding.meaning
            or binding.kind == "input"
        ):
            continue
        earlier = first.setdefault((binding.symbol, binding.meaning.words.text, value.dimension), binding)
        if isinstance(earlier.value, Quantity) and earlier.value.unit != value.unit:
            yield (
                Message("inspection.two-units", name=binding.name, unit=value.unit, other=earlier.value.unit),
                binding.span,
            )


def lists(subject: Subject) -> Iterator[Finding]:
    for before, block in pairwise([None, *subject.body]):
        # Items numbered «1.» are sentences of their own, as conclusions are.
        if (
            isinstance(block, t.ItemList)
            and block.kind != "sources"
            and not block.items[0].marker.endswith(".")
        ):
            if not (isinstance(before, t.Paragraph) and plain(before.content).rstrip().endswith(":")):
                yield Message("inspection.list-colon"), block.span
            yield from _items(block, ".")


def _items(items: t.ItemList, closing: str) -> Iterator[Finding]:
    for item in items.items:
        mark = closing if item is items.items[-1] else ";"
        first, last = item.blocks[0], item.blocks[-1]
        text = plain(first.content).strip() if isinstance(first, t.Paragraph) else ""
        span = first.span if isinstance(first, t.Paragraph) else items.span
        if re.match(r"\w[^\W\d]", text) and text[0].isupper() and text[1].islower():
            yield Message("inspection.list-case"), span
        if isinstance(last, t.ItemList):
            yield from _items(last, mark)
        ending = plain(last.content).rstrip() if isinstance(last, t.Paragraph) else text
        needed = ":" if isinstance(last, t.ItemList) else mark
        if isinstance(last, t.Paragraph | t.ItemList) and not ending.endswith(needed):
            yield Message("inspection.list-mark", mark=needed), span


def table_cells(subject: Subject) -> Iterator[Finding]:
    framed = any(section.first_page.title_block for section in subject.document.sections)
    for table in (block for block in subject.body if isinstance(block, t.Table)):
        head, body = (
            ["".join(plain(p.content) for p in cell.paragraphs).strip() for row in rows for cell in row]
            for rows in (table.head, table.body)
        )
        if not all(body):
            yield Message("inspection.empty-cell"), table.span
        if framed and any(re.fullmatch(r"№\s*[зп]/п", text) for text in head):
            yield Message("inspection.serial-column"), table.span
