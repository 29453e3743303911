"""The resistance domain, as curves and as a surface."""

import numpy as np
from numpy.typing import NDArray

from prontuario.concrete.mechanics.kernel import Forces, Model
from prontuario.concrete.mechanics.roots import find_roots
from prontuario.concrete.mechanics.ultimate.crossing import leaving_side, spread_angles
from prontuario.concrete.mechanics.ultimate.failure import (
    T_MAX,
    T_MIN,
    axial_limits,
    balance,
    failure_forces,
    narrowed,
    narrows,
)
from prontuario.geometry.outline import Array

_CUT_ANGLES = 16


def _meridian(points: int) -> Array:
    """Values of t, closer where the bars yield one after another, and with the corner at t = 1."""
    cracked = points * 5 // 6
    turning = np.arange(1, points - cracked + 1) / (points - cracked)
    return np.concatenate([T_MIN + (np.arange(cracked) / (cracked - 1)) ** 1.4, 1 + (T_MAX - 1) * turning])


def _on_surface(model: Model, theta: Array, t: Array) -> Forces:
    forces = failure_forces(model, theta, t)
    if not model.concrete.is_block:
        return forces
    theta, t = np.broadcast_arrays(theta, t)
    reduced = narrows(model, theta.ravel(), t.ravel()).reshape(t.shape)
    return Forces(*np.where(reduced, failure_forces(narrowed(model), theta, t), forces))


def n_m_domain(model: Model, direction: float = 0.0, points: int = 60) -> tuple[Array, Array]:
    """N and M round the domain's cut by the plane of a moment: a closed curve, about `points` to a side.

    M is positive in `direction`. The curve runs from tension to compression on that side, and back.
    """
    t = _meridian(points)
    forces = _on_surface(model, np.array([[direction], [direction + np.pi]]), t)
    if abs(forces.across(direction)).max() > 1e-7 * abs(forces.along(direction)).max():
        forces = _skew_cut(model, direction, t)
    N, M = np.minimum(forces.N, axial_limits(model)[1]), forces.along(direction)
    return np.concatenate([N[0], N[1, ::-1], N[0, :1]]), np.concatenate([M[0], M[1, ::-1], M[0, :1]])


def _skew_cut(model: Model, direction: float, t: Array) -> Forces:
    """Where the neutral axis is not square to the moment, each t needs its own θ on either side."""
    angles = spread_angles(model.section.outline, _CUT_ANGLES)

    def sides_cut(t: Array) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
        rings = failure_forces(model, angles[:, None], t)
        (ahead, share), (behind, _) = leaving_side(rings, direction), leaving_side(rings, direction + np.pi)
        return np.array([ahead, behind]), ~np.isnan(share)

    # With unequal bars the plane leaves the domain short of its tips: look closer there.
    side, hit = sides_cut(t)
    tips = [np.linspace(t[i], t[i + 1], 14)[1:-1] for i in np.flatnonzero(hit[1:] != hit[:-1])]
    if tips:
        more_side, more_hit = sides_cut(np.concatenate(tips))
        side, hit, t = np.hstack([side, more_side]), np.hstack([hit, more_hit]), np.hstack([t, *tips])
    kept = np.flatnonzero(hit)[np.argsort(t[hit])]
    side, t = side[:, kept], t[kept]
    N_min, N_max = axial_limits(model)
    tolerance = 1e-6 * (N_max - N_min) * model.section.outline.area**0.5
    theta = find_roots(
        lambda theta: failure_forces(model, theta, t).across(direction), angles[side], angles[side + 1], tolerance
    )
    return _on_surface(model, theta, t)


def contour(model: Model, N: float, directions: int = 72) -> Forces:
    """The closed My–Mz contour at N; NaN beyond the axial limits."""
    theta = spread_angles(model.section.outline, directions)
    t = balance(model, N, theta)
    forces = failure_forces(model, theta, t)
    reduced = narrows(model, theta, t)
    if not reduced.any():
        return forces
    weaker = narrowed(model)
    return Forces(*np.where(reduced, failure_forces(weaker, theta, balance(weaker, N, theta)), forces))


def surface(model: Model, directions: int = 36, points: int = 35) -> Forces:
    """The N–My–Mz surface, shaped (directions + 1) × points: the last meridian repeats the first."""
    return _on_surface(model, spread_angles(model.section.outline, directions)[:, None], _meridian(points))
