from collections.abc import Mapping
from typing import Annotated, Literal

import pydantic
import pytest

from notegen.diagnostics import NoteError, Problem, Report, Span
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.schema import Schema, validate
from notegen.project.yaml_reader import YamlList, YamlNode, read_yaml


def refuse(text):
    if text == "problem":
        raise Problem(Message("common.verbatim", text=text))
    raise ValueError(Message("common.verbatim", text=text))


class Part(Schema):
    size: float = pydantic.Field(gt=0)


class Form(Schema):
    name: Field
    count: int = 1
    shown: bool = False
    side: Literal["left", "right"] = "left"
    level: Literal[1, 2] | None = None
    width: float | Literal["auto"] = "auto"
    lines: tuple[str, ...] = ()
    pair: tuple[int, int] | None = None
    parts: Mapping[str, Field | Part] = {}
    raw: YamlNode | None = None
    source: str = pydantic.Field(default="", alias="from")
    custom: Annotated[object, pydantic.PlainValidator(refuse)] = None


def form(text):
    return validate(read_yaml(Span.of_text("f.yaml", text), Report()), Form)


def test_values():
    result = form(
        "name: [σ]\ncount: 1 200\nshown: так\nside:\nlevel: 2\nwidth: 12,5\npair: [1, 2]\nfrom: x\n"
        "parts: {a: b, c: {size: '0,5'}}\nraw: [x]\nlines:\n  - Дано: подача\n  - Такі:\n"
    )
    assert (result.name.text, str(result.name.span)) == ("[σ]", "f.yaml:1:7")
    assert (result.count, result.shown, result.side, result.level, result.width) == (
        1200,
        True,
        "left",
        2,
        12.5,
    )
    assert (result.pair, result.source, result.lines) == ((1, 2), "x", ("Дано: подача", "Такі:"))
    assert (result.parts["a"].text, result.parts["c"].size) == ("b", 0.5)
    assert isinstance(result.raw, YamlList)


def test_a_lone_text_is_a_list_of_one():
    assert form("name: a\nlines: b").lines == ("b",)


@pytest.mark.parametrize(
    ("line", "column", "expected"),
    [
        ("cuont: 1", 1, "did you mean “count”?"),
        ("count: 1,5", 8, "“1,5” is not a whole number"),
        ("width: wide", 8, "“wide” is not a number"),
        ("width: nan", 8, "“nan” is not a number"),
        ("shown: maybe", 8, "neither true nor false"),
        ("side: rigth", 7, "did you mean “right”?"),
        ("count: [1, 2]", 8, "a single value is expected"),
        ("lines: {a: b}", 8, "a list is expected"),
        ("parts: x", 8, "keys with values are expected"),
        ("pair: [1]", 7, "must be 2"),
        ("pair: [1, x]", 11, "not a whole number"),
        ("parts: {a: {size: 0}}", 19, "must be > 0\n"),
        ("parts: {a: {}}", 12, "“size” is required"),
        ("custom: problem", 9, ": problem"),
        ("custom: value", 9, ": value"),
    ],
)
def test_a_fault_is_one_error_at_its_place(line, column, expected):
    with pytest.raises(NoteError) as caught:
        form(f"name: a\n{line}")
    (fault,) = caught.value.diagnostics
    assert str(fault.span) == f"f.yaml:2:{column}"
    assert expected in fault.render("en")
    assert fault.render("uk").startswith("f.yaml:2:")


def test_all_faults_come_in_one_run():
    with pytest.raises(NoteError) as caught:
        form("count: x\nside: up\nparts: {a: {size: y}}")
    assert [fault.span.line for fault in caught.value.diagnostics] == [1, 1, 2, 3]
