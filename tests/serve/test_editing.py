import codecs

import pytest

from notegen.diagnostics import NoteError
from notegen.project.editing import scalars, with_value

NOTE = "# Примітка\ntitle: Вал\ninputs:\n  d: 70 мм   # із завдання\n  M:\n    value: 70 мм\n\n# кінець"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (b"", "cp1251"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
    ],
)
def test_only_the_value_changes(mark, encoding, line_end):
    def saved(text):
        return mark + text.replace("\n", line_end).encode(encoding)

    edited = with_value(saved(NOTE), "note.yaml", ("inputs", "M", "value"), "6,5 см")
    assert edited == saved(NOTE.replace("value: 70 мм", "value: 6,5 см"))


@pytest.mark.parametrize(
    ("before", "value", "after"),
    [
        ("a: 1  # c", "2,5", "a: 2,5  # c"),
        ("a: '1'  # c", "2", "a: '2'  # c"),
        ("a: '1'", "it's", 'a: "it\'s"'),
        ('a: ""', "2", "a: 2"),
        ("{a: 1, b: 2}", "2,5", '{a: "2,5", b: 2}'),
        ("a: 1", "сталь #3", 'a: "сталь #3"'),
        ("a: 1", "2\nb: 3", 'a: "2\\nb: 3"'),
        ("a: 1\n[σ]: 2", "[3]", 'a: "[3]"\n[σ]: 2'),
        ("# и\u0306\u200b\r\na: 1 краи\u0306\n", "2", "# и\u0306\u200b\r\na: 2\n"),
    ],
)
def test_quotes_come_only_where_needed(before, value, after):
    assert with_value(before.encode(), "note.yaml", ("a",), value).decode() == after


def test_a_letter_that_the_encoding_lacks_is_escaped():
    edited = with_value("a: 1 м3/год\n".encode("cp1251"), "note.yaml", ("a",), "2 м³/год")
    assert edited == 'a: "2 м\\xb3/год"\n'.encode("cp1251")
    assert scalars(edited, "note.yaml")["a",].text == "2 м³/год"


@pytest.mark.parametrize("key", ["a", "b"])
def test_a_value_shared_through_an_alias_is_refused(key):
    with pytest.raises(NoteError, match="without changing something else"):
        with_value(b"a: &same 1\nb: *same\n", "note.yaml", (key,), "2")
