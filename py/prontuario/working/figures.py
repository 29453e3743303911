"""Tables and charts as plain data. Chart numbers are in N and mm; each axis names the unit to show."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from prontuario.text import Param, Text
from prontuario.working.units import ONE, Unit

Array: TypeAlias = NDArray[np.float64]
Cell: TypeAlias = "Param | None"

# `pass` and `fail` are for verdicts alone.
Colour: TypeAlias = Literal["accent", "ink", "muted", "second", "third", "fourth", "pass", "fail"]


class Column(NamedTuple):
    """A heading or an axis. The floats under it are in N and mm, and are shown in `unit`."""

    label: Text
    unit: Unit = ONE


class Table(NamedTuple):
    title: Text
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    marked: int | None = None  # the row that governs
    note: Text | None = None
    essential: bool = False  # the short report has it too


class Series(NamedTuple):
    """`area` is a closed, shaded line. NaN breaks a line. `tag` is written beside the last point."""

    name: Text
    x: ArrayLike
    y: ArrayLike
    style: Literal["line", "thin", "dashed", "area", "points", "dots"] = "line"
    colour: Colour = "accent"
    marker: Literal["circle", "square", "diamond", "triangle-up", "cross", "x"] = "circle"
    tag: Text | None = None
    in_legend: bool = True


class Chart(NamedTuple):
    x: Column
    y: Column
    series: Sequence[Series]
    x_range: tuple[float, float] | None = None
    y_range: tuple[float, float] | None = None
    same_scale: bool = False
    note: Text | None = None


class Surface(NamedTuple):
    """A grid of points, each array rows × columns, and loads to mark as (x, y, z)."""

    axes: tuple[Column, Column, Column]
    grid: tuple[Array, Array, Array]
    points: Sequence[tuple[float, float, float]] = ()
    note: Text | None = None
