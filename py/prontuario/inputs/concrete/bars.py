"""The fields that place bars: by face as on a drawing, or by coordinates."""

from itertools import takewhile

from prontuario.codes.concrete import THICK_COVER, USUAL_COVER, USUAL_STIRRUP
from prontuario.inputs.concrete.bar_text import MOST_BARS, THICKEST, THINNEST, parse_bars, parse_row
from prontuario.jobs import Choice, Doubted, Group, ListOf, Number, OneOf, Other, Situation, Stated, Words
from prontuario.text import T, Text, same
from prontuario.working.units import mm, mm2

FACES = {"bottom": T("Bottom", "Sotto"), "top": T("Top", "Sopra")}

_COVER_OF = T("Cover {c} mm", "Copriferro {c} mm")
COVERS = [
    Other(_COVER_OF.fill(c=USUAL_COVER), USUAL_COVER),
    Other(_COVER_OF.fill(c=THICK_COVER), THICK_COVER, T("it is {c} mm", "è di {c} mm").fill(c=THICK_COVER)),
]


def by_face(at: Situation) -> bool:
    """Whether the cover and the stirrup place any bar."""
    return any(group.case in ("face", "sides", "around") for group in at.v.groups("bars"))


def _stirrup_matters(at: Situation) -> bool:
    """It sets in the bars by face, and takes from the cover of any."""
    return not at.v.has("stirrups") and (by_face(at) or (at.v.has("bars") and at.v.has("exposure")))


def _stirrup_taken(at: Situation) -> Text:
    usual = T("Ø{dia} stirrups", "staffe Ø{dia}").fill(dia=USUAL_STIRRUP)
    return usual if by_face(at) else T("no stirrup outside the bars", "nessuna staffa esterna alle barre")


def _stirrups(at: Situation) -> list[Other]:
    return [] if at.v.has("stirrups") else [Other(T("None", "Nessuna"), 0), Other(same("Ø10"), 10)]


def _shares_a_face(at: Situation) -> bool:
    """A row lies against its face unless an earlier one is there already."""
    before = takewhile(lambda group: group is not at.here, at.v.groups("bars"))
    return any(group.get("face") == at.here.get("face") and not group.has("layer") for group in before)


def _first_without_inset(at: Situation) -> bool:
    """It speaks for all such rows."""
    return at.here is next(group for group in at.v.groups("bars") if group.case == "row" and not group.has("inset"))


COVER = Number(
    "cover",
    T("Cover", "Copriferro"),
    mm,
    min=0,
    max=1000,
    default=USUAL_COVER,
    incidental=True,
    help=T("Clear, from the face to the stirrup.", "Netto, dalla superficie alla staffa."),
    assumes=Doubted(T("cover {c} mm", "copriferro {c} mm").fill(c=USUAL_COVER), COVERS, by_face),
)
STIRRUP_DIA = Number(
    "stirrup_dia",
    T("Stirrup", "Staffa"),
    mm,
    "Ø_st",
    min=0,
    max=40,
    default=USUAL_STIRRUP,
    incidental=True,
    help=T("Its diameter; 0 in a slab.", "Il suo diametro; 0 in una soletta."),
    assumes=Stated(_stirrup_taken, _stirrups, _stirrup_matters),
)

_BARS = T("Bars", "Barre")
_ROW = Words(
    "row",
    _BARS,
    parse=parse_row,
    sample="2Ø16",
    help=T("4Ø20, 4f20, 2f20+1f14, or Ø12/20 by spacing.", "4Ø20, 4f20, 2f20+1f14, oppure Ø12/20 a passo."),
)
_FACE = Choice("face", T("Face", "Lembo"), FACES, sample="bottom")
_LAYER = Number(
    "layer",
    T("Layer", "Strato"),
    min=1,
    max=20,
    integer=True,
    default=1,
    rare=True,
    incidental=True,
    help=T("1 is nearest the face.", "1 è il più vicino al lembo."),
    assumes=Stated(
        T("both rows in one layer", "le due file in un solo strato"),
        lambda at: [Other(T("Second layer", "Secondo strato"), 2)] * _shares_a_face(at),
        _shares_a_face,
    ),
)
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
    assumes=Stated(
        T("bars 40 mm from the sides", "barre a 40 mm dai fianchi"),
        lambda at: [Other(same("50 mm"), 50)] * _first_without_inset(at),
        _first_without_inset,
    ),
)
_RING_DIAMETER = Number("d", T("Ring diameter", "Diametro corona"), mm, above=0, sample=220, cm_below=60)
_DIAMETER = Number("dia", T("Diameter", "Diametro"), mm, "Ø", min=THINNEST, max=THICKEST, sample=16)
_AREA = Number("area", T("Area", "Area"), mm2, "A_s", above=0, sample=500)


def _counted(key: str, sample: str, help: Text) -> Words:
    return Words(key, _BARS, parse=parse_bars, sample=sample, help=help)


_SIDES = _counted("sides", "1Ø16", T("On each side, between the rows.", "Su ciascun fianco, tra le file."))
_AROUND = _counted("around", "8Ø16", T("In all, corners included.", "In totale, spigoli compresi."))
_RING = _counted("ring", "8Ø16", T("8Ø20, 8f20 or 4f20+4f14.", "8Ø20, 8f20 oppure 4f20+4f14."))

BARS = ListOf(
    "bars",
    _BARS,
    OneOf(
        "group",
        _BARS,
        [
            Group("face", T("Row", "Fila"), [_ROW, _FACE, _LAYER]),
            Group("sides", T("Sides", "Di parete"), [_SIDES]),
            Group("around", T("All round", "Perimetro"), [_AROUND]),
            Group("row", T("Row at z", "Fila a quota"), [_ROW, _Z, _INSET]),
            Group("ring", T("Ring", "Corona"), [_RING, _RING_DIAMETER]),
            Group("bar", T("One bar", "Una barra"), [_Y, _Z, _DIAMETER]),
            Group("area", T("Area", "Area"), [_Y, _Z, _AREA]),
        ],
    ),
    most=MOST_BARS,
)
