"""Ordinary sizes for a column's axial force and a beam's gravity shear, where an earthquake's job gives none.

Only the user knows the true figure. So each answer says what it stands for, and puts a number in sight to correct.
"""

import math

from prontuario.jobs import Other
from prontuario.text import T, same

NONE = Other(T("There is none", "È nullo"), 0)
NO_AXIAL_FORCE = same("$N$ = 0")
NO_GRAVITY = T("no gravity shear", "taglio gravitazionale nullo")

_FLOOR, _LEAST_LINE_LOAD = 7e-3, 30.0
"""In the seismic combination: N/mm² on a square bay, and N/mm."""


def axial_force(squash: float, nu: float, *, worse: bool = True) -> Other:
    """The share `nu` of what the concrete alone carries, in whole kN."""
    N = math.floor(nu * squash / 1e3)
    N -= N % 10 * (N > 100)
    supposing = T("it is {N} kN, or $ν$ = {nu}", "vale {N} kN, cioè $ν$ = {nu}").fill(N=N, nu=nu)
    return Other(same("{N} kN (ν = {nu})").fill(N=N, nu=nu), N, supposing if worse else None)


def floor_load(span: float) -> float:
    """On a beam that carries a floor, in N/mm."""
    return max(_LEAST_LINE_LOAD, _FLOOR * span)


def gravity_shear(q: float, span: float, *, worse: bool = True) -> Other:
    load, V = round(q), round(q * span / 2e3)
    supposing = T("it is {V} kN, from {q} kN/m", "vale {V} kN, per {q} kN/m").fill(V=V, q=load)
    return Other(same("{V} kN ({q} kN/m)").fill(V=V, q=load), V, supposing if worse else None)
