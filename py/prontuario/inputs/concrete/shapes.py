"""The concrete outline."""

from functools import lru_cache

import numpy as np

from prontuario.geometry.crossings import first_crossing, without_repeats
from prontuario.geometry.outline import Array, Circle, Outline, Polygon, rectangle, signed_area, tee
from prontuario.jobs import Group, ListOf, Number, OneOf, Points, Stated, Values
from prontuario.text import T, Text
from prontuario.working.units import mm

MOST_POINTS = 1000
LARGEST_SIZE = 100_000


def _size(key: str, label: Text, sample: float, symbol: str = "", cm_below: float = 100) -> Number:
    return Number(key, label, mm, symbol, above=0, max=LARGEST_SIZE, sample=sample, cm_below=cm_below)


_DEPTH = _size("h", T("Depth", "Altezza"), 500)
# A void has no usual size to try.
_SOLID = Stated(T("solid section", "sezione piena"), lambda _: ())
_INNER = Number(
    "d_inner",
    T("Inner diameter", "Diametro interno"),
    mm,
    "d_i",
    min=0,
    max=LARGEST_SIZE,
    default=0,
    cm_below=50,
    assumes=_SOLID,
)
_OUTLINE = Points(
    "outline",
    T("Outline", "Contorno"),
    most=MOST_POINTS + 1,
    sample=[[0, 0], [300, 0], [300, 350], [600, 350], [600, 500], [0, 500]],
    help=T("The corners in order, in either sense.", "I vertici in ordine, in senso orario o antiorario."),
)
_HOLE = Points("hole", T("Hole", "Foro"), most=MOST_POINTS, sample=[[100, 150], [200, 150], [200, 350], [100, 350]])

SECTION = OneOf(
    "section",
    T("Shape", "Forma"),
    [
        Group("rect", T("Rectangle", "Rettangolo"), [_size("b", T("Width", "Base"), 300), _DEPTH]),
        Group(
            "T",
            T("T", "A T"),
            [
                _size("b", T("Web width", "Larghezza anima"), 300, cm_below=60),
                _DEPTH,
                _size("bf", T("Flange width", "Larghezza ala"), 800, "b_f"),
                _size("hf", T("Flange depth", "Spessore ala"), 120, "h_f", cm_below=30),
            ],
        ),
        Group("circle", T("Circle", "Circolare"), [_size("d", T("Diameter", "Diametro"), 500), _INNER]),
        Group(
            "polygon",
            T("Polygon", "Poligonale"),
            [
                _OUTLINE,
                ListOf("holes", T("Holes", "Fori"), _HOLE, most=MOST_POINTS // 3, fewest=0, default=[], assumes=_SOLID),
            ],
        ),
    ],
    tag="shape",
)


# Each trial of a doubt reads the same outline again.
_rectangle, _tee_of = lru_cache(maxsize=8)(rectangle), lru_cache(maxsize=8)(tee)


def read_outline(v: Values) -> Outline:
    if v.case == "rect":
        return _rectangle(v.num("b"), v.num("h"))
    if v.case == "T":
        return _tee(v)
    if v.case == "polygon":
        return _polygon(v)
    if v.num("d_inner") >= v.num("d"):
        raise v.error("d_inner", T("Must be less than the diameter.", "Deve essere minore del diametro."))
    return Circle(v.num("d"), v.num("d_inner"))


def _tee(v: Values) -> Polygon:
    if v.num("bf") < v.num("b"):
        raise v.error("bf", T("The flange is narrower than the web.", "L'ala è più stretta dell'anima."))
    if v.num("hf") >= v.num("h"):
        raise v.error("hf", T("Must be less than the total depth.", "Deve essere minore dell'altezza totale."))
    return _tee_of(v.num("b"), v.num("h"), v.num("bf"), v.num("hf"))


def _ring_key(index: int) -> str:
    return f"holes.{index - 1}" if index else "outline"


def _polygon(v: Values) -> Polygon:
    rings = [without_repeats(points) for points in (v.points("outline"), *v.point_lists("holes"))]
    count = sum(map(len, rings))
    if count > MOST_POINTS:
        text = T(
            "The limit is {most} points, holes included; there are {n}.",
            "Il limite è {most} punti, fori compresi; ce ne sono {n}.",
        )
        raise v.error("outline", text.fill(most=MOST_POINTS, n=count))
    flat = T("These points enclose no area.", "Questi punti non racchiudono alcuna area.")
    for index, ring in enumerate(rings):
        if len(ring) < 3:
            raise v.error(_ring_key(index), flat)
    _refuse_crossings(v, rings)
    for index, ring in enumerate(rings):
        if abs(signed_area(ring)) <= 1e-9 * np.ptp(ring, axis=0).max() ** 2:
            raise v.error(_ring_key(index), flat)
    if np.ptp(rings[0], axis=0).max() > LARGEST_SIZE:
        raise v.error("outline", T("The section is more than 100 m across.", "La sezione è più grande di 100 m."))
    _refuse_stray_holes(v, rings)
    return Polygon(rings[0], rings[1:])


def _refuse_crossings(v: Values, rings: list[Array]) -> None:
    crossing = first_crossing(rings)
    if crossing is None:
        return
    first, second, (y, z) = crossing
    if first == second:
        text = T(
            "The side that starts at ({y}; {z}) crosses or touches another. List the corners in order.",
            "Il lato che parte da ({y}; {z}) ne incrocia o ne tocca un altro. Elenca i vertici in ordine.",
        )
    elif first == 0:
        text = T("This hole crosses or touches the outline.", "Questo foro attraversa o tocca il contorno.")
    else:
        text = T("This hole crosses or touches hole {n}.", "Questo foro attraversa o tocca il foro {n}.")
    raise v.error(_ring_key(second), text.fill(y=float(y), z=float(z), n=first))


def _refuse_stray_holes(v: Values, rings: list[Array]) -> None:
    """No rings cross by now, so one corner tells where a whole hole lies."""
    if len(rings) == 1:
        return
    y, z = np.array([ring[0] for ring in rings]).T
    for index, ring in enumerate(rings):
        inside = Polygon(ring).depth_inside(y, z) > 0
        stray = inside if index else ~inside
        stray[[0, index]] = False
        if stray.any():
            if index:
                text = T("This hole lies inside hole {n}.", "Questo foro è dentro il foro {n}.").fill(n=index)
            else:
                text = T("This hole lies outside the outline.", "Questo foro è fuori dal contorno.")
            raise v.error(_ring_key(int(stray.argmax())), text)
