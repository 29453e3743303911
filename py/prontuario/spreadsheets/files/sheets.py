"""A table's cells as the file holds them, and the limits on their number."""

from collections.abc import Sequence
from typing import TypeAlias

from prontuario.jobs.files import refusal
from prontuario.jobs.steps import Steps
from prontuario.load_tables.field import MOST_ROWS, TOO_MANY_ROWS
from prontuario.text import T

Cell: TypeAlias = str | float
Row: TypeAlias = list[Cell]

MOST_COLUMNS = 200
MOST_CELLS = 4_000_000
FIRST_ROWS = 100  # searched for the headings
_SPARE_ROWS = 5000  # titles, notes and repeated headings

TOO_WIDE = T("The limit is 200 columns and 4 million cells.", "Il limite è di 200 colonne e 4 milioni di celle.")
DAMAGED = T(
    "This file is damaged, protected by a password, or not a workbook. Save it as XLSX or CSV, or paste its cells.",
    "Il file è danneggiato, protetto da password o non è una cartella di lavoro. Salvalo come XLSX o CSV, o incolla "
    "le celle.",
)


class Sheet:
    """The rows that hold anything, without their empty ends; `numbers` counts them as a spreadsheet does."""

    def __init__(self, name: str = "", separator: str = "") -> None:
        self.name = name
        self.separator = separator
        self.numbers: list[int] = []
        self.rows: list[Row] = []
        self.cells = 0
        self.lengths: set[int] = set()  # of the rows with their empty ends
        self.hidden: set[int] = set()  # the numbers of rows that the spreadsheet does not show

    def add(self, number: int, row: Row) -> None:
        length = len(row)
        while row and row[-1] == "":
            row.pop()
        if not row:
            return
        self.numbers.append(number)
        self.rows.append(row)
        self.cells += len(row)
        self.lengths.add(length)
        if len(row) > MOST_COLUMNS or self.cells > MOST_CELLS:
            raise refusal(TOO_WIDE)
        if len(self.rows) > MOST_ROWS + _SPARE_ROWS:
            raise refusal(TOO_MANY_ROWS)

    def beginning(self) -> "Sheet":
        first = Sheet(self.name, self.separator)
        first.numbers, first.rows = self.numbers[:FIRST_ROWS], self.rows[:FIRST_ROWS]
        return first


class Book:
    """A file's sheets. Each is read only when it is wanted, so that the limits count that one alone.

    `format` is XLSX, XLS, or the encoding of a text.
    """

    def __init__(self, format: str, names: Sequence[str], only: Sheet | None = None) -> None:
        self.format, self.names = format, names
        self._last = only
        self._beginnings: dict[str, Sheet | None] = {}

    def sheet(self, name: str) -> Steps[Sheet]:
        if self._last is None or self._last.name != name:
            self._last = None
            self._last = yield from self._whole(name)
        return self._last

    def beginning(self, name: str) -> Steps[Sheet | None]:
        """Enough of a sheet to find its headings; None if that cannot be had within the limits."""
        if name not in self._beginnings:
            self._beginnings[name] = yield from self._first_rows(name)
        return self._beginnings[name]

    def _whole(self, name: str) -> Steps[Sheet]:
        raise NotImplementedError

    def _first_rows(self, name: str) -> Steps[Sheet | None]:
        raise NotImplementedError


def cell_at(row: Row, column: int) -> Cell:
    return row[column] if column < len(row) else ""


def cell_text(cell: Cell) -> str:
    """On one line."""
    return " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"


def letter(column: int) -> str:
    """A column's name in a spreadsheet: 0 is A, 26 is AA."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
