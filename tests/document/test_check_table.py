import docx

import notegen
from tests.support.notes import chapter, write_project


def test_the_notes_own_check_does_not_stand_under_a_methods_title(tmp_path):
    method = "```calc\ncheck 1 < 2   # внутрішня\n```\n"
    calc = "m = use part   # деталь\ncheck 2 < 3   # власна\ntable checks   # Перевірки"
    project = write_project(tmp_path / "p", chapter(calc), "layout: dstu3008", {"methods/part.md": method})
    notegen.build(project, tmp_path / "out", to="docx")
    rows = docx.Document(tmp_path / "out/note.docx").tables[-1].rows
    assert [row.cells[0].text.strip() for row in rows[1:]] == ["Власна", "Деталь", "Внутрішня"]
