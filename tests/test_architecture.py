import ast
import subprocess
import sys

from tests.support.notes import ROOT

STAGES = [
    "messages",
    "resources",
    "cache",
    "diagnostics",
    "spelling",
    "project",
    "calc",
    "figures",
    "methods",
    "document",
    "writers",
    "driver",
    "serve",
    "cli",
]


def imported_stages(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module == "notegen":
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("notegen."):
            yield node.module.split(".")[1]


def test_imports_run_one_way():
    backward = [
        (str(path), stage)
        for path in (ROOT / "notegen").rglob("*.py")
        if not (own := path.relative_to(ROOT / "notegen").parts[0].removesuffix(".py")).startswith("__")
        for stage in imported_stages(path)
        if STAGES.index(stage) > STAGES.index(own)
    ]
    assert backward == []


def test_a_calculation_loads_no_page_library():
    script = "import sys, notegen; notegen.evaluate('projects/wicket-gate'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True).stdout
    assert {b"matplotlib", b"typst", b"docx", b"openpyxl", b"notegen.document"}.isdisjoint(loaded.split())
