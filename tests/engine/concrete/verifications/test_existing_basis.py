"""Old materials by name, and `existing` in the kinds that share it."""

import json
import re

import pytest

import prontuario
from prontuario.jobs.links import job_fragment
from prontuario.present.details import details_html
from prontuario.present.report.chapter import report_html
from prontuario.present.summary import verdict_html
from prontuario.runner import run
from prontuario.working.result import Links
from tests.support.cases import EXAMPLES, ROOT

MEANS = {"concrete": {"fcm": 24}, "rebar": {"fym": 420}}
KINDS = ["rc.section", "rc.shear", "rc.column"]


def job(kind, existing=None, top=None, **changes):
    made = EXAMPLES[kind] | {"input": EXAMPLES[kind]["input"] | changes} | (top or {})
    return made | {"existing": existing} if existing else made


def check(*arguments, **changes):
    return prontuario.check(job(*arguments, **changes))


def ids(result):
    return {warning["id"] for warning in result["warnings"]}


@pytest.mark.parametrize(
    ("typed", "Rck"),
    [("Rck 250", 24.517), ("R250", 24.517), ("rbk250", 24.517), ("Rck 100 kg/cm²", 9.807), ("Rck 105", 105)],
)
def test_a_cube_strength_is_read_in_its_unit(typed, Rck):
    fcd = check("rc.section", concrete=typed)["values"]["fcd"]
    assert fcd == pytest.approx(0.85 * 0.83 * Rck / 1.5, rel=1e-4)


@pytest.mark.parametrize("typed", ["Rck 110", "Rck 250 MPa", "Rck 700", "Rck 30 kg/cm2"])
def test_a_cube_strength_that_fits_no_unit_is_refused(typed):
    assert [error["field"] for error in check("rc.section", concrete=typed)["errors"]] == ["input.concrete"]


@pytest.mark.parametrize(
    ("name", "fy"), [("aq 42", 225), ("AQ50", 265), ("Aq60", 305), ("Fe B 22 k", 215), ("FeB32k", 315)]
)
def test_old_bars_yield_at_their_own_strength(name, fy):
    assert check("rc.section", rebar=name)["values"]["fyd"] == pytest.approx(fy / 1.15)


@pytest.mark.parametrize("kind", [*KINDS, "rc.design", "rc.service"])
def test_every_kind_shows_the_conversion(kind):
    limits = {"combination": "characteristic"} if kind == "rc.service" else {}
    done = run(job(kind, concrete="Rck 300", rebar="Aq50", **limits))
    assert "27 kg/mm²" in details_html(done.job, done.result, "en", charts_drawn=False)
    assert "R_ck" in {step.result.symbol for step in done.result.w.steps()}


def test_the_crack_width_of_plain_bars_is_left_open():
    limits = {"combination": "frequent", "exposure": "XC1", "My": 60}
    assert check("rc.service", **limits)["status"] == "pass"
    assert check("rc.service", **limits, rebar="FeB32k")["status"] == "incomplete"


def test_old_structural_steel_has_the_strength_in_its_name_up_to_40_mm():
    def tie(b):
        given = {
            "section": {"shape": "flat", "h": 100, "b": b},
            "steel": "Fe 510",
            "holes": {"count": 1, "d": 20, "t": b},
        }
        return prontuario.check({"kind": "steel.tension", "code": "EN", "input": given | {"Nt": 10}})

    assert tie(10)["values"]["N_u_Rd"] == pytest.approx(0.9 * 800 * 510 / 1.25 / 1e3)
    assert tie(45)["values"]["N_u_Rd"] == pytest.approx(0.9 * 80 * 45 * 470 / 1.25 / 1e3)
    assert ["thick_old_steel" in ids(tie(b)) for b in (40, 45)] == [False, True]
    assert [error["field"] for error in tie(85)["errors"]] == ["input.steel"]


def test_a_choice_in_old_steel_has_the_thick_profiles_of_its_grade():
    old, new = (check("steel.select", steel=steel, family="HD", N=9000) for steel in ("Fe360", "S235"))
    assert (old["status"], old["values"]) == ("pass", new["values"])


@pytest.mark.parametrize("seismic", [False, True])
@pytest.mark.parametrize("kind", KINDS)
def test_it_runs_as_for_the_means_over_the_confidence_factor(kind, seismic):
    factors = {"alpha_cc": 1} | ({"gamma_c": 1, "gamma_s": 1} if kind == "rc.section" else {}) if seismic else {}
    plain = {"concrete": {"fck": 20, "Ecm": 22_000 * 2.4**0.3}, "rebar": {"fyk": 350}}
    # Annex B takes the true mean strength, as the modulus does, so both are typed.
    creep = {"creep": 2.2} if kind == "rc.column" else {}
    new, old = (
        check(kind, top={"factors": factors}, **plain, **creep),
        check(kind, {"level": "LC2", "seismic": seismic}, **MEANS, **creep),
    )
    assert old["values"]["FC"] == 1.2
    assert {name: old["values"][name] for name in new["values"]} == pytest.approx(new["values"])
    assert "nominal_strength" not in ids(old)


def test_the_rows_of_a_table_take_the_same_factors_and_waive_the_same_minima():
    existing, light = {"level": "LC1", "seismic": True}, {"bars": [{"row": "2Ø8", "face": "bottom"}], **MEANS}
    alone = check("rc.section", existing, **light, My=10)
    table = check("rc.section", existing, **light, My=0, loads=[{"My": 10}, {"My": 5}])
    assert alone["status"] == table["status"] == "pass"
    assert table["rows"][0]["utilisation"] == pytest.approx(alone["utilisation"])


@pytest.mark.parametrize(("kind", "key"), [("rc.shear", "V"), ("rc.column", "N")])
def test_a_row_of_shear_or_of_a_column_is_the_existing_member_alone(kind, key):
    existing, typed = {"level": "LC1", "seismic": True}, EXAMPLES[kind]["input"]
    bare = {name: value for name, value in typed.items() if name not in ("V", "N", "y", "z")} | MEANS

    def checked(**loads):
        return prontuario.check({"kind": kind, "existing": existing, "input": bare | loads})

    rows = checked(loads=[{key: 100}, {key: 250}])["rows"]
    assert [row["utilisation"] for row in rows] == pytest.approx(
        [checked(**{key: x})["utilisation"] for x in (100, 250)]
    )


def test_only_the_factors_that_the_mechanism_takes_can_be_changed():
    existing, factors = {"level": "LC3", "seismic": True}, {"factors": {"gamma_c": 1.2, "alpha_cc": 0.9}}
    bending, shear = (check(kind, existing, factors, **MEANS) for kind in KINDS[:2])
    assert (bending["values"]["fcd"], shear["values"]["fcd"]) == (24, 20)
    assert "factors_ignored" in ids(bending) & ids(shear)
    assert "cyclic_shear" in ids(shear)


def test_what_the_result_rests_on_is_said():
    existing = {"level": "LC1", "FC": 1.1, "seismic": True}
    assert ids(check("rc.section", existing, N=2500, My=50)) >= {"nominal_strength", "low_FC", "brittle"}
    done = run(job("rc.section", existing))
    assert "Existing, FC 1.1" in verdict_html(done.result, "en")
    assert "1 (existing member, earthquake)" in report_html(done.job, done.result, "en")


@pytest.mark.parametrize(
    ("made", "field"),
    [
        (job("rc.section", **MEANS), "input.concrete.fcm"),
        (job("rc.service", rebar={"fym": 400}), "input.rebar.fym"),
        (job("rc.shear", {"level": "LC1"}, {"code": "EN"}), "code"),
        (job("rc.column", {"FC": 1.2}), "existing.level"),
        (job("rc.design", {"level": "LC1"}), "existing"),
    ],
)
def test_a_job_that_cannot_be_meant_is_refused_at_its_field(made, field):
    assert [error["field"] for error in prontuario.check(made)["errors"]] == [field]


@pytest.mark.parametrize(
    ("made", "cause"),
    [
        *(
            (job(kind, {"level": "LC1"}), "no rules for existing")
            for kind in ("rc.service", "rc.seismic", "steel.member")
        ),
        (EXAMPLES["rc.section"] | {"input": EXAMPLES["rc.section"]["input"] | {"existing": {}}}, "outside “input”"),
    ],
)
def test_existing_in_the_wrong_place_is_told_why(made, cause):
    (error,) = prontuario.check(made)["errors"]
    assert cause in error["text"]


def test_shear_without_stirrups_holds_only_before_yield():
    made = job("rc.shear", {"level": "LC2", "seismic": True}, **MEANS)
    bare = made | {"input": {key: value for key, value in made["input"].items() if key != "stirrups"}}
    (said,) = (w["text"] for w in prontuario.check(bare)["warnings"] if w["id"] == "cyclic_shear")
    assert "does not yield" in said


@pytest.mark.parametrize("kind", KINDS)
def test_links_keep_the_member_existing(kind):
    made = job(kind, {"level": "LC2"}, **MEANS)
    done = run(made)
    html = details_html(done.job, done.result, "en", charts_drawn=False)
    links = [block for block in done.result.blocks if isinstance(block, Links)][-1].links
    assert {link.kind for link in links} <= {*KINDS, "rc.existing"}
    for link in links:
        opened = {"format": made["format"], "code": "NTC2018", "existing": made["existing"]}
        assert job_fragment(opened | {"kind": link.kind, "input": link.input}) in re.findall('href="(.*?)"', html)


def test_the_stored_samples_open():
    samples = json.loads((ROOT / "tests/frozen/old-members-1.json").read_text("utf-8"))
    assert [prontuario.check(sample)["values"]["fcd"] for sample in samples] == pytest.approx([16, 11.531], rel=1e-4)
