import numpy as np
import pytest
from pytest import approx

from prontuario.runner import run
from tests.support.members import check, error_fields, profile, ratios, warnings

FLAT = {"shape": "flat", "h": 100, "b": 10}
ANGLE = {"shape": "angle", "h": 80, "b": 80, "t": 8}
HOLE = {"count": 1, "d": 18}


def tie(section, **inputs):
    return check("tension", section, **inputs)


def test_without_holes_only_the_gross_section_counts():
    result = tie(FLAT, steel="S460", Nt=450, seismic=True)
    assert result["status"] == "pass"
    assert result["values"] == approx({"N_t_Rd": 460, "N_pl_Rd": 460, "N_u_Rd": None, "A": 1000, "A_net": 1000})


@pytest.mark.parametrize(("code", "fu"), [("NTC2018", 510), ("EN", 490)])
def test_the_net_section_takes_the_code_s_own_fu(code, fu):
    for net in ({"holes": HOLE}, {"A_net": 820}):
        assert tie(FLAT, code=code, steel="S355", Nt=10, **net)["values"]["N_t_Rd"] == approx(0.9 * 820 * fu / 1250)


def test_a_brittle_seismic_tie_fails_at_any_load():
    for Nt in (0, 5):
        result = tie(FLAT, Nt=Nt, holes=HOLE, seismic=True)
        assert result["status"] == "fail" and result["utilisation"] == approx(275 / (0.9 * 0.82 * 430 / 1.25))
    assert tie(FLAT, holes=HOLE)["status"] == "info"


@pytest.mark.parametrize(
    ("bolts", "p1", "beta"), [(2, 40, 0.4), (2, 67.5, 0.55), (2, 120, 0.7), (3, 45, 0.5), (5, 67.5, 0.6), (3, 90, 0.7)]
)
def test_an_angle_bolted_through_one_leg(bolts, p1, beta):
    result = tie(ANGLE, Nt=100, holes=HOLE, one_leg={"bolts": bolts, "p1": p1})
    assert result["values"]["N_u_Rd"] == approx(beta * (1216 - 144) * 430 / 1250)
    assert not warnings(result)


@pytest.mark.parametrize("count", [1, 2])
def test_one_bolt(count):
    result = tie(ANGLE | {"count": count}, Nt=100, holes=HOLE | {"count": count}, one_leg={"bolts": 1, "e2": 30})
    assert ratios(result)["net_section"] == approx(100 / (count * 2 * 21 * 8 * 430 / 1250))


def test_the_shorter_leg_counts_as_an_equal_angle():
    leg = {"bolts": 3, "p1": 60}
    unequal = tie(ANGLE | {"h": 120}, holes=HOLE, one_leg=leg | {"leg": "short"})["values"]
    assert unequal["N_u_Rd"] == approx(tie(ANGLE, holes=HOLE, one_leg=leg)["values"]["N_u_Rd"])


@pytest.mark.parametrize(
    ("section", "inputs", "field"),
    [
        (FLAT, {"Nt": -1}, "Nt"),
        (FLAT, {"A_net": 1001}, "A_net"),
        (FLAT, {"A_net": 0}, "A_net"),
        (FLAT, {"A_net": 800, "holes": HOLE}, "A_net"),
        (FLAT, {"holes": {"count": 5, "d": 20}}, "holes"),
        (FLAT, {"holes": HOLE, "steel": {"fy": 275}}, "steel.fu"),
        (profile("IPE 200"), {"holes": HOLE, "one_leg": {"bolts": 2, "p1": 50}}, "one_leg"),
        (ANGLE, {"one_leg": {"bolts": 2, "p1": 50}}, "one_leg"),
        (ANGLE, {"holes": HOLE, "one_leg": {"bolts": 2}}, "one_leg.p1"),
        (ANGLE, {"holes": HOLE, "one_leg": {"bolts": 2, "p1": 18}}, "one_leg.p1"),
        (ANGLE, {"holes": HOLE, "one_leg": {"bolts": 1, "e2": 9}}, "one_leg.e2"),
        (ANGLE, {"holes": HOLE, "one_leg": {"bolts": 1, "e2": 70}}, "one_leg.e2"),
    ],
)
def test_bad_input_is_named(section, inputs, field):
    assert error_fields(tie(section, **inputs)) == [f"input.{field}"]


def test_von_mises():
    assert check("stress", tau=-275 / 3**0.5)["utilisation"] == approx(1)
    values = check("stress", sigma_x=120, sigma_z=-40, tau=60)["values"]
    assert (values["sigma_1"], values["sigma_2"]) == approx((140, -60))
    assert values["sigma_eq"] == approx((140**2 + 60**2 + 140 * 60) ** 0.5)
    assert check("stress")["status"] == "info"


def test_the_ellipse_is_where_the_check_reaches_one():
    def chart(tau):
        return (
            run({"kind": "steel.stress", "code": "EN", "input": {"steel": "S275", "tau": tau}}).result.blocks[0].make()
        )

    _, ellipse, _ = chart(90).series
    assert np.sqrt(ellipse.x**2 + ellipse.y**2 - ellipse.x * ellipse.y + 3 * 90**2) == approx(275)
    assert [series.colour for series in chart(200).series] == ["muted", "fail"]


def test_one_hole_in_a_pair_may_be_one_in_each_profile():
    def bolted(count, Nt):
        holes, leg = {"count": count, "d": 17}, {"bolts": 3, "p1": 60}
        return tie(profile("2L 70x7"), code="NTC2018", steel="S275", Nt=Nt, holes=holes, one_leg=leg)

    assert [bolted(*given)["status"] for given in ((1, 300), (1, 340), (2, 340))] == ["pass", "incomplete", "fail"]
    (point,) = (item for item in bolted(1, 340)["not_checked"] if item["could_govern"])
    assert [answer["set"] for answer in point["answers"]] == [{"input.holes.count": 2}]
