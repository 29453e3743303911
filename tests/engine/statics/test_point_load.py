import random
from itertools import pairwise

import numpy as np
import pytest

from prontuario.codes import Code
from prontuario.statics import Analysis, Beam, Load
from prontuario.statics.point_load import is_covered
from tests.support.beams import random_beam, random_load


def moving(beam, size, category="A", start=0.0, end=None):
    return Load("Q", "moving", start, beam.length if end is None else end, size, category=category)


def extremes(analysis, state):
    """Of M and V in each span, and of each reaction: the largest, then the least with its sign turned."""
    found = {}
    for effect in ("M", "V", "R"):
        low, high = analysis.envelope(effect, state)
        both = np.array([high, -low])
        found[effect] = both if effect == "R" else analysis.stations.largest(both)
    return found


@pytest.mark.parametrize("seed", range(8))
def test_the_envelopes_are_those_of_a_force_typed_in_one_place_after_another(seed):
    dice = random.Random(seed)
    beam, code = random_beam(dice, 3), Code(dice.choice(["NTC2018", "EN", "EN-IT"]))
    category, P = "AG"[seed % 2], 60e3
    loads = [Load("G1", "line", 0.0, beam.length, 2.0, 2.0), *(random_load(dice, beam, ["E"]) for _ in range(3))]
    permanent = [load for load in loads if load.type != "Q"]
    places = [x for a, b in pairwise(beam.nodes) for x in np.linspace(a + 0.01, b - 0.01, 31).round(3).tolist()]
    stands = [[x] for x in places]
    if category == "G":
        stands += [[x, round(x + by, 3)] for x in places for by in (-1800, 1800) if 0 <= x + by <= beam.length]
    # As snow, two wheels in different spans are one part, and act together.
    typed = [[Load("Q", "force", x, x, P, category="snow") for x in stand] for stand in stands]
    every = [Analysis(beam, loads, code), *(Analysis(beam, permanent + forces, code) for forces in typed)]
    analysis = Analysis(beam, [*loads, moving(beam, P, category)], code)
    for state in ("ultimate", "equilibrium"):
        brute = [extremes(one, state) for one in every]
        for effect, ours in extremes(analysis, state).items():
            theirs = np.max([one[effect] for one in brute], axis=0)
            assert ours.max() == pytest.approx(theirs.max(), rel=0.003)
            assert ours == pytest.approx(theirs, abs=0.025 * theirs.max())


def test_a_simple_span_and_a_cantilever_by_hand():
    span, arm = Beam((4000.0,)), Beam((1000.0,), "free", "fixed")
    for beam, category, M, V in [(span, "A", 1e7, 1e4), (arm, "A", 1e7, 1e4), (span, "F", 1.20125e7, 1.55e4)]:
        analysis = Analysis(beam, [Load("G1", "line", 0.0, beam.length, 0, 0), moving(beam, 1e4, category)], Code())
        assert analysis.envelope("M").size.max() == pytest.approx(1.5 * M, rel=1e-3)
        assert analysis.envelope("V").size.max() == pytest.approx(1.5 * V)
        assert analysis.envelope("R").high.max() == pytest.approx(1.5 * V)
        assert not analysis.envelope("EIw", "characteristic").size.any()


def test_it_replaces_the_imposed_loads_and_snow_goes_with_it():
    beam = Beam((2000.0,))
    loads = [Load("Q", "line", 0.0, 2000.0, 1.0, 1.0, category) for category in ("A", "snow")]
    analysis = Analysis(beam, [*loads, moving(beam, 4e3)], Code())
    M = analysis.envelope("M").high
    assert M.max() == pytest.approx(1.5 * 2e6 + 0.75 * 0.5e6)
    combination = analysis.governing("M", int(M.argmax()), 1)
    [(_, [force])] = analysis.standing(combination.factors)
    assert (combination.leading, force.start, force.value) == ("Qk", 1000, 4e3)
    for factors in analysis.rule().neighbours(combination.factors):
        assert (factors[0], np.count_nonzero(factors[2:])) == (0, 1)


def test_it_keeps_to_its_own_floor():
    beam = Beam((4000.0, 1000.0), right="free")
    analysis = Analysis(beam, [Load("G1", "line", 0.0, 5000.0, 0, 0), moving(beam, 2e3, end=4000.0)], Code())
    assert analysis.envelope("M").low.min() == 0
    assert analysis.force_places(1) == [2000]
    assert Analysis(beam, [*analysis.loads, moving(beam, 2e3)], Code()).force_places(1) == [2000, 5000]


@pytest.mark.parametrize("seed", range(20))
def test_where_the_spread_load_covers_it_no_span_has_a_larger_moment_or_shear(seed):
    dice = random.Random(seed)
    beam = random_beam(dice, 4)
    loads = [Load(kind, "line", 0.0, beam.length, q, q, "A") for kind, q in (("G1", dice.uniform(0, 3)), ("Q", 3.0))]
    sizes = [moving(beam, P) for P in np.arange(100.0, 8000, 50).tolist()]
    largest = [Qk for Qk in sizes if is_covered(beam, loads, [Qk])][-1]
    without, found = (extremes(Analysis(beam, all, Code()), "ultimate") for all in (loads, [*loads, largest]))
    for effect in ("M", "V", "R"):
        assert found[effect].max(axis=0) == pytest.approx(without[effect].max(axis=0))
