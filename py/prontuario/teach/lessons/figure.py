"""A live figure at one position of its sliders: its drawings and charts, its values and its link."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prontuario.jobs.links import job_fragment
from prontuario.present.summary import MARKS
from prontuario.present.wording import STATUS
from prontuario.teach.lessons.jobs import Declared, Jobs
from prontuario.teach.lessons.sliders import Slider, phrase
from prontuario.teach.lessons.sweep import sweep_chart
from prontuario.text import Lang, symbol_html
from prontuario.working import Chart, Column, Result, Surface, Table
from prontuario.working.result import Drawing, Plot

View = Drawing | Plot | Table


class Figure(NamedTuple):
    declared: Declared
    jobs: Jobs

    @property
    def sliders(self) -> list[Slider]:
        return [Slider(declared) for declared in self.declared["sliders"]]

    def moved(self, positions: Sequence[int]) -> "Figure":
        jobs = self.jobs
        for slider, position in zip(self.sliders, positions, strict=True):
            jobs = slider.moved(jobs, position)
        return self._replace(jobs=jobs)

    def views(self, *, sweeps: bool = True) -> list[View | None]:
        """A sweep solves many jobs, so a caller in a hurry may take None in its place."""
        return [self._view(view) if sweeps or "lines" not in view else None for view in self.declared["views"]]

    def values_html(self, lang: Lang) -> str:
        return "".join(self._value({"of": v} if isinstance(v, str) else v, lang) for v in self.declared["values"])

    def link(self) -> str:
        return job_fragment(self.jobs.document(self.declared["opens"]))

    def _view(self, view: Declared) -> View:
        if "lines" in view:
            chart = sweep_chart(view, self.sliders[0], self.jobs)
            return Plot("sweep", phrase(view["title"]), lambda: _framed(chart, view), False)
        found = find_view(self.jobs, view["of"])
        if "title" in view:
            found = found._replace(title=phrase(view["title"]))
        if isinstance(found, Plot):
            make = found.make
            return found._replace(make=lambda: _framed(make(), view), on_demand=False)
        return found

    def _value(self, declared: Declared, lang: Lang) -> str:
        reading = self.jobs.read(declared["of"])
        name = symbol_html(reading.symbol) if reading.symbol else reading.about.html(lang)
        name = phrase(declared["name"]).html(lang) if "name" in declared else name
        if reading.ok is None:
            amount, _, unit = reading.shown.html(lang).partition("\u00a0")
            return f"<div><dt>{name}</dt><dd>{amount}{unit and f'<small> {unit}</small>'}</dd></div>"
        status = "pass" if reading.ok else "fail"
        mark = f'<span role="img" aria-label="{STATUS[status].html(lang)}">{MARKS[status]}</span>'
        return f'<div><dt>{name}</dt><dd class="{status}">{reading.shown.html(lang)} {mark}</dd></div>'


def find_view(jobs: Jobs, reference: str) -> View:
    """A job's drawing or chart by its id, or its table by its English title."""
    name, _, wanted = reference.partition(".")
    for view in _views(jobs.result(name)):
        if wanted == (view.title.show("en") if isinstance(view, Table) else view.id):
            return view
    raise LookupError(f"the job “{name}” has no drawing, chart or table “{wanted}”")


def _views(result: Result) -> Iterator[View]:
    """Work that the check put off is done only if the view is not found without it."""
    yield from (block for block in (result.lead, *result.blocks) if isinstance(block, View))
    yield from (block for block in (*result.complete().blocks, *result.w.lines) if isinstance(block, View))


def _framed(chart: Chart | Surface, view: Declared) -> Chart | Surface:
    """Axes that stand still let the reader see what moves. The lesson's prose replaces the chart's note."""
    if isinstance(chart, Surface):
        return chart

    def span(key: str, axis: Column) -> tuple[float, float] | None:
        return (view[key][0] * axis.unit.size, view[key][1] * axis.unit.size) if key in view else None

    return chart._replace(
        x_range=span("x_range", chart.x) or chart.x_range, y_range=span("y_range", chart.y) or chart.y_range, note=None
    )
