"""The lightest section that passes, found without working every one in full."""

from collections.abc import Sequence
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel_members import PLATEAU, SLENDERNESS_LIMIT
from prontuario.steel.cross_section import Case
from prontuario.steel.cross_section.resistances import Resistances
from prontuario.steel.grades import MODULUS, Steel, strength_steps
from prontuario.steel.members import buckling
from prontuario.steel.members.beam import beam_resistance, tipping_share
from prontuario.steel.members.design import Axes, Design, curves_of
from prontuario.steel.members.member import Member
from prontuario.steel.members.verification import verify_member
from prontuario.steel.section import Section
from prontuario.working import Q, Result, Working
from prontuario.working.rows import LIMIT


class Candidate(NamedTuple):
    section: Section
    steel: Steel


def trial(member: Member, candidate: Candidate, code: Code) -> Result:
    result = Result()
    verify_member(result, member, *candidate, code)
    return result


def lightest(member: Member, candidates: Sequence[Candidate], code: Code) -> int | None:
    """Among candidates in order of mass: the first that passes or, if none does, the first that does not fail."""
    fallback = None
    for index, candidate in enumerate(candidates):
        if _ruled_out(member, candidate, code, only_passes=fallback is not None):
            continue
        status = trial(member, candidate, code).status
        if status == "pass":
            return index
        if status == "incomplete" and fallback is None:
            fallback = index
    return fallback


def _ruled_out(member: Member, candidate: Candidate, code: Code, *, only_passes: bool) -> bool:
    """Each test gives a section the best that any class could, so it never rules out one that passes."""
    section, steel = candidate
    if abs(member.N.value) > LIMIT * section.A * steel.fy / code.gamma_M0.value:
        return True
    if only_passes and member.N < 0 and not member.bent:
        return True
    strengths, w = strength_steps(Working(), code, steel), Working()
    d = Design(
        member, section, steel, code, strengths, Axes.of(section), Resistances(w, Case(section, code, strengths))
    )
    n_y, n_z, critical_share = _axial_shares(d) if member.compressed else (0.0, 0.0, 0.0)
    if max(n_y, n_z) > LIMIT or (only_passes and _stays_incomplete(d, critical_share)):
        return True
    return member.bent and _least_bending_ratio(d, n_y, n_z) > LIMIT


def _axial_shares(d: Design) -> tuple[float, float, float]:
    """N over the gross section's resistance about y and about z, and over its least Euler load."""
    member, w, shares, critical = d.member, Working(), [], 0.0
    for I, beta, curve in zip(
        (d.axes.Iy, d.axes.Iz), (member.beta_y, member.beta_z), curves_of(d.section, d.steel), strict=False
    ):
        L0 = beta.value * member.L.value
        N_cr = buckling.euler_load(w, "", MODULUS, I, Q(L0))
        mode = buckling.buckling_mode(w, "", N_cr, str(curve), d.axes.A, d.strengths.fy, member.gamma_M1)
        too_slender = d.code.is_ntc and L0 > LIMIT * SLENDERNESS_LIMIT[member.role] * (I.value / d.section.A) ** 0.5
        shares.append(float("inf") if too_slender else member.N.value / mode.N_b_Rd.value)
        critical = max(critical, member.N.value / N_cr.value)
    return shares[0], shares[1], critical


def _stays_incomplete(d: Design, critical_share: float) -> bool:
    """An unsymmetrical section in bending passes only far below its critical load, or restrained under NTC."""
    member = d.member
    method_a = d.code.is_ntc and member.restrained and not d.section.Iyz
    if d.section.doubly_symmetric or not member.bent or method_a:
        return False
    shares = critical_share, tipping_share(d, "y", member.My), tipping_share(d, "z", member.Mz)
    return max(shares) > PLATEAU**2


def _least_bending_ratio(d: Design, n_y: float, n_z: float) -> float:
    member, section, fy = d.member, d.section, d.steel.fy
    m_y, m_z = abs(member.My.value) / (section.Wpl_y * fy), abs(member.Mz.value) / (section.Wpl_z * fy)
    in_section = max(m_y, m_z) * d.code.gamma_M0.value
    if in_section > LIMIT or not section.doubly_symmetric:
        return in_section
    m_y, m_z = m_y * member.gamma_M1.value, m_z * member.gamma_M1.value
    if section.shape == "I" and not member.rolled_method:
        m_y /= beam_resistance(Working(), d, Q(section.Wpl_y)).chi.value
    # The least that Annex B's factors can be, at any slenderness and in any class.
    C_my, C_mz = (min(max(0.6 + 0.4 * psi.value, 0.4), 0.9) for psi in (member.psi_y, member.psi_z))
    k_yy, k_zz = C_my * (1 - 0.2 * n_y), C_mz * (1 - 0.6 * n_z)
    k_zy = min(0.6, 1 - n_z / 1.5) if d.can_twist else 0
    return max(m_y, n_y + k_yy * m_y + 0.6 * k_zz * m_z, n_z + k_zy * m_y + k_zz * m_z)
