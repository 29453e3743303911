"""For `steel.section` under a positive My alone: the stresses at its resistance, beside the gross section's limits."""

from functools import partial

import numpy as np

from prontuario.checks.steel_section import read_case
from prontuario.figures.steel.plastic import FULLY, draw_state, yield_labels
from prontuario.figures.steel.views import View
from prontuario.jobs.job import Job
from prontuario.present.svg import Canvas
from prontuario.steel.mechanics.stress.spreading import spread
from prontuario.steel.verifications.cross_section import Case
from prontuario.steel.verifications.properties import quantity
from prontuario.text import Lang, T
from prontuario.working import Q, Result, Working
from prontuario.working.units import kNm, mm3

_TITLE = T("Stresses at the resistance", "Tensioni al momento resistente")
_BASE, _HALF_WIDTH = 268, 56


def add(job: Job, r: Result) -> None:
    case = read_case(job.values, job.code, Working())
    W_el = Q(case.section.Wel("y"), "W_el", mm3, T("Least elastic modulus", "Modulo elastico minimo"))
    M_el = r.w.let("M_el", W_el * case.fyd, kNm, about=T("Moment at first yield", "Momento al limite elastico"))
    about = T("Fully plastic moment", "Momento plastico")
    M_pl = r.w.let("M_pl", quantity(case.section, "Wpl_y") * case.fyd, kNm, about=about)
    r.value("shape_factor", r.w.let("α_pl", M_pl / M_el, about=T("Shape factor", "Fattore di forma")))
    M_Rd = case.modulus("y", case.rank, True) * case.fyd.value
    r.value("gain", Q(M_Rd / M_el.value, "M/M_el", about=T("Gain on first yield", "Guadagno sul limite elastico")))
    r.drawing("resisting", _TITLE, partial(_svg, case))


def _svg(case: Case, lang: Lang) -> str:
    canvas = Canvas(lang, 176)
    view = View(canvas, case.section, 0, (20, 20, 150, 136))
    view.guides([view.bottom, view.top], _BASE + _HALF_WIDTH + 10)
    if case.rank == 4:
        _effective(view, case)
    else:
        ductility = case.options.ductility if case.options.analysis == "elastoplastic" else FULLY
        state = spread(case.section, 0, np.array([1 if case.elastic else ductility]))
        draw_state(view, 0, float(state.u[0]), float(state.core[0]), _BASE, _HALF_WIDTH)
    return canvas.svg(_TITLE)


def _effective(view: View, case: Case) -> None:
    effective = case.plating.bending("y", True).section
    axis = float(effective.inertia.z[0])
    levels = float(effective.z.min()), float(effective.z.max())
    farthest = max(abs(z - axis) for z in levels)
    points = [((z - axis) / farthest, z) for z in levels]
    view.body()
    view.lost(effective)
    view.diagram(_BASE, _HALF_WIDTH, points, yield_labels(points))
    view.neutral_axis(axis, _BASE)
    if (lost := effective.end[0] - effective.start[0]).any():
        worst = int(lost.argmax())
        strip = case.section.whole_parts[worst].plate.piece(effective.start[0, worst], effective.end[0, worst])
        x, y = view.place(((strip.y1 + strip.y2) / 2, (strip.z1 + strip.z2) / 2))
        view.canvas.text((x + 8, y), T("lost strip", "tratto perso"), "start", "small third")
