"""The commands that a formula may use, by what they do. Names have no backslash."""

import unicodedata
from typing import Literal, NamedTuple

from latex2mathml.symbols_parser import SYMBOLS

from notegen.document import math as m


class Font(NamedTuple):
    upright: bool = False
    bold: bool = False
    alphabet: str = ""
    """The command under which the table of symbols lists its letters."""


class Grid(NamedTuple):
    opening: str = ""
    closing: str = ""
    align: Literal["center", "left"] = "center"
    joined: bool = False
    """`&` only marks where lines align, and starts no new column."""
    aligned: bool = False
    """`&` starts a column only where there are several lines to align."""


def _each(names: str) -> list[str]:
    return names.split()


FRACTIONS = _each("frac dfrac tfrac cfrac")
BINOMIALS = _each("binom dbinom tbinom")
ACCENTS: dict[str, Literal["bar", "underline", "hat", "tilde", "dot", "ddot", "vec"]] = {
    "bar": "bar",
    "overline": "bar",
    "underline": "underline",
    "hat": "hat",
    "widehat": "hat",
    "tilde": "tilde",
    "widetilde": "tilde",
    "dot": "dot",
    "ddot": "ddot",
    "vec": "vec",
    "overrightarrow": "vec",
}
FONTS = {
    **dict.fromkeys(_each("mathrm mathsf mathtt"), Font(upright=True)),
    **dict.fromkeys(_each("mathit mathnormal"), Font()),
    **dict.fromkeys(_each("boldsymbol bm"), Font(bold=True)),
    **{name: Font(upright=True, alphabet=name) for name in _each("mathbb mathcal mathfrak")},
    "mathscr": Font(upright=True, alphabet="mathcal"),
    "mathbf": Font(upright=True, bold=True),
}
FONT_SWITCHES = {"rm": FONTS["mathrm"], "bf": FONTS["mathbf"], "it": FONTS["mathit"]}
STRUCTURES = frozenset(
    [
        *FRACTIONS,
        *BINOMIALS,
        *ACCENTS,
        *FONTS,
        *FONT_SWITCHES,
        *_each("sqrt left right over overset underset stackrel substack"),
    ]
)
TEXTS = {
    **dict.fromkeys(_each("text textrm textnormal textup textsf texttt mbox hbox"), Font(upright=True)),
    **dict.fromkeys(_each("textit emph"), Font()),
    "textbf": Font(upright=True, bold=True),
}
IGNORED = frozenset(
    _each("displaystyle textstyle scriptstyle limits nolimits nonumber notag middle mathstrut ! -")
    + [size + side for size in _each("big Big bigg Bigg") for side in ("", "l", "r", "m")]
)
"""Sizes and fine spacing are the writers' to decide."""
GAPS = {
    **dict.fromkeys(_each(", : > thinspace medspace"), m.Gap("thin")),
    **dict.fromkeys([" ", "\n", "\t", *_each("; space enspace thickspace")], m.Gap("word")),
    **dict.fromkeys(_each("quad qquad"), m.Gap("wide")),
}
GRIDS = {
    **dict.fromkeys(_each("matrix smallmatrix array"), Grid()),
    **dict.fromkeys(_each("aligned align split eqnarray"), Grid(align="left", aligned=True)),
    **dict.fromkeys(_each("gathered gather multline equation"), Grid(joined=True)),
    **dict.fromkeys(_each("cases dcases"), Grid("{", "", "left")),
    "pmatrix": Grid("(", ")"),
    "bmatrix": Grid("[", "]"),
    "Bmatrix": Grid("{", "}"),
    "vmatrix": Grid("|", "|"),
    "Vmatrix": Grid("‖", "‖"),
}

LIMITS = frozenset(_each("lim max min sup inf"))
"""Functions whose index stands under the name."""
FUNCTION_SPELLINGS = {
    "tg": "tan",
    "ctg": "cot",
    "cotg": "cot",
    "arctg": "arctan",
    "arcctg": "arccot",
    "sh": "sinh",
    "ch": "cosh",
    "th": "tanh",
    "cth": "coth",
    "cosec": "csc",
}
FUNCTIONS = frozenset(
    [
        *LIMITS,
        *FUNCTION_SPELLINGS,
        *FUNCTION_SPELLINGS.values(),
        *_each("sin cos sec arcsin arccos exp ln lg log det arg deg dim gcd grad rot sgn sign"),
    ]
)

BRACKETS = dict(zip("([{|‖⌊⌈⟨", ")]}|‖⌋⌉⟩", strict=True))
BIG_SIGNS = frozenset("∑∏∐∫∬∭∮∯∰⋃⋂")
BINARY = frozenset("+−±∓·×÷∗∘∙∪∩∧∨⊕⊗∖")
RELATIONS = frozenset("=<>≤≥⩽⩾≠≈≃≅≡∼∝≪≫∈∉∋⊂⊃⊆⊇⊥∥∣≐≔≙≲≳≮≯≰≱≢:→←↔⇒⇐⇔⟶⟵⟹⟸⟺↦")
PUNCTUATION = frozenset(",;")
SAME_SIGN = {"-": "−", "–": "−", "⋅": "·", "*": "∗", "'": "′", "’": "′", "∆": "Δ", "µ": "μ"}

_OWN_SYMBOLS = {
    **{sign: sign for sign in "{}%&#_$"},
    **dict.fromkeys(_each("| Vert lVert rVert"), "‖"),
    **dict.fromkeys(_each("vert lvert rvert"), "|"),
    "le": "≤",
    "ge": "≥",
    "ne": "≠",
    "to": "→",
    "colon": ":",
    "circ": "∘",
    "degree": "°",
    "diameter": "⌀",
    "permil": "‰",
    "hbar": "ℏ",
    "ldots": "…",
}
_COMMON_SYMBOLS = _each(
    """alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho
    sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega cdot cdots
    dots times div pm mp leq geq neq leqslant geqslant approx sim equiv infty partial nabla sum prod int iint
    oint rightarrow leftarrow Rightarrow Leftrightarrow perp parallel angle prime in langle rangle"""
)
SUGGESTED = frozenset(
    name
    for names in (
        STRUCTURES,
        TEXTS,
        GAPS,
        FUNCTIONS,
        _OWN_SYMBOLS,
        _COMMON_SYMBOLS,
        ["operatorname", "begin"],
    )
    for name in names
    if name.isalpha()
)
"""What a misspelt command is compared with: the whole table would offer signs that nobody means."""


def symbol(name: str) -> str | None:
    """The character that a command prints."""
    if name in _OWN_SYMBOLS:
        return _OWN_SYMBOLS[name]
    code = SYMBOLS.get(f"\\{name}")
    character = chr(int(code, 16)) if code else None
    is_mark = character and (unicodedata.category(character)[0] in "MC" or character in "⏞⏟⎴⎵⏜⏝")
    return None if is_mark else character
