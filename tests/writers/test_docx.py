import io
import re
import time
import zipfile

import docx
import pytest
from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.length import Length
from notegen.writers.docx import draft_docx, write_docx
from tests.support import sample_math
from tests.support.office import (
    W,
    dangling_references,
    fields_of,
    made_up_pagination,
    note_of,
    parts_of,
    saved,
    schema_findings,
    text_of,
)
from tests.support.sample_document import HOSTILE, cell, paragraph, sample_document


def written(document):
    return write_docx(document, made_up_pagination(document))


def body_of(*blocks):
    return parts_of(written(note_of(list(blocks))))["document"][0]


def attribute(element, path, name="val"):
    found = element.find("/".join(W + step for step in path.split("/")))
    return None if found is None else found.get(W + name, "")


@pytest.fixture(scope="module", params=["eskd", "dstu3008", "dissertation"])
def sample(request, tmp_path_factory):
    document = sample_document(request.param, side_columns=request.param == "eskd")
    path = saved(document, tmp_path_factory.mktemp(request.param))
    return document, path, parts_of(path.read_bytes())


def test_the_schema_validator_finds_nothing(sample):
    assert schema_findings(sample[1]) == []


def test_fields_are_closed_and_every_reference_has_its_bookmark(sample):
    _, path, parts = sample
    assert not dangling_references(path.read_bytes())
    marks = list(parts["document"].iter(f"{W}bookmarkStart"))
    assert (
        len({mark.get(f"{W}id") for mark in marks})
        == len({mark.get(f"{W}name") for mark in marks})
        == len(marks)
    )
    assert all(re.fullmatch(r"\w{1,40}", mark.get(f"{W}name")) for mark in marks)


def test_numbers_are_fields_with_true_cached_values(sample):
    fields = fields_of(sample[2]["document"])
    formulas = [
        (field.code.partition("ARABIC ")[2], field.cached) for field in fields if "SEQ Формула" in field.code
    ]
    assert formulas == [(r"\r 1", "1"), *((r"\s 1", str(number)) for number in range(2, 7)), (r"\r 1", "1")]
    cached = {field.code: field.cached for field in fields}
    assert cached[r"REF _equation_shaft_1 \h"] == cached[r"REF _diameter \r \h"] == "1.1"
    assert cached[r"REF _source_2 \r \h"] == "2"
    assert cached[r"REF _appendix_y \h"] == "И"
    assert cached["NUMPAGES"] == "99"


def test_the_contents_are_filled_in_and_raise_no_prompt(sample):
    document, path, parts = sample
    pages = made_up_pagination(document).pages
    entries = document.sections[1].blocks[1].entries
    lines = [
        text_of(line) for line in parts["document"].iter(f"{W}p") if "Toc" in attribute(line, "pPr/pStyle")
    ]
    assert lines == [
        f"{''.join(piece.text for piece in entry.content)}\t{pages[entry.anchor]}" for entry in entries
    ]
    with zipfile.ZipFile(path) as archive:
        assert not re.search(
            b"updateFields|w:dirty", archive.read("word/settings.xml") + archive.read("word/document.xml")
        )


def test_word_would_collect_the_same_entries(sample):
    """Paragraphs of outline levels 1 to 3, and TC fields. List numbers are checked in the render."""
    document, _, parts = sample
    levels = {style.get(f"{W}styleId"): attribute(style, "pPr/outlineLvl") for style in parts["styles"]}
    collected = []
    for line in parts["document"][0].findall(f"{W}p"):
        if (level := levels[attribute(line, "pPr/pStyle")]) in ("0", "1", "2"):
            collected.append((int(level) + 1, text_of(line).replace("\n", " ")))
        codes = "".join(code.text for code in line.iter(f"{W}instrText"))
        collected += [(int(level), text) for text, level in re.findall(r'TC "(.*)" \\l (\d)', codes)]
    entries = document.sections[1].blocks[1].entries
    assert [level for level, _ in collected] == [entry.level for entry in entries]
    for (_, text), entry in zip(collected, entries, strict=True):
        assert re.fullmatch(rf"([\dА.]+ )?{re.escape(text)}", "".join(piece.text for piece in entry.content))


def test_styles_have_words_names_and_the_layouts_values(sample):
    styles = docx.Document(str(sample[1])).styles
    body = styles["Body Text"]
    assert (body.font.size.pt, body.paragraph_format.line_spacing) == (14, 1.5)
    assert all(
        styles[name].builtin for name in ("Heading 1", "Heading 4", "toc 1", "Caption", "footnote text")
    )
    assert attribute(sample[2]["styles"], "docDefaults/rPrDefault/rPr/lang") == "uk-UA"


def test_there_is_no_empty_paragraph_of_text(sample):
    for line in sample[2]["document"][0].findall(f"{W}p"):
        assert len(line) > 1 or attribute(line, "pPr/pStyle") in ("NoteSpacer", "NoteCode")


def test_sections_that_look_alike_share_a_word_section(sample):
    # The title; the contents and the chapters; a turned sheet; an A3 sheet; the rest.
    assert len(list(sample[2]["document"].iter(f"{W}sectPr"))) == 5


def test_footnotes_are_real(sample):
    parts = sample[2]
    notes = {note.get(f"{W}id"): text_of(note) for note in parts["footnotes"]}
    marks = [mark.get(f"{W}id") for mark in parts["document"].iter(f"{W}footnoteReference")]
    assert [notes[mark][:8] for mark in marks] == [") Перша ", ") Друга ", ") Виноск"]


def test_the_same_input_gives_the_same_bytes(sample, monkeypatch):
    document, path, _ = sample
    monkeypatch.setattr(time, "time", lambda: 2e9)
    draft = draft_docx(document)
    draft.finish(replace(made_up_pagination(document), total=7))
    assert draft.finish(made_up_pagination(document)) == path.read_bytes()


def test_hostile_text_stays_text():
    text = f'{HOSTILE} "]]></w:t>'
    table = t.Table([], [[cell(text)]], widths=[Length.from_mm(100)])
    note = replace(note_of([paragraph(text, "\x00sec\x00\x0b"), table]), title=text + "\x00" * 300)
    result = docx.Document(io.BytesIO(written(note)))
    assert result.paragraphs[0].text == f"{text}\ufffdsec\ufffd\ufffd"
    assert result.tables[0].cell(0, 0).text == text
    assert result.core_properties.title.startswith(text)


def test_a_section_in_another_language_is_proofed_in_it():
    note = note_of([paragraph("Title page")])
    note.sections[0].language = "en"
    assert attribute(parts_of(written(note))["document"], "body/p/r/rPr/lang") == "en-GB"


def test_merges_borders_and_the_repeated_head():
    head = [[cell("a", rows=2), cell("b", columns=2)], [cell("c"), cell("d", borders=frozenset(["bottom"]))]]
    table = body_of(t.Table(head, [[cell("1"), cell("2"), cell("3")]], widths=[Length.from_mm(30)] * 3))[0]
    rows = table.findall(f"{W}tr")
    assert [attribute(row, "trPr/tblHeader") for row in rows] == ["", "", None]
    cells = [row.findall(f"{W}tc") for row in rows]
    assert [attribute(cells[row][0], "tcPr/vMerge") for row in range(3)] == ["restart", "continue", None]
    assert attribute(cells[0][1], "tcPr/gridSpan") == "2"
    assert [line.tag for line in cells[1][2].find(f"{W}tcPr/{W}tcBorders")] == [f"{W}bottom"]


def test_two_tables_never_touch():
    table = t.Table([], [[cell("1")]], widths=[Length.from_mm(30)])
    formula = t.Equation([sample_math.FORMULA], number=t.Numbering(1))
    tags = [child.tag.removeprefix(W) for child in body_of(table, table, formula, table)]
    assert tags == ["tbl", "p"] * 4 + ["sectPr"]


def test_a_heading_that_word_would_count_otherwise_has_its_number_typed():
    heading = t.Heading(2, [t.Text("Назва")], number="3.7", style="heading-2", anchor="odd")
    line = body_of(heading)[0]
    assert (text_of(line), attribute(line, "pPr/numPr/numId")) == ("3.7 Назва", "0")


def test_thousands_of_equations_and_rows_take_seconds():
    formulas = [
        t.Equation([sample_math.SUBSTITUTION], number=t.Numbering(k), anchor=f"eq-{k}")
        for k in range(1, 3001)
    ]
    rows = [[cell(str(k)), cell("2,5"), cell("3")] for k in range(10_000)]
    note = note_of([*formulas, t.Table([], rows, widths=[Length.from_mm(30)] * 3)])
    start = time.process_time()
    data = written(note)
    assert time.process_time() - start < 8
    assert len(list(parts_of(data)["document"].iter(f"{W}tr"))) == 13_000
