"""The values that a job lists as left from the example."""

import pytest

from prontuario import check, runner
from prontuario.jobs.untouched import handed_on
from tests.support.cases import EXAMPLES
from tests.support.frozen import frozen

JOB = frozen("untouched-1.json")


def paths_in(value, path):
    if not isinstance(value, dict | list):
        return [path]
    inner = value.items() if isinstance(value, dict) else enumerate(value)
    return [found for key, item in inner for found in paths_in(item, f"{path}.{key}")]


def test_they_lead_the_assumptions_grouped_by_row():
    assert check(JOB)["assumed"][0] == {
        "field": "input.loading.1.q",
        "text": "from the example: load 2 (q = 5\u00a0kN/m), IPE 270, S275",
    }
    assert check(JOB, "it")["assumed"][0]["text"] == "dall'esempio: carico 2 (q = 5\u00a0kN/m), IPE 270, S275"


@pytest.mark.parametrize("kind", EXAMPLES)
def test_they_change_nothing_else(kind):
    job = EXAMPLES[kind]
    marked = check(job | {"untouched": paths_in(job["input"], "input")})
    assert marked["assumed"].pop(0)["text"].startswith("from the example: ")
    assert marked == check(job)


def test_a_path_that_holds_no_value_is_passed_over():
    assert check(JOB | {"untouched": ["input.loading.7.q", "input.width", "input", ""]}) == check(
        JOB | {"untouched": []}
    )


@pytest.mark.parametrize("given", ["input.steel", [1], None])
def test_anything_but_a_list_of_paths_is_refused(given):
    assert check(JOB | {"untouched": given})["errors"][0]["field"].startswith("untouched")


@pytest.mark.parametrize(
    ("kind", "key", "empty"),
    [
        ("steel.beam", "spans", None),
        ("steel.beam", "loading", {"type": "G2"}),
        ("steel.beam", "loading", {"type": "Q"}),
        ("steel.beam", "loading", {"type": "G2", "q": ""}),
        ("steel.beam", "loading", {"type": "G2", "F": "", "x": ""}),
        ("rc.section", "bars", {"row": "", "face": "bottom"}),
        ("rc.section", "bars", {"around": ""}),
    ],
)
def test_a_row_that_is_still_empty_gives_no_verdict(kind, key, empty):
    given = EXAMPLES[kind]["input"] | ({"width": 3} if kind == "steel.beam" else {})
    result = check(EXAMPLES[kind] | {"input": given | {key: [*given[key], empty]}})
    assert result["status"] == "invalid"
    assert result["errors"][0]["field"].startswith(f"input.{key}.{len(given[key])}")
    assert result["errors"][0]["text"] in ("This value is needed.", "Give the size of this load.")


def test_a_job_made_from_this_one_lists_the_values_that_it_keeps():
    other = {"section": {"shape": "catalogue", "name": "IPE 300"}, "steel": "S275", "My": 40}
    assert handed_on(runner.read(JOB), other) == {"untouched": ["input.steel"]}
    assert handed_on(runner.read(EXAMPLES["steel.beam"]), other) == {}
