"""A lesson's named jobs, and the quantities that it asks of them: `beam.M_Rd`, `beam.input.section.h`."""

import json
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from prontuario import runner
from prontuario.jobs import Values
from prontuario.jobs.job import FORMAT
from prontuario.present.wording import UTILISATION, ratio_text
from prontuario.teach.lessons.sources import find_source
from prontuario.text import T, Text, literal
from prontuario.working import Q, Result

Declared: TypeAlias = Mapping[str, Any]


class Reading(NamedTuple):
    """`q` is None for a word or for what does not exist. `ok` is set on a verification."""

    symbol: str
    about: Text
    shown: Text
    q: Q | None = None
    ok: bool | None = None


def _reading(q: Q) -> Reading:
    return Reading(q.symbol, q.about or literal(""), literal(q), q)


class Jobs:
    """A job is solved when first asked for. Beside a job's usual keys it may name a figure `source`."""

    def __init__(self, declared: Mapping[str, Declared]) -> None:
        self.declared = declared

    def changed(self, paths: list[str], value: object) -> "Jobs":
        """With this value at each path, such as `beam.input.bars.0.row`."""
        declared = json.loads(json.dumps(self.declared))
        for path in paths:
            inner, last = _holder(declared, path)
            inner[last] = value
        return Jobs(declared)

    def typed(self, path: str) -> object:
        inner, last = _holder(self.declared, path)
        return inner[last]

    def document(self, name: str) -> dict[str, Any]:
        return _document(self.declared[name])

    def result(self, name: str) -> Result:
        return _solve(json.dumps(self.declared[name]))

    def read(self, reference: str) -> Reading:
        """An input, a value, a verification, the utilisation, or any symbol of the working."""
        name, _, wanted = reference.partition(".")
        if wanted.startswith("input."):
            return self._input(name, wanted.removeprefix("input."))
        result = self.result(name)
        if value := result.values.get(wanted):
            q = value.shown.params.get("value")
            return Reading(value.symbol, value.about, value.shown, q if isinstance(q, Q) else None)
        for check in result.checks:
            if wanted == check.id or (wanted == "utilisation" and check is result.governing):
                label = check.label if wanted == check.id else UTILISATION
                shown = T(ratio_text(check.ratio, "en"), ratio_text(check.ratio, "it"))
                return Reading("", label, shown, None if check.ratio is None else Q(check.ratio), check.ok)
        if found := next((q for q in _symbols(result) if q.symbol == wanted), None):
            return _reading(found)
        raise LookupError(f"the job “{name}” has no “{wanted}”")

    def _input(self, name: str, path: str) -> Reading:
        found: object = runner.read(self.document(name)).values
        for key in path.split("."):
            found = (
                found[int(key)] if isinstance(found, list) else found.get(key) if isinstance(found, Values) else None
            )
        if isinstance(found, Q):
            return _reading(found)
        return Reading("", literal(path), literal(str(self.typed(f"{name}.input.{path}"))))


def _holder(declared: Any, path: str) -> tuple[Any, str | int]:
    *outer, last = (int(key) if key.isdigit() else key for key in path.split("."))
    for key in outer:
        declared = declared[key]
    return declared, last


def _document(declared: Declared) -> dict[str, Any]:
    return {"format": FORMAT} | {key: value for key, value in declared.items() if key != "source"}


@lru_cache(maxsize=16)
def _solve(text: str) -> Result:
    declared = json.loads(text)
    job = runner.read(_document(declared))
    result = runner.solve(job).result
    if "source" in declared:
        find_source(declared["source"])(job, result)
    return result


def _symbols(result: Result) -> Iterator[Q]:
    """What the steps found comes before what their formulas were given."""
    yield from (step.result for step in result.w.steps())
    steps = result.complete().w.steps()
    yield from (step.result for step in steps)
    yield from (leaf for step in steps if step.formula for leaf in step.formula.leaves())
