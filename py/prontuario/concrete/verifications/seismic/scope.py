"""What the check of a critical region leaves out or leaves open."""

from prontuario.codes.seismic import COLUMN_BARS
from prontuario.concrete.verifications.hoops.hooped import contradict
from prontuario.concrete.verifications.seismic.region import Beam, Pillar, Region
from prontuario.text import T
from prontuario.working import Answer, Doubt, Q, Result, const

_LIKE_A_COLUMN = 0.1


def say_what_is_left(r: Result, region: Region, nu: Q) -> None:
    text = T(
        "Joints, walls, and the strong-column rule [7.4.4] at a joint whose ratio is not given.",
        "Nodi, pareti e gerarchia trave-pilastro [7.4.4] nei nodi di cui non è indicato il rapporto.",
    )
    r.skip("frame", text)
    text = T(
        "Bending under the seismic actions: take this section to the check of bending and axial force.",
        "La flessione sotto le azioni sismiche: porta questa sezione nella verifica a pressoflessione.",
    )
    r.skip("bending", text)
    text = T(
        "The loss of shear resistance in cycles, which the Circolare (C7.4.4) asks for without a formula.",
        "Il degrado ciclico della resistenza a taglio, che la Circolare (C7.4.4) richiede senza dare una formula.",
    )
    r.skip("cyclic_shear", text)
    text = T(
        "What a section cannot show: the first hoop within 50 mm, 135° hooks 10Ø long, anchorage and splices.",
        "Ciò che una sezione non mostra: prima staffa entro 50 mm, ganci a 135° lunghi 10Ø, ancoraggi e giunzioni.",
    )
    r.skip("along", text)
    if isinstance(region.member, Beam):
        _of_beam(r, nu)
    else:
        _of_column(r, region)


def _of_beam(r: Result, nu: Q) -> None:
    text = T(
        "The slab's effective width, planted columns, and along the span a quarter of the top steel and $ρ′$ ≥ $ρ$/4.",
        "La larghezza collaborante della soletta, i pilastri in falso e, lungo la campata, un quarto dell'armatura "
        "superiore e $ρ′$ ≥ $ρ$/4.",
    )
    r.skip("span", text)
    if nu > _LIKE_A_COLUMN:
        text = T(
            "With $ν_d$ = {nu} this member is compressed like a column: check it as one too.",
            "Con $ν_d$ = {nu} l'elemento è compresso come un pilastro: verificalo anche come tale.",
        )
        r.warn("like_a_column", text.fill(nu=nu), "input.member")


def _of_column(r: Result, region: Region) -> None:
    text = T(
        "Infills, the least depth when $θ$ > 0.1, and other values of $N$: try the largest and the least.",
        "Le tamponature, l'altezza minima della sezione se $θ$ > 0,1 e altri valori di $N$: prova massimo e minimo.",
    )
    r.skip("storey", text)
    text = T(
        "Differences between the ends or the axes: they share this section, length, period and joints.",
        "Le differenze tra le estremità o tra gli assi: sezione, lunghezza, periodo e nodi sono gli stessi.",
    )
    r.skip("alike", text)
    if 1.5 * max(region.hooped.b.value, region.hooped.h.value) > region.L.value:
        text = T(
            "The free height is under 1.5 times the depth. Beside a partial infill the code then asks for diagonal "
            "bars ({clause}).",
            "L'altezza libera è minore di 1,5 volte la profondità. Accanto a una tamponatura parziale la norma "
            "richiede allora armature bi-diagonali ({clause}).",
        )
        r.warn("captive", text.fill(clause=COLUMN_BARS), "input.L")


_AT_BASE = Answer(T("At the base", "Allo spiccato"), {"input.joint_bottom": None})
_UPSTAIRS = Answer(T("On an upper floor", "A un piano superiore"), {"input.base": False})


def doubt_base(r: Result, column: Pillar) -> None:
    if column.base_in_doubt:
        text = T(
            "Only a foundation may be this strong against the column ([7.4.4]). Say where the column stands.",
            "Solo una fondazione può essere così forte rispetto al pilastro ([7.4.4]). Indica dove si trova.",
        )
        contradict(r, "foot", text, "input.joint_bottom", (_AT_BASE, _UPSTAIRS))


def foot_doubts(column: Pillar) -> list[Doubt[Region]]:
    """No beam yields first at a foundation, so only a pin keeps the whole moment from a base."""
    bottom, top = column.joints
    if not (column.base and 0 < bottom.value < 1):
        return []
    question = T(
        "The column is at the base, where it must yield itself, but its bottom joint is below 1.",
        "Il pilastro è allo spiccato, dove deve plasticizzarsi, ma il rapporto del nodo al piede è minore di 1.",
    )
    supposing = T("the foot reaches its whole resistance", "il piede raggiunge tutto il momento resistente")
    answers = _AT_BASE, _UPSTAIRS
    hinged = column._replace(joints=(const(1), top))
    return [Doubt("foot", question, supposing, "input.joint_bottom", lambda at: at._replace(member=hinged), answers)]
