"""The values that a column reports for each axis, and the working of one axis that collects them."""

from typing import NamedTuple

from prontuario.codes import Clause, Code
from prontuario.codes.columns import DESIGN_MODULUS
from prontuario.concrete.mechanics.column.member import Member
from prontuario.concrete.verifications.creep_steps import CreepSteps
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.text import T, Text
from prontuario.working import Q, Working
from prontuario.working.units import ONE, MPa, Unit, kN, kNm, kNm2, m, mm, mm2, mm4


class Term(NamedTuple):
    symbol: str
    unit: Unit
    about: Text

    def on(self, axis: str) -> str:
        return f"{self.symbol}{',' if '_' in self.symbol else '_'}{axis}"


TERMS = {
    "M_Ed": Term("M_Ed", kNm, T("Design moment", "Momento di progetto")),
    "M_Rd": Term("M_Rd", kNm, T("Bending resistance", "Momento resistente")),
    "lambda": Term("λ", ONE, T("Slenderness", "Snellezza")),
    "lambda_lim": Term("λ_lim", ONE, T("Limiting slenderness", "Snellezza limite")),
    "L0": Term("L_0", m, T("Effective length", "Lunghezza libera d'inflessione")),
    "e_i": Term("e_i", mm, T("Eccentricity from imperfection", "Eccentricità per imperfezione")),
    "M0Ed": Term(
        "M_0Ed", kNm, T("First-order moment, with the imperfection", "Momento del primo ordine, con l'imperfezione")
    ),
    "phi_ef": Term("φ_ef", ONE, T("Effective creep ratio", "Coefficiente efficace di viscosità")),
    "EI": Term("EI", kNm2, T("Nominal stiffness", "Rigidezza nominale")),
    "N_B": Term("N_B", kN, T("Buckling load", "Carico critico")),
    "M_Ed_stiffness": Term("M_Ed,EI", kNm, T("Moment by the magnifier", "Momento con il fattore di amplificazione")),
    "M_Ed_exact": Term("M_Ed,w", kNm, T("Moment by the differential equation", "Momento dall'equazione differenziale")),
    "M_Ed_displacement": Term(
        "M_Ed,f", kNm, T("Moment by amplified displacements", "Momento con gli spostamenti amplificati")
    ),
    "K_r": Term("K_r", ONE, T("Correction for the axial force", "Correzione per lo sforzo normale")),
    "K_phi": Term("K_φ", ONE, T("Correction for creep", "Correzione per la viscosità")),
    "e2": Term("e_2", mm, T("Second-order eccentricity", "Eccentricità del secondo ordine")),
    "M_Ed_curvature": Term("M_Ed,χ", kNm, T("Moment by nominal curvature", "Momento con la curvatura nominale")),
    "M_Ed_general": Term("M_Ed,gen", kNm, T("Moment by the general method", "Momento con il metodo generale")),
}

OF_METHODS = tuple(TERMS)[tuple(TERMS).index("EI") :]
"""The terms that only one method or another gives."""

AT_THE_FOOT, THROUGHOUT = T("at the foot", "al piede"), T("over the height", "su tutta l'altezza")
N_RD = Term("N_Rd", kN, T("Axial resistance with all bars yielding", "Sforzo resistente con le barre snervate"))


class Basis:
    """What both axes share, written once at the head of the working."""

    def __init__(self, w: Working, code: Code, member: Member) -> None:
        self.w, self.code, self.member = w, code, member
        self.materials = MaterialSteps(w, code, member.concrete, member.rebar)
        fcd, fyd = self.materials.design_strengths()
        self.eps_yd = self.materials.eps_yd
        about = T("Design modulus of the concrete", "Modulo elastico di progetto del calcestruzzo")
        self.Ecd = w.let("E_cd", self.materials.Ecm / 1.2, MPa, about=about, clause=code.cite(DESIGN_MODULUS))
        self.creep = member.creep or CreepSteps(self.materials, member.section.outline, member.exposure).creep

        w.heading(T("Axial force", "Sforzo normale"))
        section = member.section
        Ac = w.given("A_c", section.outline.area, mm2, about=T("Area of the concrete", "Area del calcestruzzo"))
        As = w.given("A_s", section.bars.total_area, mm2, about=T("Area of all the bars", "Area di tutte le barre"))
        self.Ac, self.As = Ac, As
        about = T("Relative axial force", "Sforzo normale adimensionale")
        self.n = w.let("ν" if code.is_ntc else "n", member.N / (Ac * fcd), about=about)
        about = T("Mechanical reinforcement ratio", "Rapporto meccanico di armatura")
        self.omega = w.let("ω", As * fyd / (Ac * fcd), about=about)
        self.N_Rd = w.let(N_RD.symbol, Ac * fcd + As * fyd, kN, about=N_RD.about)


class AxisWorking:
    """The working of one axis. `found` has the TERMS worked out so far; one that does not exist stays out."""

    def __init__(self, basis: Basis, axis: str) -> None:
        self.basis, self.axis = basis, axis
        self.w, self.code, self.member = basis.w, basis.code, basis.member
        self.span = self.member.spans[axis]
        self.found: dict[str, Q] = {}
        plan = self.member.plan(axis)
        self.label = T("Bending about ${axis}$", "Pressoflessione attorno a ${axis}$").fill(axis=axis)
        self.w.heading(self.label)
        self.h = Q(plan.h, "h", mm, T("Depth in the plane of bending", "Altezza nel piano di inflessione"))
        about = T("Second moment of the gross concrete", "Momento d'inerzia del solo calcestruzzo")
        self.Ic = self.w.given("I_c", plan.Ic, mm4, about=about)
        about = T("Second moment of the bars about the centroid", "Momento d'inerzia baricentrico delle barre")
        self.Is = self.w.given("I_s", plan.Is, mm4, about=about)

    def __getitem__(self, name: str) -> Q:
        return self.found[name]

    def begin(self, method: Text) -> None:
        """A method is part of its check, so it has no heading of its own."""
        self.w.note(T("{method}, about ${axis}$.", "{method}, attorno a ${axis}$.").fill(method=method, axis=self.axis))

    def note(self, text: Text, clause: Clause | None = None) -> None:
        self.w.note(text, self._cite(clause))

    def step(self, symbol: str, formula: Q, unit: Unit, about: Text, clause: Clause | None = None) -> Q:
        return self.w.let(symbol, formula, unit, about=about, clause=self._cite(clause))

    def term(self, name: str, value: Q | float, clause: Clause | None = None) -> Q:
        """One of the TERMS, from a formula or, if it is a plain number, from a solver."""
        term = TERMS[name]
        symbol, cited = term.on(self.axis), self._cite(clause)
        if isinstance(value, Q):
            self.found[name] = self.w.let(symbol, value, term.unit, about=term.about, clause=cited)
        else:
            self.found[name] = self.w.given(symbol, value, term.unit, about=term.about, clause=cited)
        return self.found[name]

    def _cite(self, clause: Clause | None) -> str:
        return self.code.cite(clause) if clause else ""
