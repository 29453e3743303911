"""The `prontuario` command."""

import argparse
import codecs
import json
import sys
from collections.abc import Sequence
from functools import partial

from prontuario import runner
from prontuario.checks import NAMES
from prontuario.cli import console
from prontuario.cli.loads import LoadFile
from prontuario.cli.options import parse
from prontuario.jobs.files import read_json, refusal
from prontuario.jobs.project import is_project, read_project
from prontuario.present.data import result_data
from prontuario.present.plain import printable, result_text
from prontuario.present.rows import rows_csv
from prontuario.present.table_reading import HOW_READ
from prontuario.text import Lang, T
from prontuario.working import InputError, Problem, Result

EXIT_CODES = {"pass": 0, "info": 0, "fail": 1, "incomplete": 1, "invalid": 2}
_INTERRUPTED = 130

_NOT_WRITTEN = T(
    "The results could not all be written: the output is closed or full.",
    "Non è stato possibile scrivere tutti i risultati: l'uscita è chiusa o piena.",
)
_ONE_TABLE = T(
    "--csv needs one job with a load table.", "--csv richiede una sola verifica con una tabella dei carichi."
)
_NO_JOBS = T("The file holds no job.", "Il file non contiene verifiche.")


def main(argv: Sequence[str] | None = None) -> int:
    console.prepare_streams()
    options = parse(sys.argv[1:] if argv is None else argv)
    try:
        output, code = _check(options)
    except InputError as error:
        if not options.json:
            return _complain(error.problems, options.lang)
        result = Result()
        result.errors += error.problems
        output, code = json.dumps(result_data(result, options.lang)), EXIT_CODES["invalid"]
    except KeyboardInterrupt:
        return _INTERRUPTED
    return code if console.write(output) else _complain([Problem("", _NOT_WRITTEN)], options.lang)


def _check(options: argparse.Namespace) -> tuple[str | bytes, int]:
    with console.about_file(options.file):
        document = read_json(console.read_file(options.file))
        if is_project(document):
            document = read_project(document, NAMES).jobs
    jobs = document if isinstance(document, list) else [document]
    table = None if options.loads is None else LoadFile(options)
    runs = [runner.guarded(partial(table.run, job)) if table else runner.run(job) for job in jobs]
    reports = [table.report(run, options.lang) if table else [] for run in runs]
    output: str | bytes
    if options.csv:
        output = _csv(runs, reports, options.lang)
    elif options.json:
        data = [
            result_data(run.result, options.lang) | ({"table_reading": report} if report else {})
            for run, report in zip(runs, reports, strict=True)
        ]
        output = json.dumps(data if isinstance(document, list) else data[0], allow_nan=False)
    else:
        runs = [run if run.job is None else runner.guarded(partial(_completed, run)) for run in runs]
        output = "\n\n".join(map(partial(_text, lang=options.lang), runs, reports)) or _NO_JOBS.show(options.lang)
    return output, max((EXIT_CODES[run.result.status] for run in runs), default=0)


def _completed(run: runner.Run) -> runner.Run:
    run.result.complete()
    return run


def _text(run: runner.Run, report: list[str], lang: Lang) -> str:
    return _reading(report, lang) + result_text(run.job, run.result, lang)


def _reading(report: list[str], lang: Lang) -> str:
    return HOW_READ.show(lang) + "".join(f"\n  - {printable(line)}" for line in report) + "\n\n" if report else ""


def _csv(runs: list[runner.Run], reports: list[list[str]], lang: Lang) -> bytes:
    """Only the rows go to the output; how they were read, and the warnings, go to standard error."""
    if len(runs) != 1:
        raise refusal(_ONE_TABLE)
    job, result, _ = runs[0]
    if not (job and result.loads):
        raise InputError(*result.errors) if result.errors else refusal(_ONE_TABLE)
    warnings = "".join(f"{printable(warning.text.show(lang))}\n" for warning in result.warnings)
    print(_reading(reports[0], lang) + warnings, end="", file=sys.stderr)
    return codecs.BOM_UTF8 + rows_csv(job, *result.loads, lang).encode()


def _complain(problems: Sequence[Problem], lang: Lang) -> int:
    for field, text in problems:
        print(printable(f"prontuario: {text.show(lang)}{f' ({field})' * bool(field)}"), file=sys.stderr)
    return EXIT_CODES["invalid"]
