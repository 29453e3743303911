from playwright.sync_api import expect
from pytest import approx

from tests.support.cases import EXAMPLES


def test_one_tap_settles_the_level_of_the_load(app):
    beam = {"section": {"shape": "catalogue", "name": "IPE 300"}, "steel": "S275", "L": 6, "My": 65}
    page = app.open(job=EXAMPLES["steel.member"] | {"code": "EN", "input": beam})
    assert app.verdict() == "incomplete"
    page.locator(".open-question").get_by_role("button", name="At the shear centre").first.click()
    expect(page.locator('[name="input.load_level"]')).to_have_value("centre")
    assert app.verdict() == "pass"


def test_the_chosen_profile_opens_as_a_member(app):
    page = app.open(job=EXAMPLES["steel.select"])
    app.fill({"input.N": 250, "input.My": "", "input.L": 3, "input.ends": "fixed-free"})
    assert app.verdict() == "pass"
    expect(page.get_by_text("Why not HE 140 A?")).to_be_visible()

    page.get_by_role("link", name="HE 160 A").click()
    expect(page.locator('[name="input.section.name"]')).to_have_value("HE 160 A")
    assert app.verdict() == "pass"
    assert app.value("N_b_Rd") == approx(253.22, rel=1e-3)
