"""The lightest profile that passes, found without working every one in full.

Each screening test gives a section the best that any class could, so none rules out a profile that passes.
"""

import math
from collections.abc import Iterable
from functools import cache, cached_property
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel_members import PLATEAU, SLENDERNESS_LIMIT
from prontuario.steel.catalogue import HOLLOW, Profile, families
from prontuario.steel.cross_section import Case
from prontuario.steel.cross_section.resistances import Resistances
from prontuario.steel.grades import Steel, strength_steps
from prontuario.steel.members.assumptions import verify_packings
from prontuario.steel.members.beam import beam_resistance, tipping_share
from prontuario.steel.members.beam_column import allows_method_a, critical_share
from prontuario.steel.members.buckling import Mode
from prontuario.steel.members.design import Axes, Design
from prontuario.steel.members.member import Member
from prontuario.steel.members.strut import strut_modes
from prontuario.steel.members.verification import verify_member
from prontuario.steel.section import E, Section
from prontuario.steel.shapes import usual_corner
from prontuario.working import Q, Result, Working
from prontuario.working.result import Status
from prontuario.working.rows import LIMIT


class Candidate(NamedTuple):
    section: Section
    steel: Steel


@cache
def by_mass(family: str, made: str) -> list[Profile]:
    """Ordered without building any outline. The rolled I and channel families already are."""

    def area(profile: Profile) -> float:
        if family == "L":
            h, b, t, _, r, r_toe = profile.sizes
            return t * (h + b - t) + (1 - math.pi / 4) * (r**2 - 2 * r_toe**2)
        *sides, t = profile.sizes
        if family == "CHS":
            return math.pi * t * (sides[0] - t)
        outer = usual_corner(t, made)
        inner = t if made == "hot" else outer - t
        return 2 * t * (sides[0] + sides[-1] - 2 * t) - (4 - math.pi) * (outer**2 - inner**2)

    return sorted(families()[family], key=area) if family in ("L", *HOLLOW) else families()[family]


def trial(member: Member, candidate: Candidate, code: Code) -> Result:
    result = Result()
    verify_member(result, member, *candidate, code)
    return result


def lightest(member: Member, candidates: Iterable[Candidate], code: Code) -> int | None:
    """Among candidates in order of mass: the first that passes or, if none does, the first that does not fail."""
    doubtful: list[tuple[int, _Screen]] = []
    for index, candidate in enumerate(candidates):
        if _too_small(member, candidate, code):
            continue
        screen = _Screen(member, candidate, code)
        if screen.cannot_pass():
            doubtful.append((index, screen))
        elif screen.status == "pass":
            return index
        elif screen.status == "incomplete":
            doubtful.append((index, screen))
    return next((index for index, screen in doubtful if screen.status == "incomplete"), None)


def _too_small(member: Member, candidate: Candidate, code: Code) -> bool:
    """By the area and the inertia alone: W_pl never exceeds √(A·I), nor a buckling load Euler's."""
    section, fyd = candidate.section, LIMIT * candidate.steel.fy / code.gamma_M0.value
    planes = (member.My, section.Iy), (member.Mz, section.Iz)
    if abs(member.N.value) > section.A * fyd or any(abs(M.value) > math.sqrt(section.A * I) * fyd for M, I in planes):
        return True
    if not member.compressed:
        return False
    Iy, Iz = section.principal[:2] if section.Iyz else (section.Iy, section.Iz)
    slenderness = member.L.value * math.sqrt(section.A * max(member.beta_y.value**2 / Iy, member.beta_z.value**2 / Iz))
    if code.is_ntc and slenderness > LIMIT * SLENDERNESS_LIMIT[member.role]:
        return True
    return member.N.value * member.gamma_M1.value > LIMIT * math.pi**2 * E * section.A / slenderness**2


class _Screen:
    def __init__(self, member: Member, candidate: Candidate, code: Code) -> None:
        section, steel = self.candidate = candidate
        strengths = strength_steps(Working(), code, steel)
        resist = Resistances(Working(), Case(section, code, strengths))
        self.d = Design(member, section, steel, code, strengths, Axes.of(section), resist)

    @cached_property
    def modes(self) -> dict[str, Mode]:
        d = self.d
        twisting = d.can_twist and not d.section.doubly_symmetric
        return strut_modes(d, d.axes.A, twisting=twisting) if d.member.compressed else {}

    def cannot_pass(self) -> bool:
        """Whether something out of scope could govern, so that the profile is incomplete at best."""
        d, member, packings = self.d, self.d.member, Result()
        verify_packings(packings, d)
        if packings.status == "incomplete" or (member.N < 0 and not member.bent):
            return True
        if d.section.doubly_symmetric or not member.bent or allows_method_a(d):
            return False
        if max(tipping_share(d, "y", member.My), tipping_share(d, "z", member.Mz)) > PLATEAU**2:
            return True
        return member.compressed and critical_share(d, self.modes.values()) > PLATEAU**2

    @cached_property
    def status(self) -> Status:
        d = self.d
        n = {name: d.member.N.value / mode.N_b_Rd.value for name, mode in self.modes.items()}
        if max(n.values(), default=0) > LIMIT:
            return "fail"
        if d.member.bent and _least_bending_ratio(d, n.get("y", 0), n.get("z", 0)) > LIMIT:
            return "fail"
        return trial(d.member, self.candidate, d.code).status


def _least_bending_ratio(d: Design, n_y: float, n_z: float) -> float:
    member, section, fy = d.member, d.section, d.steel.fy
    # With a moment about one axis alone, a skew section resists less than its halving modulus.
    free = not member.N.value and not (member.My.value and member.Mz.value)
    moduli = (section.Wpl("y"), section.Wpl("z")) if free else (section.Wpl_y, section.Wpl_z)
    m_y, m_z = abs(member.My.value) / (moduli[0] * fy), abs(member.Mz.value) / (moduli[1] * fy)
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
