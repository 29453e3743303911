"""Every check of one member."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.steel.cross_section import Case, class_steps, verify_section
from prontuario.steel.grades import Steel, strength_steps
from prontuario.steel.members import assumptions
from prontuario.steel.members.beam import Beam, verify_beam
from prontuario.steel.members.beam_column import Interaction, verify_interaction
from prontuario.steel.members.design import Axes, Design, property_steps
from prontuario.steel.members.member import Member
from prontuario.steel.members.strut import Strut, verify_strut
from prontuario.steel.section import Section
from prontuario.working import Q, Result


class Findings(NamedTuple):
    design: Design
    strut: Strut
    beam: Beam | None
    interaction: Interaction | None
    packing_max: Q | None


def verify_member(r: Result, member: Member, section: Section, steel: Steel, code: Code) -> Findings:
    """Adds the checks, their working and what is out of scope, but no values."""
    strengths, axes = strength_steps(r.w, code, steel), Axes.of(section)
    property_steps(r.w, section, axes)
    Vy = assumptions.implied_shear(r.w, member, section, code, strengths, "y")
    Vz = assumptions.implied_shear(r.w, member, section, code, strengths, "z")
    case = Case(section, code, strengths, member.N, member.My, member.Mz, Vy=Vy, Vz=Vz)
    if not case.idle:
        class_steps(r.w, case)
    d = Design(member, section, steel, code, strengths, axes, verify_section(r, case).out.resist)
    found = Findings(d, *_verify_stability(r, d), assumptions.verify_packings(r, d))

    def stands(other: Member) -> bool:
        trial = Result()
        _verify_stability(trial, d.changed(other))
        return trial.status in ("pass", "info")

    assumptions.question_restraints(r, d, stands)
    assumptions.state_limits(r, d)
    return found


def _verify_stability(r: Result, d: Design) -> tuple[Strut, Beam | None, Interaction | None]:
    strut, beam = verify_strut(r, d), verify_beam(r, d)
    return strut, beam, verify_interaction(r, d, strut, beam)
