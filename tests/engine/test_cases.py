import json

import pytest

import prontuario
from prontuario.checks import NAMES
from prontuario.present.details import details_html, lead_html
from prontuario.present.plain import result_text
from prontuario.present.summary import summary_html
from prontuario.runner import run
from prontuario.text import LANGS
from tests.support.cases import CASES, EXAMPLES, disagreements

JOBS = {case["name"]: case["job"] for case in CASES} | EXAMPLES


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case_agrees(case):
    result = prontuario.check(case["job"])
    json.dumps(result, allow_nan=False)
    assert disagreements(case, result) == []


@pytest.mark.parametrize("name", JOBS)
def test_job_is_shown_whole_in_both_languages(name):
    job, result, fault = run(JOBS[name])
    if fault:
        raise fault
    for lang in LANGS:
        shown = summary_html(result, lang) + lead_html(result, lang) + result_text(job, result.complete(), lang)
        if job:
            shown += details_html(job, result, lang, charts_drawn=lang == "it")
            assert result.unchecked, "every result says what it did not check"
        assert "$" not in shown


def test_every_kind_has_a_valid_example():
    assert sorted(EXAMPLES) == sorted(NAMES)
    assert all(prontuario.check(job)["status"] in ("pass", "info") for job in EXAMPLES.values())
