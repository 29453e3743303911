"""From the groups of bars as typed to their places in the outline, or an error at the field that prevents it."""

from typing import cast

import numpy as np

from prontuario.codes.concrete import USUAL_STIRRUP
from prontuario.geometry.bars import Bars, clear_gaps, joined, lumped_bar, ring, round_bars, row, spaced
from prontuario.geometry.cage import Cage, Misfit, Pattern, Placed, build_cage
from prontuario.geometry.outline import Outline
from prontuario.inputs.concrete.bar_text import MOST_BARS, TOO_MANY, Row
from prontuario.jobs import Values
from prontuario.text import T
from prontuario.working import InputError

_LEAST_BARE_COVER = 10
_TEXT_KEYS = {"face": "row", "row": "row", "sides": "sides", "around": "around", "ring": "ring"}
_MISFITS = {
    "cover": T(
        "This cover, with the stirrup, leaves no room for the bars in this section.",
        "Questo copriferro, con la staffa, non lascia posto alle barre in questa sezione.",
    ),
    "shape": T(
        "Rows and side bars need flat faces; bars all round need a rectangle or a circle. Otherwise give coordinates.",
        "File e barre di parete richiedono facce piane; quelle sul perimetro, un rettangolo o un cerchio. Altrimenti "
        "usa le coordinate.",
    ),
    "layer": T("This face has no layer outside this one.", "Su questo lembo manca lo strato precedente."),
    "depth": T("The section is too shallow for this layer.", "La sezione è troppo bassa per questo strato."),
    "rows": T(
        "Side bars go between a bottom row and a top row: add both.",
        "Le barre di parete stanno tra una fila inferiore e una superiore: aggiungile entrambe.",
    ),
    "pairs": T(
        "A rectangle takes its four corner bars and then opposite pairs: 4, 6, 8 and so on.",
        "In un rettangolo vanno le quattro barre di spigolo e poi coppie opposte: 4, 6, 8 e così via.",
    ),
}


def read_cover(v: Values) -> tuple[float, float]:
    """The cover and the stirrup's diameter, which is that of the job's `stirrups` unless it is given."""
    cover, typed = v.num("cover"), v.raw.get("cover")
    if 0 < cover < _LEAST_BARE_COVER and not (isinstance(typed, str) and typed.strip()[-1:].isalpha()):
        text = T(
            "A cover of {x} mm is very thin. For {x} cm write {mm}; if you do mean it, write “{x} mm”.",
            "Un copriferro di {x} mm è molto sottile. Per {x} cm scrivi {mm}; se è corretto, scrivi «{x} mm».",
        )
        raise v.error("cover", text.fill(x=cover, mm=10 * cover))
    given = None if v.get("stirrups") is None else v.group("stirrups").num("dia")
    if not v.has("stirrup_dia"):
        return cover, given or USUAL_STIRRUP
    if v.num("stirrup_dia") < (given or 0):
        text = T(
            "The stirrups are Ø{dia}. Leave this empty, or give at least that.",
            "Le staffe sono Ø{dia}. Lascia vuoto questo campo, oppure indica almeno quel diametro.",
        )
        raise v.error("stirrup_dia", text.fill(dia=given or 0))
    return cover, v.num("stirrup_dia")


def read_cage(v: Values, outline: Outline) -> Cage:
    groups = v.groups("bars")
    if (count := sum(_count(group, outline) for group in groups)) > MOST_BARS:
        raise v.error("bars", TOO_MANY.fill(most=MOST_BARS, n=count))
    try:
        cage = build_cage(outline, *read_cover(v), [_asked(group, outline) for group in groups])
    except Misfit as misfit:
        group, text = groups[misfit.index], _MISFITS[misfit.cause]
        if misfit.cause == "cover":
            raise v.error("cover", text) from None
        raise group.error("layer" if misfit.cause in ("layer", "depth") else _TEXT_KEYS[group.case], text) from None
    placed = [
        p._replace(field=g.path, guessed=not v.has("cover") if p.face else g.case == "row" and not g.has("inset"))
        for p, g in zip(cage.groups, groups, strict=True)
    ]
    cage = cage._replace(groups=placed, stirrup_typed=v.has("stirrup_dia") or v.has("stirrups"))
    bars = cage.bars
    depth = outline.depth_inside(bars.y, bars.z)
    stray = (depth <= 0) | (depth < bars.dia / 2 - 1e-6)
    if stray.any():
        first = int(stray.argmax())
        group = groups[cage.group_of(first)]
        raise _stray_bar(group, outline, float(bars.y[first]), float(bars.z[first]), sticks_out=depth[first] > 0)
    _refuse_overlaps(groups, cage)
    if bars.total_area >= outline.area:
        raise v.error(
            "bars", T("The bars take up more than the whole section.", "Le barre occupano più della sezione.")
        )
    return cage


def _text(group: Values) -> Row:
    parsed = group.get(_TEXT_KEYS[group.case])
    return parsed if isinstance(parsed, Row) else Row(cast("list[float]", parsed))


def _count(group: Values, outline: Outline) -> int:
    if group.case not in _TEXT_KEYS:
        return 1
    diameters, pitch = _text(group)
    if pitch:
        return round((outline.y_max - outline.y_min) / pitch)
    return len(diameters) * (2 if group.case == "sides" else 1)


def _asked(group: Values, outline: Outline) -> Pattern | Placed:
    if group.case == "bar":
        return Placed(round_bars(group.num("y"), group.num("z"), group.num("dia")))
    if group.case == "area":
        return Placed(lumped_bar(group.num("y"), group.num("z"), group.num("area")))
    diameters, pitch = _text(group)
    if group.case == "face":
        return Pattern(group.word("face"), diameters, int(group.num("layer")), pitch)
    if group.case == "row":
        return Placed(_row(group, outline, diameters, pitch), pitch=pitch)
    if group.case == "ring":
        return Placed(ring(diameters, outline.y_G, outline.z_G, group.num("d")))
    return Pattern(group.case, diameters)


def _row(group: Values, outline: Outline, diameters: list[float], pitch: float) -> Bars:
    z, inset = group.num("z"), group.num("inset")
    span = outline.span(z)
    if span is None:
        text = T(
            "This row is outside the concrete, which runs from $z$ = {a} to {b} mm.",
            "Questa fila è fuori dal calcestruzzo, che va da $z$ = {a} a {b} mm.",
        )
        raise group.error("z", text.fill(a=outline.z_min, b=outline.z_max))
    # Level with the underside of a flange, only the web has concrete all round the bars.
    left, right = min(span, outline.span(float(np.nextafter(z, -np.inf))) or span, key=lambda ends: ends[1] - ends[0])
    if pitch:
        return spaced(diameters[0], pitch, left, right, z)
    if len(diameters) > 1 and right - left <= 2 * inset:
        text = T(
            "The section is {width} mm wide at this level: too narrow for bars {inset} mm from each side.",
            "A questa quota la sezione è larga {width} mm: troppo poco per barre a {inset} mm da ciascun fianco.",
        )
        raise group.error("inset" if group.has("inset") else "row", text.fill(width=right - left, inset=inset))
    return row(diameters, left + inset, right - inset, z)


def _refuse_overlaps(groups: list[Values], cage: Cage) -> None:
    """Among bars by face. Those by coordinates lie where they were put, and are checked for room."""
    counted = {index: placed for index, placed in enumerate(cage.groups) if placed.face and not placed.pitch}
    clash = np.flatnonzero(clear_gaps(joined([placed.bars for placed in counted.values()])) < -1e-6)
    if not len(clash):
        return
    index = list(counted)[cage._replace(groups=list(counted.values())).group_of(int(clash[-1]))]
    if clear_gaps(counted[index].bars).min() < -1e-6:
        text = T(
            "These bars do not fit side by side. Use fewer and larger ones, or add a second layer.",
            "Queste barre non stanno affiancate. Usane meno e più grosse, oppure aggiungi un secondo strato.",
        )
    else:
        text = T(
            "These bars fall on those of another group. Choose another face or layer, or write one row: 2Ø20+1Ø14.",
            "Queste barre cadono su quelle di un altro gruppo. Cambia lembo o strato, oppure scrivi una sola fila: "
            "2Ø20+1Ø14.",
        )
    raise groups[index].error(_TEXT_KEYS[groups[index].case], text)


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
    if group.case in ("face", "sides", "around"):
        key = _TEXT_KEYS[group.case]
    return group.error(key, text.fill(y=round(y, 1), z=round(z, 1)))
