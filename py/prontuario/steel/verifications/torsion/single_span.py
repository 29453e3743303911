"""The torsion of a member known only by its length, its ends and its largest My."""

import math
from typing import NamedTuple

import numpy as np

from prontuario.codes import Code
from prontuario.statics import Beam, Load
from prontuario.steel.mechanics.beams import Details
from prontuario.steel.mechanics.section import Section
from prontuario.steel.mechanics.torsion.load_lines import eccentricities
from prontuario.steel.verifications.grades import Steel, strength_steps
from prontuario.steel.verifications.subjects.beam import Loaded, SteelBeam
from prontuario.steel.verifications.torsion.warping import (
    Sway,
    Torques,
    TorsionCheck,
    introduce,
    torsion_model,
    verify_twisted,
)
from prontuario.text import T
from prontuario.working import Array, Q, Result, Working

_MOST_BAYS = 12
_ROWS_AT_ONCE = 1000
_LOADS = T(
    "The loads are not known. This is the worse of a spread load and a point load that each give $M_y,Ed$.",
    "I carichi non sono noti: vale il peggiore tra un carico distribuito e una forza che danno ciascuno $M_y,Ed$.",
)


class Span(NamedTuple):
    """`ends` are as in a job. Twist is held at the supports, and every `L_lt` if that is shorter than `L`."""

    L: float
    My: float
    load_line: str
    ends: str = "pinned-pinned"
    L_lt: float = math.inf


def verify_span_torsion(
    r: Result,
    section: Section,
    steel: Steel,
    code: Code,
    span: Span,
    *,
    buckling: float = 0,
    alpha_cr: float = math.inf,
    besides: float = 0,
    gamma_M1: Q | None = None,
) -> Torques | None:
    """Nothing is checked unless the loads twist the member.

    `buckling` is its ratio in buckling and `alpha_cr` its M_cr/M_Ed. `besides` is N/N_Rd + Mz/Mz,Rd.
    """
    lines = eccentricities(section)
    if span.load_line not in lines or not span.My or not span.L_lt:
        return None
    b, per_moment = _loaded(section, steel, code, span)
    model = torsion_model(b)
    by_part = introduce(r, b, model, lines)
    r.w.note(_LOADS)
    sway = Sway(np.full(2, buckling if math.isfinite(alpha_cr) else 0.0), np.full(2, alpha_cr))
    return verify_twisted(r, b, model, by_part, abs(span.My) * per_moment, sway, gamma_M1 or code.gamma_M1, besides)


def span_torsion_ratios(
    section: Section,
    steel: Steel,
    code: Code,
    span: Span,
    My: Array,
    buckling: Array,
    alpha_cr: Array,
    besides: Array,
    gamma_M1: Q | None = None,
) -> Array:
    """For each row of a table, the largest ratio of `verify_span_torsion`. Each My has the sign of the span's.

    Every α_cr must be above 1.
    """
    lines = eccentricities(section)
    if span.load_line not in lines or not span.L_lt or not len(My):
        return np.zeros(len(My))
    b, per_moment = _loaded(section, steel, code, span)
    model = torsion_model(b)
    by_part, found = model.twisted(lines[span.load_line]), []
    rows = np.array([abs(My), np.where(np.isfinite(alpha_cr) & (My != 0), buckling, 0), alpha_cr, besides])
    for start in range(0, len(My), _ROWS_AT_ONCE):
        M, ratio, alpha, used = np.repeat(rows[:, start : start + _ROWS_AT_ONCE], 2, axis=1)
        factors = M[:, None] * np.tile(per_moment, (len(M) // 2, 1))
        check = TorsionCheck(Result(), b, model, by_part, factors, Sway(ratio, alpha))
        found.append(check.largest(used, gamma_M1 or code.gamma_M1).reshape(-1, 2).max(axis=1))
    return np.where(My != 0, np.concatenate(found), 0)


def _loaded(section: Section, steel: Steel, code: Code, span: Span) -> tuple[Loaded, Array]:
    """The beam under a spread load and a point load, and the factors with which each gives a unit moment."""
    left, _, right = (span.ends or "pinned-pinned").partition("-")
    beam = Beam((span.L,), left, right)
    x = (0.0 if left == "free" else beam.length) if beam.is_cantilever else round(beam.length / 2, 3)
    sign = math.copysign(1, -span.My if beam.is_cantilever else span.My)
    loads = [Load("G1", "line", 0.0, beam.length, sign, sign), Load("G2", "force", x, x, sign * beam.length)]
    details = Details(braces=_braces(beam, span.L_lt), load_line=span.load_line)
    subject = SteelBeam(beam, loads, False, details, code, section, steel)
    b = Loaded(subject, subject.analysis(Working()), strength_steps(Working(), code, steel))
    return b, np.diag(1 / abs(b.analysis.effects.M).max(axis=1))


def _braces(beam: Beam, L_lt: float) -> tuple[float, ...]:
    """Even bays where `L_lt` divides the length. Otherwise a whole bay lies in the middle, or at the tip."""
    L, bay = beam.length, max(L_lt, beam.length / _MOST_BAYS)
    if bay >= L:
        return ()
    start = L if beam.is_cantilever or abs(L / bay - round(L / bay)) < 0.02 else (L + bay) / 2
    places = (start + k * bay for k in range(-_MOST_BAYS, _MOST_BAYS))
    return tuple(x for x in places if 0.03 * bay < x < L - 0.03 * bay)
