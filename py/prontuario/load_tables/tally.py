"""A result that only keeps count, so that a verification can run on a batch of rows."""

from functools import reduce

import numpy as np

from prontuario.load_tables.batch import Pass
from prontuario.load_tables.rows import Rows
from prontuario.text import Text
from prontuario.working.figures import Array
from prontuario.working.quantity import Q
from prontuario.working.result import LIMIT, Result, Verification


class Tally(Result):
    """It never asks whether a ratio passes, as that would part the rows that do from those that do not."""

    def __init__(self) -> None:
        super().__init__()
        self.numbers: dict[str, float] = {}

    def value(self, name: str, q: Q, *, headline: bool = False) -> Q:
        self.numbers[name] = q.value
        return q

    def verify(
        self, id: str, label: Text, ratio: Q, clause: str = "", reason: Text | None = None, *, where: Text | None = None
    ) -> Q:
        self.checks.append(Verification(id, label, clause, ratio.value))
        return Q(ratio.value, about=label)

    def passes(self) -> bool:
        """One question of the batch, where `status` would ask one for each check."""
        ratios = [np.nan if check.ratio is None else check.ratio for check in self.checks]
        return not any(remark.governs for remark in self.unchecked) and bool(reduce(np.maximum, ratios, 0.0) <= LIMIT)

    def rows(self, one: Pass) -> Rows:
        """The verdicts of the rows that a finished pass holds for."""
        ratios: list[Array] = [one.column(np.nan if check.ratio is None else check.ratio) for check in self.checks]
        is_open = any(remark.governs for remark in self.unchecked)
        return Rows.of_ratios([one.column(0), *ratios], np.full(len(one.done), is_open))
