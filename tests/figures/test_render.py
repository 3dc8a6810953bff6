import os
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import matplotlib
import pdfplumber
import pytest
from matplotlib.font_manager import fontManager

from notegen.diagnostics import Problem
from notegen.figures.geometry import MM
from notegen.figures.render import Lettering, render
from notegen.methods.kernels.beam_diagrams import lever
from tests.support.figures import STIX, UKRAINIAN

ROOT = Path(__file__).parents[2]
SCRIPT = """
import sys
from pathlib import Path
import notegen.figures.plots
from notegen.figures.render import Lettering, render
from notegen.methods.kernels.beam_diagrams import lever
assert "matplotlib" not in sys.modules
fonts = tuple(map(Path, sys.argv[1:]))
sys.stdout.buffer.write(render(lambda canvas: lever(canvas, 100, 200), Lettering("uk", ",", fonts, {})))
assert "matplotlib.pyplot" not in sys.modules
"""


def page(draw, lettering=UKRAINIAN):
    return pdfplumber.open(BytesIO(render(draw, lettering))).pages[0]


def titled(make_text, width_mm=100):
    return lambda canvas: canvas.axes(width_mm, 30).set(xticks=[], yticks=[], xlabel=make_text(canvas))


def test_another_process_with_its_own_settings_gives_the_same_bytes_in_silence(tmp_path):
    settings = tmp_path / "matplotlibrc"
    settings.write_text(
        "text.usetex: True\nfont.size: 30\nsavefig.bbox: tight\nbad.key: 1\n", encoding="utf-8"
    )
    environment = os.environ | {"MATPLOTLIBRC": str(settings), "SOURCE_DATE_EPOCH": "1"}
    run = subprocess.run(
        [sys.executable, "-c", SCRIPT, *STIX], cwd=ROOT, env=environment, capture_output=True
    )
    assert run.stderr == b""
    assert run.stdout == render(lambda canvas: lever(canvas, 100, 200), UKRAINIAN)


def test_matplotlib_is_left_as_it_was():
    before = dict.copy(matplotlib.rcParams), list(fontManager.ttflist)
    render(titled(lambda canvas: "x"), UKRAINIAN)
    assert (dict.copy(matplotlib.rcParams), fontManager.ttflist) == before


def test_text_is_set_in_the_given_files_at_12_points():
    faces = ("", "-Bold", "-Italic", "-BoldItalic")
    serif = Lettering("uk", ",", tuple(STIX[0].with_name(f"DejaVuSerif{face}.ttf") for face in faces), {})
    letters = {char["text"]: char for char in page(titled(lambda c: c.label("P_з", "N")), serif).chars}
    fonts = {letter: char["fontname"].partition("+")[2] for letter, char in letters.items()}
    assert (fonts["P"], fonts["з"], fonts["Н"]) == ("DejaVuSerif-Italic", "DejaVuSerif", "DejaVuSerif")
    assert letters["Н"]["size"] == pytest.approx(12)


@pytest.mark.parametrize("words", ["$5 і $6", r"a\$b_{", "ґ ☃ 5%"])
def test_users_text_stays_text(words):
    assert page(titled(lambda c: c.text(words))).extract_text() == words


def test_dollars_stay_text_beside_a_symbol():
    assert "$5і$6" in "".join(
        page(titled(lambda c: c.text("$5 і $6 ") + c.symbol("x"))).extract_text().split()
    )


def test_size_is_true_up_to_the_text_width():
    assert page(titled(lambda c: "x")).width / MM == pytest.approx(101, abs=0.5)
    assert 160 < page(titled(lambda c: "x", width_mm=300)).width / MM <= 165


@pytest.mark.parametrize(
    ("draw", "key"),
    [
        (lambda canvas: None, "figures.nothing-drawn"),
        (titled(lambda c: r"$\nonsense$"), "figures.failed"),
        (titled(lambda c: "довго " * 40), "figures.too-wide"),
    ],
)
def test_a_bad_drawing_is_a_problem(draw, key):
    with pytest.raises(Problem) as caught:
        render(draw, UKRAINIAN)
    assert caught.value.message.key == key
