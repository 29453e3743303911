from math import sqrt

import pytest
from pytest import approx

from tests.support.members import check, chi, critical_moment, member, plates, properties, ratios, warnings

WELDED = {"shape": "I", "made": "welded", "h": 600, "b": 200, "tw": 10, "tf": 16}
TEE = {"shape": "T", "h": 200, "b": 200, "tw": 8, "tf": 12}


@pytest.mark.parametrize(
    ("section", "code", "alpha", "gamma"),
    [
        ("IPE 300", "EN", 0.21, 1),  # h/b is exactly 2
        ("IPE 400", "EN-IT", 0.34, 1.05),
        ("IPE 300", "NTC2018", 0.34, 1.05),
        ("IPE 400", "NTC2008", 0.49, 1.05),
        (WELDED, "EN", 0.76, 1),
        (WELDED | {"b": 300}, "NTC2018", 0.49, 1.05),
        ({"shape": "flat", "h": 200, "b": 12}, "EN", 0.76, 1),
    ],
)
def test_the_general_case(section, code, alpha, gamma):
    p, values = properties(section), member(section, code=code, My=-5, L=5, C1=1.13)["values"]
    M_cr, M_pl = 1.13 * critical_moment(p, 5000), p["Wpl_y"] * 275
    assert values["M_cr"] == approx(M_cr / 1e6)
    assert values["M_b_Rd"] == approx(chi(sqrt(M_pl / M_cr), alpha) * M_pl / gamma / 1e6)


def test_the_modulus_follows_the_class():
    girder = WELDED | {"h": 1200, "tw": 6}
    for section, steel, fy, name in (("HE 300 A", "S355", 355, "Wel_y_top"), (girder, "S275", 275, "Weff_y_min")):
        values = member(section, steel=steel, My=50, L=4)["values"]
        W = properties(section, steel=steel, My=50)[name]
        assert values["M_b_Rd"] == approx(values["chi_LT"] * W * fy / 1e6)


@pytest.mark.parametrize(("psi", "L_lt", "C1"), [(1, 6, 1), (0, 6, 1.75), (-1, 6, 2.5), (-1, 3, 1.75), (0, 3, 1.3)])
def test_c1_is_that_of_the_most_loaded_segment(psi, L_lt, C1):
    M_cr = member("IPE 300", My=20, L=6, psi_y=psi, L_lt=L_lt)["values"]["M_cr"]
    assert M_cr == approx(C1 * critical_moment(properties("IPE 300"), 1000 * L_lt) / 1e6)


@pytest.mark.parametrize(
    ("code", "given", "C1", "with_f"),
    [("NTC2018", {}, 1, True), ("NTC2018", {"C1": 1.75}, 1.75, False), ("EN", {}, 1.75, True)],
)
def test_under_ntc_the_diagram_enters_through_c1_or_f_never_both(code, given, C1, with_f):
    p = properties("IPE 300")
    slenderness = sqrt(p["Wpl_y"] * 275 / (C1 * critical_moment(p, 5000)))
    f = 1 - 0.5 * (1 - 1 / 1.33) * (1 - 2 * (slenderness - 0.8) ** 2) if with_f else 1
    values = member("IPE 300", code=code, My=20, L=5, psi_y=0, lt_method="rolled", **given)["values"]
    assert values["chi_LT"] == approx(chi(slenderness, 0.34, 0.4, 0.75) / f)


@pytest.mark.parametrize("code", ["NTC2018", "EN"])
def test_a_very_slender_beam_never_exceeds_its_critical_moment(code):
    values = member("IPE 200", code=code, My=1, L=30, psi_y=0, lt_method="rolled")["values"]
    assert values["chi_LT"] == approx(1 / values["lambda_bar_LT"] ** 2)


@pytest.mark.parametrize(
    ("section", "more"),
    [("IPE 300", {"L_lt": 0}), ("UPN 200", {"L_lt": 0}), ("SHS 100x5", {}), ("CHS 168.3x5", {}), ("RHS 200x100x6", {})],
)
def test_members_that_do_not_buckle_sideways(section, more):
    result = member(section, My=10, L=6, **more)
    assert result["status"] == "pass" and result["values"]["chi_LT"] == 1


def test_a_deep_narrow_box_does():
    assert member({"shape": "box", "h": 400, "b": 50, "t": 8}, My=10, L=15)["values"]["chi_LT"] < 0.6


def test_a_load_on_the_top_flange():
    centre = member("IPE 300", My=65, L=6, C1=1.13)
    top = member("IPE 300", My=65, L=6, C1=1.13, load_level="top", C2=0.46)
    N_z, lever = centre["values"]["N_cr_z"], 0.46 * 0.15
    assert top["values"]["M_cr"] == approx(
        1.13 * N_z * (sqrt((centre["values"]["M_cr"] / 1.13 / N_z) ** 2 + lever**2) - lever)
    )
    assert member("IPE 300", My=65, L=6, psi_y=0, load_level="top")["status"] == "fail"
    assert not warnings(member("IPE 300", My=30, L=6))


def test_a_cantilever_passes_only_if_fork_supports_do_not_decide_it():
    cantilever = {"L": 3, "ends": "fixed-free", "psi_y": 0}
    assert member("IPE 300", My=110, **cantilever)["status"] == "incomplete"
    assert member("IPE 300", My=110, L_lt=0, **cantilever)["status"] == "pass"
    light = member("IPE 300", My=40, **cantilever)
    assert light["status"] == "pass" and "forks" in {item["id"] for item in light["not_checked"]}


def test_an_i_made_of_plates_is_doubly_symmetric():
    result = member(plates(10, (0, 0, 150, 0), (0, 300, 150, 300), (75, 0, 75, 300)), N=100, My=30, L=4)
    assert result["status"] == "pass" and result["values"]["interaction_z"] > 0


def test_method_a_gives_a_restrained_channel_a_verdict_under_ntc():
    result = member("UPN 200", code="NTC2018", N=60, My=10, psi_y=0, L=4, L_lt=0)
    values, M_Rd = result["values"], properties("UPN 200")["Wpl_y"] * 275 / 1.05e6
    assert result["status"] == "pass"
    assert ratios(result)["interaction"] == approx(60 / values["N_b_Rd"] + 6 / M_Rd / (1 - 60 / values["N_cr_y"]))


def _annex_b(section, steel, N, My, Mz, L, plastic, twists):
    """Tables B.1 and B.2 as printed, with their bounds; ψy = 0 and ψz = −1."""
    more = {} if twists or "HS" in section else {"L_lt": 0}
    v = member(section, steel=steel, N=N, My=My, Mz=Mz, psi_y=0, psi_z=-1, L=L, **more)["values"]
    p, ly, lz = properties(section, steel=steel), v["lambda_bar_y"], v["lambda_bar_z"]
    ny, nz = (N * 1e3 / (v[f"chi_{axis}"] * p["A"] * p["fy"]) for axis in "yz")
    if plastic:
        kyy = 0.6 * min(1 + (ly - 0.2) * ny, 1 + 0.8 * ny)
        kzz = 0.4 * (
            min(1 + (lz - 0.2) * nz, 1 + 0.8 * nz) if "HS" in section else min(1 + (2 * lz - 0.6) * nz, 1 + 1.4 * nz)
        )
        free = (
            max(1 - 0.1 * lz * nz / 0.35, 1 - 0.1 * nz / 0.35) if lz >= 0.4 else min(0.6 + lz, 1 - 0.1 * lz * nz / 0.35)
        )
        kyz, kzy = 0.6 * kzz, free if twists else 0.6 * kyy * bool(Mz)
    else:
        kyy, kzz = (C * min(1 + 0.6 * l * n, 1 + 0.6 * n) for C, l, n in ((0.6, ly, ny), (0.4, lz, nz)))
        kyz, kzy = kzz, max(1 - 0.05 * lz * nz / 0.35, 1 - 0.05 * nz / 0.35) if twists else 0.8 * kyy
    Wy, Wz = (p[name] for name in (("Wpl_y", "Wpl_z") if plastic else ("Wel_y_top", "Wel_z_min")))
    my, mz = My * 1e6 / (v["chi_LT"] * Wy * p["fy"]), Mz * 1e6 / (Wz * p["fy"])
    found = [v[name] for name in ("k_yy", "k_zy", "interaction_y", "interaction_z")]
    return found, [kyy, kzy, ny + kyy * my + kyz * mz, nz + kzy * my + kzz * mz]


@pytest.mark.parametrize("twists", [True, False])
@pytest.mark.parametrize(
    "case",
    [
        ("HE 240 B", "S275", 500, 60, 15, 10, True),
        ("HE 240 B", "S275", 900, 60, 0, 4, True),
        ("IPE 200", "S235", 100, 5, 1, 0.7, True),
        ("HE 240 B", "S275", 0, 100, 30, 6, True),
        ("HE 300 A", "S355", 900, 80, 20, 5, False),
        ("HE 300 A", "S355", 500, 80, 0, 12, False),
    ],
)
def test_annex_b(case, twists):
    found, expected = _annex_b(*case, twists)
    assert found == approx(expected)


def test_annex_b_for_a_hollow_section():
    found, expected = _annex_b("RHS 200x100x8", "S355", 300, 25, 8, 4, True, False)
    assert found == approx(expected)


def test_sway_and_bracing_change_the_equivalent_moment():
    def C_my(**ends):
        v = member("SHS 200x10", N=100, My=20, psi_y=-1, L=4, **ends)["values"]
        return v["k_yy"] / (1 + min(v["lambda_bar_y"] - 0.2, 0.8) * 100 / v["N_b_y_Rd"])

    assert [C_my(), C_my(ends="fixed-fixed"), C_my(ends="fixed-free"), C_my(beta_y=0.5)] == approx([0.4, 0.4, 0.9, 0.6])


def test_a_cantilever_under_a_uniform_moment_is_half_of_a_pinned_member():
    loads = {"N": 600, "My": 74, "L_lt": 0}
    half, whole = member("SHS 200x10", L=3, ends="fixed-free", **loads), member("SHS 200x10", L=6, **loads)
    assert half["status"] == "fail" and half["utilisation"] == approx(whole["utilisation"])


@pytest.mark.parametrize(("beta", "C_mz"), [(0.5, 0.7), (0.55, 0.67), (0.9, 0.46), (1, 0.4)])
def test_c_m_is_that_of_the_segment_for_every_typed_beta(beta, C_mz):
    v = member("HE 200 B", N=300, Mz=20, psi_z=-0.5, L=6, beta_z=beta)["values"]
    assert v["k_zz"] / (1 + min(2 * v["lambda_bar_z"] - 0.6, 1.4) * 300 / v["N_b_z_Rd"]) == approx(C_mz)


def test_k_zy_of_a_tube_is_zero_under_ntc_alone():
    en, ntc = (member("CHS 168.3x5", code=code, N=200, My=12, L=6)["values"] for code in ("EN", "NTC2018"))
    assert (en["k_zy"], ntc["k_zy"]) == approx((0.6 * en["k_yy"], 0))


@pytest.mark.parametrize("bridge", [False, True])
def test_a_tube_takes_the_resultant_of_two_moments(bridge):
    two, one = (member("CHS 168.3x5", L=4, bridge=bridge, **M) for M in ({"My": 12, "Mz": -16}, {"My": 20}))
    assert two["utilisation"] == approx(one["utilisation"])


def test_a_small_mz_does_not_lift_the_class():
    loads = {"code": "NTC2018", "N": 910, "My": 390}
    assert properties("IPE 500", Mz=6, **loads)["class"] == 2
    result = member("IPE 500", L=2.5, L_lt=0, Mz=6, psi_z=-1, **loads)
    assert (result["status"], result["values"]["class"]) == ("fail", 3)


def test_the_section_is_checked_where_the_moment_vanishes():
    tee = {"shape": "T", "h": 250, "b": 200, "tw": 10.2, "tf": 16, "r": 21}
    loads = {"steel": "S355", "N": 1100}
    bare = check("section", tee, **loads)["utilisation"]
    for diagram in ({}, {"psi_y": 0}):
        assert ratios(member(tee, L=0.7, L_lt=0, My=20, **loads, **diagram))["other_end_stress"] >= bare > 1


def test_the_end_section_can_fail_where_the_interaction_passes():
    result = member("HE 200 B", N=900, My=125, psi_y=-1, L=3, L_lt=0)
    assert max(result["values"]["interaction_y"], result["values"]["interaction_z"]) < 1
    assert result["status"] == "fail"


def test_a_reversed_moment_is_checked_at_the_other_end():
    assert member(TEE, My=15, L=4, L_lt=0)["status"] == "pass"
    reversed_end = member(TEE, My=15, psi_y=-1, L=4, L_lt=0)["utilisation"]
    assert reversed_end == approx(15 / properties(TEE, My=-15)["M_y_Rd"])
    assert member(TEE, My=15, psi_y=-1, L=4, L_lt=0, load_level="top")["utilisation"] == approx(reversed_end)


def test_the_shear_of_a_steep_diagram_is_checked():
    assert member("IPE 300", My=120, psi_y=-1, L=0.5)["status"] == "fail"
    girder = WELDED | {"h": 1200, "tw": 6}
    assert member(girder, My=800, psi_y=-1, L=4, L_lt=0)["status"] == "fail"
    assert member(girder, My=800, psi_y=0.5, L=12, L_lt=0)["status"] == "pass"


def test_tension_counts_in_the_section_but_not_against_buckling():
    pulled, free = member("IPE 300", N=-600, My=50, L=6), member("IPE 300", My=50, L=6)
    assert ratios(pulled)["lateral_torsional"] == ratios(free)["lateral_torsional"]
    assert member("IPE 300", N=-1300, My=50, L=6)["status"] == "fail"


def test_far_beyond_buckling_a_moment_is_no_relief():
    result = member("IPE 200", N=600, My=30, psi_y=-1, L=8)
    assert result["status"] == "fail" and result["values"]["interaction_z"] >= ratios(result)["buckling_z"]
