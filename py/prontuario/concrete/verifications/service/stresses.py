"""Stages I and II of one load, as values and working."""

import math
from typing import NamedTuple

from prontuario.codes.service import FLEXURAL_STRENGTH
from prontuario.concrete.mechanics.service.stages import Stages
from prontuario.concrete.mechanics.state import State, tidy
from prontuario.concrete.mechanics.ultimate.resistance import moment_direction
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.service.homogenised import NEUTRAL_AXIS, Homogenised
from prontuario.geometry.outline import Array
from prontuario.text import T, Text
from prontuario.working import InputError, Problem, Q, Result
from prontuario.working.units import MPa, kNm, mm, mm4

_STAGE = {1: T("{what}, stage I", "{what}, stadio I"), 2: T("{what}, stage II", "{what}, stadio II")}
_SIGMA_C = T("Peak concrete stress", "Tensione massima nel calcestruzzo")
_SIGMA_S = T("Stress of the most stretched bar", "Tensione della barra più tesa")
_M_CR = T("Cracking moment", "Momento di prima fessurazione")
_DEPTH = T("Depth square to the neutral axis", "Altezza ortogonale all'asse neutro")
_UNSETTLED = T(
    "No cracked state balances these actions: the bars are far too few for this section.",
    "Nessuno stato fessurato equilibra queste sollecitazioni: l'armatura è troppo scarsa per questa sezione.",
)


class Load(NamedTuple):
    N: Q
    My: float
    Mz: float

    @property
    def M(self) -> float:
        return math.hypot(self.My, self.Mz)

    @property
    def direction(self) -> float:
        return float(moment_direction(self.My, self.Mz))

    @property
    def acts(self) -> bool:
        return bool(self.N.value or self.M)


class StageTwo(NamedTuple):
    """The cracked state and its stresses: the concrete's largest, and the bars' least and greatest."""

    cracked: State
    x: Q | None
    sigma_c: Q
    sigma_s: Q
    sigma_s_pushed: Q


class Stresses(NamedTuple):
    """The last four are as in `StageTwo`.

    With no load the states are those of a token +My, which gives the neutral axes.
    """

    uncracked: State
    cracked: State
    M_cr: float | None
    is_cracked: bool
    x: Q | None
    sigma_c: Q
    sigma_s: Q
    sigma_s_pushed: Q

    @property
    def stage_two(self) -> StageTwo:
        return StageTwo(self.cracked, self.x, self.sigma_c, self.sigma_s, self.sigma_s_pushed)


def work_stresses(r: Result, m: MaterialSteps, stages: Stages, n: Q, load: Load) -> Stresses:
    states = stages.states(load.N.value, load.My if load.acts else 1.0, load.Mz)
    if states is None:
        raise InputError(Problem("input.bars", _UNSETTLED))
    uncracked, cracked = states
    r.absent("sigma_c_2", "σ_c", _SIGMA_C)  # these two lead the values
    r.absent("sigma_s_2", "σ_s", _SIGMA_S)
    M_cr, is_cracked = _stage_one(r, m, stages, uncracked, n, load)

    r.w.heading(T("Stage II: cracked", "Stadio II: sezione fessurata"))
    if not 0 < cracked.x < cracked.h:
        pushed = T("The whole section is compressed.", "La sezione è interamente compressa.")
        pulled = T(
            "The whole section is stretched: only the bars work.", "La sezione è tutta tesa: reagiscono solo le barre."
        )
        r.w.note(pushed if cracked.x > 0 else pulled)
    section = Homogenised(r.w, cracked, n, 2)
    section.write(*load)
    _report_section(r, section)
    _, _, sigma_c, sigma_s, upper = cracked_stresses(section)
    r.value("sigma_c_2", sigma_c, headline=True)
    r.value("sigma_s_2", sigma_s, headline=True)
    _report_bars(r, stages, cracked, load, 2)
    return Stresses(uncracked, cracked, M_cr, is_cracked, section.x, sigma_c, sigma_s, upper)


def cracked_stresses(section: Homogenised) -> StageTwo:
    w, cracked = section.w, section.state
    sigma_c = section.stress("σ_c", None, _SIGMA_C) if cracked.x > 0 else w.given("σ_c", 0, MPa, about=_SIGMA_C)
    sigma_s = upper = section.stress("σ_s", section.layer_depth(-1), _SIGMA_S, steel=True)
    if len(cracked.layers) > 1:
        about = T("Stress of the bar nearest the compressed edge", "Tensione della barra più vicina al lembo compresso")
        upper = section.stress("σ′_s", section.layer_depth(0), about, steel=True)
    return StageTwo(cracked, section.x, sigma_c, sigma_s, upper)


def _stage_one(
    r: Result, m: MaterialSteps, stages: Stages, state: State, n: Q, load: Load
) -> tuple[float | None, bool]:
    w, fctm = r.w, m.fctm
    w.heading(T("Stage I: uncracked", "Stadio I: sezione interamente reagente"))
    text = T(
        "Depths run from the most compressed edge, square to the neutral axis. Compression is positive.",
        "Le profondità partono dal lembo più compresso, ortogonali all'asse neutro. Compressioni positive.",
    )
    w.note(text)
    section, h = Homogenised(w, state, n, 1), Q(state.h, "h", mm, _DEPTH)
    section.write(*load)
    r.value("A_1", _staged(section.A, 1))
    _report_section(r, section)
    if state.is_skew:
        _report_inertias(r, stages, load)
    section.stress("σ_c,max", None, T("Stress at the most compressed edge", "Tensione al lembo più compresso"))
    least = section.stress("σ_c,min", h, T("Stress at the opposite edge", "Tensione al lembo opposto"))
    section.stress("σ_s,I", section.layer_depth(-1), _SIGMA_S, steel=True)
    top, bottom = _top_and_bottom(stages, state, load, *stages.edge)
    for name, sigma, symbol, about in (
        ("sigma_c_top_1", top, "σ_c,top", T("Stress at the top fibre", "Tensione al lembo superiore")),
        ("sigma_c_bottom_1", bottom, "σ_c,bot", T("Stress at the bottom fibre", "Tensione al lembo inferiore")),
    ):
        r.value(name, _staged(Q(sigma, symbol, MPa, about), 1))
    _report_bars(r, stages, state, load, 1)

    about = T("Characteristic tensile strength in bending", "Resistenza caratteristica a trazione per flessione")
    f_cfk = r.value(
        "f_cfk", w.let("f_cfk", 1.2 * (0.7 * fctm), MPa, about=about, clause=m.code.cite(FLEXURAL_STRENGTH))
    )
    M_cr = stages.cracking_moment(load.N.value, load.direction, f_cfk.value)
    by_hand = section.cracking_moment(load.N, f_cfk, h)
    if M_cr is None:
        r.absent("M_cr", "M_cr", _M_CR, headline=True)
        w.note(T("The axial force alone cracks the section.", "Lo sforzo normale da solo fessura la sezione."))
    elif not state.is_skew and math.isclose(by_hand.value, M_cr, rel_tol=1e-6):
        r.value("M_cr", w.let("M_cr", by_hand, kNm, about=_M_CR), headline=True)
    else:
        text = T(
            "With $N$ held, the moment grows in its own direction until an edge is stretched to $f_cfk$.",
            "A $N$ costante, il momento cresce nella sua direzione finché un lembo raggiunge $f_cfk$ a trazione.",
        )
        w.note(text)
        r.value("M_cr", w.given("M_cr", M_cr, kNm, about=_M_CR), headline=True)
    is_cracked = -least > f_cfk
    r.fact("cracked", is_cracked, T("Cracked by these actions", "Fessurata da queste azioni"))
    yes = T("The tension exceeds $f_cfk$: the section cracks.", "La trazione supera $f_cfk$: la sezione si fessura.")
    no = T(
        "These actions do not crack the section. Stage II still holds if a larger load, or shrinkage, has cracked it.",
        "Queste azioni non fessurano la sezione. Lo stadio II vale comunque se l'hanno fessurata un carico maggiore "
        "o il ritiro.",
    )
    w.note(yes if is_cracked else no)
    return M_cr, is_cracked


def _staged(q: Q, stage: int) -> Q:
    return Q(q.value, q.symbol, q.unit, _in_stage(q.about or NEUTRAL_AXIS, stage))


def _in_stage(what: Text, stage: int) -> Text:
    return _STAGE[stage].fill(what=what)


def _report_section(r: Result, section: Homogenised) -> None:
    k = section.stage
    if section.x is None:
        r.absent(f"x_{k}", f"x_{k}", _in_stage(NEUTRAL_AXIS, k))
    else:
        r.value(f"x_{k}", _staged(section.x, k))
    r.value(f"I_{k}", _staged(section.I, k))


def _report_inertias(r: Result, stages: Stages, load: Load) -> None:
    """With a skew neutral axis I_1 stays a property of the section, about y unless Mz acts alone."""
    Iy, Iz, Iyz = stages.inertias()
    about_y = Q(Iy, "I_y", mm4, T("Homogenised second moment about y", "Momento d'inerzia omogeneizzato attorno a y"))
    about_z = Q(Iz, "I_z", mm4, T("Homogenised second moment about z", "Momento d'inerzia omogeneizzato attorno a z"))
    product = Q(tidy(Iyz, Iy + Iz), "I_yz", mm4, T("Homogenised product moment", "Momento centrifugo omogeneizzato"))
    first, (name, other) = (about_z, ("Iy_1", about_y)) if load.Mz and not load.My else (about_y, ("Iz_1", about_z))
    for key, q in (("I_1", first), (name, other), ("Iyz_1", product)):
        r.value(key, _staged(q, 1))


def _top_and_bottom(stages: Stages, state: State, load: Load, y: Array, z: Array) -> tuple[float, float]:
    """Of the highest points and of the lowest, the stress largest in size; in a tie, compression goes on top."""
    sigma, near = stages.stress(state, y, z) * load.acts, 1e-9 * state.h
    scale = float(abs(sigma).max())
    high, low = sigma[z >= z.max() - near], sigma[z <= z.min() + near]
    top, bottom = high[abs(high + 1e-9 * scale).argmax()], low[abs(low - 1e-9 * scale).argmax()]
    return tidy(top, scale) + 0.0, tidy(bottom, scale) + 0.0


def _report_bars(r: Result, stages: Stages, state: State, load: Load, stage: int) -> None:
    top, bottom = _top_and_bottom(stages, state, load, stages.section.bar_y, stages.section.bar_z)
    highest = Q(stages.n * top, "σ_s,top", MPa, T("Stress of the top bars", "Tensione delle barre superiori"))
    lowest = Q(stages.n * bottom, "σ_s,bot", MPa, T("Stress of the bottom bars", "Tensione delle barre inferiori"))
    r.value(f"sigma_s_top_{stage}", _staged(highest, stage))
    r.value(f"sigma_s_bottom_{stage}", _staged(lowest, stage))
