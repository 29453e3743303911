"""The resistance to a few loads that bend a simple section in a plane of its symmetry.

There the neutral axis is square to the moment, so t is the only unknown. The section is a few strips and layers,
and a whole search in plain floats costs about as much as one call of the kernel, whose planes and Gauss rule it uses.
"""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from prontuario.concrete.mechanics.kernel import Model
from prontuario.concrete.mechanics.ultimate.failure import T_MAX, T_MIN, Limits
from prontuario.geometry.outline import Array, Polygon, gauss_rule

K = TypeVar("K")

_MOST_LOADS, _MOST_EDGES, _MOST_BARS = 4, 12, 40
_MOST_STEPS = 40
_QUARTER = math.pi / 2


def in_symmetry(model: Model, limits: Limits, loads: Array) -> Array | None:
    """From the rows N and direction, the rows M_Rd, M_min, θ and t. None unless this way suits every load."""
    outline = model.section.outline
    simple = isinstance(outline, Polygon) and outline.edge_count <= _MOST_EDGES and not model.concrete.is_block
    if not (simple and 0 < loads.shape[1] <= _MOST_LOADS and len(model.section.bars) <= _MOST_BARS):
        return None
    lines = []
    for N, direction in loads.T.tolist():
        within = limits.N_min + limits.hair <= N <= limits.N_max - limits.hair
        if not (within and math.isfinite(direction) and abs(math.remainder(direction, _QUARTER)) < 1e-14):
            return None
        lines.append((N, round(direction / _QUARTER) % 4))
    views = {axis: _View(model, about_z=bool(axis)) for axis in {quarters % 2 for _, quarters in lines}}
    if not all(view.is_symmetrical for view in views.values()):
        return None
    found = {}
    for N, quarters in {*lines, *((N, quarters ^ 2) for N, quarters in lines)}:
        if (plane := views[quarters % 2].balance(limits, N, 1 if quarters < 2 else -1)) is None:
            return None
        found[N, quarters] = plane
    answers = []
    for N, quarters in lines:
        (t, M_Rd), M_min = found[N, quarters], max(0.0, -found[N, quarters ^ 2][1])
        answers.append((M_Rd, M_min, quarters * _QUARTER, t) if M_Rd > 0 and M_Rd >= M_min else (math.nan,) * 4)
    return np.array(answers).T


class _View:
    """The section along u, which is z or y: strips whose width is linear in u, and layers of bars."""

    def __init__(self, model: Model, *, about_z: bool) -> None:
        section, self.model = model.section, model
        outline = section.outline
        strips: dict[tuple[float, float], list[float]] = {}
        for ring in outline.rings:
            points = [(y - outline.y_G, z - outline.z_G) for y, z in ring.tolist()]
            points = [(y, -z) if about_z else (z, y) for y, z in points]
            for (u1, v1), (u2, v2) in zip(points, points[1:] + points[:1], strict=True):
                # By Green's theorem a rising edge adds its v to the width, and a falling one takes it away.
                if u1 < u2:
                    _add(strips, (u1, u2), (v1, v2, v1 * v1, v1 * v2, v2 * v2))
                elif u2 < u1:
                    _add(strips, (u2, u1), (-v2, -v1, -v2 * v2, -v1 * v2, -v1 * v1))
        levels, offsets = (section.bar_y, section.bar_z) if about_z else (section.bar_z, section.bar_y)
        layers: dict[float, list[float]] = {}
        for u, v, area in zip(levels.tolist(), offsets.tolist(), section.bars.area.tolist(), strict=True):
            _add(layers, u, (area, area * v))

        noise = 1e-11 * outline.area**0.5
        lopsided = max(abs(moment) for sums in strips.values() for moment in sums[2:]) > noise * outline.area**0.5
        self.is_symmetrical = not lopsided and all(abs(moment) <= noise * area for area, moment in layers.values())
        self.strips = [(low, high, w[0], (w[1] - w[0]) / (high - low)) for (low, high), w in strips.items()]
        self.layers = [(u, area) for u, (area, _) in layers.items()]
        self.bottom, self.top = min(low for low, _ in strips), max(high for _, high in strips)
        self.rule = list(zip(*(part.tolist() for part in gauss_rule(model.concrete.order)), strict=True))

    def balance(self, limits: Limits, N: float, sense: int) -> tuple[float, float] | None:
        """t and the moment of the failure plane that carries N, by the Anderson–Björck method."""
        a, fa, b, fb = T_MIN, limits.N_min - N, T_MAX, limits.N_max - N
        # Most of the rise of N is over by t = 1.
        t = fa / (fa - fb)
        for _ in range(_MOST_STEPS):
            force, moment = self._forces(t, sense)
            if abs(excess := force - N) <= limits.tolerance_N:
                return t, moment
            if excess * fb < 0:
                a, fa = b, fb
            else:
                fa *= max(1 - excess / fb, 0.1)
            b, fb = t, excess
            t = b - fb * (b - a) / (fb - fa)
        return None

    def _forces(self, t: float, sense: int) -> tuple[float, float]:
        law, steel, net = self.model.concrete, self.model.steel.stress, self.model.section.net_concrete
        stress, turned = law.stress, max(t - 1, 0)
        chi = sense * law.eps_cu * (1 - turned) / (min(t, 1) * (self.top - self.bottom))
        eps0 = law.eps_cu - (law.eps_cu - law.eps_pivot) * turned - chi * (self.top if sense > 0 else self.bottom)
        cuts = [(eps - eps0) / (chi or 1e-40) for eps in law.breaks[::sense]]
        N = M = 0.0
        for low, high, width, flare in self.strips:
            start = max(cuts[0], low)
            for cut in cuts[1:]:
                length = (cut if cut < high else high) - start
                if length > 0:
                    for point, weight in self.rule:
                        u = start + point * length
                        dN = stress(eps0 + chi * u) * weight * length * (width + flare * (u - low))
                        N, M = N + dN, M + dN * u
                    start += length
        for u, area in self.layers:
            eps = eps0 + chi * u
            dN = area * (steel(eps) - stress(eps) if net else steel(eps))
            N, M = N + dN, M + dN * u
        return N, sense * M


def _add(sums: dict[K, list[float]], key: K, terms: Sequence[float]) -> None:
    sums[key] = [a + b for a, b in zip(sums[key], terms, strict=True)] if key in sums else list(terms)
