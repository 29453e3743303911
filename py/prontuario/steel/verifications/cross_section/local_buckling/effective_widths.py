"""Effective sections in the working."""

from prontuario.codes.steel import EFFECTIVE_WIDTHS
from prontuario.steel.mechanics.local_buckling.effective import Widths
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.steel.verifications.cross_section.local_buckling.classification import PART
from prontuario.steel.verifications.names import part_name
from prontuario.steel.verifications.properties import quantity
from prontuario.text import T, Text, same
from prontuario.working import Column, Q, Table, Working
from prontuario.working.figures import Cell
from prontuario.working.units import mm, mm2, mm3, mm4

_COLUMNS = [
    PART,
    *(Column(same(f"${symbol}$")) for symbol in ("ρ", "λ_p", "k_σ", "ψ")),
    Column(same("$c$"), mm),
    Column(T("Lost width", "Tratto perso"), mm),
]
_KEY = T(
    "$λ_p$ = ($c$/$t$)/({factor}·$ε$·√$k_σ$). Each compressed part loses (1 − $ρ$) of its compressed width.",
    "$λ_p$ = ($c$/$t$)/({factor}·$ε$·√$k_σ$). Ogni parte perde la quota (1 − $ρ$) della sua larghezza compressa.",
).fill(factor=28.4)


def widths_table(w: Working, case: Case, title: Text, widths: Widths) -> None:
    rows: list[list[Cell]] = []
    for part, *row in zip(case.section.whole_parts, *(a[0].tolist() for a in widths), strict=True):
        compressed, psi, k_sigma, lambda_p, rho, start, end = row
        if compressed:
            c = part.plate.length
            rows.append([part_name(part), *(round(x, 3) for x in (rho, lambda_p, k_sigma, psi)), c, (end - start) * c])
    if rows:
        w.table(Table(title, _COLUMNS, rows, note=_KEY))


def effective_steps(w: Working, case: Case) -> tuple[Q, Q, Q]:
    """A_eff, e_Ny and e_Nz, in uniform compression."""
    section, plating, clause = case.section, case.plating, case.code.cite(EFFECTIVE_WIDTHS)
    title = T("Effective widths in uniform compression", "Larghezze efficaci in compressione uniforme")
    widths_table(w, case, title, plating.compression.widths)
    about = T("Area of the lost strips", "Area dei tratti persi")
    lost = w.given("ΔA", section.A - plating.A_eff, mm2, about=about)
    about = T("Effective area in compression", "Area efficace a compressione")
    A_eff = w.let("A_eff", quantity(section, "A") - lost, mm2, about=about, clause=clause)
    shifts = []
    for axis, shift in zip("yz", plating.shift, strict=True):
        about = T(
            f"Shift of the centroid, ${axis}_G$ − ${axis}_G,eff$",
            f"Spostamento del baricentro, ${axis}_G$ − ${axis}_G,eff$",
        )
        shifts.append((w if shift else Working()).given(f"e_N{axis}", shift, mm, about=about))
    return A_eff, shifts[0], shifts[1]


def effective_modulus_steps(w: Working, case: Case, axis: Axis, positive: bool) -> Q:
    """The second moment, the centroid and the fibre all belong to the one bending section."""
    effective, widths = case.plating.bending(axis, positive)
    title = T("Effective widths under $M_{axis}$ {sign} 0", "Larghezze efficaci per $M_{axis}$ {sign} 0")
    widths_table(w, case, title.fill(axis=axis, sign=">" if positive else "<"), widths)
    symbol, W, clause = f"W_eff,{axis},min", case.plating.W_eff(axis, positive), case.code.cite(EFFECTIVE_WIDTHS)
    about = T(f"Least effective modulus about {axis}", f"Modulo efficace minimo rispetto a {axis}")
    if case.section.Iyz:
        return w.given(symbol, W, mm3, about=about, clause=clause)
    inertia = float((effective.inertia.Iy if axis == "y" else effective.inertia.Iz)[0])
    I = w.given(f"I_eff,{axis}", inertia, mm4, about=T("Effective second moment", "Momento d'inerzia efficace"))
    reach = T(
        "From the effective centroid to the farthest fibre that remains",
        "Distanza dal baricentro efficace della fibra residua più lontana",
    )
    far = w.given("z_max" if axis == "y" else "y_max", inertia / W, mm, about=reach)
    return w.let(symbol, I / far, mm3, about=about, clause=clause)
