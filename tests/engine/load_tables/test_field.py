import pytest

from prontuario import check
from tests.support.cases import LECTURE_BEAM
from tests.support.tables import job_with


@pytest.mark.parametrize("kind", ["rc.section", "steel.section"])
def test_each_row_gives_what_it_gives_alone(kind):
    loads = [{"N": 100, "My": 20}, {"N": "−50", "My": "-12,5", "Mz": "300 daNm"}, {"Mz": 400}, {"N": 90_000}]
    result = check(job_with(kind, loads=loads))
    alone = [check(job_with(kind, **load)) for load in loads]
    assert [row["name"] for row in result["rows"]] == ["1", "2", "3", "4"]
    assert [row["status"] for row in result["rows"]] == [one["status"] for one in alone]
    assert [row["utilisation"] for row in result["rows"]] == pytest.approx([one["utilisation"] for one in alone])
    assert result["status"] == "fail"


def test_rows_keep_their_order_across_pieces_and_the_last_can_govern():
    loads = [{"name": f"r{i}", "My": i / 10} for i in range(2100)]
    loads[700]["My"] = "70,0"
    result = check(job_with(loads=loads))
    assert [row["name"] for row in result["rows"]] == [load["name"] for load in loads]
    assert [row["utilisation"] for row in result["rows"]] == pytest.approx([i / 2047.116 for i in range(2100)], 1e-5)
    assert (result["status"], result["utilisation"]) == ("fail", pytest.approx(result["rows"][-1]["utilisation"]))


@pytest.mark.parametrize(
    ("row", "field"),
    [
        ({"My": True}, ".My"), ({"My": None}, ".My"), ({"My": float("nan")}, ".My"), ({"My": 10**400}, ".My"),
        ({"My": 1e10}, ".My"), ({"My": "1.250"}, ".My"), ({"Mx": 5}, ".Mx"), ({"name": "x" * 201}, ".name"), (5, ""),
    ],
    ids=lambda value: str(value)[:20],
)  # fmt: skip
def test_a_bad_row_is_named(row, field):
    [error] = check(job_with(loads=[{"My": 1}] * 600 + [row]))["errors"]
    assert (error["field"], error["text"][:7]) == (f"input.loads.600{field}", "Row 601")


@pytest.mark.parametrize(
    ("loads", "reason"), [([], "no rows"), ({}, "list"), ([{}] * 100_001, "100,000")], ids=[1, 2, 3]
)
def test_a_table_must_be_a_list_within_the_limit(loads, reason):
    [error] = check(job_with(loads=loads))["errors"]
    assert error["field"] == "input.loads"
    assert reason in error["text"]


def test_a_table_and_single_actions_are_not_given_together():
    job = LECTURE_BEAM
    assert check(job | {"input": job["input"] | {"loads": [{"My": 1}]}})["errors"][0]["field"] == "input.My"


@pytest.mark.parametrize(
    ("job", "field", "limit"),
    [
        (
            job_with(section={"shape": "polygon", "outline": [[i, i * i] for i in range(1001)]}),
            "section.outline",
            "1000",
        ),
        (job_with(bars=[{"y": 50, "z": 50, "dia": 6}] * 2001), "bars", "2000"),
        (job_with(bars=[{"row": "700Ø6", "z": z} for z in (50, 100, 150)]), "bars", "2000"),
        (
            job_with(
                "steel.section", section={"shape": "plates", "plates": [{"from": [0, 0], "to": [0, 9], "t": 1}] * 201}
            ),
            "section.plates",
            "200",
        ),
    ],
    ids=["points", "bars", "bars in rows", "plates"],
)
def test_the_limits_on_a_section(job, field, limit):
    error = check(job)["errors"][0]
    assert error["field"].startswith(f"input.{field}")
    assert limit in error["text"].replace(",", "")
