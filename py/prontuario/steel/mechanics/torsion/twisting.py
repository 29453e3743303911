"""A beam under torques, in first order: E·Iw·φ⁗ − G·It·φ″ = m, on the elements of its buckling model."""

from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.members.critical import Stability

# Warping that dies out within this share of an element is left out, and St Venant's shear carries the whole torque.
_FLEETING = 0.1
# From an element's end forces to the effects there, at its first end and its second.
_SENSE = np.array([-1.0, 1.0])


class Twisted(NamedTuple):
    """Cases × both ends of every element: the twist, the bimoment, and the St Venant and warping torques.

    `Mz` is the sideways moment that a held top flange causes.
    """

    phi: Array
    B: Array
    T_t: Array
    T_w: Array
    Mz: Array


class Twisting(Stability):
    def twisted(self, m: Array, torques: Array | None) -> Twisted:
        """`m` is the torque per length at the mesh's `x`, and `torques` stand at its nodes. One row for each case."""
        mesh, s, count, size = self.mesh, self.rigidity, len(m), self._size
        shapes = mesh.products(0, 0)[..., ::2].sum(axis=-1)
        spread = (m.reshape(count, -1, 4, 1) * shapes).sum(axis=2)
        forces = np.zeros((count, 2, size))
        forces[:, 1, :-2] = spread[..., :2].reshape(count, -1)
        forces[:, 1, 2:] += spread[..., 2:].reshape(count, -1)
        if torques is not None:
            forces[:, 1, ::2] += torques
        moved = self._deflect(forces.reshape(count, -1))
        phi = moved[:, size:][:, self._ends]
        v = (moved[:, :size] - self._lever * moved[:, size:])[:, self._ends]

        # End forces are far more exact than the cubics' own derivatives.
        curvature, slope = (mesh.products(order, order).sum(axis=1) for order in (2, 1))
        lever = s.top * mesh.restraints.top_throughout
        warping = s.EIw + s.EIz * lever**2
        ends = ((warping * curvature + s.GIt * slope) @ phi[..., None])[..., 0] - spread
        T, B, T_t = ends[..., ::2] * _SENSE, -ends[..., 1::2] * _SENSE, s.GIt * phi[..., 1::2]
        if warping < s.GIt * (_FLEETING * np.diff(mesh.nodes).max()) ** 2:
            B, T_t, warping = 0 * B, T, 1.0
        bent = s.EIz * (curvature @ v[..., None])[..., 1::2, 0] * _SENSE
        # Under a held top face the beam bends sideways in step with its warping.
        Mz = B * (s.EIz * lever / warping) if lever else bent
        own = s.EIw / warping
        return Twisted(*(x.reshape(count, -1) for x in (phi[..., ::2], B * own, T_t, (T - T_t) * own, Mz)))
