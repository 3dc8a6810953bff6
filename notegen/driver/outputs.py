"""Puts a build's files in place: all or none, and never over someone's edits."""

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from notegen.diagnostics import Report, error
from notegen.messages import Message

MANIFEST = ".notegen.json"
"""The digests of what was written, by which an edited file is told from our own."""


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _read_manifest(folder: Path) -> dict[str, list[str]]:
    try:
        files = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))["files"]
        return {name: list(digests) for name, digests in files.items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}


def _staged(path: Path, data: bytes) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name}.part")
    temporary.unlink(missing_ok=True)
    temporary.write_bytes(data)
    return temporary


def replace_file(path: Path, data: bytes) -> None:
    """Whoever reads the file sees the old one or the new one, never a part."""
    _staged(path, data).replace(path)


def _write_manifest(folder: Path, files: Mapping[str, list[str]]) -> None:
    replace_file(
        folder / MANIFEST, json.dumps({"format": 1, "files": dict(sorted(files.items()))}, indent=1).encode()
    )


def write_outputs(folder: Path, files: Mapping[str, bytes], report: Report) -> list[Path]:
    """`files` maps a POSIX path inside the folder to its content."""
    staged: dict[str, Path] = {}
    try:
        known = _read_manifest(folder)
        current = {name: _digest((folder / name).read_bytes()) for name in files if (folder / name).exists()}
        fresh = {name: _digest(data) for name, data in files.items()}
        changed = [name for name in files if current.get(name) != fresh[name]]
        for name in changed:
            _refuse_if_open(folder / name)
            staged[name] = _staged(folder / name, files[name])
        # Both digests are on record while files are swapped, so an interruption is not taken for an edit.
        _write_manifest(folder, known | {name: [*known.get(name, []), fresh[name]] for name in files})
        for name in changed:
            if name in current and current[name] not in known.get(name, []):
                kept = _keep(folder / name)
                report.warn(
                    Message("driver.kept-edited", name=(folder / name).as_posix(), kept=kept.name), None
                )
            staged[name].replace(folder / name)
        _write_manifest(
            folder, _without_stale_figures(folder, known, files) | {name: [fresh[name]] for name in files}
        )
    except OSError as failure:
        culprit = Path(failure.filename2 or failure.filename or folder)
        raise error(
            Message("driver.cannot-write", name=culprit.as_posix(), reason=failure.strerror), None
        ) from None
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink(missing_ok=True)
    return [folder / name for name in files]


def _refuse_if_open(path: Path) -> None:
    """Windows does not let go of a file that Word or a PDF reader has open."""
    try:
        if path.exists() and os.access(path, os.W_OK):
            path.open("r+b").close()
    except PermissionError:
        raise error(Message("driver.file-open", name=path.as_posix()), None) from None


def _keep(path: Path) -> Path:
    number = 1
    while (kept := path.with_stem(f"{path.stem}.edited-{number}")).exists():
        number += 1
    return path.rename(kept)


def _without_stale_figures(
    folder: Path, known: Mapping[str, list[str]], files: Mapping[str, bytes]
) -> dict[str, list[str]]:
    """Remove the figures that only an earlier note.tex needed, unless they were edited."""
    remaining = dict(known)
    for path in sorted((folder / "figures").glob("*")) if "note.tex" in files else ():
        name = f"figures/{path.name}"
        if name not in files and path.is_file() and _digest(path.read_bytes()) in known.get(name, []):
            path.unlink()
            del remaining[name]
    return remaining
