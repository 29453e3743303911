"""The XML parts of a zipped office file, streamed through expat a block at a time."""

import posixpath
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import TypeAlias
from xml.parsers import expat

from prontuario.jobs.files import MOST_BYTES, refusal
from prontuario.spreadsheets.files.sheets import DAMAGED
from prontuario.text import T

Attributes: TypeAlias = dict[str, str]
Start: TypeAlias = Callable[[str, Attributes], None]
Handler: TypeAlias = Callable[[str], None] | None

_BLOCK = 2**17
_UNPACKED = T(
    "Unpacked, the sheet is larger than 20 MB, the limit. Save the table as CSV, which is smaller.",
    "Una volta decompresso il foglio supera il limite di 20 MB. Salva la tabella come CSV, che occupa meno.",
)
_OTHER_FORMAT = T(
    "This is {format}, which is not read. Save it as XLSX or CSV, or paste its cells.",
    "Il file è {format}, un formato che non viene letto. Salvalo come XLSX o CSV, o incolla le celle.",
)
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    LookupError,
    ValueError,
    EOFError,
    RuntimeError,
    OSError,
    OverflowError,
)


@contextmanager
def damage_named() -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise refusal(DAMAGED) from None


def local(name: str) -> str:
    return name.rpartition(":")[2]


class Package:
    """Some programs write the parts' names with backslashes, or in another letter case than the links to them."""

    def __init__(self, data: bytes) -> None:
        self.archive = zipfile.ZipFile(BytesIO(data))
        self.parts = {_plain(part.filename): part for part in self.archive.infolist()}

    def workbook(self) -> str:
        if "content.xml" in self.parts:
            raise refusal(_OTHER_FORMAT.fill(format="OpenDocument (ODS)"))
        book = dict(self.relations("").values())["officeDocument"]
        if book.endswith(".bin"):
            raise refusal(_OTHER_FORMAT.fill(format="XLSB"))
        return book

    def relations(self, part: str) -> dict[str, tuple[str, str]]:
        """For each id, the kind and the name of the part that it stands for."""
        folder, name = posixpath.split(part)
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                _plain(posixpath.join(folder, link["Target"].replace("\\", "/"))),
            )
            for tag, link in self.elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def elements(self, part: str) -> Iterator[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        for _ in self.parse(part, lambda tag, attributes: found.append((local(tag), attributes))):
            yield from found
            found.clear()

    def parse(self, part: str, start: Start, end: Handler = None, text: Handler = None) -> Iterator[float]:
        # zipfile never unpacks more than a part declares.
        if self.parts[part].file_size > MOST_BYTES:
            raise refusal(_UNPACKED)
        return self.stream(part, _BLOCK, start, end, text)

    def stream(self, part: str, size: int, start: Start, end: Handler, text: Handler) -> Iterator[float]:
        """Whatever the part's length: the caller stops when it has enough."""
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        parser.StartDoctypeDeclHandler = _refuse_entities
        with self.archive.open(self.parts[part]) as stream:
            done = 0
            while block := stream.read(size):
                parser.Parse(block)
                done += len(block)
                yield done / self.parts[part].file_size
        parser.Parse(b"", True)
        yield 1.0


def _plain(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/").casefold()


def _refuse_entities(*_: object) -> None:
    raise ValueError("a workbook declares no document type")
