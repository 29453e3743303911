"""The live result of a form. The verdict comes first; the page then asks for the rest piece by piece.

Python cannot be interrupted, so each answer is short, and a newer form simply replaces the older one.
A call whose `token` is not that of the latest `view` is answered with None.
"""

from collections.abc import Iterator
from time import perf_counter
from typing import Any, TypeAlias

import numpy as np

from prontuario import runner
from prontuario.present.charts import chart_parts
from prontuario.present.details import details_html, lead_html
from prontuario.present.summary import summary_html, values_html, verdict_html
from prontuario.text import Lang
from prontuario.working import Loads, Result, Rows
from prontuario.working.result import Plot

Answer: TypeAlias = dict[str, Any] | None

_SECONDS_AT_ONCE = 0.1


class _Form:
    """The latest form, and how far its load table has got."""

    def __init__(self, raw: object, lang: Lang) -> None:
        self.lang: Lang = lang
        self.progress = 0.0
        self.run = runner.Run(None, Result())
        self._steps = self._work(raw)

    def advance(self) -> Answer:
        self.run = runner.guarded(lambda: next(self._steps))
        if self.progress < 1 and not self.run.result.errors:
            return {"progress": self.progress}
        return first_answer(self.run.result, self.lang)

    def _work(self, raw: object) -> Iterator[runner.Run]:
        job = runner.read(raw)
        loads = job.values.get("loads")
        parts: list[Rows] = []
        pause = perf_counter() + _SECONDS_AT_ONCE
        for part in runner.row_chunks(job):
            parts.append(part)
            if isinstance(loads, Loads) and perf_counter() > pause:
                self.progress = min(0.99, len(parts) * runner.ROWS_AT_ONCE / len(loads.names))
                yield self.run
                pause = perf_counter() + _SECONDS_AT_ONCE
        self.progress = 1
        yield runner.solve(job, Rows.join(parts) if parts else None)


_latest: dict[int, _Form] = {}


def latest_form(token: int) -> _Form | None:
    return _latest.get(token)


def first_answer(result: Result, lang: Lang) -> dict[str, Any]:
    return {
        "status": result.status,
        "utilisation": result.utilisation,
        "verdict": verdict_html(result, lang),
        "summary": summary_html(result, lang) + values_html(result, lang),
        "errors": [{"field": p.field, "html": p.text.html(lang)} for p in result.errors],
        "hints": [{"field": w.field, "html": w.text.html(lang)} for w in result.warnings if w.field],
    }


def view(token: int, job: object, lang: Lang) -> Answer:
    """The verdict and the summary; or, on a long load table, `progress`, and `resume` goes on."""
    _latest.clear()
    _latest[token] = _Form(job, lang)
    return resume(token)


def resume(token: int) -> Answer:
    form = _latest.get(token)
    return form.advance() if form else None


@np.errstate(all="ignore")
def lead(token: int) -> Answer:
    form = _latest.get(token)
    return {"html": lead_html(form.run.result, form.lang)} if form else None


@np.errstate(all="ignore")
def details(token: int) -> Answer:
    form = _latest.get(token)
    if not (form and form.run.job):
        return None
    return {"html": details_html(form.run.job, form.run.result, form.lang, charts_drawn=False)}


@np.errstate(all="ignore")
def chart(token: int, id: str) -> Answer:
    form = _latest.get(token)
    if not form:
        return None
    plot = next((b for b in form.run.result.blocks if isinstance(b, Plot) and b.id == id), None)
    return chart_parts(plot.make(), form.lang) if plot else None
