"""Bars by number or by spacing."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from prontuario.cards.card import Card, as_in_handbooks
from prontuario.geometry.bars import round_bars, spaced
from prontuario.inputs.concrete.bar_text import parse_row
from prontuario.present.svg import Canvas
from prontuario.steel.mechanics.section import DENSITY
from prontuario.text import Lang, T, same
from prontuario.working import Q
from prontuario.working.units import Unit, kg_per_m, m, mm, mm2, mm2_per_m

DIAMETERS = (5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 40)
_AREA, _MASS = T("Area", "Area"), T("Mass", "Massa")
_KG_PER_M2 = Unit("kg/m²", 1e-6, "mass per area")
_WIDTH, _IN_A_ROW, _MOST_DRAWN = 200, 10, 30


def bars_card(typed: str) -> Card:
    diameters, pitch = parse_row(typed)
    return _by_spacing(diameters[0], pitch, typed) if pitch else _by_number(diameters)


def _by_number(diameters: Sequence[float]) -> Card:
    name = "+".join(f"{count}Ø{dia:g}" for dia, count in Counter(diameters).items())
    area = Q(round_bars(0, 0, diameters).total_area, "A_s", mm2, _AREA)
    figures = [as_in_handbooks(area), area, Q(area.value * DENSITY, "g", kg_per_m, _MASS)]
    about = T("Reinforcing bars", "Barre d'armatura")
    can_go_round = len(diameters) >= 4 and len(diameters) % 2 == 0
    return Card(name, about, "4Ø16" if can_go_round else "3Ø16", partial(_row_svg, diameters, name), figures)


def _by_spacing(dia: float, pitch: float, typed: str) -> Card:
    # 3Ø12/m has no spacing that can be written exactly.
    name = f"Ø{dia:g}/{pitch / 10:g} cm" if pitch == round(pitch) else typed
    area = Q(spaced(dia, pitch, 0, m.size, 0).total_area / m.size, "A_s", mm2_per_m, _AREA)
    mass = Q(area.value * DENSITY, "g", _KG_PER_M2, _MASS)
    figures = [as_in_handbooks(area), area, mass, Q(pitch, "s", mm, T("Spacing", "Passo"))]
    about = T("Bars in one direction, per metre of width", "Barre in una direzione, per metro di larghezza")
    return Card(name, about, "Ø12/20", partial(_slab_svg, dia, name), figures)


def _row_svg(diameters: Sequence[float], name: str, lang: Lang) -> str:
    drawn = diameters[:_MOST_DRAWN]
    rows = [drawn[start : start + _IN_A_ROW] for start in range(0, len(drawn), _IN_A_ROW)]
    step = min(_WIDTH / len(rows[0]), 40)
    is_cut = len(drawn) < len(diameters)
    canvas = Canvas(lang, step * (len(rows) + is_cut), _WIDTH)
    scale = 0.8 * step / max(*drawn, 32)
    for line, row in enumerate(rows):
        for place, dia in enumerate(row):
            x = _WIDTH / 2 + (place - (len(row) - 1) / 2) * step
            canvas.circle((x, (line + 0.5) * step), dia * scale / 2, "bar")
    if is_cut:
        canvas.text((_WIDTH / 2, canvas.height - step / 2), "…")
    return canvas.svg(name)


def _slab_svg(dia: float, name: str, lang: Lang) -> str:
    canvas = Canvas(lang, 70, _WIDTH)
    canvas.shape([[(0, 2), (_WIDTH, 2), (_WIDTH, 44), (0, 44)]], "concrete unlined")
    for y in (2, 44):
        canvas.line([(0, y), (_WIDTH, y)])
    for x in range(20, _WIDTH, 40):
        canvas.circle((x, 33), 1.5 + min(dia, 40) / 6, "bar")
    canvas.dimension((60, 53), (100, 53), same("$s$"))
    return canvas.svg(name)
