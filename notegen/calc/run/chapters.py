"""Runs a chapter or a method: its text and its calc blocks in turn."""

from collections.abc import Iterator, Sequence

from notegen.calc import limits
from notegen.calc.events import Text
from notegen.calc.run.state import Frame, Run
from notegen.calc.syntax import statements as s
from notegen.calc.syntax.blocks import read_block
from notegen.diagnostics import Problem
from notegen.project.model import CalcBlock, Chapter, Prose


def run_chapter(chapter: Chapter, frame: Frame) -> None:
    if frame.call:
        frame.run.work.spend(len(chapter.parts))
    for part in chapter.parts:
        if isinstance(part, Prose):
            frame.events.append(text_event(part, frame))
        else:
            frame.execute(statements_of(part, frame.run), frame)


def text_event(prose: Prose, frame: Frame) -> Text:
    if prose.heading_levels:
        if frame.heading_shift is None:
            # A method's first heading goes directly under the heading that it is used in.
            frame.heading_shift = frame.heading_base + 1 - prose.heading_levels[0] if frame.call else 0
        frame.run.heading_level = prose.heading_levels[-1] + frame.heading_shift
    return Text(prose, frame.view, frame.heading_shift or 0)


def statements_of(block: CalcBlock, run: Run) -> list[s.Statement]:
    if block not in run.parsed and not run.work.exhausted:
        text = block.body.text
        try:
            run.work.spend(len(text) // 4 + limits.STATEMENT_WORK * text.count("\n"))
            run.parsed[block] = read_block(block)
        except Problem as problem:
            run.diagnostics += problem.at(block.body).diagnostics
    return run.parsed.get(block, [])


def nested(statements: Sequence[s.Statement]) -> Iterator[s.Statement]:
    """Every statement, those in all branches and loops included."""
    for statement in statements:
        yield statement
        if isinstance(statement, s.Compound):
            yield from nested(statement.body)
        if isinstance(statement, s.If):
            yield from nested(statement.otherwise)


def chapter_statements(chapter: Chapter, run: Run) -> Iterator[s.Statement]:
    for part in chapter.parts:
        if isinstance(part, CalcBlock):
            yield from nested(statements_of(part, run))
