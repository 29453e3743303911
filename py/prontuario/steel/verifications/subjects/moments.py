"""A member's moments about its principal axes, each with the modulus that resists it."""

import math
from typing import NamedTuple

from prontuario.steel.mechanics.members.axes import doubly_symmetric, skew_moduli, turned
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.mechanics.stress.normal import Actions
from prontuario.steel.verifications.cross_section import Case
from prontuario.steel.verifications.subjects.design import Design
from prontuario.text import T
from prontuario.working import Q, Working, cos, sin
from prontuario.working.sheet import Heading
from prontuario.working.units import deg, kNm, mm, mm3

_UNPAIRED = T(
    "The two diagrams differ, so each principal moment is taken as uniform, at the most that they can give together.",
    "I due diagrammi sono diversi: ogni momento principale è assunto uniforme, al massimo che possono dare insieme.",
)


class Bending(NamedTuple):
    """In a skew section y stands for u, and z for v. `either_sign` says that M's own is not known."""

    axis: Axis
    M: Q
    psi: Q
    W: Q
    either_sign: bool = False


def own_bending(w: Working, d: Design, axis: Axis) -> Bending:
    """About one of the section's own axes. Reversed elsewhere, a moment may meet a worse class."""
    start = len(w.lines)
    M, psi, W = d.member.M(axis), d.member.far(axis), d.resist.W(axis)
    if M.value and not doubly_symmetric(d.section) and (low := d.member.lowest(axis)) < 0:
        none = Q(0)
        other = Case(d.section, d.code, d.strengths, d.member.N, *((low * M, none) if axis == "y" else (none, low * M)))
        reversed_W = other.modulus(axis, other.rank, M < 0)
        if reversed_W < -low.value * W.value:
            about = T("Modulus under the reversed moment", "Modulo resistente con il momento invertito")
            W_end = w.given(f"W_{axis},ψ", reversed_W, mm3, about=about)
            about = T("The same, referred to the largest moment", "Lo stesso, riferito al momento massimo")
            W = w.let(f"W_{axis}", W_end / abs(low), mm3, about=about)
    if len(w.lines) > start:
        w.lines.insert(start, Heading(T(f"Modulus about {axis}", f"Modulo resistente attorno a {axis}")))
    return Bending(axis, M, psi, W)


def principal_bending(w: Working, d: Design) -> dict[Axis, Bending]:
    if not d.section.Iyz:
        return {"y": own_bending(w, d, "y"), "z": own_bending(w, d, "z")}
    member, theta = d.member, Q(d.axes.angle, "θ_u", deg, T("Angle from y to u", "Angolo tra y e u"))
    My, Mz, psi = member.My, member.Mz, member.far("y" if member.My.value else "z")
    w.heading(T("Moments about the principal axes", "Momenti attorno agli assi principali"))
    unpaired = bool(My.value and Mz.value) and member.far("y").value != member.psi_z.value
    if unpaired:
        w.note(_UNPAIRED)
        psi = Q(1)

    def about(axis: Axis, name: str, of_y: Q, of_z: Q, both: Q) -> Bending:
        formula = abs(of_y) + abs(of_z) if unpaired else of_y if not Mz.value else both if My.value else of_z
        M = w.let(f"M_{name},Ed", formula, kNm, about=T(f"Moment about {name}", f"Momento attorno a {name}"))
        return Bending(axis, M, psi, skew_modulus(w, d, axis, name, d.resist.case.rank == 4), unpaired)

    c, s = cos(theta), sin(theta)
    return {
        "y": about("y", "u", My * c, -Mz * s, My * c - Mz * s),
        "z": about("z", "v", My * s, Mz * c, My * s + Mz * c),
    }


def skew_modulus(w: Working, d: Design, axis: Axis, name: str, effective: bool) -> Q:
    """Elastic, about a principal axis."""
    if not effective:
        about = T(
            "Least elastic modulus, about a principal axis", "Modulo elastico minimo, attorno a un asse principale"
        )
        return w.given(f"W_el,{name}", skew_moduli(d.section)[axis == "z"], mm3, about=about)
    c, s = math.cos(d.axes.angle), math.sin(d.axes.angle)
    moment = Actions.of(0, c, -s) if axis == "y" else Actions.of(0, s, c)
    W = 1 / float(abs(d.resist.case.plating.compression.section.stresses(moment)).max())
    about = T(
        "Least modulus of the section that is effective in compression, about a principal axis",
        "Modulo minimo della sezione efficace a compressione, attorno a un asse principale",
    )
    return w.given(f"W_eff,{name}", W, mm3, about=about)


def shift_bending(w: Working, d: Design, shift: tuple[Q, Q]) -> dict[Axis, Bending]:
    """The uniform moments of N about an effective centroid that has moved."""
    e_Ny, e_Nz = _principal_shift(w, d, shift)
    found: dict[Axis, Bending] = {}
    eccentricities: dict[Axis, Q] = {"y": e_Nz, "z": e_Ny}
    for axis, e in eccentricities.items():
        if e.value:
            about = T("Moment of N about the effective centroid", "Momento di N rispetto al baricentro efficace")
            M = w.let(f"ΔM_{axis},Ed", d.member.N * e, kNm, about=about)
            found[axis] = Bending(axis, M, Q(1), _effective_modulus(w, d, axis, e > 0))
    return found


def _principal_shift(w: Working, d: Design, shift: tuple[Q, Q]) -> tuple[Q, Q]:
    if not d.section.Iyz:
        return shift
    u, v = turned(shift[0].value, shift[1].value, d.axes.angle)
    about = T("Shift of the centroid along a principal axis", "Spostamento del baricentro lungo un asse principale")
    e_y = (w if u else Working()).given("e_y", u, mm, about=about)
    return e_y, (w if v else Working()).given("e_z", v, mm, about=about)


def _effective_modulus(w: Working, d: Design, axis: Axis, positive: bool) -> Q:
    if d.section.Iyz:
        return skew_modulus(w, d, axis, axis, True)
    about = T("Least effective modulus, for this sign", "Modulo efficace minimo, per questo segno")
    return w.given(f"W_eff,{axis}", d.resist.case.plating.W_eff(axis, positive), mm3, about=about)
