"""After a fail, a concrete check offers the bars or the stirrups that pass."""

import pytest

import prontuario
from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from tests.support.cases import EXAMPLES

BEAM = {"section": {"shape": "rect", "b": 300, "h": 500}, "concrete": "C25/30", "rebar": "B450C", "cover": 30}
BARS = {"bars": [{"face": "bottom", "row": "3Ø16"}, {"face": "top", "row": "2Ø12"}]}
SLAB = {"section": {"shape": "rect", "b": 1000, "h": 200}, "bars": [{"face": "bottom", "row": "Ø10/20"}]}


def steps(kind, inputs):
    raw = {"kind": kind, "input": BEAM | BARS | inputs}
    r = run(raw).result
    assert r.status == "fail"
    return raw, list(r.next_steps)


@pytest.mark.parametrize(
    ("kind", "inputs", "label"),
    [
        # M/(0.9·d·fyd) is 940 mm²: 4Ø16 has 804, and 3Ø20 942.
        ("rc.section", {"My": 150}, "bottom 3Ø20"),
        ("rc.section", {"My": -60}, "top 2Ø16"),
        ("rc.section", {"My": 40, "stirrup_dia": 0, **SLAB}, "bottom Ø12/150"),
        ("rc.section", {"N": 1000, "My": 220, "bars": [{"around": "8Ø14"}]}, "8Ø16"),
        # At cot θ = 2.5, Ø8/200 carries 201 kN and Ø8/175 230.
        ("rc.shear", {"V": 205, "tension": "bottom", "stirrups": {"dia": 8, "s": 250}}, "stirrups Ø8/175"),
        ("rc.shear", {"V": 120, "tension": "bottom"}, "stirrups Ø8/200"),
        ("rc.shear", {"V": 205, "stirrups": {"dia": 8, "s": 250}}, "stirrups Ø8/175 · bottom in tension"),
    ],
)
def test_one_tap_mends_a_fail(kind, inputs, label):
    raw, (step,) = steps(kind, inputs)
    (answer,) = step.answers
    assert f"{step.text.show('en')} {answer.label.show('en')}".removesuffix(" Use") == f"Passes with {label}"
    assert prontuario.check(with_changes(raw, answer.values))["status"] == "pass"


def test_no_stirrups_mend_crushed_struts():
    _, (step,) = steps("rc.shear", {"V": 600, "stirrups": {"dia": 8, "s": 150}})
    assert "enlarge the web" in step.text.show("en")
    assert not step.answers


def test_a_beams_bars_come_before_its_reactions():
    weak = with_changes(EXAMPLES["rc.beam"], {"input.bottom": "2Ø14"})
    assert [step.id for step in run(weak).result.next_steps] == ["proposal", "reactions"]
