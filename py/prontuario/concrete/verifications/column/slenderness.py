"""Effective length, slenderness, and the limit below which second-order effects may be ignored."""

from prontuario.codes import columns as clauses
from prontuario.concrete.mechanics.column.member import Joint, Neighbour
from prontuario.concrete.verifications.column.terms import AxisWorking
from prontuario.text import T
from prontuario.working import Q, greatest, sqrt, total
from prontuario.working.units import ONE, mm, mm3


def slenderness(a: AxisWorking) -> list[Q]:
    """L0 and λ. Returns the end flexibilities, if they were used."""
    restraint, L, flexibilities = a.span.restraint, a.span.L, []
    if a.span.held:
        text = T(
            "The column is held along its length: about this axis it has no imperfection and no second order.",
            "Il pilastro è vincolato su tutta l'altezza: attorno a questo asse non ha imperfezione né secondo ordine.",
        )
        a.note(text)
        a.term("L0", 0.0)
    elif restraint is None:
        a.term("L0", 2 * L, clauses.EFFECTIVE_LENGTH)
    elif isinstance(restraint, Q):
        a.term("L0", restraint * L, clauses.EFFECTIVE_LENGTH)
    else:
        flexibilities = [k if isinstance(k, Q) else _flexibility(a, k, end) for end, k in enumerate(restraint, 1)]
        _length_from_flexibilities(a, *flexibilities)
    i = a.step("i", sqrt(a.Ic / a.basis.Ac), mm, T("Radius of gyration", "Raggio d'inerzia"))
    a.term("lambda", a["L0"] / i, clauses.SLENDERNESS)
    return flexibilities


def _length_from_flexibilities(a: AxisWorking, k1: Q, k2: Q) -> None:
    L = a.span.L
    if a.span.support == "braced":
        a.term("L0", 0.5 * L * sqrt((1 + k1 / (0.45 + k1)) * (1 + k2 / (0.45 + k2))), clauses.BRACED_LENGTH)
        return
    factor = (1 + k1 / (1 + k1)) * (1 + k2 / (1 + k2))
    if k1 + k2 > 0:
        factor = greatest(sqrt(1 + 10 * k1 * k2 / (k1 + k2)), factor)
    a.term("L0", L * factor, clauses.UNBRACED_LENGTH)


def _flexibility(a: AxisWorking, joint: Joint, end: int) -> Q:
    """All the members have the same modulus, so it cancels."""

    def stiffness(member: Neighbour) -> Q:
        return member.b * member.h**3 / (12 * member.L)

    about = T("Sum of I/L of the columns at end {end}", "Somma di I/L dei pilastri all'estremo {end}")
    of_columns = total([a.Ic / a.span.L, *map(stiffness, joint.columns)])
    columns = a.step(f"S_c{end}", of_columns, mm3, about.fill(end=end))
    about = T(
        "The same for the cracked beams, times 4 (far end fixed) or 3 (pinned)",
        "La stessa per le travi fessurate, per 4 (estremo opposto incastrato) o per 3 (cerniera)",
    )
    of_beams = total((4 if beam.far_end_fixed else 3) * stiffness(beam) for beam in joint.beams)
    beams = a.step(f"S_b{end}", joint.cracking * of_beams, mm3, about)
    about = T("Flexibility of end {end}", "Flessibilità dell'estremo {end}").fill(end=end)
    return a.step(f"k_{end}", columns / beams, ONE, about, clauses.EFFECTIVE_LENGTH)


def is_slender(a: AxisWorking, r_m: Q | None) -> bool:
    """Whether second order counts. `r_m` is the ratio of the end moments where it may raise the limit."""
    if a.span.held:
        return False
    if a.basis.n.value == 0:
        a.note(T("With no axial force there is no second order.", "Senza sforzo normale non c'è secondo ordine."))
        return False
    limit = a.term("lambda_lim", _limit(a, r_m), clauses.SLENDERNESS_LIMIT)
    slender = a["lambda"] > limit
    if slender:
        text = T(
            "$λ$ = {own} > {limit}: the column is slender, and second-order effects count.",
            "$λ$ = {own} > {limit}: il pilastro è snello e gli effetti del secondo ordine vanno considerati.",
        )
    elif a.member.method == "general":
        text = T(
            "$λ$ = {own} ≤ {limit}: second-order effects could be ignored, but the general method always counts them.",
            "$λ$ = {own} ≤ {limit}: il secondo ordine sarebbe trascurabile, ma il metodo generale lo considera sempre.",
        )
    else:
        text = T(
            "$λ$ = {own} ≤ {limit}: second-order effects may be ignored.",
            "$λ$ = {own} ≤ {limit}: gli effetti del secondo ordine sono trascurabili.",
        )
    a.note(text.fill(own=a["lambda"], limit=limit))
    return slender or a.member.method == "general"


def _limit(a: AxisWorking, r_m: Q | None) -> Q:
    n = a.basis.n
    if a.code.name == "NTC2018":
        return 25 / sqrt(n)
    if r_m is None:
        about = T(
            "Factor for the end moments, if the column sways or the imperfection prevails",
            "Fattore dei momenti d'estremità, con nodi mobili o se prevale l'imperfezione",
        )
        C = a.w.given("C", 0.7, about=about)
    else:
        C = a.step("C", 1.7 - r_m, ONE, T("Factor for the end moments", "Fattore dei momenti d'estremità"))
    if a.code.name == "NTC2008":
        return 15.4 * C / sqrt(n)
    A = a.step("A", 1 / (1 + 0.2 * a["phi_ef"]), ONE, T("Factor for creep", "Fattore della viscosità"))
    B = a.step("B", sqrt(1 + 2 * a.basis.omega), ONE, T("Factor for the bars", "Fattore dell'armatura"))
    return 20 * A * B * C / sqrt(n)
