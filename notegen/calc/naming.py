"""Finds what a name refers to: loop values filled in, aliases and columns followed."""

import re
from collections.abc import Callable, Mapping

from notegen.calc.names import SEGMENT, Symbol, canonical
from notegen.calc.scope import Binding, Scope, View
from notegen.calc.terms import Operand
from notegen.calc.units.dimension import NONE
from notegen.calc.values import AlreadyReported, Failed, Instance, Quantity, Record, Table, Value, described
from notegen.diagnostics import Problem, Span, located
from notegen.messages import Message
from notegen.spelling import suggest

_LOOP_VALUE = re.compile(r"\{([^{}]+)\}")
_LONGEST_NAME = 200


def filled(text: str, span: Span, value_of: Callable[[Span], Value]) -> str:
    """The text with each `{k}` replaced by that value. `span` must start where the text does."""

    def spelled(found: re.Match[str]) -> str:
        place = (
            span.part(*found.span(1))
            if span.text.startswith(text)
            else Span.of_text(span.source.name, found[1])
        )
        value = value_of(place)
        if isinstance(value, str):
            return value
        if isinstance(value, Quantity) and not value.is_list and value.dimension == NONE:
            number = value.numeral(12).ascii
            if re.fullmatch(r"-?\d+", number):
                return number
        with located(place):
            raise Problem(Message("calc.loop-value", value=described(value)))

    return _LOOP_VALUE.sub(spelled, text) if "{" in text else text


def own_name(text: str) -> str:
    """The canonical spelling of a name that is being given a value."""
    name = canonical(text)
    if "." in name:
        raise Problem(Message("calc.assign-member", name=name))
    if len(name) > _LONGEST_NAME or not re.fullmatch(SEGMENT, name):
        raise Problem(Message("calc.bad-name", name=name[:_LONGEST_NAME]))
    if name == "π":
        raise Problem(Message("calc.assign-pi"))
    return name


def resolve(name: str, view: View) -> tuple[Value, Operand]:
    first, *members = name.split(".")
    binding = _bound(first, view.scope, view.moment)
    value, operand = binding.value, Operand(binding.symbol, binding)
    for member in members:
        value, operand = _member(value, member, operand)
    return value, operand


def _bound(name: str, scope: Scope, moment: int | None = None, inside: bool = False) -> Binding:
    binding = scope.find(name, moment)
    if binding is None:
        if scope.incomplete:
            raise AlreadyReported
        if not inside:
            raise Problem(Message("calc.unknown-name", name=name), *_near(name, scope))
        raise Problem(
            Message("calc.unknown-member", name=name, alias=scope.path[-1]), *suggest(name, scope.names())
        )
    if isinstance(binding.value, Failed):
        raise AlreadyReported
    return binding


def _near(name: str, scope: Scope) -> tuple[Message, ...]:
    if name == "e":
        return (Message("calc.hint-exp"),)
    known = scope.names()
    for cut in range(1, min(len(name), 40)):
        if name[:cut] in (*known, "π") and name[cut:] in (*known, "π"):
            return (Message("calc.hint-product", left=name[:cut], right=name[cut:]),)
    owners = [alias for alias in known if _has_member(scope.find(alias), name)]
    if owners:
        return (Message("common.nearest", name=f"{owners[-1]}.{name}"),)
    return suggest(name, known)


def _has_member(binding: Binding | None, name: str) -> bool:
    return bool(binding and isinstance(binding.value, Instance) and binding.value.scope.find(name))


def _member(owner: Value, name: str, operand: Operand) -> tuple[Value, Operand]:
    if isinstance(owner, Instance):
        binding = _bound(name, owner.scope, inside=True)
        home = operand.home if operand.home and not owner.scope.index else owner.scope
        return binding.value, Operand(binding.symbol, binding, home)
    if isinstance(owner, Table):
        return _entry(owner.columns, name), Operand(Symbol.of(name), None, table=owner)
    if isinstance(owner, Record):
        return _entry(owner.fields, name), Operand(Symbol.of(name), None, provenance=owner.provenance)
    raise Problem(Message("calc.no-members", name=operand.symbol, value=described(owner)))


def _entry(members: Mapping[str, Value], name: str) -> Value:
    if name not in members:
        raise Problem(Message("calc.no-column", name=name), *suggest(name, members))
    return members[name]
