"""The cell values of an XLS workbook, the format of Excel 2 to 2003, read by xlrd."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import StringIO
from typing import Any

from prontuario.jobs.files import refusal
from prontuario.jobs.steps import Steps
from prontuario.spreadsheets.files.sheets import DAMAGED, Book, Cell, Sheet
from prontuario.working import InputError

_ROWS_AT_ONCE = 2000
_TEXT, _NUMBER, _DATE, _BOOLEAN, _ERROR = range(1, 6)


def open_xls(data: bytes, *, compound: bool) -> Book:
    import xlrd

    with _damage_named():
        if compound:
            _refuse_loops(xlrd.compdoc.CompDoc(data, logfile=StringIO()))
        book = xlrd.open_workbook(
            file_contents=data, logfile=StringIO(), on_demand=compound, ragged_rows=True, formatting_info=compound
        )
        return _Workbook(book, xlrd.error_text_from_code)


def _refuse_loops(document: Any) -> None:
    """xlrd would follow a damaged chain of short sectors round and round."""
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise refusal(DAMAGED)
                seen.add(sector)
                sector = document.SSAT[sector]


@contextmanager
def _damage_named() -> Iterator[None]:
    """xlrd meets a damaged file with any exception at all."""
    try:
        yield
    except InputError:
        raise
    except Exception:
        raise refusal(DAMAGED) from None


class _Workbook(Book):
    def __init__(self, book: Any, errors: dict[int, str]) -> None:
        super().__init__("XLS", book.sheet_names())
        self.book, self.errors = book, errors

    def _whole(self, name: str) -> Steps[Sheet]:
        sheet = Sheet(name)
        with _damage_named():
            source = self.book.sheet_by_name(name)
            if self.book.on_demand:
                self.book.unload_sheet(name)
            sheet.hidden = {index + 1 for index, row in source.rowinfo_map.items() if row.hidden}
            for index in range(source.nrows):
                sheet.add(index + 1, list(map(self._cell, source.row_types(index), source.row_values(index))))
                if index % _ROWS_AT_ONCE == 0:
                    yield index / source.nrows
        return sheet

    def _first_rows(self, name: str) -> Steps[Sheet | None]:
        # xlrd reads a sheet whole or not at all.
        with suppress(InputError):
            return (yield from self.sheet(name)).beginning()
        return None

    def _cell(self, kind: int, value: Any) -> Cell:
        if kind == _NUMBER:
            return float(value)
        if kind == _TEXT:
            return str(value).strip()
        if kind == _BOOLEAN:
            return "TRUE" if value else "FALSE"
        return f"#DATE {value}" if kind == _DATE else self.errors[value] if kind == _ERROR else ""
