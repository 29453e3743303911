"""Small workbooks, laid out as Excel saves them."""

import zipfile
from datetime import date
from html import escape
from io import BytesIO

import xlwt

from prontuario.spreadsheets.files.sheets import letter

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
# Style 1 is a built-in date, 2 a time of the user's own, 3 a number with a unit.
_STYLES = f"""<styleSheet {_MAIN}><numFmts><numFmt numFmtId="164" formatCode="h.mm"/>
<numFmt numFmtId="165" formatCode="0.0 &quot;kNm&quot;;[Red]-0.0"/></numFmts>
<cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>"""


class Hidden(list):
    """A row that a filter hides."""


def old_workbook(**sheets):
    """The same as XLS. A cell is text, a number, a truth value or a date."""
    book, data = xlwt.Workbook(), BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            sheet.row(r).hidden = isinstance(row, Hidden)
            for c, value in enumerate(row):
                sheet.write(r, c, value, xlwt.easyxf(num_format_str="d/m/yy" if isinstance(value, date) else "General"))
    book.save(data)
    return data.getvalue()


def workbook(**sheets):
    """A cell is text, a number, None, or a pair of its attributes and its XML."""
    strings = {}
    parts = {f"xl/worksheets/{i}.xml": _sheet(rows, strings) for i, rows in enumerate(sheets.values())}
    entries = "".join(f'<sheet name="{name}" r:id="r{i}"/>' for i, name in enumerate(sheets))
    links = [("worksheet", f"worksheets/{i}.xml") for i in range(len(sheets))]
    return zipped(
        parts
        | {
            "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
            "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_TYPES}"><sheets>{entries}</sheets></workbook>',
            "xl/_rels/workbook.xml.rels": _relations([*links, ("sharedStrings", "/xl/s.xml"), ("styles", "f.xml")]),
            "xl/s.xml": f"<sst {_MAIN}>{''.join(f'<si><t>{escape(text)}</t></si>' for text in strings)}</sst>",
            "xl/f.xml": _STYLES,
        }
    )


def zipped(parts):
    data = BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return data.getvalue()


def _relations(links):
    items = (f'<Relationship Id="r{i}" Type="{_TYPES}/{kind}" Target="{to}"/>' for i, (kind, to) in enumerate(links))
    return f"<Relationships>{''.join(items)}</Relationships>"


def _sheet(rows, strings):
    def cell(place, value):
        if isinstance(value, str):
            value = 't="s"', f"<v>{strings.setdefault(value, len(strings))}</v>"
        attributes, inner = value if isinstance(value, tuple) else ("", f"<v>{value}</v>")
        return f'<c r="{place}" {attributes}>{inner}</c>'

    body = "".join(
        f'<row r="{n}" hidden="{isinstance(row, Hidden):d}">'
        f"{''.join(cell(f'{letter(c)}{n}', v) for c, v in enumerate(row) if v is not None)}</row>"
        for n, row in enumerate(rows, 1)
        if row
    )
    return f"<worksheet {_MAIN}><sheetData>{body}</sheetData></worksheet>"
