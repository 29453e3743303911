"""Warping torsion, against closed forms and against a sine series that is solved here in second order."""

import math

import numpy as np
import pytest
from pytest import approx

import prontuario
from prontuario.codes import Code
from prontuario.geometry.plates import warping
from prontuario.present.plain import result_text
from prontuario.runner import run
from prontuario.statics import Analysis, Beam, Load
from prontuario.steel.mechanics import shapes
from prontuario.steel.mechanics.beams import Details, Model
from prontuario.steel.mechanics.catalogue import families
from prontuario.steel.mechanics.section import E, G
from prontuario.steel.mechanics.torsion.load_lines import eccentricities, warping_of
from prontuario.steel.verifications.grades import Steel
from prontuario.steel.verifications.torsion.single_span import Span, span_torsion_ratios, verify_span_torsion
from prontuario.working import Result
from tests.support.steel_sections import profile

EN = Code("EN")


def section(name):
    return next(p for family in families().values() for p in family if p.name == name).section()


def constants(s):
    """G·It, and the length in which warping dies out."""
    return G * s.torsion.It, math.sqrt(E * s.torsion.Iw / (G * s.torsion.It))


def largest(s, beam, load, **details):
    """Under a unit eccentricity."""
    twisted = Model(Analysis(beam, [load], EN), s, Details(**details), 16).twisted(1.0)
    return twisted._make(float(abs(effect.sum(axis=0)).max()) for effect in twisted)


def spread(L):
    return Load("G1", "line", 0.0, L, 1.0, 1.0)


def force(x):
    return Load("G1", "force", x, x, 1.0)


def job(name="UPE 240", L=2, q=30, **more):
    """Its design load is q."""
    inputs = {"spans": [L], "section": profile(name), "steel": "S275", "self_weight": False}
    return {"kind": "steel.beam", "code": "EN", "input": inputs | {"loading": [{"type": "G1", "q": q / 1.35}]} | more}


def ratios(result):
    return {check["id"]: check["ratio"] for check in result["checks"]}


SPANS = [("UPE 400", 1500.0), ("UPE 240", 2000.0), ("UPN 200", 5000.0), ("UPN 80", 4000.0)]


@pytest.mark.parametrize(("name", "L"), SPANS)
def test_a_simple_span_under_a_spread_torque(name, L):
    s = section(name)
    (GIt, a), found = constants(s), largest(s, Beam((L,)), spread(L))
    B, T_w = a * a * (1 - 1 / math.cosh(L / (2 * a))), a * math.tanh(L / (2 * a))
    assert (found.B, found.phi, found.T_t) == approx((B, (L * L / 8 - B) / GIt, L / 2 - T_w), rel=5e-3)
    assert found.T_w == approx(T_w, rel=0.05)


@pytest.mark.parametrize(("name", "L"), SPANS)
def test_a_simple_span_under_a_torque_at_its_middle(name, L):
    s = section(name)
    (GIt, a), found = constants(s), largest(s, Beam((L,)), force(L / 2))
    B = a / 2 * math.tanh(L / (2 * a))
    assert (found.B, found.phi, found.T_w) == approx((B, (L / 4 - B) / GIt, 0.5), rel=0.015)


@pytest.mark.parametrize(("name", "L"), SPANS[:3])
def test_a_cantilever_warps_only_if_its_root_is_held(name, L):
    s, beam = section(name), Beam((L,), "fixed", "free")
    (GIt, a), held, free = constants(s), largest(s, beam, force(L), warping_fixed=True), largest(s, beam, force(L))
    assert (held.B, held.phi) == approx((a * math.tanh(L / a), (L - a * math.tanh(L / a)) / GIt), rel=2e-3)
    assert (free.B, free.T_t, free.phi * GIt / L) == approx((0, 1, 1), abs=1e-5)


def test_two_equal_spans_hold_each_others_warping():
    s = section("UPN 200")
    both = largest(s, Beam((3000.0, 3000.0)), spread(6000.0))
    one = largest(s, Beam((3000.0,), "pinned", "fixed"), spread(3000.0), warping_fixed=True)
    k = 3000 / constants(s)[1]
    B = 3000**2 / k * (k / 2 - math.tanh(k / 2)) / (k / math.tanh(k) - 1)
    assert (both.B, one.B) == approx((B, B), rel=2e-3)


def test_an_overhang_is_a_span_of_warping_beside_its_own():
    """The root's bimoment makes the two slopes of twist equal."""
    s, L, c = section("UPE 240"), 3000.0, 1200.0
    a = constants(s)[1]
    B = 1 / ((1 / math.tanh(L / a) + 1 / math.tanh(c / a)) / a - 1 / L)
    assert largest(s, Beam((L, c), "pinned", "free"), force(L + c)).B == approx(B, rel=2e-3)


def test_a_held_top_flange_makes_it_twist_about_that_flange():
    s, L = section("UPE 240"), 3000.0
    EIw = E * (s.torsion.Iw + s.Iz * 120**2)
    a, found = math.sqrt(EIw / (G * s.torsion.It)), largest(s, Beam((L,)), spread(L), restraint="top")
    curvature = a * a * (1 - 1 / math.cosh(L / (2 * a))) / EIw
    assert (found.B, found.Mz) == approx((E * s.torsion.Iw * curvature, E * s.Iz * 120 * curvature), rel=1e-3)


def test_an_angle_carries_its_torque_without_warping():
    s = section("L 100x100x10")
    found = largest(s, Beam((2000.0,)), spread(2000.0))
    assert (found.B, found.T_t, found.phi) == approx((0, 1000, 2000**2 / (8 * G * s.torsion.It)))
    assert eccentricities(s) == {"flange": approx(45)}


def test_a_channels_sectorial_coordinate_is_that_of_its_plates():
    s = section("UPE 240")
    assert warping_of(s).omega == approx(abs(warping(s.plates)).max())
    assert eccentricities(shapes.from_plates(list(enumerate(s.plates)))) == approx(eccentricities(s), rel=0.03)


def second_order(s, L, q, e, z_g):
    """B and Mz at midspan. With E·Iz·v″ = −M·φ, the twist alone is unknown."""
    x, k = (np.arange(400) + 0.5) * L / 400, np.arange(1, 80, 2) * np.pi / L
    sines, M = np.sin(k[:, None] * x), q * x * (L - x) / 2
    own = np.diag((E * s.torsion.Iw * k**4 + G * s.torsion.It * k**2 - q * z_g) * L / 2)
    terms = np.linalg.solve(own - (sines * M**2 / (E * s.Iz)) @ sines.T * L / 400, 2 * q * e / k) * np.sin(k * L / 2)
    return E * s.torsion.Iw * terms @ k**2, q * L * L / 8 * terms.sum()


@pytest.mark.parametrize("line", ["web", "flange"])
@pytest.mark.parametrize(
    ("name", "L", "q"), [("UPE 240", 2, 40), ("UPN 200", 4, 7), ("UPE 120", 3, 3), ("UPN 300", 6, 6)]
)
def test_the_amplified_effects_cover_a_second_order_solution(name, L, q, line):
    s, result = section(name), prontuario.check(job(name, L, q, load_line=line))
    B, Mz = second_order(s, 1e3 * L, q, eccentricities(s)[line], s.h / 2)
    assert B < result["values"]["B_Ed"] * 1e9 < 1.4 * B
    h, b, tf = (s.sizes[key] for key in ("h", "b", "tf"))
    used = ((q * L * L / 8 * 1e6 / s.Wpl_y) ** 2 / 275 + Mz / s.Wpl_z + B / (tf * b * b / 4 * (h - tf))) / 275
    assert used < ratios(result)["torsion_bending"] < 1.5 * used


def test_buckling_with_torsion_by_hand():
    s, result = section("UPE 240"), prontuario.check(job(load_line="web"))
    (GIt, a), m, values = constants(s), 30 * eccentricities(s)["web"], result["values"]
    B, k = m * a * a * (1 - 1 / math.cosh(1000 / a)), 1 / (1 - 1 / values["alpha_cr"])
    z, w = k * (m * 2000**2 / 8 - B) / GIt * 15e6 / (s.Wpl_z * 275), B / (12.5 * 90**2 / 4 * 227.5 * 275)
    assert ratios(result)["torsion_lt"] == approx(values["ratio_lt"] + z + (0.7 - 0.2 * w) * (1 - z) * k * w, rel=1e-3)


def test_a_channel_asks_where_its_load_acts_only_if_that_decides():
    light, heavy = (prontuario.check(job(q=q)) for q in (30, 54))
    assert (light["status"], light["warnings"], light["values"]["ratio_torsion"]) == ("pass", [], None)
    (point,) = (item for item in heavy["not_checked"] if item["could_govern"])
    lines = [tap["set"]["input.load_line"] for tap in point["answers"]]
    statuses = {line: prontuario.check(job(q=54, load_line=line))["status"] for line in lines}
    assert statuses == {"flange": "fail", "web": "pass", "centre": "pass", "held": "pass"}
    for settled in ({"load_level": "centre"}, {"restraint": "full"}):
        assert prontuario.check(job(q=54, **settled))["status"] == "pass"


@pytest.mark.parametrize("lang", ["en", "it"])
def test_the_torsion_that_was_tried_is_in_the_working(lang):
    ran = run(job())
    assert "B_Rd" in result_text(ran.job, ran.result.complete(), lang)


def test_a_member_takes_the_worse_of_a_spread_load_and_a_point_load():
    s, r = section("UPE 240"), Result()
    found = verify_span_torsion(r, s, Steel(275), EN, Span(2000, 15e6, "flange"))
    e, a = eccentricities(s)["flange"], constants(s)[1]
    B = max(30 * a * a * (1 - 1 / math.cosh(1000 / a)), 30e3 * a / 2 * math.tanh(1000 / a))
    assert (found.B.value, r.status) == (approx(e * B, rel=1e-3), "pass")
    assert verify_span_torsion(Result(), s, Steel(275), EN, Span(2000, 15e6, "held")) is None


@pytest.mark.parametrize("name", ["UPN 200", "L 150x100x10"])
@pytest.mark.parametrize(("ends", "L_lt"), [("pinned-pinned", math.inf), ("fixed-fixed", 1300), ("fixed-free", 1500)])
def test_a_tables_rows_get_the_ratios_of_single_checks(name, ends, L_lt):
    s, span = section(name), Span(3000, 1, "flange", ends, L_lt)
    rows = [(2e6, 0.2, 9.0, 0.0), (6e6, 0.7, 2.5, 0.1), (4e6, 0.3, math.inf, 0.5)]
    alone = []
    for My, buckling, alpha, besides in rows:
        more = {"buckling": buckling, "alpha_cr": alpha, "besides": besides}
        verify_span_torsion(r := Result(), s, Steel(275), EN, span._replace(My=My), **more)
        alone.append(r.utilisation)
    assert span_torsion_ratios(s, Steel(275), EN, span, *np.array(rows).T) == approx(alone)


def test_a_loose_angle_bends_askew():
    s, result = section("L 100x100x10"), prontuario.check(job("L 100x100x10", 2, 2.7))
    (Iu, Iv, _), values = s.principal, result["values"]
    assert values["delta_1"] == approx(5 * 2 * 2000**4 / (384 * E) * math.hypot(1 / Iu, 1 / Iv) / 2**0.5, rel=1e-6)
    inputs = {"section": profile("L 100x100x10"), "steel": "S275", "L": 2, "My": 1.35, "load_level": "top"}
    member = prontuario.check({"kind": "steel.member", "code": "EN", "input": inputs})
    assert (result["status"], values["ratio_lt"]) == ("pass", approx(ratios(member)["interaction"], rel=0.02))
