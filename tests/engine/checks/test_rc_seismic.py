import json

import pytest
from hypothesis import given
from pytest import approx

import prontuario
from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from prontuario.working import Table
from prontuario.working.result import Links
from tests.support.cases import CASES, EXAMPLES, ROOT
from tests.support.random_jobs import changed, drawn, examples, rc_seismic

COLUMN = EXAMPLES["rc.seismic"]
BEAM = next(case["job"] for case in CASES if case["name"] == "seismic-beam-b")
CIRCLE = {"section": {"shape": "circle", "d": 500}, "bars": [{"around": "10Ø18"}], "stirrups": {"dia": 8, "s": 80}}
TEE = {"shape": "T", "b": 300, "h": 500, "bf": 900, "hf": 120}


def check(job, **changes):
    return prontuario.check(changed(job, **changes))


def without(job, key):
    return job | {"input": {name: value for name, value in job["input"].items() if name != key}}


def hoops(job, **changes):
    return {"stirrups": job["input"]["stirrups"] | changes}


def rows(bottom, top, h=500):
    return {"bars": [{"row": bottom, "z": 45, "inset": 45}, {"row": top, "z": h - 45, "inset": 45}]}


@pytest.mark.parametrize(
    ("job", "changes", "broken"),
    [
        (COLUMN, {"rebar": {"fyk": 450}, "concrete": "C20/25"}, ""),
        (COLUMN, {"rebar": "B450A"}, "materials"),
        (COLUMN, {"bars": [{"around": "8Ø14"}]}, "rho_min"),
        (COLUMN, {"bars": [{"around": "12Ø28"}], **hoops(COLUMN, legs=4, legs_y=4)}, "rho_max"),
        (COLUMN, {"bars": [{"around": "4Ø24"}]}, "bar_spacing held_spacing"),
        (COLUMN, {"section": {"shape": "rect", "b": 240, "h": 400}, **hoops(COLUMN, legs_y=4)}, "size"),
        (COLUMN, hoops(COLUMN, s=144), ""),
        (COLUMN, hoops(COLUMN, s=145), "hoop_spacing"),
        (COLUMN, {"concrete": "C50/60", **hoops(COLUMN, dia=6, s=140)}, "omega_min"),
        (COLUMN, {"bars": [{"around": "8Ø24"}], **hoops(COLUMN, dia=6)}, ""),
        (COLUMN, {"bars": [{"around": "8Ø26"}], **hoops(COLUMN, dia=6)}, "hoop_dia"),
        (COLUMN, {"CD": "A", **hoops(COLUMN, dia=6)}, "held_spacing hoop_dia"),
        (COLUMN, {**CIRCLE, "CD": "A", "concrete": "C35/45"}, "omega_min"),
        (COLUMN, {**CIRCLE, "CD": "A", "concrete": "C35/45", "base": False}, ""),
        (BEAM, {"column": {"b": 140, "h": 600}}, "width"),
        (BEAM, {"column": {"b": 400, "h": 300}}, "bond"),
        (without(BEAM, "column"), rows("3Ø20", "5Ø26"), "rho_comp rho_max"),
        (BEAM, hoops(BEAM, dia=5), "hoop_dia"),
    ],
)
def test_each_rule_breaks_alone_and_equality_passes(job, changes, broken):
    result = check(job, **changes)
    assert result["values"]["rules_failed"] == broken
    assert result["status"] == "fail" or not broken


def test_the_checklist_gives_the_limit_what_was_found_and_the_mend():
    result = run(changed(COLUMN, **hoops(COLUMN, s=150))).result
    first, *others = next(block for block in result.blocks if isinstance(block, Table)).rows
    shown = [cell.show("en").replace("\u00a0", " ") for cell in first]
    assert shown == ["✕ Hoop spacing. Close up the hoops.", "150 mm", "≤ 144 mm"]
    assert all(row[0].show("en").startswith("✓") for row in others)


def test_a_base_that_passes_by_its_hoops_alone_says_so():
    assert not check(COLUMN)["warnings"]
    result = check(COLUMN, **hoops(COLUMN, s=90))
    assert (result["status"], [warning["id"] for warning in result["warnings"]]) == ("pass", ["short_ductility"])


def test_only_a_base_fails_for_want_of_ductility():
    base, upper = check(COLUMN, N=1300), check(COLUMN, N=1300, base=False)
    assert (base["status"], upper["status"]) == ("fail", "pass")
    assert "short_ductility" in {warning["id"] for warning in upper["warnings"]}


@pytest.mark.parametrize("N", [-900, 1700, 3400, 9000])
def test_an_axial_force_beyond_the_section_or_the_limit_fails(N):
    assert check(COLUMN, N=N, base=False)["status"] == "fail"


@pytest.mark.parametrize(
    ("job", "key"), [(without(COLUMN, "N"), "N"), (changed(without(BEAM, "V_g"), L=2.2, **hoops(BEAM, dia=6)), "V_g")]
)
def test_a_load_left_out_keeps_the_verdict_open(job, key):
    result = run(job).result
    assert result.status == "incomplete"
    assert [point.field for point in result.unchecked if point.governs] == [f"input.{key}"]
    assert check(job, **{key: 0})["status"] == "pass"


def test_a_crushed_beam_keeps_the_names_of_its_values():
    assert check(BEAM, N=9000)["values"].keys() == check(BEAM)["values"].keys()


def test_a_base_cannot_pass_on_beams_that_limit_its_foot():
    short = changed(COLUMN, L=0.75, joint_bottom=0.5)
    result = run(short).result
    assert (result.status, [p.field for p in result.unchecked if p.governs]) == ("incomplete", ["input.joint_bottom"])
    settled = ({"joint_bottom": 1}, {"base": False}, {"joint_bottom": 0}, {"L": 2.8})
    assert [check(short, **answer)["status"] for answer in settled] == ["fail", "pass", "pass", "pass"]


def test_a_beam_needs_the_least_stirrups_of_any_beam_too():
    """Ø6 at 120 mm is 471 mm²/m, where a web 400 mm wide needs 600."""
    wide = changed(
        without(BEAM, "column"), section={"shape": "rect", "b": 400, "h": 600}, L=7, **rows("4Ø16", "5Ø16", 600)
    )
    thin, close = (check(wide, stirrups={"dia": 6, "s": s}) for s in (120, 94))
    assert (thin["status"], thin["values"]["rules_failed"], close["status"]) == ("fail", "", "pass")
    assert thin["values"]["V_Ed_y"] < thin["values"]["V_Rd_y"]


@pytest.mark.parametrize("job", [BEAM, EXAMPLES["rc.existing"]])
def test_the_top_rows_of_a_tee_by_face_lie_in_its_hoop(job):
    typed = {"section": TEE, "cover": 30, "stirrups": {"dia": 8, "s": 100}}
    bottom = {"row": "3Ø16", "face": "bottom"}
    by_face = check(job, **typed, bars=[bottom, {"row": "4Ø16", "face": "top"}])
    placed = check(job, **typed, bars=[bottom, {"row": "4Ø16", "z": 454, "inset": 346}])
    assert by_face["status"] == placed["status"] != "invalid"
    assert by_face["values"] == approx(placed["values"])
    assert "top_in_hoop" in {warning["id"] for warning in by_face["warnings"]}
    (error,) = check(job, **typed, bars=[bottom, {"row": "16Ø16", "face": "top"}])["errors"]
    assert "corner of the web" in error["text"]


def test_a_gravity_shear_that_cannot_matter_is_only_listed():
    result = prontuario.check(without(BEAM, "V_g"))
    assert (result["status"], result["warnings"]) == ("pass", [])
    assert "input.V_g" in {one["field"] for one in result["assumed"]}


def taps(job, field):
    """The status after each answer to the one question that the job leaves open."""
    (point,) = (point for point in run(job).result.unchecked if point.governs)
    assert point.field == field
    return [run(with_changes(job, answer.values)).result.status for answer in point.answers]


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        (
            {"section": {"shape": "rect", "b": 800, "h": 240}, **rows("6Ø16", "6Ø16", 240), **hoops(BEAM, s=45)},
            (560, 460),
        ),
        (rows("3Ø22", "3Ø22"), (250, 630)),
    ],
)
def test_a_beam_that_needs_a_large_column_asks_for_it(changes, least):
    job = changed(without(BEAM, "column"), **changes)
    found, (b, h) = prontuario.check(job)["values"], least
    assert (found["column_b_min"], found["column_h_min"]) == least
    assert [check(job, column={"b": b, "h": x})["values"]["rules_failed"] for x in (h, h - 10)] == ["", "bond"]
    assert taps(job, "input.column") == ["pass", "fail"]


def test_a_typed_weak_column_passes_only_under_the_roof_or_on_a_foundation():
    upper = changed(COLUMN, base=False)
    assert [check(upper, joint_bottom=k)["values"]["rules_failed"] for k in (0.77, 0.78)] == ["", "strong_column"]
    assert taps(changed(upper, joint_top=1.5), "input.above") == ["pass", "fail"]
    assert taps(changed(COLUMN, joint_bottom=1.5), "input.joint_bottom") == ["pass", "fail"]
    assert check(COLUMN, joint_bottom=1.5, base=True)["status"] == "pass"


def test_legs_with_no_bar_to_hold_give_no_pass():
    assert taps(changed(COLUMN, **hoops(COLUMN, legs=4, legs_y=5)), "input.stirrups.legs") == ["pass"]


def test_a_nearly_elastic_design_owes_no_ductility():
    job = changed(COLUMN, N=1400, T1=0.3, **hoops(COLUMN, s=140))
    waived, due = check(job, q0=1.5), check(job, q0=1.51)
    assert (waived["status"], waived["values"]["ductility_ratio"], due["status"]) == ("pass", None, "fail")


def test_the_cover_must_suit_a_typed_exposure():
    assert [check(COLUMN, exposure=name)["status"] for name in ("XC1", "XS3")] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("job", "changes", "field", "cause"),
    [
        (COLUMN | {"code": "EN"}, {}, "code", "NTC 2018"),
        (COLUMN, {"concrete": {"fcm": 30}}, "input.concrete.fcm", "mean strength"),
        (COLUMN, {"section": {"shape": "rect", "b": 250, "h": 1010}}, "input.section.h", "wall"),
        (COLUMN, {"section": TEE}, "input.section.shape", "column"),
        (BEAM, CIRCLE, "input.section.shape", "beam"),
        (
            BEAM,
            {"section": {"shape": "polygon", "outline": [[0, 0], [300, 0], [0, 500]]}},
            "input.section.shape",
            "polygon",
        ),
        (
            COLUMN,
            {**CIRCLE, "section": {"shape": "circle", "d": 500, "d_inner": 200}},
            "input.section.d_inner",
            "hollow",
        ),
        (COLUMN, {**CIRCLE, **hoops(COLUMN)}, "input.stirrups.legs", "no legs"),
        (COLUMN, hoops(COLUMN, spiral=True), "input.stirrups.spiral", "circle"),
        (BEAM, {"bars": [{"y": 150, "z": 45, "area": 600}]}, "input.bars.0.area", "diameter"),
        (BEAM, rows("4Ø16", "1Ø16"), "input.bars", "corner"),
        (BEAM, {"bars": [{"row": "4Ø16", "z": 45}]}, "input.bars", "corner"),
        (BEAM, {"section": TEE}, "input.bars", "corner of the web"),
        (BEAM, rows("3Ø16", "4Ø16", h=533), "input.bars", "leaves the concrete"),
        (BEAM, {"base": True}, "input.base", "column"),
    ],
)
def test_an_error_names_its_field_and_its_cause(job, changes, field, cause):
    (error,) = check(job, **changes)["errors"]
    assert error["field"] == field
    assert cause in error["text"]


@examples(8)
@given(drawn(rc_seismic))
def test_the_spacing_offered_is_the_widest_that_passes(job):
    job = changed(job, rebar="B450C", **{"N" if job["input"]["member"] == "column" else "V_g": 100})
    job = changed(
        job, **({"above": "roof"} if job["input"]["member"] == "column" else {"column": {"b": 800, "h": 1200}})
    )
    r = run(job).result.complete()
    offered = [link.input["stirrups"]["s"] for link in r.blocks[0].links] if isinstance(r.blocks[0], Links) else []
    s = max(offered + [answer.values["input.stirrups.s"] for step in r.next_steps for answer in step.answers] or [None])
    assert s is None or check(job, **hoops(job, s=s))["status"] == "pass"
    assert check(job, **hoops(job, s=s + 5 if s else 40))["status"] in ("fail", "incomplete")


def test_the_example_is_offered_wider_hoops():
    (link,) = run(COLUMN).result.complete().blocks[0].links
    assert link.input == COLUMN["input"] | hoops(COLUMN, s=95)
    assert [check(COLUMN, **hoops(COLUMN, s=s))["status"] for s in (95, 100)] == ["pass", "fail"]


@examples(8)
@given(drawn(rc_seismic))
def test_the_resistances_are_those_of_the_section_and_shear_checks(job):
    typed, found = job["input"], prontuario.check(job)["values"]
    shared = {key: typed[key] for key in ("section", "bars", "concrete", "rebar", "N") if key in typed}
    shared["stirrup_dia"] = typed["stirrups"]["dia"]
    section = prontuario.check({"kind": "rc.section", "input": shared | {"My": -1}})["values"]
    assert found["M_Rd_neg_y"] == approx(section["M_Rd"], rel=1e-4)
    if typed["section"]["shape"] != "circle":
        stirrups = {key: value for key, value in typed["stirrups"].items() if key != "legs_y"}
        web = shared | {"stirrups": stirrups, "cot_theta": found["cot_theta_y"]}
        both = [prontuario.check({"kind": "rc.shear", "input": web | {"tension": face}}) for face in ("top", "bottom")]
        assert found["V_Rd_y"] == approx(min(one["values"]["V_Rd"] for one in both))


@pytest.mark.parametrize("name", ["seismic-1.json", "seismic-2.json"])
def test_the_stored_samples_open(name):
    samples = json.loads((ROOT / "tests/frozen" / name).read_text("utf-8"))
    assert {prontuario.check(sample)["status"] for sample in samples} == {"pass"}
