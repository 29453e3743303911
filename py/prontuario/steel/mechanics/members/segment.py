"""The critical moment of a member between two forks, under the diagrams that its largest moment may belong to.

It does not depend on that moment's size, so one answer serves every load with the same diagram.
"""

import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.members.critical import Loading, Rigidity, Stability
from prontuario.steel.mechanics.members.mesh import Mesh, Restraints

ELEMENTS = 8


class Diagrams(NamedTuple):
    """Each has a largest moment of +1. `psi` is the member's end-moment ratio, or None if its diagram is not linear.

    `simple` names loads on a simple span, which with `reversing` come both ways up. `fixed` names loads on a span
    with `fixed_ends`, 1 or 2. All act at `z_g`.
    """

    psi: float | None = 1.0
    simple: tuple[str, ...] = ()
    reversing: bool = False
    z_g: float = 0.0
    fixed: tuple[str, ...] = ()
    fixed_ends: int = 0


class _Span(NamedTuple):
    """Loads on a unit span that give a largest moment of 1: a spread one, and forces by their place."""

    q: float
    forces: Mapping[float, float]

    def sagging(self, x: Array) -> Array:
        M = self.q * x * (1 - x) / 2
        for at, F in self.forces.items():
            M = M + F * np.minimum(x * (1 - at), at * (1 - x))
        return M


# By the number of fixed ends.
_SPANS = (
    {"spread": _Span(8, {}), "point": _Span(0, {0.5: 4}), "quarters": _Span(0, {0.25: 4, 0.75: 4})},
    {"spread": _Span(8, {}), "point": _Span(0, {0.5: 16 / 3})},
    {"spread": _Span(12, {}), "point": _Span(0, {0.5: 8})},
)


@lru_cache(maxsize=1024)
def least_critical_moment(
    rigidity: Rigidity, length: float, share: float, diagrams: Diagrams, elements: int = ELEMENTS
) -> float:
    """The forks are `length` apart, which is a `share` of the member, at most 1."""
    mesh, span = Mesh([0, length], Restraints([0, length]), elements=elements), length / share
    along, rows = mesh.x / span, list[tuple[Array, float, Array, float]]()

    def add(M: Array, loads: _Span, start: float, lowest: float) -> None:
        forces = np.zeros(len(mesh.nodes))
        for at, F in loads.forces.items():
            forces[mesh.nearest([(at - start) * span])] += F / span
        rows.append((M, loads.q / span**2, forces, lowest))

    if (psi := diagrams.psi) is not None:
        # A segment in between mixes those at the ends, and so is stronger than the weaker of them.
        for M in (1 - (1 - psi) * along, psi + (1 - psi) * along):
            add(M, _Span(0, {}), 0, psi)
    middle = (1 - share) / 2
    for name, sign in product(diagrams.simple, (1, -1)[: 1 + diagrams.reversing]):
        add(sign * _SPANS[0][name].sagging(middle + along), _SPANS[0][name], middle, sign)
    for name, start in product(diagrams.fixed, {0, middle, 1 - share}):
        loads, x = _SPANS[diagrams.fixed_ends][name], start + along
        M = (1 if diagrams.fixed_ends == 2 else 1 - x) - loads.sagging(x)
        add(M, loads, start, float(M.min()))
    M, q, forces, lowest = (np.array(column, dtype=float) for column in zip(*rows, strict=True))
    loading = Loading(M, q[:, None] + 0 * M, forces, mesh.nodes, diagrams.z_g)
    alpha = float(Stability(mesh, rigidity).alpha_cr(loading).min())
    return min(alpha, _local_twist(rigidity, length / elements, float(lowest.min())))


def _local_twist(s: Rigidity, element: float, lowest: float) -> float:
    """With little warping stiffness, an adverse z_j twists a stretch at the peak that is shorter than an element."""
    adverse = max(-s.z_j, -s.z_j * lowest)
    return (s.GIt + s.EIw * (math.pi / element) ** 2) / (2 * adverse) if adverse > 0 else math.inf
