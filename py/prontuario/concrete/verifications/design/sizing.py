"""The depth and the steel that a rectangle needs, with the code's limits and the rules of thumb."""

from typing import NamedTuple

from prontuario.codes import concrete as limits
from prontuario.concrete.verifications.bar_limits import MOST_STEEL, least_beam_steel
from prontuario.concrete.verifications.design.coefficients import DEPTH_STEP, R_UNIT, Coefficients
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import Minima
from prontuario.text import T
from prontuario.working import Q, Result, const, sqrt, units
from prontuario.working.result import LIMIT
from prontuario.working.units import kNm, mm, mm2, percent

DUCTILE_XI = 0.25
USUAL_LEVER = 0.9

_HEAVY_STEEL = 0.015
# The handbooks' floor of 0.015, as a share of the r = 0.01973 of their materials.
_LEAST_R_SHARE = 0.76
_NOTABLY_MORE = 1.005

_DEPTH = T("Depth of the section", "Altezza della sezione")
_AS_COMP = T("Compression steel needed", "Armatura compressa necessaria")
_R_PRIME = T("Coefficient with compression bars", "Coefficiente per armatura doppia")


class Brief(NamedTuple):
    """What is asked. `M` is a magnitude."""

    b: Q
    h: Q
    c: Q
    M: Q
    u: Q
    imposed_r: Q | None


class Sizing(NamedTuple):
    """`As_comp` is None if compression bars are needed and cannot work."""

    d: Q
    gamma: Q
    As: Q
    As_comp: Q | None
    As_min: Q
    As_max: Q


def _in_metres(q: Q) -> Q:
    twin = Q(q.value, q.symbol, units.m, q.about)
    twin.step = q.step
    return twin


def choose_depth(r: Result, k: Coefficients, M: Q, b: Q, c: Q, u: Q, imposed_r: Q | None) -> Q:
    text = T(
        "The depth is the least multiple of {step} mm that gives $d$ ≥ $d_req$.",
        "L'altezza è il minimo multiplo di {step} mm che dà $d$ ≥ $d_req$.",
    )
    r.w.note(text.fill(step=DEPTH_STEP))
    return r.w.given("h", k.least_depth(M.value, b.value, c.value, u, imposed_r), mm, about=_DEPTH)


def size_beam(r: Result, m: MaterialSteps, k: Coefficients, brief: Brief, minima: Minima) -> Sizing:
    w, (b, h, c, M, u, imposed_r) = r.w, brief
    for name in ("As_required", "As_comp_required"):
        r.absent(name, "", _AS_COMP)  # these two lead the values
    r.value("h", h, headline=True)
    d = w.let("d", h - c, mm, about=T("Effective depth", "Altezza utile"))
    gamma = w.let("γ", c / d, about=T("Cover over effective depth", "Copriferro rispetto all'altezza utile"))
    about = T("Stress of the compression bars over $f_yd$", "Tasso di lavoro dell'armatura compressa")
    s_prime = w.let("s′", k.s_prime(gamma), about=about)
    r_prime = w.let("r′", k.r_prime(gamma, s_prime, u) if u.value else k.r, R_UNIT, about=_R_PRIME)
    about = T("Lever arm over effective depth", "Braccio delle forze interne rispetto a $d$")
    z_over_d = w.let("z/d", k.z_over_d(gamma, s_prime, u), about=about)
    about = T("Effective depth needed", "Altezza utile necessaria")
    d_required = w.let("d_req", (imposed_r or r_prime) * sqrt(M / _in_metres(b)), mm, about=about)
    r.value("d_required", d_required, headline=True)
    for name, q in (("d", d), ("r", k.r), ("r_prime", r_prime), ("s_prime", s_prime), ("z_over_d", z_over_d)):
        r.value(name, q)
    if d_required > d * LIMIT:
        text = T(
            "The beam is shallower than the coefficient asks: $d$ = {d} against {needed}.",
            "La trave è più bassa di quanto chiede il coefficiente: $d$ = {d} contro {needed}.",
        )
        r.warn("depth", text.fill(d=d, needed=d_required))
    As, As_comp = _steel(r, m, k, brief, d, s_prime)
    sizing = Sizing(d, gamma, As, As_comp, *_limits(r, m, brief, d))
    _judge(r, m, k, brief, sizing, minima)
    _rules_of_thumb(r, m, k, brief, sizing)
    return sizing


def _steel(r: Result, m: MaterialSteps, k: Coefficients, brief: Brief, d: Q, s_prime: Q) -> tuple[Q, Q | None]:
    w, M = r.w, brief.M
    w.heading(T("Steel", "Armatura"))
    lever = 1 - k.kappa * k.xi
    lever = lever if k.xi > DUCTILE_XI and lever < USUAL_LEVER else const(USUAL_LEVER)
    As = w.let("A_s", M / (lever * d * m.fyd), mm2, about=T("Tension steel needed", "Armatura tesa necessaria"))
    r.value("As_required", As, headline=True)
    about = T("Moment carried at this ξ without compression bars", "Momento portato con questo ξ ad armatura semplice")
    single = r.value(
        "M_Rd_single", w.let("M_Rd,1", _in_metres(brief.b) * _in_metres(d) ** 2 / k.r**2, kNm, about=about)
    )
    if M <= single * LIMIT:
        w.note(
            T("$M_Ed$ ≤ $M_Rd,1$: no compression steel is needed.", "$M_Ed$ ≤ $M_Rd,1$: non serve armatura compressa.")
        )
        As_comp = w.given("A′_s", 0, mm2, about=_AS_COMP)
    elif s_prime > 0:
        As_comp = w.let("A′_s", (M - single) / (s_prime * m.fyd * (d - brief.c)), mm2, about=_AS_COMP)
        _warn_if_short(r, As, single / ((1 - k.kappa * k.xi) * d * m.fyd) + s_prime * As_comp)
    else:
        r.absent("As_comp_required", "A′_s", _AS_COMP, headline=True)
        return As, None
    return As, r.value("As_comp_required", As_comp, headline=True)


def _warn_if_short(r: Result, As: Q, balancing: Q) -> None:
    """Compression bars far from the edge shorten the lever arm that `As` assumes."""
    if balancing > As * _NOTABLY_MORE:
        text = T(
            "The lever arm is shorter than $A_s$ assumes: equilibrium needs {As} of tension steel. The layouts of "
            "bars are verified on the true section.",
            "Il braccio interno è minore di quello ipotizzato per $A_s$: per l'equilibrio servono {As} di armatura "
            "tesa. Le disposizioni di barre sono verificate sulla sezione effettiva.",
        )
        r.warn("lever_arm", text.fill(As=Q(balancing.value, unit=mm2)))


def _limits(r: Result, m: MaterialSteps, brief: Brief, d: Q) -> tuple[Q, Q]:
    w, clause = r.w, m.code.cite(limits.BEAM_BARS)
    w.heading(T("Limits", "Limiti"))
    As_min = least_beam_steel(m, brief.b, d)
    about = T("Most steel on either face", "Armatura massima per ciascun lembo")
    As_max = w.let("A_s,max", limits.MOST_STEEL * brief.b * brief.h, mm2, about=about, clause=clause)
    return r.value("As_min", As_min), r.value("As_max", As_max)


def _judge(r: Result, m: MaterialSteps, k: Coefficients, brief: Brief, sizing: Sizing, minima: Minima) -> None:
    clause = m.code.cite(limits.BEAM_BARS)
    if sizing.As_comp is None:
        text = T(
            "Compression bars are needed, but at $c$ = {c} they lie beyond the neutral axis, $x$ = {x}, and cannot "
            "work. Deepen or widen the beam, or raise $ξ$.",
            "Serve armatura compressa, ma con $c$ = {c} essa cade oltre l'asse neutro, $x$ = {x}, e non lavora. "
            "Aumenta l'altezza, la base o $ξ$.",
        )
        label = T("Compression steel", "Armatura compressa")
        r.fail("compression_steel", label, text.fill(c=brief.c, x=Q((k.xi * sizing.d).value, unit=mm)))
    heavier = max(sizing.As, sizing.As_comp or sizing.As)
    if heavier > sizing.As_max * LIMIT:
        text = T(
            "The {face} steel needed, {As}, is more than the {most} allowed. Deepen or widen the beam.",
            "L'armatura {face} necessaria, {As}, supera i {most} ammessi. Aumenta l'altezza o la base.",
        )
        face = T("tension", "tesa") if heavier is sizing.As else T("compression", "compressa")
        text = text.fill(face=face, As=heavier, most=sizing.As_max)
        if minima.steel_binding:
            r.verify("as_max", MOST_STEEL, heavier / sizing.As_max, clause, text)
        else:
            r.warn("as_max", text)
    if sizing.As < sizing.As_min:
        text = T(
            "The minimum governs: the beam needs {least} of tension steel ({clause}).",
            "Governa il minimo: alla trave servono {least} di armatura tesa ({clause}).",
        )
        r.warn("as_min", text.fill(least=sizing.As_min, clause=clause))


def _rules_of_thumb(r: Result, m: MaterialSteps, k: Coefficients, brief: Brief, sizing: Sizing) -> None:
    if not brief.M.value:
        return
    w, d = r.w, sizing.d
    w.heading(T("Rules of thumb", "Regole pratiche"))
    text = T(
        "With C25/30 and B450C, $r′$ is usually 0.017 to 0.018, or 0.019 for a beam within the slab's depth, and "
        "never below 0.015. Tension steel is best kept within 1 to 1.5 % of $b$·$d$.",
        "Con C25/30 e B450C di solito $r′$ vale 0,017–0,018, oppure 0,019 per le travi a spessore, e mai meno di "
        "0,015. Conviene contenere l'armatura tesa entro l'1–1,5 % di $b$·$d$.",
    )
    w.note(text)
    about = T("Coefficient of the depth adopted", "Coefficiente corrispondente all'altezza adottata")
    actual = r.value(
        "r_actual", w.let("r_eff", _in_metres(d) * sqrt(_in_metres(brief.b) / brief.M), R_UNIT, about=about)
    )
    about = T("Ratio of the tension steel", "Percentuale di armatura tesa")
    rho = r.value("rho_s", w.let("ρ_s", sizing.As / (brief.b * d), percent, about=about))
    about = T("Least coefficient that keeps it within 1.5 %", "Coefficiente minimo per restare entro l'1,5 %")
    w.let("r_ρ", 1 / sqrt(USUAL_LEVER * const(_HEAVY_STEEL) * m.fyd), R_UNIT, about=about)
    if rho > _HEAVY_STEEL:
        text = T(
            "The tension steel is {rho} of $b$·$d$. Above 1.5 % bars are hard to place, and the lever arm may be "
            "nearer 0.8 $d$.",
            "L'armatura tesa è pari a {rho} di $b$·$d$. Oltre l'1,5 % è difficile disporla e il braccio può "
            "avvicinarsi a 0,8 $d$.",
        )
        r.warn("heavy_steel", text.fill(rho=rho))
    if actual < _LEAST_R_SHARE * k.r:
        text = T(
            "This depth stands for $r′$ = {actual}; with these materials it should not go below {floor}.",
            "Questa altezza corrisponde a $r′$ = {actual}; con questi materiali non conviene scendere sotto {floor}.",
        )
        r.warn("shallow", text.fill(actual=round(actual.amount, 4), floor=round(_LEAST_R_SHARE * k.r.amount, 4)))
