"""The doubts that a concrete beam tries itself: the crack limits of its exposure, and how a thin slab is cast."""

from collections.abc import Callable
from functools import reduce
from typing import TypeVar

from prontuario.codes.service import QUASI_PERMANENT
from prontuario.concrete.mechanics.beam.bars import SAGGING
from prontuario.concrete.verifications.beam.subject import RcBeam
from prontuario.concrete.verifications.bending.case import Design
from prontuario.concrete.verifications.bending.verification import section_doubts
from prontuario.concrete.verifications.service.conditions import Conditions, exposure_doubts
from prontuario.working import Doubt

S = TypeVar("S")


def _of_the_beam(doubt: Doubt[S], part: S, put: Callable[[RcBeam, S], RcBeam]) -> Doubt[RcBeam]:
    worse = doubt.worse(part)
    return Doubt(doubt.id, doubt.question, doubt.supposing, doubt.field, lambda s: put(s, worse), doubt.answers)


def _exposed(s: RcBeam, conditions: Conditions) -> RcBeam:
    """Only the limits in service change: the cover and the air stay those of the job."""
    return s._replace(limits=conditions.exposure)


def _designed(s: RcBeam, design: Design) -> RcBeam:
    return s._replace(code=design.code, concrete=design.reinforced.concrete)


def doubts_of(s: RcBeam) -> list[Doubt[RcBeam]]:
    conditions = Conditions(QUASI_PERMANENT, s.exposure)
    design = s.design(s.cut(s.bars.stretches(s.beam)[0], SAGGING))
    doubts = [_of_the_beam(doubt, conditions, _exposed) for doubt in exposure_doubts(s.code, conditions)]
    return doubts + [_of_the_beam(doubt, design, _designed) for doubt in section_doubts(design)]


def at_its_worst(s: RcBeam) -> RcBeam:
    return reduce(lambda worse, doubt: doubt.worse(worse), doubts_of(s), s)
