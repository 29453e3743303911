"""Failure modes of a cross-section that are not checked, and the loads under which each could govern."""

from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

import numpy as np

from prontuario.codes.steel import SHEAR_BUCKLING
from prontuario.geometry.outline import Array
from prontuario.geometry.plates import fold, joints, meeting
from prontuario.steel.mechanics.local_buckling.classes import Classes
from prontuario.steel.mechanics.local_buckling.flats import Mask
from prontuario.steel.mechanics.section import E, Section
from prontuario.steel.mechanics.stress.normal import Actions
from prontuario.steel.verifications.cross_section.case import AXES, Case
from prontuario.steel.verifications.cross_section.shear.areas import (
    buckles_in_shear,
    free_edge_resistance,
    one_shear_area,
    web_depth,
    web_slenderness,
)
from prontuario.steel.verifications.cross_section.shear.web_buckling import has_webs
from prontuario.steel.verifications.names import part_name
from prontuario.text import T, Text
from prontuario.working.result import LIMIT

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
    "Shear buckling of a wall that is not a web between flanges (EN 1993-1-5 §5): it has "
    "$h_w$/$t_w$ = {ratio} > 72$ε$ = {limit}.",
    "L'instabilità per taglio di una parete che non è un'anima tra due ali (EN 1993-1-5 §5): ha "
    "$h_w$/$t_w$ = {ratio} > 72$ε$ = {limit}.",
)
_SHELL = T(
    "Shear buckling of a thin tube, with $d$/$t$ > 90$ε$² (EN 1993-1-6).",
    "L'instabilità per taglio di un tubo sottile, con $d$/$t$ > 90$ε$² (EN 1993-1-6).",
)
_FREE_EDGE = T(
    "Shear buckling of a slender wall with a free edge, which could govern above {V}.",
    "L'instabilità per taglio di una parete snella con un bordo libero, che può governare oltre {V}.",
)
_EARLY = T(
    "Local buckling of a part that the plastic state would stretch, but that these actions compress beyond its "
    "class 3 limit. The effective section does not carry them, nor $N$ alone.",
    "L'instabilità locale di una parte che a completa plasticizzazione sarebbe tesa, ma che queste sollecitazioni "
    "comprimono oltre il limite della classe 3. La sezione efficace non le porta, e non porta nemmeno il solo $N$.",
)
_FLANGE = T(
    "The compressed flange buckling into the web (EN 1993-1-5 §8): the web is very slender, $h_w$/$t_w$ = {ratio}.",
    "L'instabilità dell'ala compressa nel piano dell'anima (EN 1993-1-5 §8): l'anima è molto snella, "
    "$h_w$/$t_w$ = {ratio}.",
)
_INCLINED = T(
    "Shear in inclined plates: each carries force along itself alone, and the projected areas overrate them here.",
    "Il taglio nei piatti inclinati: ognuno porta forza solo nel proprio piano, e qui le aree proiettate ne "
    "sovrastimano la resistenza.",
)
_WEAK_JOINT = T(
    "Buckling across the joint of {a} and {b}. It is taken as a support, but a shallow fold, a short lip or a "
    "stiffener may not hold it (EN 1993-1-3, EN 1993-1-5).",
    "L'instabilità attraverso il giunto tra {a} e {b}. È assunto come vincolo, ma una piega aperta, un risvolto "
    "corto o un irrigidimento può non trattenerlo (EN 1993-1-3, EN 1993-1-5).",
)


class Gap(NamedTuple):
    id: str
    text: Text
    cases: Mask


def gaps(case: Case, actions: Actions, classes: Classes, Vy: Array, Vz: Array, torque: Array) -> Iterator[Gap]:
    """`case` gives the section and the steel; `classes` are those under `actions`."""
    section, epsilon = case.section, case.epsilon.value
    if section.shape == "tube":
        yield Gap("class_4_tube", _TUBE, classes.section == 4)
    for axis, V in zip(AXES, (Vy, Vz), strict=True):
        if has_webs(section, axis):
            continue
        if buckles_in_shear(section, epsilon, axis):
            web = _WEB.fill(ratio=web_slenderness(section, axis), limit=SHEAR_BUCKLING * epsilon)
            sheared = (V != 0) | ((torque != 0) & section.closed)
            yield Gap("shear_buckling", _SHELL if section.shape == "tube" else web, sheared)
        elif V.any() and (V_b := free_edge_resistance(case, axis)):
            yield Gap("shear_buckling", _FREE_EDGE.fill(V=V_b), abs(V) > V_b.value)
    yield Gap("early_buckling", _EARLY, _buckles_early(case, actions, classes))
    if section.shape == "I":
        ratio = web_slenderness(section, "z")
        yield Gap("flange_induced", _FLANGE.fill(ratio=ratio), ratio > _flange_limit(case, actions.My, classes))
    if section.shape == "plates":
        if (Vy.any() or Vz.any()) and one_shear_area(section):
            yield Gap("inclined_shear", _INCLINED, _shear_is_overrated(case, actions, np.array([Vy, Vz])))
        for i, j in _weak_joints(section, epsilon):
            text = _WEAK_JOINT.fill(a=part_name(section.parts[i]), b=part_name(section.parts[j]))
            yield Gap("weak_joint", text, classes.edges.compressed[:, i] | classes.edges.compressed[:, j])


def _buckles_early(case: Case, actions: Actions, classes: Classes) -> Mask:
    """α lets the least moment lift a slender part out of class 4, though N still compresses all of it.

    That is sound if the effective section carries the actions, or N alone: the loads that pass are convex.
    """
    doubtful: Mask = (classes.slenderness > classes.limits[2]).any(axis=1) & (classes.section < 4) & (actions.N > 0)
    for loads in (Actions(actions.N, 0 * actions.My, 0 * actions.Mz), actions):
        if doubtful.any():
            stress = case.methods_for(loads.only(doubtful), slender=True).largest("congruent")
            doubtful[doubtful.copy()] = stress > case.fyd.value * LIMIT
    return doubtful


def _flange_limit(case: Case, My: Array, classes: Classes) -> Array:
    """The h_w/t_w up to which a web holds the compressed flange against the beam's curvature."""
    s = case.section.sizes
    flange = np.where(My > 0, s["b"] * s["tf"], s["b_bottom"] * s["tf_bottom"])
    k = np.where(classes.section > 2, 0.55, 0.4)
    limit = k * E / case.fy.value * np.sqrt(web_depth(case.section).value * s["tw"] / flange)
    return np.where(My == 0, np.inf, limit)


def _shear_is_overrated(case: Case, actions: Actions, V: Array) -> Mask:
    """Shear across a plate is left to the others. That counts from half their resistance if N or M acts too."""
    y1, z1, y2, z2, t = np.array(case.section.plates).T
    forces = np.array([y2 - y1, z2 - z1]) * t * case.fyd.value / 3**0.5
    across, least = np.array([-forces[1], forces[0]]).T / np.hypot(*forces)[:, None], 1e-9 * abs(forces).max()
    true = (abs(across @ V) / np.maximum(abs(across @ forces).sum(axis=1), least)[:, None]).max(axis=0)
    checked = np.hypot(*(V / np.maximum(abs(forces).sum(axis=1), least)[:, None]))
    return np.asarray(true > LIMIT * np.maximum(checked, np.where(np.any(actions, axis=0), 0.5, 1)))


def _weak_joints(section: Section, epsilon: float) -> Iterator[tuple[int, int]]:
    """Pairs of plates whose joint may give way, and that are slender enough for it to matter."""
    parts = section.parts
    for met in meeting(joints(section.plates)).values():
        for i, j in permutations(met, 2):
            a, b = parts[i], parts[j]
            slenderness = a.plate.length / a.plate.t + b.plate.length / b.plate.t
            across = [parts[k] for k in met if fold(a.plate, parts[k].plate) >= _SHALLOW]
            if not all(part.outstand for part in across):
                continue
            lip = not a.outstand and len(across) == 1 and across[0].plate.length < _SHORT_LIP * a.plate.length
            stiffened_panel = not (a.outstand or b.outstand) and slenderness > 42 * epsilon
            if stiffened_panel or ((lip or not across) and slenderness > 9 * epsilon):
                yield min(i, j), max(i, j)
                break
