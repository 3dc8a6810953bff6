import pytest

from notegen.document import tree as t
from tests.support.prose import Note, shown


@pytest.mark.parametrize(
    ("typed", "kind", "title", "status"),
    [
        ("# Вал", "numbered", "Вал", ""),
        ("# ВСТУП", "unnumbered", "ВСТУП", ""),
        ("# Вступ {.numbered}", "numbered", "Вступ", ""),
        ("## Вступ", "numbered", "Вступ", ""),
        ("## Висновки до розділу 1", "unnumbered", "Висновки до розділу 1", ""),
        ("# Вал {-}", "unnumbered", "Вал", ""),
        ("# Код {.appendix}", "appendix", "Код", "(довідковий)"),
        ("# Код {#sec:a .appendix .mandatory}", "appendix", "Код", "(обов’язковий)"),
        ("# Додаток А. Код", "appendix", "Код", "(довідковий)"),
        ("# ДОДАТОК Б (обов'язковий) Код", "appendix", "Код", "(обов’язковий)"),
        ("# Додаток до розрахунку", "numbered", "Додаток до розрахунку", ""),
    ],
)
def test_kinds_of_heading(typed, kind, title, status):
    (heading,) = Note(typed).blocks
    assert (heading.kind, shown(heading.content), heading.status) == (kind, title, status)


def test_a_method_s_headings_are_shifted_to_at_most_level_four():
    first, second = Note().add("# Висновки {#sec:a .unlisted}\n### B", ("key",), 2).blocks
    assert (first.level, first.kind, first.listed, first.label.scope) == (3, "numbered", False, ("key",))
    assert second.level == 4


def test_no_appendix_status_where_the_layout_has_none():
    assert Note("# Код {.appendix}", appendix_status=False).blocks[0].status == ""


@pytest.mark.parametrize("between", [" ", "\n", "\n\n"])
def test_a_formula_interrupts_its_sentence(between):
    note = Note(between.join(["Маємо:", "$$a - b,$$ {#eq:a}", "$$c$$ {-}", "де $a$ – число."]))
    lead_in, first, second, rest = note.blocks
    assert (lead_in.keep_with_next, first.label.name, first.follows_equation) == (True, "eq:a", False)
    assert (second.numbered, second.follows_equation, rest.style) == (False, True, "plain")


def test_the_lines_of_a_formula_are_not_a_list():
    equation, after = Note("$$\na\n- b\n+ c\n$$,\nДалі.").blocks
    assert equation.lines == Note("$$a - b + c,$$").blocks[0].lines
    assert after.style == "body"


def test_a_legend_typed_a_symbol_to_a_line():
    _, legend = Note("$$M$$\nде $M$ – момент,\nН·м;\n$d$ – діаметр, м.").blocks
    assert legend.intro == "де"
    assert list(map(shown, legend.items)) == ["<inlinemath> – момент, Н·м;", "<inlinemath> – діаметр, м."]


def test_three_levels_of_list():
    lead_in, outer = Note("Склад:\nа) вал:\n   1) шийка:\n      - ліва;\nб) колесо.").blocks
    middle = outer.items[0].blocks[1]
    inner = middle.items[0].blocks[1]
    assert lead_in.keep_with_next
    assert [
        (each.kind, each.items[0].marker, each.items[0].blocks[0].style) for each in (outer, middle, inner)
    ] == [
        ("letters", "а)", "list-1"),
        ("numbers", "1)", "list-2"),
        ("dash", "–", "list-3"),
    ]


@pytest.mark.parametrize(
    ("typed", "markers"),
    [
        ("3. a\n3. b", "3. 4."),
        ("е) a\nє) b\nж) c\nз) d", "е) ж) и) к)"),
        ("a) a\nb) b", "а) б)"),
        ("Склад:\n– a;\n– b.", "– –"),
        ("• a\n• b", "– –"),
    ],
)
def test_markers(typed, markers):
    assert [item.marker for item in Note(typed).blocks[-1].items] == markers.split()


def test_a_wrapped_line_is_not_a_list():
    assert Note("Вал\n– це деталь (вигляд\nб) насоса").texts == ["Вал – це деталь (вигляд б) насоса"]


@pytest.mark.parametrize(
    ("typed", "rule", "printed"),
    [
        ("> Примітка. Текст", "dash", ["Примітка~– Текст"]),
        ("> **Примітка:** Текст", "dot", ["Примітка. Текст"]),
        ("::: note\nОдин\n:::\n\n> Note - Два", "dash", ["Примітки", "1~Один", "2~Два"]),
        ("> Примітки\n> 1. Один\n> 2. Два", "dot", ["Примітка~1. Один", "Примітка~2. Два"]),
    ],
)
def test_notes(typed, rule, printed):
    note = Note(typed, notes=rule)
    assert note.texts == printed
    assert {block.style for block in note.blocks} == {"note"}


def test_a_quote_is_not_a_note():
    assert [block.style for block in Note("> Note that it is so.").blocks] == ["quote"]


def test_listing_and_page_break():
    listing, page = Note('```python {#lst:a caption="Код"}\n\tx = "{{ a }}"\n```\n\\newpage').blocks
    assert (listing.lines, shown(listing.caption.content)) == (['    x = "{{ a }}"'], "Код")
    assert page == t.PageBreak()


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("# A {#intro}", "bad-label 1:7"),
        ("# A {.apendix}", "unknown-attribute 1:7"),
        ("# A {#sec:a #sec:b}", "repeated-attribute 1:14"),
        ("## A {.appendix}", "appendix-level 1:8"),
        ("a\n\n#", "empty-heading 3:2"),
        ("- # A", "nested-heading 1:5"),
        ("- a\n  - b\n    - c\n      - d", "too-deep 4:7"),
        ("::: warning\na\n:::", "unknown-division 1:1"),
        ("::: note\na", "unclosed-block 1:1"),
        ("```python\na", "unclosed-block 1:1"),
        ("a\n\n\tАбзац із Word", "indented-text 3:2"),
    ],
)
def test_faults(typed, fault):
    assert Note(typed).faults == [fault]
