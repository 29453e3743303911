"""The cell values of an XLSX workbook."""

import re
from contextlib import suppress

from prontuario.jobs.files import MOST_BYTES, refusal
from prontuario.jobs.steps import Steps
from prontuario.spreadsheets.files.package import Attributes, Package, damage_named, local
from prontuario.spreadsheets.files.sheets import FIRST_ROWS, MOST_COLUMNS, TOO_WIDE, Book, Cell, Row, Sheet, letter
from prontuario.working import InputError

_SMALL_BLOCK = 2**14
_COLUMNS = {letter(column): column for column in range(MOST_COLUMNS)}
_DATE_FORMATS = {str(n) for n in (*range(14, 23), 45, 46, 47)}
_LITERALS = re.compile(r'"[^"]*"|\[[^]]*]|[\\_*].|General')


def open_xlsx(data: bytes) -> Steps[Book]:
    with damage_named():
        package = Package(data)
        book = package.workbook()
        relations = package.relations(book)
        parts = dict(relations.values())
        strings = _Strings()
        if "sharedStrings" in parts:
            yield from package.parse(parts["sharedStrings"], strings.start, strings.end, strings.text)
        dates = _date_styles(package, parts["styles"]) if "styles" in parts else set()
        sheets: dict[str, str] = {}
        for entry in [attributes for tag, attributes in package.elements(book) if tag == "sheet"]:
            kind, part = relations[{local(key): value for key, value in entry.items()}["id"]]
            if kind == "worksheet":
                sheets[entry["name"]] = part
    return _Workbook(package, sheets, strings.found, dates)


class _Workbook(Book):
    def __init__(self, package: Package, parts: dict[str, str], strings: list[str], dates: set[str]) -> None:
        super().__init__("XLSX", list(parts))
        self.package, self.parts, self.strings, self.dates = package, parts, strings, dates
        self.blocks_left = MOST_BYTES // _SMALL_BLOCK  # for the beginnings of all the sheets together

    def _whole(self, name: str) -> Steps[Sheet]:
        cells = _Cells(Sheet(name), self.strings, self.dates)
        with damage_named():
            yield from self.package.parse(self.parts[name], cells.start, cells.end, cells.text)
        return cells.sheet

    def _first_rows(self, name: str) -> Steps[Sheet | None]:
        cells = _Cells(Sheet(name), self.strings, self.dates)
        with suppress(InputError), damage_named():
            for _ in self.package.stream(self.parts[name], _SMALL_BLOCK, cells.start, cells.end, cells.text):
                self.blocks_left -= 1
                if len(cells.sheet.rows) >= FIRST_ROWS:
                    break
                if self.blocks_left <= 0:
                    return None
                yield 0.0
            return cells.sheet
        return None


def _date_styles(package: Package, part: str) -> set[str]:
    """A spreadsheet may turn a typed 12.5 into a date or a time, and keeps that as quite another number."""
    formats, styles, section = set(_DATE_FORMATS), [], ""
    for tag, attributes in package.elements(part):
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId"))
        elif (section, tag) == ("numFmts", "numFmt") and _shows_date(attributes["formatCode"]):
            formats.add(attributes["numFmtId"])
    return {str(index) for index, style in enumerate(styles) if style in formats}


def _shows_date(number_format: str) -> bool:
    return bool(re.search("[dmyhs]", _LITERALS.sub("", number_format[:255]), re.IGNORECASE))


class _Strings:
    """The texts that cells share."""

    def __init__(self) -> None:
        self.found: list[str] = []
        self.pieces: list[str] = []
        self.in_text = self.phonetic = False

    def start(self, tag: str, _: Attributes) -> None:
        tag = local(tag)
        self.phonetic |= tag == "rPh"
        self.in_text = tag == "t" and not self.phonetic

    def text(self, text: str) -> None:
        if self.in_text:
            self.pieces.append(text)

    def end(self, tag: str) -> None:
        self.in_text = False
        if local(tag) == "si":
            self.found.append("".join(self.pieces).replace("_x000D_", "").strip())
            self.pieces, self.phonetic = [], False


class _Cells:
    """Fills a sheet. A formula gives the value that was saved with it, or else its own text."""

    def __init__(self, sheet: Sheet, strings: list[str], dates: set[str]) -> None:
        self.sheet, self.strings, self.dates = sheet, strings, dates
        self.number = self.column = 0
        self.row: Row = []
        self.cell: Attributes = {}
        self.tag = self.value = self.inline = self.formula = ""
        self.phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.tag = tag = local(tag) if ":" in tag else tag
        if tag == "c":
            self.cell, self.value, self.inline, self.formula, self.phonetic = attributes, "", "", "", False
            place = attributes.get("r")
            self.column = _COLUMNS.get(place.rstrip("0123456789"), MOST_COLUMNS) if place else self.column + 1
        elif tag == "row":
            self.number, self.column, self.row = int(attributes.get("r", self.number + 1)), -1, []
            if attributes.get("hidden") in ("1", "true"):
                self.sheet.hidden.add(self.number)
        elif tag == "f":
            self.formula = "="
        elif tag == "rPh":
            self.phonetic = True

    def text(self, text: str) -> None:
        if self.tag == "v":
            self.value += text
        elif self.tag == "t" and not self.phonetic:
            self.inline += text
        elif self.tag == "f":
            self.formula += text

    def end(self, tag: str) -> None:
        self.tag, tag = "", local(tag) if ":" in tag else tag
        if tag == "c" and (self.value or self.inline or self.formula):
            if self.column >= MOST_COLUMNS:
                raise refusal(TOO_WIDE)
            self.row += [""] * (self.column + 1 - len(self.row))
            self.row[self.column] = self._content()
        elif tag == "row":
            self.sheet.add(self.number, self.row)

    def _content(self) -> Cell:
        kind = self.cell.get("t", "n")
        if self.inline and (kind == "inlineStr" or not self.value):
            return self.inline.strip()
        if not self.value:
            return "" if kind == "str" else self.formula
        if kind == "n":
            return f"#DATE {self.value}" if self.cell.get("s") in self.dates else float(self.value)
        if kind == "s":
            return self.strings[int(self.value)]
        return ("FALSE" if self.value == "0" else "TRUE") if kind == "b" else self.value.strip()
