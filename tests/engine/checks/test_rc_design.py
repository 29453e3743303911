import pytest
from pytest import approx

import prontuario
from prontuario.present.tables import table_html
from prontuario.runner import run
from prontuario.working import Table
from prontuario.working.result import Links

BEAM = {"b": 300, "c": 40, "concrete": "C25/30", "rebar": "B450C", "My": 220}
FYD = 450 / 1.15


def job(code="NTC2018", **changes):
    return {"kind": "rc.design", "code": code, "input": BEAM | changes}


def check(code="NTC2018", **changes):
    return prontuario.check(job(code, **changes))


@pytest.mark.parametrize("changes", [{}, {"u": 0.5}, {"u": 0.25, "My": 40, "b": 800}, {"My": 9000}, {"r": 0.017}])
def test_the_depth_found_is_the_least_that_serves(changes):
    found = check(**changes)["values"]
    assert found["h"] % 50 == 0
    assert found["h"] - 40 >= found["d_required"]
    assert check(**changes, h=found["h"])["values"] == found
    assert check(**changes, h=found["h"] - 50)["values"]["d_required"] > found["h"] - 90


def test_a_deep_neutral_axis_shortens_the_lever_arm():
    assert check(h=500, xi=0.45)["values"]["As_required"] == approx(
        220e6 / ((1 - 0.41597 * 0.45) * 460 * FYD), rel=1e-4
    )
    assert check(h=500, xi=0.2)["values"]["As_required"] == approx(220e6 / (0.9 * 460 * FYD))


@pytest.mark.parametrize(("code", "concrete"), [("EN", "C25/30"), ("NTC2018", "C70/85")])
def test_r_agrees_with_the_section_check(code, concrete):
    found = check(code, h=600, concrete=concrete)["values"]
    As = found["M_Rd_single"] * 1e6 / (found["z_over_d"] * 560 * FYD)
    typed = {"section": {"shape": "rect", "b": 300, "h": 600}, "bars": [{"y": 150, "z": 40, "area": As}]}
    section = prontuario.check(
        {"kind": "rc.section", "code": code, "input": typed | {"concrete": concrete, "rebar": "B450C"}}
    )
    assert (section["values"]["M_Rd"], section["values"]["x"]) == approx((found["M_Rd_single"], 140), rel=1e-4)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"My": -220},
        {"h": 450, "My": 260},
        {"u": 0.5},
        {"b": 800, "h": 240, "My": 70},
        {"h": 600, "My": 5},
        {"b": 200, "h": 700, "My": 380},
    ],
)
def test_every_layout_opens_as_a_section_that_passes(changes):
    result = run(job(**changes)).result.complete()
    links = next(block for block in result.blocks if isinstance(block, Links)).links
    assert result.status == "info"
    assert len(links) >= 2
    for n, link in enumerate(links, 1):
        opened = prontuario.check({"kind": link.kind, "input": link.input})
        assert opened["status"] == "pass"
        assert not {w["id"] for w in opened["warnings"]} & {"as_min", "as_max", "bar_spacing"}
        assert opened["values"]["M_Rd"] == approx(result.values[f"M_Rd_{n}"].raw)
        assert result.values[f"As_{n}"].raw >= result.values["As_required"].raw


@pytest.mark.parametrize(
    ("changes", "cause"), [({"h": 190, "My": 40}, "compression_steel"), ({"h": 400, "My": 700}, "as_max")]
)
def test_a_beam_that_cannot_work_fails_with_its_cause(changes, cause):
    result = check(**changes)
    assert (result["status"], [c["id"] for c in result["checks"]]) == ("fail", [cause])
    assert result["checks"][0]["reason"]
    assert result["values"]["bars_1"] is None


def test_bars_that_do_not_fit_are_named_as_the_cause():
    result = check(b=120, h=1500, My=1500)
    assert result["values"]["bars_1"] is None
    assert "Widen" in next(w["text"] for w in result["warnings"] if w["id"] == "no_layout")


def test_the_table_is_the_handbooks():
    table = [block for block in run(job()).result.complete().blocks if isinstance(block, Table)][-1]
    html = table_html(table, "en")
    for cell in ("0.0197 (0.896)", "0.0171 (0.897)", "0.0160 (0.880)", "0.0181 (0.879)", "0.72"):
        assert cell in html


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"My": 0}, "My"), ({"h": 80}, "c"), ({"xi": 0.7}, "xi"), ({"u": 1, "h": 600}, "u"), ({"u": -0.1}, "u")],
)
def test_bad_input_names_its_field(changes, field):
    assert [error["field"] for error in check(**changes)["errors"]] == [f"input.{field}"]


def test_a_lever_arm_shorter_than_assumed_is_pointed_out():
    inputs = {"b": 300, "h": 340, "c": 55, "My": 135.6, "concrete": "C20/25", "rebar": {"fyk": 300}}
    result = prontuario.check({"kind": "rc.design", "input": inputs})
    [text] = [warning["text"] for warning in result["warnings"] if warning["id"] == "lever_arm"]
    assert result["values"]["As_required"] == approx(2026.5, abs=0.5)
    assert "2177\u00a0mm²" in text, "752 against the concrete and 1425 against the compression bars"
