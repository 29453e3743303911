"""Typing in the form: the time from a keystroke to its verdict, and the memory after many edits."""

from collections.abc import Iterator
from statistics import median

from playwright.sync_api import Page

from builder import chromium
from builder.bench.figure import Figure
from builder.bench.session import Bench

KEYSTROKES = 40
BETWEEN_KEYS_MS = 120
EDITS = 2000
EDITS_TO_SETTLE = 200
EDITS_BETWEEN_CHARTS = 50

# Each height is new, so that nothing worked out earlier can be used. Gives each edit's time to the next painted frame.
_TYPE = """async ([count, pause]) => {
    const field = document.querySelector('[name="input.section.h"]');
    const verdict = document.querySelector("[data-verdict]");
    const times = [];
    while (times.length < count) {
        const answered = new Promise((resolve) => new MutationObserver((_, observer) => {
            if (verdict.dataset.verdict !== "stale") resolve(observer.disconnect());
        }).observe(verdict, { attributes: true }));
        const start = performance.now();
        field.value = (500.01 + (window.edits = (window.edits ?? 0) + 1) / 10).toFixed(2);
        field.dispatchEvent(new InputEvent("input", { bubbles: true }));
        await answered;
        if (verdict.dataset.verdict === "invalid") throw new Error(verdict.textContent);
        if (pause) await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
        times.push(performance.now() - start);
        if (pause) await new Promise((resume) => setTimeout(resume, pause));
    }
    return times;
}"""


def measure(bench: Bench) -> Iterator[Figure]:
    page = bench.open("en/rc-section/")
    chromium.wait_for_charts(page)
    times = page.evaluate(_TYPE, [KEYSTROKES, BETWEEN_KEYS_MS])
    yield Figure("Keystroke to painted verdict, median", median(times), "ms", 50, note=f"slowest {max(times):.0f} ms")
    before = _memory_after(page, EDITS_TO_SETTLE)
    after = _memory_after(page, EDITS)
    for name, unit, most in (("Python's heap", "MB", 0), ("Python's objects", "%", 2), ("The page's heap", "MB", 2)):
        growth = after[name] - before[name]
        value = 100 * growth / before[name] if unit == "%" else growth
        note = f"from {before[name]:.6g} to {after[name]:.6g}"
        yield Figure(f"{name}, growth over {EDITS} edits", value, unit, at_most=most, note=note)


def _memory_after(page: Page, edits: int) -> dict[str, float]:
    for _ in range(edits // EDITS_BETWEEN_CHARTS):
        page.evaluate(_TYPE, [EDITS_BETWEEN_CHARTS, 0])
        chromium.wait_for_charts(page)
    tools = page.context.new_cdp_session(page)
    tools.send("HeapProfiler.collectGarbage")
    return {
        "Python's heap": page.workers[-1].evaluate("pyodide._module.HEAP8.length") / 1e6,
        "Python's objects": chromium.run_python(page, "import gc; gc.collect(); len(gc.get_objects())"),
        "The page's heap": round(tools.send("Runtime.getHeapUsage")["usedSize"] / 1e6, 1),
    }
