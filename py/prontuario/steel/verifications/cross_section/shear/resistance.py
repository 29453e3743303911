"""Torsion and shear, and what they leave of the resistance to N and M."""

from prontuario.codes import steel as clauses
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.cross_section.axial_and_bending import interaction_formulas as f
from prontuario.steel.verifications.cross_section.shear.areas import one_shear_area, shares, web_depth
from prontuario.steel.verifications.cross_section.verdicts import Verdicts, magnitude
from prontuario.steel.verifications.properties import size
from prontuario.text import T, Text, same
from prontuario.working import Q, Working, greatest, sqrt
from prontuario.working.units import MPa, kN, mm2

_LOW_SHEAR = T(
    "The shear is no more than half its resistance, so it does not reduce the resistance to $N$ and $M$.",
    "Il taglio non supera metà della sua resistenza, quindi non riduce la resistenza a $N$ e $M$.",
)
_SHARE = {
    "N": T("Share of the area that is shear area, $A_v$/$A$", "Quota dell'area che resiste a taglio, $A_v$/$A$"),
    "y": T("Share of $W_pl,y$ in the shear area", "Quota di $W_pl,y$ dovuta all'area di taglio"),
    "z": T("Share of $W_pl,z$ in the shear area", "Quota di $W_pl,z$ dovuta all'area di taglio"),
}


class Weakening:
    """Checks torsion and shear. `rho` holds the loss of strength in each highly sheared area."""

    def __init__(self, out: Verdicts) -> None:
        self.out, case = out, out.case
        self.rho: dict[Axis, Q] = {}
        self.twist: Q | None = None
        self._factors: dict[str, Q | None] = {}
        self._kappa: Q | None = None
        if case.torque.value:
            self._torsion()
        if case.sheared_along:
            self._shear()

    def _torsion(self) -> None:
        out, case = self.out, self.out.case
        out.w.heading(T("Torsion", "Torsione"))
        Wt, T_Rd = out.resist.torsion
        about = T("Largest shear stress of the torque", "Tensione tangenziale massima da torsione")
        out.found["tau_t"] = out.w.let("τ_t,Ed", magnitude(case.torque) / Wt, MPa, about=about)
        ratio = out.verify("torsion", T("Torsion", "Torsione"), magnitude(case.torque) / T_Rd, clauses.TORSION)
        normal = bool(case.N.value or case.bent_about)
        about = T(
            "Share of the shear strength that torsion takes", "Quota di resistenza tangenziale usata dalla torsione"
        )
        self.twist = (out.w if normal or case.sheared_along else Working()).let("η_T", ratio, about=about)
        if normal:
            about = T(
                "Share of $f_yd$ that torsion leaves to normal stresses (von Mises)",
                "Quota di $f_yd$ che la torsione lascia alle tensioni normali (von Mises)",
            )
            clause = case.code.cite(clauses.RESISTANCE)
            self._kappa = out.w.let("k_T", f.strength_left(self.twist), about=about, clause=clause)

    def _shear(self) -> None:
        out, case = self.out, self.out.case
        ratios = {axis: self._along(axis) for axis in case.sheared_along}
        if len(ratios) == 2 and one_shear_area(case.section):
            vy, vz = ratios.values()
            label = T("Shear along y and z", "Taglio lungo y e z")
            if vy and vz:
                out.begin(label)
            ratios = {"z": vy and vz and out.verify("shear", label, sqrt(vy**2 + vz**2), clauses.SHEAR)}
        about = T("Loss of strength in the shear area", "Riduzione della resistenza nell'area di taglio")
        normal = bool(case.N.value or case.bent_about)
        w, clause = out.w if normal else Working(), case.code.cite(clauses.BENDING_SHEAR)
        for axis, ratio in ratios.items():
            symbol = f"ρ_{axis}" if len(ratios) == 2 else "ρ"
            if ratio is None:
                self.rho[axis] = w.given(symbol, 1, about=about)
            elif ratio > 0.5:
                self.rho[axis] = w.let(symbol, f.shear_loss(ratio), about=about, clause=clause)
        if not self.rho:
            w.note(_LOW_SHEAR, clause)

    def _along(self, axis: Axis) -> Q | None:
        out, case = self.out, self.out.case
        label = T(f"Shear along {axis}", f"Taglio lungo {axis}")
        out.begin(label)
        V_Rd, clause = out.resist.shear(axis)[1], clauses.SHEAR
        if self.twist:
            clause = clauses.SHEAR_TORSION
            about = T("Shear resistance with torsion", "Taglio resistente in presenza di torsione")
            formula = V_Rd * f.shear_left(self.twist, case.section.shape)
            V_Rd = out.w.let(f"V_T,{axis},Rd", formula, kN, about=about, clause=case.code.cite(clause))
            out.found[f"V_T_{axis}_Rd"] = V_Rd
        return out.compare(f"shear_{axis}", label, case.V[axis], V_Rd, clause)

    def by_shear(self, w: Working, action: str) -> Q | None:
        """The share that shear leaves of the resistance to "N", or to the moment about "y" or "z"."""
        if action not in self._factors:
            self._factors[action] = self._by_shear(w, action) if self.rho else None
        return self._factors[action]

    def _by_shear(self, w: Working, action: str) -> Q:
        case, formula = self.out.case, Q(1)
        for axis, rho in self.rho.items():
            share = getattr(shares(case.section, axis, self.out.resist.shear(axis)[0].value), action)
            if share < 1:
                rho = rho * w.given(f"s_{action},V{axis}", share, about=self._share_about(action, axis))
            formula = formula - rho
        if len(self.rho) == 2:
            formula = greatest(formula, 1 - greatest(*self.rho.values()))
        about = T("Share of the resistance that shear leaves", "Quota di resistenza residua in presenza di taglio")
        clause = clauses.AXIAL_SHEAR if action == "N" else clauses.BENDING_SHEAR
        return w.let(f"k_V,{action}", formula, about=about, clause=case.code.cite(clause))

    def _share_about(self, action: str, axis: Axis) -> Text:
        if (action, axis) == ("y", "z") and self.out.case.section.shape != "box":
            return same("{share}, $h_w$²·$t_w$/(4·$W_pl,y$)").fill(share=_SHARE["y"])
        return _SHARE[action]

    def factor(self, w: Working, action: str) -> Q | None:
        """What shear and torsion together leave; None if they take nothing."""
        by_shear = self.by_shear(w, action)
        kappa = self._kappa or (self.twist and f.strength_left(self.twist))
        return by_shear * kappa if by_shear and kappa else by_shear or kappa

    def reduced(self, w: Working, action: str, resistance: Q) -> Q:
        if action == "y" and self._web_alone():
            formula = self._plastic_moment(w)
        elif factor := self.factor(w, action):
            formula = factor * resistance
        else:
            return resistance
        symbol = "N_V,Rd" if action == "N" else f"M_V,{action},Rd"
        about = T("Resistance reduced by shear stresses", "Resistenza ridotta dalle tensioni tangenziali")
        clause = self.out.case.code.cite(clauses.AXIAL_SHEAR if action == "N" else clauses.BENDING_SHEAR)
        return w.let(symbol, formula, resistance.unit, about=about, clause=clause)

    def _web_alone(self) -> bool:
        """Whether this is the case that the codes write out: a plastic symmetric I with a highly sheared web."""
        case = self.out.case
        plastic = case.bending_rank("y") <= 2 and case.options.analysis != "elastic"
        return plastic and f.family(case) == "I" and list(self.rho) == ["z"] and not self.twist

    def _plastic_moment(self, w: Working) -> Q:
        case = self.out.case
        tw = size(case.section, "tw")
        A_w = w.let("A_w", web_depth(case.section) * tw, mm2, about=T("Area of the web", "Area dell'anima"))
        return (self.out.resist.W("y") - self.rho["z"] * A_w**2 / (4 * tw)) * case.fyd
