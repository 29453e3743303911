"""How much steel: the least reinforcement in the typed pattern with which the column passes, and the ν–μ chart."""

from collections.abc import Iterator, Sequence
from functools import partial
from math import hypot

from prontuario.codes.concrete import MOST_STEEL
from prontuario.concrete.mechanics.column.member import Member
from prontuario.concrete.mechanics.ultimate.resistance import moment_direction
from prontuario.concrete.verifications.column.least import least_column
from prontuario.concrete.verifications.column.verdict import Judged
from prontuario.concrete.verifications.minima import Minima
from prontuario.figures.concrete.charts import omega_chart
from prontuario.figures.concrete.steel_table import OMEGA_TITLE, steel_table
from prontuario.text import T, joined
from prontuario.working import Chart, Doubt, Result, Series

# Beyond this, a dozen runs of the general method would hold the page for many seconds.
_MOST_EDGES = 120


def add_steel_needed(r: Result, typed: Judged, minima: Minima, doubts: Sequence[Doubt[Member]]) -> Iterator[None]:
    member = typed.basis.member
    if member.section.outline.edge_count > _MOST_EDGES:
        text = T(
            "With more than {n} points in the outline, the least steel is not worked out.",
            "Con più di {n} punti nel contorno, l'armatura necessaria non viene calcolata.",
        )
        r.w.note(text.fill(n=_MOST_EDGES))
        return
    needed, limit = yield from least_column(typed, minima, doubts)
    remark = T(
        "Second order is worked out afresh for each area. With less, what fails is: {limit}.",
        "Il secondo ordine è ricalcolato per ogni area. Con meno armatura non è soddisfatta la verifica: {limit}.",
    )
    section = needed.basis.member.section if needed else None
    shown = remark.fill(limit=limit) if needed and limit else None
    if shown and section and section.bars.total_area > MOST_STEEL * section.outline.area:
        too_much = T(
            "That is above the 4 % allowed: enlarge the section.", "Si supera il 4 % ammesso: ingrandisci la sezione."
        )
        shown = joined([shown, too_much], " ")
    r.table(steel_table(member.section, section, member.rebar.fyd / member.concrete.fcd, shown))
    r.chart("omega", OMEGA_TITLE, partial(_chart, typed, needed), on_demand=True)


def _design_moment(judged: Judged) -> tuple[float, float] | None:
    """The direction and the size of the moment that counts most."""
    if judged.together.moments and not judged.together.separate:
        return float(moment_direction(*judged.together.moments)), hypot(*judged.together.moments)
    solved = [b for b in judged.axes if "M_Ed" in b.a.found]
    if not solved:
        return None
    worst = max(solved, key=lambda b: b.a["M_Ed"].value / b.a["M_Rd"].value if "M_Rd" in b.a.found else 0)
    return worst.direction, worst.a["M_Ed"].value


def _chart(typed: Judged, needed: Judged | None) -> Chart:
    member = typed.basis.member
    own, least = _design_moment(typed), needed and _design_moment(needed)
    direction = (least or own or (typed.axes[0].direction, 0))[0]
    marks = []
    if own:
        marks.append(Series(T("Load, as typed", "Carico, armatura disposta"), member.N.value, own[1], "points"))
    if least:
        name = T("Load, with the required bars", "Carico, armatura necessaria")
        marks.append(Series(name, member.N.value, least[1], "points", "second", "diamond"))
    required = needed.basis.omega.value if needed else None
    return omega_chart(typed.capacity.model, member.concrete.fcd, direction, marks, required)
