"""Moment–curvature at constant N, with the neutral axis held in one direction."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from prontuario.concrete.mechanics.kernel import Forces, Model, Plane
from prontuario.concrete.mechanics.roots import find_roots
from prontuario.concrete.mechanics.ultimate.failure import PRECISION, axial_limits, balance, failure_plane
from prontuario.geometry.outline import Array


class MomentCurvature(NamedTuple):
    """From no curvature to failure, which is the last point."""

    chi: Array
    forces: Forces
    first_yield: int | None
    """The point at which the most stretched bar yields, if it does."""


def _tolerance(model: Model) -> float:
    N_min, N_max = axial_limits(model)
    return PRECISION * (N_max - N_min)


def plane_at_curvature(model: Model, N: ArrayLike, chi: ArrayLike, theta: ArrayLike) -> Plane:
    """The least strained plane of curvature chi ≥ 0 that carries N; eps0 is NaN if none does within εcu."""
    eps_yd, load = model.steel.fyd / model.steel.Es, np.asarray(N, dtype=float)
    at_edge = np.multiply(chi, model.section.outline.extent(theta)[1]) + np.zeros(load.shape)
    eps0 = find_roots(
        lambda eps0: model.forces(Plane(eps0, chi, theta)).N - load,
        np.where(load < 0, -eps_yd, 0) - at_edge,
        model.concrete.eps_cu - at_edge,
        _tolerance(model),
        scan=17,
    )
    return Plane(eps0, chi, theta)


def yield_plane(model: Model, N: float, theta: float) -> Plane | None:
    """The plane that carries N with the most stretched bar at εyd; None if the concrete crushes first."""
    eps_yd = model.steel.fyd / model.steel.Es
    bar, top = model.section.bar_levels(theta).min(), model.section.outline.extent(theta)[1]

    def plane(chi: Array) -> Plane:
        return Plane(-eps_yd - chi * bar, chi, theta)

    crushing = (model.concrete.eps_cu + eps_yd) / (top - bar)
    chi = find_roots(lambda chi: model.forces(plane(chi)).N - N, 0.0, crushing, _tolerance(model), scan=65)
    return plane(chi) if chi > 0 else None


def moment_curvature(model: Model, N: float, theta: float = 0.0, points: int = 50) -> MomentCurvature:
    """N must lie within the axial limits, and the law must be a true one, not the stress block."""
    ultimate = failure_plane(model, theta, balance(model, N, theta))
    chi_u, yielding = float(np.asarray(ultimate.chi)), yield_plane(model, N, theta)
    if yielding is None:
        first_yield, chi = None, chi_u * np.arange(points) / (points - 1)
    else:
        first_yield, chi_y = points // 3, float(np.asarray(yielding.chi))
        plastic = (np.arange(points - first_yield) / (points - first_yield - 1)) ** 2
        chi = np.concatenate([chi_y * np.arange(first_yield) / first_yield, chi_y + (chi_u - chi_y) * plastic])
    eps0 = np.append(plane_at_curvature(model, N, chi[:-1], theta).eps0, ultimate.eps0)
    return MomentCurvature(chi, model.forces(Plane(eps0, chi, theta)), first_yield)
