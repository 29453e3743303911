"""The characteristic crack width, from the stresses of stage II."""

from typing import NamedTuple

from prontuario.codes import service as clauses
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.service.stresses import StageTwo
from prontuario.concrete.verifications.service.tension_zone import Zone, tension_zone
from prontuario.text import T, Text
from prontuario.working import Q, Working, greatest, least
from prontuario.working.units import MPa, mm, mm2, percent, permille

W_K = T("Crack width", "Apertura delle fessure")


class Crack(NamedTuple):
    """Where bars are far apart, `at_bars` is the width that the formula for close bars would give."""

    w_k: Q
    at_bars: Q | None = None


def crack_width(m: MaterialSteps, stresses: StageTwo, *, lasting: bool) -> Crack | Text:
    """The width, or why the formula does not apply."""
    state = stresses.cracked
    if state.x >= state.h or not stresses.sigma_s.value:
        return _closed(m, T("No concrete is stretched.", "Il calcestruzzo non è teso."))
    found = [tension_zone(state, far_face=far) for far in ((True,) if state.x > 0 else (True, False))]
    zones = [zone for zone in found if zone is not None]
    if len(zones) < len(found):
        return T("a stretched face has no bars near it", "un lembo teso non ha barre vicine")
    if zones[0].sigma_s(state) >= 0:
        return _closed(m, T("The tension does not reach the bars.", "La trazione non raggiunge le barre."))
    if m.rebar.plain:
        return T(
            "it supposes ribbed bars, and these are plain", "suppone barre ad aderenza migliorata, e queste sono lisce"
        )
    if not all(zone.dia for zone in zones):
        return T(
            "the stretched bars are given by area, and it needs their diameter and spacing",
            "le barre tese sono date per area, mentre servono diametro e interasse",
        )
    if len(zones) > 1:
        m.w.note(T("Both faces are stretched; the worse follows.", "I due lembi sono tesi: segue il più gravoso."))
        silent = MaterialSteps(Working(), m.code, m.concrete, m.rebar)
        zones.sort(key=lambda zone: -_width(silent, stresses, zone, lasting).w_k.value)
    return _width(m, stresses, zones[0], lasting)


def _closed(m: MaterialSteps, why: Text) -> Crack:
    m.w.note(why)
    return Crack(m.w.given("w_k", 0, mm, about=W_K))


def _width(m: MaterialSteps, stresses: StageTwo, zone: Zone, lasting: bool) -> Crack:
    w, state, clause = m.w, stresses.cracked, m.code.cite(clauses.CRACK_WIDTH)
    h = Q(state.h, "h", mm, T("Depth square to the neutral axis", "Altezza ortogonale all'asse neutro"))
    As = w.given("A_s,eff", zone.As, mm2, about=T("Bars at the stretched face", "Armatura al lembo teso"))
    d = w.given("d_eff", state.h - zone.a, mm, about=T("Depth of their centroid", "Profondità del loro baricentro"))
    depths = [2.5 * (h - d), *([] if stresses.x is None else [(h - stresses.x) / 3]), h / 2]
    about = T("Depth of the effective tension area", "Altezza dell'area tesa efficace")
    h_ef = w.let("h_c,ef", least(*depths), mm, about=about, clause=clause)
    about = T("Concrete within $h_c,ef$ of the face", "Calcestruzzo entro $h_c,ef$ dal lembo")
    Ac = w.given("A_c,eff", zone.concrete_area(state, h_ef.value), mm2, about=about)
    rho = w.let("ρ_eff", As / Ac, percent, about=T("Effective steel ratio", "Rapporto di armatura efficace"))
    strain = _mean_strain(m, zone.sigma_s(state), rho, lasting)

    dia = w.given("Ø", zone.dia, mm, about=T("Equivalent diameter, ΣØ²/ΣØ", "Diametro equivalente, ΣØ²/ΣØ"))
    c = w.given("c", zone.cover, mm, about=T("Cover to the bars' surface", "Ricoprimento delle barre"))
    k1 = Q(0.8, "k_1", about=T("For ribbed bars", "Per barre ad aderenza migliorata"))
    close = 3.4 * c + 0.425 * k1 * _strain_factor(m, stresses) * dia / rho
    spacing = w.given("s", zone.spacing, mm, about=T("Spacing of the bars", "Interasse delle barre"))
    about = T("Spacing up to which the bars control the cracks", "Interasse fino a cui le barre controllano le fessure")
    apart = spacing > w.let("s_lim", 5 * (c + dia / 2), mm, about=about, clause=clause).value * (1 + 1e-9)
    stretched = h - stresses.x if stresses.x is not None and stresses.x > 0 else h
    if apart:
        text = T(
            "The bars are too far apart: between them the cracks follow the depth of the tension zone.",
            "Le barre sono troppo distanti: tra di esse le fessure dipendono dall'altezza della zona tesa.",
        )
        w.note(text)
    if m.code.name == "NTC2018":
        about = T("Mean distance between cracks", "Distanza media tra le fessure")
        mean = w.let("Δ_sm", 0.75 * stretched if apart else close / 1.7, mm, about=about, clause=clause)
        formula = 1.7 * strain * mean
    else:
        about = T("Largest distance between cracks", "Distanza massima tra le fessure")
        formula = w.let("s_r,max", 1.3 * stretched if apart else close, mm, about=about, clause=clause) * strain
    w_k = w.let("w_k", formula, mm, about=W_K, clause=clause)
    return Crack(w_k, Q((close * strain).value, unit=mm) if apart else None)


def _mean_strain(m: MaterialSteps, sigma_s: float, rho: Q, lasting: bool) -> Q:
    alpha_e = m.w.let("α_e", m.Es / m.Ecm, about=T("Short-term modular ratio", "Rapporto tra i moduli elastici"))
    long, short = (
        T("Factor for a lasting load", "Fattore per carichi di lunga durata"),
        T("Factor for a brief load", "Fattore per carichi di breve durata"),
    )
    k_t = m.w.given("k_t", 0.4 if lasting else 0.6, about=long if lasting else short)
    about = T("Tension in the outer bars, stage II", "Trazione nelle barre più esterne, stadio II")
    sigma = m.w.given("σ_st", -sigma_s, MPa, about=about)
    about = T("Relief from the concrete between cracks", "Contributo del calcestruzzo teso tra le fessure")
    relief = m.w.let("Δσ_s", k_t * m.fctm * (1 / rho + alpha_e), MPa, about=about)
    formula = greatest(sigma - relief, 0.6 * sigma) / m.Es
    about = T(
        "Mean strain of the bars, less the concrete's", "Deformazione media delle barre, al netto del calcestruzzo"
    )
    symbol = "ε_sm" if m.code.is_ntc else "ε_sm − ε_cm"
    return m.w.let(symbol, formula, permille, about=about, clause=m.code.cite(clauses.CRACK_WIDTH))


def _strain_factor(m: MaterialSteps, stresses: StageTwo) -> Q:
    state = stresses.cracked
    about = T(
        "Strain distribution: 0.5 in bending, 1 in a tie", "Tipo di sollecitazione: 0,5 in flessione, 1 in trazione"
    )
    if state.x > 0:
        return m.w.given("k_2", 0.5, about=about)
    more = Q(
        -state.strain(state.bottom), "ε_1", permille, T("Greater edge elongation", "Allungamento maggiore ai lembi")
    )
    less = Q(-state.eps_c, "ε_2", permille, T("Lesser edge elongation", "Allungamento minore ai lembi"))
    return m.w.let("k_2", (more + less) / (2 * more), about=about)
