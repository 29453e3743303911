"""Elastic shear stresses, τ = V·S/(I·t), at points along every wall of a section."""

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.geometry.plates import joints
from prontuario.steel.mechanics.local_buckling.flats import Flats
from prontuario.steel.mechanics.section import Section
from prontuario.steel.mechanics.stress.normal import Actions, Inertia, Stress

_MOST_STEPS, _FEWEST_STEPS, _STEPS_IN_ALL = 20, 4, 400
_ROUND_A_TUBE = 144
_ACROSS_A_BAR = 21


class ShearFlow:
    """One element a point: `y` and `z` from the centroid, the thickness `t`, and a wall's `part`.

    `S_y` = ∫z·dA and `S_z` = ∫y·dA are those of the steel on one side of the point. A solid bar has its two
    stresses across each other, and so a thickness for each.
    """

    def __init__(self, section: Section) -> None:
        self.section = section
        points = {"tube": _tube, "flat": _bar}.get(section.shape, _walls)(section)
        self.y, self.z, self.S_y, self.S_z, self.t, self.part, self._half_y, self._half_z = points

    def tau(self, Vy: Array, Vz: Array) -> Array:
        """Its size, shaped cases × points."""
        s = self.section
        if s.shape == "flat":
            return np.hypot(np.outer(Vz, self.S_y / (s.Iy * s.b)), np.outer(Vy, self.S_z / (s.Iz * s.h)))
        slope = Inertia.gross(s).stress(Actions(0 * Vz, Vz, Vy))
        return abs(slope.at(self.S_z / self.t, self.S_y / self.t))

    def twisted(self, torque: Array) -> Array:
        """The stress of a uniform torque. In an open section it goes with the thickness."""
        s = self.section
        share = np.ones(len(self.t)) if s.closed or s.shape == "flat" else self.t / s.thickest
        return np.outer(abs(torque) / s.torsion.Wt, share)

    def sigma(self, stress: Stress) -> Array:
        """The size of the normal stress on the worse face of the wall."""
        across = stress._replace(at_G=0 * stress.at_G).at(self._half_y, self._half_z)
        return abs(stress.at(self.y, self.z)) + abs(across)


def _tube(s: Section) -> Array:
    d, t, turn = s.sizes["d"], s.sizes["t"], np.arange(_ROUND_A_TUBE) * (2 * np.pi / _ROUND_A_TUBE)
    sin, cos, S = np.sin(turn), np.cos(turn), s.Wpl_y / 4
    return np.array(np.broadcast_arrays(d / 2 * sin, d / 2 * cos, S * sin, -S * cos, t, 0, 0, 0))


def _bar(s: Section) -> Array:
    y, z = np.mgrid[-0.5 : 0.5 : _ACROSS_A_BAR * 1j, -0.5 : 0.5 : _ACROSS_A_BAR * 1j].reshape(2, -1)
    S_y, S_z = s.A * s.h * (0.25 - z * z) / 2, s.A * s.b * (0.25 - y * y) / 2
    return np.array(np.broadcast_arrays(y * s.b, z * s.h, S_y, S_z, s.b, 0, 0, 0))


def _walls(s: Section) -> Array:
    f = Flats(s, s.parts)
    start, rise = np.array([f.z, f.y])[:, :, None], np.array([f.dz, f.dy])[:, :, None]
    area = (f.c * f.t)[:, None]

    def gathered(along: Array | float) -> Array:
        """(S_y, S_z) × parts × points, from each part's first end."""
        return np.asarray(area * along * (start + rise * along / 2))

    if s.shape == "plates":
        first = _balanced(s, f, gathered(1.0)[..., 0], (area * (start / 2 + rise / 6))[..., 0])
    elif s.shape == "box":
        first = -gathered(0.5)[..., 0] - np.array([s.Wpl_y * f.dz, s.Wpl_z * f.dy]) / (4 * f.c)
    else:
        first = -gathered(1.0)[..., 0]
        if not f.outstand.all():
            first[:, ~f.outstand] = _below(s, float(f.z[~f.outstand][0]))[:, None] / (~f.outstand).sum()

    steps = min(max(_STEPS_IN_ALL // len(f.c), _FEWEST_STEPS), _MOST_STEPS)
    # τ peaks where a wall crosses a centroidal axis.
    crossings = np.clip(-start / np.where(abs(rise) > 1e-9, rise, np.inf), 0, 1)[..., 0].T
    along = np.concatenate([np.zeros(area.shape) + np.linspace(0, 1, steps + 1), crossings], axis=1)
    z, y = start + rise * along
    S_y, S_z = first[..., None] + gathered(along)
    each = (a[:, None] for a in (f.t, np.arange(len(f.c)), f.dz * f.t / (2 * f.c), -f.dy * f.t / (2 * f.c)))
    return np.array(np.broadcast_arrays(y, z, S_y, S_z, *each)).reshape(8, -1)


def _below(s: Section, level: float) -> Array:
    """S_y and S_z of the true outline below a level."""
    u, dA, v_dA = s.outline.samples(np.zeros(1), np.ones(1), np.array([[-s.h]]), np.array([[level]]), 2)
    return np.array([(u * dA).sum(), v_dA.sum()])


def _balanced(s: Section, f: Flats, whole: Array, mean: Array) -> Array:
    """S at each plate's first end: the flows balance at every joint, and twist no closed cell."""
    ends = joints([part.plate for part in s.parts])
    links = np.eye(int(ends.max()) + 1)[ends][:, :, 1:]
    rise, ease = links[:, 1] - links[:, 0], f.t / f.c
    unbalanced = -mean @ links[:, 0] - (whole - mean) @ links[:, 1]
    warping = np.linalg.solve((rise.T * ease) @ rise, unbalanced.T)
    return np.asarray(ease * (rise @ warping).T - mean)
