"""Keeps slow results between runs, in the user's cache folder. A cache never changes a result.

An entry is found by a digest of all that it depends on, notegen's own files and its libraries included.
Nothing is kept in a project's folder, so a stranger's project cannot bring entries of its own.
"""

import hashlib
import os
import pickle
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from notegen import resources

T = TypeVar("T")

_LIBRARIES = ("fonttools", "lark", "matplotlib", "msgspec", "numpy", "pint", "ruamel", "typst")
_MOST_BYTES = 300 * 2**20
_SECONDS_BETWEEN_SWEEPS = 24 * 3600


def folder() -> Path | None:
    """`NOTEGEN_CACHE` names another folder; `0` turns the cache off."""
    chosen = os.environ.get("NOTEGEN_CACHE")
    if chosen:
        return None if chosen == "0" else Path(chosen)
    from platformdirs import user_cache_dir

    return Path(user_cache_dir("notegen", appauthor=False))


@cache
def _installation() -> str:
    """A library's metadata folder has its version in its name, and is far quicker to list than to read."""
    versions = [
        name
        for place in sys.path
        if place and Path(place).is_dir()
        for name in os.listdir(place)  # noqa: PTH208
        if name.endswith(".dist-info") and name.lower().startswith(_LIBRARIES)
    ]
    return repr((resources.fingerprint(), sys.version, sorted(versions)))


def file_for(name: str) -> str | None:
    """A writable place for a library that keeps and checks a cache of its own."""
    root = folder()
    with suppress(OSError):
        if root:
            root.mkdir(parents=True, exist_ok=True, mode=0o700)
            return str(root / name) if os.access(root, os.W_OK) else None
    return None


def file_identity(path: Path) -> tuple[str, int, int]:
    status = path.stat()
    return str(path), status.st_size, status.st_mtime_ns


def remembered(kind: str, key: bytes | str, compute: Callable[[], T]) -> T:
    """What `compute` gave for this key before, else what it gives now. An exception is not kept."""
    root = folder()
    if root is None:
        return compute()
    digest = hashlib.sha256(_installation().encode())
    digest.update(key if isinstance(key, bytes) else key.encode("utf-8", "surrogatepass"))
    path = root / f"{kind}-{digest.hexdigest()[:40]}.entry"
    with suppress(OSError):
        stored = path.read_bytes()
        # The digest in front tells an entry that was cut short or damaged.
        if stored[:32] == hashlib.sha256(stored[32:]).digest():
            found: T = pickle.loads(stored[32:])
            return found
    value = compute()
    with suppress(OSError):
        _store(path, pickle.dumps(value))
    return value


def _store(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    temporary = path.with_name(f"{os.getpid()}-{path.name}")
    temporary.write_bytes(hashlib.sha256(data).digest() + data)
    temporary.replace(path)
    swept = path.with_name("swept")
    if not swept.exists() or time.time() - swept.stat().st_mtime > _SECONDS_BETWEEN_SWEEPS:
        swept.touch()
        _sweep(path.parent)


def _sweep(root: Path) -> None:
    """Drop the oldest entries beyond the size limit."""
    total = 0
    for path, status in sorted(
        ((path, path.stat()) for path in root.glob("*.entry")), key=lambda e: -e[1].st_mtime
    ):
        total += status.st_size
        if total > _MOST_BYTES:
            path.unlink(missing_ok=True)
