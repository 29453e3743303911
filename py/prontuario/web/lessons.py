"""A lesson's figure, as its sliders move."""

from typing import Any

import numpy as np

from prontuario.present.charts import chart_parts
from prontuario.present.details import block_html
from prontuario.teach.lessons.figure import Figure
from prontuario.teach.lessons.jobs import Declared, Jobs
from prontuario.text import Lang
from prontuario.working.result import Plot


@np.errstate(all="ignore")
def lesson_figure(
    figure: Declared, jobs: dict[str, Declared], positions: list[int], lang: Lang, sweeps: bool = True
) -> dict[str, Any]:
    """A view is the parts of a chart, the HTML of a drawing or a table, or None for a sweep left out."""
    moved = Figure(figure, Jobs(jobs)).moved(positions)
    views = [
        chart_parts(view.make(), lang)
        if isinstance(view, Plot)
        else view and block_html(view, lang, charts_drawn=False)
        for view in moved.views(sweeps=sweeps)
    ]
    return {"views": views, "values": moved.values_html(lang), "link": moved.link()}
