import shutil
import subprocess
import sys

import pytest
from fontTools.ttLib import TTFont

from notegen.document.fonts import (
    advances,
    fallback_fonts,
    find_family,
    math_font,
    mono_font,
    stix_general,
    text_font,
)


@pytest.fixture
def no_system_fonts(monkeypatch):
    monkeypatch.setenv("NOTEGEN_SYSTEM_FONTS", "0")


def test_a_bare_machine_gets_stand_ins_with_the_ukrainian_letters(no_system_fonts):
    text, mono = text_font("Times New Roman"), mono_font()
    assert (text.name, text.substituted) == ("STIXGeneral", True)
    assert (mono.name, mono.substituted) == ("DejaVu Sans Mono", True)
    for file in (*text.files, *mono.files):
        assert set("ґєіїҐЄІЇ") <= set(advances(file))


def test_bundled_families_bear_the_names_inside_their_files(no_system_fonts):
    for family in (*fallback_fonts(), math_font(), mono_font()):
        for file in family.files:
            with TTFont(file, lazy=True) as font:
                assert font["name"].getDebugName(1) == family.name


def test_faces_are_told_apart_by_content_and_a_damaged_file_is_passed_over(tmp_path):
    for name, file in zip("dcba", stix_general().files, strict=True):
        shutil.copyfile(file, tmp_path / f"{name}.TTF")
    (tmp_path / "0.ttf").write_bytes(b"not a font")
    family = find_family("stixgeneral", (tmp_path, tmp_path / "absent"))
    assert family.name == "STIXGeneral"
    assert [file.stem for file in family.files] == list("dcba")
    assert find_family("Arial", (tmp_path,)) is None


def test_a_missing_face_is_the_regular_one(tmp_path):
    shutil.copyfile(stix_general().files.regular, tmp_path / "only.ttf")
    assert set(find_family("STIXGeneral", (tmp_path,)).files) == {tmp_path / "only.ttf"}


def test_an_unknown_family_is_substituted():
    assert text_font("No Such Family").substituted


def test_finding_fonts_imports_no_heavy_package():
    script = (
        "import sys; from notegen.document.fonts import *; math_font(); fallback_fonts(); mono_font();"
        "print({'matplotlib', 'ziamath'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
