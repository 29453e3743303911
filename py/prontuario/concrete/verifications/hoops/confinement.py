"""From the hoops and the bars that they hold to the law of the confined core."""

from typing import NamedTuple

from prontuario.codes.seismic import CONFINED_LAW
from prontuario.concrete.mechanics.ductility.confined import Confinement
from prontuario.concrete.verifications.hoops.hooped import Hooped, leg_area, ours
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.geometry.hoops import gaps
from prontuario.text import T
from prontuario.working import Q, Working, greatest, sqrt
from prontuario.working.units import MPa, mm, mm2, percent, permille

ALPHA = T("Efficiency of the confinement", "Efficienza del confinamento")
_ALPHA_N = T("Efficiency in the section's plane", "Efficienza nel piano della sezione")
_ALPHA_S = T("Efficiency between one hoop and the next", "Efficienza tra una staffa e l'altra")


class Efficiency(NamedTuple):
    b0: Q
    h0: Q
    Ast: Q
    alpha_n: Q
    alpha_s: Q
    alpha: Q


class CoreLaw(NamedTuple):
    rho_y: Q
    rho_z: Q
    sigma_2: Q
    fck_c: Q
    eps_c2_c: Q
    eps_cu_c: Q
    confinement: Confinement


def _share(q: Q) -> Q:
    return q if q > 0 else greatest(q, 0)


def efficiency(w: Working, hooped: Hooped) -> Efficiency:
    core, hoops = hooped.core, hooped.hoops
    w.heading(T("Confinement", "Confinamento"))
    if core.round:
        about = T("Diameter of the core, to the hoop's centre line", "Diametro del nucleo, all'asse della staffa")
        b0 = h0 = w.given("D_0", core.b0, mm, about=about)
        alpha_n, between = w.given("α_n", 1, about=_ALPHA_N, clause=CONFINED_LAW), _share(1 - hoops.s / (2 * b0))
        between = between if hoops.spiral else between**2
    else:
        text = T(
            "the hoop touches the outermost bars, and the ties hold those that confine best. See the drawing.",
            "la staffa tocca le barre più esterne e le legature trattengono quelle più efficaci. Vedi il disegno.",
        )
        w.note(ours(text))
        about = T("Width of the core, to the hoop's centre line", "Larghezza del nucleo, all'asse della staffa")
        b0 = w.given("b_0", core.b0, mm, about=about)
        about = T("Depth of the core, to the hoop's centre line", "Altezza del nucleo, all'asse della staffa")
        h0 = w.given("h_0", core.h0, mm, about=about)
        about = T(
            "Sum of the squared distances between held bars", "Somma dei quadrati delle distanze tra barre vincolate"
        )
        squares = w.given("Σb²_i", float((gaps(hooped.section.bars, core.held) ** 2).sum()), mm2, about=about)
        alpha_n = w.let("α_n", _share(1 - squares / (6 * b0 * h0)), about=_ALPHA_N, clause=CONFINED_LAW)
        between = _share(1 - hoops.s / (2 * b0)) * _share(1 - hoops.s / (2 * h0))
    alpha_s = w.let("α_s", between, about=_ALPHA_S, clause=CONFINED_LAW)
    alpha = w.let("α", alpha_n * alpha_s, about=ALPHA, clause=CONFINED_LAW)
    return Efficiency(b0, h0, leg_area(w, hoops), alpha_n, alpha_s, alpha)


def core_law(m: MaterialSteps, hooped: Hooped, e: Efficiency, fy: Q) -> CoreLaw:
    """`fy` is the hoops' yield strength, with no partial factor."""
    w, hoops, fck = m.w, hooped.hoops, m.fck
    if hooped.core.round:
        about = T("Ratio of the hoops, each way", "Rapporto geometrico delle staffe, per direzione")
        rho_y = rho_z = mean = w.let("ρ_st", 2 * e.Ast / (e.b0 * hoops.s), percent, about=about)
    else:
        about = T("Ratio of the legs along {axis}", "Rapporto geometrico dei bracci lungo {axis}")
        rho_z = w.let("ρ_z", hoops.legs * e.Ast / (e.b0 * hoops.s), percent, about=about.fill(axis="z"))
        rho_y = w.let("ρ_y", hoops.legs_y * e.Ast / (e.h0 * hoops.s), percent, about=about.fill(axis="y"))
        mean = sqrt(rho_y * rho_z)
    about = T("Effective confining pressure", "Pressione efficace di confinamento")
    sigma_2 = w.let("σ_2", e.alpha * fy * mean, MPa, about=about, clause=CONFINED_LAW)
    r = sigma_2 / fck
    about = T("Strength of the confined concrete", "Resistenza del calcestruzzo confinato")
    gain = 1 + 5 * r if r <= 0.05 else 1.125 + 2.5 * r
    fck_c = w.let(f"{fck.symbol},c", fck * gain, MPa, about=about, clause=CONFINED_LAW)
    about = T("End of the parabola in the core", "Deformazione di picco del nucleo")
    eps_c2_c = w.let("ε_c2,c", m.eps_c2 * (fck_c / fck) ** 2, permille, about=about, clause=CONFINED_LAW)
    about = T("Ultimate strain of the core", "Deformazione ultima del nucleo")
    eps_cu_c = w.let("ε_cu,c", m.eps_cu + 0.2 * r, permille, about=about, clause=CONFINED_LAW)
    law = Confinement(gain.value, eps_c2_c.value, eps_cu_c.value)
    return CoreLaw(rho_y, rho_z, sigma_2, fck_c, eps_c2_c, eps_cu_c, law)
