"""The search on the home page, in a browser where Python never starts."""

import gzip
from collections.abc import Iterator
from statistics import median

from builder import chromium
from builder.bench.figure import Figure, slowest
from builder.bench.session import Bench

_TYPED = ("hea160", "w310x97", "L 100x10", "5f18", "Ø12/20", "C28/35", "B450C", "S355", "ipe 3", "pilastro", "buckling")
_VISITS = 5

# From the keystroke until the answers are laid out.
_ANSWER_MS = """(typed) => new Promise((done) => {
    const [input, found] = [".search input", ".search .found"].map((part) => document.querySelector(part));
    const start = performance.now();
    new MutationObserver((_, observer) => {
        if (!found.offsetHeight) return;
        observer.disconnect();
        done(performance.now() - start);
    }).observe(found, { childList: true });
    input.value = typed;
    input.dispatchEvent(new Event("input"));
})"""


def measure(bench: Bench) -> Iterator[Figure]:
    first, again = zip(*(_visit(bench) for _ in range(_VISITS)), strict=True)
    for name, visits in (("first", first), ("later", again)):
        times = {typed: median(visit[typed] for visit in visits) for typed in _TYPED}
        yield slowest(f"Keystroke to a name's {name} answer", times, 50)
    for name, files in (("The index", "search-*.json"), ("The largest file of cards", "cards-*.json")):
        sizes = [len(gzip.compress(file.read_bytes(), 6)) for file in bench.dist.glob(f"assets/{files}")]
        yield Figure(name, max(sizes) / 1e3, "kB")


def _visit(bench: Bench) -> tuple[dict[str, float], dict[str, float]]:
    """A card's first answer fetches its file. The index has come already, as it does when the field is tapped."""
    page = bench.browser.new_page(**chromium.PHONE)
    page.add_init_script(chromium.NO_OFFLINE_COPY)
    page.add_init_script("delete WebAssembly.Tag")
    page.goto(f"{bench.site}it/")
    page.locator(".search input").fill("trave")
    page.locator(".found a").first.wait_for()
    first, again = ({typed: float(page.evaluate(_ANSWER_MS, typed)) for typed in _TYPED} for _ in range(2))
    page.close()
    return first, again
