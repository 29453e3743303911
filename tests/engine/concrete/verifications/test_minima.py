"""The minima that prevent a brittle failure decide the verdict, unless the job waives them."""

import pytest

import prontuario
from prontuario.checks.rc_section import read_case
from prontuario.concrete.verifications.bending.case import Case
from prontuario.concrete.verifications.bending.verification import verify_section
from prontuario.concrete.verifications.minima import Minima
from prontuario.runner import read, run
from prontuario.working import Result, Table

MATERIALS = {"concrete": "C25/30", "rebar": "B450C"}


def section(b, h, bottom, top=None, **more):
    bars = [{"row": row, "z": z} for row, z in ((bottom, 40), (top, h - 40)) if row]
    return {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars, **MATERIALS, **more}


def web(**more):
    return {"bw": 300, "h": 500, "d": 460, "Asl": 1000, **MATERIALS, **more}


def check(kind, typed, code="NTC2018", **more):
    return prontuario.check({"kind": kind, "code": code, "input": typed | more})


def ids(remarks):
    return {remark["id"] for remark in remarks}


def broken(result):
    return ids(c for c in result["checks"] if not c["ok"])


@pytest.mark.parametrize(
    ("kind", "typed", "rules"),
    [
        ("rc.section", section(300, 600, "2Ø8", My=21), {"as_min"}),
        ("rc.section", section(300, 600, "2Ø8", My=21, N=10), {"as_min"}),
        ("rc.section", section(300, 600, "4Ø20", My=-2), {"as_min"}),
        ("rc.section", section(250, 250, "4Ø26", "2Ø26", N=900, My=30), {"as_max"}),
        ("rc.section", section(300, 300, "2Ø14", "2Ø14", N=1500), {"min_eccentricity"}),
        ("rc.section", section(200, 600, "3Ø16", "3Ø16", N=1850, My=40), {"min_eccentricity"}),
        ("rc.shear", web(V=150, stirrups={"dia": 10, "s": 400}), {"stirrups_min", "stirrup_spacing"}),
        ("rc.shear", web(T=15, Asl_torsion=900, stirrups={"dia": 10, "s": 210}), {"stirrup_spacing"}),
    ],
)
def test_a_minimum_fails_the_job_and_waived_it_warns(kind, typed, rules):
    binding, waived = check(kind, typed), check(kind, typed, minima=False)
    assert (binding["status"], broken(binding), waived["status"]) == ("fail", rules, "pass")
    assert ids(waived["warnings"]) >= rules | {"minima_off"}
    assert binding["values"] == waived["values"]


def test_a_design_above_the_most_steel():
    typed = {"b": 250, "h": 300, "c": 25, "My": 320, **MATERIALS}
    assert broken(check("rc.design", typed)) == {"as_max"}
    assert ids(check("rc.design", typed, minima=False)["warnings"]) >= {"as_max", "minima_off"}


@pytest.mark.parametrize("scale", [0.05, 1])
def test_a_light_load_near_the_centroid_does_not_make_a_column_a_beam(scale):
    result = check("rc.section", section(400, 400, "2Ø10", "2Ø10", N=900 * scale, My=40 * scale))
    assert (result["status"], "as_min" in ids(result["warnings"])) == ("pass", True)


def test_the_least_eccentricity_finds_its_very_row_in_a_long_table():
    column = section(300, 300, "2Ø14", "2Ø14")
    forces = list(range(1000, 1500, 2))
    statuses = [row["status"] for row in check("rc.section", column, loads=[{"N": N} for N in forces])["rows"]]
    first = statuses.index("fail")
    assert set(statuses[first:]) == {"fail"}
    assert [check("rc.section", column, N=N)["status"] for N in forces[first - 1 : first + 1]] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("typed", "status"),
    [(section(300, 600, "2Ø8", My=21), "pass"), (section(300, 300, "2Ø14", "2Ø14", N=1500), "fail")],
)
def test_in_an_existing_member_only_the_steel_is_excused(typed, status):
    job, result = read({"kind": "rc.section", "input": typed}), Result()
    case = read_case(job.values, job.code)
    verify_section(result, Case(case.design._replace(minima=Minima(existing=True)), case.N, case.My))
    assert result.status == status


@pytest.mark.parametrize(("code", "expected"), [("EN", set()), ("EN-IT", {"as_min", "bar_diameter"})])
def test_the_italian_annex_has_its_own_column_minima(code, expected):
    assert ids(check("rc.section", section(350, 350, "2Ø10", "2Ø10", N=800), code)["warnings"]) == expected


@pytest.mark.parametrize(("h", "warned"), [(380, False), (390, True)])
def test_a_columns_bars_are_at_most_300_apart(h, warned):
    result = check("rc.section", section(300, h, "2Ø16", "2Ø16", N=800))
    assert ("bar_distance" in ids(result["warnings"])) == warned


def test_the_steel_required_takes_the_least_eccentricity():
    column = section(300, 300, "2Ø14", "2Ø14", N=1500)
    blocks = run({"kind": "rc.section", "input": column}).result.complete().blocks
    required = next(block for block in blocks if isinstance(block, Table)).rows[1][1]

    def status(area):
        bars = [{"y": y, "z": z, "area": area / 4} for y in (40, 260) for z in (40, 260)]
        return check("rc.section", column, bars=bars)["status"]

    assert (status(0.99 * required), status(required)) == ("fail", "pass")


@pytest.mark.parametrize("code", ["NTC2018", "EN-IT"])
def test_a_thinner_bar_does_not_excuse_the_least_eccentricity(code):
    equal, unequal = (check("rc.section", section(300, 300, "2Ø14", top, N=1400), code) for top in ("2Ø14", "2Ø12"))
    assert broken(equal) == broken(unequal) == {"min_eccentricity"}


def test_unequal_bars_take_the_least_eccentricity_until_the_load_has_it():
    # Square to the bars' rows the section is wide, so only y can govern.
    column = section(1000, 250, "6Ø20", "4Ø12")
    loads = [{"N": 3300, "My": My} for My in (0, -10, -70)] + [{"N": 2900}, {"N": 20, "My": 100}]
    alone = [check("rc.section", column, **load) for load in loads]
    assert [broken(result) for result in alone] == [{"min_eccentricity"}] * 2 + [set()] * 3
    assert [row["status"] for row in check("rc.section", column, loads=loads)["rows"]] == [r["status"] for r in alone]
    at_e0 = [check("rc.section", column, N=N, My=N * 0.020)["status"] for N in (3300, 2900)]
    assert at_e0 == ["fail", "pass"]
