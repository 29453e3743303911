"""Opening a project file, and a check's chapter of the report."""

from binascii import a2b_base64
from html import escape

import numpy as np

from prontuario.checks import NAMES
from prontuario.jobs.files import read_json
from prontuario.jobs.project import is_project, read_project
from prontuario.present.report import report_html
from prontuario.text import Lang
from prontuario.web.live import Answer, latest_form
from prontuario.working import InputError, Problem

_MOST_REASONS = 5


def open_project(data: str, lang: Lang) -> Answer:
    """The project in a file's bytes, given in base64; or a `refusal`, as list items. `lone` marks a job file."""
    try:
        document = read_json(a2b_base64(data))
        project = read_project(document, NAMES)
    except InputError as error:
        return {"refusal": "".join(_reason(problem, lang) for problem in error.problems[:_MOST_REASONS])}
    return {**project._asdict(), "lone": isinstance(document, dict) and not is_project(document)}


def _reason(problem: Problem, lang: Lang) -> str:
    place = f"<code>{escape(problem.field)}</code>: " if problem.field else ""
    return f"<li>{place}{problem.text.html(lang)}</li>"


@np.errstate(all="ignore")
def report(token: int) -> Answer:
    """The chapter of the job that `view` has just worked out."""
    form = latest_form(token)
    return {"html": report_html(form.run.job, form.run.result, form.lang)} if form else None
