"""The notes that the benchmark builds: a chain of formulas and a long table, of any size."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

STEPS_IN_CHAPTER = 20
ROWS_IN_SUMMARY = 8
GIVEN = {
    "k": (0.85, "", "коефіцієнт навантаження"),
    "r": (168, "mm", "плече сили"),
    "d_h": (40, "mm", "діаметр отвору"),
    "A_h": (1250, "mm**2", "площа отвору"),
    "tau": (20, "MPa", "допустиме напруження"),
    "P": (180, "kN", "осьова сила"),
    "F_0": (126, "kN", "початкова сила"),
}


class Step(NamedTuple):
    name: str
    formula: str
    """Valid both in Python and in a calc block."""
    unit: str
    meaning: str


def chapters(count: int) -> Iterator[list[Step]]:
    """Rounds of a shaft calculation, each formula fed by the one before."""
    steps = []
    for n in range(1, count // 5 + 2):
        steps += [
            Step(f"M_{n}", f"F_{n - 1} * r", "kN*m", "крутний момент на валу"),
            Step(f"d_{n}", f"(16 * M_{n} / (pi * tau)) ** (1 / 3)", "mm", "діаметр вала"),
            Step(f"A_{n}", f"pi * (d_{n} ** 2 - d_h ** 2) / 4", "mm**2", "площа перерізу"),
            Step(f"sigma_{n}", f"sqrt((P / A_{n}) ** 2 + 3 * tau ** 2)", "MPa", "еквівалентне напруження"),
            Step(f"F_{n}", f"k * sigma_{n} * A_h + P / 2", "kN", "розрахункова колова сила"),
        ]
    for start in range(0, count, STEPS_IN_CHAPTER):
        yield steps[start : min(start + STEPS_IN_CHAPTER, count)]


def _project(folder: Path, inputs: str, files: dict[str, str]) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in {"note.yaml": f"title: Пояснювальна записка\n{inputs}", **files}.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def formula_project(folder: Path, count: int) -> Path:
    inputs = "".join(
        f"  {name}:\n    value: {size} {unit}\n    about: {about}\n"
        for name, (size, unit, about) in GIVEN.items()
    )
    text = ""
    for number, steps in enumerate(chapters(count), start=1):
        lines = [f"{step.name} = {step.formula} -> {step.unit}  # {step.meaning}" for step in steps]
        summary = "; ".join(step.name for step in steps[-ROWS_IN_SUMMARY:])
        lines.append(f"table {summary}  # Результати розділу {number}")
        text += f"# Розрахунок ділянки {number}\n\n```calc\n" + "\n".join(lines) + "\n```\n\n"
    return _project(folder, f"inputs:\n{inputs}", {"note.md": text})


def table_project(folder: Path, rows: int) -> Path:
    data = "".join(f"Точка {row};{row * 0.25};{(row * 37) % 1000 / 10}\n" for row in range(1, rows + 1))
    calc = 't = read "data.csv"\nM = t.F*t.x -> Н·м  # момент\ntable t; M  # Результати вимірювань'
    files = {"note.md": f"# Вимірювання\n\n```calc\n{calc}\n```\n", "data.csv": f"Назва;x, мм;F, кН\n{data}"}
    return _project(folder, "", files)
