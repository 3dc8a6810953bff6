import codecs

import pytest

from notegen.diagnostics import Problem
from notegen.project.decoding import decode

TEXT = "title: Відцентровий насос № 1, ґрунт, її «вал»\nn: 20 °C\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
def test_every_way_of_saving_gives_one_text(encoding, end):
    assert decode(TEXT.replace("\n", end).encode(encoding), "a") == TEXT


@pytest.mark.parametrize(("text", "encoding"), [("Вісь", "cp1251"), ("Вал", "utf-16-le"), ("", "utf-8")])
def test_short_texts(text, encoding):
    assert decode(text.encode(encoding), "a") == text


def test_letters_are_composed_and_invisible_marks_dropped():
    assert decode("и\u0306\u200b і\u0308\ufeff".encode(), "a") == "й ї"


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not-text"),
        (b"PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0", "not-text"),
        (codecs.BOM_UTF16_LE + b"a\0b", "not-text"),
        ("Вал\n".encode() + "довгий рядок".encode("cp1251"), "mixed-encoding"),
    ],
)
def test_junk_is_refused(data, code):
    with pytest.raises(Problem) as caught:
        decode(data, "a")
    assert caught.value.message.key == f"project.{code}"
