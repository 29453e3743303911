"""Buckling of a strut: the elastic critical loads and the reduction factor."""

from typing import NamedTuple

from prontuario.codes.steel_members import IMPERFECTION, PLATEAU
from prontuario.steel.mechanics.members.axes import least_coupled_load
from prontuario.text import T, Text
from prontuario.working import PI, Q, Working, least, sqrt
from prontuario.working.units import kN

CHI_LT = T("Lateral-torsional reduction factor", "Coefficiente di riduzione flesso-torsionale")


class Mode(NamedTuple):
    """One way for a strut to buckle, from its critical load to its resistance."""

    N_cr: Q
    lambda_bar: Q
    curve: str
    phi: Q
    chi: Q
    N_b_Rd: Q


def _told(what: Text, name: str) -> Text:
    if name in ("eff", "op", "LT,op"):
        return what
    if name == "T":
        return T("{what}, with twist", "{what}, con torsione").fill(what=what)
    return T("{what} about {axis}", "{what} attorno a {axis}").fill(what=what, axis=name)


def euler_load(w: Working, axis: str, E: Q, I: Q, L0: Q) -> Q:
    about = T("Euler's critical load about {axis}", "Carico critico euleriano attorno a {axis}").fill(axis=axis)
    return w.let(f"N_cr,{axis}", PI**2 * E * I / L0**2, kN, about=about)


def imperfection(w: Working, name: str, curve: str, clause: str = "") -> Q:
    about = T("Imperfection factor of curve {curve}", "Fattore di imperfezione della curva {curve}").fill(curve=curve)
    return w.given(f"α_{name}", IMPERFECTION[curve], about=about, clause=clause)


def reduction(w: Working, name: str, lambda_bar: Q, alpha: Q, clause: str = "") -> tuple[Q, Q]:
    """Φ and χ on a buckling curve."""
    phi = w.let(
        f"Φ_{name}",
        0.5 * (1 + alpha * (lambda_bar - PLATEAU) + lambda_bar**2),
        about=T("Auxiliary coefficient", "Coefficiente ausiliario"),
        clause=clause,
    )
    chi = w.let(
        f"χ_{name}",
        least(1 / (phi + sqrt(phi**2 - lambda_bar**2)), 1),
        about=CHI_LT if name == "LT" else _told(T("Reduction factor", "Coefficiente di riduzione"), name),
        clause=clause,
    )
    return phi, chi


def buckling_mode(w: Working, name: str, N_cr: Q, curve: str, A: Q, fy: Q, gamma_M1: Q, clause: str = "") -> Mode:
    """`A` is the effective area in class 4."""
    lambda_bar = w.let(
        f"λ̄_{name}",
        sqrt(A * fy / N_cr),
        about=_told(T("Non-dimensional slenderness", "Snellezza adimensionale"), name),
        clause=clause,
    )
    phi, chi = reduction(w, name, lambda_bar, imperfection(w, name, curve), clause)
    N_b_Rd = w.let(
        f"N_b,{name},Rd",
        chi * A * fy / gamma_M1,
        kN,
        about=_told(T("Buckling resistance", "Resistenza all'instabilità"), name),
        clause=clause,
    )
    return Mode(N_cr, lambda_bar, curve, phi, chi, N_b_Rd)


def torsional_load(w: Working, E: Q, G: Q, It: Q, Iw: Q, i0: Q, L_T: Q) -> Q:
    about = T("Critical load for torsional buckling", "Carico critico torsionale")
    return w.let("N_cr,T", (G * It + PI**2 * E * Iw / L_T**2) / i0**2, kN, about=about)


_COUPLED = T("Critical load for flexural-torsional buckling", "Carico critico flesso-torsionale")


def coupled_load(w: Working, N_cr: Q, N_T: Q, offset: Q, i0: Q) -> Q:
    """With one axis of symmetry: `N_cr` is about that axis, and the shear centre lies `offset` along it."""
    root = sqrt((N_cr - N_T) ** 2 + 4 * N_cr * N_T * (offset / i0) ** 2)
    return w.let("N_cr,TF", 2 * N_cr * N_T / (N_cr + N_T + root), kN, about=_COUPLED)


def fully_coupled_load(w: Working, N_y: Q, N_z: Q, N_T: Q, y0: Q, z0: Q, i0: Q) -> Q:
    """With no symmetry all three modes couple, and the load is the least root of a cubic."""
    N_cr = least_coupled_load(N_y.value, N_z.value, N_T.value, y0.value, z0.value, i0.value)
    cubic = "$i_0$²($N_cr,y$ − $N$)($N_cr,z$ − $N$)($N_cr,T$ − $N$)"
    cubic += " = $N$²[$y_0$²($N_cr,z$ − $N$) + $z_0$²($N_cr,y$ − $N$)]"
    w.note(
        T(
            f"With no axis of symmetry the critical load is the least root of {cubic}.",
            f"Senza assi di simmetria il carico critico è la radice minore di {cubic}.",
        )
    )
    return w.given("N_cr,TF", N_cr, kN, about=_COUPLED)
