"""Checks a YAML tree against a pydantic model; every fault gets its place and a message in both languages.

A model's field may be `Field` (text with its span), `YamlNode` (kept raw), another model, a tuple, list or
mapping of these, or anything pydantic makes from text. A union is settled by what was typed: text, a list
or keys. A key with nothing after it counts as absent, and a lone text stands for a list of one.
A validator reports a fault by raising `Problem`, or `ValueError(Message(...))`.
"""

import re
from collections.abc import Mapping, Sequence, Set
from functools import cache
from types import GenericAlias, NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from notegen.diagnostics import NoteError, Problem, Report, Span, error
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.yaml_reader import YamlList, YamlMap, YamlNode, is_blank
from notegen.spelling import suggest

M = TypeVar("M", bound=BaseModel)

_SYNONYMS = {"university": "institution", "font_size": "size"}
_FLAGS = {"так": "true", "ні": "false"}
_BOUNDS = {"greater_than": ">", "greater_than_equal": "≥", "less_than": "<", "less_than_equal": "≤"}


class Schema(BaseModel):
    """The base of every model of a YAML file."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", arbitrary_types_allowed=True, allow_inf_nan=False, defer_build=True
    )


def validate(node: YamlNode, model: type[M]) -> M:
    """Raises one `NoteError` with all the faults."""
    if is_blank(node):
        node = YamlMap((), node.span)
    if not isinstance(node, YamlMap):
        raise _wrong_kind(node, YamlMap)
    report = Report()
    fields = _annotations(model)
    data: dict[str, object] = {}
    explained: set[object] = set()
    for key, value in node.entries:
        if key.text not in fields and model.model_config.get("extra") == "allow":
            data[key.text] = _plain(value)
        elif key.text not in fields:
            meant = _SYNONYMS.get(key.text)
            hints = (Message("common.nearest", name=meant),) if meant in fields else suggest(key.text, fields)
            report.error(Message("project.unknown-key", name=key.text), key.span, *hints)
            explained.update(hint.parameters.get("name") for hint in hints)
        elif not is_blank(value):
            with report.collecting():
                data[key.text] = _prepare(value, fields[key.text])
            if key.text not in data:
                explained.add(key.text)
    try:
        result = model.model_validate(data)
    except ValidationError as failure:
        _report_faults(failure, node, report, explained)
    except Problem as problem:
        report.error(problem.message, _culprit(node, data, fields), *problem.hints)
    except NoteError as failure:
        report.add(failure.diagnostics)
    report.diagnostics.sort(key=lambda diagnostic: diagnostic.span.start if diagnostic.span else 0)
    report.raise_errors()
    return result


@cache
def _annotations(model: type[BaseModel]) -> dict[str, Any]:
    """By the key that is typed."""
    return {
        alias if isinstance(alias := info.validation_alias, str) else name: info.rebuild_annotation()
        for name, info in model.model_fields.items()
    }


def _culprit(node: YamlMap, data: Mapping[str, object], fields: Mapping[str, Any]) -> Span:
    """Pydantic does not say whose validator raised a `Problem`, so each field is tried alone."""
    for key, value in node.entries:
        if key.text in data and key.text in fields:
            alone: Any = GenericAlias(tuple, (fields[key.text],))
            try:
                TypeAdapter(alone, config=ConfigDict(arbitrary_types_allowed=True)).validate_python(
                    (data[key.text],)
                )
            except Problem:
                return value.span
            except ValidationError:
                continue
    return node.span


def _options(annotation: Any) -> list[Any]:
    origin = get_origin(annotation)
    if origin is Annotated:
        return _options(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return [option for member in get_args(annotation) for option in _options(member)]
    return [] if annotation is NoneType else [annotation]


def _kind(option: Any) -> type:
    """The kind of node that a type is typed as."""
    base = get_origin(option) or option
    if not isinstance(base, type) or issubclass(base, str):
        return Field
    if issubclass(base, BaseModel | Mapping | YamlMap):
        return YamlMap
    return YamlList if issubclass(base, Sequence | Set | YamlList) else Field


def _prepare(node: YamlNode, annotation: Any) -> object:
    """What pydantic is given for a node."""
    options = _options(annotation)
    if not options or Any in options or object in options:
        return _plain(node)
    kinds = [_kind(option) for option in options]
    if type(node) not in kinds:
        node = _reread(node, kinds)
    fitting = [option for option in options if _kind(option) is type(node)]
    if type(node) in fitting:
        return node
    if isinstance(node, Field):
        return _scalar(node, fitting)
    failures = []
    for option in fitting:
        try:
            return _prepare_list(node, option) if isinstance(node, YamlList) else _prepare_map(node, option)
        except NoteError as failure:
            failures.append(failure)
    raise min(failures, key=lambda failure: len(failure.diagnostics))


def _reread(node: YamlNode, kinds: list[type]) -> YamlNode:
    """The node as one of `kinds`, where the author can only have meant that."""
    if is_blank(node):
        return YamlMap((), node.span) if YamlMap in kinds else YamlList((), node.span)
    if isinstance(node, Field) and YamlList in kinds:
        return YamlList((node,), node.span)
    if Field in kinds and not isinstance(node, Field):
        text, span = node.span.text, node.span
        bracketed_name = isinstance(node, YamlList) and re.fullmatch(r"""\[[^\s,"']+\]""", text)
        item_with_colon = (
            isinstance(node, YamlMap)
            and len(node.entries) == 1
            and not re.search(r"\n|^\{", text)
            and span.source.text[span.start - span.column + 1 : span.start].rstrip().endswith("-")
        )
        if item_with_colon and span.source.text.startswith(":", span.end):
            return Field(text + ":", span.part(0, len(text) + 1))
        if bracketed_name or item_with_colon:
            return Field(text, span)
    raise _wrong_kind(node, kinds[0])


def _wrong_kind(node: YamlNode, expected: type) -> NoteError:
    if expected is Field:
        return error(Message("project.expected-text"), node.span)
    if expected is YamlList:
        return error(Message("project.expected-list"), node.span)
    return error(Message("project.expected-map"), node.span)


def _scalar(node: Field, options: list[Any]) -> object:
    if str in options:
        return node.text
    choices = {
        str(choice): choice
        for option in options
        if get_origin(option) is Literal
        for choice in get_args(option)
    }
    if node.text in choices:
        return choices[node.text]
    if all(get_origin(option) is Literal for option in options):
        raise error(
            Message("project.bad-choice", text=node.text), node.span, *_choice_hints(node.text, choices)
        )
    if int in options or float in options:
        number = re.sub(r"(?<=\d)\s(?=\d{3})", "", node.text).replace(",", ".").replace("−", "-")
        if re.fullmatch(r"[-+.\deE]+", number):
            return number
    return _FLAGS.get(node.text.casefold(), node.text) if bool in options else node.text


def _choice_hints(text: str, choices: Mapping[str, object]) -> tuple[Message, ...]:
    return suggest(text, choices) or (Message("common.choices", names=", ".join(choices)),)


def _prepare_list(node: YamlList, option: Any) -> list[object]:
    arguments = get_args(option) or (Any,)
    fixed = get_origin(option) is tuple and Ellipsis not in arguments
    if fixed and len(node.items) != len(arguments):
        raise error(Message("project.list-length", count=len(arguments)), node.span)
    report, items = Report(), []
    for index, item in enumerate(node.items):
        with report.collecting():
            items.append(_prepare(item, arguments[index if fixed else 0]))
    report.raise_errors()
    return items


def _prepare_map(node: YamlMap, option: Any) -> object:
    if get_origin(option) is None and issubclass(option, BaseModel):
        return validate(node, option)
    key_type, value_type = get_args(option) or (str, Any)
    report, entries = Report(), {}
    for key, value in node.entries:
        with report.collecting():
            entries[_prepare(key, key_type)] = _prepare(value, value_type)
    report.raise_errors()
    return entries


def _plain(node: YamlNode) -> object:
    if isinstance(node, YamlMap):
        return {key.text: _plain(value) for key, value in node.entries}
    return [_plain(item) for item in node.items] if isinstance(node, YamlList) else node.text


def _report_faults(failure: ValidationError, root: YamlMap, report: Report, explained: set[object]) -> None:
    seen = set()
    for fault in failure.errors(include_url=False):
        if fault["type"] == "missing":
            if (name := fault["loc"][-1]) not in explained:
                report.error(Message("project.missing-key", name=name), _key_place(root, str(name)))
            continue
        node = _node_at(root, fault["loc"])
        # A union fails once for each of its members.
        if node.span not in seen:
            seen.add(node.span)
            cause = fault.get("ctx", {}).get("error")
            message = cause.args[0] if isinstance(cause, Exception) and cause.args else None
            report.error(message if isinstance(message, Message) else _describe(fault, node), node.span)


def _key_place(node: YamlMap, name: str) -> Span:
    return next((key.span for key, _ in node.entries if key.text == name), node.span.part(0, 1))


def _node_at(node: YamlNode, path: tuple[int | str, ...]) -> YamlNode:
    """Steps that name a member of a union, not a place, are passed over."""
    for step in path:
        if isinstance(node, YamlMap):
            node = node.get(str(step)) or node
        elif isinstance(node, YamlList) and isinstance(step, int) and step < len(node.items):
            node = node.items[step]
    return node


def _describe(fault: ErrorDetails, node: YamlNode) -> Message:
    kind, context = fault["type"], fault.get("ctx", {})
    text = node.span.text.partition("\n")[0]
    if kind in _BOUNDS:
        limit = str(next(iter(context.values()))).removesuffix(".0")
        return Message("project.out-of-range", text=text, sign=_BOUNDS[kind], limit=limit)
    if kind.startswith("int_"):
        return Message("project.expected-whole", text=text)
    if kind.startswith(("float_", "finite_", "decimal_")):
        return Message("project.expected-number", text=text)
    if kind.startswith("bool_"):
        return Message("project.expected-flag", text=text)
    if kind in ("literal_error", "enum"):
        choices = ", ".join(re.findall(r"'([^']*)'", context["expected"])) or context["expected"]
        return Message("project.not-among", text=text, choices=choices)
    if kind.endswith("too_short"):
        return Message("project.too-short", limit=context["min_length"])
    if kind.endswith("too_long"):
        return Message("project.too-long", limit=context["max_length"])
    return Message("project.bad-value", text=text)
