"""Typesets a document as its author would: latexmk in the folder of note.tex."""

import re
import subprocess

import pdfplumber

from notegen.writers.latex import write_latex


class Typeset:
    def __init__(self, document, folder):
        self.document = document
        self.pdf = pdfplumber.open(folder / "note.pdf")
        self.pages = self.pdf.pages
        self.texts = [page.extract_text(x_tolerance=2) for page in self.pages]
        log, aux = ((folder / name).read_text("utf-8", "replace") for name in ("note.log", "note.aux"))
        self.complaints = re.findall(r"^(?:Overfull|Missing character|.*Warning:).*", log, re.MULTILINE)
        labels = re.findall(r"\\newlabel\{(.+?)\}\{\{(.*?)\}\{(\d+)\}", aux)
        self.labels = {anchor: (number, page) for anchor, number, page in labels}

    def page_of(self, text):
        """Counted from 0."""
        return next(index for index, found in enumerate(self.texts) if text in found)


def typeset(document, folder, edit=str, edited="note.tex"):
    """`edit` first changes the text of the file `edited`."""
    files = write_latex(document)
    files[edited] = edit(files[edited].decode()).encode()
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
    command = ["latexmk", "-interaction=nonstopmode", "-halt-on-error", "note.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, check=False, timeout=300)
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-3000:]
    return Typeset(document, folder)
