"""Lateral-torsional buckling of a beam: the critical moment and the reduction factor."""

from prontuario.codes.steel_members import LATERAL_PLATEAU
from prontuario.steel.verifications.buckling.flexural.chi import CHI_LT
from prontuario.text import T
from prontuario.working import PI, Q, Working, greatest, least, sqrt
from prontuario.working.units import kN, kNm

# The parabola in ψ gives 3.1 in full reverse curvature, where the exact solution is 2.55 or a little more.
_LARGEST_C1 = 2.5

DIAGRAM = T("Factor for the moment diagram", "Coefficiente del diagramma del momento")
M_CR = T("Elastic critical moment", "Momento critico elastico")
M_B_RD = T("Buckling resistance moment", "Momento resistente all'instabilità")


def segment_ratio(w: Working, name: str, psi: Q, share: Q) -> Q:
    """Over a `share` of the length, between two restraints, the moment is nearer to uniform."""
    if share >= 1 or psi >= 1:
        return psi
    about = T("End-moment ratio of the most loaded segment", "Rapporto dei momenti nel tratto più sollecitato")
    return w.let(f"ψ_{name}", 1 - (1 - psi) * share, about=about)


def moment_factor(w: Working, psi: Q, clause: str = "") -> Q:
    if psi >= 1:
        return w.given("C_1", 1, about=DIAGRAM, clause=clause)
    return w.let("C_1", least(1.75 - 1.05 * psi + 0.3 * psi**2, _LARGEST_C1), about=DIAGRAM, clause=clause)


def critical_moment(
    w: Working, E: Q, G: Q, Iz: Q, It: Q, Iw: Q, L_lt: Q, C1: Q, lever: Q | None = None, clause: str = ""
) -> Q:
    """On fork supports. `lever` lowers it: C2·z_g of a load above the shear centre, less z_j."""
    about = T("Euler's load sideways, between the restraints", "Carico euleriano laterale, tra i ritegni")
    N_z = w.let("N_z", PI**2 * E * Iz / L_lt**2, kN, about=about)
    twist = Iw / Iz + G * It / N_z
    arm = sqrt(twist) if lever is None else sqrt(twist + lever**2) - lever
    return w.let("M_cr", C1 * N_z * arm, kNm, about=M_CR, clause=clause)


def lateral_slenderness(w: Working, W: Q, fy: Q, M_cr: Q, clause: str = "") -> Q:
    about = T("Lateral-torsional slenderness", "Snellezza adimensionale flesso-torsionale")
    return w.let("λ̄_LT", sqrt(W * fy / M_cr), about=about, clause=clause)


def diagram_factor(w: Working, lambda_bar: Q, psi: Q, clause: str = "") -> Q:
    """NTC prints no cap on f; above 1 it would penalise a diagram that is kinder than the uniform one."""
    about = T("Correction factor for the moment diagram", "Fattore correttivo del diagramma del momento")
    k_c = w.let("k_c", 1 / (1.33 - 0.33 * psi), about=about, clause=clause)
    about = T("Factor for the moment distribution", "Fattore di distribuzione del momento")
    return w.let("f", least(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_bar - 0.8) ** 2), 1), about=about, clause=clause)


def rolled_reduction(w: Working, lambda_bar: Q, alpha: Q, f: Q | None, ntc: bool, clause: str = "") -> Q:
    """χ_LT of a rolled or welded I. NTC caps it at 1/(f·λ̄²), EN at 1/λ̄²."""
    beta = w.given("β", 0.75, about=T("Correction factor for I sections", "Fattore correttivo per sezioni a I"))
    phi = w.let(
        "Φ_LT",
        0.5 * (1 + alpha * (lambda_bar - LATERAL_PLATEAU) + beta * lambda_bar**2),
        about=T("Auxiliary coefficient", "Coefficiente ausiliario"),
        clause=clause,
    )
    below, elastic = phi + sqrt(phi**2 - beta * lambda_bar**2), lambda_bar**2
    if f is not None:
        below, elastic = f * below, f * elastic if ntc else elastic
    return w.let("χ_LT", least(1 / below, 1, 1 / elastic), about=CHI_LT, clause=clause)


def buckling_moment(w: Working, chi_LT: Q, W: Q, fy: Q, gamma_M1: Q, clause: str = "") -> Q:
    return w.let("M_b,Rd", chi_LT * W * fy / gamma_M1, kNm, about=M_B_RD, clause=clause)


def uniform_moment_factor(w: Working, name: str, psi: Q, sway: bool = False, clause: str = "") -> Q:
    """C_m, which turns a linear diagram into the uniform moment that does the same harm."""
    about = T("Equivalent uniform moment factor", "Coefficiente di momento uniforme equivalente")
    if sway:
        # A cantilever under a uniform moment is half of a pinned member, whose C_m is 1 and not the code's 0.9.
        about = T("Equivalent uniform moment factor, sway mode", "Coefficiente di momento equivalente, nodi mobili")
    return w.let(f"C_m{name}", greatest(0.6 + 0.4 * psi, 0.9 if sway else 0.4), about=about, clause=clause)
