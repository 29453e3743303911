"""Elasto-plastic bending of the real outline: plane strains, and the stress capped at yield."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from prontuario.geometry.outline import Array, Outline
from prontuario.geometry.plastic import Index, newton
from prontuario.steel.mechanics.section import Section
from prontuario.steel.mechanics.stress.normal import Actions, Inertia

_TOLERANCE = 1e-7
_NUDGE = 1e-6


class Spread(NamedTuple):
    """The neutral axis is y·sin θ + z·cos θ = u, and the steel is elastic within `core` of it.

    W is the moment of a unit yield stress, and the curvature is the yield strain over `core`.
    """

    theta: Array
    u: Array
    core: Array
    W: Array


def _forces(outline: Outline, theta: Array, u: Array, ductility: Array) -> tuple[Array, Array, Array, Array]:
    """N, the moments along and across θ, and the core, for a unit yield stress."""
    bottom, top = outline.extent(theta)
    core = np.maximum(top - u, u - bottom) / ductility
    levels = np.minimum(np.maximum(np.array([bottom, u - core, u + core, top]), bottom), top)
    points = outline.samples(np.sin(theta), np.cos(theta), levels[:-1], levels[1:], 2)
    stress = np.minimum(np.maximum((points.u - u) / core, -1), 1)
    force = stress * points.dA
    return force.sum(axis=0), (force * points.u).sum(axis=0), (stress * points.v_dA).sum(axis=0), core


def _with_slope(f: Callable[[Array, Index], Array], step: float) -> Callable[[Array, Index], tuple[Array, Array]]:
    def both(x: Array, which: Index) -> tuple[Array, Array]:
        value, nudged = f(np.concatenate([x, x + step]), np.concatenate([which, which])).reshape(2, -1)
        return value, (nudged - value) / step

    return both


def _neutral_axis(outline: Outline, theta: Array, ductility: Array, start: Array) -> Array:
    def tension(u: Array, which: Index) -> Array:
        return -_forces(outline, theta[which], u, ductility[which])[0] / outline.area

    step = _NUDGE * (outline.z_max - outline.z_min)
    bottom, top = outline.extent(theta)
    return newton(_with_slope(tension, step), np.minimum(np.maximum(start, bottom), top), bottom, top, _TOLERANCE)


def spread(section: Section, direction: ArrayLike, ductility: ArrayLike) -> Spread:
    """With no axial force, the moment along `direction` (0 is +My) and the farthest fibre at `ductility` yields."""
    along, mu = np.array(np.broadcast_arrays(direction, ductility), dtype=float).reshape(2, -1)
    outline, theta, u = section.outline, along, np.zeros(len(mu))

    def skew(theta: Array, which: Index) -> Array:
        u[which] = level = _neutral_axis(outline, theta, mu[which], u[which])
        _, M, across, _ = _forces(outline, theta, level, mu[which])
        return np.asarray(theta + np.arctan2(across, M) - along[which])

    if section.Iyz or section.shape == "plates":
        elastic = Inertia.gross(section).stress(Actions(u, np.cos(along), np.sin(along)))
        start = along + (np.arctan2(elastic.per_y, elastic.per_z) - along + np.pi) % (2 * np.pi) - np.pi
        theta = newton(_with_slope(skew, 1e-3), start, along - np.pi / 2, along + np.pi / 2, 1e-5)
    u = _neutral_axis(outline, theta, mu, u)
    _, M, across, core = _forces(outline, theta, u, mu)
    return Spread(theta, u, core, np.hypot(M, across))
