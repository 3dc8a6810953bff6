"""latex2mathml's parse tree as the math tree."""

import re
from collections.abc import Sequence

from latex2mathml import exceptions
from latex2mathml.walker import Node, walk
from msgspec import Struct
from msgspec.structs import replace

from notegen.diagnostics import Problem
from notegen.document import math as m
from notegen.document.latex_math import vocabulary as v
from notegen.document.latex_math.rows import Piece, finished_row, single
from notegen.document.latex_math.scanner import Atom, Digits, Function, Quoted, Scanned
from notegen.messages import Message

_ROW_END, _CELL_END = "\\\\", "&"
_DOUBLED = (exceptions.DoubleSubscriptsError, exceptions.DoubleSuperscriptsError)
_INCOMPLETE = (
    exceptions.DenominatorNotFoundError,
    exceptions.ExtraLeftOrMissingRightError,
    exceptions.MissingEndError,
    exceptions.MissingSuperScriptOrSubscriptError,
    exceptions.NoAvailableTokensError,
    exceptions.NumeratorNotFoundError,
    IndexError,
    StopIteration,
)
_ANGLES = {"<": "⟨", ">": "⟩", ".": ""}


def build(scanned: Scanned) -> m.Row:
    if not scanned.tokens:
        raise Problem(Message("math.empty"))
    try:
        nodes = walk(" ".join(scanned.tokens))
    except _DOUBLED:
        raise Problem(Message("math.double-script")) from None
    except _INCOMPLETE:
        raise Problem(Message("math.incomplete")) from None
    builder = _Builder(scanned)
    if any(node.token == _ROW_END for node in nodes):
        return m.row(builder.grid(nodes, v.GRIDS["gathered"]))
    return builder.row(nodes)


def _split(nodes: Sequence[Node], separator: str) -> list[list[Node]]:
    parts: list[list[Node]] = [[]]
    for node in nodes:
        if node.token == separator:
            parts.append([])
        else:
            parts[-1].append(node)
    return parts


class _Builder(Struct, frozen=True):
    scanned: Scanned
    font: v.Font = v.Font()
    in_index: bool = False

    def row(self, nodes: Sequence[Node]) -> m.Row:
        return finished_row(self._pieces(nodes))

    def grid(self, nodes: Sequence[Node], shape: v.Grid) -> m.MathNode:
        rows, lines = [], _split(nodes, _ROW_END)
        joined = shape.joined or (shape.aligned and sum(map(bool, lines)) < 2)
        for line in lines:
            cells = _split(line, _CELL_END)
            if joined:
                cells = [[node for cell in cells for node in cell]]
            built = [self.row(cell) for cell in cells]
            if any(cell.items for cell in built):
                rows.append(built)
        if joined and len(rows) == 1:
            return rows[0][0]
        matrix = m.Matrix(tuple(tuple(map(single, cells)) for cells in rows), shape.align)
        return m.Fenced(matrix, shape.opening, shape.closing) if shape.opening else matrix

    def _pieces(self, nodes: Sequence[Node]) -> list[Piece]:
        pieces: list[Piece] = []
        builder = self
        for node in nodes:
            if font := v.FONT_SWITCHES.get(node.token[1:]):
                builder = replace(builder, font=font)
            else:
                pieces += builder._piece(node)
        return pieces

    def _group(self, node: Node) -> m.MathNode:
        return single(self.row([node]))

    def _piece(self, node: Node) -> list[Piece]:
        token, children = node.token, node.children or ()
        if token in self.scanned.atoms:
            return self._atom(self.scanned.atoms[token])
        if token in ("{}", ""):
            return self._pieces(children)
        if token in ("_", "^", "_^"):
            return self._scripted(token, children)
        if token[1:] in v.FONTS and children:
            return replace(self, font=v.FONTS[token[1:]])._pieces(children)
        built = self._structure(node)
        return [Piece(item) for item in m.row(built).items]

    def _structure(self, node: Node) -> m.MathNode:
        name, children = node.token[1:], node.children or ()
        match name, children:
            case "left", (*inside, closing):
                return m.Fenced(single(self.row(inside)), self._bracket(node), self._bracket(closing))
            case "sqrt", (body,):
                return m.Radical(self._group(body))
            case "root", (body, degree):
                return m.Radical(self._group(body), self._group(degree))
            case "overset" | "stackrel", (base, over):
                return m.Stacked(self._group(base), over=self._group(over))
            case "underset", (base, under):
                return m.Stacked(self._group(base), under=self._group(under))
            case _, (top, bottom) if name in v.FRACTIONS:
                return m.Fraction(self._group(top), self._group(bottom))
            case _, (top, bottom) if name in v.BINOMIALS:
                return m.Fenced(m.Matrix(((self._group(top),), (self._group(bottom),))))
            case _, (base,) if name in v.ACCENTS:
                return m.Accent(self._group(base), v.ACCENTS[name])
            case _ if name in v.GRIDS or name == "substack":
                return self.grid(children, v.GRIDS.get(name, v.Grid()))
        if node.token in (_ROW_END, _CELL_END):
            raise Problem(Message("math.outside-grid", sign=node.token))
        if name in v.STRUCTURES and name != "right":
            raise Problem(Message("math.missing-argument", name=node.token))
        raise Problem(Message("math.incomplete"))

    def _bracket(self, node: Node) -> str:
        atom = self.scanned.atoms.get(node.delimiter or "")
        if not isinstance(atom, str) or atom not in (*v.BRACKETS, *v.BRACKETS.values(), *_ANGLES):
            raise Problem(Message("math.not-a-bracket", name=node.token))
        return _ANGLES.get(atom, atom)

    def _scripted(self, marks: str, children: Sequence[Node]) -> list[Piece]:
        base, *scripts = children
        if len(scripts) != len(marks):
            raise Problem(Message("math.incomplete"))
        pieces = self._piece(base)
        is_group = base.token == "{}" and len(pieces) > 1
        if is_group or not pieces or pieces[-1].sub or pieces[-1].sup or isinstance(pieces[-1].node, m.Gap):
            pieces = [Piece(single(finished_row(pieces)))]
        last = pieces[-1]
        for mark, script in zip(marks, scripts, strict=True):
            if mark == "_":
                last.sub = replace(self, in_index=True)._group(script)
            else:
                last.sup = replace(self, in_index=False)._group(script)
        return pieces

    def _atom(self, atom: Atom) -> list[Piece]:
        match atom:
            case str():
                return [Piece(self._character(atom))]
            case Digits():
                return [Piece(node) for node in self._numbers(atom.text.replace("{,}", ","))]
            case Function():
                return [Piece(m.Words(atom.name), "limit" if atom.has_limit else "function")]
            case Quoted():
                return [Piece(atom.node, "value")]
        return [Piece(node) for node in m.row(atom).items]

    def _numbers(self, typed: str) -> list[m.MathNode]:
        """One number; or several, as in `1,2,3`."""
        if self.in_index:
            return [m.Number(typed)]
        if len(re.findall("[.,]", typed)) < 2:
            return [m.Number(re.sub("[.,]", self.scanned.decimal, typed))]
        if "," not in typed:
            return [m.Number(typed)]
        comma = m.Operator(",", "punctuation")
        return [node for part in typed.split(",") for node in (comma, *self._numbers(part))][1:]

    def _character(self, character: str) -> m.MathNode:
        if not character.isalpha():
            return _sign(character)
        font = self.font
        if font.alphabet:
            return m.Identifier(v.symbol(f"{font.alphabet}{{{character}}}") or character, italic=False)
        if font.upright and not font.bold and character.isascii():
            return m.Words(character)
        slanted = character.isascii() or ("α" <= character <= "ϵ" and character != "π")
        return m.Identifier(character, slanted and not font.upright, bold=font.bold)


def _sign(character: str) -> m.Operator:
    if character in v.BINARY:
        return m.Operator(character)
    if character in v.RELATIONS:
        return m.Operator(character, "relation")
    return m.Operator(character, "punctuation" if character in v.PUNCTUATION else "plain")
