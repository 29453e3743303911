import pytest
from playwright.sync_api import expect

from prontuario.teach.exercises import NAMES, find_exercise
from prontuario.teach.exercises.html import problem_parts
from tests.support.by_hand import by_hand

_TEXT_OF = "html => new DOMParser().parseFromString(html, 'text/html').body.textContent"


def answer(page, typed):
    for key, value in typed.items():
        if page.locator(f'[name="{key}"]').count() > 1:
            page.check(f'[name="{key}"][value="{value}"]')
        else:
            page.fill(f'[name="{key}"]', value.replace(".", ","))
    page.click(".answers .primary")


def posed(page, seed):
    expect(page.locator(".exercise")).to_have_attribute("data-seed", seed)


def test_an_exercise_is_done_offline(offline):
    page = offline.open("en/exercises/strut/?seed=2026")
    posed(page, "2026")
    exercise = find_exercise("strut")
    solved = exercise.solve("2026")
    right = by_hand(exercise, solved)

    answer(page, right | {"N_cr": f"{solved['N_cr,y'].amount:.0f}", "chi": "0.999"})
    outcome, row = page.locator("[data-outcome]"), page.locator("[data-question=N_cr]")
    expect(outcome).to_contain_text("The first to go wrong is step 2")
    expect(row).to_contain_text("its weaker axis")
    expect(row.locator("input")).to_be_focused()
    expect(row.locator("input")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-question=chi]")).to_have_attribute("data-state", "later")

    page.click("[data-language=it]")
    expect(outcome).to_contain_text("Il primo errore è al passo 2")
    offline.reload()
    expect(outcome).to_contain_text("Il primo errore è al passo 2")
    expect(page.locator("[name=chi]")).to_have_value("0,999")
    expect(page.locator("[name=curve]:checked")).to_have_value(right["curve"])

    answer(page, right)
    expect(outcome).to_have_text("Tutto giusto.")
    page.fill("[name=chi]", "0,1")
    expect(outcome).to_be_empty()
    expect(page.locator("[data-question=chi] .mark")).to_be_empty()

    page.click(".solution summary")
    expect(page.locator(".solution .step").first).to_be_visible()
    page.click(".solution .button")
    page.wait_for_url("**/steel-member/**")
    assert offline.value("N_b_Rd") == pytest.approx(float(right["N_b"]), rel=0.02)


def test_the_browser_poses_the_same_problems(app):
    for name in NAMES:
        page = app.open(f"it/exercises/{name}/?seed=3ª+B")
        posed(page, "3ª B")
        native = page.evaluate(_TEXT_OF, problem_parts(find_exercise(name), "3ª B", "it")["statement"])
        assert page.locator("[data-part=statement]").text_content() == native
        page.click(".solution summary")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_each_problem_has_its_own_link_and_answers(app):
    page = app.open("en/exercises/tie/")
    first = page.locator(".wording").inner_text()
    page.fill("[name=A_net]", "3160")
    page.click("[data-another]")
    page.wait_for_url("**/?seed=*")
    posed(page, page.url.rpartition("=")[2])
    expect(page.locator("[name=A_net]")).to_have_value("")

    page.fill("[name=seed]", "<i>7</i>")
    page.keyboard.press("Enter")
    posed(page, "<i>7</i>")
    assert page.locator(".wording").inner_text() != first
    page.click("[data-share-problem]")
    expect(page.locator("[data-link]")).to_have_value(f"{app.site}en/exercises/tie/?seed=%3Ci%3E7%3C%2Fi%3E")

    page.go_back()
    page.go_back()
    expect(page.locator(".wording")).to_have_text(first)
    expect(page.locator("[name=A_net]")).to_have_value("3160")


def test_a_problem_and_an_example_read_with_no_script(browser, site):
    page = browser.new_page(java_script_enabled=False)
    page.goto(f"{site}en/exercises/tie/")
    expect(page.locator(".wording")).to_contain_text("20\u00a0mm flat in S235")
    page.goto(f"{site}it/examples/eccentric-load/")
    expect(page.locator(".part").last.locator(".differs td")).to_have_text(["108,9", "124,1"])
    page.close()


def test_a_worked_example_opens_live(app):
    page = app.open("en/examples/")
    page.click("text=A column under a tank")
    page.locator(".part .button").nth(1).click()
    page.wait_for_url("**/steel-member/**")
    assert app.value("N_b_Rd") == pytest.approx(253.2, abs=0.1)
