"""A member in bending: lateral-torsional buckling, or why it need not or cannot be checked."""

import math
from typing import NamedTuple

from prontuario.codes import steel_members as rules
from prontuario.steel.cross_section.verdicts import magnitude
from prontuario.steel.grades import MODULUS
from prontuario.steel.members import buckling, lateral
from prontuario.steel.members.design import SHEAR_MODULUS, Design, doubly_symmetric
from prontuario.steel.section import Axis
from prontuario.text import T, Text
from prontuario.working import Q, Result, Working
from prontuario.working.units import kNm, mm

LATERAL = T("Lateral-torsional buckling", "Instabilità flesso-torsionale")

_RESTRAINED = T(
    "The member is restrained throughout, so it cannot buckle sideways.",
    "L'asta è vincolata lateralmente con continuità: non può svergolare.",
)
_WEAK_AXIS = T(
    "The section is no less stiff sideways than in the plane of bending, so it does not buckle sideways.",
    "La sezione non è meno rigida di lato che nel piano di flessione: non svergola.",
)
_CLOSED = T(
    "A closed section with $λ̄_LT$ ≤ 0.4 does not buckle sideways.",
    "Una sezione chiusa con $λ̄_LT$ ≤ 0,4 non svergola.",
)


class Beam(NamedTuple):
    """`M_cr` is None if the member cannot buckle sideways. `psi` is that between two restraints."""

    W: Q
    psi: Q
    M_cr: Q | None
    lambda_bar: Q | None
    chi: Q
    M_b_Rd: Q


def verify_beam(r: Result, d: Design) -> Beam | None:
    """None where the resistance is out of scope. With no My it is still found, silently."""
    member = d.member
    if member.Mz.value:
        _skip_unless_negligible(r, d, "z", member.Mz)
    if not member.My.value:
        r = Result()
    if not doubly_symmetric(d.section) and may_tip(d, "y"):
        _skip_unless_negligible(r, d, "y", member.My)
        return None
    r.w.heading(LATERAL)
    beam = beam_resistance(r.w, d)
    label = LATERAL if beam.M_cr else T("Bending of the member", "Flessione dell'asta")
    r.verify("lateral_torsional", label, magnitude(member.My) / beam.M_b_Rd, _clause(d))
    return beam


def may_tip(d: Design, axis: Axis) -> bool:
    """Only a moment with a share about the strong axis can make a member buckle sideways."""
    stiffer = d.axes.about(axis) > d.axes.across(axis).value * (1 + 1e-9)
    return not d.member.restrained and (stiffer or bool(d.section.Iyz))


def beam_resistance(w: Working, d: Design, W: Q | None = None) -> Beam:
    W, member = W or d.resist.W("y"), d.member
    M_cr = lambda_bar = None
    psi = member.psi_y
    if not member.restrained:
        psi = lateral.segment_ratio(w, "LT", psi, member.lateral_length / member.L)
    if may_tip(d, "y"):
        M_cr = _critical_moment(w, d, psi)
        lambda_bar = lateral.lateral_slenderness(w, W, d.strengths.fy, M_cr, _clause(d))
        chi = _reduction(w, d, lambda_bar, psi)
    else:
        chi = _unreduced(w, _RESTRAINED if member.restrained else _WEAK_AXIS)
    M_b_Rd = lateral.buckling_moment(w, chi, W, d.strengths.fy, member.gamma_M1, _clause(d))
    return Beam(W, psi, M_cr, lambda_bar, chi, M_b_Rd)


def _rolled_method(d: Design) -> bool:
    return d.member.rolled_method and d.section.shape == "I"


def _clause(d: Design) -> str:
    return d.code.cite(rules.LATERAL_ROLLED if _rolled_method(d) else rules.LATERAL)


def _unreduced(w: Working, why: Text, clause: str = "") -> Q:
    w.note(why, clause)
    return w.given("χ_LT", 1, about=buckling.CHI_LT)


def _critical_moment(w: Working, d: Design, psi: Q) -> Q:
    member, a, clause = d.member, d.axes, d.code.cite(rules.CRITICAL_MOMENT)
    if member.C2:
        w.note(
            T("Fork supports; the load is on the top flange.", "Appoggi torsionali; il carico è sull'ala superiore.")
        )
        about = T("Height of the load above the shear centre", "Quota del carico sopra il centro di taglio")
        lever = member.C2 * w.given("z_g", d.section.h / 2, mm, about=about)
    else:
        w.note(
            T(
                "Fork supports; the load is at the shear centre.",
                "Appoggi torsionali; il carico è nel centro di taglio.",
            )
        )
        lever = None
    if d.code.is_ntc and _rolled_method(d) and not member.C1 and psi < 1:
        text = T(
            "The moment diagram enters through $f$, so $M_cr$ is that of a uniform moment.",
            "Il diagramma del momento entra tramite $f$: $M_cr$ è quello per momento uniforme.",
        )
        w.note(text, _clause(d))
        psi = Q(1)
    C1 = member.C1 or lateral.moment_factor(w, psi, clause if d.code.is_ntc else "")
    return lateral.critical_moment(
        w, MODULUS, SHEAR_MODULUS, a.Iz, a.It, a.Iw, member.lateral_length, C1, lever, clause
    )


def _reduction(w: Working, d: Design, lambda_bar: Q, psi: Q) -> Q:
    s, clause = d.section, _clause(d)
    if d.closed and lambda_bar <= rules.LATERAL_PLATEAU:
        return _unreduced(w, _CLOSED, d.code.cite(rules.LATERAL_WAIVER))
    curve, why = rules.OTHER_LATERAL_CURVE
    if s.shape == "I":
        curve, why = rules.lateral_curve(d.code, s.made == "welded", round(s.h / s.b, 9), _rolled_method(d))
    w.note(T("Curve {curve}: {why}.", "Curva {curve}: {why}.").fill(curve=curve, why=why), clause)
    alpha = buckling.imperfection(w, "LT", curve)
    if _rolled_method(d):
        through_f = psi < 1 and not (d.code.is_ntc and d.member.C1)
        f = lateral.diagram_factor(w, lambda_bar, psi, clause) if through_f else None
        return lateral.rolled_reduction(w, lambda_bar, alpha, f, d.code.is_ntc, clause)
    if d.code.is_ntc:
        text = T(
            "The general case: $f$ = $β$ = $K_χ$ = 1 and $λ̄_LT,0$ = 0.2. The diagram enters through $C_1$ alone.",
            "Caso generale: $f$ = $β$ = $K_χ$ = 1 e $λ̄_LT,0$ = 0,2. Il diagramma entra solo tramite $C_1$.",
        )
        w.note(text, clause)
    return buckling.reduction(w, "LT", lambda_bar, alpha, clause)[1]


def least_critical_moment(w: Working, d: Design, axis: Axis) -> Q:
    """For any shape: a uniform moment in its worse sense. `axis` is a principal one."""
    s, a = d.section, d.axes
    if doubly_symmetric(s) or (axis == "y" and not s.Iyz):
        lever = abs(s.z_j) * (axis == "y")
    else:
        # Cauchy and Schwarz bound the Wagner integral by the farthest fibre's distance.
        reach = math.sqrt(float((s.fibres**2).sum(axis=0).max()))
        lever = abs((a.z0 if axis == "y" else a.y0).value) + reach * math.sqrt((s.Iy + s.Iz) / a.about(axis).value) / 2
    if d.member.C2:
        lever += d.member.C2.value * max(s.h, s.b)
    about = T("Monosymmetry constant, taken at its worst", "Parametro di monosimmetria, nel verso più sfavorevole")
    z_j = w.given("z_j", lever, mm, about=about)
    length = d.member.lateral_length
    return lateral.critical_moment(w, MODULUS, SHEAR_MODULUS, a.across(axis), a.It, a.Iw, length, Q(1), z_j)


def tipping_share(d: Design, axis: Axis, M: Q) -> float:
    """An upper bound on M/M_cr. In a skew section all of M is taken about the strong axis."""
    if not (M.value and may_tip(d, axis)):
        return 0.0
    return abs(M.value) / least_critical_moment(Working(), d, "y" if d.section.Iyz else axis).value


def _skip_unless_negligible(r: Result, d: Design, axis: Axis, M: Q) -> None:
    share = tipping_share(d, axis, M)
    if not share:
        return
    plateau = rules.LATERAL_PLATEAU if d.closed else rules.PLATEAU
    M_cr = Q(abs(M.value) / share, unit=kNm)
    if share <= plateau**2:
        text = T(
            "Under $M_{axis}$ the critical moment is at least {M_cr}. $M_Ed$/$M_cr$ ≤ {limit}, so lateral-torsional "
            "buckling may be ignored.",
            "Per $M_{axis}$ il momento critico è almeno {M_cr}. $M_Ed$/$M_cr$ ≤ {limit}: l'instabilità "
            "flesso-torsionale è trascurabile.",
        )
        r.w.heading(LATERAL)
        r.w.note(text.fill(axis=axis, M_cr=M_cr, limit=plateau**2), d.code.cite(rules.LATERAL_WAIVER))
    elif doubly_symmetric(d.section):
        text = T(
            "Lateral-torsional buckling under $M_z$, as z is the strong axis. Turn the section so that y is.",
            "L'instabilità flesso-torsionale per $M_z$, poiché l'asse forte è z. Ruota la sezione in modo che sia y.",
        )
        r.skip("lateral_torsional_z", text, governs=True)
    else:
        text = T(
            "Lateral-torsional buckling of a section that is not doubly symmetric. If the member is restrained "
            "throughout, give $L_LT$ = 0.",
            "L'instabilità flesso-torsionale di una sezione non doppiamente simmetrica. Se l'asta è vincolata con "
            "continuità, indica $L_LT$ = 0.",
        )
        r.skip("lateral_torsional", text, governs=True)
