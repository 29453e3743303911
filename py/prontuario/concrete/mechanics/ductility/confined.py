"""Moment–curvature at constant N of a section whose core is confined and whose cover spalls."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from prontuario.concrete.mechanics.kernel import Model, Plane, Section
from prontuario.concrete.mechanics.laws import ENDLESS, Law, Strain, parabola
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.concrete.mechanics.roots import find_roots
from prontuario.concrete.mechanics.ultimate.failure import PRECISION, axial_limits
from prontuario.concrete.mechanics.ultimate.resistance import ultimate_model
from prontuario.geometry.bars import joined
from prontuario.geometry.hoops import Core
from prontuario.geometry.outline import Array

RESIDUAL = 0.85
"""The curve ends where the moment falls to this share of its peak."""

POINTS = 24
_REFINEMENTS = 2


class Confinement(NamedTuple):
    """The core's parabola–rectangle: `gain` times the plain strength, and its own strains."""

    gain: float
    eps_c2: float
    eps_cu: float


class Curve(NamedTuple):
    """From first yield to failure. M is positive when it compresses the side that θ points to."""

    theta: float
    chi: Array
    M: Array
    limit: str
    """What ends it: core, steel or drop."""

    @property
    def ductility(self) -> float:
        return float(self.chi[-1] / self.chi[0] * self.M[0] / self.M.max())


class Confined:
    """The whole section with a law that spalls, plus the core with what its own law adds to that."""

    def __init__(self, section: Section, concrete: Concrete, rebar: Rebar, core: Core, law: Confinement) -> None:
        self.section, self.law, self.eps_yd = section, law, rebar.eps_yd
        self.eps_c2, self.eps_cu = concrete.eps_c2, concrete.eps_cu2
        self.plain, plain = ultimate_model(section, concrete, rebar), parabola(concrete)
        stretch = self.eps_c2 / law.eps_c2

        def spalling(eps: Strain) -> Strain:
            return plain.stress(eps) * (eps <= self.eps_cu)

        def added(eps: Strain) -> Strain:
            return law.gain * plain.stress(eps * stretch) - spalling(eps)

        breaks = (0, *sorted({self.eps_c2, self.eps_cu, law.eps_c2}), ENDLESS)
        self._whole = replace(self.plain, concrete=Law(spalling, (0, self.eps_c2, self.eps_cu), plain.order))
        self._core = Model(Section(core.outline, joined([])), Law(added, breaks, plain.order), self.plain.steel)
        self._core_at = core.y - section.outline.y_G, core.z - section.outline.z_G
        N_min, N_max = axial_limits(self.plain)
        self.tolerance = 100 * PRECISION * (N_max - N_min)

    def core_level(self, theta: Array) -> Array:
        return np.asarray(self._core_at[0] * np.sin(theta) + self._core_at[1] * np.cos(theta))

    def core_edge(self, theta: Array) -> Array:
        return self.core_level(theta) + self._core.section.outline.extent(theta)[1]

    def axial(self, eps0: Array, chi: Array, theta: Array, core_level: Array) -> Array:
        whole = self._whole.forces(Plane(eps0, chi, theta))
        return whole.N + self._core.forces(Plane(eps0 + chi * core_level, chi, theta)).N

    def moment(self, eps0: Array, chi: Array, theta: Array, core_level: Array) -> Array:
        core = self._core.forces(Plane(eps0 + chi * core_level, chi, theta))
        return self._whole.forces(Plane(eps0, chi, theta)).along(theta) + core.along(theta) + core.N * core_level


class _Bent:
    """The section under N, in several directions at once: every array is directions × points."""

    def __init__(self, model: Confined, N: float, thetas: Sequence[float]) -> None:
        self.model, self.N, self.theta = model, N, np.array(thetas, dtype=float)[:, None]
        self.edge = model.section.outline.extent(self.theta)[1]
        self.bar = model.section.bar_levels(self.theta).min(axis=0)
        self.core_level, self.core_edge = model.core_level(self.theta), model.core_edge(self.theta)

    def excess(self, eps0: Array, chi: Array) -> Array:
        return self.model.axial(eps0, chi, self.theta, self.core_level) - self.N

    def kinks(self, eps_su: float) -> Array:
        """The curvatures of first yield, and at which the cover starts and ends spalling; NaN if there is none."""
        model = self.model
        level = np.concatenate([self.edge, self.edge, self.core_edge], axis=1)
        yielding = np.arange(3) == 0

        def plane(t: Array) -> tuple[Array, Array]:
            """First yield has the bar at εyd up to t = ½, and the edge at εc2 beyond."""
            span = model.eps_c2 + model.eps_yd
            top = np.where(yielding, model.eps_c2 - span * np.maximum(1 - 2 * t, 0), model.eps_cu)
            chi = np.where(yielding, span * (1 - abs(2 * t - 1)), (model.eps_cu + eps_su) * (1 - t) ** 2)
            chi = chi / (level - self.bar)
            return top - chi * level, chi

        t = find_roots(lambda t: self.excess(*plane(t)), np.zeros(level.shape), 1.0, model.tolerance, scan=13)
        return plane(t)[1]

    def points(self, chi: Array) -> Array:
        """χ, M and the stretched bar's elongation, of the least compressed plane that carries N with its core whole."""
        model, at_edge = self.model, chi * self.edge
        # Up to the first spalling N only grows with the strain, so a root there is the first.
        onset = model.eps_cu - at_edge
        whole = self.excess(onset, chi) >= -model.tolerance
        low = np.where(whole, (-model.eps_yd if self.N < 0 else 0) - at_edge, onset)
        high = np.where(whole, onset, model.law.eps_cu - chi * self.core_edge)
        eps0 = find_roots(lambda eps0: self.excess(eps0, chi), low, high, model.tolerance, scan=6)
        M = model.moment(eps0, chi, self.theta, self.core_level)
        return np.array([chi, np.where(np.isnan(eps0), np.nan, M), -eps0 - chi * self.bar])


def first_yield(model: Confined, N: float, theta: float) -> float | None:
    """The curvature at which a bar yields or the edge reaches εc2; None if N alone goes that far."""
    chi = float(_Bent(model, N, [theta]).kinks(model.eps_yd)[0, 0])
    return chi if chi > 0 else None


def curves(
    model: Confined, N: float, thetas: Sequence[float], eps_su: float, points: int = POINTS
) -> list[Curve | None]:
    """One for each direction; None if N alone passes first yield, or no positive moment comes with that yield."""
    keys = [_likeness(model, theta) for theta in thetas]
    distinct = {key: thetas[keys.index(key)] for key in keys}
    found = dict(zip(distinct, _solve(_Bent(model, N, list(distinct.values())), eps_su, points), strict=True))
    return [curve and curve._replace(theta=theta) for theta, curve in zip(thetas, map(found.get, keys), strict=True)]


def lead_in(model: Confined, N: float, curve: Curve) -> tuple[Array, Array]:
    """χ and M before first yield, which only a chart needs."""
    chi, M, _ = _Bent(model, N, [curve.theta]).points(curve.chi[0] * np.arange(12)[None] / 12)
    return chi[0], M[0]


def _likeness(model: Confined, theta: float) -> tuple[float, ...]:
    """Equal for directions in which a rectangle, a T or a circle bends alike."""
    section, at = model.section, np.array(theta)
    bars = sorted(zip(section.bar_levels(theta).round(6).tolist(), section.bars.area.tolist(), strict=True))
    sizes = (*section.outline.extent(theta), model.core_level(at), model.core_edge(at))
    return *(round(float(size), 6) for size in sizes), *(x for bar in bars for x in bar)


def _ended(found: Array, eps_su: float) -> Array:
    _, M, elongation = found
    ended = ~(RESIDUAL * np.fmax.accumulate(M, axis=1) < M) | (elongation > eps_su)
    ended[:, 0], ended[:, -1] = False, True
    return np.asarray(ended)


def _solve(bent: _Bent, eps_su: float, points: int) -> list[Curve | None]:
    kinks = bent.kinks(eps_su)
    exists = kinks[:, 0] > 0
    if not exists.any():
        return [None] * len(exists)
    last = 1.001 * (bent.model.law.eps_cu + eps_su) / (bent.core_edge - bent.bar)
    first = np.where(exists[:, None], kinks[:, :1], last / 2)
    spalling = np.fmax(kinks[:, 1:], first)
    # Just past the onset a flange may go all at once.
    grid = [first * (last / first) ** (np.arange(points) / (points - 1)), spalling, spalling[:, :1] * 1.0001]
    found = bent.points(np.sort(np.concatenate(grid, axis=1), axis=1))
    rows, inner = np.arange(len(exists))[:, None], np.arange(1, points // 2) / (points // 2)
    for _ in range(_REFINEMENTS):
        chi, end = found[0], _ended(found, eps_su).argmax(axis=1)[:, None]
        peak = np.where(np.arange(chi.shape[1]) < end, np.nan_to_num(found[1]), -math.inf).argmax(axis=1)[:, None]
        spans = ((end - 1, end, inner), (np.maximum(peak - 1, 0), peak + 1, inner[1::2]))
        more = [chi[rows, a] + (chi[rows, b] - chi[rows, a]) * share for a, b, share in spans]
        found = np.concatenate([found, bent.points(np.concatenate(more, axis=1))], axis=2)
        found = found[:, rows, found[0].argsort(axis=1, kind="stable")]
    ends = _ended(found, eps_su).argmax(axis=1).tolist()
    return [
        Curve(float(bent.theta[i, 0]), found[0, i, :end], found[1, i, :end], _limit(found[2, i, end], eps_su))
        if exists[i] and found[1, i, 0] > 0
        else None
        for i, end in enumerate(ends)
    ]


def _limit(elongation: float, eps_su: float) -> str:
    return "core" if math.isnan(elongation) else "steel" if elongation > eps_su else "drop"
