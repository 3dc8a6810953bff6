from notegen.diagnostics import Report, Span
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.fonts import advances, stix_general
from notegen.document.typeset import check_glyphs
from notegen.document.typeset.glyphs import _UNCOMMON
from tests.support.layouts import sample_pages
from tests.support.specimen import LAYOUT, PLACE, SHEETS, table


def checked(*blocks, title="Вал", page=SHEETS.portrait):
    document = t.Document(title, "", "uk", LAYOUT.font, LAYOUT.styles, [t.Section(page, page, list(blocks))])
    report = Report()
    check_glyphs(document, report)
    return document, report.diagnostics


def test_characters_taken_for_granted_are_in_a_bundled_font():
    common = {chr(code) for code in range(0x20, 0x3000) if not _UNCOMMON.match(chr(code))}
    assert common - set(advances(stix_general().files.regular)) <= {"\u200b", "\u00ad"}


def test_engineering_signs_pass():
    assert checked(t.Paragraph([t.Text("ґєії ⌀20 ∠ ‰ м³ ℃ ✓\u202f\u2060")]))[1] == []


def test_a_missing_character_is_named_once_at_its_column():
    span = Span.of_text("chapter.md", "Вал 軸 軸")
    (warning,) = checked(t.Paragraph([t.Styled("bold", [t.Text(span.text, span)])]))[1]
    assert str(warning.span) == "chapter.md:1:5"
    assert "U+8EF8 CJK UNIFIED IDEOGRAPH-8EF8" in warning.headline()


def test_formulas_cells_and_title_blocks_are_checked():
    equation = t.Equation([m.row(m.Fraction(m.Number("1"), m.Words("一")))], span=PLACE)
    warnings = checked(equation, table(["二"]), page=sample_pages(designation="三")["portrait"])[1]
    places = {warning.message.parameters["character"]: warning.span for warning in warnings}
    assert places == {"一": PLACE, "二": PLACE, "三": None}


def test_control_characters_become_spaces_everywhere():
    blocks = t.Paragraph([t.Text("a\x0bb")]), t.Listing(["a\x00b"]), t.Equation([m.row(m.Words("a\ufffeb"))])
    document, warnings = checked(*blocks, title="a\x1bb")
    paragraph, listing, equation = document.sections[0].blocks
    assert {document.title, paragraph.content[0].text, *listing.lines, equation.lines[0].items[0].text} == {
        "a b"
    }
    assert [warning.code for warning in warnings] == ["typeset.control-character"] * 4
