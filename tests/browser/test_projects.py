import json

from playwright.sync_api import expect

from builder.chromium import job_fragment
from tests.support.browser import NO_ENGINE
from tests.support.frozen import FROZEN, beam, frozen
from tests.support.projects import (
    HTML,
    choose_file,
    downloaded,
    listed,
    open_projects,
    ran_html,
    save_as,
    scrolls_sideways,
)

MY = '[name="input.My"]'
IN_THE_FILE = [["Trave 12 – più carico", "pass"], ["Envelope", "fail"], ["Half typed", "invalid"]]


def rename(page, holder, name):
    holder.get_by_role("button", name="Rename").first.click()
    page.get_by_label("Name", exact=True).fill(name)
    page.keyboard.press("Enter")


def test_a_saved_check_stays_saved_and_its_verdict_follows_it(app):
    page = app.open(job=beam())
    page.evaluate("() => { navigator.storage.persist = async () => (window.askedToPersist = true) }")
    save_as(page, HTML, HTML)
    expect(page.locator(".kept [data-project-name]")).to_have_text(HTML)
    assert page.evaluate("window.askedToPersist")
    assert listed(open_projects(app)) == [[HTML, "pass"]]
    expect(page.locator(".project-list h2")).to_have_text(HTML)
    assert not ran_html(page)
    assert not scrolls_sideways(page)

    page.locator(".project-list li a").click()
    expect(page.locator("[name=title]")).to_have_value(HTML)
    app.fill({"input.My": 1})
    page.get_by_role("button", name="Undo changes").click()
    expect(page.locator(MY)).to_have_value("160")
    app.fill({"input.My": 300})
    assert listed(open_projects(app)) == [[HTML, "fail"]]
    assert listed(page, ".drafts") == []


def test_undo_changes_outlasts_a_change_of_language_and_a_reload_but_not_the_visit(tab):
    page = tab.page
    page.add_init_script(NO_ENGINE)
    page.goto(tab.site + job_fragment(beam()))
    save_as(page, "Beam", "House")
    tab.fill({"input.My": 300})
    page.get_by_role("link", name="IT, Italiano").click()
    undo = page.get_by_role("button", name="Annulla modifiche")
    expect(undo).to_be_visible()
    tab.fill({"input.My": 301})
    page.reload()
    expect(page.locator(MY)).to_have_value("301")
    undo.click()
    expect(page.locator(MY)).to_have_value("160")

    tab.fill({"input.My": 170})
    page.get_by_role("link", name="Progetti").click()
    page.locator(".project-list li a").click()
    expect(page.locator(".kept [data-check-name]")).to_have_text("Beam")
    expect(undo).to_be_hidden()
    tab.fill({"input.My": 171})
    undo.click()
    expect(page.locator(MY)).to_have_value("170")


def test_a_link_opened_over_a_saved_check_does_not_change_it(app):
    page = app.open(job=beam())
    save_as(page, "Beam", "House")
    page.wait_for_url("**/?check=*")
    app.open(page.url.removeprefix(app.site).partition("#")[0], beam(My=300))
    expect(page.get_by_text("The saved check is different")).to_be_visible()
    app.fill({"input.My": 301})
    assert listed(open_projects(app)) == [["Beam", "pass"]]


def test_rename_duplicate_delete_and_undo(app):
    page = open_projects(app, frozen("project-1.json"))
    rows, cards = page.locator(".project-list li"), page.locator(".project-list .project")
    rename(page, rows.first, "B1")
    expect(rows.first).to_contain_text("B1")
    rows.first.get_by_role("button", name="Duplicate").click()
    expect(rows).to_have_count(4)
    rows.nth(1).get_by_role("button", name="Delete").click()
    expect(rows).to_have_count(3)
    page.keyboard.press("Enter")
    expect(rows).to_have_count(4)
    checks = [["B1", "pass"], *IN_THE_FILE[1:], ["B1 (copy)", "pass"]]
    assert listed(page) == checks

    rename(page, cards.first, "School")
    expect(cards.locator("h2")).to_have_text(["School"])
    cards.first.get_by_role("button", name="Duplicate").first.click()
    expect(cards.locator("h2")).to_have_text(["School (copy)", "School"])
    for left in (1, 0):
        cards.first.get_by_role("button", name="Delete").first.click()
        expect(cards).to_have_count(left)
    for back in (1, 2):
        page.get_by_role("button", name="Undo").click()
        expect(cards).to_have_count(back)
    assert listed(page) == checks * 2


def test_a_project_goes_out_as_it_came_in_and_a_bad_file_changes_nothing(app):
    good = (FROZEN / "project-1.json").read_bytes()
    page = open_projects(app, good.decode().encode("utf-16"))
    assert listed(page) == IN_THE_FILE
    file = downloaded(page, page.get_by_role("button", name="Export"))
    assert json.loads(file.path().read_bytes()) == frozen("project-1.json")

    for bad, reason in [
        (good[:-40], "JSON"),
        (good.replace(b"prontuario/1", b"prontuario/2"), "update Prontuario"),
        ({"checks": [beam(), {"kind": HTML}]}, "checks.1.kind"),
    ]:
        choose_file(page, bad)
        expect(page.locator(".projects > .refusal")).to_contain_text(reason, use_inner_text=True)
    assert not ran_html(page)
    assert listed(open_projects(app)) == IN_THE_FILE


def test_a_check_deleted_in_another_tab_goes_on_as_a_draft(app):
    page = app.open(job=beam())
    save_as(page, "Beam", "House")
    other = app.beside().page
    other.goto(f"{app.site}en/projects/")
    other.locator(".project-list li").get_by_role("button", name="Delete").click()
    expect(other.get_by_role("button", name="Undo")).to_be_visible()
    other.close()
    app.fill({"input.My": 100})
    expect(page.locator(".trouble")).to_contain_text("kept as a draft", use_inner_text=True)
    assert listed(open_projects(app), ".drafts") == [["Beam", "pass"]]


def test_two_tabs_keep_both_versions(app):
    page = app.open(job=beam())
    save_as(page, "Beam", "House")
    page.wait_for_url("**/?check=*")
    other = app.beside()
    other.page.goto(page.url)
    expect(other.page.locator(".kept [data-project-name]")).to_have_text("House")
    other.fill({"input.My": 300})
    expect(other.page.get_by_role("button", name="Undo changes")).to_be_visible()
    other.page.close()

    app.fill({"input.My": 100})
    expect(page.locator(".trouble")).to_contain_text("Both versions are kept", use_inner_text=True)
    app.fill({"input.My": 101})
    assert listed(open_projects(app)) == [["Beam", "fail"], ["Beam", "pass"]]
    page.get_by_role("link", name="Second version").click()
    expect(page.locator(MY)).to_have_value("101")
