import json
from math import pi, sqrt
from xml.etree import ElementTree

import pytest
from pytest import approx

from prontuario.present.details import details_html, lead_html
from prontuario.runner import run
from prontuario.text import LANGS
from prontuario.working import Table
from tests.support.columns import BRACED, ELL, HEAVY_TOP, METHODS, WALL, check, job, values, warnings

BY_AXIS = (
    "L0 lambda lambda_lim e_i M0Ed phi_ef EI N_B M_Ed_stiffness M_Ed_exact M_Ed_displacement K_r K_phi e2 "
    "M_Ed_curvature M_Ed_general M_Rd"
)
NAMES = {f"{name}_{axis}" for name in BY_AXIS.split() for axis in "yz"}
NAMES |= {"n", "omega", "N_Rd", "separate_checks_allowed", "exponent", "interaction", "interaction_exact"}


def table(title, **changes):
    result = run(job(**changes)).result.complete()
    blocks = [*result.blocks, *result.w.lines]
    return next(b for b in blocks if isinstance(b, Table) and b.title.show("en").startswith(title))


@pytest.mark.parametrize(
    ("support", "k1", "k2", "L0"),
    [
        ("braced", 0, 0, 2.5),
        ("braced", 1e6, 1e6, 5),
        ("braced", 0.45, 0, 2.5 * sqrt(1.5)),
        ("unbraced", 0, 0, 5),
        ("unbraced", 0, 1e6, 10),
        ("unbraced", 1, 1, 5 * sqrt(6)),
    ],
)
def test_effective_length(support, k1, k2, L0):
    assert values(support=support, k1=k1, k2=k2, y={})["L0_y"] == approx(L0, rel=1e-5)


def test_a_joint_gives_the_flexibility_of_its_members():
    beams = [{"b": 300, "h": 500, "L": 6, "far_end": "fixed"}, {"b": 300, "h": 500, "L": 4}]
    joint = {"beams": beams, "columns": [{"b": 400, "h": 300, "L": 3}]}
    k = (400**4 / 5 + 400 * 300**3 / 3) / (0.5 * 300 * 500**3 * (4 / 6 + 3 / 4))
    framed = {"support": "unbraced", "k2": 0.2, "y": {}}
    assert values(**framed, k1=joint)["L0_y"] == approx(values(**framed, k1=k)["L0_y"])


@pytest.mark.parametrize(
    ("changes", "e_i"),
    [
        ({}, 5000 / 200 * 2 / sqrt(5)),
        ({"L": 2}, 10),
        ({"L": 12}, 40),
        (BRACED, 12.5),
        (BRACED | {"support": "unbraced", "beta": 1.5}, 7500 / 400 * 2 / sqrt(5)),
        ({"imperfection": "l0/400"}, 25),
        ({"imperfection": "3 cm"}, 30),
    ],
)
def test_imperfection(changes, e_i):
    assert values(**changes)["e_i_y"] == approx(e_i)


def test_slenderness_limit_of_each_code():
    root_n = sqrt(400e3 / (160_000 * 17))
    assert values("NTC2018", **BRACED)["lambda_lim_y"] == approx(25 / root_n)
    assert values("NTC2008", **BRACED)["lambda_lim_y"] == approx(15.4 * 1.2 / root_n)
    for changes in ({}, BRACED | {"support": "unbraced"}, BRACED | {"y": {"M01": -4, "M02": 4}}):
        assert values("NTC2008", **changes)["lambda_lim_y"] == approx(15.4 * 0.7 / root_n)


def test_end_moments_are_ordered_and_the_equivalent_one_never_hides_the_larger():
    found = values(**BRACED | {"y": {"M01": -100, "M02": 90}})
    assert found["M0Ed_y"] == approx(40 + 5)
    for name in ("stiffness", "exact", "displacement", "curvature", "general"):
        assert found[f"M_Ed_{name}_y"] == approx(105)
    assert values(**BRACED | {"support": "unbraced", "imperfection": 0})["M0Ed_y"] == approx(80)


def test_creep_is_never_silently_zero():
    assert values(phi_ef=None)["phi_ef_y"] == 2
    assert "input.creep" in {one["field"] for one in check(phi_ef=None)["assumed"]}
    assert values(phi_ef=None, creep=0)["phi_ef_y"] == 0
    assert values(phi_ef=None, creep=3, imperfection=0, y={"e": -200, "M0Eqp": -40})["phi_ef_y"] == approx(1.5)


@pytest.mark.parametrize(("code", "L", "e0"), [("EN", 3, 20), ("NTC2018", 6, 30), ("NTC2008", 3, 25)])
def test_minimum_eccentricity_enters_the_ratio_alone(code, L, e0):
    section = {"section": {"shape": "rect", "b": 500, "h": 500}, "N": 100, "L": L, "imperfection": "none"}
    result = check(code, **BRACED | section | {"y": {}})
    ratio = next(c["ratio"] for c in result["checks"] if c["id"] == "bending_y")
    assert ratio == approx(100 * e0 / 1000 / result["values"]["M_Rd_y"])
    assert result["values"]["M_Ed_stiffness_y"] == 0


def test_a_stocky_column_is_judged_at_first_order():
    result = check(L=1.5)
    assert result["utilisation"] == approx(result["values"]["M0Ed_y"] / result["values"]["M_Rd_y"])
    assert result["values"]["M_Ed_stiffness_y"] > result["values"]["M0Ed_y"]


@pytest.mark.parametrize("method", ["stiffness", "general"])
def test_an_unstable_column_fails_in_words(method):
    result = run(job(L=10, method=method)).result
    assert result.status == "fail"
    assert result.values[f"M_Ed_{method}_y"].raw is None
    assert "unstable" in result.governing.reason.show("en")


def test_a_perfectly_straight_column_still_buckles_by_the_general_method():
    assert check(L=14, N=1200, y={}, imperfection="none", method="general")["status"] == "fail"


@pytest.mark.parametrize("method", METHODS)
def test_beyond_the_squash_load(method):
    result = check(N=3500, L=0.5, method=method)
    assert (result["status"], result["values"]["M_Rd_y"]) == ("fail", None)
    assert result["utilisation"] == approx(3500 / (2720 + 8 * pi * 64 * 0.45 / 1.15))


@pytest.mark.parametrize("N", [0, 1e-7])
def test_without_axial_force_every_method_gives_the_first_order_moment(N):
    result = check(N=N, y={"H": 10, "q": 2})
    assert result["status"] == "pass"
    for name in ("stiffness", "exact", "displacement", "curvature", "general"):
        assert result["values"][f"M_Ed_{name}_y"] == approx(75)


def test_resistance_is_in_the_acting_sense_or_the_weaker():
    def M_Rd(**changes):
        return values(bars=HEAVY_TOP, **changes)["M_Rd_y"]

    weak, strong = M_Rd(y={"e": 200}), M_Rd(y={"e": -200})
    assert strong > 2 * weak
    assert M_Rd(y={}) == M_Rd(y={"e": -200, "H": 1}) == M_Rd(**BRACED | {"y": {"M01": 5, "M02": -80}}) == weak


@pytest.mark.parametrize("method", METHODS)
def test_a_mirrored_or_turned_column_gives_the_same_result(method):
    places = [(40, 40, 12), (360, 40, 12), (40, 360, 26), (360, 360, 26)]
    upright = check(bars=[{"y": y, "z": z, "dia": d} for y, z, d in places], y={"e": 90}, method=method)
    mirrored = check(bars=[{"y": y, "z": 400 - z, "dia": d} for y, z, d in places], y={"e": -90}, method=method)
    turned = check(bars=[{"y": z, "z": y, "dia": d} for y, z, d in places], y=None, z={"e": 90}, method=method)
    assert [mirrored["utilisation"], turned["utilisation"]] == approx([upright["utilisation"]] * 2, rel=1e-5)


def test_too_small_a_moment_fails_where_the_contour_leaves_out_the_origin():
    result = check(**BRACED | {"bars": HEAVY_TOP, "N": 3400, "L": 1, "y": {"M01": 10, "M02": 150}})
    assert [c["id"] for c in result["checks"] if not c["ok"]] == ["least_moment_y"]


def test_with_no_axis_each_is_checked_alone():
    result = check(**WALL, y=None)
    assert [(c["id"], c["ok"]) for c in result["checks"]] == [
        ("axial", True), ("bending_y", True), ("stability_z", False),
    ]  # fmt: skip
    assert result["values"]["interaction_exact"] is None


def test_the_exact_contour_joins_the_verdict_unless_separate_checks_are_allowed():
    together = check(L=1, y={"e": 330}, z={"e": 280})
    assert [c["id"] for c in together["checks"] if not c["ok"]] == ["biaxial"]
    assert together["utilisation"] == together["values"]["interaction_exact"]
    apart = check(L=1, y={"e": 330}, z={"e": 30})
    assert apart["values"]["separate_checks_allowed"] is True
    assert "biaxial" not in [c["id"] for c in apart["checks"]]


@pytest.mark.parametrize("b", [250, 270, 300, 330, 350])
def test_one_slenderness_exactly_twice_the_other_still_allows_separate_checks(b):
    assert values(section={"shape": "rect", "b": b, "h": 2 * b}, L=1.1, y={"e": 400}, z={})["separate_checks_allowed"]


def test_exponent_by_shape_and_code():
    both = {"L": 1, "N": 2720 * 0.85, "y": {"e": 5}, "z": {"e": 5}}
    assert values("NTC2018", **both)["exponent"] == approx(1.75)
    found = values(**both)
    assert found["exponent"] == approx(1 + (2312 / found["N_Rd"] - 0.1) / 1.2)
    assert values(**both, section={"shape": "circle", "d": 500}, bars=[{"ring": "8Ø20", "d": 400}])["exponent"] == 2
    assert values(**both | ELL)["exponent"] == 1


def test_a_circle_resists_the_resultant_as_it_does_one_moment():
    circle = {"section": {"shape": "circle", "d": 500}, "bars": [{"ring": "32Ø12", "d": 400}]}
    found = values(**circle, y={"e": 100}, z={"e": -150})
    assert found["interaction_exact"] ** 2 == approx(found["interaction"], rel=2e-3)


@pytest.mark.parametrize("method", METHODS)
def test_the_required_steel_is_the_least_that_passes(method):
    def status(As):
        bars = [{"y": 40 + 320 * i / 3, "z": z, "area": As / 8} for i in range(4) for z in (40, 360)]
        return check(bars=bars, method=method)["status"]

    _, As, _, omega = table("How much steel", method=method).rows[1]
    assert status(As * 1.0001) == "pass" != status(As * 0.99)
    assert omega == approx(As * 450 / 1.15 / 2720e3)


def test_the_methods_table_marks_the_verdict_and_gives_differences():
    found, compared = values(), table("The methods compared", method="curvature")
    _, moment, difference, _ = compared.rows[compared.marked]
    assert moment == approx(found["M_Ed_curvature_y"] * 1e6)
    assert difference == round(found["M_Ed_curvature_y"] / found["M_Ed_general_y"] - 1, 3)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"y": {"e": 200, "H": -1}}, "signs_differ"),
        (BRACED | {"beta": None, "k1": 0.05, "k2": 1}, "flexibility"),
        (BRACED | {"k1": 1}, "beta_overrides"),
        (BRACED | {"support": "unbraced", "beta": 0.7}, "beta_low"),
        ({"bars": [{"row": "2Ø8", "z": 40}, {"row": "2Ø8", "z": 360}]}, "stiffness_scope"),
        ({"bars": HEAVY_TOP, "method": "curvature"}, "curvature_scope"),
        ({"L": 1, "y": {"e": 210}, "z": {"e": 210}}, "exponent_formula"),
        ({"y": {"e": 230}, "method": "general"}, "methods_differ_y"),
    ],
)
def test_warning(changes, warning):
    assert warning in warnings(**changes)
    assert not warnings()


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"N": -10}, "N", "tension"),
        ({"L": 0}, "L", "greater than 0"),
        ({"creep": -1}, "creep", "creep coefficient cannot be negative"),
        ({"phi_ef": -0.1}, "phi_ef", "creep coefficient cannot be negative"),
        (BRACED | {"beta": None, "k1": -1, "k2": 1}, "k1", "flexibility cannot be negative"),
        (BRACED | {"beta": None, "k1": 1}, "k2", "both end flexibilities"),
        (BRACED | {"y": {"H": 10}}, "y.H", "cantilever"),
        ({"y": {"M02": 10}}, "y.M02", "braced"),
        ({"z": {"support": "braced", "k2": 1}}, "z.k1", "both end flexibilities"),
        ({"z": {"support": "braced", "beta": 1, "H": 1}}, "z.H", "cantilever"),
        ({"z": {"beta": 1}}, "z.beta", "braced"),
        ({"imperfection": -5}, "imperfection", "at least 0"),
    ],
)
def test_bad_input_names_its_field_and_cause(changes, field, words):
    (error,) = check(**changes)["errors"]
    assert error["field"] == f"input.{field}"
    assert words in error["text"]


@pytest.mark.parametrize(
    "changes",
    [
        {"N": 0, "y": None},
        {"N": 0, "y": {}, "z": {}, "bars": [{"y": 200, "z": 200, "dia": 20}]},
        {"N": 9000, "z": {"q": -2}},
        {"L": 12, "z": {"H": 3}},
        {"z": {"held": True}},
        {"y": {"held": True}, "z": {"held": True}, "method": "general"},
        {"z": {"held": True, "H": 3}, "method": "general"},
        {"N": 0, "y": {"H": 3}, "z": {"H": 3}, "method": "general"},
        {"z": {"support": "braced", "L": 2, "beta": 1, "M02": -30}, "method": "general"},
        BRACED | {"support": "unbraced", "z": {"M01": -20, "M02": 10}, "bars": HEAVY_TOP},
    ],
)
def test_an_edge_case_has_every_value_and_is_shown_whole(changes):
    assert values("NTC2018", **changes).keys() >= NAMES
    json.dumps(check("NTC2018", **changes), allow_nan=False)
    read, result, _ = run(job("NTC2018", **changes))
    for lang in LANGS:
        assert ElementTree.fromstring(lead_html(result, lang)).tag == "svg"
        shown = details_html(read, result, lang, charts_drawn=True)
        assert "$" not in shown and "nan" not in shown.replace("minante", "")


def test_a_straight_stable_column_has_exactly_no_moment():
    assert values("NTC2018", concrete="C25/30", L=4, N=500, phi_ef=2, y={}, imperfection="none")["M_Ed_general_y"] == 0
