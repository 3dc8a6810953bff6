"""How much a project may hold. Every limit is far above real use; past one, the file is refused."""

MEGABYTE = 1024 * 1024

FILE_BYTES = 64 * MEGABYTE
TEXT_BYTES = 16 * MEGABYTE
PATH_CHARACTERS = 1000

MARKDOWN_CHARACTERS = 1_500_000
"""In all of a project's chapters and methods."""
PARAGRAPH_CHARACTERS = 50_000

YAML_CHARACTERS = 300_000
YAML_DEPTH = 32
YAML_NODES = 50_000
"""Counted with every alias written out."""

TABLE_ROWS = 100_000
TABLE_COLUMNS = 1000
TABLE_CELLS = 300_000
XLSX_UNPACKED_BYTES = 32 * MEGABYTE
XLSX_SHEETS_SEARCHED = 5
XLSX_TAGS = 2_000_000
XLSX_GRID_CELLS = 5_000_000
"""Counted with the empty ones that lie before the last formatted cell of each row."""

BIB_CHARACTERS = 4_000_000
BIB_FIELD_CHARACTERS = 10_000
"""For a field that is printed, with its `@string` names written out."""
