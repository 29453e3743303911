"""How much steel: the bars as typed beside the least that pass."""

from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.ultimate.least_steel import LEAST_SHARE
from prontuario.text import T, Text, joined, same
from prontuario.working import Column, Table
from prontuario.working.figures import Cell
from prontuario.working.units import mm2, percent

OMEGA_TITLE = T("Dimensionless $ν$–$μ$ chart", "Abaco adimensionale $ν$–$μ$")

_COLUMNS = [
    Column(T("Bars", "Armatura")),
    Column(same("$A_s$"), mm2),
    Column(same("$A_s$/$A_c$"), percent),
    Column(same("$ω$")),
]


def steel_table(typed: Section, needed: Section | None, fyd_over_fcd: float, remark: Text | None = None) -> Table:
    def row(name: Text, section: Section | None) -> list[Cell]:
        if section is None:
            return [name, None, None, None]
        share = section.bars.total_area / section.outline.area
        return [name, section.bars.total_area, share, share * fyd_over_fcd]

    rows = [row(T("As typed", "Disposta"), typed), row(T("Required", "Necessaria"), needed)]
    note = joined([_note(needed), remark], " ") if remark else _note(needed)
    return Table(T("How much steel", "Armatura necessaria"), _COLUMNS, rows, marked=1, note=note)


def _note(needed: Section | None) -> Text:
    if needed is None:
        return T(
            "No amount of steel in these positions passes, up to 8 % of the concrete: "
            "move the bars or enlarge the section.",
            "Nessuna armatura in queste posizioni basta, fino all'8 % del calcestruzzo: "
            "sposta le barre o ingrandisci la sezione.",
        )
    if needed.bars.total_area <= 1.001 * LEAST_SHARE * needed.outline.area:
        return T(
            "Next to no steel is needed for strength: the code's minimum governs.",
            "Per la resistenza l'armatura quasi non serve: governa il minimo di norma.",
        )
    return T(
        "The least total area that passes, with every bar in its place and all scaled alike. "
        "The code's minimum and maximum still apply.",
        "La minima area totale che soddisfa la verifica, con le barre al loro posto e scalate tutte allo stesso modo. "
        "Restano validi il minimo e il massimo di norma.",
    )
