"""Data tables from CSV, TSV and XLSX files. Cells stay text."""

from pathlib import PurePosixPath

from notegen.diagnostics import Problem
from notegen.messages import Message
from notegen.project.csv_reader import read_csv
from notegen.project.files import ProjectFiles
from notegen.project.model import RawTable
from notegen.project.table_shape import shape_table

_WORKBOOKS = (".xlsx", ".xlsm")
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods", ".numbers")


def read_table(
    files: ProjectFiles, path: str, sheet: str | None = None, *, as_shown: bool = False
) -> RawTable:
    """`sheet` defaults to the first visible one that holds a table. `as_shown` is for printing a sheet.

    A fault of the whole file is a `Problem`; faults of its rows and cells are a `NoteError` at their places.
    """
    suffix = PurePosixPath(path).suffix.casefold()
    if suffix in _OTHER_WORKBOOKS:
        raise Problem(Message("project.other-workbook", name=path, suffix=suffix))
    if suffix in _WORKBOOKS:
        from notegen.project.xlsx_reader import read_sheet

        return shape_table(path, read_sheet(files.read_bytes(path), files.shown(path), sheet, as_shown))
    if sheet is not None:
        raise Problem(Message("project.no-sheets", name=path))
    return shape_table(path, read_csv(files.read_source(path)))
