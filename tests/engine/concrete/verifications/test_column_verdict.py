"""What earns a column its pass: both axes, the general method's guard, creep and the minima."""

import copy
import json
from math import sqrt

import pytest
from pytest import approx

import prontuario
from builder.files import ROOT
from prontuario.runner import run
from tests.support.columns import BRACED, ELL, HEAVY_TOP, METHODS, WALL, check, job, values, warnings


def corners(b, h, dia):
    bars = [{"row": f"2Ø{dia}", "z": z, "inset": 40} for z in (40, h - 40)]
    return {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars}


BLADE = BRACED | corners(250, 600, 20) | {"L": 6, "N": 800, "phi_ef": 1.5, "y": {"M01": 200, "M02": 200}}
STUB = corners(300, 300, 14) | {"concrete": "C25/30", "N": 380, "L": 1.95, "y": {"e": 160}, "phi_ef": 2.5}
SHORT_OF_BOW = BRACED | {"code": "NTC2018", "y": None, "beta": 0.7, "N": 1500, "L": 11.2}


def status(**changes):
    return check(**changes)["status"]


def open_points(**changes):
    return {remark.id: remark for remark in run(job(**changes)).result.unchecked if remark.governs}


def answered(column, answer):
    changed = copy.deepcopy(job(**column))
    for path, value in answer.values.items():
        *parents, key = path.split(".")
        place = changed
        for parent in parents:
            place = place.setdefault(parent, {})
        place[key] = value
    return prontuario.check(changed)["status"]


@pytest.mark.parametrize(
    ("column", "point", "field", "outcomes"),
    [
        (BLADE, "other_axis", "input.z", ["fail", "pass"]),
        (STUB | {"code": "NTC2018"}, "general_method", "input.method", ["fail"]),
        ({"L": 0.3, "y": {"e": 411}, "z": {"e": 75}}, "outside_contour", "input.method", ["fail"]),
        (
            {"bars": HEAVY_TOP, "N": 2700, "L": 1, "y": {"e": 1}, "z": {"held": True}},
            "other_sense_y",
            "input.y",
            ["fail"],
        ),
        (SHORT_OF_BOW, "ntc_bow", "input.imperfection", ["fail"]),
        ({"phi_ef": None, "y": {"e": 222, "M0Eqp": 50}, "z": {"held": True}}, "creep", "input.creep", ["fail", "pass"]),
        (
            {"support": "unbraced", "beta": 0.5, "y": {"M02": 155}, "z": {"held": True}},
            "beta_low_y",
            "input.y.beta",
            ["fail"],
        ),
        (
            BRACED | {"beta": 0.2, "L": 12, "y": {"M01": 150, "M02": 150}, "z": {"held": True}},
            "beta_low_y",
            "input.y.beta",
            ["fail"],
        ),
    ],
)
def test_an_open_point_names_its_input_and_each_answer_settles_it(column, point, field, outcomes):
    assert status(**column) == "incomplete"
    remark = open_points(**column)[point]
    assert remark.field == field
    assert [answered(column, answer) for answer in remark.answers] == outcomes


@pytest.mark.parametrize("method", METHODS)
def test_an_axis_left_out_leaves_the_values_as_they_are(method):
    column = WALL | {"y": {"e": 50}, "method": method}
    alone, held = check(**column), check(**column, z={"held": True})
    assert (alone["status"], held["status"], status(**column, L=1.5)) == ("incomplete", "pass", "pass")
    assert alone["values"]["M_Ed_y"] == held["values"]["M_Ed_y"]
    assert (alone["values"]["L0_z"], held["values"]["L0_z"], held["values"]["e_i_z"]) == (None, 0, 0)


@pytest.mark.parametrize(
    ("own", "L0"),
    [
        ({}, 5 * 0.75),
        ({"L": 2}, 2 * 0.75),
        ({"beta": 0.9}, 4.5),
        ({"k1": 0}, 2.5 * sqrt(1.5)),
        ({"support": "unbraced"}, 5 * sqrt(1 + 10 * 0.225)),
        ({"support": "cantilever", "L": 2}, 4),
    ],
)
def test_a_block_has_its_own_supports_or_the_columns(own, L0):
    found = values(support="braced", k1=0.45, k2=0.45, y={}, z=own)
    assert (found["L0_y"], found["L0_z"]) == approx((3.75, L0))


def test_a_blocks_flexibilities_override_the_columns_beta_and_may_stand_alone():
    assert values(**BRACED, z={"k1": 0, "k2": 0})["L0_z"] == approx(2.5)
    assert status(support="braced", y={"beta": 1, "M02": 50}) == "pass"


def test_moments_about_a_held_axis_still_count():
    result = check(y={"e": 215}, z={"held": True, "e": 200})
    assert result["values"]["M_Ed_z"] == approx(80)
    assert [c["id"] for c in result["checks"] if not c["ok"]] == ["biaxial"]


def test_cracking_about_one_axis_softens_the_other():
    def weak_axis(My):
        return values(**BLADE | {"y": {"M01": My, "M02": My}, "z": {}})["M_Ed_general_z"]

    alone = values(**BLADE | {"y": None, "z": {}})["M_Ed_general_z"]
    assert weak_axis(0) == approx(alone, rel=0.01)
    assert weak_axis(150) > 1.2 * alone
    assert weak_axis(200) is None


def test_the_general_method_knows_no_slenderness_limit():
    found = values("NTC2018", L=1.5, method="general")
    assert found["lambda_y"] < found["lambda_lim_y"]
    assert found["M_Ed_y"] == found["M_Ed_general_y"] > found["M0Ed_y"]


def test_the_guard_gives_both_figures_and_allows_five_per_cent():
    column = STUB | {"N": 250, "L": 2.5, "method": "curvature", "z": {"held": True}}
    text = open_points(**column)["general_method"].text.show("en")
    assert "0.997" in text and "89\u00a0%" in text
    assert status(**column | {"N": 250 * 0.92}) == "pass"
    assert "general_method_close" in warnings(**column | {"N": 250 * 0.92})
    assert "general_method_close" not in warnings(**column | {"N": 250 * 0.87})


@pytest.mark.parametrize("mirror", [1, -1])
def test_an_ell_buckles_about_its_skew_axis(mirror):
    outline = [[mirror * y, z] for y, z in ELL["section"]["outline"]]
    bars = [bar | {"y": mirror * bar["y"]} for bar in ELL["bars"]]
    column = {"section": {"shape": "polygon", "outline": outline}, "bars": bars, "y": {"e": 30}, "method": "general"}
    assert status(**column, L=8.5) == "pass"
    assert status(**column, L=12, z={"held": True}) == "pass"
    assert status(**column, L=12) == "incomplete"


def test_creep_acts_at_least_on_the_imperfection():
    centred = BRACED | {"phi_ef": None, "creep": 2.5, "y": {"M0Eqp": 0}}
    assert values(**centred)["phi_ef_y"] == approx(0.7 * 2.5)
    assert values(**centred | {"y": {"M0Eqp": 4}})["phi_ef_y"] == approx(2.5 * 4 / 5)


@pytest.mark.parametrize(("bars", "broken"), [("2Ø12", "as_min"), ("5Ø30", "as_max")])
def test_the_limits_on_steel_are_checks_unless_waived(bars, broken):
    column = {"bars": [{"row": bars, "z": z} for z in (45, 355)], "L": 2, "y": {"e": 50}}
    assert [c["id"] for c in check(**column)["checks"] if not c["ok"]] == [broken]
    assert status(**column, minima=False) == "pass"
    assert {broken, "minima_off"} <= warnings(**column, minima=False)


def test_a_stored_job_with_its_own_supports_for_each_axis_opens():
    result = prontuario.check(json.loads((ROOT / "tests/frozen/column-axes-1.json").read_text("utf-8")))
    assert result["status"] == "pass"
    assert [result["values"][name] for name in ("L0_y", "e_i_y", "L0_z")] == approx([3.75, 5000 / 300, 0])
