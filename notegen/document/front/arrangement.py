"""Puts the elements of the front matter, in the layout's order, before the body."""

from collections.abc import Iterable, Iterator, Mapping

from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import Report, Span
from notegen.document import tree as t
from notegen.document.front.details import Annotation, TitlePage, TitleTexts, translations
from notegen.document.front.fields import NoteFields
from notegen.document.front.forms import form_blocks, one_sheet, read_form
from notegen.document.front.template import Filler
from notegen.document.front.values import FrontMaterial
from notegen.document.layout.model import Layout
from notegen.document.layout.sheets import Pages, page_styles
from notegen.document.outline import contents_entries
from notegen.document.page import PageStyle, TextStyle
from notegen.document.traversal import blocks_within
from notegen.messages import Message
from notegen.project.loader import Project
from notegen.project.note import Note
from notegen.project.yaml_reader import YamlMap, YamlNode


def arrange(
    project: Project, layout: Layout, body: list[t.Section], material: FrontMaterial, report: Report
) -> list[t.Section]:
    """The whole note. An element with a fault goes to the report and is left out."""
    fields = NoteFields(project, layout, body, material, report)
    pages = page_styles(layout, fields.details.credits, report)
    elements = _Elements(project.note, layout, fields, material, pages, report)
    order = list(dict.fromkeys(("title", *layout.settings.elements)))
    for role in ("assignment", "abstract", "annotation", "abbreviations"):
        if role not in order and (given := getattr(project.note, role)):
            report.warn(Message("front.left-out", name=role), given.span)
    has_contents = "contents" in order and _entries(body, layout)
    cut = order.index("contents") if has_contents else len(order)
    before = elements.sections(order[:cut], pages.front)
    after = elements.sections(order[cut + 1 :], pages.body.portrait)
    _anchor(before, listed=False)
    _anchor(after, listed=True)
    if not has_contents:
        return before + _opened(body, pages)
    title = [t.Text(layout.language.words["form_contents"])]
    blocks: list[t.Block] = [
        t.Heading(
            1, [*title], "unnumbered", listed=False, style="heading-unnumbered", anchor="front-contents"
        ),
        t.Contents(_entries(after + body, layout), layout.contents_depth),
    ]
    return [*before, t.Section(pages.first, pages.body.portrait, blocks, "contents"), *after, *body]


def styles_in_use(layout: Layout, sections: Iterable[t.Section]) -> Mapping[str, TextStyle]:
    """The layout's styles without the form styles that nothing uses, which would crowd Word's list."""
    blocks = blocks_within(block for section in sections for block in section.blocks)
    used = {block.style for block in blocks if isinstance(block, t.Paragraph)}
    return {
        name: style for name, style in layout.styles.items() if name in used or not name.startswith("form-")
    }


def _entries(sections: list[t.Section], layout: Layout) -> list[t.ContentsEntry]:
    """On one line, a number that stood above its title takes the mark of other numbers: «РОЗДІЛ 1. Назва»."""
    mark = layout.patterns["section"].suffix
    headings = [
        replace(block, suffix=block.suffix or mark) if block.stacked and block.content else block
        for section in sections
        for block in section.blocks
        if isinstance(block, t.Heading)
    ]
    return contents_entries(headings, layout.contents_depth)


def _anchor(sections: list[t.Section], *, listed: bool) -> None:
    seen: dict[str, int] = {}
    for section in sections:
        for block in section.blocks:
            if isinstance(block, t.Heading):
                count = seen[section.role] = seen.get(section.role, 0) + 1
                block.anchor = f"front-{section.role}" + (f"-{count}" if count > 1 else "")
                block.listed = listed


def _opened(body: list[t.Section], pages: Pages) -> list[t.Section]:
    """With form 2 on the first upright sheet of the text."""
    first = next((section for section in body if section.later_pages.name == pages.body.portrait.name), None)
    return [replace(section, first_page=pages.first) if section is first else section for section in body]


class _Elements(Struct, frozen=True):
    note: Note
    layout: Layout
    fields: NoteFields
    material: FrontMaterial
    pages: Pages
    report: Report

    def sections(self, roles: Iterable[str], page: PageStyle) -> list[t.Section]:
        sections = []
        for role in roles:
            for name, code in self._forms(role):
                with self.report.collecting():
                    sections.append(self._section(role, name, code, page))
        return [section for section in sections if section.blocks]

    @property
    def _code(self) -> str:
        return self.layout.language.code

    def _forms(self, role: str) -> Iterator[tuple[str, str]]:
        """The forms that note.yaml calls for in this element, each with its language."""
        details, own = self.fields.details, self._code
        if role == "title":
            page = details.title_page
            others = self._others(page, self.note.title_page)
            yield from (
                ("title", code) for code in (own, *others) if code == own or getattr(page, others[code]).page
            )
        elif role == "assignment" and self.note.assignment:
            yield "assignment", own
        elif role == "abstract" and self.note.abstract:
            yield f"abstract-{details.abstract.form or self.layout.settings.abstract_form}", own
        elif role == "annotation" and self.note.annotation:
            # The annotation in the state language comes first, whatever the language of the text.
            codes = (own, *self._others(details.annotation, self.note.annotation))
            yield from (("annotation", code) for code in sorted(codes, key=lambda code: code != "uk"))
            if details.annotation.publications:
                yield "publications", own
        elif role == "abbreviations" and self.fields.values(own)["terms"]:
            yield "abbreviations", own

    def _others(self, part: TitlePage | Annotation, node: YamlNode | None) -> dict[str, str]:
        others = translations(part)
        if key := others.pop(self._code, None):
            self.report.error(Message("front.same-language", name=key), _key_place(node, key))
        return others

    def _section(self, role: str, name: str, code: str, page: PageStyle) -> t.Section:
        form = read_form(f"{name}.yaml", self.layout, self.report)
        translated = self.material.translated if code != self._code else None
        material = translated(self.fields.language(code)) if translated else self.material
        filler = Filler(self.fields.values(code), self.fields.words(code), material)
        if role == "title":
            page = self.pages.title
            blocks = one_sheet(form, filler, self.layout, page.text, self._longest_text())
        else:
            blocks = form_blocks(form, filler, self.layout, page.text)
        if code != self._code and (missing := self.fields.untranslated(code, filler.used)):
            place = _key_place(self.note.title_page, "english") or _key_place(self.note.annotation, "english")
            self.report.warn(Message("front.untranslated", names=", ".join(missing)), place)
        return t.Section(page, page, blocks, role, "" if code == self._code else code)

    def _longest_text(self) -> Span:
        page = self.fields.details.title_page
        texts = [
            getattr(part, name)
            for part in (page, page.english, page.ukrainian)
            if part
            for name in TitleTexts.model_fields
        ]
        return max([self.note.title, *filter(None, texts)], key=lambda field: len(field.text)).span


def _key_place(node: YamlNode | None, key: str) -> Span | None:
    entries = node.entries if isinstance(node, YamlMap) else ()
    return next((name.span for name, _ in entries if name.text == key), None)
