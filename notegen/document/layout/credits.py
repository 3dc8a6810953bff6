"""What note.yaml says for the title blocks: `people`, `organization` and `stamp`."""

from typing import TypeVar

from msgspec import Struct, field

from notegen.diagnostics import Report, Span
from notegen.document.layout.model import Layout
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.note import Note
from notegen.project.schema import Schema, validate
from notegen.project.yaml_reader import YamlMap, YamlNode

S = TypeVar("S", bound=Schema)

_STAGE_CELLS = 3


class FreeRole(Schema):
    role: Field
    name: Field | None = None


class People(Schema):
    author: Field | None = None
    checker: Field | None = None
    extra: FreeRole | None = None
    inspector: Field | None = None
    approver: Field | None = None


class StampText(Schema):
    title: Field | None = None
    document: Field | None = None
    letters: Field | None = None


class _Organization(Schema):
    organization: tuple[Field, ...] = ()


class Credits(Struct, frozen=True):
    title: Field
    designation: Field | None = None
    people: People = field(default_factory=People)
    organization: tuple[Field, ...] = ()
    stamp: StampText = field(default_factory=StampText)

    def cell_values(self, layout: Layout) -> dict[str, list[Field]]:
        """The paragraphs of each `=name` cell of title-blocks.yaml."""
        people, letters = self.people, self.stamp.letters
        word = layout.language.words["explanatory_note"]
        values: dict[str, list[Field | None]] = {
            "designation": [self.designation],
            "title": [
                self.stamp.title or self.title,
                self.stamp.document or Field(word, Span.of_text("", word)),
            ],
            "organization": [*self.organization],
            "author": [people.author],
            "checker": [people.checker],
            "extra_role": [people.extra.role if people.extra else None],
            "extra": [people.extra.name if people.extra else None],
            "inspector": [people.inspector],
            "approver": [people.approver],
        }
        stages = _stages(letters)
        for index in range(_STAGE_CELLS):
            values[f"letter_{index + 1}"] = [*stages[index : index + 1]]
        return {name: [part for part in parts if part] for name, parts in values.items()}


def read_credits(note: Note, report: Report) -> Credits:
    stamp = checked(note.stamp, StampText, report)
    if stamp.letters and len(_stages(stamp.letters)) > _STAGE_CELLS:
        report.error(Message("layout.stage-letters", text=stamp.letters.text), stamp.letters.span)
    return Credits(
        note.title,
        note.designation,
        checked(note.people, People, report),
        checked(keyed("organization", note.organization), _Organization, report).organization,
        stamp,
    )


def keyed(key: str, node: YamlNode | None) -> YamlNode | None:
    """A text or a list under a key, so that a model can check it."""
    return node and YamlMap(((Field(key, node.span), node),), node.span)


def checked(node: YamlNode | None, model: type[S], report: Report) -> S:
    """An optional part of note.yaml; an absent or faulty one counts as empty."""
    if node is not None:
        with report.collecting():
            return validate(node, model)
    return model()


def _stages(letters: Field | None) -> list[Field]:
    """`ДП` is a letter to a cell; `- О1 -` names each cell, and a hyphen leaves one blank."""
    if letters is None:
        return []
    words = letters.text.split()
    cells = list(words[0]) if len(words) == 1 and not words[0][-1].isdigit() else words
    return [Field(cell.strip("-"), letters.span) for cell in cells]
