"""Yield spreading through a section as it bends, and its fully plastic state."""

import math

import numpy as np

from prontuario.figures.steel.views import View, depth_for, upright
from prontuario.geometry.plastic import split
from prontuario.geometry.rings import as_one
from prontuario.present.svg import WIDTH, Canvas
from prontuario.steel.mechanics.section import E, Section
from prontuario.steel.mechanics.stress.spreading import spread
from prontuario.text import Lang, T, Text, same
from prontuario.working import Chart, Column, Q, Series
from prontuario.working.units import kN, kNm, per_m

SPREADING_TITLE = T("Yield spreading through the section", "Plasticizzazione progressiva della sezione")
PLASTIC_TITLE = T("Fully plastic state", "Sezione completamente plasticizzata")

FULLY = 1e4
_FIRST_YIELD, _PLASTIC = T("First yield", "Limite elastico"), T("Fully plastic", "Limite plastico")


def yield_labels(points: list[tuple[float, float]]) -> list[Text]:
    """For the two ends of a diagram of σ/fyd; one that has not yielded gets none."""
    return [same(f"{'−' * (s < 0)}$f_yd$" if abs(s) > 0.9995 else "") for s, _ in (points[0], points[-1])]


def draw_state(view: View, theta: float, u: float, core: float, base: float, half_width: float) -> None:
    """Compression lies beyond u along θ, which may point down the view."""
    sense = 1 if math.cos(theta - view.theta) > 0 else -1
    u *= sense
    view.body([(u + sense * core, sense, "solid accent"), (u - sense * core, -sense, "solid second")])
    levels = [view.bottom, *(x for x in (u - core, u + core) if view.bottom < x < view.top), view.top]
    points = [(max(-1.0, min(1.0, sense * (x - u) / core)), x) for x in levels]
    view.diagram(base, half_width, points, yield_labels(points) if half_width > 30 else ())
    view.neutral_axis(u, base)


def spreading_svg(section: Section, fyd: float, direction: float, ductility: float, lang: Lang) -> str:
    """At first yield, with the farthest fibre at `ductility` yield strains, and fully plastic."""
    states = spread(section, direction, np.array([1, ductility, FULLY]))
    titles = _FIRST_YIELD, same("$μ_0$ = {mu}").fill(mu=ductility), _PLASTIC
    depth = max(70, depth_for(section, float(states.theta[0]), 130, 104))
    canvas = Canvas(lang, 3 * (depth + 16) - 8)
    for index, (title, theta, u, core, W) in enumerate(zip(titles, *(a.tolist() for a in states), strict=True)):
        top = 4 + index * (depth + 16)
        view = View(canvas, section, upright(theta), (110, top, 130, depth))
        draw_state(view, theta, u, core, 305, 30)
        view.axes(50, top + depth / 2 + 32)
        canvas.text((2, top + depth / 2 - 24), title, "start", "strong")
        canvas.text((2, top + depth / 2 - 9), same("$M$ = {M}").fill(M=Q(W * fyd, unit=kNm)), "start", "small")
    return canvas.svg(SPREADING_TITLE)


def plastic_svg(section: Section, fyd: float, N: float, direction: float, lang: Lang) -> str:
    """With N held and the moment raised; N is less than the squash load."""
    share = np.array([0.5 + N / (2 * section.A * fyd)])
    theta, u, W = (float(a[0]) for a in split(as_one(section.rings), share, np.array([direction])))
    depth = depth_for(section, theta, 150, 150)
    canvas = Canvas(lang, depth + 64)
    view = View(canvas, section, upright(theta), (58, 22, 150, depth))
    view.guides([view.bottom, view.top], 330)
    draw_state(view, theta, u, section.h / FULLY, 285, 40)
    view.axes(26, 34)
    text = T("These stresses add up to $N$ = {N} and $M$ = {M}", "Queste tensioni danno $N$ = {N} e $M$ = {M}")
    canvas.text((WIDTH / 2, depth + 56), text.fill(N=Q(N, unit=kN), M=Q(W * fyd, unit=kNm)), style="small muted")
    return canvas.svg(PLASTIC_TITLE)


def curvature_chart(section: Section, fyd: float, direction: float, acting: float, ductility: float | None) -> Chart:
    """Moment against curvature with no axial force. `ductility` marks the elasto-plastic limit."""
    farthest = max(8.0, 1.25 * (ductility or 0))
    states = spread(section, direction, np.append(farthest ** np.linspace(0, 1, 32), [ductility or 1, FULLY]))
    chi, M = fyd / E / states.core, states.W * fyd
    span = [0, chi[-3]]
    series = [
        Series(T("Moment–curvature", "Momento-curvatura"), np.append(0, chi[:-2]), np.append(0, M[:-2])),
        Series(_PLASTIC, span, [M[-1]] * 2, "dashed", "muted"),
        Series(same("$M_Ed$"), span, [acting] * 2, "thin", "third"),
        Series(_FIRST_YIELD, chi[0], M[0], "points", "second", "diamond"),
    ]
    if ductility:
        series.append(Series(same("$μ_0$ = {mu}").fill(mu=ductility), chi[-2], M[-2], "points", "ink", "square"))
    note = T("Shape factor $W_pl$/$W_el$ = {factor}.", "Fattore di forma $W_pl$/$W_el$ = {factor}.")
    x = Column(T("Curvature $χ$", "Curvatura $χ$"), per_m)
    return Chart(x, Column(same("$M$"), kNm), series, note=note.fill(factor=float(M[-1] / M[0])))
