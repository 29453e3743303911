"""What a member's untyped inputs assume.

The verification tries the doubts itself (`members/doubts.py`), as it also chooses profiles and checks batches of rows.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache

from prontuario.codes import Code
from prontuario.codes.steel_members import FIXED_C2, SIMPLE_C2
from prontuario.inputs.steel.families import Profiles
from prontuario.inputs.steel.member_reading import read_member
from prontuario.inputs.steel.sections import read_section
from prontuario.inputs.steel.steels import read_steel
from prontuario.jobs import Doubted, Other, Safe, Situation, Stated, Values
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.mechanics.torsion.load_lines import eccentricities
from prontuario.steel.verifications.buckling.flexural.packings import FIELD, packing_answers
from prontuario.steel.verifications.members.doubts import SIGNS, SPAN_LOADS, doubts_of
from prontuario.steel.verifications.subjects.member import Bar
from prontuario.text import T, Text, literal, same

LEVELS = {"top": T("Top flange", "Sull'ala superiore"), "centre": T("Shear centre", "Nel centro di taglio")}
CONNECTIONS = {"one_leg": T("Through one leg", "Su una sola ala"), "centroid": T("At its centroid", "Nel baricentro")}
BETA_AXES = {"legs": T("Along the legs", "Paralleli alle ali"), "principal": T("Principal", "Principali")}
WELDS = {"thin": T("Thin", "Sottili"), "thick": T("Thick", "Spesse")}

_BUCKLING = ("lateral_torsional", "buckling_torsional", "interaction", "torsion", "selection")


@lru_cache(maxsize=1)
def _read(v: Values, code: Code, chosen: str) -> tuple[Bar, set[str]]:
    """The member, in the chosen profile or else the heaviest, and the fields that its doubts name."""
    if v.has("section"):
        section = read_section(v)
    else:
        family = Profiles(v, code)
        section = family.section(next((i for i, one in enumerate(family.profiles) if one.name == chosen), -1))
    bar = Bar(read_member(v, code), section, read_steel(v, code, section.thickest), code)
    return bar, {doubt.field for doubt in doubts_of(bar)}


def _found(at: Situation) -> tuple[Bar, set[str]]:
    return _read(at.v, at.code, str(at.r.values["name"].raw) if "name" in at.r.values else "")


def _bar(at: Situation) -> Bar:
    return _found(at)[0]


def _raised(key: str) -> Callable[[Situation], bool]:
    return lambda at: at.v.field(key) in _found(at)[1]


def _options(labels: Mapping[str, Text]) -> list[Other]:
    return [Other(label, name) for name, label in labels.items()]


def _numbers(*values: float) -> list[Other]:
    return [Other(literal(value), value) for value in values]


def _sway(at: Situation) -> list[Other]:
    return _numbers(2) * (at.v.q("N") > 0 and at.v.word("ends") != "fixed-free")


def _pinned_across(at: Situation) -> list[Other]:
    return _numbers(1) * (at.v.q("N") > 0 and at.v.word("ends") in ("fixed-fixed", "fixed-pinned"))


def no_gradient(axis: Axis) -> Stated:
    def gradients(at: Situation) -> list[Other]:
        told = at.v.get("load_level") in LEVELS or at.v.has("span_load") or at.v.has("C1")
        return _numbers(0, -1) * (at.acts(f"M{axis}") and not (told and axis == "y"))

    return Stated(T(f"uniform $M_{axis}$", f"$M_{axis}$ uniforme"), gradients, gradients)


def shear(along: Axis) -> Doubted:
    axis: Axis = "y" if along == "z" else "z"

    def under_a_load(at: Situation) -> list[Other]:
        member = _bar(at).member
        return _numbers(2 * abs(member.M(axis).amount) / member.L.amount) * member.may_be_loaded(axis)

    return Doubted(same(f"$V_{along}$ = 0"), under_a_load, _raised(f"V{along}"), tried_as="span_shear")


def _restraints(at: Situation) -> list[Other]:
    """Under a linear diagram a restraint at midspan may gain nothing, as its segment's moment is nearer to uniform."""
    helps = at.v.word("ends") != "fixed-free" and at.v.num("psi_y") >= 1
    halfway = Other(T("Held at midspan", "Ritegno in mezzeria"), at.v.q("L").amount / 2)
    return [Other(T("Held throughout", "Ritegno continuo"), 0), *[halfway] * helps]


def _levels(at: Situation) -> list[Other]:
    """A load on top is not ordinary with a linear diagram."""
    return _options(LEVELS) * _bar(at).member.may_be_loaded("y")


def _load_factors(at: Situation) -> list[Other]:
    return _numbers(*[SIMPLE_C2] * at.v.has("C1"), *[FIXED_C2] * _raised("C2")(at))


def _span_loads(at: Situation) -> list[Other]:
    return _options(SPAN_LOADS) * _bar(at).member.may_be_loaded("y")


def _spacings(at: Situation) -> list[Other]:
    single = _bar(at).section.single
    return [Other(one.label, one.values[FIELD]) for one in packing_answers(single)] if single else []


def twistable(at: Situation) -> bool:
    member, section, *_ = _bar(at)
    return bool(eccentricities(section)) and member.may_twist and member.load_level != "centre"


def _level_is_open(at: Situation) -> bool:
    """An open `load_line` is listed in the same words."""
    return _raised("load_level")(at) and (at.v.has("load_line") or not twistable(at))


def _signs(at: Situation) -> list[Other]:
    """End moments that are typed with their ratio come from an analysis, with their signs."""
    return _options(SIGNS) * _bar(at).member.may_hog


PINNED = Stated(T("pinned ends", "estremi incernierati"))
NO_SWAY = Stated(T("no sway", "nodi fissi"), _sway, _sway)
SAME_ENDS = Stated(T("fixed about $z$ too", "incastro anche attorno a $z$"), _pinned_across, _pinned_across)
MAIN = Safe(applies=lambda at: at.fails_only("slenderness"))
UNRESTRAINED = Safe(_restraints, lambda at: at.fails_only(*_BUCKLING))
WORST_LOAD = Safe(_span_loads, lambda at: at.fails_only(*_BUCKLING, "other_end"))
AT_THE_CENTRE = Doubted(
    T("load at the shear centre", "carico nel centro di taglio"),
    _levels,
    _level_is_open,
    tried_as="load_level",
    unsaid="open",
)
C2_OF_A_SPAN = Doubted(same("$C_2$ = {C2}").fill(C2=SIMPLE_C2), _load_factors, lambda at: at.v.has("C1"), tried_as="C2")
SIGNED = Doubted(T("$M_y$ compresses the top", "$M_y$ comprime in alto"), _signs, _raised("sign"), tried_as="sign")
PACKED = Doubted(T("close packings", "imbottiture ravvicinate"), _spacings, _raised("packing"), tried_as="packings")
CENTRED = Doubted(
    T("loaded at the centroid", "carico nel baricentro"),
    _options(CONNECTIONS),
    _raised("connection"),
    tried_as="one_leg",
)
PRINCIPAL = Doubted(
    T("$β$ about the principal axes", "$β$ sugli assi principali"),
    _options(BETA_AXES),
    _raised("beta_axes"),
    tried_as="beta_axes",
)
THIN_WELDS = Doubted(T("thin welds", "saldature sottili"), _options(WELDS), _raised("welds"), tried_as="thick_welds")
