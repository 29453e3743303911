"""The report in the page: each check's chapter, then the project's verdict."""

from typing import Any

import numpy as np

from prontuario.present.report.basis import Item, basis_html, basis_of
from prontuario.present.report.chapter import caveats_html, report_html
from prontuario.present.report.front import members_html, outcome_html
from prontuario.text import Lang
from prontuario.web.live import Answer, latest_form
from prontuario.web.model import check_verdict, verdict_from


@np.errstate(all="ignore")
def report(token: int, parts: list[str], short: bool = False, alone: bool = True) -> Answer:
    """The chapter of the job that `view` has just worked out, with those of the optional `parts` that are named."""
    form, found = latest_form(token), check_verdict(token)
    if not (form and found):
        return None
    job, result, _ = form.run
    html = report_html(job, result, form.lang, parts, short=short, alone=alone)
    basis = basis_of(job, result, form.lang) if job and not result.errors else []
    return found | {"html": html, "caveats": caveats_html(job, result, form.lang), "basis": basis}


def report_front(checks: list[dict[str, Any]], members: list[str], lang: Lang) -> Answer:
    project = verdict_from(checks, members)
    basis = basis_html([[Item(*item) for item in check["basis"]] for check in checks], lang)
    return {"outcome": outcome_html(project, lang), "basis": basis, "members": members_html(project, lang)}
