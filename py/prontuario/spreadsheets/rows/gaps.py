"""Cells that should say whose a row is and do not. Such a row would part from its member, its case or its envelope."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from prontuario.jobs.numbers import quoted
from prontuario.spreadsheets.actions.columns import Columns
from prontuario.spreadsheets.actions.headings import STEPS
from prontuario.spreadsheets.files.sheets import Row, cell_at, cell_text
from prontuario.spreadsheets.rows.places import Places
from prontuario.spreadsheets.settings import column_name
from prontuario.text import T, Text
from prontuario.working import Problem

_MOST_PROBLEMS = 10
# A spreadsheet's errors in any language, and a number too wide for its column.
_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|N/[ADV]|DATE .*|#+)|Err:[0-9]+")
_TOTAL = re.compile(
    r"(?:grand |sub-?)?(?:totals?|total[ei]|sum|somma)(?: (?:complessivo|generale))?:?|.+ total[e]?", re.IGNORECASE
)

_WHERE = T("Row {row}, column {column}: {cause}", "Riga {row}, colonna {column}: {cause}")
_EMPTY = T("the cell is empty, unlike the others.", "la cella è vuota, a differenza delle altre.")
_BROKEN = T("the cell holds “{x}”.", "la cella contiene «{x}».")
_NO_STATION = T("“{x}” is not a station along the member.", "«{x}» non è un'ascissa lungo l'asta.")


def rows_of_totals(rows: Sequence[Row], columns: Columns) -> set[int]:
    """Sums below a table of members. A case may well be called Total, but then its row has a station."""
    member, station, case = columns.member, columns.station, columns.case
    if member is None:
        return set()
    # Where the word may stand, and the cell that a sum then leaves empty.
    empty = dict.fromkeys((member, columns.storey), case if station is None else station)
    if station is not None:
        empty |= {case: station, station: case}
    found: set[int] = set()
    for column, other in empty.items():
        cells = [] if column is None else [cell_at(row, column) for row in rows]
        if words := {cell for cell in set(cells) if _TOTAL.fullmatch(cell_text(cell))}:
            found |= {
                i for i, cell in enumerate(cells) if cell in words and (other is None or cell_at(rows[i], other) == "")
            }
    return found


def gaps(places: Places, kept: Sequence[int], numbers: Sequence[int]) -> list[Problem]:
    """`numbers` are those of all the rows. A row that has lost its member may be one of the `kept` members'."""
    columns, found = places.columns, list[tuple[int, int, str, Text]]()
    rows, steps = set(kept), [*columns.headed(STEPS), columns.component]
    for column in dict.fromkeys([columns.member, columns.storey, columns.case, columns.station, *steps]):
        if column is None:
            continue
        texts, field = places.texts(column), "station" * (column == columns.station)
        broken = {text for text in set(texts) if _ERROR.fullmatch(text)}
        faults = {i: _BROKEN.fill(x=quoted(text)) for i, text in enumerate(texts) if text in broken} if broken else {}
        if column in steps:
            # A row that has lost its case makes another case's steps look lost.
            faults = dict.fromkeys(() if found else _lost_steps(texts, places.cases), _EMPTY) | faults
        elif column == columns.station and not columns.at_nodes:
            faults = dict(_lost_stations(texts, places)) | faults
        elif columns.is_placed:
            # A row that leaves out both its member and its case means to.
            other = places.texts(columns.member if column == columns.case else columns.case)
            faults = {i: _EMPTY for i in _lost_names(texts) if not other or other[i] or not i} | faults
        everywhere = column in (columns.member, columns.storey)
        found += [(i, column, field, cause) for i, cause in faults.items() if everywhere or i in rows]
    return [
        Problem(field, _WHERE.fill(row=str(numbers[i]), column=column_name(c, columns.headings[c]), cause=cause))
        for i, c, field, cause in sorted(found, key=lambda fault: fault[:2])[:_MOST_PROBLEMS]
    ]


def _lost_names(texts: Sequence[str]) -> Iterator[int]:
    """An empty cell repeats the one above. Not so in a column that writes its repeats out, unless the next agrees."""
    if all(texts) or not any(texts):
        return
    filled = [i for i, text in enumerate(texts) if text]
    yield from range(filled[0])
    if any(a and a == b for a, b in pairwise(texts)):
        for i, j in pairwise([*filled, len(texts)]):
            if j == len(texts) or texts[i] != texts[j]:
                yield from range(i + 1, j)


def _lost_steps(steps: Sequence[str], cases: Sequence[str]) -> Iterator[int]:
    """A case has a step in all its rows, or in none."""
    stepped = {case for case, step in zip(cases, steps, strict=False) if step}
    return (i for i, (case, step) in enumerate(zip(cases, steps, strict=False)) if not step and case in stepped)


def _lost_stations(texts: Sequence[str], places: Places) -> Iterator[tuple[int, Text]]:
    if not any(texts):
        return
    unplaced = np.isnan(np.fmin.reduce(list(places.positions.values())))
    for i, text in enumerate(texts):
        if not text:
            yield i, _EMPTY
        elif unplaced[i] and places.are_measured:
            yield i, _NO_STATION.fill(x=quoted(text))
