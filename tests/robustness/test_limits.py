"""Past a limit comes a refusal, and soon; the largest real notes stay within them."""

import base64
import io
import time

import pytest
from PIL import Image

import notegen
from tests.support.notes import chapter, run, write_project

SECONDS = 20
"""Of processor time. Without its limit each case takes minutes."""
WORK, VOLUME = "calc.too-much-work", "limits.note-too-large"
LONG = "v = steps(0; 1; 100000) {hidden}\n"
SHORT = "v = steps(0; 1; 1000) {hidden}\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg"><image href="data:image/png;base64,{}"/></svg>'
LOADS = """t = data
x, мм | F, Н | C, Н*м | x_п, мм | x_к, мм | q, Н/мм | plane
steps(1 мм; 9 мм; 300) | 1 | 1 | 1 | 2 | 1 | "y"
end
"""
READ = 't = read "t.csv"\n'


def loop(body, passes=9000):
    return f"for k in 1..{passes}\n{body}\nend"


def table(rows, columns=5):
    lines = [[f"c{column}" for column in range(columns)], *([f"{row},5"] * columns for row in range(rows))]
    return "\n".join(map(";".join, lines))


def png(side):
    file = io.BytesIO()
    Image.new("1", (side, side)).save(file, "png")
    return file.getvalue()


FILES = {
    "t.csv": lambda: table(1000),
    "huge.csv": lambda: table(40_000, 10),
    "head.csv": lambda: "a" + " (" * 60_000 + ";b\n1;2",
    "large.png": lambda: png(7000),
    "huge.png": lambda: png(9000),
    "holder.svg": lambda: SVG.format(base64.b64encode(png(9000)).decode()),
    "twice": lambda: chapter("a = use twice\nb = use twice"),
    "fan": lambda: chapter("input n\nif n > 0\n" + loop("a = use fan(n = n - 1)", 9) + "\nend"),
}
CASES = {
    "loops in loops": (loop("for j in 1..9999\nend"), WORK),
    "long loop": (loop("x = " + " + ".join(["k/3"] * 40)), WORK),
    "passes": (loop("x = k", 10**9), "calc.too-many-passes"),
    "recursion": ("a = use twice", "calc.use-too-deep"),
    "fan-out": ("a = use fan(n = 10)", WORK),
    "power": ("x = 9^9^9^9", "calc.overflow"),
    "growing list": ("v = list(1)\n" + loop("v = list(v; v)", 99), "calc.list-too-long"),
    "growing text": ('s = "ab"\n' + loop("s = s + s", 99), "syntax.too-long"),
    "many lists": (LONG + loop("w_{k} = v {hidden}"), WORK),
    "copies of a table": (READ + loop("u_{k} = t where 1 < 2"), WORK),
    "unfolded rows": ("t = data\na | b\n" + "steps(0; 1; 100000) | 1\n" * 99 + "end", WORK),
    "a kernel's count": (SHORT + "x = pump_surfaces.net(v*1 мм; 1e9)", WORK),
    "loads": (LOADS + "x = beam.is_larger_after(1 мм; t; t; t; t)", "limits.too-many-loads"),
    "lines": ("x = 1\n" * 100_000, WORK),
    "deep formula": ("x = " + "-" * 9000 + "1", "syntax.too-deep"),
    "long line": ("x = 1 " + "{ «" * 100_000, "syntax.too-long"),
    "deep blocks": ("if 1 < 2\n" * 999 + "end\n" * 999, "syntax.too-nested"),
    "tables in a loop": (SHORT + loop("table v; v", 999), VOLUME),
    "files in a loop": (loop("> ![Дані](t.csv)"), VOLUME),
    "plots in a loop": (SHORT + loop("plot v over v", 999), VOLUME),
    "bars": (LONG + "plot v over v {bars}", VOLUME),
    "text in a loop": (loop("> " + "слово " * 3000), VOLUME),
    "comments in a loop": (loop("x = k  # " + "слово " * 3000, 999), VOLUME),
    "lists in text": (LONG + loop("> {{ v }}"), VOLUME),
    "images in a loop": (loop("> ![Схема](large.png)"), VOLUME),
    "image": ("> ![Схема](huge.png)", "markdown.image-too-large"),
    "image in an SVG": ("> ![Схема](holder.svg)", "markdown.image-too-large"),
    "data": ('t = read "huge.csv"', "project.table-too-large"),
    "header": ('t = read "head.csv"', "syntax.too-long"),
    "paragraph": ("> " + "[*a " * 50_000, "limits.long-paragraph"),
    "chapter": ("> a\n" * 400_000, "limits.too-much-text"),
}


@pytest.mark.parametrize("case", CASES)
def test_past_a_limit_comes_a_refusal_within_seconds(tmp_path, case):
    calc, code = CASES[case]
    files = {
        name if "." in name else f"methods/{name}.md": make() for name, make in FILES.items() if name in calc
    }
    write_project(tmp_path, chapter(calc), files=files)
    started = time.process_time()
    with pytest.raises(notegen.NoteError) as caught:
        notegen.build(tmp_path, tmp_path / "out", to="tex")
    assert time.process_time() - started < SECONDS
    first = caught.value.diagnostics[0]
    assert first.code == code
    assert first.span
    assert len(caught.value.diagnostics) < 3


def test_3000_formulas_and_10000_rows_are_within_the_limits(tmp_path):
    steps = "".join(f"x_{k + 1} = x_{k} + 2*x_0  # довжина\n" for k in range(3000))
    write_project(tmp_path, chapter(f"x_0 = 1 мм\n{steps}{READ}table t"), files={"t.csv": table(10_000, 3)})
    built = notegen.build(tmp_path, tmp_path / "out", to="tex")
    assert built.results.values["x_3000"].value == pytest.approx(6001)
    assert "9999,5" in (tmp_path / "out/note.tex").read_text(encoding="utf-8")


def test_a_list_can_grow_value_by_value():
    results = run("v = list(0)\n" + loop("v = list(v; k*1 мм) {hidden}", 2000) + "\nx = sum(v) -> м")
    assert results.values["x"].value == pytest.approx(2001)
