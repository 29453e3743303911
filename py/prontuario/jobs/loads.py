"""The `loads` input: a list of named sets of actions in place of one set."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from prontuario.jobs.fields import SMALLEST, Field, Number, Reading, Words
from prontuario.jobs.groups import Group
from prontuario.jobs.numbers import Unreadable
from prontuario.jobs.values import Values, join_path
from prontuario.text import T
from prontuario.working import Array, Loads, Problem

MOST_ROWS = 100_000
TOO_MANY_ROWS = T(
    "The table has more than 100,000 rows, the limit. Split it.",
    "La tabella supera il limite di 100 000 righe. Dividila.",
)

_ROWS_AT_ONCE = 500
_MOST_PROBLEMS = 10
_NAME = Words("name", T("Name", "Nome"), default="")


@dataclass(eq=False, repr=False)
class LoadTable(Field):
    """Read as Loads. `actions` are the kind's own fields, which a row replaces.

    In place of the list a job may hold a RowReader that has read it, so that a long table is read only once.
    """

    actions: Sequence[Number]

    def read(self, raw: object, path: str, reading: Reading) -> Loads | None:
        if isinstance(raw, list):
            items, raw = raw, RowReader(self.actions, len(raw))
            raw.add(items)
        if not isinstance(raw, RowReader):
            raise Unreadable(T("Must be a list of rows, […].", "Deve essere un elenco di righe, […]."))
        for problem in raw.problems[:_MOST_PROBLEMS]:
            reading.refuse(join_path(path, problem.field), problem.text)
        return None if raw.problems else raw.loads


def load_table(*actions: Number) -> LoadTable:
    return LoadTable("loads", T("Load table", "Tabella dei carichi"), actions, optional=True)


def actions_of(inputs: Group) -> Sequence[Number]:
    """What a row of a kind's load table gives; nothing if the kind takes no table."""
    table = inputs.fields.get("loads")
    return table.actions if isinstance(table, LoadTable) else ()


def job_rows(loads: Loads, actions: Sequence[Number]) -> list[dict[str, object]]:
    """Loads as a job writes them. Rounding takes away the noise of a change of unit, and −0."""
    columns: dict[str, Sequence[object]] = {"name": loads.names}
    for action in actions:
        if action.key in loads.actions:
            columns[action.key] = (np.round(loads.actions[action.key] / action.unit.job_size, 9) + 0.0).tolist()
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


class RowReader:
    """Reads a list of `count` rows, which may come in pieces. Its problems' fields start at the row's index."""

    def __init__(self, actions: Sequence[Number], count: int) -> None:
        self.actions, self.count = actions, count
        self.problems: list[Problem] = []
        self._row = Group("", _NAME.label, [_NAME, *actions])
        self._names: list[str] = []
        self._parts: list[Array] = []
        if not 0 < count <= MOST_ROWS:
            empty = T("The table has no rows.", "La tabella non ha righe.")
            self.problems.append(Problem("", TOO_MANY_ROWS if count else empty))

    @property
    def wanted(self) -> int | None:
        """The index of the next row, unless the reading is over."""
        return None if self.problems or len(self._names) >= self.count else len(self._names)

    @cached_property
    def loads(self) -> Loads:
        amounts = np.concatenate(self._parts, axis=1)
        return Loads(self._names, {a.key: row for a, row in zip(self.actions, amounts, strict=True)})

    def add(self, items: list[Any]) -> None:
        for start in range(0, len(items), _ROWS_AT_ONCE):
            if self.problems:
                return
            piece = items[start : start + _ROWS_AT_ONCE]
            names, amounts = self._all_at_once(piece) or self._one_by_one(piece)
            self._names += [name or str(number) for number, name in enumerate(names, len(self._names) + 1)]
            self._parts.append(amounts)

    def _all_at_once(self, items: list[Any]) -> tuple[list[str], Array] | None:
        """Rows of plain numbers; None if any needs a closer look."""
        if set(map(type, items)) != {dict} or not set().union(*items) <= self._row.fields.keys():
            return None
        names = [item.get("name", "") for item in items]
        columns = [[item.get(action.key, 0) for item in items] for action in self.actions]
        if set(map(type, names)) != {str} or any(not set(map(type, column)) <= {int, float} for column in columns):
            return None
        with suppress(Unreadable, OverflowError, UnicodeError):
            amounts = np.array(columns, dtype=float)
            "".join(names).encode()
            for action, low, high in zip(self.actions, amounts.min(axis=1), amounts.max(axis=1), strict=True):
                action.check(low)
                action.check(high)
            if np.isfinite(amounts).all() and max(map(len, names)) <= _NAME.longest:
                sizes = [[action.unit.job_size] for action in self.actions]
                return list(map(str.strip, names)), np.where(abs(amounts) < SMALLEST, 0.0, amounts) * sizes
        return None

    def _one_by_one(self, items: list[Any]) -> tuple[list[str], Array]:
        rows = []
        for index, item in enumerate(items, len(self._names)):
            if isinstance(item, dict) and type(item.get("name")) is int and abs(item["name"]) < 10**20:
                item = {**item, "name": str(item["name"])}
            reading = Reading()
            row = reading.read(self._row, item, str(index))
            for field, text in reading.problems:
                place = (
                    T("Row {n}, {key}: {cause}", "Riga {n}, {key}: {cause}")
                    if "." in field
                    else T("Row {n}: {cause}", "Riga {n}: {cause}")
                )
                self.problems.append(
                    Problem(field, place.fill(n=str(index + 1), key=field.partition(".")[2], cause=text))
                )
            if isinstance(row, Values) and not reading.problems:
                rows.append(row)
        return [row.word("name") for row in rows], np.array([[row.num(a.key) for row in rows] for a in self.actions])
