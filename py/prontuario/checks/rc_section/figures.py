"""The drawings and charts, each made only when it is shown."""

import math

import numpy as np
from numpy.typing import NDArray

from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.resistance import resistance
from prontuario.concrete.verifications.bending.case import Case
from prontuario.figures.concrete.charts import contour_chart, curvature_chart, domain_chart, surface_chart
from prontuario.figures.concrete.diagrams import state_svg
from prontuario.figures.concrete.section import section_svg
from prontuario.load_tables.rows import Loads, Rows
from prontuario.text import T, joined
from prontuario.working import Array, Chart, Result, Series, Surface
from prontuario.working.figures import Colour

_MOST_POINTS = 600
_LOAD = T("Design load", "Sollecitazione di progetto")
_ROW = T("Row shown", "Riga mostrata")
_RESISTANCE = T("Resistance $M_Rd$", "Momento resistente $M_Rd$")


def add_figures(r: Result, case: Case) -> None:
    failure = case.failure
    plane = failure.plane if failure else None
    r.drawing(
        "section",
        T("Section", "Sezione"),
        lambda lang: section_svg(case.section, lang, N=case.N, My=case.My, Mz=case.Mz, plane=plane),
    )
    if failure:
        title = T("Strains and stresses at failure", "Deformazioni e tensioni a rottura")
        r.drawing("diagrams", title, lambda lang: state_svg(failure, lang))
    r.chart("domain", T("N–M domain", "Dominio di interazione N–M"), lambda: _domain(r, case))
    if not case.beyond_axial:
        r.chart("contour", T("$M_y$–$M_z$ contour", "Dominio $M_y$–$M_z$"), lambda: _contour(r, case))
    if failure:
        r.chart("curvature", T("Moment–curvature", "Momento–curvatura"), lambda: _curvature(case, failure))
    title = T("$N$–$M_y$–$M_z$ surface", "Superficie $N$–$M_y$–$M_z$")
    r.chart("surface", title, lambda: _surface(r, case), on_demand=True)


def load_mark(r: Result, x: float, y: float) -> Series:
    colour: Colour = "ink" if not r.checks else "pass" if all(check.ok for check in r.checks) else "fail"
    return Series(_ROW if r.loads else _LOAD, [x], [y], "points", colour)


def _reach(case: Case, x: list[float], y: list[float]) -> list[Series]:
    """From the axis through the load to the resistance, which is the last point."""
    if case.M_Rd is None:
        return []
    way = Series(_RESISTANCE, x, y, "dashed", "muted", in_legend=False)
    return [way, Series(_RESISTANCE, x[-1:], y[-1:], "points", "accent", "diamond")]


def _shown_rows(rows: Rows) -> NDArray[np.intp]:
    """All of a short table; of a long one the worst, and an even sample of the rest."""
    order, half = rows.worst_first(), _MOST_POINTS // 2
    return np.concatenate([order[:half], order[half :: max(1, math.ceil((len(order) - half) / half))]])


def _domain(r: Result, case: Case) -> Chart:
    # The moment keeps the sign of My on the chart, or that of a lone Mz.
    sense = -1 if (case.My or case.Mz) < 0 else 1
    direction = case.direction + (math.pi if sense < 0 else 0)
    marks = [*_reach(case, [case.N] * 2, [0, sense * (case.M_Rd or 0)]), load_mark(r, case.N, sense * case.M)]
    if r.loads is None:
        return domain_chart(case.model, direction, marks)
    loads, rows = r.loads
    shown = _shown_rows(rows)
    M, turned = _in_plane(case, direction, loads, rows, shown)
    N, failed = loads.actions["N"][shown], rows.failed()[shown]
    dots = [
        Series(T("Rows that pass", "Righe verificate"), N[~failed], M[~failed], "dots", "pass"),
        Series(T("Rows that fail", "Righe non verificate"), N[failed], M[failed], "dots", "fail", "x"),
    ]
    chart = domain_chart(case.model, direction, [*(d for d in dots if np.size(d.x)), *marks])
    notes = [chart.note] if chart.note else []
    if turned:
        notes.append(
            T(
                "A row that bends in another plane is drawn at its own share of the resistance.",
                "Una riga inflessa in un altro piano è disegnata alla sua stessa frazione del momento resistente.",
            )
        )
    if len(shown) < len(loads.names):
        text = T("{n} rows are drawn, the worst among them.", "Sono disegnate {n} righe, tra cui le più gravose.")
        notes.append(text.fill(n=len(shown)))
    return chart._replace(note=joined(notes, " "))


def _in_plane(case: Case, direction: float, loads: Loads, rows: Rows, shown: NDArray[np.intp]) -> tuple[Array, bool]:
    """Each row's moment on the chart's axis, and whether any had to be brought there from another plane."""
    N, My, Mz = (loads.actions[key][shown] for key in ("N", "My", "Mz"))
    along, M = My * math.cos(direction) + Mz * math.sin(direction), np.hypot(My, Mz)
    turned, sense = M - abs(along) > 1e-9 * M, np.where(along < 0, -1.0, 1.0)
    if turned.any():
        here = resistance(case.model, N[turned], direction + np.pi * (along[turned] < 0)).M_Rd
        share = here / rows.values["M_Rd"][1][shown][turned]
        M[turned] *= np.where(np.isnan(share), 1, share)
    return sense * M, bool(turned.any())


def _contour(r: Result, case: Case) -> Chart:
    M_Rd = case.M_Rd or 0
    reach = _reach(case, [0, M_Rd * math.sin(case.direction)], [0, M_Rd * math.cos(case.direction)])
    return contour_chart(case.model, case.N, [*reach, load_mark(r, case.Mz, case.My)])


def _curvature(case: Case, failure: State) -> Chart:
    notes = []
    if case.law == "block":
        notes.append(
            T(
                "By the parabola: the stress block holds only at failure.",
                "Con la parabola-rettangolo: lo stress block vale solo a rottura.",
            )
        )
    if failure.is_skew:
        notes.append(
            T(
                "The neutral axis keeps its direction at failure.",
                "L'asse neutro mantiene la direzione che ha a rottura.",
            )
        )
    return curvature_chart(
        case.true_model, case.N, failure.theta, case.direction, joined(notes, " ") if notes else None
    )


def _surface(r: Result, case: Case) -> Surface:
    if r.loads is None:
        return surface_chart(case.model, [(case.N, case.My, case.Mz)])
    loads, rows = r.loads
    shown = _shown_rows(rows)
    N, My, Mz = (loads.actions[key][shown].tolist() for key in ("N", "My", "Mz"))
    return surface_chart(case.model, list(zip(N, My, Mz, strict=True)))
