"""Keeps track of which symbols a chapter or a method has explained, and writes the «де» legends."""

from collections.abc import Iterable, Mapping

from msgspec import Struct, field

from notegen.calc.conversion import converted
from notegen.calc.names import Symbol
from notegen.calc.numerals import decimal_places
from notegen.calc.printing.symbolic import Mention
from notegen.calc.scope import Binding
from notegen.calc.units import Unit
from notegen.calc.values import Quantity
from notegen.diagnostics import Span
from notegen.document import tree as t
from notegen.document.steps.inline import Content, separated, tidy
from notegen.document.steps.notation import NO_BREAK
from notegen.document.steps.voice import Voice

_LONGEST_LISTED = 8


class SymbolRegister(Struct):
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
        self._restated: set[tuple[Binding, Unit]] = set()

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

    def legend(
        self, mentions: Iterable[Mention], units: Mapping[Binding, Unit], span: Span
    ) -> t.Legend | None:
        """`units` are those in which the substitution has its operands, where they are not their own."""
        items = []
        for mention in mentions:
            binding, unit = mention.binding, mention.declared or units.get(mention.binding)
            restated = self._is_restated(mention, unit)
            if restated or _key(mention.symbol, binding) not in self._explained:
                with_value = restated or binding not in self._valued
                items.append(self._item(mention, unit if restated or not with_value else None, with_value))
                self._note(mention.symbol, binding, span)
                self._valued.add(binding)
        items = [item for item in items if item]
        marks = [";"] * (len(items) - 1) + ["."]
        intro = self._voice.layout.language.words["where"]
        return (
            t.Legend(intro, [tidy([*item, t.Text(mark)]) for item, mark in zip(items, marks, strict=True)])
            if items
            else None
        )

    def _is_restated(self, mention: Mention, unit: Unit | None) -> bool:
        """Whether the reader needs the value in this unit to find it in the substitution."""
        value = mention.binding.value
        if unit is None or not isinstance(value, Quantity) or unit == value.unit:
            return False
        # An empirical formula works only in its own units, so each one gives the value in those.
        if mention.declared:
            return True
        # A moved decimal point needs no telling; 3420 м³/год as 0,95 does, once.
        if (
            decimal_places(value.unit.factor / unit.factor) is not None
            or (mention.binding, unit) in self._restated
        ):
            return False
        self._restated.add((mention.binding, unit))
        return True

    def _item(self, mention: Mention, unit: Unit | None, with_value: bool) -> Content:
        voice, binding = self._voice, mention.binding
        value, meaning = binding.value, voice.meaning(binding)
        if not isinstance(value, Quantity):
            return []
        value = (converted(value, unit) if unit else None) or value
        stated = voice.equality(mention.symbol, voice.value(value, binding.digits))
        with_value = with_value and len(value) <= _LONGEST_LISTED
        if not meaning:
            return stated if with_value else []
        details = separated([meaning, stated], ", ") if with_value else voice.with_unit(meaning, value.unit)
        return [voice.notation.inline(mention.symbol), t.Text(f"{NO_BREAK}– "), *details]
