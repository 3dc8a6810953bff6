"""The second half of a build: compose the document and print it in the wanted formats."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from notegen.diagnostics import NoteError, Problem
from notegen.driver.calculation import Calculation
from notegen.driver.results import results_of

FORMATS = ("pdf", "docx", "tex", "json")
ENGINES = ("typst", "latex")


@dataclass(frozen=True)
class Wanted:
    formats: frozenset[str]
    engine: str = "typst"
    paginate: bool = False

    @classmethod
    def of(cls, to: str | Iterable[str], engine: str = "typst", paginate: bool = False) -> Wanted:
        formats = frozenset(name.strip().lower() for name in (to.split(",") if isinstance(to, str) else to))
        if not formats or not formats <= set(FORMATS):
            raise ValueError(f"the formats are {', '.join(FORMATS)}")
        if engine not in ENGINES:
            raise ValueError(f"the engines are {', '.join(ENGINES)}")
        return cls(formats, engine, paginate)


def render_files(calculation: Calculation, wanted: Wanted) -> dict[str, bytes]:
    """Raises `NoteError`, with the warnings so far, if anything is wrong."""
    files = {}
    if wanted.formats != {"json"}:
        from notegen.driver.composition import compose
        from notegen.driver.printing import print_document

        try:
            files = print_document(compose(calculation), calculation, wanted)
        except (NoteError, Problem) as failure:
            calculation.report.add(
                (failure.at(None) if isinstance(failure, Problem) else failure).diagnostics
            )
        calculation.report.raise_errors()
    return files | {"results.json": results_of(calculation).to_json().encode("utf-8")}
