"""The units of a table: those that a job may type, and the American ones that frame programs export."""

import re

from prontuario.jobs import numbers
from prontuario.working.units import Unit

_LBF = 4.4482216152605
_FORCES = dict.fromkeys(("kip", "kips", "klb", "klbf"), 1e3 * _LBF) | dict.fromkeys(("lb", "lbs", "lbf"), _LBF)
_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1e3, "in": 25.4, "inch": 25.4, "ft": 304.8, "feet": 304.8}
_SIZES = {
    "force": _FORCES,
    "moment": {name: a * b for f, a in _FORCES.items() for l, b in _LENGTHS.items() for name in (f + l, l + f)},
}
_JOINTS = re.compile(r"[\s·⋅•*×._–-]")

OFFERED = {
    "force": ("kN", "daN", "N", "MN", "kgf", "tf", "kip", "lbf"),
    "moment": (
        "kNm", "kNcm", "kNmm", "daNm", "daNcm", "Nm", "Nmm", "MNm", "kgfm", "kgfcm", "tfm",
        "kip-ft", "kip-in", "lbf-ft", "lbf-in",
    ),
}  # fmt: skip


def unit_size(spelt: str, unit: Unit) -> float | None:
    """The size in N and mm of a unit, if it measures the same thing as `unit`."""
    return numbers.unit_size(spelt, unit) or _SIZES.get(unit.measures, {}).get(_JOINTS.sub("", spelt).lower())


def length_size(spelt: str) -> float | None:
    return _LENGTHS.get(spelt.strip("() ").lower())
