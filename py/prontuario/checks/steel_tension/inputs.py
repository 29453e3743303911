"""The inputs of a tie."""

from prontuario.codes import Code
from prontuario.inputs.steel import SECTION, STEEL, cold_formed_doubts, read_section, read_steel
from prontuario.inputs.steel.defaults import family_of, mm_of
from prontuario.jobs import (
    FIXED,
    Choice,
    Doubted,
    Flag,
    Group,
    Number,
    Other,
    Panel,
    Safe,
    Situation,
    Stated,
    Values,
    zero,
)
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.properties import quantity
from prontuario.steel.verifications.tension import resistances
from prontuario.steel.verifications.tension.resistances import Holes, OneLeg
from prontuario.steel.verifications.tension.verification import Tie, bolt_rows, bolting_doubts, hole_doubts
from prontuario.text import T
from prontuario.working import InputError, Q, Working
from prontuario.working.doubts import Doubt
from prontuario.working.units import kN, mm, mm2

_THICKNESS = T("Thickness drilled", "Spessore forato")
_ALL = T("All of them: 2 for a pair of angles with one each.", "Tutti: 2 per due angolari con un foro ciascuno.")
_SEVERAL = T("With two bolts or more.", "Con due o più bulloni.")
_SINGLE = T("From the hole's centre to the toe, with one bolt.", "Dal centro del foro al bordo, con un solo bullone.")
_LEGS = {"long": T("Longer", "Maggiore"), "short": T("Shorter", "Minore")}


def _drilled(at: Situation) -> bool:
    return at.v.has("A_net") or (at.v.has("holes") and at.v.group("holes").num("count") > 0)


def _one_hole(at: Situation) -> list[Other]:
    return [Other(T("One hole", "Un foro"), {"count": 1, "d": 17})] * (not at.v.has("A_net"))


def _bolting_open(at: Situation) -> bool:
    return family_of(at.v.group("section")) == "L" and _drilled(at) and not at.v.flag("both_legs")


def _bolt_rows(at: Situation) -> list[Other]:
    return [Other(row.label, row.values["input.one_leg"]) for row in bolt_rows(read_tie(at.v, at.code))]


def _legs(at: Situation) -> list[Other]:
    """Only if the legs differ, and the shorter has room for the bolts."""
    section = read_section(at.v)
    try:
        short = at.v.replaced(one_leg=at.here.replaced(leg="short"))
        read_one_leg(short, section, read_holes(at.v, section))
    except InputError:
        return []
    shorter = Other(_LEGS["short"], "short", T("they are in the shorter", "sono sull'ala minore"))
    return [Other(_LEGS["long"], "long"), shorter] * (section.sizes["h"] != section.sizes["b"])


def _thinnest(at: Situation) -> list[Other]:
    s = read_section(at.v).sizes
    return mm_of(s["tw"]) if "tw" in s else []


_NO_HOLES = Stated(T("no holes", "senza fori"), _one_hole, _one_hole)
_WHOLE = Doubted(T("both legs connected", "entrambe le ali collegate"), _bolt_rows, _bolting_open, tried_as="one_leg")
_LONGER = Doubted(T("bolts in the longer leg", "bulloni sull'ala maggiore"), _legs, _legs)
_STATIC = Stated(T("no capacity design", "senza gerarchia delle resistenze"), applies=_drilled)

_HOLES = [
    Number(
        "count",
        T("Holes in the cut", "Fori nella sezione"),
        symbol="n",
        min=0,
        max=1000,
        integer=True,
        sample=1,
        help=_ALL,
    ),
    Number("d", T("Hole diameter", "Diametro del foro"), mm, "d_0", above=0, max=1000, sample=17, cm_below=4),
    Number(
        "t",
        _THICKNESS,
        mm,
        "t",
        above=0,
        max=1000,
        optional=True,
        blank=T("the thickest", "il massimo"),
        assumes=Safe(_thinnest, lambda at: at.fails_only("net_section", "ductility")),
    ),
]
_ONE_LEG = [
    Number("bolts", T("Bolts in the row", "Bulloni in fila"), min=1, max=100, integer=True, sample=3),
    Number(
        "p1", T("Pitch", "Passo"), mm, "p_1", above=0, max=1000, optional=True, sample=60, help=_SEVERAL, assumes=FIXED
    ),
    Number(
        "e2",
        T("Edge distance", "Distanza dal bordo"),
        mm,
        "e_2",
        above=0,
        max=1000,
        optional=True,
        help=_SINGLE,
        assumes=FIXED,
    ),
    Choice("leg", T("Bolted leg", "Ala collegata"), _LEGS, default="long", assumes=_LONGER),
]
_NET = Number(
    "A_net",
    resistances.A_NET,
    mm2,
    "A_net",
    above=0,
    optional=True,
    rare=True,
    assumes=FIXED,
    help=T("In place of the holes, if they are staggered.", "In alternativa ai fori, se sono sfalsati."),
)
_BOTH_LEGS = Flag(
    "both_legs",
    T("Angle bolted through both legs", "Angolare bullonato su entrambe le ali"),
    rare=True,
    incidental=True,
    assumes=Safe(applies=lambda _: False),  # it settles a doubt, and lifts no fail
)
_SEISMIC = Flag(
    "seismic",
    T("Capacity design (seismic)", "Gerarchia delle resistenze (sisma)"),
    help=T("The gross section must yield first.", "La sezione lorda deve plasticizzarsi per prima."),
    assumes=_STATIC,
)

INPUTS = [
    Panel(T("Section", "Sezione"), [SECTION, STEEL]),
    Panel(
        T("Actions", "Sollecitazioni"),
        [Number("Nt", T("Tension", "Sforzo di trazione"), kN, "N_Ed", min=0, default=0, assumes=zero(100)), _SEISMIC],
    ),
    Panel(
        T("Connection", "Collegamento"),
        [
            Group("holes", T("Bolt holes", "Fori"), _HOLES, optional=True, assumes=_NO_HOLES),
            Group(
                "one_leg",
                T("Angle bolted through one leg", "Angolare bullonato su un'ala"),
                _ONE_LEG,
                optional=True,
                assumes=_WHOLE,
            ),
            _BOTH_LEGS,
            _NET,
        ],
    ),
]


def read_tie(v: Values, code: Code) -> Tie:
    section = read_section(v)
    steel, holes = read_steel(v, code, section.thickest), read_holes(v, section)
    tie = Tie(section, steel, v.q("Nt"), holes, v.maybe("A_net"), read_one_leg(v, section, holes), v.flag("seismic"))
    tie = tie._replace(both_legs=v.flag("both_legs"))
    if tie.both_legs and tie.leg:
        raise v.error("both_legs", T("The bolts are given in one leg.", "I bulloni sono indicati su una sola ala."))
    if tie.drilled and steel.fu is None:
        raise v.group("steel").error("fu", T("The net section needs this value.", "Serve per la sezione netta."))
    return tie


def read_doubts(v: Values, tie: Tie) -> list[Doubt[Tie]]:
    return cold_formed_doubts(v, tie.section, _on_section) + bolting_doubts(tie) + hole_doubts(tie)


def _on_section(tie: Tie, section: Section) -> Tie:
    other = tie._replace(section=section)
    return other.drilled_with(tie.holes) if tie.holes else other


def _shorter_leg_remains(section: Section, holes: Holes) -> bool:
    s = section.sizes
    return resistances.net_area(Working(), quantity(section, "A"), holes) > abs(s["h"] - s["b"]) * s["t"] * s["count"]


def read_holes(v: Values, section: Section) -> Holes | None:
    too_large = T("The net area cannot exceed the gross one, {A}.", "L'area netta non può superare quella lorda, {A}.")
    A = quantity(section, "A")
    if v.has("A_net") and v.q("A_net") > A:
        raise v.error("A_net", too_large.fill(A=A))
    if not v.has("holes") or not v.group("holes").num("count"):
        return None
    if v.has("A_net"):
        raise v.error(
            "A_net", T("Give the holes or the net area, not both.", "Indica i fori o l'area netta, non entrambi.")
        )
    typed = v.group("holes")
    holes = Holes(typed.q("count"), typed.q("d"), typed.maybe("t") or Q(section.thickest, "t", mm, _THICKNESS))
    if resistances.net_area(Working(), A, holes) <= 0:
        raise v.error(
            "holes", T("The holes leave nothing of the area, {A}.", "I fori tolgono tutta l'area, {A}.").fill(A=A)
        )
    if holes.d >= max(section.h, section.b):
        raise typed.error("d", T("The hole is wider than the section.", "Il foro è più largo della sezione."))
    return holes


def read_one_leg(v: Values, section: Section, holes: Holes | None) -> OneLeg | None:
    if not v.has("one_leg"):
        return None
    if section.shape != "angle":
        raise v.error("one_leg", T("This rule is for angles only.", "Questa regola vale solo per gli angolari."))
    if holes is None:
        raise v.error("one_leg", T("Give the holes too: the rule needs $d_0$.", "Indica anche i fori: serve $d_0$."))
    typed = v.group("one_leg")
    bolts, short = int(typed.num("bolts")), typed.word("leg") == "short"
    key = "e2" if bolts == 1 else "p1"
    spacing, d0 = typed.maybe(key), holes.d.value
    if spacing is None:
        text = T(
            "With this number of bolts this value is needed.", "Con questo numero di bulloni il valore è necessario."
        )
        raise typed.error(key, text)
    flat = (min if short else max)(section.sizes["h"], section.sizes["b"]) - section.sizes["t"]
    if d0 >= flat:
        raise v.group("holes").error("d", T("The hole does not fit in the leg.", "Il foro non entra nell'ala."))
    if bolts == 1 and not d0 / 2 < spacing.value <= flat - d0 / 2:
        text = T(
            "The hole must lie in the leg: above {a} mm, up to {b} mm.",
            "Il foro deve stare nell'ala: oltre {a} mm, fino a {b} mm.",
        )
        raise typed.error(key, text.fill(a=d0 / 2, b=flat - d0 / 2))
    if bolts > 1 and spacing <= d0:
        raise typed.error(key, T("At this pitch the holes overlap.", "Con questo passo i fori si sovrappongono."))
    if short and not _shorter_leg_remains(section, holes):
        raise v.error("holes", T("The holes leave nothing of the shorter leg.", "I fori tolgono tutta l'ala minore."))
    return OneLeg(bolts, spacing, short, holes.d)
