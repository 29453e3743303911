"""How much steel a beam or a column may hold, and the detailing of a column's bars."""

import numpy as np
from numpy.typing import NDArray

from prontuario.codes import Code
from prontuario.codes import concrete as limits
from prontuario.concrete.mechanics.arrangement import TensionSteel, tension_steel
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import Minima, breach, note_waiver
from prontuario.geometry.bars import widest_spacing
from prontuario.text import T
from prontuario.working import Q, Result, Working, greatest
from prontuario.working.result import LIMIT
from prontuario.working.units import mm, mm2

Mask = NDArray[np.bool_]

LEAST_STEEL = T("Least steel", "Armatura minima")
MOST_STEEL = T("Most steel allowed", "Armatura massima")


def _area(value: float) -> Q:
    return Q(value, unit=mm2)


def check_column_bars(r: Result, code: Code, section: Section, N: float, fyd: float, minima: Minima) -> None:
    """The least and the most steel are checks; the bars' diameter and distance warn."""
    note_waiver(r, minima)
    check_least_column_steel(r, code, section, N, fyd, binding=minima.steel_binding)
    check_most_column_steel(r, code, section, binding=minima.steel_binding)
    warn_column_detailing(r, code, section)


def check_least_column_steel(r: Result, code: Code, section: Section, N: float, fyd: float, *, binding: bool) -> None:
    As, As_min = section.bars.total_area, max(0.10 * N / fyd, limits.least_column_steel(code) * section.outline.area)
    if As * LIMIT < As_min:
        text = T(
            "The bars, {As}, are below the minimum for a column, {limit}.",
            "L'armatura, {As}, è inferiore al minimo per un pilastro, {limit}.",
        ).fill(As=_area(As), limit=_area(As_min))
        breach(r, "as_min", LEAST_STEEL, text, code.cite(limits.COLUMN_BARS), binding=binding)


def check_most_column_steel(r: Result, code: Code, section: Section, *, binding: bool) -> None:
    As, As_max = section.bars.total_area, limits.MOST_STEEL * section.outline.area
    if too_much_for_column(section):
        text = T(
            "The bars, {As}, exceed 4 % of the concrete, {limit}.",
            "L'armatura, {As}, supera il 4 % del calcestruzzo, {limit}.",
        ).fill(As=_area(As), limit=_area(As_max))
        breach(r, "as_max", MOST_STEEL, text, code.cite(limits.COLUMN_BARS), binding=binding)


def warn_column_detailing(r: Result, code: Code, section: Section) -> None:
    clause = code.cite(limits.COLUMN_BARS)
    thinnest, dia = limits.least_column_bar(code), section.bars.dia
    if ((dia > 0) & (dia < thinnest)).any():
        text = T(
            "A column's bars must be Ø{dia} or larger ({clause}).",
            "Le barre di un pilastro devono essere almeno Ø{dia} ({clause}).",
        )
        r.warn("bar_diameter", text.fill(dia=thinnest, clause=clause))
    # A bar given by its area may stand for several.
    if code.is_ntc and dia.all() and (apart := widest_spacing(section.bars, section.outline)) > limits.COLUMN_PITCH:
        text = T(
            "Along a face the bars are {apart} mm apart; in a column the most allowed is {most} mm ({clause}).",
            "Lungo un lato l'interasse delle barre è {apart} mm; in un pilastro il massimo è {most} mm ({clause}).",
        )
        r.warn("bar_distance", text.fill(apart=round(apart), most=limits.COLUMN_PITCH, clause=clause))


def least_beam_steel(m: MaterialSteps, bt: Q, d: Q) -> Q:
    formula = greatest(0.26 * m.fctm / m.fyk, 0.0013) * bt * d
    about = T("Least tension steel", "Armatura tesa minima")
    return m.w.let("A_s,min", formula, mm2, about=about, clause=m.code.cite(limits.BEAM_BARS))


def beam_breaches(m: MaterialSteps, section: Section, steel: TensionSteel) -> tuple[Mask, Mask]:
    """For each direction of bending, whether the stretched side has too little steel, and either side too much."""
    share = least_beam_steel(MaterialSteps(Working(), m.code, m.concrete, m.rebar), Q(1), Q(1)).value
    heavier = np.maximum(steel.As, section.bars.total_area - steel.As)
    return steel.As * LIMIT < share * steel.bt * steel.d, heavier > limits.MOST_STEEL * section.outline.area * LIMIT


def too_much_for_column(section: Section) -> bool:
    return section.bars.total_area > limits.MOST_STEEL * section.outline.area * LIMIT


def check_beam_bars(r: Result, m: MaterialSteps, section: Section, theta: float, *, least: bool, most: bool) -> None:
    """For bending that compresses the side θ. `least` and `most` say which limit is a check, and not a warning."""
    steel, clause = tension_steel(section, np.array([theta])), m.code.cite(limits.BEAM_BARS)
    As, d, bt = (float(values[0]) for values in steel)
    about = T("Bars in the stretched half", "Armatura nella metà tesa")
    given = m.w.given("A_s,t", As, mm2, about=about)
    As_min = least_beam_steel(
        m,
        Q(bt, "b_t", mm, T("Mean width of the stretched zone", "Larghezza media della zona tesa")),
        Q(d, "d", mm, T("Effective depth", "Altezza utile")),
    )
    too_little, too_much = beam_breaches(m, section, steel)
    if too_little[0]:
        text = T(
            "The bars on the stretched side, {As}, are below the minimum for a beam, {limit}.",
            "L'armatura in zona tesa, {As}, è inferiore al minimo per una trave, {limit}.",
        )
        breach(r, "as_min", LEAST_STEEL, text.fill(As=given, limit=As_min), clause, binding=least)
    if too_much[0]:
        text = T(
            "The bars on one side, {As}, exceed 4 % of the concrete, {limit}.",
            "L'armatura su un lembo, {As}, supera il 4 % del calcestruzzo, {limit}.",
        ).fill(As=_area(max(As, section.bars.total_area - As)), limit=_area(limits.MOST_STEEL * section.outline.area))
        breach(r, "as_max", MOST_STEEL, text, clause, binding=most)
