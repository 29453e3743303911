"""Where a beam may resist less bending than its sections: deep or slender spans, and loose bars."""

import math

from prontuario.codes import concrete_beams as clauses
from prontuario.concrete.mechanics.beam.bars import HOGGING, SAGGING
from prontuario.concrete.verifications.beam.parts import located
from prontuario.concrete.verifications.beam.subject import Loaded, Spot
from prontuario.text import T
from prontuario.working import Answer, Q, Result
from prontuario.working.result import LIMIT
from prontuario.working.units import mm

_DEEP = T(
    "Span {n} is shorter than three times the depth. That is a deep beam, in which sections do not stay plane.",
    "La campata {n} è più corta di tre volte l'altezza: è una trave parete, in cui le sezioni non restano piane.",
)
_SHORT_LEVER = T(
    "A deep beam's lever arm is about {z}, and with it these bars are not enough. Add steel, or use a "
    "strut-and-tie model.",
    "In una trave parete il braccio interno è circa {z}, e con esso queste barre non bastano. Aumenta l'armatura, o "
    "usa un modello a tiranti e puntoni.",
)
_LOOSE = T(
    "Bending passes only with the compression bars, which count if the stirrups are at most {s} apart ({clause}).",
    "La flessione è verificata solo con le barre compresse, che contano se il passo delle staffe non supera {s} "
    "({clause}).",
)
_SLENDER = T(
    "Span {n} is slender enough to tip sideways, which is not checked ({clause}). Widen it, or say that it is held.",
    "La campata {n} è così snella da poter sbandare, e ciò non è verificato ({clause}). Allargala, o indica che è "
    "trattenuta.",
)
_HELD = Answer(T("A floor holds it", "È trattenuta da un solaio"), {"input.held": True})
# Our choice: the share of the uncracked web's critical moment below which cracks and creep cannot make it tip.
_FAR_FROM_TIPPING = 1 / 20


def guard_deep_spans(r: Result, b: Loaded) -> None:
    beam, h = b.s.beam, b.s.shape.h
    spans = [span for span in range(len(beam.spans)) if not beam.is_overhang(span)]
    deep = [span for span in spans if beam.spans[span] < clauses.DEEP_BEAM * h]
    for span in deep:
        r.warn("deep_beam", _DEEP.fill(n=span + 1), f"input.spans.{span}")
    for spot in b.extremes() if deep else ():
        span = b.stretches[spot.stretch].span
        # Beside a slender span, the hogging is that span's, and has its lever arm.
        if span in deep and (spot.sense == SAGGING or deep == spans):
            z = clauses.deep_lever_arm(beam.spans[span], h)
            if spot.size > LIMIT * b.cut(spot).As[spot.sense] * b.s.rebar.fyd * z:
                r.skip("deep_beam", located(_SHORT_LEVER.fill(z=Q(z, unit=mm)), b, spot), governs=True)


def guard_tipping(r: Result, b: Loaded) -> None:
    if not b.s.held and (slender := [span for span in range(len(b.s.beam.spans)) if _may_tip(b, span)]):
        text = _SLENDER.fill(n=slender[0] + 1, clause=b.s.code.cite(clauses.LATERAL_INSTABILITY))
        r.leave_open("lateral_instability", text, "input.held", (_HELD,))


def _may_tip(b: Loaded, span: int) -> bool:
    """The supports stop twist. An overhang is compressed below, and buckles over twice its length."""
    s, (web, h, flange, _), within = b.s, b.s.shape, b.analysis.stations.of_span(span)
    sagging, hogging = (b.peak(within, sense).size for sense in (SAGGING, HOGGING))
    overhang = s.beam.is_overhang(span)
    width, l_0t = web if overhang or not sagging else flange, s.beam.spans[span] * (1 + overhang)
    if s.member.name != clauses.BEAM and not (s.member.given and h > clauses.TALLEST_WEB * width):
        return False
    if l_0t > clauses.longest_unbraced(width, h):
        return True
    if h <= clauses.TALLEST_WEB * width:
        return False
    # A tall web over a short span is outside the code's waiver, yet may be nowhere near tipping.
    E, Iz, It = s.concrete.Ecm, h * web**3 / 12, (h - 0.63 * web) * web**3 / 3
    return max(sagging, hogging) > _FAR_FROM_TIPPING * math.pi / l_0t * math.sqrt(E * Iz * E / 2.4 * It)


def _holding_pitch(b: Loaded, spot: Spot) -> float:
    return clauses.HOLDING_PITCH * min(b.cut(spot).rows[1 - spot.sense].diameters, default=math.inf)


def on_loose_bars(b: Loaded) -> list[Spot]:
    """The sections that need compression bars which the stirrups are too far apart to hold."""
    stirrups = b.s.stirrups

    def needs_them(spot: Spot) -> bool:
        cut, sense = b.cut(spot), spot.sense
        compressed = cut.xi(sense) * cut.d[sense] > b.s.shape.h - cut.d[1 - sense]
        return compressed and not b.steel_needed(spot) <= cut.As[sense]

    if stirrups is None:
        return []
    loose = [spot for spot in b.extremes(shifted=True) if stirrups.s > LIMIT * _holding_pitch(b, spot)]
    return list(filter(needs_them, loose))


def guard_compression_bars(r: Result, b: Loaded) -> None:
    if all(check.ok for check in r.checks) and (spots := on_loose_bars(b)):
        spot = min(spots, key=lambda spot: _holding_pitch(b, spot))
        text = _LOOSE.fill(s=Q(_holding_pitch(b, spot), unit=mm), clause=b.s.code.cite(clauses.COMPRESSION_BARS))
        r.leave_open("compression_bars", located(text, b, spot), "input.stirrups.s")
