"""The declaration of every steel shape."""

from prontuario.inputs.steel import defaults
from prontuario.inputs.steel.defaults import FORMED, HOT_FINISHED, JOINED
from prontuario.inputs.steel.profiles import profile_named, profile_names
from prontuario.jobs import FIXED, Choice, Group, ListOf, Number, OneOf, Pair, Stated, When, Words
from prontuario.text import T, Text
from prontuario.working.units import mm

MOST_PLATES = 200
LARGEST_SIZE = 20_000


def _size(key: str, label: Text, sample: float, cm_below: float = 20) -> Number:
    return Number(key, label, mm, key, min=1, max=LARGEST_SIZE, sample=sample, cm_below=cm_below)


def _thickness(key: str, label: Text, symbol: str, sample: float) -> Number:
    return Number(key, label, mm, symbol, min=0.1, max=1000, sample=sample, cm_below=1)


def _detail(
    key: str, label: Text, sample: float, when: When | None = None, assumes: Stated = defaults.NO_FILLETS
) -> Number:
    return Number(key, label, mm, key, min=0, max=1000, default=0, sample=sample, when=when, assumes=assumes)


def _pair(rare: bool) -> list[Number]:
    count = T("2 for angles or channels back to back.", "2 per angolari o profili a U accostati.")
    gap = T("Between the backs of a pair.", "Tra i dorsi di una coppia.")
    return [
        Number("count", T("Number", "Numero"), symbol="n", min=1, max=2, integer=True,
               default=1, help=count, rare=rare, incidental=True, assumes=defaults.SINGLE),
        Number("gap", T("Gap", "Distanza"), mm, "s", min=0, max=1000, default=0, help=gap, rare=rare,
               incidental=True, assumes=defaults.NO_GAP),
    ]  # fmt: skip


_DEPTH, _WIDTH = T("Depth", "Altezza"), T("Width", "Larghezza")
_WEB, _FLANGE = T("Web thickness", "Spessore anima"), T("Flange thickness", "Spessore ala")
_WALL, _ROOT, _MADE = T("Thickness", "Spessore"), T("Root radius", "Raccordo"), T("Made", "Produzione")
_WELDED, _AS_TOP = JOINED["welded"], T("as the top", "come sopra")


def _flanged(h: float, b: float, tw: float, tf: float) -> list[Number]:
    return [
        _size("h", _DEPTH, h, cm_below=40),
        _size("b", _WIDTH, b),
        _thickness("tw", _WEB, "t_w", tw),
        _thickness("tf", _FLANGE, "t_f", tf),
    ]


_CATALOGUE = [
    Words(
        "name",
        T("Profile", "Profilo"),
        parse=profile_named,
        names=profile_names,
        longest=60,
        sample="IPE 200",
        help=T("Pick, or type: 2UPN 200, L 70x7, tube 120x80x4.", "Scegli o scrivi: 2UPN 200, L 70x7, tubo 120x80x4."),
    ),
    Choice(
        "made",
        T("Hollow profile", "Profilo cavo"),
        FORMED,
        default="hot",
        assumes=HOT_FINISHED,
        rare=True,
        incidental=True,
    ),
    *_pair(rare=True),
]
_I = [
    *_flanged(300, 150, 7.1, 10.7),
    Choice("made", _MADE, JOINED, default="rolled", assumes=defaults.ROLLED),
    _detail("r", _ROOT, 15, When("made", ("rolled",), harmless=True)),
    _detail("a", T("Weld throat", "Gola del cordone"), 5, When("made", ("welded",)), defaults.NO_WELDS),
    Number("b_bottom", T("Bottom width", "Larghezza ala inf."), mm, "b_2", min=1, max=LARGEST_SIZE, optional=True,
           blank=_AS_TOP, rare=True, assumes=defaults.AS_WIDE),
    Number("tf_bottom", T("Bottom thickness", "Spessore ala inf."), mm, "t_f2", min=0.1, max=1000, optional=True,
           blank=_AS_TOP, rare=True, assumes=defaults.AS_THICK),
]  # fmt: skip
_ANGLE = [
    _size("h", T("Upright leg", "Ala verticale"), 100),
    _size("b", T("Level leg", "Ala orizzontale"), 100),
    _thickness("t", _WALL, "t", 10),
    _detail("r", _ROOT, 12),
    _detail("r_toe", T("Toe radius", "Raggio in punta"), 6, assumes=defaults.SHARP_TOES),
    *_pair(rare=False),
]
_BOX = [
    _size("h", _DEPTH, 200),
    _size("b", _WIDTH, 100),
    _thickness("t", _WALL, "t", 6),
    Choice("made", _MADE, {**FORMED, "welded": _WELDED}, default="hot", assumes=HOT_FINISHED),
    Number("r", T("Outer radius", "Raggio esterno"), mm, "r", min=0, max=LARGEST_SIZE, optional=True,
           blank=T("standard", "da norma"), assumes=FIXED,
           help=T("0 for square corners.", "0 per gli spigoli vivi.")),
]  # fmt: skip
_TUBE = [
    _size("d", T("Diameter", "Diametro"), 168.3),
    _thickness("t", _WALL, "t", 5),
    Choice("made", _MADE, {**FORMED, "welded": _WELDED}, default="hot", assumes=HOT_FINISHED),
]
_PLATES = ListOf(
    "plates",
    T("Plates", "Piatti"),
    Group(
        "plate",
        T("Plate", "Piatto"),
        [
            Pair("from", T("From", "Da"), sample=[0, 0]),
            Pair("to", T("To", "A"), sample=[100, 0]),
            _thickness("t", _WALL, "t", 8),
        ],
    ),
    most=MOST_PLATES,
    help=T("Each plate's mid-line, as y and z in mm.", "La linea media di ogni piatto, con y e z in mm."),
    sample=[
        {"from": [100, 0], "to": [100, 196], "t": 8},
        {"from": [0, 196], "to": [100, 196], "t": 8},
        {"from": [100, 196], "to": [200, 196], "t": 8},
    ],
)

SECTION = OneOf(
    "section",
    T("Shape", "Forma"),
    [
        Group("catalogue", T("From the catalogue", "Da sagomario"), _CATALOGUE),
        Group("I", T("I section", "A doppio T"), _I),
        Group("T", T("T section", "A T"), [*_flanged(120, 120, 13, 13), _detail("r", _ROOT, 13)]),
        Group("channel", T("Channel", "A U"), [*_flanged(200, 80, 6, 11), _detail("r", _ROOT, 13), *_pair(rare=True)]),
        Group("angle", T("Angle", "Angolare"), _ANGLE),
        Group("box", T("Box", "Scatolare"), _BOX),
        Group("tube", T("Round tube", "Tubo tondo"), _TUBE),
        Group("flat", T("Flat bar", "Piatto pieno"), [_size("h", _DEPTH, 120, 0), _size("b", _WIDTH, 20, 0)]),
        Group("plates", T("Made of plates", "Composta da piatti"), [_PLATES]),
    ],
    tag="shape",
)

STIFFENERS = Choice(
    "stiffeners",
    T("Web stiffeners", "Irrigidimenti d'anima"),
    {
        "none": T("None", "Nessuno"),
        "supports": T("At the supports", "Sugli appoggi"),
        "all": T("At supports and forces", "Su appoggi e forze"),
    },
    default="none",
    assumes=defaults.UNSTIFFENED,
    rare=True,
    incidental=True,
    help=T("A slender web in shear needs them at the supports.", "Un'anima snella a taglio li richiede sugli appoggi."),
)
