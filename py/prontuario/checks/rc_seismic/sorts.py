"""What a critical region's job assumes of each input that it leaves out."""

import math

from prontuario.codes.seismic import CLASSES, MOST_JOINT
from prontuario.inputs.concrete.hoops import read_hooped
from prontuario.inputs.concrete.likely_loads import (
    NO_AXIAL_FORCE,
    NO_GRAVITY,
    NONE,
    axial_force,
    floor_load,
    gravity_shear,
)
from prontuario.jobs import Doubted, Other, Safe, Situation, Stated
from prontuario.text import T, Text, same

STOREYS = {"roof": T("The roof", "La copertura"), "storey": T("Another storey", "Un altro piano")}

_USUAL_COLUMN = {"b": 300, "h": 500, "nu": 0.2}
_HEAVIEST_LOAD = 100.0
"""On an ordinary beam, in N/mm."""


def _found(at: Situation, name: str) -> float:
    """A value of the result, in the job's unit; 0 if it has none."""
    return float(at.r.values[name].raw or 0)


def _axial_forces(at: Situation) -> list[Other]:
    """The shear is largest near the balanced N, and the ductility least at the class's limit."""
    if at.v.word("member") == "beam":
        return []
    hooped = read_hooped(at.v, at.code, "yz")
    squash, most = hooped.Ac.value * hooped.reinforced.concrete.fcd, CLASSES[at.v.word("CD")].most_nu
    return [NONE, axial_force(squash, 0.2, worse=False), axial_force(squash, 0.4), axial_force(squash, most)]


def _gravity_shears(at: Situation) -> list[Other]:
    """The worse load is that which alone takes fixed ends to their resistance, or a floor's if that is more."""
    L = at.v.num("L")
    usual, most = floor_load(L), min(_HEAVIEST_LOAD, 12e6 * _found(at, "M_Rd_neg_y") / L**2)
    lighter, heavier = sorted((usual, most))
    return [NONE, gravity_shear(lighter, L, worse=False), gravity_shear(heavier, L)]


def _least_column(at: Situation) -> dict[str, int]:
    return {key: round(_found(at, f"column_{key}_min")) for key in "bh"}


def _says_column(at: Situation) -> Text:
    return T("column at least {b} × {h}", "pilastro di almeno {b} × {h}").fill(**_least_column(at))


def _columns(at: Situation) -> list[Other]:
    """The first is enough under no axial force, and the second is an ordinary one."""
    enough = {key: 50 * math.ceil(side / 50) for key, side in _least_column(at).items()}
    usual = same("{b} × {h} mm (ν = {nu})").fill(**_USUAL_COLUMN)
    supposing = T("it is {column}", "è {column}").fill(column=usual)
    return [Other(same("{b} × {h} mm").fill(**enough), enough), Other(usual, _USUAL_COLUMN, supposing)]


def _stronger_far_end(at: Situation) -> list[Other]:
    stronger = {f"M_{sense}": round(1.5 * abs(_found(at, f"M_Rd_{sense}_y"))) for sense in ("pos", "neg")}
    return [Other(T("Half as strong again", "Una volta e mezza"), stronger)]


def _beams_are_stronger(at: Situation) -> bool:
    return at.v.has("joint_top") and at.v.num("joint_top") > MOST_JOINT


def lifts(*ids: str) -> Safe:
    """For a flag that can only help these checks."""
    return Safe(applies=lambda at: at.fails_only(*ids))


def joint(key: str) -> Safe:
    """Beams that obey the strong-column rule limit the moment, but a foundation does not."""
    limited = Other(T("{x}, by [7.4.4]", "{x}, per la [7.4.4]").fill(x=MOST_JOINT), MOST_JOINT)
    return Safe([limited], lambda at: at.fails_only("shear") and not (key == "joint_bottom" and at.v.flag("base")))


AXIAL = Doubted(NO_AXIAL_FORCE, _axial_forces, _axial_forces, only_weakens=False)
GRAVITY = Doubted(NO_GRAVITY, _gravity_shears)
COLUMN = Doubted(_says_column, _columns)
COLUMN_NU = Safe([Other(same("{x}").fill(x=x), x) for x in (0.1, 0.2)], lambda at: at.fails_only("bond"))
FAR_END = Stated(T("both ends alike", "estremità uguali"), _stronger_far_end)
BASE = Safe(
    [Other(T("No, on an upper floor", "No, a un piano superiore"), False)],
    lambda at: at.fails_only("ductility", "omega_min"),
)
ABOVE = Doubted(
    T("top joint at the roof", "nodo in testa in copertura"),
    [
        Other(STOREYS["roof"], "roof"),
        Other(
            STOREYS["storey"],
            "storey",
            T(
                "a storey stands on it, so that the columns must be stronger than the beams",
                "sopra c'è un altro piano, e i pilastri devono quindi essere più forti delle travi",
            ),
        ),
    ],
    _beams_are_stronger,
)
