"""`rc.beam`, beyond its worked cases."""

import math

import pytest
from pytest import approx

import prontuario
from prontuario.codes import CODES
from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from tests.support.beam_jobs import links
from tests.support.cases import CASES, EXAMPLES
from tests.support.frozen import frozen
from tests.support.random_jobs import changed

JOBS = {case["name"]: case["job"] for case in CASES}
TEE = {"shape": "T", "b": 300, "h": 500, "bf": 900, "hf": 60}
STRIP = {"shape": "rect", "b": 1000, "h": 200}


def job(code="NTC2018", **inputs):
    plain = {"cover": 30, "exposure": None, "creep": None, "shrinkage": None}
    whole = changed(EXAMPLES["rc.beam"], **plain | inputs) | {"code": code}
    return whole | {"input": {key: value for key, value in whole["input"].items() if value is not None}}


def check(**inputs):
    return prontuario.check(job(**inputs))


def proposed(raw):
    """The job after a tap on its proposal: beside the verdict of a fail, and among the figures otherwise."""
    for step in run(raw).result.next_steps:
        if step.id == "proposal":
            return with_changes(raw, step.answers[0].values)
    return raw | {"input": next(link.input for link in links(raw) if link.kind == "rc.beam")}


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
        ({"stirrups": {"dia": 8, "s": 200, "legs": 4}, **dead(5)}, "legs"),
        ({"section": STRIP, "spans": [3], "bottom": "Ø16/26", "stirrups": None, **dead(5)}, "slab_spacing"),
        ({"cover": 20, "exposure": "XC1", **dead(5)}, "cover_min"),
    ],
)
def test_minima_fail_unless_they_are_waived(inputs, broken):
    assert failed(check(**inputs)) == {broken}
    waived = check(**inputs, minima=False)
    assert waived["status"] == "pass"
    assert {broken, "minima_off"} <= warned(waived)


def left_open(result):
    return {item["id"] for item in result["not_checked"] if item["could_govern"]}


@pytest.mark.parametrize(
    ("inputs", "field", "usual", "worse"),
    [
        ({"bottom": "3Ø18", **dead(25), "creep": 2, "shrinkage": 0.0004}, "exposure", "XC3", "XS3"),
        ({"spans": [7.5], **dead(13.5), "exposure": "XC1", "shrinkage": 0.0004}, "creep", 2, "auto"),
        ({"spans": [7.5], **dead(13.5), "exposure": "XC1", "creep": 2}, "shrinkage", 0.0004, "auto"),
    ],
)
def test_a_default_in_service_gives_the_values_and_is_asked_if_it_decides(inputs, field, usual, worse):
    result, given = check(**inputs), check(**inputs, **{field: usual})
    assert (left_open(result), given["status"], result["values"]) == ({field}, "pass", given["values"])
    assert f"input.{field}" in [one["field"] for one in result["assumed"]]
    assert check(**inputs, **{field: worse}, minima=False)["status"] == "fail"


def test_auto_takes_annex_b():
    """h0 = 187.5 mm and fcm = 33 MPa, at 50 % humidity."""
    values = check(creep="auto", shrinkage="auto")["values"]
    creep = (1 + 0.5 / (0.1 * 187.5 ** (1 / 3))) * 16.8 / 33**0.5 / (0.1 + 28**0.2)
    drying = 0.86875 * 0.85 * 660 * math.exp(-0.396) * 1.55 * 0.875
    assert [values["creep"], values["shrinkage"]] == approx([creep, (drying + 37.5) * 1e-6])
    assert values["delta_1"] == approx(check(creep=creep, shrinkage=values["shrinkage"])["values"]["delta_1"])


def test_hangers_that_are_not_typed_are_tried_as_absent():
    continuous = {"spans": [5, 5], "top": "5Ø20", "exposure": "XC1"}
    assert left_open(check(**continuous, hangers=None)) == {"hangers"}
    assert [check(**continuous, hangers=row)["status"] for row in ("2Ø12", "none")] == ["pass", "fail"]
    assert [check(hangers=row)["status"] for row in (None, "none", "Nessuna")] == ["pass"] * 3


def test_a_thicker_cover_does_not_hide_that_hangers_are_needed():
    """It sets the bottom bars higher, where they resist more of a slight hogging."""
    given = {"spans": [5, 5], "top": "5Ø20", "top_length": 0.326, "cot_theta": 1.5, "exposure": "XC1", **dead(18)}
    assert [check(**given, hangers="none", cover=cover)["status"] for cover in (None, 30)] == ["fail", "pass"]
    assert left_open(check(**given, hangers=None, cover=None)) == {"hangers"}


def test_a_beam_with_no_top_bars_resists_as_the_hand_formula_says():
    T = math.pi * 18**2 * 450 / 1.15
    x = T / (17 / 21 * 300 * 0.85 * 25 / 1.5)
    assert check(hangers="none")["values"]["M_Rd"] == approx(T * (453 - 99 / 238 * x) / 1e6, rel=1e-4)


@pytest.mark.parametrize("placed", [{}, {"cover": None, "c": 47}])
def test_a_second_layer_lies_25_mm_inside_the_first(placed):
    given = job(bottom="3Ø18 & 2Ø18", **placed)
    bars = [{"row": "3Ø18", "z": 47}, {"row": "2Ø18", "z": 90}, {"row": "2Ø12", "z": 453 if placed else 456}]
    inputs = {key: given["input"][key] for key in ("section", "concrete", "rebar")} | {"bars": bars, "My": 1}
    M_Rd = prontuario.check({"kind": "rc.section", "input": inputs})["values"]["M_Rd"]
    (link,) = (link for link in links(given) if link.kind == "rc.section")
    assert [prontuario.check(given)["values"]["M_Rd"], opened(link)["values"]["M_Rd"]] == approx([M_Rd] * 2)


def test_bars_that_cannot_be_cast_do_not_pass():
    narrow = {"section": {"shape": "rect", "b": 200, "h": 500}, "cover": None, **dead(15)}
    assert failed(check(**narrow, bottom="6Ø20")) == failed(check(**narrow, bottom="8Ø20", minima=False)) == {"bar_fit"}
    assert left_open(check(**narrow, bottom="4Ø20")) == {"cover"}
    assert check(**narrow, bottom="3Ø20 & 2Ø20")["status"] == "pass"


@pytest.mark.parametrize(
    ("spans", "ends", "widths"),
    [
        ([3], "pinned-pinned", [1500]),
        ([5, 4], "pinned-pinned", [2000, 1660, 840]),
        ([5, 1], "pinned-free", [2000, 1000]),
    ],
)
def test_a_flange_works_for_a_fifth_of_l0_on_each_side(spans, ends, widths):
    ran = run(job(spans=spans, ends=ends, section=TEE | {"bf": 2500, "hf": 150}, top="Ø12/15", hangers="Ø10/20"))
    found = [step.result.value for step in ran.result.w.steps() if step.result.symbol == "b_eff"]
    assert sorted(found, reverse=True) == approx(widths)


def test_top_bars_count_only_within_the_flange_that_works():
    given = {"spans": [5, 5], "top": "Ø12/15", "hangers": "Ø10/20", **dead(30)}
    wide, within = (check(**given, section=TEE | {"bf": bf, "hf": 150})["values"] for bf in (2000, 900))
    assert wide["ratio_bending"] == approx(within["ratio_bending"])


@pytest.mark.parametrize(
    ("section", "bottom", "member"),
    [
        (STRIP, "5Ø12", "slab"),
        (STRIP | {"h": 300}, "Ø12/15", "slab"),
        (STRIP | {"b": 800}, "5Ø12", "beam"),
        ({"shape": "T", "b": 120, "h": 240, "bf": 500, "hf": 40}, "2Ø12", "joist"),
        ({"shape": "T", "b": 600, "h": 240, "bf": 1000, "hf": 40}, "5Ø12", "beam"),
    ],
)
def test_only_slabs_and_joists_go_without_stirrups(section, bottom, member):
    given = {"spans": [3], "section": section, "bottom": bottom, "stirrups": None, **dead(3)}
    result = check(**given)
    assert (result["values"]["member"], left_open(result)) == (member, {"stirrups"} if member == "beam" else set())
    assert failed(check(**given, member="beam")) == {"stirrups_min"}


def test_a_tall_narrow_beam_must_be_held():
    tall = {"section": {"shape": "rect", "b": 200, "h": 700}, "bottom": "3Ø20", **dead(8)}
    assert [left_open(check(**tall, spans=[L])) for L in (6.5, 6.7)] == [set(), {"lateral_instability"}]
    assert check(**tall, spans=[6.7], held=True)["status"] == "pass"


def test_a_tip_that_rises_does_not_sag_and_one_that_drops_does():
    rising = check(spans=[5, 0.5], ends="pinned-free")["values"]
    assert rising["delta_2"] > 500 / 250
    assert rising["ratio_deflection"] == approx(rising["delta_1"] / 20)
    dropping = check(spans=[3, 2.5], ends="pinned-free", top="5Ø20", hangers="5Ø20")["values"]
    assert dropping["ratio_deflection"] == approx(dropping["delta_2"] / 10)


def test_a_free_strut_is_steeper_only_if_that_lets_bending_pass():
    case = JOBS["beam-strut-angle-fails-bending"]
    free = prontuario.check(case)["values"]
    assert 1 <= free["cot_theta"] < 2.5
    assert prontuario.check(changed(case, cot_theta=free["cot_theta"]))["values"] == free
    assert failed(prontuario.check(changed(case, cot_theta=2.5))) == {"bending"}
    assert prontuario.check(changed(case, top_length=0.2))["values"]["cot_theta"] == 2.5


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
    assert check(**bare | dead(6), section=TEE | {"b": 150, "h": 400}, bottom="2Ø16")["status"] == "pass"


def test_plain_bars_leave_the_cracks_open():
    result = check(rebar="FeB32k", bottom="5Ø20", stirrups={"dia": 8, "s": 150}, exposure="XC1")
    assert (result["status"], result["values"]["w_qp"], result["values"]["ratio_crack"]) == ("incomplete", None, None)


def test_what_is_typed_and_not_used_is_said():
    assert {"top_unused", "cover_unused"} <= warned(check(top="4Ø20", c=45))
    assert warned(check()) == warned(prontuario.check(EXAMPLES["rc.beam"])) == set()


def test_a_deep_neutral_axis_is_a_minimum_in_a_continuous_beam_under_ntc():
    heavy = {"bottom": "2Ø14", "top": "5Ø24"}
    found = [check(spans=spans, code=code, **heavy) for spans, code in (([5, 5], "NTC2018"), ([5, 5], "EN"))]
    assert ["ductility" in failed(result) for result in found] == [True, False]
    assert "ductility" in warned(check(spans=[5, 5], minima=False, **heavy))
    assert "2018" not in str(check(spans=[5, 5], code="NTC2008", **heavy)["checks"])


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
    mended = prontuario.check(proposed(JOBS[name] | {"code": code}))
    assert mended["status"] == "pass"
    assert mended["utilisation"] > 0.8


@pytest.mark.parametrize(
    "inputs",
    [
        {"section": STRIP | {"b": 800, "h": 260}, "stirrups": None, "hangers": None, "cover": None, **dead(20)},
        {"section": {"shape": "rect", "b": 200, "h": 600}, "bottom": "2Ø12", **dead(58)},
        {"cover": 15, "exposure": "XS3", "concrete": "C35/45", **dead(15)},
    ],
)
def test_proposed_bars_can_be_built_and_leave_nothing_open(inputs):
    mended = proposed(job(**inputs))
    assert prontuario.check(mended)["status"] == "pass"
    bars = mended["input"]
    assert all(int(bars[key].split("Ø")[0]) >= bars["stirrups"]["legs"] for key in ("bottom", "hangers"))


def test_a_beam_that_no_bars_can_mend_says_so():
    said = {step.id: step for step in run(job(spans=[14])).result.next_steps}["proposal"]
    assert "Deepen or widen" in said.text.show("en")
    assert not said.answers


def test_the_headline_sets_a_moment_beside_its_own_resistance():
    r = run(job(spans=[5, 5], bottom="3Ø14", top="6Ø18", hangers="3Ø14", **dead(25))).result
    assert [name for name, value in r.values.items() if value.headline] == ["M_Ed", "M_Rd", "delta_1", "delta_lim"]
    assert 0 < r.values["M_Ed"].raw < -r.values["M_min"].raw
    assert r.values["M_Ed"].raw / r.values["M_Rd"].raw == approx(r.values["ratio_bending"].raw)
    places = {check.id: check.where.show("en") for check in r.checks}
    assert (places["bending"], places["shear"]) == ("in span 1", "at support B")


def test_a_beam_with_no_load_has_nothing_to_resist():
    values = check(**dead(0), shrinkage=0)["values"]
    assert [values[name] for name in values if name.startswith("ratio_")] == [0] * 5
    assert {link.kind for link in links(job(**dead(0)))} == {"rc.beam", "rc.shear"}


def test_top_bars_that_reach_into_the_flange_count_only_where_it_works():
    tee = {"section": TEE | {"bf": 2000, "hf": 150}, "spans": [5, 5], "hangers": "4Ø14", **dead(30)}
    tee["exposure"] = "XC1"
    asked = check(**tee, top="12Ø12")
    assert [point["field"] for point in asked["not_checked"] if point["could_govern"]] == ["input.top_spread"]
    assert check(**tee, top="12Ø12", top_spread="effective")["status"] == "pass"
    # 900 of the 2000 mm work over the support, and hold 5 of the 12 bars.
    spread = check(**tee, top="12Ø12", top_spread="flange")
    assert spread["values"]["M_Rd"] == approx(check(**tee, top="5Ø12")["values"]["M_Rd"])
    assert spread["status"] == "fail"
    assert check(**tee, top="4Ø20")["status"] == "pass"


@pytest.mark.parametrize("sizes", [{"b": 150, "h": 600, "bf": 1000}, {"b": 240, "h": 400, "bf": 1200}])
def test_a_tee_that_is_no_ordinary_floor_is_asked_for_its_stirrups(sizes):
    given = {"section": TEE | sizes, "stirrups": None, "bottom": "2Ø20", "hangers": "none", **dead(4)}
    assert [check(**given, member=member)["status"] for member in (None, "joist")] == ["incomplete", "pass"]


def test_a_slab_of_one_span_keeps_its_neutral_axis_high_under_ntc():
    slab = {"section": STRIP, "stirrups": None, "bottom": "Ø22/10", "hangers": "none", "spans": [3], **dead(10)}
    assert [failed(check(**slab, code=code)) for code in ("NTC2018", "EN")] == [{"ductility"}, set()]


@pytest.mark.parametrize("code", ["NTC2018", "EN"])
@pytest.mark.parametrize(("spans", "ends"), [([1.3], "fixed-free"), ([4, 1.3], "pinned-free"), ([4, 4], None)])
def test_a_stretched_top_with_no_bars_fails(spans, ends, code):
    bare = {"section": STRIP, "stirrups": None, "bottom": "Ø12/20", "hangers": "none", **dead(12)}
    assert "as_min" in failed(check(**bare, spans=spans, ends=ends, code=code))


def test_a_slab_called_a_joist_keeps_its_spacing():
    slab = {"section": STRIP, "stirrups": None, "bottom": "Ø16/400", "spans": [3], **dead(5)}
    assert failed(check(**slab, member="joist")) == {"slab_spacing"}


def test_stored_jobs_keep_opening():
    beam, slab = map(prontuario.check, frozen("rc-beam-1.json"))
    assert (beam["status"], slab["status"]) == ("pass", "pass")
    assert beam["values"]["M_min_C"] == approx(-(1.3 * (9 + 4.65) + 1.5 * (4 + 6)) * 1.125)
    assert slab["values"]["M_min_B"] == approx(-(1.3 * 4.5 + 1.5 * 4) * 2)


def test_stored_jobs_with_layers_and_worked_out_creep_keep_opening():
    beam, joist = map(prontuario.check, frozen("rc-beam-2.json"))
    assert [(one["status"], one["values"]["member"]) for one in (beam, joist)] == [("pass", "beam"), ("pass", "joist")]
