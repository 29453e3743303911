import math
import random

import numpy as np
import pytest
from pytest import approx

import prontuario
from prontuario.concrete.mechanics.service.stages import Stages
from prontuario.inputs.concrete import read_reinforced
from prontuario.runner import read, run

BOTTOM, TOP = {"row": "4Ø20", "z": 40}, {"row": "2Ø14", "z": 460}
BEAM = {"section": {"shape": "rect", "b": 300, "h": 500}, "bars": [BOTTOM, TOP], "concrete": "C25/30", "rebar": "B450C"}
EVEN = [BOTTOM, {"row": "4Ø20", "z": 460}]
TEE = {"shape": "T", "b": 300, "h": 500, "bf": 800, "hf": 80}
ELL = {"shape": "polygon", "outline": [[0, 0], [300, 0], [300, 350], [600, 350], [600, 500], [0, 500]]}
RING = {"section": {"shape": "circle", "d": 600, "d_inner": 300}, "bars": [{"ring": "9Ø20", "d": 500}]}
LASTING = {"combination": "quasi-permanent", "exposure": "XC3"}
AS, FCTM, ALPHA_E = 400 * math.pi, 0.3 * 25 ** (2 / 3), 200_000 / (22_000 * 3.3**0.3)
NAMES = (
    "A_1 x_1 I_1 sigma_c_top_1 sigma_c_bottom_1 sigma_s_top_1 sigma_s_bottom_1 f_cfk M_cr cracked "
    "x_2 I_2 sigma_c_2 sigma_s_top_2 sigma_s_bottom_2 w_k w_max"
)


def job(code="NTC2018", **changes):
    return {"kind": "rc.service", "code": code, "input": BEAM | changes}


def check(code="NTC2018", **changes):
    return prontuario.check(job(code, **changes))


def values(code="NTC2018", **changes):
    return check(code, **changes)["values"]


def governing(result):
    return {item["id"] for item in result["not_checked"] if item["could_govern"]}


def mean_strain(sigma, rho, k_t=0.4):
    return max(sigma - k_t * FCTM * (1 + ALPHA_E * rho) / rho, 0.6 * sigma) / 200_000


@pytest.mark.parametrize("changes", [{}, {"N": 500}, {"N": -300, "bars": EVEN}, {"My": 50, "Mz": 20}])
def test_every_value_is_there_and_nothing_is_verified_without_a_combination(changes):
    result = check(**changes)
    assert result["status"] == "info"
    assert set(NAMES.split()) <= set(result["values"])


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"bars": [BOTTOM]},
        {"bars": [{"y": 50, "z": 40, "dia": 8}]},
        {"section": TEE},
        {"section": ELL},
        RING,
        {"net_concrete": True},
    ],
)
def test_both_stages_balance_any_load(changes):
    parsed = read(job(**changes))
    stages = Stages(read_reinforced(parsed.values, parsed.code).section, 200_000, 15)
    draw = random.Random(1)
    loads = np.array([[draw.choice([0, 1, 1]) * draw.gauss(0, 1) * s for s in (1e6, 1e8, 1e8)] for _ in range(80)])
    N, My, Mz = loads[loads.any(axis=1)].T
    for model, solve in ((stages.uncracked_model, stages.uncracked), (stages.cracked_model, stages.cracked)):
        found = model.forces(solve(N, My, Mz))
        assert found.N == approx(N, abs=10)
        assert np.array(found[1:]) == approx(np.array([My, Mz]), abs=1e4)


def test_tee_with_its_neutral_axis_in_the_web():
    found = values(section=TEE, bars=[BOTTOM], My=100)
    x = found["x_2"]
    assert x > 80
    assert 800 * x**2 / 2 - 500 * (x - 80) ** 2 / 2 == approx(15 * AS * (460 - x))
    assert found["I_2"] == approx(800 * x**3 / 3 - 500 * (x - 80) ** 3 / 3 + 15 * AS * (460 - x) ** 2)
    assert found["sigma_c_2"] == approx(100e6 * x / found["I_2"])


def test_hogging_mirrors_sagging_and_top_stays_top():
    up = values(My=80, N=100, **LASTING)
    down = values(My=-80, N=100, bars=[BOTTOM | {"z": 460}, TOP | {"z": 40}], **LASTING)
    for name in ("x_1", "x_2", "I_2", "M_cr", "sigma_c_2", "w_k"):
        assert down[name] == approx(up[name])
    assert down["sigma_s_top_2"] == approx(up["sigma_s_bottom_2"])
    assert down["sigma_c_top_1"] == approx(up["sigma_c_bottom_1"])


def test_axial_force_acts_at_the_gross_centroid():
    found = values(N=300, My=100, bars=[BOTTOM])
    x, sigma_c, sigma_s = found["x_2"], found["sigma_c_2"], found["sigma_s_bottom_2"]
    pushing = 300 * x * sigma_c / 2
    assert sigma_s == approx(15 * sigma_c * (x - 460) / x)
    assert pushing + AS * sigma_s == approx(300e3)
    assert pushing * (250 - x / 3) - AS * sigma_s * 210 == approx(100e6)
    centroid = (300 * x * x / 2 + 15 * AS * 460) / (300 * x + 15 * AS)
    assert found["I_2"] == approx(25 * x**3 + 300 * x * (x / 2 - centroid) ** 2 + 15 * AS * (460 - centroid) ** 2)


def test_a_wholly_compressed_section_has_one_stage_and_no_cracks():
    found = values(N=1000, My=20, **LASTING)
    assert (found["cracked"], found["w_k"]) == (False, 0)
    assert found["x_2"] > 500
    assert (found["sigma_c_2"], found["I_2"]) == approx((found["sigma_c_top_1"], found["I_1"]))


def test_a_tie_is_carried_by_its_bars():
    found = values("EN", N=-500, bars=EVEN, **LASTING)
    sigma, rho = 250e3 / AS, AS / 30_000
    assert (found["sigma_c_2"], found["x_2"], found["M_cr"]) == (0, None, None)
    assert found["sigma_s_top_2"] == approx(-sigma)
    assert found["w_k"] == approx((3.4 * 30 + 0.34 * 20 / rho) * mean_strain(sigma, rho))


def test_bars_at_mid_depth_are_shared_by_both_faces_of_a_tie():
    wall = {"section": {"shape": "rect", "b": 300, "h": 100}, "bars": [BOTTOM | {"z": 50}]}
    sigma, rho = 250e3 / AS, AS / 30_000
    found = values("EN", N=-250, **wall, **LASTING)
    assert found["w_k"] == approx((3.4 * 40 + 0.34 * 20 / rho) * mean_strain(sigma, rho))


@pytest.mark.parametrize("changes", [{}, {"N": 300}, {"N": -100}, {"section": ELL}, RING])
def test_the_cracking_moment_is_where_cracking_starts(changes):
    M_cr = values(My=-3, Mz=4, **changes)["M_cr"]
    cracked = [values(My=-0.6 * M_cr * k, Mz=0.8 * M_cr * k, **changes)["cracked"] for k in (0.9999, 1.0001)]
    assert cracked == [False, True]


def test_the_cracking_moment_under_an_axial_force_is_worked_out():
    A = 150_000 + 15 * AS
    below = 15 * AS * 210 / A
    I = 300 * 500**3 / 12 + 150_000 * below**2 + 15 * AS * (210 - below) ** 2
    steps = run(job(N=300, My=100, bars=[BOTTOM])).result.w.steps()
    step = next(step for step in steps if step.result.symbol == "M_cr")
    assert step.formula.value == approx((0.84 * FCTM + 300e3 / A) * I / (250 - below) - 300e3 * below)


def test_a_lone_bar_next_to_the_compressed_face():
    bar = {"y": 1000, "z": 6, "dia": 12}
    found = values(section={"shape": "rect", "b": 2000, "h": 2000}, bars=[bar], My=-1)
    nAs = 15 * 36 * math.pi
    assert found["x_2"] == approx(nAs / 2000 * (math.sqrt(1 + 2 * 2000 * 6 / nAs) - 1))
    assert check(section={"shape": "rect", "b": 2000, "h": 2000}, bars=[bar | {"y": 667}], My=-200)["status"] == "info"


def test_net_concrete_counts_n_less_one():
    assert values(My=10, bars=[BOTTOM], net_concrete=True)["A_1"] == approx(150_000 + 14 * AS)


@pytest.mark.parametrize(
    ("code", "combination", "exposure", "checks", "w_max"),
    [
        ("NTC2018", "characteristic", "XC1", ["concrete_stress", "steel_stress"], None),
        ("NTC2018", "frequent", "XC3", ["crack_width"], 0.4),
        ("NTC2018", "frequent", "XC4", ["crack_width"], 0.3),
        ("NTC2008", "frequent", "XS2", ["crack_width"], 0.2),
        ("NTC2018", "quasi-permanent", "XF1", ["concrete_stress", "crack_width"], 0.3),
        ("NTC2018", "quasi-permanent", "XA2", ["concrete_stress", "crack_width"], 0.2),
        ("EN", "characteristic", "XC3", ["steel_stress"], None),
        ("EN", "characteristic", "XF2", ["concrete_stress", "steel_stress"], None),
        ("EN", "frequent", "XC3", [], None),
        ("EN", "quasi-permanent", "XC1", ["concrete_stress", "crack_width"], 0.4),
        ("EN-IT", "quasi-permanent", "XS3", ["concrete_stress", "crack_width"], 0.2),
        ("EN-IT", "frequent", "XC4", ["crack_width"], 0.3),
        ("EN", "quasi-permanent", "XS3", ["concrete_stress", "crack_width"], 0.3),
        ("EN", "quasi-permanent", "XA1", ["concrete_stress"], None),
    ],
)
def test_each_code_sets_its_limits(code, combination, exposure, checks, w_max):
    result = check(code, My=100, combination=combination, exposure=exposure, minima=False)
    assert ([c["id"] for c in result["checks"]], result["values"]["w_max"]) == (checks, w_max)


def test_stress_ratios():
    result = check(My=100, combination="characteristic")
    found = result["values"]
    assert [c["ratio"] for c in result["checks"]] == approx([found["sigma_c_2"] / 15, -found["sigma_s_bottom_2"] / 360])
    assert check(My=140, **LASTING)["status"] == "fail"


def test_the_codes_agree_on_the_width_and_brief_loads_narrow_it():
    widths = [values(code, My=100, **LASTING)["w_k"] for code in ("NTC2018", "NTC2008", "EN")]
    assert widths == approx([widths[0]] * 3)
    found = values(My=100, combination="frequent")
    rho = AS / 30_000
    assert found["w_k"] == approx((102 + 3.4 / rho) * mean_strain(-found["sigma_s_bottom_2"], rho, 0.6))


def test_a_second_row_counts_and_a_side_bar_does_not():
    rows = [{"row": "2Ø20+1Ø14", "z": 40}, {"row": "2Ø20", "z": 80}, {"row": "2Ø10", "z": 240}]
    found = values("EN", My=100, bars=rows, **LASTING)
    As = AS + 49 * math.pi
    a = 40 + 40 * (AS / 2) / As
    rho = As / (300 * min(2.5 * a, (500 - found["x_2"]) / 3))
    spacing = 3.4 * (40 - 996 / 54 / 2) + 0.17 * (1796 / 94) / rho
    assert found["w_k"] == approx(spacing * mean_strain(-found["sigma_s_bottom_2"], rho))


@pytest.mark.parametrize(("code", "factor"), [("EN", 1.3), ("NTC2008", 1.3), ("NTC2018", 1.275)])
def test_bars_far_apart(code, factor):
    found = values(code, My=50, bars=[{"row": "2Ø20", "z": 40}], **LASTING)
    x = found["x_2"]
    assert found["w_k"] == approx(factor * (500 - x) * mean_strain(-found["sigma_s_bottom_2"], AS / 2 / 30_000))


@pytest.mark.parametrize(
    ("code", "changes", "why"),
    [
        ("NTC2018", {"bars": [{"y": 150, "z": 40, "area": 1257}], "My": 80, **LASTING}, "crack_width"),
        ("NTC2018", {"bars": [BOTTOM], "My": -0.3, **LASTING}, "crack_width"),
        ("NTC2018", {"My": 130, "combination": "quasi-permanent"}, "exposure"),
        ("NTC2018", {"My": 150, "bars": [{"row": "4Ø20", "z": 60}], "combination": "frequent"}, "exposure"),
        (
            "EN",
            {"My": 108, "concrete": "C40/50", "bars": [{"row": "3Ø20", "z": 60}], **LASTING, "exposure": "XA1"},
            "exposure",
        ),
        ("NTC2018", {"My": 186, "combination": "frequent", "exposure": "XC1"}, "characteristic"),
        ("EN", {"N": 3000, "combination": "characteristic"}, "exposure"),
    ],
)
def test_what_could_govern_is_never_a_pass(code, changes, why):
    result = check(code, **changes)
    assert (result["status"], governing(result)) == ("incomplete", {why})


@pytest.mark.parametrize("code", ["NTC2018", "EN-IT"])
def test_a_thin_slab_asks_how_it_was_cast(code):
    slab = {"section": {"shape": "rect", "b": 1000, "h": 40}, "bars": [{"row": "5Ø6", "z": 20}], "N": 560, "My": 0}
    slab |= {"combination": "characteristic", "exposure": "XF1", "minima": False}
    statuses = [check(code, **slab, **cast)["status"] for cast in ({}, {"cast": "precast"}, {"cast": "in-place"})]
    assert statuses == ["incomplete", "pass", "fail"]


def test_under_ntc_2018_the_width_at_bars_far_apart_counts_too():
    slab = {"section": {"shape": "rect", "b": 1000, "h": 160}, "bars": [{"row": "3Ø16", "z": 40}], "My": 19.5}
    result = check(**slab, **LASTING)
    assert [c["id"] for c in result["checks"] if not c["ok"]] == ["crack_at_bars"]
    assert "crack_at_bars" in {warning["id"] for warning in check("NTC2008", **slab, **LASTING)["warnings"]}


def test_an_exposure_left_out_is_tried_at_the_narrowest_crack_that_the_cover_allows():
    inputs = {"section": {"shape": "rect", "b": 300, "h": 500}, "bars": [{"row": "3Ø16", "face": "bottom"}]}
    inputs |= {"cover": 45, "concrete": "C35/45", "rebar": "B450C", "My": 56, "combination": "frequent"}
    blank = prontuario.check({"kind": "rc.service", "input": inputs})
    assert 0.2 < blank["values"]["w_k"] < 0.3
    assert blank["status"] == "incomplete"
    assert prontuario.check({"kind": "rc.service", "input": inputs | {"exposure": "XS1"}})["status"] == "pass"
    thin = prontuario.check({"kind": "rc.service", "input": inputs | {"cover": 40}})
    assert (thin["status"], thin["values"]["w_k"] > 0.2) == ("pass", True)
