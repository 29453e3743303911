"""Whether closed rings of points cross or touch themselves or one another."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from prontuario.geometry.outline import Array

_EDGES_AT_ONCE = 64


def without_repeats(points: Sequence[Sequence[float]]) -> Array:
    """A ring with no point twice in a row, nor its first point again at the end."""
    ring = np.array(points, dtype=float)
    return np.asarray(ring[(ring != np.roll(ring, -1, axis=0)).any(axis=1)])


def first_crossing(rings: Sequence[Array]) -> tuple[int, int, Array] | None:
    """Two rings, or one ring twice, with sides that meet other than end to end, and the start of one side."""
    starts = np.concatenate(rings)
    owner = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    index = np.arange(len(starts))
    following = np.concatenate([np.roll(index[owner == i], -1) for i in range(len(rings))])
    ends = starts[following]
    low, high = np.minimum(starts, ends), np.maximum(starts, ends)
    for first in range(0, len(starts), _EDGES_AT_ONCE):
        part = slice(first, first + _EDGES_AT_ONCE)
        boxes_meet = ((low[part, None] <= high) & (high[part, None] >= low)).all(axis=2)
        own, after = index[part, None], following[part, None]
        i, j = np.nonzero(boxes_meet & (index > own) & (index != after) & (following != own))
        i = i + first
        a, b, c, d = starts[i], ends[i], starts[j], ends[j]
        meet = np.flatnonzero(_straddles(a, b, c, d) & _straddles(c, d, a, b))
        if len(meet):
            return int(owner[i[meet[0]]]), int(owner[j[meet[0]]]), c[meet[0]]
    return None


def _straddles(a: Array, b: Array, c: Array, d: Array) -> NDArray[np.bool_]:
    """Whether c and d do not both lie strictly on one side of the line through a and b."""
    dy, dz = (b - a).T
    first, second = (dy * (p[:, 1] - a[:, 1]) - dz * (p[:, 0] - a[:, 0]) for p in (c, d))
    return np.asarray(first * second <= 0)
