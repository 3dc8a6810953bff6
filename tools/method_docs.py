"""Write docs/methods.md from the library's own files."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from notegen import resources
from notegen.calc.library import Method
from notegen.diagnostics import Report
from notegen.methods.description import describe
from notegen.methods.library import ProjectLibrary
from notegen.project.files import ProjectFiles

PAGE = Path(__file__).resolve().parent.parent / "docs" / "methods.md"
OPENING = """# Methods

<!-- Written by tools/method_docs.py from the method files; edit those. -->

`alias = use name(…)` runs a method; see [the language](language.md#methods). `notegen methods NAME` also
lists every value that it gives, and `notegen eject NAME` copies it into a project. An input with no default
is required, and one outside its range gives a warning. The library's text is Ukrainian.
"""
TABLES = """## Tables

A file of the same name in a project's `tables/` replaces one of these. **No table was checked against an
official edition of its standard**; each remark says how sure its figures are. Before real design, check the
teaching values against the standard.
"""


def table(heads: list[str], rows: Iterable[Iterable[str]]) -> str:
    lines = [heads, ["---"] * len(heads), *rows]
    return "".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines)


def code(text: str) -> str:
    return f"`{text}`" if text else ""


def title(method: Method) -> str:
    return method.title.text if method.title else ""


def section(method: Method) -> Iterator[str]:
    found = describe(method)
    yield f"## {method.name}\n\n«{title(method)}». {method.about.strip()}\n".replace("*", r"\*")
    rows = (
        [code(one.name), one.meaning, one.unit, code(one.default), code(one.range)] for one in found.inputs
    )
    yield table(["Input", "Meaning", "Unit", "Default", "Range"], rows)
    checks = [f"`{name}` (`{condition}`)" for name, condition in found.checks.items()]
    for label, names in (
        ("Checks", checks),
        ("Uses", map(code, found.methods)),
        ("Tables", map(code, found.tables)),
    ):
        if listed := ", ".join(names):
            yield f"{label}: {listed}.\n"


def page() -> str:
    library = ProjectLibrary(ProjectFiles(resources.METHODS), "uk", Report())
    methods = [library.method(name) for name in library.method_names()]
    index = table(["Method", "Section"], ([f"[{one.name}](#{one.name})", title(one)] for one in methods))
    remarks = (
        [
            code(path.name),
            path.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ").replace("*", r"\*"),
        ]
        for path in sorted(resources.METHODS.glob("tables/*.csv"))
    )
    sections = (part for method in methods for part in section(method))
    return "\n".join([OPENING, index, *sections, TABLES, table(["Table", "How sure it is"], remarks)])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
