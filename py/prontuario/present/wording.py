"""Words that every result shares, in the page and in plain text."""

import math

from prontuario.text import DIGITS, LANGS, Lang, T, Text, joined, literal, number, rounded, same
from prontuario.working import Column, Q
from prontuario.working.figures import Cell
from prontuario.working.result import LIMIT, Verification

_MOST_DIGITS = 12

STATUS = {
    "pass": T("Passes", "Verificato"),
    "fail": T("Fails", "Non verificato"),
    "incomplete": T("Incomplete", "Verifica incompleta"),
    "info": T("Calculation only", "Solo calcolo"),
    "invalid": T("Check the input", "Controlla i dati"),
}
UTILISATION = T("Utilisation", "Sfruttamento")
CHECKS = T("Checks", "Verifiche")
WARNINGS = T("Warnings", "Avvertenze")
UNCHECKED = T("Not checked", "Escluso da questa verifica")
OFFERS = T("What would change it", "Che cosa cambierebbe l'esito")
COULD_GOVERN = T("Could govern", "Può essere determinante")
WORKING = T("Working", "Svolgimento")
JUDGEMENT = T(
    "Results need an engineer's judgement: whoever signs the design answers for it.",
    "I risultati richiedono il giudizio di un ingegnere: del progetto risponde chi lo firma.",
)


def ratio_text(ratio: float | None, lang: Lang) -> str:
    """Three decimals; a failing ratio never reads 1.000."""
    if ratio is None or not math.isfinite(ratio):
        return "—"
    if ratio >= 1000:
        return "> 999"
    written = f"{max(ratio, 1.001) if ratio > LIMIT else ratio:.{3 if ratio < 10 else 1}f}"
    return written.replace(".", ",") if lang == "it" else written


def check_name(check: Verification) -> Text:
    """As "Bending in span 1"."""
    return joined([check.label, check.where], " ") if check.where else check.label


def pair_text(check: Verification) -> Text | None:
    """As "99.2 / 100.7 kNm". The two sides of a check that fails never read the same."""
    if not (pair := check.pair):
        return None
    demand, resistance = (abs(side.amount) for side in pair)
    if resistance == 1 and not pair.demand.unit.name:
        return T(f"{ratio_text(check.ratio, 'en')} / 1", f"{ratio_text(check.ratio, 'it')} / 1")
    digits = DIGITS
    while not check.ok and rounded(demand, digits) == rounded(resistance, digits) and digits < _MOST_DIGITS:
        digits += 1
    unit = pair.demand.unit.name
    en, it = (f"{number(demand, lang, digits)} / {number(resistance, lang, digits)}" for lang in LANGS)
    return joined([T(en, it), unit], "\u00a0") if unit else T(en, it)


def heading(column: Column) -> Text:
    return (
        same("{label} [{unit}]").fill(label=column.label, unit=column.unit.name) if column.unit.name else column.label
    )


def cell_text(cell: Cell, column: Column) -> Text:
    """Under a heading with a unit, a number or a quantity is shown bare in that unit."""
    if isinstance(cell, Q) and column.unit.name:
        cell = cell.value
    if isinstance(cell, int | float):
        return literal(cell / column.unit.size)
    return literal("—" if cell is None else cell)
