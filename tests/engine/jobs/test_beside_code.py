"""A group at the top of the job, beside the code, reaches the check, the report and links onward."""

from dataclasses import replace

import pytest

from prontuario.checks import find_kind
from prontuario.jobs import Choice, Group
from prontuario.jobs.job import read_job
from prontuario.jobs.links import job_fragment
from prontuario.present.details import details_html
from prontuario.present.report.inputs import inputs_html
from prontuario.text import same
from prontuario.working import InputError, Result
from prontuario.working.result import Link
from tests.support.cases import EXAMPLES

SURVEY = Group("survey", same("Survey"), [Choice("level", same("Level"), {"LC2": same("Adequate")})], optional=True)
PLAIN = find_kind("steel.stress")
KIND = replace(PLAIN, beside_code=[SURVEY])
JOB = EXAMPLES["steel.stress"] | {"survey": {"level": "LC2"}}


def test_the_check_finds_it_among_its_inputs_under_its_own_path():
    survey = read_job(KIND, JOB).values.group("survey")
    assert (survey.word("level"), survey.field("level")) == ("LC2", "survey.level")
    assert read_job(KIND, EXAMPLES["steel.stress"]).values.get("survey") is None


def test_a_kind_that_does_not_declare_it_refuses_it():
    with pytest.raises(InputError, match="survey"):
        read_job(PLAIN, JOB)


def test_the_report_lists_it_and_a_link_carries_it():
    job, result = read_job(KIND, JOB), Result()
    assert "Survey</th><td>level adequate</td>" in inputs_html(job, "en")
    result.links(same("Next"), [Link(same("Again"), "steel.stress", {})])
    onward = {"format": "prontuario/1", "code": "NTC2018", "survey": JOB["survey"], "kind": "steel.stress", "input": {}}
    assert job_fragment(onward) in details_html(job, result, "en", charts_drawn=False)
