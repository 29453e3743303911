"""The general method: a cantilever in equilibrium with its own deflection, on the section's moment–curvature."""

from functools import cache
from typing import NamedTuple

import numpy as np

from prontuario.concrete.mechanics.column.member import Member
from prontuario.concrete.mechanics.kernel import Model, Plane
from prontuario.concrete.mechanics.laws import elastic_plastic, nonlinear
from prontuario.concrete.mechanics.roots import find_roots
from prontuario.concrete.mechanics.ultimate.failure import axial_limits
from prontuario.geometry.outline import Array

INTERVALS = 40
_MOST_PASSES = 1500
_SETTLED = 1e-7
_BALANCED = 1e-8

# Curvatures of the first look, in units of εcu/h: from a barely bent section to a compressed zone of h/200.
_FIRST_LOOK = np.append(0, 0.004 * 2.3 ** np.arange(14))
_REFINEMENTS = (32, 24)


class Branch(NamedTuple):
    """The rising part of a moment–curvature curve: both arrays increase."""

    chi: Array
    M: Array


class Deflected(NamedTuple):
    """Each array runs from the base to the top."""

    x: Array
    M0: Array
    M: Array
    chi: Array
    v: Array
    passes: int


class General(NamedTuple):
    """No `branch`: the section cannot carry N, or the planes are coupled. No `shape`: no stable equilibrium."""

    branch: Branch | None
    shape: Deflected | None


def solve_general(
    member: Member, direction: float, phi_ef: float, L0: float, diagrams: tuple[float, float, float]
) -> General:
    model = Model(member.section, nonlinear(member.concrete, phi_ef), elastic_plastic(member.rebar))
    branch = rising_branch(model, member.N.value, direction)
    return General(branch, branch and deflect(branch, member.N.value, L0 / 2, diagrams))


def rising_branch(model: Model, N: float, theta: float) -> Branch | None:
    """Up to the peak or to crushing, with χ and M positive along θ. None if the section cannot carry N."""
    ahead = _from_straight(model, N, theta)
    if ahead is None or ahead.M[0] <= 1e-9 * ahead.M[-1]:
        return ahead
    # With unequal bars a straight section already carries a moment, and a smaller one bends it backwards.
    behind = _from_straight(model, N, theta + np.pi)
    if behind is None:
        return ahead
    return Branch(np.append(-behind.chi[:0:-1], ahead.chi), np.append(-behind.M[:0:-1], ahead.M))


def _from_straight(model: Model, N: float, theta: float) -> Branch | None:
    bottom, top = map(float, model.section.outline.extent(theta))
    eps_cu = model.concrete.eps_cu
    chi = _FIRST_LOOK * eps_cu / (top - bottom)
    tolerance = _BALANCED * axial_limits(model)[1]

    def points(chi: Array, lowest: Array, highest: Array, scan: int) -> Array:
        """Rows χ, M and the strain of the compressed edge; NaN where no plane of that curvature carries N."""
        edge = find_roots(
            lambda edge: model.forces(Plane(edge - chi * top, chi, theta)).N - N, lowest, highest, tolerance, scan
        )
        return np.array([chi, model.forces(Plane(edge - chi * top, chi, theta)).along(theta), edge])

    known = points(chi, 0 * chi, eps_cu + 0 * chi, 13)
    for count in _REFINEMENTS:
        rising = _rising(known[1])
        if rising < 2:
            return None
        known = known[:, : rising + 1]
        closer = _where_unsure(known[0], known[1], rising, count)
        # The edge strain grows with the curvature, so a new point's neighbours bracket it.
        after, edges = np.searchsorted(known[0], closer), np.fmin(known[2], eps_cu)
        known = np.hstack([known, points(closer, edges[after - 1], edges[after], 4)])
        known = known[:, known[0].argsort()]
    rising = _rising(known[1])
    return Branch(known[0, :rising], known[1, :rising]) if rising > 1 else None


def _rising(M: Array) -> int:
    """How many points lead up to the first peak."""
    return int(np.append(M[1:] > M[:-1], False).argmin()) + 1


def _where_unsure(chi: Array, M: Array, rising: int, count: int) -> Array:
    """New curvatures, where a chord may stray most from the curve, and a quarter of them just past its end."""
    step = chi[1:rising] - chi[: rising - 1]
    slope = (M[1:rising] - M[: rising - 1]) / step
    turn = np.concatenate([[0], abs(slope[1:] - slope[:-1]), [slope[-1]]])
    stray = np.sqrt((turn[:-1] + turn[1:]) * step)
    share = np.concatenate([[0], 0.75 * stray.cumsum() / stray.sum(), [1]])[: len(chi)]
    return np.asarray(np.interp(np.arange(1, count + 1) / (count + 1) * share[-1], share, chi))


@cache
def _influence(intervals: int) -> tuple[Array, Array]:
    """On a unit length: the stations, and the matrix from their curvatures to the top's offset from each."""
    x = np.arange(intervals + 1) / intervals
    weights = np.full(intervals + 1, 1 / intervals)
    weights[[0, -1]] /= 2
    return x, (1 - np.maximum.outer(x, x)) * weights


def deflect(
    branch: Branch, N: float, length: float, diagrams: tuple[float, float, float], intervals: int = INTERVALS
) -> Deflected | None:
    """`diagrams` are the base values of the constant, linear and parabolic first-order moments.

    None if a moment passes the branch's peak, nothing converges, or the equilibrium is not stable.
    """
    x, influence = _influence(intervals)
    constant, linear, parabolic = diagrams
    M0 = constant + linear * (1 - x) + parabolic * (1 - x) ** 2
    second_order = N * length**2 * influence
    slack = 1e-9 * (branch.M[-1] - branch.M[0])
    lowest, highest = branch.M[0] - slack, branch.M[-1]
    M = M0
    for passes in range(1, _MOST_PASSES + 1):
        chi = np.interp(M, branch.M, branch.chi)
        before, M = M, M0 + second_order @ chi
        if not lowest <= M[0] <= highest:
            return None
        if abs(M[0] - before[0]) <= _SETTLED * abs(M[0]) + slack and abs(M - before).max() <= 1e3 * slack:
            if M.min() < lowest or M.max() > highest or not _is_stable(branch, M, second_order):
                return None
            offset = length**2 * influence @ chi
            return Deflected(length * x, M0, M, chi, offset[0] - offset, passes)
    return None


def _is_stable(branch: Branch, M: Array, second_order: Array) -> bool:
    """A straight column is in equilibrium under any N: it is stable only if a nudge gives moments of its own sign."""
    flexibility = (branch.chi[1:] - branch.chi[:-1]) / (branch.M[1:] - branch.M[:-1])
    tangent = flexibility[np.searchsorted(branch.M[1:-1], M)]
    return bool((np.linalg.solve(np.eye(len(M)) - second_order * tangent, np.ones(len(M))) > 0).all())
