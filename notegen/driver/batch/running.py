"""Builds the rows side by side, skipping those that nothing has changed."""

import dataclasses
import hashlib
import json
import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from notegen import resources
from notegen.diagnostics import Diagnostic, NoteError, error
from notegen.driver.api import write_note
from notegen.driver.batch.rows import Row
from notegen.driver.calculation import Job, calculate
from notegen.driver.collector import collect_rarely
from notegen.driver.outputs import replace_file
from notegen.driver.results import Results, read_results
from notegen.driver.wanted import Wanted
from notegen.messages import Message

_RECORD = ".notegen-row.json"


class Said(Struct, frozen=True):
    """A diagnostic already in words, which a worker process can send back."""

    is_error: bool
    headline: str
    text: str


class Outcome(Struct, frozen=True):
    row: Row
    results: Results | None
    """None when the row has an error."""
    said: tuple[Said, ...] = ()
    skipped: bool = False


class Batch(Struct, frozen=True):
    job: Job
    folder: Path
    wanted: Wanted
    language: str
    """Of messages."""
    project_digest: str

    def fingerprint(self, row: Row) -> str:
        settings = [(entry.name.text, entry.value.text) for entry in (*self.job.overrides, *row.overrides)]
        fields = {name: cell.text for name, cell in row.fields.items()}
        how = [sorted(self.wanted.formats), self.wanted.engine, self.wanted.paginate, self.job.case]
        return hashlib.sha256(json.dumps([self.project_digest, how, settings, fields]).encode()).hexdigest()


def project_digest(project: Path, table: Path, output: Path) -> str:
    """Of notegen itself and of every file of the project, but for the table and what was built from it."""
    digest = hashlib.sha256(resources.fingerprint().encode())
    root, left_out = (
        (project.parent if project.is_file() else project).resolve(),
        (table.resolve(), output.resolve()),
    )
    for folder, folders, names in os.walk(root):
        skipped = (".", "__pycache__")
        folders[:] = sorted(
            name for name in folders if not name.startswith(skipped) and Path(folder, name) not in left_out
        )
        for path in (Path(folder, name) for name in sorted(names)):
            if (
                path not in left_out
                and path.is_file()
                and not path.is_symlink()
                and not path.name.startswith((".", "~$"))
            ):
                with path.open("rb") as file:
                    digest.update(
                        os.fsencode(path.relative_to(root)) + hashlib.file_digest(file, "sha256").digest()
                    )
    return digest.hexdigest()


def run_batch(
    batch: Batch, rows: Sequence[Row], workers: int, done: Callable[[Outcome], None]
) -> list[Outcome]:
    """In the table's order; `done` hears of each row as it ends."""
    outcomes: dict[str, Outcome] = {}
    unchanged = [outcome for row in rows if (outcome := _unchanged(batch, row))]
    waiting = [row for row in rows if all(outcome.row is not row for outcome in unchanged)]
    for source in (unchanged, _built(batch, waiting, min(workers, len(waiting)))):
        for outcome in source:
            outcomes[outcome.row.folder] = outcome
            done(outcome)
    return [outcomes[row.folder] for row in rows]


def _unchanged(batch: Batch, row: Row) -> Outcome | None:
    folder = batch.folder / row.folder
    try:
        record = json.loads((folder / _RECORD).read_text(encoding="utf-8"))
        results = (folder / "results.json").read_bytes()
        intact = record["results"] == hashlib.sha256(results).hexdigest()
        if (
            intact
            and record["fingerprint"] == batch.fingerprint(row)
            and all((folder / name).is_file() for name in record["files"])
        ):
            return Outcome(row, read_results(results.decode("utf-8")), skipped=True)
    except (OSError, ValueError, KeyError, TypeError):
        pass
    return None


def _built(batch: Batch, rows: Sequence[Row], workers: int) -> Iterator[Outcome]:
    if workers <= 1:
        yield from (_build_row(batch, row) for row in rows)
        return
    # `spawn` is all that Windows has, and is safe beside threads everywhere.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), initializer=_prepare_worker)
    try:
        futures = {pool.submit(_build_row, batch, row): row for row in rows}
        for future in as_completed(futures):
            try:
                yield future.result()
            except BrokenProcessPool:
                yield _failed(batch, futures[future], error(Message("driver.worker-died"), None))
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    collect_rarely()
    # Ctrl+C is for the parent to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _build_row(batch: Batch, row: Row) -> Outcome:
    job = replace(batch.job, overrides=(*batch.job.overrides, *row.overrides), fields=row.fields)
    folder = batch.folder / row.folder
    try:
        calculation = calculate(job)
        # Until the new record is written, the row counts as not built.
        (folder / _RECORD).unlink(missing_ok=True)
        built = write_note(calculation, folder, batch.wanted)
        record = {
            "fingerprint": batch.fingerprint(row),
            "results": hashlib.sha256((folder / "results.json").read_bytes()).hexdigest(),
            "files": sorted(path.relative_to(folder).as_posix() for path in built.files),
        }
        replace_file(folder / _RECORD, json.dumps(record).encode())
    except NoteError as failure:
        return _failed(batch, row, failure)
    except OSError as failure:
        return _failed(
            batch,
            row,
            error(Message("driver.cannot-write", name=folder.as_posix(), reason=failure.strerror), None),
        )
    results = dataclasses.replace(built.results, warnings=())
    return Outcome(row, results, _said(built.results.warnings, batch.language))


def _failed(batch: Batch, row: Row, failure: NoteError) -> Outcome:
    return Outcome(row, None, _said(failure.diagnostics, batch.language))


def _said(diagnostics: Sequence[Diagnostic], language: str) -> tuple[Said, ...]:
    return tuple(Said(d.severity == "error", d.headline(language), d.render(language)) for d in diagnostics)
