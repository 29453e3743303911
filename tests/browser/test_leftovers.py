"""Nothing enters a job untyped and unseen: new rows, switched alternatives, and what is left of the example."""

import base64
import json

from playwright.sync_api import expect

from tests.support.frozen import frozen


def job_in_address(page):
    page.locator("h1").click()
    return json.loads(base64.urlsafe_b64decode(page.url.split("#job=")[1] + "=="))


def switch(page, path, case):
    page.locator(f'[data-path="{path}"] [data-switch]').first.select_option(case)


def test_a_new_load_takes_its_neighbours_unit_and_a_switched_one_keeps_its_figure(app):
    job = frozen("untouched-1.json")
    job["input"] |= {"width": 3, "loading": [{"type": "Q", "category": "A", "q": 5}]}
    page = app.open("en/", job | {"untouched": []})
    switch(page, "input.loading.0", "area")
    expect(page.locator(".carried")).to_have_text("5 kN/m → 5 kN/m²")
    page.locator('[data-path="input.loading"] > [data-add]').click()
    expect(page.locator('[name="input.loading.1.q_area"]')).to_be_focused()
    assert app.verdict() == "invalid"
    app.fill({"input.loading.1.type": "Q"})
    assert app.verdict() == "invalid"
    switch(page, "input.loading.1", "force")
    assert job_in_address(page)["input"]["loading"] == [
        {"type": "Q", "q_area": 5, "category": "A"},
        {"type": "Q", "F": "", "x": ""},
    ]


def test_the_examples_values_are_assumed_from_the_first_edit_until_they_are_confirmed(app):
    page = app.open("en/rc-shear/")
    line, marked = page.locator(".assumed"), page.locator("[data-untouched]:visible")
    expect(page.locator('.field[data-path="input.V"]')).to_have_attribute("data-untouched", "")
    expect(line).not_to_contain_text("example")
    app.fill({"input.V": 200, "input.bars.1.row": "2f12"})
    page.locator('[data-path="input.bars"] .item > [data-remove]').first.click()
    app.fill({"input.bars.0.face": "bottom", "input.section.h": 550, "input.section.shape": "T"})
    left = job_in_address(page)["untouched"]
    assert {"input.section.b", "input.section.hf", "input.stirrups.s", "input.concrete"} <= set(left)
    assert not [path for path in left if path.startswith(("input.V", "input.bars", "input.section.h."))]
    assert "input.section.h" not in left

    page.locator("[data-language]").click()
    expect(line).to_contain_text("dall'esempio")
    app.open("en/")
    app.open("en/rc-shear/")
    expect(line).to_contain_text("C25/30")
    expect(marked).to_have_count(len(left))

    line.locator("[aria-expanded]").tap()
    line.locator("[data-confirm]").tap()
    expect(line).not_to_contain_text("example")
    expect(marked).to_have_count(0)
    assert "untouched" not in job_in_address(page)


def test_new_leaves_nothing_marked_but_what_is_switched_on(app):
    page = app.open("en/rc-shear/")
    page.locator('[data-tool="new"]').click()
    expect(page.locator("[data-untouched]:visible")).to_have_count(0)
    page.locator('[data-path="input.stirrups"] [data-toggle]').check()
    assert job_in_address(page)["untouched"] == ["input.stirrups.dia", "input.stirrups.s"]


def test_a_profile_is_typed_over_or_picked_by_family_and_size(app):
    page = app.open("en/steel-member/")
    name = page.locator('[name="input.section.name"]')
    name.tap()
    page.keyboard.type("hea160")
    expect(name).to_have_value("hea160")
    for taps in (["HEB", "HE 200 B"], ["L", "L 70", "L 70x70x7"]):
        page.locator("[data-series]").tap()
        for label in taps:
            assert page.locator(".picker .names button").count() <= 40
            page.locator(".picker").get_by_role("button", name=label, exact=True).tap()
        expect(name).to_have_value(taps[-1])
