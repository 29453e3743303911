from playwright.sync_api import expect
from pytest import approx

import prontuario
from tests.support.cases import EXAMPLES

EXAMPLE = EXAMPLES["rc.section"]


def test_a_tee_typed_as_people_type_it(app):
    page = app.open(job=EXAMPLE)
    app.fill({"input.section.shape": "T", "input.section.b": 300, "input.section.h": "50 cm"})
    app.fill({"input.section.bf": 900, "input.section.hf": 120, "input.bars.0.row": "2 fi 20 + 2f20"})
    tee = {"shape": "T", "b": 300, "h": 500, "bf": 900, "hf": 120}
    native = prontuario.check(EXAMPLE | {"input": EXAMPLE["input"] | {"section": tee}})
    assert app.verdict() == "pass"
    assert app.value("M_Rd") == approx(native["values"]["M_Rd"])
    expect(page.get_by_text("The neutral axis lies in the flange")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_too_small_a_moment_fails_in_words(app):
    page = app.open(job=EXAMPLE)
    app.fill({"input.N": "−450", "input.My": 10})
    assert app.verdict() == "fail"
    expect(page.locator(".reason")).to_contain_text("The moment is too small")
    app.fill({"input.My": 80})
    assert app.verdict() == "pass"
