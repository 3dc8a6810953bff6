import re

import pytest

from notegen.document import tree as t
from notegen.document.numbering import contents_entries, resolve
from tests.support.prose import Note, faults, shown

TABLE = "|a|\n|-|\n: Назва {{#tbl:{}}}\n\n"


def numbers(note):
    return [heading.number for heading in note.numbered().of(t.Heading)]


def test_headings():
    note = Note("# Вступ\n## a\n# A\n## a\n## b {-}\n## c\n### d\n# B\n# C {.appendix}\n## a\n### b")
    assert numbers(note) == ["", "", "1", "1.1", "", "1.2", "1.2.1", "2", "А", "А.1", "А.1.1"]
    styles = [heading.style.removeprefix("heading-") for heading in note.blocks]
    assert styles == ["unnumbered", "2", "1", "2", "2", "2", "3", "1", "appendix", "2", "3"]
    assert not note.faults


def test_a_skipped_level_is_closed_up_with_one_warning():
    note = Note("# A\n### a\n### b\n#### c\n## d")
    assert numbers(note) == ["1", "1.1", "1.2", "1.2.1", "1.3"]
    assert (note.faults, note.report.failed) == (["skipped-level 2:5"], False)


def test_appendix_letters_then_numbers():
    assert numbers(Note("# A {.appendix}\n" * 26)) == [*"АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ", "25", "26"]


def test_a_lone_subclause_is_numbered_only_when_referred_to():
    note = Note("# A\n## a\n### b\n## c\n### d {#sec:d}\n@sec:d", layout="dstu3008")
    assert numbers(note) == ["1", "1.1", "", "1.2", "1.2.1"]


@pytest.mark.parametrize(
    ("rule", "expected"), [("chapter", "1 1.1 1.2 2.1 2 А.1"), ("through", "1 2 3 4 5 А.1")]
)
def test_captions(rule, expected):
    heads = ["# Вступ\n", "# A\n", "## a\n", "# B\n", "# Висновки\n", "# C {.appendix}\n"]
    note = Note("".join(head + TABLE.format(n) for n, head in enumerate(heads)), numbering=rule).numbered()
    captions = [table.caption for table in note.of(t.Table)]
    assert [caption.number.text for caption in captions] == expected.split()
    assert captions[-1].number.part_anchor == note.of(t.Heading)[-1].anchor
    assert (captions[0].prefix + "1" + captions[0].separator).split() == ["Таблиця", "1", "–"]


def test_only_formulas_referred_to():
    note = Note("# A\n$$a$$ {#eq:a}\n$$b$$ {#eq:b}\n$$c$$\n@eq:b", layout="dstu3008").numbered()
    assert [each.number and each.number.text for each in note.of(t.Equation)] == [None, "1.1", None]


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("за формулою @eq:a.", "за формулою~(1.1)."),
        ("за формулою (@eq:a)", "за формулою~(1.1)"),
        ("(див. @eq:a)", "(див.~(1.1))"),
        ("(@eq:a, @eq:б)", "(1.1,~1.2)"),
        ("@eq:a--@eq:б", "(1.1)–(1.2)"),
        ("*[@Eq:a; @eq:б]*", "<italic:(1.1), (1.2)>"),
        ("у таблиці @tbl:t, розділ @sec:a^[@eq:a]", "у таблиці~1.1, розділ~1<footnote:(1.1)>"),
    ],
)
def test_references(typed, printed):
    note = Note(
        f"# A {{#sec:a}}\n{typed}\n\n$$a$$ {{#eq:a}}\n$$b$$ {{#eq:б}}\n\n{TABLE.format('t')}"
    ).numbered()
    assert (note.texts, note.faults) == ([printed], [])


def test_scopes():
    note, method = (
        Note("# A\n@tbl:a @tbl:lever.a @tbl:key.a\n\n" + TABLE.format("a")),
        "@tbl:a\n\n" + TABLE.format("a"),
    )
    note.add(method, ("lever",), name="m.md").add(method, ("key",), name="m.md").add(
        "@tbl:a", ("key", "inner")
    )
    assert (note.numbered().texts, note.faults) == (["1.1~1.2~1.3", "1.2", "1.3", "1.3"], [])


def test_a_label_in_a_loop():
    note = Note("# A\n@tbl:a")
    for _ in range(3):
        note.add("@tbl:a\n\nb\n\nc\n\n" + TABLE.format("a"), name="loop.md")
    note.add("@tbl:a", name="after.md").numbered()
    assert [text for text in note.texts if text not in "bc"] == ["1.1", "1.1", "1.2", "1.3", "1.3"]
    anchors = [table.caption.anchor for table in note.of(t.Table)]
    assert len(set(anchors)) == 3
    assert all(re.fullmatch("[a-z][a-z0-9-]{0,35}", anchor) for anchor in anchors)
    assert not note.faults


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("# A {#sec:a}\n# B {#sec:a}", "repeated 2:7"),
        ("# Вступ {#sec:a}\nу @sec:a", "unnumbered 2:3"),
        ("$$a$$ {#eq:a -}\nу @eq:a", "unnumbered 2:3"),
        ("у @fig:a", "unknown 1:3"),
        ("# Додаток Б. Код", "other-letter 1:3"),
        ("# A {.appendix}\n# B", "chapter-after-appendix 2:3"),
        ("# 1 Вал", "typed-number 1:3"),
        ("|a|\n|-|\n: Таблиця 1.1 – Назва", "typed-number 3:1"),
    ],
)
def test_faults(typed, fault):
    assert Note(typed).numbered().faults == [fault]


@pytest.mark.parametrize("typed", ["@tbl:lever.sizs", "@tbl:sizes", "@fig:lever.sizes"])
def test_an_unknown_reference_names_the_nearest(typed):
    (found,) = Note(typed).add(TABLE.format("sizes"), ("lever",)).numbered().report.diagnostics
    assert "@tbl:lever.sizes" in found.hint_texts()[0]


def test_generated_labels_are_never_suggested():
    note = Note("@eq:12")
    note.blocks.append(t.Equation([], label=t.Label("eq:@12")))
    assert "eq:@12" not in note.numbered().report.diagnostics[0].render()


def test_front_matter_refers_into_the_body():
    note, front = Note("# A\n$$a$$ {#eq:a}").numbered(), Note("@eq:a")
    source = t.Reference(t.Label("book"), "7", "source-7", "source")
    front.blocks[0].content.append(source)
    resolve(front.blocks, note.targets, front.report)
    assert (front.texts, faults(front.report)) == (["(1.1)7"], [])


def test_contents():
    note = Note("# Вступ\n# A^[x]\n## b\n### c\n## d {.unlisted}", layout="dissertation").numbered()
    entries = contents_entries(note.blocks, 2)
    assert [shown(entry.content).upper().replace("~", " ") for entry in entries] == [
        "ВСТУП",
        "РОЗДІЛ 1 A",
        "1.1. B",
    ]
    assert [entry.anchor for entry in entries] == [heading.anchor for heading in note.blocks[:3]]
