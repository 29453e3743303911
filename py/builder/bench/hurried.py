"""Typing on a beam or a column that leaves out all that it can, so that every doubt is tried at each keystroke."""

from collections.abc import Iterator

from builder import chromium
from builder.bench.editing import keystroke
from builder.bench.figure import Figure
from builder.bench.session import Bench
from builder.files import BuildError

TARGET_MS = 100

_FLOOR = {"width": 4, "loading": [{"type": "G2", "q_area": 3}, {"type": "Q", "category": "A"}]}
_CONCRETE = {"concrete": "C25/30", "rebar": "B450C"}
# Each job, the field that is typed in, and the value that it starts from.
_JOBS: dict[str, tuple[dict[str, object], str, float]] = {
    "steel.beam": (
        {"spans": [5], **_FLOOR, "section": {"shape": "catalogue", "name": "HE 260 A"}, "steel": "S275"},
        "input.spans.0",
        5,
    ),
    "rc.beam": (
        {
            "spans": [5, 4.5],
            **_FLOOR,
            **_CONCRETE,
            "section": {"shape": "rect", "b": 300, "h": 500},
            "bottom": "4Ø16",
            "top": "5Ø16",
            "stirrups": {"dia": 8, "s": 150},
        },
        "input.section.h",
        500,
    ),
    "steel.member": (
        {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275", "L": 4, "N": 300, "My": 30},
        "input.L",
        4,
    ),
    "rc.column": (
        {
            "section": {"shape": "rect", "b": 300, "h": 400},
            "bars": [{"around": "8Ø16"}],
            **_CONCRETE,
            "support": "braced",
            "beta": 1,
            "L": 3.2,
            "N": 700,
            "y": {"M02": 50},
        },
        "input.section.h",
        400,
    ),
}


def measure(bench: Bench) -> Iterator[Figure]:
    for kind, (inputs, field, start) in _JOBS.items():
        page = bench.open(f"en/{kind.replace('.', '-')}/", {"kind": kind, "input": inputs})
        if (verdict := chromium.wait_for_verdict(page)) not in ("pass", "incomplete"):
            raise BuildError(f"The {kind} job gives “{verdict}”, so its doubts would not all be tried.")
        yield keystroke(page, f"Keystroke to painted verdict on {kind}, median", TARGET_MS, field, start)
        bench.close_pages()
