"""For `rc.section` under a positive My: its failure plane among all the others, to one scale, with the pivots."""

from functools import partial

import numpy as np

from prontuario.checks.rc_section import read_case
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.failure import failure_plane
from prontuario.figures.concrete.charts import domain_chart
from prontuario.figures.concrete.diagrams import Diagrams
from prontuario.jobs.job import Job
from prontuario.present.svg import XY
from prontuario.text import Lang, T, same
from prontuario.working import Result, Series

_TITLE = T("The strain plane at failure", "Il diagramma limite delle deformazioni")
_OTHERS = (0.12, 0.2, 0.35, 0.6, 1.0, 1.5, 2.0)
_BASE, _PER_STRAIN, _LEAST_STRAIN = 268.0, 14e3, -10e-3


def add(job: Job, r: Result) -> None:
    case = read_case(job.values, job.code)
    if case.failure is None:
        raise ValueError("N is beyond the section's axial resistance")
    r.drawing("planes", _TITLE, partial(_svg, case.failure))
    mark = Series(T("This plane", "Questo diagramma"), [case.N], [case.M_Rd or 0], "points", "ink")
    r.chart("boundary", T("N–M domain", "Dominio di interazione N–M"), partial(domain_chart, case.model, 0, [mark]))


def _svg(state: State, lang: Lang) -> str:
    model = state.model
    diagrams = Diagrams(lang, model.section, 0, width=80)
    canvas, law = diagrams.canvas, model.concrete

    def at(strain: float, depth: float) -> XY:
        return _BASE + strain * _PER_STRAIN, diagrams.height(state, depth)

    def line(plane: State) -> list[XY]:
        """Cut where it would leave the drawing."""
        depth = min(plane.h, (plane.eps_c - _LEAST_STRAIN) / plane.chi) if plane.chi else plane.h
        return [at(plane.eps_c, 0), at(plane.eps_c - plane.chi * depth, depth)]

    diagrams.guides(state, 330)
    diagrams.draw_section(state.plane)
    for t in _OTHERS:
        canvas.line(line(State(model, failure_plane(model, 0, np.array(t)))), "dimension")
    top, bottom = line(state)
    zero = at(0, min(state.x, state.h))
    canvas.shape([[at(0, 0), top, *([bottom] if state.x > state.h else []), zero]], "compressed")
    if state.x < state.h:
        canvas.shape([[zero, bottom, (bottom[0], at(0, state.h)[1]), at(0, state.h)]], "stretched unlined")
    canvas.line([at(0, 0), at(0, state.h)], "thin")
    canvas.line([top, bottom], "thick")

    x, y = at(-model.steel.fyd / model.steel.Es, state.h)
    canvas.line([(x, y + 4), (x, at(0, 0)[1])], "dashed dimension")
    canvas.text((x, y + 12), same("−$ε_yd$"), style="small muted")
    pivots = (
        ("B", "$ε_cu$", law.eps_cu, 0.0),
        ("C", "$ε_c2$", law.eps_pivot, (1 - law.eps_pivot / law.eps_cu) * state.h),
    )
    for (name, symbol, strain, depth), turning in zip(pivots, (state.x <= state.h, state.x > state.h), strict=True):
        x, y = at(strain, depth)
        canvas.circle((x, y), 3.6, "solid third" if turning else "hollow muted")
        canvas.text((x + 7, y), same(f"{name}: {symbol}"), "start", "third strong" if turning else "muted")
    diagrams.title(_BASE - 30, T("strains, compression to the right", "deformazioni, compressione a destra"))
    return canvas.svg(_TITLE)
