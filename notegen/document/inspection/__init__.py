"""The standards inspector's rules that the compiler cannot keep by construction."""

from collections.abc import Callable, Iterable, Mapping

from notegen.diagnostics import Diagnostic, Report
from notegen.document.inspection import contents, mentions, prose, structure
from notegen.document.inspection.subject import Finding, Subject
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.schema import Schema, validate
from notegen.spelling import suggest

RULES: Mapping[str, Callable[[Subject], Iterable[Finding]]] = {
    "elements": structure.elements,
    "stamp": structure.stamp,
    "keywords": structure.keywords,
    "empty-section": structure.empty_sections,
    "mentions": mentions.mentioned_first,
    "appendix-order": mentions.appendix_order,
    "uncited": mentions.uncited,
    "source-fields": mentions.source_fields,
    "titles": contents.titles,
    "symbols": contents.symbols,
    "formula-marks": contents.formula_marks,
    "one-unit": contents.one_unit,
    "lists": contents.lists,
    "table-cells": contents.table_cells,
    "numbers": prose.numbers,
    "signs": prose.signs,
    "typography": prose.typography,
}


class _Settings(Schema):
    off: tuple[Field, ...] = ()


def inspect(subject: Subject, turned_off: Iterable[Field] = ()) -> list[tuple[str, Diagnostic]]:
    """Each finding with the name of its rule. Raises `NoteError` for an unknown rule."""
    settings = subject.project.note.check
    off = [*turned_off, *(validate(settings, _Settings).off if settings else ())]
    faults = Report()
    for rule in off:
        if rule.text not in RULES:
            faults.error(
                Message("inspection.unknown-rule", name=rule.text), rule.span, *suggest(rule.text, RULES)
            )
    faults.raise_errors()
    findings = []
    for name, rule_findings in RULES.items():
        found = Report()
        for message, span in () if name in (rule.text for rule in off) else rule_findings(subject):
            found.warn(message, span or subject.project.note.title.span)
        findings += [(name, diagnostic) for diagnostic in found.diagnostics]
    return findings
