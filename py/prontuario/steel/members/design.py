"""A member with its section and steel, and the properties that buckling depends on."""

import math
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes import steel_members as rules
from prontuario.steel.cross_section.resistances import Resistances
from prontuario.steel.grades import Steel, Strengths
from prontuario.steel.members.member import Member
from prontuario.steel.properties import quantity
from prontuario.steel.section import Axis, G, Section
from prontuario.text import T, same
from prontuario.working import Column, Q, Table, Working
from prontuario.working.units import MPa, deg, mm, mm4

_INERTIA = T("Second moment", "Momento d'inerzia")
SHEAR_MODULUS = Q(G, "G", MPa, T("Shear modulus", "Modulo di elasticità tangenziale"))


class Axes(NamedTuple):
    """About the principal axes. In a section that is `skew` to its own y and z, y is the strong one."""

    A: Q
    Iy: Q
    Iz: Q
    It: Q
    Iw: Q
    y0: Q
    z0: Q
    angle: float

    @staticmethod
    def of(s: Section) -> "Axes":
        Iy, Iz, angle = s.principal if s.Iyz else (s.Iy, s.Iz, 0.0)
        y0, z0 = turned(s.torsion.y_C - s.y_G, s.torsion.z_C - s.z_G, angle)
        return Axes(
            quantity(s, "A"),
            Q(Iy, "I_y", mm4, _INERTIA),
            Q(Iz, "I_z", mm4, _INERTIA),
            quantity(s, "It"),
            quantity(s, "Iw"),
            Q(y0, "y_0", mm, T("Shear centre from G, along y", "Centro di taglio da G, lungo y")),
            Q(z0, "z_0", mm, T("Shear centre from G, along z", "Centro di taglio da G, lungo z")),
            angle,
        )

    def about(self, axis: Axis) -> Q:
        return self.Iy if axis == "y" else self.Iz

    def across(self, axis: Axis) -> Q:
        return self.Iz if axis == "y" else self.Iy


def turned(y: float, z: float, angle: float) -> tuple[float, float]:
    """An offset along the principal axes. What is left of it by rounding alone is zero."""
    cos, sin, noise = math.cos(angle), math.sin(angle), 1e-7 * math.hypot(y, z)
    u, v = y * cos + z * sin, z * cos - y * sin
    return u * (abs(u) > noise), v * (abs(v) > noise)


class Design(NamedTuple):
    """`resist` is the cross-section's: it writes each modulus into the working once."""

    member: Member
    section: Section
    steel: Steel
    code: Code
    strengths: Strengths
    axes: Axes
    resist: Resistances

    def changed(self, member: Member) -> "Design":
        """With other lengths or restraints, under the same actions."""
        return self._replace(member=member)

    @property
    def closed(self) -> bool:
        """A small cell among open plates does not make a member stiff in torsion."""
        return self.section.closed and self.axes.It >= min(self.axes.Iy.value, self.axes.Iz.value) / 2

    @property
    def can_twist(self) -> bool:
        return not (self.closed or self.member.restrained)


def property_steps(w: Working, section: Section, axes: Axes) -> None:
    w.heading(T("Section", "Sezione"))
    if section.Iyz:
        text = T(
            "The section buckles about its principal axes. In the buckling checks y stands for the strong one, u, at "
            "{angle} to the horizontal, and z for the weak one, v.",
            "La sezione sbanda attorno agli assi principali. Nelle verifiche di stabilità y indica l'asse forte u, "
            "inclinato di {angle} sull'orizzontale, e z l'asse debole v.",
        )
        w.note(text.fill(angle=Q(axes.angle, unit=deg)))
    rows = [[q.about, same(f"${q.symbol}$"), q] for q in axes[:-1] if q.value]
    columns = [Column(T("Property", "Proprietà")), Column(same("")), Column(T("Value", "Valore"))]
    w.table(Table(same("{name}").fill(name=section.name or T("Gross section", "Sezione lorda")), columns, rows))


def doubly_symmetric(section: Section) -> bool:
    """A section of plates is, if each plate has its mirror image about both axes."""
    if section.shape != "plates":
        return section.doubly_symmetric

    def mirrored(sy: int, sz: int) -> set[tuple[frozenset[tuple[float, float]], float]]:
        def end(y: float, z: float) -> tuple[float, float]:
            return round(sy * (y - section.y_G), 4), round(sz * (z - section.z_G), 4)

        return {(frozenset((end(p.y1, p.z1), end(p.y2, p.z2))), p.t) for p in section.plates}

    return mirrored(1, 1) == mirrored(-1, 1) == mirrored(1, -1)


def curves_of(section: Section, steel: Steel) -> rules.Curves:
    s460 = steel.grade.startswith("S460") or steel.fy >= 460
    if section.shape == "I":
        tf = max(section.sizes["tf"], section.sizes["tf_bottom"])
        if section.made == "welded":
            return rules.welded_I_curves(tf)
        return rules.rolled_I_curves(round(section.h / section.b, 9), tf, s460)
    if section.shape in ("box", "tube"):
        return rules.hollow_curves(section.made, s460)
    if section.shape == "plates":
        return rules.plates_curves(section.thickest)
    return rules.ANGLE_CURVES if section.shape == "angle" else rules.OTHER_CURVES
