"""What a section, a tie or a point leaves open: it is incomplete only where that decides, and one answer settles it."""

import copy

import pytest

import prontuario
from prontuario.jobs.steps import finish
from prontuario.runner import check_rows, read, run, solve
from tests.support.frozen import frozen
from tests.support.members import check, plates, profile, warnings

ANGLE, HOLE = profile("L 100x100x10"), {"count": 1, "d": 18}
TEE = plates(8, (110, 0, 110, 196), (0, 196, 110, 196), (110, 196, 220, 196))
GIRDER = {"shape": "I", "made": "welded", "h": 1040, "b": 300, "tw": 8, "tf": 20}
ONE_LEG = {"holes": HOLE, "one_leg": {"bolts": 3, "p1": 90}}

# The open point, the job, the action that is scaled, and the statuses that its answers give.
OPEN = [
    ("cold_formed", "section", {"section": profile("SHS 100x5"), "My": 18}, "My", ["pass", "fail"]),
    ("cold_formed", "tension", {"section": profile("SHS 100x5"), "Nt": 510}, "Nt", ["pass", "fail"]),
    ("exact_stress", "section", {"section": TEE, "N": 100, "My": -9, "stress_method": "conservative"}, "My", ["fail"]),
    ("one_leg", "tension", {"section": ANGLE, "holes": HOLE, "Nt": 400}, "Nt", ["fail", "fail", "pass"]),
    ("one_leg", "tension", {"section": ANGLE, "A_net": 1700, "Nt": 400}, "Nt", ["pass"]),
    ("one_leg.leg", "tension", {"section": profile("L 150x100x10"), **ONE_LEG, "Nt": 500}, "Nt", ["pass", "fail"]),
    ("t", "stress", {"sigma_x": 270}, "sigma_x", ["pass", "fail"]),
]


def job(kind, inputs):
    return {"kind": f"steel.{kind}", "code": "EN", "input": {"steel": "S275", **inputs}}


def answered(raw, answer):
    raw = copy.deepcopy(raw)
    for path, value in answer.values.items():
        *parents, key = path.split(".")
        holder = raw
        for parent in parents:
            holder = holder[parent]
        holder[key] = value
    return raw


@pytest.mark.parametrize(("id", "kind", "inputs", "action", "statuses"), OPEN)
def test_an_open_point_matters_only_near_the_limit_and_its_answers_settle_it(id, kind, inputs, action, statuses):
    raw = job(kind, inputs)
    result = run(raw).result
    (remark,) = (remark for remark in result.unchecked if remark.governs)
    assert (result.status, remark.id) == ("incomplete", id)
    assert [run(answered(raw, answer)).result.status for answer in remark.answers] == statuses
    light = run(job(kind, inputs | {action: inputs[action] / 2})).result
    assert (light.status, light.warnings) == ("pass", [])


def test_stiffeners_are_one_tap_away():
    raw = job("section", {"section": GIRDER, "Vz": 100})
    (remark,) = (remark for remark in run(raw).result.unchecked if remark.governs)
    assert run(answered(raw, *remark.answers)).result.status == "pass"


def test_an_open_row_says_why_although_another_fails():
    table = read(job("section", {"section": profile("SHS 100x5"), "loads": [{"My": 5}, {"My": 18}, {"My": 30}]}))
    rows = finish(check_rows(table))
    assert rows.statuses() == ["pass", "incomplete", "fail"]
    assert "cold_formed" in {remark.id for remark in solve(table, rows, 1).result.unchecked if remark.answers}


def test_a_simplified_method_that_fails_what_the_exact_one_passes_only_warns():
    result = check("section", TEE, N=300, My=22)
    assert (result["status"], warnings(result)) == ("pass", {"methods_disagree"})


def test_a_pair_of_angles_is_asked_about_its_bolts_only_where_that_rule_is_not_met():
    pair = ANGLE | {"count": 2}
    results = [check("tension", pair, holes=HOLE | {"count": 2}, Nt=Nt) for Nt in (400, 900)]
    assert [(result["status"], warnings(result)) for result in results] == [("pass", set()), ("incomplete", set())]


def test_an_unloaded_result_says_what_its_resistances_assume():
    assert warnings(check("tension", ANGLE, holes=HOLE)) == {"one_leg"}
    assumed = run(job("section", {"section": profile("SHS 100x5")})).result.assumed
    assert "input.section.made" in {one.field for one in assumed}


@pytest.mark.parametrize("stored", frozen("steel-sections-1.json"), ids=lambda stored: stored["title"])
def test_stored_answers_still_settle_their_jobs(stored):
    assert prontuario.check(stored)["status"] == "pass"
