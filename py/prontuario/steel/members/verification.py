"""Every check of one member."""

import math
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.steel.cross_section import Case, class_steps, verify_section
from prontuario.steel.grades import Steel, strength_steps
from prontuario.steel.members import assumptions
from prontuario.steel.members.beam import Beam, verify_beam
from prontuario.steel.members.beam_column import Interaction, verify_interaction
from prontuario.steel.members.design import Axes, Design, property_steps
from prontuario.steel.members.member import Member
from prontuario.steel.members.strut import Strut, verify_strut, verify_torsional
from prontuario.steel.section import Section
from prontuario.text import T
from prontuario.working import Q, Result
from prontuario.working.rows import LIMIT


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
    _verify_other_end(r, d)
    strut = verify_strut(r, d)
    found = Findings(d, strut, *_verify_bending(r, d, strut), assumptions.verify_packings(r, d))
    assumptions.question_restraints(r, d, lambda other: _stands(d.changed(other), strut))
    assumptions.state_limits(r, d, strut.z.mode)
    return found


def _verify_other_end(r: Result, d: Design) -> None:
    """In an unsymmetrical section a smaller or reversed moment can be the worse one. It is shown only if it is."""
    member, first = d.member, d.resist.case
    if d.section.doubly_symmetric:
        return
    about_y = {member.My.value, member.My.value * member.psi_y.value}
    about_z = {member.Mz.value, member.Mz.value * member.psi_z.value}
    worst, largest = None, r.utilisation or 0
    for My, Mz in sorted({(My, Mz) for My in about_y for Mz in about_z} - {(member.My.value, member.Mz.value)}):
        moments = (Q(M, like.symbol, like.unit, like.about) for M, like in ((My, member.My), (Mz, member.Mz)))
        case, trial = (
            Case(d.section, d.code, d.strengths, member.N, *moments, Vy=first.V["y"], Vz=first.V["z"]),
            Result(),
        )
        verify_section(trial, case)
        for gap in trial.unchecked:
            r.skip(gap.id, gap.text, governs=gap.governs)
        ratio = max((math.inf if check.ratio is None else check.ratio for check in trial.checks), default=0)
        if ratio > largest * LIMIT:
            worst, largest = case, ratio
    if worst:
        r.w.heading(T("The other end", "L'altro estremo"))
        text = T(
            "The section is unsymmetrical, and is worse off under $M_y$ = {My} and $M_z$ = {Mz}.",
            "La sezione non è simmetrica ed è più impegnata con $M_y$ = {My} e $M_z$ = {Mz}.",
        )
        r.w.note(text.fill(My=worst.M["y"], Mz=worst.M["z"]))
        class_steps(r.w, worst)
        verify_section(r, worst, prefix="other_end_")


def _verify_bending(r: Result, d: Design, strut: Strut) -> tuple[Beam | None, Interaction | None]:
    beam = verify_beam(r, d)
    return beam, verify_interaction(r, d, strut, beam)


def _stands(d: Design, strut: Strut) -> bool:
    """Whether the member still passes with other restraints against twist, which leave flexural buckling as it is."""
    trial = Result()
    if d.member.compressed:
        strut = strut._replace(torsional=verify_torsional(trial, d, strut.A, strut.y, strut.z))
    if d.member.bent or strut.shift:
        _verify_bending(trial, d, strut)
    return trial.status in ("pass", "info")
