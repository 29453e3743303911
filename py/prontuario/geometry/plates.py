"""Thin-walled sections as mid-lines: how the plates join, and their torsion, open or with closed cells."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prontuario.geometry.outline import Array
from prontuario.geometry.rings import Ring

# Ends nearer than this, in mm, are one joint.
TOUCHING = 0.05
_PARALLEL = 1e-3


class Plate(NamedTuple):
    y1: float
    z1: float
    y2: float
    z2: float
    t: float

    @property
    def length(self) -> float:
        return math.hypot(self.y2 - self.y1, self.z2 - self.z1)

    def piece(self, start: float, end: float) -> "Plate":
        """The stretch between two fractions of the length."""
        y, z, dy, dz = self.y1, self.z1, self.y2 - self.y1, self.z2 - self.z1
        return Plate(y + start * dy, z + start * dz, y + end * dy, z + end * dz, self.t)

    def ring(self) -> Ring:
        y1, z1, y2, z2, t = self
        half = t / 2 / self.length
        dy, dz = (z2 - z1) * half, (y1 - y2) * half
        return [(y1 + dy, z1 + dz), (y2 + dy, z2 + dz), (y2 - dy, z2 - dz), (y1 - dy, z1 - dz)]


class Torsion(NamedTuple):
    """The shear centre, the constants, and Wt: a uniform torque T causes the stress T/Wt."""

    y_C: float
    z_C: float
    It: float
    Iw: float
    Wt: float


def joints(plates: Sequence[Plate]) -> NDArray[np.intp]:
    """A number for each end, shaped plates × 2; ends that touch share theirs."""
    ends = np.array(plates)[:, :4].reshape(-1, 2)
    y, z = ends.T
    first = ((abs(y[:, None] - y) <= TOUCHING) & (abs(z[:, None] - z) <= TOUCHING)).argmax(axis=1)
    numbers: dict[int, int] = {}
    return np.array([numbers.setdefault(end, len(numbers)) for end in first[first].tolist()]).reshape(-1, 2)


def _pairs(plates: Sequence[Plate]) -> tuple[Array, Array, Array]:
    """Each plate's length, and where both ends of every plate lie along it and off it: ends × this × other."""
    y1, z1, y2, z2, _ = np.array(plates).T[:, :, None]
    length = np.hypot(y2 - y1, z2 - z1)
    cos, sin = (y2 - y1) / length, (z2 - z1) / length
    dy, dz = np.array([y1.T, y2.T]) - y1, np.array([z1.T, z2.T]) - z1
    return length, dy * cos + dz * sin, dz * cos - dy * sin


def first_overlap(plates: Sequence[Plate]) -> tuple[int, int] | None:
    """Two plates that share a stretch of mid-line."""
    length, along, off = _pairs(plates)
    shared = np.minimum(along.max(axis=0), length) - np.maximum(along.min(axis=0), 0)
    found = np.argwhere(np.triu((abs(off).max(axis=0) <= TOUCHING) & (shared > 2 * TOUCHING), 1))
    return (int(found[0, 0]), int(found[0, 1])) if len(found) else None


def split_where_met(plates: Sequence[Plate]) -> list[tuple[int, Plate]]:
    """The plates, cut wherever another meets or crosses them part-way, each piece with its plate's index."""
    length, along, off = _pairs(plates)
    off = np.where(abs(off) <= TOUCHING, 0, off)
    reaches = (off[0] * off[1] <= 0) & (off[0] != off[1])
    at = along[0] + (along[1] - along[0]) * off[0] / np.where(reaches, off[0] - off[1], 1)
    met = reaches & (at > 2 * TOUCHING) & (at < length - 2 * TOUCHING)
    pieces = []
    for index, (plate, is_met) in enumerate(zip(plates, met.any(axis=1).tolist(), strict=True)):
        start = 0.0
        for cut in sorted(at[index, met[index]].tolist()) if is_met else ():
            if cut - start * plate.length > 2 * TOUCHING:
                pieces.append((index, plate.piece(start, cut / plate.length)))
                start = cut / plate.length
        pieces.append((index, plate.piece(start, 1)))
    return pieces


def first_loose(ends: NDArray[np.intp]) -> int | None:
    """A plate outside the largest body that the plates form."""
    parent = list(range(int(ends.max()) + 1))

    def root(joint: int) -> int:
        while parent[joint] != joint:
            parent[joint] = parent[parent[joint]]
            joint = parent[joint]
        return joint

    for a, b in ends.tolist():
        parent[root(b)] = root(a)
    bodies = [root(a) for a, _ in ends.tolist()]
    largest = max(dict.fromkeys(bodies), key=bodies.count)
    return next((i for i, body in enumerate(bodies) if body != largest), None)


def meeting(ends: NDArray[np.intp]) -> dict[int, list[int]]:
    """The plates at each joint."""
    found: dict[int, list[int]] = {}
    for end, joint in enumerate(ends.ravel().tolist()):
        found.setdefault(joint, []).append(end // 2)
    return found


def fold(a: Plate, b: Plate) -> float:
    """The sine of the angle between two plates."""
    return abs((a.y2 - a.y1) * (b.z2 - b.z1) - (a.z2 - a.z1) * (b.y2 - b.y1)) / (a.length * b.length)


def merge_in_line(pieces: Sequence[tuple[int, Plate]]) -> list[tuple[int, Plate]]:
    """Plates of one thickness that only continue each other are one plate: nothing holds their joint."""
    ends = joints([plate for _, plate in pieces])
    kept = dict(enumerate(pieces))
    spans = dict(enumerate(ends.tolist()))
    at = meeting(ends)
    for joint, met in at.items():
        i, j = min(met), max(met)
        if len(met) != 2 or i == j:
            continue
        (index, a), (_, b) = kept[i], kept[j]
        if a.t == b.t and fold(a, b) < _PARALLEL:
            far_a, far_b = int(spans[i][0] == joint), int(spans[j][0] == joint)
            kept[i] = index, Plate(a[2 * far_a], a[2 * far_a + 1], b[2 * far_b], b[2 * far_b + 1], a.t)
            spans[i] = [spans[i][far_a], spans[j][far_b]]
            beyond = at[spans[j][far_b]]
            beyond[beyond.index(j)] = i
            del kept[j]
    return list(kept.values())


def _about_centroid(plates: Sequence[Plate]) -> tuple[Array, Array, Array, Array]:
    """y and z of the ends (plates × 2) from the mid-lines' centroid, the areas, and that centroid."""
    table = np.array(plates)
    y, z = table[:, 0:4:2], table[:, 1:4:2]
    area = np.hypot(y[:, 1] - y[:, 0], z[:, 1] - z[:, 0]) * table[:, 4]
    centroid = np.array([y.sum(axis=1), z.sum(axis=1)]) @ area / (2 * area.sum())
    return y - centroid[0], z - centroid[1], area, centroid


def torsion(plates: Sequence[Plate]) -> Torsion:
    return _twisted(plates)[0]


def warping(plates: Sequence[Plate]) -> Array:
    """ω about the shear centre, at both ends of each plate."""
    return _twisted(plates)[1]


def _twisted(plates: Sequence[Plate]) -> tuple[Torsion, Array]:
    """Along a plate the warping ω changes by the swept area less q·l/t, and the flows q balance at each joint."""
    y, z, area, centroid = _about_centroid(plates)
    t = np.array([plate.t for plate in plates])
    ends, ease = joints(plates), t * t / area
    links = np.eye(int(ends.max()) + 1)[ends]
    rise = (links[:, 1] - links[:, 0])[:, 1:]
    swept = y[:, 0] * z[:, 1] - y[:, 1] * z[:, 0]
    at_joints = np.linalg.solve((rise.T * ease) @ rise, (ease * swept) @ rise)
    q = ease * (swept - rise @ at_joints)

    # About the shear centre ω is what no plane section accounts for.
    fields = np.array([np.ones_like(y), y, z, np.append(0, at_joints)[ends]])
    weighted = (fields + fields.sum(axis=2, keepdims=True)) * area[:, None] / 6
    products = fields.reshape(4, -1) @ weighted.reshape(4, -1).T
    plane = products[:3, :3] + np.diag([0, 1, 1]) * 1e-12 * (products[1, 1] + products[2, 2])
    fit = np.linalg.solve(plane, products[:3, 3])
    Iw = float(products[3, 3] - fit @ products[:3, 3])
    It = float(q @ (q / ease) + area @ (t * t) / 3)
    noise = 1e-9 * float(products[1, 1] + products[2, 2]) ** 2 / float(area.sum())
    Wt = It / float(np.maximum(abs(q) / t, t).max())
    found = Torsion(float(centroid[0] + fit[2]), float(centroid[1] - fit[1]), It, Iw if Iw > noise else 0.0, Wt)
    return found, fields[3] - fit[0] - fit[1] * y - fit[2] * z


def wagner_integral(plates: Sequence[Plate]) -> float:
    """∫z·(y² + z²)·dA on the mid-lines. Simpson's rule is exact for it."""
    y, z, area, _ = _about_centroid(plates)
    spots = np.array([[1, 0.5, 0], [0, 0.5, 1]])
    y, z = y @ spots, z @ spots
    return float(area @ (z * (y * y + z * z)) @ np.array([1, 4, 1])) / 6
