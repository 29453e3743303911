"""NTC 2018's clauses and limits for the critical regions of concrete beams and columns."""

from collections.abc import Mapping
from typing import NamedTuple


def cite(place: str) -> str:
    """Only NTC 2018 is implemented, so a clause or a formula has one number."""
    return f"NTC 2018 {place}"


CONFINED_LAW = cite("§4.1.2.1.2.1")
CURVATURE = cite("§4.1.2.3.4.2")
SPALLING = cite("§7.4.1")
MATERIALS = cite("§7.4.2")
DEEMED_DUCTILE = cite("§7.3.6.1")
BEAM_SHEAR = cite("§7.4.4.1.1")
COLUMN_STRENGTH = cite("§7.4.4.2.1")
WALLS = cite("§7.4.4.5")
BEAM_SIZES = cite("§7.4.6.1.1")
COLUMN_SIZES = cite("§7.4.6.1.2")
BEAM_BARS = cite("§7.4.6.2.1")
COLUMN_BARS = cite("§7.4.6.2.2")
OVERSTRENGTH = cite("Tab. 7.2.I")

STEEL_LIMIT = 0.9 * 0.075
"""The design elongation of B450C at failure."""

WALL_RATIO = 4
LEAST_COLUMN_SIDE = 250

MOST_JOINT = 0.77
"""ΣM_b,Rd/ΣM_c,Rd by [7.4.4]: 1/γRd, with γRd = 1.3 in both classes, to the two figures that people type."""

NEARLY_ELASTIC = 1.5
"""Up to this behaviour factor no check of ductility is due."""


class DuctilityClass(NamedTuple):
    """Lengths are in mm. `hoop_pitch` and `bars_per_pitch` bound the hoops' spacing, the latter in bar diameters."""

    name: str
    gamma_beam: float
    gamma_column: float
    gamma_bond: float
    k_D: float
    most_nu: float
    beam_hoop_pitch: float
    column_hoop_pitch: float
    sides_per_pitch: int
    bars_per_pitch: int
    held_pitch: float
    critical_depths: float


CLASSES: Mapping[str, DuctilityClass] = {
    "A": DuctilityClass("A", 1.2, 1.3, 1.2, 1, 0.55, 175, 125, 3, 6, 150, 1.5),
    "B": DuctilityClass("B", 1.1, 1.1, 1.0, 2 / 3, 0.65, 225, 175, 2, 8, 200, 1),
}
