"""The steps that print as one sentence: given, accepted and looked-up values."""

from collections.abc import Sequence

from notegen.calc import lists
from notegen.calc.events import Accepted, LookedUp, Searched, Stated
from notegen.calc.scope import Binding
from notegen.calc.values import Provenance, Quantity, Table
from notegen.document import tree as t
from notegen.document.steps.inline import Content, as_clause, capitalised, separated, tidy
from notegen.document.steps.voice import Voice

_MOST_REJECTED_NAMED = 8


def stated(step: Stated, voice: Voice) -> Content:
    binding = step.binding
    value = voice.value(binding.value, binding.digits)
    value = voice.equality(step.source, value) if step.source else value
    return tidy([*capitalised(_described(binding, value, voice)), t.Text(".")])


def _described(binding: Binding, value: Content, voice: Voice) -> Content:
    meaning = voice.meaning(binding)
    if meaning and not isinstance(binding.value, Quantity):
        return separated([meaning, value], "\u00a0– ")
    return separated([meaning, voice.equality(binding.symbol, value)], " ")


def _chosen(binding: Binding, voice: Voice) -> Content:
    """The meaning goes in brackets, where it needs no other grammatical case."""
    meaning = voice.meaning(binding)
    return separated([voice.stated(binding), [t.Text("("), *meaning, t.Text(")")] if meaning else []], " ")


def accepted(step: Accepted, voice: Voice) -> Content:
    source: Content = []
    if isinstance(step.grid, str):
        source = voice.say("accept_series", series=step.grid)
    elif step.grid is not None and (title := _title(step.grid, voice)):
        source = voice.say("accept_table", table=title)
    return voice.say("accept", value=separated([_chosen(step.binding, voice), source], " "))


def searched(step: Searched, voice: Voice) -> Content:
    binding = step.binding
    if not step.rejected:
        return voice.say("accept", value=_chosen(binding, voice))
    rejected = step.rejected
    if len(rejected) > _MOST_REJECTED_NAMED:
        values = separated([voice.value(end, binding.digits) for end in (rejected[0], rejected[-1])], " … ")
    else:
        values = voice.value(lists.joined(rejected), binding.digits)
    key = "try_exhausted" if step.exhausted else "try_rejected"
    return voice.say(key, rejected=voice.equality(binding.symbol, values), value=_chosen(binding, voice))


def same_source(first: Provenance, second: Provenance) -> bool:
    def facts(provenance: Provenance) -> object:
        keys = [(name, value.si if isinstance(value, Quantity) else value) for name, value in provenance.keys]
        between = provenance.between.array.tolist() if provenance.between else None
        return provenance.table and provenance.table.name, keys, between, provenance.beyond

    return facts(first) == facts(second)


def looked_up(steps: Sequence[LookedUp], voice: Voice) -> Content:
    """Several values from one row share a sentence."""
    provenance, digits = steps[0].provenance, voice.evaluation.digits
    found = (
        _described(step.binding, voice.value(step.binding.value, step.binding.digits), voice)
        for step in steps
    )
    values = separated(found, "; ")
    table = _title(provenance.table, voice) if provenance.table is not None else []
    if not table:
        return tidy([*capitalised(values), t.Text(".")])
    keys = separated(
        (voice.equality(name, voice.value(value, digits)) for name, value in provenance.keys), ", "
    )
    if provenance.between:
        low, high = (voice.value(end, digits) for end in lists.elements(provenance.between))
        return voice.say("interpolated", table=table, key=keys, low=low, high=high, values=values)
    phrase = "held_at_end" if provenance.beyond else "lookup_at" if keys else "lookup"
    return voice.say(phrase, table=table, key=keys, values=values)


def _title(table: Table, voice: Voice) -> Content:
    return capitalised(as_clause(voice.phrase(table.title))) or voice.phrase(table.name.rpartition("/")[2])
