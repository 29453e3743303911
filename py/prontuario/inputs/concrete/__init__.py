"""The inputs that the concrete checks share, so that a section typed for one goes to any other."""

from prontuario.codes import Code
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.reinforced import Reinforced
from prontuario.concrete.verifications.minima import Minima
from prontuario.inputs.concrete.bars import BARS, COVER, FACES, STIRRUP_DIA
from prontuario.inputs.concrete.exposure import EXPOSURE, cage_rows, check_cage, read_exposure
from prontuario.inputs.concrete.materials import CONCRETE, REBAR, read_concrete, read_rebar
from prontuario.inputs.concrete.placing import read_cage, read_cover
from prontuario.inputs.concrete.shapes import SECTION, read_outline
from prontuario.inputs.concrete.stirrups import STIRRUPS, read_stirrups
from prontuario.jobs import FIXED, Flag, Panel, Safe, Values
from prontuario.text import T

__all__ = [
    "BARS", "CONCRETE", "COVER", "EXPOSURE", "FACES", "MINIMA", "REBAR", "SECTION", "SECTION_PANELS", "STIRRUPS",
    "STIRRUP_DIA", "Reinforced", "cage_rows", "check_cage", "read_concrete", "read_cover", "read_exposure",
    "read_minima", "read_rebar", "read_reinforced", "read_section", "read_stirrups", "section_input",
]  # fmt: skip

NET_CONCRETE = Flag(
    "net_concrete",
    T("Bars displace concrete", "Detrai l'area delle barre"),
    help=T("Takes the bars' area off the concrete.", "Toglie dal calcestruzzo l'area occupata dalle barre."),
    rare=True,
    assumes=FIXED,  # the codes' own formulas add the bars to the gross concrete
)
MINIMA = Flag(
    "minima",
    T("Enforce the code's minima", "Imponi i minimi di norma"),
    default=True,
    help=T(
        "Off, the limits on steel, stirrups, cover and eccentricity only warn.",
        "Se disattivato, i limiti su armatura, staffe, copriferro ed eccentricità danno solo avvertenze.",
    ),
    rare=True,
    assumes=Safe(applies=lambda _: False),  # waiving them is never offered as a way out
)
_SHARED_STIRRUPS = ("dia", "s", "legs", "legs_y", "spiral")

SECTION_PANELS = (
    Panel(T("Section", "Sezione"), [SECTION]),
    Panel(T("Reinforcement", "Armatura"), [BARS, COVER, STIRRUP_DIA]),
    Panel(T("Materials", "Materiali"), [CONCRETE, REBAR, NET_CONCRETE]),
)


def read_section(v: Values) -> Section:
    outline = read_outline(v.group("section"))
    cage = read_cage(v, outline)
    return Section(outline, cage.bars, v.flag("net_concrete"), cage)


def read_reinforced(v: Values, code: Code) -> Reinforced:
    """The fields of SECTION_PANELS, or an InputError at the one that is wrong."""
    return Reinforced(read_section(v), read_concrete(v, code), read_rebar(v, code), v.group("section").case)


def read_minima(v: Values) -> Minima:
    return Minima(v.flag("minima"), existing=v.get("existing") is not None)


def section_input(v: Values) -> dict[str, object]:
    """The fields of SECTION_PANELS as they were typed, the exposure and any upright stirrups, for a link."""
    typed = {field.key: v.raw[field.key] for panel in SECTION_PANELS for field in panel.fields if v.has(field.key)}
    if v.has("exposure"):
        typed["exposure"] = v.raw["exposure"]
    stirrups = v.get("stirrups")
    if isinstance(stirrups, Values) and stirrups.has("fym"):
        # Another check would take these stirrups to be of the bars' steel.
        typed.setdefault("stirrup_dia", stirrups.raw["dia"])
    elif isinstance(stirrups, Values) and stirrups.has("s") and not stirrups.has("angle"):
        typed["stirrups"] = {key: stirrups.raw[key] for key in _SHARED_STIRRUPS if stirrups.has(key)}
    return typed
