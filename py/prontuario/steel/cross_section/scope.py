"""Failure modes of a cross-section that are not checked, and the loads under which each could govern."""

from collections.abc import Iterator
from typing import NamedTuple

from prontuario.codes.steel import SHEAR_BUCKLING
from prontuario.geometry.outline import Array
from prontuario.geometry.plates import fold, joints, meeting
from prontuario.steel.classes import Classes
from prontuario.steel.cross_section.case import AXES, Case
from prontuario.steel.cross_section.shear import buckles_in_shear, web_slenderness
from prontuario.steel.flats import Mask
from prontuario.steel.section import Section
from prontuario.text import T, Text

# A fold under 20° is no support, and nor is a lip under a fifth of the plate that it edges.
_SHALLOW = 0.342
_SHORT_LIP = 0.2

UNSETTLED = T(
    "The congruent effective section: its passes did not settle. Use another stress method.",
    "La sezione efficace congruente: le iterazioni non convergono. Usa un altro metodo.",
)
_TUBE = T(
    "Local buckling of a class 4 tube (EN 1993-1-6). The resistances shown are the gross section's, and too high.",
    "L'instabilità locale di un tubo di classe 4 (EN 1993-1-6). Le resistenze indicate sono quelle della sezione "
    "lorda, e sono eccessive.",
)
_WEB = T(
    "Shear buckling (EN 1993-1-5 §5): a sheared wall has $h_w$/$t_w$ = {ratio} > 72$ε$ = {limit}.",
    "L'instabilità per taglio (EN 1993-1-5 §5): una parete ha $h_w$/$t_w$ = {ratio} > 72$ε$ = {limit}.",
)
_SHELL = T(
    "Shear buckling of a thin tube, with $d$/$t$ > 90$ε$² (EN 1993-1-6).",
    "L'instabilità per taglio di un tubo sottile, con $d$/$t$ > 90$ε$² (EN 1993-1-6).",
)
_WEAK_JOINT = T(
    "Buckling across the joint of {a} and {b}. It is taken as a support, but so shallow a fold or so short a lip "
    "may not hold it (EN 1993-1-3).",
    "L'instabilità attraverso il giunto tra {a} e {b}. È assunto come vincolo, ma una piega così aperta o un "
    "risvolto così corto può non trattenerlo (EN 1993-1-3).",
)


class Gap(NamedTuple):
    id: str
    text: Text
    cases: Mask


def gaps(case: Case, classes: Classes, Vy: Array, Vz: Array, torque: Array) -> Iterator[Gap]:
    """`case` gives the section and the steel; the loads are those of `classes` and the arrays."""
    section, epsilon = case.section, case.epsilon.value
    if section.shape == "tube":
        yield Gap("class_4_tube", _TUBE, classes.section == 4)
    for axis, V in zip(AXES, (Vy, Vz), strict=True):
        if buckles_in_shear(section, epsilon, axis):
            web = _WEB.fill(ratio=web_slenderness(section, axis), limit=SHEAR_BUCKLING * epsilon)
            sheared = (V != 0) | ((torque != 0) & section.closed)
            yield Gap("shear_buckling", _SHELL if section.shape == "tube" else web, sheared)
    if section.shape == "plates":
        for i, j in _weak_joints(section, epsilon):
            text = _WEAK_JOINT.fill(a=section.parts[i].name, b=section.parts[j].name)
            yield Gap("weak_joint", text, classes.edges.compressed[:, i] | classes.edges.compressed[:, j])


def _weak_joints(section: Section, epsilon: float) -> Iterator[tuple[int, int]]:
    """Pairs of plates that alone form a joint, and are slender enough for it to matter if it gives way."""
    for met in meeting(joints(section.plates)).values():
        if len(met) == 2:
            short, long = sorted((section.parts[i] for i in met), key=lambda part: part.plate.length)
            lip = short.outstand and not long.outstand and short.plate.length < _SHORT_LIP * long.plate.length
            slender = sum(part.plate.length / part.plate.t for part in (short, long)) > 9 * epsilon
            if slender and (lip or fold(short.plate, long.plate) < _SHALLOW):
                yield met[0], met[1]
