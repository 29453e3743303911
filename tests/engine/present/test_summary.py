import re

import pytest

from prontuario.present.assumed import assumed_text
from prontuario.present.plain import result_text
from prontuario.present.summary import summary_html, verdict_html
from prontuario.present.wording import pair_text
from prontuario.runner import run
from prontuario.text import T
from prontuario.working import Q
from prontuario.working.result import Answer, Assumption, Result
from prontuario.working.units import kN, kNm
from tests.support.cases import EXAMPLES


def verdict(kind, lang="en", **changes):
    example = EXAMPLES[kind]
    result = run(example | {"input": example["input"] | changes}).result
    return re.sub("<[^>]+>", "", verdict_html(result, lang))


def test_a_pass_says_that_it_has_warnings():
    assert "warning" not in verdict("rc.section")
    weak_concrete = {"concrete": "C12/15", "bars": [{"row": "2Ø14", "face": "bottom"}], "My": 5}
    assert "Passes 1 warning " in verdict("rc.section", **weak_concrete)
    assert "Verificato 1 avvertenza " in verdict("rc.section", "it", **weak_concrete)


def test_a_selection_leads_with_its_profile():
    assert "Passes Profile: HE 220 A" in verdict("steel.select")


def test_the_verdict_says_when_the_minima_are_not_enforced():
    assert "Passes Minima not enforced Bending" in verdict("rc.section", minima=False)
    assert "Fails Minima not enforced" in verdict("rc.section", minima=False, My=900)


def test_an_open_point_offers_its_answers_only_beside_a_form():
    result = Result()
    result.skip("other", T("Out of scope.", "Fuori campo."), governs=True)
    result.leave_open("held", T("Is it held?", "È trattenuta?"), "input.z", (Answer(T("Yes", "Sì"), {"input.z": "<"}),))
    assert "<span>Is it held?</span>" in verdict_html(result, "en")
    html = summary_html(result, "en", beside_form=True)
    assert 'data-answer="{&quot;input.z&quot;: &quot;&lt;&quot;}"' in html
    assert 'data-goto="input.z"' in html
    assert "<button" not in summary_html(result, "en")


def test_the_verdict_and_the_list_give_the_pair_and_its_place():
    result = Result()
    result.value("M_min", Q(-123.3e6, "M_min", kNm), headline=True)
    ratio = abs(Q(-99.2e6, "M_Ed", kNm)) / Q(100.7e6, "M_Rd", kNm)
    result.verify("bending", T("Bending", "Flessione"), ratio, where=T("in span 1", "in campata 1"))
    said = re.sub("<[^>]+>", "", verdict_html(result, "en"))
    assert "Bending in span 1: 99.2 / 100.7\u00a0kNm" in said and "123.3" not in said
    assert re.search("Flessione .*in campata 1.*0,985.*99,2 / 100,7\u00a0kNm", summary_html(result, "it"))
    assert result_text(None, result, "en").endswith("0.985 — Bending in span 1: 99.2 / 100.7 kNm")


def test_the_sides_of_a_narrow_fail_differ():
    result = Result()
    result.verify("shear", T("Shear", "Taglio"), Q(100.004e3, "V_Ed", kN) / Q(100e3, "V_Rd", kN))
    assert pair_text(result.checks[0]).show("en") == "100.004 / 100\u00a0kN"


@pytest.mark.parametrize(
    ("kind", "changes", "path", "en", "it"),
    [
        ("rc.beam", {"spans": [5, 5], "bottom": ["3Ø16", "?"]}, "input.bottom.1", "Bottom bars, span 2", "campata 2"),
        ("rc.beam", {"spans": [5, -1]}, "input.spans.1", "Span 2", "Campata 2"),
        ("rc.beam", {"loading": [{"type": "G2", "q": "?"}]}, "input.loading.0.q", "Load 1, downwards", "Carico 1"),
        ("rc.section", {"section": {"shape": "rect", "b": 300}}, "input.section.h", "Section, depth", "altezza"),
        ("rc.section", {"section": {"shape": "?"}}, "input.section.shape", "Section, shape", "forma"),
        ("rc.section", {"<b>": 1}, "input.<b>", "Input", "Dati"),
    ],
)
def test_an_error_names_its_field_in_words(kind, changes, path, en, it):
    example = EXAMPLES[kind]
    result = run(example | {"input": example["input"] | changes}).result
    shown = {lang: re.sub("<[^>]+>", "", summary_html(result, lang)) for lang in ("en", "it")}
    assert en in shown["en"] and it in shown["it"] and "input." not in shown["en"]
    assert f"\n  {path}: " in result_text(None, result, "en")


def test_what_could_flatter_leads_the_assumptions():
    result = Result()
    result.assumed += [Assumption("a", T("pinned", "")), Assumption("b", T("cover", ""), doubted=True)]
    assert assumed_text(result, "en").show("en") == "cover · pinned"
