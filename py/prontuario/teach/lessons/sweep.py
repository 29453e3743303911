"""Any quantities against the figure's first slider, with the present point on each line."""

import json
import math
from functools import lru_cache

from prontuario.teach.lessons.jobs import Declared, Jobs, Reading
from prontuario.teach.lessons.sliders import Slider, phrase
from prontuario.text import Text, same
from prontuario.working import Chart, Column, Series
from prontuario.working.units import ONE


def sweep_chart(view: Declared, slider: Slider, jobs: Jobs) -> Chart:
    """The x axis is the slider's own input, unless the view names another quantity to plot `against`."""
    lines = view["lines"]
    references = (view.get("against", slider.paths[0]), *(line["of"] for line in lines))
    # With the slider at its first stop the key does not depend on where it stands.
    fixed = json.dumps([slider.declared, slider.moved(jobs, 0).declared])
    xs, *columns = _swept(fixed, references, view.get("every", 1))
    x, *ys = map(jobs.read, references)
    series, marks = [], []
    for line, column, y in zip(lines, columns, ys, strict=True):
        name, style = _name(line, "name", y), line.get("style", "line")
        series.append(Series(name, xs, column, style, line.get("colour", "accent")))
        if line.get("point", True):
            marks.append(series[-1]._replace(x=[_number(x)], y=[_number(y)], style="points", in_legend=False))
    y_unit = next((y.q.unit for y in ys if y.q), ONE)
    x_axis = Column(_name(view, "x", x), x.q.unit if x.q else ONE)
    # Left to itself, the axis would shift as the points near its ends.
    margin = 0.02 * (max(xs) - min(xs))
    return Chart(x_axis, Column(_name(view, "y", ys[0]), y_unit), series + marks, (min(xs) - margin, max(xs) + margin))


def _name(declared: Declared, key: str, reading: Reading) -> Text:
    if key in declared:
        return phrase(declared[key])
    return same(f"${reading.symbol}$") if reading.symbol else reading.about


def _number(reading: Reading) -> float:
    return reading.q.value if reading.q else math.nan


@lru_cache(maxsize=64)
def _swept(fixed: str, references: tuple[str, ...], every: int) -> list[tuple[float, ...]]:
    declared, jobs = json.loads(fixed)
    slider = Slider(declared)
    positions = sorted({*range(0, len(slider.stops), every), len(slider.stops) - 1})
    moved = (slider.moved(Jobs(jobs), position) for position in positions)
    return list(zip(*([_number(at.read(name)) for name in references] for at in moved), strict=True))
