"""Files as Windows saves them, odd paths, and consoles and locales that are not UTF-8."""

import os
import subprocess
import sys

import pytest

import notegen
from tests.support.notes import chapter

FILES = {
    "note.yaml": "title: Вал насоса\ninputs:\n  F_п: 2,5 кН\n",
    "розділи/вал.md": chapter('t = read "дані & #1.csv"\nM = F_п*sum(t.l) -> Н*м  # момент\ncheck M < 1 кН*м')
    + "\nМомент становить {{ M }} [@книга].\n",
    "розділи/дані & #1.csv": "l, мм;ділянка\n100;шийка\n0,5;галтель\n",
    "sources.bib": "@book{книга,\n  title = {Деталі машин},\n  year = {2020},\n}\n",
    "варіанти.csv": "варіант;F_п, кН\nперший;1\nдругий;2\n",
    "відповіді.csv": "name;value\nM;251,3\n",
}
FILES["note.yaml"] += "chapters: [розділи\\вал.md]\n"
SAVED = [
    ("utf-8", "\r\n"),
    ("utf-8-sig", "\r\n"),
    ("utf-8", "\r"),
    ("utf-16", "\r\n"),
    ("utf-16-be", "\n"),
    ("cp1251", "\r\n"),
]
CONSOLES = {
    "C": {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
    "cp1251": {"PYTHONIOENCODING": "cp1251"},
    "cp866": {"PYTHONIOENCODING": "cp866"},
}
COMMANDS = [
    ["build", ".", "--set", "F_п=3 кН"],
    ["check", "."],
    ["diff", ".", "--set", "F_п=3 кН"],
    ["diff", ".", "--set", "F_п=3 кН", "--json"],
    ["verify", ".", "відповіді.csv"],
    ["batch", ".", "варіанти.csv", "-j", "2", "--to", "json"],
    ["methods", "parallel-key"],
    ["eject", "parallel-key"],
    ["new", "нова записка"],
]


def saved(folder, encoding="utf-8", line_end="\n"):
    folder = folder / "Курсова & #2 (100%)"
    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding=encoding, newline=line_end)
    return folder


def built(folder):
    return {
        path.name: path.read_bytes() for path in notegen.build(folder, folder / "вихід & #", to="tex").files
    }


def command(folder, arguments, console):
    environment = {**os.environ, **CONSOLES[console], "NOTEGEN_LANG": "uk"}
    program = [sys.executable, "-m", "notegen", *arguments]
    return subprocess.run(program, cwd=folder, env=environment, capture_output=True, check=False)


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return built(saved(tmp_path_factory.mktemp("clean")))


@pytest.mark.parametrize(("encoding", "line_end"), SAVED)
def test_every_file_gives_the_same_note_however_it_is_saved(tmp_path, clean, encoding, line_end):
    assert built(saved(tmp_path, encoding, line_end)) == clean
    assert "251,3" in clean["note.tex"].decode()
    assert "Деталі машин" in clean["note.tex"].decode()


@pytest.mark.parametrize(
    ("console", "arguments"),
    [("C", arguments) for arguments in COMMANDS] + [("cp1251", COMMANDS[6]), ("cp866", COMMANDS[5])],
    ids=lambda value: value if isinstance(value, str) else value[0],
)
def test_a_command_works_in_a_console_that_is_not_utf8(tmp_path, console, arguments):
    done = command(saved(tmp_path), arguments, console)
    assert b"Traceback" not in done.stderr
    assert done.returncode in ((0, 3) if arguments[0] == "check" else (0,)), done.stderr


@pytest.mark.parametrize("console", ["cp1251", "cp866"])
def test_an_error_is_readable_in_a_console_that_lacks_some_letters(tmp_path, console):
    done = command(saved(tmp_path), ["build", ".", "--set", "F_п=3 кн"], console)
    text = done.stderr.decode(console)
    assert done.returncode == 1
    assert "кН" in text
    assert "\\" not in text
