"""The same formulas by the tools that one would otherwise put together: pint, handcalcs and pandoc.

Usage: baseline.py COUNT FOLDER docx|pdf. It has the easier job: no frames, no legends, no checked digits.
"""

import math
import subprocess
import sys
from pathlib import Path

import handcalcs
import pint
from handcalcs.handcalcs import LatexRenderer
from workloads import GIVEN, ROWS_IN_SUMMARY, chapters

PAGE = {"papersize": "a4", "fontsize": "12pt", "mainfont": "Liberation Serif", "geometry": "margin=17mm"}
RENDERING = {"override": "long", "precision": 2, "sci_not": None}


def note_text(count: int) -> str:
    handcalcs.set_option("preferred_string_formatter", "~L")
    handcalcs.set_option("decimal_separator", ",")
    units = pint.UnitRegistry()
    known = {name: units.Quantity(size, unit) if unit else size for name, (size, unit, _) in GIVEN.items()}
    known |= {"pi": math.pi, "sqrt": lambda square: square**0.5}
    paragraphs = []
    for chapter, steps in enumerate(chapters(count), start=1):
        paragraphs.append(f"# Розрахунок ділянки {chapter}")
        for place, step in enumerate(steps, start=1):
            known[step.name] = eval(step.formula, known).to(step.unit)
            latex = LatexRenderer(f"{step.name} = {step.formula}", known, RENDERING).render().strip("$\n ")
            number = f"({chapter}.{place})"
            lead_in = f"{step.meaning.capitalize()} визначаємо за формулою {number}:"
            paragraphs += [lead_in, rf"$${latex} \qquad {number}$$", "де всі величини визначено вище."]
        rows = [
            f"| {step.meaning} | `{step.name}` | {known[step.name]:.2f~P} |"
            for step in steps[-ROWS_IN_SUMMARY:]
        ]
        paragraphs.append("\n".join(["| Величина | Позначення | Значення |", "|---|---|---|", *rows]))
    return "\n\n".join(paragraphs)


def main(count: str, folder: str, kind: str) -> None:
    source = Path(folder, "baseline.md")
    source.write_text(note_text(int(count)), encoding="utf-8")
    settings = [f"--variable={name}:{value}" for name, value in PAGE.items()]
    options = ["--toc", "--number-sections", "--pdf-engine=xelatex", *settings]
    subprocess.run(["pandoc", source, "--output", source.with_suffix(f".{kind}"), *options], check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
