"""N, My and Mz on a class 1 or 2 section."""

from collections.abc import Iterator

from prontuario.codes import steel as clauses
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.cross_section.axial_and_bending import interaction_formulas as f
from prontuario.steel.verifications.cross_section.shear.resistance import Weakening
from prontuario.steel.verifications.cross_section.verdicts import Verdicts, magnitude
from prontuario.steel.verifications.properties import size
from prontuario.text import T, Text
from prontuario.working import Q, Working, sqrt, total
from prontuario.working.units import kNm

_BIAXIAL = T("Biaxial bending", "Flessione deviata")
_WITH_N = T("Axial force and bending", "Sforzo normale e flessione")
_LINEAR = T(
    "For this case the ratios are added, which is on the safe side.",
    "In questo caso si sommano i rapporti, a favore di sicurezza.",
)


def axial_label(N: Q) -> Text:
    return T("Compression", "Compressione") if N > 0 else T("Tension", "Trazione")


def bending_label(axis: str) -> Text:
    return T(f"Bending about {axis}", f"Flessione attorno a {axis}")


class Plastic:
    def __init__(self, out: Verdicts, weakening: Weakening) -> None:
        self.out, self.case, self.weakening, self.family = out, out.case, weakening, f.family(out.case)
        self.n: Q | None = Q(0, "n")  # None once nothing is left to carry N
        self._web_shares: dict[str, Q] = {}

    def verify(self) -> None:
        if self.case.N.value:
            self._axial()
        moments = self._moments()
        if self.family == "linear":
            self._linear(moments)
        else:
            self._curved(moments)

    def moment_left(self, M_V: Q) -> Q | None:
        """M_N,y,Rd, whether or not a check has needed it."""
        return self.out.found.get("M_N_y_Rd") or self._with_axial(Working(), "y", M_V)

    def _axial(self) -> None:
        out, case = self.out, self.case
        out.begin(axial_label(case.N))
        alone = case.N > 0 and not case.bent_about
        N_Rd = self.weakening.reduced(out.w, "N", out.resist.N_c if alone else out.resist.N_pl)
        clause = clauses.COMPRESSION if case.N > 0 else clauses.TENSION
        ratio = out.compare("axial", axial_label(case.N), case.N, N_Rd, clause)
        w = out.w if case.bent_about else Working()
        self.n = ratio and w.let("n", ratio, about=T("Axial force over its resistance", "Sforzo normale adimensionale"))

    def _moments(self) -> Iterator[tuple[Axis, Q, Q]]:
        """Each acting moment with its resistance after shear. A tube has one, the resultant."""
        out, case = self.out, self.case
        resultant = len(case.bent_about) == 2 and case.section.shape == "tube"
        for axis in case.bent_about[: 1 if resultant else 2]:
            out.begin(bending_label(axis))
            M = case.M[axis]
            if resultant:
                about = T("Resultant moment", "Momento risultante")
                M = out.w.let("M_Ed", sqrt(M**2 + case.M["z"] ** 2), kNm, about=about)
            M_Rd = out.found[f"M_V_{axis}_Rd"] = self.weakening.reduced(out.w, axis, out.resist.M(axis))
            yield axis, M, M_Rd

    def _bending(self, axis: Axis, M: Q, M_Rd: Q) -> Q | None:
        clause = clauses.BENDING_SHEAR if self.weakening.rho else clauses.BENDING
        return self.out.compare(f"bending_{axis}", bending_label(axis), M, M_Rd, clause)

    def _linear(self, moments: Iterator[tuple[Axis, Q, Q]]) -> None:
        terms = [self.n] if self.case.N.value else []
        terms += [self._bending(*moment) for moment in moments]
        known = [term for term in terms if term]
        if len(known) == len(terms) > 1:
            label = _WITH_N if self.case.N.value else _BIAXIAL
            self.out.begin(label)
            self.out.w.note(_LINEAR)
            self.out.verify("interaction", label, total(known), clauses.LINEAR_SUM)

    def _curved(self, moments: Iterator[tuple[Axis, Q, Q]]) -> None:
        out, ratios = self.out, []
        for axis, M, M_Rd in moments:
            if not self.case.N.value:
                ratios.append(self._bending(axis, M, M_Rd))
                continue
            M_N = self._with_axial(out.w, axis, M_Rd)
            label = T("{bending}, with $N$", "{bending}, con $N$").fill(bending=bending_label(axis))
            ratios.append(out.compare(f"bending_{axis}", label, magnitude(M), M_N or Q(0), clauses.BENDING_AXIAL))
        if len(ratios) == 2 and ratios[0] and ratios[1] and self.n:
            out.begin(_BIAXIAL)
            out.verify("interaction", _BIAXIAL, self._biaxial(self.n, ratios[0], ratios[1]), clauses.BIAXIAL)

    def _with_axial(self, w: Working, axis: Axis, M_Rd: Q) -> Q | None:
        n = self.n
        if n is None or n >= 1:
            return None
        if self.family == "linear":
            left = 1 - n
        elif self.family == "tube":
            left = f.tube_moment_left(n)
        elif self.family == "I" and axis == "z":
            left = f.weak_moment_left(n, self._web_share(w, axis))
        else:
            left = f.flanged_moment_left(n, self._web_share(w, axis))
        about = T("Bending resistance with $N$", "Momento resistente con $N$")
        clause = self.case.code.cite(clauses.BENDING_AXIAL)
        M_N = self.out.found[f"M_N_{axis}_Rd"] = w.let(f"M_N,{axis},Rd", M_Rd * left, kNm, about=about, clause=clause)
        return M_N

    def _web_share(self, w: Working, axis: Axis) -> Q:
        s = self.case.section
        symbol, side, t = ("a", "b", "tf") if self.family == "I" else (f"a_{axis}", "b" if axis == "y" else "h", "t")
        if symbol not in self._web_shares:
            left = self.weakening.by_shear(w, "N")
            A = left * self.out.resist.A if left and left > 0 else self.out.resist.A
            about = T("Share of the area outside the flanges", "Quota dell'area esterna alle ali")
            self._web_shares[symbol] = w.let(symbol, f.web_share(A, 2 * size(s, side) * size(s, t)), about=about)
        return self._web_shares[symbol]

    def _biaxial(self, n: Q, my: Q, mz: Q) -> Q:
        w, about = self.out.w, T("Exponent of the interaction", "Esponente dell'interazione")
        if self.family == "box" and self.case.code.is_ntc:
            w.note(_LINEAR)
            return my + mz
        if self.family == "box":
            alpha = w.let("α", f.box_exponent(n), about=about)
            return my**alpha + mz**alpha
        if self.case.code.is_ntc and n < 0.2:
            w.note(T("With $n$ < {x} the ratios are added.", "Con $n$ < {x} si sommano i rapporti.").fill(x=0.2))
            return my + mz
        return my**2 + mz ** w.let("β", f.flange_exponent(n), about=about)
