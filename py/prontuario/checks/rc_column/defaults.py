"""What a column takes for the inputs that are left out, and their other readings."""

from prontuario.codes.columns import USUAL_CREEP
from prontuario.concrete.mechanics.column.member import AXES
from prontuario.concrete.verifications.creep_steps import CreepSteps
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.inputs.concrete import read_concrete, read_exposure, read_rebar, read_section
from prontuario.inputs.concrete.shapes import read_outline
from prontuario.jobs import Doubted, Other, Safe, Situation, Stated, Values
from prontuario.text import T, Text, same
from prontuario.working import Array, Q, Working
from prontuario.working.units import kNm

_LOADS = ("e", "H", "q", "M01", "M02", "V")
RESTRAINT = ("beta", "k1", "k2")
OPPOSITE = T("the two end moments are opposite", "i due momenti d'estremità sono opposti")


def is_even(v: Values, axis: str) -> bool:
    """Whether the section is the same on both sides of this axis."""
    section = read_section(v)
    places: Array = section.bar_z if axis == "y" else section.bar_y
    steel = [[round(x, 3) for x in bar] for bar in zip(places.tolist(), section.bars.area.tolist(), strict=True)]
    return v.group("section").case in ("rect", "circle") and sorted(steel) == sorted([-x, area] for x, area in steel)


def _creeps(at: Situation) -> list[Other]:
    if at.v.has("phi_ef"):
        return []
    m = MaterialSteps(Working(), at.code, read_concrete(at.v, at.code), read_rebar(at.v, at.code))
    phi = CreepSteps(m, read_outline(at.v.group("section")), read_exposure(at.v)).creep.value
    worse = T("it is {phi}, by EN 1992-1-1 Annex B", "vale {phi}, secondo l'appendice B della EN 1992-1-1")
    label = T("Work it out: {phi}", "Calcolala: {phi}").fill(phi=round(phi, 2))
    return [
        Other(label, "auto", worse.fill(phi=round(phi, 2)) if phi > USUAL_CREEP else None),
        Other(same("$φ_∞$ = {phi}").fill(phi=USUAL_CREEP), USUAL_CREEP),
    ]


CREEP = Doubted(
    T("creep {phi}", "viscosità {phi}").fill(phi=USUAL_CREEP),
    _creeps,
    lambda at: not at.v.has("phi_ef"),
    tried_as="creep",
)


def _axis(at: Situation) -> str:
    return at.here.path.rpartition(".")[2]


def end_moment(key: str, other: str) -> Doubted:
    """One end's moment says nothing of the other's, which matters in single curvature, and in double for the shear."""

    def says(at: Situation) -> Text:
        if at.here.has(other):
            return same(f"$M_{key[1:]},{_axis(at)}$ = 0")
        return T("no moment about ${axis}$", "nessun momento attorno a ${axis}$").fill(axis=_axis(at))

    def others(at: Situation) -> list[Other]:
        if not (M := at.here.num(other)):
            return []
        equal = T("the two end moments are alike", "i due momenti d'estremità sono uguali")
        opposite = OPPOSITE if not is_even(at.v, _axis(at)) else None
        label = same(f"$M_{key[1:]}$ = {{M}}")
        readings = ((M, equal), (0.0, None), (-M, opposite))
        return [Other(label.fill(M=Q(x, unit=kNm)), round(x / kNm.job_size, 9), worse) for x, worse in readings]

    return Doubted(says, others, lambda at: key == "M02" or at.here.has(other), tried_as="end_moment")


def left_axis(axis: str) -> Doubted:
    (given,) = set(AXES) - {axis}

    def others(at: Situation) -> list[Other]:
        if not at.v.has(given):
            return []
        held = T("Held about ${axis}$ along its length", "Vincolato attorno a ${axis}$ su tutta l'altezza")
        supposing = T(
            "it has the same supports about that axis, and its imperfection acts together with the given moment",
            "attorno a quell'asse ha gli stessi vincoli, e l'imperfezione agisce insieme al momento assegnato",
        )
        return [
            Other(T("Same supports: check both axes", "Stessi vincoli: verifica i due assi"), {}, supposing),
            Other(held.fill(axis=axis), {"held": True}),
        ]

    says = T("about ${axis}$ only the imperfection", "attorno a ${axis}$ solo l'imperfezione").fill(axis=axis)
    return Doubted(says, others, lambda at: not at.v.has("loads"), tried_as="other_axis")


def _buckles(at: Situation) -> bool:
    return at.fails_only("bending", "biaxial", "stability")


HELD = Safe(
    [Other(T("Held along its length", "Vincolato su tutta l'altezza"), True)],
    lambda at: _buckles(at) and not any(map(at.here.has, _LOADS)),
)


def _shorter(at: Situation) -> list[Other]:
    """By (5.15), with k of 1 and of 0.3 at both ends."""
    blocks = [at.v, *(at.v.group(axis) for axis in AXES if at.v.has(axis))]
    if any(block.get("support") == "unbraced" or any(map(block.has, RESTRAINT)) for block in blocks):
        return []
    return [
        Other(T("$β$ = {beta}: beams, $k$ ≤ 1", "$β$ = {beta}: travi, $k$ ≤ 1").fill(beta=0.85), 0.85),
        Other(T("$β$ = {beta}: stiff beams, $k$ ≤ 0.3", "$β$ = {beta}: travi rigide, $k$ ≤ 0,3").fill(beta=0.7), 0.7),
    ]


PINNED_ENDS = Safe(_shorter, _buckles)
FAR_END = Safe(applies=_buckles)
# Only the job's own analysis can say how much of the moment lasts, so no figure is offered.
LASTING_MOMENT = Safe([Other(same("0"), 0)], lambda _: False)
CRACKING = Stated(T("cracked beams half as stiff", "travi fessurate con metà rigidezza"), [Other(same("0.3"), 0.3)])


def _columns_at_joint(at: Situation) -> list[Other]:
    outline = read_outline(at.v.group("section"))
    side = max(outline.y_max - outline.y_min, outline.z_max - outline.z_min)
    worse = T("a like column meets it there", "nel nodo arriva un pilastro simile")
    return [
        Other(T("No other column", "Nessun altro pilastro"), []),
        Other(T("A like column", "Un pilastro simile"), [{"b": side, "h": side, "L": at.v.raw["L"]}], worse),
    ]


OTHER_COLUMNS = Doubted(T("no other column at the joint", "nessun altro pilastro nel nodo"), _columns_at_joint)
