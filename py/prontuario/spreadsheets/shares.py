"""Putting a spreadsheet's rows into jobs: the whole table into one, or a model's members into a project's checks."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from prontuario.jobs import Kind
from prontuario.jobs.files import refusal
from prontuario.jobs.project import MEMBERS
from prontuario.load_tables.field import LoadTable, job_rows, table_of
from prontuario.load_tables.notes import TABLE_READING, TableNotes
from prontuario.load_tables.rows import Loads
from prontuario.spreadsheets import TableReading
from prontuario.spreadsheets.how_read import notes_of
from prontuario.spreadsheets.rows.members import BY_SECTION, Members, split_patterns
from prontuario.text import T


class Share(NamedTuple):
    """What a job takes of a table. `job` is without the rows, and without the inputs that they have `replaced`."""

    job: dict[str, Any]
    table: LoadTable
    loads: Loads
    replaced: list[str]

    def whole(self) -> dict[str, Any]:
        if not isinstance(self.job.get("input"), dict):
            return self.job
        return self.job | {"input": self.job["input"] | {"loads": job_rows(self.loads, self.table)}}


def table_for(kind: Kind) -> LoadTable:
    """Raises an InputError unless the kind takes a table."""
    if table := table_of(kind.input):
        return table
    raise refusal(T("{kind} takes no load table.", "{kind} non ammette una tabella dei carichi.").fill(kind=kind.name))


def tables_of(kinds: Iterable[Kind]) -> dict[int, LoadTable]:
    """By the job's index, for those that take one."""
    return {i: table for i, kind in enumerate(kinds) if (table := table_of(kind.input))}


def share_of(raw: Mapping[str, Any], table: LoadTable, loads: Loads, notes: TableNotes) -> Share:
    job, replaced = without_table(raw), list[str]()
    if isinstance(raw.get("input"), dict):
        replaced = [path for path in table.replaced if _has(raw["input"], path)]
        replaced += ["loads"] * ("loads" in raw["input"])
        for path in replaced:
            job["input"] = _without(job["input"], path)
    return Share(job | {TABLE_READING.key: notes.as_in_job()}, table, loads, replaced)


def without_table(raw: Mapping[str, Any]) -> dict[str, Any]:
    job = {key: value for key, value in raw.items() if key not in (TABLE_READING.key, MEMBERS.key)}
    return job | {"input": _without(job["input"], "loads")} if isinstance(job.get("input"), dict) else job


def patterns_of(raw: Mapping[str, Any], members: Members) -> list[str]:
    """A check's own `members`; failing those, the member or the section that its title names, or its profile."""
    if MEMBERS.key in raw:
        own = split_patterns(typed) if isinstance(typed := raw[MEMBERS.key], str) else typed
        return [pattern for pattern in own if isinstance(pattern, str)] if isinstance(own, list) else []
    title, profile = raw.get("title"), raw.get("input")
    for key in ("section", "name"):
        profile = profile.get(key) if isinstance(profile, dict) else None
    likely = [
        prefix + name
        for prefix, name in (("", title), (BY_SECTION, title), (BY_SECTION, profile))
        if isinstance(name, str)
    ]
    return [pattern for pattern in likely if members.matching(pattern)][:1]


def model_shares(
    jobs: Sequence[Mapping[str, Any]],
    tables: Mapping[int, LoadTable],
    patterns: Mapping[int, Sequence[str]],
    reading: TableReading,
    file: str,
) -> Iterator[tuple[int, Share]]:
    """For each job that gets any rows, its index and its share."""
    loads, rows = reading.loads, dict[str, list[int]]()
    for row, member in enumerate(loads.members if loads else ()):
        rows.setdefault(member, []).append(row)
    for index, table in tables.items():
        picked = sorted(row for member in reading.members.picked(patterns[index]) for row in rows.get(member, ()))
        if loads and picked:
            own = loads.at(picked)
            share = share_of(jobs[index], table, own, notes_of(reading, file, table, own))
            yield index, share._replace(job=share.job | {MEMBERS.key: list(patterns[index])})


def _has(inputs: object, path: str) -> bool:
    key, _, rest = path.partition(".")
    return isinstance(inputs, dict) and key in inputs and (not rest or _has(inputs[key], rest))


def _without(inputs: dict[str, Any], path: str) -> dict[str, Any]:
    key, _, rest = path.partition(".")
    return inputs | {key: _without(inputs[key], rest)} if rest else {k: v for k, v in inputs.items() if k != key}
