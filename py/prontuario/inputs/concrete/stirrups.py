"""The stirrups of a web."""

from dataclasses import replace

from prontuario.concrete.verifications.shear.web import Stirrups
from prontuario.inputs.concrete.bars import STIRRUP_DIA
from prontuario.jobs import FIXED, Group, Number, Other, Situation, Stated, Values
from prontuario.text import T, Text, same
from prontuario.working.units import deg, mm


def _two_legs(at: Situation) -> Text:
    return T("two legs", "due bracci") if at.here.has("angle") else T("two upright legs", "due bracci verticali")


def _legs_typed(at: Situation) -> bool:
    """Otherwise one assumption says both the legs and their angle."""
    return at.here.has("legs")


STIRRUPS = Group(
    "stirrups",
    T("Stirrups", "Staffe"),
    [
        Number("dia", T("Diameter", "Diametro"), mm, "Ø", min=3, max=40, sample=8),
        Number("s", T("Spacing", "Passo"), mm, min=10, max=5_000, sample=150, cm_below=40),
        Number(
            "legs",
            T("Legs", "Bracci"),
            symbol="n_b",
            min=1,
            max=100,
            integer=True,
            default=2,
            assumes=Stated(_two_legs, [Other(T("Four legs", "Quattro bracci"), 4)]),
        ),
        Number(
            "angle",
            T("Angle to the axis", "Angolo sull'asse"),
            deg,
            "α",
            min=45,
            max=90,
            default=90,
            rare=True,
            assumes=Stated(
                T("upright stirrups", "staffe verticali"),
                lambda at: [Other(same("45°"), 45)] * _legs_typed(at),
                _legs_typed,
            ),
        ),
    ],
    optional=True,
    assumes=Stated(T("no stirrups", "senza staffe"), [Other(same("Ø8/200"), {"dia": 8, "s": 200})]),
)
OTHER_STIRRUP_DIA = replace(
    STIRRUP_DIA, default=None, optional=True, rare=True, blank=T("as the stirrups, or 8", "come le staffe, o 8")
)
COT_THETA = Number(
    "cot_theta",
    T("Struts' angle", "Inclinazione bielle"),
    symbol="cot θ",
    above=0,
    optional=True,
    blank=T("the best", "la migliore"),
    help=T("From 1 to 2.5.", "Da 1 a 2,5."),
    assumes=FIXED,  # the code leaves the angle to the designer
)


def read_stirrups(v: Values, bw: float) -> Stirrups | None:
    if v.get("stirrups") is None:
        return None
    group = v.group("stirrups")
    stirrups = Stirrups(group.q("dia"), group.q("legs"), group.q("s"), group.q("angle"))
    if stirrups.s <= stirrups.dia:
        raise group.error("s", T("The stirrups overlap at this spacing.", "Con questo passo le staffe si toccano."))
    if stirrups.legs * stirrups.dia >= bw:
        raise group.error("legs", T("These legs do not fit in the web.", "Questi bracci non stanno nell'anima."))
    return stirrups
