from playwright.sync_api import expect

from tests.browser.test_accessibility import violations
from tests.support.browser import NO_ENGINE


def test_home_answers_without_python(tab):
    tab.page.add_init_script(NO_ENGINE)
    tab.page.set_viewport_size({"width": 360, "height": 740})
    tab.page.goto(tab.site + "it/")
    page, field = tab.page, tab.page.get_by_role("searchbox")
    assert page.locator(".masthead").bounding_box()["height"] < 60
    page.get_by_role("button", name="Cerca").click()
    expect(field).to_be_focused()
    for typed, figure in [("hea160", "220,1"), ("5f18", "12,72"), ("Ø12/20", "5,655"), ("S355", "338,1")]:
        field.fill(typed)
        expect(page.locator(".fact-card")).to_contain_text(figure)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert violations(page) == []
    field.fill("zzz")
    expect(page.locator(".search [data-if=nothing]")).to_be_visible()
    field.fill("ipe 3")
    page.get_by_role("button", name="IPE 330").click()
    expect(page.get_by_role("article", name="IPE 330")).to_be_focused()

    field.fill("pilastro")
    expect(page.locator(".found .menu a").first).to_be_visible()
    field.press("Enter")
    expect(page.locator(".check")).to_have_attribute("data-kind", "rc.column")
    page.go_back()
    expect(field).to_have_value("pilastro")


def test_a_table_opens_a_card_and_the_card_a_check(app):
    page = app.open("en/profiles/hea/")
    modulus = page.get_by_role("row", name="HE 100 A").get_by_role("cell").nth(2).bounding_box()
    assert modulus["x"] + modulus["width"] < 360
    page.get_by_role("button", name="HE 160 A").click()
    page.get_by_role("dialog").get_by_role("link", name="Section resistance").click()
    expect(page.locator('[name="input.section.name"]')).to_have_value("HE 160 A")
    app.fill({"input.My": 60})
    assert app.verdict() == "pass"

    page.keyboard.press("Control+k")
    page.keyboard.type("2f20+1f14")
    expect(page.locator(".fact-card")).to_contain_text("7.823")
    assert violations(page) == []
    page.get_by_role("dialog").get_by_role("button", name="Close").click()
    expect(page.locator('[name="input.My"]')).to_be_focused()


def test_it_works_offline(offline):
    offline.page.get_by_role("searchbox").fill("c28/35")
    expect(offline.page.locator(".fact-card")).to_contain_text("15.87")
