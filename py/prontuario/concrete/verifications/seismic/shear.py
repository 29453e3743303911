"""Capacity design for shear: the member must outlast the bending of its two ends."""

import math

import numpy as np

from prontuario.codes import seismic as clauses
from prontuario.codes.shear import DETAILING, STIRRUPS
from prontuario.concrete.mechanics.ultimate.resistance import resistance, ultimate_model
from prontuario.concrete.verifications.hoops.hooped import SENSES
from prontuario.concrete.verifications.hoops.truss import hoop_truss
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.seismic.ductility import about_axis, on_axis
from prontuario.concrete.verifications.seismic.region import Beam, Pillar, Region
from prontuario.concrete.verifications.seismic.rules import Rule
from prontuario.concrete.verifications.shear.detailing import least_stirrups
from prontuario.concrete.verifications.shear.torsion import ENLARGE, MORE_STIRRUPS
from prontuario.concrete.verifications.shear.truss import COT_THETA, Truss
from prontuario.concrete.verifications.shear.verification import V_RD, V_RD_MAX, V_RD_S, balanced_cot
from prontuario.text import T
from prontuario.working import Q, Result, Working, const, greatest, least, sqrt
from prontuario.working.result import LIMIT
from prontuario.working.units import kN, kNm, mm2, mm2_per_m

Moments = dict[str, tuple[float, float]]

SHEAR = T("Capacity-design shear", "Taglio in gerarchia delle resistenze")
_V_ED = T("Shear demand", "Domanda a taglio")
_ZETA = T("Least shear over the greatest", "Rapporto tra taglio minimo e massimo")
_DIAGONALS = T("Diagonal bars needed, each way", "Armatura diagonale necessaria, per direzione")
_OVERSTRENGTH = T("Overstrength factor", "Fattore di sovraresistenza")
_SENSES = (
    ("pos", "M⁺_Rd", T("Resistance to a positive moment", "Momento resistente positivo")),
    ("neg", "M⁻_Rd", T("Resistance to a negative moment", "Momento resistente negativo")),
)


def end_moments(region: Region) -> Moments:
    """M⁺ and M⁻ about each axis, unconfined and as magnitudes; NaN where the section carries none at its N."""
    model = ultimate_model(*region.hooped.reinforced[:3])
    found = resistance(model, region.N.value, np.array([SENSES[axis] for axis in region.axes])).M_Rd.tolist()
    return {axis: (pos, neg) for axis, (pos, neg) in zip(region.axes, found, strict=True)}


def _shear_symbol(symbol: str, axis: str, region: Region) -> str:
    """V_y would read as the shear along y, which goes with the other moment."""
    return on_axis(symbol, f"M{axis}", region)


def verify_shear(r: Result, m: MaterialSteps, region: Region, axis: str, d: Q, moments: Moments) -> list[Rule]:
    """Returns the rule on diagonal bars, for a beam that it concerns."""
    w, member, label = r.w, region.member, about_axis(SHEAR, axis, region)
    symbol, about = _shear_symbol("V_Ed", axis, region), about_axis(_V_ED, axis, region)
    ends, rules = _ends(r, region, axis, moments), []
    if ends is None:
        V_Ed = None
        r.absent(f"V_Ed_{axis}", symbol, about)
        if isinstance(member, Beam):
            r.absent("zeta", "ζ", _ZETA)
            r.absent("As_diagonal", "A_s,d", _DIAGONALS)
    elif isinstance(member, Beam):
        V_Ed, zeta = _beam_demand(r, region, member, *ends)
        rules = _diagonals(r, m, region, d, V_Ed, zeta)
    else:
        formula = _column_demand(w, region, member, *ends)
        V_Ed = w.let(symbol, formula, kN, about=about, clause=clauses.cite("[7.4.5]"))
    V_Rd, strongest = _resistance(r, m, region, axis, d)
    if V_Ed is not None:
        r.value(f"V_Ed_{axis}", V_Ed)
    if V_Ed is None or V_Rd <= 0:
        text = T(
            "The axial force uses up the section: it leaves no resistance to bending or to shear.",
            "Lo sforzo normale esaurisce la sezione: non resta resistenza a flessione o a taglio.",
        )
        r.fail(f"shear_{axis}", label, text, m.code.cite(STIRRUPS))
    else:
        clause = clauses.BEAM_SHEAR if isinstance(member, Beam) else clauses.COLUMN_STRENGTH
        r.verify(f"shear_{axis}", label, V_Ed / V_Rd, clause, ENLARGE if V_Ed > strongest else MORE_STIRRUPS)
    return rules


def _ends(r: Result, region: Region, axis: str, moments: Moments) -> tuple[Q, Q] | None:
    found = []
    for (sense, symbol, about), M in zip(_SENSES, moments[axis], strict=True):
        name, symbol, about = f"M_Rd_{sense}_{axis}", on_axis(symbol, axis, region), about_axis(about, axis, region)
        if math.isnan(M):
            r.absent(name, symbol, about)
        else:
            found.append(r.value(name, r.w.given(symbol, M, kNm, about=about, clause=clauses.CURVATURE)))
    return (found[0], found[1]) if len(found) == 2 else None


def _column_demand(w: Working, region: Region, column: Pillar, pos: Q, neg: Q) -> Q:
    gamma = w.given("γ_Rd", region.cd.gamma_column, about=_OVERSTRENGTH, clause=clauses.OVERSTRENGTH)
    if all(joint >= 1 for joint in column.joints):
        return gamma * (pos + neg) / region.L
    k1, k2 = (joint if joint <= 1 else least(1, joint) for joint in column.joints)
    return gamma * greatest(k1 * pos + k2 * neg, k1 * neg + k2 * pos) / region.L


def _beam_demand(r: Result, region: Region, beam: Beam, pos: Q, neg: Q) -> tuple[Q, Q]:
    w, clause, (far_pos, far_neg) = r.w, clauses.BEAM_SHEAR, beam.far_end or (pos, neg)
    gamma = w.given("γ_Rd", region.cd.gamma_beam, about=_OVERSTRENGTH, clause=clauses.OVERSTRENGTH)
    about = T("Shear with this end hogging", "Taglio con momento negativo a questa estremità")
    V1 = w.let("V_1", beam.V_g + gamma * (neg + far_pos) / region.L, kN, about=about, clause=clause)
    about = T("Shear with this end sagging", "Taglio con momento positivo a questa estremità")
    V2 = w.let("V_2", beam.V_g - gamma * (pos + far_neg) / region.L, kN, about=about, clause=clause)
    larger, other = (V1, V2) if abs(V2) <= V1 else (V2, V1)
    V_Ed = w.let("V_Ed", greatest(V1, abs(V2)), kN, about=_V_ED)
    return V_Ed, r.value("zeta", w.let("ζ", other / larger, about=_ZETA))


def _diagonals(r: Result, m: MaterialSteps, region: Region, d: Q, V_Ed: Q, zeta: Q) -> list[Rule]:
    w = r.w
    As = r.value("As_diagonal", Q(0, "A_s,d", mm2, _DIAGONALS))
    if region.cd.name != "A" or zeta >= -0.5:
        return []
    fctd = m.fctd
    about = T("Most reversing shear without diagonal bars", "Massimo taglio alterno senza armature diagonali")
    most = w.let("V_R1", (2 - abs(zeta)) * fctd * region.hooped.b * d, kN, about=about, clause=clauses.cite("[7.4.1]"))
    if V_Ed > most:
        formula = sqrt(2) * V_Ed / m.fyd
        As = r.value("As_diagonal", w.let("A_s,d", formula, mm2, about=_DIAGONALS, clause=clauses.cite("[7.4.2]")))
    mend = T(
        "Add {As} at ±45° each way, which this check cannot hold, or enlarge the web.",
        "Aggiungi {As} a ±45° per direzione, che questa verifica non può rappresentare, o ingrandisci l'anima.",
    )
    label = T("Reversing shear without diagonal bars", "Taglio alterno senza armature diagonali")
    return [Rule("diagonals", label, V_Ed, "≤", most, mend.fill(As=As), clauses.BEAM_SHEAR)]


def _resistance(r: Result, m: MaterialSteps, region: Region, axis: str, d: Q) -> tuple[Q, Q]:
    """V_Rd, and the most that more hoops could make it."""
    w, clause, truss = r.w, m.code.cite(STIRRUPS), hoop_truss(m, region.hooped, axis, d, region.N)
    if isinstance(region.member, Beam) and region.cd.name == "A":
        cot = w.given("cot θ", 1, about=COT_THETA, clause=clauses.BEAM_SHEAR)
    else:
        cot = balanced_cot(m, truss)
    r.value(f"cot_theta_{axis}", Q(cot.value, cot.symbol, about=about_axis(COT_THETA, axis, region)))
    V_s = w.let("V_Rsd", truss.V_Rd_s(cot), kN, about=V_RD_S, clause=clause)
    V_c = w.let("V_Rcd", truss.V_Rd_max(cot), kN, about=V_RD_MAX, clause=clause)
    symbol, about = _shear_symbol("V_Rd", axis, region), about_axis(V_RD, axis, region)
    V_Rd = r.value(f"V_Rd_{axis}", w.let(symbol, least(V_s, V_c), kN, about=about, clause=clause))
    if isinstance(region.member, Beam):
        _check_least_hoops(r, m, truss)
    return V_Rd, truss.V_Rd_max(const(1))


def _check_least_hoops(r: Result, m: MaterialSteps, truss: Truss) -> None:
    """The seismic rules add to those of chapter 4, and thin hoops in a wide beam can meet them and miss this one."""
    minimum, given = least_stirrups(m, truss.web), Q((truss.Asw / truss.stirrups.s).value, unit=mm2_per_m)
    if minimum > given * LIMIT:
        text = T(
            "The hoops give {given}, and any beam needs {minimum}. Use thicker ones, or more legs.",
            "Le staffe danno {given}, e a ogni trave servono {minimum}. Usale più grosse, o con più bracci.",
        ).fill(given=given, minimum=minimum)
        r.fail("stirrups_min", T("Least stirrups", "Staffatura minima"), text, m.code.cite(DETAILING))
