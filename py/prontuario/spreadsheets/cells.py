"""From a sheet's rows to numbers. Every row is read, or named as left out, or named as bad."""

import re
from bisect import bisect
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from prontuario.jobs.numbers import Unreadable, read_number
from prontuario.jobs.steps import Steps
from prontuario.spreadsheets.actions.programs import Program
from prontuario.spreadsheets.files.sheets import Cell, Row, Sheet, cell_at, cell_text
from prontuario.spreadsheets.layout import Layout, is_number
from prontuario.spreadsheets.settings import Source, column_name
from prontuario.text import T, Text
from prontuario.working import Array, Problem

_ROWS_AT_ONCE = 2000
_MOST_PROBLEMS = 10
_NOT_PLAIN = re.compile(r"[^0-9.,eE+\n-]")
_AMBIGUOUS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,eE])")
_DECIMAL = {
    ".": re.compile(r"(?<![0-9.,])[0-9]*+(?:,[0-9]{3})*+\.[0-9]++(?![.,])"),
    ",": re.compile(r"(?<![0-9.,])[0-9]*+(?:\.[0-9]{3})*+,[0-9]++(?![.,])"),
}

_EMPTY = T("the cell is empty.", "la cella è vuota.")
_UNSAVED = T(
    "the formula has no saved value. Open the file in a spreadsheet and save it again.",
    "la formula non ha un valore salvato. Apri il file in un foglio di calcolo e salvalo di nuovo.",
)
_DATE = T("the cell holds a date or a time, not a number.", "la cella contiene una data o un orario, non un numero.")
_UNEVEN = T(
    "Row {row} has {n} cells under {width} headings. Look for a decimal comma, or a separator inside a name.",
    "La riga {row} ha {n} celle sotto {width} intestazioni. Cerca una virgola decimale o un separatore in un nome.",
)


class Body:
    """The rows of a sheet that should hold loads, and the numbers of those that were left out."""

    def __init__(self, sheet: Sheet, layout: Layout, columns: Sequence[int]) -> None:
        self.layout, self.separator = layout, sheet.separator
        self.ragged = bool(sheet.separator) and len(sheet.lengths) > 1
        rows, end, headings = sheet.rows, len(sheet.rows), sheet.rows[layout.top : layout.start]
        while end > layout.start and _is_note(rows[end - 1], columns, layout.width):
            end -= 1
        self.head = headings
        above = rows[: layout.start]
        kept = [i for i in range(layout.start, end) if rows[i] not in above]
        titles = _titles_between(sheet, layout, kept, columns)
        kept = [i for i in kept if i not in titles] if titles else kept
        self.rows = [rows[i] for i in kept]
        self.numbers = [sheet.numbers[i] for i in kept]
        repeats = sorted(set(range(layout.start, end)).difference(kept)) if len(kept) < end - layout.start else []
        self.left_out = [(sheet.numbers[i], rows[i]) for i in [*range(layout.top), *repeats, *range(end, len(rows))]]
        first = range(layout.top)[-1:] if titles else ()
        self._titles = [
            (sheet.numbers[i], " ".join(map(cell_text, rows[i])).strip()) for i in [*first, *sorted(titles)]
        ]

    @property
    def titles(self) -> list[str]:
        """For each row, the title of its block; empty unless the table is in blocks with titles of their own."""
        starts, texts = [n for n, _ in self._titles], ["", *(text for _, text in self._titles)]
        return [texts[bisect(starts, number)] for number in self.numbers] if starts else []

    def tidy(self, program: Program) -> None:
        """Puts right what a program does to its cells."""
        if program.flags:
            self.rows = [[c.rstrip(program.flags) if isinstance(c, str) else c for c in row] for row in self.rows]
        if program.printed and self.separator == " ":
            self.rows = [_indented(row, self.layout.width, program.printed) for row in self.rows]

    def keep(self, indices: Sequence[int]) -> None:
        self.rows, self.numbers = [self.rows[i] for i in indices], [self.numbers[i] for i in indices]

    def decimal_doubt(self, columns: Sequence[int]) -> tuple[str, str | None]:
        """A number such as 1.250, if there is one; and the decimal mark, if other cells show it."""
        texts = ["\n".join([c for row in self.rows if isinstance(c := cell_at(row, i), str)]) for i in columns]
        doubt = next(filter(None, map(_AMBIGUOUS.search, texts)), None)
        if doubt is None:
            return "", None
        clear = _AMBIGUOUS.sub("", "\n".join(texts))
        marks = [mark for mark, pattern in _DECIMAL.items() if pattern.search(clear)]
        return doubt[0], marks[0] if len(marks) == 1 else None


def _indented(row: Row, width: int, labels: int) -> Row:
    """Whole numbers and then every action with its decimals show that the cells that are missing are the first."""
    missing = width - len(row)
    whole = [cell_text(cell).isdecimal() for cell in row]
    fits = 0 < missing < labels and whole == [True] * (labels - missing) + [False] * (width - labels)
    return [*[""] * missing, *row] if fits else row


def _titles_between(sheet: Sheet, layout: Layout, body: Sequence[int], columns: Sequence[int]) -> set[int]:
    """Rows of words that head a block. A name whose numbers are lost looks the same, so there must be a sign of it:

    the headings come again below it, or it begins as the table's own title does.
    """
    rows, spaced = sheet.rows, sheet.separator == " "
    heading = rows[layout.top] if layout.top < layout.start else None
    title = " ".join(map(cell_text, rows[layout.top - 1])).split() if layout.top else []
    found: set[int] = set()
    for i in reversed(body):
        row = rows[i]
        if is_number(cell_at(row, columns[0] if columns else 0)) and not spaced:
            continue
        words = spaced and not all(is_number(cell_at(row, column)) for column in columns)
        if (words and 2 * sum(map(is_number, row)) < len(row)) or _is_note(row, columns, layout.width):
            heads = i + 1 in found or (i + 1 < len(rows) and rows[i + 1] == heading)
            alone = spaced or sum(cell != "" for cell in row) == 1
            if alone and (heads or (len(title) > 1 and " ".join(map(cell_text, row)).split()[:1] == title[:1])):
                found.add(i)
    return found


def _is_note(row: Row, columns: Sequence[int], width: int) -> bool:
    """A remark below the table, as opposed to a last row that is badly separated."""
    if len(row) == 1 < width:
        return sum(map(is_number, re.split(r"[\s;,|]+", cell_text(row[0])))) < len(columns)
    return all(cell_at(row, column) == "" for column in columns) and not any(map(is_number, row))


class Converter:
    """Reads the actions' cells into the job's units. `problems` has the first few faults; `bad` counts them all."""

    def __init__(self, body: Body, decimal: str, blank_is_zero: bool) -> None:
        self.body, self.decimal, self.blank_is_zero = body, decimal, blank_is_zero
        self.found: list[tuple[int, Problem]] = []
        self.bad = self.blanks = 0

    @property
    def problems(self) -> list[Problem]:
        first = [problem for _, problem in sorted(self.found, key=lambda pair: pair[0])[:_MOST_PROBLEMS]]
        more = T("And {n} more.", "E altri {n}.").fill(n=self.bad - len(first))
        return first + [Problem("", more)] * (self.bad > len(first))

    def actions(self, sources: Sequence[Source]) -> Steps[dict[str, Array]]:
        parts: dict[str, list[Array]] = {source.action.key: [] for source in sources}
        for start in range(0, len(self.body.rows), _ROWS_AT_ONCE):
            self._check_widths(start)
            for source in sources:
                parts[source.action.key].append(self._column(source, start))
            yield start / len(self.body.rows)
        return {key: np.concatenate(arrays) for key, arrays in parts.items()}

    def _check_widths(self, start: int) -> None:
        """In text, a cell too many shifts all those after it; between spaces, so does a missing one."""
        width = self.body.layout.width
        if self.body.ragged:
            for index, row in enumerate(self.body.rows[start : start + _ROWS_AT_ONCE], start):
                if len(row) > width or (len(row) < width and self.body.separator == " "):
                    self._refuse(index, _UNEVEN.fill(row=str(self.body.numbers[index]), n=len(row), width=width))

    def _column(self, source: Source, start: int) -> Array:
        cells = [cell_at(row, source.column) for row in self.body.rows[start : start + _ROWS_AT_ONCE]]
        with suppress(ValueError, Unreadable):
            values = self._plain(cells) * (source.sign * source.unit.size)
            for extreme in (values.min(), values.max()):
                source.action.check(extreme / source.action.unit.size)
            return values
        return np.array([self._cell(cell, source, index) for index, cell in enumerate(cells, start)])

    def _plain(self, cells: list[Cell]) -> Array:
        """All the cells at once, or a ValueError if any needs a closer look."""
        if set(map(type, cells)) != {float}:
            text = "\n".join(map(str, cells))
            thousands = {".": ",", ",": "."}.get(self.decimal)
            if _NOT_PLAIN.search(text) or (thousands and thousands in text) or text.count("\n") >= len(cells):
                raise ValueError
            cells = list(map(float, text.replace(",", ".").split("\n")))
        values = np.array(cells, dtype=float)
        if not np.isfinite(values).all():
            raise ValueError
        return values

    def _cell(self, cell: Cell, source: Source, index: int) -> float:
        if cell == "":
            self.blanks += 1
            if self.blank_is_zero:
                return 0.0
        try:
            value = source.sign * read_number(cell, source.unit, self.decimal)
            source.action.check(value / source.action.unit.size)
        except Unreadable as fault:
            text = cell_text(cell)
            cause = _EMPTY if not text else _DATE if text.startswith("#DATE") else fault.text
            if text.startswith("=") and not self.body.separator:
                cause = _UNSAVED
            place = T("Row {row}, column {column}: {cause}", "Riga {row}, colonna {column}: {cause}")
            column = column_name(source.column, self.body.layout.headings[source.column])
            self._refuse(index, place.fill(row=str(self.body.numbers[index]), column=column, cause=cause), not text)
            return 0.0
        return value

    def _refuse(self, index: int, text: Text, blank: bool = False) -> None:
        self.bad += 1
        # Faults come column by column: all of the first chunk's are kept, to be put in the order of the rows.
        if len(self.found) < _MOST_PROBLEMS or index // _ROWS_AT_ONCE == self.found[0][0] // _ROWS_AT_ONCE:
            self.found.append((index, Problem("blank" if blank else "", text)))
