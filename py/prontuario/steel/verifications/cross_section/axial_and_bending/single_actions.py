"""The resistance to each action alone. A step is written once, and only if its action is there."""

from functools import cached_property

from prontuario.codes import steel as clauses
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.steel.verifications.cross_section.local_buckling.effective_widths import (
    effective_modulus_steps,
    effective_steps,
)
from prontuario.steel.verifications.cross_section.shear.areas import shear_area
from prontuario.steel.verifications.properties import quantity
from prontuario.text import T
from prontuario.working import Q, Working, sqrt
from prontuario.working.units import kN, kNm, mm2, mm3

_SKEW = T(
    "y and z are not principal axes, so the neutral axis turns. The modulus is that of a section free to bend askew.",
    "y e z non sono assi principali, quindi l'asse neutro ruota. Il modulo è quello della sezione libera di "
    "inflettersi in flessione deviata.",
)
_SPREAD = T(
    "Strains stay plane and stresses stop at $f_yd$. The farthest fibre is at $μ_0$ = {mu} times the yield strain, "
    "and the stresses are integrated over the real outline.",
    "Le sezioni restano piane e le tensioni si fermano a $f_yd$. La fibra più lontana è a $μ_0$ = {mu} volte la "
    "deformazione di snervamento, e le tensioni sono integrate sul contorno reale.",
)


def modulus_steps(w: Working, case: Case, axis: Axis) -> Q:
    """The modulus that the class and the analysis allow, for the sign of the moment."""
    rank, positive, analysis = case.bending_rank(axis), case.M[axis].value >= 0, case.options.analysis
    if case.section.Iyz:
        w.note(_SKEW)
    if rank == 4:
        return effective_modulus_steps(w, case, axis, positive)
    clause = ""
    if rank == 3 or analysis == "elastic":
        symbol, about = f"W_el,{axis},min", T("Least elastic modulus", "Modulo elastico minimo")
    elif analysis == "elastoplastic":
        w.note(_SPREAD.fill(mu=case.options.ductility))
        symbol, about = f"W_ep,{axis}", T("Elasto-plastic modulus", "Modulo elasto-plastico")
        clause = case.code.cite(clauses.ELASTOPLASTIC)
    else:
        symbol, about = f"W_pl,{axis}", T("Plastic modulus", "Modulo plastico")
    return w.given(symbol, case.modulus(axis, rank, positive), mm3, about=about, clause=clause)


class Resistances:
    def __init__(self, w: Working, case: Case) -> None:
        self.w, self.case, self.A = w, case, quantity(case.section, "A")
        self._moduli: dict[Axis, Q] = {}
        self._moments: dict[Axis, Q] = {}
        self._shears: dict[Axis, tuple[Q, Q]] = {}

    def _sheet(self, shown: object) -> Working:
        return self.w if shown or self.case.idle else Working()

    @cached_property
    def effective(self) -> tuple[Q, Q, Q]:
        """A_eff, e_Ny and e_Nz."""
        case = self.case
        shown = case.ranks_alone["N"] == 4 if case.idle else case.N > 0 and case.elastic
        return effective_steps(self.w if shown else Working(), case)

    @cached_property
    def N_pl(self) -> Q:
        case = self.case
        about = T("Plastic axial resistance", "Sforzo normale plastico resistente")
        clause = case.code.cite(clauses.TENSION if case.N < 0 else clauses.COMPRESSION)
        return self._sheet(case.N.value).let("N_pl,Rd", self.A * case.fyd, kN, about=about, clause=clause)

    @cached_property
    def N_c(self) -> Q:
        case = self.case
        area = self.effective[0] if case.ranks_alone["N"] == 4 else self.A
        about, clause = T("Compression resistance", "Resistenza a compressione"), case.code.cite(clauses.COMPRESSION)
        sheet = self._sheet(case.N > 0 and not case.bent_about)
        return sheet.let("N_c,Rd", area * case.fyd, kN, about=about, clause=clause)

    def W(self, axis: Axis) -> Q:
        if axis not in self._moduli:
            self._moduli[axis] = modulus_steps(self._sheet(self.case.M[axis].value), self.case, axis)
        return self._moduli[axis]

    def M(self, axis: Axis) -> Q:
        if axis not in self._moments:
            case = self.case
            about = T(f"Bending resistance about {axis}", f"Momento resistente attorno a {axis}")
            self._moments[axis] = self._sheet(case.M[axis].value).let(
                f"M_{axis},Rd", self.W(axis) * case.fyd, kNm, about=about, clause=case.code.cite(clauses.BENDING)
            )
        return self._moments[axis]

    def shear(self, axis: Axis) -> tuple[Q, Q]:
        """A_v and V_Rd."""
        if axis not in self._shears:
            case = self.case
            w, clause = self._sheet(case.V[axis].value), case.code.cite(clauses.SHEAR)
            about = T(f"Shear area along {axis}", f"Area resistente a taglio lungo {axis}")
            Av = w.let(f"A_v,{axis}", shear_area(case.section, case.code, axis), mm2, about=about, clause=clause)
            about = T(f"Shear resistance along {axis}", f"Taglio resistente lungo {axis}")
            self._shears[axis] = Av, w.let(f"V_{axis},Rd", Av * case.fyd / sqrt(3), kN, about=about, clause=clause)
        return self._shears[axis]

    @cached_property
    def torsion(self) -> tuple[Q, Q]:
        """W_t and T_Rd."""
        case = self.case
        w = self._sheet(case.torque.value)
        rule = {"box": "2·$A_m$·$t$", "tube": "2·$I_t$/$d$", "flat": "$h$²·$b$²/(3·$h$ + {k}·$b$), $h$ ≥ $b$"}.get(
            case.section.shape, "$I_t$/max($q$/$t$, $t$)" if case.section.closed else "$I_t$/$t_max$"
        )
        about = T(f"Torsional modulus, {rule}", f"Modulo torsionale, {rule}").fill(k=1.8)
        Wt = w.given("W_t", case.section.torsion.Wt, mm3, about=about)
        about = T("St Venant torsional resistance", "Momento torcente resistente (De Saint-Venant)")
        return Wt, w.let("T_Rd", Wt * case.fyd / sqrt(3), kNm, about=about, clause=case.code.cite(clauses.TORSION))
