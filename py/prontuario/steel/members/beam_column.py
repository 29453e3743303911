"""Actions that buckle a member together: N with moments, two moments, or N off an effective centroid."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from prontuario.codes import steel_members as rules
from prontuario.steel.cross_section.case import AXES
from prontuario.steel.cross_section.verdicts import magnitude
from prontuario.steel.members import buckling, lateral
from prontuario.steel.members.beam import Beam, least_critical_moment, may_tip, tipping_share
from prontuario.steel.members.buckling import Mode
from prontuario.steel.members.design import Design, doubly_symmetric, turned
from prontuario.steel.members.interaction import Factors, Plane, interaction_factors
from prontuario.steel.members.member import Member
from prontuario.steel.members.strut import Strut
from prontuario.steel.section import Axis
from prontuario.steel.stresses import Actions
from prontuario.text import T, Text, same
from prontuario.working import Q, Result, Working, greatest, least, total
from prontuario.working.rows import LIMIT
from prontuario.working.units import kNm, mm, mm3

_HEADING = T("Buckling under compression and bending", "Instabilità a pressoflessione")
_BIAXIAL = T("Buckling under biaxial bending", "Instabilità a flessione deviata")


class Interaction(NamedTuple):
    factors: Factors
    y: Q
    z: Q


def about_interaction(axis: str) -> Text:
    return T("Interaction about {axis}", "Interazione attorno a {axis}").fill(axis=same(f"${axis}$"))


def verify_interaction(r: Result, d: Design, strut: Strut, beam: Beam | None) -> Interaction | None:
    member = d.member
    if member.compressed and not member.bent:
        return _eccentric_strut(r, d, strut, strut.shift) if strut.shift else None
    if not (member.compressed or (member.My.value and member.Mz.value)):
        return None
    if beam and doubly_symmetric(d.section):
        return _annex_b(r, d, strut, beam)
    if member.compressed:
        _unsymmetrical(r, d, strut)
    return None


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


def _between_braces(w: Working, member: Member, axis: Axis) -> tuple[Q, bool]:
    """The end-moment ratio, and whether the member sways. A typed β of 0.5 or less is read as bracing."""
    psi, beta, ends = member.psi_y, member.beta_y, member.ends_y
    if axis == "z":
        psi, beta, ends = member.psi_z, member.beta_z, member.ends_z
    return psi if ends or beta > 0.5 else lateral.segment_ratio(w, f"{axis},s", psi, beta), beta > 1


def _annex_b(r: Result, d: Design, strut: Strut, beam: Beam) -> Interaction:
    w, member, clause = r.w, d.member, d.code.cite(rules.ANNEX_B)
    w.heading(_HEADING if member.compressed else _BIAXIAL)
    planes, by_diagram = [], []
    for axis, flexure in zip(AXES, (strut.y, strut.z), strict=True):
        sheet = w if axis == "y" or member.Mz.value else Working()
        psi, sway = _between_braces(sheet, member, axis)
        C_m = lateral.uniform_moment_factor(sheet, axis, psi, sway and member.compressed, clause)
        planes.append(Plane(_axial_share(w, d, strut, axis), flexure.mode.lambda_bar, C_m))
        by_diagram.append(planes[-1]._replace(C_m=greatest(C_m, lateral.uniform_moment_factor(Working(), axis, psi))))
    m_y = m_z = None
    if member.My.value:
        m_y = _bending_share(w, "y", member.My, beam.M_b_Rd)
    if member.Mz.value:
        m_z = _bending_share(w, "z", member.Mz, d.resist.W("z") * d.strengths.fy / member.gamma_M1)
    twists = d.can_twist or beam.chi < 1
    C_mLT = lateral.uniform_moment_factor(w, "LT", beam.psi, clause=clause) if twists else None
    found = _verify(r, d, planes, C_mLT, m_y, m_z)
    if r.status == "pass" and any(raised.C_m > plane.C_m for raised, plane in zip(by_diagram, planes, strict=True)):
        _warn_sway(r, _verify(Result(), d, by_diagram, C_mLT, m_y, m_z))
    return found


def _warn_sway(r: Result, by_diagram: Interaction) -> None:
    """A cantilever under a uniform moment is half of a pinned member, whose C_m is 1 and not 0.9."""
    ratio = max(by_diagram.y.value, by_diagram.z.value)
    if ratio > LIMIT:
        text = T(
            "The code's $C_m$ = 0.9 for a sway member is too kind to a nearly uniform moment. With the diagram's own "
            "$C_m$ the ratio is {ratio}, above 1.",
            "Il valore di norma $C_m$ = 0,9 per i nodi mobili è ottimistico con momento quasi uniforme. Con il $C_m$ "
            "del diagramma il rapporto è {ratio}, oltre 1.",
        )
        r.warn("sway_factor", text.fill(ratio=ratio))


def _verify(r: Result, d: Design, planes: list[Plane], C_mLT: Q | None, m_y: Q | None, m_z: Q | None) -> Interaction:
    y, z = planes
    plastic, hollow = d.resist.case.rank <= 2, d.section.shape in ("box", "tube")
    text = T(
        "Factors for class {classes}, for a member {twist}.", "Coefficienti per la classe {classes} e asta {twist}."
    )
    twist = T("free to twist", "libera di torcersi") if C_mLT else T("that does not twist", "che non si torce")
    r.w.note(text.fill(classes="1–2" if plastic else "3–4", twist=twist))
    k = interaction_factors(
        r.w, y, z, C_mLT, plastic=plastic, hollow=hollow, biaxial=bool(m_z), clause=d.code.cite(rules.ANNEX_B)
    )
    ratios = []
    for axis, n, k_y, k_z in (("y", y.n, k.yy, k.yz), ("z", z.n, k.zy, k.zz)):
        terms = [n] * d.member.compressed + [factor * m for factor, m in ((k_y, m_y), (k_z, m_z)) if m]
        clause = d.code.cite(rules.BEAM_COLUMN)
        ratios.append(r.verify(f"interaction_{axis}", about_interaction(axis), total(terms), clause))
    return Interaction(k, *ratios)


def _eccentric_strut(r: Result, d: Design, strut: Strut, shift: tuple[Q, Q]) -> Interaction:
    """EN 1993-1-1 §6.3.1.1(2) sends an unsymmetrical class 4 strut to the interaction formulas."""
    w, fy = r.w, d.strengths.fy
    w.heading(_HEADING)
    text = T(
        "$N$ acts at the gross centroid and the effective one has moved, so the strut carries a uniform moment.",
        "$N$ agisce nel baricentro lordo e quello efficace si è spostato: l'asta è soggetta a un momento uniforme.",
    )
    w.note(text, d.code.cite(rules.BEAM_COLUMN))
    e_Ny, e_Nz = _principal_shift(w, d, shift)
    shares: list[Q | None] = []
    for axis, e in zip(AXES, (e_Nz, e_Ny), strict=True):
        if not e.value:
            shares.append(None)
            continue
        about = T("Moment of N about the effective centroid", "Momento di N rispetto al baricentro efficace")
        M = w.let(f"ΔM_{axis},Ed", d.member.N * e, kNm, about=about)
        W = _effective_modulus(w, d, axis, e > 0)
        if may_tip(d, axis) and d.axes.about(axis) > d.axes.across(axis):
            W = _least_lateral_reduction(w, d, axis, W) * W
        shares.append(_bending_share(w, axis, M, W * fy / d.member.gamma_M1))
    C_m = w.given("C_m", 1, about=T("The moment is uniform", "Il momento è uniforme"))
    planes = [
        Plane(_axial_share(w, d, strut, "y"), strut.y.mode.lambda_bar, C_m),
        Plane(_axial_share(w, d, strut, "z"), strut.z.mode.lambda_bar, C_m),
    ]
    return _verify(r, d, planes, C_m if d.can_twist else None, *shares)


def _principal_shift(w: Working, d: Design, shift: tuple[Q, Q]) -> tuple[Q, Q]:
    if not d.section.Iyz:
        return shift
    u, v = turned(shift[0].value, shift[1].value, d.axes.angle)
    about = T("Shift of the centroid along a principal axis", "Spostamento del baricentro lungo un asse principale")
    return (w if u else Working()).given("e_y", u, mm, about=about), (w if v else Working()).given(
        "e_z", v, mm, about=about
    )


def _effective_modulus(w: Working, d: Design, axis: Axis, positive: bool) -> Q:
    plating = d.resist.case.plating
    if not d.section.Iyz:
        about = T("Least effective modulus, for this sign", "Modulo efficace minimo, per questo segno")
        return w.given(f"W_eff,{axis}", plating.W_eff(axis, positive), mm3, about=about)
    cos, sin = math.cos(d.axes.angle), math.sin(d.axes.angle)
    moment = Actions.of(0, cos, -sin) if axis == "y" else Actions.of(0, sin, cos)
    about = T(
        "Least modulus of the section that is effective in compression, about a principal axis",
        "Modulo minimo della sezione efficace a compressione, attorno a un asse principale",
    )
    W = 1 / float(abs(plating.compression.section.stresses(moment)).max())
    return w.given(f"W_eff,{axis}", W, mm3, about=about)


def _least_lateral_reduction(w: Working, d: Design, axis: Axis, W: Q) -> Q:
    lambda_bar = lateral.lateral_slenderness(w, W, d.strengths.fy, least_critical_moment(w, d, axis))
    alpha = buckling.imperfection(w, "LT", rules.OTHER_LATERAL_CURVE[0])
    return buckling.reduction(w, "LT", lambda_bar, alpha, d.code.cite(rules.LATERAL))[1]


def critical_share(d: Design, modes: Iterable[Mode]) -> float:
    """An upper bound on the actions together, over their elastic critical values."""
    member = d.member
    axial = member.N.value / min(mode.N_cr.value for mode in modes)
    return axial + tipping_share(d, "y", member.My) + tipping_share(d, "z", member.Mz)


def allows_method_a(d: Design) -> bool:
    """As far as the code and the restraints go; class 4 rules it out too."""
    return d.code.is_ntc and d.member.restrained and not d.section.Iyz


def _unsymmetrical(r: Result, d: Design, strut: Strut) -> None:
    share = critical_share(d, strut.modes.values())
    if share <= rules.PLATEAU**2:
        text = T(
            "The actions are {share} of their elastic critical values, and at most 0.04: buckling may be ignored.",
            "Le sollecitazioni sono {share} volte quelle critiche, non oltre 0,04: l'instabilità è trascurabile.",
        )
        r.w.heading(_HEADING)
        r.w.note(text.fill(share=share), d.code.cite(rules.STRUT))
    elif allows_method_a(d) and strut.A >= d.axes.A and d.resist.case.rank < 4:
        _method_a(r, d, strut)
    else:
        text = T(
            "Buckling under compression and bending together: the method covers doubly symmetric sections only.",
            "L'instabilità a pressoflessione: il metodo vale solo per sezioni doppiamente simmetriche.",
        )
        r.skip("interaction", text, governs=True)


def _method_a(r: Result, d: Design, strut: Strut) -> None:
    """The Circolare's method A needs no symmetry, if the member cannot twist."""
    w, member, clause = r.w, d.member, d.code.cite(rules.METHOD_A)
    w.heading(_HEADING)
    label = T("Compression and bending, method A", "Pressoflessione, metodo A")
    if any(member.N >= mode.N_cr for mode in strut.modes.values()):
        reason = T("$N$ reaches Euler's critical load.", "$N$ raggiunge il carico critico euleriano.")
        return r.fail("interaction", label, reason, clause)
    terms = [member.N / strut.N_b_Rd]
    for axis, M in zip(AXES, (member.My, member.Mz), strict=True):
        if M.value:
            psi, sway = _between_braces(w, member, axis)
            # The equivalent moment is for a member held at both ends.
            M_eq = magnitude(M) if sway else lateral.uniform_moment_factor(w, axis, psi) * magnitude(M)
            resistance = d.resist.W(axis) * d.strengths.fy / member.gamma_M1
            terms.append(M_eq / (resistance * (1 - member.N / strut.modes[axis].N_cr)))
    r.verify("interaction", label, total(terms), clause)
    return None
