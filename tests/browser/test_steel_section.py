from playwright.sync_api import expect
from pytest import approx

from tests.support.steel_sections import job


def test_the_catalogue_is_searched_and_opens_a_check(app):
    page = app.open("en/profiles/")
    search, rows = page.get_by_label("Find a profile"), page.locator("tr[data-names]:visible")
    search.fill("zzz")
    expect(page.locator("[data-none]")).to_be_visible()
    for typed in ("HE 160 A", "hea160"):
        search.fill(typed)
        expect(rows).to_have_count(1)
    expect(rows).to_contain_text("38.77")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    rows.get_by_role("link").click()
    expect(page.locator('[name="input.section.name"]')).to_have_value("HE 160 A")
    app.fill({"input.My": 60})
    assert app.verdict() == "pass"
    assert app.value("M_y_Rd") == approx(64.2, rel=0.002)


def test_plates_are_drawn_as_typed_and_must_join(app):
    page = app.open(job=job("plate-tee", N=100, My=7))
    lead = page.locator("svg.drawing").first
    expect(lead.locator(".class-4")).to_have_count(0)
    app.fill({"input.My": -7})
    assert app.value("sigma_Ed") == approx(241.04, rel=1e-4)
    expect(lead.locator(".class-4").first).to_be_visible()
    expect(page.locator(".buckled").first).to_be_attached()

    app.fill({"input.section.plates.0.to.1": 150})
    assert app.verdict() == "invalid"
    expect(page.get_by_text("Plate 1 does not join").first).to_be_visible()
