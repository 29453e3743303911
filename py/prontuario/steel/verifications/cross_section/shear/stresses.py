"""Elastic shear, and von Mises' criterion at the worst point of the walls."""

from typing import NamedTuple

import numpy as np

from prontuario.codes import steel as clauses
from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.stress.methods import Methods
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.steel.verifications.cross_section.verdicts import Verdicts, magnitude
from prontuario.steel.verifications.names import part_name
from prontuario.steel.verifications.properties import quantity
from prontuario.text import T, Text, same
from prontuario.working import Q, sqrt, total
from prontuario.working.units import MPa, mm, mm3

_ELASTIC = T(
    "An elastic analysis allows no yielding in shear either, so the stresses are checked point by point.",
    "Il metodo elastico non ammette plasticizzazioni nemmeno a taglio: le tensioni si verificano punto per punto.",
)
_SLENDER = T(
    "Classes 3 and 4 are checked by their elastic stresses, shear included.",
    "Le classi 3 e 4 si verificano con le tensioni elastiche, taglio compreso.",
)
_WHERE = T("The point is at $y$ = {y} mm, $z$ = {z} mm{part}.", "Il punto è in $y$ = {y} mm, $z$ = {z} mm{part}.")
_CUT_OFF = T(
    "First moment about {axis} of the steel on one side of the point",
    "Momento statico rispetto a {axis} della parte di sezione a monte del punto",
)
_NOISE = 1e-9


class Points(NamedTuple):
    """Sizes of the stresses, shaped cases × points. `tau` includes the torque's."""

    sigma: Array
    tau: Array

    @property
    def equivalent(self) -> Array:
        return np.sqrt(self.sigma**2 + 3 * self.tau**2)


def point_stresses(case: Case, methods: Methods, Vy: Array, Vz: Array, torque: Array, sigma_Ed: Array) -> Points:
    """In class 4 the plane of stress runs on past the lost tips, so it stops at the largest stress, `sigma_Ed`."""
    flow = case.flow
    sigma = flow.sigma(methods.congruent_section.inertia.stress(methods.actions))
    # Programs differ on the signs of the shears, so two of them add up at every point.
    tau = np.maximum(flow.tau(Vy, Vz), flow.tau(-Vy, Vz)) if Vy.any() and Vz.any() else flow.tau(Vy, Vz)
    return Points(np.minimum(sigma, sigma_Ed[:, None]), tau + flow.twisted(torque))


def verify_points(out: Verdicts) -> None:
    case, w = out.case, out.w
    sigma_Ed = abs(out.found["sigma_Ed"].value) if "sigma_Ed" in out.found else 0.0
    if not case.N.value and len(case.bent_about) == 1:
        axis = case.bent_about[0]
        sigma_Ed = abs(case.M[axis].value) / out.resist.W(axis).value
    loads = np.array([[case.V["y"].value], [case.V["z"].value], [case.torque.value], [sigma_Ed]])
    points = point_stresses(case, case.methods, *loads)
    by_choice = case.options.analysis == "elastic"
    label = T("Shear stress", "Tensione tangenziale")
    w.heading(label)
    w.note(_ELASTIC if by_choice else _SLENDER, case.code.cite(clauses.SHEAR if by_choice else clauses.AXIAL_SHEAR))
    about = T("Largest shear stress", "Tensione tangenziale massima")
    tau = out.found["tau_Ed"] = _tau_steps(out, points, int(points.tau.argmax()), "τ_Ed", "", about)
    limit = w.let("τ_Rd", case.fyd / sqrt(3), MPa, about=T("Shear strength", "Resistenza tangenziale"))
    out.verify("shear_stress", label, tau / limit, clauses.SHEAR)
    if not sigma_Ed:
        return
    label, worst = T("Von Mises' criterion", "Criterio di von Mises"), int(points.equivalent.argmax())
    w.heading(label)
    tau = _tau_steps(out, points, worst, "τ_P", ",P", T("Shear stress at the point", "Tensione tangenziale nel punto"))
    about = T("Size of the normal stress at the point", "Tensione normale nel punto, in valore assoluto")
    sigma = w.given("σ_P", points.sigma[0, worst], MPa, about=about)
    about = T("Largest equivalent stress", "Tensione ideale massima")
    formula, clause = sqrt(sigma**2 + 3 * tau**2), case.code.cite(clauses.RESISTANCE)
    out.found["sigma_eq"] = w.let("σ_eq", formula, MPa, about=about, clause=clause)
    out.verify("von_mises", label, out.found["sigma_eq"] / case.fyd, clauses.RESISTANCE)


def _tau_steps(out: Verdicts, points: Points, at: int, symbol: str, mark: str, about: Text) -> Q:
    case, w = out.case, out.w
    s, flow, tau = case.section, case.flow, float(points.tau[0, at])
    part = same(": {name}").fill(name=part_name(s.parts[int(flow.part[at])])) if s.parts else ""
    w.note(_WHERE.fill(y=round(flow.y[at] + s.y_G, 1) + 0, z=round(flow.z[at] + s.z_G, 1) + 0, part=part))
    if s.Iyz or len(case.sheared_along) == 2 or tau < _NOISE:
        return w.given(symbol, tau if tau >= _NOISE else 0, MPa, about=about)
    along = case.sheared_along[0]
    axis, S = ("y", flow.S_y[at]) if along == "z" else ("z", flow.S_z[at])
    first_moment = w.given(f"S_{axis}{mark}", abs(S), mm3, about=_CUT_OFF.fill(axis=axis))
    width = s.h if s.shape == "flat" and along == "y" else flow.t[at]
    t = Q(width, "t", mm, T("Thickness at the point", "Spessore nel punto"))
    terms = [magnitude(case.V[along]) * first_moment / (quantity(s, f"I{axis}") * t)]
    if case.torque.value:
        twist = flow.twisted(np.array([case.torque.value]))[0, at]
        terms.append(Q(twist, "τ_t", MPa, T("The torque's stress at the point", "Tensione da torsione nel punto")))
    return w.let(symbol, total(terms), MPa, about=about, clause=case.code.cite(clauses.SHEAR))
