"""The drawings, charts and tables of `steel.section`."""

import math
from functools import partial

import numpy as np

from prontuario.figures.steel import effective, plastic
from prontuario.figures.steel.section import section_svg
from prontuario.load_tables.rows import Loads, Rows
from prontuario.steel.verifications.cross_section import Case
from prontuario.steel.verifications.cross_section.analyses import analyses_table
from prontuario.steel.verifications.cross_section.domain import contour, n_m_domain
from prontuario.text import T, same
from prontuario.working import Chart, Column, Result, Series
from prontuario.working.units import kN, kNm

_MOST_DOTS = 1500
_SHOWN_DUCTILITY = 2.0
_N, _MY, _MZ = Column(same("$N$"), kN), Column(same("$M_y$"), kNm), Column(same("$M_z$"), kNm)
_DOMAIN, _LOAD = T("Resistance domain", "Dominio resistente"), T("Design load", "Sollecitazione")
_STEPS = T(
    "A step in the boundary is a change of class. Near one, go by the check and not by the chart.",
    "Un gradino nel contorno è un cambio di classe: lì vicino fa fede la verifica, non il grafico.",
)
_SIGN_AND_STEPS = T("$N$ is positive in compression. {steps}", "$N$ è positivo se di compressione. {steps}").fill(
    steps=_STEPS
)
_PROJECTED = T(
    "The domain is for this moment alone, with no shear or torque. A row that has other actions may fail inside it.",
    "Il dominio vale per questo solo momento, senza taglio né torsione. Una riga con altre sollecitazioni può non "
    "essere verificata pur cadendo all'interno.",
)


def add_figures(r: Result, case: Case) -> None:
    N, My, Mz = case.N.value, case.M["y"].value, case.M["z"].value
    classes = case.classes if N or My or Mz else None
    r.drawing(
        "section", T("Section", "Sezione"), partial(section_svg, case.section, N=N, My=My, Mz=Mz, classes=classes)
    )
    if case.elastic and classes:
        r.drawing("stresses", effective.STRESSES_TITLE, partial(effective.stresses_svg, case))
        if case.rank > 2 and effective.effective_sections(case):
            r.drawing("effective", effective.EFFECTIVE_TITLE, partial(effective.effective_svg, case))
    if case.bent_about and case.rank <= 2:
        _yielding(r, case, math.atan2(Mz, My))
    title = T("N–M domain", "Dominio di interazione N–M")
    if r.loads:
        r.chart("domain", title, partial(_rows_chart, case, *r.loads))
    elif N or not case.bent_about:
        r.chart("domain", title, partial(_domain_chart, case))
    if My and Mz:
        r.chart("contour", T("My–Mz domain", "Dominio di interazione My–Mz"), partial(_contour_chart, case))
    r.later(lambda: r.table(analyses_table(case)))


def _yielding(r: Result, case: Case, direction: float) -> None:
    section, fyd, options = case.section, case.fyd.value, case.options
    ductility = options.ductility if options.analysis == "elastoplastic" else None
    if len(case.bent_about) == 1 and (ductility or not case.N.value):
        draw = partial(plastic.spreading_svg, section, fyd, direction, ductility or _SHOWN_DUCTILITY)
        r.drawing("spreading", plastic.SPREADING_TITLE, draw)
        acting = abs(case.M[case.bent_about[0]].value)
        chart = partial(plastic.curvature_chart, section, fyd, direction, acting, ductility)
        r.chart("moment_curvature", T("Moment–curvature at $N$ = 0", "Momento-curvatura per $N$ = 0"), chart)
    elif options.analysis in ("auto", "plastic") and abs(case.N.value) < 0.99 * section.A * fyd:
        r.drawing("plastic", plastic.PLASTIC_TITLE, partial(plastic.plastic_svg, section, fyd, case.N.value, direction))


def _domain_chart(case: Case) -> Chart:
    My, Mz = case.M["y"].value, case.M["z"].value
    direction, M, axis = (math.pi / 2, Mz, _MZ) if Mz else (0.0, My, _MY)
    if My and Mz:
        along = Column(T("$M$ along the load", "$M$ nella direzione del carico"), kNm)
        direction, M, axis = math.atan2(Mz, My), math.hypot(My, Mz), along
    load = [Series(_LOAD, case.N.value, M, "points", "third")] * bool(case.N.value or M)
    return Chart(_N, axis, [Series(_DOMAIN, *n_m_domain(case, direction), "area"), *load], note=_SIGN_AND_STEPS)


def _contour_chart(case: Case) -> Chart:
    My, Mz = contour(case)
    name = T("Resistance at $N$ = {N}", "Resistenza per $N$ = {N}").fill(N=case.N)
    load = Series(_LOAD, case.M["z"].value, case.M["y"].value, "points", "third")
    return Chart(_MZ, _MY, [Series(name, Mz, My, "area"), load], note=_STEPS)


def _rows_chart(case: Case, loads: Loads, rows: Rows) -> Chart:
    """About the axis that the table works harder; of a long table, an even sample that keeps the worst rows."""
    section, actions = case.section, loads.actions
    weak = abs(actions["Mz"]).max() / section.Wpl("z") > abs(actions["My"]).max() / section.Wpl("y")
    N, M = actions["N"], actions["Mz" if weak else "My"]
    unsheared = Case(section, case.code, case.strengths, options=case.options)
    series = [Series(_DOMAIN, *n_m_domain(unsheared, math.pi / 2 * weak), "area")]
    order = rows.worst_first()
    worst, rest = order[: _MOST_DOTS // 3], order[_MOST_DOTS // 3 :]
    shown = np.concatenate([worst, rest[:: len(rest) * 3 // (2 * _MOST_DOTS) + 1]])
    failed = rows.failed()[shown]
    open_ended = rows.incomplete[shown] & ~failed
    for which, mark in (
        (~failed & ~open_ended, Series(T("Rows that pass", "Righe verificate"), [], [], "dots", "pass")),
        (open_ended, Series(T("Incomplete rows", "Righe incomplete"), [], [], "dots", "muted", "diamond")),
        (failed, Series(T("Rows that fail", "Righe non verificate"), [], [], "dots", "fail", "x")),
    ):
        if which.any():
            series.append(mark._replace(x=N[shown[which]], y=M[shown[which]]))
    here = case.N.value, case.M["z" if weak else "y"].value
    series.append(Series(T("Row shown", "Riga mostrata"), *here, "points", "third"))
    return Chart(_N, _MZ if weak else _MY, series, note=_PROJECTED)
