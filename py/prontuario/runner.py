"""From a job to its result."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from prontuario.checks import NAMES, find_kind
from prontuario.codes import CODES, Code
from prontuario.jobs import Choice, Kind, Values
from prontuario.jobs.assumptions import check, retyped, worst_readings
from prontuario.jobs.fields import Reading
from prontuario.jobs.groups import MISSING, NOT_AN_OBJECT
from prontuario.jobs.job import Job, read_job
from prontuario.jobs.loads import LoadTable, table_of
from prontuario.jobs.steps import Steps, as_part, finish
from prontuario.text import T, joined, literal, same
from prontuario.working import InputError, Loads, Problem, Result, Rows
from prontuario.working.rows import RowDoubt

ENGINE_FAULT = T(
    "These data could not be worked out, so nothing was checked. Look for a size or load far out of scale.",
    "Non è stato possibile calcolare questi dati: nulla è verificato. Cerca una misura o un carico fuori scala.",
)
_NOT_BOTH = T(
    "Give either one set of actions or a load table, not both.",
    "Indica una sola serie di sollecitazioni oppure una tabella dei carichi, non entrambe.",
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
    job = read_job(kind_of(raw), raw)
    loads, table = job.values.get("loads"), table_of(job.kind.input)
    if not (table and isinstance(loads, Loads)):
        return job
    _refuse_both(job.values, table)
    loads = table.gather(job.values, job.code, loads)
    return job._replace(values=job.values.replaced(loads=loads))


def solve(job: Job, rows: Rows | None = None, row: int | None = None) -> Run:
    """With a load table, `rows` may bring what `check_rows` gave, and one `row` is worked: by default the worst."""
    result = Result()
    result.warnings += [*job.hints, *job.table_notes.warnings]
    _note_overrides(job, result)
    values, loads = job.values, job.values.get("loads")
    if isinstance(loads, Loads) and (rows := rows or finish(check_rows(job))):
        result.loads = loads, rows
        values = _with_row(job, loads, _worst_row(loads, rows, result) if row is None else row)
    check(job.kind, values, job.code, result)
    if result.loads:
        _name_open_points(job, *result.loads, row, result)
    return Run(job, result)


def check_rows(job: Job) -> Steps[Rows | None]:
    """Check a job's load table a piece at a time, so that memory is bounded and a caller can pause."""
    loads, table = job.values.get("loads"), table_of(job.kind.input)
    if not (isinstance(loads, Loads) and table):
        return None
    parts, count = [], len(loads.names)
    for start in range(0, count, table.rows_at_once):
        if start:
            yield start / count
        part = loads.part(start, start + table.rows_at_once)
        parts.append((yield from as_part(_settled(job, table, part), start / count, (start + len(part.names)) / count)))
    return Rows.join(parts)


def _settled(job: Job, table: LoadTable, loads: Loads) -> Steps[Rows]:
    rows = yield from as_part(_as_given(job, loads), 0, 0.9)
    for doubt in table.doubts(loads, rows):
        opened = yield from as_part(_opened_by(doubt, job, rows), 0.9, 0.9)
        rows.incomplete[opened] = True
    return rows


def _as_given(job: Job, loads: Loads) -> Steps[Rows]:
    """Each row's verdict as a single check, with the doubts that the job's inputs declare."""
    readings = worst_readings(job.kind, job.values, job.code, Result())
    share = 1 / (1 + len(readings))
    rows = yield from as_part(_rows(job.kind, job.values, job.code, loads), 0, share)
    for n, changes in enumerate(readings, 1):
        if not len(tried := np.flatnonzero(rows.passed())):
            break
        try:
            worse = _rows(job.kind, *retyped(job.kind, job.values, job.code, changes), loads.at(tried.tolist()))
            tried = tried[~(yield from as_part(worse, n * share, (n + 1) * share)).passed()]
        except InputError:
            pass
        rows.incomplete[tried] = True
    return rows


def _rows(kind: Kind, values: Values, code: Code, loads: Loads) -> Steps[Rows]:
    assert kind.rows
    found = kind.rows(values, code, loads)
    return found if isinstance(found, Rows) else (yield from found)


def _opened_by(doubt: RowDoubt, job: Job, rows: Rows) -> Steps[list[int]]:
    """The rows that pass as they are given, and would not under a doubt of the table's."""
    tried = np.flatnonzero(doubt.rows & rows.passed())
    if doubt.worse and len(tried):
        tried = tried[~(yield from _as_given(job, doubt.worse.at(tried.tolist()))).passed()]
    return list(tried.tolist())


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
    result.w.note(text.fill(name=loads.label(worst), n=len(loads.names)))
    return worst


def _name_open_points(job: Job, loads: Loads, rows: Rows, opened: int | None, result: Result) -> None:
    """Say why the opened row, or the worst incomplete one, is incomplete. Only a check of it alone can tell."""
    order = rows.worst_first()
    doubtful = order[(rows.incomplete & ~rows.failed())[order]]
    if not len(doubtful) or (opened is not None and opened not in doubtful):
        return
    row, alone = int(doubtful[0]) if opened is None else opened, Result()
    if opened is None:
        text = T(
            "Rows whose check is incomplete: {n}. The worst of them is “{name}”.",
            "Righe con verifica incompleta: {n}. La più gravosa è «{name}».",
        )
        result.skip("rows", text.fill(n=len(doubtful), name=loads.label(row)), governs=True)
    check(job.kind, _with_row(job, loads, row), job.code, alone)
    for remark in alone.unchecked:
        if remark.governs:
            result.leave_open(remark.id, remark.text, remark.field, remark.answers)
    table, passing = table_of(job.kind.input), Rows(rows.utilisation[[row]], np.array([False]), {})
    for doubt in table.doubts(loads.at([row]), passing) if table and alone.status != "incomplete" else ():
        if finish(_opened_by(doubt, job, passing)):
            result.skip(doubt.id, doubt.text, governs=True)


def _refuse_both(values: Values, table: LoadTable) -> None:
    for path in table.replaced:
        block, _, key = path.rpartition(".")
        owner = values.get(block) if block else values
        if isinstance(owner, Values) and owner.has(key) and key in owner.read and owner.num(key) != table.idle(key):
            raise owner.error(key, _NOT_BOTH)


def _with_row(job: Job, loads: Loads, row: int) -> Values:
    table = table_of(job.kind.input)
    amounts = {key: float(column[row]) for key, column in loads.actions.items()}
    return table.placed(job.values, amounts) if table else job.values


def _note_overrides(job: Job, result: Result) -> None:
    standard = CODES[job.code.name][1]
    changes = [
        T("{symbol} = {new} in place of {old}", "{symbol} = {new} anziché {old}").fill(
            symbol=same(f"${job.code.factors[key].symbol}$"), new=literal(value), old=standard[key]
        )
        for key, value in job.code.overrides.items()
        if value != standard[key] and key not in job.code.fixed
    ]
    if changes:
        text = T("Factors changed from the code's: {changes}.", "Coefficienti diversi dalla norma: {changes}.")
        result.warn("factors", text.fill(changes=joined(changes, "; ")))
