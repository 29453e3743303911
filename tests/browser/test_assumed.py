"""What is assumed stands by the verdict, and a fail offers the readings that lift it."""

from playwright.sync_api import expect

from tests.support.cases import EXAMPLES

BEAM = {
    "kind": "steel.beam",
    "input": {
        "spans": [6],
        "loading": [{"type": "G2", "q": 6}],
        "section": {"shape": "catalogue", "name": "IPE 240"},
        "steel": "S275",
    },
}


def test_an_assumption_leads_to_its_field(app):
    page = app.open("en/steel-beam/", BEAM)
    app.verdict()
    item = page.locator('.assumed [data-goto="input.ends"]')
    assert item.inner_text() == next(a["text"] for a in app.check(BEAM)["assumed"] if a["field"] == "input.ends")
    assert page.locator(".assumed").bounding_box()["height"] < 30
    page.tap(".assumed")
    assert item.bounding_box()["height"] >= 44
    item.tap()
    expect(page.locator('[name="input.ends"]')).to_be_focused()
    expect(page.locator(".assumed[data-open]")).to_have_count(0)
    app.fill({"input.ends": "fixed-fixed"})
    expect(item).to_have_count(0)


def test_one_tap_takes_the_restraint_that_lifts_a_fail(app):
    page = app.open("en/steel-beam/", {**BEAM, "input": {**BEAM["input"], "loading": [{"type": "G2", "q": 7.5}]}})
    assert app.verdict() == "fail"
    page.locator('.open-question [data-answer*="input.restraint"]').first.tap()
    assert app.verdict() == "pass"


def test_an_alternative_left_at_its_default_is_still_assumed(app):
    example = EXAMPLES["rc.beam"]
    job = {**example, "input": {key: value for key, value in example["input"].items() if key != "creep"}}
    page = app.open("en/rc-beam/", job)
    app.verdict()
    expect(page.locator('.assumed [data-goto="input.creep"]')).to_have_count(1)
    app.fill({"input.creep": 2})
    expect(page.locator('.assumed [data-goto="input.creep"]')).to_have_count(0)
