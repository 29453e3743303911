"""The lessons in the browser."""

import re

import pytest
from playwright.sync_api import expect

from builder.chromium import wait_for
from builder.pages.lessons.content import read_lessons
from prontuario.text import LANGS

LESSONS = read_lessons()

_FIGURE = """() => [
    JSON.stringify([...document.querySelectorAll(".live .plot")].map((plot) => plot.data.map(({ x, y }) => [x, y]))),
    document.querySelector(".readings").textContent,
    document.querySelector("[data-opens]").getAttribute("href"),
]"""
_POSITIONS = """[...document.querySelectorAll(".live input")].map((slider) => slider.value).join()"""


def settled(page):
    """The figure's data, values and link, once they match the sliders."""
    wait_for(page, f'.live[data-shown="{page.evaluate(_POSITIONS)}"]')
    return page.evaluate(_FIGURE)


def test_every_lesson_moves_offline_in_both_languages(offline):
    for lang in LANGS:
        page = offline.open(f"{lang}/learn/")
        page.locator(".menu a").first.click()
        for lesson in LESSONS:
            expect(page.locator("h1")).to_have_text(lesson.title.show(lang))
            before = settled(page)
            page.evaluate("document.querySelector('.live').scrollIntoView({ block: 'center' })")
            level = page.locator(".sliders").bounding_box()["y"]
            # One language moves the first slider, and the other the last.
            slider = page.locator(".live input").nth(-LANGS.index(lang))
            slider.fill("0" if slider.input_value() != "0" else "5")
            assert all(old != new for old, new in zip(before, settled(page), strict=True)), lesson.slug
            assert page.locator(".sliders").bounding_box()["y"] == pytest.approx(level, abs=1), lesson.slug
            assert page.locator(".live").bounding_box()["height"] <= page.viewport_size["height"], lesson.slug
            assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"], lesson.slug
            if lesson is not LESSONS[-1]:
                page.locator("[rel=next]").dispatch_event("click")


def test_a_quick_drag_ends_on_the_last_stop_and_the_check_opens_there(app):
    page = app.open("en/learn/ties/")
    start = settled(page)
    page.evaluate("""() => {
        const [holes, steel] = document.querySelectorAll(".live input");
        for (const [slider, value] of [[holes, 3], [steel, 4], [holes, 20], [steel, 2], [holes, 16]]) {
            slider.value = value;
            slider.dispatchEvent(new Event("input", { bubbles: true }));
        }
    }""")
    assert "403.9" in settled(page)[1]
    expect(page.locator(".slider b")).to_have_text(["20 mm", "S355"])
    expect(page.locator(".live .stale")).to_have_count(0)
    page.get_by_role("button", name="Reset").click()
    assert settled(page) == start
    page.locator(".live input").first.fill("16")
    settled(page)
    page.get_by_role("link", name="Open the full check").click()
    assert app.value("A_net") == pytest.approx((150 - 2 * 20) * 10)


def test_a_lesson_reads_without_python_and_says_that_its_figure_lags(tab):
    page = tab.page
    page.route("**/python/**", lambda route: None)
    page.goto(tab.site + "it/learn/three-stages/")
    expect(page.locator(".live svg.drawing")).to_be_visible()
    expect(page.locator(".live .js-plotly-plot")).to_be_visible()
    expect(page.locator(".lesson")).to_contain_text(re.compile(r"36,74\skNm"))
    page.locator(".live input").fill("20")
    expect(page.locator(".views")).to_have_class(re.compile("stale"))
    expect(page.locator(".live [role=status] :visible")).to_contain_text("appena il motore di calcolo è pronto")
