"""The form outlasts a reload, a closed tab and a killed worker, and says so when it cannot."""

import json

import pytest
from playwright.sync_api import expect

from tests.support.frozen import beam, frozen
from tests.support.projects import choose_file, downloaded, listed, open_projects, save_as

PAGE = "en/rc-section/"
MY = '[name="input.My"]'


def test_half_typed_values_survive_a_killed_worker_a_reload_and_a_closed_tab(tab):
    page = tab.open(PAGE)
    example = page.input_value(MY)
    tab.fill({"input.My": "12,5e", "input.section.h": ""})
    page.workers[0].evaluate("setTimeout(close)")
    tab.fill({"title": "Landing"})
    assert tab.verdict() == "invalid"
    page.reload()
    expect(page.locator(MY)).to_have_value("12,5e")

    tab.fill({"input.My": "13,"})
    later = tab.beside().page
    page.close()
    later.goto(tab.site + PAGE)
    expect(later.locator(".kept")).to_contain_text("Your last data are back", use_inner_text=True)
    assert [later.input_value(f'[name="{n}"]') for n in ("input.My", "input.section.h", "title")] == [
        "13,",
        "",
        "Landing",
    ]

    later.get_by_role("button", name="Back to the example").click()
    expect(later.locator(MY)).to_have_value(example)
    expect(later.locator(".kept")).to_be_hidden()


def test_a_link_wins_over_a_draft_and_leaves_it(app):
    page = app.open(PAGE)
    app.fill({"input.My": 111, "title": "Mine"})
    app.open(job=beam("Theirs", My=222))
    assert (app.verdict(), page.input_value(MY)) == ("fail", "222")
    app.open(PAGE)
    expect(page.locator(MY)).to_have_value("111")

    app.open(job=beam("Theirs", My=222))
    app.fill({"input.My": 223})
    assert listed(open_projects(app), ".drafts") == [["Theirs", "fail"], ["Mine", "pass"]]


@pytest.mark.parametrize("how", ["saved", "deleted"])
def test_an_earlier_draft_stays_in_the_list_but_does_not_stand_in_for_the_last(app, how):
    for title, My in (("Earlier", 300), ("Last", 100)):
        page = app.open(job=beam(title))
        app.fill({"input.My": My})
    if how == "saved":
        save_as(page, "Beam", "House")
    else:
        open_projects(app).locator(".drafts li").first.get_by_role("button", name="Delete").click()
        expect(page.locator(".drafts li")).to_have_count(1)
    app.open(PAGE)
    # The example's charts are drawn only once the page has looked for a draft.
    app.wait_for_charts()
    expect(page.locator(".kept")).to_be_hidden()
    assert app.verdict() == "pass"
    assert listed(open_projects(app), ".drafts") == [["Earlier", "fail"]]


def test_a_table_too_long_for_the_address_is_kept(app):
    loads = [{"name": f"Combination {i}", "My": 100 + i / 100} for i in range(5001)]
    page = open_projects(app)
    choose_file(page, beam(My=None, loads=loads))
    expect(page.locator("[name=title]")).to_have_value(beam()["title"])
    app.fill({"input.section.h": 600})
    app.open("en/")
    page.go_back()
    expect(page.locator('[name="input.section.h"]')).to_have_value("600")
    assert "#job=" not in page.url

    page.get_by_role("button", name="Share").click()
    expect(page.get_by_text("Too long for a link")).to_be_visible()
    file = downloaded(page, page.get_by_role("button", name="Download the file"))
    assert json.loads(file.path().read_bytes())["input"]["loads"] == loads


@pytest.mark.parametrize(("fault", "told"), [("QuotaExceededError", "storage is full"), ("SecurityError", "refuses")])
def test_storage_that_fails_is_told_of_and_the_file_offered(app, fault, told):
    page = app.open(job=beam())
    page.evaluate(
        """name => {
            const { put, add } = IDBObjectStore.prototype;
            window.mend = () => Object.assign(IDBObjectStore.prototype, { put, add });
            IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => { throw new DOMException("", name) };
        }""",
        fault,
    )
    try:
        app.fill({"input.My": 170})
        expect(page.locator(".trouble")).to_contain_text(told, use_inner_text=True)
        assert app.verdict() == "pass"
        file = downloaded(page, page.get_by_role("button", name="Download the file"))
        assert json.loads(file.path().read_bytes()) == beam(My=170)
        page.get_by_role("button", name="Save", exact=True).click()
        page.locator("dialog[open] .primary").click()
        expect(page.locator("dialog[open] .refusal")).to_contain_text(told, use_inner_text=True)
        page.keyboard.press("Escape")
    finally:
        page.evaluate("() => { mend() }")
    app.fill({"input.My": 171})
    expect(page.locator(".trouble")).to_be_hidden()


# The home page may have made an empty database meanwhile. Asked for together, nothing comes between these two requests.
_STORE_AS_RELEASE_1 = """records => new Promise((done) => {
    indexedDB.deleteDatabase("prontuario");
    const opening = indexedDB.open("prontuario", 1);
    opening.onupgradeneeded = () => {
        const projects = opening.result.createObjectStore("projects", { keyPath: "id" });
        const checks = opening.result.createObjectStore("checks", { keyPath: "id" });
        checks.createIndex("place", ["project", "kind"]);
        for (const project of records.projects) projects.add(project);
        for (const check of records.checks) checks.add(check);
    };
    opening.onsuccess = () => done(opening.result.close());
})"""


def test_the_frozen_link_draft_and_stored_project_open_and_an_old_green_is_worked_out_again(app):
    page = app.page
    page.evaluate(_STORE_AS_RELEASE_1, frozen("store-1.json"))
    assert listed(open_projects(app)) == [["Trave 12 – più carico", "pass"], ["Envelope", "fail"]]
    app.open(PAGE)
    expect(page.locator(MY)).to_have_value("12,5e")
    app.open(frozen("link-1.txt"))
    assert app.value("M_Rd") == pytest.approx(204.7, abs=0.05)
    assert page.input_value("[name=title]") == "Trave 12 – più carico"


def test_the_frozen_record_can_be_undone_in_its_sitting(app):
    page = app.page
    page.evaluate(_STORE_AS_RELEASE_1, frozen("store-undo-1.json"))
    app.open("it/rc-section/?check=c1")
    expect(page.locator(MY)).to_have_value("300")
    page.evaluate("history.replaceState({ sitting: 's1' }, '')")
    page.get_by_role("link", name="EN, English").click()
    page.get_by_role("button", name="Undo changes").click()
    expect(page.locator(MY)).to_have_value("160")
