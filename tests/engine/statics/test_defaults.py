"""What both kinds of beam do with the shared inputs that a job leaves out."""

import pytest

from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from tests.support.frozen import frozen

STEEL = {
    "section": {"shape": "catalogue", "name": "IPE 200"},
    "steel": "S275",
    "restraint": "full",
    "stiffeners": "all",
}
TREAD = {
    "spans": [1],
    "ends": "fixed-free",
    "width": 0.3,
    "loading": [{"type": "Q", "category": "A-stairs"}],
    "section": {"shape": "catalogue", "name": "SHS 50x4", "made": "cold"},
}
SLAB = {
    "spans": [2],
    "width": 1,
    "loading": [{"type": "Q", "category": "G"}],
    "section": {"shape": "rect", "b": 1000, "h": 120},
    "bottom": "Ø8/200",
    "hangers": "Ø8/200",
    "cover": 25,
    "concrete": "C25/30",
    "rebar": "B450C",
    "exposure": "XC1",
}
SEESAW = {"spans": [1, 2], "ends": "pinned-free", "loading": [{"type": "G1", "q": 3}]}


def steel(inputs, code="NTC2018", **more):
    return {"kind": "steel.beam", "code": code, "input": STEEL | inputs | more}


def solved(job):
    found = run(job)
    assert found.fault is None
    return found.result.complete()


def answered(job, field):
    """The status after each answer to the one open point."""
    [point] = [point for point in solved(job).unchecked if point.governs]
    assert point.field == field
    return [solved(with_changes(job, answer.values)).status for answer in point.answers]


def imposed(category, **size):
    return {"type": "Q", "category": category, **size}


@pytest.mark.parametrize("job", [steel(TREAD), {"kind": "rc.beam", "input": SLAB}], ids=["tread", "garage"])
def test_an_untyped_point_load_guards_the_verdict_and_changes_no_value(job):
    assert answered(job, "input.Qk") == ["fail", "pass"]
    shared_out = solved(with_changes(job, {"input.Qk": 0}))
    assert {k: x.raw for k, x in solved(job).values.items()} == {k: x.raw for k, x in shared_out.values.items()}


@pytest.mark.parametrize(("Qk", "M"), [("auto", 6), (1, 1.5), (0.1, 0.9), (0, 0.9)])
def test_a_typed_point_load_is_in_the_envelope(Qk, M):
    assert solved(steel(TREAD, Qk=Qk, self_weight=False)).values["M_min"].raw == pytest.approx(-M)


def test_a_typed_point_load_needs_no_imposed_load():
    job = steel({"spans": [4], "loading": [{"type": "G1", "q": 1}]}, Qk=2, self_weight=False)
    assert solved(job).values["M_max"].raw == pytest.approx(1.3 * 2 + 1.5 * 2)


def test_a_main_beam_says_nothing_of_the_point_load():
    result = solved(steel({"spans": [4], "width": 3, "loading": [imposed("A")]}))
    assert (result.status, "input.Qk" in [one.field for one in result.assumed]) == ("pass", False)


def test_a_balcony_raises_a_preset_and_its_point_load_on_the_overhang_alone():
    inputs = {"spans": [4, 1], "ends": "pinned-free", "loading": [imposed("A")], "self_weight": False}
    values = solved(steel(inputs, width=2, overhang="balcony")).values
    assert (values["M_max_1"].raw, values["M_min_B"].raw) == pytest.approx((1.5 * 8, -1.5 * 4))
    values = solved(steel(inputs, width=0.1, overhang="balcony", Qk="auto")).values
    assert (values["M_max_1"].raw, values["M_min_B"].raw) == pytest.approx((1.5 * 2, -1.5 * 4))


def test_a_rooms_preset_on_an_overhang_is_asked_about_and_a_typed_size_is_not():
    inputs = {"spans": [2], "ends": "fixed-free", "width": 5.5}
    assert answered(steel(inputs, loading=[imposed("A")]), "input.overhang") == ["fail", "pass"]
    assert solved(steel(inputs, loading=[imposed("A", q_area=2)])).status == "pass"
    for size, warnings in (({"q_area": 2}, ["light_balcony"]), ({"q_area": 4}, []), ({}, [])):
        result = solved(steel(inputs, loading=[imposed("A", **size)], overhang="balcony"))
        assert [warning.id for warning in result.warnings] == warnings


def test_a_parapet_and_the_upkeep_of_a_roof_are_listed_where_there_may_be_one():
    def listed(ends, *categories):
        result = solved(steel({"spans": [2], "ends": ends, "loading": [imposed(c, q=1) for c in categories]}))
        return {point.id for point in result.unchecked} & {"parapet", "maintenance"}

    assert (listed("fixed-free", "A"), listed("fixed-free", "snow")) == ({"parapet"}, {"maintenance"})
    assert listed("pinned-pinned", "A") == listed("fixed-free", "snow", "H") == set()


@pytest.mark.parametrize("category", ["C-stairs", "D-stairs"])
def test_public_stairs_may_serve_a_crowd(category):
    job = steel({"spans": [3], "width": 7.5, "loading": [imposed(category)]}, self_weight=False)
    assert solved(job).values["M_max"].raw == pytest.approx(1.5 * 4 * 7.5 * 9 / 8)
    assert answered(job, "input.loading.0.q_area") == ["pass", "fail"]


def test_under_the_eurocodes_imposed_loads_are_one_action():
    inputs = {"spans": [3], "loading": [imposed("B", q=19), imposed("C", q=19)], "self_weight": False}
    assert answered(steel(inputs, "EN"), "input.imposed") == ["fail", "pass"]
    assert solved(steel(inputs)).status == "pass"
    snowy = inputs | {"loading": [*inputs["loading"], imposed("snow", q=2)]}
    for code, q in (("EN", 39), ("EN-IT", 39), ("NTC2018", 33.3)):
        assert solved(steel(snowy, code)).values["M_max"].raw == pytest.approx(1.5 * q * 9 / 8)


@pytest.mark.parametrize("spans", [[1, 2], [0.5, 0.5, 2]])
def test_a_beam_that_overturns_must_be_anchored(spans):
    job = steel(SEESAW, spans=spans)
    assert answered(job, "input.anchored") == ["pass", "fail"]
    assert solved(job).warnings == []
    anchored = solved(steel(SEESAW, spans=spans, anchored=True))
    assert (anchored.warnings, "uplift" in [point.id for point in anchored.unchecked]) == ([], True)


def test_the_point_load_at_a_tip_can_overturn_a_light_beam():
    loading = [{"type": "G1", "q": 1}, imposed("A-stairs", q=0.5)]
    assert answered(steel(SEESAW, spans=[2, 1], loading=loading), "input.Qk") == ["incomplete", "pass"]


@pytest.mark.parametrize(
    "inputs",
    [{"spans": [4], "loading": [imposed("wind", q=-2)]}, {"spans": [5, 1], "loading": [{"type": "G1", "q": 5}]}],
    ids=["wind", "continuous"],
)
def test_other_uplift_warns_until_the_job_says(inputs):
    result = solved(steel(inputs))
    assert (result.status, [warning.id for warning in result.warnings]) == ("pass", ["uplift"])
    assert solved(steel(inputs, anchored=True)).warnings == []
    assert solved(steel(inputs, anchored=False)).status == "fail"


def test_stored_jobs_keep_opening():
    balcony, landing = map(solved, frozen("beam-loads-1.json"))
    assert (balcony.status, landing.status) == ("pass", "pass")
    assert balcony.values["M_min_B"].raw == pytest.approx(-1.5 * 4 * 1.5)
    assert landing.values["M_min_B"].raw == pytest.approx(-(1.3 * 3.75 / 2 + 1.5 * 6))


def test_two_wheels_are_walked_to_where_they_tip_the_beam():

    inputs = {"spans": [6], "restraint": "none"}
    astride = [imposed("F", F=4.8, x=x) for x in (2.1, 3.9)]
    assert solved(steel(inputs, loading=astride)).status == "fail"
    assert solved(steel(inputs, loading=[imposed("F", q=0.01)], Qk=4.8)).status == "fail"


def test_a_chosen_profile_carries_the_point_load():
    inputs = {"spans": [3], "width": 2, "loading": [imposed("G")], "family": "IPE", "steel": "S275", "restraint": "top"}
    found = [solved({"kind": "steel.beam", "input": inputs | more}) for more in ({}, {"Qk": "auto"}, {"Qk": 0})]
    assert [result.status for result in found] == ["pass"] * 3
    assert [result.values["name"].raw for result in found] == ["IPE 200", "IPE 200", "IPE 140"]
