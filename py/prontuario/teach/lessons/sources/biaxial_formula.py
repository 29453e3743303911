"""For a rectangular `rc.section` under positive My and Mz: the code's formula beside the real contour."""

import math
from functools import partial

import numpy as np

from prontuario.checks.rc_section import read_case
from prontuario.codes.columns import BIAXIAL_FORMULA
from prontuario.concrete.mechanics.ultimate.domains import contour
from prontuario.concrete.verifications.bending.case import Case
from prontuario.concrete.verifications.column.biaxial import EXPONENT, INTERACTION, rectangle_exponent
from prontuario.figures.concrete.column_charts import formula_contour
from prontuario.jobs.job import Job
from prontuario.text import T, same
from prontuario.working import Chart, Column, Q, Result, Series
from prontuario.working.units import deg, kNm, mm2


def add(job: Job, r: Result) -> None:
    case, v, w, clause = read_case(job.values, job.code), job.values, r.w, job.code.cite(BIAXIAL_FORMULA)
    if job.code.name != "NTC2018" or not (case.M_Rd_y and case.M_Rd_z):
        raise ValueError("the formula is that of NTC 2018, for a section that carries its N")
    fcd = next(step.result for step in w.steps() if step.result.symbol == "f_cd")
    Ac = Q(case.section.outline.area, "A_c", mm2, T("Area of the concrete", "Area del calcestruzzo"))
    nu = w.let("ν", v.q("N") / (Ac * fcd), about=T("Relative axial force", "Sforzo normale adimensionale"))
    a = w.let(EXPONENT.symbol, rectangle_exponent(nu), about=EXPONENT.about, clause=clause)
    alone = T("Resistance to this moment alone", "Resistenza a questo solo momento")
    y, z = v.q("My") / Q(case.M_Rd_y, "M_Rd,y", kNm, alone), v.q("Mz") / Q(case.M_Rd_z, "M_Rd,z", kNm, alone)
    eta = w.let(INTERACTION.symbol, y**a + z**a, about=INTERACTION.about, clause=clause)
    about = T("Utilisation by the code's formula", "Sfruttamento con la formula di norma")
    r.verify("formula", about, eta ** (1 / a))
    r.value("load_angle", Q(case.direction, unit=deg))
    title = T("The $M_y$–$M_z$ contour at this $N$", "Il dominio $M_y$–$M_z$ per questo $N$")
    r.chart("compared", title, partial(_chart, case, formula_contour(case.M_Rd_y, case.M_Rd_z, a)))


def _chart(case: Case, formula: Series) -> Chart:
    real, reach = contour(case.model, case.N), np.array([0, max(case.M, case.M_Rd or 0)])
    load = T("Moments", "Momenti")
    ray = reach * math.sin(case.direction), reach * math.cos(case.direction)
    series = [
        Series(T("Real contour", "Dominio esatto"), real.Mz, real.My, "area"),
        formula._replace(name=same("Formula")),
        Series(load, *ray, "thin", "muted", in_legend=False),
        Series(load, [case.Mz], [case.My], "points", "ink"),
    ]
    return Chart(Column(same("$M_z$"), kNm), Column(same("$M_y$"), kNm), series)
