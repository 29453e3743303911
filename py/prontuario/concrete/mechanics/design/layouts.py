"""Real bars for a sized beam: layouts that fit its width, each verified by the section kernel."""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

import numpy as np

from prontuario.codes.concrete import LEAST_CLEAR_GAP
from prontuario.concrete.mechanics.arrangement import tension_steel
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.failure import failure_plane
from prontuario.concrete.mechanics.ultimate.resistance import resistance, ultimate_model
from prontuario.geometry.cage import LAYER_GAP, Cage, Pattern, build_cage
from prontuario.geometry.outline import rectangle

DIAMETERS = (10, 12, 14, 16, 18, 20, 22, 24, 26, 30)
PITCHES = (250, 200, 150, 125, 100)
STIRRUPS = [(8, s) for s in (300, 250, 200, 175, 150, 125, 100)] + [(10, 125), (10, 100), (12, 100), (12, 75)]
"""Diameter and spacing, from the lightest."""
MOST_LAYOUTS = 3

_HANGER = 12
_LEAST_COVER = 10.0
_WIDEST_SPACING = 300.0
_MOST_IN_A_ROW = 300
_MOST_VERIFIED, _TRIES = 7, 3
# In ranking, these count as a share more steel: a second row, each bar to place, and bars hard to anchor.
_SECOND_ROW, _EACH_BAR, _THICK_BARS = 0.33, 0.05, 0.15
_THICKEST_USUAL = 24


class Row(NamedTuple):
    bars: int
    dia: int

    @property
    def name(self) -> str:
        return f"{self.bars}Ø{self.dia}"


class Covering(NamedTuple):
    """The clear cover and the stirrup; or, in place of the cover, `c` to the centres of the outer tension bars."""

    cover: float
    stirrup_dia: float
    c: float | None = None

    def around(self, dia: float) -> Cage | None:
        """For tension bars of this size; None if they would be left bare. A slab's `c` has no room for a stirrup."""
        if self.c is None:
            return Cage(self.cover, self.stirrup_dia)
        cages = (Cage(self.c - dia / 2 - stirrup, stirrup) for stirrup in (self.stirrup_dia, 0))
        return next((cage for cage in cages if cage.cover >= _LEAST_COVER), None)


def area(rows: list[Row]) -> float:
    return sum(r.bars * math.pi * r.dia**2 / 4 for r in rows)


def name(rows: list[Row]) -> str:
    return " + ".join(r.name for r in rows)


class Layout(NamedTuple):
    """Each face's rows run from the outside in. `xi` is x/d at failure."""

    tension: list[Row]
    compression: list[Row]
    cage: Cage
    state: State
    M_Rd: float
    xi: float


class Need(NamedTuple):
    """`M` is a magnitude. `As_max` holds for each face."""

    M: float
    hogging: bool
    As: float
    As_comp: float
    As_max: float


class Obstacle(NamedTuple):
    """Why no layout works, and the steel that could not be placed."""

    cause: Literal["cover", "room", "strength"]
    As: float


class Chooser:
    def __init__(self, b: float, h: float, covering: Covering, need: Need, concrete: Concrete, rebar: Rebar) -> None:
        self.b, self.h, self.covering, self.concrete, self.rebar = b, h, covering, concrete, rebar
        self.M, self.hogging, self.As, self.As_comp, self.As_max = need
        self.outline = rectangle(self.b, self.h)
        self._verified = 0

    def choose(self) -> list[Layout] | Obstacle:
        """The lightest few that work, or why none does."""
        cages = {
            dia: cage for dia in DIAMETERS if (cage := self.covering.around(dia)) and 2 * cage.inset(dia) <= self.b
        }
        fitting = self._ranked(self.As, cages)
        if not fitting:
            return Obstacle("room" if cages else "cover", self.As)
        found: list[Layout] = []
        obstacle = Obstacle("room", self.As_comp)
        for rows in fitting:
            cage = cages[rows[0].dia]
            # At least the bars that hold the stirrups.
            compression = self._ranked(self.As_comp, {dia: cage for dia in DIAMETERS if dia >= _HANGER})
            if compression and len(found) < MOST_LAYOUTS:
                obstacle = Obstacle("strength", self.As)
                if layout := self._made_to_work(cage, rows, compression[0]):
                    found.append(layout)
        return found or obstacle

    def _rows(self, needed: float, dia: int, cage: Cage) -> list[Row] | None:
        inset = cage.inset(dia)
        pitch, span = dia + max(dia, LEAST_CLEAR_GAP), self.b - 2 * inset
        most = min(int(max(span, 0) / pitch + 1e-9) + 1, _MOST_IN_A_ROW)
        fewest = min(math.ceil(span / _WIDEST_SPACING) + 1, most)
        count = max(math.ceil(needed / (math.pi * dia**2 / 4) - 1e-9), fewest)
        rows, depth = [Row(min(count, most), dia)], inset
        if count > most:
            rows.append(Row(max(count - most, min(2, most)), dia))
            depth += dia + max(dia, LAYER_GAP)
        # Each face keeps to its own half, clear of the other's bars.
        clear = span >= 0 and depth + pitch / 2 <= self.h / 2
        return rows if clear and count <= 2 * most and area(rows) <= self.As_max else None

    def _ranked(self, needed: float, cages: Mapping[int, Cage]) -> list[list[Row]]:
        def cost(rows: list[Row]) -> float:
            per_web = sum(r.bars for r in rows) * _WIDEST_SPACING / self.b
            thick = rows[0].dia > _THICKEST_USUAL
            return area(rows) * (1 + _SECOND_ROW * (len(rows) - 1) + _EACH_BAR * per_web + _THICK_BARS * thick)

        return sorted((rows for dia, cage in cages.items() if (rows := self._rows(needed, dia, cage))), key=cost)

    def _made_to_work(self, cage: Cage, tension: list[Row], compression: list[Row]) -> Layout | None:
        """The hand formula's lever arm can be too long, so steel is added until the exact resistance is enough."""
        for _ in range(_TRIES):
            if self._verified == _MOST_VERIFIED:
                break
            layout = self._verify(cage, tension, compression)
            if layout.M_Rd >= self.M:
                return layout if -layout.state.layers[-1].eps >= self.rebar.eps_yd else None
            more = self._rows(area(tension) * max(self.M / layout.M_Rd, 1.001), tension[0].dia, cage)
            if more is None:
                break
            tension = more
        return None

    def _verify(self, cage: Cage, tension: list[Row], compression: list[Row]) -> Layout:
        self._verified += 1
        lower, upper = (compression, tension) if self.hogging else (tension, compression)
        patterns = [
            Pattern(face, [r.dia] * r.bars, layer)
            for face, rows in (("bottom", lower), ("top", upper))
            for layer, r in enumerate(rows, 1)
        ]
        cage = build_cage(self.outline, cage.cover, cage.stirrup_dia, patterns)
        model = ultimate_model(Section(self.outline, cage.bars, cage=cage), self.concrete, self.rebar)
        found = resistance(model, 0.0, math.pi * self.hogging)
        state = State(model, failure_plane(model, found.theta, found.t))
        d = float(tension_steel(model.section, np.array([math.pi * self.hogging])).d[0])
        return Layout(tension, compression, cage, state, float(found.M_Rd), state.x / d)
