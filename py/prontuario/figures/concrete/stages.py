"""The three stages of a section side by side, and the bars' stress as the moment grows."""

import math

import numpy as np

from prontuario.codes.service import STEEL_SHARE
from prontuario.concrete.mechanics.kernel import Model, Plane
from prontuario.concrete.mechanics.service.stages import Stages
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.failure import failure_plane
from prontuario.concrete.mechanics.ultimate.resistance import resistance
from prontuario.concrete.verifications.service.stresses import Load, Stresses
from prontuario.figures.concrete.diagrams import Diagrams
from prontuario.figures.concrete.section import spread_apart
from prontuario.geometry.outline import Array
from prontuario.text import Lang, Param, T, Text, rounded, same
from prontuario.working import Chart, Column, Q, Series
from prontuario.working.units import MPa, kNm, mm

_BASES = (134.0, 220.0, 308.0)
_WIDEST, _LONGEST_ARROW = 40.0, 30.0
_POINTS = 25


class _SideBySide(Diagrams):
    """In skew bending each stage has its own neutral axis, so each is drawn over its own depth."""

    def height(self, state: State, depth: float) -> float:
        share = depth / state.h if math.cos(state.theta - self.turn) > 0 else 1 - depth / state.h
        return self.frame.at(0, self.high - share * (self.high - self.low))[1]

    def bars(self, state: State, base: float, largest: float) -> None:
        """The outer bars' stresses, to a scale of their own."""
        outer = [state.layers[0], state.layers[-1]][: len(state.layers)]
        heights = [self.height(state, layer.force.depth) for layer in outer]
        for layer, y, label_y in zip(outer, heights, spread_apart(heights), strict=True):
            side = math.copysign(1, layer.sigma)
            tip = (base + side * max(abs(layer.sigma) / largest * _LONGEST_ARROW, 3), y)
            self.canvas.line([(base, y), tip], "thick")
            label = rounded(layer.sigma, 3) if abs(layer.sigma) > 0.05 else 0
            self.canvas.text((base - 4 * side, label_y), label, "end" if side > 0 else "start", "small")

    def caption(self, base: float, line: int, text: Param) -> None:
        self.canvas.text((base + 4, self.frame.at(0, self.low)[1] + 28 + 13 * line), text, style="small")


def stages_svg(stresses: Stresses, ultimate: Model, load: Load, lang: Lang) -> str:
    found = resistance(ultimate, load.N.value, load.direction)
    columns: list[tuple[Text, State, str, float]] = [
        (T("I: uncracked", "I: integra"), stresses.uncracked, "M", load.M),
        (T("II: cracked", "II: fessurata"), stresses.cracked, "M", load.M),
    ]
    if math.isfinite(found.M_Rd):
        failing = State(ultimate, failure_plane(ultimate, found.theta, found.t))
        columns.append((T("III: ultimate", "III: a rottura"), failing, "M_Rd", float(found.M_Rd)))
    states = [state for _, state, _, _ in columns]
    sheet = _SideBySide(lang, ultimate.section, stresses.cracked.theta, left=8, width=84)
    sheet.canvas.height += 26
    for depth in (0, states[1].h):
        sheet.canvas.line([(x, sheet.height(states[1], depth)) for x in (96, 352)], "guide")
    sheet.draw_section(stresses.cracked.plane)
    concrete = max(float(abs(s.model.concrete_stress(s.plane, np.array([s.top, s.bottom]))).max()) for s in states)
    steel = max(abs(s.layers[end].sigma) for s in states for end in (0, -1))
    for base, (title, state, symbol, M) in zip(_BASES, columns, strict=False):
        sheet.title(base + 4, title)
        sheet.stresses(state, base, _WIDEST, concrete)
        sheet.caption(base, 0, same(f"${symbol}$ = {{M}}").fill(M=Q(rounded(M / kNm.size, 3) * kNm.size, unit=kNm)))
        if 0 < state.x < state.h:
            y = sheet.height(state, state.x)
            sheet.canvas.line([(base - 3, y), (base + 34, y)], "neutral")
            sheet.caption(base, 1, same("$x$ = {x}").fill(x=Q(rounded(state.x, 3), unit=mm)))
        sheet.bars(state, base, steel)
    if any(abs(math.remainder(state.theta - sheet.turn, math.pi)) > 1e-2 for state in states):
        sheet.canvas.height += 16
        note = T("each stage square to its own neutral axis", "ogni stadio è ortogonale al proprio asse neutro")
        sheet.canvas.text((_BASES[1], sheet.canvas.height - 6), note, style="muted small")
    return sheet.canvas.svg(
        T(
            "Stresses of the uncracked, the cracked and the failing section",
            "Tensioni nella sezione integra, fessurata e a rottura",
        )
    )


def steel_stress_chart(stages: Stages, stresses: Stresses, load: Load, fyk: float) -> Chart:
    """At the acting N and along the acting moment. Tension is positive here, as the bars' limit is."""
    N, M_cr = load.N.value, stresses.M_cr or 0.0
    section = stages.section
    couple = 0.25 * fyk * section.bars.total_area * stresses.cracked.h
    largest = max(1.5 * load.M, 2 * M_cr) or couple
    moments = np.array(sorted({*np.linspace(1e-4 * largest, largest, _POINTS).tolist(), M_cr, load.M} - {0.0}))
    My, Mz = moments * math.cos(load.direction), moments * math.sin(load.direction)

    def tension(plane: Plane) -> Array:
        return np.asarray(-stages.n * stages.Ec * section.bar_strains(plane).min(axis=0))

    whole, cracked = tension(stages.uncracked(N, My, Mz)), tension(stages.cracked(N, My, Mz))
    before, after = moments <= M_cr, moments >= M_cr
    limit = [STEEL_SHARE * fyk] * 2
    series = [
        Series(T("Stage I", "Stadio I"), moments, whole, "thin", "muted"),
        Series(T("Stage II", "Stadio II"), moments, cracked, "thin", "second"),
        Series(
            T("First loading, which cracks at $M_cr$", "Primo carico, con fessurazione a $M_cr$"),
            np.concatenate([moments[before], moments[after]]),
            np.concatenate([whole[before], cracked[after]]),
        ),
        Series(T("0.8 $f_yk$", "0,8 $f_yk$"), [0, largest], limit, "dashed", "ink"),
        Series(
            T("These actions, stage II", "Queste azioni, stadio II"),
            [load.M],
            [-stresses.sigma_s.value],
            "points",
            "third",
        ),
    ]
    return Chart(Column(same("$M$"), kNm), Column(T("Tension in the bar", "Trazione nella barra"), MPa), series)
