import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from notegen.diagnostics import NoteError, Report, Span
from notegen.project.yaml_reader import YamlList, YamlMap, read_yaml


def plain(node):
    if isinstance(node, YamlMap):
        return {key.text: plain(value) for key, value in node.entries}
    return [plain(item) for item in node.items] if isinstance(node, YamlList) else node.text


def read(text):
    report, node = Report(), None
    with report.collecting():
        node = read_yaml(Span.of_text("n.yaml", text), report)
    return node, report.diagnostics


@pytest.mark.parametrize(
    "value",
    [
        *("no", "n", "1.10", "null", "~", "2024-01-02", "0x1F", "4,2 мм", "-", "- 5", "> 5 мм", "%", "!так"),
        *("Насос: вал", "Суми : Ротор, 2020", "такі:", "http://example.org/a#b", "C:\\a", "@fig:a"),
        *(
            "[σ] допустиме",
            "[σ], МПа",
            "[σ]/2",
            "[@key]",
            "[див. вище] далі",
            "{{ d }}",
            "{{ d -> мм }} і далі",
        ),
        *("*Вісник*. 2020", '"Ротор" ТОВ', "об'єм", "`код`"),
    ],
)
def test_plain_text_stays_as_typed(value):
    node, diagnostics = read(f"a: {value}  # remark\nb:\n  - c: {value}\n")
    assert (plain(node), diagnostics) == ({"a": value, "b": [{"c": value}]}, [])
    assert node.get("a").span.text == value


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", {}),
        ("a:\n\tb:\n\t\tc: 1\n\td: 2", {"a": {"b": {"c": "1"}, "d": "2"}}),
        ("---\n# nothing\n", {}),
        ("[σ]: 1\n[σ_зм]_1: 2\nd': 3", {"[σ]": "1", "[σ_зм]_1": "2", "d'": "3"}),
        ("a: {[σ]: 1, b: '4,2', c: {{ d }}}", {"a": {"[σ]": "1", "b": "4,2", "c": "{{ d }}"}}),
        ("a: {b: [x],\n  c: 1, d: 2}\ne: f: g", {"a": {"b": ["x"], "c": "1", "d": "2"}, "e": "f: g"}),
        ("a: [[1, 2], [x]]", {"a": [["1", "2"], ["x"]]}),
        ("a: |\n  [x\n   y: z: 1\nb: c: d", {"a": "[x\n y: z: 1", "b": "c: d"}),
        ("a: >-\n  x\n  y\n", {"a": "x y"}),
        ("a: x\n  y", {"a": "x y"}),
        ("a:\tx\t\n\t\nb:\xa0y\nc:\n\xa0\xa0d: 21\xa0200", {"a": "x", "b": "y", "c": {"d": "21\xa0200"}}),
        ("a: &x {b: 1}\nc: *x", {"a": {"b": "1"}, "c": {"b": "1"}}),
        ("- {{ d }} мм\n- [@a] b\n- *c* d", ["{{ d }} мм", "[@a] b", "*c* d"]),
        ('a: "x\n  y: z: w"\nb: "\\u0041: "', {"a": "x y: z: w", "b": "A: "}),
        ("a: 5 кВт #потужність", {"a": "5 кВт"}),
    ],
)
def test_structure(text, expected):
    node, diagnostics = read(text)
    assert (plain(node), diagnostics) == (expected, [])


def test_spans_are_those_of_the_whole_file():
    whole = Span.of_text("m.md", "---\na: 𝜎\nb: 'x'\nc:\n\nd: 1\n---\n")
    node = read_yaml(whole.part(4, len(whole.text) - 4), Report())
    assert (str(node.get("b").span), node.get("b").span.text) == ("m.md:3:5", "x")
    assert node.get("c").span.line == 4


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("a: 1\nb: 2\na: 3", "repeated-key", 3),
        ("x: 1\ny: {a: 4,2 мм, b: 1}", "yaml-comma", 2),
        ("a: [1,5, 2]", "yaml-comma", 1),
        ("a: Насос #3", "yaml-cut", 1),
        ("a: Насос # 3", "yaml-cut", 1),
        ("a: #3 насос", "yaml-cut", 1),
        ("a:\n  c: 1\n\tb: 1", "yaml-tab", 3),
        ("a: 1\n  b: 2", "yaml-colon", 2),
        ("a:\n    b: 1\n  c: 2", "yaml-indent", 3),
        ("a: 1\nb:2\nc: 3", "yaml-no-colon", 2),
        ("a:1\nb: 2", "yaml-no-colon", 1),
        ("a: 'x\nb: 1", "yaml-quote", 1),
        ("a: [x\nb: 1", "yaml-bracket", 1),
        ('a: "C:\\data"', "yaml-escape", 1),
        ('a: "img\\t.png"', "yaml-escape", 1),
        ('a: "\\0"', "yaml-escape", 1),
        ("a: 1\n---\nb: 2", "yaml-documents", 3),
        ("a: &x [*x]", "yaml-alias", 1),
        ("? [a, b]\n: 1", "yaml-key", 1),
        pytest.param("[" * 2000, "yaml-too-deep", 1, id="deep"),
        pytest.param(BOMB, "yaml-too-large", 6, id="aliases"),
    ],
)
def test_a_fault_has_its_line(text, code, line):
    _, diagnostics = read(text)
    assert [(item.code, item.span.line) for item in diagnostics] == [(f"project.{code}", line)]
    assert (diagnostics[0].severity == "warning") == (code == "yaml-cut")


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.lists(st.sampled_from([*"[]{}:,#&*!|>'\"%@-?\\\t\n a1σ", ": ", "\n  ", "- ", "{{", "}}"])))
def test_any_text_is_read_or_refused_at_a_place(pieces):
    try:
        node = read_yaml(Span.of_text("n.yaml", "".join(pieces)), Report())
    except NoteError as failure:
        assert failure.diagnostics[0].render("uk").startswith("n.yaml:")
    else:
        assert "\\U0010" not in ascii(plain(node))
