from playwright.sync_api import expect
from pytest import approx

from tests.support.steel_sections import job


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
