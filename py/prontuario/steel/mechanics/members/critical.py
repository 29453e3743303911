"""The elastic critical load for lateral-torsional buckling, by finite elements, for many combinations at once.

v is the shear centre's sideways movement and φ the twist: a point a above the shear centre moves by v + a·φ.
α_cr is the least positive α that makes this form singular, with M positive in sagging and loads positive downwards:
∫(E·Iz·v″² + E·Iw·φ″² + G·It·φ′²) + α·[∫(2M·v″·φ + 2z_j·M·φ′² − q·z_g·φ²) − Σ F·z_g·φ²]
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.members.lanczos import largest_eigenvalues, leading_vector
from prontuario.steel.mechanics.members.mesh import Mesh
from prontuario.steel.mechanics.section import E, G, Section


class Rigidity(NamedTuple):
    """`z_j` is positive if sagging compresses the larger flange. `top` is the top face above the shear centre.

    `bottom` is the other face, and `spring` resists twist at a seat.
    """

    EIz: float
    EIw: float
    GIt: float
    z_j: float = 0.0
    top: float = 0.0
    bottom: float = 0.0
    spring: float = 0.0

    @staticmethod
    def of(s: Section) -> "Rigidity":
        """For bending about y, which must be a principal axis."""
        return Rigidity(E * s.Iz, E * s.torsion.Iw, G * s.torsion.It, s.z_j, s.bounds[3] - s.torsion.z_C)


class Loading(NamedTuple):
    """One row for each combination: `M` and `q` at the mesh's `x`, and the forces `F` that stand `at`.

    `z_g` is the height of every load above the shear centre. `R` are the reactions of the seats.
    """

    M: Array
    q: Array | None = None
    F: Array | None = None
    at: Sequence[float] | Array = ()
    z_g: float = 0.0
    R: Array | None = None


class Buckled(NamedTuple):
    """Scaled so that the twist is at most 1."""

    x: Array
    v: Array
    phi: Array


class Stability:
    """A beam of one section on its mesh. The stiffness is inverted once, whatever the loads.

    The unknowns are u and u′ at every node, then φ and φ′. u is v, or the movement of a face where that is held.
    """

    def __init__(self, mesh: Mesh, rigidity: Rigidity) -> None:
        self.mesh, self.rigidity = mesh, rigidity
        held, lever = _held(mesh)
        self._lever = rigidity.top * lever
        seats = 2 * mesh.nearest(mesh.restraints.seats)
        held[seats], self._lever[seats] = True, rigidity.bottom
        self._size = size = len(self._lever)
        self._ends = np.arange(0, size - 2, 2)[:, None] + np.arange(4)
        curvature = mesh.products(2, 2).sum(axis=1)
        bending = self._assembled(rigidity.EIz * curvature)
        twisting = self._assembled(rigidity.EIw * curvature + rigidity.GIt * mesh.products(1, 1).sum(axis=1))
        twisting[seats, seats] += rigidity.spring
        K = np.zeros((2 * size, 2 * size))
        K[:size, :size], K[:size, size:] = bending, -bending * self._lever
        K[size:, :size], K[size:, size:] = K[:size, size:].T, twisting + bending * self._lever * self._lever[:, None]
        free = np.flatnonzero(~held)
        # Unless the top face is held the two fields are apart, and two halves cost a quarter of the whole.
        groups = [free] if self._lever.any() else [free[free < size], free[free >= size]]
        self._flexibility = [(group, _inverse(K[group[:, None], group])) for group in groups]
        self._start = np.zeros(2 * size)
        for group, flexibility in self._flexibility:
            # Forces with no pattern, so that no mode is missed for its symmetry.
            self._start[group] = np.cos(1.0 + group * group) / np.sqrt(flexibility.diagonal())

    def alpha_cr(self, loading: Loading) -> Array:
        """For each combination; infinite if it cannot buckle the beam."""
        largest = largest_eigenvalues(self._deflect, self._push, self._geometric(loading), self._start)
        alpha = np.full(len(largest), np.inf)
        np.divide(1, largest, out=alpha, where=largest > 0)
        return alpha

    def buckled(self, loading: Loading, combination: int = 0) -> Buckled:
        one = self._geometric(loading)[combination : combination + 1]
        u, phi = leading_vector(self._deflect, self._push, one, self._start).reshape(2, -1)
        x, v = self.mesh.curve((u - self._lever * phi).reshape(-1, 2))
        twist = self.mesh.curve(phi.reshape(-1, 2))[1]
        scale = twist[abs(twist).argmax()] or 1.0
        return Buckled(x, v / scale, twist / scale)

    def _assembled(self, elements: Array) -> Array:
        places = self._ends[:, :, None] * self._size + self._ends[:, None]
        added = np.bincount(places.ravel(), elements.ravel(), self._size**2)
        return np.asarray(added, dtype=float).reshape(self._size, -1)

    def _geometric(self, loading: Loading) -> Array:
        """Minus the loads' part of the form: combinations × (v with φ, φ with φ) × elements × 4 × 4."""
        mesh, count = self.mesh, len(loading.M)

        def integral(values: Array, first: int, second: int) -> Array:
            products = mesh.products(first, second).reshape(-1, 4, 16)
            return (values.reshape(count, -1, 1, 4) @ products).reshape(count, -1, 4, 4)

        form = np.zeros((count, 2, len(self._ends), 4, 4))
        form[:, 0] = integral(-loading.M, 2, 0)
        if self.rigidity.z_j:
            form[:, 1] = integral(-2 * self.rigidity.z_j * loading.M, 1, 1)
        if loading.z_g and loading.q is not None:
            form[:, 1] += integral(loading.z_g * loading.q, 0, 0)
        if loading.z_g and loading.F is not None and len(loading.at):
            nodal = loading.z_g * loading.F @ (mesh.nearest(loading.at)[:, None] == np.arange(len(mesh.nodes)))
            form[:, 1, :, 0, 0] += nodal[:, :-1]
            form[:, 1, -1, 2, 2] += nodal[:, -1]
        if loading.R is not None:
            # A seat is never at an end of the beam.
            form[:, 1, :, 0, 0][:, mesh.nearest(mesh.restraints.seats)] -= self.rigidity.bottom * loading.R
        return form

    def _deflect(self, forces: Array) -> Array:
        moved = np.zeros(forces.shape)
        for group, flexibility in self._flexibility:
            # The matrix is symmetric, and its transpose is read along rows, which is quicker.
            moved[:, group] = forces.take(group, axis=1) @ flexibility.T
        return moved

    def _push(self, form: Array, moved: Array) -> Array:
        """The forces with which the loads drive a displaced beam further."""
        count, size = len(moved), self._size
        phi = moved[:, size:]
        v = moved[:, :size] - self._lever * phi
        ends = form @ phi.take(self._ends, axis=1)[:, None, :, :, None]
        ends[:, 1, :, :, 0] += (v.take(self._ends, axis=1)[:, :, None] @ form[:, 0])[:, :, 0]
        forces = np.zeros((count, 2, size))
        forces[:, :, :-2] = ends[:, :, :, :2].reshape(count, 2, -1)
        forces[:, :, 2:] += ends[:, :, :, 2:].reshape(count, 2, -1)
        forces[:, 1] -= self._lever * forces[:, 0]
        return forces.reshape(count, -1)


def _held(mesh: Mesh) -> tuple[np.ndarray[tuple[int, ...], np.dtype[np.bool_]], Array]:
    """Which unknowns are zero, and which of u and u′ are measured at the top face."""
    at = mesh.restraints
    held, lever = np.zeros((2, len(mesh.nodes), 2), dtype=bool), np.zeros((len(mesh.nodes), 2))
    held[:, mesh.nearest(at.forks), 0] = True
    if at.top_throughout:
        held[0] = lever[:] = True
    elif len(at.top):
        top = mesh.nearest(at.top)
        held[0, top, 0] = lever[top, 0] = True
    for field, positions in enumerate((at.clamps, at.warping)):
        if len(positions):
            held[field, mesh.nearest(positions), 1] = True
    return held.ravel(), lever.ravel()


def _inverse(K: Array) -> Array:
    """Scaled first, as movements and slopes differ by many orders."""
    scale = 1 / np.sqrt(K.diagonal())
    both = scale[:, None] * scale
    inverse: Array = np.linalg.inv(K * both) * both
    return inverse
