"""N, My and Mz by elastic stresses: classes 3 and 4, or any class under the elastic analysis."""

import numpy as np

from prontuario.codes import Clause
from prontuario.codes import steel as clauses
from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.cross_section.axial_and_bending.plastic import axial_label, bending_label
from prontuario.steel.verifications.cross_section.case import AXES
from prontuario.steel.verifications.cross_section.local_buckling.effective_widths import (
    effective_modulus_steps,
    widths_table,
)
from prontuario.steel.verifications.cross_section.scope import UNSETTLED
from prontuario.steel.verifications.cross_section.shear.resistance import Weakening
from prontuario.steel.verifications.cross_section.verdicts import Verdicts, magnitude
from prontuario.steel.verifications.names import METHODS
from prontuario.text import T, Text, same
from prontuario.working import Column, Q, Table, Working, least, total
from prontuario.working.figures import Cell
from prontuario.working.units import MPa, kNm, mm, mm2, mm4

_PASSES_SHOWN = 14
_PASS_COLUMNS = [
    Column(T("Pass", "Passo")),
    Column(same("$A_eff$"), mm2),
    Column(same("$σ_max$"), MPa),
    Column(same("$e_z$"), mm),
    Column(same("$I_eff,y$"), mm4),
    Column(same("$e_y$"), mm),
    Column(same("$I_eff,z$"), mm4),
]
_PASSES = T(
    "Each pass cuts new strips from the gross parts under the stresses of the one before, $N$·$e$ included, until "
    "the section no longer changes. Every third pass from the seventh is extrapolated from the last ones.",
    "Ogni passo ricava i tratti persi dalle parti lorde con le tensioni del passo precedente, $N$·$e$ compreso, "
    "finché la sezione non cambia più. Dal settimo, un passo ogni tre è estrapolato dai precedenti.",
)
_RELIEF = T(
    "$λ_p$ is multiplied by √($σ_com$/$f_yd$), where $σ_com$ is the largest compression left in the part.",
    "$λ_p$ è moltiplicata per √($σ_com$/$f_yd$), dove $σ_com$ è la compressione massima nella parte residua.",
)
_FIBRE = T(
    "Most stressed fibre: {axis} from the section's centroid",
    "Fibra più sollecitata: {axis} dal baricentro della sezione",
)


def stress_about(method: str) -> Text:
    name = METHODS[method]
    return T(f"Largest stress, {name.en.lower()} method", f"Tensione massima, metodo {name.it.lower()}")


class Elastic:
    def __init__(self, out: Verdicts, weakening: Weakening) -> None:
        self.out, self.case, self.weakening = out, out.case, weakening
        self.clause: Clause = clauses.EFFECTIVE_STRESS if out.case.rank == 4 else clauses.ELASTIC_STRESS

    def verify(self) -> None:
        out, case = self.out, self.case
        if not case.N.value and len(case.bent_about) == 1:
            axis = case.bent_about[0]
            out.begin(bending_label(axis))
            M_Rd = out.found[f"M_V_{axis}_Rd"] = self.weakening.reduced(out.w, axis, out.resist.M(axis))
            clause = clauses.BENDING_SHEAR if self.weakening.rho else clauses.BENDING
            out.compare(f"bending_{axis}", bending_label(axis), case.M[axis], M_Rd, clause)
            out.found["sigma_Rd"] = self._limit(Working())
            return
        if not case.bent_about and not (case.rank == 4 and case.options.reduced_slenderness):
            out.begin(axial_label(case.N))
            N_Rd, clause = (out.resist.N_c, clauses.COMPRESSION) if case.N > 0 else (out.resist.N_pl, clauses.TENSION)
            out.compare("axial", axial_label(case.N), case.N, self.weakening.reduced(out.w, "N", N_Rd), clause)
        label, method = T("Normal stress", "Tensione normale"), case.options.stress_method
        out.begin(label)
        sigma = {"conservative": self._conservative, "separate": self._separate, "congruent": self._congruent}[method]()
        out.found["sigma_Ed"] = sigma
        limit = out.found["sigma_Rd"] = self._limit(out.w)
        out.compare("stress", label, sigma, limit, self.clause)

    def _limit(self, w: Working) -> Q:
        case = self.case
        factors = [
            k for name in ["N"] * bool(case.N.value) + [*case.bent_about] if (k := self.weakening.factor(w, name))
        ]
        if not factors:
            return case.fyd
        about = T("Stress allowed beside the shear stresses", "Tensione ammessa in presenza di tensioni tangenziali")
        factor = least(*factors) if len(factors) > 1 and self.weakening.rho else factors[0]
        return w.let("σ_Rd", factor * case.fyd, MPa, about=about, clause=case.code.cite(clauses.AXIAL_SHEAR))

    def _name(self, method: str, terms: list[Q]) -> Q:
        clause = self.case.code.cite(self.clause)
        return self.out.w.let("σ_Ed", total(terms), MPa, about=stress_about(method), clause=clause)

    def _shifted(self) -> tuple[list[Q], dict[Axis, Q]]:
        """N/A_eff if there is an N, and each M* that is not zero."""
        out, case = self.out, self.case
        if case.N <= 0:
            return [case.N / out.resist.A] * bool(case.N.value), {axis: case.M[axis] for axis in case.bent_about}
        A_eff, e_Ny, e_Nz = out.resist.effective
        about = T("Moment about the effective centroid", "Momento rispetto al baricentro efficace")
        moments = {
            axis: out.w.let(f"M*_{axis}", case.M[axis] + case.N * e, kNm, about=about) if e.value else case.M[axis]
            for axis, e in zip(AXES, (e_Nz, e_Ny), strict=True)
        }
        return [case.N / A_eff], {axis: M for axis, M in moments.items() if M.value}

    def _conservative(self) -> Q:
        out, case = self.out, self.case
        if case.rank < 4:
            terms = [magnitude(case.N) / out.resist.A] * bool(case.N.value)
            return self._name("conservative", terms + [magnitude(case.M[a]) / out.resist.W(a) for a in case.bent_about])
        axial, moments = self._shifted()
        bending = [magnitude(M) / effective_modulus_steps(out.w, case, axis, M > 0) for axis, M in moments.items()]
        return self._name("conservative", [*map(magnitude, axial), *bending])

    def _separate(self) -> Q:
        w, case = self.out.w, self.case
        terms, moments = self._shifted()
        fibre = _most_stressed(case.methods.separate)
        for axis, M in moments.items():
            effective, widths = case.plating.bending(axis, M > 0)
            title = T("Effective widths under {M}", "Larghezze efficaci per {M}").fill(M=same(f"${M.symbol}$"))
            widths_table(w, case, title, widths)
            i = effective.inertia
            y, z = effective.y[0, fibre] - i.y[0], effective.z[0, fibre] - i.z[0]
            terms += self._bending_terms(",eff", i.Iy[0], i.Iz[0], i.Iyz[0], {axis: M}, y, z)
        return self._name("separate", terms)

    def _congruent(self) -> Q:
        w, case = self.out.w, self.case
        effective, fibre = case.methods.congruent_section, _most_stressed(case.methods.congruent)
        i = effective.inertia
        A, moments = self.out.resist.A, {axis: case.M[axis] for axis in case.bent_about}
        if case.rank == 4:
            self._passes()
            A = w.given(
                "A_eff,NM", i.A[0], mm2, about=T("Area of the congruent section", "Area della sezione congruente")
            )
            for axis, other, e in zip(AXES, "zy", (-i.z[0], -i.y[0]), strict=True):
                if case.N.value and abs(e) > 1e-9 * case.section.h:
                    about = T("Shift of its centroid", "Spostamento del suo baricentro")
                    formula = case.M[axis] + case.N * w.given(f"e_{other}", e, mm, about=about)
                    about = T("Moment about that centroid", "Momento rispetto a quel baricentro")
                    moments[axis] = w.let(f"M*_{axis}", formula, kNm, about=about)
        y, z = effective.y[0, fibre] - i.y[0], effective.z[0, fibre] - i.z[0]
        bending = self._bending_terms(",eff" * (case.rank == 4), i.Iy[0], i.Iz[0], i.Iyz[0], moments, y, z)
        return self._name("congruent", [case.N / A] * bool(case.N.value) + bending)

    def _bending_terms(
        self, mark: str, Iy: float, Iz: float, Iyz: float, moments: dict[Axis, Q], y: float, z: float
    ) -> list[Q]:
        """Navier's terms at a fibre; with a product of inertia, in their form for skew bending."""
        w, skew = self.out.w, abs(Iyz) > 1e-9 * (Iy * Iz) ** 0.5
        inertia, arm = {}, {}
        for axis, other, I, reach in zip(AXES, "zy", (Iy, Iz), (z, y), strict=True):
            if axis in moments or (skew and moments):
                about = T(f"Second moment about {axis}", f"Momento d'inerzia rispetto a {axis}")
                inertia[axis] = w.given(f"I_{axis}{mark}", I, mm4, about=about)
                arm[axis] = w.given(other, reach, mm, about=_FIBRE.fill(axis=other))
        if not (skew and moments):
            return [M * arm[axis] / inertia[axis] for axis, M in moments.items()]
        product = w.given(f"I_yz{mark}", Iyz, mm4, about=T("Product of inertia", "Momento centrifugo"))
        stiffness = inertia["y"] * inertia["z"] - product**2
        return [
            moments[axis] * (inertia[other] * arm[axis] - product * arm[other]) / stiffness
            for axis, other in zip(AXES, AXES[::-1], strict=True)
            if axis in moments
        ]

    def _passes(self) -> None:
        out, case = self.out, self.case
        iterated, noise = case.methods.iterated, 1e-9 * case.section.h
        if not case.section.parts:
            return
        numbers = list(range(len(iterated.passes)))
        shown = numbers[: _PASSES_SHOWN - 1] + numbers[_PASSES_SHOWN - 1 :][-1:]
        start, end = np.concatenate([iterated.passes[n] for n in shown], axis=1)
        passes = case.plating.without(start, end)
        i = passes.inertia
        e_y, e_z = (np.where(abs(e) > noise, -e, 0) for e in (i.y, i.z))
        table = np.array([np.add(shown, 1), i.A, abs(passes.stresses(case.actions)).max(axis=1), e_z, i.Iy, e_y, i.Iz])
        width = 7 if e_y.any() or case.M["z"].value else 5
        rows: list[list[Cell]] = table[:width].T.tolist()
        title = T("Passes of the congruent section", "Iterazioni della sezione congruente")
        out.w.table(Table(title, _PASS_COLUMNS[:width], rows, note=_PASSES))
        if case.options.reduced_slenderness:
            out.w.note(_RELIEF, "EN 1993-1-5 §4.4(4)")
        widths_table(out.w, case, T("Effective widths at the last pass", "Larghezze efficaci finali"), iterated.widths)
        if not iterated.settled[0]:
            out.r.skip("unsettled", UNSETTLED, governs=True)


def _most_stressed(stresses: Array) -> int:
    return int(abs(stresses[0]).argmax())
