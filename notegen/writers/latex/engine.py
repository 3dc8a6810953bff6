"""Runs XeLaTeX through latexmk, in a folder of its own, with no shell and no files from outside."""

import os
import re
import shutil
import signal
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from notegen.diagnostics import Problem, Report
from notegen.document.length import Length
from notegen.messages import Message

MAIN_FILE = "note.tex"
TIMEOUT_SECONDS = 600

_OPTIONS = (
    "-norc",
    "-xelatex",
    "-no-shell-escape",
    "-interaction=nonstopmode",
    "-halt-on-error",
    "-file-line-error",
    "-bibtex-",
)
_ENVIRONMENT = {
    "openin_any": "p",
    "openout_any": "p",
    "shell_escape": "f",
    "max_print_line": "10000",
    "SOURCE_DATE_EPOCH": "0",
    "FORCE_SOURCE_DATE": "1",
}
_ERROR = re.compile(r"^(?:! |\S+:\d+: |xdvipdfmx:fatal: ).*", re.MULTILINE)
_MISSING_CHARACTER = re.compile(r"^Missing character: There is no (.)(?: \(.*?\))? in font", re.MULTILINE)
_OVERFULL_LINE = re.compile(r"^Overfull \\hbox \(([\d.]+)pt too wide\) .*? lines? (\d+)", re.MULTILINE)
_OVERFULL_PAGE = re.compile(r"^Overfull \\vbox .* while \\output is active", re.MULTILINE)


def compile_latex(files: Mapping[str, bytes], report: Report) -> bytes:
    """The PDF of what `write_latex` gave."""
    latexmk = _program("latexmk")
    _program("xelatex")
    with TemporaryDirectory(prefix="notegen-", ignore_cleanup_errors=True) as temporary:
        folder = Path(temporary)
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
        succeeded, output = _run([latexmk, *_OPTIONS, MAIN_FILE], folder)
        pdf, log_file = ((folder / MAIN_FILE).with_suffix(suffix) for suffix in (".pdf", ".log"))
        log = log_file.read_text(encoding="utf-8", errors="replace") if log_file.is_file() else ""
        if not (succeeded and pdf.is_file()):
            raise Problem(Message("latex.failed", reason=_reason(log, output)))
        _warn(log, report)
        return pdf.read_bytes()


def _warn(log: str, report: Report) -> None:
    for character in _MISSING_CHARACTER.findall(log):
        code = f"U+{ord(character):04X}"
        report.warn(Message("latex.missing-character", character=character, code=code), None)
    for excess, line in _OVERFULL_LINE.findall(log):
        if (millimetres := round(Length.from_pt(float(excess)).mm)) > 1:
            report.warn(Message("latex.overfull-line", millimetres=millimetres, line=line), None)
    if _OVERFULL_PAGE.search(log):
        report.warn(Message("latex.overfull-page"), None)


def _program(name: str) -> str:
    path = shutil.which(name)
    # A relative path is Windows finding it in the current folder, which may be a stranger's.
    if path is None or not Path(path).is_absolute():
        raise Problem(Message("latex.not-installed", program=name))
    return path


def _run(arguments: list[str], folder: Path) -> tuple[bool, str]:
    try:
        process = subprocess.Popen(
            arguments,
            cwd=folder,
            env=os.environ | _ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    except OSError as failure:
        raise Problem(Message("latex.failed", reason=failure)) from None
    with process:
        try:
            output, _ = process.communicate(timeout=TIMEOUT_SECONDS)
        except subprocess.TimeoutExpired:
            raise Problem(Message("latex.timeout", seconds=TIMEOUT_SECONDS)) from None
        finally:
            if process.poll() is None:
                _stop(process.pid)
    return process.returncode == 0, output.decode("utf-8", errors="replace")


def _stop(process: int) -> None:
    """Together with the XeLaTeX that it started."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(process)], capture_output=True, check=False)
    else:
        os.killpg(process, signal.SIGKILL)


def _reason(log: str, output: str) -> str:
    found = _ERROR.search(log) or _ERROR.search(output)
    last_lines = output.strip().splitlines()[-1:]
    return (found[0] if found else "".join(last_lines)).removeprefix("! ").removeprefix("./").strip()
