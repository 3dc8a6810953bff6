"""From an evaluation to the finished document tree: narrate, cite, number, typeset, arrange."""

from collections.abc import Mapping

from msgspec import Struct
from msgspec.structs import replace

from notegen.calc.scope import View
from notegen.calc.values import Quantity
from notegen.diagnostics import Report
from notegen.document import tree as t
from notegen.document.bibliography import cite
from notegen.document.front import (
    FrontMaterial,
    SymbolEntry,
    arrange,
    fill_counts,
    form_fields,
    own_page_files,
    styles_in_use,
)
from notegen.document.layout.load import load_layout
from notegen.document.layout.model import Language, Layout
from notegen.document.layout.sheets import body_sheets
from notegen.document.numbering import number
from notegen.document.prose import ProseReader
from notegen.document.references import resolve
from notegen.document.sections import split_sections
from notegen.document.steps.legends import SymbolRegister
from notegen.document.steps.narrator import narrate
from notegen.document.steps.notation import symbol_node
from notegen.document.steps.voice import Voice
from notegen.document.traversal import block_inlines, blocks_within
from notegen.document.typeset import check_glyphs, typeset, typeset_front
from notegen.driver.calculation import Calculation
from notegen.messages import Message
from notegen.project.files import ProjectFiles
from notegen.project.model import Field
from notegen.project.yaml_reader import YamlMap


class Composition(Struct, frozen=True):
    document: t.Document
    layout: Layout
    body: list[t.Block]
    symbols: SymbolRegister
    own_pages: Mapping[str, Field]
    """A department's Word pages, by the role of the section that each replaces."""
    fields: Mapping[str, object]
    """What those pages are filled with."""


def compose(calculation: Calculation) -> Composition:
    """Raises `NoteError` with every independent error."""
    project, report = calculation.project, calculation.report
    layout = load_layout(project, report)
    sheets = body_sheets(project, layout, report)
    voice = Voice(calculation.evaluation, layout, ProseReader(layout, project.files, report), report)
    narration = narrate(voice)
    body = cite(narration.blocks, project, layout, report)
    targets = number(body, layout, report)
    fill_counts(body, body, report)
    typeset(body, layout, sheets, report)
    chapters = split_sections(body, sheets)
    material = _front_material(voice, project.files, narration.symbols)
    sections = arrange(project, layout, chapters, material, report)
    own = {id(section.blocks) for section in chapters}
    for section in sections:
        if id(section.blocks) not in own:
            _refuse_citations(section, report)
            resolve(section.blocks, targets, report)
            fill_counts(section.blocks, body, report)
            typeset_front(section.blocks, layout, section.later_pages.text.width, report)
    author = project.note.people.get("author") if isinstance(project.note.people, YamlMap) else None
    document = t.Document(
        project.note.title.text,
        author.text if isinstance(author, Field) else "",
        layout.language.code,
        layout.font,
        styles_in_use(layout, sections),
        sections,
    )
    check_glyphs(document, report)
    pages = own_page_files(project, report)
    fields = form_fields(project, layout, report, material, chapters) if pages else {}
    report.raise_errors()
    return Composition(document, layout, body, narration.symbols, pages, fields)


def _refuse_citations(section: t.Section, report: Report) -> None:
    """Sources are numbered by their first citation in the text, which the front matter precedes."""
    for block in blocks_within(section.blocks):
        for inline in block_inlines(block):
            if isinstance(inline, t.Citation) and not inline.content:
                report.error(Message("driver.front-citation"), inline.sources[0][0].span)


def _front_material(voice: Voice, files: ProjectFiles, symbols: SymbolRegister) -> FrontMaterial:
    def translated(language: Language) -> FrontMaterial:
        layout = replace(voice.layout, language=language)
        reader = ProseReader(layout, files, voice.report)
        return _front_material(Voice(voice.evaluation, layout, reader, voice.report), files, SymbolRegister())

    around = voice.surroundings(View(voice.evaluation.scope))
    entries = [
        SymbolEntry(
            str(symbol), symbol_node(symbol), voice.meaning(binding), voice.notation.unit(binding.value.unit)
        )
        for (symbol, _), binding in symbols.explained.items()
        if isinstance(binding.value, Quantity)
    ]
    return FrontMaterial(
        inlines=lambda field: voice.reader.inlines(field, around),
        blocks=lambda field: voice.reader.text_blocks(field, around),
        symbols=entries,
        translated=translated,
    )
