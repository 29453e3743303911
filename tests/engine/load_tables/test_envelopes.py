"""A section under an envelope passes only if it passes however the extremes pair."""

import pytest

import prontuario
from tests.support.tables import read_table, rows_of

MATERIALS = {"concrete": "C25/30", "rebar": "B450C"}
COLUMN = {"section": {"shape": "rect", "b": 400, "h": 400}, "bars": [{"around": "8Ø16"}], **MATERIALS}
WEB = {"bw": 1000, "h": 250, "d": 210, "Asl": 1000, **MATERIALS}
PROFILE = {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275"}


def check(kind, typed, names, *rows):
    loads = [{"name": name, **row} for name, row in zip(names, rows, strict=True)]
    return prontuario.check({"kind": kind, "input": typed | {"loads": loads}})


@pytest.mark.parametrize(
    ("kind", "typed", "high", "low", "paired"),
    [
        ("rc.section", COLUMN, {"N": 900, "My": 170}, {"N": 100, "My": -20}, {"N": 100, "My": 170}),
        ("rc.shear", WEB, {"N": 500, "V": 140}, {"N": 0, "V": -20}, {"N": 0, "V": 140}),
        ("steel.section", PROFILE, {"N": 900, "My": 10}, {"N": 50, "My": -100}, {"N": 900, "My": -100}),
    ],
)
def test_extremes_that_fail_together_leave_the_section_open(kind, typed, high, low, paired):
    assert prontuario.check({"kind": kind, "input": typed | paired})["status"] == "fail"
    single, envelope = (check(kind, typed, names, high, low) for names in ("ab", ("ENV Max", "ENV Min")))
    assert (single["status"], envelope["status"]) == ("pass", "incomplete")
    assert envelope["utilisation"] == single["utilisation"]
    assert "envelope" in {remark["id"] for remark in envelope["not_checked"]}


def test_an_envelope_passes_if_every_pairing_does():
    rows = {"N": 900, "My": 100}, {"N": 100, "My": -20}
    assert check("rc.section", COLUMN, ("ENV Max", "ENV Min"), *rows)["status"] == "pass"


@pytest.mark.parametrize(
    ("names", "status"),
    [
        (("7, ENV(max), I[3] (#2)", "7, ENV(min), I[3] (#5)"), "incomplete"),
        (("1, ULS+, 5 (#2)", "1, ULS-, 5 (#3)"), "incomplete"),
        (("1, SLU+, 5 (#2)", "2, SLU-, 5 (#3)"), "pass"),
        (("SLU_MAX", "SLU_MIN"), "incomplete"),
        (("7, ENV Max, 0 m (#2)", "7, ENV Min, 3 m (#5)"), "pass"),
        (("A Max", "B Min"), "pass"),
        (("N max", "N min"), "pass"),
        (("My,Ed max", "My,Ed min"), "pass"),
    ],
)
def test_which_rows_are_one_envelope(names, status):
    assert check("rc.section", COLUMN, names, {"N": 900, "My": 170}, {"N": 100, "My": -20})["status"] == status


def test_a_step_column_marks_an_envelope():
    table = "Frame,Station,OutputCase,StepType,P,M3\n,m,,,kN,kNm\n1,0,ENV,Max,-100,20\n1,0,ENV,Min,-900,-170\n"
    rows = rows_of(read_table(table, {"column.My": "M3"}))
    assert [row["name"] for row in rows] == ["1, ENV Max, 0 m (#3)", "1, ENV Min, 0 m (#4)"]
    result = prontuario.check({"kind": "rc.section", "input": COLUMN | {"loads": rows}})
    assert [row["status"] for row in result["rows"]] == ["incomplete", "pass"]


def test_a_column_takes_an_envelope_that_only_the_names_show():
    column = COLUMN | {"support": "braced", "L": 2, "beta": 1, "creep": 2, "stirrups": {"dia": 8, "s": 100}}
    rows = {"N": 900, "My": 160}, {"N": 100, "My": -20}
    statuses = [check("rc.column", column, names, *rows)["status"] for names in ("ab", ("ENV Max", "ENV Min"))]
    assert statuses == ["pass", "incomplete"]
