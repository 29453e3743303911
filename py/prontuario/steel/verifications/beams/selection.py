"""The lightest profile that passes as a beam, each with its own weight."""

import math
from collections.abc import Callable, Iterable, Sequence

from prontuario.codes.steel_beams import UNIT_WEIGHT
from prontuario.statics import Analysis
from prontuario.statics.beam import own_weight
from prontuario.steel.mechanics.section import E
from prontuario.steel.verifications.beams.service import reference_lengths, variable_envelope
from prontuario.steel.verifications.beams.verification import screen, verify_steel_beam
from prontuario.steel.verifications.subjects.beam import SteelBeam
from prontuario.working import Doubt, Result, settle
from prontuario.working.result import LIMIT
from prontuario.working.units import kN_per_m3

Doubts = Callable[[SteelBeam], Sequence[Doubt[SteelBeam]]]


class Bounds:
    """What any profile needs, from the loads and a unit self-weight. It rules out none that passes."""

    def __init__(self, subject: SteelBeam) -> None:
        beam, self._gamma_M0 = subject.beam, subject.code.gamma_M0.value
        loaded = Analysis(beam, [own_weight(beam, 0.0), *subject.loads], subject.code)
        marks = [x for load in subject.loads for x in (load.start, load.end)]
        weight = Analysis(beam, [own_weight(beam, float(subject.self_weight))], subject.code, marks)
        lengths, (total, variable) = reference_lengths(beam)[loaded.stations.span], subject.details.limits
        self._per_inertia = total / (E * lengths)
        self._EIw, self._EIw_of_weight = loaded.envelope("EIw", "characteristic"), weight.effects.EIw.sum(axis=0)
        self._least_inertia = float((variable_envelope(loaded).size * variable / (E * lengths)).max())
        self._M, self._M_of_weight = float(loaded.envelope("M").size.max()), float(weight.envelope("M").size.max())

    def rule_out(self, A: float, I: float, fy: float) -> bool:
        """W_pl never exceeds √(A·I)."""
        g, fyd = UNIT_WEIGHT * kN_per_m3.size * A, fy / self._gamma_M0
        if LIMIT * I < self._least_inertia or LIMIT * math.sqrt(A * I) * fyd < self._M - g * self._M_of_weight:
            return True
        return any(LIMIT * I < (abs(w + g * self._EIw_of_weight) * self._per_inertia).max() for w in self._EIw)


def trial(subject: SteelBeam, doubts: Doubts, *, whole: bool = False) -> Result:
    """Unless `whole`, it stops at the first check that fails."""
    result = Result()
    if whole:
        verify_steel_beam(result, subject, doubts(subject))
    else:
        screen(result, subject)
        settle(result, subject, doubts(subject), screen)
    return result


def lightest_beam(
    sizes: Iterable[tuple[float, float]], candidate: Callable[[int], SteelBeam], status_of: Callable[[int, bool], str]
) -> tuple[int | None, int | None]:
    """The first profile that passes, and the first that does not fail.

    `sizes` gives each one's area and largest side, in order of mass, so that those far too small are never built.
    `status_of` is told when only a pass is of interest.
    """
    bounds, hopeful = Bounds(candidate(0)), None
    for index, (A, reach) in enumerate(sizes):
        if bounds.rule_out(A, A * reach**2 / 4, math.inf):
            continue
        subject = candidate(index)
        if bounds.rule_out(subject.section.A, subject.section.Iy, subject.steel.fy):
            continue
        status = status_of(index, hopeful is not None)
        if status != "fail" and hopeful is None:
            hopeful = index
        if status == "pass":
            return index, hopeful
    return None, hopeful
