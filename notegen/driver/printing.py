"""Hands the finished document to the writers."""

from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING

from notegen.driver.calculation import Calculation
from notegen.driver.composition import Composition

if TYPE_CHECKING:
    from notegen.driver.rendering import Wanted


def print_document(composition: Composition, calculation: Calculation, wanted: "Wanted") -> dict[str, bytes]:
    from notegen.writers.typst import write_pdf

    document, formats = composition.document, wanted.formats
    files: dict[str, bytes] = {}
    by_latex = "pdf" in formats and wanted.engine == "latex"
    with ThreadPoolExecutor(1) as pool:
        # The DOCX takes its page numbers from this layout, and is drafted while it runs.
        laid_out = (
            pool.submit(write_pdf, document)
            if "docx" in formats or ("pdf" in formats and not by_latex)
            else None
        )
        if "tex" in formats or by_latex:
            from notegen.writers.latex import compile_latex, write_latex

            sources = write_latex(document)
            files |= sources if "tex" in formats else {}
            files |= {"note.pdf": compile_latex(sources, calculation.report)} if by_latex else {}
        if laid_out and "docx" in formats:
            from notegen.writers.docx import draft_docx, paginate_docx

            if wanted.paginate:
                files["note.docx"] = paginate_docx(document, laid_out.result().pagination)
            else:
                files["note.docx"] = draft_docx(document).finish(laid_out.result().pagination)
        if laid_out and "pdf" in formats and not by_latex:
            files["note.pdf"] = laid_out.result().data
    return files
