"""A reinforced section integrated in thin strips, from the job and the code's formulas alone."""

import math
import re

import numpy as np
import shapely

_STRIPS, _SIDES = 120, 720


def _outline(s):
    if s["shape"] == "polygon":
        return shapely.Polygon(s["outline"], s["holes"])
    if s["shape"] == "circle":
        centre = shapely.Point(s["d"] / 2, s["d"] / 2)
        return centre.buffer(s["d"] / 2, _SIDES // 4) - centre.buffer(s.get("d_inner", 0) / 2, _SIDES // 4)
    bf, hf = s.get("bf", s["b"]), s.get("hf", 1)
    return shapely.box((bf - s["b"]) / 2, 0, (bf + s["b"]) / 2, s["h"]) | shapely.box(0, s["h"] - hf, bf, s["h"])


def _bars(group, outline):
    """(y, z, area) of each."""
    if "y" in group:
        return [(group["y"], group["z"], group.get("area") or math.pi * group["dia"] ** 2 / 4)]
    count, dia = map(int, (group.get("row") or group["ring"]).split("Ø"))
    area, G = math.pi * dia**2 / 4, outline.centroid
    if "ring" in group:
        turns, r = np.arange(count) * math.tau / count, group["d"] / 2
        return [(G.x + r * math.sin(a), G.y + r * math.cos(a), area) for a in turns]
    left, _, right, _ = (outline & shapely.LineString([(-1e4, group["z"]), (1e4, group["z"])])).bounds
    return [(y, group["z"], area) for y in np.linspace(left + 40, right - 40, count)]


class Strips:
    """Depths run down from the fibre that lies furthest along (sin θ, cos θ)."""

    def __init__(self, inputs, theta):
        outline = _outline(inputs["section"])
        bars = np.array([bar for group in inputs["bars"] for bar in _bars(group, outline)])
        G = outline.centroid.coords[0]
        self.turn = np.array([[math.cos(theta), math.sin(theta)], [-math.sin(theta), math.cos(theta)]])
        self.upright = shapely.transform(outline, lambda points: (points - G) @ self.turn)
        self.bars, self.bar_areas = (bars[:, :2] - G) @ self.turn, bars[:, 2]
        _, bottom, _, self.top = self.upright.bounds
        self.h, self.bar_depths = self.top - bottom, self.top - self.bars[:, 1]
        self.net = inputs.get("net_concrete", False)

    def forces(self, concrete, steel, down_to=math.inf):
        """(N, My, Mz) in kN and kNm of two stresses given by depth, and the size of the forces that make them up."""
        levels = self.top - np.linspace(0, min(max(down_to, 1e-6), self.h), _STRIPS + 1)
        strips = shapely.intersection(self.upright, shapely.box(-1e4, levels[1:], 1e4, levels[:-1]))
        centres = shapely.get_coordinates(shapely.centroid(strips))
        displaced = self.net * (self.bar_depths < down_to) * concrete(self.bar_depths)
        in_concrete = shapely.area(strips) * concrete(self.top - centres[:, 1])
        force = np.concatenate([in_concrete, self.bar_areas * (steel(self.bar_depths) - displaced)]) / 1e3
        Mz, My = force @ np.concatenate([centres, self.bars]) @ self.turn.T / 1e3
        return np.array([force.sum(), My, Mz]), abs(force).sum() * np.array([1, self.h / 1e3, self.h / 1e3])


class Materials:
    """EN 1992-1-1 Table 3.1 and §3.1.7, given the design strengths."""

    def __init__(self, inputs, fcd, fyd):
        typed = inputs["concrete"]
        fck = typed["fck"] if isinstance(typed, dict) else int(re.findall(r"\d+", typed)[0])
        over, fourth = max(fck - 50, 0), ((90 - fck) / 100) ** 4
        self.fcd, self.fyd = fcd, fyd
        self.eps_cu, self.n = (2.6e-3 + 35e-3 * fourth, 1.4 + 23.4 * fourth) if over else (3.5e-3, 2)
        self.eps_c2, self.eps_c3 = min(2e-3 + 85e-6 * over**0.53, self.eps_cu), 1.75e-3 + 0.55e-3 * over / 40
        self.block_depth, self.block_stress = 0.8 - over / 400, (1 - over / 200) * fcd

    def concrete(self, law, eps):
        if law == "bilinear":
            return self.fcd * np.clip(eps / self.eps_c3, 0, 1)
        return self.fcd * (1 - (1 - np.clip(eps / self.eps_c2, 0, 1)) ** self.n)

    def steel(self, eps):
        return np.clip(200_000 * eps, -self.fyd, self.fyd)
