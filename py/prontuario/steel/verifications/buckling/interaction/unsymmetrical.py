"""Actions together on a section that Annex B does not cover: the Circolare's method A, or the general method."""

from typing import NamedTuple

from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.buckling.curves import lateral_curve
from prontuario.steel.verifications.buckling.flexural import chi as buckling
from prontuario.steel.verifications.buckling.flexural.strut import Strut
from prontuario.steel.verifications.buckling.interaction.annex_b import BIAXIAL, COMPRESSION_AND_BENDING, between_braces
from prontuario.steel.verifications.buckling.lateral_torsional import chi_lt
from prontuario.steel.verifications.buckling.lateral_torsional.critical_moment import least_uniform_moment
from prontuario.steel.verifications.buckling.lateral_torsional.member import Beam
from prontuario.steel.verifications.cross_section.verdicts import magnitude
from prontuario.steel.verifications.subjects.design import Design
from prontuario.steel.verifications.subjects.moments import Bending, shift_bending
from prontuario.text import T
from prontuario.working import Q, Result, Working, greatest, least, sqrt, total

_METHOD_A = T("Compression and bending, method A", "Pressoflessione, metodo A")
_GENERAL = T("Compression and bending, general method", "Pressoflessione, metodo generale")
_EULER = T("$N$ reaches Euler's critical load.", "$N$ raggiunge il carico critico euleriano.")
_ONCE = T(
    "The diagram has raised $M_cr$ already, so it does not lower this moment below its largest value.",
    "Il diagramma ha già aumentato $M_cr$: non riduce questo momento sotto il suo valore massimo.",
)
_CLASS_4 = T(
    "Method A stops at class 3, so the Eurocode's general method is used.",
    "Il metodo A vale fino alla classe 3: si usa il metodo generale dell'Eurocodice.",
)
_PLANES = T(
    "In the stronger plane the member is a beam-column with its own bow. Out of that plane the shares of the "
    "critical actions are added, which is on the safe side. A moment about the weaker axis is added as in method A.",
    "Nel piano più rigido l'asta è pressoinflessa con la propria imperfezione. Fuori dal piano si sommano le quote "
    "delle azioni critiche, a favore di sicurezza. Il momento attorno all'asse debole si somma come nel metodo A.",
)


class _Acting(NamedTuple):
    d: Design
    strut: Strut
    moments: dict[Axis, Bending]
    beam: Beam | None  # only if it can buckle sideways


def verify_together(r: Result, d: Design, strut: Strut | None, moments: dict[Axis, Bending], beam: Beam) -> None:
    """`beam` is about the stronger axis, if a moment acts there. Only compression needs the `strut`."""
    moments = {axis: bending for axis, bending in moments.items() if bending.M.value}
    tipping = beam if beam.M_cr and beam.bending.M.value else None
    if not (strut and d.member.compressed):
        if len(moments) == 2 and tipping:
            r.w.heading(BIAXIAL)
            terms = [magnitude(bending.M) / _resistance(d, tipping, bending) for bending in moments.values()]
            r.verify("interaction", BIAXIAL, total(terms), d.code.cite(rules.BIAXIAL_SUM))
        return
    acting = _Acting(d, strut, moments, tipping)
    r.w.heading(COMPRESSION_AND_BENDING)
    by_method_a = d.code.is_ntc and strut.A >= d.axes.A and d.resist.case.rank < 4
    label, clause = (_METHOD_A, rules.METHOD_A) if by_method_a else (_GENERAL, rules.GENERAL_METHOD)
    if d.member.N >= min(strut.y.mode.N_cr.value, strut.z.mode.N_cr.value):
        r.fail("interaction", label, _EULER, d.code.cite(clause))
    else:
        r.verify("interaction", label, (_method_a if by_method_a else _general)(r.w, acting), d.code.cite(clause))


def _resistance(d: Design, beam: Beam | None, bending: Bending) -> Q:
    if beam and beam.bending.axis == bending.axis:
        return beam.M_b_Rd
    return bending.W * d.strengths.fy / d.member.gamma_M1


def _amplification(w: Working, acting: _Acting, axis: Axis, at_least_1: bool) -> Q:
    """M_eq/M over 1 − N/N_cr. The equivalent moment is for a member held at both ends, and bent about its own axes."""
    d = acting.d
    uniform = d.section.Iyz or axis not in acting.moments or d.member.psi(axis) >= 1
    psi, sway = (Q(1), True) if uniform else between_braces(w, d.member, axis)
    share = Q(1) if sway else chi_lt.uniform_moment_factor(w, axis, psi)
    formula = share / (1 - d.member.N / acting.strut.modes[axis].N_cr)
    if at_least_1 and formula < 1:
        w.note(_ONCE)
        formula = greatest(formula, 1)
    about = T("Second-order factor on the moment about {axis}", "Amplificazione del momento attorno a {axis}")
    return w.let(f"k_{axis}", formula, about=about.fill(axis=axis))


def _method_a(w: Working, acting: _Acting) -> Q:
    """[C4.2.36], which is [C4.2.32] where χ_LT is 1. χ_min includes the modes that twist."""
    d, strut, beam = acting.d, acting.strut, acting.beam
    terms = [d.member.N / (least(strut.N_b_Rd, strut.torsional.N_b_Rd) if strut.torsional else strut.N_b_Rd)]
    for axis, bending in acting.moments.items():
        k = _amplification(w, acting, axis, beam is not None and beam.bending.axis == axis)
        terms.append(k * magnitude(bending.M) / _resistance(d, beam, bending))
    return total(terms)


def _general(w: Working, acting: _Acting) -> Q:
    """6.3.4(4)b), with the in-plane imperfection and second-order moment in α_ult,k."""
    d, strut, beam = acting.d, acting.strut, acting.beam
    member, fy, clause = d.member, d.strengths.fy, d.code.cite(rules.GENERAL_METHOD)
    strong: Axis = "z" if d.axes.Iz > d.axes.Iy.value * (1 + 1e-9) else "y"
    weak: Axis = "y" if strong == "z" else "z"
    if d.code.is_ntc:
        w.note(_CLASS_4)
    w.note(_PLANES, clause)
    shifted = shift_bending(w, d, strut.shift) if strut.shift else {}
    about = T("Share of the in-plane buckling resistance", "Impegno a compressione, instabilità nel piano")
    n = w.let("n_k", member.N / (strut.modes[strong].chi * strut.A * fy), about=about)
    m = _moment_share(w, acting, strong, shifted.get(strong), at_least_1=True)
    about = T("Load factor of the in-plane resistance", "Moltiplicatore della resistenza nel piano")
    alpha_ult = w.let("α_ult,k", 1 / (n + m if m else n), about=about, clause=clause)

    critical = [mode.N_cr for name, mode in strut.modes.items() if name != strong]
    shares = [member.N / (least(*critical) if len(critical) > 1 else critical[0])]
    if beam and beam.M_cr:
        shares.append(magnitude(beam.bending.M) / beam.M_cr)
    if strong in shifted and d.may_tip(strong):
        shares.append(magnitude(shifted[strong].M) / least_uniform_moment(w, d, strong))
    about = T("Load factor of elastic buckling out of the plane", "Moltiplicatore critico fuori dal piano")
    alpha_cr = w.let("α_cr,op", 1 / total(shares), about=about, clause=clause)
    about = T("Slenderness out of the plane", "Snellezza adimensionale fuori dal piano")
    slenderness = w.let("λ̄_op", sqrt(alpha_ult / alpha_cr), about=about, clause=clause)

    alpha = buckling.imperfection(w, "op", strut.modes[weak].curve)
    chi = chi_LT = buckling.reduction(w, "op", slenderness, alpha, clause)[1]
    if len(shares) > 1 and rules.IMPERFECTION[curve := lateral_curve(d.section, d.code)[0]] > alpha.value:
        chi_LT = buckling.reduction(w, "LT,op", slenderness, buckling.imperfection(w, "LT,op", curve), clause)[1]
    terms = [n / chi, *([m / chi_LT] if m else [])]
    if across := _moment_share(w, acting, weak, shifted.get(weak), at_least_1=False):
        terms.append(across)
    return total(terms) * member.gamma_M1


def _moment_share(w: Working, acting: _Acting, axis: Axis, shift: Bending | None, *, at_least_1: bool) -> Q | None:
    """Of the characteristic resistance. N·e_N is uniform, and is never counted as a relief."""
    d, terms = acting.d, []
    if bending := acting.moments.get(axis):
        k = _amplification(w, acting, axis, at_least_1 and acting.beam is not None)
        terms.append(k * magnitude(bending.M) / (bending.W * d.strengths.fy))
    if shift:
        terms.append(magnitude(shift.M) / (shift.W * d.strengths.fy * (1 - d.member.N / acting.strut.modes[axis].N_cr)))
    about = T("Share of the bending resistance about {axis}", "Impegno a flessione attorno a {axis}").fill(axis=axis)
    return w.let(f"m_{axis},k", total(terms), about=about) if terms else None
