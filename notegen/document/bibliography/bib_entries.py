"""Turns the records of a .bib file into entries, evening out how BibTeX, biblatex and exporters differ."""

import re
from collections.abc import Mapping

from notegen.diagnostics import Report, Source
from notegen.document.bibliography.bibtex import MONTHS, Record, read_records
from notegen.document.bibliography.entry import Entry, Kind, People
from notegen.document.bibliography.latex_text import plain_text, unknown_macros, verbatim
from notegen.document.bibliography.names import read_people
from notegen.messages import Message
from notegen.project.model import Field
from notegen.spelling import suggest

_TYPES: Mapping[Kind, tuple[str, ...]] = {
    "book": ("book", "mvbook", "booklet", "collection", "proceedings", "manual", "reference"),
    "article": ("article", "periodical"),
    "conference": ("inproceedings", "conference"),
    "chapter": ("incollection", "inbook", "inreference", "bookinbook"),
    "standard": ("standard",),
    "patent": ("patent",),
    "dissertation": ("phdthesis", "mastersthesis", "thesis", "dissertation"),
    "report": ("techreport", "report"),
    "law": ("law", "legislation", "legal", "jurisdiction"),
    "web": ("online", "electronic", "www", "webpage"),
}
_KINDS = {name: kind for kind, names in _TYPES.items() for name in names}
_IMPLIED_TYPES = {"phdthesis": "phdthesis", "mastersthesis": "mathesis", "techreport": "techreport"}
_ROLES = ("author", "editor", "translator")
_SYNONYMS = {
    "journaltitle": "journal",
    "location": "address",
    "institution": "organization",
    "school": "organization",
    "numpages": "pagetotal",
    "langid": "language",
    "nationality": "country",
    "specialty": "speciality",
    "lastaccessed": "urldate",
    "accessed": "urldate",
    "eid": "article",
    "articleno": "article",
}
_PRINTED = (  # noqa: SIM905
    "addendum address application article booksubtitle booktitle booktitleaddon bulletin country crossref "
    "date day degree doi edition effective eventdate eventtitle filed howpublished ipc issue journal "
    "language month note number organization pages pagetotal publisher series speciality subtitle title "
    "titleaddon type url urldate venue volume year"
).split()
_WANTED = frozenset((*_PRINTED, *_ROLES, *_SYNONYMS))
_VERBATIM = ("url", "doi", "crossref")
_STANDARD = re.compile(r"(?:ДСТУ|ГОСТ|ДБН|СОУ|ISO|IEC|EN|DIN|API|ASME|ASTM)\b[^a-zа-я]{0,20}\d")
_ZOTERO_TYPES = {"phd thesis": "phdthesis", "master's thesis": "mathesis", "master’s thesis": "mathesis"}
_EXPORT_REMARK = re.compile(r"(?:Page Version ID|Google-Books-ID|Publisher|_eprint|Number|ISSN|ISBN|OCLC):")
_IMPRINT = re.compile(r"([^:]+?) ?: ?(.+)")
_SORT_KEY = re.compile(r"\\noop(?:sort)?\{[^{}]*\}")
_URL = re.compile(r"(?:\\url\{)?(https?://[^\s{}]+)\}?")


def read_entries(source: Source, report: Report) -> dict[str, Entry]:
    records: dict[str, Record] = {}
    for record in read_records(source, _WANTED, report):
        first = records.setdefault(record.key.text, record)
        if not (record.broken or first.broken) and _texts(first) != _texts(record):
            message = Message("bibliography.repeated-key", key=record.key.text, place=str(first.key.span))
            report.error(message, record.key.span)
    # BibTeX matches a `crossref` in any letter case.
    parents = {key.casefold(): record for key, record in records.items()}
    return {
        key: _entry(record, _with_parent(record, parents, report), report) for key, record in records.items()
    }


def _texts(record: Record) -> dict[str, str]:
    return {name: field.text for name, field in record.fields.items()}


def _with_parent(record: Record, records: Mapping[str, Record], report: Report) -> Mapping[str, Field]:
    if not (reference := record.fields.get("crossref")):
        return record.fields
    if reference.text.casefold() not in records:
        message = Message("bibliography.unknown-source", key=reference.text)
        # Only for the first fault: each search goes through all the keys.
        report.error(message, reference.span, *(() if report.failed else suggest(reference.text, records)))
        return record.fields
    renamed = {name: f"book{name}" for name in ("title", "subtitle", "titleaddon")}
    parent = records[reference.text.casefold()].fields
    return {renamed.get(name, name): field for name, field in parent.items()} | dict(record.fields)


def _entry(record: Record, typed: Mapping[str, Field], report: Report) -> Entry:
    fields: dict[str, str] = {}
    people: dict[str, People] = {}
    for name, field in typed.items():
        latex = _SORT_KEY.sub("", field.text)
        if name in ("howpublished", "note") and (url := _URL.search(latex)):
            fields.setdefault("url", verbatim(url[1]))
            latex = re.sub(r"(?:URL|Available(?: at)?):? *$", "", latex[: url.start()]) + latex[url.end() :]
        with report.collecting(field.span):
            text = verbatim(latex) if name in _VERBATIM else plain_text(latex)
            if name not in (*_VERBATIM, "note"):
                for macro in unknown_macros(latex):
                    report.warn(Message("bibliography.unknown-macro", name=macro), field.span)
            if text and name in _ROLES:
                people[name] = read_people(latex)
            if text and _SYNONYMS.get(name) not in typed:
                fields[_SYNONYMS.get(name, name)] = text
    kind = _kind(record.type, fields)
    _even_out(fields, kind, record.type)
    return Entry(record.key.text, record.key.span, kind, fields, people, record.broken)


def _kind(entry_type: str, fields: Mapping[str, str]) -> Kind:
    kind = _KINDS.get(entry_type, "other")
    designation = f"{fields.get('type', '')} {fields.get('number', '')}".strip()
    is_standard = any(map(_STANDARD.match, (designation, fields.get("number", ""), fields.get("title", ""))))
    if is_standard and kind in ("book", "report", "other") and "author" not in fields:
        return "standard"
    return "web" if kind == "other" and "url" in fields and "publisher" not in fields else kind


def _even_out(fields: dict[str, str], kind: Kind, entry_type: str) -> None:
    if year := re.search(r"\d{4}", fields.get("date", "")):
        fields.setdefault("year", year[0])
    elif day := re.fullmatch(r"(\d{4}) (\d\d?) (\d\d?)", _date_parts(fields)):
        fields["date"] = f"{day[1]}-{day[2]:0>2}-{day[3]:0>2}"
    if kind not in ("law", "patent") and "issue" in fields:
        fields.setdefault("number", fields.pop("issue"))
    if _EXPORT_REMARK.match(fields.get("note", "")):
        del fields["note"]
    if genre := _ZOTERO_TYPES.get(fields.get("type", "").casefold()):
        fields["type"] = genre
    if (
        kind == "book"
        and "publisher" not in fields
        and (found := _IMPRINT.fullmatch(fields.get("journal", "")))
    ):
        # Google Scholar takes «Львів: Афіша, 560 с.» for a journal and its volume.
        fields |= {"address": found[1], "publisher": found[2]}
        del fields["journal"]
        if len(fields.get("volume", "")) > 2:
            fields.setdefault("pagetotal", fields.pop("volume"))
    if entry_type in _IMPLIED_TYPES and "degree" not in fields and kind != "standard":
        fields.setdefault("type", _IMPLIED_TYPES[entry_type])
    if "pages" in fields:
        fields["pages"] = re.sub(r"(?<=\w) ?[-–—‐]+ ?(?=\w)", "–", fields["pages"])
    for name in ("pages", "pagetotal"):
        if name in fields:
            bare = re.sub(r"^(?:[СсCc]|[Pp]p?)\.\s?|(?<=\d)\s?(?:[сc]|pp?|pages)\.?$", "", fields[name])
            fields[name] = bare or fields[name]
    is_part = kind in ("article", "conference", "chapter", "law")
    if not is_part and fields.get("pages", "").isdecimal():
        fields.setdefault("pagetotal", fields.pop("pages"))


def _date_parts(fields: Mapping[str, str]) -> str:
    """Year, month and day as numbers. Google Scholar writes a patent's day into its month."""
    month = fields.get("month", "").casefold()
    if month[:3] in MONTHS:
        month = re.sub(r"^[a-z.]+", str(MONTHS.index(month[:3]) + 1), month)
    return " ".join(f"{fields.get('year', '')} {month} {fields.get('day', '')}".split())
