"""Measure notegen against its speed targets, and print the table of docs/performance.md.

Usage: python benchmarks/run.py [--repeats N] [WORK ...]
Needs pandoc, XeLaTeX and `pip install ".[benchmark]"`.
"""

import argparse
import compileall
import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import product
from pathlib import Path
from urllib.request import urlopen

from measuring import Cost, measure, medians
from workloads import formula_project, table_project

import notegen
from notegen import resources

NOTEGEN = (sys.executable, "-m", "notegen")
MOST_MEGABYTES = 2048

Row = tuple[str, object, object, str, bool]
"""The work, our cost, what it is compared with, the ratio against the target, and whether that is met."""


class Bench:
    def __init__(self, folder: Path, repeats: int) -> None:
        self.folder, self.repeats = folder, repeats
        self.cache = {"NOTEGEN_CACHE": str(folder / "cache")}

    def build(self, project: Path, *options: object, env: dict[str, str] | None = None) -> Cost:
        shutil.rmtree(self.folder / "out", ignore_errors=True)
        return measure(*NOTEGEN, "build", project, "-o", self.folder / "out", *options, env=env or self.cache)

    def example(self, name: str) -> Path:
        return shutil.copytree(resources.EXAMPLES / name, self.folder / name, dirs_exist_ok=True)

    def formulas(self) -> Iterator[Row]:
        project = formula_project(self.folder / "formulas", 300)
        # Another note has been built before, so the cache holds notegen's own tables but nothing of this one.
        self.build(self.example("shaft"))
        baseline = (sys.executable, Path(__file__).with_name("baseline.py"), 300, self.folder)
        for kind, target in (("pdf", 10), ("docx", 7)):
            theirs, first, uncached = medians(
                self.repeats,
                lambda _, kind=kind: measure(*baseline, kind),
                lambda _, kind=kind: self.build(project, "--to", kind),
                lambda _, kind=kind: self.build(project, "--to", kind, env={"NOTEGEN_CACHE": "0"}),
            )
            for label, ours in (("first build", first), ("no cache at all", uncached)):
                times = theirs.seconds / ours.seconds
                ratio = f"{times:.1f} times faster (target {target})"
                yield (
                    f"300 formulas to {kind.upper()}, {label}",
                    ours,
                    f"baseline {theirs}",
                    ratio,
                    times >= target,
                )

    def scale(self) -> Iterator[Row]:
        for label, make, size in (("formulas", formula_project, 3000), ("table rows", table_project, 10_000)):
            projects = [make(self.folder / f"{count}-{size}", count) for count in (size // 10, size)]
            small, large = medians(self.repeats, *(lambda _, one=one: self.build(one) for one in projects))
            times = large.seconds / small.seconds
            met = times <= 12 and large.megabytes < MOST_MEGABYTES
            yield (
                f"{size:,} {label}, all formats",
                large,
                f"a tenth {small}",
                f"{times:.1f} times as long (at most 12)",
                met,
            )

    def rebuild(self) -> Iterator[Row]:
        project = self.example("feed-pump")
        self.build(project)
        typeset = shutil.copytree(self.folder / "out", self.folder / "xelatex")
        xelatex = ("xelatex", "-interaction=batchmode", "-no-shell-escape", "note.tex")
        measure(*xelatex, cwd=typeset)
        # A copy, whose deliveries differ from those of the builds, so that neither finds the other's figures.
        with _watched(shutil.copytree(project, self.folder / "watched"), self.cache) as saved:
            theirs, *changes = medians(
                self.repeats,
                lambda _: measure(*xelatex, cwd=typeset),
                lambda repeat: self.build(project, "--set", f"m_з={4700 + repeat} кг"),
                lambda repeat: saved("m_з", 4700 + repeat),
                lambda repeat: self.build(project, "--set", f"Q={3450 + 10 * repeat} м³/год"),
                lambda repeat: saved("Q", 3455 + 10 * repeat),
            )
        labels = product(("no figure", "most figures"), ("`build`", "`build --watch`"))
        for (redrawn, command), ours in zip(labels, changes, strict=True):
            share = ours.seconds / theirs.seconds
            work = f"`feed-pump` by {command}, a new input, {redrawn} redrawn"
            yield work, ours, f"one XeLaTeX pass {theirs}", f"{share:.2f} of it (at most 1)", share <= 1

    def preview(self) -> Iterator[Row]:
        project = self.example("feed-pump")
        chapter = project / "chapters" / "01-design.md"
        original, edits = chapter.read_text(encoding="utf-8"), 3 * self.repeats

        def edit(number: int) -> None:
            chapter.write_text(f"{original}\nДописано речення {number}.\n", encoding="utf-8")

        command = [*NOTEGEN, "serve", str(project), "--no-browser", "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as server:
            try:
                address = next(
                    found[0] for line in server.stdout or () if (found := re.search(r"http://\S+/", line))
                )
                states = _finished_states(address)
                next(states)

                def shown(number: int) -> Cost:
                    time.sleep(0.5)
                    started = time.perf_counter()
                    edit(number)
                    next(states)
                    return Cost(time.perf_counter() - started)

                [ours] = medians(edits, shown)
            finally:
                server.terminate()
        theirs = _warm_typst(project, edit, edits)
        times = ours.seconds / theirs.seconds
        work = "`feed-pump`, saved text edit to new pages"
        yield (
            work,
            ours,
            f"Typst's warm compile {theirs}",
            f"{times:.1f} times as long (at most 2)",
            times <= 2,
        )

    def batch(self) -> Iterator[Row]:
        project = self.example("wicket-gate")
        table, formats = project / "variants.csv", ("--to", "docx,pdf")
        heads, *rows = csv.reader(table.read_text(encoding="utf-8").splitlines())
        columns = [head.partition(", ")[::2] for head in heads]
        settings = [
            [f"--set={name}={cell} {unit}" for (name, unit), cell in zip(columns, row, strict=True)]
            for row in rows
        ]

        def primed_cache(name: str) -> dict[str, str]:
            """A new one for each run, so that none reuses the figures of another."""
            env = {"NOTEGEN_CACHE": str(self.folder / name)}
            self.build(project, env=env)
            return env

        def apart(repeat: int) -> Cost:
            env = primed_cache(f"apart-{repeat}")
            return Cost(sum(self.build(project, *formats, *options, env=env).seconds for options in settings))

        def together(repeat: int) -> Cost:
            env, out = primed_cache(f"together-{repeat}"), self.folder / f"group-{repeat}"
            return measure(*NOTEGEN, "batch", project, table, "-o", out, *formats, env=env)

        theirs, ours = medians(self.repeats, apart, together)
        share = ours.seconds / theirs.seconds
        yield (
            "`batch` of 30 variants, DOCX and PDF",
            ours,
            f"30 builds {theirs}",
            f"{share:.2f} of it (under 0.33)",
            share < 1 / 3,
        )


@contextmanager
def _watched(project: Path, env: dict[str, str]) -> Iterator[Callable[[str, int], Cost]]:
    """Gives a function that saves an input's new number in note.yaml and waits for the files."""
    note = project / "note.yaml"
    command = [*NOTEGEN, "build", str(project), "-o", f"{project}-out", "--watch", "--lang", "en"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, encoding="utf-8", env=os.environ | env
    ) as watcher:
        builds = (line for line in watcher.stdout or () if line.startswith("Written"))

        def saved(name: str, number: int) -> Cost:
            pattern = rf"^(  {name}:\s+value: )\d+"
            text = re.sub(pattern, rf"\g<1>{number}", note.read_text(encoding="utf-8"), count=1, flags=re.M)
            started = time.perf_counter()
            note.write_text(text, encoding="utf-8")
            next(builds)
            return Cost(time.perf_counter() - started)

        try:
            next(builds)
            yield saved
        finally:
            watcher.terminate()


def _finished_states(address: str) -> Iterator[object]:
    """The pages, each time the preview has new ones."""
    pages = None
    with urlopen(f"{address}events") as events:
        for line in events:
            state = json.loads(line[len("data:") :]) if line.startswith(b"data:") else {}
            if state.get("pages") and state["pages"] != pages:
                yield (pages := state["pages"])


def _warm_typst(project: Path, edit: Callable[[int], None], repeats: int) -> Cost:
    from notegen.driver.calculation import Job, calculate
    from notegen.driver.composition import compose
    from notegen.writers.typst import engine_for, typst_source

    with engine_for(typst_source(compose(calculate(Job(project))).document)) as engine:
        engine.pdf()

        def compiled(number: int) -> Cost:
            edit(number + repeats)
            engine.load(typst_source(compose(calculate(Job(project))).document))
            started = time.perf_counter()
            engine.pdf()
            return Cost(time.perf_counter() - started)

        return medians(repeats, compiled)[0]


def main() -> None:
    # `preview` comes last: it makes this process large, and a child's peak memory starts from its parent's.
    works = ["formulas", "scale", "rebuild", "batch", "preview"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("works", nargs="*", default=works, metavar="WORK", help=", ".join(works))
    parser.add_argument("--repeats", type=int, default=5, help="each figure is the median of so many runs")
    arguments = parser.parse_args()
    # As pip does when it installs a package.
    compileall.compile_dir(Path(notegen.__file__).parent, quiet=1)
    print("| Work | notegen | Compared with | Ratio | Met |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), arguments.repeats)
        for work in sorted(arguments.works, key=works.index):
            for *cells, met in getattr(bench, work)():
                print("|", " | ".join([*map(str, cells), "yes" if met else "**no**"]), "|", flush=True)


if __name__ == "__main__":
    main()
