"""The bars that control the cracks at a stretched face, and the concrete around them."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prontuario.concrete.mechanics.state import State
from prontuario.concrete.verifications.service.homogenised import patch
from prontuario.geometry.outline import Array, Circle

_DECIMALS = 9
"""Of a mm, within which two depths are one."""


class Zone(NamedTuple):
    """`a` is h − d, from the face to the bars' centroid. `dia` is 0 if a bar is given by its area.

    `level` is that of the outer bars.
    """

    As: float
    a: float
    dia: float
    cover: float
    spacing: float
    level: float
    far_face: bool

    def sigma_s(self, state: State) -> float:
        return state.model.steel.Es * state.strain(self.level)

    def concrete_area(self, state: State, depth: float) -> float:
        return _area(_Axis(state), self.far_face, round(depth, _DECIMALS))


class _Axis:
    """Stands for every state of one section with this neutral axis: in pure bending, that of any moment."""

    def __init__(self, state: State) -> None:
        self.state, self._key = state, (state.model.section, state.theta, round(state.x, _DECIMALS))

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Axis) and self._key == other._key


@lru_cache(maxsize=16)
def _area(axis: _Axis, far_face: bool, depth: float) -> float:
    h = axis.state.h
    return patch(axis.state, *((h - depth, h) if far_face else (0, depth))).area


def is_regular(state: State) -> bool:
    """Whether the section is bent square to a straight face, as the codes' formula supposes."""
    return not (state.is_skew or isinstance(state.model.section.outline, Circle))


def tension_zone(state: State, *, far_face: bool) -> Zone | None:
    """At the face furthest from the most compressed fibre, or at that fibre; None if its half has no bars."""
    return _zone(_Axis(state), far_face)


@lru_cache(maxsize=16)
def _zone(axis: _Axis, far_face: bool) -> Zone | None:
    state = axis.state
    section = state.model.section
    levels = section.bar_levels(state.theta)
    distance = levels - state.bottom if far_face else state.top - levels
    first, near = int(distance.argmin()), 1e-6 * state.h
    if distance[first] > state.h / 2 + near:
        return None
    outer = distance <= distance[first] + section.bars.dia[first] / 2 + near
    counted = outer | (distance <= _reach(state, distance, section.bars.area) + near)
    # In a tie, bars at mid-depth serve both faces.
    shared = (abs(distance - state.h / 2) <= near) & (state.x <= 0)
    area = (section.bars.area * np.where(shared, 0.5, 1))[counted]
    cover = float(distance[first])
    if not is_regular(state):
        cover = min(cover, float(section.outline.depth_inside(section.bars.y[outer], section.bars.z[outer]).max()))
    return Zone(
        float(area.sum()),
        float(area @ distance[counted] / area.sum()),
        _equivalent_dia(section.bars.dia[counted]),
        cover - _equivalent_dia(section.bars.dia[outer]) / 2,
        _spacing(state, np.flatnonzero(counted), float(levels[first])),
        float(levels[first]),
        far_face,
    )


def _reach(state: State, distance: Array, area: Array) -> float:
    """Bars count while they lie within 2.5·(h − d) of the face, and in the outer part of the tension zone."""
    limit = min((state.h - state.x) / (2 if is_regular(state) else 3), state.h / 2)
    order = distance.argsort()
    distance, area = distance[order], area[order]
    within = distance <= np.minimum(2.5 * np.cumsum(area * distance) / np.cumsum(area), limit * (1 + 1e-9))
    return float(distance[np.logical_and.accumulate(within)].max(initial=0))


def _equivalent_dia(diameters: Array) -> float:
    return float(diameters @ diameters / diameters.sum()) if diameters.all() else 0.0


def _spacing(state: State, counted: NDArray[np.intp], level: float) -> float:
    """The widest gap along the face, leaving out voids, or the width that falls to each bar if that is more."""
    outline, bars = state.model.section.outline, state.model.section.bars
    y, z = bars.y[counted], bars.z[counted]
    along = y * math.cos(state.theta) - z * math.sin(state.theta)
    order = along.argsort()
    y, z, along = y[order], z[order], along[order]
    solid = outline.depth_inside((y[1:] + y[:-1]) / 2, (z[1:] + z[:-1]) / 2) > 0
    width = float(outline.width(np.array([state.theta]), np.array([level]))[0])
    # A row by spacing holds a fraction of a bar.
    dia = bars.dia[counted]
    count = float((bars.area[counted] / (math.pi * dia**2 / 4)).sum()) if dia.all() else len(counted)
    return max(float((along[1:] - along[:-1])[solid].max(initial=0)), width / count)
