"""The demand and the resistance of a check, read from the expression of its ratio."""

from typing import NamedTuple

from prontuario.working.quantity import Q
from prontuario.working.units import ONE, Unit

_KEEP_UNIT = ("abs", "neg", "min", "max", "+", "-")


class Pair(NamedTuple):
    """Both are in one unit. An interaction has its sum and 1."""

    demand: Q
    resistance: Q


def pair_of(ratio: Q) -> Pair:
    if ratio.op != "/":
        return Pair(Q(ratio.value), Q(1))
    unit = next(filter(None, map(_unit_of, ratio.args)), ONE)
    return Pair(*(Q(side.value, _named(side).symbol, unit, _named(side).about) for side in ratio.args))


def _unit_of(q: Q) -> Unit | None:
    if not q.op:
        return None if q.unit is ONE else q.unit
    return next(filter(None, map(_unit_of, q.args)), None) if q.op in _KEEP_UNIT else None


def _named(q: Q) -> Q:
    return _named(q.args[0]) if q.op in ("abs", "neg") else q
