"""For `rc.service` under a positive My alone: the stage that the beam is in, and its path from no load to failure.

Until it cracks the section is that of stage I. From there on it follows the design laws of the ultimate check.
"""

from functools import partial

import numpy as np

from prontuario.concrete.mechanics.ductility.curvature import moment_curvature, plane_at_curvature
from prontuario.concrete.mechanics.service.stages import Stages
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.resistance import ultimate_model
from prontuario.figures.concrete.diagrams import Diagrams
from prontuario.geometry.outline import Array
from prontuario.inputs.concrete import read_reinforced
from prontuario.jobs.job import Job
from prontuario.text import Lang, T, same
from prontuario.working import Chart, Column, Q, Result, Series
from prontuario.working.units import MPa, kNm, mm, per_m

_POINTS = 150
_TITLE = T("Strains and stresses", "Deformazioni e tensioni")
_STAGES = (T("I: uncracked", "I: integra"), T("II: cracked", "II: fessurata"), T("III: yielded", "III: snervata"))


def add(job: Job, r: Result) -> None:
    section, concrete, rebar, _ = read_reinforced(job.values, job.code)
    model, stages = ultimate_model(section, concrete, rebar), Stages(section, rebar.Es, job.values.num("n"))
    M, M_cr = job.values.num("My"), next(step.result.value for step in r.w.steps() if step.result.symbol == "M_cr")
    curve = moment_curvature(model, 0, 0, _POINTS)
    chi, moments, knee = curve.chi, curve.forces.My, curve.first_yield or -1
    stage = 0 if M <= M_cr else 1 if M <= moments[knee] else 2
    whole = State(stages.uncracked_model, stages.uncracked(0, M, 0))
    cracked = State(stages.cracked_model, stages.cracked(0, M, 0))
    state = State(model, plane_at_curvature(model, 0, np.interp(M, moments, chi), 0)) if stage else whole

    r.fact("stage", stage + 1, T("Stage", "Stadio"), _STAGES[stage])
    r.value("x", Q(state.x, "x", mm))
    r.value("sigma_s", Q(state.layers[-1].sigma, "σ_s", MPa))
    r.value("M_yield", Q(moments[knee], "M_y", kNm))
    r.value("M_Rd", Q(moments[-1], "M_Rd", kNm))
    r.drawing("state", _TITLE, partial(_svg, state, concrete.fcd))

    reach = np.array([0, moments[-1]])
    lines = [
        Series(T("Stage I", "Stadio I"), reach * whole.chi / M, reach, "dashed", "muted"),
        Series(T("Linear stage II", "Stadio II lineare"), reach * cracked.chi / M, reach, "dashed", "second"),
        _path(chi, moments, M_cr, M_cr * whole.chi / M),
        Series(same("$M$"), [state.chi], [M], "points", "ink", in_legend=False),
    ]
    chart = Chart(Column(T("Curvature $χ$", "Curvatura $χ$"), per_m), Column(same("$M$"), kNm), lines)
    r.chart("path", T("Moment–curvature", "Momento–curvatura"), lambda: chart)


def _path(chi: Array, moments: Array, M_cr: float, chi_cr: float) -> Series:
    """At the cracking moment the curvature jumps from one stage to the next."""
    after = moments > M_cr
    x = [0, chi_cr, float(np.interp(M_cr, moments, chi)), *chi[after].tolist()]
    return Series(T("The beam", "La trave"), x, [0, M_cr, M_cr, *moments[after].tolist()])


def _svg(state: State, fcd: float, lang: Lang) -> str:
    """The stresses keep one scale, so that they are seen to grow."""
    diagrams = Diagrams(lang, state.model.section, state.theta, width=80)
    diagrams.guides(state, 340)
    diagrams.draw_section(state.plane)
    diagrams.strains(state, 134, 90)
    diagrams.title(292, same("$σ_c$ [MPa]"))
    diagrams.stresses(state, 266, 70, fcd)
    return diagrams.canvas.svg(_TITLE)
