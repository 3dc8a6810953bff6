"""The state as the page's script reads it. Texts come in every language, so a switch needs no request."""

from collections.abc import Iterable
from typing import Any

from notegen.diagnostics import Diagnostic
from notegen.messages import LANGUAGES, catalogue
from notegen.serve.session import State

_MOST_DIAGNOSTICS = 100


def words() -> dict[str, Any]:
    """The page's own wording: the `page-` entries of serve.toml."""
    entries = catalogue("serve").items()
    return {key.removeprefix("page-"): texts for key, texts in entries if key.startswith("page-")}


def state_view(state: State) -> dict[str, Any]:
    pages = state.note.pages if state.note else ()
    return {
        "busy": state.busy,
        "title": state.form.title if state.form else "",
        "case": state.case,
        "cases": state.form.cases if state.form else [state.case],
        "inputs": _inputs(state),
        "checks": [
            vars(check.result) | {"name": check.name, "numbers": check.numbers} for check in state.checks
        ],
        "diagnostics": diagnostics_view(state.diagnostics),
        "pages": [{"digest": page.digest, "width": page.width, "height": page.height} for page in pages],
    }


def _inputs(state: State) -> list[dict[str, Any]]:
    """`written` is null for a name that only `--set` gives, such as a method's input."""
    entries = state.form.entries if state.form else {}
    rows = []
    for key in dict.fromkeys([*entries, *state.tried]):
        entry = entries.get(key)
        rows.append(
            {
                "key": key,
                "name": entry.name if entry else key,
                "about": entry.about if entry else "",
                "written": entry.written if entry else None,
                "ofCase": bool(entry and entry.keys[0] == "cases"),
                "tried": state.tried.get(key),
            }
        )
    return rows


def diagnostics_view(diagnostics: Iterable[Diagnostic]) -> list[dict[str, Any]]:
    ordered = sorted(diagnostics, key=lambda diagnostic: diagnostic.severity != "error")
    return [
        {
            "severity": diagnostic.severity,
            "file": diagnostic.span.source.name if diagnostic.span else "",
            "place": str(diagnostic.span or ""),
            "excerpt": diagnostic.span.excerpt() if diagnostic.span else [],
            "text": {language: diagnostic.message.in_language(language) for language in LANGUAGES},
            "hints": {language: diagnostic.hint_texts(language) for language in LANGUAGES},
        }
        for diagnostic in ordered[:_MOST_DIAGNOSTICS]
    ]
