"""The failure planes of a section, by the direction θ of the strain gradient and one parameter t.

From t = 0 to 1 the most compressed fibre is at εcu and the neutral axis lies t·h below it. From 1 to 2 the
whole section is compressed and the plane turns about the pivot, to a uniform strain at t = 2.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from prontuario.concrete.mechanics.kernel import Forces, Model, Plane
from prontuario.concrete.mechanics.laws import NARROWING
from prontuario.concrete.mechanics.roots import find_roots
from prontuario.geometry.outline import Array

T_MIN, T_MAX = 1e-12, 2.0

PRECISION = 1e-9
"""Equilibrium is met to this share of the section's range of N."""

_WIDTHS_COMPARED = 16


def failure_plane(model: Model, theta: ArrayLike, t: ArrayLike) -> Plane:
    eps_cu, eps_pivot = model.concrete.eps_cu, model.concrete.eps_pivot
    bottom, top = model.section.outline.extent(theta)
    depth = np.minimum(t, 1.0)
    turned = np.subtract(t, depth)
    chi = eps_cu * (1.0 - turned) / (depth * (top - bottom))
    return Plane(eps_cu - (eps_cu - eps_pivot) * turned - chi * top, chi, theta)


def failure_forces(model: Model, theta: ArrayLike, t: ArrayLike) -> Forces:
    return model.forces(failure_plane(model, theta, t))


def axial_limits(model: Model) -> tuple[float, float]:
    """N_Rd,min with every bar yielding in tension, and N_Rd,max at the pivot's uniform strain."""
    section, eps = model.section, model.concrete.eps_pivot
    As = section.bars.total_area
    Ac = section.outline.area - (As if section.net_concrete else 0)
    return -As * model.steel.fyd, float(Ac * model.concrete.stress(eps) + As * model.steel.stress(eps))


class Limits(NamedTuple):
    """The axial limits, and how closely a plane must balance N and keep its moment on a line."""

    N_min: float
    N_max: float
    hair: float
    """At the limits themselves the contour is a point, which no line can be said to cut: loads stay this far in."""
    tolerance_N: float
    tolerance_M: float


def limits_of(model: Model) -> Limits:
    N_min, N_max = axial_limits(model)
    tolerance = PRECISION * (N_max - N_min)
    return Limits(N_min, N_max, 100 * tolerance, tolerance, tolerance * model.section.outline.area**0.5 / 10)


def balance(model: Model, N: ArrayLike, theta: ArrayLike, likely: tuple[Array, Array] | None = None) -> Array:
    """The t of the failure plane that carries N with its axis square to θ; NaN beyond the axial limits.

    `likely` is a range of t to try first.
    """
    N_min, N_max = axial_limits(model)
    load = np.asarray(N, dtype=float)
    low, tolerance = np.full(np.broadcast(N, theta).shape, T_MIN), PRECISION * (N_max - N_min)

    def excess(t: Array) -> Array:
        return np.asarray(failure_forces(model, theta, t).N - load)

    if likely is None:
        # On few planes a call costs more than its elements, so a fine first look saves time.
        t = find_roots(excess, low, T_MAX, tolerance, 33 if low.size <= 8 else 9)
    else:
        t = find_roots(excess, np.maximum(low, likely[0]), np.minimum(likely[1], T_MAX), tolerance)
        if (lost := np.isnan(t)).any():
            t[lost] = balance(model, (load + 0 * low)[lost], (theta + 0 * low)[lost])
    return np.where(load <= N_max + tolerance, t, np.nan)


def narrows(model: Model, theta: Array, t: Array) -> NDArray[np.bool_]:
    """Where a stress block's zone gets narrower towards the compressed edge. Never for another law."""
    law, outline = model.concrete, model.section.outline
    found = np.zeros(len(t), dtype=bool)
    if not law.is_block:
        return found
    bottom, top = outline.extent(theta)
    eps0, chi, _ = map(np.asarray, failure_plane(model, theta, t))
    x = (eps0 + chi * top) / np.maximum(chi, 1e-30)
    depth = np.minimum((1 - law.breaks[0] / law.eps_cu) * x, top - bottom)
    skin = 1e-5 * (top - bottom)
    at_edge = outline.width(theta, top - skin)
    for share in np.arange(1, _WIDTHS_COMPARED + 1) / _WIDTHS_COMPARED:
        found |= outline.width(theta, top - np.maximum(share * depth - skin, 2 * skin)) > 1.001 * at_edge
    return found


def narrowed(model: Model) -> Model:
    """The model with its stress block reduced for a narrowing zone."""
    law = model.concrete
    return replace(model, concrete=replace(law, stress=lambda eps: NARROWING * law.stress(eps)))
