"""Effective widths (EN 1993-1-5 §4.4): one routine over the flat parts of any section, for many cases at once."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.geometry.plastic import Index
from prontuario.steel.mechanics.local_buckling.classes import epsilon
from prontuario.steel.mechanics.local_buckling.flats import Edges, Flats, Mask
from prontuario.steel.mechanics.section import Axis, Section
from prontuario.steel.mechanics.stress.normal import Actions, Inertia, Stress

_MOST_PASSES = 300
_SETTLED = 1e-8
_PLAIN_PASSES = 6
_LEAP_EVERY = 3


class Widths(NamedTuple):
    """Shaped cases × parts. The lost strip runs from `start` to `end`, as fractions of c from the first end."""

    compressed: Mask
    psi: Array
    k_sigma: Array
    lambda_p: Array
    rho: Array
    start: Array
    end: Array


class Effective(NamedTuple):
    """What remains. `y` and `z` are the outermost fibres, cases × points, from the gross centroid."""

    inertia: Inertia
    start: Array
    end: Array
    y: Array
    z: Array

    def stresses(self, actions: Actions) -> Array:
        return self.inertia.stress(actions).at(self.y, self.z)


class Reduced(NamedTuple):
    """One effective section with the widths that it was cut by."""

    section: Effective
    widths: Widths


class Iterated(NamedTuple):
    """`passes` holds the strips that each pass starts from, and `widths` the last ones, for a single case only."""

    section: Effective
    settled: Mask
    passes: list[Array]
    widths: Widths


class Plating:
    """The effective sections of one section in one steel."""

    def __init__(self, section: Section, fy: float) -> None:
        self.section, self.flats = section, Flats(section, section.whole_parts)
        f = self.flats
        self._slenderness = f.slenderness / (28.4 * epsilon(fy))
        self._gross = np.array([section.A, 0, 0, section.Iy, section.Iz, section.Iyz])
        # ∫(1, y, z, z², y², yz)·dA over a strip is linear in its ∫ds, ∫s·ds and ∫s²·ds.
        thin, none = (f.t / f.c) ** 2 / 12, np.zeros(len(f.c))
        by_power = [
            [none + 1, f.y, f.z, f.z**2 + thin * f.dy**2, f.y**2 + thin * f.dz**2, f.y * f.z - thin * f.dy * f.dz],
            [none, f.dy / 2, f.dz / 2, f.z * f.dz, f.y * f.dy, (f.y * f.dz + f.z * f.dy) / 2],
            [none, none, none, f.dz**2 / 3, f.dy**2 / 3, f.dy * f.dz / 3],
        ]
        self._strips = (np.array(by_power) * (f.c * f.t)).transpose(0, 2, 1).reshape(-1, 6)
        self._bending: dict[tuple[Axis, bool], Reduced] = {}

    def widths(self, edges: Edges, relief: Array | float = 1.0) -> Widths:
        """`relief` multiplies λp."""
        outstand, psi = self.flats.outstand, edges.psi
        k_sigma = self.flats.k_sigma(edges)
        lambda_p = self._slenderness / np.sqrt(k_sigma) * relief
        bounded = np.maximum(psi, -3)
        onset = np.where(outstand, 0.748, 0.5 + np.sqrt(0.085 - 0.055 * bounded))
        slender = np.maximum(lambda_p, onset)
        rho = np.minimum((slender - np.where(outstand, 0.188, 0.055 * (3 + bounded))) / (slender * slender), 1)
        rho = np.where(edges.compressed & (lambda_p > onset), rho, 1)
        b_c = 1 / (1 - np.minimum(psi, 0))
        # The share of b_eff that stays at the more compressed edge.
        near = np.where(outstand, ~edges.second_leads, np.where(psi >= 0, 2 / (5 - psi), 0.4))
        kept, lost = near * rho * b_c, (1 - rho) * b_c
        start = np.where(edges.second_leads, 1 - kept - lost, kept)
        return Widths(edges.compressed, psi, k_sigma, lambda_p, rho, start, start + lost)

    def inertia(self, start: Array, end: Array) -> Inertia:
        a2, b2 = start * start, end * end
        powers = np.concatenate([end - start, b2 - a2, b2 * end - a2 * start], axis=1)
        A, Sy, Sz, Iy, Iz, Iyz = (self._gross - powers @ self._strips).T
        y, z = Sy / A, Sz / A
        return Inertia(A, y, z, Iy - Sz * z, Iz - Sy * y, Iyz - Sy * z)

    def without(self, start: Array, end: Array) -> Effective:
        """The section less these strips. A fibre on a lost tip moves back to the cut."""
        y, z = self.section.fibres[:, None]
        if self.flats.outstand.any():
            owner, along = self._owners
            cut = np.where(end > 1 - 1e-9, start, 1)
            back = np.maximum(along - cut[:, owner], 0)
            y, z = y - back * self.flats.dy[owner], z - back * self.flats.dz[owner]
        return Effective(self.inertia(start, end), start, end, y, z)

    @cached_property
    def _owners(self) -> tuple[Index, Array]:
        """The outstand that each fibre lies on and how far along it; 0 for a fibre on none."""
        f, (y, z) = self.flats, self.section.fibres[:, :, None]
        along = ((y - f.y) * f.dy + (z - f.z) * f.dz) / (f.c * f.c)
        off = abs((y - f.y) * f.dz - (z - f.z) * f.dy) / f.c
        along = np.where(f.outstand & (off <= 0.501 * f.t) & (along <= 1 + 1e-9), np.minimum(along, 1), 0)
        return along.argmax(axis=1), along.max(axis=1)

    @cached_property
    def gross(self) -> Effective:
        none = np.zeros((1, len(self.flats.c)))
        y, z = self.section.fibres[:, None]
        return Effective(Inertia.gross(self.section), none, none, y, z)

    @cached_property
    def compression(self) -> Reduced:
        widths = self.widths(self.flats.edges(Stress(*np.array([[1.0], [0], [0]]))))
        return Reduced(self.without(widths.start, widths.end), widths)

    @cached_property
    def A_eff(self) -> float:
        return float(self.compression.section.inertia.A[0])

    @cached_property
    def shift(self) -> tuple[float, float]:
        """e_Ny and e_Nz: from the effective centroid in compression to the gross one."""
        inertia, noise = self.compression.section.inertia, 1e-9 * (self.section.h + self.section.b)
        e_Ny, e_Nz = (-float(e[0]) if abs(e[0]) > noise else 0.0 for e in (inertia.y, inertia.z))
        return e_Ny, e_Nz

    def bending(self, axis: Axis, positive: bool) -> Reduced:
        """The two steps of 4.4(3): the uniformly compressed parts, then the others under the stress that follows."""
        if (axis, positive) not in self._bending:
            moment = unit_moment(axis, positive)
            flanges = self.widths(self.flats.edges(self.gross.inertia.stress(moment)))
            uniform = flanges.compressed & (flanges.psi == 1)
            first = self._held(self.inertia(flanges.start * uniform, flanges.end * uniform))
            webs = self.widths(self.flats.edges(first.stress(moment)))
            widths = Widths._make(np.where(uniform, a, b) for a, b in zip(flanges, webs, strict=True))
            section = self.without(widths.start, widths.end)
            self._bending[axis, positive] = Reduced(section._replace(inertia=self._held(section.inertia)), widths)
        return self._bending[axis, positive]

    def _held(self, inertia: Inertia) -> Inertia:
        """A modulus is about the gross section's principal axes, which lost strips do not turn."""
        return inertia if self.section.Iyz else inertia._replace(Iyz=0 * inertia.Iyz)

    def W_eff(self, axis: Axis, positive: bool) -> float:
        return 1 / float(abs(self.bending(axis, positive).section.stresses(unit_moment(axis, positive))).max())

    def iterated(self, actions: Actions, fyd: float | None = None) -> Iterated:
        """The section that is congruent with its own stresses. Giving `fyd` reduces the slenderness, 4.4(4)."""
        count = len(actions.N)
        found, going = np.zeros((2, count, len(self.flats.c))), np.arange(count)
        strips, move, inertia = found.copy(), found.copy(), self.gross.inertia
        passes = []
        for number in range(1, _MOST_PASSES + 1):
            stress = inertia.stress(actions)
            if count == 1:
                passes.append(strips)
            edges = self.flats.edges(stress)
            widths = self.widths(edges, _relief(edges, strips, fyd) if fyd else 1.0)
            cut = np.array([widths.start, widths.end])
            found[:, going] = cut
            before, inertia = inertia, self.inertia(cut[0], cut[1])
            change = abs(inertia.A / before.A - 1) + abs(inertia.Iy / before.Iy - 1) + abs(inertia.Iz / before.Iz - 1)
            strips, move, last_move = cut, cut - strips, move
            if number >= _PLAIN_PASSES and number % _LEAP_EVERY == 0:
                strips = _leap(strips, move, last_move)
                inertia = self.inertia(strips[0], strips[1])
            moving = change > _SETTLED
            if not moving.all():
                going = going[moving]
                if not len(going):
                    break
                strips, move, actions = strips[:, moving], move[:, moving], actions.only(moving)
                inertia = Inertia._make(a[moving] for a in inertia)
        settled = np.ones(count, dtype=bool)
        settled[going] = False
        return Iterated(self.without(found[0], found[1]), settled, passes, widths)


def unit_moment(axis: Axis, positive: bool) -> Actions:
    moment = np.zeros((3, 1))
    moment[1 if axis == "y" else 2] = 1 if positive else -1
    return Actions(*moment)


def _relief(edges: Edges, strips: Array, fyd: float) -> Array:
    """√(σ_com/fyd), from the largest compression on what remains of each part."""
    start, end = strips
    tip = edges.first + (edges.second - edges.first) * np.where(end > 1 - 1e-9, start, 1)
    return np.sqrt(np.minimum(np.maximum(np.maximum(edges.first, tip) / fyd, 0), 1))


def _leap(strips: Array, move: Array, last_move: Array) -> Array:
    """Aitken's extrapolation: where the passes shrink by a steady ratio, go on to the sum of their series."""
    lost = strips[1] > strips[0]
    move, last_move = move * lost, last_move * lost
    size, last_size, overlap = ((a * b).sum(axis=(0, 2)) for a, b in ((move,) * 2, (last_move,) * 2, (move, last_move)))
    ratio = overlap / np.maximum(last_size, 1e-300)
    ratio = np.where((overlap * overlap > 0.98 * size * last_size) & (ratio < 1), np.minimum(ratio, 0.95), 0)
    start, end = np.minimum(np.maximum(strips + move * (ratio / (1 - ratio))[:, None], 0), 1)
    return np.array([np.minimum(start, end), end])
