"""A section turned until its neutral axis is level, so that stress diagrams can stand beside it."""

import math
from collections.abc import Sequence

from prontuario.figures.steel.section import fill, strip
from prontuario.geometry.rings import Point, Ring, clipped
from prontuario.present.svg import XY, Canvas, Frame
from prontuario.steel.mechanics.local_buckling.effective import Effective
from prontuario.steel.mechanics.section import Section
from prontuario.text import Param, same


def upright(theta: float) -> float:
    """The same line, with the least turn."""
    return math.pi / 2 - (math.pi / 2 - round(theta, 7) + 1e-6) % math.pi + 1e-6


def depth_for(section: Section, theta: float, width: float, tallest: float) -> float:
    """The height that the turned section needs at this width, leaving a diagram room to be read."""
    low, high = section.outline.extent([theta, theta + math.pi / 2])
    depth, across = (high - low).tolist()
    return float(min(tallest, max(width * depth / across, tallest / 3)))


class View:
    """Levels u are measured from the centroid along θ, which points up the canvas."""

    def __init__(self, canvas: Canvas, section: Section, theta: float, box: Sequence[float]) -> None:
        self.canvas, self.section, self.theta = canvas, section, theta
        self._sin, self._cos = math.sin(theta), math.cos(theta)
        self._rings = [[self._turned(point) for point in ring] for ring in section.rings]
        v, u = zip(*(point for ring in self._rings for point in ring), strict=True)
        self.bottom, self.top = min(u), max(u)
        self.frame = Frame.fit((min(v), self.bottom, max(v), self.top), box)
        self.left, self.right = self.frame.at(min(v), 0)[0], self.frame.at(max(v), 0)[0]

    def _turned(self, point: Point) -> Point:
        y, z = point[0] - self.section.y_G, point[1] - self.section.z_G
        return y * self._cos - z * self._sin, y * self._sin + z * self._cos

    def level(self, y: float, z: float) -> float:
        """Of a point given from the centroid."""
        return y * self._sin + z * self._cos

    def height(self, u: float) -> float:
        return self.frame.at(0, u)[1]

    def place(self, point: Point) -> XY:
        return self.frame.at(*self._turned(point))

    def body(self, zones: Sequence[tuple[float, int, str]] = ()) -> None:
        """Each zone is the steel above (1) or below (−1) a level, in a style."""
        canvas, rings = self.canvas, [self.frame.all(ring) for ring in self._rings]
        if self.section.shape == "plates":
            canvas.shape(rings, "open")
        fill(canvas, self.section, rings, "steel unlined")
        for level, side, style in zones:
            kept: list[Ring] = [clipped(ring, [side * (u - level) for _, u in ring])[0] for ring in self._rings]
            fill(canvas, self.section, [self.frame.all(ring) for ring in kept if ring], style)
        if self.section.shape != "plates":
            canvas.shape(rings, "open thin")

    def lost(self, effective: Effective) -> None:
        strips = zip(self.section.whole_parts, effective.start[0].tolist(), effective.end[0].tolist(), strict=True)
        for part, start, end in strips:
            if end - start > 1e-6:
                steel = strip(self.section, part.plate.piece(start, end), self.frame.scale)
                rings = [[self.place(point) for point in ring] for ring in steel]
                self.canvas.shape(rings, "erased")
                self.canvas.shape(rings, "lost buckled")

    def axes(self, x: float, y: float) -> None:
        """A compass, shown only when the section is turned."""
        if abs(self.theta) > 1e-3:
            for name, dx, dy in (("y", self._cos, -self._sin), ("z", -self._sin, -self._cos)):
                self.canvas.arrow([(x, y), (x + 17 * dx, y + 17 * dy)], "axis")
                self.canvas.text((x + 23 * dx, y + 23 * dy), same(f"${name}$"), style="small muted")

    def neutral_axis(self, u: float, until: float) -> None:
        if self.bottom < u < self.top:
            self.canvas.line([(self.left - 6, self.height(u)), (until, self.height(u))], "neutral")

    def guides(self, levels: Sequence[float], until: float) -> None:
        for u in levels:
            self.canvas.line([(self.right + 3, self.height(u)), (until, self.height(u))], "guide")

    def diagram(self, base: float, scale: float, points: Sequence[Point], ends: Sequence[Param] = ()) -> None:
        """`points` are (σ, u) from the bottom up, drawn with compression to the right; `ends` label the two ends."""
        ring = [(0.0, points[0][1]), *points, (0.0, points[-1][1])]
        for side, style in ((1, "compressed"), (-1, "stretched")):
            kept = clipped(ring, [side * sigma for sigma, _ in ring])[0]
            self.canvas.shape([[(base + sigma * scale, self.height(u)) for sigma, u in kept]], style)
        self.canvas.line([(base, self.height(self.bottom)), (base, self.height(self.top))], "thin")
        for (sigma, u), label, away in zip((points[0], points[-1]), ends, (10, -11), strict=False):
            style = "small accent" if sigma > 0 else "small second"
            self.canvas.text((base + sigma * scale * 0.7, self.height(u) + away), label, style=style)
