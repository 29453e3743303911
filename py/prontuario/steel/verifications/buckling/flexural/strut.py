"""A member in compression: flexural, torsional and flexural-torsional buckling, and the slenderness limit."""

from typing import NamedTuple

from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.section import Axis, Section
from prontuario.steel.verifications.buckling.curves import curves_of
from prontuario.steel.verifications.buckling.flexural import chi as buckling
from prontuario.steel.verifications.buckling.flexural.chi import Mode
from prontuario.steel.verifications.cross_section import effective_steps
from prontuario.steel.verifications.cross_section.case import AXES
from prontuario.steel.verifications.grades import MODULUS
from prontuario.steel.verifications.subjects.design import SHEAR_MODULUS, Design
from prontuario.steel.verifications.worst_section.member import compression_class
from prontuario.text import T, Text, same
from prontuario.working import PI, Q, Result, Working, greatest, least, sqrt
from prontuario.working.units import kN, m, mm, mm4

N_B_RD = T("Buckling resistance", "Resistenza all'instabilità")


class Flexure(NamedTuple):
    L0: Q
    i: Q
    slenderness: Q
    mode: Mode


class Strut(NamedTuple):
    """`A` is effective in class 4, and `shift` is then e_Ny and e_Nz. `torsional` is None if it cannot govern."""

    A: Q
    shift: tuple[Q, Q] | None
    lambda_p: Q
    y: Flexure
    z: Flexure
    N_b_Rd: Q
    torsional: Mode | None

    @property
    def modes(self) -> dict[str, Mode]:
        return {"y": self.y.mode, "z": self.z.mode} | ({"T": self.torsional} if self.torsional else {})


def verify_strut(r: Result, d: Design) -> Strut:
    """With no compression the resistances are still found, silently."""
    if not d.member.compressed:
        r = Result()
    w, N, clause = r.w, d.member.compression, d.code.cite(rules.STRUT)
    w.heading(T("Flexural buckling", "Instabilità flessionale"))
    A, shift = _area(w, d)
    about = T("Slenderness at which Euler's stress is the yield stress", "Snellezza di proporzionalità")
    lambda_p = w.let("λ_p", PI * sqrt(MODULUS / d.strengths.fy), about=about)
    curves = curves_of(d.section, d.steel, d.member.welds)
    text = T("Curve {y} about y and {z} about z: {why}.", "Curva {y} attorno a y e {z} attorno a z: {why}.")
    w.note(text.fill(y=curves.y, z=curves.z, why=curves.why), d.code.cite(rules.CURVES))
    found = []
    for axis, curve in zip(AXES, (curves.y, curves.z), strict=True):
        label = T("Buckling about {axis}", "Instabilità attorno a {axis}").fill(axis=_named(d, axis))
        w.heading(label)
        found.append(_flexure(w, d, axis, A, curve))
        r.verify(f"buckling_{axis}", label, N / found[-1].mode.N_b_Rd, clause)
    y, z = found
    formula = least(y.mode.chi, z.mode.chi) * A * d.strengths.fy / d.member.gamma_M1
    N_b_Rd = w.let("N_b,Rd", formula, kN, about=N_B_RD, clause=clause)
    _note_waiver(w, d, y.mode, z.mode)
    torsional = _verify_torsional(r, d, A, y, z)
    if d.member.connection == "one_leg" and single_angle(d.section):
        _verify_one_leg(r, d, A, z.mode.curve)
    _verify_slenderness(r, d, greatest(y.slenderness, z.slenderness))
    return Strut(A, shift, lambda_p, y, z, N_b_Rd, torsional)


def _named(d: Design, axis: Axis) -> Text:
    if not d.section.Iyz:
        return same(f"${axis}$")
    return T("the strong axis $u$", "$u$, asse forte") if axis == "y" else T("the weak axis $v$", "$v$, asse debole")


def strut_modes(d: Design, A: Q, *, twisting: bool) -> dict[str, Mode]:
    """The modes for a given area, with no working and no classification."""
    w, curves = Working(), curves_of(d.section, d.steel, d.member.welds)
    y, z = _flexure(w, d, "y", A, curves.y), _flexure(w, d, "z", A, curves.z)
    modes = {"y": y.mode, "z": z.mode}
    if twisting:
        N_cr = _twisting_load(w, d, y, z)
        modes["T"] = buckling.buckling_mode(w, "T", N_cr, curves.z, A, d.strengths.fy, d.member.gamma_M1)
    return modes


def _area(w: Working, d: Design) -> tuple[Q, tuple[Q, Q] | None]:
    case = d.resist.case
    if compression_class(d.section, d.steel.fy) < 4 or d.section.shape == "tube":
        return d.axes.A, None
    written = d.member.compressed and case.elastic
    A_eff, e_Ny, e_Nz = d.resist.effective if written else effective_steps(w, case)
    text = T(
        "Under uniform compression the section is class 4, so the strut takes $A_eff$; $i$ and $N_cr$ stay gross.",
        "In compressione uniforme la sezione è di classe 4: si usa $A_eff$, mentre $i$ e $N_cr$ restano lordi.",
    )
    w.note(text, d.code.cite(rules.STRUT))
    return A_eff, (e_Ny, e_Nz) if e_Ny.value or e_Nz.value else None


def _flexure(w: Working, d: Design, axis: Axis, A: Q, curve: str) -> Flexure:
    member, I, clause = d.member, d.axes.about(axis), d.code.cite(rules.STRUT)
    about = T("Buckling length", "Lunghezza libera d'inflessione")
    L0 = w.let(f"L_0,{axis}", (member.beta_y if axis == "y" else member.beta_z) * member.L, m, about=about)
    i = w.let(f"i_{axis}", sqrt(I / d.axes.A), mm, about=T("Radius of gyration", "Raggio d'inerzia"))
    slenderness = w.let(f"λ_{axis}", L0 / i, about=T("Slenderness", "Snellezza"))
    N_cr = buckling.euler_load(w, axis, MODULUS, I, L0)
    mode = buckling.buckling_mode(w, axis, N_cr, curve, A, d.strengths.fy, member.gamma_M1, clause)
    return Flexure(L0, i, slenderness, mode)


def _note_waiver(w: Working, d: Design, *modes: Mode) -> None:
    if all(mode.lambda_bar <= rules.PLATEAU or d.member.N <= rules.PLATEAU**2 * mode.N_cr.value for mode in modes):
        text = T(
            "With $λ̄$ ≤ 0.2 or $N_Ed$ ≤ 0.04·$N_cr$ the code lets buckling be ignored; $χ$ is applied all the same.",
            "Con $λ̄$ ≤ 0,2 o $N_Ed$ ≤ 0,04·$N_cr$ la norma consente di trascurare l'instabilità; "
            "$χ$ è applicato ugualmente.",
        )
        w.note(text, d.code.cite(rules.STRUT))


def _twisting_load(w: Working, d: Design, y: Flexure, z: Flexure) -> Q:
    """The least critical load among the modes that twist."""
    a, member = d.axes, d.member
    offsets = [offset for offset in (a.y0, a.z0) if offset.value]
    about = T("Polar radius of gyration about the shear centre", "Raggio d'inerzia polare sul centro di taglio")
    i0 = w.let("i_0", sqrt(sum((x**2 for x in (z.i, *offsets)), y.i**2)), mm, about=about)
    about = T("Buckling length for twist", "Lunghezza libera per la torsione")
    L_T = w.let("L_T", member.L_lt or z.L0, m, about=about)
    N_T = buckling.torsional_load(w, MODULUS, SHEAR_MODULUS, a.It, a.Iw, i0, L_T)
    if len(offsets) == 2:
        return buckling.fully_coupled_load(w, y.mode.N_cr, z.mode.N_cr, N_T, a.y0, a.z0, i0)
    return buckling.coupled_load(w, (y if a.y0.value else z).mode.N_cr, N_T, offsets[0], i0) if offsets else N_T


def _verify_torsional(r: Result, d: Design, A: Q, y: Flexure, z: Flexure) -> Mode | None:
    if not d.can_twist or d.section.shape == "flat":
        return None
    coupled, clause = d.axes.y0.value or d.axes.z0.value, d.code.cite(rules.TORSIONAL)
    if coupled:
        label = T("Flexural-torsional buckling", "Instabilità flesso-torsionale per compressione")
    else:
        label = T("Torsional buckling", "Instabilità torsionale")
    r.w.heading(label)
    N_cr = _twisting_load(r.w, d, y, z)
    if not coupled and N_cr >= z.mode.N_cr:
        r.w.note(T("$N_cr,T$ ≥ $N_cr,z$: twist does not govern.", "$N_cr,T$ ≥ $N_cr,z$: la torsione non governa."))
        return None
    r.w.note(T("This mode takes the curve of the z axis.", "Per questo modo vale la curva dell'asse z."), clause)
    mode = buckling.buckling_mode(r.w, "T", N_cr, z.mode.curve, A, d.strengths.fy, d.member.gamma_M1, clause)
    r.verify("buckling_torsional", label, d.member.compression / mode.N_b_Rd, clause)
    return mode


def single_angle(section: Section) -> bool:
    return section.shape == "angle" and section.single is None


def _verify_one_leg(r: Result, d: Design, A: Q, curve: str) -> None:
    """The effective slenderness allows for the ends' fixity, so it starts from the length between joints or braces."""
    w, member, clause = r.w, d.member, d.code.cite(rules.WEB_ANGLE)
    label = T("Buckling, connected through one leg", "Instabilità, con collegamento su un'ala")
    w.heading(label)
    about = T(
        "Least second moment about an axis along a leg", "Momento d'inerzia minimo attorno a un asse lungo un'ala"
    )
    I_leg = w.given("I_leg", min(d.section.Iy, d.section.Iz), mm4, about=about)
    found = []
    for name, I, beta, ends in (
        ("v", d.axes.Iz, member.beta_z, member.ends_z),
        ("leg", I_leg, member.beta_y, member.ends_y),
    ):
        length = member.L if ends and beta <= 1 else beta * member.L
        about = T("Non-dimensional slenderness between joints", "Snellezza adimensionale tra i nodi")
        found.append(w.let(f"λ̄_{name}", length / PI * sqrt(A * d.strengths.fy / (MODULUS * I)), about=about))
    about = T("Effective slenderness", "Snellezza efficace")
    effective = w.let("λ̄_eff", greatest(0.35 + 0.7 * found[0], 0.5 + 0.7 * found[1]), about=about, clause=clause)
    _, chi = buckling.reduction(w, "eff", effective, buckling.imperfection(w, "eff", curve), clause)
    N_b_Rd = w.let("N_b,eff,Rd", chi * A * d.strengths.fy / member.gamma_M1, kN, about=N_B_RD, clause=clause)
    r.verify("buckling_one_leg", label, member.compression / N_b_Rd, clause)


def _verify_slenderness(r: Result, d: Design, slenderness: Q) -> None:
    limit = rules.SLENDERNESS_LIMIT[d.member.role]
    role = T("main", "principale") if d.member.role == "main" else T("secondary", "secondaria")
    if d.code.is_ntc:
        label = T("Slenderness limit", "Limite di snellezza")
        r.w.heading(label)
        reason = T(
            "The slenderness is {found}, and a {role} member may reach {limit}.",
            "La snellezza è {found}: per una membratura {role} il limite è {limit}.",
        ).fill(found=slenderness.value, role=role, limit=limit)
        largest = r.w.let("λ", slenderness, about=T("Largest slenderness", "Snellezza massima"))
        allowed = r.w.given(
            "λ_lim", limit, about=T("Limit for a {role} member", "Limite per un'asta {role}").fill(role=role)
        )
        r.verify("slenderness", label, largest / allowed, d.code.cite(rules.STRUT), reason)
    elif slenderness > limit:
        text = T(
            "The slenderness is {found}. The Eurocode sets no limit, but NTC advises {limit} for a {role} member.",
            "La snellezza è {found}. L'Eurocodice non pone limiti, ma le NTC indicano {limit} per un'asta {role}.",
        )
        r.warn("slenderness", text.fill(found=slenderness.value, role=role, limit=limit))
