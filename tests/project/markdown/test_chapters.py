import pytest

from notegen.diagnostics import Report, Source
from notegen.project.markdown import read_chapter, read_prose
from notegen.project.markdown.nodes import fence_of, pieces_of
from notegen.project.markdown.pieces import Quoted
from notegen.project.model import CalcBlock, Field, Prose


def read(text):
    report = Report()
    chapter = read_chapter(Source("a.md", text), report)
    return chapter, [(found.code, found.span.line, found.span.column) for found in report.diagnostics]


def test_prose_and_calc_blocks_alternate():
    chapter, faults = read("---\ntitle: x\n---\n# A\n\n## B\n```calc hide\nx = 1\ny = 2\n```\nText\n")
    first, block, last = chapter.parts
    assert not faults
    assert chapter.front_matter.text == "title: x\n"
    assert first.heading_levels == (1, 2)
    assert (block.body.text, block.body.line, block.options.text) == ("x = 1\ny = 2", 8, "hide")
    assert isinstance(last, Prose)


@pytest.mark.parametrize("text", ["```calc\n```", "~~~calc\n~~~\n", "``` сalc\n```\n", "```Calc\n\n```\n"])
def test_spellings_of_an_empty_calc_block(text):
    (block,), faults = read(text)[0].parts, read(text)[1]
    assert (block.body.text, block.options.text, faults) == ("", "", [])


@pytest.mark.parametrize(
    "text",
    ["````markdown\n```calc\nx = 1\n```\n````\n", "<!--\n\n```calc\nx = 1\n```\n\n-->\n", "```calculus\n```"],
)
def test_a_shown_or_commented_block_is_not_run(text):
    chapter, faults = read(text)
    assert not faults
    assert not any(isinstance(part, CalcBlock) for part in chapter.parts)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("- item\n\n  ```calc\n  x = 1\n  ```\n", ("markdown.nested-calc", 3, 3)),
        ("> ```calc\n> x = 1\n> ```\n", ("markdown.nested-calc", 1, 3)),
        ("Text\n\n    ```calc\n    x = 1\n    ```\n", ("markdown.nested-calc", 3, 5)),
        ("Text\n\n```calc\nx = 1\n", ("markdown.unclosed-calc", 3, 1)),
        ("```calc", ("markdown.unclosed-calc", 1, 1)),
        ("```calc\nx = 1", ("markdown.unclosed-calc", 1, 1)),
        ("```calc\nx = 1\n\nText\n\n```calc\ny = 2\n```\n", ("markdown.unclosed-calc", 1, 1)),
        ("a[^1]\n\n[^1]: one\n[^1]: two\n", ("markdown.repeated-footnote", 4, 1)),
        ("a\n\n[^1]: one\n", ("markdown.unused-footnote", 3, 1)),
    ],
)
def test_faults(text, fault):
    assert read(text)[1] == [fault]


def test_text_lines_of_a_calc_block_keep_their_places():
    source = Source("a.md", "if x\n    > One\n    >   two {{ d }}\nend\n")
    spans = [source.span(2, 7, 3), source.span(3, 7, 13)]
    (paragraph,) = read_prose([Field(span.text, span) for span in spans]).nodes
    (value,) = [piece for piece in pieces_of(paragraph) if isinstance(piece, Quoted)]
    assert str(value.expression.span) == "a.md:3:16"


def test_code_keeps_what_looks_like_a_list_marker():
    (prose,) = read("```\nfirst:\n– dash\n  b) letter\n```\n")[0].parts
    assert fence_of(prose.nodes[0]).lines == ("first:", "– dash", "  b) letter")
