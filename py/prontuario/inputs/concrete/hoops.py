"""A section with hoops round its bars, or the reason why none can be drawn in it."""

from dataclasses import replace
from functools import lru_cache, partial

from prontuario.codes import Code
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.hoops.hooped import SENSES, Hooped, Hoops
from prontuario.geometry.bars import clear_gaps, row
from prontuario.geometry.hoops import Core, NoHoop, circular_core, rectangular_core
from prontuario.geometry.outline import Circle
from prontuario.inputs.concrete import BARS, COVER, SECTION, STIRRUP_DIA, STIRRUPS, read_reinforced
from prontuario.jobs import FIXED, Field, Flag, Group, Number, Other, Panel, Safe, Situation, Values
from prontuario.text import T, Text
from prontuario.working import InputError, Q
from prontuario.working.units import mm

HOOPED_PANELS = (
    Panel(T("Section", "Sezione"), [SECTION]),
    Panel(
        T("Reinforcement", "Armatura"),
        [
            BARS,
            COVER,
            replace(
                STIRRUP_DIA,
                default=None,
                optional=True,
                rare=True,
                blank=T("as the hoops", "come le staffe"),
                assumes=FIXED,
            ),
        ],
    ),
)

_NO_CORNER = T(
    "A hoop needs a bar in each of its four corners. Give top and bottom rows of the same width.",
    "Una staffa richiede una barra in ciascuno dei quattro spigoli. Dai alle file sopra e sotto la stessa larghezza.",
)
_NO_CORNERS = {
    "rect": _NO_CORNER,
    "T": T(
        "The hoop needs a bar in each corner of the web. Give the web's bars as a bottom and a top “Row” that fit in "
        "it, and the slab's as a “Row at z”.",
        "La staffa richiede una barra in ogni spigolo dell'anima. Indica le barre dell'anima come «Fila» sotto e "
        "sopra, contenute nella sua larghezza, e quelle della soletta come «Fila a quota».",
    ),
    "circle": T("A circular hoop needs bars all round it.", "Una staffa circolare richiede barre lungo tutto il giro."),
}


def _more_legs(key: str, at: Situation) -> list[Other]:
    bars = read_hooped(at.v, at.code, "y").most_legs.get(key, 0)
    return [Other(T("{n} legs", "{n} bracci").fill(n=n), n) for n in range(3, min(bars, 4) + 1)]


def _legs(key: str, label: Text, symbol: str, help: Text) -> Number:
    sort = Safe(partial(_more_legs, key), _hoops_could_help)
    return Number(key, label, symbol=symbol, min=2, max=100, integer=True, default=2, help=help, assumes=sort)


def _hoops_could_help(at: Situation) -> bool:
    return at.fails_only("shear", "rotation", "ductility", "held_spacing", "omega_min", "stirrups_min")


_SPIRAL = Flag(
    "spiral",
    T("Spiral", "Spirale"),
    rare=True,
    help=T("In a circle.", "In una sezione circolare."),
    assumes=Safe(applies=lambda at: at.v.group("section").case == "circle" and at.fails_only("ductility", "rotation")),
)


def hoops_field(*more: Field) -> Group:
    fields = [
        STIRRUPS.fields["dia"],
        STIRRUPS.fields["s"],
        _legs(
            "legs",
            T("Legs along z", "Bracci lungo z"),
            "n_z",
            T("They carry the shear of My.", "Portano il taglio di My."),
        ),
        _legs(
            "legs_y",
            T("Legs along y", "Bracci lungo y"),
            "n_y",
            T("A diamond hoop adds one each way.", "Una staffa a rombo ne aggiunge uno per direzione."),
        ),
        *more,
        _SPIRAL,
    ]
    return Group("stirrups", T("Hoops", "Staffe"), fields)


@lru_cache(maxsize=4)
def read_hooped(v: Values, code: Code, axes: str) -> Hooped:
    """`axes` are those about which the member bends."""
    shape, given = v.group("section"), v.group("stirrups")
    _refuse_shape(shape, given)
    reinforced = read_reinforced(v, code)
    section = reinforced.section
    if section.cage and not section.bars.dia.all():
        text = T(
            "Hoops hold real bars: give these by their diameter, not by area.",
            "Le staffe legano barre reali: indicale con il diametro, non per area.",
        )
        raise v.groups("bars")[section.cage.group_of(int(section.bars.dia.argmin()))].error("area", text)
    hoops = Hoops(given.q("dia"), given.q("s"), given.q("legs"), given.q("legs_y"), given.flag("spiral"))
    if shape.case == "circle":
        b = h = Q(shape.num("d"), "D", mm, shape.q("d").about)
    else:
        b, h = shape.q("b"), shape.q("h")
    if hoops.s <= hoops.dia:
        raise given.error("s", T("The stirrups overlap at this spacing.", "Con questo passo le staffe si toccano."))
    for key, side in (("legs", b), ("legs_y", h)):
        if given.q(key) * hoops.dia >= side:
            raise given.error(key, T("These legs do not fit in the web.", "Questi bracci non stanno nell'anima."))
    try:
        hooped = Hooped(reinforced, hoops, _core(v, section, hoops, b.value), b, h)
    except InputError:
        if shape.case != "T" or (section := _top_rows_in_web(section, b.value)) is reinforced.section:
            raise
        core = _core(v, section, hoops, b.value)
        hooped = Hooped(reinforced._replace(section=section), hoops, core, b, h, gathered=True)
    if not (hooped.core.round or all(hooped.face_area(theta) for axis in axes for theta in SENSES[axis])):
        text = T(
            "Each face needs bars within the outer third of the section.",
            "Ogni lembo richiede barre entro il terzo esterno della sezione.",
        )
        raise v.error("bars", text)
    return hooped


def _refuse_shape(shape: Values, hoops: Values) -> None:
    if shape.case == "polygon":
        text = T(
            "Hoops cannot be drawn in a polygon. Choose a rectangle, a T or a circle.",
            "In un poligono non si possono disegnare le staffe. Scegli un rettangolo, una T o un cerchio.",
        )
        raise shape.error("shape", text)
    if shape.case != "circle":
        if hoops.flag("spiral"):
            raise hoops.error("spiral", T("Only a circle takes a spiral.", "La spirale vale solo per un cerchio."))
        return
    if shape.num("d_inner"):
        raise shape.error(
            "d_inner", T("Hoops do not confine a hollow circle.", "Le staffe non confinano un cerchio cavo.")
        )
    for key in ("legs", "legs_y"):
        if hoops.num(key) > 2:
            text = T(
                "A circular hoop has no legs: leave this empty.", "Una staffa circolare non ha bracci: lascia vuoto."
            )
            raise hoops.error(key, text)


def _top_rows_in_web(section: Section, b: float) -> Section:
    """By face they spread over a T's flange. In the web, if they fit, they bend about y just the same."""
    cage, middle = section.cage, section.outline.y_G
    if cage is None:
        return section
    groups = list(cage.groups)
    for index, group in enumerate(groups):
        if group.face == "top" and not group.pitch:
            half = b / 2 - cage.inset(float(group.bars.dia.max()))
            bars = row(group.bars.dia.tolist(), middle - half, middle + half, float(group.bars.z[0]))
            if half <= 0 or clear_gaps(bars).min() < 0:
                return section
            groups[index] = group._replace(bars=bars)
    cage = cage._replace(groups=groups)
    return replace(section, bars=cage.bars, cage=cage)


def _core(v: Values, section: Section, hoops: Hoops, b: float) -> Core:
    outline, dia = section.outline, hoops.dia.value
    try:
        if isinstance(outline, Circle):
            return circular_core(section.bars, outline, dia)
        middle = (outline.y_min + outline.y_max) / 2
        web = middle - b / 2, outline.z_min, middle + b / 2, outline.z_max
        return rectangular_core(section.bars, web, dia, int(hoops.legs.value), int(hoops.legs_y.value))
    except NoHoop as fault:
        outside = T(
            "A Ø{dia} hoop round these bars leaves the concrete. Move the bars inwards.",
            "Una staffa Ø{dia} attorno a queste barre esce dal calcestruzzo. Sposta le barre verso l'interno.",
        )
        text = outside.fill(dia=dia) if fault.cause == "outside" else _NO_CORNERS[v.group("section").case]
        raise v.error("bars", text) from None
