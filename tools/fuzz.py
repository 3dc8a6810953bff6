"""Feed one of notegen's readers damaged input, and keep each input that ends in a traceback or a hang.

    python tools/fuzz.py calc --seconds 600

The seeds are the manual's examples and the example projects. An input that draws a new message becomes a
seed too. Findings go to build/fuzz/, and the exit status is 1 if there are any.
"""

import argparse
import io
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import openpyxl

from notegen.calc.data import cell_value, read_heading, table_from_text
from notegen.calc.functions import FUNCTIONS
from notegen.calc.lists import LIST_FUNCTIONS
from notegen.calc.units import parse_unit
from notegen.calc.values import Quantity
from notegen.diagnostics import NoteError, Problem, Span
from notegen.document.tree import Pagination
from notegen.driver.calculation import Job, calculate
from notegen.driver.composition import compose
from notegen.driver.results import results_of
from notegen.messages import LANGUAGES
from notegen.project.files import ProjectFiles
from notegen.project.model import Field
from notegen.project.tables import read_table
from notegen.writers.docx import write_docx
from notegen.writers.latex import write_latex
from notegen.writers.typst import typst_source, write_pdf

ROOT = Path(__file__).resolve().parent.parent
HANG_SECONDS = 20
"""Of processor time, so that a busy machine makes no false hangs."""
PRINTED_SHARE = 8
"""The PDF and the DOCX are slow, so they are made for one input in so many."""
TOKEN = re.compile(r"\\?[^\W\d]+|\d+(?:[.,]\d+)?|[ \t]+|.", re.DOTALL)
ODD = [
    *"0 0 1 -1 0,5 1e300 1e-300 1e-320 99999999999999999999 ٣ ² ₁ ½ ⁻ 𝑥 ﬁ İ ß ° % °C auto ∞ √ … 😀".split(),  # noqa: SIM905
    *"\n\t \u00a0\u00ad\u0301\u202e\ue000\\\"'{}[]()<>|#$&@^_~*`:;,.=-",
    *("", "\n\n", "{{", "}}", "$$", '""', "list()"),
]
NAMES = """\
x = 43,2 мм
z = 0
t = 20 °C
α = 30°
n = 3120 об/хв
N = 6923 кВт
w = "слово"
v = list(1 мм; auto; 3 мм)
u = list(1; 2; 4)
e = auto
q = read "a.csv"
"""
OPERANDS = [
    *("x", "x", "z", "t", "α", "n", "N", "w", "v", "u", "u", "e", "q", "q.d", "q.Q", "pi", "list()"),
    *("2", "3", "0,5", "0", "-1", "1e300", "1e-300", "1e150 м", "1e-200 мм", "5 %"),
]
FORMULAS = [
    *(f"(@ {sign} @)" for sign in (*"+-**//^", "where @ <")),
    *(f"{name}(@)" for name in (*FUNCTIONS, *LIST_FUNCTIONS)),
    *(f"{name}(@; @)" for name in ("root", "max", "item", "sort", "list")),
    *("-@", "steps(@; @; 3)"),
]
STATEMENTS = [
    *(
        f"y = @{tail}"
        for tail in ("", "", " {digits=15}", " {nonzero}", " -> мм", " -> Гц", " with x м -> °C")
    ),
    *(f"y = accept @ {way}" for way in ("up Ra40", "down @", "nearest @", "nearest")),
    *("y = lookup first @", "y = interpolate @ at @ in @ clamped", "y = @ else @", "input y = @ range @..@"),
    *("check @ <= @ < @\ntable checks", "check not @ == @ or @ is auto", "expect @ > @ # {{ @ }}"),
    *(
        "table @; @",
        "table @ {across nonzero}",
        "table @; @ rows d",
        "plot @ over @ {log_y}",
        "plot @ over @ {bars}",
    ),
    *("for k in @\ny_{k} = @\nend", "try k in @ from @\ncheck k > @\nuntil checks hold"),
    *("repeat {passes=3}\ny = @\nuntil y < @ next x = y", "y = data\na | b, мм\n@ | @\n@ | @\nend\ntable y"),
    *(
        "> {{ @ = }} $a = {{ @ }}$",
        "> {{ @ < @ }}",
        '> {{ @ | plural="а, б, в" }}',
        "y = use parallel-key(M = @; d = @)",
    ),
]
NOTE = "title: Проба\nchapters: [a.md]\n"
IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"/>'
TABLE = 'Заміри\n\nd, мм;Q [м³/год];марка;η (%)\n1,5;21 200;"Ст;3";85\n2,1·10⁵;−5;45;\n'


def texts(*patterns: str) -> list[str]:
    return [path.read_text(encoding="utf-8") for pattern in patterns for path in sorted(ROOT.glob(pattern))]


def found(pattern: str, *files: str) -> list[str]:
    matches = (match for text in texts(*files) for match in re.findall(pattern, text, re.DOTALL))
    return [match for match in dict.fromkeys(matches) if len(match) < 2500]


def statements(count: int) -> Iterator[str]:
    """Well-formed lines on the values of `NAMES`, which get further than damaged ones do."""

    def formula(_: object = None, depth: int = 2) -> str:
        if not depth or random.random() < 0.45:
            return random.choice(OPERANDS)
        return re.sub("@", lambda _: formula(depth=depth - 1), random.choice(FORMULAS))

    return (re.sub("@", formula, random.choice(STATEMENTS)) for _ in range(count))


def build(folder: Path, files: dict[str, str]) -> None:
    for name, text in {
        "note.yaml": NOTE,
        "a.md": "# Розділ\n",
        "a.svg": IMAGE,
        "a.csv": TABLE,
        **files,
    }.items():
        (folder / name).write_text(text, encoding="utf-8")
    calculation = calculate(Job(folder))
    results_of(calculation).to_json().encode()
    document = compose(calculation).document
    write_latex(document)
    typst_source(document)
    if sum(map(len, files.values())) % PRINTED_SHARE == 0:
        # Whatever the readers let through, the writers must print: any refusal here is a finding.
        try:
            pagination: Pagination = write_pdf(document).pagination
            write_docx(document, pagination)
        except (NoteError, Problem) as refusal:
            raise AssertionError(str(refusal)) from None
    show(calculation.report.diagnostics)


def calc(text: str, folder: Path) -> None:
    build(folder, {"a.md": f"# Розділ\n\n```calc {{hidden}}\n{NAMES}```\n\n```calc\n{text}\n```\n"})


def markdown(text: str, folder: Path) -> None:
    build(folder, {"a.md": f"```calc {{hidden}}\n{NAMES}d = 1 мм\n```\n\n{text}"})


def bib(text: str, folder: Path) -> None:
    cited = " ".join(f"[@{key}]" for key in re.findall(r"@\w+\{(\w[\w-]*),", text))
    build(folder, {"a.md": f"# Розділ\n\nДив. {cited}\n", "sources.bib": text})


def quantity(text: str, _folder: Path) -> None:
    if isinstance(value := cell_value(text.strip()), Quantity):
        value.in_language("uk")
    unit = read_heading(Field(text, Span.of_text("header", text))).unit or parse_unit(text)
    assert parse_unit(unit.ascii).dimension == unit.dimension


def table(text: str, folder: Path) -> None:
    """XML stands for the sheet of a workbook; other text is CSV, in one of the usual encodings."""
    name = "a.xlsx" if text.startswith("<") else "a.csv"
    if name == "a.csv":
        (folder / name).write_bytes(text.encode(("utf-8", "cp1251", "utf-16")[len(text) % 3], "replace"))
    else:
        with zipfile.ZipFile(folder / name, "w") as archive:
            for part, content in workbook().items():
                archive.writestr(part, text if part.endswith("sheet1.xml") else content)
    table_from_text(read_table(ProjectFiles(folder), name))


@cache
def workbook() -> dict[str, str]:
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in (["Заміри"], ["d, мм", "Q", "марка"], [1.5, 0.85, "Ст3"], [None, "2,5", True], [3, 1e22, 45]):
        book.active.append(row)
    book.active["B3"].number_format = "0%"
    book.active.merge_cells("A3:A4")
    book.save(file)
    with zipfile.ZipFile(file) as archive:
        return {part: archive.read(part).decode() for part in archive.namelist()}


@dataclass(frozen=True)
class Target:
    run: Callable[[str, Path], None]
    seeds: Callable[[], list[str]]


CHAPTERS = ("docs/*.md", "projects/*/chapters/*.md", "tests/data/specimen/*.md")
TARGETS = {
    "calc": Target(
        calc,
        lambda: [
            *found(r"```calc\n(.*?)```", "docs/language.md") * 200,
            *statements(5000),
        ],
    ),
    "units": Target(
        quantity,
        lambda: [
            *("21 200 м3/год", "2,1·10⁵ МПа", "−2,1e-5 Вт/(м²·К)", "Q, кгс/см2", "n [хв⁻¹]", "t (°С)"),
            *("1 м^(1/2)", "5 мм.рт.ст.", "3 foot^-2*psi", "10^(3) kN*m", "1/с", "к. с.", "3,420.5"),
        ],
    ),
    "yaml": Target(
        lambda text, folder: build(folder, {"note.yaml": text}),
        lambda: [
            re.sub(r"(?m)^chapters:.*", "", seed if seed.startswith(("title:", "format:")) else NOTE + seed)
            for seed in found(r"```yaml\n(.*?)```", "docs/*.md") + texts("templates/new-project/note.yaml")
        ],
    ),
    "tables": Target(
        table,
        lambda: [
            *(TABLE.replace(";", mark) for mark in ";\t,"),
            *(text[:400] for text in texts("projects/**/*.csv")),
            *[workbook()["xl/worksheets/sheet1.xml"]] * 8,
        ],
    ),
    "markdown": Target(
        markdown,
        lambda: [
            re.sub(r"\]\([^)]*\.(?:png|svg)\)", "](a.svg)", seed)
            for seed in found(r"`{3,4}markdown\n(.*?)\n```", "docs/*.md") * 3
            + found(r"\| `([^`\n]+)`", "docs/chapters.md")
            + found(r"\n\n((?:[^\n]+\n){1,9})", "tests/data/specimen/*.md")
        ],
    ),
    "math": Target(
        lambda text, folder: markdown(f"# Розділ\n\nНехай ${text}$:\n\n$${text}$$\n", folder),
        lambda: [
            *found(r"\$\$(.+?)\$\$", *CHAPTERS, "notegen/methods/*.md"),
            *found(r'r"([^"\n]*\\[a-z][^"\n]*)"', "tests/document/test_latex_math.py"),
        ],
    ),
    "bib": Target(
        bib,
        lambda: found(r"@\w+\{.*?\n\}", "projects/*/*.bib", "docs/*.md", "tests/document/bibliography/*.py"),
    ),
}


class Mutator:
    def __init__(self, seeds: list[str]) -> None:
        self.seeds = seeds
        self._like: dict[str, list[str]] = defaultdict(list)
        for token in dict.fromkeys(token for seed in seeds for token in TOKEN.findall(seed)):
            self._like[self._kind(token)].append(token)

    @staticmethod
    def _kind(token: str) -> str:
        if token[0].isalnum():
            return "number" if token[0].isdigit() else "name" if len(token) < 3 else "word"
        return "command" if token[1:].isalpha() else "sign"

    def __call__(self) -> str:
        tokens = TOKEN.findall(random.choice(self.seeds))
        for _ in range(random.choice((0, 1, 1, 1, 2, 2, 4, 8))):
            start = random.randrange(len(tokens) + 1)
            end = start + random.choice((1, 1, 2, 4, 12))
            other = TOKEN.findall(random.choice(self.seeds))
            match random.randrange(8):
                case 0:
                    del tokens[start:end]
                case 1:
                    tokens[start:end] *= random.choice((2, 2, 3, 40, 400))
                case 2:
                    tokens[start:start] = other[random.randrange(len(other) + 1) :][
                        : random.choice((2, 9, 99))
                    ]
                case 3 | 4:
                    tokens[start : start + random.randrange(2)] = [random.choice(ODD) or " "]
                case _:
                    like = (self._like[self._kind(token)] or [token] for token in tokens[start : start + 1])
                    tokens[start : start + 1] = map(random.choice, like)
        return "".join(tokens)[:20_000]


class Hang(BaseException):
    """Not an `Exception`, so that no reader can take it for a damaged file."""


@contextmanager
def watched() -> Iterator[None]:
    def stop(*_: object) -> None:
        raise Hang

    if not hasattr(signal, "setitimer"):
        yield
        return
    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def show(diagnostics: list) -> str:
    for diagnostic in diagnostics:
        for language in LANGUAGES:
            diagnostic.render(language).encode()
    return diagnostics[0].code if diagnostics else ""


def outcome(target: Target, text: str, folder: Path) -> str:
    """The code of the first error; empty when the input is accepted."""
    try:
        target.run(text, folder)
    except (NoteError, Problem) as failure:
        return show((failure.at(None) if isinstance(failure, Problem) else failure).diagnostics)
    return ""


def fuzz(name: str, seconds: float, seed: int, output: Path) -> int:
    random.seed(seed)
    mutated, codes, findings = Mutator(TARGETS[name].seeds()), {""}, set()
    started, runs, accepted = time.monotonic(), 0, 0
    with tempfile.TemporaryDirectory() as folder:
        while time.monotonic() - started < seconds:
            text, runs = mutated(), runs + 1
            try:
                with watched():
                    code = outcome(TARGETS[name], text, Path(folder))
            except (Exception, Hang) as failure:
                place = traceback.extract_tb(failure.__traceback__)[-1]
                if (finding := f"{type(failure).__name__}-{place.name}-{place.lineno}") not in findings:
                    findings.add(finding)
                    output.mkdir(parents=True, exist_ok=True)
                    path = output / re.sub(r"[^\w-]", "", f"{name}-{finding}")
                    path.with_suffix(".txt").write_text(text, encoding="utf-8")
                    path.with_suffix(".log").write_text(traceback.format_exc(), encoding="utf-8")
                continue
            accepted += not code
            if code not in codes:
                codes.add(code)
                mutated.seeds.append(text)
    print(
        f"{name}: {time.monotonic() - started:.0f} s ({time.process_time():.0f} s of processor time),",
        f"{runs} inputs, {accepted} accepted, {len(codes) - 1} kinds of error, {len(findings)} findings",
    )
    return int(bool(findings))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=float, default=600)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--output", type=Path, default=ROOT / "build" / "fuzz")
    arguments = parser.parse_args()
    sys.exit(fuzz(arguments.target, arguments.seconds, arguments.seed, arguments.output))
