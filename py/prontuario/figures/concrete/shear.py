"""A web in section and, beside it at the same scale, in elevation with its truss."""

import math
from dataclasses import replace

from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.shear.truss import Truss
from prontuario.concrete.verifications.shear.verification import Found
from prontuario.concrete.verifications.shear.web import Web
from prontuario.figures.concrete.section import draw_placed
from prontuario.present.svg import XY, Canvas
from prontuario.text import Lang, T, Text, same
from prontuario.working import Q
from prontuario.working.units import deg

_MIDDLE, _TALLEST, _LOWEST = 122.0, 124.0, 56.0
_SECTION_LEFT, _SECTION_WIDTH = 24.0, 84.0
_LEFT, _RIGHT = 144.0, 328.0
_MOST_STIRRUPS = 40


def _corners(left: float, top: float, right: float, bottom: float) -> list[XY]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


class _Sheet:
    """A slab would be a sliver, so its width alone is drawn short."""

    def __init__(self, web: Web, lang: Lang, drawn: Section | None, *, hogging: bool) -> None:
        self.web, self.canvas, self.drawn, self.down = web, Canvas(lang), drawn, -1 if hogging else 1
        self.breadth = drawn.outline.y_max - drawn.outline.y_min if drawn else web.bw.value
        bw, h = self.breadth, web.h.value
        self.scale = max(min(_TALLEST / h, _SECTION_WIDTH / bw), _LOWEST / h)
        self.width = min(bw * self.scale, _SECTION_WIDTH)
        self.top, self.bottom = _MIDDLE - h * self.scale / 2, _MIDDLE + h * self.scale / 2
        self.compressed = self.bottom if hogging else self.top
        self.bars = self.compressed + self.down * web.d.value * self.scale
        self.chord = self.bars - self.down * 0.9 * web.d.value * self.scale

    def section(self, found: Found) -> None:
        canvas, web, top, bottom = self.canvas, self.web, self.top, self.bottom
        middle, across = _SECTION_LEFT + _SECTION_WIDTH / 2, self.width / self.breadth
        left, right = (middle + side * web.bw.value * across / 2 for side in (-1, 1))
        if self.drawn:
            self._with_its_bars(self.drawn, middle, across)
        else:
            self._by_its_sizes(left, right)
        if found.tube:
            t, wall = found.tube.t.value * self.scale, min(found.tube.t.value * across, (right - left) / 2)
            core = _corners(left + wall, top + t, right - wall, bottom - t)
            canvas.shape([_corners(left, top, right, bottom), core], "compressed unlined")
        before, after = middle - self.width / 2 - 10, middle + self.width / 2 + 10
        with canvas.field("input.h", "input.section.h"):
            canvas.dimension((before, bottom), (before, top), same("$h$ = {x}").fill(x=web.h.value), side=-1)
        with canvas.field("input.d", "input.tension"):
            canvas.dimension((after, self.bars), (after, self.compressed), same("$d$ = {x}").fill(x=web.d.value))
        with canvas.field("input.bw", "input.section.b"):
            canvas.dimension((left, bottom + 12), (right, bottom + 12), same("$b_w$ = {x}").fill(x=web.bw.value))
        if self.width < self.breadth * self.scale - 1:
            canvas.text((middle, bottom + 36), T("width not to scale", "larghezza fuori scala"), style="muted small")
        if web.T > 0:
            with canvas.field("input.T"):
                canvas.arc_arrow((middle, top + 4), 20, 35, 150)
                canvas.text((middle, top - 28), same("$T_Ed$ = {x}").fill(x=web.T), style="small third")

    def _with_its_bars(self, section: Section, middle: float, across: float) -> None:
        outline, stirrups = section.outline, self.web.stirrups
        centre, up = (outline.y_min + outline.y_max) / 2, (self.bottom - self.top) / (outline.z_max - outline.z_min)

        def place(y: float, z: float) -> XY:
            return middle + (y - centre) * across, self.bottom - (z - outline.z_min) * up

        if section.cage and not stirrups:
            section = replace(section, cage=section.cage._replace(stirrup_dia=0))
        draw_placed(self.canvas, place, math.sqrt(across * up), section, None)

    def _by_its_sizes(self, left: float, right: float) -> None:
        canvas, web = self.canvas, self.web
        canvas.shape([_corners(left, self.top, right, self.bottom)], "concrete")
        inset = min(web.c.value * self.scale, self.width / 4, (self.bottom - self.top) / 4)
        if web.stirrups:
            with canvas.field("input.stirrups"):
                self._stirrup(left + 0.6 * inset, right - 0.6 * inset, 0.6 * inset, int(web.stirrups.legs.value))
        if web.Asl > 0:
            with canvas.field("input.Asl"):
                canvas.line([(left + inset + 1, self.bars), (right - inset - 1, self.bars)], "thick")
        if web.Asl > 0 and self.width > 40 and not (web.stirrups and web.stirrups.legs > 2):
            canvas.text(((left + right) / 2, self.bars - 10), same("$A_sl$"), style="small bare")

    def _stirrup(self, left: float, right: float, cover: float, legs: int) -> None:
        top, bottom = self.top + cover, self.bottom - cover
        if legs > 1:
            self.canvas.shape([_corners(left, top, right, bottom)], "second")
        inner = [0.5] if legs == 1 else [i / (legs - 1) for i in range(1, legs - 1)]
        for share in inner:
            self.canvas.line([(left + share * (right - left), y) for y in (top, bottom)], "second")

    def elevation(self, found: Found) -> None:
        canvas, web = self.canvas, self.web
        canvas.shape([_corners(_LEFT, self.top, _RIGHT, self.bottom)], "concrete unlined")
        for y in (self.top, self.bottom):
            canvas.line([(_LEFT, y), (_RIGHT, y)], "")
        if found.truss and found.cot:
            with canvas.field("input.stirrups"):
                self._stirrups(found.truss)
            with canvas.field("input.cot_theta"):
                self._struts(found.cot.value)
        else:
            self._crack()
        canvas.line([(_LEFT, self.bars), (_RIGHT, self.bars)], "thick")
        style = "load" if web.V > 0 else "axis"
        with canvas.field("input.V"):
            canvas.arrow([(_RIGHT + 9, self.top), (_RIGHT + 9, self.bottom)], style)
            canvas.text((_RIGHT + 22, self.top - 28), same("$V_Ed$ = {x}").fill(x=web.V), "end", "small third")
        if web.N.value:
            canvas.arrow([(_RIGHT + 30, _MIDDLE), (_RIGHT + 13, _MIDDLE)][:: 1 if web.N > 0 else -1])
            canvas.text((_RIGHT + 22, self.top - 14), same("$N_Ed$ = {x}").fill(x=web.N), "end", "small third")

    def _stirrups(self, truss: Truss) -> None:
        stirrups, cover = truss.stirrups, min(0.6 * (self.web.h - self.web.d).value * self.scale, 8)
        top, bottom = self.top + cover, self.bottom - cover
        lean = (bottom - top) / math.tan(stirrups.angle.value)
        step = max(stirrups.s.value * self.scale, (_RIGHT - _LEFT) / _MOST_STIRRUPS)
        feet = [x for i in range(_MOST_STIRRUPS) if (x := _LEFT + 8 + lean + i * step) < _RIGHT - 2]
        for x in feet:
            self.canvas.line([(x, bottom), (x - lean, top)], "second")
        words = T("Ø{dia}/{s}, {n} legs", "Ø{dia}/{s} a {n} bracci") if stirrups.legs > 1 else same("Ø{dia}/{s}")
        words = words.fill(dia=stirrups.dia.value, s=stirrups.s.value, n=stirrups.legs.value)
        if not stirrups.vertical:
            words = same("{words}, $α$ = {angle}").fill(words=words, angle=stirrups.angle)
        self.canvas.text(((_LEFT + _RIGHT) / 2, self.bottom + 21), words, style="small second")

    def _struts(self, cot: float) -> None:
        """The compression chord, and parallel struts cut at the ends of the stub."""
        canvas, rise, low = self.canvas, abs(self.bars - self.chord), max(self.bars, self.chord)
        run, start = rise * cot, _LEFT + 8
        canvas.line([(_LEFT, self.chord), (_RIGHT, self.chord)], "accent thick")
        step = max(run / 2, 34)
        for i in range(-2, 6):
            foot = start + i * step
            ends = max(foot, _LEFT), min(foot + run, _RIGHT)
            if ends[1] - ends[0] > 6:
                canvas.line([(x, low - (x - foot) / cot) for x in ends], "accent dashed" if i else "accent thick")
        theta, radius = math.atan(1 / cot), min(30, 0.8 * rise)
        turns = [theta * i / 8 for i in range(9)]
        canvas.line([(start + radius * math.cos(a), low - radius * math.sin(a)) for a in turns], "thin")
        at = (start + (radius + 7) * math.cos(theta / 2), low - (radius + 7) * math.sin(theta / 2))
        canvas.text(at, same("$θ$"))
        label = same("$θ$ = {angle}").fill(angle=Q(math.radians(round(math.degrees(theta), 1)), unit=deg))
        canvas.text((_LEFT, self.top - 14), label, "start", "small accent")

    def _crack(self) -> None:
        depth = self.bottom - self.top
        shape = [(0, 0), (0.06, 0.16), (0.26, 0.3), (0.36, 0.47), (0.62, 0.6), (0.8, 0.76), (1.15, 0.86)]
        self.canvas.line([(_LEFT + 25 + x * depth, self.bottom - y * depth) for x, y in shape], "thin")
        self.canvas.text(
            ((_LEFT + _RIGHT) / 2, self.bottom + 21), T("no stirrups", "senza staffe"), style="small muted"
        )


def stirrups_name(dia: float, s: float, legs: float) -> Text:
    text = T("stirrups Ø{dia}/{s}", "staffe Ø{dia}/{s}").fill(dia=dia, s=s)
    return text if legs == 2 else T("{text}, {n} legs", "{text} a {n} bracci").fill(text=text, n=legs)


def web_svg(web: Web, found: Found, lang: Lang, section: Section | None = None, *, hogging: bool = False) -> str:
    sheet = _Sheet(web, lang, section, hogging=hogging)
    sheet.section(found)
    sheet.elevation(found)
    return sheet.canvas.svg(
        T("The section, and the beam from the side with its truss", "La sezione e la trave di lato, con il traliccio")
    )
