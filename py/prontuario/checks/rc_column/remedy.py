"""After a fail: the bars and stirrups with which the column would pass, as one tap."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from prontuario.codes import Code
from prontuario.codes.concrete import MOST_STEEL
from prontuario.concrete.mechanics.column.member import Member
from prontuario.concrete.verifications.column.shear import joint_ratio, stirrups_that_hold, verify_shear
from prontuario.concrete.verifications.column.verdict import Judged
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.inputs.concrete import read_section
from prontuario.inputs.concrete.bar_text import Row
from prontuario.jobs import Kind, Values
from prontuario.jobs.assumptions import Changes, retyped, worst_readings
from prontuario.text import T, joined, literal
from prontuario.working import Answer, Doubt, InputError, Result
from prontuario.working.doubts import at_worst
from prontuario.working.result import Remark

_DIAMETERS = (12, 14, 16, 18, 20, 22, 24, 26)
_OF_STIRRUPS = ("shear", "stirrup_")
_OF_STRENGTH = ("axial", "bending", "biaxial", "stability")
_UNBUILDABLE = ("bar_distance", "bar_diameter")
# Where each kind of group keeps its text, and how many bars it gains at a time.
_GROUPS = {"around": ("around", 2), "ring": ("ring", 2), "face": ("row", 1), "row": ("row", 1), "sides": ("sides", 1)}
_MOST_STEPS = 6
_PASSES = T("Passes with", "Verificato con")
_ENLARGE = T(
    "No bars up to Ø26 and 4 % pass: enlarge the section.",
    "Nessuna armatura fino al Ø26 e al 4 % basta: ingrandisci la sezione.",
)
_NO_STIRRUPS = T(
    "No stirrups up to Ø12/80 pass: add legs, or enlarge the section.",
    "Nessuna staffa fino al Ø12/80 basta: aggiungi bracci o ingrandisci la sezione.",
)


def remedy(
    kind: Kind, v: Values, code: Code, r: Result, judged: Judged, doubts: Sequence[Doubt[Member]]
) -> Iterator[Remark | None]:
    """Each proposal has itself passed the whole check, with nothing left open."""
    yield None
    failed = [check.id for check in r.checks if not check.ok]
    stirrups: list[Answer] = []
    worst, aside = at_worst(judged.basis.member, doubts), Result()
    m = MaterialSteps(aside.w, code, worst.concrete, worst.rebar)
    if (
        any(id.startswith(_OF_STIRRUPS) for id in failed)
        or joint_ratio(verify_shear(aside, m, worst, judged.sways)) > 1
    ):
        if not (enough := stirrups_that_hold(m, worst, judged.sways)):
            yield Remark("stirrups", _NO_STIRRUPS)
            return
        stirrups = [enough]
    alone = [stirrups] if all(id.startswith(_OF_STIRRUPS) for id in failed) else []
    area, too_weak = judged.basis.member.section.bars.total_area, []
    for parts in [*alone, *([bars, *stirrups] for bars in _heavier_bars(v, area))]:
        yield None
        changes = {path: value for part in parts for path, value in part.values.items()}
        if trial := _tried(kind, v, code, changes):
            if trial.status == "pass":
                yield Remark("bars", _PASSES, answers=(Answer(joined([part.label for part in parts]), changes),))
                return
            too_weak.append(
                any(not c.ok and (c.id.startswith(_OF_STRENGTH) or c.id not in failed) for c in trial.checks)
            )
    if too_weak and all(too_weak) and any(id.startswith(_OF_STRENGTH) for id in failed):
        yield Remark("bars", _ENLARGE)


def _tried(kind: Kind, v: Values, code: Code, changes: Changes) -> Result | None:
    """None if such bars cannot be built."""
    assert kind.screen
    try:
        changed, _ = retyped(kind, v, code, changes)
        section = read_section(changed)
        if section.bars.total_area > MOST_STEEL * section.outline.area:
            return None
        kind.screen(changed, code, trial := Result())
        if "input.bars" in changes and any(warning.id in _UNBUILDABLE for warning in trial.warnings):
            return None
        for worse in worst_readings(kind, changed, code, trial) if trial.status == "pass" else ():
            kind.screen(*retyped(kind, changed, code, worse), trial := Result())
            if trial.status != "pass":
                break
    except InputError:
        return None
    return trial


def _heavier_bars(v: Values, area: float) -> list[Answer]:
    """The same groups with more bars or thicker ones, the lightest first. A further bar weighs a little more."""
    groups = v.groups("bars")
    if not all(group.case in _GROUPS for group in groups):
        return []
    parsed = [group.get(_GROUPS[group.case][0]) for group in groups]
    if any(isinstance(text, Row) and text.pitch for text in parsed):
        return []
    counts = [len(text.diameters if isinstance(text, Row) else text) for text in parsed]  # type: ignore[arg-type]
    # Rows gain bars together, and side bars apart from them.
    at_sides = range(3) if any(group.case == "sides" for group in groups) else (0,)
    found = []
    for step, beside in ((step, beside) for step in range(_MOST_STEPS) for beside in at_sides):
        more = [
            n + (beside if g.case == "sides" else step * _GROUPS[g.case][1])
            for g, n in zip(groups, counts, strict=True)
        ]
        count = sum(n * (2 if g.case == "sides" else 1) for g, n in zip(groups, more, strict=True))
        for dia in (dia for dia in _DIAMETERS if count * 0.785 * dia**2 > 0.999 * area):
            texts = [f"{n}Ø{dia}" for n in more]
            bars: list[Mapping[str, Any]] = [
                {**g.raw, _GROUPS[g.case][0]: text} for g, text in zip(groups, texts, strict=True)
            ]
            label = literal(texts[0] if len(groups) == 1 else f"{'+'.join(map(str, more))} Ø{dia}")
            found.append((count * dia**2 * 1.03 ** (step + beside), Answer(label, {"input.bars": bars})))
    return [answer for _, answer in sorted(found, key=lambda pair: pair[0])]
