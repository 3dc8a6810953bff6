import pytest

from notegen.document import tree as t
from notegen.document.layout.model import Sheets
from notegen.document.sections import split_sections

BLOCKS = {
    "C": lambda: t.Heading(1, []),
    "U": lambda: t.Heading(1, [], "unnumbered"),
    "A": lambda: t.Heading(1, [], "appendix"),
    "h": lambda: t.Heading(2, []),
    "p": lambda: t.Paragraph([]),
    "t": lambda: t.Table([], [], sheet="turned"),
    "3": lambda: t.Table([], [], sheet="a3"),
    "/": t.PageBreak,
}


@pytest.mark.parametrize(
    ("letters", "expected"),
    [
        ("", []),
        ("pUpChpAp", ["element portrait 1", "element portrait 2", "chapter start 3", "appendix portrait 2"]),
        ("Cptt3p", ["chapter start 2", "insert turned 2", "insert a3 1", "continued portrait 1"]),
        ("CphhtCp", ["chapter start 2", "insert turned 3", "chapter start 2"]),
        ("CA3p", ["chapter start 1", "appendix a3 2", "continued portrait 1"]),
        ("/Cp//p/t/Cp/", ["chapter start 4", "insert turned 1", "chapter start 2"]),
    ],
)
def test_sections(letters, expected):
    sections = split_sections(
        [BLOCKS[letter]() for letter in letters], Sheets("start", "portrait", "turned", "a3")
    )
    assert [f"{each.role} {each.first_page} {len(each.blocks)}" for each in sections] == expected
    assert all(each.later_pages != "start" for each in sections)
