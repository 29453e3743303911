"""Elastic shear stresses and shear buckling, against the formulas written a second time."""

from math import hypot, sqrt

import numpy as np
import pytest
from pytest import approx

from prontuario.steel.mechanics.stress.shear_flow import ShearFlow
from tests.support.members import check, plates, ratios
from tests.support.steel_sections import built

GIRDER = {"shape": "I", "made": "welded", "h": 1040, "b": 300, "tw": 8, "tf": 20}
BOX = {"shape": "box", "h": 620, "b": 200, "t": 6, "r": 0}


def section(shape, **inputs):
    return check("section", shape, **inputs)


def v_b(hw, tw, fy=275):
    return min(1.2, 0.83 * 86.4 * tw * sqrt(235 / fy) / hw) * fy * hw * tw / sqrt(3) / 1e3


@pytest.mark.parametrize(("name", "tw"), [("HE 200 A", 6.5), ("UPN 200", 8.5), ("RHS 200x100x6", 12)])
def test_an_elastic_web_has_its_largest_stress_at_the_axis(name, tw):
    v = section(name, Vz=50, analysis="elastic")["values"]
    assert v["tau_Ed"] == approx(50e3 * v["Wpl_y"] / 2 / (v["Iy"] * tw), rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "peak"), [({"shape": "flat", "h": 120, "b": 20}, 1.5), ({"shape": "tube", "d": 200, "t": 4}, 2)]
)
def test_a_bar_and_a_tube_peak_at_their_known_share_of_the_mean(shape, peak):
    v = section(shape, Vy=30, Vz=40, analysis="elastic")["values"]
    assert v["tau_Ed"] == approx(peak * 50e3 / v["A"], rel=1e-3)


def test_an_angle_bends_askew_and_peaks_a_third_of_the_way_up_its_leg():
    v = section({"shape": "angle", "h": 200, "b": 200, "t": 1}, Vz=1, analysis="elastic")["values"]
    assert v["tau_Ed"] == approx(1.35 * 1e3 / 200, rel=0.005)


@pytest.mark.parametrize(
    "lines",
    [
        [(0, 0, 100, 0), (100, 0, 100, 200), (100, 200, 0, 200), (0, 200, 0, 0)],
        [(100, 0, 0, 0), (100, 0, 100, 200), (0, 200, 100, 200), (0, 200, 0, 0)],
    ],
)
def test_a_closed_cell_of_plates_shares_the_shear_as_a_box_does(lines):
    Vy, Vz = np.array([[0, 1e3, 1e3], [1e3, 0, 1e3]])
    cell, box = built(plates(2, *lines)), built({"shape": "box", "h": 202, "b": 102, "t": 2, "r": 0})
    assert ShearFlow(cell).tau(Vy, Vz).max(axis=1) == approx(ShearFlow(box).tau(Vy, Vz).max(axis=1), rel=1e-3)


def test_von_mises_governs_where_the_web_meets_the_flange():
    girder = GIRDER | {"h": 540, "tw": 10}
    v = section(girder, My=700, Vz=500, analysis="elastic")["values"]
    sigma, tau = 700e6 * 250 / v["Iy"], 500e3 * 300 * 20 * 260 / (v["Iy"] * 10)
    assert v["sigma_eq"] == approx(hypot(sigma, sqrt(3) * tau))


@pytest.mark.parametrize(("code", "status"), [("NTC2018", "fail"), ("NTC2008", "fail"), ("EN-IT", "pass")])
def test_only_ntc_checks_the_shear_stress_of_class_3(code, status):
    result = section("HE 300 A", code=code, steel="S355", N=100, My=340, Vz=600)
    assert (result["values"]["class"], result["status"]) == (3, status)


def test_a_slender_web_fails_on_buckling_and_passes_only_with_stiffeners():
    limit = v_b(1000, 8)
    assert section(GIRDER, Vz=100)["values"]["V_b_Rd"] == approx(limit)
    statuses = [
        section(GIRDER, Vz=k * limit, stiffeners=where)["status"]
        for k, where in ((0.99, "none"), (0.99, "supports"), (1.01, "none"), (1.01, "all"))
    ]
    assert statuses == ["incomplete", "pass", "fail", "fail"]


@pytest.mark.parametrize(("hw", "checked"), [(590, False), (610, True), (710, True)])
def test_buckling_is_checked_from_60_epsilon_and_needs_no_stiffeners_up_to_72(hw, checked):
    result = section(GIRDER | {"h": hw + 40, "tw": 10}, steel="S235", Vz=100)
    assert (result["status"], "web_buckling" in ratios(result)) == ("pass", checked)
    assert result["values"]["V_b_Rd"] == (approx(v_b(hw, 10, 235)) if checked else None)


def test_bending_interacts_once_the_flanges_cannot_carry_it_alone():
    M_f = 300 * 20 * 1020 * 275e-6
    M_pl, V = M_f + 8 * 1000**2 / 4 * 275e-6, 0.9 * v_b(1000, 8)
    assert "web_buckling_bending" not in ratios(section(GIRDER, Vz=V, My=0.99 * M_f))
    assert "web_buckling_bending" not in ratios(section(GIRDER, Vz=V / 2, My=1.1 * M_f))
    found = ratios(section(GIRDER, Vz=V, My=-1.1 * M_f))["web_buckling_bending"]
    assert found == approx(1.1 * M_f / M_pl + (1 - M_f / M_pl) * 0.8**2)
    assert ratios(section(GIRDER, Vz=V, My=0.99 * M_f, N=500))["web_buckling_bending"] > 0.99 * M_f / M_pl


@pytest.mark.parametrize("N", [600, -600])
def test_an_axial_force_is_counted_once_against_the_flanges(N):
    """With the web spent on shear, the flanges carry M_f·(1 − N/N_f): EN 1993-1-5 §5.4(2) and §7.1(4)."""
    M_f = 300 * 20 * 1020 * 275e-6 * (1 - 600 / (2 * 300 * 20 * 0.275))
    loads = {"Vz": 0.9999 * v_b(1000, 8), "N": N, "stiffeners": "supports"}
    below, above = (section(GIRDER, My=k * M_f, **loads) for k in (0.99, 1.01))
    assert "web_buckling_bending" not in ratios(below)
    M_pl = (300 * 20 * 1020 + 8 * 1000**2 / 4) * 275e-6
    assert ratios(above)["web_buckling_bending"] == approx(1 + 0.01 * M_f / M_pl, abs=2e-4)
    assert (below["status"], above["status"]) == ("pass", "fail")


def test_a_slender_flange_counts_by_its_effective_area():
    slender = 246 / 12 / (28.4 * sqrt(235 / 275) * sqrt(0.43))
    top = 12 * (8 + 492 * (slender - 0.188) / slender**2)
    above = (1000 - (top - 6000) / 8) / 2
    M_pl = (top * (above + 6) + 6000 * (1006 - above) + 4 * (above**2 + (1000 - above) ** 2)) * 275e-6
    M_f = top * 1012 * 275e-6
    found = ratios(section(GIRDER | {"h": 1024, "b": 500, "tf": 12}, Vz=0.9 * v_b(1000, 8), My=1.05 * M_f))
    assert found["web_buckling_bending"] == approx(1.05 * M_f / M_pl + (1 - M_f / M_pl) * 0.64, rel=1e-3)


def test_a_box_has_two_webs_and_its_torque_shears_them():
    assert section(BOX, Vz=10)["values"]["V_b_Rd"] == approx(2 * v_b(608, 6))
    flow = 50e6 / (2 * 614 * 194)
    assert ratios(section(BOX, T=50))["web_buckling"] == approx(flow * 608 / 1e3 / v_b(608, 6))
