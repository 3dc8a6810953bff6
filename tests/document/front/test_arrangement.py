import io

import pdfplumber
import pytest

from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.front import SymbolEntry, counts, form_fields, own_page_files
from notegen.document.front.plain import plain
from notegen.document.plurals import plural
from notegen.writers.typst import write_pdf
from tests.support.front import BODY, COMPLETE, Arranged
from tests.support.pdf_geometry import text_outside

TABLE = "\n| a |\n|---|\n| 1 |\n\n: Назва\n"


@pytest.fixture(scope="module")
def note(tmp_path_factory):
    return Arranged(
        tmp_path_factory.mktemp("note"), COMPLETE, BODY + TABLE * 2 + "\n# Додаток А Схеми\n\nТекст.\n"
    )


def test_elements_stand_in_order_on_their_sheets(note):
    assert note.faults == []
    assert [(section.role, section.first_page.name, section.language) for section in note.sections[:10]] == [
        ("title", "title", ""),
        ("title", "title", "en"),
        ("assignment", "front", ""),
        ("abstract", "front", ""),
        ("annotation", "front", ""),
        ("annotation", "front", "en"),
        ("annotation", "front", ""),
        ("contents", "first", ""),
        ("abbreviations", "portrait", ""),
        ("element", "portrait", ""),
    ]
    anchors = [b.anchor for section in note.sections for b in section.blocks if isinstance(b, t.Heading)]
    assert all(anchors) and len(set(anchors)) == len(anchors)


def test_the_contents_list_what_follows_them(note):
    assert note.lines("contents") == [
        "Зміст",
        "Перелік скорочень",
        "Вступ",
        "1 Розрахунок вала",
        "1.1 Вихідні дані",
        "Додаток А Схеми",
    ]


def test_a_dissertation_names_its_chapters_on_one_line(tmp_path):
    lines = Arranged(tmp_path, "title: Вал\nlayout: dissertation").lines("contents")
    assert lines[2:] == ["РОЗДІЛ 1. Розрахунок вала", "1.1. Вихідні дані"]


@pytest.mark.parametrize(("style", "body"), [("style: {elements: [title]}", BODY), ("", "Текст.")])
def test_without_contents_form_2_opens_the_text(tmp_path, style, body):
    sections = Arranged(tmp_path, f"title: Вал\n{style}", body).sections
    assert [section.first_page.name for section in sections[:2]] == ["title", "first"]
    assert sections[1].role == "element"


def test_the_abstract_counts_and_sorts(note):
    assert isinstance(note.of("abstract")[0].blocks[1].content[1], t.PageCount)
    assert note.lines("abstract")[1:4] == [
        "Пояснювальна записка:  с., 2 табл., 1 дод.",
        "ГІДРОНАСОС, ЗУБЧАСТЕ КОЛЕСО, ІНЕРЦІЯ, ЇДКИЙ НАТР, РЕДУКТОР, ШЕСТЕРНЯ.",
        "Об’єкт розроблення – редуктор потужністю P.",
    ]


def test_the_ruled_abstract_leaves_a_zero_blank(tmp_path):
    lines = Arranged(tmp_path, "title: Вал\nabstract: {form: ruled}", BODY + TABLE).lines("abstract")
    start = lines.index("схем")
    assert lines[start : start + 5] == ["схем", "рисунків", "графіків", "таблиць", "1"]


def test_plural_forms():
    found = [plural(count, "джерело, джерела, джерел") for count in (1, 2, 5, 11, 14, 21, 22, 111)]
    assert found == ["джерело", "джерела", "джерел", "джерел", "джерел", "джерело", "джерела", "джерел"]
    assert [plural(count, "source, sources") for count in (1, 2, 21)] == ["source", "sources", "sources"]


def test_a_source_of_two_chapters_counts_once():
    def listed(*texts):
        return t.ItemList("sources", [t.ListItem("1.", [t.Paragraph([t.Text(text)])]) for text in texts])

    assert counts([listed("А", "Б"), listed("Б", "В")])["sources"] == 3


def test_the_assignment_numbers_its_questions_and_prints_full_dates(note):
    lines = note.lines("assignment")
    assert "4.2 Основна частина: проєктування редуктора для двох насосів." in lines
    assert {"03.02.2026", "20.06.2026", "06.03.2026", "24.04.2026"} <= set(lines)


def test_the_annotation_is_in_two_languages(note):
    assert note.lines("annotation")[-1] == "Ключові слова: корпус, жорсткість."
    assert note.lines("annotation", 1)[1].startswith("Name SURNAME. Design of a gearbox")
    assert note.lines("annotation", 2)[1].startswith("1. Прізвище І. Б. Назва статті.")


def test_terms_are_in_the_order_of_their_alphabets(tmp_path):
    typed = [
        ("Б", "б"),
        ("τ", "т"),
        ("d", "діаметр"),
        ("[σ]", "с"),
        ("B", "в"),
        ("d", "крок"),
        ("d", "діаметр"),
    ]
    symbols = [SymbolEntry(name, m.Identifier(name), [t.Text(text)], [t.Text("мм")]) for name, text in typed]
    table = Arranged(tmp_path, COMPLETE, symbols=symbols).of("abbreviations")[0].blocks[1]
    rows = [[plain(cell.paragraphs[0].content) for cell in row] for row in table.body]
    assert [row[0] for row in rows] == ["ДВЗ", "ККД", "CAD", "B", "d", "d", "[σ]", "τ", "Б"]
    assert [row[2] for row in rows[4:6]] == ["діаметр, мм", "крок, мм"]


def test_feminine_forms(tmp_path):
    lines = Arranged(tmp_path, "title: Вал\ntitle_page: {feminine: yes, group: А-1}").lines("title")
    assert {"Виконала:", "студентка групи А-1"} <= set(lines)


def test_a_title_is_literal_text(tmp_path):
    title = "*{year}* {{ P }} - space: 9"
    assert title in Arranged(tmp_path, f"title: '{title}'").lines("title")


@pytest.mark.parametrize("layout", ["eskd", "dstu3008", "dissertation"])
@pytest.mark.parametrize("words", [1, 25, 55, 120])
def test_a_title_page_keeps_to_one_sheet(tmp_path, layout, words):
    text = f"layout: {layout}\n" + COMPLETE.replace("Проєкт редуктора", "Дослідження " * words)
    document = Arranged(tmp_path, text).document
    del document.sections[1:]
    with pdfplumber.open(io.BytesIO(write_pdf(document).data)) as pdf:
        [page] = pdf.pages
        assert text_outside(page, document.sections[0].first_page.text) == []
        assert page.extract_text().endswith("Місто – 2026")


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("title_page: {facultet: А}", "unknown-key 2:14"),
        ("title_page: {ukrainian: {city: А}}", "same-language 2:14"),
        ("title_page: {english: {city: A}}", "untranslated 2:14"),
        ("title_page: {work: " + "слово " * 4000 + "}", "title-overflow 2:20"),
        ("assignment: {deadline: 31.02.2026}", "bad-date 2:24"),
        ("abstract: '# Мета'", "numbered-block 2:"),
        ("abstract: Текст\nstyle: {elements: [contents]}", "left-out 2:11"),
        ("symbols: maybe", "expected-flag 2:10"),
    ],
    ids=lambda value: value[:24],
)
def test_faults_of_the_note(tmp_path, text, fault):
    [found] = Arranged(tmp_path, f"title: Вал\n{text}").faults
    assert found.startswith(fault)


def own_title(folder, item):
    files = {"own/layout.yaml": "extends: eskd", "own/title.yaml": f"items:\n  - {item}\n"}
    return Arranged(folder, "title: Вал\nlayout: own", files=files)


def test_a_department_has_its_own_form(tmp_path):
    assert own_title(tmp_path, "text: Тема «{title}»").lines("title") == ["Тема «Вал»"]


@pytest.mark.parametrize(
    ("item", "fault", "hint"),
    [
        ("text: Тема {titel}", "unknown-field 2:17", "title"),
        ("{if: udc, text: '{titel}'}", "unknown-field 2:23", "title"),
        ("text: А {words.form_studnt}", "unknown-word 2:14", "form_student"),
        ("{text: А, style: form-centre}", "unknown-style 2:22", "form-center"),
        ("{text: А, space: 5}", "item-kind 2:5", "hyphen"),
        ("text: А {plan}", "needs-table 2:14", "table: plan"),
        ("table: title", "bad-table 2:12", "plan"),
        ("blocks: title", "bad-blocks 2:13", "abstract"),
    ],
)
def test_faults_of_a_form(tmp_path, item, fault, hint):
    note = own_title(tmp_path, item)
    assert note.faults == [fault]
    assert hint in " ".join(note.report.diagnostics[0].hint_texts())


def test_fields_for_a_word_page_are_plain(note):
    fields = form_fields(note.project, note.layout, note.report, note.material, note.body)
    assert (fields["group"], fields["english"]["city"], fields["tables"]) == ("ГМ-11", "City", "2")
    assert fields["plan"][1] == {
        "number": "2",
        "stage": "Проєктний розрахунок",
        "date": "24.04.2026",
        "note": "",
    }
    assert fields["inputs"].startswith("Двигун потужністю P;")


def test_word_pages_are_kept_by_role(tmp_path):
    note = Arranged(tmp_path, "title: Вал\ntitle_page: {docx: a.docx}\nassignment: {docx: b.docx}")
    paths = own_page_files(note.project, note.report)
    assert {role: path.text for role, path in paths.items()} == {"title": "a.docx", "assignment": "b.docx"}
