"""The inputs of a member, apart from its section and steel."""

from prontuario.inputs.actions import AXIAL_FORCE
from prontuario.inputs.steel import member_defaults as defaults
from prontuario.inputs.steel.fields import STIFFENERS
from prontuario.inputs.steel.load_line import load_line_field
from prontuario.jobs import FIXED, Choice, Flag, Number, Panel, When, zero
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.members.doubts import SIGNS, SPAN_LOADS
from prontuario.text import T, same
from prontuario.working.units import kN, kNm, m, mm

_LONGEST = 200

ENDS = {
    "pinned-pinned": T("Pinned – pinned", "Cerniera – cerniera"),
    "fixed-pinned": T("Fixed – pinned", "Incastro – cerniera"),
    "fixed-fixed": T("Fixed – fixed", "Incastro – incastro"),
    "fixed-free": T("Cantilever", "Mensola"),
}


def _beta(axis: Axis) -> Number:
    return Number(
        f"beta_{axis}",
        T(f"Length factor {axis}", f"Coeff. di vincolo {axis}"),
        symbol=f"β_{axis}",
        min=0.01,
        max=20,
        optional=True,
        blank=T("from the ends", "dai vincoli"),
        help=same(f"$L_0,{axis}$ = $β_{axis}$·$L$"),
        assumes=defaults.NO_SWAY if axis == "y" else defaults.SAME_ENDS,
        rare=True,
    )


def _moment(axis: Axis, rare: bool) -> Number:
    label = T("Largest moment", "Momento max")
    return Number(f"M{axis}", label, kNm, f"M_{axis},Ed", default=0, rare=rare, assumes=zero(10))


def _psi(axis: Axis, rare: bool) -> Number:
    label = T("End-moment ratio", "Rapporto momenti")
    return Number(
        f"psi_{axis}",
        label,
        symbol=f"ψ_{axis}",
        min=-1,
        max=1,
        default=1,
        assumes=defaults.no_gradient(axis),
        help=None if rare else _PSI,
        rare=rare,
    )


def _shear(axis: Axis) -> Number:
    label, blank = T("Largest shear", "Taglio max"), T("from M", "da M")
    return Number(
        f"V{axis}", label, kN, f"V_{axis},Ed", optional=True, blank=blank, rare=True, assumes=defaults.shear(axis)
    )


_OPEN = T("Not stated", "Non indicato")
_PSI = T(
    "Smaller end over larger: 1 uniform, −1 double curvature. With span loads, leave 1.",
    "Estremo minore su maggiore: 1 uniforme, −1 a farfalla. Con carichi in campata lascia 1.",
)

_MEMBER = [
    Number("L", T("Length", "Lunghezza"), m, "L", min=0.001, max=_LONGEST, sample=3),
    Choice("ends", T("Ends", "Vincoli"), ENDS, default="pinned-pinned", assumes=defaults.PINNED),
    _beta("y"),
    _beta("z"),
    Choice(
        "role",
        T("Member", "Membratura"),
        {"main": T("Main", "Principale"), "secondary": T("Secondary", "Secondaria")},
        default="main",
        assumes=defaults.MAIN,
        help=T("Sets the slenderness limit: 200 or 250.", "Fissa il limite di snellezza: 200 o 250."),
        rare=True,
    ),
]
_PACKING = Number(
    "packing",
    T("Packing spacing", "Passo imbottiture"),
    mm,
    "a",
    above=0,
    max=1000 * _LONGEST,
    cm_below=60,
    assumes=defaults.PACKED,
    optional=True,
    help=T("For a pair of profiles.", "Per una coppia di profili."),
    rare=True,
)
_OF_SOME_SHAPES = [
    Choice(
        "connection",
        T("Single angle loaded", "Angolare singolo caricato"),
        defaults.CONNECTIONS,
        assumes=defaults.CENTRED,
        optional=True,
        blank=_OPEN,
        help=T(
            "Through one leg: in a truss, welded or with two bolts or more at each end.",
            "Su una sola ala: in una reticolare, saldato o con almeno due bulloni per estremo.",
        ),
        rare=True,
    ),
    Choice(
        "beta_axes",
        T("Axes of an angle's β", "Assi dei β di un angolare"),
        defaults.BETA_AXES,
        assumes=defaults.PRINCIPAL,
        optional=True,
        blank=_OPEN,
        rare=True,
    ),
    Choice(
        "welds",
        T("Welds of a box", "Saldature dello scatolare"),
        defaults.WELDS,
        assumes=defaults.THIN_WELDS,
        optional=True,
        blank=_OPEN,
        help=T("Thick: a throat over half the wall.", "Spesse: gola oltre metà dello spessore."),
        rare=True,
    ),
]
_BRIDGE = Flag(
    "bridge", T("In a bridge", "In un ponte"), help=T("$γ_M1$ = 1.10", "$γ_M1$ = 1,10"), rare=True, assumes=FIXED
)
_ACTIONS = [
    AXIAL_FORCE,
    _moment("y", rare=False),
    _psi("y", rare=False),
    Number(
        "L_lt",
        T("Between restraints", "Tra i ritegni"),
        m,
        "L_LT",
        min=0,
        max=20 * _LONGEST,
        optional=True,
        blank=T("the length", "la lunghezza"),
        assumes=defaults.UNRESTRAINED,
        help=T(
            "Those that stop twist and sideways movement; 0 if held throughout.",
            "Quelli che impediscono torsione e sbandamento laterale; 0 se continui.",
        ),
    ),
    _moment("z", rare=True),
    _psi("z", rare=True),
    _shear("z"),
    _shear("y"),
    load_line_field(defaults.twistable),
    Choice(
        "span_load",
        T("Load on the span", "Carico in campata"),
        SPAN_LOADS,
        optional=True,
        blank=_OPEN,
        assumes=defaults.WORST_LOAD,
        help=T("With the ends, it gives the diagram of $M_y$.", "Con i vincoli, dà il diagramma di $M_y$."),
        rare=True,
    ),
    Choice(
        "sign",
        T("Sign of My", "Segno di My"),
        SIGNS,
        optional=True,
        blank=_OPEN,
        assumes=defaults.SIGNED,
        help=T("For a tee, an angle or unequal flanges.", "Per sezioni a T, angolari o ali disuguali."),
        rare=True,
    ),
    Number(
        "C1",
        T("Moment diagram", "Diagramma di M"),
        symbol="C_1",
        min=0.1,
        max=5,
        optional=True,
        blank=T("from ψ", "da ψ"),
        assumes=FIXED,
        help=T(
            "On a simple span, 1.13 for a uniform load and 1.35 for a load at midspan.",
            "Su due appoggi, 1,13 per carico uniforme e 1,35 per carico in mezzeria.",
        ),
        rare=True,
    ),
    Choice(
        "load_level",
        T("Load applied at", "Carico applicato"),
        {
            "open": _OPEN,
            **defaults.LEVELS,
            "none": T("The ends only", "Solo agli estremi"),
        },
        default="open",
        assumes=defaults.AT_THE_CENTRE,
        incidental=True,
        help=T(
            "A load along the span that bears on the top flange, and can move sideways with it, lowers $M_cr$.",
            "Un carico in campata sull'ala superiore, libero di seguirla di lato, riduce $M_cr$.",
        ),
        rare=True,
    ),
    Number(
        "C2",
        T("Load level factor", "Fattore di quota"),
        symbol="C_2",
        min=0,
        max=5,
        optional=True,
        blank=T("from the ends", "dai vincoli"),
        assumes=defaults.C2_OF_A_SPAN,
        help=T(
            "On a simple span, 0.46 for a uniform load and 0.63 for a load at midspan. "
            "Between fixed ends, 1.55 and 1.65.",
            "Su due appoggi, 0,46 per carico uniforme e 0,63 per carico in mezzeria. Su due incastri, 1,55 e 1,65.",
        ),
        rare=True,
        when=When("load_level", ("top",)),
    ),
    Choice(
        "lt_method",
        T("Lateral buckling method", "Metodo flesso-torsionale"),
        {"general": T("General case", "Caso generale"), "rolled": T("For I sections", "Per sezioni a I")},
        default="general",
        assumes=FIXED,
        help=T(
            "The method for rolled or welded I sections has a longer plateau, and the factor $f$.",
            "Il metodo per sezioni a I laminate o saldate ha un tratto piano più lungo e il fattore $f$.",
        ),
        rare=True,
    ),
]

MEMBER_PANELS = [
    Panel(T("Member", "Asta"), [*_MEMBER, _PACKING, *_OF_SOME_SHAPES, STIFFENERS, _BRIDGE]),
    Panel(T("Actions", "Sollecitazioni"), _ACTIONS),
]
MEMBER_KEYS = [field.key for panel in MEMBER_PANELS for field in panel.fields]
