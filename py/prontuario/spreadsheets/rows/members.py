"""Picking a table's members by name, by a pattern with `*`, or by their section."""

import csv
import re
from collections.abc import Iterable, Sequence
from io import StringIO
from typing import NamedTuple

from prontuario.spreadsheets.actions.headings import bare

BY_SECTION = "section:"

_PREFIX = re.compile(r"(?:section|sezione)\s*:", re.IGNORECASE)
# Programs write HE 200 A as HEA200 or HE200A.
_WIDE_FLANGE = re.compile(r"he([0-9]+)(aa|[abm])")


class Member(NamedTuple):
    """`name` is `label` with its storey, if the table has storeys."""

    name: str
    label: str
    section: str


class Members:
    def __init__(self, members: Sequence[Member]) -> None:
        self.all = members
        self.names = [member.name for member in members]
        self._named: dict[str, list[str]] = {}
        self._of_section: dict[str, list[str]] = {}
        for member in members:
            for key in {member.name.casefold(), member.label.casefold()}:
                self._named.setdefault(key, []).append(member.name)
            # SCIA writes a section's own name and then its profile: CS1 - HEA200.
            for key in {_section_key(name) for name in (member.section, *member.section.split(" - ", 1)) if name}:
                self._of_section.setdefault(key, []).append(member.name)

    def matching(self, pattern: str) -> list[str]:
        """In any letter case. A name that is there stands for itself, even with a star or a comma in it."""
        pattern = " ".join(pattern.split()).casefold()
        if pattern in self._named:
            return self._named[pattern]
        index = self._named
        if prefix := _PREFIX.match(pattern):
            index, pattern = self._of_section, "*".join(map(_section_key, pattern[prefix.end() :].split("*")))
        elif "," in pattern:
            found = [self.matching(part) for part in pattern.split(",")]
            if all(found):
                return [name for names in found for name in names]
        if "*" not in pattern:
            return index.get(pattern, [])
        pieces = pattern.split("*")
        return [name for key, names in index.items() if _fits(key, pieces) for name in names]

    def picked(self, patterns: Iterable[str]) -> set[str]:
        return {name for pattern in patterns for name in self.matching(pattern)}


def split_patterns(typed: str) -> list[str]:
    """Patterns with commas between them; one that holds a comma is in quotation marks."""
    cells = next(csv.reader([" ".join(typed.split())[:100_000]], skipinitialspace=True), [])
    return [cell.strip() for cell in cells if cell.strip()]


def join_patterns(patterns: Iterable[str]) -> str:
    def one(pattern: str) -> str:
        line = StringIO()
        csv.writer(line, lineterminator="").writerow([pattern])
        return line.getvalue()

    return ", ".join(map(one, filter(None, patterns)))


def _section_key(name: str) -> str:
    """5.5 and 55 are different walls, so the decimal mark stays."""
    key = ".".join(map(bare, re.split(r"(?<=[0-9])[.,](?=[0-9])", name.replace("×", "x"))))
    return _WIDE_FLANGE.sub(r"he\2\1", key)


def _fits(text: str, pieces: Sequence[str]) -> bool:
    first, *middle, last = pieces
    if not text.startswith(first):
        return False
    at = len(first)
    for piece in middle:
        if (at := text.find(piece, at)) < 0:
            return False
        at += len(piece)
    return text.endswith(last) and len(text) - len(last) >= at
