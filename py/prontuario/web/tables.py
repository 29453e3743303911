"""Opening a load table in the page. The worker keeps one table, from `open_table` until `close_table`.

Long work answers with `progress`, and `resume_table` goes on. A worker that has lost the table answers None.
"""

from binascii import a2b_base64
from typing import Any, TypeAlias

from prontuario import spreadsheets
from prontuario.jobs.files import check_size
from prontuario.jobs.steps import Steps, Task
from prontuario.load_tables.field import job_rows, wanted_by
from prontuario.present.load_tables.assigning import assigning_html, assigning_state
from prontuario.present.load_tables.reading import reading_html, state_text
from prontuario.runner import kind_of
from prontuario.spreadsheets.how_read import notes_of
from prontuario.spreadsheets.rows.members import split_patterns
from prontuario.spreadsheets.settings import Choices
from prontuario.spreadsheets.shares import (
    Share,
    model_shares,
    patterns_of,
    share_of,
    tables_of,
)
from prontuario.text import Lang, Text, same
from prontuario.working import InputError

Answer: TypeAlias = dict[str, Any] | None

_ROWS_AT_ONCE = 5000
_ASSIGN = "assign."


class _Table:
    """For one check, or as a whole model for a project's `jobs`, whose members are in the choices `assign.<index>`."""

    def __init__(self, jobs: list[Any], whole_model: bool, name: str, lang: Lang) -> None:
        self.jobs, self.name, self.tables = jobs, name, tables_of(map(kind_of, jobs))
        self.wanted = wanted_by(*self.tables.values(), whole_model=whole_model)
        self.lang: Lang = lang
        self.reading: spreadsheets.TableReading | None = None
        self.patterns: dict[int, list[str]] = {}
        self.shares: dict[int, Share] = {}

    def open(self, data: str, size: int, choices: Choices) -> Steps[dict[str, Any]]:
        try:
            check_size(size)
            book = yield from spreadsheets.open_table(a2b_base64(data))
        except InputError as error:
            return {"html": "", "state": error.problems[0].text.show(self.lang), "ready": False}
        return (yield from self.read(book, choices))

    def read(self, book: spreadsheets.Book, choices: Choices) -> Steps[dict[str, Any]]:
        settings = {key: value for key, value in choices.items() if not key.startswith(_ASSIGN)}
        if not (self.reading and self.reading.loads and self.reading.choices == settings):
            self.reading = spreadsheets.TableReading(book, self.wanted, settings)
            yield from self.reading.read()
        reading = self.reading
        html, state = reading_html(reading, self.lang), state_text(reading)
        if not (reading.loads and self.wanted.whole_model):
            return {"html": html, "state": state.show(self.lang), "ready": bool(reading.loads)}
        for i in self.tables:
            typed = choices.get(f"{_ASSIGN}{i}")
            own = patterns_of(self.jobs[i], reading.members) if typed is None else split_patterns(typed)
            self.patterns[i] = own
        titles = {i: _title(self.jobs[i]) for i in self.tables}
        return {
            "html": html + assigning_html(reading.members, titles, self.patterns, self.lang),
            "state": assigning_state(reading.members, self.patterns).show(self.lang),
            "ready": any(map(reading.members.picked, self.patterns.values())),
        }

    def share_out(self, reading: spreadsheets.TableReading) -> None:
        if self.wanted.whole_model:
            self.shares = dict(model_shares(self.jobs, self.tables, self.patterns, reading, self.name))
        elif reading.loads:
            notes = notes_of(reading, self.name, self.tables[0], reading.loads)
            self.shares = {0: share_of(self.jobs[0], self.tables[0], reading.loads, notes)}


_open: list[_Table] = []
_task: list[Task[dict[str, Any]]] = []


def open_table(
    jobs: list[Any], whole_model: bool, name: str, data: str, size: int, choices: Choices, lang: Lang
) -> Answer:
    """`data` is the file in base64. The page sends none if its `size` is beyond the limit."""
    _open[:] = [_Table(jobs, whole_model, name, lang)]
    _task[:] = [Task(_open[0].open(data, size, choices))]
    return resume_table()


def read_table(choices: Choices) -> Answer:
    if not (_open and (reading := _open[0].reading)):
        return None
    _task[:] = [Task(_open[0].read(reading.book, choices))]
    return resume_table()


def resume_table() -> Answer:
    return (_task[0].advance() or {"progress": _task[0].progress}) if _task else None


def table_shares() -> Answer:
    """For each job that takes rows: its `index`, the `job` as it will be but for them, and their `count`."""
    if not (_open and (reading := _open[0].reading) and reading.loads):
        return None
    _open[0].share_out(reading)
    shares = [{"index": i, "job": share.job, "count": len(share.loads.names)} for i, share in _open[0].shares.items()]
    return {"shares": shares, "members": reading.members.names}


def table_rows(index: int, start: int) -> Answer:
    """Some of a job's rows, as it writes them."""
    share = _open[0].shares.get(index) if _open else None
    return {"rows": job_rows(share.loads.part(start, start + _ROWS_AT_ONCE), share.table)} if share else None


def close_table() -> None:
    _open.clear()
    _task.clear()


def _title(job: Any) -> Text:
    kind, title = kind_of(job).title, job.get("title")
    return same("{title} · {kind}").fill(title=title, kind=kind) if title and isinstance(title, str) else kind
