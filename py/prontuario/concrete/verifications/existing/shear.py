"""The shear resistance of an existing member as the cycles grow, and the shear that its bending can deliver."""

import math
from typing import NamedTuple

import numpy as np

from prontuario.codes.existing import CYCLIC_SHEAR, TRANSMITTED, formula
from prontuario.codes.shear import STIRRUPS
from prontuario.concrete.mechanics.ultimate.resistance import resistance, ultimate_model
from prontuario.concrete.verifications.existing.member import End
from prontuario.concrete.verifications.existing.rotation import Transverse
from prontuario.concrete.verifications.hoops.hooped import HOGGING, ours
from prontuario.concrete.verifications.hoops.truss import effective_depth, hoop_truss
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.shear.verification import balanced_cot
from prontuario.text import T
from prontuario.working import PI, Q, Result, Working, const, greatest, least, sqrt
from prontuario.working.units import MPa, kN, kNm, mm, mm2, percent

V_FLEX = T("Shear that bending can deliver", "Taglio massimo trasmesso dalla flessione")
_MOMENTS = (
    T("Bending resistance with the means times $FC$", "Momento resistente con le medie moltiplicate per $FC$"),
    T("The same in the other sense", "Lo stesso nell'altro verso"),
)
_HALVINGS = 30


class Degrading(NamedTuple):
    """The terms of [C8.7.2.8], with the static truss and its struts at 45°."""

    static: Q
    struts: Q
    V_N: Q
    V_c: Q
    V_w: Q
    gamma_el: Q

    def cyclic(self, mu: Q) -> Q:
        left = 1 - 0.05 * least(5, greatest(0, mu - 1))
        return least(self.struts, (self.V_N + left * (self.V_c + self.V_w)) / self.gamma_el)

    def resistance(self, w: Working, mu: Q, cyclic: Q) -> Q:
        """The truss may be counted up to μ = 2, and not from μ = 3; between, the resistance is a straight line."""
        if mu <= 2:
            return greatest(self.static, cyclic)
        if mu >= 3:
            return cyclic
        about = T("Shear resistance at $μ_Δ$ = {mu}", "Resistenza a taglio per $μ_Δ$ = {mu}")
        at_2 = w.let("V_R,2", greatest(self.static, self.cyclic(const(2))), kN, about=about.fill(mu=2))
        at_3 = w.let("V_R,3", self.cyclic(const(3)), kN, about=about.fill(mu=3))
        return at_2 + (at_3 - at_2) * (mu - 2)

    def at(self, mu: float) -> float:
        return self.resistance(Working(), const(mu), self.cyclic(const(mu))).value

    def falls_to(self, V: float) -> float:
        """The μ at which the resistance passes V. It never rises, and is constant beyond μ = 6."""
        low, high = 1.0, 6.0
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (low, middle) if self.at(middle) < V else (middle, high)
        return high


def end_moments(end: End, factor: float) -> tuple[Q, Q]:
    """The resistances in this sense and in the other, with fc and fy times `factor`; NaN if N leaves none."""
    model = ultimate_model(end.hooped.section, *end.materials(factor))
    both = end.V_g or end.likely_V_g
    found = resistance(model, end.N.value, np.array([end.sense, HOGGING - end.sense][: 2 if both else 1])).M_Rd
    own, other = float(found[0]), float(np.nan_to_num(found[-1]))
    return Q(own, "M_u", kNm, _MOMENTS[0]), Q(other, "M′_u", kNm, _MOMENTS[1])


def delivered(end: End, M: Q, M_other: Q, share: float = 1) -> Q:
    """The shear under a `share` of the end moments. With V_g, a beam 2·Lv long also yields at its far end."""
    own, both = M / end.Lv, (M + M_other) / (2 * end.Lv)
    if share != 1:
        own, both = share * own, share * both
    return greatest(own, end.V_g + both) if end.V_g and end.V_g > 0 else own


def flexural_shear(r: Result, end: End) -> Q | None:
    """None if the section carries no moment at its N."""
    moments, clause = end_moments(end, end.FC.value**2), end.code.cite(TRANSMITTED)
    if math.isnan(moments[0].value):
        r.absent("V_flex", "V_flex", V_FLEX)
        return None
    loaded = bool(end.V_g and end.V_g > 0)
    for M, about in zip(moments[: 1 + loaded], _MOMENTS, strict=False):
        r.w.given(M.symbol, M.value, kNm, about=about, clause=clause)
    if loaded:
        text = T(
            "the beam is 2$L_v$ long, and its far end is like this one. An earthquake reverses, so $V_g$ adds in "
            "either sense.",
            "la trave è lunga 2$L_v$ e l'altra estremità è uguale a questa. Il sisma si inverte, quindi $V_g$ si "
            "somma in entrambi i versi.",
        )
        r.w.note(ours(text))
    return r.value("V_flex", r.w.let("V_flex", delivered(end, *moments), kN, about=V_FLEX), headline=True)


def work_shear(r: Result, m: MaterialSteps, end: End, hoops: Transverse) -> Degrading:
    w, hooped, clause = r.w, end.hooped, m.code.cite(CYCLIC_SHEAR)
    w.heading(T("Static shear", "Taglio statico"))
    d = effective_depth(w, hooped, [end.sense])
    about = T("Design strength of the stirrups", "Resistenza di progetto delle staffe")
    fywd = m.fyd if end.fywm is None else w.let("f_ywd", hoops.fyw / m.code.gamma_s, MPa, about=about)
    truss = hoop_truss(m, hooped, "y", d, end.N)._replace(fyd=fywd)
    cot, about = balanced_cot(m, truss), T("Static resistance of the truss", "Resistenza statica del traliccio")
    static = w.let("V_Rd", least(truss.V_Rd_s(cot), truss.V_Rd_max(cot)), kN, about=about, clause=m.code.cite(STIRRUPS))
    about = T("Resistance of struts at 45°", "Resistenza delle bielle a 45°")
    struts = w.let("V_Rcd", truss.V_Rd_max(const(1)), kN, about=about, clause=clause)

    w.heading(T("Cyclic shear", "Taglio ciclico"))
    fc, fyw = (m.fck, hoops.fyw) if end.secondary else (m.fcd, fywd)
    about = T("1.15 for a primary member, 1 for a secondary one", "1,15 per un elemento primario, 1 per uno secondario")
    gamma_el = w.given("γ_el", 1 if end.secondary else 1.15, about=about, clause=clause)
    terms = _terms(w, end, hoops.Ast, d, fc, fyw)
    text = T(
        "the loss stops at a plastic ductility of 5, where it is 25 %. The transcriptions of [C8.7.2.8] read 0.5, "
        "which would stop it at 2.5 %. The resistance without stirrups, allowed below $μ_Δ$ = 1, is not used.",
        "il degrado si ferma a una duttilità plastica di 5, dove vale il 25 %. Le trascrizioni della [C8.7.2.8] "
        "riportano 0,5, che lo fermerebbe al 2,5 %. La resistenza senza staffe, ammessa sotto $μ_Δ$ = 1, non è usata.",
    )
    w.note(ours(text))
    return Degrading(r.value("V_Rd_static", static), r.value("V_Rd_max", struts), *terms, gamma_el)


def _terms(w: Working, end: End, Ast: Q, d: Q, fc: Q, fyw: Q) -> tuple[Q, Q, Q]:
    hooped, hoops, h, clause = end.hooped, end.hooped.hoops, end.hooped.h, formula("C8.7.2.8")
    N = end.N if end.N >= 0 else greatest(end.N, 0)
    if hooped.core.round:
        D0 = Q(hooped.core.b0, "D_0", mm, T("Diameter of the core", "Diametro del nucleo"))
        area, gross, legs = PI * D0**2 / 4, hooped.Ac, PI / 2 * Ast / hoops.s * (D0 + hoops.dia)
    else:
        area, gross, legs = hooped.b * d, hooped.b * h, hoops.legs * Ast / hoops.s * 0.9 * d
    A = w.let("A", area, mm2, about=T("Area that resists shear", "Area resistente a taglio"))
    rho = w.let("ρ_tot", hooped.As / gross, percent, about=T("Ratio of all the bars", "Rapporto di armatura totale"))
    about = T("Depth of the compressed zone", "Altezza della zona compressa")
    x = w.let("x", h * least(1, 0.25 + 0.85 * N / (A * fc)), mm, about=about)
    about = T("Share of the axial force", "Contributo dello sforzo normale")
    V_N = w.let("V_N", (h - x) / (2 * end.Lv) * least(N, 0.55 * A * fc), kN, about=about, clause=clause)
    stress = 0.16 * greatest(0.5, 100 * rho) * (1 - 0.16 * least(5, end.Lv / h)) * sqrt(fc.bare())
    v_c = w.let("v_c", stress, MPa, about=T("Shear strength of the concrete", "Resistenza unitaria del calcestruzzo"))
    V_c = w.let("V_c", v_c * A, kN, about=T("Share of the concrete", "Contributo del calcestruzzo"), clause=clause)
    V_w = w.let("V_w", legs * fyw, kN, about=T("Share of the stirrups", "Contributo delle staffe"), clause=clause)
    return V_N, V_c, V_w
