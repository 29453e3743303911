import json

import pytest

import prontuario
from prontuario import runner
from prontuario.inputs.concrete.bar_text import parse_bars
from prontuario.jobs import Unreadable
from prontuario.present.details import details_html, lead_html
from prontuario.working import Table
from prontuario.working.result import Links
from tests.support.cases import EXAMPLES
from tests.support.frozen import beam

BOX = [[0, 0], [400, 0], [400, 600], [0, 600]]
HOLE = [[100, 100], [300, 100], [300, 500], [100, 500]]
TEE = {"shape": "T", "b": 300, "h": 600, "bf": 1000, "hf": 120}
L_SHAPE = {"shape": "polygon", "outline": [[0, 0], [600, 0], [600, 200], [200, 200], [200, 700], [0, 700]]}
RING = {"section": {"shape": "circle", "d": 800, "d_inner": 450}, "bars": [{"ring": "30Ø20", "d": 700}]}
ROWS = [{"name": f"ULS {i}", "N": 250 * i - 450, "My": (-1) ** i * 20 * i, "Mz": 5 * (i % 3)} for i in range(14)]
VARIANTS = {
    "beam": {},
    "no actions": {"My": 0},
    "hogging": {"My": -40},
    "biaxial": {"N": 600, "My": 120, "Mz": -45},
    "bilinear": {"law": "bilinear", "concrete": "C70/85"},
    "block": {"law": "block", "N": 300, "concrete": "C60/75"},
    "net": {"net_concrete": True, "N": 500, "concrete": "Rck 30"},
    "pivot": {"N": 2300, "My": -120},
    "too small": {"N": -450, "My": 0},
    "outside": {"N": 2600, "My": 5, "Mz": 20},
    "squashed": {"N": 9000},
    "T": {"section": TEE},
    "T web": {"section": TEE, "N": 2000},
    "L": {"section": L_SHAPE},
    "ring": RING | {"N": 2500, "Mz": 300, "law": "block"},
    "loads": {"My": 0, "loads": ROWS},
}


def job(code="NTC2018", **changes):
    return beam(**changes) | {"code": code}


def check(**changes):
    return prontuario.check(job(**changes))


def polygon(outline=BOX, *holes):
    return {"shape": "polygon", "outline": outline, "holes": list(holes)}


@pytest.mark.parametrize("name", VARIANTS)
def test_the_whole_page_is_made_and_its_working_gives_the_solvers_resistance(name):
    run = runner.run(job(**VARIANTS[name]))
    assert run.fault is None
    assert not run.result.errors
    for lang in ("en", "it"):
        page = lead_html(run.result, lang) + details_html(run.job, run.result, lang, charts_drawn=lang == "en")
        assert "nan" not in page.lower().replace("determinante", "")
    actions = {key: run.job.values.raw.get(key, 0) for key in ("N", "My", "Mz")}
    if name != "loads":
        tabled = check(**VARIANTS[name] | {"N": 0, "My": 0, "Mz": 0, "loads": [actions]})["rows"][0]
        assert (run.result.values["M_Rd"].raw or 0) == pytest.approx(tabled["M_Rd"] or 0, rel=1e-4)
        assert (run.result.utilisation or 0) == pytest.approx(tabled["utilisation"] or 0, rel=1e-4)


def test_no_actions_leave_nothing_to_verify():
    result = check(My=0)
    assert (result["status"], result["values"]["M_Rd"]) == ("info", pytest.approx(204.71, abs=0.01))


def test_each_row_is_what_it_would_be_alone_and_the_worst_leads():
    result = check(My=0, loads=ROWS)
    alone = [check(**{key: row[key] for key in ("N", "My", "Mz")}) for row in ROWS]
    assert [row["status"] for row in result["rows"]] == [one["status"] for one in alone]
    assert result["utilisation"] == pytest.approx(max(one["utilisation"] for one in alone))
    json.dumps(result, allow_nan=False)


def test_the_block_by_hand():
    values = check(law="block", bars=[{"y": 150, "z": 40, "area": 1000}])["values"]
    x = 1000 * values["fyd"] / (0.8 * 300 * values["fcd"])
    assert (values["x"], values["M_Rd"]) == pytest.approx((x, 1000 * values["fyd"] * (460 - 0.4 * x) / 1e6))


def test_each_moment_alone_is_in_its_acting_sense():
    values = check(My=-20, Mz=10)["values"]
    assert values["M_Rd_y"] == pytest.approx(check(My=-1)["values"]["M_Rd"])
    assert values["M_Rd_z"] == pytest.approx(check(My=0, Mz=1)["values"]["M_Rd"])


def test_the_required_steel_just_passes():
    blocks = runner.run(job()).result.complete().blocks
    typed, required = (row[1] for row in next(b for b in blocks if isinstance(b, Table)).rows)
    bars = [{"y": 150, "z": z, "area": A * required / typed} for z, A in ((40, 1256.64), (460, 307.88))]
    assert 0.999 < check(bars=bars)["utilisation"] <= 1


def test_the_section_goes_to_the_other_checks():
    blocks = runner.run(job()).result.complete().blocks
    links = {link.kind: link.input for link in next(b for b in blocks if isinstance(b, Links)).links}
    assert links["rc.service"]["bars"] == links["rc.column"]["bars"] == job()["input"]["bars"]
    assert "My" not in links["rc.service"]
    assert (links["rc.shear"]["bars"], links["rc.design"]["c"]) == (job()["input"]["bars"], 40)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"bars": [{"row": "2Ø8", "z": 40}], "My": 0}, {"as_min"}),
        ({"bars": [{"row": "4Ø20", "z": 460}]}, {"brittle"}),
        ({"section": TEE, "bars": [{"row": "2Ø14", "z": 40}]}, set()),
        ({"bars": [{"y": 150, "z": 60, "area": 6500}]}, {"brittle"}),
        ({"bars": [{"row": "3Ø20", "z": 40}, {"row": "2Ø14", "z": 40}]}, {"bar_spacing"}),
        ({"N": 1000, "bars": [{"row": "2Ø10", "z": z} for z in (40, 460)]}, {"as_min", "bar_diameter", "bar_distance"}),
        ({"N": 1000, "code": "EN", "bars": [{"row": "2Ø10", "z": z} for z in (40, 460)]}, set()),
        ({"N": 1000, "My": 10}, {"bar_distance"}),
        ({"concrete": "C12/15", "bars": [{"row": "2Ø14", "z": 40}]}, {"concrete_class"}),
    ],
)
def test_warnings(changes, expected):
    assert {warning["id"] for warning in check(**changes)["warnings"]} - {"bare_face"} == expected


@pytest.mark.parametrize(
    "typed",
    [
        "4Ø20",
        "4ø20",
        "4φ20",
        "4Φ20",
        "4⌀20",
        "4f20",
        "4 fi 20",
        "4FI20",
        "4d20",
        "4H20",
        "4T20",
        "4 HA 20",
        "4 x Ø 20 mm",
    ],
)
def test_bar_text(typed):
    assert parse_bars(typed) == [20] * 4


def test_mixed_bar_text():
    assert parse_bars("2Ø20 + Ø12,5") == [20, 20, 12.5]


@pytest.mark.parametrize(
    "typed", ["", "420", "4 20", "4Ø", "0Ø20", "4Ø2", "4Ø20+", "-4Ø20", "2.5Ø20", "Ø12/20", "2001Ø8"]
)
def test_bar_text_that_is_refused(typed):
    with pytest.raises(Unreadable):
        parse_bars(typed)


@pytest.mark.parametrize(
    ("typed", "fck"), [("c25/30", 25), ("C 28/35", 28), ("C30", 30), ("Rck 30", 24.9), ("rck=37,5", 31.125)]
)
def test_concrete_names(typed, fck):
    assert check(concrete=typed)["values"]["fcd"] == pytest.approx(0.85 * fck / 1.5)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"concrete": "C25/35"}, "concrete"),
        ({"concrete": "30"}, "concrete"),
        ({"concrete": {"fck": 120}}, "concrete.fck"),
        ({"rebar": "S275"}, "rebar"),
        ({"bars": []}, "bars"),
        ({"bars": [{"row": "4Ø20", "z": 520}]}, "bars.0.z"),
        ({"bars": [{"row": "4Ø20", "z": 4}]}, "bars.0.z"),
        ({"bars": [{"row": "4Ø20", "z": 40, "inset": 150}]}, "bars.0.inset"),
        ({"bars": [{"row": "2Ø20", "z": 40}, {"y": 310, "z": 250, "dia": 20}]}, "bars.1.y"),
        ({"bars": [{"ring": "8Ø20", "d": 400}]}, "bars.0.d"),
        ({"bars": [{"row": "1500Ø3", "z": z} for z in (40, 460)]}, "bars"),
        ({"bars": [{"y": 150, "z": 250, "area": 2e5}]}, "bars"),
        ({"section": TEE | {"bf": 200}}, "section.bf"),
        ({"section": TEE | {"hf": 700}}, "section.hf"),
        ({"section": {"shape": "circle", "d": 500, "d_inner": 500}}, "section.d_inner"),
        ({"section": polygon(BOX, HOLE), "bars": [{"y": 200, "z": 300, "dia": 20}]}, "bars.0.y"),
        ({"section": polygon([[0, 0], [100, 100], [300, 300]])}, "section.outline"),
        ({"section": polygon([[0, 0], [0, 0], [0, 0]])}, "section.outline"),
        ({"section": polygon([[0, 0], [400, 0], [200, 0], [200, 600]])}, "section.outline"),
        ({"section": polygon([[i, i * i] for i in range(1001)])}, "section.outline"),
        ({"section": polygon(BOX, [[300, 100], [500, 100], [300, 500]])}, "section.holes.0"),
        ({"section": polygon(BOX, [[500, 100], [600, 100], [500, 500]])}, "section.holes.0"),
        ({"section": polygon(BOX, HOLE, [[50, 200], [200, 200], [200, 300]])}, "section.holes.1"),
        ({"section": polygon(BOX, HOLE, [[150, 200], [200, 200], [200, 300]])}, "section.holes.1"),
    ],
)
def test_bad_input_is_named_at_its_field(changes, field):
    assert [error["field"] for error in check(**changes)["errors"]] == [f"input.{field}"]


def test_a_closed_or_clockwise_outline_is_the_same_rectangle():
    corners = [[0, 0], [0, 500], [300, 500], [300, 250], [300, 0], [0, 0]]
    assert check(section=polygon(corners))["values"] == pytest.approx(check()["values"])


@pytest.mark.parametrize(
    ("code", "h", "N", "status"),
    [("NTC2018", 40, 500, "pass"), ("NTC2018", 40, 560, "incomplete"), ("EN-IT", 40, 560, "incomplete"),
     ("NTC2018", 50, 700, "pass")],
)  # fmt: skip
def test_ntc_weakens_a_slab_under_50_mm(code, h, N, status):
    """At 0.8·fcd the 40 mm slab carries 453 kN in its concrete and 55 kN in its bars."""
    slab = {"section": {"shape": "rect", "b": 1000, "h": h}, "bars": [{"row": "5Ø6", "z": h / 2}]}
    typed = slab | {"concrete": "C25/30", "rebar": "B450C", "N": N, "minima": False}
    assert prontuario.check({"kind": "rc.section", "code": code, "input": typed})["status"] == status


def test_no_clause_has_a_number_of_2018_under_ntc_2008_or_an_english_word():
    typed = EXAMPLES["rc.section"]["input"] | {"concrete": "Rck 30"}
    clauses = {
        step.clause for step in runner.run({"kind": "rc.section", "code": "NTC2008", "input": typed}).result.w.steps()
    }
    assert clauses == {"", "NTC 2008", "EN 1992-1-1 Tab. 3.1"}


def test_a_row_level_with_the_underside_of_a_flange_lies_in_the_web():
    rib = {"section": {"shape": "T", "b": 120, "h": 240, "bf": 500, "hf": 40}, "My": -10}
    by_row = check(**rib, bars=[{"row": "2Ø12", "z": 200}])
    one_by_one = check(**rib, bars=[{"y": y, "z": 200, "dia": 12} for y in (230, 270)])
    assert (by_row["status"], by_row["values"]) == ("pass", one_by_one["values"])


@pytest.mark.parametrize(
    ("law", "concrete", "sigma_c", "sigma_s"),
    [("parabola", "C25/30", 25, 400), ("bilinear", "C25/30", 25, 350), ("block", "C70/85", 0.9 * 70, 500 / 1.15)],
)
def test_the_squash_load_follows_the_law(law, concrete, sigma_c, sigma_s):
    bars = [{"y": 150, "z": z, "area": 1000} for z in (40, 460)]
    N_max = check(law=law, concrete=concrete, rebar="B500B", bars=bars)["values"]["N_Rd_max"]
    assert N_max == pytest.approx(150 * 0.85 * sigma_c / 1.5 + 2 * sigma_s)
