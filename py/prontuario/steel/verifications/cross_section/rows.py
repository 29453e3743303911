"""The verdict of `verify_section` for many sets of actions at once."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.local_buckling.classes import Classes, Ranks, classify
from prontuario.steel.mechanics.local_buckling.flats import Mask
from prontuario.steel.mechanics.stress.normal import Actions
from prontuario.steel.verifications.cross_section.axial_and_bending import interaction_formulas as f
from prontuario.steel.verifications.cross_section.case import AXES, Case
from prontuario.steel.verifications.cross_section.scope import gaps
from prontuario.steel.verifications.cross_section.shear.areas import one_shear_area, shares, shear_area
from prontuario.steel.verifications.cross_section.shear.stresses import point_stresses
from prontuario.steel.verifications.cross_section.shear.web_buckling import slender_webs
from prontuario.working.result import LIMIT


class Verdicts(NamedTuple):
    """A utilisation is NaN where a resistance has vanished and no finite ratio fails."""

    utilisation: Array
    incomplete: Mask
    rank: Ranks


class _Left(NamedTuple):
    """What shear and torsion leave of each resistance, and of the area before torsion."""

    N: Array
    y: Array
    z: Array
    area: Array

    def only(self, which: Mask) -> "_Left":
        return _Left._make(a[which] for a in self)


def verify_rows(case: Case, loads: Mapping[str, Array], classes: Classes | None = None) -> Verdicts:
    """`case` gives the section, the steel and the options; `loads` has N, My, Mz, Vy, Vz and T."""
    actions = Actions(loads["N"], loads["My"], loads["Mz"])
    classes = classes or classify(case.section, case.fy.value, actions, every_alpha=False)
    rank, incomplete = classes.section, np.zeros(len(actions.N), dtype=bool)
    shears = np.array([loads["Vy"], loads["Vz"], loads["T"]])
    for gap in gaps(case, actions, classes, *shears):
        incomplete |= gap.cases
    with np.errstate(all="ignore"):
        tangential, left = _shear(case, *shears)
        normal = np.zeros((4, len(rank)))
        plastic = (rank <= 2) & (case.options.analysis != "elastic")
        if plastic.any():
            normal[:, plastic] = _plastic(case, actions.only(plastic), left.only(plastic))
        for elastic_rank, which in ((3, ~plastic & (rank < 4)), (4, rank == 4)):
            if which.any():
                found, unsettled = _elastic(case, elastic_rank, actions.only(which), left.only(which), shears[:, which])
                normal[:3, which] = found
                incomplete[which] |= unsettled
        buckling, unstiffened = _webs(case, actions, shears)
    ratios, incomplete = np.concatenate([tangential, normal, buckling]), incomplete | unstiffened
    finite = np.isfinite(ratios)
    worst = np.where(finite, ratios, 0).max(axis=0)
    return Verdicts(np.where(finite.all(axis=0) | (worst > LIMIT), worst, np.nan), incomplete, rank)


def _ratio(action: Array, resistance: Array | float) -> Array:
    return np.where(action == 0, 0, abs(action) / resistance)


def _shear(case: Case, Vy: Array, Vz: Array, torque: Array) -> tuple[Array, _Left]:
    section, tau = case.section, case.fyd.value / 3**0.5
    twist = abs(torque) / (section.torsion.Wt * tau) if torque.any() else torque
    areas = [shear_area(section, case.code, axis).value for axis in AXES]
    left = f.shear_left(twist, section.shape)
    vy, vz = _ratio(Vy, areas[0] * tau * left), _ratio(Vz, areas[1] * tau * left)
    ratios = np.array([twist, vy, vz, np.hypot(vy, vz) if one_shear_area(section) else vz])
    if one_shear_area(section):
        vy, vz = 0 * twist, ratios[3]
    rho_y, rho_z = (np.where(v > 0.5, f.shear_loss(v), 0) for v in (vy, vz))
    of_y, of_z = (np.array(shares(section, axis, Av))[:, None] for axis, Av in zip(AXES, areas, strict=True))
    kept = np.maximum(1 - rho_y * of_y - rho_z * of_z, 1 - np.maximum(rho_y, rho_z))
    N, y, z = kept * f.strength_left(twist)
    return ratios, _Left(N, y, z, kept[0])


def _webs(case: Case, actions: Actions, shears: Array) -> tuple[Array, Mask]:
    (N, My, Mz), (Vy, Vz, torque) = actions, shears
    ratios, unstiffened = [0 * N], np.zeros(len(N), dtype=bool)
    for along, V, M, other in zip(AXES, (Vy, Vz), (Mz, My), (My, Mz), strict=True):
        if webs := slender_webs(case, along):
            eta_3, interaction = webs.ratios(V, M, N, other, torque)
            ratios += [eta_3, interaction]
            unstiffened |= (eta_3 > 0) & webs.unstiffened
    return np.array(ratios), unstiffened


def _plastic(case: Case, actions: Actions, left: _Left) -> Array:
    section, fyd, kind = case.section, case.fyd.value, f.family(case)
    n = _ratio(actions.N, section.A * fyd * left.N)
    my = _ratio(actions.My, case.modulus("y", 1, True) * fyd * left.y)
    mz = _ratio(actions.Mz, case.modulus("z", 1, True) * fyd * left.z)
    if section.shape == "tube":
        my, mz = np.hypot(my, mz), 0 * n
    if kind == "linear":
        return np.array([n, my, mz, n + my + mz])
    kept_y, kept_z, alpha, beta = _domain(case, np.minimum(n, 1), section.A * left.area)
    my, mz = _ratio(my, kept_y), _ratio(mz, kept_z)
    return np.array([n, my, mz, np.where((my > 0) & (mz > 0), my**alpha + mz**beta, 0)])


def _domain(case: Case, n: Array, A: Array) -> tuple[Array, Array, Array, Array]:
    """What N leaves of My and of Mz, and their exponents."""
    s, kind, two = case.section.sizes, f.family(case), np.full(len(n), 2.0)
    if kind == "tube":
        return f.tube_moment_left(n), f.tube_moment_left(n), two, two
    A = np.maximum(A, 1e-9)
    if kind == "box":
        y, z = (f.flanged_moment_left(n, f.web_share(A, two * s[side] * s["t"])) for side in "bh")
        alpha = two / 2 if case.code.is_ntc else f.box_exponent(n)
        return y, z, alpha, alpha
    a = f.web_share(A, two * s["b"] * s["tf"])
    alpha = np.where(case.code.is_ntc & (n < 0.2), 1, two)
    return f.flanged_moment_left(n, a), f.weak_moment_left(n, a), alpha, f.flange_exponent(n)


def _elastic(case: Case, rank: int, actions: Actions, left: _Left, shears: Array) -> tuple[Array, Mask]:
    """The stress ratio, or M/M_Rd under one moment alone; N/N_Rd under N alone; and von Mises' ratio."""
    (N, My, Mz), fyd, options = actions, case.fyd.value, case.options
    acting = np.array(actions) != 0
    alone = acting.sum(axis=0) == 1
    ratio, axial, unsettled = np.zeros(len(N)), np.zeros(len(N)), np.zeros(len(N), dtype=bool)
    by_stress = acting.any(axis=0) & ~(alone & (N == 0))
    if by_stress.any():
        methods = case.methods_for(actions.only(by_stress), slender=rank == 4)
        ratio[by_stress] = methods.largest(options.stress_method) / fyd
        if rank == 4 and options.stress_method == "congruent":
            unsettled[by_stress] = ~methods.iterated.settled
    for axis, M in zip(AXES, (My, Mz), strict=True):
        for positive, which in ((True, alone & (M > 0)), (False, alone & (M < 0))):
            if which.any():
                ratio[which] = abs(M[which]) / (case.modulus(axis, rank, positive) * fyd)
    if not (rank == 4 and options.reduced_slenderness):
        axial = alone * abs(N) / ((case.plating.A_eff if rank == 4 else case.section.A) * fyd)
    kept = np.where(acting, np.array(left[:3]), 1).min(axis=0)
    mises, sheared = np.zeros(len(N)), shears[:2].any(axis=0)
    if sheared.any() and case.shears_elastically(rank):
        methods = case.methods_for(actions.only(sheared), slender=rank == 4)
        Vy, Vz, torque = shears[:, sheared]
        mises[sheared] = (
            point_stresses(case, methods, Vy, Vz, torque, ratio[sheared] * fyd).equivalent.max(axis=1) / fyd
        )
    return np.array([_ratio(ratio, kept), _ratio(axial, kept), mises]), unsettled
