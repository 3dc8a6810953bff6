"""A computed step and a check: lead-in, numbered formula, legend, substitution, verdict."""

import re
from collections.abc import Hashable

from msgspec import Struct, field

from notegen.calc.events import Checked, Computed, Manner
from notegen.calc.printing.conditions import relations
from notegen.calc.printing.formula import Printed
from notegen.calc.printing.substitution import Substitution
from notegen.calc.printing.symbolic import Mention
from notegen.calc.values import Quantity
from notegen.document import math as m
from notegen.document import tree as t
from notegen.document.prose.runs import plain_text
from notegen.document.steps.inline import Content, as_clause, capitalised, separated, tidy
from notegen.document.steps.legends import Glossary
from notegen.document.steps.notation import EQUALS, NO_BREAK
from notegen.document.steps.voice import Voice

_ENDS_IN_A_LABEL = re.compile(r"(?:\d|\s[A-ZА-ЯЄІЇҐ]|\ufffc)$")
_BOUNDS = {"up": "≥", "down": "≤", "nearest": "≈"}


class FormulaIndex(Struct):
    """The formulas printed so far, so that a repeated one is referred to and not printed again."""

    labels: dict[Hashable, t.Label | None] = field(default_factory=dict)
    count: int = 0

    def new_label(self, kind: str, manner: Manner) -> t.Label:
        if manner.label:
            return t.Label(manner.label.text, manner.view.scope.path, manner.label.span)
        self.count += 1
        return t.Label(f"{kind}:@{self.count}")


class FormulaWriter(Struct):
    voice: Voice
    glossary: Glossary
    index: FormulaIndex
    owner: object
    """The use of a method, or the note, that the steps belong to."""
    brief: bool

    def computed(self, step: Computed, has_lead_in: bool) -> list[t.Block]:
        """`has_lead_in` says that the author's own text before it ends in a colon."""
        binding, notation, span = step.binding, self.voice.notation, step.manner.span
        sign = m.Operator(_BOUNDS[step.bound], "relation") if step.bound else EQUALS
        left = m.row(notation.math(binding.symbol), sign)
        numbers = self._numbers(step.substitution) if step.substitution else None
        seen, reference = self._earlier((binding.symbol, step.formula.formula), step.manner)
        if numbers and (seen or "brief" in step.manner.options):
            self.glossary.printed(binding, span)
            words = separated([self._named(step, with_unit=False), reference], " ")
            return [
                *_lead_in([] if has_lead_in else words),
                _equation(m.row(left, numbers), ".", step.manner),
            ]
        own = [Mention(binding.symbol, binding, None)] if has_lead_in else []
        self.glossary.printed(binding, span, explained=not has_lead_in)
        units = step.substitution.units if step.substitution else {}
        legend = self.glossary.legend([*own, *step.formula.mentions], units, span)
        formula = m.row(left, notation.math(step.formula.formula))
        lead_in = _lead_in([] if has_lead_in else self._named(step, with_unit=True))
        key = (binding.symbol, step.formula.formula)
        if step.substitution and numbers and self._on_one_line(step):
            same = step.substitution.formula == step.formula.formula
            formula, numbers = m.row(left, numbers) if same else m.row(formula, EQUALS, numbers), None
        first = self._numbered(
            _equation(formula, "," if legend or numbers else ".", step.manner), key, step.manner
        )
        last = [_equation(m.row(left, numbers), ".", step.manner, follows=not legend)] if numbers else []
        return [*lead_in, first, *([legend] if legend else []), *last]

    def checked(self, step: Checked, has_lead_in: bool) -> list[t.Block]:
        verdict, voice = step.verdict, self.voice
        title = voice.say("pinned") if verdict.is_pin else as_clause(voice.phrase(verdict.meaning))
        title = title or voice.say("condition")
        word: Content = voice.say("holds") if verdict.holds else [t.Styled("bold", voice.say("fails"))]
        advice = [] if verdict.holds else capitalised(as_clause(voice.phrase(verdict.advice)))
        advice = [t.Text(" "), *advice, t.Text(".")] if advice else []
        if verdict.condition is None:
            return [t.Paragraph(tidy([*capitalised(title), t.Text(": "), *word, t.Text("."), *advice]))]
        sides = [side for relation in relations(verdict.condition) for side in relation.sides]
        worked = [(side.symbolic.formula, side.substitution) for side in sides if side.substitution]
        outcome = [*voice.say("outcome", numbers=voice.numbers(verdict.condition), verdict=word), *advice]
        key = tuple(side.symbolic.formula for side in sides)
        if (self._earlier(key, step.manner)[0] or "brief" in step.manner.options) and not worked:
            asked = t.InlineMath(voice.requirement(verdict.condition, inline=True))
            return [t.Paragraph(tidy([*capitalised(title), t.Text(": "), asked, t.Text(". "), *outcome]))]
        mentions = (mention for side in sides for mention in side.symbolic.mentions)
        units = {binding: unit for _, substitution in worked for binding, unit in substitution.units.items()}
        legend = self.glossary.legend(mentions, units, step.manner.span)
        asked_equation = _equation(
            voice.requirement(verdict.condition), "," if legend or worked else ".", step.manner
        )
        blocks = [*_lead_in([] if has_lead_in else title), self._numbered(asked_equation, key, step.manner)]
        blocks += [legend] if legend else []
        for position, (formula, substitution) in enumerate(worked, start=1):
            line = self._worked(formula, substitution)
            follows = isinstance(blocks[-1], t.Equation)
            blocks.append(_equation(line, "." if position == len(worked) else ",", step.manner, follows))
        return [*blocks, t.Paragraph(tidy(outcome))]

    def _on_one_line(self, step: Computed) -> bool:
        return (
            self.voice.layout.join_substitution
            or "inline" in step.manner.options
            or not step.formula.mentions
        )

    def _named(self, step: Computed, with_unit: bool) -> Content:
        """«Крутний момент M, Н·м»; an empirical formula is announced in the unit that it gives."""
        binding, meaning = step.binding, self.voice.meaning(step.binding)
        if not meaning:
            return []
        # «Реакція опори А» would run into its symbol.
        joint = f"{NO_BREAK}–{NO_BREAK}" if _ENDS_IN_A_LABEL.search(plain_text(meaning)) else NO_BREAK
        named = separated([meaning, [self.voice.notation.inline(binding.symbol)]], joint)
        unit = binding.value.unit if isinstance(binding.value, Quantity) else None
        if step.substitution and any(mention.declared for mention in step.formula.mentions):
            unit = step.substitution.result.unit
        return self.voice.with_unit(named, unit if with_unit else None)

    def _numbers(self, substitution: Substitution) -> m.Row:
        parts: list[Printed] = [substitution.formula, substitution.result]
        parts += [substitution.converted] if substitution.converted else []
        nodes = [node for part in parts for node in (EQUALS, self.voice.notation.math(part))]
        return m.row(*nodes[1:])

    def _worked(self, formula: Printed, substitution: Substitution) -> m.Row:
        numbers = self._numbers(substitution)
        return (
            numbers
            if formula == substitution.formula
            else m.row(self.voice.notation.math(formula), EQUALS, numbers)
        )

    def _earlier(self, key: Hashable, manner: Manner) -> tuple[bool, Content]:
        """Whether this very line has been printed in full, and the words that refer to it."""
        place = (manner.span, key, None if self.brief else id(self.owner))
        label = self.index.labels.get(place)
        number: Content = [t.Text("("), t.Reference(label), t.Text(")")] if label else []
        return place in self.index.labels, self.voice.say("by_formula", number=number) if label else []

    def _numbered(self, equation: t.Equation, key: Hashable, manner: Manner) -> t.Equation:
        equation.numbered = "unnumbered" not in manner.options
        equation.label = self.index.new_label("eq", manner) if equation.numbered or manner.label else None
        for owner in (None, id(self.owner)):
            self.index.labels.setdefault(
                (manner.span, key, owner), equation.label if equation.numbered else None
            )
        return equation


def _lead_in(content: Content) -> list[t.Block]:
    return [t.Paragraph(tidy([*capitalised(content), t.Text(":")]), keep_with_next=True)] if content else []


def _equation(row: m.Row, mark: str, manner: Manner, follows: bool = False) -> t.Equation:
    # Close after a bar or an index, a comma would pass for a prime.
    gap = [m.Gap("thin")] if isinstance(row.items[-1], m.Fraction | m.Radical | m.Scripts) else []
    line = m.row(row, *gap, m.Operator(mark, "punctuation"))
    return t.Equation([line], numbered=False, follows_equation=follows, span=manner.span)


def run_on(first: t.Equation, second: t.Equation) -> None:
    """Formulas with no text between them are separated by a comma."""
    items = first.lines[-1].items
    if items[-1:] == (m.Operator(".", "punctuation"),):
        first.lines[-1] = m.Row((*items[:-1], m.Operator(",", "punctuation")))
    second.follows_equation = True
