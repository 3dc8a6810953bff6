"""The front-matter keys of note.yaml."""

from collections.abc import Mapping
from typing import Literal, TypeAlias

import pydantic
from msgspec import Struct

from notegen.diagnostics import Report
from notegen.document.layout.credits import Credits, checked, keyed, read_credits
from notegen.project.model import Field
from notegen.project.note import Note
from notegen.project.schema import Schema

Texts: TypeAlias = Field | tuple[Field, ...]


class TitleTexts(Schema):
    """What a title page says in one language."""

    title: Field | None = None
    ministry: Field | None = None
    institution: Field | None = None
    faculty: Field | None = None
    department: Field | None = None
    kind: Field | None = None
    work: Field | None = None
    programme: Field | None = None
    speciality: Field | None = None
    group: Field | None = None
    author: Field | None = None
    student: Field | None = None
    supervisor: Field | None = None
    supervisor_position: Field | None = None
    consultant: Field | None = None
    consultant_position: Field | None = None
    reviewer: Field | None = None
    reviewer_position: Field | None = None
    inspector: Field | None = None
    inspector_position: Field | None = None
    udc: Field | None = None
    field: Field | None = None
    degree: Field | None = None
    city: Field | None = None
    year: Field | None = None


class Translation(TitleTexts):
    page: bool = True
    """No, when the texts serve only the annotation."""


class TitlePage(TitleTexts):
    feminine: bool = False
    english: Translation | None = None
    ukrainian: Translation | None = None
    docx: Field | None = None


class Consultant(Schema):
    chapter: Field | None = None
    name: Field | None = None
    issued: Field | None = None
    accepted: Field | None = None


class Stage(Schema):
    stage: Field
    date: Field | None = None
    note: Field | None = None


class Assignment(Schema):
    level: Field | None = None
    head: Field | None = None
    work: Field | None = None
    student_dative: Field | None = None
    supervisor: Field | None = None
    order_date: Field | None = None
    order_number: Field | None = None
    deadline: Field | None = None
    issued: Field | None = None
    inputs: Texts | None = None
    questions: Texts | None = None
    drawings: Texts | None = None
    consultants: tuple[Consultant, ...] = ()
    plan: tuple[Stage, ...] = ()
    docx: Field | None = None


class Summary(Schema):
    text: Field | None = None
    keywords: Texts | None = None

    @property
    def keyword_list(self) -> list[str]:
        """From a YAML list, or from one text with commas or semicolons."""
        typed = self.keywords or ()
        if isinstance(typed, Field):
            words = typed.text.strip().removesuffix(".").replace(";", ",").split(",")
        else:
            words = [word.text for word in typed]
        return [" ".join(word.split()) for word in words if word.strip()]


class Abstract(Summary):
    form: Literal["text", "ruled"] | None = None
    volumes: int = pydantic.Field(default=1, ge=1)


class Annotation(Summary):
    english: Summary | None = None
    ukrainian: Summary | None = None
    publications: tuple[Field, ...] = ()


class _Terms(Schema):
    abbreviations: Mapping[Field, Field] = pydantic.Field(default_factory=dict)
    symbols: bool = False


class Details(Struct, frozen=True):
    credits: Credits
    title_page: TitlePage
    assignment: Assignment
    abstract: Abstract
    annotation: Annotation
    abbreviations: Mapping[Field, Field]
    symbols: bool


def read_details(note: Note, report: Report) -> Details:
    """A part that is one text, such as `abstract: …`, stands for its key `text`."""
    abstract, annotation = (
        keyed("text", node) if isinstance(node, Field) else node for node in (note.abstract, note.annotation)
    )
    return Details(
        read_credits(note, report),
        checked(note.title_page, TitlePage, report),
        checked(note.assignment, Assignment, report),
        checked(abstract, Abstract, report),
        checked(annotation, Annotation, report),
        checked(keyed("abbreviations", note.abbreviations), _Terms, report).abbreviations,
        checked(keyed("symbols", note.symbols), _Terms, report).symbols,
    )


def translations(part: TitlePage | Annotation) -> dict[str, str]:
    """The keys that hold a translation, by language code."""
    return {code: key for code, key in (("uk", "ukrainian"), ("en", "english")) if getattr(part, key)}
