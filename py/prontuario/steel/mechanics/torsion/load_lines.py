"""Where a vertical load crosses a section that is not symmetrical about it, and what warping asks of that section."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from prontuario.geometry.plates import warping
from prontuario.steel.mechanics.section import Section

# A line nearer to the shear centre than this share of the width passes through it.
_THROUGH = 1e-3


@lru_cache(maxsize=512)
def eccentricities(s: Section) -> dict[str, float]:
    """From the shear centre to the `web`, and to the middle of the `flange`: those that miss it."""
    if s.single or s.shape not in ("channel", "angle", "plates"):
        return {}
    if s.shape == "plates":
        if not s.Iyz and s.torsion.y_C == s.y_G:
            return {}
        upright = max(s.plates, key=lambda plate: abs(plate.z2 - plate.z1) * plate.t)
        level = [plate for plate in s.plates if abs(plate.y2 - plate.y1) > abs(plate.z2 - plate.z1)] or s.plates
        top = max(plate.z1 + plate.z2 for plate in level)
        ys = [y for plate in level if plate.z1 + plate.z2 > top - 2 * plate.t for y in (plate.y1, plate.y2)]
        web, flange = (upright.y1 + upright.y2) / 2, (min(ys) + max(ys)) / 2
    else:
        web, flange = s.sizes["tw" if s.shape == "channel" else "t"] / 2, s.b / 2
    offsets = {"web": abs(web - s.torsion.y_C), "flange": abs(flange - s.torsion.y_C)}
    return {line: e for line, e in offsets.items() if e > _THROUGH * s.b}


class Warping(NamedTuple):
    """The largest sectorial coordinate, and the largest S_ω/t of a wall that carries the shear."""

    omega: float
    S_over_t: float


@lru_cache(maxsize=512)
def warping_of(s: Section) -> Warping:
    if s.shape == "channel":
        h, b, tw, tf = (s.sizes[key] for key in ("h", "b", "tw", "tf"))
        arm = (h - tf) / 2
        corner, tip = (tw / 2 - s.torsion.y_C) * arm, (b - tw + s.torsion.y_C) * arm
        at_corner = tf * (b - tw / 2) * (tip - corner) / 2
        return Warping(max(tip, corner), max(abs(at_corner), abs(at_corner - tw * arm * corner / 2)) / tw)
    omega = abs(warping(s.plates))
    areas = np.array([plate.length * plate.t for plate in s.plates])
    # ω sums to zero over the section, so no cut has more than half of ∫|ω|·dA beside it.
    return Warping(float(omega.max()), float(areas @ omega.mean(axis=1)) / 2 / min(plate.t for plate in s.plates))
