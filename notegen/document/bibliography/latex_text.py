"""The plain text of a BibTeX field."""

import re
import unicodedata
from functools import cache
from typing import Any

from notegen.diagnostics import Problem
from notegen.document.bibliography.library_log import logged_warnings
from notegen.messages import Message

_MACRO = re.compile(r"\\([A-Za-z]+|.)")
_SCRIPT = re.compile(r"(?:\$([_^])|\\text(sub|super)script)(?:\{([-+\d]+)\}|(\d))(?(1)\$)")
# Zotero writes these, and passes on the HTML that publishers put in titles.
_UPRIGHT_DIGITS = re.compile(r"\\(?:textrm|mathrm)\{([-+\d]+)\}")
_HTML_SCRIPT = re.compile(r"<(sub|sup)>([-+\d]+)</\1>")
_HTML_STYLE = re.compile(r"</?(?:i|b|em|strong|sub|sup|scp)>")
_LOW = str.maketrans("0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋")
_HIGH = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
_LIGATURES = {"---": "—", "--": "–", "``": "“", "''": "”", "<<": "«", ">>": "»", "~": "\xa0"}
_LIGATURE = re.compile("|".join(_LIGATURES))
# Google Scholar writes the Ukrainian «і» and «ї» as Latin letters with accents.
_UKRAINIAN = str.maketrans("ïÏìÌiI", "їЇіІіІ")
_DISGUISED_WORD = re.compile(r"\b[А-яЄєІіЇїҐґïÏìÌiI]++\b")
_CYRILLIC = re.compile("[А-яЄєІіЇїҐґ]")
_EXTRA = {
    "No": "№",
    "textnumero": "№",
    "LaTeX": "LaTeX",
    "TeX": "TeX",
    "textquotesingle": "’",
    "textquotedbl": '"',
    "textunderscore": "_",
    "textbackslash": "\\",
    "textless": "<",
    "textgreater": ">",
    "textbar": "|",
    "slash": "/",
}
# Only the argument of these is printed.
_WRAPPERS = frozenset(
    "bf cyr cyrchar em emph ensuremath it mathrm mbox mkbibemph mkbibquote nocase NoCaseChange protect relax "  # noqa: SIM905
    "rm sc text textbf textcyrillic textit textnormal textrm textsc textsf textsl textsubscript "
    "textsuperscript texttt textup url".split()
)
# pylatexenc would give today's date, or look for a file.
_REFUSED = frozenset(("today", "maketitle", "input", "include", "begin", "end"))


@cache
def _converter() -> Any:
    from pylatexenc import latex2text

    context = latex2text.get_default_latex_context_db()
    macros = [latex2text.MacroTextSpec(name, text) for name, text in _EXTRA.items()]
    context.add_context_category("bibliography", macros=macros, prepend=True)
    return latex2text.LatexNodes2Text(latex_context=context)


def _is_known(macro: str) -> bool:
    if macro in _WRAPPERS or not macro.isalpha():
        return True
    return macro not in _REFUSED and _converter().latex_context.get_macro_spec(macro) is not None


def unknown_macros(latex: str) -> list[str]:
    """The commands that `plain_text` leaves out."""
    return [macro for macro in dict.fromkeys(_MACRO.findall(latex)) if not _is_known(macro)]


def plain_text(latex: str) -> str:
    text = _SCRIPT.sub(_script, _UPRIGHT_DIGITS.sub(r"\1", latex))
    if "\\" in text or text.count("$") > 1:
        text = _converted(text)
    else:
        text = _LIGATURE.sub(lambda found: _LIGATURES[found[0]], text).replace("{", "").replace("}", "")
    text = _HTML_STYLE.sub("", _HTML_SCRIPT.sub(lambda found: _script_of(found[2], found[1] == "sub"), text))
    text = unicodedata.normalize("NFC", re.sub("ı(?=[\u0300-\u036f])", "i", text))
    return _DISGUISED_WORD.sub(_undisguised, re.sub(r"[ \t\n]+", " ", text)).strip()


def verbatim(latex: str) -> str:
    """A URL or a DOI, in which `~`, `%` and `--` mean themselves."""
    text = re.sub(r"\\url\b|\\(?=[_%&#$~])|[{}]", "", latex.replace(r"\textasciitilde", "~"))
    return re.sub(r"\s*\n\s*", "", text.replace(r"\textunderscore", "_")).strip()


def _script(found: re.Match[str]) -> str:
    return _script_of(found[3] or found[4], found[1] == "_" or found[2] == "sub")


def _script_of(digits: str, is_low: bool) -> str:
    return digits.translate(_LOW if is_low else _HIGH)


def _undisguised(word: re.Match[str]) -> str:
    return word[0].translate(_UKRAINIAN) if _CYRILLIC.search(word[0]) else word[0]


def _converted(latex: str) -> str:
    def kept(found: re.Match[str]) -> str:
        return found[0] if found[1] not in _WRAPPERS and _is_known(found[1]) else "{}"

    # Exports leave these unescaped, and never mean a comment or a column by them.
    text = re.sub(r"(?<!\\)([%&#])", r"\\\1", _MACRO.sub(kept, latex))
    text = text.replace("<<", "«").replace(">>", "»")
    try:
        with logged_warnings("pylatexenc") as faults:
            text = str(_converter().latex_to_text(text))
    except Exception:
        # On a command with missing arguments, or on deep nesting, pylatexenc fails in many ways.
        raise Problem(Message("bibliography.bad-latex")) from None
    if faults:
        raise Problem(Message("bibliography.bad-latex"))
    return text
