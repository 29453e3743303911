"""A member with its section and steel, and the properties that buckling depends on."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.steel.mechanics.members.axes import is_closed, principal_factors, turned
from prontuario.steel.mechanics.section import Axis, G, Section
from prontuario.steel.verifications.cross_section.axial_and_bending.single_actions import Resistances
from prontuario.steel.verifications.grades import Steel, Strengths
from prontuario.steel.verifications.properties import quantity
from prontuario.steel.verifications.subjects.member import Bar, Member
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
        return is_closed(self.section)

    @property
    def can_twist(self) -> bool:
        return not (self.closed or self.member.restrained)

    def may_tip(self, axis: Axis) -> bool:
        """Only a moment about the stronger principal axis can make a member buckle sideways."""
        return not self.member.restrained and self.axes.about(axis) > self.axes.across(axis).value * (1 + 1e-9)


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


def principal_member(w: Working, bar: Bar) -> Member:
    """A skew section buckles about u and v, so length factors that are given about y and z are turned to them."""
    member = bar.member
    if not (bar.section.Iyz and member.beta_axes == "legs") or member.beta_y.value == member.beta_z.value:
        return member
    text = T(
        "$β_y$ and $β_z$ are about the section's own axes. Each scales the flexibility in its own plane, which gives "
        "these about $u$ and $v$.",
        "$β_y$ e $β_z$ sono riferiti agli assi della sezione. Ciascuno scala la flessibilità nel proprio piano, e ne "
        "risultano questi attorno a $u$ e $v$.",
    )
    w.note(text)
    about = T("Buckling length factor about a principal axis", "Coefficiente di lunghezza libera, asse principale")
    u, v = principal_factors(bar.section, member.beta_y.value, member.beta_z.value)
    return member._replace(beta_y=w.given("β_u", u, about=about), beta_z=w.given("β_v", v, about=about))
