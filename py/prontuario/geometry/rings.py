"""Closed rings of points: rounding their corners, and several of them as one polygon."""

import math
from collections.abc import Sequence
from typing import TypeAlias

from prontuario.geometry.outline import Polygon

Point: TypeAlias = tuple[float, float]
Ring: TypeAlias = list[Point]
Corner: TypeAlias = tuple[float, float, float]  # y, z and the radius that rounds it

_CHORDS = 6


def rounded_ring(corners: Sequence[Corner]) -> Ring:
    ring: Ring = []
    for i, (y, z, r) in enumerate(corners):
        ring += _arc(corners[i - 1], corners[i], corners[(i + 1) % len(corners)]) if r else [(y, z)]
    return ring


def _arc(before: Corner, corner: Corner, after: Corner) -> Ring:
    """The inner points stand a little off the circle, so that the chords enclose the arc's own area."""
    y, z, r = corner
    heading = math.atan2(z - before[1], y - before[0])
    turn = math.remainder(math.atan2(after[1] - z, after[0] - y) - heading, math.tau)
    r = math.copysign(r, turn)
    back = r * math.tan(turn / 2)
    sin, cos = math.sin(heading), math.cos(heading)
    y0, z0 = y - back * cos - r * sin, z - back * sin + r * cos
    step, inner = turn / _CHORDS, _CHORDS - 2
    swollen = r * (math.sqrt(1 + inner * turn / math.sin(step)) - 1) / inner
    radii = [r, *[swollen] * (_CHORDS - 1), r]
    return [(y0 + R * math.sin(heading + k * step), z0 - R * math.cos(heading + k * step)) for k, R in enumerate(radii)]


def as_one(rings: Sequence[Ring]) -> Polygon:
    """Anticlockwise rings add, overlaps counting twice, and clockwise ones take away.

    Each is reached from the first by a line walked both ways, which adds nothing to any integral.
    """
    first, *others = rings
    return Polygon(first + [point for ring in others for point in (first[0], *ring, ring[0])])


def clipped(ring: Sequence[Point], levels: Sequence[float]) -> tuple[Ring, Ring]:
    """The part of a ring where a plane, given by its level at each point, is positive; and where the ring meets 0."""
    kept: Ring = []
    met: Ring = []
    for i, (y, z) in enumerate(ring):
        if (levels[i - 1] > 0) != (levels[i] > 0):
            share, (y0, z0) = levels[i - 1] / (levels[i - 1] - levels[i]), ring[i - 1]
            met.append((y0 + share * (y - y0), z0 + share * (z - z0)))
            kept.append(met[-1])
        if levels[i] > 0:
            kept.append((y, z))
    return kept, met
