"""A page for each kind of check: its form, and its example already solved."""

import json
from collections.abc import Mapping
from functools import partial
from typing import Any

from markupsafe import Markup

from builder.pages import form
from builder.pages.clean import clean_job
from builder.pages.site import ROOT, Site, kind_path
from prontuario import runner
from prontuario.checks import NAMES, find_kind
from prontuario.jobs.job import CODE, FORMAT, OVERRIDES, TITLE
from prontuario.jobs.steps import finish
from prontuario.present.details import details_html, lead_html
from prontuario.present.next_steps import next_steps
from prontuario.text import Lang
from prontuario.web.live import first_answer


def write(site: Site) -> None:
    for name in NAMES:
        kind = find_kind(name)
        site.page(kind_path(name), "check.html", kind.title, kind.summary, partial(_solved_example, name))


def example_of(name: str) -> Any:
    return json.loads((ROOT / f"assets/examples/{name}.json").read_text(encoding="utf-8"))


def _solved_example(name: str, lang: Lang) -> Mapping[str, object]:
    example = example_of(name)
    job = runner.read(example)
    result = runner.solve(job).result
    answer = first_answer(result, lang)
    return {
        "kind": job.kind,
        "format": FORMAT,
        "example": example,
        "settings": (CODE, TITLE, OVERRIDES),
        "form": form,
        "clean": clean_job(job.kind, example),
        "status": result.status,
        "verdict": Markup(answer["verdict"]),
        "assumed": Markup(answer["assumed"]),
        "summary": Markup(answer["summary"]),
        "next": {part: Markup(html) for part, html in finish(next_steps(result, lang)).items()},
        "lead": Markup(lead_html(result, lang)),
        "details": Markup(details_html(job, result, lang, charts_drawn=True)),
    }
