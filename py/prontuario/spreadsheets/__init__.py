"""Load tables from spreadsheets. `open_table` gives the cells; a `TableReading` makes loads of them."""

import re

from prontuario.jobs.files import check_size, decode, refusal
from prontuario.jobs.steps import Steps
from prontuario.spreadsheets.files.delimited import read_delimited
from prontuario.spreadsheets.files.sheets import Book
from prontuario.spreadsheets.reading import TableReading
from prontuario.text import T

__all__ = ["Book", "TableReading", "open_table"]

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Excel 2 to 4 wrote a bare stream of records. The first says which version did, and is short.
_BARE_EXCEL = re.compile(rb"\x09[\x00\x02\x04\x08][\x04-\x14]\x00..[\x05\x10\x00][\x00\x01]", re.DOTALL)
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table)\b", re.IGNORECASE)
_NOT_CELLS = T(
    "This file is HTML or XML, whatever its name says. Open it in a spreadsheet and save it as XLSX or CSV.",
    "Il file è HTML o XML, qualunque sia il suo nome. Aprilo in un foglio di calcolo e salvalo come XLSX o CSV.",
)


def open_table(data: bytes) -> Steps[Book]:
    """The content tells the format, whatever the file is called. Raises an InputError if it is no table."""
    check_size(len(data))
    # Imported here because zipfile and xlrd are slow to load, and most tables are text.
    if data.startswith(_ZIP):
        from prontuario.spreadsheets.files.xlsx import open_xlsx

        return (yield from open_xlsx(data))
    if data.startswith(_OLD_OFFICE) or (_BARE_EXCEL.match(data) and data[2] not in b"\t\n\r"):
        from prontuario.spreadsheets.files.xls import open_xls

        return open_xls(data, compound=data.startswith(_OLD_OFFICE))
    text, encoding = decode(data)
    if _MARKUP.match(text):
        raise refusal(_NOT_CELLS)
    return Book(encoding, [""], (yield from read_delimited(text)))
