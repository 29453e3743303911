"""How much steel: the least reinforcement in the typed pattern that passes, and the ν–μ chart."""

from collections.abc import Generator, Iterator

import numpy as np

from prontuario.checks.rc_section.figures import load_mark
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.ultimate.least_steel import least_steel
from prontuario.concrete.mechanics.ultimate.resistance import carries
from prontuario.concrete.verifications.bending.case import Case
from prontuario.concrete.verifications.bending.guards import takes_least_eccentricity
from prontuario.figures.concrete.charts import omega_chart
from prontuario.figures.concrete.steel_table import OMEGA_TITLE, steel_table
from prontuario.text import T
from prontuario.working import Result

_MOST_ROWS = 200
_MOST_EDGES_UNASKED = 40
_SOME_ROWS = T(
    "Only the {n} worst rows were tried: type the new bars to check them all.",
    "Sono state provate solo le {n} righe più gravose: inserisci le nuove barre per verificarle tutte.",
).fill(n=_MOST_ROWS)


def add_steel_needed(r: Result, case: Case) -> Iterator[None]:
    fcd, omega = case.concrete.fcd, None
    if r.checks:
        needed, strengths = (yield from _least(r, case)), case.rebar.fyd / fcd
        omega = strengths * needed.bars.total_area / needed.outline.area if needed else None
        remark = _SOME_ROWS if r.loads and len(r.loads[0].names) > _MOST_ROWS else None
        r.table(steel_table(case.section, needed, strengths, remark))
    marks = [load_mark(r, case.N, case.M)]
    heavy = case.section.outline.edge_count + len(case.section.bars) / 8 > _MOST_EDGES_UNASKED
    r.chart("omega", OMEGA_TITLE, lambda: omega_chart(case.model, fcd, case.direction, marks, omega), on_demand=heavy)


def _least(r: Result, case: Case) -> Generator[None, None, Section | None]:
    N, My, Mz = np.array([[case.N], [case.My], [case.Mz]])
    if r.loads:
        loads, rows = r.loads
        worst = rows.worst_first()[:_MOST_ROWS]
        N, My, Mz = (loads.actions[key][worst] for key in ("N", "My", "Mz"))

    def passes(section: Section) -> bool:
        design = case.design._replace(reinforced=case.design.reinforced._replace(section=section))
        return carries(design.model(), N, My, Mz) and takes_least_eccentricity(design, N, My, Mz)

    return (yield from least_steel(case.section, passes, 0.0005))
