"""Fully plastic states of a polygon: a line that leaves a given area beyond it, for many cases at once."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from prontuario.geometry.outline import Array, Polygon

Index: TypeAlias = NDArray[np.intp]

_MOST_STEPS = 50


class Split(NamedTuple):
    """Compression lies where y·sin θ + z·cos θ > u, about the centroid. W is the moment of a unit stress."""

    theta: Array
    u: Array
    W: Array


def newton(f: Callable[[Array, Index], tuple[Array, Array]], x: Array, low: Array, high: Array, tol: float) -> Array:
    """Roots of rising functions. `f(x, which)` gives values and slopes for the cases not yet settled.

    A step that leaves the bracket, or fails to shrink, gives way to bisection.
    """
    found, which, last = x.astype(float), np.arange(len(x)), high - low
    for _ in range(_MOST_STEPS):
        value, slope = f(x, which)
        found[which] = x
        going = abs(value) > tol
        if not going.all():
            if not going.any():
                break
            which = which[going]
            x, low, high, last, value, slope = (a[going] for a in (x, low, high, last, value, slope))
        low, high = np.where(value < 0, x, low), np.where(value < 0, high, x)
        step = value / np.maximum(slope, 1e-30)
        sound = (x - step > low) & (x - step < high) & (abs(step) < 0.7 * last)
        step = np.where(sound, step, x - (low + high) / 2)
        x, last = x - step, abs(step)
    return found


class _Slices:
    """The polygon seen along each direction θ, with u along it and v across; arrays are cases × edges."""

    def __init__(self, polygon: Polygon, theta: Array) -> None:
        points = np.concatenate([polygon.starts, polygon.ends[-1:]]) - (polygon.y_G, polygon.z_G)
        sin, cos = np.sin(theta), np.cos(theta)
        self.area = polygon.area
        self.u, v = np.array([sin, cos]).T @ points.T, np.array([cos, -sin]).T @ points.T
        rise = self.u[:, 1:] - self.u[:, :-1]
        self.slope = (v[:, 1:] - v[:, :-1]) / np.where(abs(rise) < 1e-9, np.inf, rise)
        self.v0 = v[:, :-1] - self.slope * self.u[:, :-1]

    def level(self, share: Array, start: Array, tol: float) -> Array:
        """The u that leaves `share` of the area beyond it."""

        def shortfall(level: Array, which: Index) -> tuple[Array, Array]:
            rows = which if len(which) < len(share) else slice(None)
            u, slope, v0, at = self.u[rows], self.slope[rows], self.v0[rows], level[:, None]
            cut, beyond = np.maximum(u, at), (u > at).astype(float)
            area = _dot(cut[:, 1:] - cut[:, :-1], v0 + slope * (0.5 * (cut[:, 1:] + cut[:, :-1])))
            width = _dot(beyond[:, 1:] - beyond[:, :-1], v0 + slope * at)
            return share[rows] - area / self.area, width / self.area

        low, high = self.u.min(axis=1), self.u.max(axis=1)
        return newton(shortfall, np.minimum(np.maximum(start, low), high), low, high, tol)

    def moments(self, level: Array) -> tuple[Array, Array]:
        """∫u·dA and ∫v·dA beyond the level."""
        cut = np.maximum(self.u, level[:, None])
        du, u = cut[:, 1:] - cut[:, :-1], 0.5 * (cut[:, 1:] + cut[:, :-1])
        v, spread = self.v0 + self.slope * u, self.slope * du * du * du / 12
        strip = du * v
        return _dot(strip, u) + spread.sum(axis=1), (_dot(strip, v) + _dot(spread, self.slope)) / 2

    def chord(self, level: Array) -> tuple[Array, Array]:
        """The v of the cut's centre, and its second moment about that centre."""
        beyond = (self.u > level[:, None]).astype(float)
        v = self.v0 + self.slope * level[:, None]
        width = (beyond[:, 1:] - beyond[:, :-1]) * v
        first = _dot(width, v) / 2
        centre = first / np.maximum(width.sum(axis=1), 1e-9)
        return centre, _dot(width, v * v) / 3 - first * centre


def _dot(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("ij,ij->i", a, b))


def halve(polygon: Polygon) -> Split:
    """The lines parallel to y and to z that halve the area, and the plastic moduli about them."""
    theta = np.array([0, np.pi / 2])
    slices = _Slices(polygon, theta)
    u = slices.level(np.full(2, 0.5), np.zeros(2), 1e-10)
    return Split(theta, u, 2 * slices.moments(u)[0])


def split(polygon: Polygon, share: Array, direction: Array, tol: float = 1e-4) -> Split:
    """The state with `share` of the area compressed whose moment points along `direction` (0 is +My)."""
    last, u, pivot, W = direction.astype(float), np.zeros(len(share)), np.zeros(len(share)), np.zeros(len(share))

    def skew(theta: Array, which: Index) -> tuple[Array, Array]:
        # A line that turns about the centre of its cut keeps the areas, to first order.
        turn = theta - last[which]
        slices = _Slices(polygon, theta)
        level = slices.level(share[which], u[which] * np.cos(turn) + pivot[which] * np.sin(turn), tol / 100)
        along, across = slices.moments(level)
        pivot[which], inertia = slices.chord(level)
        size = np.maximum(np.hypot(along, across), 1e-30)
        last[which], u[which], W[which] = theta, level, 2 * size
        return theta + np.arctan2(across, along) - direction[which], inertia * along / size**2

    theta = newton(skew, direction, direction - np.pi / 2, direction + np.pi / 2, tol)
    return Split(theta, u, W)
