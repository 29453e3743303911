"""Bars placed as on a drawing: by cover, face and layer, so that they follow the outline."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np

from prontuario.geometry.bars import Bars, around_rectangle, joined, ring, round_bars, row, spaced
from prontuario.geometry.outline import Circle, Outline

LAYER_GAP = 25.0
"""The least clear distance between layers; larger bars keep their own diameter."""

Cause = Literal["cover", "shape", "layer", "depth", "rows", "pairs"]


class Pattern(NamedTuple):
    """`face` is bottom, top, sides or around. With a `pitch`, one diameter repeats along the face."""

    face: str
    diameters: Sequence[float]
    layer: int = 1
    pitch: float = 0.0


class Placed(NamedTuple):
    """A group's bars. `face` is empty if they were given by coordinates; `field` is the group's path in the job.

    It is `guessed` if a default sets it in from the sides.
    """

    bars: Bars
    face: str = ""
    layer: int = 1
    pitch: float = 0.0
    field: str = ""
    guessed: bool = False


class Cage(NamedTuple):
    """`cover` is clear, to the stirrup. The groups are in the order of the section's bars."""

    cover: float
    stirrup_dia: float
    groups: Sequence[Placed] = ()
    stirrup_typed: bool = True

    @property
    def bars(self) -> Bars:
        return joined([group.bars for group in self.groups])

    @property
    def by_face(self) -> bool:
        """Whether the cover and the stirrup place any bar."""
        return any(group.face for group in self.groups)

    def group_of(self, bar: int) -> int:
        return int(np.searchsorted(np.cumsum([len(group.bars) for group in self.groups]), bar, side="right"))

    def inset(self, dia: float) -> float:
        return self.cover + self.stirrup_dia + dia / 2


class Misfit(Exception):
    """A group, by its index, that cannot be placed."""

    def __init__(self, cause: Cause, index: int = 0) -> None:
        super().__init__(cause)
        self.cause, self.index = cause, index


def build_cage(outline: Outline, cover: float, stirrup_dia: float, groups: Sequence[Pattern | Placed]) -> Cage:
    """A layer needs the one outside it, and side bars need the rows, so they are placed in that order."""
    placed = {index: group for index, group in enumerate(groups) if isinstance(group, Placed)}
    patterns = {index: group for index, group in enumerate(groups) if isinstance(group, Pattern)}
    for index, pattern in sorted(patterns.items(), key=lambda item: (item[1].face == "sides", item[1].layer)):
        try:
            bars = _place(outline, Cage(cover, stirrup_dia, list(placed.values())), pattern)
        except Misfit as misfit:
            raise Misfit(misfit.cause, index) from None
        placed[index] = Placed(bars, pattern.face, pattern.layer, pattern.pitch)
    return Cage(cover, stirrup_dia, [placed[index] for index in range(len(groups))])


def narrowest_span(outline: Outline, *levels: float) -> tuple[float, float]:
    """The width that the outline has at every one of these levels; empty if it has none."""
    spans = [outline.span(z) or (0.0, 0.0) for z in levels]
    return max(left for left, _ in spans), min(right for _, right in spans)


def _place(outline: Outline, cage: Cage, pattern: Pattern) -> Bars:
    inset = cage.inset(max(pattern.diameters))
    if 2 * inset > min(outline.y_max - outline.y_min, outline.z_max - outline.z_min):
        raise Misfit("cover")
    if pattern.face == "around":
        return _around(outline, pattern.diameters, inset)
    if isinstance(outline, Circle):
        raise Misfit("shape")
    return _sides(outline, cage, pattern) if pattern.face == "sides" else _along_face(outline, cage, pattern)


def _around(outline: Outline, diameters: Sequence[float], inset: float) -> Bars:
    if isinstance(outline, Circle):
        return ring(diameters, outline.y_G, outline.z_G, outline.d - 2 * inset)
    if not math.isclose(outline.area, (outline.y_max - outline.y_min) * (outline.z_max - outline.z_min)):
        raise Misfit("shape")
    if len(diameters) < 4 or any(diameters.count(dia) % 2 for dia in set(diameters)):
        raise Misfit("pairs")
    left, bottom = outline.y_min + inset, outline.z_min + inset
    return around_rectangle(diameters, left, bottom, outline.y_max - inset, outline.z_max - inset)


def _ends(outline: Outline, z: float, dia: float, inset: float) -> tuple[float, float]:
    """The outer centres of a row. Under a flange too thin to hold it, the row lies in the web."""
    left, right = narrowest_span(outline, z - dia / 2, z + dia / 2)
    first, last, middle = left + inset, right - inset, (left + right) / 2
    for y, inward in _beside_slopes(outline, z, inset):
        if inward > 0 and y < middle + inset:
            first = max(first, y)
        elif inward < 0 and y > middle - inset:
            last = min(last, y)
    if last < first:
        raise Misfit("cover")
    return first, last


def _beside_slopes(outline: Outline, z: float, inset: float) -> Iterator[tuple[float, float]]:
    """Where level z lies `inset` inside a sloping face, measured square to it, and the sign of y that leads inwards."""
    if isinstance(outline, Circle):
        return
    corners = outline.rings[0].tolist()
    for (y1, z1), (y2, z2) in zip(corners, corners[1:] + corners[:1], strict=True):
        dy, dz = y2 - y1, z2 - z1
        if dy and dz:
            length = math.hypot(dy, dz)
            foot = (z - z1 - inset * dy / length) / dz
            if 0 <= foot <= 1:
                yield y1 + foot * dy - inset * dz / length, -dz


def _along_face(outline: Outline, cage: Cage, pattern: Pattern) -> Bars:
    face, diameters, layer, pitch = pattern
    dia, (edge, inward) = max(diameters), (outline.z_min, 1) if face == "bottom" else (outline.z_max, -1)
    inset = depth = cage.inset(dia)
    if layer > 1:
        outer = [g.bars for g in cage.groups if g.face in (face, "around") and g.layer == layer - 1]
        if not outer:
            raise Misfit("layer")
        reach = max(float((inward * (bars.z - edge)).min() + bars.dia.max() / 2) for bars in outer)
        depth = reach + max(LAYER_GAP, dia, *(float(bars.dia.max()) for bars in outer)) + dia / 2
        opposite = [inward * (g.bars.z[0] - edge) for g in cage.groups if {g.face, face} == {"top", "bottom"}]
        if depth > min([outline.z_max - outline.z_min - inset, *opposite]):
            raise Misfit("depth")
    z = edge + inward * depth
    if pitch:
        between = any((g.face, g.layer) == (face, layer) for g in cage.groups)
        _ends(outline, z, dia, dia / 2)
        return spaced(dia, pitch, *narrowest_span(outline, z - dia / 2, z + dia / 2), z, between=between)
    return row(diameters, *_ends(outline, z, dia, inset), z)


def _sides(outline: Outline, cage: Cage, pattern: Pattern) -> Bars:
    levels = [z for group in cage.groups if group.face != "sides" for z in group.bars.z.tolist()]
    if not levels or not min(levels) < (outline.z_min + outline.z_max) / 2 < max(levels):
        raise Misfit("rows")
    dia = max(pattern.diameters)
    column = row(pattern.diameters, 0, 0, 0).dia
    z = np.linspace(min(levels), max(levels), len(column) + 2)[1:-1]
    # A bar level with a T's flange still lines the web.
    web = _ends(outline, min(levels), 0, cage.inset(dia))
    ends = np.array([_ends(outline, level, dia, cage.inset(dia)) for level in z.tolist()]).clip(*web)
    return round_bars(ends.T.ravel(), np.tile(z, 2), np.tile(column, 2))
