"""A critical region as a job gives it."""

from dataclasses import replace

from prontuario.checks.rc_seismic import sorts
from prontuario.codes import Code
from prontuario.codes.seismic import CLASSES, MOST_JOINT, WALL_RATIO, WALLS
from prontuario.concrete.verifications.seismic.region import Beam, Joint, Pillar, Region
from prontuario.inputs.actions import AXIAL_FORCE
from prontuario.inputs.concrete import CONCRETE, EXPOSURE, REBAR
from prontuario.inputs.concrete.existing import require_ntc2018
from prontuario.inputs.concrete.hoops import HOOPED_PANELS, hoops_field, read_hooped
from prontuario.jobs import Choice, Flag, Group, Number, Panel, Values, When
from prontuario.text import T, Text, same
from prontuario.working.units import kN, kNm, m, mm, seconds

_BEAM, _COLUMN = When("member", ("beam",)), When("member", ("column",))


def _joint(key: str, label: Text, symbol: str) -> Number:
    help = T(
        "ΣMb,Rd/ΣMc,Rd of the beams and columns there; 0 for a pin or a free end.",
        "ΣMb,Rd/ΣMc,Rd di travi e pilastri nel nodo; 0 per una cerniera o un estremo libero.",
    )
    return Number(
        key,
        label,
        symbol=symbol,
        min=0,
        max=100,
        default=1,
        rare=True,
        when=_COLUMN,
        help=help,
        assumes=sorts.joint(key),
    )


_FAR_END = Group(
    "far_end",
    T("The far end differs", "L'altra estremità è diversa"),
    [
        Number("M_pos", T("Sagging resistance", "Resistenza positiva"), kNm, "M⁺_2", min=0, sample=100),
        Number("M_neg", T("Hogging resistance", "Resistenza negativa"), kNm, "M⁻_2", min=0, sample=150),
    ],
    optional=True,
    when=_BEAM,
    assumes=sorts.FAR_END,
)
_ABOVE = Choice(
    "above",
    T("Above the top joint", "Sopra il nodo in testa"),
    sorts.STOREYS,
    optional=True,
    rare=True,
    when=_COLUMN,
    blank=T("not given", "non indicato"),
    help=T("The strong-column rule spares a roof's joints.", "La gerarchia trave-pilastro non vale in copertura."),
    assumes=sorts.ABOVE,
)
_SUPPORT = Group(
    "column",
    T("Column at this end", "Pilastro a questa estremità"),
    [
        Number("b", T("Across the beam", "Lato trasversale"), mm, "b_c", above=0, max=1e5, sample=400, cm_below=100),
        Number("h", T("Along the beam", "Lato parallelo"), mm, "h_c", above=0, max=1e5, sample=400, cm_below=100),
        Number(
            "nu",
            T("Its least N/(Ac·fcd)", "Minimo N/(Ac·fcd)"),
            symbol="ν_d,c",
            min=-1,
            max=1,
            default=0,
            assumes=sorts.COLUMN_NU,
        ),
        Flag("exterior", T("Exterior joint", "Nodo esterno"), assumes=sorts.lifts("bond")),
        Flag("cross_beam", T("With a cross beam", "Con trave trasversale"), assumes=sorts.lifts("top_in_band")),
    ],
    optional=True,
    when=_BEAM,
    assumes=sorts.COLUMN,
)

INPUTS = [
    Panel(
        T("Member", "Elemento"),
        [
            Choice("member", T("Member", "Elemento"), {"column": T("Column", "Pilastro"), "beam": T("Beam", "Trave")}),
            Choice("CD", T("Ductility class", "Classe di duttilità"), {name: same(f"CD {name}") for name in CLASSES}),
            Number(
                "L",
                T("Clear length", "Luce o altezza netta"),
                m,
                min=0.1,
                max=100,
                help=T(
                    "Beside a partial infill, the free height.", "Accanto a una tamponatura parziale, l'altezza libera."
                ),
            ),
            replace(
                AXIAL_FORCE,
                help=T("Seismic; positive in compression.", "Sismico; positivo se di compressione."),
                assumes=sorts.AXIAL,
            ),
            Number(
                "V_g",
                T("Gravity shear", "Taglio gravitazionale"),
                kN,
                "V_g",
                min=0,
                default=0,
                assumes=sorts.GRAVITY,
                when=_BEAM,
                help=T(
                    "At this end, simply supported, in the seismic combination.",
                    "A questa estremità, su semplici appoggi, in combinazione sismica.",
                ),
            ),
            Flag(
                "base",
                T("At the base", "Allo spiccato"),
                default=True,
                assumes=sorts.BASE,
                when=_COLUMN,
                help=T(
                    "On the foundation or a rigid basement.", "Sulla fondazione o su una struttura scatolare rigida."
                ),
            ),
            _joint("joint_bottom", T("Bottom joint", "Nodo al piede"), "k_1"),
            _joint("joint_top", T("Top joint", "Nodo in testa"), "k_2"),
            _ABOVE,
            _FAR_END,
            _SUPPORT,
        ],
    ),
    *HOOPED_PANELS,
    Panel(T("Critical region", "Zona dissipativa"), [hoops_field()]),
    Panel(
        T("Building", "Edificio"),
        [
            Number(
                "q0",
                T("Behaviour factor", "Fattore di comportamento"),
                symbol="q_0",
                min=1,
                max=10,
                help=T("Its basic value.", "Il suo valore di base."),
            ),
            Number("T1", T("First period", "Periodo fondamentale"), seconds, "T_1", min=0.01, max=20),
            Number(
                "TC",
                T("End of the plateau", "Periodo dello spettro"),
                seconds,
                "T_C",
                min=0.01,
                max=5,
                help=T("Of the spectrum.", "Fine del tratto ad accelerazione costante."),
            ),
        ],
    ),
    Panel(T("Materials", "Materiali"), [CONCRETE, REBAR, EXPOSURE]),
]


def read_region(v: Values, code: Code) -> Region:
    require_ntc2018(code, T("A critical region", "Una zona dissipativa"))
    is_beam = v.word("member") == "beam"
    _refuse_shape(v.group("section"), is_beam)
    member = _beam(v) if is_beam else _column(v)
    hooped = read_hooped(v, code, "y" if is_beam else "yz")
    return Region(code, hooped, member, CLASSES[v.word("CD")], *map(v.q, ("N", "L", "q0", "T1", "TC")))


def _refuse_shape(shape: Values, is_beam: bool) -> None:
    if is_beam and shape.case == "circle":
        raise shape.error("shape", T("A beam must be a rectangle or a T.", "Una trave deve essere rettangolare o a T."))
    if not is_beam and shape.case == "T":
        text = T("A column must be a rectangle or a circle.", "Un pilastro deve essere rettangolare o circolare.")
        raise shape.error("shape", text)
    if not is_beam and shape.case == "rect":
        shorter, longer = sorted("bh", key=shape.num)
        if shape.num(longer) > WALL_RATIO * shape.num(shorter):
            text = T(
                "With sides in a ratio above 4 this is a wall ({clause}), which is not checked here.",
                "Con un rapporto tra i lati maggiore di 4 è una parete ({clause}), che qui non si verifica.",
            )
            raise shape.error(longer, text.fill(clause=WALLS))


def _column(v: Values) -> Pillar:
    joints = {"bottom": v.q("joint_bottom"), "top": v.q("joint_top")}
    ruled = {"bottom": not v.flag("base"), "top": v.get("above") == "storey" or joints["top"] <= MOST_JOINT}
    framed = {end: joint for end, joint in joints.items() if ruled[end] and v.has(f"joint_{end}") and joint > 0}
    in_doubt = not v.has("base") and v.has("joint_bottom") and joints["bottom"] > MOST_JOINT
    return Pillar(v.flag("base"), (joints["bottom"], joints["top"]), framed, in_doubt)


def _beam(v: Values) -> Beam:
    shape, far_end, joint = v.group("section"), None, None
    if v.has("far_end"):
        far_end = v.group("far_end").q("M_pos"), v.group("far_end").q("M_neg")
    if v.has("column"):
        column = v.group("column")
        joint = Joint(column.q("b"), column.q("h"), column.q("nu"), column.flag("exterior"), column.flag("cross_beam"))
    return Beam(v.q("V_g"), shape.num("hf") if shape.case == "T" else 0, far_end, joint)
