"""Annex B: N with moments or two moments on a doubly symmetric section, and N off an effective centroid."""

from typing import NamedTuple

from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.buckling.flexural import chi
from prontuario.steel.verifications.buckling.flexural.strut import Strut
from prontuario.steel.verifications.buckling.interaction.factors import Factors, Plane, interaction_factors
from prontuario.steel.verifications.buckling.lateral_torsional import chi_lt
from prontuario.steel.verifications.buckling.lateral_torsional.critical_moment import least_uniform_moment
from prontuario.steel.verifications.buckling.lateral_torsional.member import Beam
from prontuario.steel.verifications.cross_section.case import AXES
from prontuario.steel.verifications.cross_section.verdicts import magnitude
from prontuario.steel.verifications.subjects.design import Design
from prontuario.steel.verifications.subjects.member import Member
from prontuario.steel.verifications.subjects.moments import shift_bending
from prontuario.text import T, Text, same
from prontuario.working import Q, Result, Working, least, total

COMPRESSION_AND_BENDING = T("Buckling under compression and bending", "Instabilità a pressoflessione")
BIAXIAL = T("Buckling under biaxial bending", "Instabilità a flessione deviata")


class Interaction(NamedTuple):
    factors: Factors
    y: Q
    z: Q


def about_interaction(axis: str) -> Text:
    return T("Interaction about {axis}", "Interazione attorno a {axis}").fill(axis=same(f"${axis}$"))


def _axial_share(w: Working, d: Design, strut: Strut, axis: Axis) -> Q:
    """A mode that twists counts in the plane that it couples with."""
    resistance = (strut.y if axis == "y" else strut.z).mode.N_b_Rd
    couples = d.axes.y0.value if axis == "y" else d.axes.z0.value or not d.axes.y0.value
    if strut.torsional and couples:
        resistance = least(resistance, strut.torsional.N_b_Rd)
    about = T(f"Share of the buckling resistance about {axis}", f"Impegno a compressione, instabilità attorno a {axis}")
    return w.let(f"n_{axis}", d.member.N / resistance, about=about) if d.member.compressed else Q(0, f"n_{axis}")


def _bending_share(w: Working, axis: Axis, M: Q, resistance: Q) -> Q:
    about = T(f"Share of the bending resistance about {axis}", f"Impegno a flessione attorno a {axis}")
    return w.let(f"m_{axis}", magnitude(M) / resistance, about=about)


def between_braces(w: Working, member: Member, axis: Axis) -> tuple[Q, bool]:
    """The end-moment ratio, and whether the member sways. A typed β below 1 is read as bracing."""
    beta, ends = (member.beta_y, member.ends_y) if axis == "y" else (member.beta_z, member.ends_z)
    psi = member.psi(axis)
    return psi if ends else chi_lt.segment_ratio(w, f"{axis},s", psi, beta), beta > 1


def verify_annex_b(r: Result, d: Design, strut: Strut, beam: Beam) -> Interaction:
    w, member, clause = r.w, d.member, d.code.cite(rules.ANNEX_B)
    w.heading(COMPRESSION_AND_BENDING if member.compressed else BIAXIAL)
    planes = []
    for axis, flexure in zip(AXES, (strut.y, strut.z), strict=True):
        sheet = w if axis == "y" or member.Mz.value else Working()
        psi, sway = between_braces(sheet, member, axis)
        C_m = chi_lt.uniform_moment_factor(sheet, axis, psi, sway and member.compressed, clause)
        planes.append(Plane(_axial_share(w, d, strut, axis), flexure.mode.lambda_bar, C_m))
    m_y = m_z = None
    if member.My.value:
        m_y = _bending_share(w, "y", member.My, beam.M_b_Rd)
    if member.Mz.value:
        m_z = _bending_share(w, "z", member.Mz, d.resist.W("z") * d.strengths.fy / member.gamma_M1)
    twists = d.can_twist or beam.chi < 1
    C_mLT = chi_lt.uniform_moment_factor(w, "LT", beam.psi, clause=clause) if twists else None
    return _verify(r, d, planes, C_mLT, m_y, m_z)


def _verify(r: Result, d: Design, planes: list[Plane], C_mLT: Q | None, m_y: Q | None, m_z: Q | None) -> Interaction:
    y, z = planes
    plastic, hollow = d.resist.case.rank <= 2, d.section.shape in ("box", "tube")
    text = T(
        "Factors for class {classes}, for a member {twist}.", "Coefficienti per la classe {classes} e asta {twist}."
    )
    twist = T("free to twist", "libera di torcersi") if C_mLT else T("that does not twist", "che non si torce")
    r.w.note(text.fill(classes="1–2" if plastic else "3–4", twist=twist))
    # The Circolare's note covers every hollow section; Table B.1's only rectangular ones.
    uncoupled = d.section.shape in ("I", "box") or (hollow and d.code.is_ntc)
    clause = d.code.cite(rules.ANNEX_B)
    k = interaction_factors(
        r.w, y, z, C_mLT, plastic=plastic, hollow=hollow, biaxial=bool(m_z), uncoupled=uncoupled, clause=clause
    )
    ratios = []
    for axis, n, k_y, k_z in (("y", y.n, k.yy, k.yz), ("z", z.n, k.zy, k.zz)):
        terms = [n] * d.member.compressed + [factor * m for factor, m in ((k_y, m_y), (k_z, m_z)) if m]
        clause = d.code.cite(rules.BEAM_COLUMN)
        if axis == "z":
            r.w.heading(about_interaction(axis))
        ratios.append(r.verify(f"interaction_{axis}", about_interaction(axis), total(terms), clause))
    return Interaction(k, *ratios)


def verify_eccentric_strut(r: Result, d: Design, strut: Strut, shift: tuple[Q, Q]) -> Interaction:
    """EN 1993-1-1 §6.3.1.1(2) sends an unsymmetrical class 4 strut to the interaction formulas."""
    w, fy = r.w, d.strengths.fy
    w.heading(COMPRESSION_AND_BENDING)
    text = T(
        "$N$ acts at the gross centroid and the effective one has moved, so the strut carries a uniform moment.",
        "$N$ agisce nel baricentro lordo e quello efficace si è spostato: l'asta è soggetta a un momento uniforme.",
    )
    w.note(text, d.code.cite(rules.BEAM_COLUMN))
    shares: dict[Axis, Q] = {}
    for axis, (_, M, _, W, _) in shift_bending(w, d, shift).items():
        reduced = _least_lateral_reduction(w, d, axis, W) * W if d.may_tip(axis) else W
        shares[axis] = _bending_share(w, axis, M, reduced * fy / d.member.gamma_M1)
    C_m = w.given("C_m", 1, about=T("The moment is uniform", "Il momento è uniforme"))
    planes = [
        Plane(_axial_share(w, d, strut, "y"), strut.y.mode.lambda_bar, C_m),
        Plane(_axial_share(w, d, strut, "z"), strut.z.mode.lambda_bar, C_m),
    ]
    return _verify(r, d, planes, C_m if d.can_twist else None, shares.get("y"), shares.get("z"))


def _least_lateral_reduction(w: Working, d: Design, axis: Axis, W: Q) -> Q:
    lambda_bar = chi_lt.lateral_slenderness(w, W, d.strengths.fy, least_uniform_moment(w, d, axis))
    alpha = chi.imperfection(w, "LT", rules.OTHER_LATERAL_CURVE[0])
    return chi.reduction(w, "LT", lambda_bar, alpha, d.code.cite(rules.LATERAL))[1]
