"""A source's description to ДСТУ 8302:2015: a row of areas, each closed by a full stop."""

import re
from collections.abc import Callable, Mapping
from typing import TypeAlias

from notegen.document import tree as t
from notegen.document.bibliography.entry import Entry, Kind, Name, People
from notegen.document.bibliography.wording import NO_BREAK, dotted_date, source_language, wording

_Area: TypeAlias = str | list[t.Inline]

_COLON, _SLASH, _SEMICOLON = (f"{NO_BREAK}{mark} " for mark in ":/;")
_MOST_IN_HEADING = 3
_CLOSERS = (".", "?", "!", "…")
_ADDRESS = r"(?:https?|ftp)://[^\s<>]*[^\s<>.,;)]"
_TYPED_MARKUP = re.compile(rf"(?P<url>{_ADDRESS})|(?<![\w*])\*(?P<italic>[^\s*](?:[^*]*[^\s*])?)\*")


def describe(entry: Entry, note_language: str) -> list[t.Inline]:
    """The date of access is the author's remark, so it alone is in the note's language."""
    if entry.kind == "typed":
        return _sentences([_typed(entry.fields["text"])])
    source = _Source(entry)
    return _sentences([*_AREAS[entry.kind](source), source["addendum"], source.address(note_language)])


def _typed(text: str) -> list[t.Inline]:
    content: list[t.Inline] = []
    text, position = re.sub(r"[ \n]+", " ", text).strip(), 0
    for found in _TYPED_MARKUP.finditer(text):
        content.append(t.Text(text[position : found.start()]))
        content.append(_link(found["url"]) if found["url"] else _italic(found["italic"]))
        position = found.end()
    return [*content, t.Text(text[position:])]


def _italic(text: str) -> t.Inline:
    return t.Styled("italic", [t.Text(text)])


def _link(url: str) -> t.Inline:
    is_address = re.fullmatch(r"(?:https?|ftp)://\S+", url)
    return t.Link(url, [t.Text(url)]) if is_address else t.Text(url)


def _sentences(areas: list[_Area]) -> list[t.Inline]:
    content: list[t.Inline] = []
    for area in filter(None, areas):
        nodes = [t.Text(area)] if isinstance(area, str) else [node for node in area if node != t.Text("")]
        last = nodes[-1].content[-1] if isinstance(nodes[-1], t.Styled) else nodes[-1]
        closed = isinstance(last, t.Text) and last.text.endswith(_CLOSERS)
        for node in (t.Text(" " if content else ""), *nodes, t.Text("" if closed else ".")):
            if isinstance(node, t.Text) and content and isinstance(content[-1], t.Text):
                content[-1] = t.Text(content[-1].text + node.text)
            elif node != t.Text(""):
                content.append(node)
    return content


def _join(separator: str, *parts: str) -> str:
    return separator.join(filter(None, parts))


def _with_subtitles(*parts: str) -> str:
    return _join(_COLON, *(piece.strip() for part in parts for piece in re.split(r":\s", part)))


def _direct(name: Name) -> str:
    return _join(NO_BREAK, *name.initials, name.family)


class _Source:
    """An entry's fields, and the areas that several kinds share."""

    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.wording = wording(source_language(entry))
        self.say = self.wording.say

    def __getitem__(self, name: str) -> str:
        return self.entry.fields.get(name, "")

    @property
    def genre(self) -> str:
        return self.wording.types.get(self["type"], self["type"])

    def named(self, role: str) -> str:
        people = self.entry.people.get(role, People())
        if people.names and (people.and_others or len(people.names) > _MOST_IN_HEADING):
            return self.say("and_others", _direct(people.names[0]))
        return _join(", ", *map(_direct, people.names))

    def editors(self) -> str:
        credits = (
            self.say("edited_by", self.named("editor")),
            self.say("translated_by", self.named("translator")),
        )
        return _join(_SEMICOLON, *credits)

    def title(self, *details: str) -> str:
        return _with_subtitles(self["title"], self["subtitle"], self["titleaddon"], *details)

    def opening(self, *details: str, credit: str = "") -> str:
        """Up to three persons stand before the title; more of them, or a body, after a slash."""
        authors = self.entry.people.get("author", People())
        persons = not authors.and_others and not any(name.corporate for name in authors.names)
        if not (persons and 0 < len(authors.names) <= _MOST_IN_HEADING):
            body = credit if credit != self.named("author") else ""
            return _join(_SLASH, self.title(*details), _join(_SEMICOLON, self.named("author"), body))
        heading = ", ".join(_join(NO_BREAK, name.family, *name.initials) for name in authors.names)
        return f"{heading.removesuffix('.')}. {_join(_SLASH, self.title(*details), credit)}"

    def host(self, title: str, rest: str = "") -> _Area:
        """Only the host's own title is italic, not what follows its colon."""
        if not title:
            return ""
        own, colon, details = title.partition(_COLON)
        return [_italic(own), t.Text(colon + details + rest)]

    def edition(self) -> str:
        text = self["edition"]
        if text.removesuffix(".").isdecimal():
            number = text.removesuffix(".")
            return "" if number == "1" else self.say("edition", self.wording.ordinal(number))
        return text if re.search(r"(?i)\b(?:вид|изд|ed|aufl)", text) else self.say("edition", text)

    def imprint(self, publisher: str = "") -> str:
        places = self["address"].replace(" and ", _SEMICOLON)
        return _join(", ", _join(_COLON, places, self["publisher"] or publisher), self["year"])

    def numbered(self, word: str, field: str) -> str:
        """«Вип. 4» and «№ 2» are typed with their own word."""
        text = self[field]
        return text if re.match(r"№|[^\W\d]{1,4}\.\s", text) else self.say(word, text)

    def extent(self) -> str:
        return self.say("page_total", self["pagetotal"]) or self.say("pages", self["pages"])

    def place_in_host(self) -> str:
        return self.say("pages", self["pages"]) or self.say("article", self["article"])

    def address(self, note_language: str) -> _Area:
        if doi := re.sub(r"(?i)^(?:https?://(?:dx\.)?doi\.org/|doi:\s*)", "", self["doi"]):
            return [t.Text("DOI: "), _link(f"https://doi.org/{doi}")]
        if not self["url"]:
            return ""
        accessed = wording(note_language).say("accessed", dotted_date(self["urldate"]))
        return [t.Text("URL: "), _link(self["url"]), t.Text(accessed and f" {accessed}")]


def _book(source: _Source) -> list[_Area]:
    series = _join(_SEMICOLON, source["series"], source.numbered("number", "number"))
    return [
        source.opening(source.genre, credit=source.editors()),
        source.edition(),
        source.imprint(source["organization"]),
        source.numbered("volume", "volume"),
        source.extent(),
        f"({series})" if source["series"] else "",
    ]


def _article(source: _Source) -> list[_Area]:
    issue = _join(", ", source.numbered("volume", "volume"), source.numbered("number", "number"))
    # Google Scholar exports as an article anything that it cannot place.
    published = source["year"] if source["journal"] else source.imprint()
    return [source.opening(), source.host(source["journal"]), published, issue, source.place_in_host()]


def _part(source: _Source) -> list[_Area]:
    event = source["eventtitle"] if source["eventtitle"] not in source["booktitle"] else ""
    details = _join(_COLON, source["booksubtitle"], source["booktitleaddon"]) or event
    if not (title := _with_subtitles(source["booktitle"] or source["journal"], details)):
        return _book(source)
    held = _join(", ", source["venue"], source.wording.period(source["eventdate"]))
    return [
        source.opening(),
        source.host(title, (held and f", {held}") + (source.editors() and _SLASH + source.editors())),
        source.edition(),
        source.imprint(source["organization"]),
        _join(", ", source.numbered("volume", "volume"), source.numbered("number", "number")),
        source.place_in_host(),
    ]


def _standard(source: _Source) -> list[_Area]:
    number = source["number"]
    designation = _join(" ", source["type"], number) if number[:1].isdigit() else number
    return [
        "" if number in source["title"] else designation,
        source.title(),
        source.say("in_force", source["effective"]),
        source.edition() or source.say("official", source["address"]),
        source.imprint(source["organization"]),
        source.extent(),
    ]


def _patent(source: _Source) -> list[_Area]:
    number = _join(" ", source["number"], source["country"] or source["address"])
    title = source.title(source.say("patent", number), source.say("patent_class", source["ipc"]))
    published = source.say("published", dotted_date(source["date"] or source["year"]))
    return [
        _join(_SLASH, title, source.named("author")),
        _join(
            _SEMICOLON,
            source.numbered("number", "application"),
            source.say("filed", dotted_date(source["filed"])),
            _join(", ", published, source.say("bulletin", source["bulletin"])),
        ),
        source.extent(),
    ]


def _dissertation(source: _Source) -> list[_Area]:
    genre = source.genre or source.say("dissertation", source["degree"]) or source.wording.types["phdthesis"]
    return [
        source.opening(genre, source["speciality"], credit=source["organization"]),
        source.imprint(),
        source.extent(),
    ]


def _report(source: _Source) -> list[_Area]:
    genre = _join(" ", source.genre, source.numbered("number", "number"))
    return [source.opening(genre, credit=source["organization"]), source.imprint(), source.extent()]


def _law(source: _Source) -> list[_Area]:
    dated = source.say("dated", dotted_date(source["date"]))
    return [
        source.title(_join(" ", source["type"], dated, source.numbered("number", "number"))),
        source.host(source["journal"]),
        source["year"] if source["journal"] or not dated else "",
        source.numbered("number", "issue"),
        source.place_in_host(),
    ]


def _other(source: _Source) -> list[_Area]:
    return [
        source.opening(source.genre, credit=source.editors()),
        source.host(source["journal"] or source["booktitle"] or source["organization"]),
        source["howpublished"],
        source.imprint(),
        source.extent(),
        source["note"],
    ]


_AREAS: Mapping[Kind, Callable[[_Source], list[_Area]]] = {
    "book": _book,
    "article": _article,
    "conference": _part,
    "chapter": _part,
    "standard": _standard,
    "patent": _patent,
    "dissertation": _dissertation,
    "report": _report,
    "law": _law,
    "web": _other,
    "other": _other,
}
