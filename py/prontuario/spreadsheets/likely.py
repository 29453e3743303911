"""Which of a workbook's sheets could hold the forces in members."""

import re

from prontuario.spreadsheets.actions.headings import BENDING, read_heading
from prontuario.spreadsheets.actions.programs import recognise
from prontuario.spreadsheets.files.sheets import Sheet, cell_at, cell_text
from prontuario.spreadsheets.layout import find_layout, is_number

_OTHER_RESULTS = re.compile(
    r"reaction|reazion|story forces|section cut|displacement|spostament|drift|modal|propert|propriet|assign|"
    r"definition|program control|joint (?:loads|forces)|\bmass",
    re.IGNORECASE,
)


def likelihood(sheet: Sheet) -> int:
    """2 if its headings name a member's actions; 1 if they are only in a force's unit, or of other results; else 0."""
    layout = find_layout(sheet)
    found = {c: heading for c, heading in enumerate(layout.headings) if heading.could_be}
    if not found:
        return 0
    if recognise(layout.headings):
        return 2
    title = " ".join([sheet.name, *(cell_text(cell) for row in sheet.rows[: layout.top] for cell in row)])
    filled = [h for c, h in found.items() if any(is_number(cell_at(row, c)) for row in sheet.rows[layout.start :])]
    # Fy and t2 may be a strength and a size.
    named = [h for h in filled if read_heading(h.name).could_be & {"N", *BENDING} or h.name.startswith(("v", "tagl"))]
    return (
        2
        if any(h.name[:1] not in ("f", "") or h.name == "fx" for h in named) and not _OTHER_RESULTS.search(title)
        else 1
    )
