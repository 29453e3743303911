from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from prontuario.steel.verifications.members.values import NAMES
from tests.support.members import E, G, chi, error_fields, member, plates, profile, properties, ratios, warnings

TEE = {"shape": "T", "h": 120, "b": 120, "tw": 13, "tf": 13}
SLENDER_TEE = plates(8, (110, 0, 110, 196), (0, 196, 220, 196))
PAIR = profile("L 80x80x8", count=2, gap=10)


def rolled(h, b, tf):
    return {"shape": "I", "h": h, "b": b, "tw": 30, "tf": tf}


@pytest.mark.parametrize(
    ("section", "steel", "curves"),
    [
        ("IPE 300", "S275", "a b"),
        ("IPE 300", "S460", "a0 a0"),
        ("HE 360 B", "S275", "b c"),  # h/b is exactly 1.2
        ("HE 400 M", "S275", "a b"),  # tf is exactly 40
        (rolled(520, 310, 50), "S460", "a a"),
        (rolled(600, 450, 110), {"fy": 275}, "d d"),
        (rolled(600, 300, 40) | {"made": "welded"}, "S460", "b c"),
        (rolled(600, 300, 45) | {"made": "welded"}, "S275", "c d"),
        ("SHS 100x5", "S355", "a a"),
        ("CHS 168.3x5", "S460", "a0 a0"),
        (profile("RHS 200x100x6", made="cold"), "S460", "c c"),
        ({"shape": "box", "h": 400, "b": 400, "t": 12, "made": "welded"}, "S275", "b b"),
        ("UPN 200", "S460", "c c"),
        (TEE, "S275", "c c"),
        ({"shape": "flat", "h": 100, "b": 40}, "S275", "c c"),
        ("L 100x100x10", "S275", "b b"),
        (PAIR, "S275", "b b"),
    ],
)
def test_curves(section, steel, curves):
    values = member(section, steel=steel, N=10, L=2)["values"]
    assert [values["curve_y"], values["curve_z"]] == curves.split()
    assert set(NAMES) <= set(values)


def test_each_axis_has_its_own_length_and_the_strong_one_can_govern():
    values = member("HE 200 B", N=500, L=8, ends="fixed-pinned", beta_z=0.25)["values"]
    assert (values["L0_y"], values["L0_z"]) == approx((5.6, 2))
    assert values["N_b_Rd"] == approx(values["chi_y"] * 7808 * 0.275, rel=1e-3)


def test_a_single_angle_buckles_about_its_weak_principal_axis():
    values = member("L 100x100x10", N=100, L=2)["values"]
    assert (2000 / values["lambda_y"], 2000 / values["lambda_z"]) == approx((38.3, 19.5), rel=3e-3)


def test_class_4_takes_the_effective_area_but_the_gross_critical_load():
    p, values = properties("IPE 600", steel="S355"), member("IPE 600", steel="S355", N=900, L=4)["values"]
    N_cr = pi**2 * E * p["Iz"] / 4000**2
    assert p["A"] - p["A_eff"] == approx((1 - 0.823) * 514 * 12, rel=5e-3)
    assert values["N_cr_z"] == approx(N_cr / 1e3)
    assert values["N_b_Rd"] == approx(chi(sqrt(p["A_eff"] * 355 / N_cr), 0.34) * p["A_eff"] * 0.355)
    assert values["interaction_y"] is None


def test_an_unsymmetrical_class_4_strut_carries_its_eccentricity():
    result = member(SLENDER_TEE, steel="S235", N=150, L=3, L_lt=0)
    values, p = result["values"], properties(SLENDER_TEE, steel="S235", My=-1)
    n_y = 150 / values["N_b_y_Rd"]
    k_yy = 1 + 0.6 * values["lambda_bar_y"] * n_y
    assert p["e_Nz"] < 0
    assert values["interaction_y"] == approx(n_y + k_yy * 150e3 * -p["e_Nz"] / (p["Weff_y_min"] * 235))
    assert member(SLENDER_TEE, steel="S235", N=150, L=3)["utilisation"] > result["utilisation"]


def test_a_class_4_equal_angle_is_bent_about_its_weak_axis_alone():
    values = member("L 60x60x4", steel="S355", N=30, L=1.5)["values"]
    m_z = [(values[f"interaction_{a}"] - 30 / n) / values["k_zz"] for a, n in _planes(values)]
    assert m_z[0] == approx(m_z[1]) and m_z[0] > 0.1


def _planes(values):
    return ("y", values["N_b_T_Rd"]), ("z", values["N_b_z_Rd"])


@pytest.mark.parametrize(
    "section", [TEE, "UPN 200", "L 100x100x10", "L 150x100x14", PAIR, plates(10, (-80, 0, 80, 0), (0, -80, 0, 80))]
)
def test_the_twisting_load_solves_the_eigenproblem(section):
    """On the section's own y and z, with no turn to principal axes."""
    p, k = properties(section), (pi / 1200) ** 2
    y0, z0, Iyz = p["y_C"] - p["y_G"], p["z_C"] - p["z_G"], p.get("Iyz") or 0
    stiffness = [
        [k * E * p["Iz"], k * E * Iyz, 0],
        [k * E * Iyz, k * E * p["Iy"], 0],
        [0, 0, G * p["It"] + k * E * p["Iw"]],
    ]
    load = [[1, 0, z0], [0, 1, -y0], [z0, -y0, (p["Iy"] + p["Iz"]) / p["A"] + y0**2 + z0**2]]
    roots = np.linalg.eigvals(np.linalg.solve(load, stiffness)).real / 1e3
    result = member(section, N=50, L=1.2)
    values = result["values"]
    assert min(abs(roots / values["N_cr_T"] - 1)) < 1e-6
    assert min(values[f"N_cr_{mode}"] for mode in "yzT") == approx(min(roots))
    assert ratios(result)["buckling_torsional"] == approx(50 / values["N_b_T_Rd"])


def test_twist_can_fail_a_strut_that_flexure_passes():
    cross = plates(8, (-100, 0, 100, 0), (0, -100, 0, 100))
    result = member(cross, steel="S235", N=650, L=1.5)
    assert result["values"]["N_b_Rd"] > 650 and result["status"] == "fail"
    assert member(cross, steel="S235", N=650, L=1.5, L_lt=0)["status"] == "pass"


def test_bracing_that_may_not_hold_the_twist_leaves_the_verdict_open():
    braced = {"L": 9, "beta_z": 0.2}
    assert member("IPE 300", steel="S235", N=850, **braced)["status"] == "incomplete"
    assert member("IPE 300", steel="S235", N=850, L_lt=1.8, **braced)["status"] == "pass"
    assert member("IPE 300", steel="S235", N=850, L_lt=9, **braced)["status"] == "fail"
    assert member("IPE 300", steel="S235", N=400, **braced)["status"] == "pass"


@pytest.mark.parametrize(("load", "apart"), [({"Mz": 5}, "incomplete"), ({"My": 6}, "incomplete"), ({"My": 2}, "pass")])
def test_a_bent_pair_of_angles_counts_on_its_packings(load, apart):
    assert [member(PAIR, L=2, **load, **more)["status"] for more in ({}, {"packing": 200})] == [apart, "pass"]


def test_packings():
    result = member(PAIR, N=100, L=2)
    assert result["values"]["packing_max"] == approx(15 * 15.6, rel=5e-3)
    assert result["status"] == "pass" and "input.packing" in {one["field"] for one in result["assumed"]}
    assert not warnings(member(PAIR, N=100, L=2, packing=200))
    assert member(PAIR, N=300, L=2, packing=300)["status"] == "incomplete"
    apart = member(PAIR, N=100, L=2, packing=300)
    assert apart["status"] == "pass" and "packings" in warnings(apart)
    wide = PAIR | {"gap": 30}
    assert [member(wide, code=code, N=300, L=2, packing=200)["status"] for code in ("NTC2018", "EN")] == [
        "incomplete",
        "pass",
    ]


def test_slenderness_fails_under_ntc_and_warns_under_the_eurocodes():
    slender = {"N": 5, "L": 5}
    assert member("IPE 200", code="NTC2018", **slender)["utilisation"] == approx(5000 / 22.36 / 200, rel=1e-3)
    assert member("IPE 200", code="NTC2008", role="secondary", **slender)["status"] == "pass"
    result = member("IPE 200", code="EN-IT", **slender)
    assert result["status"] == "pass" and "slenderness" in warnings(result)
    assert member("IPE 200", code="NTC2018", My=5, L=5)["status"] == "pass"


def test_a_bridge_raises_gamma_unless_the_job_gives_it():
    usual, bridge, given = (
        member("HE 200 B", code="NTC2018", N=100, L=4, **more)["values"]["N_b_Rd"]
        for more in ({}, {"bridge": True}, {"bridge": True, "factors": {"gamma_M1": 1.2}})
    )
    assert (bridge, given) == approx((usual * 1.05 / 1.1, usual * 1.05 / 1.2))


def test_what_is_out_of_scope_never_passes():
    assert member({"shape": "tube", "d": 500, "t": 3}, N=100, L=3)["status"] == "incomplete"
    tension = member("IPE 200", N=-100, L=9)
    assert tension["status"] == "incomplete" and "tension" in warnings(tension)


def test_with_no_actions_there_are_resistances_and_no_verdict():
    result = member("IPE 200", code="NTC2018", L=9)
    assert result["status"] == "info" and result["values"]["N_b_Rd"] > 0 and result["values"]["M_b_Rd"] > 0


@pytest.mark.parametrize("bad", [{"L": 0}, {"beta_y": 0}, {"psi_y": 1.2}, {"L_lt": 1e-6}, {"C1": 0}, {"ends": "free"}])
def test_bad_input_is_named(bad):
    assert error_fields(member("IPE 200", **{"N": 10, "L": 3} | bad)) == [f"input.{key}" for key in bad]
