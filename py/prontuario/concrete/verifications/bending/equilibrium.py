"""The failure plane that the solver found, set out so that a reader can check it by hand."""

import math
from typing import NamedTuple

import numpy as np

from prontuario.codes import concrete as clauses
from prontuario.concrete.mechanics.laws import NARROWING
from prontuario.concrete.mechanics.state import Resultant, State, tidy
from prontuario.concrete.verifications.bending.case import Case
from prontuario.concrete.verifications.layer_steps import layers_note
from prontuario.concrete.verifications.material_steps import DEPTH, FILLING, RISING, MaterialSteps
from prontuario.text import T, Text, same
from prontuario.working import Column, Q, Result, Table, Working, sqrt, total
from prontuario.working.figures import Cell
from prontuario.working.units import MPa, deg, kN, kNm, mm, mm2, permille

_MOST_WORKED_LAYERS = 3
_MOST_LISTED_LAYERS = 24

_M_RD = T("Moment resistance", "Momento resistente")
_X = T("Depth of the neutral axis", "Profondità dell'asse neutro")
_EPS_C = T("Strain at the compressed edge", "Deformazione al lembo compresso")
_EPS_S = T("Strain of the most stretched bar", "Deformazione della barra più tesa")
_SIGMA_TOP = T("Stress in the most compressed bar", "Tensione nella barra più compressa")
_N_C = T("Resultant of the concrete", "Risultante del calcestruzzo")
_D_C = T("Depth of the concrete's resultant", "Profondità della risultante del calcestruzzo")


class Reached(NamedTuple):
    M_Rd: Q
    x: Q
    eps_c: Q


def equilibrium(r: Result, case: Case, m: MaterialSteps, eps_pivot: Q) -> Reached | None:
    state, w = case.failure, r.w
    if state is None:
        r.absent("M_Rd", "M_Rd", _M_RD, headline=True)
        for name, symbol, about in (
            ("x", "x", _X), ("eps_c", "ε_c", _EPS_C), ("eps_s", "ε_s", _EPS_S), ("sigma_s_top", "σ′_s", _SIGMA_TOP),
        ):  # fmt: skip
            r.absent(name, symbol, about)
        return None
    x, eps_c = _plane(w, case, state, m.eps_cu, eps_pivot)
    forces = [_concrete(w, case, state, m, x)]
    by_hand = len(state.layers) <= _MOST_WORKED_LAYERS and not state.is_skew
    if by_hand:
        w.note(layers_note(state))
        forces += [_layer(w, state, index, m, x, eps_c) for index in range(len(state.layers))]
    elif len(state.layers) <= _MOST_LISTED_LAYERS:
        w.table(_layers_table(state))
    My, Mz = _resultants(w, state, "y"), _resultants(w, state, "z")
    if by_hand and not (My and Mz):
        about = T("Depth of the centroid below the compressed edge", "Distanza del baricentro dal lembo compresso")
        d_G = Q(state.top, "d_G", mm, about)
        formula = total(N * (d_G - depth) for N, depth in forces)
        formula = formula if formula > 0 else -formula
    else:
        about = T("Sum of the resultants' moments", "Somma dei momenti delle risultanti")
        parts = [Q(M, f"M_{axis},R", kNm, about) for axis, M in (("y", My), ("z", Mz)) if M] or [Q(case.M_Rd or 0)]
        formula = sqrt(parts[0] ** 2 + parts[1] ** 2) if len(parts) == 2 else abs(parts[0])
    M_Rd = w.let("M_Rd", formula, kNm, about=_M_RD, clause=case.code.cite(clauses.BENDING))
    r.value("M_Rd", M_Rd, headline=True)
    r.value("x", x, headline=True)
    r.value("eps_c", eps_c)
    r.value("eps_s", Q(state.layers[-1].eps, "ε_s", permille, _EPS_S))
    r.value("sigma_s_top", Q(state.layers[0].sigma, "σ′_s", MPa, _SIGMA_TOP))
    return Reached(M_Rd, x, eps_c)


def _plane(w: Working, case: Case, state: State, eps_cu: Q, eps_pivot: Q) -> tuple[Q, Q]:
    text = T(
        "Sections stay plane. The neutral axis is moved until the resultants below add up to $N_Ed$ = {N}. Depths run "
        "from the most compressed fibre, and compression is positive.",
        "Le sezioni restano piane. L'asse neutro si sposta finché la somma delle risultanti eguaglia $N_Ed$ = {N}. Le "
        "profondità partono dalla fibra più compressa; la compressione è positiva.",
    )
    clause = case.code.cite(clauses.BENDING)
    w.note(text.fill(N=case.N_Ed), clause)
    if state.is_skew:
        about = T(
            "Clockwise turn of the neutral axis from y, found so that the resisting moment is "
            "parallel to the acting one",
            "Rotazione oraria dell'asse neutro da y, tale che il momento resistente sia parallelo a quello agente",
        )
        w.given("θ", state.theta, deg, about=about)
    x = w.given("x", state.x, mm, about=_X)
    if state.x <= state.h:
        return x, w.let("ε_c", eps_cu, permille, about=_EPS_C)
    text = T(
        "The whole section is compressed, so the plane turns about the fibre at ${pivot}$ and the "
        "edge stays below $ε_cu$.",
        "La sezione è tutta compressa: il piano ruota attorno alla fibra a ${pivot}$ e il lembo resta sotto $ε_cu$.",
    )
    w.note(text.fill(pivot=eps_pivot.symbol), clause)
    h = Q(state.h, "h", mm, T("Depth square to the neutral axis", "Altezza ortogonale all'asse neutro"))
    return x, w.let("ε_c", eps_pivot * x / (x - (1 - eps_pivot / eps_cu) * h), permille, about=_EPS_C)


def _rectangular_width(case: Case, state: State) -> float | None:
    """The width of the compressed zone, if that is a rectangle."""
    if case.shape not in ("rect", "T") or state.is_skew or state.x > state.h:
        return None
    if case.shape == "T" and abs(math.sin(state.theta)) > 0.5:
        return None
    near, far = case.section.outline.width(np.full(2, state.theta), state.top - state.x * np.array([1e-6, 1 - 1e-6]))
    return float(near) if abs(near - far) < 1e-6 * near else None


def _concrete(w: Working, case: Case, state: State, m: MaterialSteps, x: Q) -> tuple[Q, Q]:
    if case.reduced:
        text = T(
            "The compressed zone narrows towards its edge, so the block's stress is reduced by 10 %.",
            "La zona compressa si restringe verso il lembo: la tensione dello stress block è ridotta del 10 %.",
        )
        w.note(text, case.code.cite(clauses.STRESS_BLOCK))
    width = _rectangular_width(case, state)
    if width is None:
        about = T(
            "Resultant of the concrete, integrated over the compressed zone",
            "Risultante del calcestruzzo, integrata sulla zona compressa",
        )
        return w.given("N_c", state.concrete.N, kN, about=about), w.given("d_c", state.concrete.depth, mm, about=_D_C)
    b = Q(width, "b", mm, T("Width of the compressed zone", "Larghezza della zona compressa"))
    if case.shape == "T" and state.theta == 0:
        text = T(
            "The neutral axis lies in the flange: the section works as a rectangle {b} wide.",
            "L'asse neutro taglia l'ala: la sezione lavora come un rettangolo largo {b}.",
        )
        w.note(text.fill(b=b))
    beta, kappa = _coefficients(w, case, m)
    return w.let("N_c", beta * b * x * m.fcd, kN, about=_N_C), w.let("d_c", kappa * x, mm, about=_D_C)


def _coefficients(w: Working, case: Case, m: MaterialSteps) -> tuple[Q, Q]:
    if case.law == "parabola":
        return m.parabola_coefficients
    if case.law == "block":
        filled = m.block_eta * m.block_lambda
        beta = w.let("β", NARROWING * filled if case.reduced else filled, about=FILLING)
        return beta, w.let("κ", m.block_lambda / 2, about=DEPTH)
    rho = w.let("ρ", m.eps_c3 / m.eps_cu, about=RISING)
    beta = w.let("β", 1 - rho / 2, about=FILLING)
    return beta, w.let("κ", 1 - (0.5 - rho**2 / 6) / beta, about=DEPTH)


def _layer(w: Working, state: State, index: int, m: MaterialSteps, x: Q, eps_c: Q) -> tuple[Q, Q]:
    layer, n = state.layers[index], index + 1
    d = Q(layer.force.depth, f"d_{n}", mm, T("Depth of layer {n}", "Profondità dello strato {n}").fill(n=n))
    As = Q(layer.area, f"A_s{n}", mm2, T("Area of layer {n}", "Area dello strato {n}").fill(n=n))
    about = T("Strain of the bars in layer {n}", "Deformazione delle barre dello strato {n}").fill(n=n)
    eps = w.let(f"ε_s{n}", eps_c * (x - d) / x, permille, about=about)
    if abs(eps) < m.eps_yd:
        formula, about = m.Es * eps, T("Stress in layer {n}: elastic", "Tensione nello strato {n}: in campo elastico")
    else:
        formula, about = (
            m.fyd if eps > 0 else -m.fyd,
            T("Stress in layer {n}: yielded", "Tensione nello strato {n}: snervato"),
        )
    sigma = w.let(f"σ_s{n}", formula, MPa, about=about.fill(n=n))
    displaced = tidy(layer.sigma - layer.force.N / layer.area, 1)
    if displaced:
        about = T("Stress of the displaced concrete", "Tensione del calcestruzzo sostituito dalle barre")
        sigma = sigma - Q(displaced, f"σ_c{n}", MPa, about)
    return w.let(
        f"N_s{n}", As * sigma, kN, about=T("Resultant of layer {n}", "Risultante dello strato {n}").fill(n=n)
    ), d


def _layers_table(state: State) -> Table:
    columns = [Column(T("Layer", "Strato")), Column(same("$d$"), mm), Column(same("$A_s$"), mm2)]
    columns += [Column(same("$ε$"), permille), Column(same("$σ$"), MPa)]
    rows = [[n + 1, layer.force.depth, layer.area, layer.eps, layer.sigma] for n, layer in enumerate(state.layers)]
    note = T(
        "A layer is the bars at one depth $d$, where $ε$ = $ε_c$·($x$ − $d$)/$x$.",
        "Uno strato raccoglie le barre alla stessa profondità $d$, dove $ε$ = $ε_c$·($x$ − $d$)/$x$.",
    )
    return Table(T("Strains and stresses of the bars", "Deformazioni e tensioni nelle barre"), columns, rows, note=note)


def _listed(state: State) -> list[tuple[Text, Resultant]]:
    """The concrete, then the bars layer by layer, or in two sums when the layers are many."""
    parts = [(T("Concrete", "Calcestruzzo"), state.concrete)]
    if len(state.layers) <= _MOST_LISTED_LAYERS:
        name = T("Layer {n}", "Strato {n}")
        return parts + [(name.fill(n=i + 1), layer.force) for i, layer in enumerate(state.layers)]
    names = {True: T("Compressed bars", "Barre compresse"), False: T("Stretched bars", "Barre tese")}
    return parts + [(name, force) for side, name in names.items() if (force := state.steel(compressed=side))]


def _resultants(w: Working, state: State, axis: str) -> float:
    """The sum of the moments about y or z, with the table that shows it if it matters."""
    parts, arm = _listed(state), "z" if axis == "y" else "y"
    scale = sum(abs(force.N) for _, force in parts)
    levers = [(name, force.N, force.z if axis == "y" else force.y) for name, force in parts]
    M = tidy(sum(N * lever for _, N, lever in levers), scale * state.h)
    if M or state.is_skew:
        columns = [Column(T("Part", "Parte")), Column(same("$N$"), kN)]
        columns += [Column(same(f"${arm}$ − ${arm}_G$"), mm), Column(same(f"$M_{axis}$"), kNm)]
        rows: list[list[Cell]] = [[name, N, lever, N * lever] for name, N, lever in levers]
        rows.append([T("Sum", "Somma"), tidy(sum(N for _, N, _ in levers), scale), "", M])
        title = T("Resultants and their moments about ${axis}$", "Risultanti e loro momenti attorno a ${axis}$")
        w.table(Table(title.fill(axis=axis), columns, rows, marked=len(rows) - 1))
    return M
