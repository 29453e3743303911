"""The least stirrups of a beam, and how far apart they may be."""

from prontuario.codes import shear as clauses
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import breach
from prontuario.concrete.verifications.shear.truss import Truss
from prontuario.concrete.verifications.shear.web import Web
from prontuario.text import T
from prontuario.working import Q, Result, const, least, sin, sqrt
from prontuario.working.result import LIMIT
from prontuario.working.units import mm, mm2_per_m, percent

S_MAX = T("Largest spacing of the stirrups", "Passo massimo delle staffe")


def least_stirrups(m: MaterialSteps, web: Web) -> Q:
    ratio = const(0.15, percent) if m.code.is_ntc else 0.08 * sqrt(m.fck.bare()) / m.fyk.bare()
    formula = ratio * web.bw
    if web.stirrups and not (web.stirrups.vertical or m.code.is_ntc):
        formula *= sin(web.stirrups.angle)
    about = T("Least stirrups of a beam", "Staffatura minima di una trave")
    return m.w.let("A_sw,min/s", formula, mm2_per_m, about=about, clause=m.code.cite(clauses.DETAILING))


def check_stirrups(r: Result, m: MaterialSteps, truss: Truss, minimum: Q, *, twisted: bool, binding: bool) -> None:
    """`twisted` says that the stirrups carry a torque."""
    w, web, s, clause = m.w, truss.web, truss.stirrups.s, m.code.cite(clauses.DETAILING)
    given = w.let("A_sw/s", truss.Asw / s, mm2_per_m, about=T("Stirrups provided", "Staffatura disposta"))
    r.value("Asw_s", given)
    if minimum > given * LIMIT:
        text = T(
            "The stirrups, {given}, are below the minimum for a beam, {minimum}.",
            "Le staffe, {given}, sono inferiori al minimo per una trave, {minimum}.",
        ).fill(given=given, minimum=minimum)
        breach(r, "stirrups_min", T("Least stirrups", "Staffatura minima"), text, clause, binding=binding)
    if m.code.is_ntc:
        widest = least(0.8 * web.d, const(1000, mm) / 3)
    else:
        widest = 0.75 * web.d if truss.cot_alpha is None else 0.75 * web.d * (1 + truss.cot_alpha)
    if twisted and (closer := least(2 * (web.bw + web.h) / 8, web.bw, web.h)) < widest:
        widest, clause = closer, m.code.cite(clauses.TORSION_LINKS)
    s_max = r.value("s_max", w.let("s_max", widest, mm, about=S_MAX, clause=clause))
    if s > s_max * LIMIT:
        text = T(
            "The stirrups are {s} apart; the most allowed is {s_max}.",
            "Il passo delle staffe è {s}; il massimo ammesso è {s_max}.",
        )
        breach(r, "stirrup_spacing", S_MAX, text.fill(s=s, s_max=s_max), clause, binding=binding)
    if not m.code.is_ntc:
        _check_legs(r, m, truss)


def check_legs_are_held(r: Result, m: MaterialSteps, legs: int, bars: int, *, binding: bool) -> None:
    """A leg is anchored round a bar. One bar may serve the two legs of a narrow rib."""
    if legs > max(bars, 2):
        text = T(
            "The stirrups have {legs} legs, and the stretched face only {bars} bars to anchor them.",
            "Le staffe hanno {legs} bracci e il lembo teso solo {bars} barre a cui ancorarli.",
        ).fill(legs=legs, bars=bars)
        label = T("Legs round bars", "Bracci ancorati")
        breach(r, "legs_unheld", label, text, m.code.cite(clauses.LINK_ANCHORAGE), binding=binding)


def check_truss_forms(r: Result, truss: Truss) -> None:
    """A matter of strength, so it holds where the minima are waived."""
    if truss.stirrups.s > truss.z * truss.reach(const(1)):
        text = T(
            "The stirrups are so far apart that a crack at 45° can pass between two: the truss may not form.",
            "Le staffe sono così rade che una fessura a 45° può passare tra due: il traliccio può non formarsi.",
        )
        r.leave_open("truss", text, "input.stirrups.s")


def _check_legs(r: Result, m: MaterialSteps, truss: Truss) -> None:
    web, legs, clause = truss.web, truss.stirrups.legs, m.code.cite(clauses.DETAILING)
    about = T("Largest distance between legs", "Distanza massima tra i bracci")
    widest = m.w.let(
        "s_t,max", least(0.75 * web.d, const(clauses.widest_leg_spacing(m.code), mm)), mm, about=about, clause=clause
    )
    apart = (web.bw.value - 2 * min(web.c.value, web.bw.value / 4)) / max(legs.value - 1, 1)
    if widest < apart:
        text = T(
            "The legs are about {apart} mm apart across the web; the most allowed is {widest} ({clause}).",
            "I bracci distano circa {apart} mm lungo la base; il massimo ammesso è {widest} ({clause}).",
        )
        r.warn("leg_spacing", text.fill(apart=round(apart), widest=widest, clause=clause))
