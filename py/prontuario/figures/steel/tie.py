"""A tie seen from the side with its two critical sections, and the race between yield and rupture."""

import math

from prontuario.present.svg import Canvas
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.tension.resistances import Holes, OneLeg
from prontuario.text import Lang, Param, T, Text, same
from prontuario.working import Chart, Column, Q, Series
from prontuario.working.units import kN, percent

_LEFT, _RIGHT, _TOP, _DEPTH = 44, 296, 46, 62
_NET_X, _GROSS_X = 150, 246
_MOST_ROWS, _MOST_BOLTS = 4, 4
_UPPER, _LOWER = _TOP + 5, _TOP + _DEPTH - 5
_FLANGES = {"angle": [_LOWER], "T": [_UPPER], "I": [_UPPER, _LOWER], "channel": [_UPPER, _LOWER]}


def tie_svg(
    section: Section, holes: Holes | None, leg: OneLeg | None, Nt: Q, N_pl: Q, N_u: Q | None, lang: Lang
) -> str:
    """A sketch: only the holes' size against the depth is near to scale."""
    canvas, bottom, middle = Canvas(lang, 170), _TOP + _DEPTH, _TOP + _DEPTH / 2
    gusset = [(8, _TOP - 24), (_NET_X + 10, _TOP - 24), (_NET_X + 30, _TOP - 6), (_NET_X + 30, bottom + 6)]
    canvas.shape([[*gusset, (_NET_X + 10, bottom + 18), (8, bottom + 18)]], "thin muted")
    broken = [(_RIGHT, middle - 6), (_RIGHT + 5, middle - 3), (_RIGHT - 5, middle + 3), (_RIGHT, middle + 6)]
    canvas.shape([[(_LEFT, _TOP), (_RIGHT, _TOP), *broken, (_RIGHT, bottom), (_LEFT, bottom)]], "steel")
    for y in _FLANGES.get(section.shape, ()):
        canvas.line([(_LEFT, y), (_RIGHT, y)])
    if N_u:
        _holes(canvas, section, holes, leg)
        _cut(canvas, _NET_X, T("Net section", "Sezione netta"), N_u, "second")
    _cut(canvas, _GROSS_X, T("Gross section", "Sezione lorda"), N_pl, "accent")
    with canvas.field("input.Nt"):
        canvas.arrow([(_RIGHT + 10, middle), (356, middle)])
        canvas.text((330, middle + 19), Nt, style="third small")
    canvas.text((330, middle - 12), same("$N_Ed$"), style="third")
    return canvas.svg(T("The tie, with its gross and net sections", "Il tirante, con la sezione lorda e quella netta"))


def _holes(canvas: Canvas, section: Section, holes: Holes | None, leg: OneLeg | None) -> None:
    rows = min(math.ceil(holes.n.value / (2 if section.single else 1)), _MOST_ROWS) if holes else 1
    bolts = min(leg.bolts, _MOST_BOLTS) if leg else 3
    pitch = min(40, 90 / max(bolts - 1, 1))
    radius = min(max(holes.d.value / section.h * _DEPTH / 2, 3) if holes else 7, 9, _DEPTH / (2.6 * rows + 1))
    with canvas.field("input.holes", "input.one_leg", "input.A_net"):
        for row in range(rows):
            y = _TOP + _DEPTH * (row + 1) / (rows + 1) - 3 * (section.shape == "angle")
            for bolt in range(bolts):
                canvas.circle((_NET_X - bolt * pitch, y), radius, "hollow thin")
        if holes:
            label: Param = same("{n} × Ø{d}").fill(n=holes.n.value, d=holes.d.value)
            canvas.text((14, _TOP - 12), label, "start", "small muted")
    if leg and leg.bolts > 1:
        with canvas.field("input.one_leg.p1"):
            canvas.dimension((_NET_X - pitch, _TOP - 7), (_NET_X, _TOP - 7), same("$p_1$"), -1)
    elif leg:
        with canvas.field("input.one_leg.e2"):
            canvas.dimension((_NET_X - 22, _TOP), (_NET_X - 22, _TOP + _DEPTH / 2 - 3), same("$e_2$"), -1)


def _cut(canvas: Canvas, x: float, name: Text, resistance: Q, colour: str) -> None:
    canvas.line([(x, _TOP - 28), (x, _TOP + _DEPTH + 26)], f"dashed {colour}")
    canvas.text((x, 9), name, style=colour)
    canvas.text((x, _TOP + _DEPTH + 37), same(f"${resistance.symbol}$"), style=colour)
    canvas.text((x, _TOP + _DEPTH + 53), resistance, style=f"{colour} strong")


def net_area_chart(share: float, N_pl: Q, N_u: Q, Nt: Q) -> Chart:
    """`share` is A_net/A."""
    whole, low = N_u.value / share, min(0.5, math.floor(share * 10 - 0.5) / 10 if share > 0.1 else 0)
    series = [
        Series(T("$N_pl,Rd$, yield", "$N_pl,Rd$, snervamento"), [low, 1], [N_pl.value] * 2),
        Series(T("$N_u,Rd$, rupture", "$N_u,Rd$, rottura"), [low, 1], [low * whole, whole], colour="second"),
        *([Series(same("$N_Ed$"), [low, 1], [Nt.value] * 2, "dashed", "third")] if Nt.value else []),
        Series(T("This tie", "Questo tirante"), [share], [min(N_pl.value, N_u.value)], "points", "ink"),
    ]
    if N_pl.value <= whole:
        note = T(
            "The tie is ductile, yielding before it breaks, while the net area is at least {share} of the gross.",
            "Il tirante è duttile, cioè si snerva prima di rompersi, se l'area netta è almeno {share} di quella lorda.",
        ).fill(share=Q(round(N_pl.value / whole, 3), unit=percent))
    else:
        note = T(
            "In this steel any hole makes rupture come first.",
            "Con questo acciaio basta un foro perché preceda la rottura.",
        )
    return Chart(
        Column(same("$A_net$/$A$"), percent), Column(T("Tension", "Trazione"), kN), series, (low, 1), note=note
    )
