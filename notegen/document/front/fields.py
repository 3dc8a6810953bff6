"""The fields that forms can name, gathered from note.yaml and the body."""

import datetime
import re
from collections.abc import Iterable, Mapping

from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.front.counts import counts, counts_sentence
from notegen.document.front.details import Details, Summary, TitleTexts, read_details, translations
from notegen.document.front.plain import plain, plain_blocks
from notegen.document.front.terms import abbreviation_rows, alphabetical, symbol_rows
from notegen.document.front.values import Fields, FrontMaterial, Markdown, Rows, Value, joined
from notegen.document.layout.languages import load_language
from notegen.document.layout.model import Language, Layout
from notegen.document.steps.inline import filled
from notegen.messages import Message
from notegen.project.loader import Project
from notegen.project.model import Field

_DATES = (
    re.compile(r"(?P<year>\d{4})-(?P<month>\d\d?)-(?P<day>\d\d?)", re.ASCII),
    re.compile(r"(?P<day>\d\d?)\.(?P<month>\d\d?)(?:\.(?P<year>\d{4}))?", re.ASCII),
)
_LEAP_YEAR = 2000
_UNIT_WORD = re.compile(r"^(?:кафедра|факультет|(?:department|faculty) of)\s+", re.IGNORECASE)
_CYRILLIC = re.compile("[а-яіїєґ]", re.IGNORECASE)
_FEMININE = "_feminine"
_PARTS = {
    "city_and_year": ("city", "year"),
    "supervisor_and_position": ("supervisor", "supervisor_position"),
    "author_and_title": ("author", "title"),
    "degree_and_place": ("degree", "speciality", "institution", "city", "year"),
}
"""The fields that each joined one is made of."""


class NoteFields:
    def __init__(
        self,
        project: Project,
        layout: Layout,
        body: Iterable[t.Section],
        material: FrontMaterial | None,
        report: Report,
    ) -> None:
        self.details: Details = read_details(project.note, report)
        self._project = project
        self._layout = layout
        self._counts = counts(block for section in body for block in section.blocks)
        self._symbols = material.symbols if material and self.details.symbols else ()
        self._report = report

    def words(self, code: str) -> Mapping[str, str]:
        words = self.language(code).words
        if not self.details.title_page.feminine:
            return words
        return {key: words.get(key + _FEMININE, word) for key, word in words.items()}

    def values(self, code: str) -> Fields:
        """In the note's language, or in that of a translated page."""
        language, texts = self.language(code), self._title_texts(code)
        return {
            **texts,
            **_phrases(texts, language.words),
            **self._assignment(texts),
            **self._abstract(language),
            **self._annotation(code),
            **self._terms(language),
        }

    def language(self, code: str) -> Language:
        if code == self._layout.language.code:
            return self._layout.language
        return load_language(code, self._layout.folders, self._project.files, self._report)

    def _title_texts(self, code: str) -> dict[str, str]:
        credits, words = self.details.credits, self.language(code).words
        people, page = credits.people, self.details.title_page
        texts = dict.fromkeys(TitleTexts.model_fields, "")
        texts |= {"title": _text(credits.title), "designation": _text(credits.designation)}
        texts |= {
            name: _text(getattr(people, name)) for name in ("author", "checker", "inspector", "approver")
        }
        texts |= {
            "supervisor": texts["checker"],
            "organization": joined("\n", map(_text, credits.organization)),
        }
        texts |= _given(page)
        own = {
            "ministry": words["form_ministry"],
            "kind": words["explanatory_note"],
            "degree": words["form_degree"],
        }
        texts |= {name: word for name, word in own.items() if getattr(page, name) is None}
        if code != self._layout.language.code and (key := translations(page).get(code)):
            translated = _given(getattr(page, key))
            if name := translated.get("student") or translated.get("author"):
                texts |= {"student": name, "author": name}
            texts |= translated
        texts["student"] = texts["student"] or texts["author"]
        texts["author"] = texts["author"] or texts["student"]
        return texts

    def untranslated(self, code: str, used: set[str]) -> list[str]:
        """Those of the `used` fields of an English page that are still in Cyrillic. A group's code may be."""
        texts = self._title_texts(code) if code == "en" else {}
        printed = {part for name in used for part in _PARTS.get(name, (name,))} - {"group"}
        return [
            name
            for name in TitleTexts.model_fields
            if name in printed and _CYRILLIC.search(texts.get(name, ""))
        ]

    def _assignment(self, texts: Mapping[str, str]) -> Fields:
        given = self.details.assignment

        def date(field: Field | None) -> str:
            return _date(field, texts["year"], self._report)

        consultants = [
            [_text(row.chapter), _text(row.name), date(row.issued), date(row.accepted)]
            for row in given.consultants
        ]
        plan: list[list[Value]] = [
            [str(number), Markdown.of(row.stage), date(row.date), Markdown.of(row.note)]
            for number, row in enumerate(given.plan, 1)
        ]
        return {
            **{
                name: _text(getattr(given, name))
                for name in ("level", "head", "student_dative", "order_number")
            },
            **{name: date(getattr(given, name)) for name in ("order_date", "deadline", "issued")},
            **{name: Markdown.of(getattr(given, name)) for name in ("inputs", "questions", "drawings")},
            # The form's own label says «Кафедра:».
            **{f"{name}_name": _UNIT_WORD.sub("", texts[name]) for name in ("faculty", "department")},
            "assignment_work": _text(given.work),
            "assignment_supervisor": _text(given.supervisor)
            or joined(", ", (texts["supervisor"], texts["supervisor_position"])),
            "consultants": Rows(("chapter", "name", "issued", "accepted"), consultants),
            "plan": Rows(("number", "stage", "date", "note"), plan),
        }

    def _abstract(self, language: Language) -> Fields:
        given = self.details.abstract
        return {
            "abstract": Markdown.of(given.text),
            "keywords": ", ".join(given.keyword_list),
            "keywords_in_capitals": ", ".join(alphabetical(given.keyword_list, language.letters)).upper(),
            "volumes": str(given.volumes),
            "pages": [t.PageCount()],
            "counts": counts_sentence(self._counts, language.words),
            **{name: str(count or "") for name, count in self._counts.items()},
        }

    def _annotation(self, code: str) -> Fields:
        given = self.details.annotation
        key = translations(given).get(code) if code != self._layout.language.code else None
        summary: Summary = getattr(given, key) if key else given
        return {
            "annotation": Markdown.of(summary.text),
            "annotation_keywords": ", ".join(summary.keyword_list),
            "publications": Markdown.of(given.publications),
        }

    def _terms(self, language: Language) -> Fields:
        lists = {
            "abbreviations": abbreviation_rows(self.details.abbreviations, language.letters),
            "symbols": symbol_rows(self._symbols),
        }
        present = "_and_".join(name for name, rows in lists.items() if rows)
        lists["terms"] = lists["abbreviations"] + lists["symbols"]
        return {
            **{name: Rows(("term", "meaning"), rows) for name, rows in lists.items()},
            "terms_title": language.words[f"form_{present}"] if present else "",
        }


def form_fields(
    project: Project,
    layout: Layout,
    report: Report,
    material: FrontMaterial | None = None,
    body: Iterable[t.Section] = (),
) -> Mapping[str, object]:
    """Every field as strings, lists and dicts; a translation's are under `english` or `ukrainian`.

    Markdown and its `{{ }}` stay as typed without `material`, and the counts are blank without `body`.
    """
    fields = NoteFields(project, layout, body, material, report)

    def flat(value: Value) -> object:
        if isinstance(value, Rows):
            return [{name: flat(cell) for name, cell in record.items()} for record in value.records()]
        if isinstance(value, Markdown):
            parts = [plain_blocks(material.blocks(part)) if material else part.text for part in value.parts]
            return parts if value.listed else "".join(parts)
        return value if isinstance(value, str) else plain(value)

    def in_language(code: str) -> dict[str, object]:
        # The number of pages is not known before they are laid out.
        return {
            name: flat(value)
            for name, value in fields.values(code).items()
            if name not in ("pages", "counts")
        }

    others = translations(fields.details.annotation) | translations(fields.details.title_page)
    return in_language(layout.language.code) | {key: in_language(code) for code, key in others.items()}


def own_page_files(project: Project, report: Report) -> Mapping[str, Field]:
    """The paths of a department's own Word pages, by the role of the section that each replaces."""
    details = read_details(project.note, report)
    paths = {"title": details.title_page.docx, "assignment": details.assignment.docx}
    return {role: path for role, path in paths.items() if path}


def _phrases(texts: Mapping[str, str], words: Mapping[str, str]) -> Fields:
    """Fields joined so that an absent one leaves no stray mark."""

    def phrase(word: str, name: str) -> str:
        return plain(filled(words[word], **{name: texts[name]})) if texts[name] else ""

    author = texts["author"] and texts["author"].removesuffix(".") + "."
    degree = joined(" ", (phrase("form_for_degree", "degree"), phrase("form_by_speciality", "speciality")))
    place = joined(", ", (texts["institution"], texts["city"], texts["year"]))
    return {
        "city_and_year": joined(" – ", (texts["city"], texts["year"])),
        "supervisor_and_position": joined(", ", (texts["supervisor"], texts["supervisor_position"])),
        "author_and_title": joined(" ", (author, texts["title"].removesuffix("."))).replace("\n", " "),
        "degree_and_place": joined(". – ", (degree, place)).replace("\n", " "),
    }


def _given(page: TitleTexts) -> dict[str, str]:
    return {name: _text(field) for name in TitleTexts.model_fields if (field := getattr(page, name))}


def _text(field: Field | None) -> str:
    """Typed line ends are kept."""
    return (
        joined("\n", (re.sub("[ \t]+", " ", line).strip() for line in field.text.splitlines()))
        if field
        else ""
    )


def _date(field: Field | None, year: str, report: Report) -> str:
    """DD.MM.YYYY, the year being the title page's if none is typed. Other text, such as a period, stays."""
    text = _text(field)
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)
    if not field or not found:
        return text
    year = found["year"] or (year if re.fullmatch("[0-9]{4}", year) else "")
    try:
        date = datetime.date(int(year or _LEAP_YEAR), int(found["month"]), int(found["day"]))
    except ValueError:
        report.error(Message("front.bad-date", text=text), field.span)
        return text
    return joined(".", (f"{date.day:02}", f"{date.month:02}", year))
