"""What a column's result shows: sketches, the domains and, folded, the methods side by side with their charts."""

from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from prontuario.concrete.mechanics.column.general import General, solve_general
from prontuario.concrete.verifications.column.bending import Bending
from prontuario.concrete.verifications.column.comparison import COMPARED
from prontuario.concrete.verifications.column.verdict import Judged
from prontuario.figures.concrete.charts import contour_chart, domain_chart
from prontuario.figures.concrete.column_charts import Solution, formula_contour, height_chart, moment_curvature_chart
from prontuario.figures.concrete.column_sketch import View, column_svg
from prontuario.text import T, Text, joined, same
from prontuario.working import Chart, Column, Q, Result, Series, Table
from prontuario.working.figures import Cell, Colour
from prontuario.working.sheet import Heading
from prontuario.working.units import kNm, percent

_FIRST_ORDER = T("First order", "Primo ordine")
_MAGNIFIER = T("Stiffness: magnifier", "Rigidezza: amplificazione")
_CURVATURE = T("Nominal curvature", "Curvatura nominale")
_GENERAL = T("General method", "Metodo generale")
_FARTHEST_MARK = 1.6
_AXIS_COLOURS: tuple[Colour, Colour] = ("accent", "second")
_VERDICT_ROWS = {"stiffness": _MAGNIFIER, "curvature": _CURVATURE, "general": _GENERAL}


class Outcome(NamedTuple):
    """A method's moment, None if the column is unstable by it, and its mark on the domain."""

    name: Text
    moment: float | None
    colour: Colour
    marker: Literal["circle", "square", "diamond", "triangle-up", "cross", "x"]


def add_sketches(r: Result, judged: Judged) -> None:
    for b in judged.shown:
        view = View(b.a.member, b.a.axis, b.actions, b.flexibilities, [b.a["L0"], b.a["lambda"]])
        r.drawing(f"column_{b.a.axis}", _about(T("The column", "Il pilastro"), b), partial(column_svg, view))


def add_figures(r: Result, judged: Judged) -> None:
    for b in judged.shown:
        title = _about(T("N–M domain", "Dominio N–M"), b)
        r.chart(f"domain_{b.a.axis}", title, partial(_domain, judged, b, _as_checked(b)))
    if moments := judged.together.moments:
        title = T("Biaxial bending: the exact contour", "Pressoflessione deviata: il dominio esatto")
        r.chart("contour", title, partial(_contour, judged, moments))


def add_comparison(r: Result, judged: Judged) -> None:
    """For a column whose axes have every method. The table joins the working, and the charts wait to be opened."""
    solutions: list[Solution] = []
    for bending, colour in zip(judged.shown, _AXIS_COLOURS, strict=False):
        a, no_creep = bending.a, None
        if a.span.held:
            continue
        if a["phi_ef"] > 0 and not a.member.is_coupled:
            no_creep = solve_general(a.member, bending.direction, 0, a["L0"].value, bending.first.amounts)
        outcomes = _outcomes(bending, no_creep)
        if next(line for line in reversed(r.w.lines) if isinstance(line, Heading)).text is not COMPARED:
            r.w.heading(COMPARED)
        r.w.table(_methods_table(bending, outcomes))
        chart = partial(_domain, judged, bending, outcomes)
        r.chart(f"methods_{a.axis}", _about(COMPARED, bending), chart, on_demand=True)
        solutions += _solutions(bending, no_creep, colour, len(judged.shown) > 1)
    _general_charts(r, judged, solutions)


def _as_checked(b: Bending) -> list[Outcome]:
    found = b.a.found
    moment = max(found["M_Ed"].value, float(found.get("M_min", 0))) if "M_Ed" in found else None
    design = Outcome(T("Design moment", "Momento di progetto"), moment, "ink", "circle")
    first = [Outcome(_FIRST_ORDER, b.first.M_end.value, "muted", "square")]
    return [design] if moment == b.first.M_end.value else [*first, design]


def _about(title: Text, bending: Bending) -> Text:
    return T("{title}, about ${axis}$", "{title}, attorno a ${axis}$").fill(title=title, axis=bending.a.axis)


def _outcomes(bending: Bending, no_creep: General | None) -> list[Outcome]:
    def amount(q: Q | None) -> float | None:
        return None if q is None else q.value

    found, M_end = bending.a.found, bending.first.M_end.value
    equation = T("Stiffness: differential equation", "Rigidezza: equazione differenziale")
    displacements = T("Stiffness: displacements", "Rigidezza: spostamenti")
    outcomes = [
        Outcome(_FIRST_ORDER, M_end, "muted", "circle"),
        Outcome(_MAGNIFIER, amount(found.get("M_Ed_stiffness")), "second", "square"),
        Outcome(equation, amount(found.get("M_Ed_exact")), "second", "cross"),
        Outcome(displacements, amount(found.get("M_Ed_displacement")), "second", "x"),
        Outcome(_CURVATURE, amount(found.get("M_Ed_curvature")), "third", "diamond"),
        Outcome(_GENERAL, amount(found.get("M_Ed_general")), "ink", "circle"),
    ]
    if no_creep is not None:
        moment = None if no_creep.shape is None else max(float(no_creep.shape.M[0]), M_end)
        outcomes.append(Outcome(T("General, without creep", "Generale, senza viscosità"), moment, "ink", "triangle-up"))
    if bending.a.code.is_ntc:
        name = T("NTC's short-cut stiffness", "Rigidezza semplificata NTC")
        outcomes.append(Outcome(name, amount(bending.short_cut), "fourth", "square"))
    return outcomes


def _methods_table(bending: Bending, outcomes: list[Outcome]) -> Table:
    a = bending.a
    reference = next((o for o in outcomes if o.name is _GENERAL and o.moment), outcomes[0])
    rows: list[list[Cell]] = []
    for name, moment, *_ in outcomes:
        if moment is None:
            rows.append([name, T("unstable", "instabile"), None, None])
            continue
        ratio = round(moment / a["M_Rd"].value, 3) if "M_Rd" in a.found else None
        difference = round(moment / reference.moment - 1, 3) if reference.moment else None
        rows.append([name, moment, difference, ratio])
    columns = [
        Column(T("Method", "Metodo")),
        Column(same("$M_Ed$"), kNm),
        Column(same("$Δ$"), percent),
        Column(same("$M_Ed$/$M_Rd$")),
    ]
    note = T(
        "The marked row gives the verdict. $Δ$ is the difference from “{reference}”.",
        "La riga evidenziata dà l'esito. $Δ$ è la differenza rispetto a «{reference}».",
    )
    note = note.fill(reference=reference.name)
    if a.code.is_ntc:
        aside = T(
            "NTC's short cut ignores the bars, and gives no verdict.",
            "La formula NTC trascura le barre e non entra nell'esito.",
        )
        note = joined([note, aside], " ")
    governing = _VERDICT_ROWS[a.member.method] if bending.slender else _FIRST_ORDER
    marked = [o.name for o in outcomes].index(governing)
    title = _about(COMPARED, bending)
    return Table(title, columns, rows, marked, note)


def _domain(judged: Judged, bending: Bending, outcomes: list[Outcome]) -> Chart:
    """The half of the domain in which the column bends."""
    N, chart = bending.a.member.N.value, domain_chart(judged.capacity.model, bending.direction)
    peak = float(np.nanmax(chart.series[0].y))
    moments = [(o, o.moment) for o in outcomes if o.moment is not None]
    shown = [(o, M) for o, M in moments if M <= _FARTHEST_MARK * peak]
    marks = [Series(o.name, N, M, "points", o.colour, o.marker) for o, M in shown]
    far = T(
        "Not drawn: the methods by which the column is unstable, or far outside the domain.",
        "Non compaiono i metodi per cui il pilastro è instabile o molto fuori dal dominio.",
    )
    return chart._replace(
        series=[*chart.series, *marks],
        y_range=(0, 1.08 * max([peak, *(M for _, M in shown)])),
        note=far if len(shown) < len(outcomes) else chart.note,
    )


def _contour(judged: Judged, moments: tuple[float, float]) -> Chart:
    (My, Mz), (y, z), exponent = moments, judged.axes, judged.together.exponent
    marks = []
    if exponent is not None:
        M_Rd_y, M_Rd_z = np.copysign(y.a["M_Rd"].value, My), np.copysign(z.a["M_Rd"].value, Mz)
        marks.append(formula_contour(M_Rd_y, M_Rd_z, exponent))
    marks.append(Series(T("Design moments", "Momenti di progetto"), Mz, My, "points", "ink"))
    chart = contour_chart(judged.capacity.model, y.a.member.N.value, marks)
    if judged.together.exact is None or judged.together.interaction is None:
        return chart
    note = T(
        "Interaction: {exact} on the exact contour, {formula} by the code's formula.",
        "Interazione: {exact} sul dominio esatto, {formula} con la formula di norma.",
    )
    return chart._replace(note=note.fill(exact=judged.together.exact, formula=judged.together.interaction))


def _solutions(bending: Bending, no_creep: General | None, colour: Colour, name_axis: bool) -> list[Solution]:
    plane = T(", about ${axis}$", ", attorno a ${axis}$").fill(axis=bending.a.axis) if name_axis else same("")
    without = T("Without creep", "Senza viscosità")
    a, general = bending.a, bending.general
    if general and a.member.is_coupled:
        alone = solve_general(a.member, bending.direction, a["phi_ef"].value, a["L0"].value, bending.first.amounts)
        general = general._replace(branch=alone.branch)
    runs = [(T("With creep", "Con viscosità") if a["phi_ef"] > 0 else without, general), (without, no_creep)]
    return [
        Solution(name, plane, colour, run is general, run.branch, run.shape)
        for name, run in runs
        if run is not None and run.branch is not None
    ]


def _general_charts(r: Result, judged: Judged, solutions: list[Solution]) -> None:
    if solutions:
        coupled = judged.basis.member.is_coupled
        title = T("General method: moment–curvature", "Metodo generale: momento–curvatura")
        r.chart("moment_curvature", title, partial(moment_curvature_chart, solutions, coupled=coupled), on_demand=True)
    if not any(s.shape is not None and s.shape.M[0] for s in solutions):
        return
    note = T(
        "On the equivalent cantilever, $L_0$/2 long; its base is the column's critical section.",
        "Sulla mensola equivalente, lunga $L_0$/2; la sua base è la sezione critica del pilastro.",
    )
    notes = [] if all(b.a.span.support == "cantilever" for b in judged.shown) else [note]
    unstable = T("{name}: unstable, so not drawn.", "{name}: instabile, quindi assente dal grafico.")
    notes += [unstable.fill(name=s.label(s.name)) for s in solutions if s.shape is None]
    shown = joined(notes, " ") if notes else None
    title = T("General method: curvature", "Metodo generale: curvatura")
    r.chart("curvature", title, partial(height_chart, solutions, "chi", shown), on_demand=True)
    title = T("General method: deflection", "Metodo generale: deformata")
    r.chart("deflection", title, partial(height_chart, solutions, "v", shown), on_demand=True)
    title = T("General method: moment", "Metodo generale: momento")
    r.chart("moment", title, partial(height_chart, solutions, "M", shown), on_demand=True)
