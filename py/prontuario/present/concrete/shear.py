"""A web in section and, beside it at the same scale, in elevation with its truss."""

import math

from prontuario.concrete.shear.truss import Truss
from prontuario.concrete.shear.verification import Found
from prontuario.concrete.shear.web import Web
from prontuario.present.svg import XY, Canvas
from prontuario.text import Lang, T, same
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

    def __init__(self, web: Web, lang: Lang) -> None:
        self.web, self.canvas = web, Canvas(lang)
        bw, h = web.bw.value, web.h.value
        self.scale = max(min(_TALLEST / h, _SECTION_WIDTH / bw), _LOWEST / h)
        self.width = min(bw * self.scale, _SECTION_WIDTH)
        self.top, self.bottom = _MIDDLE - h * self.scale / 2, _MIDDLE + h * self.scale / 2
        self.bars = self.top + web.d.value * self.scale
        self.chord = self.bars - 0.9 * web.d.value * self.scale

    def section(self, found: Found) -> None:
        canvas, web, top, bottom = self.canvas, self.web, self.top, self.bottom
        left = _SECTION_LEFT + (_SECTION_WIDTH - self.width) / 2
        right, middle = left + self.width, left + self.width / 2
        canvas.shape([_corners(left, top, right, bottom)], "concrete")
        inset = min(web.c.value * self.scale, self.width / 4, (bottom - top) / 4)
        if found.tube:
            t = found.tube.t.value * self.scale
            across = min(t * self.width / (web.bw.value * self.scale), self.width / 2)
            core = _corners(left + across, top + t, right - across, bottom - t)
            canvas.shape([_corners(left, top, right, bottom), core], "compressed unlined")
        if web.stirrups:
            self._stirrup(left + 0.6 * inset, right - 0.6 * inset, 0.6 * inset, int(web.stirrups.legs.value))
        if web.Asl > 0:
            canvas.line([(left + inset + 1, self.bars), (right - inset - 1, self.bars)], "thick")
        if web.Asl > 0 and self.width > 40 and not (web.stirrups and web.stirrups.legs > 2):
            canvas.text((middle, self.bars - 10), same("$A_sl$"), style="small bare")
        canvas.dimension((left - 10, bottom), (left - 10, top), same("$h$ = {x}").fill(x=web.h.value), side=-1)
        canvas.dimension((right + 10, self.bars), (right + 10, top), same("$d$ = {x}").fill(x=web.d.value))
        canvas.dimension((left, bottom + 12), (right, bottom + 12), same("$b_w$ = {x}").fill(x=web.bw.value))
        if self.width < web.bw.value * self.scale - 1:
            canvas.text((middle, bottom + 36), T("width not to scale", "larghezza fuori scala"), style="muted small")
        if web.T > 0:
            canvas.arc_arrow((middle, top + 4), 20, 35, 150)
            canvas.text((middle, top - 28), same("$T_Ed$ = {x}").fill(x=web.T), style="small third")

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
            self._stirrups(found.truss)
            self._struts(found.cot.value)
        else:
            self._crack()
        canvas.line([(_LEFT, self.bars), (_RIGHT, self.bars)], "thick")
        style = "load" if web.V > 0 else "axis"
        canvas.arrow([(_RIGHT + 9, self.top), (_RIGHT + 9, self.bottom)], style)
        canvas.text((_RIGHT + 22, self.top - 28), same("$V_Ed$ = {x}").fill(x=web.V), "end", "small third")
        if web.N.value:
            canvas.arrow([(_RIGHT + 30, _MIDDLE), (_RIGHT + 13, _MIDDLE)][:: 1 if web.N > 0 else -1])
            canvas.text((_RIGHT + 22, self.top - 14), same("$N_Ed$ = {x}").fill(x=web.N), "end", "small third")

    def _stirrups(self, truss: Truss) -> None:
        stirrups, cover = truss.stirrups, min(0.6 * (self.bottom - self.bars), 8)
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
        canvas, rise = self.canvas, self.bars - self.chord
        run, start = rise * cot, _LEFT + 8
        canvas.line([(_LEFT, self.chord), (_RIGHT, self.chord)], "accent thick")
        step = max(run / 2, 34)
        for i in range(-2, 6):
            foot = start + i * step
            ends = max(foot, _LEFT), min(foot + run, _RIGHT)
            if ends[1] - ends[0] > 6:
                canvas.line([(x, self.bars - (x - foot) / cot) for x in ends], "accent dashed" if i else "accent thick")
        theta, radius = math.atan(1 / cot), min(30, 0.8 * rise)
        turns = [theta * i / 8 for i in range(9)]
        canvas.line([(start + radius * math.cos(a), self.bars - radius * math.sin(a)) for a in turns], "thin")
        at = (start + (radius + 7) * math.cos(theta / 2), self.bars - (radius + 7) * math.sin(theta / 2))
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


def web_svg(web: Web, found: Found, lang: Lang) -> str:
    sheet = _Sheet(web, lang)
    sheet.section(found)
    sheet.elevation(found)
    return sheet.canvas.svg(
        T("The section, and the beam from the side with its truss", "La sezione e la trave di lato, con il traliccio")
    )
