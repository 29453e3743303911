"""From a member's rows at its stations to the actions of each combination on the member as a whole."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prontuario.load_tables.envelopes import EXTREME, leaders
from prontuario.load_tables.rows import Loads, RowDoubt, Rows
from prontuario.text import T
from prontuario.working.figures import Array

# The `diagram` of a combination: a row alone; straight lines through its stations; anything else.
LONE, STRAIGHT, CURVED = 0.0, 1.0, 2.0

# Stations stop at the faces of the joints, so they may span a little less than the member.
_SHORTEST, _LONGEST = 0.8, 1.05
# A diagram this near its chord, as a share of the largest moment, is straight; ψ is raised by four times the bulge,
# which is twice what a parabola adds to it in Table B.3 of EN 1993-1-1.
_NEARLY, _BULGE = 0.05, 4
_ACROSS = {"y": "Vz", "z": "Vy"}

_BETWEEN = T(
    "The moment may peak between two stations, by enough for the member not to pass. Export more stations.",
    "Il momento può avere un massimo tra due ascisse, tale da non soddisfare la verifica. Esporta più ascisse.",
)
_TOO_LONG = T(
    "The stations span more than the length $L$ of this check. Give the member a check with its own length.",
    "Le ascisse coprono più della lunghezza $L$ di questa verifica. Usa una verifica con la lunghezza dell'asta.",
)


class Plane(NamedTuple):
    """How the check takes the moments about one axis. With `both_signs`, a moment's sign matters to the section."""

    L: float
    cantilever: bool
    both_signs: bool


class _Groups:
    """The rows in order of combination, and within each along the member. `at` is in mm, or NaN."""

    def __init__(self, loads: Loads, L: float) -> None:
        count, nowhere = len(loads.names), np.full(len(loads.names), np.nan)
        x, along = loads.stations.get("x", nowhere), loads.stations.get("along", nowhere)
        at = np.where(np.isnan(x), along * L, x)
        # An envelope's largest compression may well come with the moment of its other row.
        cases = {case: EXTREME.sub("", case) or case for case in set(loads.cases)} | {"": ""}
        places = zip(loads.members or [""] * count, loads.cases or [""] * count, np.isnan(at).tolist(), strict=True)
        ids: dict[object, int] = {}
        keys = (
            leader if unplaced and not case else (member, cases[case])
            for leader, (member, case, unplaced) in zip(leaders(loads), places, strict=True)
        )
        group = np.array([ids.setdefault(key, len(ids)) for key in keys])
        self.order = np.lexsort((at, group))
        self.of, self.at = group[self.order], at[self.order]
        self.first = np.flatnonzero(np.diff(self.of, prepend=-1))
        self.last = np.append(self.first[1:], count) - 1
        self.span = self.at[self.last] - self.at[self.first]
        self.reach = self._reach(loads.members, at, group)
        # Between each row and the next, if both are of one combination.
        self.step = np.nan_to_num(np.append(np.where(np.diff(self.of) == 0, np.diff(self.at), 0), 0))
        self.ahead, self.gap = self._stretches(np.array(loads.cases or [""] * count)[self.order], L)

    def _reach(self, members: Sequence[str], at: Array, group: NDArray[np.intp]) -> Array:
        """How far apart a member's stations lie in any of its cases, so that one faulty row cannot hide its length."""
        ids: dict[object, int] = {}
        owners = zip(members or [""] * len(at), group.tolist(), strict=True)
        owner = np.array([ids.setdefault(member or own, len(ids)) for member, own in owners])
        start, end = np.full((2, len(ids)), np.nan)
        np.fmin.at(start, owner, at)
        np.fmax.at(end, owner, at)
        return np.asarray((end - start)[owner[self.order[self.first]]])

    def _stretches(self, cases: NDArray[np.str_], L: float) -> tuple[NDArray[np.intp], Array]:
        """For each row, the row at the other end of a stretch that may hide a peak, and that stretch's length."""
        ahead, gap, rows = np.roll(np.arange(len(cases)), -1), self.step.copy(), self.last - self.first + 1
        # Rows of one case that have no stations are taken to be evenly spaced.
        unplaced = np.isnan(self.at) & (np.diff(self.of, append=-1) == 0) & (cases == cases[ahead])
        gap[unplaced] = L / (rows[self.of[unplaced]] - 1)
        # An envelope at the two ends alone: a load along the span shows in Max at one and Min at the other, either way.
        ends = (rows > 3) & (self.span > 0) & (self.most(self.step) == self.span) & (self.step[self.first] == 0)
        ahead[self.first[ends]], gap[self.first[ends]] = self.last[ends], self.span[ends]
        return ahead, gap

    def most(self, values: Array) -> Array:
        return np.maximum.reduceat(values, self.first)

    def where_most(self, values: Array) -> NDArray[np.intp]:
        index = np.where(values == self.most(values)[self.of], np.arange(len(values)), len(values))
        return np.minimum.reduceat(index, self.first)


class _Diagram(NamedTuple):
    """For each combination: the row of the largest moment, that of the other sign if it counts (or −1), and ψ.

    `high` and `low` are moments that may occur between the stations and be worse than theirs, or else 0.
    """

    largest: NDArray[np.intp]
    opposite: NDArray[np.intp]
    psi: Array
    straight: NDArray[np.bool_]
    high: Array
    low: Array


def combine(loads: Loads, planes: Mapping[str, Plane]) -> Loads:
    """A row for each combination, with its largest compression, moments and shears, and their ψ.

    A combination gets further rows for a tension, and for a moment of the other sign, where those could govern.
    """
    L = max(plane.L for plane in planes.values())
    g = _Groups(loads, L)
    given = {key: column[g.order] for key, column in loads.actions.items()}
    most, least = g.most(given["N"]), -g.most(-given["N"])
    found = {axis: _diagram(g, given[f"M{axis}"], given[_ACROSS[axis]], given["N"], planes[axis]) for axis in "yz"}
    wanted = np.array([(most > 0) | (least >= 0), least < 0])[:, None, None]
    y, z = (np.array([diagram.largest, diagram.opposite]) for diagram in found.values())
    group, tension, sign_y, sign_z = np.nonzero(np.moveaxis(wanted & (y[:, None] >= 0) & (z[None] >= 0), -1, 0))
    rows = {"y": y[sign_y, group], "z": z[sign_z, group]}
    N = np.where(tension, least[group], most[group])
    actions, stations = {"N": N}, {"excess": g.reach[group] / L, "least_N": np.maximum(least[group], np.minimum(N, 0))}
    for axis, diagram in found.items():
        actions |= {f"M{axis}": given[f"M{axis}"][rows[axis]], f"psi_{axis}": diagram.psi[group]}
        actions[_ACROSS[axis]] = g.most(abs(given[_ACROSS[axis]]))[group]
        stations |= {f"high_{axis}": diagram.high[group], f"low_{axis}": diagram.low[group]}
    shape = np.where(g.first == g.last, LONE, np.where(found["y"].straight & found["z"].straight, STRAIGHT, CURVED))
    axial = np.where(tension, g.where_most(-given["N"])[group], g.where_most(given["N"])[group])
    named = np.where(actions["My"] != 0, rows["y"], np.where(actions["Mz"] != 0, rows["z"], axial))
    own = loads.at(g.order[named].tolist())
    return own._replace(actions=actions | {"diagram": shape[group]}, stations={**own.stations, **stations})


def station_doubts(loads: Loads, rows: Rows) -> Iterator[RowDoubt]:
    """What the stations of combined rows leave open."""
    yield RowDoubt("stations_length", _TOO_LONG, loads.stations["excess"] > _LONGEST, None)
    for sides in product(("high", "low"), repeat=2):
        worse, hidden = dict(loads.actions), np.zeros(len(loads.names), dtype=bool)
        for axis, side in zip("yz", sides, strict=True):
            peak = loads.stations[f"{side}_{axis}"]
            worse[f"M{axis}"] = np.where(peak != 0, peak, worse[f"M{axis}"])
            worse[f"psi_{axis}"] = np.where(peak != 0, 1, worse[f"psi_{axis}"])
            hidden |= peak != 0
        yield RowDoubt("between_stations", _BETWEEN, hidden, loads._replace(actions=worse))


def _diagram(g: _Groups, M: Array, V: Array, N: Array, plane: Plane) -> _Diagram:
    largest, start, end = g.where_most(abs(M)), M[g.first], M[g.last]
    size = abs(M[largest])
    chord = start[g.of] + (end - start)[g.of] * (g.at - g.at[g.first][g.of]) / g.span[g.of]
    # A change of shear between two stations is a load there, which bends the diagram by at most this much.
    bulge = g.most(np.nan_to_num(abs(M - chord))) + g.most(abs(np.roll(V, -1) - V) * g.step / 4)
    spans = (g.span >= _SHORTEST * plane.L) & (g.span <= _LONGEST * plane.L)
    straight = (size == 0) & (bulge == 0) | spans & (bulge <= _NEARLY * size)
    at_start = abs(start) >= abs(end)
    larger, smaller = np.where(at_start, start, end), np.where(at_start, end, start)
    # Rounded, since a skew section is checked more kindly where its two diagrams have the very same ψ.
    psi = np.minimum(smaller / larger + _BULGE * bulge / size, 1).round(9)
    usable = straight & (size > 0) & (abs(larger) == size)
    if plane.cantilever:
        # The foot is the more compressed end, or else the start.
        usable &= (at_start == (N[g.first] >= N[g.last])) & (psi >= 0)
    other = -M * np.sign(M[largest])[g.of]
    opposite = np.where(plane.both_signs & ~usable & (g.most(other) > 0), g.where_most(other), -1)
    peaks = np.where(g.most(abs(V))[g.of] > 0, _peaks_by_shear(g, M, V), _peaks_by_parabola(g, M))
    hidden = []
    for sign in (1, -1):
        peak, known = g.most((sign * peaks).max(axis=0)), np.maximum(g.most(sign * M), 0) if plane.both_signs else size
        hidden.append(np.where(peak > known + 1e-3 * size, sign * peak, 0))
    return _Diagram(largest, opposite, np.where(usable, psi, 1), straight, *hidden)


def _peaks_by_shear(g: _Groups, M: Array, V: Array) -> Array:
    """Where the shear changes sign before the next station, the diagram stays within its two tangents."""
    rise, ahead = np.where(g.gap > 0, M[g.ahead] - M, 0), V[g.ahead]
    # Programs differ on whether a positive shear makes the moment grow. The table shows which, if any moment varies.
    slopes = rise * (V + ahead) * (g.step > 0)
    clear = abs(slopes.sum()) > 0.9 * abs(slopes).sum() and abs(rise).max() > 1e-3 * abs(M).max()
    way = np.array([[np.sign(slopes.sum())]] if clear else [[1], [-1]])
    reach = np.clip((rise - way * ahead * g.gap) / (way * (V - ahead)), 0, g.gap)
    return np.where((V * ahead < 0) & (g.gap > 0), M + way * V * reach, 0)


def _peaks_by_parabola(g: _Groups, M: Array) -> Array:
    """The vertex of the parabola through each station and its two neighbours, if it lies between them."""
    behind, ahead = np.roll(g.step, 1), g.step
    before, after = (M - np.roll(M, 1)) / behind, (np.roll(M, -1) - M) / ahead
    curvature = (after - before) / (behind + ahead)
    slope = before + curvature * behind
    offset = -slope / (2 * curvature)
    inside = (behind > 0) & (ahead > 0) & (-behind < offset) & (offset < ahead)
    return np.where(inside, M + slope * offset / 2, 0)
