"""The second half of a build: compose the document and print it in the wanted formats."""

from notegen.diagnostics import NoteError, Problem
from notegen.driver.calculation import Calculation
from notegen.driver.wanted import Wanted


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
    return files
