"""CSV, and text pasted from a spreadsheet or a printout."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from prontuario.jobs.files import refusal
from prontuario.jobs.steps import Steps
from prontuario.spreadsheets.files.sheets import Row, Sheet
from prontuario.spreadsheets.layout import find_layout, is_number
from prontuario.text import T
from prontuario.working import InputError

_ROWS_AT_ONCE = 2000
_SAMPLE_ROWS = 120
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_DECLARED = re.compile(r'"?sep=([^\r\n"])"?[\r\n]', re.IGNORECASE)
# Between spaces, a unit in brackets belongs to the heading before it.
_WORD = re.compile(r"[^\s\[(]\S*(?: [\[(][^\s\])]*[\])])?|\S+")

_OPEN_QUOTE = T(
    "Row {row} opens a quotation mark that takes in the rows after it. Close it or remove it.",
    "La riga {row} apre delle virgolette che inglobano le righe successive. Chiudile o eliminale.",
)
_LONG_CELL = T(
    "Row {row} has a cell that is too long: look for a quotation mark left open.",
    "La riga {row} ha una cella troppo lunga: cerca delle virgolette rimaste aperte.",
)


def read_delimited(text: str) -> Steps[Sheet]:
    declared = _DECLARED.match(text)
    sheet = Sheet(separator=declared[1] if declared else _separator(text))
    lines = max(text.count("\n"), text.count("\r"), 1)
    for number, row in _records(text, sheet.separator):
        if not (declared and number == 1):
            sheet.add(number, row)
        if number % _ROWS_AT_ONCE == 0:
            yield number / lines
    return sheet


def _records(text: str, separator: str) -> Iterator[tuple[int, Row]]:
    lines = (line[0] for line in _LINE.finditer(text))
    if separator == " ":
        yield from enumerate(map(_WORD.findall, lines), 1)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    number = read = 0
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > read + 1 and any(_holds_rows(cell, separator) for cell in cells):
                raise refusal(_OPEN_QUOTE.fill(row=str(number)))
            read = reader.line_num
            yield number, list(map(str.strip, cells))
    except csv.Error:
        raise refusal(_LONG_CELL.fill(row=str(number + 1))) from None


def _holds_rows(cell: str, separator: str) -> bool:
    lines = cell.splitlines()
    return len(lines) > 1 and any(is_number(part.strip()) for line in lines for part in line.split(separator)[1:])


def _separator(text: str) -> str:
    """The one that gives the most headings, then the most numbers under them; spaces are a last resort."""
    scores = {mark: _score(text, mark) for mark in "\t;|,"}
    best = max(scores, key=lambda mark: scores[mark])
    if all(scores[best]):
        return best
    # A whole line of figures can look like one number, with spaces between its thousands.
    spaces = _score(text, " ")
    return " " if all(spaces) or (spaces[1] and not scores[best][1] and spaces >= scores[best]) else best


def _score(text: str, separator: str) -> tuple[int, int]:
    sample = Sheet()
    # A fault is reported when the whole text is read, if this is the separator.
    with suppress(InputError):
        for number, row in islice((r for r in _records(text[:200_000], separator) if any(r[1])), _SAMPLE_ROWS):
            sample.add(number, row)
    layout = find_layout(sample)
    numbers = sum(is_number(cell) for row in sample.rows[layout.start :] for cell in row[: layout.width])
    return sum(bool(heading.could_be) for heading in layout.headings), numbers
