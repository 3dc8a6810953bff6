"""Hands the finished document to the writers."""

from concurrent.futures import Future
from contextlib import nullcontext

from notegen.diagnostics import located
from notegen.driver.calculation import Calculation
from notegen.driver.composition import Composition
from notegen.driver.wanted import Wanted
from notegen.messages import Message
from notegen.writers.typst import PdfResult, laying_out


def print_document(note: Composition, calculation: Calculation, wanted: Wanted) -> dict[str, bytes]:
    formats, report = wanted.formats, calculation.report
    by_latex = "pdf" in formats and wanted.engine == "latex"
    by_typst = "pdf" in formats and not by_latex
    files: dict[str, bytes] = {}
    for path in note.own_pages.values() if formats & {"pdf", "tex"} else ():
        report.warn(Message("driver.own-page", name=path.text), path.span)
    # The DOCX takes its page numbers from this layout; the other writers work while it runs.
    layout = laying_out(note.document, export=by_typst) if by_typst or "docx" in formats else nullcontext()
    with layout as laid_out:
        if "tex" in formats or by_latex:
            from notegen.writers.latex import compile_latex, write_latex

            sources = write_latex(note.document)
            files |= sources if "tex" in formats else {}
            files |= {"note.pdf": compile_latex(sources, report)} if by_latex else {}
        if laid_out and "docx" in formats:
            files["note.docx"] = _word_file(note, calculation, laid_out, wanted.paginate)
        if laid_out and by_typst:
            files["note.pdf"] = laid_out.result().data
    return files


def _word_file(
    note: Composition, calculation: Calculation, laid_out: Future[PdfResult], paginate: bool
) -> bytes:
    from notegen.writers.docx import OwnPage, draft_docx, paginate_docx

    project_files, pages = calculation.project.files, []
    for role, path in note.own_pages.items():
        with located(path.span):
            pages.append(
                OwnPage(
                    role, path.text, project_files.read_bytes(project_files.locate(path.text)), note.fields
                )
            )
    with located(next((path.span for path in note.own_pages.values()), None) if not paginate else None):
        if paginate:
            return paginate_docx(note.document, laid_out.result().pagination, pages)
        draft = draft_docx(note.document, pages)
    return draft.finish(laid_out.result().pagination)
