"""The force method, for many load cases at once: the moments over the supports are the unknowns.

Loads are summed along the stations, so the time goes with their number plus the stations', not with the product.
A prismatic beam is integrated exactly.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from prontuario.statics.beam import Beam, Load
from prontuario.statics.stations import Stations
from prontuario.working import Array

# Of a case's largest moment: what is smaller is rounding, and would decide signs where there is no effect.
_NOISE = 1e-11


class Effects(NamedTuple):
    """Cases × stations, but `R`, which is cases × nodes. `EIw` is the deflection times the stiffness.

    `q` is the line load, and `F` the force applied at a station: of two in one place, at the second.
    """

    M: Array
    V: Array
    EIw: Array
    R: Array
    q: Array
    F: Array


def solve(stations: Stations, loads: Sequence[tuple[int, Load]], cases: int) -> Effects:
    """Each load comes with the number of its case. Its ends must be among the stations' marks."""
    return respond(stations, *applied(stations, loads, cases))


def respond(stations: Stations, q: Array, F: Array, C: Array) -> Effects:
    """To line loads, forces and couples given as cases × stations."""
    cases = len(q)
    free_M, free_V = _from_the_left(stations, q, F, C)
    closing = _closing(stations, free_M, free_V[:, -1] - F[:, -1], C)
    hats, slopes = stations.hats, stations.slopes[:, stations.span]
    unknown = _redundants(stations.beam)
    M = np.concatenate([free_M + closing @ hats, hats[unknown]])
    V = np.concatenate([free_V + closing @ slopes, slopes[unknown]])
    EIw, X = _compatible(stations, M, V if q.any() else None, cases)
    M, V = M[:cases] + X @ M[cases:], V[:cases] + X @ V[cases:]
    noise = _NOISE * np.abs(free_M).max(axis=1, keepdims=True)
    length = stations.beam.length
    V, R = (_clean(effect, noise / length) for effect in (V, _reactions(stations, V, F)))
    return Effects(_clean(M, noise), V, _clean(EIw, 1e-3 * noise * length**2), R, q, F)


def deflect(stations: Stations, M: Array, flexibility: ArrayLike = 1.0, imposed: ArrayLike = 0.0) -> Array:
    """Cases × stations: the deflection under the curvature M·flexibility + imposed, sagging positive.

    `M` need only be in equilibrium with the loads: the support moments are found again, so that the beam meets its
    supports and is smooth over them. Flexibility, 1/EI, and imposed curvature may vary by case and by station.
    """
    bending = np.broadcast_to(np.asarray(flexibility, dtype=float), M.shape)[:, None]
    own = M[:, None] * bending + np.broadcast_to(np.asarray(imposed, dtype=float), M.shape)[:, None]
    curvature = np.concatenate([own, stations.hats[_redundants(stations.beam)] * bending], axis=1)
    return _compatible(stations, curvature, None, 1)[0][:, 0]


def moments_of_forces(stations: Stations, F: Array) -> Array:
    """Cases × stations: moments in equilibrium with a force at each station."""
    none = np.zeros_like(F)
    M, V = _from_the_left(stations, none, F, none)
    return M + _closing(stations, M, V[:, -1] - F[:, -1], none) @ stations.hats


def applied(stations: Stations, loads: Sequence[tuple[int, Load]], cases: int) -> tuple[Array, Array, Array]:
    """Cases × stations: the line load, the forces and the couples."""
    entries: list[tuple[int, float, float]] = []  # the row in `jumps`, the place, the jump
    for case, load in loads:
        if load.shape == "line":
            slope = (load.value_end - load.value) / (load.end - load.start)
            entries += [(case, load.start, load.value), (cases + case, load.start, slope)]
            if load.end < stations.beam.length:
                entries += [(case, load.end, -load.value_end), (cases + case, load.end, -slope)]
        else:
            entries.append(((2 if load.shape == "force" else 3) * cases + case, load.start, load.value))
    rows, places, sizes = np.array(entries).reshape(-1, 3).T
    count = len(stations.x)
    jumps = np.zeros(4 * cases * count)
    np.add.at(jumps, rows.astype(np.intp) * count + stations.after(places), sizes)
    steps, kinks, F, C = jumps.reshape(4, cases, count)
    return steps.cumsum(axis=1) + _running(kinks.cumsum(axis=1)[:, :-1] * stations.h), F, C


def _running(steps: Array) -> Array:
    total = np.zeros((*steps.shape[:-1], steps.shape[-1] + 1))
    steps.cumsum(axis=-1, out=total[..., 1:])
    return total


def _from_the_left(stations: Stations, q: Array, F: Array, C: Array) -> tuple[Array, Array]:
    """M and V with no reactions. The last station stands before what acts on the right end."""
    h, q0, q1 = stations.h, q[:, :-1], q[:, 1:]
    V = -F.cumsum(axis=1) - _running(h / 2 * (q0 + q1))
    M = C.cumsum(axis=1) + _running(h * V[:, :-1] - h * h / 6 * (2 * q0 + q1))
    V[:, -1] += F[:, -1]
    M[:, -1] -= C[:, -1]
    return M, V


def _closing(stations: Stations, M: Array, V_beyond: Array, C: Array) -> Array:
    """Cases × nodes: the moment of the reactions that keep the beam in equilibrium with hinges over its supports."""
    beam = stations.beam
    closing = -M[:, [*stations.first, -1]]
    closing[:, 0] = 0
    closing[:, -1] -= C[:, -1]
    if beam.left == "free":
        closing[:, 1] = 0
    if beam.right == "free":
        closing[:, -2] = closing[:, -1] + V_beyond * (beam.nodes[-1] - beam.nodes[-2])
    return closing


def _redundants(beam: Beam) -> list[int]:
    """The nodes whose moment equilibrium does not give."""
    last = len(beam.spans)
    beside_overhang = {1 if beam.left == "free" else -1, last - 1 if beam.right == "free" else -1}
    rigid = [node for node in range(last + 1) if 0 < node < last or beam.held(node) == "fixed"]
    return [node for node in rigid if node not in beside_overhang]


def _compatible(stations: Stations, k: Array, dk: Array | None, cases: int) -> tuple[Array, Array]:
    """The deflections, and the unknown moments that leave no kink. The rows of `k` are the cases' curvatures, then
    those of each unknown; `dk` is their slope, or None if they are straight between stations."""
    h, k0, k1 = stations.h, k[..., :-1], k[..., 1:]
    if dk is None:
        turn, drop = h / 2 * (k0 + k1), h * h / 6 * (2 * k0 + k1)
    else:
        d0, d1 = h * dk[..., :-1], h * dk[..., 1:]
        turn, drop = h * ((k0 + k1) / 2 + (d0 - d1) / 12), h * h * (0.35 * k0 + 0.15 * k1 + d0 / 20 - d1 / 30)
    slope = -_running(turn)
    w = _running(h * slope[..., :-1] - drop)
    beam, at_nodes = stations.beam, w[..., [*stations.first, -1]]
    # The slope of each span's chord, between those of the beam's two ends.
    chords = np.concatenate([slope[..., :1], at_nodes @ stations.slopes, slope[..., -1:]], axis=-1)
    if beam.left == "free":
        at_nodes[..., 0] = at_nodes[..., 1] - chords[..., 2] * beam.nodes[1]
    if beam.right == "free":
        at_nodes[..., -1] = at_nodes[..., -2] + chords[..., -3] * (beam.nodes[-1] - beam.nodes[-2])
    w -= at_nodes @ stations.hats
    kinks = (chords[..., 1:] - chords[..., :-1])[..., _redundants(beam)]
    X = -kinks[..., :cases, :]
    if X.size:
        X = X @ np.linalg.inv(kinks[..., cases:, :])
    return w[..., :cases, :] + X @ w[..., cases:, :], X


def _reactions(stations: Stations, V: Array, F: Array) -> Array:
    R = F[:, [*stations.first, -1]]
    R[:, :-1] += V[:, stations.first]
    R[:, 1:] -= V[:, stations.last]
    return R


def _clean(effect: Array, noise: Array) -> Array:
    return np.where(np.abs(effect) > noise, effect, 0.0)
