"""From a job to its result."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from prontuario.checks import NAMES, find_kind
from prontuario.codes import CODES
from prontuario.jobs import Choice, Kind, Number, Values
from prontuario.jobs.fields import Reading
from prontuario.jobs.groups import MISSING, NOT_AN_OBJECT
from prontuario.jobs.job import Job, read_job
from prontuario.jobs.steps import Steps, finish
from prontuario.text import T, joined, literal, same
from prontuario.working import InputError, Loads, Problem, Result, Rows

ROWS_AT_ONCE = 1000

ENGINE_FAULT = T(
    "These data could not be worked out, so nothing was checked. Look for a size or load far out of scale.",
    "Non è stato possibile calcolare questi dati: nulla è verificato. Cerca una misura o un carico fuori scala.",
)


class Run(NamedTuple):
    """`job` is None if it could not be read. `fault` is an exception that no input should cause."""

    job: Job | None
    result: Result
    fault: Exception | None = None


def run(raw: object) -> Run:
    """Check a job. Never raises: whatever goes wrong makes the result invalid."""
    return guarded(lambda: finish(steps(raw)))


def steps(raw: object) -> Steps[Run]:
    """Check a job, with pauses if its load table is long. It may raise, so it is for use within `guarded`."""
    job = read(raw)
    return solve(job, (yield from check_rows(job)))


def guarded(work: Callable[[], Run]) -> Run:
    result = Result()
    try:
        with np.errstate(all="ignore"):
            return work()
    except InputError as error:
        result.errors += error.problems
        return Run(None, result)
    except Exception as fault:
        result.errors.append(Problem("input", ENGINE_FAULT))
        return Run(None, result, fault)


def read(raw: object) -> Job:
    return read_job(kind_of(raw), raw)


def solve(job: Job, rows: Rows | None = None, row: int | None = None) -> Run:
    """With a load table, `rows` may bring what `check_rows` gave, and one `row` is worked: by default the worst."""
    result = Result()
    result.warnings += job.hints
    _note_overrides(job, result)
    values, loads = job.values, job.values.get("loads")
    if isinstance(loads, Loads) and (rows := rows or finish(check_rows(job))):
        result.loads = loads, rows
        values = _with_row(job, loads, _worst_row(loads, rows, result) if row is None else row)
    job.kind.run(values, job.code, result)
    return Run(job, result)


def check_rows(job: Job) -> Steps[Rows | None]:
    """Check a job's load table a piece at a time, so that memory is bounded and a caller can pause."""
    loads = job.values.get("loads")
    if not isinstance(loads, Loads) or job.kind.rows is None:
        return None
    for key in loads.actions:
        if job.values.num(key):
            text = T(
                "Give either one set of actions or a load table, not both.",
                "Indica una sola serie di sollecitazioni oppure una tabella dei carichi, non entrambe.",
            )
            raise job.values.error(key, text)
    parts = []
    for start in range(0, len(loads.names), ROWS_AT_ONCE):
        if start:
            yield start / len(loads.names)
        parts.append(job.kind.rows(job.values, job.code, loads.part(start, start + ROWS_AT_ONCE)))
    return Rows.join(parts)


def kind_of(raw: object) -> Kind:
    if not isinstance(raw, dict):
        raise InputError(Problem("", NOT_AN_OBJECT))
    if "kind" not in raw:
        raise InputError(Problem("kind", MISSING))
    reading = Reading()
    name = reading.read(Choice("kind", same("kind"), {n: same(n) for n in NAMES}), raw["kind"], "kind")
    if not isinstance(name, str):
        raise InputError(*reading.problems)
    return find_kind(name)


def _worst_row(loads: Loads, rows: Rows, result: Result) -> int:
    worst = int(rows.worst_first()[0])
    text = T(
        "The working is that of row “{name}”, the worst of {n}.",
        "Il calcolo è quello della riga «{name}», la più gravosa su {n}.",
    )
    result.w.note(text.fill(name=loads.names[worst], n=len(loads.names)))
    if rows.incomplete.any():
        text = T(
            "Rows that bring in a failure mode that is not checked: {n}. Open “{name}” to see which.",
            "Righe che chiamano in causa un modo di collasso non verificato: {n}. Apri «{name}» per vedere quale.",
        )
        first = loads.names[int(rows.incomplete.argmax())]
        result.skip("rows", text.fill(n=int(rows.incomplete.sum()), name=first), governs=True)
    return worst


def _with_row(job: Job, loads: Loads, row: int) -> Values:
    fields = job.kind.input.fields
    return job.values.replaced(
        **{
            key: field.quantity(column[row])
            for key, column in loads.actions.items()
            if isinstance(field := fields[key], Number)
        }
    )


def _note_overrides(job: Job, result: Result) -> None:
    standard = CODES[job.code.name][1]
    changes = [
        T("{symbol} = {new} in place of {old}", "{symbol} = {new} anziché {old}").fill(
            symbol=same(f"${job.code.factors[key].symbol}$"), new=literal(value), old=standard[key]
        )
        for key, value in job.code.overrides.items()
        if value != standard[key]
    ]
    if changes:
        text = T("Factors changed from the code's: {changes}.", "Coefficienti diversi dalla norma: {changes}.")
        result.warn("factors", text.fill(changes=joined(changes, "; ")))
