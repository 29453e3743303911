"""The report's Word document, read back."""

import struct
import zipfile
from xml.etree import ElementTree

from tests.support.projects import downloaded

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"


def _text(element, namespace=W):
    return "".join(piece.text or "" for piece in element.iter(f"{namespace}t"))


def _assert_plain_headers(packed, data):
    """LibreOffice refuses a file whose two headers of an entry differ, or whose stored entry has a data descriptor."""
    end = 0
    for entry in packed.infolist():
        mark, _, flags, method, _, *sizes, name, extra = struct.unpack_from("<4s3H4I2H", data, end)
        assert (mark, end, flags, entry.flag_bits) == (b"PK\x03\x04", entry.header_offset, 0, 0), entry.filename
        assert [method, *sizes] == [entry.compress_type, entry.CRC, entry.compress_size, entry.file_size]
        end += 30 + name + extra + entry.compress_size
    assert end == packed.start_dir
    assert packed.testzip() is None


def _assert_styles_defined(parts):
    tags = {W + tag for tag in ("basedOn", "next", "link", "pStyle", "rStyle", "tblStyle")}
    named = {element.get(f"{W}val") for part in parts.values() for element in part.iter() if element.tag in tags}
    assert named - {style.get(f"{W}styleId") for style in parts["word/styles.xml"]} == set()


class WordFile:
    """Reading one also asserts that it is well made."""

    def __init__(self, path):
        with zipfile.ZipFile(path) as packed:
            _assert_plain_headers(packed, path.read_bytes())
            names = [name for name in packed.namelist() if name.endswith((".xml", ".rels"))]
            parts = {name: ElementTree.fromstring(packed.read(name)) for name in names}
            _assert_styles_defined(parts)
            self.body = parts["word/document.xml"]
            links = {link.get("Id"): link.get("Target") for link in parts["word/_rels/document.xml.rels"]}
            self.pictures = [packed.read(f"word/{links[key]}") for key in self.values("{*}blip", f"{R}embed")]
        self.paragraphs = [_text(paragraph) for paragraph in self.body.iter(f"{W}p")]
        self.equations = _text(self.body, M)

    def count(self, tag):
        return len(self.body.findall(f".//{tag}"))

    def values(self, tag, attribute):
        return [element.get(attribute) for element in self.body.findall(f".//{tag}")]

    def table(self, first_cell):
        tables = (
            [[_text(cell) for cell in row.iter(f"{W}tc")] for row in table.iter(f"{W}tr")]
            for table in self.body.iter(f"{W}tbl")
        )
        return next(rows for rows in tables if rows[0][0] == first_cell)


def word_file(page):
    button = page.locator("[data-word]:enabled")
    button.wait_for()
    return WordFile(downloaded(page, button).path())
