"""Critical regions and existing members, on their pages at phone size."""

import re

from playwright.sync_api import expect
from pytest import approx

from tests.support.cases import EXAMPLES


def test_a_section_goes_to_the_seismic_check_and_one_tap_sets_the_hoops(app):
    page = app.open("en/", job=EXAMPLES["rc.shear"])
    page.get_by_role("link", name="Seismic ductility and detailing").click()
    expect(page.locator('[name="input.stirrups.s"]')).to_have_value("100")
    app.fill({"input.CD": "B", "input.L": 5, "input.V_g": 80, "input.q0": 3.9, "input.T1": "0.6 s", "input.TC": 0.45})
    app.fill({"input.stirrups.s": 200})
    assert app.verdict() == "fail"
    expect(page.get_by_role("cell", name="Hoop spacing. Close up the hoops.")).to_be_visible()

    page.get_by_role("button", name="hoops at 110 mm").first.click()
    expect(page.locator('[name="input.stirrups.s"]')).to_have_value("110")
    assert app.verdict() == "incomplete"
    page.get_by_role("button", name=re.compile(r"^250 × \d+ mm$")).first.click()
    assert app.verdict() == "pass"

    page.get_by_role("link", name="Ultimate bending").click()
    expect(page.locator('[name="input.stirrup_dia"]')).to_have_value("10")
    expect(page.locator('[name="input.bars.1.row"]')).to_have_value("4Ø20")


def test_one_tick_makes_a_member_existing_and_its_links_keep_it_so(app):
    page = app.open("it/", job=EXAMPLES["rc.section"])
    expect(page.locator('[name="existing.level"]')).to_be_hidden()
    page.get_by_label("Elemento esistente", exact=True).check()
    app.fill({"existing.level": "LC2", "existing.seismic": True, "input.concrete": "Rck 250"})
    assert app.value("fcd") == approx(0.83 * 24.5166 / 1.2, rel=1e-4)
    expect(page.locator("[data-verdict]")).to_contain_text("Esistente, FC 1,2")

    page.get_by_role("link", name="Elemento esistente sotto sisma").click()
    app.fill({"input.Lv": 2, "input.stirrups.dia": 6, "input.stirrups.s": 250})
    assert (app.verdict(), app.value("FC")) == ("info", 1.2)
    expect(page.locator("[data-verdict]")).to_contain_text("taglio, prima dello snervamento")
