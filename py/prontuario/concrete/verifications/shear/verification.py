"""The verifications of a web in shear and torsion, with their working."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes import shear as clauses
from prontuario.codes.shear import own_symbol
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import Minima, note_waiver
from prontuario.concrete.verifications.shear import detailing
from prontuario.concrete.verifications.shear.chord import check_bars_without_stirrups, check_chord
from prontuario.concrete.verifications.shear.scope import note_heavy_compression
from prontuario.concrete.verifications.shear.torsion import (
    ENLARGE,
    MORE_STIRRUPS,
    T_RD,
    TORSION,
    has_core,
    torsion_obstacle,
    uncracked_ratio,
    verify_uncracked,
    work_torsion,
)
from prontuario.concrete.verifications.shear.truss import COT_THETA, Truss, Tube, build_truss, build_tube, build_wall
from prontuario.concrete.verifications.shear.web import Stirrups, Web, concrete_resistance, mean_stress
from prontuario.text import T
from prontuario.working import InputError, Problem, Q, Result, greatest, least, sqrt
from prontuario.working.units import kN, mm, mm2_per_m

SHEAR = T("Shear", "Taglio")
V_RD = T("Shear resistance", "Taglio resistente")
V_RD_S = T("Resistance of the stirrups", "Resistenza a taglio-trazione")
V_RD_MAX = T("Resistance of the struts", "Resistenza a taglio-compressione")
_NO_YIELD = T(
    "That the bars do not yield in bending, which the resistance without stirrups supposes.",
    "Che le barre non si snervino a flessione, come suppone la resistenza senza staffe.",
)


class Found(NamedTuple):
    """What the figures need. `tube` is set only if the truss carries a torque."""

    V_Rd_c: Q
    truss: Truss | None = None
    tube: Tube | None = None
    cot: Q | None = None


class _Concrete(NamedTuple):
    """The web without its stirrups. `uncracked` is its ratio under shear and torsion, where that is enough."""

    sigma_cp: Q | None
    V_Rd_c: Q
    wall: tuple[Q, Q] | None
    uncracked: Q | None


def verify_web(r: Result, m: MaterialSteps, web: Web, imposed_cot: Q | None, minima: Minima) -> Found:
    """It writes under the caller's heading. Whether it may go without stirrups is `require_stirrups`'s matter."""
    if imposed_cot is not None:
        _admit_cot(r, m, web, imposed_cot)
    r.absent("V_Rd", "V_Rd", V_RD)  # holds the first place among the values
    sigma_cp = mean_stress(m, web)
    V_Rd_c = r.value("V_Rd_c", concrete_resistance(m, web, sigma_cp))
    for name, symbol, about in (
        ("cot_theta", "cot θ", COT_THETA),
        ("V_Rd_s", own_symbol(m.code, "V_Rd,s"), V_RD_S),
        ("V_Rd_max", own_symbol(m.code, "V_Rd,max"), V_RD_MAX),
        ("T_Rd", "T_Rd", T_RD),
    ):
        r.absent(name, symbol, about)
    wall = build_wall(m, web) if web.T > 0 and has_core(web) and not m.code.is_ntc else None
    concrete = _Concrete(sigma_cp, V_Rd_c, wall, uncracked_ratio(r, m, web, wall, V_Rd_c, sigma_cp) if wall else None)
    if web.stirrups is None:
        found = _without_stirrups(r, m, web, V_Rd_c)
    else:
        found = _with_stirrups(r, m, web, web.stirrups, concrete, imposed_cot)
    note_heavy_compression(r, m, sigma_cp)
    if concrete.uncracked is not None and not found.tube:
        if torsion_obstacle(web):
            r.w.heading(TORSION)
        verify_uncracked(r, m, concrete.uncracked)
    elif web.T > 0 and (obstacle := torsion_obstacle(web)):
        r.fail("torsion", TORSION, obstacle, m.code.cite(clauses.TORSION))
    r.w.heading(T("Detailing of the stirrups", "Dettagli delle staffe"))
    note_waiver(r, minima)
    minimum = r.value("Asw_s_min", detailing.least_stirrups(m, web))
    if found.truss:
        twisted = web.T > 0 and concrete.uncracked is None
        binding = minima.steel_binding and bool(web.V.value or web.T.value)
        detailing.check_stirrups(r, m, found.truss, minimum, twisted=twisted, binding=binding)
        if twisted or web.V > V_Rd_c:
            detailing.check_truss_forms(r, found.truss)
    return found


def refuse_cot(code: Code, cot: Q, *, pure_torsion: bool = False) -> None:
    """If the code does not allow it."""
    steepest = clauses.steepest_strut(code, pure_torsion=pure_torsion)
    if not steepest <= cot.value <= clauses.FLATTEST_STRUT:
        text = T("The code allows from {low} to {high}.", "La norma ammette da {low} a {high}.")
        raise InputError(Problem("input.cot_theta", text.fill(low=steepest, high=clauses.FLATTEST_STRUT)))


def _admit_cot(r: Result, m: MaterialSteps, web: Web, cot: Q) -> None:
    refuse_cot(m.code, cot, pure_torsion=web.T > 0 and not web.V.value)
    if web.stirrups is None:
        text = T("Without stirrups $cot θ$ has no effect.", "Senza staffe $cot θ$ non ha effetto.")
        r.warn("cot_theta_unused", text, "input.cot_theta")


def _without_stirrups(r: Result, m: MaterialSteps, web: Web, V_Rd_c: Q) -> Found:
    clause = m.code.cite(clauses.NO_STIRRUPS)
    V_Rd = r.value("V_Rd", r.w.let("V_Rd", V_Rd_c, kN, about=V_RD), headline=True)
    if V_Rd <= 0:
        text = T(
            "Under this tension the concrete carries no shear: add stirrups.",
            "Con questa trazione il calcestruzzo non resiste a taglio: aggiungi le staffe.",
        )
        r.fail("shear", SHEAR, text, clause)
    elif web.V > 0:
        text = T(
            "The concrete alone is not enough: add stirrups.", "Il solo calcestruzzo non basta: aggiungi le staffe."
        )
        r.verify("shear", SHEAR, web.V / V_Rd, clause, text)
        check_bars_without_stirrups(r, m, web)
    return Found(V_Rd_c)


def _with_stirrups(
    r: Result, m: MaterialSteps, web: Web, stirrups: Stirrups, concrete: _Concrete, imposed: Q | None
) -> Found:
    w, clause, V_Rd_c = r.w, m.code.cite(clauses.STIRRUPS), concrete.V_Rd_c
    truss = build_truss(m, web, stirrups, concrete.sigma_cp)
    tube = None if torsion_obstacle(web) else build_tube(m, truss, *(concrete.wall or build_wall(m, web)))
    twisted = tube if web.T > 0 and truss.strut > 0 else None
    if twisted and concrete.uncracked is not None and concrete.uncracked < twisted.least_ratio(imposed):
        twisted = None
    cot = r.value("cot_theta", imposed or _best_cot(m, truss, twisted), headline=True)
    V_Rd_s = w.let(own_symbol(m.code, "V_Rd,s"), truss.V_Rd_s(cot), kN, about=V_RD_S, clause=clause)
    V_Rd_max = w.let(own_symbol(m.code, "V_Rd,max"), truss.V_Rd_max(cot), kN, about=V_RD_MAX, clause=clause)
    formula = least(V_Rd_s, V_Rd_max)
    alone = _without_truss(m, web, concrete)
    if alone is not None and alone > formula:
        rule = clauses.OLD_CONCRETE_SUFFICES if m.code.existing else clauses.CONCRETE_SUFFICES
        formula, clause = greatest(formula, alone), m.code.cite(rule)
        if m.code.existing:
            r.skip("first_yield", _NO_YIELD)
    V_Rd = r.value("V_Rd", w.let("V_Rd", formula, kN, about=V_RD, clause=clause), headline=True)
    r.value("V_Rd_s", V_Rd_s, headline=twisted is None)
    r.value("V_Rd_max", V_Rd_max, headline=twisted is None)
    if V_Rd <= 0:
        text = T(
            "The axial force alone uses up the concrete's strength, and leaves none for the struts.",
            "Lo sforzo normale esaurisce da solo la resistenza del calcestruzzo: non ne resta per le bielle.",
        )
        r.fail("shear", SHEAR, text, clause)
    elif web.V > 0:
        strongest = truss.V_Rd_max(cot if imposed else Q(1))
        r.verify("shear", SHEAR, web.V / V_Rd, clause, ENLARGE if web.V > strongest else MORE_STIRRUPS)
        _consequences(r, m, truss, cot)
        if alone is None or web.V > alone:
            check_chord(r, m, truss, twisted, cot)
    if alone is None and 0 < V_Rd < web.V <= V_Rd_c and not web.T.value:
        text = T(
            "The concrete alone carries {V}, more than this truss, on which the verdict rests. Outside seismic "
            "design the beam may be checked without stirrups, and given the minimum.",
            "Il solo calcestruzzo porta {V}, più di questo traliccio, su cui si basa l'esito. Fuori dal progetto "
            "sismico la trave si può verificare senza staffe, disponendo quelle minime.",
        )
        r.warn("concrete_suffices", text.fill(V=V_Rd_c))
    if tube:
        work_torsion(r, m, tube, cot, V_Rd_s, V_Rd_max, relied_on=twisted is not None)
    return Found(V_Rd_c, truss, twisted, cot)


def _without_truss(m: MaterialSteps, web: Web, concrete: _Concrete) -> Q | None:
    """The shear that needs no truss, where the code allows that and no torque has cracked the concrete."""
    if web.T.value and concrete.uncracked is None:
        return None
    if not m.code.is_ntc:
        return concrete.V_Rd_c
    # An existing member under gravity may count as one without stirrups, whose bars must take a force equal to V.
    return least(concrete.V_Rd_c, web.Asl * m.fyd) if m.code.existing and not m.code.existing.seismic else None


def _best_cot(m: MaterialSteps, truss: Truss, tube: Tube | None) -> Q:
    if tube is None:
        return balanced_cot(m, truss)
    steepest = clauses.steepest_strut(m.code, pure_torsion=not truss.web.V.value)
    text = T(
        "One angle serves shear and torsion: that with {low} ≤ $cot θ$ ≤ 2.5 which gives the least utilisation of "
        "struts, stirrups and longitudinal bars.",
        "Un solo angolo vale per taglio e torsione: quello, con {low} ≤ $cot θ$ ≤ 2,5, che rende minimo lo "
        "sfruttamento di bielle, staffe e barre longitudinali.",
    )
    m.w.note(text.fill(low=steepest))
    return m.w.given("cot θ", tube.best_cot(steepest), about=COT_THETA, clause=m.code.cite(clauses.TORSION))


def balanced_cot(m: MaterialSteps, truss: Truss) -> Q:
    w, clause = m.w, m.code.cite(clauses.STIRRUPS)
    if truss.strut <= 0:
        return w.given("cot θ", 1, about=COT_THETA)
    text = T(
        "Flatter struts cross more stirrups but crush sooner. The best angle makes both fail together, as far as "
        "1 ≤ $cot θ$ ≤ 2.5 allows.",
        "Bielle meno inclinate intercettano più staffe ma cedono prima. L'angolo migliore dà la crisi "
        "contemporanea, nei limiti 1 ≤ $cot θ$ ≤ 2,5.",
    )
    w.note(text)
    about = T(
        "Strength of the stirrups over that of the struts", "Resistenza delle staffe rispetto a quella delle bielle"
    )
    omega = w.let("ω_sw", truss.steel_share(), about=about)
    square = 1 / omega - 1
    cot = least(sqrt(square), clauses.FLATTEST_STRUT) if square >= 1 else sqrt(greatest(square, 1))
    return w.let("cot θ", cot, about=COT_THETA, clause=clause)


def _consequences(r: Result, m: MaterialSteps, truss: Truss, cot: Q) -> None:
    """What the shear asks of the stirrups and of the tension bars at this angle."""
    w, V, cite = r.w, truss.web.V, m.code.cite
    about = T("Stirrups that the shear alone needs at this angle", "Staffe necessarie al solo taglio con questo angolo")
    needed = V / truss.square_to_axis(truss.z * truss.fyd * truss.reach(cot))
    r.value("Asw_s_required", w.let("A_sw,req/s", needed, mm2_per_m, about=about))
    about = T("Extra tension in the longitudinal bars", "Trazione aggiuntiva nelle barre longitudinali")
    extra = w.let("ΔF_td", 0.5 * V * truss.lean(cot), kN, about=about, clause=cite(clauses.EXTRA_TENSION))
    r.value("delta_F_td", extra)
    about = T("Shift of the moment diagram", "Traslazione del diagramma del momento")
    lean = cot if m.code.name == "NTC2018" else truss.lean(cot)
    r.value("a_l", w.let("a_l", truss.z * lean / 2, mm, about=about, clause=cite(clauses.SHIFT)))
