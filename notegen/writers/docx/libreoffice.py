"""Runs LibreOffice to turn a DOCX into a PDF, apart from any copy that the user has open."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from notegen.diagnostics import Problem
from notegen.document.length import Length
from notegen.messages import Message

TIMEOUT = 300.0
"""Seconds for one conversion; LibreOffice takes about half a minute for 1,000 formulas."""

_SETTING = (
    '<item oor:path="/org.openoffice.Office.{}">'
    '<prop oor:name="{}" oor:op="fuse"><value>{}</value></prop></item>'
)


def find_libreoffice() -> Path:
    on_path = [Path(found) for name in ("soffice", "libreoffice") if (found := shutil.which(name))]
    windows = [os.environ.get(name) for name in ("PROGRAMFILES", "PROGRAMW6432", "PROGRAMFILES(X86)")]
    installed = [Path(folder, "LibreOffice", "program", "soffice.exe") for folder in windows if folder]
    if sys.platform == "darwin":
        installed += [
            top / "Applications/LibreOffice.app/Contents/MacOS/soffice" for top in (Path("/"), Path.home())
        ]
    # A relative path is Windows finding it in the current folder, which may be a stranger's.
    for candidate in filter(Path.is_absolute, (*on_path, *installed)):
        if candidate.is_file():
            return candidate
    raise Problem(Message("docx.no-libreoffice"))


class LibreOffice:
    """Keeps its profile and its files in `folder`. It draws every formula at `formula_size`."""

    def __init__(self, folder: Path, formula_size: Length, timeout: float = TIMEOUT) -> None:
        self._program = find_libreoffice()
        self._folder = folder.resolve()
        self._timeout = timeout
        settings = (
            ("Math/StandardFormat", "BaseSize", round(formula_size.pt)),
            ("Common/Filter/PDF/Export", "ExportBookmarksToPDFDestination", "true"),
        )
        user = self._folder / "profile" / "user"
        user.mkdir(parents=True, exist_ok=True)
        items = "".join(_SETTING.format(*setting) for setting in settings)
        (user / "registrymodifications.xcu").write_text(
            f'<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>',
            encoding="utf-8",
        )

    def to_pdf(self, docx: bytes) -> bytes:
        source, result = self._folder / "note.docx", self._folder / "note.pdf"
        source.write_bytes(docx)
        result.unlink(missing_ok=True)
        profile = f"-env:UserInstallation={(self._folder / 'profile').as_uri()}"
        conversion = ["--convert-to", "pdf", "--outdir", str(self._folder), str(source)]
        status = self._run([str(self._program), profile, "--headless", "--norestore", *conversion])
        if not result.is_file():
            raise Problem(Message("docx.libreoffice-failed", status=status))
        return result.read_bytes()

    def _run(self, command: list[str]) -> int:
        quiet = subprocess.DEVNULL
        try:
            process = subprocess.Popen(
                command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
            )
        except OSError as failure:
            raise Problem(Message("docx.libreoffice-failed", status=failure.strerror)) from None
        try:
            return process.wait(self._timeout)
        except subprocess.TimeoutExpired:
            raise Problem(Message("docx.libreoffice-timeout", seconds=round(self._timeout))) from None
        finally:
            if process.poll() is None:
                _kill_with_children(process)


def _kill_with_children(process: subprocess.Popen[bytes]) -> None:
    """The program is only a launcher, and it outlives a polite request to stop."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True, check=False)
    else:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
