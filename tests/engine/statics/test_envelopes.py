import itertools
import random

import numpy as np
import pytest

from prontuario.codes import CODES, Code
from prontuario.statics import Analysis, Beam, Load
from tests.support.beams import in_pycba, random_beam, random_load

PSI = {"A": (0.7, 0.5, 0.3), "snow": (0.5, 0.2, 0), "wind": (0.6, 0.2, 0)}
STATES = ("ultimate", "equilibrium", "characteristic", "frequent", "quasi-permanent")


def factors_of(action, leading, code, state):
    """The codes' tables, typed again."""
    if action in PSI:
        psi_0, psi_1, psi_2 = PSI[action]
        first, other = {
            "characteristic": (1, psi_0),
            "frequent": (psi_1, psi_2),
            "quasi-permanent": (psi_2, psi_2),
        }.get(state, (1.5, 1.5 * psi_0))
        return 0, first if action == leading else other
    if state not in ("ultimate", "equilibrium"):
        return (1,)
    if action == "G2" and code != "EN":
        return (0.8 if code == "NTC2018" else 0), 1.5
    return (0.9, 1.1) if state == "equilibrium" else (1, 1.35 if code == "EN" else 1.3)


def group_of(load, span, code, state):
    if load.action == "wind":
        return "wind", load.value + load.value_end < 0
    whole = load.action == "snow" or (load.type != "Q" and state == "ultimate" and code.startswith("EN"))
    return load.action, None if whole else span


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("seed", range(6))
def test_envelopes_are_the_extremes_of_every_pattern(seed, code):
    dice = random.Random(seed)
    beam = random_beam(dice, 3)
    loads = [random_load(dice, beam, list(PSI)) for _ in range(8)]
    analysis = Analysis(beam, loads, Code(code))
    marks = [x for load in loads for x in (load.start, load.end)]
    pieces = [(load, span, piece) for load in loads for span, piece in load.by_span(beam)]
    alone = [Analysis(beam, [piece], Code(code), marks).effects for *_, piece in pieces]
    for state in STATES:
        keys = [group_of(load, span, code, state) for load, span, _ in pieces]
        groups = list(dict.fromkeys(keys))
        patterns = np.array(
            [
                pattern
                for leading in PSI
                for pattern in itertools.product(*(factors_of(action, leading, code, state) for action, _ in groups))
            ]
        )[:, [groups.index(key) for key in keys]]
        for effect in ("M", "V", "EIw", "R"):
            every = patterns @ np.array([getattr(one, effect)[0] for one in alone])
            low, high = analysis.envelope(effect, state)
            noise = 1e-8 * np.abs(every).max()
            assert np.allclose([low, high], [every.min(axis=0), every.max(axis=0)], rtol=0, atol=noise)


def test_five_spans_agree_with_pycba_solving_all_32_patterns():
    beam = Beam((4000.0, 6000.0, 5000.0, 7000.0, 3000.0))
    loads = [Load("Q", "line", 0.0, beam.length, 10.0, 10.0, "B")]
    spans = [piece.times(1.5) for _, piece in loads[0].by_span(beam)]
    moments = []
    for pattern in itertools.product((0, 1), repeat=5):
        theirs = in_pycba(beam, [piece.times(on) for piece, on in zip(spans, pattern, strict=True)], 1e13)
        theirs.analyze(48, check_stability=False)
        moments.append(np.concatenate([member.M[1:-1] for member in theirs.beam_results.vRes]))
    low, high = Analysis(beam, loads, Code()).envelope("M")
    assert low == pytest.approx(np.min(moments, axis=0), abs=100)
    assert high == pytest.approx(np.max(moments, axis=0), abs=100)


@pytest.mark.parametrize("seed", range(12))
def test_the_governing_combination_gives_the_envelope_load_by_load(seed):
    dice = random.Random(seed)
    beam = random_beam(dice, 5)
    analysis = Analysis(beam, [random_load(dice, beam) for _ in range(40)], Code(dice.choice(list(CODES))))
    for effect in ("M", "V", "EIw", "R"):
        envelope = analysis.envelope(effect)
        for sign, values in zip((-1, 1), envelope, strict=True):
            for at in (int((sign * values).argmax()), dice.randrange(len(values))):
                shares = analysis.shares(effect, at, analysis.governing(effect, at, sign).factors)
                assert len(shares) == 40
                assert sum(shares) == pytest.approx(values[at], abs=1e-7 * envelope.size.max())
