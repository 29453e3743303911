"""The whole beam in lateral-torsional buckling: its mesh, its combinations and the known figures."""

import itertools
import random

import numpy as np
import pytest
from pytest import approx

import prontuario
from prontuario.codes import Code
from prontuario.statics import Analysis, Load
from prontuario.steel.mechanics import beams
from prontuario.steel.mechanics.beams import Details, Model, likely_combinations
from prontuario.steel.mechanics.catalogue import find
from prontuario.steel.verifications.buckling.lateral_torsional import whole_beam
from tests.support.beams import random_beam, random_load
from tests.support.steel_sections import profile

SECTION = find("IPE 300").section()


def values(code="EN", **inputs):
    inputs = {"section": profile("IPE 200"), "steel": "S355", "self_weight": False} | inputs
    return prontuario.check({"kind": "steel.beam", "code": code, "input": inputs})["values"]


def random_case(seed, loads):
    dice = random.Random(seed)
    beam = random_beam(dice, 3)
    restraint, level = dice.choice(["none", "none", "top"]), dice.choice(["top", "centre", "bottom"])
    details = Details(restraint, (round(dice.uniform(0, beam.length)),) * dice.randrange(2), load_level=level)
    whole = Load("G1", "line", 0.0, beam.length, 3.0, 3.0)
    analysis = Analysis(beam, [whole, *(random_load(dice, beam) for _ in range(loads))], Code())
    return analysis, details, likely_combinations(analysis)[:3]


@pytest.mark.parametrize("seed", range(12))
def test_the_critical_load_converges_as_the_elements_double(seed):
    analysis, details, factors = random_case(seed, 3)
    coarse, fine, finest = (1 / Model(analysis, SECTION, details, n).alpha_cr(factors) for n in (8, 16, 32))
    assert coarse == approx(finest, abs=3e-3 * finest.max())
    assert fine == approx(finest, abs=1e-3 * finest.max())


@pytest.mark.parametrize("seed", range(6))
def test_many_loads_need_no_node_each(seed, monkeypatch):
    analysis, details, factors = random_case(seed, 30)
    thinned = Model(analysis, SECTION, details)
    monkeypatch.setattr(beams, "_MOST_BREAKS", 1000)
    whole = 1 / Model(analysis, SECTION, details).alpha_cr(factors)
    assert len(thinned.mesh.nodes) < 100
    assert 1 / thinned.alpha_cr(factors) == approx(whole, abs=5e-3 * whole.max())


def test_the_level_of_the_load_and_the_root_decide_a_cantilever():
    cantilever = {"spans": [4], "ends": "fixed-free", "loading": [{"type": "Q", "category": "A", "q": 4}]}
    assert values(**cantilever)["M_cr"] == approx(47, abs=0.5)
    assert values(**cantilever, load_level="centre", warping="fixed")["M_cr"] == approx(112, abs=0.5)


def test_a_uniform_moment_gives_the_member_its_own_resistance():
    couples = [{"type": "Q", "category": "A", "M": M, "x": x} for M, x in ((10, 0), (-10, 4))]
    for section in (profile("IPE 200"), profile("UPN 200"), profile("RHS 200x60x4", made="hot")):
        inputs = {"section": section, "steel": "S355", "L": 4, "My": 15, "load_level": "centre"}
        member = prontuario.check({"kind": "steel.member", "code": "EN", "input": inputs})["values"]
        beam = values(spans=[4], loading=couples, section=section)
        assert [beam["M_cr"], beam["M_b_Rd"]] == approx([member["M_cr"], member["M_b_Rd"]], rel=2e-3)


def test_a_held_top_flange_stops_buckling_only_where_nothing_hogs():
    loading = [{"type": "G1", "q": 4}]
    simple, continuous = (values(spans=spans, loading=loading, restraint="top") for spans in ([5], [5, 5]))
    assert (simple["M_cr"], simple["chi_LT"], continuous["chi_LT"] < 1) == (None, 1, True)


def every_combination(analysis):
    rule = analysis.rule()
    return np.array([row for upper in rule.upper for row in itertools.product(*zip(rule.lower, upper, strict=True))])


def test_near_the_limit_the_verdict_is_that_of_every_pattern(monkeypatch):
    """Here the likely combinations miss the worst one by 5 %."""

    def ratio(scale):
        loading = [
            {"type": "G1", "q": 0.2236 * scale},
            {"type": "G1", "q": 5.21 * scale, "from": 5.5, "to": 8.7},
            {"type": "G2", "M": 3.86 * scale, "x": 6.5},
            {"type": "G1", "M": 0.74 * scale, "x": 13.5},
            {"type": "Q", "category": "snow", "M": 4.02 * scale, "x": 9.4},
        ]
        inputs = {"spans": [6.7, 1.8, 5.7], "ends": "fixed-fixed", "restraint": "top", "steel": "S275"}
        return values("NTC2018", loading=loading, **inputs)["ratio_lt"]

    scale = 0.98 / ratio(1)
    found = ratio(scale)
    monkeypatch.setattr(whole_beam, "likely_combinations", every_combination)
    assert 1 < found <= ratio(scale) * (1 + 1e-4)
