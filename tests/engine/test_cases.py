import json

import pytest

import prontuario
from prontuario.checks import NAMES
from prontuario.present.data import result_data
from prontuario.present.details import details_html, lead_html
from prontuario.present.plain import result_text
from prontuario.present.summary import summary_html
from prontuario.runner import run
from prontuario.text import LANGS
from tests.support.cases import CASES, EXAMPLES, disagreements
from tests.support.printed_steps import check_steps


def solved(raw):
    job, result, fault = run(raw)
    if fault:
        raise fault
    return job, result


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_case_agrees_and_shows_true_working(case):
    job, result = solved(case["job"])
    data = result_data(result, "en")
    json.dumps(data, allow_nan=False)
    assert disagreements(case, data) == []
    check_shown_whole(job, result)
    check_steps(result)


@pytest.mark.parametrize("kind", EXAMPLES)
def test_example_is_shown_whole(kind):
    check_shown_whole(*solved(EXAMPLES[kind]))


def check_shown_whole(job, result):
    for lang in LANGS:
        shown = summary_html(result, lang) + lead_html(result, lang) + result_text(job, result.complete(), lang)
        if job:
            shown += details_html(job, result, lang, charts_drawn=lang == "it")
            assert result.unchecked, "every result says what it did not check"
        assert "$" not in shown


def test_every_kind_has_a_valid_example():
    assert sorted(EXAMPLES) == sorted(NAMES)
    assert all(prontuario.check(job)["status"] in ("pass", "info") for job in EXAMPLES.values())
