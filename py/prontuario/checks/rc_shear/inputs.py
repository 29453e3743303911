"""A web, from a section with its bars or from its sizes alone."""

from dataclasses import replace

from prontuario.codes.concrete_beams import BEAM, JOIST, SLAB, SLAB_WIDTH, STRIP
from prontuario.concrete.mechanics.arrangement import face_gaps, face_steel
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.cover import is_slab
from prontuario.concrete.verifications.layer_steps import note_cage
from prontuario.concrete.verifications.shear.member import MEMBERS, TAKEN_FOR, Member
from prontuario.concrete.verifications.shear.web import Web
from prontuario.inputs.actions import AXIAL_FORCE
from prontuario.inputs.concrete import (
    BARS,
    CONCRETE,
    COVER,
    EXPOSURE,
    FACES,
    MINIMA,
    REBAR,
    SECTION,
    STIRRUPS,
    read_section,
    read_stirrups,
)
from prontuario.inputs.concrete.stirrups import COT_THETA, OTHER_STIRRUP_DIA
from prontuario.jobs import FIXED, Choice, Doubted, Number, Other, Panel, Safe, Situation, Stated, Values, zero
from prontuario.jobs.groups import MISSING
from prontuario.load_tables.field import load_table
from prontuario.text import T, Text, same
from prontuario.working import InputError, Problem, Q, Result
from prontuario.working.units import kN, kNm, mm, mm2

# Ours, in mm: the widest rib with no topping drawn, and under one, and the deepest ordinary floor.
_BARE_RIB, _RIB, _DEEPEST_FLOOR = 140, 200, 400
_CORNER = T("Corner bars from the faces", "Barre di spigolo dalle facce")
STRETCHED = {
    "bottom": T("bottom in tension", "teso il lembo inferiore"),
    "top": T("top in tension", "teso il lembo superiore"),
}
_FROM_SECTION = T("worked out", "calcolata")


def _size(key: str, label: Text, symbol: str, cm_below: float, help: Text | None = None) -> Number:
    return Number(
        key,
        label,
        mm,
        symbol,
        min=1,
        max=100_000,
        cm_below=cm_below,
        help=help,
        optional=True,
        rare=True,
        blank=_FROM_SECTION,
        assumes=FIXED,  # typed, or measured on the section
    )


def _faces(at: Situation) -> list[Other]:
    """Only a face with bars can be the stretched one."""
    if len(tension_faces(at.v, read_section(at.v) if at.v.has("bars") else None)) < 2:
        return []
    return [
        Other(T("The bottom", "Teso sotto"), "bottom"),
        Other(T("The top", "Teso sopra"), "top", T("the top is stretched", "è teso quello superiore")),
    ]


def _face_taken(at: Situation) -> Text:
    return STRETCHED[tension_faces(at.v, read_section(at.v))[0]]


_SIZES = {
    field.key: field
    for field in (
        _size("bw", T("Web width", "Larghezza anima"), "b_w", 60, T("The least width.", "La larghezza minima.")),
        _size("h", T("Depth", "Altezza"), "h", 100),
        _size("d", T("Effective depth", "Altezza utile"), "d", 70),
        Number(
            "Asl",
            T("Tension bars", "Armatura tesa"),
            mm2,
            "A_sl",
            min=0,
            optional=True,
            rare=True,
            blank=_FROM_SECTION,
            help=T("Only those anchored beyond the section.", "Solo quella ancorata oltre la sezione."),
            assumes=Stated(T("tension bars anchored", "barre tese ancorate"), lambda _: ()),
        ),
    )
}
_TENSION = Choice(
    "tension",
    T("Tension face", "Lembo teso"),
    FACES,
    optional=True,
    help=T("The top, over an inner support.", "Quello superiore, su un appoggio interno."),
    assumes=Doubted(_face_taken, _faces, lambda at: at.v.has("bars"), only_weakens=False),
)
_TORSION = [
    Number("T", T("Torque", "Momento torcente"), kNm, "T_Ed", default=0, assumes=zero(10)),
    Number(
        "Asl_torsion",
        T("Bars for torsion", "Barre a torsione"),
        mm2,
        "ΣA_l",
        min=0,
        default=0,
        help=T("All round, beyond those for bending.", "Su tutto il perimetro, oltre a quelle a flessione."),
        assumes=Safe([Other(same("800 mm²"), 800)], lambda _: False),  # steel is designed, not offered
    ),
    Number(
        "c",
        _CORNER,
        mm,
        above=0,
        optional=True,
        rare=True,
        cm_below=10,
        blank=_FROM_SECTION,
        help=T("To their centres.", "Fino al loro asse."),
        assumes=FIXED,
    ),
]


def _taken_for(at: Situation) -> str:
    return read_member(at.v, read_shear_section(at.v)).name


_MEMBER = Choice(
    "member",
    T("Member", "Elemento"),
    MEMBERS,
    optional=True,
    rare=True,
    blank=T("from the section", "dalla sezione"),
    help=T("Only slabs and joists may go without stirrups.", "Solo solette e travetti possono non avere staffe."),
    assumes=Stated(
        lambda at: TAKEN_FOR[_taken_for(at)],
        lambda at: [Other(MEMBERS[BEAM], BEAM)] * (not at.v.has("stirrups") and _taken_for(at) != BEAM),
        lambda at: not at.v.has("stirrups") and _taken_for(at) != BEAM,
    ),
)
_SHEAR = Number("V", T("Shear force", "Taglio"), kN, "V_Ed", default=0, assumes=zero(100))
TABLE = load_table(AXIAL_FORCE, _SHEAR, _TORSION[0], rows_at_once=10_000)
INPUTS = [
    Panel(T("Section", "Sezione"), [replace(SECTION, optional=True, assumes=FIXED), *_SIZES.values()]),
    Panel(
        T("Reinforcement", "Armatura"),
        [
            replace(BARS, optional=True, assumes=FIXED),
            COVER,
            _TENSION,
            OTHER_STIRRUP_DIA,
        ],
    ),
    Panel(T("Actions", "Sollecitazioni"), [_SHEAR, AXIAL_FORCE, TABLE]),
    Panel(T("Shear reinforcement", "Armatura a taglio"), [STIRRUPS, COT_THETA, _MEMBER]),
    Panel(T("Materials", "Materiali"), [CONCRETE, REBAR, EXPOSURE, MINIMA]),
    Panel(T("Torsion", "Torsione"), _TORSION),
]


def read_shear_section(v: Values) -> Section | None:
    """None if the job gives the web by its sizes alone."""
    drawn = v.has("section") or v.has("bars") or not any(map(v.has, _SIZES))
    needed = ["section", "bars"] if drawn else list(_SIZES)
    if v.has("section") and not _has_plain_web(v):
        needed.append("bw")
    if missing := [Problem(v.field(key), MISSING) for key in needed if not v.has(key)]:
        raise InputError(*missing)
    if drawn and v.num("T") and not _has_plain_web(v):
        text = T(
            "Torsion is checked only on a rectangle, or on the web of a T.",
            "La torsione si verifica solo su un rettangolo o sull'anima di una sezione a T.",
        )
        raise v.error("T", text)
    return read_section(v) if drawn else None


def web_sizes(v: Values, section: Section | None) -> tuple[float, float]:
    """Its width and its depth."""
    bw = v.num("bw") if v.has("bw") else v.group("section").num("b")
    return bw, v.num("h") if section is None or v.has("h") else section.outline.z_max - section.outline.z_min


def read_member(v: Values, section: Section | None) -> Member:
    if v.has("member"):
        return Member(v.word("member"), given=True)
    (bw, h), like_a_floor = web_sizes(v, section), bool(section and is_slab(section))
    if bw >= SLAB_WIDTH * h or (bw >= 2 * h and (like_a_floor or bw == STRIP)):
        return Member(SLAB, given=False)
    is_rib = bw <= _BARE_RIB or (like_a_floor and v.group("section").case != "rect" and bw <= _RIB)
    return Member(JOIST if is_rib and h <= _DEEPEST_FLOOR else BEAM, given=False)


def _has_plain_web(v: Values) -> bool:
    return v.group("section").case in ("rect", "T")


def tension_faces(v: Values, section: Section | None) -> list[str]:
    """The faces that may be the stretched one. The first is taken."""
    if section is None:
        return ["bottom"]
    if not v.has("tension"):
        return [face for face in FACES if face_steel(section, face)]
    if face_steel(section, v.word("tension")) is None:
        raise v.error("tension", T("This face has no bars.", "Su questo lembo non ci sono barre."))
    return [v.word("tension")]


def read_web(v: Values, r: Result, section: Section | None, face: str) -> Web:
    sizes = {key: v.q(key) for key in _SIZES if v.has(key)}
    if section:
        sizes = _section_sizes(v, r, section, face) | sizes
    bw, h, d, Asl = (sizes[key] for key in _SIZES)
    if d >= h:
        text = T("Must be less than the depth, {h}.", "Deve essere minore dell'altezza, {h}.")
        if not v.has("d"):
            raise v.error("h", T("Must be more than $d$ = {d}.", "Deve essere maggiore di $d$ = {d}.").fill(d=d))
        raise v.error("d", text.fill(h=h))
    for key, steel in (("Asl", Asl), ("Asl_torsion", v.q("Asl_torsion"))):
        if steel >= bw * h:
            raise v.error(
                key, T("The bars take up more than the whole section.", "Le barre occupano più della sezione.")
            )
    corner, Ac = h.value - d.value, None
    if section and not (v.has("h") or v.has("d")):
        corner = face_gaps(section, 0)[face == "bottom"]
        Ac = Q(section.outline.area, "A_c", mm2, T("Area of the concrete", "Area del calcestruzzo"))
    V, torque = (Q(abs(q.value), q.symbol, q.unit, q.about) for q in (v.q("V"), v.q("T")))
    c = v.maybe("c") or Q(corner, "c", mm, _CORNER)
    return Web(bw, h, d, c, Asl, v.q("Asl_torsion"), read_stirrups(v, bw.value), v.q("N"), V, torque, Ac)


def _section_sizes(v: Values, r: Result, section: Section, face: str) -> dict[str, Q]:
    """What the section gives, as steps of the working. A size that is typed takes its place, with a warning."""
    Asl, d = face_steel(section, face) or (0, 0)
    found = {"h": section.outline.z_max - section.outline.z_min, "d": d, "Asl": Asl}
    if _has_plain_web(v):
        found = {"bw": v.group("section").num("b"), **found}
    r.w.heading(T("Section", "Sezione"))
    note_cage(r.w, section)
    text = T(
        "$A_sl$ is the steel of the {face} face, all taken as anchored beyond the section; $d$ runs to its centroid.",
        "$A_sl$ è l'armatura del lembo {face}, supposta tutta ancorata oltre la sezione; $d$ arriva al suo baricentro.",
    )
    if not v.has("Asl"):
        r.w.note(text.fill(face=T("bottom", "inferiore") if face == "bottom" else T("top", "superiore")))
    sizes = {}
    for key, amount in found.items():
        field = _SIZES[key]
        if not v.has(key):
            sizes[key] = r.w.given(field.symbol, amount, field.unit, about=field.label)
        elif abs(v.num(key) - amount) > 0.5:
            text = T(
                "${symbol}$ = {typed}, as typed, takes the place of the section's {own}.",
                "${symbol}$ = {typed}, inserito a mano, sostituisce il valore della sezione, {own}.",
            )
            r.warn(
                "typed_size", text.fill(symbol=field.symbol, typed=v.q(key), own=field.quantity(amount)), v.field(key)
            )
    return sizes
