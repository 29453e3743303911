"""Values that no verdict needs, and that are worked out only when someone reads them."""

from collections.abc import Callable
from math import isfinite

from prontuario.text import Text, literal
from prontuario.working.quantity import Q
from prontuario.working.result import Raw, Result, Value


class LateValue(Value):
    """`find` gives None for a quantity that does not exist."""

    find: Callable[[], Q | None]

    @property
    def raw(self) -> Raw:
        return None if (q := self.find()) is None or not isfinite(q.value) else q.value / q.unit.job_size

    @property
    def shown(self) -> Text:
        return literal("—" if (q := self.find()) is None or not isfinite(q.value) else q)


def late_value(r: Result, name: str, symbol: str, about: Text, find: Callable[[], Q | None]) -> None:
    r.values[name] = value = LateValue(None, symbol, about, literal(""), False)
    value.find = find
