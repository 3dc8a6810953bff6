"""Says values, conditions and authors' phrases in the note's language."""

from functools import cached_property

from msgspec import Struct, field

from notegen.calc import lists
from notegen.calc.evaluation import Evaluation
from notegen.calc.names import Symbol
from notegen.calc.printing.conditions import Condition, Junction, Relation, Side
from notegen.calc.printing.formula import Amount, Printed
from notegen.calc.quotes import Quote
from notegen.calc.scope import Binding, Phrase, View
from notegen.calc.units import Unit
from notegen.calc.values import Missing, Quantity, SymbolText, Value
from notegen.diagnostics import Report
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.context import Surroundings
from notegen.document.layout.model import Layout
from notegen.document.plurals import plural
from notegen.document.prose import ProseReader
from notegen.document.steps.inline import Content, as_clause, filled, separated, tidy
from notegen.document.steps.notation import EQUALS, NO_BREAK, RELATIONS, Notation
from notegen.document.steps.weighing import weigh_value
from notegen.project.model import Field

EMPTY_CELL = "–"


class Voice(Struct, dict=True):
    evaluation: Evaluation
    layout: Layout
    reader: ProseReader
    report: Report
    quoted: list[Binding] = field(default_factory=list)
    """The values that the text has given with their symbols, as `{{ d = }}` does."""

    @cached_property
    def notation(self) -> Notation:
        return Notation(self.layout.language)

    def say(self, key: str, /, **parts: Content | str) -> Content:
        return filled(self.layout.language.words[key], **parts)

    def surroundings(self, view: View, heading_shift: int = 0) -> Surroundings:
        def quoted(expression: Field) -> Quote:
            quote = self.evaluation.quote(expression, view)
            if not isinstance(quote.value, Relation | Junction):
                weigh_value(quote.value, self.reader.volume, expression.span)
            return quote

        def in_text(expression: Field) -> Content:
            return self._quoted(quoted(expression))

        def in_math(expression: Field) -> m.MathNode:
            return self._quoted_in_math(quoted(expression))

        return Surroundings(in_text, in_math, view.scope.path, heading_shift)

    def phrase(self, phrase: Phrase | str | None) -> Content:
        if isinstance(phrase, Phrase):
            return self.reader.inlines(phrase.words, self.surroundings(phrase.view))
        return [t.Text(phrase)] if phrase else []

    def meaning(self, binding: Binding) -> Content:
        return as_clause(self.phrase(binding.meaning))

    def value(self, value: Value, digits: int, bare: bool = False) -> Content:
        """A list prints its unit once, after the last number."""
        if isinstance(value, str):
            return [
                self.notation.inline(Symbol.of(value)) if isinstance(value, SymbolText) else t.Text(value)
            ]
        if isinstance(value, Missing):
            return [t.Text(EMPTY_CELL)]
        if isinstance(value, Quantity) and not value.is_list:
            unit = [] if bare else self.notation.after_number(value.unit)
            return tidy([*self.notation.number(value.numeral(digits)), *unit])
        each_bare = bare or not (isinstance(value, Quantity) and value.unit.is_degree)
        items = [self.value(item, digits, each_bare) for item in lists.elements(value) if item is not value]
        unit = (
            self.notation.after_number(value.unit)
            if isinstance(value, Quantity) and each_bare and not bare
            else []
        )
        return tidy([*separated(items, f"{self.notation.separator} "), *unit])

    def equality(self, symbol: Printed, value: Content) -> Content:
        return tidy([self.notation.inline(symbol), t.Text(f"{NO_BREAK}={NO_BREAK}"), *value])

    def stated(self, binding: Binding) -> Content:
        return self.equality(binding.symbol, self.value(binding.value, binding.digits))

    def with_unit(self, content: Content, unit: Unit | None) -> Content:
        return separated([content, self.notation.unit(unit) if unit else []], ", ")

    def numbers(self, condition: Condition, formulas: bool = False) -> Content:
        """What is true of the numbers, whether or not that was the aim: `σ = 25 МПа > [σ] = 20 МПа`."""
        if isinstance(condition, Junction):
            return separated((self.numbers(part, formulas) for part in condition.parts), "; ")
        content = self._side(condition.sides[0], formulas)
        for sign, side in zip(condition.true_signs, condition.sides[1:], strict=True):
            content += [t.Text(f"{NO_BREAK}{RELATIONS[sign]} "), *self._side(side, formulas)]
        return tidy(content)

    def side_value(self, side: Side) -> Content:
        return [t.Text(side.value)] if isinstance(side.value, str) else self.notation.amount(side.value)

    def _side(self, side: Side, formulas: bool) -> Content:
        formula = side.symbolic.formula
        named = isinstance(formula, Symbol) or (formulas and side.substitution is not None)
        return self.equality(formula, self.side_value(side)) if named else self.side_value(side)

    def requirement(self, condition: Condition, inline: bool = False) -> m.Row:
        """The condition in symbols, as it was asked."""
        nodes: list[m.MathNode] = []
        if isinstance(condition, Relation):
            for sign, side in zip(("", *condition.signs), condition.sides, strict=True):
                nodes += [m.Operator(RELATIONS[sign], "relation")] if sign else []
                nodes += self.notation.math(side.symbolic.formula, "inline" if inline else "display").items
            return m.Row(tuple(nodes))
        word = m.Words(self.layout.language.words[condition.word])
        for part in condition.parts:
            row = self.requirement(part, inline)
            nodes += [m.Gap("wide"), word, m.Gap("wide")] if nodes else []
            nodes += [m.Fenced(row)] if isinstance(part, Junction) else row.items
        return m.Row(tuple(nodes))

    def _quoted(self, quote: Quote) -> Content:
        if isinstance(quote.value, Relation | Junction):
            return self.numbers(quote.value, formulas=True)
        self.quoted += [quote.binding] if quote.symbol and quote.binding else []
        content = self.value(quote.value, quote.digits, "bare" in quote.options)
        if (
            (forms := quote.options.get("plural"))
            and isinstance(quote.value, Quantity)
            and not quote.value.is_list
        ):
            content.append(t.Text(NO_BREAK + plural(quote.value.number, forms.text)))
        return self.equality(quote.symbol, content) if quote.symbol else tidy(content)

    def _quoted_in_math(self, quote: Quote) -> m.MathNode:
        value = quote.value
        if isinstance(value, Quantity) and not value.is_list:
            numeral = value.numeral(quote.digits)
            row = self.notation.math(
                Amount(numeral) if "bare" in quote.options else Amount(numeral, value.unit)
            )
            return m.row(self.notation.math(quote.symbol), EQUALS, row) if quote.symbol else row
        if isinstance(value, Relation | Junction):
            return self.requirement(value)
        words = self.value(value, quote.digits)
        return m.Words("".join(node.text for node in words if isinstance(node, t.Text)))
