"""What a `steel.beam` job may leave open."""

from collections.abc import Iterator

from prontuario.checks.steel_beam.defaults import LEVELS, WARPINGS, other_levels
from prontuario.inputs.steel import cold_formed_doubts
from prontuario.inputs.steel.load_line import load_line_doubts
from prontuario.jobs import Values
from prontuario.steel.mechanics.torsion.load_lines import eccentricities
from prontuario.steel.verifications.beams.verification import screen
from prontuario.steel.verifications.subjects.beam import SteelBeam
from prontuario.text import T
from prontuario.working import Answer, Doubt, Result
from prontuario.working.result import Remark

_LEVEL = T(
    "The job does not say where the loads act. On the top flange, as taken here, an upward load steadies the beam.",
    "Non è indicato dove agiscono i carichi. Sull'ala superiore, come qui assunto, un carico verso l'alto stabilizza.",
)
_BELOW = T("they act on the bottom flange", "agiscono sull'ala inferiore")
_WARPING = T(
    "The flanges are taken as free to warp at the fixed ends.",
    "Le ali sono assunte libere di ingobbarsi agli incastri.",
)
_HELD = T("they are held, and take a bimoment", "sono bloccate, e nasce un bimomento")
_WARPINGS = tuple(Answer(label, {"input.warping": name}) for name, label in WARPINGS.items())
_LOWER = T(
    "The checks are met if the loads act lower down:", "Le verifiche sono soddisfatte con i carichi più in basso:"
)
_CLAMPED = T(
    "The checks are met if the fixed ends stop the flanges warping:",
    "Le verifiche sono soddisfatte se gli incastri impediscono l'ingobbamento:",
)


def doubts_of(v: Values, subject: SteelBeam) -> list[Doubt[SteelBeam]]:
    """The top flange is the worst level for downward loads, and is where wind pulls."""
    # With a family, the keys of a section stand beside the beam's.
    holder = v if v.has("section") else v.replaced(section=v)
    doubts: list[Doubt[SteelBeam]]
    doubts = cold_formed_doubts(holder, subject.section, lambda beam, section: beam._replace(section=section))
    lifting = any(
        load.shape != "couple" and load.action != "wind" and min(load.value, load.value_end) < 0
        for load in subject.loads
    )
    if subject.details.restraint == "full":
        return doubts
    if lifting and not v.has("load_level"):
        field = v.field("load_level")
        answers = tuple(Answer(label, {field: level}) for level, label in LEVELS.items())
        doubts.append(Doubt("load_level", _LEVEL, _BELOW, field, lambda b: b.but(load_level="bottom"), answers))
    lines = load_line_doubts(v, subject.section, loaded_on)
    twists = lines or subject.details.load_line in eccentricities(subject.section)
    if twists and subject.section.torsion.Iw and "fixed" in v.word("ends") and not v.has("warping"):
        field = v.field("warping")
        doubts.append(Doubt("warping", _WARPING, _HELD, field, lambda b: b.but(warping_fixed=True), _WARPINGS))
    return doubts + lines


def kinder_details(r: Result, v: Values, subject: SteelBeam) -> Iterator[Remark | None]:
    """These two are doubts of a beam that passes, and yet may save one that only buckles or twists."""
    failed = [check.id for check in r.checks if not check.ok]
    if not failed or not all(id.startswith(("lt", "torsion")) for id in failed):
        return
    levels = {name: subject.but(load_level=name) for name in other_levels(v) if failed == ["lt"]}
    clamped = {"fixed": subject.but(warping_fixed=True)} if "fixed" in v.word("ends") else {}
    for key, text, labels, readings in (
        ("load_level", _LOWER, LEVELS, levels),
        ("warping", _CLAMPED, WARPINGS, clamped),
    ):
        answers = []
        for name, other in readings.items() if not v.has(key) else ():
            yield None
            screen(trial := Result(), other)
            if trial.status != "fail":
                answers.append(Answer(labels[name], {v.field(key): name}))
        if answers:
            yield Remark(key, text, v.field(key), answers=tuple(answers))


def loaded_on(subject: SteelBeam, line: str) -> SteelBeam:
    return subject.but(load_line=line)
