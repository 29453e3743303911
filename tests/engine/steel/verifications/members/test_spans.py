"""A member's M_cr, moments and shear under loads along its span, simple or with fixed ends."""

import pytest
from pytest import approx

import prontuario
from prontuario.codes.steel_members import SIMPLE_SPAN
from prontuario.runner import run
from prontuario.steel.mechanics.catalogue import find
from prontuario.steel.mechanics.members.critical import Rigidity
from prontuario.steel.mechanics.members.segment import Diagrams, least_critical_moment
from tests.support.frozen import frozen
from tests.support.members import critical_moment, member, profile, properties, ratios

GIRDER = {"shape": "I", "made": "welded", "h": 400, "b": 130, "tf": 12, "b_bottom": 220, "tf_bottom": 16, "tw": 8}
TEE = {"shape": "T", "h": 150, "b": 150, "tf": 10.7, "tw": 7.1, "r": 15}
LINES = [{}, *({"load_line": line} for line in ("flange", "web", "centre", "held"))]


def M_cr(section, **inputs):
    return member(section, **inputs)["values"]["M_cr"]


@pytest.mark.parametrize(("load", "ritz"), [({}, 130), ({"span_load": "spread"}, 139), ({"span_load": "point"}, 157)])
def test_a_simple_span_has_its_own_critical_moment(load, ritz):
    assert M_cr("IPE 360", My=79, L=6.2, load_level="top", **load) == approx(ritz, rel=0.01)


@pytest.mark.parametrize("name", ["IPE 300", "HE 300 A"])
@pytest.mark.parametrize(("L", "share"), [(2, 1), (9, 1), (6, 0.5), (4, 0.7)])
def test_the_factors_of_a_simple_span_agree_with_finite_elements(name, L, share):
    s = find(name).section()
    worst = Diagrams(1, tuple(SIMPLE_SPAN), z_g=s.h / 2)
    exact = least_critical_moment(Rigidity.of(s), 1000 * L * share, share, worst) / 1e6
    found = M_cr(name, My=10, L=L, L_lt=L * share, load_level="top")
    assert (0.98 if share == 1 else 0.7) * exact <= found <= 1.01 * exact


@pytest.mark.parametrize(("load", "C1"), [("spread", 2.6), ("point", 1.72)])
def test_fixed_ends_give_the_published_factors(load, C1):
    found = M_cr("IPE 400", My=50, L=8, ends="fixed-fixed", load_level="centre", span_load=load)
    assert 1e6 * found / critical_moment(properties("IPE 400"), 8000) == approx(C1, rel=0.01)


@pytest.mark.parametrize(("load", "exact"), [({}, 142), ({"span_load": "point"}, 142), ({"span_load": "spread"}, 203)])
def test_the_span_between_fixed_ends_compresses_the_other_flange(load, exact):
    assert M_cr(GIRDER, My=-120, L=4, ends="fixed-fixed", load_level="top", **load) == approx(exact, rel=0.01)


def test_a_tee_with_fixed_ends_is_checked_under_both_signs():
    held = {"L": 3, "L_lt": 0, "sign": "typed"}
    both = member(TEE, My=11.9, ends="fixed-fixed", span_load="point", **held)
    assert both["utilisation"] == approx(member(TEE, My=-11.9, **held)["utilisation"], rel=0.01)


def test_the_shear_at_a_fixed_end_meets_its_moment():
    beam = {"My": 100, "L": 1.5, "L_lt": 0, "ends": "fixed-fixed"}
    typed, implied = member("IPE 300", Vz=6 * 100 / 1.5, **beam), member("IPE 300", span_load="spread", **beam)
    assert implied["utilisation"] == approx(ratios(typed)["section_shear_z"]) == approx(typed["utilisation"])


def test_a_simple_span_with_its_own_C1_is_not_asked_about_fixed_ends():
    assert member("IPE 360", My=75, L=6.2, load_level="top", C1=1.13)["status"] == "pass"


@pytest.mark.parametrize("more", [{"ends": "fixed-fixed"}, {"ends": "fixed-free"}, {"ends": "fixed-pinned", "L_lt": 0},
                                  {"beta_y": 0.5, "L_lt": 0}, {"beta_y": 2, "beta_z": 2, "L_lt": 0},
                                  {"ends": "fixed-fixed", "span_load": "spread", "sign": "hogging"}])  # fmt: skip
def test_rows_have_the_verdicts_of_single_checks(more):
    rows = [{"My": My, "N": N} for My in (-9, -4, 4, 8, 11, 30) for N in (0, 20)]
    job = {"kind": "steel.member", "code": "EN", "input": {"section": TEE, "steel": "S275", "L": 1.5, **more}}
    table = run(job | {"input": job["input"] | {"loads": rows}}).result.loads[1]
    assert table.statuses() == [run(job | {"input": job["input"] | row}).result.status for row in rows]


def test_thin_walls_are_named_under_ntc():
    def named(section):
        job = {"kind": "steel.member", "input": {"section": section, "steel": "S275", "L": 1, "N": 10}}
        return "thin_walls" in {gap.id for gap in run(job).result.unchecked}

    assert [*map(named, (profile("IPE 80"), profile("IPE 100"), profile("SHS 60x3", made="cold")))] == [1, 0, 0]


@pytest.mark.parametrize(
    "stored", frozen("steel-members-2.json") + frozen("steel-members-3.json"), ids=lambda stored: stored["title"]
)
def test_stored_answers_still_settle_their_jobs(stored):
    assert prontuario.check(stored)["status"] == "pass"


CHANNEL = {"L": 2, "load_level": "top", "C1": 1.13, "C2": 0.45, "code": "NTC2018"}


def test_a_channel_is_asked_where_its_load_acts():
    statuses = [member("UPE 240", My=49, **CHANNEL, **line)["status"] for line in LINES]
    assert statuses == ["incomplete", "fail", "fail", "pass", "pass"]
    assert member("UPE 240", My=15, **CHANNEL)["status"] == "pass"


@pytest.mark.parametrize("untwisted", [{"L_lt": 0}, {"load_level": "none"}, {"psi_y": 0}])
def test_a_channel_twists_only_under_loads_that_are_free_to_turn_it(untwisted):
    assert "torsion" in ratios(member("UPE 240", My=20, L=2, load_line="flange"))
    assert "torsion" not in ratios(member("UPE 240", My=20, L=2, load_line="flange", **untwisted))


@pytest.mark.parametrize("line", LINES[:2])
@pytest.mark.parametrize("section", ["UPE 240", "L 200x200x20"])
def test_twisted_rows_have_the_ratios_of_single_checks(section, line):
    rows = [{"My": My, "N": N, "Mz": N / 50} for My in (-45, -9, 0, 20, 36, 49, 900) for N in (-30, 0, 60)]
    job = {"kind": "steel.member", "input": {"section": profile(section), "steel": "S275", "L": 2, **line}}
    table = run(job | {"input": job["input"] | {"loads": rows}}).result.loads[1]
    singles = [run(job | {"input": job["input"] | row}).result for row in rows]
    assert table.statuses() == [single.status.replace("info", "pass") for single in singles]
    for ratio, single in zip(table.utilisation, singles, strict=True):
        assert single.utilisation is None or ratio == approx(single.utilisation)


def test_a_cantilever_typed_by_its_betas_is_asked_for_its_sign():
    cantilever = {"L": 1.5, "beta_y": 2, "beta_z": 2, "psi_y": 0, "L_lt": 0}
    assert member(TEE, My=-16, **cantilever)["status"] == "fail"
    assert [member(TEE, My=16, **cantilever, **sign)["status"] for sign in ({}, {"sign": "typed"})] == [
        "incomplete",
        "pass",
    ]


def test_fixed_ends_typed_as_a_beta_are_asked_about_where_the_other_flange_decides():
    beam = {"L": 4, "load_level": "top", "beta_y": 0.5, "beta_z": 0.5}
    assert member(GIRDER, My=-120, ends="fixed-fixed", **beam)["status"] == "fail"
    assert [member(GIRDER, My=My, **beam)["status"] for My in (-60, -120)] == ["pass", "incomplete"]


def test_a_channel_typed_as_a_cantilever_by_its_betas_twists_as_one():
    channel = {"L": 1.5, "My": 20, "psi_y": 0, "L_lt": 3, "load_line": "flange"}
    by_betas, by_ends = (
        member("UPN 200", beta_y=2, beta_z=2, **channel),
        member("UPN 200", ends="fixed-free", **channel),
    )
    assert ratios(by_betas)["torsion_bending"] == approx(ratios(by_ends)["torsion_bending"])
