"""Steel jobs whose plain ratios pass although something unchecked, or a default, could decide the verdict."""

from math import pi, sqrt

import pytest

from prontuario.runner import read, solve
from prontuario.working.sheet import Step
from tests.support.members import E, G, check, chi, member, plates, profile, properties, ratios, warnings

SLENDER_STEM = {"shape": "T", "h": 300, "b": 300, "tw": 6, "tf": 30}


def solved(kind, section, **inputs):
    job = {"kind": f"steel.{kind}", "code": "EN", "input": {"section": section, "steel": "S275", **inputs}}
    return solve(read(job)).result


def steps(result):
    return [
        (line.result.symbol, line.result.value)
        for line in result.w.lines
        if isinstance(line, Step) and line.result.symbol
    ]


def governing(result):
    return {gap.id for gap in result.unchecked if gap.governs}


def test_the_least_moment_does_not_rescue_a_slender_stem():
    assert check("section", SLENDER_STEM, N=1500)["status"] == "fail"
    result = solved("section", SLENDER_STEM, N=1500, My=0.01)
    assert (result.values["class"].raw, result.status, governing(result)) == (1, "incomplete", {"early_buckling"})


@pytest.mark.parametrize(("N", "My"), [(300, 0.01), (1500, 40), (0, 80)])
def test_a_slender_stem_passes_where_n_alone_does_or_the_moment_relieves_it(N, My):
    result = check("section", SLENDER_STEM, N=N, My=My)
    assert (result["values"]["class"], result["status"]) == (1, "pass")


def test_a_load_table_finds_the_slender_stem_in_a_row_that_is_not_the_worst():
    loads = [{"name": "a", "N": 1500, "My": 0.01}, {"name": "b", "My": 80}]
    assert solved("section", SLENDER_STEM, loads=loads).loads[1].incomplete.tolist() == [True, False]


def test_a_stem_buckles_in_shear_before_a_web_would():
    tee = {"shape": "T", "h": 300, "b": 200, "tw": 5, "tf": 12}
    onset = properties(tee)["V_z_Rd"] * (34 * sqrt(235 / 275) / (288 / 5)) ** 2
    assert [check("section", tee, Vz=k * onset)["status"] for k in (0.99, 1.01)] == ["pass", "incomplete"]


@pytest.mark.parametrize(("tw", "gaps"), [(7, set()), (6.5, set()), (5.5, {"flange_induced"})])
def test_a_very_slender_web_does_not_hold_its_flange(tw, gaps):
    girder = {"shape": "I", "made": "welded", "h": 2060, "b": 400, "tw": tw, "tf": 30}
    assert (2000 / tw > 0.55 * E / 355 * sqrt(2000 * tw / 12_000)) == bool(gaps)
    assert governing(solved("section", girder, steel="S355", My=2000)) == gaps


def test_a_small_cell_does_not_spare_a_cruciform_its_torsional_buckling():
    corners = [(-5, -5), (5, -5), (5, 5), (-5, 5)]
    cell = [(*corners[i - 1], *corners[i]) for i in range(4)]
    cross = plates(4, *cell, *[(y, z, 16 * y, 16 * z) for y, z in corners])
    p = properties(cross)
    N_cr = (G * p["It"] + pi**2 * E * p["Iw"] / 1000**2) * p["A"] / (p["Iy"] + p["Iz"])
    result = member(cross, N=240, L=1)
    assert result["values"]["N_cr_T"] == pytest.approx(N_cr / 1000)
    assert ratios(result)["buckling_z"] < 1 < ratios(result)["buckling_torsional"]


def test_hot_finished_by_default_is_left_open_where_it_decides():
    hot, cold = (member(profile("SHS 100x5", made=made), N=1, L=3)["values"]["N_b_Rd"] for made in ("hot", "cold"))
    between = (hot + cold) / 2
    assert member("SHS 100x5", N=between, L=3)["status"] == "incomplete"
    assert member("SHS 100x5", N=0.99 * cold, L=3)["status"] == "pass"
    assert member(profile("SHS 100x5", made="hot"), N=between, L=3)["status"] == "pass"


def test_a_stocky_angle_is_left_open_above_its_one_leg_resistance():
    v = member("L 100x100x10", N=1, L=1)["values"]
    bolted = v["N_b_Rd"] / v["chi_z"] * chi(0.35 + 0.7 * v["lambda_bar_z"], 0.34)
    assert [member("L 100x100x10", N=k * bolted, L=1)["status"] for k in (0.99, 1.01)] == ["pass", "incomplete"]


def test_a_steel_beyond_s460_is_warned_of_in_a_member():
    assert "strong_steel" in warnings(member("HE 200 B", steel={"fy": 690}, N=100, L=3))


def test_the_gross_resistances_of_a_class_4_tube_are_not_shown_in_silence():
    assert "class_4_tube" in warnings(check("section", "CHS 508x3"))
    assert not warnings(check("section", "CHS 168.3x5"))


def test_bending_with_shear_is_worked_in_the_codes_own_form():
    result = solved("section", profile("IPE 400"), My=200, Vz=600)
    found, A_w = dict(steps(result)), 373 * 8.6
    assert found["A_w"] == pytest.approx(A_w)
    assert found["M_V,y,Rd"] == pytest.approx((found["W_pl,y"] - found["ρ"] * A_w**2 / (4 * 8.6)) * 275)


@pytest.mark.parametrize("method", ["congruent", "conservative", "separate"])
def test_the_working_of_a_section_ends_with_its_check(method):
    result = solved("section", SLENDER_STEM, N=100, My=-7, stress_method=method)
    assert steps(result)[-1][0] == "σ_Ed"


@pytest.mark.parametrize(("t", "rib", "gaps"), [(4, 5, {"weak_joint"}), (4, 100, {"weak_joint"}), (16, 100, set())])
def test_a_rib_is_not_trusted_to_halve_a_slender_web(t, rib, gaps):
    girder = plates(t, (-60, 0, 60, 0), (-60, 600, 60, 600), (0, 0, 0, 600), (0, 300, rib, 300))
    assert governing(solved("section", girder, N=100)) == gaps


def test_a_web_supports_a_flange_that_runs_on_past_it():
    deck = plates(4, (-60, 200, 460, 200), (0, 200, 0, 0), (400, 200, 400, 0), (0, 0, 400, 0))
    assert check("section", deck, N=100)["status"] == "pass"


def test_narrow_flanges_support_a_deep_web():
    girder = plates(8, (-100, 0, 100, 0), (-100, 1000, 100, 1000), (0, 0, 0, 1000))
    assert check("section", girder, My=100)["status"] == "pass"


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "incomplete")])
def test_turning_a_girder_does_not_let_its_flanges_carry_the_webs_shear(share, status):
    upright = [(0, 0, 0, 150), (-150, 150, 150, 150), (-150, 0, 150, 0)]

    def turned(y, z):
        return 0.8 * y - 0.6 * z, 0.6 * y + 0.8 * z

    girder = plates(10, *[(*turned(*line[:2]), *turned(*line[2:])) for line in upright])
    Vy, Vz = turned(0, share * 1500 * 0.275 / sqrt(3))
    assert check("section", girder, Vy=Vy, Vz=Vz)["status"] == status


def test_a_symmetric_trough_keeps_its_projected_shear_area():
    trough = plates(10, (0, 200, 60, 0), (60, 0, 240, 0), (240, 0, 300, 200))
    assert check("section", trough, My=5, Vz=0.7 * 4000 * 0.275 / sqrt(3))["status"] == "pass"
