import io
import zipfile

import docx
import pdfplumber
import pytest
from docx.enum.text import WD_BREAK
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt
from msgspec.structs import replace
from PIL import Image

from notegen.diagnostics import Problem
from notegen.document import tree as t
from notegen.writers.docx import OwnPage, write_docx
from tests.support.office import (
    W,
    dangling_references,
    docx_to_pdf,
    made_up_pagination,
    note_of,
    parts_of,
    saved,
    schema_findings,
    text_of,
)
from tests.support.tools import needs

HOSTILE = "Ст3_сп 5% & <A> #1 \\input{x} @a {b} {{ 1 }}"
FIELDS = {
    "title": HOSTILE,
    "people": {"author": "Прізвище І. Б."},
    "stages": ["Ескіз", "Креслення"],
    "note": None,
}
RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def as_bytes(page):
    buffer = io.BytesIO()
    page.save(buffer)
    return buffer.getvalue()


def page_with(*lines, markup=""):
    page = docx.Document()
    for line in lines:
        page.add_paragraph(line)
    if markup:
        page.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w', 'r')}>{markup}</w:p>"))
    return page


def department_page(title="{{ title }}", author="{{ people.author }}"):
    page = docx.Document()
    section = page.sections[0]
    section.page_width, section.page_height, section.left_margin = Mm(210), Mm(297), Mm(40)
    picture = io.BytesIO()
    Image.new("RGB", (40, 20), "gray").save(picture, "PNG")
    section.header.paragraphs[0].add_run("Кафедра ").add_picture(picture, width=Mm(15))
    page.add_heading("Курсовий проєкт", 1)
    line = page.add_paragraph()
    line.add_run(title[:4]).font.size = Pt(17)
    line.add_run(title[4:]).font.size = Pt(17)
    page.add_paragraph("Етап", "List Number")
    table = page.add_table(2, 2, "Table Grid")
    table.cell(0, 0).text, table.cell(1, 1).text = "Виконав", author
    page.add_paragraph("Місто\tрік")
    return page


def short_note():
    note = note_of([t.Paragraph([t.Text("Розрахунок")])])
    title = replace(note.sections[0], role="title", blocks=[t.Paragraph([t.Text("Типовий")])])
    return replace(note, sections=[title, *note.sections])


def joined(data, role="title"):
    note = short_note()
    return write_docx(note, made_up_pagination(note), [OwnPage(role, "page.docx", data, FIELDS)])


def text_after_joining(page, role="title"):
    return text_of(parts_of(joined(as_bytes(page), role))["document"])


def refusal(data):
    with pytest.raises(Problem) as caught:
        joined(data)
    for language in ("en", "uk"):
        assert "page.docx" in caught.value.at(None).diagnostics[0].render(language)
    return caught.value


def test_the_page_replaces_the_section_of_its_role_and_values_stay_text():
    text = text_after_joining(department_page())
    assert HOSTILE in text and "Прізвище І. Б." in text
    assert "Типовий" not in text and text.endswith("Розрахунок")


def test_an_assignment_with_no_section_to_replace_follows_the_title():
    assert text_after_joining(page_with("Завдання"), "assignment") == "ТиповийЗавданняРозрахунок"


def test_loops_conditions_and_filters():
    page = page_with(
        "{%p for stage in stages %}",
        "{{ loop.index }}. {{ stage|upper }};",
        "{%p endfor %}",
        "{% if note %}є{% else %}немає{% endif %}{{ note }} {{ stages }} {{ absent|default('–') }}",
    )
    assert text_after_joining(page) == "1. ЕСКІЗ;2. КРЕСЛЕННЯ;немає Ескіз, Креслення –Розрахунок"


def test_two_joined_pages_are_valid_and_reproducible(tmp_path):
    data = as_bytes(department_page())
    pages = [OwnPage(role, "page.docx", data, FIELDS) for role in ("title", "assignment")]
    first = saved(short_note(), tmp_path, pages).read_bytes()
    path = saved(short_note(), tmp_path, pages)
    assert path.read_bytes() == first
    assert schema_findings(path) == []
    drawings = [mark.get("id") for part in parts_of(first).values() for mark in part.iter("{*}docPr")]
    assert len(drawings) == len(set(drawings)) == 3
    assert len(list(parts_of(first)["document"].iter(f"{W}sectPr"))) == 3


def test_a_page_keeps_its_own_frame_and_footnote(tmp_path):
    source = note_of([t.Paragraph([t.Text("{{ title }}"), t.Footnote([t.Text("Своя")])])])
    page = OwnPage("title", "page.docx", write_docx(source, made_up_pagination(source)), FIELDS)
    note = short_note()
    note.sections[1].blocks = [t.Paragraph([t.Footnote([t.Text("Наша")])])]
    path = saved(note, tmp_path, [page])
    parts = parts_of(path.read_bytes())
    notes = {note.get(f"{W}id"): text_of(note) for note in parts["footnotes"]}
    marks = parts["document"].iter(f"{W}footnoteReference")
    assert [notes[mark.get(f"{W}id")] for mark in marks] == [") Своя", ") Наша"]
    assert len([frame for part in parts.values() for frame in part.iter("{*}wsp")]) == 2
    assert schema_findings(path) == []


def test_the_contents_still_find_a_heading_of_the_replaced_page():
    note = short_note()
    note.sections[0].blocks = [
        t.Heading(1, [t.Text("Завдання")], "unnumbered", style="heading-unnumbered", anchor="task")
    ]
    note.sections[1].blocks = [t.Contents([t.ContentsEntry(1, [t.Text("Завдання")], "task")])]
    page = OwnPage("title", "page.docx", as_bytes(page_with("Своє")), {})
    assert not dangling_references(write_docx(note, made_up_pagination(note), [page]))


@needs("soffice")
def test_the_page_looks_as_it_did_alone_and_the_note_keeps_its_frame(tmp_path):
    alone = department_page(HOSTILE, "Прізвище І. Б.")
    alone.styles["Body Text"].font.size = Pt(14)
    alone.save(tmp_path / "alone.docx")
    template = department_page()
    template.add_paragraph().add_run().add_break(WD_BREAK.PAGE)
    path = saved(short_note(), tmp_path, [OwnPage("title", "page.docx", as_bytes(template), FIELDS)])
    with (
        pdfplumber.open(docx_to_pdf(tmp_path / "alone.docx")) as before,
        pdfplumber.open(docx_to_pdf(path)) as after,
    ):
        assert len(after.pages) == 2
        assert len(after.pages[0].images) == 1
        old, new = (pdf.pages[0].extract_words(extra_attrs=["size"]) for pdf in (before, after))
        assert [word["text"] for word in new] == [word["text"] for word in old]
        for key in ("x0", "x1", "top", "size"):
            assert [word[key] for word in new] == pytest.approx([word[key] for word in old], abs=1)
        text = after.pages[1].extract_text()
    assert "Розрахунок" in text and "Арк." in text and "Кафедра" not in text


@pytest.mark.parametrize(("line", "nearest"), [("{{ titel }}", "title"), ("{{ people.autor }}", "author")])
def test_an_unknown_field_names_the_nearest(line, nearest):
    problem = refusal(as_bytes(page_with(line)))
    assert problem.message.key == "docx.unknown-field"
    assert problem.hints[0].parameters["name"] == nearest


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("{{ title ", "bad-template"),
        ("{% if title %}", "bad-template"),
        ("{{ title + 1 }}", "bad-template"),
        ("{{ title|center(99) }}", "bad-template"),
        ("{{ people }}", "group-field"),
        ("{{ title.__class__ }}", "unknown-field"),
        ("{{ title.upper() }}", "too-clever"),
        ("{{ title * 1000 }}", "too-clever"),
        ("{% include 'page.docx' %}", "too-clever"),
        ("{% for letter in 'abc' %}{% endfor %}", "too-clever"),
        ("{% for a in title %}{% for b in title %}" + "x" * 2000 + "{% endfor %}{% endfor %}", "too-large"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_template_is_refused(line, key):
    assert refusal(as_bytes(page_with(line))).message.key == f"docx.{key}"


def zipped(entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def test_a_file_that_is_no_docx_is_refused():
    for data in (b"", b"plain text", zipped({"a.txt": "text"}), as_bytes(page_with("x"))[:3000]):
        assert refusal(data).message.key == "docx.not-docx"


def test_a_file_that_unpacks_too_large_is_refused():
    assert refusal(zipped({"word/media/image1.png": bytes(33 * 2**20)})).message.key == "docx.too-large"


@pytest.mark.parametrize(
    ("kind", "key"),
    [
        ("image", "outside-link"),
        ("attachedTemplate", "outside-link"),
        ("oleObject", "active-content"),
        ("vbaProject", "active-content"),
    ],
)
def test_outside_and_active_parts_are_refused(kind, key):
    page = page_with("x")
    page.part.relate_to("beside.bin", f"{RELATIONSHIPS}/{kind}", is_external=True)
    assert refusal(as_bytes(page)).message.key == f"docx.{key}"


def field(*pieces):
    code = "".join(
        piece if piece.startswith("<") else f"<w:r><w:instrText>{piece}</w:instrText></w:r>"
        for piece in pieces
    )
    return f'<w:r><w:fldChar w:fldCharType="begin"/></w:r>{code}<w:r><w:fldChar w:fldCharType="end"/></w:r>'


@pytest.mark.parametrize(
    "markup",
    [
        field("INCLUDE", "TEXT beside.txt"),
        field("dde beside"),
        field(field("REF name"), " beside.txt"),
        field("IF 1 = 1 ", field("LINK beside.txt")),
        '<w:fldSimple w:instr="INCLUDEPICTURE beside.png"/>',
    ],
    ids=["split", "lower-case", "computed", "nested", "simple"],
)
def test_a_field_that_pulls_in_a_file_is_refused(markup):
    assert refusal(as_bytes(page_with(markup=markup))).message.key == "docx.fetching-field"


def test_a_hyperlink_and_a_page_field_are_kept():
    page = page_with("x", markup=field("PAGE"))
    link = page.part.relate_to("beside.html", f"{RELATIONSHIPS}/hyperlink", is_external=True)
    page.paragraphs[0]._p.append(parse_xml(f'<w:hyperlink {nsdecls("w", "r")} r:id="{link}"/>'))
    result = docx.Document(io.BytesIO(joined(as_bytes(page))))
    assert result.paragraphs[0].hyperlinks[0].address == "beside.html"


def test_a_field_in_the_footer_is_filled():
    page, note = page_with("Титул"), short_note()
    page.sections[0].footer.paragraphs[0].text = "{{ people.author }}"
    data = write_docx(note, made_up_pagination(note), [OwnPage("title", "t.docx", as_bytes(page), FIELDS)])
    assert docx.Document(io.BytesIO(data)).sections[0].footer.paragraphs[0].text == "Прізвище І. Б."
