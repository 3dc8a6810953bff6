"""The gate project as Typst, LibreOffice and XeLaTeX lay it out."""

import re

import pytest

from tests.support.notes import PROJECTS
from tests.support.printed import RENDERERS, frame_faults, page_texts, rendered
from tests.support.tools import needs

pytestmark = needs("soffice", "xelatex", "latexmk", "pdftotext")


@pytest.fixture(scope="module")
def pdfs(tmp_path_factory):
    project = PROJECTS / "wicket-gate"
    return {
        name: rendered(project, tmp_path_factory.mktemp(name), name, case="published") for name in RENDERERS
    }


@pytest.mark.parametrize("renderer", RENDERERS)
def test_frames_are_in_place_and_no_text_crosses_them(pdfs, renderer):
    assert frame_faults(pdfs[renderer]) == []


def test_page_counts_agree_within_a_tenth(pdfs):
    counts = [len(page_texts(pdf)) for pdf in pdfs.values()]
    assert max(counts) <= 1.1 * min(counts), counts


@pytest.mark.parametrize("renderer", RENDERERS)
def test_the_two_failed_checks_are_printed_as_failed(pdfs, renderer):
    text = " ".join(page_texts(pdfs[renderer]))
    assert len(re.findall(r"Треба збільшити", text)) == 2
    assert "Не виконано 2 умови" in text
    assert "¿" not in text


@pytest.mark.parametrize("renderer", RENDERERS)
def test_the_abstract_counts_the_real_pages(pdfs, renderer):
    pages = page_texts(pdfs[renderer])
    assert f"{len(pages)} с., 3 рис., 10 табл., 4 дод., 3 джерела" in pages[1]
