"""A member's stations, taken together as one combination."""

import pytest

from prontuario import check, runner
from prontuario.present.plain import result_text
from prontuario.present.report.chapter import report_html
from tests.support.tables import MIDAS, ROBOT, STAAD, read_table, rows_of

STRUT = {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275", "L": 4, "load_level": "centre"}
TEE = STRUT | {"section": {"shape": "T", "h": 200, "b": 200, "tw": 12, "tf": 16}}
COLUMN = {
    "section": {"shape": "rect", "b": 300, "h": 400},
    "bars": [{"row": "3Ø16", "face": "bottom"}, {"row": "3Ø16", "face": "top"}],
    "concrete": "C25/30",
    "rebar": "B450C",
    "support": "braced",
    "L": 4,
    "beta": 1,
    "z": {"held": True},
}


def job(given, **inputs):
    return {"kind": "steel.member" if "steel" in given else "rc.column", "input": given | inputs}


def stations(length=4, **columns):
    """Evenly along the member. An action is a list with a value for each station, or one value for all."""
    count = max(len(column) for column in columns.values() if isinstance(column, list))
    each = {key: column if isinstance(column, list) else [column] * count for key, column in columns.items()}
    return [
        {"member": "C1", "case": "ULS", "x": length * i / (count - 1), **{key: c[i] for key, c in each.items()}}
        for i in range(count)
    ]


def assert_checked_as(given, loads, *singles):
    rows = check(job(given, loads=loads))["rows"]
    expected = [check(job(given, **single)) for single in singles]
    assert [row["utilisation"] for row in rows] == [pytest.approx(one["utilisation"]) for one in expected]


@pytest.mark.parametrize(
    ("loads", "single"),
    [
        (stations(N=[400, 410, 420], My=[40, 10, -20]), {"N": 420, "My": 40, "psi_y": -0.5}),
        (stations(N=400, My=[0, -40], Mz=[6, 3]), {"N": 400, "My": 40, "psi_y": 0, "Mz": 6, "psi_z": 0.5}),
        (stations(N=400, My=[40, 10, -20])[::-1], {"N": 400, "My": 40, "psi_y": -0.5}),
        (stations(N=400, My=[40, 11, -20]), {"N": 400, "My": 40, "psi_y": -0.4}),
        (stations(N=400, My=[10, 40, -10]), {"N": 400, "My": 40}),
        (stations(N=400, My=[40, 35, 0]), {"N": 400, "My": 40}),
        (stations(N=400, My=[40, -40], Vz=[10, 30]), {"N": 400, "My": 40, "Vz": 30}),
        (stations(2, N=400, My=[40, -40]), {"N": 400, "My": 40}),
        ([{"member": "C1", "case": "ULS", "N": n, "My": M} for n, M in ((400, 1), (1, 40))], {"N": 400, "My": 40}),
        (
            [row | {"case": "E(max)"} for row in stations(N=100, My=[40, 0])]
            + [row | {"case": "E(min)"} for row in stations(N=400, My=[-10, 0])],
            {"N": 400, "My": 40},
        ),
    ],
    ids=["line", "two axes", "any order", "bulge", "peak", "curve", "shear", "part", "unplaced", "envelope"],
)
def test_a_combination_has_its_largest_actions_and_a_diagram_on_the_safe_side(loads, single):
    assert_checked_as(STRUT, loads, single)


def test_a_tension_and_a_moment_of_the_other_sign_get_rows_of_their_own():
    assert_checked_as(STRUT, stations(N=[100, -900], My=20), {"N": 100, "My": 20}, {"N": -900, "My": 20})
    assert_checked_as(TEE, stations(My=[-15, 20, -15]), {"My": 20}, {"My": -15})


def test_what_the_job_says_of_the_diagram_does_not_outweigh_the_stations():
    loads = stations(My=[0, 60, 0])
    assert check(job(STRUT, C1=1.35, loads=loads))["utilisation"] == check(job(STRUT, My=60))["utilisation"]
    assert check(job(STRUT, psi_y=0, loads=loads))["errors"][0]["field"] == "input.psi_y"
    assert_checked_as(STRUT | {"C1": 1.35}, [{"My": 60}], {"My": 60})


@pytest.mark.parametrize(
    ("given", "loads", "why"),
    [
        (STRUT, stations(My=0, Vz=[120, -120]), "between_stations"),
        (STRUT, stations(My=[0, 82, 82]), "between_stations"),
        (STRUT, stations(6, N=[100, 100]), "stations_length"),
        (STRUT | {"load_level": "none"}, stations(My=[0, 82, 0]), "load_level"),
        (COLUMN, stations(N=[0, 500], My=110), "least_compression"),
    ],
)
def test_what_the_stations_leave_open_is_no_pass(given, loads, why):
    result = check(job(given, loads=loads))
    assert result["status"] == "incomplete"
    assert {item["id"] for item in result["not_checked"] if item["could_govern"]} == {"rows", why}


@pytest.mark.parametrize("shears", [[80, 0, -80], [40, 40, -40], [-40, 40, 40]])
def test_a_peak_at_a_station_leaves_nothing_open(shears):
    assert check(job(STRUT, loads=stations(My=[0, 80, 0], Vz=shears)))["status"] == "pass"


def test_a_cantilever_is_loaded_at_its_top_only_if_its_foot_has_the_moment():
    mast = {key: value for key, value in COLUMN.items() if key != "beta"} | {"support": "cantilever"}
    assert_checked_as(mast, stations(N=[310, 300], My=[40, 0]), {"N": 310, "y": {"H": 10}})
    assert_checked_as(mast, stations(N=[400, 390], My=[0, 40]), {"N": 400, "y": {"e": 100}})


def test_a_column_in_tension_is_checked_as_a_section():
    section = {key: COLUMN[key] for key in ("section", "bars", "concrete", "rebar")}
    alone = check({"kind": "rc.section", "input": section | {"N": -400, "My": 30}})
    result = check(job(COLUMN, loads=[{"N": 500, "My": 10}, {"N": -400, "My": 30}]))
    assert (result["status"], result["utilisation"]) == ("fail", pytest.approx(alone["utilisation"]))


@pytest.mark.parametrize(
    ("table", "choices", "along"),
    [
        (STAAD, {"ends": "end"}, [0, 1]),
        (ROBOT, {}, [0, 1]),
        (MIDAS, {f"sign.{k}": "+" for k in ("N", "My", "Mz")}, [0, 0.5, 1]),
    ],
)
def test_nodes_and_parts_are_shares_of_the_length(table, choices, along):
    assert [row["along"] for row in rows_of(read_table(table, choices, "steel.member"))] == along


@pytest.mark.parametrize("given", [STRUT, COLUMN])
def test_every_row_can_be_shown(given):
    raw = job(given, loads=[*stations(N=[300, -50], My=[30, -10]), {"name": "idle"}])
    for row in range(3):
        read, result, fault = runner.guarded(lambda row=row: runner.solve(runner.read(raw), None, row))
        assert (fault, result.errors) == (None, [])
        assert "Tabella dei carichi" in result_text(read, result, "it")
        inputs, _, rest = report_html(read, result, "en").partition('class="part summary"')
        assert ("Smaller moment" in inputs, "Largest moment" in inputs, "Rows checked: 3" in rest) == (
            False,
            False,
            True,
        )
