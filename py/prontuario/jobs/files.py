"""The one reader of files: bytes to text however they were saved, and text to strict JSON."""

import codecs
import json
import re
from collections.abc import Iterator
from encodings import cp1252
from itertools import accumulate
from typing import NamedTuple

from prontuario.jobs.numbers import quoted
from prontuario.jobs.values import join_path
from prontuario.text import T, Text
from prontuario.working import InputError, Problem

MOST_BYTES = 20 * 2**20
DEEPEST = 32

TOO_LARGE = T("The file is larger than 20 MB, the limit.", "Il file supera il limite di 20 MB.")
EMPTY = T("The file is empty.", "Il file è vuoto.")
_NOT_TEXT = T(
    "This is not a text file: line {n} holds a zero byte.",
    "Questo non è un file di testo: la riga {n} contiene un byte nullo.",
)

_DECODERS = {
    "UTF-32LE": codecs.utf_32_le_decode,
    "UTF-32BE": codecs.utf_32_be_decode,
    "UTF-16LE": codecs.utf_16_le_decode,
    "UTF-16BE": codecs.utf_16_be_decode,
    "UTF-8": codecs.utf_8_decode,
}
_MARKS = (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF8)
_ALL_BUT_BRACKETS = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[^][{}"]++', re.DOTALL)


class Decoded(NamedTuple):
    text: str
    encoding: str


class _Flaw(NamedTuple):
    """Stands in a document for a value that strict JSON does not allow, until its path is known."""

    text: Text


def refusal(text: Text) -> InputError:
    """An error about a file as a whole."""
    return InputError(Problem("", text))


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise refusal(TOO_LARGE)


def decode(data: bytes) -> Decoded:
    """Unicode, with or without a byte-order mark; failing that, Windows-1252."""
    check_size(len(data))
    declared = _declared_encoding(data)
    encoding = declared or "UTF-8"
    try:
        text = _DECODERS[encoding](data, "strict", True)[0]
    except UnicodeDecodeError:
        if declared:
            cut = T("The file is damaged: it is not valid {name}.", "Il file è danneggiato: non è {name} valido.")
            raise refusal(cut.fill(name=declared)) from None
        text, encoding = _legacy(data)
    # Old programs end a file with Ctrl-Z or pad it with zeros; joined files have a mark in the middle.
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    if "\x00" in text:
        raise refusal(_NOT_TEXT.fill(n=str(text.count("\n", 0, text.index("\x00")) + 1)))
    if not text.strip():
        raise refusal(EMPTY)
    return Decoded(text, encoding)


def read_json(data: bytes) -> object:
    """The JSON document in a file, or an InputError that says what is wrong and where."""
    return parse_json(decode(data).text)


def parse_json(text: str) -> object:
    brackets = _ALL_BUT_BRACKETS.sub("", text)
    if max(accumulate(1 if mark in "[{" else -1 for mark in brackets), default=0) > DEEPEST:
        deep = T(
            "The JSON is nested more than {n} deep, the limit.", "Il JSON è annidato oltre il limite di {n} livelli."
        )
        raise refusal(deep.fill(n=DEEPEST))
    hooks = _Hooks()
    try:
        document = json.loads(text, object_pairs_hook=hooks.object, parse_constant=hooks.constant)
    except json.JSONDecodeError as fault:
        raise refusal(_syntax_error(fault)) from None
    except ValueError:
        raise refusal(T("A number has too many digits.", "Un numero ha troppe cifre.")) from None
    if hooks.flawed:
        raise InputError(next(_flaws(document, "")))
    return document


def _legacy(data: bytes) -> Decoded:
    """Windows-1252 throughout, unless most of the accents are UTF-8: a file edited on two systems has both."""
    valid = data.decode(errors="ignore")
    if len(valid) - len(valid.encode("ascii", "ignore")) <= len(data) - len(valid.encode()):
        return Decoded(cp1252.Codec().decode(data, "replace")[0], "Windows-1252")
    strays = {0xDC00 + byte: cp1252.Codec().decode(bytes([byte]), "replace")[0] for byte in range(128, 256)}
    return Decoded(data.decode(errors="surrogateescape").translate(strays), "UTF-8 + Windows-1252")


def _declared_encoding(data: bytes) -> str | None:
    for name, mark in zip(_DECODERS, _MARKS, strict=True):
        if data.startswith(mark):
            return name
    # Without a mark, UTF-16 shows in the zero byte of each Latin letter.
    even, odd = data[0:400:2], data[1:400:2]
    for name, high, low in (("UTF-16LE", odd, even), ("UTF-16BE", even, odd)):
        if 2 * high.count(0) > len(high) and 4 * low.count(0) < len(low):
            return name
    return None


class _Hooks:
    flawed = False

    def object(self, pairs: list[tuple[str, object]]) -> dict[str, object]:
        found = dict(pairs)
        if len(found) < len(pairs):
            seen = set()
            for key, _ in pairs:
                if key in seen:
                    text = T("The key “{key}” is given twice.", "La chiave «{key}» è indicata due volte.")
                    found[key] = self._flaw(text.fill(key=quoted(key)))
                seen.add(key)
        return found

    def constant(self, name: str) -> _Flaw:
        return self._flaw(T("{name} is not a number.", "{name} non è un numero.").fill(name=name))

    def _flaw(self, text: Text) -> _Flaw:
        self.flawed = True
        return _Flaw(text)


def _flaws(value: object, path: str) -> Iterator[Problem]:
    if isinstance(value, _Flaw):
        yield Problem(path, value.text)
    elif isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _flaws(inner, join_path(path, quoted(key)))


def _syntax_error(fault: json.JSONDecodeError) -> Text:
    before, rest = fault.doc[: fault.pos].rstrip(), fault.doc[fault.pos :].strip()
    if not rest or (fault.msg.startswith("Unterminated") and "\n" not in rest):
        cause = T(
            "it ends too soon; the file may be cut off", "finisce troppo presto; il file potrebbe essere troncato"
        )
    elif re.search(r"[0-9],$", before[-2:]) and rest[0].isdigit():
        cause = T(
            "a decimal comma needs quotes around the number; or write a point",
            "la virgola decimale richiede le virgolette attorno al numero; oppure usa il punto",
        )
    elif re.match(r",\s*[]}]", before[-1:] + rest) or re.match(r",\s*[]}]", rest):
        cause = T("no comma may come before a closing bracket", "non va la virgola prima di una parentesi chiusa")
    elif rest[0] in "'“”‘’":
        cause = T('text needs straight double quotes, "…"', 'il testo va tra virgolette doppie dritte, "…"')
    else:
        cause = T("“{text}” was not expected", "«{text}» non è previsto qui").fill(text=quoted(rest.splitlines()[0]))
    return T(
        "Not valid JSON at line {line}, column {column}: {cause}.",
        "JSON non valido alla riga {line}, colonna {column}: {cause}.",
    ).fill(line=str(fault.lineno), column=str(fault.colno), cause=cause)
