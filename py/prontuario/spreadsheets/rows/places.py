"""Where each row of a table belongs: its member, its load case and its station along the member."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from prontuario.spreadsheets.actions.columns import Columns
from prontuario.spreadsheets.actions.headings import SECTIONS, STEP_NUMBERS, STEPS
from prontuario.spreadsheets.actions.units import length_size
from prontuario.spreadsheets.files.sheets import Cell, Row, cell_at, cell_text
from prontuario.spreadsheets.rows.members import Member
from prontuario.spreadsheets.rows.stations import read_stations
from prontuario.working import Array

_LONGEST_NAME = 200
# Our own export puts an apostrophe before a name that a spreadsheet would take for a formula.
_GUARDED = ("'=", "'+", "'-", "'@")
# SAF fills one column of each pair, and leaves the other empty.
_OR_ELSE = {"member": "memberrib", "loadcombination": "loadcase"}
_BOUND = re.compile(r"(?:max|min)\b.*", re.IGNORECASE)
_NEGATIVE = tuple("-−–—‒‑")
_FIGURES = re.compile(r"[.,]?[0-9]+(?:[.,' ][0-9]+){0,5}(?:[eE][-+]?[0-9]+)?")
_NOT_LAST_MARK = re.compile(r"[' ]|[.,](?=.*[.,])")
# Self-weight alone seldom makes the axial force at one end more than this many times that at the other.
_ALIKE = 3


class Places:
    """Each list has a text for every row, or is empty if the table does not give that.

    `cases` are without their steps. `respelt` has the names that differ from an earlier one only in letter case.
    The `titles` of the rows' blocks stand for their cases if no column does.
    """

    def __init__(self, rows: Sequence[Row], columns: Columns, titles: Sequence[str] = ()) -> None:
        self.rows, self.columns = rows, columns
        self.respelt: dict[str, str] = {}
        self._texts: dict[int, list[str]] = {}
        self.labels = _filled(self.texts(columns.member))
        self.cases = self.texts(columns.case)
        self.stations = self.texts(columns.station)
        if columns.member is not None and columns.headings[columns.member].is_compound:
            parts = [_three_parts(text) for text in self.labels]
            self.labels, self.stations, cases = ([part[i] for part in parts] for i in range(3))
            self.cases = self.cases or cases
        self.cases = self.cases or [title[-_LONGEST_NAME:] for title in titles]
        if columns.at_nodes:
            self.stations = _filled(self.stations)
        if self.labels or self.stations:
            self.cases = self._one_spelling(_filled(self.cases))
        self.labels = self._one_spelling(self.labels)
        storeys = self._one_spelling(_filled(self.texts(columns.storey))) if self.labels else []
        self.members = [f"{a} {b}".strip()[:_LONGEST_NAME] for a, b in zip(storeys, self.labels, strict=False)]
        self.members = self.members or self.labels

    def _one_spelling(self, texts: list[str]) -> list[str]:
        first: dict[str, str] = {}
        others = {
            text: own for text in dict.fromkeys(texts) if (own := first.setdefault(text.casefold(), text)) != text
        }
        self.respelt |= others
        return [others.get(text, text) for text in texts] if others else texts

    def listed(self, indices: Sequence[int]) -> list[Member]:
        """The members of some rows, in the table's order."""
        first = {self.members[i]: i for i in reversed(indices)} if self.members else {}
        column = self.columns.section
        return [
            Member(self.members[i], self.labels[i], "" if column is None else _text(cell_at(self.rows[i], column)))
            for i in sorted(first.values())
        ]

    @property
    def sites(self) -> list[str]:
        """In a table with no members, the names that recur under every case, such as those of a beam's sections."""
        columns = self.columns
        others = [c for c in [columns.label, *columns.headed(SECTIONS)] if c not in (None, columns.case)]
        return next((texts for texts in map(self.texts, others) if len(set(texts)) < len(texts)), [])

    def own_names(self, indices: Sequence[int], numbers: Sequence[int]) -> list[str]:
        """As a table typed by hand names its rows; any row without a name, by its number."""
        column = self.columns.label
        names = self.cases_with_steps if column == self.columns.case else self.texts(column)
        return [(names and names[i]) or str(n) for i, n in zip(indices, numbers, strict=True)]

    def names(self, indices: Sequence[int], numbers: Sequence[int]) -> list[str]:
        """A row of a frame export is named by all that places it."""
        cases = self.cases_with_steps
        if not (self.members or self.stations):
            return self.own_names(indices, numbers)
        heading = self.columns.station_heading
        station = f"{heading.text[:20]} {{}}" if heading and self.columns.at_nodes and not heading.is_compound else "{}"
        before, _, after = station.rpartition("{}")
        after += f" {heading.unit.strip('() ')}" if heading and self._unit else ""
        parts = [
            [text[:70] for text in self.members],
            [text if len(text) <= 60 else f"{text[:51]}…{text[-8:]}" for text in cases],
            [text and before + text[:20] + after for text in self.stations],
        ]
        places = list(zip(*filter(None, parts), strict=True))
        return [f"{', '.join(filter(None, places[i]))} (#{n})" for i, n in zip(indices, numbers, strict=True)]

    @cached_property
    def cases_with_steps(self) -> list[str]:
        """A step's number, Max and Min, and the action that peaks may each have a column. They tell sets apart."""
        ends = [[f"step {n.replace(' ', '-')}" if n else "" for n in self.step_numbers]] if self.step_numbers else []
        for column in self.columns.headed(STEPS):
            ends.append([step if _BOUND.fullmatch(step) else "" for step in self.texts(column)])
        cases = self.cases
        for texts in filter(any, [*ends, self.texts(self.columns.component)]):
            cases = [
                f"{case[: _LONGEST_NAME - 31]} {end[:30]}".strip() if end and end != case else case
                for case, end in zip(cases or [""] * len(texts), texts, strict=True)
            ]
        return cases

    @cached_property
    def step_numbers(self) -> list[str]:
        """Only for a case that has several steps at one place: a column that merely counts the rows has none."""
        steps = next(filter(any, map(self.texts, self.columns.headed(STEP_NUMBERS))), [])
        if not steps or not (self.members or self.stations):
            return []
        steps = ["" if _BOUND.fullmatch(step) else step for step in steps]
        cases, members, stations = (texts or [""] * len(steps) for texts in (self.cases, self.members, self.stations))
        places = Counter(place[:3] for place in set(zip(cases, members, stations, steps, strict=True)))
        several = {case for (case, _, _), count in places.items() if count > 1}
        return [step * (case in several) for case, step in zip(cases, steps, strict=True)] if several else []

    @cached_property
    def positions(self) -> dict[str, Array]:
        """`x`, in mm, where the table gives a distance with its unit; otherwise `along`, a share of the length.

        Both are NaN for a row that has neither.
        """
        if not self.stations or self.are_measured:
            return self._measured
        return {"along": np.where(self.uneven, np.nan, np.array(self.at_second_end, float))}

    def in_order(self) -> Array:
        """Stations that are only names, spread evenly along each member in the order in which they first come."""
        ranks: dict[str, dict[str, int]] = {}
        places = list(zip(self.members or [""] * len(self.rows), self.stations, strict=True))
        for member, station in places:
            own = ranks.setdefault(member, {})
            own.setdefault(station, len(own))
        return np.array([ranks[member][station] / max(len(ranks[member]) - 1, 1) for member, station in places])

    @property
    def are_measured(self) -> bool:
        """Whether the stations say how far along they are, and are not just names."""
        return bool(self._measured)

    @cached_property
    def _measured(self) -> dict[str, Array]:
        if not self.stations or self.columns.at_nodes:
            return {}
        return read_stations(self.stations, self._unit, self.members)

    @cached_property
    def at_second_end(self) -> list[bool]:
        """Were the rows at the members' ends: whether each is at the other end than its member's first row."""
        if self.members and self.stations:
            start = dict(zip(reversed(self.members), reversed(self.stations), strict=True))
            return [station != start[member] for member, station in zip(self.members, self.stations, strict=True)]
        second: dict[object, bool] = {}
        found = []
        for key in self._combinations:
            second[key] = not second.get(key, True)
            found.append(second[key])
        return found

    @cached_property
    def uneven(self) -> list[bool]:
        """Whether a row's member lacks, in some case, a row at one end for each at the other."""
        starts, ends = (Counter(self._combinations[i] for i in rows) for rows in self._by_end())
        return self._by_member([starts[key] != ends[key] for key in self._combinations])

    @cached_property
    def unpaired(self) -> list[bool]:
        """Whether a row's member is uneven, or has its ends reversed in some case."""
        backwards = dict(zip(reversed(self._combinations), reversed(self.at_second_end), strict=True))
        return self._by_member(
            [odd or backwards[key] for odd, key in zip(self.uneven, self._combinations, strict=True)]
        )

    def _by_member(self, rows: Sequence[bool]) -> list[bool]:
        members = self.members or [""] * len(rows)
        found = {member for member, is_so in zip(members, rows, strict=True) if is_so}
        return [member in found for member in members]

    def pairs_with_signs(self, column: int) -> tuple[int, int]:
        """In how many pairs of rows a column looks reversed, and in how many it does not.

        Rows that are not placed along a member may be two loads, so they must also be of about one size.
        """
        order = {key: i for i, key in enumerate(self._combinations)}
        starts, ends = (
            sorted((i for i in rows if not self.uneven[i]), key=lambda i: order[self._combinations[i]])
            for rows in self._by_end()
        )
        values = np.array([_roughly(cell_at(row, column)) for row in self.rows])
        a, b = values[starts], values[ends]
        signs = np.sign(a) * np.sign(b)
        opposite = signs < 0
        if not (self.members and self.stations):
            opposite &= (abs(a) < _ALIKE * abs(b)) & (abs(b) < _ALIKE * abs(a))
        return int(opposite.sum()), int(((signs != 0) & ~opposite).sum())

    @cached_property
    def _combinations(self) -> Sequence[object]:
        if self.members:
            return list(zip(*filter(None, [self.members, self.cases]), strict=True))
        by_case = self.cases and all(count % 2 == 0 for count in Counter(self.cases).values())
        return self.cases if by_case else [0] * len(self.rows)

    def _by_end(self) -> tuple[list[int], list[int]]:
        second = self.at_second_end
        return [i for i, end in enumerate(second) if not end], [i for i, end in enumerate(second) if end]

    @property
    def _unit(self) -> float | None:
        heading = self.columns.station_heading
        return length_size(heading.unit) if heading else None

    def texts(self, column: int | None) -> list[str]:
        if column is None:
            return []
        if column not in self._texts:
            headings = self.columns.headings
            others = [c for c, heading in enumerate(headings) if heading.name == _OR_ELSE.get(headings[column].name)]
            cells = [row[column] if column < len(row) else "" for row in self.rows]
            for other in others[:1]:
                cells = [
                    cell_at(row, other) if cell == "" else cell for cell, row in zip(cells, self.rows, strict=True)
                ]
            text = {cell: _text(cell) for cell in set(cells)}
            self._texts[column] = [text[cell] for cell in cells]
        return self._texts[column]


def _text(cell: Cell) -> str:
    text = cell_text(cell)[:_LONGEST_NAME].encode(errors="replace").decode()
    return text[1:] if text.startswith(_GUARDED) else text


def _filled(texts: list[str]) -> list[str]:
    """Programs leave out what has not changed since the row above."""
    last = ""
    return [last := text or last for text in texts]


def _three_parts(text: str) -> tuple[str, str, str]:
    member, station, case = [*text.split("/", 2), "", ""][:3]
    return member.strip(), station.strip(), case.strip()


def _roughly(cell: Cell) -> float:
    """A cell's number before the decimal mark is settled, which is taken to be its last mark; 0 if it has none."""
    text = cell_text(cell)
    found = _FIGURES.search(text)
    size = float(_NOT_LAST_MARK.sub("", found[0]).replace(",", ".")) if found else 0.0
    return min(size, 1e30) * (-1 if text.startswith(_NEGATIVE) else 1)
