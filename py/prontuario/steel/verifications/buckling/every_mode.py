"""Every way in which a member buckles, each by the method that its section calls for."""

from typing import NamedTuple

from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.members.axes import doubly_symmetric
from prontuario.steel.verifications.buckling.flexural.strut import Strut, verify_strut
from prontuario.steel.verifications.buckling.interaction.annex_b import (
    Interaction,
    verify_annex_b,
    verify_eccentric_strut,
)
from prontuario.steel.verifications.buckling.interaction.unsymmetrical import verify_together
from prontuario.steel.verifications.buckling.lateral_torsional.critical_moment import unsymmetrical_critical_moment
from prontuario.steel.verifications.buckling.lateral_torsional.member import LATERAL, Beam, verify_beam
from prontuario.steel.verifications.subjects.design import Design
from prontuario.steel.verifications.subjects.moments import own_bending, principal_bending
from prontuario.text import T
from prontuario.working import Result, Working, sqrt
from prontuario.working.units import kNm

_NEGLIGIBLE = T(
    "Under $M_z$ the critical moment is {M_cr}. $M_Ed$/$M_cr$ ≤ {limit}, so lateral-torsional buckling may be ignored.",
    "Per $M_z$ il momento critico è {M_cr}. $M_Ed$/$M_cr$ ≤ {limit}: l'instabilità flesso-torsionale è trascurabile.",
)


class Buckling(NamedTuple):
    """`beam` is None for a strut that is not doubly symmetric, and `interaction` wherever Annex B is not used."""

    strut: Strut
    beam: Beam | None
    interaction: Interaction | None


def verify_stability(r: Result, d: Design) -> Buckling:
    return verify_bent(r, d, verify_strut(r, d))


def verify_bent(r: Result, d: Design, strut: Strut) -> Buckling:
    """All that depends on the class under the moments."""
    if doubly_symmetric(d.section):
        return _symmetric(r, d, strut)
    if d.member.compressed and not d.member.bent:
        return Buckling(strut, None, verify_eccentric_strut(r, d, strut, strut.shift) if strut.shift else None)
    return Buckling(strut, verify_unsymmetrical(r, d, strut), None)


def _symmetric(r: Result, d: Design, strut: Strut) -> Buckling:
    member, bending = d.member, own_bending(r.w, d, "y")
    biaxial = bool(member.My.value and member.Mz.value)
    if biaxial and d.section.shape == "tube" and not member.compressed:
        about = T("Resultant moment", "Momento risultante")
        resultant = r.w.let("M_Ed", sqrt(member.My**2 + member.Mz**2), kNm, about=about)
        return Buckling(strut, verify_beam(r, d, bending._replace(M=resultant)), None)
    beam = verify_beam(r, d, bending)
    together = biaxial or (member.compressed and member.bent)
    interaction = verify_annex_b(r, d, strut, beam) if together else None
    if member.Mz.value and d.may_tip("z") and not _negligible_about_z(r.w, d):
        # Annex B knows lateral-torsional buckling about y alone.
        beam = verify_unsymmetrical(r, d, strut)
    return Buckling(strut, beam, interaction)


def _negligible_about_z(w: Working, d: Design) -> bool:
    M_cr = unsymmetrical_critical_moment(Working(), d, own_bending(w, d, "z"))
    limit = (rules.LATERAL_PLATEAU if d.closed else rules.PLATEAU) ** 2
    if abs(d.member.Mz.value) > limit * M_cr.value:
        return False
    w.heading(LATERAL)
    w.note(_NEGLIGIBLE.fill(M_cr=M_cr, limit=limit), d.code.cite(rules.LATERAL_WAIVER))
    return True


def verify_unsymmetrical(r: Result, d: Design, strut: Strut | None) -> Beam:
    member = d.member
    if member.restrained and not member.compressed:
        return verify_beam(r, d, own_bending(r.w, d, "y"))
    moments = principal_bending(r.w if member.bent else Working(), d)
    about_z = d.may_tip("z") and moments["z"].M.value
    beam = verify_beam(r, d, moments["z" if about_z else "y"])
    verify_together(r, d, strut, moments, beam)
    return beam
