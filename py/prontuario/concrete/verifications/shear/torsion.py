"""Torsion: what the concrete carries alone, and the space truss."""

from prontuario.codes import shear as clauses
from prontuario.codes.shear import own_symbol
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.shear.truss import Tube, wall_thickness
from prontuario.concrete.verifications.shear.web import Web
from prontuario.text import T, Text
from prontuario.working import Q, Result, least, sqrt
from prontuario.working.units import kNm

TORSION = T("Torsion", "Torsione")
T_RD = T("Torsional resistance", "Momento torcente resistente")
STRUTS = T("Struts in shear and torsion", "Bielle a taglio e torsione")
STIRRUPS = T("Stirrups in shear and torsion", "Staffe a taglio e torsione")
ENLARGE = T(
    "The struts crush: enlarge the section or use a stronger concrete.",
    "Cedono le bielle compresse: aumenta la sezione o la classe del calcestruzzo.",
)
MORE_STIRRUPS = T(
    "The stirrups yield: close them up, or use thicker ones.",
    "Cedono le staffe: riduci il passo o aumenta il diametro.",
)


def has_core(web: Web) -> bool:
    return wall_thickness(web) < least(web.bw, web.h)


def uncracked_ratio(
    r: Result, m: MaterialSteps, web: Web, wall: tuple[Q, Q], V_Rd_c: Q, sigma_cp: Q | None
) -> Q | None:
    """T/T_Rd,c + V/V_Rd,c, if it is at most 1: under the Eurocodes the concrete then needs no steel for torsion."""
    w, (t, A_k), clause = r.w, wall, m.code.cite(clauses.SMALL_TORQUE)
    strength = fctd = m.fctd
    if sigma_cp is not None and sigma_cp < 0:
        if -sigma_cp >= fctd:
            return None
        strength = fctd * sqrt(1 + sigma_cp / fctd)  # the principal tension then reaches fctd
    about = T("Torque that cracks the concrete", "Momento torcente di fessurazione")
    T_Rd_c = r.value("T_Rd_c", w.let("T_Rd,c", 2 * A_k * t * strength, kNm, about=about, clause=clause))
    if web.V > V_Rd_c:
        return None
    ratio = web.T / T_Rd_c + web.V / V_Rd_c if web.V.value else web.T / T_Rd_c
    return ratio if ratio <= 1 else None


def verify_uncracked(r: Result, m: MaterialSteps, ratio: Q) -> None:
    clause = m.code.cite(clauses.SMALL_TORQUE)
    text = T(
        "The concrete alone carries this shear and torque, so the least reinforcement is enough.",
        "Il solo calcestruzzo porta questo taglio e questa torsione: basta l'armatura minima.",
    )
    r.w.note(text, clause)
    r.verify("torsion", TORSION, ratio, clause)


def torsion_obstacle(web: Web) -> Text | None:
    """Why no space truss forms, if it does not."""
    if web.stirrups is None or web.stirrups.legs < 2:
        return T(
            "Torsion needs closed stirrups, with at least two legs.",
            "La torsione richiede staffe chiuse, con almeno due bracci.",
        )
    if not web.stirrups.vertical:
        return T(
            "The truss for torsion needs stirrups square to the axis, at 90°.",
            "Il traliccio a torsione richiede staffe ortogonali all'asse, a 90°.",
        )
    if not web.Asl_torsion.value:
        return T(
            "Torsion needs longitudinal bars of its own: give their area.",
            "La torsione richiede barre longitudinali dedicate: indicane l'area.",
        )
    if not has_core(web):
        return T(
            "Corner bars {c} from the faces enclose no core to carry torsion. Check that distance.",
            "Barre di spigolo a {c} dalle facce non racchiudono alcun nucleo resistente a torsione. Controlla la "
            "distanza.",
        ).fill(c=web.c)
    return None


def work_torsion(r: Result, m: MaterialSteps, tube: Tube, cot: Q, V_Rd_s: Q, V_Rd_max: Q, *, relied_on: bool) -> None:
    w, web, clause = r.w, tube.truss.web, m.code.cite(clauses.TORSION)
    w.heading(TORSION)
    about = T("Torque that the struts carry", "Torsione resistente delle bielle")
    T_Rd_max = w.let(own_symbol(m.code, "T_Rd,max"), tube.T_Rd_max(cot), kNm, about=about, clause=clause)
    about = T("Torque that the stirrups carry", "Torsione resistente delle staffe")
    T_Rd_s = w.let(own_symbol(m.code, "T_Rd,s"), tube.T_Rd_s(cot), kNm, about=about, clause=clause)
    about = T("Torque that the longitudinal bars carry", "Torsione resistente delle barre longitudinali")
    T_Rd_l = w.let(own_symbol(m.code, "T_Rd,l"), tube.T_Rd_l(cot), kNm, about=about, clause=clause)
    T_Rd = w.let("T_Rd", least(T_Rd_max, T_Rd_s, T_Rd_l), kNm, about=T_RD, clause=clause)
    r.value("T_Rd", T_Rd, headline=web.T > 0)
    for name, q in (("T_Rd_max", T_Rd_max), ("T_Rd_s", T_Rd_s), ("T_Rd_l", T_Rd_l)):
        r.value(name, q)
    if not relied_on:
        return
    more_steel = T("Add stirrups or longitudinal bars.", "Aumenta le staffe o le barre longitudinali.")
    r.verify("torsion", TORSION, web.T / T_Rd, clause, ENLARGE if web.T > tube.T_Rd_max(Q(1)) else more_steel)
    if web.V > 0 and V_Rd_max > 0:
        text = T(
            "Shear and torsion load the same struts and the same stirrups, so their shares add up.",
            "Taglio e torsione impegnano le stesse bielle e le stesse staffe: le loro quote si sommano.",
        )
        w.note(text)
        r.verify("struts", STRUTS, web.T / T_Rd_max + web.V / V_Rd_max, clause, ENLARGE)
        r.verify("stirrups", STIRRUPS, web.T / T_Rd_s + web.V / V_Rd_s, clause, MORE_STIRRUPS)
