"""The note as LaTeX that a person can edit, and as the PDF that XeLaTeX makes of it."""

from pathlib import Path

from notegen.document.fonts import advances, fallback_fonts, math_font
from notegen.document.tree import Document
from notegen.writers.latex.blocks import BlockWriter
from notegen.writers.latex.engine import MAIN_FILE, compile_latex
from notegen.writers.latex.jinja import environment
from notegen.writers.latex.layout import Sheets, layout_package
from notegen.writers.latex.syntax import escape, name

__all__ = ["compile_latex", "write_latex"]


def write_latex(document: Document) -> dict[str, bytes]:
    """`note.tex` and all that it needs beside it, by relative path."""
    blocks, sheets = BlockWriter(document), Sheets()
    body = "\n\n".join(f"{sheets.start(part)}\n\n{blocks.section(part)}" for part in document.sections)
    templates = environment()
    note = templates.get_template(MAIN_FILE).render(
        title=escape(document.title),
        author=escape(document.author),
        language=name(document.language),
        body=body,
    )
    fonts = _font_files(note)
    settings = blocks.settings.initial.values()
    texts = {
        MAIN_FILE: note,
        "note-layout.sty": layout_package(document, sheets, settings, [font.name for font in fonts]),
        "notegen.cls": templates.get_template("notegen.cls").render(),
        "latexmkrc": templates.get_template("latexmkrc").render(),
    }
    files = {path: text.encode("utf-8") for path, text in texts.items()}
    return files | blocks.figures | {f"fonts/{font.name}": font.read_bytes() for font in fonts}


def _font_files(text: str) -> list[Path]:
    """TeX Live has no math font like Times unless it is installed in full, so the note carries its own.

    A spare font joins it only if the text has characters that need one.
    """
    math = math_font().files.regular
    lacking = {character for character in set(text) - advances(math).keys() if not character.isascii()}
    if not lacking:
        return [math]
    spares = [family.files.regular for family in fallback_fonts()]
    spare = max(spares, key=lambda file: len(lacking & advances(file).keys()))
    return [math, spare] if lacking & advances(spare).keys() else [math]
