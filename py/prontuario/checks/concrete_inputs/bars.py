"""Rows, rings and single bars, and bar text as people type it."""

import re
from typing import cast

import numpy as np

from prontuario.geometry.bars import Bars, joined, lumped_bar, ring, round_bars, row
from prontuario.geometry.outline import Outline
from prontuario.jobs import Group, ListOf, Number, OneOf, Unreadable, Values, Words
from prontuario.jobs.numbers import quoted
from prontuario.text import T
from prontuario.working import InputError
from prontuario.working.units import mm, mm2

MOST_BARS = 2000
THINNEST, THICKEST = 3, 100

_DIAMETER_SIGN = r"(?:[øφϕɸ⌀∅фöfdox×*#]|fi|phi|diam?\.?)"
_TERM = re.compile(rf"(?:([0-9]{{1,9}}) ?(?:[x×] ?)?)?{_DIAMETER_SIGN} ?([0-9]{{1,3}}(?:[.,][0-9]{{1,2}})?) ?(?:mm)?")
_TOO_MANY = T("The limit is {most} bars; there are {n}.", "Il limite è {most} barre; ce ne sono {n}.")


def parse_bars(typed: str) -> list[float]:
    """Every bar's diameter in `2Ø20+1Ø14`, also written 2φ20, 2f20, 2 fi 20 or 2d20."""
    terms = [_TERM.fullmatch(" ".join(term.split())) for term in typed.lower().split("+")]
    groups = [(int(term[1] or 1), float(term[2].replace(",", "."))) for term in terms if term]
    if len(groups) < len(terms):
        text = T(
            "“{typed}” cannot be read as bars. Write number and diameter: 4Ø20, 4f20 or 2f20+1f14.",
            "«{typed}» non si legge come armatura. Scrivi numero e diametro: 4Ø20, 4f20 oppure 2f20+1f14.",
        )
        raise Unreadable(text.fill(typed=quoted(typed)))
    if any(count == 0 for count, _ in groups):
        raise Unreadable(T("The number of bars must be at least 1.", "Il numero di barre deve essere almeno 1."))
    if any(not THINNEST <= dia <= THICKEST for _, dia in groups):
        text = T("A diameter must be from {a} to {b} mm.", "Il diametro deve essere tra {a} e {b} mm.")
        raise Unreadable(text.fill(a=THINNEST, b=THICKEST))
    if (total := sum(count for count, _ in groups)) > MOST_BARS:
        raise Unreadable(_TOO_MANY.fill(most=MOST_BARS, n=total))
    return [dia for count, dia in groups for _ in range(count)]


_BARS = T("Bars", "Barre")
_HOW_TO_TYPE = T("4Ø20, 4f20 or 2f20+1f14.", "4Ø20, 4f20 oppure 2f20+1f14.")
_Y = Number("y", T("From the left", "Da sinistra"), mm, sample=150)
_Z = Number("z", T("From the bottom", "Dal basso"), mm, sample=250)
_INSET = Number(
    "inset",
    T("From the sides", "Dai fianchi"),
    mm,
    "c",
    above=0,
    default=40,
    rare=True,
    cm_below=10,
    help=T("From each face to the centre of the outer bar.", "Da ciascun fianco all'asse della barra esterna."),
)
_RING_DIAMETER = Number("d", T("Ring diameter", "Diametro corona"), mm, above=0, sample=220, cm_below=60)
_DIAMETER = Number("dia", T("Diameter", "Diametro"), mm, "Ø", min=THINNEST, max=THICKEST, sample=16)
_AREA = Number("area", T("Area", "Area"), mm2, "A_s", above=0, sample=500)

BARS = ListOf(
    "bars",
    T("Bars", "Barre"),
    OneOf(
        "group",
        _BARS,
        [
            Group(
                "row",
                T("Row", "Fila"),
                [Words("row", _BARS, parse=parse_bars, sample="2Ø16", help=_HOW_TO_TYPE), _Z, _INSET],
            ),
            Group(
                "ring",
                T("Ring", "Corona"),
                [Words("ring", _BARS, parse=parse_bars, sample="8Ø16", help=_HOW_TO_TYPE), _RING_DIAMETER],
            ),
            Group("bar", T("One bar", "Barra singola"), [_Y, _Z, _DIAMETER]),
            Group("area", T("Area at a point", "Area concentrata"), [_Y, _Z, _AREA]),
        ],
    ),
    most=MOST_BARS,
)


def read_bars(v: Values, outline: Outline) -> Bars:
    groups = v.groups("bars")
    counts = [len(_diameters(group)) if group.case in ("row", "ring") else 1 for group in groups]
    if sum(counts) > MOST_BARS:
        raise v.error("bars", _TOO_MANY.fill(most=MOST_BARS, n=sum(counts)))
    bars = joined([_placed(group, outline) for group in groups])
    depth = outline.depth_inside(bars.y, bars.z)
    stray = (depth <= 0) | (depth < bars.dia / 2 - 1e-6)
    if stray.any():
        first = int(stray.argmax())
        group = groups[int(np.searchsorted(np.cumsum(counts), first, side="right"))]
        raise _stray_bar(group, outline, float(bars.y[first]), float(bars.z[first]), sticks_out=depth[first] > 0)
    if bars.total_area >= outline.area:
        raise v.error(
            "bars", T("The bars take up more than the whole section.", "Le barre occupano più della sezione.")
        )
    return bars


def _diameters(group: Values) -> list[float]:
    return cast("list[float]", group.get(group.case))


def _placed(group: Values, outline: Outline) -> Bars:
    if group.case == "row":
        return _row(group, outline)
    if group.case == "ring":
        return ring(_diameters(group), outline.y_G, outline.z_G, group.num("d"))
    if group.case == "bar":
        return round_bars(group.num("y"), group.num("z"), group.num("dia"))
    return lumped_bar(group.num("y"), group.num("z"), group.num("area"))


def _row(group: Values, outline: Outline) -> Bars:
    diameters, z, inset = _diameters(group), group.num("z"), group.num("inset")
    span = outline.span(z)
    if span is None:
        text = T(
            "This row is outside the concrete, which runs from $z$ = {a} to {b} mm.",
            "Questa fila è fuori dal calcestruzzo, che va da $z$ = {a} a {b} mm.",
        )
        raise group.error("z", text.fill(a=outline.z_min, b=outline.z_max))
    # Level with the underside of a flange, only the web has concrete all round the bars.
    left, right = min(span, outline.span(float(np.nextafter(z, -np.inf))) or span, key=lambda ends: ends[1] - ends[0])
    if len(diameters) > 1 and right - left <= 2 * inset:
        text = T(
            "The section is {width} mm wide at this level: too narrow for bars {inset} mm from each side.",
            "A questa quota la sezione è larga {width} mm: troppo poco per barre a {inset} mm da ciascun fianco.",
        )
        raise group.error("inset" if group.has("inset") else "row", text.fill(width=right - left, inset=inset))
    return row(diameters, left + inset, right - inset, z)


def _stray_bar(group: Values, outline: Outline, y: float, z: float, sticks_out: bool) -> InputError:
    span = outline.span(z)
    if sticks_out:
        text = T(
            "The bar at $y$ = {y}, $z$ = {z} mm sticks out of the concrete. Distances run to its centre, in mm.",
            "La barra in $y$ = {y}, $z$ = {z} mm sporge dal calcestruzzo. Le distanze vanno all'asse, in mm.",
        )
    elif span and span[0] < y < span[1] and outline.z_min < z:
        text = T(
            "The bar at $y$ = {y}, $z$ = {z} mm falls in a hole or a gap of the section.",
            "La barra in $y$ = {y}, $z$ = {z} mm cade in un foro o in un vuoto della sezione.",
        )
    else:
        text = T(
            "The bar at $y$ = {y}, $z$ = {z} mm is outside the concrete.",
            "La barra in $y$ = {y}, $z$ = {z} mm è fuori dal calcestruzzo.",
        )
    sideways = span is not None and min(y - span[0], span[1] - y) < min(z - outline.z_min, outline.z_max - z)
    across = "y" if group.case != "row" else "inset" if group.has("inset") else "row"
    key = "d" if group.case == "ring" else across if sideways else "z"
    return group.error(key, text.fill(y=round(y, 1), z=round(z, 1)))
