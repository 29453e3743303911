"""How much steel: the least reinforcement in the typed pattern that passes, and the ν–μ chart."""

from dataclasses import replace

import numpy as np

from prontuario.checks.rc_section.case import Case
from prontuario.checks.rc_section.figures import load_mark
from prontuario.concrete.kernel import Section
from prontuario.concrete.least_steel import LEAST_SHARE, least_steel
from prontuario.concrete.ultimate import carries
from prontuario.present.concrete.charts import omega_chart
from prontuario.text import T, Text, joined, same
from prontuario.working import Column, Result, Table
from prontuario.working.figures import Cell
from prontuario.working.units import mm2, percent

_MOST_ROWS = 200
_TITLE = T("How much steel", "Armatura necessaria")
_COLUMNS = [
    Column(T("Bars", "Armatura")),
    Column(same("$A_s$"), mm2),
    Column(same("$A_s$/$A_c$"), percent),
    Column(same("$ω$")),
]


def add_steel_needed(r: Result, case: Case) -> None:
    omega = None
    if r.checks:
        needed = _least(r, case)
        omega = _omega(case, needed) if needed else None
        rows = [_row(case, T("As typed", "Disposta"), case.section), _row(case, T("Required", "Necessaria"), needed)]
        r.table(Table(_TITLE, _COLUMNS, rows, marked=1, note=_note(r, needed)))
    marks = [load_mark(r, case.N, case.M)]
    title = T("Dimensionless $ν$–$μ$ chart", "Abaco adimensionale $ν$–$μ$")
    r.chart("omega", title, lambda: omega_chart(case.model, case.concrete.fcd, case.direction, marks, omega))


def _least(r: Result, case: Case) -> Section | None:
    N, My, Mz = np.array([[case.N], [case.My], [case.Mz]])
    if r.loads:
        loads, rows = r.loads
        worst = rows.worst_first()[:_MOST_ROWS]
        N, My, Mz = (loads.actions[key][worst] for key in ("N", "My", "Mz"))
    return least_steel(case.section, lambda section: carries(replace(case.model, section=section), N, My, Mz), 0.0005)


def _omega(case: Case, section: Section) -> float:
    return section.bars.total_area * case.rebar.fyd / (section.outline.area * case.concrete.fcd)


def _row(case: Case, name: Text, section: Section | None) -> list[Cell]:
    if section is None:
        return [name, None, None, None]
    As = section.bars.total_area
    return [name, As, As / section.outline.area, _omega(case, section)]


def _note(r: Result, needed: Section | None) -> Text:
    if needed is None:
        return T(
            "No amount of steel in these positions passes, up to 8 % of the concrete: move the bars "
            "or enlarge the section.",
            "Nessuna armatura in queste posizioni basta, fino all'8 % del calcestruzzo: sposta le "
            "barre o ingrandisci la sezione.",
        )
    if needed.bars.total_area <= 1.001 * LEAST_SHARE * needed.outline.area:
        text = T(
            "Next to no steel is needed for strength: the code's minimum governs.",
            "Per la resistenza l'armatura quasi non serve: governa il minimo di norma.",
        )
    else:
        text = T(
            "The least total area that passes, with every bar in its place and all scaled alike. The "
            "code's minimum and "
            "maximum still apply.",
            "La minima area totale che soddisfa la verifica, con le barre al loro posto e scalate "
            "tutte allo stesso modo. "
            "Restano validi il minimo e il massimo di norma.",
        )
    if r.loads and len(r.loads[0].names) > _MOST_ROWS:
        partial = T(
            "Only the {n} worst rows were tried: type the new bars to check them all.",
            "Sono state provate solo le {n} righe più gravose: inserisci le nuove barre per verificarle tutte.",
        )
        return joined([text, partial.fill(n=_MOST_ROWS)], " ")
    return text
