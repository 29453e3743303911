"""A slider: the job paths that it `sets`, and its stops."""

from prontuario.teach.lessons.jobs import Declared, Jobs
from prontuario.text import T, Text, literal, same
from prontuario.working import Q


def phrase(declared: Declared | str) -> Text:
    """`{en, it}`, or one text for both languages."""
    return same(declared) if isinstance(declared, str) else T(declared["en"], declared["it"])


class Slider:
    """Its stops are a `range` of numbers (first, last, step), or a list of any `values`, which may have `names`."""

    def __init__(self, declared: Declared) -> None:
        self.declared = declared
        self.paths: list[str] = declared["sets"]
        self.stops: list[object] = declared.get("values") or _spaced(*declared["range"])

    def start(self, jobs: Jobs) -> int:
        typed = [jobs.typed(path) for path in self.paths]
        if typed[0] not in self.stops or any(value != typed[0] for value in typed):
            raise ValueError(f"{', '.join(self.paths)} must start at one of the slider's stops")
        return self.stops.index(typed[0])

    def moved(self, jobs: Jobs, position: int) -> Jobs:
        return jobs.changed(self.paths, self.stops[position])

    def label(self, jobs: Jobs) -> Text:
        if "label" in self.declared:
            return phrase(self.declared["label"])
        field = jobs.read(self.paths[0])
        return same(f"{{about}} ${field.symbol}$").fill(about=field.about) if field.symbol else field.about

    def names(self, jobs: Jobs) -> list[Text]:
        if "names" in self.declared:
            return [phrase(name) for name in self.declared["names"]]
        q = jobs.read(self.paths[0]).q
        return [
            literal(Q(stop * q.unit.job_size, unit=q.unit) if q and isinstance(stop, int | float) else str(stop))
            for stop in self.stops
        ]


def _spaced(first: float, last: float, step: float) -> list[object]:
    return [round(first + index * step, 9) for index in range(round((last - first) / step) + 1)]
