"""For `rc.shear` with upright stirrups and a given angle: the truss, and the stirrups that a crack meets."""

import math
from functools import partial

from prontuario.jobs.job import Job
from prontuario.present.svg import Canvas
from prontuario.text import Lang, T, same
from prontuario.working import Q, Result
from prontuario.working.units import deg

_TITLE = T("The truss, cut along a crack", "Il traliccio, sezionato lungo una fessura")
_LEFT, _RIGHT, _TOP, _BOTTOM = 22.0, 352.0, 6.0, 126.0
_SUPPORT, _FOOT = 38.0, 96.0
_STRUTS_APART = _FOOT - _SUPPORT


def add(job: Job, r: Result) -> None:
    found = {step.result.symbol: step.result for step in r.w.steps()}
    s, cot = job.values.group("stirrups").q("s"), job.values.q("cot_theta")
    about = T("Stirrups that a crack meets", "Staffe attraversate da una fessura")
    count = r.value("crossed", r.w.let("n", found["z"] * cot / s, about=about))
    h, d, z = (found[symbol].value for symbol in ("h", "d", "z"))
    r.drawing("truss", _TITLE, partial(_svg, h, d, z, s.value, cot.value, count.value, job.values.q("V")))


def _svg(h: float, d: float, z: float, s: float, cot: float, count: float, V: Q, lang: Lang) -> str:
    canvas, scale = Canvas(lang, 162), (_BOTTOM - _TOP) / h
    bars = _TOP + d * scale
    chord, run, step = bars - z * scale, z * cot * scale, s * scale
    canvas.shape([[(_LEFT, _TOP), (_RIGHT, _TOP), (_RIGHT, _BOTTOM), (_LEFT, _BOTTOM)]], "concrete unlined")
    _struts(canvas, bars, chord, cot)
    for i in range(math.ceil((_LEFT + 4 - _FOOT) / step - 0.5), math.floor((_RIGHT - _FOOT) / step + 0.5)):
        x = _FOOT + (i + 0.5) * step
        canvas.line([(x, chord), (x, bars)], "second thick" if _FOOT < x < _FOOT + run else "second thin")
    canvas.line([(_LEFT + 4, chord), (_RIGHT, chord)], "accent thick")
    canvas.line([(_LEFT + 4, bars), (_RIGHT, bars)], "thick")
    canvas.line([(_FOOT + run * i / 14, bars - (bars - chord) * i / 14 + 1.6 * (-1) ** i) for i in range(15)], "")

    theta = math.atan(1 / cot)
    turns = [theta * i / 8 for i in range(9)]
    canvas.line([(_FOOT + 26 * math.cos(a), bars - 26 * math.sin(a)) for a in turns], "thin")
    angle = Q(math.radians(round(math.degrees(theta))), unit=deg)
    canvas.text((_FOOT + 34, bars - 7), same("$θ$"))
    canvas.text((_RIGHT, _BOTTOM + 29), same("$θ$ = {angle}").fill(angle=angle), "end", "accent strong")
    canvas.dimension((_LEFT - 6, bars), (_LEFT - 6, chord), same("$z$"), side=-1)
    canvas.dimension((_FOOT, _BOTTOM + 7), (_FOOT + run, _BOTTOM + 7), same("$z$ cot $θ$"))
    crossed = T("{n} stirrups", "{n} staffe").fill(n=round(count, 1))
    canvas.text((_FOOT + run / 2, _BOTTOM + 29), crossed, style="second strong")
    canvas.arrow([(_SUPPORT, _BOTTOM + 21), (_SUPPORT, _BOTTOM + 1)])
    canvas.text((4, _BOTTOM + 29), same("$V_Ed$ = {V}").fill(V=V), "start", "small third")
    return canvas.svg(_TITLE)


def _struts(canvas: Canvas, bars: float, chord: float, cot: float) -> None:
    """Bands on either side of the crack, cut off where the drawing ends."""
    for i in range(5):
        foot = _SUPPORT + i * _STRUTS_APART
        edges = []
        for start in (foot + 12, foot + _STRUTS_APART - 12):
            end = min(start + (bars - chord) * cot, _RIGHT)
            edges.append([(start, bars), (end, bars - (end - start) / cot)])
        corner = [(_RIGHT, chord)] * (edges[0][1][0] < _RIGHT == edges[1][1][0])
        canvas.shape([[*edges[0], *corner, *edges[1][::-1]]], "compressed unlined")
