"""`--loads FILE`: a table in place of each job's own actions, or shared out among a project's checks."""

import argparse
from collections.abc import Callable, Sequence
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from prontuario import runner
from prontuario.cli.console import about_file, read_file, with_progress
from prontuario.cli.options import assignments, table_choices, with_advice, with_offer
from prontuario.jobs.files import refusal
from prontuario.jobs.project import MEMBERS
from prontuario.load_tables.field import Wanted, wanted_by
from prontuario.spreadsheets import TableReading, open_table
from prontuario.spreadsheets.how_read import MINOR, notes_of
from prontuario.spreadsheets.settings import Choices
from prontuario.spreadsheets.shares import (
    Share,
    model_shares,
    patterns_of,
    share_of,
    table_for,
    tables_of,
    without_table,
)
from prontuario.text import T
from prontuario.working import InputError, Problem

_FIELD = "input.loads"
_REPLACED = T("The table takes the place of the job's own {keys}.", "La tabella sostituisce {keys} della verifica.")
_EITHER_SENSE = T(
    "The table does not say what a positive {keys} compresses. It is read as in a job; every row has the same "
    "verdict the other way, but perhaps not the same utilisation.",
    "La tabella non dice che cosa comprime un {keys} positivo. È letto come in una verifica; nel verso opposto ogni "
    "riga ha lo stesso esito, ma forse non lo stesso sfruttamento.",
)
_NO_TAKERS = T("No check of this project takes a load table.", "Nessuna verifica del progetto ammette una tabella.")


class Checked(NamedTuple):
    """`assigned` are the indices of the runs that took members of a model."""

    reading: TableReading
    runs: list[runner.Run]
    assigned: Sequence[int] = ()


def run_job(raw: object) -> runner.Run:
    return runner.guarded(lambda: with_progress(runner.steps(raw)))


class LoadFile:
    """Raises an InputError if the file is no table."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.name = Path(options.loads).name
        self.readings: dict[object, TableReading] = {}
        with about_file(options.loads, _FIELD):
            self.book = with_progress(open_table(read_file(options.loads)))

    def run(self, raw: Any) -> runner.Run:
        kind = runner.kind_of(raw)
        with about_file(self.options.loads, _FIELD):
            table = table_for(kind)

        def check(reading: TableReading) -> Checked:
            assert reading.loads
            notes = notes_of(reading, self.name, table, reading.loads)
            return Checked(reading, [_run_share(share_of(raw, table, reading.loads, notes), reading)])

        return self._checked(wanted_by(table), check).runs[0]

    def run_model(self, jobs: list[dict[str, Any]]) -> Checked:
        tables = tables_of(map(runner.kind_of, jobs))
        if not tables:
            raise refusal(_NO_TAKERS)
        given = assignments(self.options, jobs, tables.keys())

        def check(reading: TableReading) -> Checked:
            reading.require([pattern for typed in given.values() for pattern in typed])
            patterns = {i: given.get(i) or patterns_of(jobs[i], reading.members) for i in tables}
            shares = dict(model_shares(jobs, tables, patterns, reading, self.name))
            # A check that has lost its members must not go on with their old rows.
            alone = [without_table(job) if MEMBERS.key in job else job for job in jobs]
            runs = [_run_share(shares[i], reading) if i in shares else run_job(job) for i, job in enumerate(alone)]
            return Checked(reading, runs, list(shares))

        return self._checked(wanted_by(*tables.values(), whole_model=True), check)

    def _checked(self, wanted: Wanted, check: Callable[[TableReading], Checked]) -> Checked:
        """A sign that is probably a job's is asked only if some verdict depends on it."""
        with about_file(self.options.loads, _FIELD):
            choices = table_choices(self.options, wanted.actions)
            reading = self._read(wanted, choices)
            senses = _open_senses(reading)
            if reading.loads:
                return check(reading)
            if senses:
                trials = [dict(zip(senses, signs, strict=True)) for signs in product("+-", repeat=len(senses))]
                readings = [self._read(wanted, choices | signs) for signs in trials]
                if readings[0].loads is None:
                    raise _asking(readings[0])
                first, *others = map(check, readings)
                if all(_verdicts(other) == _verdicts(first) for other in others):
                    keys = " / ".join(key.removeprefix("sign.") for key in senses)
                    for run in first.runs:
                        run.result.warn("table_sense", _EITHER_SENSE.fill(keys=keys))
                    return first
            raise _asking(reading)

    def _read(self, wanted: Wanted, choices: Choices) -> TableReading:
        key = (*(action.key for action in wanted.actions), wanted.aids, *choices.items())
        if key not in self.readings:
            self.readings[key] = with_progress(TableReading(self.book, wanted, choices).read())
        return self.readings[key]


def _run_share(share: Share, reading: TableReading) -> runner.Run:
    run = run_job(share.whole())
    run.result.warnings[:] = map(with_offer, run.result.warnings)
    run.result.warnings += [caution for caution in reading.cautions if caution.id in MINOR]
    if share.replaced:
        run.result.warn("actions_replaced", _REPLACED.fill(keys=", ".join(share.replaced)))
    return run


def _open_senses(reading: TableReading) -> list[str]:
    """If nothing else is open."""
    columns, asked = reading.columns, [question.field for question in reading.questions]
    named = (
        [f"sign.{key}" for key, c in columns.used.items() if columns.headings[c].action == key != "N"]
        if columns
        else []
    )
    if columns and columns.origin == "either" and reading.conventions and reading.conventions.looks_compressed:
        named.append("sign.N")
    return asked if not reading.problems and set(asked) <= set(named) else []


def _verdicts(checked: Checked) -> list[object]:
    return [(run.result.status, run.result.loads and run.result.loads[1].statuses()) for run in checked.runs]


def _asking(reading: TableReading) -> InputError:
    return InputError(*(Problem("", with_advice(*fault, reading)) for fault in reading.problems + reading.questions))
