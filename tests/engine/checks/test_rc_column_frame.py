"""The column of a frame: its effective length, shear, ties, and what follows a fail."""

from math import hypot, pi

import pytest
from pytest import approx

import prontuario
from prontuario.concrete.verifications.column import methods
from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from tests.support.cases import EXAMPLES
from tests.support.columns import ELL
from tests.support.frozen import frozen

STUB = {"L": 1.5, "N": 500, "y": {"M02": 100, "M01": -100}}


def job(code="NTC2018", **changes):
    given = {key: value for key, value in (EXAMPLES["rc.column"]["input"] | changes).items() if value is not None}
    return {"kind": "rc.column", "code": code, "input": given}


def check(code="NTC2018", **changes):
    return prontuario.check(job(code, **changes))


def failed(result):
    return {one["id"] for one in result["checks"] if not one["ok"]}


def open_points(result):
    return {point["id"]: point for point in result["not_checked"] if point["could_govern"]}


def test_a_braced_column_is_pinned_until_told_and_says_that_it_does_not_sway():
    result = check()
    assert (result["status"], result["values"]["L0_y"]) == ("pass", 3.2)
    assert "input.support" in {one["field"] for one in result["assumed"]}
    tall = check(L=7.5, y={"M02": 60, "M01": 60})
    assert tall["status"] == "fail"
    assert {"input.beta": 0.7} in [answer["set"] for offer in tall["offers"] for answer in offer["answers"]]


def test_a_column_that_sways_is_asked_for_its_ends():
    swaying = job(support="unbraced", y={"M02": 40, "M01": -40})
    answers = open_points(prontuario.check(swaying))["sway_length"]["answers"]
    statuses = [prontuario.check(with_changes(swaying, answer["set"]))["status"] for answer in answers]
    assert (statuses[0], statuses[-1]) == ("pass", "fail")
    table = check(support="unbraced", y=None, N=None, loads=[{"N": 500, "My": 20}])
    assert table["rows"][0]["status"] == "incomplete"


@pytest.mark.parametrize(
    ("changes", "V"),
    [
        ({"y": {"M02": 90, "M01": -45}}, 135 / 3.2),
        ({"y": {"M02": -45, "M01": -90}}, 45 / 3.2),
        ({"y": {"M02": 90, "M01": -45, "V": -60}}, 60),
        ({"y": {"M02": 90, "M01": -45, "V": 10}}, 135 / 3.2),
        ({"support": "cantilever", "L": 1.5, "N": 100, "y": {"H": 20, "q": 4}}, 26),
    ],
)
def test_the_shear_follows_from_the_actions(changes, V):
    assert check(**changes)["values"]["V_Ed_z"] == approx(V)


def test_second_order_adds_its_slope_to_the_shear():
    found = check(support="cantilever", L=4, N=400, y={"H": 15})["values"]
    assert found["V_Ed_z"] == approx(15 + pi * (found["M_Ed_y"] - found["M0Ed_y"]) / 8)


@pytest.mark.parametrize("code", ["NTC2018", "EN", "EN-IT"])
def test_each_plane_has_the_resistance_of_its_web(code):
    found = check(code, z={"M02": 20, "M01": -20})
    shared = {key: job()["input"][key] for key in ("bars", "cover", "concrete", "rebar", "stirrups", "N")}
    for along, b, h in (("z", 300, 400), ("y", 400, 300)):
        web = {"kind": "rc.shear", "code": code, "input": shared | {"section": {"shape": "rect", "b": b, "h": h}}}
        assert found["values"][f"V_Rd_{along}"] == approx(prontuario.check(web)["values"]["V_Rd"])
    ratios = {one["id"]: one["ratio"] for one in found["checks"]}
    assert ratios["shear_biaxial"] == approx(hypot(ratios["shear_y"], ratios["shear_z"]))


def test_a_circle_counts_part_of_its_hoops():
    found = check(section={"shape": "circle", "d": 500}, bars=[{"around": "12Ø16"}])["values"]
    d = 250 + 2 * 199 / pi
    assert found["V_Rd_z"] == approx(pi / 2 * 16 * pi / 150 * 0.9 * d * 450 / 1.15 * 2.5 / 1000)


def test_without_stirrups_the_shear_adds_no_ratio_and_asks_for_them_if_it_must():
    assert {one["id"] for one in check(stirrups=None)["checks"]} == {"axial", "bending_y"}
    bare = job(stirrups=None, **STUB)
    (answer,) = open_points(prontuario.check(bare))["stirrups"]["answers"]
    assert prontuario.check(with_changes(bare, answer["set"]))["status"] == "pass"


def test_a_blank_end_moment_is_doubted_for_the_shear_too():
    column = STUB | {"stirrups": {"dia": 6, "s": 190}}
    assert open_points(check(**column | {"y": {"M02": 100}})).keys() == {"end_moment_y"}
    assert check(**column | {"y": {"M02": 100, "M01": 0}})["status"] == "pass"
    assert failed(check(**column)) == {"shear_z"}


def test_another_shape_passes_only_a_shear_that_its_concrete_surely_carries():
    assert check(**ELL, y={"M02": 20, "M01": -20}, z={})["status"] == "pass"
    assert "shear_shape" in open_points(check(**ELL, L=1, y={"M02": 70, "M01": -70}, z={}))


@pytest.mark.parametrize(
    ("code", "bars", "stirrups", "broken"),
    [
        ("NTC2018", "8Ø16", {"dia": 6, "s": 192}, set()),
        ("NTC2018", "8Ø16", {"dia": 8, "s": 200}, {"stirrup_spacing"}),
        ("NTC2018", "8Ø26", {"dia": 6, "s": 260}, {"stirrup_spacing", "stirrup_diameter"}),
        ("EN", "8Ø16", {"dia": 8, "s": 300, "s_ends": 180}, set()),
        ("EN", "8Ø16", {"dia": 8, "s": 310, "s_ends": 190}, {"stirrup_spacing", "stirrup_ends"}),
        ("EN-IT", "8Ø16", {"dia": 8, "s": 200, "s_ends": 110}, {"stirrup_spacing"}),
    ],
)
def test_the_rules_for_ties_are_minima(code, bars, stirrups, broken):
    column = {"bars": [{"around": bars}], "stirrups": stirrups}
    assert failed(check(code, **column)) == broken
    assert check(code, **column, minima=False)["status"] == "pass"


def test_the_eurocode_asks_for_closer_stirrups_at_the_ends():
    (point,) = open_points(check("EN-IT")).values()
    assert point["answers"][0]["set"] == {"input.stirrups.s_ends": 110}


def test_a_spacing_that_looks_like_centimetres_must_pass_as_such():
    assert check(stirrups={"dia": 8, "s": 15})["status"] == "pass"
    assert "spacing_in_cm" in open_points(check(stirrups={"dia": 8, "s": 25}))
    assert check(stirrups={"dia": 8, "s": "25 mm"})["status"] == "pass"


def test_the_ends_given_for_one_axis_do_not_flatter_the_other():
    column = {"L": 6.5, "y": {"M02": 40, "M01": 0, "beta": 0.7}}
    assert "borrowed_ends_z" in open_points(check(**column, z={}))
    assert check(**column, z={"beta": 0.7})["status"] == "pass"


def test_a_stored_column_with_stirrups_opens():
    result = prontuario.check(frozen("column-stirrups-1.json"))
    assert (result["status"], result["values"]["V_Ed_z"], result["values"]["s_max"]) == ("pass", 50, 192)


def test_an_axial_force_left_out_is_asked_for():
    assert open_points(check(N=None)).keys() == {"no_axial_force"}
    assert check(N=0)["status"] == "pass"


def test_a_leg_needs_a_bar_at_each_end():
    assert "idle_legs_y" in open_points(check(stirrups={"dia": 8, "s": 150, "legs": 4}))


@pytest.mark.parametrize("stirrups", [None, {"dia": 6, "s": 190}, {"dia": 8, "s": 100}])
@pytest.mark.parametrize("N", [500, -20])
def test_a_row_has_the_shear_of_its_diagram(stirrups, N):
    rows = [{"case": "a", "x": x, "N": N, "My": M} for x, M in ((0, 55), (0.8, -55))]
    table = check(stirrups=stirrups, L=0.8, y=None, N=None, loads=rows)
    expected = "incomplete" if not stirrups else "fail" if stirrups["dia"] == 6 else "pass"
    assert (table["status"], table["rows"][0]["status"]) == (expected, expected)


def test_a_row_with_no_shear_and_one_station_may_be_in_double_curvature():
    statuses = [
        check(stirrups=None, L=1.5, y=None, N=None, loads=[{"N": 500, "My": 100, "Vz": V}])["status"] for V in (0, 40)
    ]
    assert statuses == ["incomplete", "pass"]


@pytest.mark.parametrize(
    ("changes", "paths"),
    [
        ({"y": {"M02": 180, "M01": -90}}, {"input.bars"}),
        ({"stirrups": {"dia": 8, "s": 250}}, {"input.stirrups.s"}),
        ({"L": 2, "y": {"M02": 190}, "stirrups": {"dia": 6, "s": 190}}, {"input.bars", "input.stirrups.s"}),
        ({"bars": [{"row": "2Ø14", "face": f} for f in ("top", "bottom")], "y": {"M02": 150}}, {"input.bars"}),
    ],
)
def test_a_fail_proposes_what_passes(changes, paths):
    ((answer,),) = [step.answers for step in run(job(**changes)).result.next_steps]
    assert paths == answer.values.keys() & {"input.bars", "input.stirrups.s"}
    after = prontuario.check(with_changes(job(**changes), answer.values))
    assert (after["status"], after["warnings"]) == ("pass", [])


def test_a_hopeless_section_is_told_to_grow():
    (step,) = run(job(N=4500)).result.next_steps
    assert "enlarge" in step.text.show("en")


def test_the_other_methods_wait_until_they_are_read(monkeypatch):
    calls, general = [], methods.general_method
    monkeypatch.setattr(methods, "general_method", lambda *args: calls.append(1) or general(*args))
    result = run(job()).result
    assert not calls
    assert result.values["M_Ed_general_y"].raw == approx(90 + 900 * 3.2 / 400)
    result.complete()
    assert len(calls) == 1


def test_the_headline_is_the_moment_that_the_check_takes():
    values = run(job(y={})).result.values
    assert [name for name, value in values.items() if value.headline][:2] == ["M_min_y", "M_Rd_y"]
    assert values["M_min_y"].raw == approx(18)
