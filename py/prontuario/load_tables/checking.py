"""Checking a job's load table: every row's verdict, and then the working of one of them."""

import numpy as np

from prontuario.codes import Code
from prontuario.jobs import Kind, Values
from prontuario.jobs.assumptions import check, retyped, worst_readings
from prontuario.jobs.job import Job
from prontuario.jobs.steps import Steps, as_part, finish
from prontuario.load_tables.field import LoadTable, table_of
from prontuario.load_tables.rows import Loads, RowDoubt, Rows
from prontuario.text import T
from prontuario.working import InputError, Result

_NOT_BOTH = T(
    "Give either one set of actions or a load table, not both.",
    "Indica una sola serie di sollecitazioni oppure una tabella dei carichi, non entrambe.",
)


def gathered(job: Job) -> Job:
    """The job with its table's rows as they are to be checked: one for each combination."""
    loads, table = job.values.loads, table_of(job.kind.input)
    if not (loads and table):
        return job
    _refuse_both(job.values, table)
    return job._replace(values=job.values.replaced(loads=table.gather(job.values, job.code, loads)))


def work_row(job: Job, rows: Rows, row: int | None, result: Result) -> None:
    """Fill the result with the rows' verdicts, and with the working of one `row`: by default the worst."""
    loads = job.values.loads
    assert loads
    result.loads = loads, rows
    values = _with_row(job, loads, _worst_row(loads, rows, result) if row is None else row)
    check(job.kind, values, job.code, result)
    _name_open_points(job, loads, rows, row, result)


def check_rows(job: Job) -> Steps[Rows | None]:
    """Check a job's load table a piece at a time, so that memory is bounded and a caller can pause."""
    loads, table = job.values.loads, table_of(job.kind.input)
    if not (loads and table):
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
