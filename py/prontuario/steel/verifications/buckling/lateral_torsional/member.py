"""A member in bending: lateral-torsional buckling, or why it need not be checked."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.members.axes import doubly_symmetric, is_closed
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.buckling.curves import lateral_curve
from prontuario.steel.verifications.buckling.flexural import chi as buckling
from prontuario.steel.verifications.buckling.lateral_torsional import chi_lt
from prontuario.steel.verifications.buckling.lateral_torsional.critical_moment import (
    symmetric_critical_moment,
    unsymmetrical_critical_moment,
)
from prontuario.steel.verifications.cross_section.verdicts import magnitude
from prontuario.steel.verifications.subjects.design import Design
from prontuario.steel.verifications.subjects.moments import Bending
from prontuario.text import T, Text
from prontuario.working import Q, Result, Working

LATERAL = T("Lateral-torsional buckling", "Instabilità flesso-torsionale")

_RESTRAINED = T(
    "The member is restrained throughout, so it cannot buckle sideways.",
    "L'asta è vincolata lateralmente con continuità: non può svergolare.",
)
_WEAK_AXIS = T(
    "The section is no less stiff sideways than in the plane of bending, so it does not buckle sideways.",
    "La sezione non è meno rigida lateralmente che nel piano di flessione: non svergola.",
)
_CLOSED = T(
    "A closed section with $λ̄_LT$ ≤ 0.4 does not buckle sideways.",
    "Una sezione chiusa con $λ̄_LT$ ≤ 0,4 non svergola.",
)


class Beam(NamedTuple):
    """`M_cr` is None if the member cannot buckle sideways. `psi` is that between two restraints."""

    bending: Bending
    psi: Q
    M_cr: Q | None
    lambda_bar: Q | None
    chi: Q
    M_b_Rd: Q


def verify_beam(r: Result, d: Design, bending: Bending) -> Beam:
    """With no moment the resistance is still found, silently."""
    if not bending.M.value:
        r = Result()
    r.w.heading(LATERAL)
    beam = beam_resistance(r.w, d, bending)
    label = LATERAL if beam.M_cr else T("Bending of the member", "Flessione dell'asta")
    id = "lateral_torsional" if bending.axis == "y" else "lateral_torsional_z"
    r.verify(id, label, magnitude(bending.M) / beam.M_b_Rd, _clause(d))
    return beam


def beam_resistance(w: Working, d: Design, bending: Bending) -> Beam:
    member, W, psi = d.member, bending.W, bending.psi
    M_cr = lambda_bar = None
    by_formula = bending.axis == "y" and doubly_symmetric(d.section)
    if by_formula:
        share = Q(1) if member.restrained else member.lateral_length / member.L
        psi = chi_lt.segment_ratio(w, "LT", member.psi_y, share)
    if d.may_tip(bending.axis):
        if by_formula:
            M_cr = symmetric_critical_moment(w, d, psi, _clause(d) if d.code.is_ntc and _rolled_method(d) else "")
        else:
            M_cr = unsymmetrical_critical_moment(w, d, bending)
        lambda_bar = chi_lt.lateral_slenderness(w, W, d.strengths.fy, M_cr, _clause(d))
        through_f = by_formula and not (d.code.is_ntc and member.C1)
        chi = lateral_reduction(w, d.code, d.section, lambda_bar, member.rolled_method, psi if through_f else None)
    else:
        chi = _unreduced(w, _RESTRAINED if member.restrained else _WEAK_AXIS)
    M_b_Rd = chi_lt.buckling_moment(w, chi, W, d.strengths.fy, member.gamma_M1, _clause(d))
    return Beam(bending, psi, M_cr, lambda_bar, chi, M_b_Rd)


def _rolled_method(d: Design) -> bool:
    return d.member.rolled_method and d.section.shape == "I"


def _clause(d: Design) -> str:
    return d.code.cite(rules.LATERAL_ROLLED if _rolled_method(d) else rules.LATERAL)


def _unreduced(w: Working, why: Text, clause: str = "") -> Q:
    w.note(why, clause)
    return w.given("χ_LT", 1, about=buckling.CHI_LT)


def lateral_reduction(
    w: Working, code: Code, section: Section, lambda_bar: Q, rolled_method: bool, psi: Q | None = None
) -> Q:
    """χ_LT. Without `psi` the moment diagram has no say in it: f is 1."""
    rolled_method = rolled_method and section.shape == "I"
    clause = code.cite(rules.LATERAL_ROLLED if rolled_method else rules.LATERAL)
    if is_closed(section) and lambda_bar <= rules.LATERAL_PLATEAU:
        return _unreduced(w, _CLOSED, code.cite(rules.LATERAL_WAIVER))
    curve, why = lateral_curve(section, code, rolled_method)
    w.note(T("Curve {curve}: {why}.", "Curva {curve}: {why}.").fill(curve=curve, why=why), clause)
    alpha = buckling.imperfection(w, "LT", curve)
    if rolled_method:
        f = chi_lt.diagram_factor(w, lambda_bar, psi, clause) if psi and psi < 1 else None
        return chi_lt.rolled_reduction(w, lambda_bar, alpha, f, code.is_ntc, clause)
    if code.is_ntc:
        text = T(
            "The general case: $f$ = $β$ = $K_χ$ = 1 and $λ̄_LT,0$ = 0.2. The diagram enters through $M_cr$ alone.",
            "Caso generale: $f$ = $β$ = $K_χ$ = 1 e $λ̄_LT,0$ = 0,2. Il diagramma entra solo tramite $M_cr$.",
        )
        w.note(text, clause)
    return buckling.reduction(w, "LT", lambda_bar, alpha, clause)[1]
