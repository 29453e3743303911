"""`rc.beam`, beyond its worked cases."""

import math

import pytest
from pytest import approx

import prontuario
from prontuario.codes import CODES
from prontuario.runner import run
from tests.support.beam_jobs import links
from tests.support.cases import CASES, EXAMPLES
from tests.support.frozen import frozen
from tests.support.random_jobs import changed

JOBS = {case["name"]: case["job"] for case in CASES}
TEE = {"shape": "T", "b": 300, "h": 500, "bf": 900, "hf": 60}
STRIP = {"shape": "rect", "b": 1000, "h": 200}


def job(code="NTC2018", **inputs):
    whole = changed(EXAMPLES["rc.beam"], **dict.fromkeys(("exposure", "creep", "shrinkage")) | inputs) | {"code": code}
    return whole | {"input": {key: value for key, value in whole["input"].items() if value is not None}}


def check(**inputs):
    return prontuario.check(job(**inputs))


def opened(link, code="NTC2018"):
    return prontuario.check({"kind": link.kind, "code": code, "input": link.input})


def dead(q):
    return {"loading": [{"type": "G1", "q": q}], "self_weight": False}


def failed(result):
    return {one["id"] for one in result["checks"] if one["ratio"] is None or one["ratio"] > 1}


def warned(result):
    return {warning["id"] for warning in result["warnings"]}


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"ends": "pinned-free"}, "ends", "mechanism"),
        ({"bottom": None}, "bottom", "needed"),
        ({"bottom": "four"}, "bottom", "cannot be read"),
        ({"bottom": ["4Ø18", "4Ø18"]}, "bottom", "each span: 1"),
        ({"spans": [5, 5], "bottom": ["4Ø18", "x"]}, "bottom.1", "cannot be read"),
        ({"spans": [5, 5], "top": ["4Ø18", "4Ø18"]}, "top", "fixed support: 1"),
        ({"spans": [5, 5], "top": ["20Ø18"]}, "top.0", "side by side"),
        ({"hangers": "30Ø12"}, "hangers", "side by side"),
        ({"cover": 140}, "cover", "no room"),
        ({"cover": 3}, "cover", "3 cm"),
        ({"cover": None, "c": 250}, "c", "no room"),
        ({"cover": None, "c": "8 mm"}, "c", "no room"),
        ({"top_length": 0.6}, "top_length", "at most"),
        ({"cot_theta": 3}, "cot_theta", "2.5"),
        ({"shrinkage": 0.4}, "shrinkage", "at most"),
        ({"section": {"shape": "circle", "d": 400}}, "section.shape", "rect, T"),
    ],
)
def test_a_fault_is_named_at_its_field(inputs, field, words):
    (error,) = check(**inputs)["errors"]
    assert error["field"] == f"input.{field}"
    assert words in error["text"]


def test_an_uncracked_beam_sags_as_the_hand_formulas_say():
    """5qL⁴/384EI from the load and χL²/8 from shrinkage, on the section homogenised with the long-term modulus."""
    values = check(**dead(4), cover=None, c=50, creep=2, shrinkage=0.0003)["values"]
    Ec = 22_000 * 3.3**0.3 / 3
    n, layers = 200_000 / Ec, [(math.pi * 18**2, 450), (math.pi * 72, 50)]
    x = (150_000 * 250 + n * sum(A * d for A, d in layers)) / (150_000 + n * sum(A for A, _ in layers))
    I = 300 * 500**3 / 12 + 150_000 * (x - 250) ** 2 + n * sum(A * (d - x) ** 2 for A, d in layers)
    shrinkage = 0.0003 * n * sum(A * (d - x) for A, d in layers) / I
    assert values["delta_1"] == approx(5 * 4 * 5000**4 / (384 * Ec * I) + shrinkage * 5000**2 / 8, rel=1e-3)
    assert (values["w_qp"], values["ratio_crack"]) == (0, 0)


@pytest.mark.parametrize("section", [EXAMPLES["rc.beam"]["input"]["section"], TEE, TEE | {"hf": 200}])
@pytest.mark.parametrize("ends", ["pinned-pinned", "fixed-free"])
def test_the_cracked_stiffness_is_that_of_the_section(section, ends):
    given = job(section=section, ends=ends, spans=[3], top="5Ø20")
    steps = {step.result.symbol: step.result.value for step in run(given).result.w.steps()}
    (link,) = (link for link in links(given) if link.kind == "rc.service")
    own = opened(link._replace(input={**link.input, "n": steps["α_e,eff"]}))["values"]
    assert [steps["I_I"], steps["I_II"]] == approx([own["I_1"], own["I_2"]], rel=1e-6)


@pytest.mark.parametrize(("section", "q"), [(STRIP, 10), (TEE, 30), (TEE, 130)])
def test_the_steel_needed_resists_just_the_moment(section, q):
    values = check(section=section, **dead(q), cover=None, c=40)["values"]
    bars = [{"y": section.get("bf", section["b"]) / 2, "z": 40, "area": values["As_req_1"]}]
    inputs = {"section": section, "bars": bars, "concrete": "C25/30", "rebar": "B450C", "My": values["M_max"]}
    assert prontuario.check({"kind": "rc.section", "input": inputs})["values"]["M_Rd"] == approx(values["M_max"], 1e-4)
    assert values["As_req_A"] == 0


def test_steel_that_would_not_yield_is_not_reported():
    values = check(**dead(100))["values"]
    assert (values["As_req_1"], values["slenderness_limit_1"]) == (None, None)


def test_the_shift_decides_where_the_top_bars_may_stop():
    """Two equal spans under one factor: M = q·x·(3L/8 − x/2), read a_l nearer the support than the bars' end."""
    given = {"code": "EN", "spans": [6, 6], "top": "5Ø20", "top_length": 0.2, **dead(30)}
    result = check(**given)
    x = 4.8 + result["values"]["a_l"] / 1e3
    M = 1.35 * 30 * x * (x / 2 - 2.25)
    assert result["values"]["ratio_bending"] == approx(M / result["values"]["M_Rd"])
    assert "stop too soon" in next(one["reason"] for one in result["checks"] if one["id"] == "bending")
    assert "bending" not in failed(check(**given | {"top_length": 0.33}))


def test_a_slab_strip_takes_bars_by_spacing_and_no_stirrups():
    given = {"section": STRIP, "spans": [4], "bottom": "Ø12/15", "stirrups": None, "cover": 20, **dead(8)}
    result, d = check(**given, exposure="XC1"), 200 - 20 - 6
    values = result["values"]
    assert (result["status"], values["V_Rd"], values["cot_theta"], values["a_l"]) == ("pass", None, None, d)
    v_c = 0.12 * 2 * (100 * (math.pi * 36 / 150 / d) * 25) ** (1 / 3)
    assert values["ratio_shear"] == approx(1.3 * 8 * 2 / (v_c * d))


@pytest.mark.parametrize(
    ("inputs", "broken"),
    [
        ({"bottom": "2Ø10", **dead(2)}, "as_min"),
        ({"spans": [4, 4], "section": TEE, "top": "2Ø12", **dead(2)}, "as_min"),
        ({"hangers": "2Ø8", **dead(-2)}, "as_min"),
        ({"stirrups": {"dia": 6, "s": 300}, **dead(5)}, "stirrups_min"),
        ({"stirrups": {"dia": 12, "s": 350}, **dead(5)}, "stirrup_spacing"),
    ],
)
def test_minima_fail_unless_they_are_waived(inputs, broken):
    assert failed(check(**inputs)) == {broken}
    waived = check(**inputs, minima=False)
    assert waived["status"] == "pass"
    assert {broken, "minima_off"} <= warned(waived)


@pytest.mark.parametrize(
    ("inputs", "field", "usual", "worse"),
    [
        ({"bottom": "3Ø18", **dead(25), "creep": 2, "shrinkage": 0.0004}, "exposure", "XC3", "XS3"),
        ({"spans": [7.5], **dead(13.5), "exposure": "XC1", "shrinkage": 0.0004}, "creep", 2, 3),
        ({"spans": [7.5], **dead(13.5), "exposure": "XC1", "creep": 2}, "shrinkage", 0.0004, 0.0005),
    ],
)
def test_a_default_in_service_is_taken_and_named(inputs, field, usual, worse):
    result, given = check(**inputs), check(**inputs, **{field: usual})
    assert (result["status"], result["values"]) == ("pass", given["values"])
    assert warned(result) - warned(given) == {field}
    assert check(**inputs, **{field: worse})["status"] == "fail"


def left_open(result):
    return {item["id"] for item in result["not_checked"] if item["could_govern"]}


def test_a_class_with_no_crack_limit_is_asked_for():
    given = {"code": "EN", "bottom": "3Ø20", "cover": 50, **dead(29)}
    assert [check(**given, exposure=name)["status"] for name in ("XC1", "XA1", "XS3")] == ["pass", "incomplete", "fail"]


def test_a_deep_beam_has_a_shorter_lever_arm():
    """L = h gives z = L/2: 4Ø18 then resist 398 kNm, half of what plane sections give."""
    wall = {"spans": [2], "section": {"shape": "rect", "b": 400, "h": 2000}, "minima": False}
    wall["stirrups"] = {"dia": 10, "s": 150}
    q = math.pi * 18**2 * 450 / 1.15 * 1000 / (1.3 * 2000**2 / 8)
    light, heavy = (check(**wall, **dead(share * q)) for share in (0.98, 1.02))
    assert (light["status"], heavy["status"], left_open(heavy)) == ("pass", "incomplete", {"deep_beam"})


def test_compression_bars_count_only_between_close_stirrups():
    heavy = {"code": "EN", "spans": [4], "bottom": "4Ø26", "hangers": "4Ø14", "exposure": "XC1", "self_weight": False}

    def under(q, s):
        return check(**heavy, loading=[{"type": "Q", "category": "A", "q": q}], stirrups={"dia": 12, "s": s})

    assert [under(*given)["status"] for given in ((105, 210), (105, 220), (90, 220))] == ["pass", "incomplete", "pass"]
    assert left_open(under(105, 220)) == {"compression_bars"}


def test_the_bars_lie_within_the_stirrup_that_is_named():
    assert check(stirrup_dia=12)["values"] == check(cover=34)["values"]
    assert check(stirrup_dia=6)["errors"][0]["field"] == "input.stirrup_dia"
    assert "stirrup_unused" in warned(check(stirrup_dia=12, cover=None))


def test_a_beam_does_not_pass_as_a_slab_because_its_stirrups_were_left_out():
    bare = {"stirrups": None, **dead(10)}
    (item,) = (item for item in check(**bare)["not_checked"] if item["could_govern"])
    for answer in item["answers"]:
        ((path, value),) = answer["set"].items()
        assert check(**bare | {path.removeprefix("input."): value})["status"] == "pass"
    assert check(**bare, section=TEE | {"b": 150}, bottom="2Ø16")["status"] == "pass"


def test_plain_bars_leave_the_cracks_open():
    result = check(rebar="FeB32k", bottom="5Ø20", stirrups={"dia": 8, "s": 150}, exposure="XC1")
    assert (result["status"], result["values"]["w_qp"], result["values"]["ratio_crack"]) == ("incomplete", None, None)


def test_what_is_typed_and_not_used_is_said():
    assert {"top_unused", "cover_unused"} <= warned(check(top="4Ø20", c=45))
    assert warned(check(creep=2, shrinkage=0.0004, exposure="XC3")) == set()


def test_a_deep_neutral_axis_warns_in_a_continuous_beam_under_ntc():
    heavy = {"bottom": "2Ø14", "top": "5Ø24"}
    found = [check(spans=spans, code=code, **heavy) for spans, code in (([5, 5], "NTC2018"), ([5, 5], "EN"))]
    assert ["ductility" in warned(result) for result in found] == [True, False]
    assert "2018" not in str(check(spans=[5, 5], code="NTC2008", **heavy)["warnings"])


@pytest.mark.parametrize(
    ("spans", "ends", "K"),
    [([5], "fixed-pinned", [1.3]), ([5, 5, 5], "pinned-pinned", [1.3, 1.5, 1.3]), ([5, 1], "pinned-free", [1, 0.4])],
)
def test_span_over_depth_follows_the_supports(spans, ends, K):
    values = check(spans=spans, ends=ends, bottom="3Ø20", top="3Ø20", hangers="3Ø20", **dead(5))["values"]
    basic = 1.5 * (11 + 0.0015 * 25 * 300 * 452 / (600 * math.pi))
    assert [values[f"slenderness_limit_{n + 1}"] for n in range(len(spans))] == approx([k * basic for k in K])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("name", ["rc-beam-top-bars-too-short", "rc-beam-flat-with-partitions"])
def test_one_tap_mends_a_failing_beam(name, code):
    (link,) = (link for link in links(JOBS[name] | {"code": code}) if link.kind == "rc.beam")
    mended = opened(link, code)
    assert mended["status"] == "pass"
    assert mended["utilisation"] > 0.8


def test_a_beam_that_no_bars_can_mend_says_so():
    ran = run(job(spans=[14]))
    assert "Deepen or widen" in ran.result.complete().blocks[0].rows[0][0].show("en")
    assert "rc.beam" not in [link.kind for link in links(job(spans=[14]))]


def test_a_beam_with_no_load_has_nothing_to_resist():
    values = check(**dead(0), shrinkage=0)["values"]
    assert [values[name] for name in values if name.startswith("ratio_")] == [0] * 5
    assert {link.kind for link in links(job(**dead(0)))} == {"rc.beam", "rc.shear"}


def test_stored_jobs_keep_opening():
    beam, slab = map(prontuario.check, frozen("rc-beam-1.json"))
    assert (beam["status"], slab["status"]) == ("pass", "pass")
    assert beam["values"]["M_min_C"] == approx(-(1.3 * (9 + 4.65) + 1.5 * (4 + 6)) * 1.125)
    assert slab["values"]["M_min_B"] == approx(-(1.3 * 4.5 + 1.5 * 4) * 2)
