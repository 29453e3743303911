"""Starting Python, and what happens when it cannot start, dies or hangs."""

import json

import pytest
import xlrd
from playwright.sync_api import expect

from builder import chromium
from builder.server import Server
from prontuario import check
from tests.support.browser import SUB_PATH, Unreliable
from tests.support.cases import EXAMPLES, LECTURE_BEAM

BEAM = LECTURE_BEAM

_NOTE_PROGRESS = """window.progress = [];
new MutationObserver((changes) => {
    for (const { target } of changes) if (target.matches(".engine-progress")) progress.push(target.value);
}).observe(document, { subtree: true, attributeFilter: ["value"] });"""


def before_each_check(page, statement):
    """Until the worker is replaced."""
    code = f"import prontuario\nreal = prontuario.check\ndef check(**asked):\n    {statement}\n    return real(**asked)"
    chromium.run_python(page, code + "\nprontuario.check = check")


def test_an_old_browser_is_told_so(tab):
    tab.page.add_init_script("delete WebAssembly.Tag")
    tab.page.goto(tab.site + "it/rc-section/")
    expect(tab.page.get_by_text("Questo browser è troppo vecchio")).to_be_visible()
    expect(tab.page.locator("html")).to_have_attribute("data-engine", "failed")
    expect(tab.page.locator('[data-value="M_Rd"]').first).to_contain_text("200,2")


def test_each_broken_download_is_named_and_can_be_retried(new_tab, dist):
    with Server(dist, SUB_PATH, handler=Unreliable) as server:
        tab = new_tab(server.url)
        page = tab.page
        page.add_init_script(_NOTE_PROGRESS)
        files = [
            "assets/pyscript-",
            "assets/loader-",
            ".json",
            "asm.js",
            ".wasm",
            "/library-",
            "python/engine-",
            "/part-",
        ]
        server.cut = files[0]
        page.goto(server.url + "en/rc-section/")
        tab.fill({"input.My": 250})
        for following in [*files[1:], None]:
            expect(page.get_by_text("Its download was broken off")).to_be_visible()
            expect(page.locator("[data-verdict]")).to_have_attribute("data-verdict", "stale")
            assert any(server.cut.lstrip("/") in name for name in server.asked)
            server.cut = following
            server.asked.clear()
            page.evaluate("progress.length = 0")
            page.get_by_role("button", name="Try again").click()
        assert tab.verdict() == "fail"
        expect(page.locator(".engine-failed")).to_be_hidden()
        progress = page.evaluate("progress")
        assert progress == sorted(progress)
        assert len(set(progress)) > 5
        assert progress[-1] == 1
    tab.errors[:] = [error for error in tab.errors if "Failed to load resource" not in error]


def test_a_dead_worker_restarts_and_the_form_is_kept(app):
    page = app.open(job=BEAM)
    app.fill({"input.My": 250})
    assert app.verdict() == "fail"
    with page.expect_worker():
        page.workers[-1].evaluate("setTimeout(() => close())")
    app.fill({"input.section.h": 700})
    assert app.verdict() == "pass"
    expect(page.locator('[name="input.My"]')).to_have_value("250")
    assert len(page.workers) == 1


def test_a_call_outlives_a_crash_and_a_hang(tab):
    tab.page.clock.install()
    page = tab.open("en/")
    before_each_check(page, "import os; os.abort()")
    assert tab.check(BEAM)["status"] == "pass"
    before_each_check(page, "while True: pass")
    page.evaluate("job => void (window.pending = prontuario.check(job))", BEAM)
    page.clock.run_for("01:01")
    assert page.evaluate("pending")["status"] == "pass"
    tab.errors.clear()


def test_a_fault_is_reported_and_the_worker_goes_on(app):
    worker = app.page.workers[-1]
    before_each_check(app.page, "prontuario.check = real; raise KeyError('only once')")
    with pytest.raises(Exception, match="only once"):
        app.check(BEAM)
    assert app.check(BEAM)["status"] == "pass"
    assert app.page.workers == [worker]


def test_code_comes_when_it_is_first_used_and_its_lack_stops_nothing_else(new_tab, dist):
    index = json.loads(next(dist.glob("engine-*.json")).read_bytes())
    needs = {module: {index["parts"][n] for n in parts} for module, parts in index["needs"].items()}
    with Server(dist, SUB_PATH, handler=Unreliable) as server:
        tab = new_tab(server.url)
        page = tab.open("en/")
        assert tab.check(BEAM)["status"] == "pass"
        fetched = {name for name in server.asked if name.startswith("python/part-")}
        assert fetched == needs["prontuario.checks.rc_section"]
        assert not fetched >= needs["prontuario.checks.steel_member"]
        assert not fetched & needs["xlrd"]

        server.cut = "/part-"
        page.evaluate("job => void (window.pending = prontuario.check(job))", EXAMPLES["steel.member"])
        expect(page.get_by_text("Its download was broken off")).to_be_visible()
        expect(page.get_by_text("The engine did not start")).to_be_hidden()
        assert tab.check(BEAM)["status"] == "pass"
        server.cut = None
        page.evaluate("dispatchEvent(new Event('online'))")
        assert page.evaluate("pending")["status"] == check(EXAMPLES["steel.member"])["status"]

        chromium.run_python(page, "import prontuario; prontuario.check = lambda job, lang: __import__(job).__version__")
        assert tab.check("xlrd") == xlrd.__version__
        assert not [name for name in server.asked if name.startswith("python/extras")]
    tab.errors[:] = [error for error in tab.errors if "Failed to load resource" not in error]
