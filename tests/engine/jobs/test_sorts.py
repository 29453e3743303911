"""The runner's handling of each sort of default, on a kind made for the purpose."""

import numpy as np
import pytest

from prontuario import runner
from prontuario.jobs import FIXED, Choice, Doubted, Kind, Number, Other, Safe, Stated, zero
from prontuario.jobs.job import read_job
from prontuario.load_tables.field import load_table
from prontuario.load_tables.rows import Rows
from prontuario.present.assumed import assumed_buttons
from prontuario.present.data import result_data
from prontuario.present.report.chapter import report_html
from prontuario.text import same
from prontuario.working import Q


def doubted(key, worse, **more):
    others = [Other(same("as taken"), 1), Other(same("less"), worse, same(f"{key} is less"))]
    return Number(key, same(key), default=1, assumes=Doubted(same(f"full {key}"), others, **more))


LOAD = Number("F", same("F"), default=0, assumes=zero(1))
INPUTS = [
    LOAD,
    doubted("a", 0.8),
    doubted("b", 0.9),
    doubted("c", 0.999, applies=lambda at: at.acts("F")),
    Number("k", same("k"), default=1, assumes=Stated(same("plain k"), [Other(same("half"), 0.5)])),
    Number("gamma", same("gamma"), default=1, assumes=FIXED),
    Choice("held", same("Held"), {name: same(name) for name in ("no", "little", "well")}, default="no", assumes=Safe()),
    load_table(LOAD),
]


def strength(v):
    held = {"no": 1, "little": 1.1, "well": 2}[v.word("held")]
    return 100 * held * v.num("a") * v.num("b") * v.num("c") * v.num("k") / v.num("gamma")


def run(v, _, r):
    r.verify("strength", same("Strength"), v.q("F") / Q(strength(v), "R"))


def rows(v, _, loads):
    return Rows(loads.actions["F"] / strength(v), np.zeros(len(loads.names), dtype=bool), {})


def solved(**inputs):
    kind = Kind("toy", same("Toy"), same("Toy"), INPUTS, run, rows)
    return runner.solve(read_job(kind, {"kind": "toy", "input": inputs}))


def checked(**inputs):
    return result_data(solved(**inputs).result, "en")


def test_stated_and_doubted_defaults_are_listed_where_they_apply():
    assert checked(F=10, b=1)["assumed"] == [
        {"field": "input.a", "text": "full a"},
        {"field": "input.c", "text": "full c"},
        {"field": "input.k", "text": "plain k"},
    ]
    assert [one["text"] for one in checked()["assumed"]] == ["F = 0", "full a", "full b", "plain k"]


@pytest.mark.parametrize(
    ("F", "status", "asked"),
    [(70, "pass", []), (75, "incomplete", ["a", "b"]), (85, "incomplete", ["a"]), (95, "incomplete", ["a", "b"])],
)
def test_only_the_doubts_that_decide_are_asked(F, status, asked):
    result = checked(F=F)
    assert (result["status"], result["utilisation"]) == (status, F / 100)
    assert [point["id"] for point in result["not_checked"]] == asked


def test_an_answer_settles_its_doubt():
    (point,) = checked(F=85)["not_checked"]
    assert point["text"] == "Assumed: full a. If a is less, it does not pass."
    assert [answer["set"] for answer in point["answers"]] == [{"input.a": 1}, {"input.a": 0.8}]
    assert [checked(F=85, a=a)["status"] for a in (1, 0.8)] == ["pass", "fail"]


def test_a_fail_offers_the_readings_that_lift_it():
    (offer,) = checked(F=150)["offers"]
    assert [answer["set"] for answer in offer["answers"]] == [{"input.held": "well"}]
    assert checked(F=250)["offers"] == checked(F=150, held="no")["offers"] == checked(F=50)["offers"] == []


def test_each_row_of_a_table_has_the_verdict_of_its_single_check():
    sizes = [0, 70, 75, 85, 101]
    result = checked(loads=[{"F": F} for F in sizes])
    assert [row["status"] for row in result["rows"]] == [checked(F=F)["status"] for F in sizes]
    assert "input.F" not in [one["field"] for one in result["assumed"]]
    assert "a" in [point["id"] for point in checked(loads=[{"F": 10}, {"F": 85}])["not_checked"]]


def test_the_page_leads_to_each_field_and_the_report_has_the_list():
    job, result, _ = solved(a=1)
    assert assumed_buttons(result, "en").count("data-goto") == 3
    assert 'data-goto="input.k">plain k<' in assumed_buttons(result, "en")
    assert "full b · plain k · <var>F</var>" in report_html(job, result, "en", parts=())
