"""The `loads` input: a list of named sets of actions in place of one set."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from prontuario.jobs.fields import Field, Number, Reading, Words
from prontuario.jobs.groups import Group, ListOf
from prontuario.jobs.values import Values
from prontuario.text import T
from prontuario.working import Loads

MOST_ROWS = 100_000


@dataclass(eq=False, repr=False)
class LoadTable(Field):
    """Read as Loads. `actions` are the kind's own fields, which a row replaces."""

    actions: Sequence[Number]

    def read(self, raw: object, path: str, reading: Reading) -> Loads:
        row = Group("", self.label, [Words("name", T("Name", "Nome"), default=""), *self.actions])
        items = ListOf(self.key, self.label, row, most=MOST_ROWS).read(raw, path, reading)
        rows = [] if reading.problems else [item for item in items if isinstance(item, Values)]
        return Loads(
            [row.word("name") or str(index + 1) for index, row in enumerate(rows)],
            {a.key: np.array([row.num(a.key) for row in rows]) for a in self.actions},
        )


def load_table(*actions: Number) -> LoadTable:
    return LoadTable("loads", T("Load table", "Tabella dei carichi"), actions, optional=True)
