"""`steel.stress`: yield at a point under plane stress, by von Mises."""

from prontuario.codes import Code
from prontuario.codes.steel import THICK, THIN
from prontuario.figures.steel.stress import element_svg, yield_chart
from prontuario.inputs.steel import STEEL, read_steel
from prontuario.inputs.steel.steels import warn_thick_old_steel
from prontuario.jobs import Doubted, Kind, Number, Other, Panel, Situation, Values, zero
from prontuario.steel.verifications.grades import warn_strong_steel
from prontuario.steel.verifications.von_mises import verify_point
from prontuario.text import T
from prontuario.working import Result
from prontuario.working.units import MPa, mm

_SIGN = T("Compression is positive, tension negative.", "Compressione positiva, trazione negativa.")
_UP_TO = T("Up to {t} mm", "Fino a {t} mm")


def _thicknesses(at: Situation) -> list[Other]:
    """Only a grade's strength depends on it."""
    steel = read_steel(at.v, at.code)
    if not (steel.grade and steel.covers(at.code, THICK)):
        return []
    return [Other(_UP_TO.fill(t=THIN), THIN), Other(_UP_TO.fill(t=THICK), THICK, T("it is thicker", "è maggiore"))]


_THIN = Doubted(T("up to {t} mm thick", "spessore fino a {t} mm").fill(t=THIN), _thicknesses, _thicknesses)
_THICKNESS = Number(
    "t",
    T("Thickness", "Spessore"),
    mm,
    "t",
    above=0,
    max=1000,
    optional=True,
    blank=T("up to 40", "fino a 40"),
    assumes=_THIN,
)
_STRESSES = [
    Number(
        "sigma_x", T("Along the member", "Lungo l'asta"), MPa, "σ_x", default=0, assumes=zero(100, -100), help=_SIGN
    ),
    Number("sigma_z", T("Across the member", "Trasversale all'asta"), MPa, "σ_z", default=0, assumes=zero(100, -100)),
    Number("tau", T("Shear stress", "Tensione tangenziale"), MPa, "τ", default=0, assumes=zero(100, -100)),
]


def run(v: Values, code: Code, r: Result) -> None:
    steel = read_steel(v, code, float(v.maybe("t") or 0))
    sigma_x, sigma_z, tau = map(v.q, ("sigma_x", "sigma_z", "tau"))
    fyd = verify_point(r, code, steel, sigma_x, sigma_z, tau)
    warn_strong_steel(r, steel.fy, v.field("steel"))
    warn_thick_old_steel(r, v, steel.thickness)
    r.drawing("element", T("Stresses", "Tensioni"), lambda lang: element_svg(sigma_x, sigma_z, tau, lang))
    title = T("The yield ellipse", "L'ellisse di snervamento")
    r.chart("ellipse", title, lambda: yield_chart(sigma_x.value, sigma_z.value, tau, fyd.value))


KIND = Kind(
    "steel.stress",
    T("Stress at a point", "Tensioni in un punto"),
    T(
        "Von Mises' yield criterion for normal and shear stresses acting together.",
        "Il criterio di von Mises per tensioni normali e tangenziali che agiscono insieme.",
    ),
    [Panel(T("Material", "Materiale"), [STEEL, _THICKNESS]), Panel(T("Stresses", "Tensioni"), _STRESSES)],
    run,
    starts_from=T("From $σ$ and $τ$", "Da $σ$ e $τ$"),
    words=T(
        "von Mises, equivalent stress, yield, Mohr, principal stresses",
        "von Mises, tensione ideale, snervamento, Mohr, tensioni principali",
    ),
)
