"""The report of a large project on screen, and its Word document."""

import json
from collections.abc import Iterator
from itertools import cycle, islice
from time import perf_counter

import psutil  # type: ignore[import-untyped]
from playwright.sync_api import Page

from builder.bench.figure import Figure
from builder.bench.session import Bench, examples

CHECKS = 200
_READY = "[data-word]:enabled"

_READ_THROUGH = """async () => {
    for (const chapter of document.querySelectorAll(".chapter")) {
        chapter.scrollIntoView();
        while (!chapter.querySelector(".part")) await new Promise(requestAnimationFrame);
    }
}"""


def measure(bench: Bench) -> Iterator[Figure]:
    jobs = [{**job, "title": f"Check {n}"} for n, job in enumerate(islice(cycle(examples().values()), CHECKS), 1)]
    page = bench.open("en/projects/")
    project = json.dumps({"project": {"name": "Large"}, "checks": jobs}).encode()
    page.set_input_files(".projects [type=file]", {"name": "a.json", "mimeType": "", "buffer": project})
    page.click("[data-report]")
    page.check("[data-length=full]")
    start = perf_counter()
    peak = _peak_until_ready(bench, page)
    note = "the examples in turn, in full, every part ticked"
    yield Figure(f"The report of {CHECKS} checks", perf_counter() - start, "s", note=note)
    yield Figure("The tab's whole process, at its largest", peak, "MB", 500)
    page.evaluate(_READ_THROUGH)
    yield Figure("The same, once scrolled to its end", _tab_mb(bench), "MB", 500)

    start = perf_counter()
    with page.expect_download(timeout=0) as download:
        page.click("[data-word]")
        peak = _peak_until_ready(bench, page)
    size = download.value.path().stat().st_size / 1e6
    yield Figure("Its Word document", perf_counter() - start, "s", note=f"{size:.1f} MB")
    yield Figure("The tab's whole process, once that is written", peak, "MB")


def _peak_until_ready(bench: Bench, page: Page) -> float:
    """Sampled once a second."""
    peak = 0.0
    while not (peak and page.locator(_READY).count()):
        if page.locator(".report-state [data-go-on]:visible").count():
            raise RuntimeError("The report stopped at a fault.")
        page.wait_for_timeout(1000)
        peak = max(peak, _tab_mb(bench))
    return max(peak, _tab_mb(bench))


def _tab_mb(bench: Bench) -> float:
    """The page and its worker share a process, and this is the memory that is that process's alone."""
    processes = bench.browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    tabs = [psutil.Process(process["id"]) for process in processes if process["type"] == "renderer"]
    return float(max(tab.memory_full_info().uss for tab in tabs)) / 1e6
