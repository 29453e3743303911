"""A table of several members, taken to a project's verdict and its Word document."""

import json

from playwright.sync_api import expect

from prontuario import check
from tests.support.frozen import beam, frozen
from tests.support.projects import downloaded, open_projects, ran_html, scrolls_sideways
from tests.support.tables import MODEL, NAMES, project
from tests.support.word import W, word_file

TIE = {"kind": "steel.section", "input": {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275"}}
VERDICT = ".model[data-state=done] .model-verdict"


def give_model(page, table, members):
    """Open a table on the first project, and type the members of its first check."""
    page.click('[data-action="model"]')
    file = {"name": "forces.csv", "mimeType": "", "buffer": table.encode()}
    page.locator(".table-dialog [type=file]").set_input_files(file)
    page.select_option('[data-setting="column.My"]', label="G “M3”")
    page.fill('[data-setting="assign.0"]', members)


def test_a_model_is_shared_out_and_judged_and_its_names_stay_text(app):
    page = open_projects(app, project(beam("Beams"), TIE))
    give_model(page, MODEL, "B*, <img*")
    expect(page.locator('[data-setting="assign.1"]')).to_have_value("section:HE 200 A")
    expect(page.locator(".table-dialog .unassigned")).to_have_text(f"Members with no check: {NAMES[1]}")
    page.click("[data-table-use]")
    expect(page.locator(VERDICT)).to_have_attribute("data-status", "incomplete")
    expect(page.locator(".model .unassigned")).to_contain_text(NAMES[1])

    give_model(page, MODEL, "section:R30x50")
    expect(page.locator(".table-dialog [data-state]")).to_have_text("Members with a check: 4 of 4.")
    page.click("[data-table-use]")
    expect(page.locator(VERDICT)).to_have_attribute("data-status", "fail")
    expect(page.locator(".members strong")).to_have_text([NAMES[1], NAMES[0], "B3", "T9"])
    assert (ran_html(page), scrolls_sideways(page)) == (False, False)

    exported = json.loads(downloaded(page, page.get_by_role("button", name="Export")).path().read_text("utf-8"))
    assert (exported["project"]["members"], exported["checks"][0]["members"]) == (NAMES, ["section:R30x50"])

    page.get_by_role("link", name="Report").click()
    word = word_file(page)
    members = [[cell.split(", ULS")[0] for cell in row] for row in word.table("Member")[1:]]
    assert [(row[0], row[4]) for row in members] == [(name, name) for name in (NAMES[1], NAMES[0], "B3", "T9")]
    assert [row[2] for row in members] == ["Fails", "Passes", "Passes", "Passes"]
    assert word.paragraphs[word.paragraphs.index("The project’s verdict") + 1] == "Fails"
    assert "N: column E “P”, kN, compression is negative" in word.paragraphs
    # In Word a formula would be a field, like the two page numbers of the contents, and HTML an imported chunk.
    assert [word.count(W + name) for name in ("fldSimple", "altChunk")] == [0, 0]
    assert [field.text.split()[0] for field in word.body.iter(f"{W}instrText")] == ["PAGEREF"] * 2
    assert not ran_html(page)
    page.go_back()

    page.locator(".members a", has_text="<img").click()
    expect(page.locator(".opened-row h2")).to_have_text(f"Row “{NAMES[0]}, ULS, 4 m (#4)”")
    expect(page.locator(".opened-row")).to_contain_text(f"{check(beam(N=100, My=50))['utilisation']:.3f}")
    assert not ran_html(page)

    app.fill({"input.section.h": 800, "input.bars.1.z": 760})
    assert app.verdict() == "pass"
    expect(open_projects(app).locator(VERDICT)).to_have_attribute("data-status", "pass")


def test_a_stored_model_can_be_stopped_and_taken_up_again(app):
    page = open_projects(app)
    # Stop as soon as there is a button for it, however fast the machine is.
    page.evaluate("""() => new MutationObserver((_, observer) => {
        const stop = document.querySelector('[data-action="stop"]');
        if (stop) observer.disconnect(), stop.click();
    }).observe(document.querySelector(".project-list"), { childList: true })""")
    file = {"name": "a.json", "mimeType": "", "buffer": json.dumps(frozen("project-model-1.json")).encode()}
    page.set_input_files(".projects [type=file]", file)
    expect(page.get_by_text("Stopped: the project has no verdict yet.")).to_be_visible()
    expect(page.locator(".model-verdict")).to_have_count(0)
    page.get_by_role("button", name="Go on").click()
    expect(page.locator(VERDICT)).to_have_attribute("data-status", "incomplete")
    page.get_by_role("link", name="Report").click()
    expect(page.locator(".how-read")).to_contain_text("N: column E “P”, kN, compression is negative")
