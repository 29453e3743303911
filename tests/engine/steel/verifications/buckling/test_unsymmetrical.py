"""Channels, tees, angles and unequal flanges in bending, with and without N."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from prontuario.steel.mechanics import shapes
from prontuario.steel.mechanics.members.axes import monosymmetry, principal_factors
from prontuario.steel.mechanics.members.critical import Rigidity
from prontuario.steel.mechanics.members.segment import Diagrams, least_critical_moment
from tests.support.members import E, G, chi, critical_moment, member, plates, properties, ratios

GIRDER = {"shape": "I", "made": "welded", "h": 600, "b": 300, "tw": 10, "tf": 20, "b_bottom": 150, "tf_bottom": 15}
TEE = {"shape": "T", "h": 200, "b": 120, "tw": 16, "tf": 16}


def uniform(p, L, z_j, I="Iz"):
    N_z = pi**2 * E * p[I] / L**2
    return N_z * (sqrt(p["Iw"] / p[I] + G * p["It"] / N_z + z_j**2) + z_j) / 1e6


def test_a_channel_has_the_critical_moment_of_an_i_and_takes_curve_d():
    p, values = properties("UPN 200"), member("UPN 200", My=15, L=4)["values"]
    M_cr, M_pl = critical_moment(p, 4000), p["Wpl_y"] * 275
    assert values["M_cr"] == approx(M_cr / 1e6)
    assert values["M_b_Rd"] == approx(chi(sqrt(M_pl / M_cr), 0.76) * M_pl / 1e6)


@pytest.mark.parametrize(("psi", "low", "high"), [(0.5, 1.31, 1.33), (0, 1.77, 1.86), (-1, 2.55, 2.75)])
def test_the_eigenvalue_of_a_linear_diagram_gives_the_known_c1(psi, low, high):
    M_cr = member("UPN 200", My=5, L=4, psi_y=psi)["values"]["M_cr"]
    assert low < M_cr * 1e6 / critical_moment(properties("UPN 200"), 4000) < high


@pytest.mark.parametrize("section", [GIRDER, TEE])
@pytest.mark.parametrize("sign", [1, -1])
def test_z_j_follows_the_sign_of_the_moment(section, sign):
    p = properties(section)
    formula, elements = (member(section, My=sign, L=6, psi_y=psi)["values"]["M_cr"] for psi in (1, 0.9999))
    assert formula == approx(uniform(p, 6000, sign * p["z_j"]))
    assert elements == approx(formula, rel=5e-4)


def test_the_segment_under_the_reversed_moment_can_govern():
    sagging, hogging = (member(GIRDER, My=My, L=12, L_lt=6, psi_y=-1)["values"] for My in (100, -100))
    assert sagging["M_cr"] == approx(hogging["M_cr"], rel=1e-4)
    assert sagging["M_b_Rd"] == approx(hogging["M_b_Rd"], rel=1e-4)
    assert sagging["M_cr"] == approx(member(GIRDER, My=-100, L=6, psi_y=0)["values"]["M_cr"], rel=1e-4)


def test_a_typed_c1_does_not_multiply_the_help_of_the_larger_flange():
    p = properties(GIRDER)
    # The three-factor formula for a load at midspan: C1 = 1.35 and C3 = 0.41.
    assert member(GIRDER, My=100, L=6, C1=1.35)["values"]["M_cr"] <= 1.02 * 1.35 * uniform(p, 6000, 0.41 * p["z_j"])


def test_a_load_on_top_of_a_channel_is_near_the_three_factor_formula():
    p, M_cr = properties("UPN 300"), member("UPN 300", My=5, L=4, load_level="top")["values"]["M_cr"]
    assert M_cr == approx(1.04 * uniform(p, 4000, -0.42 * 150), rel=0.03)


@pytest.mark.parametrize("diagrams", [Diagrams(0), Diagrams(-1), Diagrams(None, ("spread", "point"), True, 60)])
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("length", [1000, 5000])
def test_eight_elements_do_not_overrate_a_section_without_warping(diagrams, sign, length):
    s = Rigidity.of(shapes.tee(200, 120, 10, 16))
    s = s._replace(EIw=0, z_j=sign * s.z_j)
    assert least_critical_moment(s, length, 1, diagrams) < 1.03 * least_critical_moment(s, length, 1, diagrams, 32)


def test_monosymmetry_does_not_depend_on_how_the_section_lies():
    lying, upright = shapes.channel(100, 150, 10, 10), shapes.angle(150, 90, 10)
    y, z = np.meshgrid(np.arange(0.25, 150, 0.5), np.arange(0.25, 150, 0.5))
    for s, axis, inside in (
        (lying, "z", (z < 100) & ((y < 10) | (abs(z - 50) > 40))),
        (upright, "y", (y < 90) & ((y < 10) | (z < 10))),
    ):
        I, _, angle = s.principal if s.Iyz else (s.Iz, 0, -pi / 2)
        up = np.array([-np.sin(angle), np.cos(angle)])
        points = np.array([y[inside] - s.y_G, z[inside] - s.z_G])
        integral = ((up @ points) * (points**2).sum(axis=0)).sum() / 4
        centre = up @ [s.torsion.y_C - s.y_G, s.torsion.z_C - s.z_G]
        assert monosymmetry(s, axis) == approx(centre - integral / (2 * I), rel=1e-3)
    assert monosymmetry(shapes.angle(100, 100, 10), "y") == 0


def test_an_angle_is_bent_about_its_principal_axes():
    section = {"shape": "angle", "h": 100, "b": 100, "t": 10}
    p, result = properties(section), member(section, My=3, L=4)
    values, M = result["values"], 3e6 / sqrt(2)
    W_u, W_v = p["Iu"] / (100 / sqrt(2)), p["Iv"] / (sqrt(2) * p["y_G"])
    assert values["M_cr"] == approx(uniform(p, 4000, 0, "Iv"))
    assert ratios(result)["interaction"] == approx(M / (values["chi_LT"] * W_u * 275) + M / (W_v * 275))


def test_length_factors_along_the_legs():
    angle = shapes.angle(80, 80, 8)
    assert principal_factors(angle, 0.7, 0.7) == approx((0.7, 0.7))
    # Fixed about one leg's axis and pinned about the other, tan(u)/u summed over both axes vanishes.
    u = np.linspace(1.6, 2.9, 20000)
    stiffer = u * sqrt(angle.principal[1] / angle.principal[0])
    exact = pi / 2 / u[abs(np.tan(u) / u + np.tan(stiffer) / stiffer).argmin()]
    assert exact <= principal_factors(angle, 1, 0.5)[1] < 1.02 * exact


def test_method_a_with_lateral_torsional_buckling():
    result = member("UPN 200", code="NTC2018", N=50, My=5, Mz=0.5, L=3)
    v, M_z_Rd = result["values"], properties("UPN 200")["Wpl_z"] * 275 / 1.05e6
    terms = 50 / v["N_b_Rd"], 5 / v["M_b_Rd"] / (1 - 50 / v["N_cr_y"]), 0.5 / M_z_Rd / (1 - 50 / v["N_cr_z"])
    assert ratios(result)["interaction"] == approx(sum(terms))


def test_the_diagram_counts_once_in_method_a():
    result = member("UPN 200", code="NTC2018", N=20, My=10, psi_y=-1, L=4)
    assert ratios(result)["interaction"] == approx(20 / result["values"]["N_b_Rd"] + 10 / result["values"]["M_b_Rd"])


def test_the_general_method():
    p, result = properties("UPN 200"), member("UPN 200", N=50, My=5, L=3)
    v = result["values"]
    n, m = 50 / v["N_b_y_Rd"], 5e6 / (p["Wpl_y"] * 275) / (1 - 50 / v["N_cr_y"])
    slenderness = sqrt((50 / min(v["N_cr_z"], v["N_cr_T"]) + 5 / v["M_cr"]) / (n + m))
    assert ratios(result)["interaction"] == approx(n / chi(slenderness, 0.49) + m / chi(slenderness, 0.76))


@pytest.mark.parametrize("code", ["NTC2018", "EN"])
@pytest.mark.parametrize("section", ["UPN 200", TEE, "L 150x100x14", GIRDER])
def test_with_a_vanishing_n_the_interaction_is_that_of_bending_alone(section, code):
    loads = {"code": code, "My": 3, "Mz": 0.3, "L": 2.5}
    without, vanishing = ratios(member(section, **loads)), ratios(member(section, N=1e-4, **loads))
    assert vanishing["interaction"] == approx(without["interaction"], rel=1e-3)


def test_a_section_that_is_stronger_about_z_buckles_as_if_it_were_turned():
    lying = member({"shape": "flat", "h": 10, "b": 200}, Mz=5, L=4)
    upright = member({"shape": "flat", "h": 200, "b": 10}, My=5, L=4)
    assert (lying["status"], lying["utilisation"]) == (upright["status"], approx(upright["utilisation"]))
    tee = plates(10, (-60, 0, 60, 0), (0, 0, 0, -150))
    turned = plates(10, (0, -60, 0, 60), (0, 0, -150, 0))
    for M in (4, -4):
        assert member(turned, Mz=M, L=4)["values"]["M_cr"] == approx(member(tee, My=M, L=4)["values"]["M_cr"])
