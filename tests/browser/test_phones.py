"""What iOS does to a page and its storage, played in Chromium."""

import re
import time

from playwright.sync_api import expect

from builder.chromium import START_MS
from tests.support.frozen import beam, frozen
from tests.support.projects import downloaded, listed, open_projects, save_as

MY = '[name="input.My"]'

# With `forGood`, new connections are dead too. Otherwise only those open now are, and no event says so.
_DROP = """(forGood) => {
    const { transaction } = IDBDatabase.prototype;
    const { open } = IDBFactory.prototype;
    window.mend = () => {
        IDBDatabase.prototype.transaction = transaction;
        IDBFactory.prototype.open = open;
    };
    IDBDatabase.prototype.transaction = () => { throw new DOMException("", "InvalidStateError") };
    if (!forGood) IDBFactory.prototype.open = (...given) => (mend(), indexedDB.open(...given));
}"""


def test_a_dropped_connection_is_reopened_and_a_failed_read_is_no_empty_list(app):
    page = app.open(job=beam())
    save_as(page, "Beam", "House")
    page.evaluate(_DROP, False)
    app.fill({"input.My": 300})
    assert listed(open_projects(app)) == [["Beam", "fail"]]

    app.open("en/")
    page.evaluate(_DROP, True)
    try:
        open_projects(app)
        expect(page.locator(".projects > .refusal")).to_contain_text("lost contact", use_inner_text=True)
        expect(page.locator(".no-projects")).to_be_hidden()
    finally:
        page.evaluate("() => { mend() }")


def test_an_edit_outlives_a_page_that_ends_before_it_is_written(tab):
    page = tab.open(job=beam())
    save_as(page, "Beam", "House")
    page.evaluate("() => { IDBObjectStore.prototype.get = () => new Promise(() => {}) }")
    tab.fill({"input.My": 300})
    page.evaluate("dispatchEvent(new Event('pagehide'))")
    other = tab.beside()
    page.close()
    assert listed(open_projects(other)) == [["Beam", "fail"]]
    assert other.page.evaluate("Object.keys(localStorage).filter((key) => key.includes('unwritten'))") == []


def test_safari_is_offered_installation_before_the_first_save_only(app):
    page = open_projects(app)
    expect(page.get_by_text("seven days")).to_be_visible()
    offer = page.locator(".install-offer")
    expect(offer).to_be_hidden()
    page.evaluate("navigator.standalone = false")
    try:
        app.open(job=beam())
        page.get_by_role("button", name="Save", exact=True).click()
        expect(offer).to_contain_text("Add to Home Screen", use_inner_text=True)
        page.keyboard.press("Escape")
        open_projects(app)
        expect(offer).to_be_visible()
        open_projects(app, frozen("project-1.json"))
        expect(offer).to_be_hidden()
    finally:
        page.evaluate("delete navigator.standalone")


def test_a_project_says_when_it_was_last_exported(app):
    page = open_projects(app, frozen("project-1.json"))
    note = page.locator(".last-export")
    expect(note).to_have_text("Never exported", use_inner_text=True)
    downloaded(page, page.get_by_role("button", name="Export", exact=True))
    expect(note).to_have_text(re.compile(r"Last exported: \d+ \w+ \d{4}$"), use_inner_text=True)
    page.locator(".project-list li").first.get_by_role("button", name="Duplicate").click()
    expect(note).to_contain_text("changed since", use_inner_text=True)


def test_the_style_sheet_is_not_nested(app):
    nested = """() => [...document.styleSheets[0].cssRules].flatMap(function within(rule) {
        const inner = [...(rule.cssRules ?? [])];
        return rule instanceof CSSStyleRule ? inner.map((each) => each.cssText) : inner.flatMap(within);
    })"""
    assert app.page.evaluate(nested) == []


def test_a_browser_that_cannot_read_the_scripts_still_says_why(tab):
    page = tab.page
    page.add_init_script("delete window.DecompressionStream")
    page.route(
        re.compile(r"/(main|start)-\w+\.js"), lambda route: route.fulfill(body="{", content_type="text/javascript")
    )
    page.goto(tab.site + "en/rc-section/")
    expect(page.get_by_text("This browser is too old")).to_be_visible()
    expect(page.locator('[data-value="M_Rd"]').first).to_be_visible()
    page.fill(MY, "900")
    expect(page.locator("[data-verdict]")).to_have_attribute("data-verdict", "stale")
    tab.errors.clear()


_HAS_LAST = """() => new Promise((found) => {
    indexedDB.open("prontuario").onsuccess = ({ target: { result: db } }) => {
        const reading = db.transaction("checks").objectStore("checks").getAll();
        reading.onsuccess = () => found(reading.result.some((check) => check.last?.rev === check.rev));
        db.close();
    };
})"""


def test_a_draft_shows_its_last_result_without_the_engine_but_never_as_a_pass(tab):
    page = tab.open("en/rc-section/")
    tab.fill({"input.My": 100})
    assert tab.verdict() == "pass"
    shown = page.locator("[data-verdict]").text_content(), page.locator(".summary").text_content()
    deadline = time.monotonic() + START_MS / 1000
    while not page.evaluate(_HAS_LAST):
        assert time.monotonic() < deadline, "the result was never stored"
        page.wait_for_timeout(50)
    page.route("**/*.wasm", lambda route: None)
    page.goto(tab.site + "en/rc-section/")
    verdict = page.locator("[data-verdict]")
    expect(verdict).to_contain_text(f"Last known result{shown[0]}")
    expect(verdict).to_have_attribute("data-verdict", "stale")
    expect(page.locator(".summary.stale")).to_have_text(shown[1])
    expect(page.locator(".waiting")).to_be_hidden()
    tab.fill({"input.My": 300})
    expect(page.locator(".waiting")).to_be_visible()
