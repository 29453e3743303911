"""A table of load combinations, and what a check finds for each row."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from prontuario.text import Text
from prontuario.working.doubts import Doubt, at_worst, worst_cases
from prontuario.working.figures import Array, Column
from prontuario.working.result import LIMIT

S = TypeVar("S")


class Loads(NamedTuple):
    """`actions` has an array, in N and mm, for every action that the kind declares.

    A frame program's table also gives each row's member and case, and in `stations` its place along the member.
    Rows that have one of the `types` are single load cases, still to be combined.
    """

    names: Sequence[str]
    actions: Mapping[str, Array]
    members: Sequence[str] = ()
    cases: Sequence[str] = ()
    stations: Mapping[str, Array] = MappingProxyType({})
    types: Sequence[str] = ()

    @staticmethod
    def join(parts: Sequence["Loads"]) -> "Loads":
        """Of tables with the same actions and stations. The types are dropped."""
        members, cases = (
            [text for part in parts for text in getattr(part, key) or [""] * len(part.names)]
            for key in ("members", "cases")
        )
        actions = {key: np.concatenate([part.actions[key] for part in parts]) for key in parts[0].actions}
        stations = {key: np.concatenate([part.stations[key] for part in parts]) for key in parts[0].stations}
        names = [name for part in parts for name in part.names]
        return Loads(names, actions, members if any(members) else (), cases, stations)

    def part(self, start: int, stop: int) -> "Loads":
        return self.at(range(len(self.names))[start:stop])

    def at(self, rows: Sequence[int]) -> "Loads":
        index, texts = np.array(rows, dtype=np.intp), (self.names, self.members, self.cases, self.types)
        names, members, cases, types = ([t[i] for i in rows] if t else [] for t in texts)
        actions, stations = ({key: a[index] for key, a in arrays.items()} for arrays in (self.actions, self.stations))
        return Loads(names, actions, members, cases, stations, types)

    def label(self, row: int) -> str:
        """A row's name, with its member and station if the name is without them."""
        name, member = self.names[row], self.members[row] if self.members else ""
        x = self.stations["x"][row] if "x" in self.stations else np.nan
        if ", " in name or name.endswith(")"):
            return name
        return ", ".join(filter(None, [member * (member != name), name, f"{x / 1e3:g} m" if x >= 0 else ""]))


class Rows(NamedTuple):
    """NaN stands for a quantity that does not exist; a row without a utilisation fails."""

    utilisation: Array
    incomplete: NDArray[np.bool_]
    values: Mapping[str, tuple[Column, Array]]

    @staticmethod
    def of_ratios(ratios: Sequence[Array], incomplete: NDArray[np.bool_]) -> "Rows":
        """NaN is a check that fails with no ratio. As in a single result, a ratio that fails is reported before it."""
        stacked = np.array(ratios, dtype=float)
        finite = np.isfinite(stacked)
        worst = np.where(finite, stacked, 0).max(axis=0)
        return Rows(np.where(finite.all(axis=0) | (worst > LIMIT), worst, np.nan), incomplete, {})

    @staticmethod
    def join(parts: Sequence["Rows"]) -> "Rows":
        return Rows(
            np.concatenate([p.utilisation for p in parts]),
            np.concatenate([p.incomplete for p in parts]),
            {
                name: (column, np.concatenate([p.values[name][1] for p in parts]))
                for name, (column, _) in parts[0].values.items()
            },
        )

    def passed(self) -> NDArray[np.bool_]:
        return ~(self.failed() | self.incomplete)

    def failed(self) -> NDArray[np.bool_]:
        return ~(self.utilisation <= LIMIT)

    def statuses(self) -> list[str]:
        words: list[str] = np.where(self.failed(), "fail", np.where(self.incomplete, "incomplete", "pass")).tolist()
        return words

    def worst_first(self) -> NDArray[np.intp]:
        return np.argsort(-np.where(np.isnan(self.utilisation), np.inf, self.utilisation), kind="stable")


class RowDoubt(NamedTuple):
    """Something that a table leaves open about some of its `rows`. They stay a pass if they pass under `worse`."""

    id: str
    text: Text
    rows: NDArray[np.bool_]
    worse: Loads | None


def settle_rows(subject: S, doubts: Sequence[Doubt[S]], check: Callable[[S], Rows]) -> Rows:
    """As `settle`, for every row."""
    rows = check(subject)
    incomplete = rows.incomplete
    for some in worst_cases(doubts):
        incomplete = incomplete | (~check(at_worst(subject, some)).passed() & ~rows.failed())
    return rows._replace(incomplete=incomplete)
