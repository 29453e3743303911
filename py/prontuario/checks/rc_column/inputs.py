"""The form of a column."""

from dataclasses import KW_ONLY, dataclass, replace

from prontuario.checks.rc_column import defaults
from prontuario.checks.rc_column.stirrups import TIES
from prontuario.concrete.verifications.column.bending import METHODS
from prontuario.inputs.actions import AXIAL_FORCE
from prontuario.inputs.concrete import BARS, COVER, EXPOSURE, MINIMA, SECTION, SECTION_PANELS
from prontuario.inputs.concrete.stirrups import OTHER_STIRRUP_DIA
from prontuario.jobs import (
    FIXED,
    Choice,
    Doubted,
    Flag,
    Group,
    ListOf,
    Number,
    OneOf,
    Panel,
    Unreadable,
    When,
    zero,
)
from prontuario.jobs.fields import Reading
from prontuario.text import T, Text, same
from prontuario.working import Q
from prontuario.working.units import ONE, kN, kN_per_m, kNm, m, mm


@dataclass(eq=False, repr=False)
class Magnitude(Number):
    """A number that says why it cannot be negative."""

    _: KW_ONLY
    why: Text

    @property
    def signed(self) -> bool:
        return False

    def read(self, raw: object, path: str, reading: Reading) -> Q:
        q = super().read(raw, path, reading)
        if q < 0:
            raise Unreadable(self.why)
        return q


_CANTILEVER, _FRAMED = When("support", ("cantilever",)), When("support", ("braced", "unbraced"))
# β speaks for the flexibilities, and a block's own supports only replace those of the column.
_TYPED_ELSEWHERE = FIXED
_NEGATIVE_CREEP = T(
    "A creep coefficient cannot be negative: 0 means no creep.",
    "Un coefficiente di viscosità non può essere negativo: 0 significa nessuna viscosità.",
)

SUPPORT = Choice(
    "support",
    T("Supports", "Vincoli"),
    {
        "braced": T("Braced frame", "Telaio a nodi fissi"),
        "unbraced": T("Sway frame", "Telaio a nodi mobili"),
        "cantilever": T("Cantilever", "Mensola"),
    },
    sample="braced",
    help=T(
        "Braced only if walls, cores or bracing stop the frame from swaying.",
        "A nodi fissi solo se pareti, nuclei o controventi impediscono lo sbandamento del telaio.",
    ),
)
LENGTH = Number(
    "L",
    T("Length", "Lunghezza"),
    m,
    "L",
    above=0,
    max=500,
    help=T("Clear height between the restraints.", "Altezza libera tra i vincoli."),
)


def _neighbour(label: Text, b: float, h: float, L: float) -> list[Number]:
    in_plane = T("In the plane of bending.", "Nel piano di inflessione.")
    return [
        Number("b", T("Width", "Larghezza"), mm, above=0, max=1e5, sample=b, cm_below=100),
        Number("h", T("Depth", "Altezza"), mm, above=0, max=1e5, sample=h, cm_below=100, help=in_plane),
        Number("L", label, m, above=0, max=500, sample=L),
    ]


_FAR_END = Choice(
    "far_end",
    T("Far end", "Estremo opposto"),
    {"pinned": T("Pinned", "Cerniera"), "fixed": T("Fixed", "Incastro")},
    default="pinned",
    assumes=defaults.FAR_END,
)
_BEAM = Group("beam", T("Beam", "Trave"), [*_neighbour(T("Span", "Luce"), 300, 500, 5), _FAR_END])
_OTHER_COLUMN = Group("column", T("Column", "Pilastro"), _neighbour(T("Length", "Lunghezza"), 400, 400, 3.2))
_JOINT = Group(
    "joint",
    T("From the joint", "Dal nodo"),
    [
        ListOf("beams", T("Beams at the joint", "Travi nel nodo"), _BEAM, most=4),
        ListOf(
            "columns",
            T("Other columns at the joint", "Altri pilastri nel nodo"),
            _OTHER_COLUMN,
            most=2,
            fewest=0,
            default=[],
            assumes=defaults.OTHER_COLUMNS,
            help=T("The column being checked is already counted.", "Il pilastro in verifica è già conteggiato."),
        ),
        Number(
            "cracking",
            T("Beams' cracking", "Fessurazione travi"),
            symbol="k_cr",
            above=0,
            max=1,
            default=0.5,
            assumes=defaults.CRACKING,
            help=T("Their stiffness over that of the gross section.", "Rigidezza rispetto alla sezione integra."),
        ),
    ],
)


def _flexibility(end: int) -> OneOf:
    label = (
        T("Flexibility, foot", "Flessibilità al piede") if end == 1 else T("Flexibility, head", "Flessibilità in testa")
    )
    why = T(
        "An end flexibility cannot be negative: 0 is a fixed end, and a large value a pin.",
        "La flessibilità di un vincolo non può essere negativa: 0 è l'incastro, un valore grande la cerniera.",
    )
    hint = T(
        "0.1 for a nearly fixed end, 1000 for a pin.", "0,1 per un incastro quasi perfetto, 1000 per una cerniera."
    )
    typed = Magnitude("k", T("Value", "Valore"), ONE, f"k_{end}", why=why, help=hint)
    return OneOf(f"k{end}", label, [typed, _JOINT], optional=True, rare=True, when=_FRAMED, assumes=_TYPED_ELSEWHERE)


BETA = Number(
    "beta",
    T("Length factor", "Fattore di lunghezza"),
    symbol="β",
    above=0,
    max=100,
    optional=True,
    rare=True,
    blank=T("1 if braced", "1 se a nodi fissi"),
    help=T("$L_0$ = $β$·$L$, in place of $k_1$ and $k_2$.", "$L_0$ = $β$·$L$, in alternativa a $k_1$ e $k_2$."),
    when=_FRAMED,
    assumes=defaults.PINNED_ENDS,
)

_LIKE_SIGNS = T(
    "Like signs stretch one face; in a frame they are usually opposite.",
    "Segni uguali tendono lo stesso lembo; in un telaio di solito sono opposti.",
)
_ACTIONS = [
    Number("e", T("Eccentricity", "Eccentricità"), mm, "e", default=0, assumes=zero(50), when=_CANTILEVER),
    Number("H", T("Force at the top", "Forza in sommità"), kN, "H", default=0, assumes=zero(10), when=_CANTILEVER),
    Number("q", T("Line load", "Carico distribuito"), kN_per_m, "q", default=0, assumes=zero(2), when=_CANTILEVER),
    Number(
        "M02",
        T("Larger end moment", "Momento maggiore"),
        kNm,
        "M_02",
        default=0,
        assumes=defaults.end_moment("M02", "M01"),
        when=_FRAMED,
    ),
    Number(
        "M01",
        T("At the other end", "All'altro estremo"),
        kNm,
        "M_01",
        default=0,
        blank=T("not known", "non noto"),
        assumes=defaults.end_moment("M01", "M02"),
        help=_LIKE_SIGNS,
        when=_FRAMED,
    ),
    Number(
        "V",
        T("Shear", "Taglio"),
        kN,
        "V_Ed",
        optional=True,
        rare=True,
        blank=T("worked out", "calcolato"),
        assumes=FIXED,  # equilibrium gives it
        help=T("It counts if it exceeds that of the actions above.", "Conta se supera quello delle azioni qui sopra."),
    ),
    Number(
        "M0Eqp",
        T("Quasi-permanent", "Quasi permanente"),
        kNm,
        "M_0Eqp",
        optional=True,
        rare=True,
        blank=T("all", "tutto"),
        assumes=defaults.LASTING_MOMENT,
        help=T(
            "The first-order moment under the quasi-permanent loads. It scales creep.",
            "Il momento del primo ordine nella combinazione quasi permanente. Riduce la viscosità.",
        ),
    ),
]
_AS_THE_COLUMN = T("as the column", "come il pilastro")
_OWN_SUPPORTS = [
    Flag(
        "held",
        T("Held by a wall", "Vincolo continuo"),
        help=T(
            "Held along its whole length, so that it cannot buckle about this axis.",
            "Vincolato su tutta l'altezza, ad esempio da una parete: non può sbandare attorno a questo asse.",
        ),
        rare=True,
        incidental=True,
        assumes=defaults.HELD,
    ),
    *(
        replace(field, optional=True, rare=True, blank=_AS_THE_COLUMN, assumes=_TYPED_ELSEWHERE)
        for field in (replace(SUPPORT, sample=None, help=None), LENGTH, BETA, _flexibility(1), _flexibility(2))
    ),
]
_ABOUT_Y = Group(
    "y",
    T("Bending about y", "Flessione attorno a y"),
    [*_ACTIONS, *_OWN_SUPPORTS],
    optional=True,
    assumes=defaults.left_axis("y"),
    help=T("Positive actions compress the top of the section.", "Le azioni positive comprimono il lembo superiore."),
)
_ABOUT_Z = Group(
    "z",
    T("Bending about z", "Flessione attorno a z"),
    [*_ACTIONS, *_OWN_SUPPORTS],
    optional=True,
    assumes=defaults.left_axis("z"),
    help=T("Positive actions compress the right of the section.", "Le azioni positive comprimono il lembo destro."),
)

METHOD = Choice(
    "method",
    T("Method for the verdict", "Metodo di verifica"),
    METHODS,
    default="stiffness",
    rare=True,
    assumes=FIXED,  # the code allows each, and the general method guards the other two
)
_GIVEN_CREEP = Magnitude(
    "value",
    T("Given", "Assegnata"),
    ONE,
    "φ_∞",
    why=_NEGATIVE_CREEP,
    max=10,
    blank=same("2"),
    help=T("The final creep coefficient.", "Il coefficiente di viscosità a tempo infinito."),
)
_ANNEX_B = {"auto": T("Annex B", "Appendice B")}
CREEP = OneOf(
    "creep",
    T("Creep", "Viscosità"),
    [_GIVEN_CREEP, Choice("rule", T("Worked out", "Calcolata"), _ANNEX_B, sample="auto")],
    optional=True,
    assumes=defaults.CREEP,
)
_PHI_EF = Magnitude(
    "phi_ef",
    T("Effective creep", "Viscosità efficace"),
    ONE,
    "φ_ef",
    why=_NEGATIVE_CREEP,
    max=10,
    optional=True,
    blank=T("worked out", "calcolata"),
    rare=True,
    assumes=FIXED,
)
_RULES = {
    "auto": T("By the supports", "Secondo i vincoli"),
    "tilt": T("Tilt", "Fuori piombo"),
    "l0/400": same("L₀/400"),
    "l/300": same("L/300"),
    "none": T("None", "Nessuna"),
}
_IMPERFECTION = OneOf(
    "imperfection",
    T("Imperfection", "Imperfezione"),
    [
        Choice("rule", T("By rule", "Da norma"), _RULES, sample="auto"),
        Number("length", T("Eccentricity", "Eccentricità"), mm, "e_i", min=0, sample=20),
    ],
    default="auto",
    rare=True,
    assumes=FIXED,
)
assert isinstance(COVER.assumes, Doubted)
_COVER = replace(COVER, assumes=COVER.assumes._replace(tried_as="cover"))

ACTIONS = Panel(T("Moments", "Momenti"), [_ABOUT_Y, _ABOUT_Z])
INPUTS = [
    Panel(T("Section and bars", "Sezione e armatura"), [SECTION, BARS]),
    Panel(T("Column", "Pilastro"), [LENGTH, AXIAL_FORCE, SUPPORT, BETA, _flexibility(1), _flexibility(2)]),
    ACTIONS,
    Panel(T("Stirrups and cover", "Staffe e copriferro"), [TIES, _COVER, EXPOSURE, OTHER_STIRRUP_DIA]),
    SECTION_PANELS[-1],
    Panel(T("Second order", "Secondo ordine"), [CREEP, METHOD, _PHI_EF, _IMPERFECTION, MINIMA]),
]
