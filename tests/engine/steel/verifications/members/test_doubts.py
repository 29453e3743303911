"""What a member's job leaves open: it is incomplete only if the worse reading fails, and an answer settles it."""

import copy
import json
from pathlib import Path

import pytest

from prontuario.runner import run
from tests.support.members import profile

BOX = {"shape": "box", "h": 200, "b": 200, "t": 12, "made": "welded"}
GIRDER = {"shape": "I", "made": "welded", "h": 600, "b": 300, "tw": 10, "tf": 20, "b_bottom": 150, "tf_bottom": 15}
TEE = {"shape": "T", "h": 150, "b": 150, "tf": 10.7, "tw": 7.1, "r": 15}
TOP = {"load_level": "top"}

# The doubt, the section, the actions, the rest of the job, and the status after each answer.
OPEN = [
    ("load_level", "IPE 300", {"My": 65}, {"L": 6}, "fail pass pass"),
    ("load_level", "UPN 200", {"My": 23.3}, {"L": 4, "load_line": "held"}, "fail pass pass"),
    ("load_line", "UPE 240", {"My": 49}, {"L": 2, **TOP}, "fail fail pass pass"),
    ("C2", "IPE 400", {"My": 200}, {"L": 6, "C1": 2.578, "steel": "S355", **TOP}, "pass fail"),
    ("diagram", GIRDER, {"My": 375}, {"L": 8, "load_level": "centre"}, "fail pass"),
    ("free_end", "IPE 300", {"My": 110}, {"L": 3, "ends": "fixed-free", "psi_y": 0, "load_level": "centre"},
     "fail pass pass"),
    ("twist_length", "IPE 300", {"N": 850}, {"L": 9, "beta_z": 0.2, "steel": "S235"}, "pass fail"),
    ("span_shear", "IPE 300", {"My": 120}, {"L": 0.5, "L_lt": 0}, "fail fail pass"),
    ("both_signs", TEE, {"My": 11.9}, {"L": 3, "ends": "fixed-fixed", "L_lt": 0, "sign": "typed"}, "pass fail pass"),
    ("sign", TEE, {"My": 11.9}, {"L": 1, "ends": "fixed-free", "psi_y": 0, "L_lt": 0}, "fail pass"),
    ("beta_axes", "L 80x80x8", {"N": 100}, {"L": 4, "beta_z": 0.5, "connection": "centroid"}, "fail pass"),
    ("one_leg", "L 80x80x8", {"N": 265}, {"L": 0.8}, "fail pass"),
    ("packings", profile("L 80x80x8", count=2, gap=10), {"N": 300}, {"L": 2}, "pass"),
    ("thick_welds", BOX, {"N": 1750}, {"L": 5}, "pass fail"),
    ("cold_formed", "SHS 100x5", {"N": 330}, {"L": 3}, "pass fail"),
]  # fmt: skip


def result_of(inputs):
    return run({"kind": "steel.member", "code": "EN", "input": inputs}).result


def inputs_of(section, actions, rest):
    return {"section": profile(section) if isinstance(section, str) else section, "steel": "S275", **actions, **rest}


def answered(inputs, answer):
    job = {"input": copy.deepcopy(inputs)}
    for path, value in answer.values.items():
        *parents, key = path.split(".")
        place = job
        for parent in parents:
            place = place[parent]
        place[key] = value
    return job["input"]


@pytest.mark.parametrize(("doubt", "section", "actions", "rest", "statuses"), OPEN, ids=[row[0] for row in OPEN])
def test_each_answer_settles_its_doubt(doubt, section, actions, rest, statuses):
    inputs = inputs_of(section, actions, rest)
    result = result_of(inputs)
    (gap,) = (remark for remark in result.unchecked if remark.governs)
    assert (result.status, gap.id) == ("incomplete", doubt) and gap.field
    assert [result_of(answered(inputs, answer)).status for answer in gap.answers] == statuses.split()
    lighter = {key: value / 5 for key, value in actions.items()}
    assert result_of(inputs_of(section, lighter, rest)).status == "pass"


def test_a_typed_shear_is_checked():
    beam = inputs_of("IPE 300", {"My": 120}, {"L": 0.5, "L_lt": 0})
    assert [result_of(beam | {"Vz": V}).status for V in (150, 500)] == ["pass", "fail"]


def test_doubts_that_are_harmless_alone_count_together():
    inputs = inputs_of("IPE 300", {"My": 65}, {"L": 3, "ends": "fixed-free", "psi_y": 0})
    assert {gap.id for gap in result_of(inputs).unchecked if gap.governs} == {"load_level", "free_end"}


def test_a_stored_job_with_every_answer_opens():
    stored = json.loads((Path(__file__).parents[4] / "frozen/job-steel-member-1.json").read_text())
    result = run(stored).result
    assert result.status == "pass" and {"buckling_one_leg", "section_shear_z"} <= {c.id for c in result.checks}
