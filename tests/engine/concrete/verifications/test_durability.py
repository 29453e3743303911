"""The cover, the room for the bars and creep, and what the section kinds assume of them."""

import pytest
from pytest import approx

import prontuario
from prontuario.codes import Code
from prontuario.codes.durability import durable_cover
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.concrete.verifications.creep_steps import CreepSteps
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.geometry.outline import Circle, rectangle
from prontuario.working import Working
from tests.support.frozen import frozen

MATERIALS = {"concrete": "C25/30", "rebar": "B450C"}
ROWS = [{"row": "4Ø20", "face": "bottom"}, {"row": "4Ø20", "face": "top"}]
SECTION = MATERIALS | {"section": {"shape": "rect", "b": 300, "h": 500}, "bars": ROWS}
BRACED = {"support": "braced", "beta": 1, "L": 3}
JOBS = {
    "rc.section": SECTION | {"My": 80},
    "rc.service": SECTION | {"My": 50, "combination": "quasi-permanent"},
    "rc.shear": SECTION | {"V": 80, "stirrups": {"dia": 8, "s": 150}},
    "rc.column": SECTION | BRACED | {"N": 500, "bars": [*ROWS, {"sides": "1Ø20"}]},
    "rc.design": MATERIALS | {"b": 300, "h": 500, "My": 80},
}
ROW_OF = {"rc.section": {"My": 80}, "rc.shear": {"V": 80}, "rc.column": {"N": 500}}


def check(kind, code="NTC2018", beside=None, **changes):
    given = {key: value for key, value in (JOBS[kind] | changes).items() if value is not None}
    return prontuario.check({"kind": kind, "code": code, "input": given, **(beside or {})})


def outcome(result):
    """The status, with what fails, is open or warns."""
    ids = [c["id"] for c in result["checks"] if not c["ok"]] + [w["id"] for w in result["warnings"]]
    return result["status"].replace("info", "pass"), ids + [x["id"] for x in result["not_checked"] if x["could_govern"]]


@pytest.mark.parametrize(
    ("code", "exposure", "fck", "slab", "least"),
    [
        ("NTC2018", "XC1", 25, False, 25),
        ("NTC2018", "XC3", 35, True, 15),
        ("NTC2018", "XC4", 25, False, 40),
        ("NTC2008", "XS3", 35, False, 45),
        ("EN", "X0", 30, True, 10),
        ("EN", "XC3", 30, False, 25),
        ("EN-IT", "XD2", 40, False, 35),
        ("EN", "XS2", 40, False, 40),
        ("EN", "XF1", 30, False, None),
    ],
)
def test_the_tables_of_cover(code, exposure, fck, slab, least):
    assert durable_cover(Code(code), exposure, fck, slab=slab) == least


@pytest.mark.parametrize("kind", JOBS)
def test_the_least_cover_is_a_minimum_and_its_tolerance_warns(kind):
    found = [outcome(check(kind, exposure="XC4", cover=cover)) for cover in (None, 39, 40, 50)]
    assert found == [("incomplete", ["cover"]), ("fail", ["cover_min"]), ("pass", ["cover_tolerance"]), ("pass", [])]
    status, ids = outcome(check(kind, exposure="XC4", cover=39, minima=False))
    assert (status, set(ids)) == ("pass", {"cover_min", "minima_off"})


def test_bond_a_joist_and_coordinates_set_the_cover():
    thick = [{"row": "2Ø32", "face": "bottom"}]
    assert check("rc.section", "EN", bars=thick, exposure="XC1", cover=23)["status"] == "fail"
    joist = {"section": {"shape": "T", "b": 120, "h": 240, "bf": 500, "hf": 40}, "My": 8, "exposure": "XC1"}
    assert check("rc.section", bars=[{"row": "2Ø12", "face": "bottom"}], cover=20, **joist)["status"] == "pass"
    placed = {"bars": [{"row": "4Ø20", "z": 40}], "exposure": "XC3"}
    assert [check("rc.section", stirrup_dia=dia, **placed)["status"] for dia in (None, 8)] == ["pass", "fail"]


@pytest.mark.parametrize("kind", ["rc.section", "rc.service", "rc.shear", "rc.column"])
def test_bars_that_cannot_fit_do_not_pass(kind):
    def status(bottom, **more):
        return check(kind, bars=[bottom, ROWS[1]], **more)["status"]

    tight = {"row": "7Ø18", "face": "bottom"}
    assert [status(tight, cover=cover) for cover in (None, 30, 15)] == ["incomplete", "fail", "pass"]
    assert status(tight, cover=30, minima=False) == "pass"
    assert status({"row": "14Ø20", "z": 50}, minima=False) == "fail"


@pytest.mark.parametrize("kind", ROW_OF)
def test_a_table_has_the_same_minima(kind):
    table = dict.fromkeys(ROW_OF[kind]) | {"loads": [ROW_OF[kind]]}
    found = [check(kind, exposure="XC4", cover=cover, **table)["rows"][0]["status"] for cover in (None, 39, 50)]
    assert found == ["incomplete", "fail", "pass"]


def test_a_cover_left_out_is_asked_only_where_it_decides():
    usual, thick = (check("rc.section", cover=cover)["values"]["M_Rd"] for cover in (30, 35))
    assert outcome(check("rc.section", My=(usual + thick) / 2)) == ("incomplete", ["cover"])
    assert outcome(check("rc.section", My=0.999 * thick)) == ("pass", [])


def creep_steps(outline, fck, exposure):
    m = MaterialSteps(Working(), Code(), Concrete(fck, 30_000, 0.85, 1.5), Rebar(450, 200_000, 1.15))
    return CreepSteps(m, outline, exposure)


def test_annex_b():
    indoors = creep_steps(rectangle(300, 300), 25, "")
    assert indoors.creep.value == approx(1.9410 * 2.9245 * 0.48845, rel=1e-4)
    assert indoors.shrinkage.value == approx(0.925 * 0.51206e-3 + 37.5e-6, rel=1e-4)
    outdoors = creep_steps(Circle(400), 40, "XC3")
    assert (outdoors.h0.value, outdoors.creep.value) == approx((200, 1.2605 * 2.4249 * 0.48845), rel=1e-4)


def test_a_stored_column_works_its_creep_out():
    result = prontuario.check(frozen("column-exposure-1.json"))
    assert (outcome(result), result["values"]["phi_ef_y"]) == (("pass", []), approx(1.493, abs=1e-3))


@pytest.mark.parametrize(("typed", "blank"), [("M02", "M01"), ("M01", "M02")])
def test_one_end_moment_says_nothing_of_the_other(typed, blank):
    def column(**other):
        return check("rc.column", L=9, N=900, cover=30, creep=2, y={typed: 200, **other}, z={"held": True})

    assert outcome(column())[0] == "incomplete"
    assert [column(**{blank: M})["status"] for M in (0, 200)] == ["pass", "fail"]


def test_legs_need_bars_to_hold():
    assert outcome(check("rc.shear", stirrups={"dia": 8, "s": 150, "legs": 6})) == ("fail", ["legs_unheld"])


def test_only_gravity_lets_an_old_member_go_without_its_truss():
    def values(**existing):
        old = {"concrete": {"fcm": 20}, "rebar": {"fym": 380}, "stirrups": {"dia": 6, "s": 400}, "V": 50}
        return check("rc.shear", beside={"existing": {"level": "LC2", **existing}}, **old)["values"]

    gravity, seismic = values(), values(seismic=True)
    assert gravity["V_Rd"] == gravity["V_Rd_c"] > gravity["V_Rd_s"]
    assert seismic["V_Rd"] == seismic["V_Rd_s"]


@pytest.mark.parametrize(("code", "warned"), [("NTC2018", ["rebar_grade"]), ("EN-IT", ["rebar_grade"]), ("EN", [])])
def test_italy_allows_only_b450(code, warned):
    assert outcome(check("rc.section", code, rebar="B500B")) == ("pass", warned)
