import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from notegen.diagnostics import Source, Span
from notegen.document import math as m
from notegen.document import tree as t
from notegen.project.model import Field
from tests.support.prose import Note, shown, surroundings


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("*a* **b** `{{ c }}`", "<italic:a> <bold:b> <code:{{ c }}>"),
        ("{{ a*b*c|[d]_e_ }} {{n_s{k}}}", "a*b*c|[d]_e_ n_s{k}"),
        ("H~2~O, м^2^, x^{{ a + b }}^", "H<subscript:2>O, м<superscript:2>, x<superscript:a + b>"),
        ("a<br>b <!-- c --> d <b>e</b>", "a<linebreak>b d <b>e</b>"),
        ("a\nb\\\nc", "a b<linebreak>c"),
        ("1--2 --- a-b \\-\\- `--`", "1–2 — a-b -- <code:-->"),
        ("5 мм, 20 °C, 80 %, № 3, 2 Н·м, 7 м²", "5~мм, 20~°C, 80~%, №~3, 2~Н·м, 7~м²"),
        ("5 і 6 в 2 рази, {{ 4 }} кВт", "5 і 6 в 2 рази, 4~кВт"),
        ("$5$ мм, $ x $", "<inlinemath>~мм, <inlinemath>"),
        ("від 5 $ до 6 $, $5 і $6", "від 5 $ до 6 $, $5 і $6"),
        ("[σ](1+k) a@b.ua {1, 2} {a=1}", "[σ](1+k) a@b.ua {1, 2} {a=1}"),
        ("[σ]: межа", "[σ]: межа"),
        (
            "[сайт](https://example.org) <https://example.org/a--b>",
            "<link:сайт> <link:https://example.org/a--b>",
        ),
        ("a[^n] b^[c *d*]\n\n[^n]: e\n\n    f", "a<footnote:e<linebreak>f> b<footnote:c <italic:d>>"),
        (r"Ст3_сп 5% & <A> #1 \input{x} @a {b}", r"Ст3_сп 5% & <A> #1 \input{x} @a {b}"),
    ],
)
def test_inline_markdown(typed, printed):
    note = Note(typed)
    assert (note.texts, note.faults) == ([printed], [])


def test_citations_keep_their_locators():
    *_, citation = Note("Див. [@a; @b:2020, с. 12; @c, табл. 1, 2]").blocks[0].content
    sources = [(label.name, locator) for label, locator in citation.sources]
    assert sources == [("a", ""), ("b:2020", "с. 12"), ("c", "табл. 1, 2")]


def test_a_value_in_math_needs_spaces_inside_its_braces():
    quoted, _, grouped = Note("${{ value }}$ ${{value}}$").blocks[0].content
    assert m.Words("value") in quoted.node.items
    assert "Words(text='value')" not in repr(grouped.node)


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("one\n  two &amp; \\* {{ bad }}", "verbatim 2:19"),
        ("- a\n  - b\n    c **{{ bad }}**", "verbatim 3:12"),
        ("а) a\nб)\tb {{ bad }}", "verbatim 2:9"),
        ("> a\n> > b\nlazy {{ bad }}", "verbatim 3:9"),
        ("| a | a |\n|-|-|\n| \\| | {{ bad }} |", "verbatim 3:11"),
        ("##  a {{ bad }} ##", "verbatim 1:10"),
        ("a[^1]\n\n[^1]: b {{ bad }}", "verbatim 3:12"),
        ("$$\na +\n  {{ bad }}\n$$", "verbatim 3:6"),
        ('```{caption="a {{ bad }}"}\n```', "verbatim 1:19"),
        ("a {{ b", "unclosed-value 1:3"),
        ("a {{ }}", "empty-value 1:3"),
        ("a\n$$ b\n\nc", "unclosed-formula 2:1"),
        ("a $\\alpha b", "unclosed-formula 1:3"),
        ("$$ $$", "empty-formula 1:1"),
        ("a\n\n<!-- b\n\nc\n", "unclosed-comment 3:1"),
        ("a[^x]", "unknown-footnote 1:2"),
        ("a[^x]\n\n[^x]: b[^x]", "nested-footnote 3:8"),
        ("a[^x]\n\n[^x]: b\n\n    - c", "block-in-footnote 5:5"),
        ("$a$ {#eq:a}", "stray-label 1:5"),
        ("# A {#sec:two words}", "bad-attributes 1:5"),
        ("a [@fig:a; @book]", "mixed-brackets 1:3"),
        ("# A ![b](c.png)", "block-in-line 1:5"),
    ],
)
def test_a_fault_has_its_true_place(typed, fault):
    assert Note(typed).faults == [fault]


def test_a_folded_yaml_field_keeps_its_places():
    source = Source("note.yaml", 'aim: "one\n    two {{ bad }}"\n')
    field, note = Field("one two {{ bad }}", Span(source, 5, len(source.text) - 1)), Note()
    assert shown(note.reader.inlines(field, surroundings())) == "one two"
    assert note.faults == ["verbatim 2:12"]


def test_a_field_of_several_paragraphs():
    text = "One:\n\n- two\n\nThree"
    blocks = Note().reader.text_blocks(Field(text, Span.of_text("note.yaml", text)), surroundings())
    assert [type(block) for block in blocks] == [t.Paragraph, t.ItemList, t.Paragraph]


MARKUP = [
    *'\n\n\n \t*_`$|<^~[](){}#@\\:-"aб1',
    *(
        "\n\n",
        "{{",
        "}}",
        "$$",
        "```",
        "calc",
        "![",
        "](",
        "[^1]",
        "[^1]: ",
        "^[",
        "<!--",
        "-->",
        "<br>",
        "> ",
    ),
    *("- ", "а) ", "1. ", "# ", "    ", ":::", " note", "|a|b|\n|-|-|\n", "Table: ", "{#tbl:a}", "{#eq:a}"),
    *(
        "@eq:a",
        "[@",
        "Примітка. ",
        "Додаток А",
        "{.appendix}",
        "{head=2}",
        "де ",
        ";\n",
        "\u00a0",
        "&amp;",
        "===",
    ),
]


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(st.lists(st.sampled_from(MARKUP), max_size=25).map("".join))
def test_any_text_gives_blocks_or_a_located_fault(text):
    note = Note(text).numbered()
    assert len(note.faults) == len(note.report.diagnostics)
    assert all(0 <= found.span.start <= len(text) for found in note.report.diagnostics)
