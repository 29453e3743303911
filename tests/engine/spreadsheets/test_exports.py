"""Exports as they reach a desk: trimmed, sorted, pasted together or printed."""

import json

import pytest

from prontuario import check
from tests.support.tables import ETABS, MIDAS, STAAD, read_table, rows_of, said

MEMBER = {
    "kind": "steel.member",
    "input": {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275", "L": 4, "ends": "pinned-pinned"},
}
UPRIGHT = {"column.My": "M3"}
OWN_SIGNS = {"sign.N": "+", "sign.My": "+", "sign.Mz": "+"}


def asked(table, choices, kind="rc.section"):
    return [question.field for question in read_table(table, choices, kind).questions]


def found(table, choices, *keys, kind="rc.section"):
    return [[row[key] for key in keys] for row in rows_of(read_table(table, choices, kind))]


def member(cli, table, *options):
    return json.loads(cli(MEMBER, "--json", *options, loads=table)[1])


def alone(**actions):
    return pytest.approx(check(MEMBER | {"input": MEMBER["input"] | actions})["utilisation"])


@pytest.mark.parametrize(
    "headings", ["Beam,L/C,Fx kN,My kNm,Mz kNm", "Beam,L/C,Axial Force kN,Moment-Y kNm,Moment-Z kNm"]
)
def test_staads_weak_axis_is_not_taken_for_the_strong_once_columns_are_deleted(headings):
    table, choices = f"{headings}\n2,11,40,55,12", {"column.N": "C", **OWN_SIGNS}
    assert asked(table, choices) == ["column.My", "column.Mz"]
    assert found(table, choices | {"column.My": "E", "column.Mz": "D"}, "My", "Mz") == [[12, 55]]


def test_shears_matched_by_their_letters_do_not_turn_staads_section():
    choices = {"column.Vy": "Fy", "column.Vz": "Fz", "ends": "end"}
    assert asked(STAAD, choices, "steel.section") == ["column.My", "column.Mz"]


@pytest.mark.parametrize(
    ("table", "choices"),
    [
        ("Bar;Case;FX (kN);FY (kN);FZ (kN);MY (kNm);MZ (kNm)\n1;3;50;1;2;4;5", {"column.Vy": "FY", "column.Vz": "FZ"}),
        ("Beam,LC,Nx [kN],Mx [kNm],My [kNm],Mz [kNm]\nb,0,50,0,4,5", {"column.T": "Mx"}),
        (MIDAS.replace("Part", "Notes"), {}),
    ],
)
def test_axes_that_the_table_or_the_user_shows_to_be_ours_are_not_asked(table, choices):
    axial = {"column.N": "C"} if choices else {}
    assert found(table, OWN_SIGNS | axial | choices, "My", "Mz", kind="steel.section")[0] == [4, 5]


@pytest.mark.parametrize("first", ["Member,Case", "Case,Node"])
def test_two_loads_of_opposite_sign_are_not_taken_for_end_forces(first):
    assert found(f"{first},N [kN]\n1,1,300\n1,1,-40", OWN_SIGNS, "N") == [[300], [-40]]


def test_end_forces_without_a_member_column_are_paired_by_case():
    table = "Case,Node,N [kN]\nA,2,900\nB,2,500\nA,6,-888\nB,6,-488"
    assert found(table, OWN_SIGNS | {"ends": "end"}, "N") == [[900], [500], [888], [488]]


@pytest.mark.parametrize("rows", ["5,A,7,-9,0\n5,A,6,8,0\n5,B,6,7,0\n5,B,7,-6,0", "5,A,7,-9,0"])
def test_end_forces_that_are_sorted_or_cut_are_refused_for_that_member_alone(rows):
    table = f"Beam,L/C,Node,Fx kN,Mz kNm\n4,A,2,90,0\n,,6,-88,0\n{rows}"
    assert "Row 4 is not in such a pair" in said(read_table(table, {"ends": "end"}).problems)
    assert found(table, {"ends": "end", "members": "4"}, "N") == [[90], [88]]


def test_staads_printout_leaves_out_the_numbers_that_do_not_change():
    table = """MEMBER LOAD JT AXIAL SHEAR-Y SHEAR-Z TORSION MOM-Y MOM-Z
        1 1 1  54.05 -2.00 0.00 0.00 0.00 -61.73
            3 -53.05  2.00 0.00 0.00 0.00  10.50
          2 1   4.00  0.00 0.00 0.00 0.00   1.00
            3  -4.00  0.00 0.00 0.00 0.00   2.00"""
    choices = {"ends": "end", "unit.N": "kN", "unit.My": "kNm", "unit.Mz": "kNm"}
    assert found(table, choices, "N", "My") == [[54.05, 61.73], [53.05, 10.5], [4, -1], [4, 2]]
    assert "has 8 cells under 9" in said(read_table(table.replace("-2.00", ""), choices).problems)


def test_robots_flags_on_extreme_values_are_no_part_of_the_number():
    assert found("Bar/Node/Case;FX (kN);MY (kNm)\n1/ 1/ 3 (C);70,5>>;-2,0<<", {}, "N", "My") == [[70.5, -2]]


def test_exports_pasted_one_under_another_repeat_their_title():
    assert found(ETABS + ETABS, UPRIGHT, "N") == 2 * [[310], [298], [640], [3400]]


def test_members_are_picked_in_the_column_that_names_the_rows():
    assert found(ETABS, UPRIGHT | {"name": "Column", "members": "C19"}, "name") == [["L1 C19, ULS1, 0 m (#7)"]]


@pytest.mark.parametrize(("typed", "N"), [("1", [5]), ("1.0", [7]), ('"1,10"', [5, 6]), ("section:HE 200 A", [6])])
def test_members_whose_names_are_alike(typed, N):
    table = "Member,Cross-section,N [kN]\n1,CS1 - IPE200,5\n10,CS2 - HEA200,6\n1.0,CS1 - IPE200,7"
    assert found(table, {"sign.N": "+", "members": typed}, "N") == [[x] for x in N]


@pytest.mark.parametrize(
    "table",
    [
        "Member,Case,N [kN],Vz [kN],My [kNm]\nb,U,0,150,0\nb,U,0,-150,0",
        "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\n1/1/3 (C);0;150;0\n1/2/3 (C);0;-150;0\n2/2/3 (C);0;1;0",
        "Member,Case,x [m],N [kN],Vz [kN],My [kNm]\nb,E,0,0,160,0\nb,E,4,0,5,0\nb,E,0,0,-5,0\nb,E,4,0,-160,0",
    ],
)
def test_a_loaded_span_with_no_moment_at_its_ends_is_no_pass(cli, table):
    result = member(cli, table, "--compression", "positive")
    assert (result["status"], "between_stations" in json.dumps(result)) == ("incomplete", True)


def test_robots_envelope_rows_are_one_combination(cli):
    table = "Bar/Node/Case;FX (kN);MY (kNm)\n1/ 1/ ULS+;700;2\n1/ 1/ ULS-;10;-60"
    assert member(cli, table)["utilisation"] == alone(N=700, My=-60)


def test_scias_station_beside_a_point_load_is_a_distance(cli):
    table = "Name,dx [m],Case,N [kN],My [kNm]\nB1,0.000,U,-300,50\nB1,2.000-,U,-300,-30"
    assert member(cli, table, "--compression", "negative")["utilisation"] == alone(N=300, My=50)


def test_the_sign_of_a_shear_cannot_make_a_members_row_kinder():
    box = {"section": {"shape": "box", "h": 530, "b": 290, "t": 12, "made": "hot"}, "steel": "S355", "L": 1.1}
    actions = {"N": 397, "My": 431.66, "Mz": 298, "Vz": -472.68}
    loads = [{"case": "U", "along": 0, **actions}, {"case": "U", "along": 1, **actions, "My": 0, "Mz": 149}]
    assert check(MEMBER | {"input": box | {"loads": loads}})["utilisation"] == pytest.approx(0.983, abs=1e-3)


def test_equal_diagrams_stay_equal_in_a_skew_section():
    star = {"section": {"shape": "catalogue", "name": "L 80x80x12", "gap": 10}, "steel": "S355", "L": 2.6}
    actions = {"N": 48.4, "My": 0.994, "Mz": 0.5047}
    loads = [{"case": "U", "along": 0, **actions}, {"case": "U", "along": 1, "N": 48.4}]
    single = check(MEMBER | {"input": star | actions | {"psi_y": 0, "psi_z": 0}})
    assert check(MEMBER | {"input": star | {"loads": loads}})["utilisation"] == pytest.approx(single["utilisation"])
