"""The `input` statement."""

import numpy as np
from msgspec.structs import replace

from notegen.calc import arithmetic, lists
from notegen.calc.conversion import converted
from notegen.calc.formulas import evaluate_formula
from notegen.calc.literals import read_unit
from notegen.calc.run.reading import read_table
from notegen.calc.run.settings import from_outside, wrong_kind
from notegen.calc.run.state import Frame, Passed
from notegen.calc.settling import settled
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.expressions import Empty, Expression, Formula, Literal
from notegen.calc.units import PLAIN, Unit
from notegen.calc.values import MISSING, Column, Missing, Quantity, Table, Texts, Value, described
from notegen.diagnostics import Problem, Span, error, located
from notegen.messages import Message
from notegen.spelling import suggest


def declare_input(statement: s.Input, frame: Frame) -> None:
    name = frame.own_name(statement.name)
    passed = _passed(name, frame)
    unit = _declared_unit(statement)
    may_be_auto = isinstance(statement.default, Empty)
    if passed and isinstance(passed.value, Missing) and (statement.default or "optional" in statement.flags):
        passed = None
    if passed and may_be_auto and isinstance(passed.value, Quantity) and not np.any(passed.value.si):
        passed = passed if passed.value.is_list else None
    span = passed.span if passed else frame.call or statement.span
    value = passed.value if passed else _default(statement, name, unit, frame)
    with located(span):
        if statement.columns:
            value = _with_columns(value, statement, name, frame)
        elif passed and isinstance(value, Missing):
            raise Problem(Message("calc.input-auto", name=name))
        elif not isinstance(value, Missing):
            value = _checked(
                _fitted(value, passed, statement, name, unit, frame), statement, name, span, frame
            )
    frame.run.work.reads += passed.reads if passed else ()
    binding = frame.binding(name, value, "input", statement)
    binding.meaning = binding.meaning or (passed.meaning if passed else None)
    if isinstance(value, Table) and value.title is None:
        binding.value = replace(value, title=binding.meaning)
    frame.bind(binding)


def _passed(name: str, frame: Frame) -> Passed | None:
    known = frame.scope.find(name)
    if known and known.kind == "input" and not frame.scope.path and known.span:
        # The note's own chapters may declare what note.yaml gives, to have it checked.
        return Passed(known.value, known.span, known.meaning)
    return from_outside(name, frame)


def _declared_unit(statement: s.Input) -> Unit | None:
    if statement.unit:
        return read_unit(statement.unit)
    for typed in (statement.default, statement.high, statement.low):
        if isinstance(typed, Literal) and typed.unit:
            return read_unit(typed.unit)
    plain = isinstance(statement.default, Literal) and statement.default.numeral.mantissa != 0
    return PLAIN if plain or "whole" in statement.flags else None


def _default(statement: s.Input, name: str, unit: Unit | None, frame: Frame) -> Value:
    default = statement.default
    if isinstance(default, s.Read):
        return read_table(default, frame)
    if default is None:
        if "optional" in statement.flags:
            return Missing(optional=True)
        meaning = f" ({statement.comment.text})" if statement.comment else ""
        key = "calc.input-missing" if frame.call else "calc.note-input-missing"
        raise error(Message(key, name=name, meaning=meaning), frame.call or statement.name.span)
    if isinstance(default, Literal) and not default.unit and unit:
        return Quantity.given(default.numeral, unit)
    return evaluate_formula(Formula(default), frame.evaluator).value


def _fitted(
    value: Value, passed: Passed | None, statement: s.Input, name: str, unit: Unit | None, frame: Frame
) -> Value:
    if unit is not None:
        fitted = converted(value, unit) if isinstance(value, Quantity) else None
        if isinstance(value, Quantity) and value.is_list and not len(value):
            fitted = Quantity.of(value.array, unit)
        if fitted is None:
            raise wrong_kind(name, value, unit)
        return fitted
    model = statement.choices[0] if statement.choices else statement.default
    if passed and model and not isinstance(model, s.Read | Empty) and isinstance(value, Quantity | str):
        expected = frame.evaluator.value(model)
        if isinstance(expected, str) and isinstance(value, Quantity):
            return passed.text or value.in_language("en")
        if isinstance(expected, Quantity) and not expected.is_bare_zero:
            return _fitted(value, None, statement, name, expected.shown_in or expected.unit, frame)
    if isinstance(model, s.Read) and not isinstance(value, Table):
        raise wrong_kind(name, value, Message("calc.a-table"))
    return value


def _checked(value: Value, statement: s.Input, name: str, span: Span, frame: Frame) -> Value:
    if statement.choices:
        choices = [frame.evaluator.value(choice) for choice in statement.choices]
        if not any(np.all(arithmetic.compare("==", value, choice).holds) for choice in choices):
            words = [choice for choice in choices if isinstance(choice, str)]
            hints = suggest(value, words) if isinstance(value, str) else ()
            near = [hint for hint in hints if hint.key != "common.choices"]
            raise Problem(
                Message("calc.input-choice", name=name, value=described(value), choices=choices), *near
            )
    if not (statement.low or statement.high or statement.flags - {"optional"}):
        return value
    if not isinstance(value, Quantity):
        raise Problem(Message("calc.needs-number", value=described(value)))
    if "whole" in statement.flags:
        for number in lists.elements(value):
            lists.whole_number(number)
    if "positive" in statement.flags and arithmetic.anywhere(value.si <= 0):
        raise Problem(Message("calc.input-positive", name=name, value=value))
    _warn_of_range(value, statement, name, span, frame)
    return value


def _warn_of_range(value: Quantity, statement: s.Input, name: str, span: Span, frame: Frame) -> None:
    # Bare numbers in a range are in the unit typed after it, else in the input's.
    high = statement.high
    unit = (
        read_unit(high.unit)
        if isinstance(high, Literal) and high.unit
        else _declared_unit(statement) or PLAIN
    )

    def bound(typed: Expression | None) -> Quantity | None:
        if isinstance(typed, Literal) and not typed.unit:
            return Quantity.given(typed.numeral, unit)
        return settled(frame.evaluator.term(typed)) if typed else None

    least, most = bound(statement.low), bound(high)
    below = least and arithmetic.anywhere(arithmetic.compare("<", value, least).holds)
    if below or (most and arithmetic.anywhere(arithmetic.compare(">", value, most).holds)):
        if least and most:
            usual = Message("calc.range-between", low=least, high=most)
        else:
            usual = Message("calc.range-from", low=least) if least else Message("calc.range-to", high=most)
        frame.run.warn(
            Message("calc.out-of-range", name=frame.scope.qualified(name), value=value, usual=usual), span
        )


def _with_columns(value: Value, statement: s.Input, name: str, frame: Frame) -> Value:
    if isinstance(value, Missing) and value.optional:
        return value
    if not isinstance(value, Table | Missing):
        raise wrong_kind(name, value, Message("calc.a-table"))
    table = value if isinstance(value, Table) else Table({})
    columns = dict(table.columns)
    wanted = {frame.own_name(column.name): column for column in statement.columns}
    for title, column in wanted.items():
        unit = read_unit(column.unit) if column.unit else None
        default = frame.evaluator.value(column.default) if column.default else None
        if title in columns:
            columns[title] = _fitted_column(columns[title], unit, default, f"{name}.{title}")
            continue
        if default is None and table.columns:
            raise Problem(
                Message("calc.input-column", table=name, name=title), *suggest(title, table.columns)
            )
        if isinstance(default, str):
            columns[title] = Texts((default,) * len(table))
        else:
            columns[title] = _fitted_column(lists.joined([MISSING] * len(table)), unit, default, title)
    # A misspelt optional column would otherwise be ignored, and its default used in silence.
    if not table.name and (extra := next((title for title in table.columns if title not in wanted), None)):
        raise Problem(Message("calc.input-extra-column", table=name, name=extra), *suggest(extra, wanted))
    return replace(table, columns=columns)


def _fitted_column(column: Column, unit: Unit | None, default: Value | None, name: str) -> Column:
    cells = lists.elements(column)
    if isinstance(default, str):
        words = [cell.in_language("en") if isinstance(cell, Quantity) else cell for cell in cells]
        return Texts(tuple(word if isinstance(word, str) else default for word in words))
    if unit is not None and all(isinstance(cell, Missing) for cell in cells):
        column = Quantity.of(np.full(len(cells), np.nan), unit)
    if unit is not None:
        if isinstance(column, Texts) and column.stray:
            raise error(Message("data.not-a-number", text=column.stray.text), column.stray.span)
        zeros = isinstance(column, Quantity) and column.unit == PLAIN and not column.array.any()
        fitted = Quantity.of(np.zeros(len(cells)), unit) if zeros else None
        fitted = fitted or (converted(column, unit) if isinstance(column, Quantity) else None)
        if fitted is None:
            raise wrong_kind(name, column, unit)
        column = fitted
    if isinstance(default, Quantity) and any(isinstance(cell, Missing) for cell in cells):
        filler = converted(default, unit) if unit else default
        return lists.joined(
            [filler or default if isinstance(cell, Missing) else cell for cell in lists.elements(column)]
        )
    return column
