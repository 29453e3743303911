"""A section's flat parts as arrays, and the buckling factor k_σ of each under a plane stress."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.section import Part, Section
from prontuario.steel.mechanics.stress.normal import Stress

Mask = NDArray[np.bool_]

# A stress this small beside the section's largest is rounding, and so is this much of ψ.
_NOISE = 1e-9
_PSI_DECIMALS = 9


class Edges(NamedTuple):
    """The stresses at the ends of each c, shaped cases × parts. ψ is 1 where nothing is compressed."""

    first: Array
    second: Array
    compressed: Mask
    psi: Array
    second_leads: Mask  # σ1 is at the second end, which is an outstand's tip


class Flats:
    """Ends are measured from the gross centroid."""

    def __init__(self, section: Section, parts: Sequence[Part]) -> None:
        y1, z1, y2, z2, self.t = np.array([part.plate for part in parts]).reshape(-1, 5).T
        self.y, self.z, self.dy, self.dz = y1 - section.y_G, z1 - section.z_G, y2 - y1, z2 - z1
        self.c = np.hypot(self.dy, self.dz)
        self.slenderness = self.c / self.t
        self.outstand = np.array([part.outstand for part in parts], dtype=bool)
        one = np.ones(len(parts))
        self._ends = np.array([[one, self.y, self.z], [one, self.y + self.dy, self.z + self.dz]])
        self._reach = np.array([1, section.b, section.h]) * _NOISE

    def edges(self, stress: Stress) -> Edges:
        plane = np.array(stress).T
        first, second = plane @ self._ends
        larger = np.maximum(first, second)
        compressed = larger > (abs(plane) @ self._reach)[:, None]
        psi = np.divide(np.minimum(first, second), larger, out=np.ones(larger.shape), where=compressed)
        psi = psi.round(_PSI_DECIMALS)
        return Edges(first, second, compressed, psi, (second > first) | (psi == 1))

    def k_sigma(self, edges: Edges) -> Array:
        """EN 1993-1-5 Tables 4.1 and 4.2. Below a row's range ψ keeps the end value."""
        psi = np.maximum(edges.psi, -3)
        above, below = np.maximum(psi, 0), np.maximum(psi, -1)
        positive = psi >= 0
        bent = np.where(psi >= -1, 7.81 + psi * (9.78 * psi - 6.29), 5.98 * (1 - psi) ** 2)
        internal = np.where(positive, 8.2 / (1.05 + above), bent)
        at_root = np.where(positive, 0.578 / (above + 0.34), 1.7 + below * (17.1 * below - 5))
        outstand = np.where(edges.second_leads, 0.57 + psi * (0.07 * psi - 0.21), at_root)
        return np.where(self.outstand, outstand, internal)
