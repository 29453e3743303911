"""A beam cut into cubic elements for its sideways movement and its twist, and what holds them."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array

# Gauss's four points on (0, 1) integrate a cubic moment times v″·φ exactly.
_POINTS = np.array([0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263])
_WEIGHTS = np.array([0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269])
# Hermite's cubics, by rising powers, for the value and the slope at each end.
_CUBICS = np.array([[1.0, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])
_DERIVATIVE = np.diag([1.0, 2, 3], -1)

# Nodes nearer than these shares of their span are one: a sliver of an element would spoil the stiffness.
_SAME_RESTRAINT = 1e-3
_SAME_LOAD = 4e-3


class Restraints(NamedTuple):
    """Positions along the beam. `forks` hold v and φ, `top` the top face sideways, `warping` φ′ and `clamps` v′.

    `seats` hold the bottom face sideways, and twist only through a spring.
    """

    forks: Sequence[float]
    top: Sequence[float] = ()
    top_throughout: bool = False
    warping: Sequence[float] = ()
    clamps: Sequence[float] = ()
    seats: Sequence[float] = ()


class Mesh:
    """`edges` are the ends of the spans, and `breaks` where a load starts, stops or stands.

    It does not depend on the section. Moments and spread loads are wanted at `x`, which never falls on a node.
    """

    def __init__(
        self, edges: Sequence[float], restraints: Restraints, breaks: Iterable[float] = (), elements: int = 8
    ) -> None:
        self.restraints = restraints
        held, loaded = [*restraints.forks, *restraints.top], list(breaks)
        nodes = [x for start, end in pairwise(edges) for x in _span_nodes(start, end, held, loaded, elements)]
        self.nodes: Array = np.array([*nodes, edges[-1]], dtype=float)
        h = np.diff(self.nodes)[:, None]
        self.x: Array = (self.nodes[:-1, None] + h * _POINTS).ravel()
        self._dx = h * _WEIGHTS
        self._cubics = [_cubics(h, _POINTS, order) for order in range(3)]

    def nearest(self, positions: Sequence[float] | Array) -> np.ndarray[tuple[int], np.dtype[np.intp]]:
        nearest: np.ndarray[tuple[int], np.dtype[np.intp]]
        nearest = abs(self.nodes - np.array(positions, dtype=float)[:, None]).argmin(axis=1)
        return nearest

    def products(self, first: int, second: int) -> Array:
        """Two derivatives of the cubics, multiplied and weighted: elements × Gauss points × 4 × 4."""
        products: Array = (self._cubics[first] * self._dx[..., None])[..., None] * self._cubics[second][:, :, None]
        return products

    def curve(self, nodal: Array, steps: int = 4) -> tuple[Array, Array]:
        """Positions, and the cubics through a value and a slope at each node."""
        h, along = np.diff(self.nodes)[:, None], np.arange(steps) / steps
        values = (_cubics(h, along, 0) * np.hstack([nodal[:-1], nodal[1:]])[:, None]).sum(axis=2)
        return np.append(self.nodes[:-1, None] + h * along, self.nodes[-1]), np.append(values, nodal[-1, 0])


def _cubics(h: Array, along: Array, order: int) -> Array:
    """Elements × points × cubics."""
    coefficients = _CUBICS
    for _ in range(order):
        coefficients = coefficients @ _DERIVATIVE
    values: Array = (along[:, None] ** np.arange(4) @ coefficients.T) * (h ** (np.arange(4) % 2 - order))[:, None]
    return values


def _span_nodes(start: float, end: float, held: list[float], loaded: list[float], elements: int) -> list[float]:
    """`elements` to a span, and half as many between two restraints, or two loads that are not close."""
    span, half, nodes = end - start, elements // 2, []
    for left, right in pairwise(_cut(start, end, held, _SAME_RESTRAINT * span)):
        for a, b in pairwise(_cut(left, right, loaded, _SAME_LOAD * span)):
            share = (b - a) / span
            wanted = max(elements * share, half * (b - a) / (right - left), min(half, 4 * elements * share))
            count = math.ceil(wanted - 1e-9)
            nodes += [a + (b - a) * i / count for i in range(count)]
    return nodes


def _cut(start: float, end: float, positions: list[float], gap: float) -> list[float]:
    cuts = [start]
    for x in sorted(positions):
        if cuts[-1] + gap < x < end - gap:
            cuts.append(x)
    return [*cuts, end]
