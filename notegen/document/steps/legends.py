"""Keeps track of which symbols a chapter or a method has explained, and writes the «де» legends."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from notegen.calc.conversion import converted
from notegen.calc.names import Symbol
from notegen.calc.printing.symbolic import Mention
from notegen.calc.scope import Binding
from notegen.calc.values import Quantity
from notegen.diagnostics import Span
from notegen.document import tree as t
from notegen.document.steps.inline import Content, separated, tidy
from notegen.document.steps.notation import NO_BREAK
from notegen.document.steps.voice import Voice

_LONGEST_LISTED = 8


@dataclass
class SymbolRegister:
    """Every symbol that the note prints."""

    explained: dict[tuple[Symbol, str], Binding] = field(default_factory=dict)
    unexplained: dict[Binding, Span] = field(default_factory=dict)
    """Those with no meaning, each with the formula that first shows it."""


def _key(symbol: Symbol, binding: Binding) -> tuple[Symbol, str]:
    return symbol, binding.meaning.words.text if binding.meaning else ""


class Glossary:
    """What the reader has been told within one chapter or one use of a method."""

    def __init__(self, voice: Voice, register: SymbolRegister) -> None:
        self._voice = voice
        self._register = register
        self._explained: set[tuple[Symbol, str]] = set()
        self._valued: set[Binding] = set()

    def printed(self, binding: Binding, span: Span | None, explained: bool = True) -> None:
        """The text has given this value, and with `explained` also what it is."""
        self._valued.add(binding)
        if explained:
            self._note(binding.symbol, binding, span)

    def _note(self, symbol: Symbol, binding: Binding, span: Span | None) -> None:
        self._explained.add(_key(symbol, binding))
        if binding.meaning:
            self._register.explained.setdefault(_key(symbol, binding), binding)
        elif span and binding.kind != "counter":
            self._register.unexplained.setdefault(binding, span)

    def legend(self, mentions: Iterable[Mention], span: Span) -> t.Legend | None:
        items = []
        for mention in mentions:
            value = mention.binding.value
            in_other_unit = (
                mention.declared and isinstance(value, Quantity) and mention.declared != value.unit
            )
            if in_other_unit or _key(mention.symbol, mention.binding) not in self._explained:
                items.append(
                    self._item(mention, with_value=bool(in_other_unit) or mention.binding not in self._valued)
                )
                self._note(mention.symbol, mention.binding, span)
                self._valued.add(mention.binding)
        items = [item for item in items if item]
        marks = [";"] * (len(items) - 1) + ["."]
        intro = self._voice.layout.language.words["where"]
        return (
            t.Legend(intro, [tidy([*item, t.Text(mark)]) for item, mark in zip(items, marks, strict=True)])
            if items
            else None
        )

    def _item(self, mention: Mention, with_value: bool) -> Content:
        voice, binding = self._voice, mention.binding
        value, meaning = binding.value, voice.meaning(binding)
        if not isinstance(value, Quantity):
            return []
        # An empirical formula works only in its own units, so the legend gives the value in those.
        value = (converted(value, mention.declared) if mention.declared else None) or value
        stated = voice.equality(mention.symbol, voice.value(value, binding.digits))
        with_value = with_value and len(value) <= _LONGEST_LISTED
        if not meaning:
            return stated if with_value else []
        details = separated([meaning, stated], ", ") if with_value else voice.with_unit(meaning, value.unit)
        return [voice.notation.inline(mention.symbol), t.Text(f"{NO_BREAK}– "), *details]
