import math
from itertools import pairwise

import pytest
from hypothesis import given
from pytest import approx

import prontuario
from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from tests.support.cases import CASES, EXAMPLES
from tests.support.random_jobs import changed, drawn, examples, rc_existing

COLUMN = changed(EXAMPLES["rc.existing"], stirrups={"dia": 8, "s": 200})
BEAM = next(case["job"] for case in CASES if case["name"] == "existing-member-degrading")
HOOPS = COLUMN["input"]["stirrups"]


def values(job=COLUMN, **changes):
    return prontuario.check(changed(job, **changes))["values"]


def without(job, key):
    return job | {"input": {name: value for name, value in job["input"].items() if name != key}}


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"detailed": True}, 1 / 0.85),
        ({"secondary": True}, 1.5),
        ({"lap": {"length": 320, "bars": "ribbed"}}, 0.5),
        ({"lap": {"length": 2000, "bars": "ribbed"}}, 1),
        ({"lap": {"length": 320, "bars": "hooked"}}, 0.6),
        ({"lap": {"length": 2000, "bars": "plain"}}, 0),
    ],
)
def test_the_reductions_of_the_ultimate_rotation(changes, factor):
    for name in ("theta_u", "theta_u_hinge"):
        assert values(**changes)[name] == approx(factor * values()[name])


def test_closed_hoops_confine_with_their_own_steel():
    found = values(stirrups=HOOPS | {"hooks": 135, "fym": 300})
    b0, h0 = 252, 352
    alpha = (1 - 2 * (228**2 + 328**2) / (6 * b0 * h0)) * (1 - 100 / b0) * (1 - 100 / h0)
    assert found["alpha"] == approx(alpha)
    assert found["theta_u"] == approx(values()["theta_u"] * 25 ** (alpha * 2 * 16 * math.pi / 60_000 * 300 / 20))
    assert found["chi_y"] == approx(values()["chi_y"])
    assert found["chi_u"] > values()["chi_u"]


def test_a_circle_by_hand():
    found = values(section={"shape": "circle", "d": 400}, bars=[{"around": "8Ø16"}], theta=0.2, secondary=True)
    fc, fyw, A = 20 / 1.2, 380 / 1.2, math.pi * 352**2 / 4
    x = 400 * (0.25 + 0.85 * 350e3 / (A * fc))
    concrete = 0.16 * 100 * 8 * 16**2 / 400**2 * (1 - 0.16 * 3.5) * fc**0.5 * A
    hoops = math.pi / 2 * 16 * math.pi / 200 * 360 * fyw
    assert found["V_R"] == approx(((400 - x) / 2800 * 350e3 + 0.75 * (concrete + hoops)) / 1e3)
    assert found["theta_u"] == found["theta_u_hinge"]


def test_the_limit_states():
    found = {state: values(limit_state=state) for state in ("SLD", "SLV", "SLC")}
    theta_y, theta_u = found["SLV"]["theta_y"], found["SLV"]["theta_u"]
    assert [one["theta_Rd"] for one in found.values()] == approx([theta_y, 0.75 * theta_u, theta_u])


def test_with_no_demand_it_informs_and_a_demand_with_no_capacity_fails():
    assert prontuario.check(without(COLUMN, "theta"))["status"] == "info"
    for changes in ({"lap": {"length": 900, "bars": "plain"}}, {"N": 1700}, {"N": 2400}, {"N": -300}):
        assert prontuario.check(changed(COLUMN, **changes))["status"] == "fail"


def asked(job):
    """The fields that an incomplete job asks for, and the status after each answer to the first."""
    result = run(job).result
    assert result.status == "incomplete"
    points = [point for point in result.unchecked if point.governs]
    taps = [run(with_changes(job, answer.values)).result.status for answer in points[0].answers]
    return [point.field for point in points], taps


def test_with_no_sense_the_worse_is_shown():
    job = changed(without(BEAM, "sense"), theta=0.02, V_g=0)
    assert values(job) == values(job, sense="hogging")
    assert [run(changed(job, sense=sense)).result.status for sense in ("sagging", "hogging")] == ["pass", "fail"]
    found = values(without(job, "theta"))
    assert (found["sense"], found["mode"]) == ("hogging", "flexure-shear")


def test_a_column_is_asked_for_its_axial_force():
    assert asked(changed(without(COLUMN, "N"), theta=0.018)) == (["input.N"], ["pass", "fail", "fail"])
    assert "input.N" not in {one["field"] for one in prontuario.check(BEAM)["assumed"]}


def test_a_beam_s_gravity_shear_joins_that_of_its_two_hinges():
    job = changed(BEAM, Lv=2.5, theta=0.012, stirrups={"dia": 6, "s": 200})
    M_neg, M_pos = (2.5 * values(job, sense=sense)["V_flex"] for sense in ("hogging", "sagging"))
    for sense in ("hogging", "sagging"):
        assert values(job, V_g=75, sense=sense)["V_flex"] == approx(75 + (M_neg + M_pos) / 5)
    assert values(job, V_g=5)["V_flex"] == approx(M_neg / 2.5)
    assert asked(job) == (["input.V_g"], ["pass", "pass", "fail"])


def test_a_fail_on_a_stand_in_asks_for_what_is_missing():
    light = changed(COLUMN, stirrups={"dia": 6, "s": 250})
    assert asked(changed(light, theta=0.002)) == (["input.V"], ["pass", "fail"])
    # This near to yield, no shear that goes with the rotation is resisted.
    assert run(changed(light, theta=0.95 * values(light)["theta_y"])).result.status == "fail"
    no_theta = without(COLUMN, "theta")
    between = (values(no_theta)["V_R"] + values(no_theta)["V_R_yield"]) / 2
    assert asked(changed(no_theta, V=between)) == (["input.theta"], ["pass", "fail"])


def test_a_shear_too_small_for_the_rotation_is_open_where_it_decides():
    assert asked(changed(COLUMN, stirrups={"dia": 6, "s": 250}, theta=0.015, V=50)) == (["input.V"], ["fail"])
    assert run(changed(COLUMN, V=50)).result.status == "pass"


def test_inputs_that_contradict_each_other_do_not_pass():
    assert asked(changed(COLUMN, detailed=True)) == (["input.detailed"], ["pass", "pass"])
    assert asked(changed(COLUMN, stirrups=HOOPS | {"legs": 3})) == (["input.stirrups.legs"], ["pass"])
    slipping = changed(without(COLUMN, "theta"), lap={"length": 600, "bars": "plain"})
    assert [run(job).result.status for job in (slipping, changed(slipping, V=1))] == ["info", "fail"]


def test_a_shear_that_a_short_lap_cannot_reach_asks_for_the_rotation():
    job = changed(without(COLUMN, "theta"), lap={"length": 160, "bars": "ribbed"})
    assert asked(changed(job, V=90)) == (["input.theta"], ["fail"])
    assert run(changed(job, V=20)).result.status == "pass"


def test_a_wall_takes_its_own_rotations():
    bars = [{"row": "2Ø16", "face": "bottom"}, {"row": "2Ø16", "face": "top"}]
    wall, column = (values(section={"shape": "rect", "b": b, "h": 1000}, bars=bars, Lv=3) for b in (249.999, 250))
    assert wall["theta_u"] == approx(column["theta_u"] / 1.6, rel=1e-4)
    assert column["theta_y"] - wall["theta_y"] == approx(0.0013 * 1.5 - 0.002 * 0.625, rel=1e-3)


def test_concrete_beyond_the_tests_gives_no_pass():
    assert run(changed(COLUMN, concrete={"fcm": 50})).result.status == "pass"
    assert asked(changed(COLUMN, concrete={"fcm": 51})) == (["input.concrete"], [])


def test_a_short_column_warns():
    warned = [{w.id for w in run(changed(COLUMN, Lv=Lv)).result.warnings} for Lv in (0.8, 0.81)]
    assert ["short_column" in ids for ids in warned] == [True, False]


@pytest.mark.parametrize(
    ("rebar", "bars", "share", "status"),
    [
        ("FeB32k", "ribbed", 0.5, "incomplete"),
        ("FeB32k", "ribbed", None, "info"),
        ("FeB32k", "hooked", 0.9, "pass"),
        ("FeB44k", "hooked", 0.9, "incomplete"),
        ("FeB44k", "hooked", 0.8, "pass"),
    ],
)
def test_a_lap_of_other_bars_than_the_steel_s_is_open_where_it_decides(rebar, bars, share, status):
    """At 20 diameters the factor is 0.6 with hooks and 0.5 with ribs."""
    job = changed(without(COLUMN, "theta"), rebar=rebar, lap={"length": 320, "bars": bars})
    if share:
        job = changed(job, theta=share * values(job)["theta_Rd"], V=10)
    assert prontuario.check(job)["status"] == status


def test_the_means_times_the_confidence_factor_cite_the_circolare():
    (step,) = (step for step in run(COLUMN).result.w.steps() if step.result.symbol == "M_u")
    assert step.clause == "Circolare 7/2019 §C8.7.2.2"


@pytest.mark.parametrize(
    ("job", "field"),
    [
        ({key: value for key, value in COLUMN.items() if key != "existing"}, "existing"),
        (COLUMN | {"code": "NTC2008"}, "code"),
        (changed(COLUMN, stirrups=HOOPS | {"hooks": 120}), "input.stirrups.hooks"),
        (changed(COLUMN, theta=1.2), "input.theta"),
    ],
)
def test_an_error_names_its_field(job, field):
    assert [error["field"] for error in prontuario.check(job)["errors"]] == [field]


@examples(10)
@given(drawn(rc_existing))
def test_the_resistance_never_grows_with_the_rotation_and_tells_the_mode(job):
    found = values(job)
    if found["mode"] is None:
        return
    falling = [values(job, theta=min(mu * found["theta_y"], 0.3))["V_R"] for mu in (0.5, 1.9, 2.5, 3.1, 7)]
    assert all(b <= a * (1 + 1e-12) for a, b in pairwise(falling))
    assert (found["mode"] == "shear") == (falling[0] < found["V_flex"])
    if found["mode"] == "flexure-shear":
        assert values(job, theta=found["theta_shear"])["V_R"] == approx(found["V_flex"])
        assert found["theta_y"] <= found["theta_shear"] <= found["theta_u"]
