"""What earlier releases wrote. Every later release must read these files, so they are added to and never edited."""

import json
from pathlib import Path

FROZEN = Path(__file__).parents[1] / "frozen"


def frozen(name):
    text = (FROZEN / name).read_text(encoding="utf-8")
    return json.loads(text) if name.endswith(".json") else text.strip()


def beam(title=None, **changes):
    """The frozen job, which resists 204.7 kNm, with other inputs; None takes one away."""
    job = frozen("job-1.json")
    given = {key: value for key, value in {**job["input"], **changes}.items() if value is not None}
    return {**job, "title": title or job["title"], "input": given}
