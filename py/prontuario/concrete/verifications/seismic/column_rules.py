"""The sizes, bars and hoops of a column's critical region."""

from prontuario.codes.seismic import COLUMN_BARS, COLUMN_SIZES, LEAST_COLUMN_SIDE, MOST_JOINT, cite
from prontuario.concrete.verifications.hoops.hooped import length, ours
from prontuario.concrete.verifications.seismic.region import Pillar, Region
from prontuario.concrete.verifications.seismic.rules import L_CR, Rule, hoop_rules, thinnest_bar
from prontuario.geometry.hoops import gaps
from prontuario.text import T
from prontuario.working import Q, Result, const, greatest, least
from prontuario.working.units import m, mm, percent


def column_rules(r: Result, region: Region, column: Pillar, omega: Q) -> list[Rule]:
    w, hooped, cd, L, bars = r.w, region.hooped, region.cd, region.L, region.hooped.section.bars
    shorter, longer = sorted((hooped.b, hooped.h), key=float)
    l_cr = L if 3 * longer > L else greatest(longer, L / 6, const(450, mm))
    r.value("l_cr", w.let("l_cr", l_cr, m, about=L_CR, clause=COLUMN_SIZES))
    about = T("Ratio of the longitudinal bars", "Rapporto di armatura longitudinale")
    rho = r.value("rho", w.let("ρ", hooped.As / hooped.Ac, percent, about=about))
    by_bars = cd.bars_per_pitch * thinnest_bar(w, float(bars.dia.min()))
    widest = least(shorter / cd.sides_per_pitch, const(cd.column_hoop_pitch, mm), by_bars)
    # The quarter is §4.1.6.1.2's, which the seismic rules add to.
    thinnest_hoop = max(6, (0.4 if cd.name == "A" else 0.25) * float(bars.dia.max()))
    larger, more = T("Enlarge the section.", "Ingrandisci la sezione."), T("Add bars.", "Aggiungi barre.")
    rules = [
        Rule("size", T("Least side", "Lato minimo"), shorter, "≥", length(LEAST_COLUMN_SIDE), larger, COLUMN_SIZES),
        Rule("rho_min", T("Least steel", "Armatura minima"), rho, "≥", const(1, percent), more, COLUMN_BARS),
        Rule("rho_max", T("Most steel", "Armatura massima"), rho, "≤", const(4, percent), larger, COLUMN_BARS),
        *_spacing_rules(region),
        *hoop_rules(r, region, thinnest_hoop, widest, COLUMN_BARS),
        *(_strong_column(end, joint) for end, joint in column.framed.items()),
    ]
    text = T(
        "the code's “5 6 and 8” diameters for two classes are taken as 6 and 8, as for beams. At a CD A base "
        "$ω_wd$ ≥ 0.12, which the text gives with [7.4.29], is asked by either route.",
        "i «5 6 e 8» diametri che la norma indica per due classi sono presi come 6 e 8, come per le travi. Allo "
        "spiccato in CD A, $ω_wd$ ≥ 0,12, che il testo dà con la [7.4.29], è richiesto per entrambe le vie.",
    )
    w.note(ours(text), COLUMN_BARS)
    fewest = const(0.12 if cd.name == "A" and region.at_base else 0.08)
    mend = T("Use closer or thicker hoops, or more legs.", "Usa staffe più fitte o più grosse, o più bracci.")
    label = T("Least hoops, $ω_wd$", "Staffatura minima, $ω_wd$")
    return [*rules, Rule("omega_min", label, omega, "≥", fewest, mend, COLUMN_BARS)]


def _strong_column(end: str, joint: Q) -> Rule:
    where = T("top", "in testa") if end == "top" else T("bottom", "al piede")
    label = T("Beams over columns, {where} joint", "Travi su pilastri, nodo {where}").fill(where=where)
    mend = T(
        "Strengthen the columns, or lighten the beams' steel.", "Rinforza i pilastri o riduci l'armatura delle travi."
    )
    return Rule("strong_column", label, joint, "≤", const(MOST_JOINT), mend, cite("[7.4.4]"))


def _spacing_rules(region: Region) -> list[Rule]:
    bars, core = region.hooped.section.bars, region.hooped.core
    apart, held = (length(float(gaps(bars, chains).max())) for chains in (core.faces, core.held))
    between = T("Add bars between these.", "Aggiungi barre intermedie.")
    ties = between if core.round else T("Add legs, and bars for them to hold.", "Aggiungi bracci, e barre da legare.")
    label = T("Distance between held bars", "Distanza tra barre vincolate")
    return [
        Rule(
            "bar_spacing",
            T("Distance between bars", "Interasse delle barre"),
            apart,
            "≤",
            length(250),
            between,
            COLUMN_BARS,
        ),
        Rule("held_spacing", label, held, "≤", length(region.cd.held_pitch), ties, COLUMN_BARS),
    ]
