"""Whether the bars have room to be cast. Those that cannot fit do not pass."""

import numpy as np
from numpy.typing import NDArray

from prontuario.codes import Code
from prontuario.codes import concrete as limits
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.minima import Minima
from prontuario.geometry.bars import clear_gaps
from prontuario.geometry.cage import Placed
from prontuario.text import T, Text, joined, same
from prontuario.working import Answer, Q, Result
from prontuario.working.units import mm

_ROOM = T("Room for the bars", "Interferro")
_THIN_COVER = 20.0
"""The least that an ordinary job would type, were it asked."""


def check_fit(r: Result, code: Code, section: Section, minima: Minima) -> None:
    """The clear gap is one of the minima, but a row whose bars overlap fails even where those are waived."""
    bars, cage, clause = section.bars, section.cage, code.cite(limits.BAR_SPACING)
    gaps, needed = clear_gaps(bars), np.maximum(bars.dia, limits.LEAST_CLEAR_GAP)
    tight = [bar for bar in np.argsort(gaps - needed, kind="stable").tolist() if gaps[bar] < needed[bar] - 1e-6]
    if not (tight and cage):
        return
    # One bar speaks for its group: the one with least room.
    for index, bar in sorted({cage.group_of(bar): bar for bar in tight[::-1]}.items()):
        group, text = cage.groups[index], _too_close(section, bar, float(gaps[bar]), float(needed[bar]))
        binding = minima.steel_binding or _overlaps(group)
        if not binding or _can_be_spread(section, group, bar):
            if all(warning.id != "bar_spacing" for warning in r.warnings):
                r.warn("bar_spacing", same("{text} ({clause})").fill(text=text, clause=clause), group.field)
        elif group.guessed and _fit_side_by_side(section, bar, _width_at(section, bar) - 2 * _THIN_COVER):
            _ask(r, group, text)
        else:
            advice = T(
                "Use fewer and larger bars, or a second layer.", "Usa meno barre più grosse, o un secondo strato."
            )
            r.fail("bar_fit", _ROOM, joined([text, advice], " "), clause)
            return


def _overlaps(group: Placed) -> bool:
    return bool(clear_gaps(group.bars).min() < -1e-6)


def _can_be_spread(section: Section, group: Placed, bar: int) -> bool:
    """Two rows typed at one level fall on each other, yet may well fit when they are set out together."""
    own = group.bars
    if (group.face and not group.pitch) or (clear_gaps(own) < np.maximum(own.dia, limits.LEAST_CLEAR_GAP) - 1e-6).any():
        return False
    y, dia = (values[_level_with(section, bar)] for values in (section.bars.y, section.bars.dia))
    return _fit_side_by_side(section, bar, float((y + dia / 2).max() - (y - dia / 2).min()))


def _level_with(section: Section, bar: int) -> NDArray[np.bool_]:
    z, dia = section.bars.z, section.bars.dia
    return np.asarray((abs(z - z[bar]) < (dia + dia[bar]) / 2 + limits.LEAST_CLEAR_GAP - 1e-6) & (dia > 0))


def _fit_side_by_side(section: Section, bar: int, width: float) -> bool:
    dia = section.bars.dia[_level_with(section, bar)]
    return bool(dia.sum() + (len(dia) - 1) * max(dia.max(), limits.LEAST_CLEAR_GAP) <= width + 1e-6)


def _width_at(section: Section, bar: int) -> float:
    left, right = section.outline.span(float(section.bars.z[bar])) or (0, 0)
    return right - left


def _ask(r: Result, group: Placed, text: Text) -> None:
    """The bars are crowded by a default, not by anything typed."""
    label = T("Cover {c} mm", "Copriferro {c} mm") if group.face else T("{c} mm from the sides", "{c} mm dai fianchi")
    field, sizes = ("input.cover", (20, 25, 30)) if group.face else (f"{group.field}.inset", (25, 30, 40))
    question = T("How far are they from the sides?", "Quanto distano dai fianchi?")
    answers = tuple(Answer(label.fill(c=size), {field: size}) for size in sizes)
    r.leave_open("bar_fit", joined([text, question], " "), field, answers)


def _too_close(section: Section, bar: int, gap: float, need: float) -> Text:
    if gap < -1e-6:
        text = T(
            "Bars overlap at $y$ = {y}, $z$ = {z} mm. To be cast they need a clear gap of {need}.",
            "Barre sovrapposte in $y$ = {y}, $z$ = {z} mm. Per il getto serve un interferro di {need}.",
        )
    else:
        text = T(
            "Bars too close to cast at $y$ = {y}, $z$ = {z} mm: the clear gap is {gap}, below {need}.",
            "Barre troppo vicine per il getto in $y$ = {y}, $z$ = {z} mm: interferro {gap}, sotto {need}.",
        )
    y, z = round(float(section.bars.y[bar])), round(float(section.bars.z[bar]))
    return text.fill(y=y, z=z, gap=Q(round(gap, 1), unit=mm), need=Q(need, unit=mm))
