"""The torsion of a member whose loads miss its shear centre, such as a channel loaded on its flange."""

import math
from functools import reduce
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.torsion.load_lines import eccentricities
from prontuario.steel.verifications.buckling.every_mode import Buckling
from prontuario.steel.verifications.subjects.design import Design
from prontuario.steel.verifications.torsion.single_span import Span, span_torsion_ratios, verify_span_torsion
from prontuario.working import Result

_SIDEWAYS = ("lateral_torsional", "interaction")


class Twist(NamedTuple):
    """What the torsion adds to: the ratio in `buckling`, the `critical` share 1/α_cr, and what N and Mz use."""

    d: Design
    buckling: float
    critical: float
    besides: float

    def _span(self, My: float) -> Span:
        member = self.d.member
        ends = "fixed-free" if member.is_cantilever else member.ends
        return Span(member.L.value, My, member.load_line, ends, member.lateral_length.value)

    def verify(self, r: Result) -> None:
        d, alpha = self.d, 1 / self.critical if self.critical else math.inf
        given = d.section, d.steel, d.code, self._span(d.member.My.value)
        verify_span_torsion(
            r, *given, buckling=self.buckling, alpha_cr=alpha, besides=self.besides, gamma_M1=d.member.gamma_M1
        )

    @property
    def numbers(self) -> tuple[float, ...]:
        """Those that differ from row to row of a load table."""
        return self.d.member.My.value, self.buckling, self.critical, self.besides

    def ratios(self, numbers: Array) -> Array:
        """The largest in each row, from its `numbers`."""
        d, (My, buckling, critical, besides) = self.d, numbers
        found = np.zeros(len(My))
        for sign in (1, -1):
            if (at := sign * My > 0).any():
                rows = My[at], buckling[at], 1 / critical[at], besides[at]
                found[at] = span_torsion_ratios(d.section, d.steel, d.code, self._span(sign), *rows, d.member.gamma_M1)
        return found


def twist_of(r: Result, d: Design, found: Buckling) -> Twist | None:
    """`r` holds the checks of buckling. A member beyond its critical load has failed those already."""
    member, beam = d.member, found.beam
    if not (member.load_line in eccentricities(d.section) and member.may_twist and beam):
        return None
    critical = 0.0
    if beam.M_cr:
        critical = abs(beam.bending.M.value) / beam.M_cr.value
        critical += member.compression.value / min(mode.N_cr.value for mode in found.strut.modes.values())
    if critical >= 1:
        return None
    ratios = [check.ratio for check in r.checks if check.id.startswith(_SIDEWAYS) and check.ratio is not None]
    besides = abs(member.Mz.value) / d.resist.M("z").value if member.Mz.value else 0.0
    if member.N.value:
        besides += abs(member.N.value) / (d.resist.N_c if member.compressed else d.resist.N_pl).value
    return Twist(d, reduce(np.maximum, ratios, 0.0), critical, besides)
