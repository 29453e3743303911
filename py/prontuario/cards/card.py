"""A card: a name, a drawing and figures."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.text import Lang, Text
from prontuario.working import Q
from prontuario.working.units import Unit, mm2, mm2_per_m, mm3, mm4, mm6

# By the heading of their column. NTC 2008 gives the same figures as NTC 2018.
CODES_SHOWN = {"NTC": "NTC2018", "EN": "EN", "EN-IT": "EN-IT"}

_HANDBOOK_UNITS = {
    mm2: Unit("cm²", 1e2, "area"),
    mm2_per_m: Unit("cm²/m", 0.1, "area per length"),
    mm3: Unit("cm³", 1e3, "modulus"),
    mm4: Unit("cm⁴", 1e4, "inertia"),
    mm6: Unit("10³ cm⁶", 1e9, "warping"),
}


class ByCode(NamedTuple):
    """The same figures under each code."""

    title: Text
    columns: Mapping[str, Sequence[Q]]


class Card(NamedTuple):
    """`name` is as a job writes it. `fits` is a sample name: this card goes in the fields that take that one."""

    name: str
    about: Text
    fits: str
    draw: Callable[[Lang], str]
    figures: Sequence[Q]
    by_code: Sequence[ByCode] = ()
    note: Text | None = None


def under_each_code(title: Text, figures: Callable[[Code], Sequence[Q]]) -> ByCode:
    return ByCode(title, {heading: figures(Code(name)) for heading, name in CODES_SHOWN.items()})


def as_in_handbooks(q: Q, symbol: str = "") -> Q:
    return Q(q.value, symbol or q.symbol, _HANDBOOK_UNITS.get(q.unit, q.unit), q.about)
