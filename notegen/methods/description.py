"""What a method takes and gives, read from its file without running it."""

import re

from msgspec import Struct

from notegen.calc.library import Method
from notegen.calc.run.chapters import nested
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.blocks import read_block
from notegen.calc.syntax.expressions import Expression, Formula, Literal, String
from notegen.project.model import CalcBlock


class InputDescription(Struct, frozen=True):
    name: str
    meaning: str
    unit: str
    default: str
    range: str


class Description(Struct, frozen=True):
    inputs: list[InputDescription]
    results: dict[str, str]
    """Each printed value with its meaning."""
    checks: dict[str, str]
    """Each id with its condition."""
    tables: list[str]
    methods: list[str]
    """Those that it uses."""


def describe(method: Method) -> Description:
    blocks = (part for part in method.chapter.parts if isinstance(part, CalcBlock))
    lines = [line for block in blocks for line in nested(read_block(block))]
    assignments = [line for line in lines if isinstance(line, s.Assignment)]
    origins = [line.origin for line in assignments] + [
        line.default for line in lines if isinstance(line, s.Input)
    ]
    values = [
        line
        for line in lines
        if isinstance(line, s.Try)
        or (
            isinstance(line, s.Assignment)
            and isinstance(line.origin, Formula | s.Accept | s.Fallback | s.Lookup | s.Interpolate)
        )
    ]
    return Description(
        inputs=[_input(line) for line in lines if isinstance(line, s.Input)],
        results={
            line.name.text: _meaning(line) for line in values if line.comment and "hidden" not in line.options
        },
        checks={
            line.id.text: _text(line.condition) for line in lines if isinstance(line, s.Check) and line.id
        },
        tables=[
            origin.file.text
            for origin in origins
            if isinstance(origin, s.Read) and isinstance(origin.file, String)
        ],
        methods=list(dict.fromkeys(origin.method.text for origin in origins if isinstance(origin, s.Use))),
    )


def _meaning(line: s.Statement) -> str:
    return re.sub(r"\{\{.*?\}\}", "…", line.comment.text).replace("$", "") if line.comment else ""


def _text(expression: Expression | None) -> str:
    if isinstance(expression, String):
        return f'"{expression.text}"'
    return " ".join(expression.span.text.split()) if expression else ""


def _input(line: s.Input) -> InputDescription:
    default = _text(line.default.file if isinstance(line.default, s.Read) else line.default)
    unit = line.unit or (line.default.unit if isinstance(line.default, Literal) else None)
    columns = [_column(column) for column in line.columns]
    limits = [f"{_text(line.low)}..{_text(line.high)}"] if line.low or line.high else []
    limits += ["; ".join(map(_text, line.choices))] if line.choices else []
    limits += ["> 0"] if "positive" in line.flags and not line.low else []
    return InputDescription(
        line.name.text,
        _meaning(line),
        f"table({'; '.join(columns)})" if columns else unit.text if unit and unit.text != "1" else "",
        default or ("optional" if "optional" in line.flags else ""),
        ", ".join(limits + ["whole"] * ("whole" in line.flags)),
    )


def _column(column: s.Column) -> str:
    unit = f" {column.unit.text}" if column.unit else ""
    return column.name.text + unit + (f" = {_text(column.default)}" if column.default else "")
