"""Fills the `{{ }}` fields of an own page. The page is a stranger's, so only plain templates are run."""

from collections.abc import Mapping
from typing import Any, NoReturn

import jinja2
from docx.document import Document
from docxtpl import DocxTemplate
from jinja2 import nodes
from jinja2.runtime import LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment

from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.spelling import suggest
from notegen.writers.docx.ooxml.inspection import MARKUP_BYTES, checked_copy
from notegen.writers.docx.own_pages import OwnPage

_FILTERS = ("capitalize", "default", "first", "join", "last", "length", "lower", "title", "trim", "upper")
_PATHS = (nodes.Name, nodes.Getattr, nodes.Getitem)
# None of these calls anything, or makes a value much larger than its operands.
_ALLOWED = (
    *_PATHS,
    *(
        nodes.Output,
        nodes.TemplateData,
        nodes.Const,
        nodes.Concat,
        nodes.Add,
        nodes.Sub,
        nodes.Neg,
        nodes.Filter,
    ),
    *(
        nodes.If,
        nodes.For,
        nodes.CondExpr,
        nodes.Compare,
        nodes.Operand,
        nodes.And,
        nodes.Or,
        nodes.Not,
        nodes.Test,
    ),
)
_DEEPEST_LOOP = 2
_LONGEST_SEPARATOR = 20


def fill(page: OwnPage) -> Document:
    template = DocxTemplate(checked_copy(page.data, page.name))
    try:
        template.render(dict(page.fields), _Environment(page), autoescape=True)
    except jinja2.TemplateSyntaxError as failure:
        near = " ".join(" ".join(getattr(failure, "docx_context", ())).split())[:160]
        hints = [Message("docx.near", text=near)] if near else []
        raise Problem(Message("docx.bad-template", name=page.name, reason=failure.message), *hints) from None
    except Problem:
        raise
    except Exception as failure:
        # python-docx and Jinja answer a damaged file or a misused value with errors of every kind.
        if template.docx is None:
            raise Problem(Message("docx.not-docx", name=page.name)) from None
        raise Problem(Message("docx.bad-template", name=page.name, reason=str(failure))) from None
    document: Document = template.docx
    # docxtpl swaps in the filled headers and footers, but leaves python-docx's index of parts on the old.
    links = document.part.rels
    links.related_parts.update({key: link.target_part for key, link in links.items() if not link.is_external})
    return document


class _BoundedTemplate(jinja2.Template):
    def render(self, *args: Any, **kwargs: Any) -> str:
        assert isinstance(self.environment, _Environment)
        pieces, size = [], 0
        for piece in self.generate(*args, **kwargs):
            pieces.append(piece)
            if (size := size + len(piece)) > MARKUP_BYTES:
                raise Problem(Message("docx.too-large", name=self.environment.page.name))
        return "".join(pieces)


class _Environment(ImmutableSandboxedEnvironment):
    template_class = _BoundedTemplate

    def __init__(self, page: OwnPage) -> None:
        class Unknown(jinja2.StrictUndefined):
            def __init__(self, obj: object = page.fields, name: object = "", **_: object) -> None:
                def fail(_: object) -> NoReturn:
                    known = map(str, obj) if isinstance(obj, Mapping) else ()
                    message = Message("docx.unknown-field", name=page.name, field=name)
                    raise Problem(message, *suggest(str(name), known))

                super().__init__(name=str(name), exc=fail)  # type: ignore[arg-type]

        super().__init__(undefined=Unknown, finalize=lambda value: self._printed(value), autoescape=True)
        self.page = page
        self.globals.clear()
        self.filters = {name: self.filters[name] for name in _FILTERS}

    def _printed(self, value: object) -> object:
        if isinstance(value, Mapping):
            choices = Message("common.choices", names=", ".join(map(str, value)))
            raise Problem(Message("docx.group-field", name=self.page.name), choices)
        if isinstance(value, list | tuple):
            return ", ".join(str(self._printed(item)) for item in value)
        return "" if value is None else value

    def getitem(self, obj: Any, argument: Any) -> Any:
        """Only data is reached: a key, an index, or the counters of a loop."""
        if isinstance(obj, LoopContext) and argument in ("index", "index0", "first", "last", "length"):
            return getattr(obj, argument)
        try:
            return obj[argument]
        except (LookupError, TypeError):
            return self.undefined(obj=obj, name=argument)

    def getattr(self, obj: Any, attribute: str) -> Any:
        return self.getitem(obj, attribute)

    def from_string(self, source: str | nodes.Template, *args: Any, **kwargs: Any) -> jinja2.Template:
        tree = self.parse(source) if isinstance(source, str) else source
        self._check(tree, 0)
        return super().from_string(tree, *args, **kwargs)

    def _check(self, parent: nodes.Node, loops: int) -> None:
        for node in parent.iter_child_nodes():
            depth = loops + isinstance(node, nodes.For)
            if not isinstance(node, _ALLOWED) or depth > _DEEPEST_LOOP or not _is_modest(node):
                raise Problem(Message("docx.too-clever", name=self.page.name, filters=", ".join(_FILTERS)))
            self._check(node, depth)


def _is_field(node: nodes.Node | None) -> bool:
    return (
        _is_field(node.node)
        if isinstance(node, nodes.Getattr | nodes.Getitem)
        else isinstance(node, nodes.Name)
    )


def _is_modest(node: nodes.Node) -> bool:
    """Loops and joins run over fields alone, so the template cannot multiply its own text."""
    if isinstance(node, nodes.For):
        return _is_field(node.iter)
    if isinstance(node, nodes.Filter) and node.name == "join":
        short = (
            isinstance(arg, nodes.Const) and len(str(arg.value)) <= _LONGEST_SEPARATOR for arg in node.args
        )
        return (
            _is_field(node.node)
            and len(node.args) <= 1
            and all(short)
            and not (node.dyn_args or node.dyn_kwargs)
        )
    return True
