"""Where in a sheet the headings, the units and the loads are."""

import re
from typing import NamedTuple

from prontuario.spreadsheets.actions.headings import Heading, read_heading, unit_actions
from prontuario.spreadsheets.files.sheets import FIRST_ROWS, Cell, Row, Sheet, cell_at, cell_text

_NUMBER = re.compile(r"[-+−–]? ?[.,]?[0-9][0-9.,'\s]*(?:[eE][-+]?[0-9]+)?")


class Layout(NamedTuple):
    """Rows before `top` are titles; from there to `start` are headings and units; then come the loads.

    There is a heading, perhaps empty, for every column; `width` counts those that the row of headings spans.
    """

    top: int
    start: int
    headings: list[Heading]
    width: int


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_NUMBER.fullmatch(cell))


def find_layout(sheet: Sheet) -> Layout:
    rows = sheet.rows[:FIRST_ROWS]
    columns = range(max(map(len, sheet.rows), default=0))
    top = _named_header(rows)
    if top is None:
        start = next((i for i, row in enumerate(rows) if any(map(is_number, row))), 0)
        top = start - 1 - (start > 1 and _is_units(rows[start - 1]))
        if start == 0 or 2 * len(rows[top]) <= len(rows[start]):
            return Layout(start, start, [read_heading("") for _ in columns], len(rows[start]) if rows else 0)
    units = _units_under(rows[top], rows[top + 1]) if top + 1 < len(rows) else []
    headings = [read_heading(cell_text(cell_at(rows[top], c)), cell_text(cell_at(units, c))) for c in columns]
    return Layout(top, top + 1 + bool(units), headings, len(rows[top]))


def _named_header(rows: list[Row]) -> int | None:
    """The row of text that names most actions, before the numbers under such a row begin."""
    best, best_score, columns = None, (0, 0), list[int]()
    for index, row in enumerate(rows):
        if any(is_number(cell_at(row, column)) for column in columns):
            break
        if any(map(is_number, row)) or (best == index - 1 and _is_units(row)):
            continue
        headings = [read_heading(cell_text(cell)) for cell in row]
        actions = [column for column, heading in enumerate(headings) if heading.could_be and heading.name]
        score = (len(actions), sum(bool(heading.action) for heading in headings))
        if score > best_score:
            best, best_score, columns = index, score, actions
    return best


def _units_under(headings: Row, row: Row) -> Row:
    """The row, if it gives units. A program may leave a number in it, under a column that is no action."""
    if _is_units(row):
        return row
    actions = [cell_at(row, c) for c, cell in enumerate(headings) if read_heading(cell_text(cell)).could_be]
    if any(unit_actions(cell_text(cell).strip("[](){} ")) for cell in actions) and _is_units(actions):
        return ["" if is_number(cell) else cell for cell in row]
    return []


def _is_units(row: Row) -> bool:
    cells = [cell_text(cell) for cell in row if cell != ""]
    if any(map(is_number, cells)) or any(read_heading(cell).action for cell in cells if cell not in ("N", "[N]")):
        return False
    known = [cell for cell in cells if unit_actions(cell.strip("[](){} "))]
    return any(cell not in ("N", "n", "T") for cell in known) or all(cell[0] in "[(-" for cell in cells if cell)
