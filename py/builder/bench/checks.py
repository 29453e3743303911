"""A whole check in Chromium, from JSON to JSON: the slowest worked case or example of each kind."""

import json
from collections import defaultdict
from collections.abc import Iterator
from statistics import median
from typing import Any

from builder.bench.figure import Figure
from builder.bench.session import Bench, cases, engine_ms, examples
from builder.chromium import run_python
from prontuario.checks import NAMES

USUAL_MS = 30
BIAXIAL = "rc.column, biaxial"
OTHER_MS = {"steel.select": 100, "rc.column": 100, BIAXIAL: None, "rc.section": None}


def measure(bench: Bench) -> Iterator[Figure]:
    page = bench.open()
    run_python(page, "from prontuario.web import handle")
    times: dict[str, dict[str, float]] = defaultdict(dict)
    for name, job in (cases() | {f"the example of {kind}": job for kind, job in examples().items()}).items():
        if job["kind"] in NAMES:
            request = json.dumps({"method": "check", "params": {"job": job}})
            times[_group(job)][name] = engine_ms(page, f"handle({request!r})", 7)
    for group, found in sorted(times.items()):
        slowest = max(found, key=found.__getitem__)
        note = f"{slowest}; the median of {len(found)} is {median(found.values()):.3g} ms"
        yield Figure(f"{group}, slowest", found[slowest], "ms", at_most=OTHER_MS.get(group, USUAL_MS), note=note)


def _group(job: dict[str, Any]) -> str:
    kind: str = job["kind"]
    return BIAXIAL if kind == "rc.column" and {"y", "z"} <= job["input"].keys() else kind
