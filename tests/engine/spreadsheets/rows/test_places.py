"""Whose each row is: bad cells, steps, spellings, totals and blocks."""

import json
import struct

import pytest

from prontuario import check
from tests.support.tables import ETABS, read_table, rows_of, said
from tests.support.workbook import workbook

STRUT = {
    "kind": "steel.member",
    "input": {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275", "L": 4},
}
UPRIGHT = {"column.My": "M3"}
HEAD = "Story,Column,Output Case,Step Type,Station,P,M3\n,,,,m,kN,kNm\n"
CASES = ("E,Max", "E,Min", "U,")
ROWS = [f"{member},{case},{x},-100,5" for member in ("L1,C1", "L2,C2") for case in CASES for x in (0, 8)]


def spoilt(row, column, cell):
    rows = [line.split(",") for line in ROWS]
    rows[row][column] = cell
    return HEAD + "\n".join(map(",".join, rows))


def column(table, key, choices=UPRIGHT, kind="rc.section"):
    return [row.get(key) for row in rows_of(read_table(table, choices, kind))]


@pytest.mark.parametrize("kind", ["steel.member", "rc.section"])
@pytest.mark.parametrize("cell", ["", "#REF!", "#N/D", "#####"])
@pytest.mark.parametrize("place", range(5))
def test_a_bad_cell_that_would_part_a_row_from_its_fellows_is_named(place, cell, kind):
    reading = read_table(spoilt(6, place, cell), UPRIGHT, kind)
    assert reading.loads is None
    assert said(reading.problems).startswith(f"Row 9, column {'ABCDE'[place]}")


@pytest.mark.parametrize("cell", ["eight", "-8", "8..0"])
def test_a_station_that_is_no_distance_is_named(cell):
    assert f"“{cell}” is not a station" in said(read_table(spoilt(5, 4, cell), UPRIGHT, "steel.member").problems)


@pytest.mark.parametrize(
    ("unit", "far"), [("m", "8"), ("", "8 m"), ("m", "800 cm"), ("mm", "8.000"), ("mm", '"8,000"')]
)
def test_a_member_longer_than_its_check_is_no_pass(unit, far):
    table = f"Frame,OutputCase,Station,P,M3\n,,{unit},kN,kNm\n1,U,0,-100,0\n1,U,{far},-100,0"
    loads = rows_of(read_table(table, UPRIGHT, "steel.member"))
    assert (loads[1]["x"], check(STRUT | {"input": STRUT["input"] | {"loads": loads}})["status"]) == (8, "incomplete")


@pytest.mark.parametrize("last", [{"case": "U"}, {"case": "U typo", "x": 8}])
def test_one_faulty_row_of_a_job_does_not_hide_a_members_length(last):
    rows = [{"case": "U", "x": 0}, {"case": "U", "x": 8 if "x" not in last else 4}, last]
    loads = [{"member": "C1", "N": 100} | row for row in rows]
    assert check(STRUT | {"input": STRUT["input"] | {"loads": loads}})["status"] == "incomplete"


def test_stations_that_are_only_names_are_pointed_out():
    reading = read_table("Asta;Posizione;N\n1;qui;5\n1;là;6", {}, "steel.member")
    assert "not compared with" in said(reading.cautions)


def test_a_member_cut_short_spoils_no_other_members_ends():
    table = "Member,Case,Node,N [kN]\n1,U,2,900\n1,U,6,-888\n2,U,6,500"
    assert [question.field for question in read_table(table, {"sign.N": "+"}).questions] == ["ends"]
    assert column(table, "along", {"sign.N": "+", "ends": "section"}, "steel.member") == [0, 1, None]


def test_a_name_beside_a_member_and_a_case_is_neither():
    table = "Member,Name,Case,x [m],N [kN]\n1,P1,U1,0,5\n1,P1,U2,0,6"
    assert column(table, "case", {"sign.N": "+"}) == ["U1", "U2"]


@pytest.mark.parametrize(("steps", "cases"), [("1122", ["U step 1"] * 2 + ["U step 2"] * 2), ("1111", ["U"] * 4)])
def test_steps_tell_sets_of_actions_apart(steps, cases):
    rows = "".join(f"1,U,{step},{x},-5,0\n" for step, x in zip(steps, "0404", strict=True))
    assert column(f"Frame,OutputCase,StepNum,Station,P,M3\n,,,m,kN,kNm\n{rows}", "case") == cases


def test_an_envelope_typed_by_hand_is_paired_by_member_and_station(cli):
    wall = {"section": {"shape": "rect", "b": 400, "h": 400}, "bars": [{"around": "8Ø16"}], "concrete": "C25/30"}
    job = {"kind": "rc.section", "input": wall | {"rebar": "B450C"}}
    tables = [f"name;Pilastro;Caso;N;My\na;P1;ENV Max;900;170\nb;{other};ENV Min;100;-20" for other in ("P1", "P2")]
    assert [json.loads(cli(job, "--json", loads=table)[1])["status"] for table in tables] == ["incomplete", "pass"]


@pytest.mark.parametrize("again", ["x\tN\n", ""])
def test_blocks_take_their_case_from_their_title(again):
    table = f"Combination ULS1\nx\tN\n0\t5\n3\t6\n\nCombination ULS2\n{again}0\t7\n3\t8"
    assert column(table, "case", {}, "steel.member") == ["Combination ULS1"] * 2 + ["Combination ULS2"] * 2


def test_a_row_that_has_lost_its_numbers_is_no_title():
    assert "Row 4, column B “N”: the cell is empty." in said(read_table("Beam 3\nname,N\nA,1\nB,\nC,3").problems)


def test_capitals_do_not_split_a_member():
    reading = read_table(HEAD + "Terra,P1,SLU,,0,-5,0\nTERRA,p1,slu,,3,-5,0", UPRIGHT)
    assert [(row["member"], row["case"]) for row in rows_of(reading)] == [("Terra P1", "SLU")] * 2
    assert "TERRA = Terra" in said(reading.cautions)


@pytest.mark.parametrize("total", ["Totale,,,,,-10,", ",TOTAL,,,,-10,0", ",C1 Total,,,,-10,0", ",,Somma,,,-10,0"])
def test_a_row_of_totals_is_no_member(total):
    reading = read_table(f"{HEAD}L1,C1,Total,,0,-5,0\n{total}\nL1,C2,U,,3,-5,0", UPRIGHT)
    assert [row["member"] for row in rows_of(reading)] == ["L1 C1", "L1 C2"]
    assert "Rows left out as totals: 4" in said(reading.cautions)


def test_the_one_sheet_of_member_forces_is_found_among_other_results():
    others = {
        "Joint Reactions": [["Story", "Label", "FX", "FZ", "MX", "MY"], ["Base", 1, 2, 3, 4, 5]],
        "Sheet3": [["TABLE: Story Forces"], ["Story", "P", "VX", "MY"], ["L1", 1, 2, 3]],
        "Sections": [["Name", "t3", "t2", "Fy", "Weight [kN]"], ["R", 1, 2, 3, 4]],
        "Template": [["name", "N", "My"]],
    }
    reading = read_table(workbook(**others, Forces=[line.split(",") for line in ETABS.splitlines()]), UPRIGHT)
    assert [row["N"] for row in rows_of(reading)] == [310, 298, 640, 3400]
    assert "Sheets that were not read: Joint Reactions" in said(reading.cautions)


@pytest.mark.parametrize(
    ("kind", "table", "first"),
    [
        ("steel.section", ETABS, ["L2 C4, ULS1, 0 m (#4)", "ULS1", "L2 C4", 0]),
        ("steel.member", ETABS.replace("-28", "-48"), ["L2 C4, ULS1, 3 m (#5)", "ULS1", "L2 C4", 3]),
        ("steel.section", "name,My\nULS1,5", ["ULS1", "ULS1", None, None]),
        ("steel.section", "name,case,My\ntop,ULS1,5", ["top", "ULS1", None, None]),
        ("steel.section", "Trave;Combinazione;x [m];My\nT1;SLU;2,5;5", ["SLU", "SLU", "T1", 2.5]),
    ],
)
def test_a_result_gives_each_rows_case_member_and_station_apart(cli, kind, table, first):
    job = {"kind": kind, "input": {k: v for k, v in STRUT["input"].items() if k != "L" or kind == STRUT["kind"]}}
    row = json.loads(cli(job, "--json", *["--columns", "My=M3"] * ("M3" in table), loads=table)[1])["rows"][0]
    assert [row[key] for key in ("name", "case", "member", "x")] == first


def test_etabs_piers():
    table = "Story,Pier,Output Case,Location,P,V2,M2,M3\n,,,,kN,kN,kN-m,kN-m\n"
    table += "L1,P1,U,Top,-90,5,1,20\nL1,P1,U,Bottom,-99,5,2,35"
    rows = rows_of(read_table(table, UPRIGHT, "rc.column"))
    assert [[row[key] for key in ("member", "along", "N", "My", "Mz")] for row in rows] == [
        ["L1 P1", 1, 90, 20, 1],
        ["L1 P1", 0, 99, 35, 2],
    ]


@pytest.mark.parametrize("version", [2, 3, 4])
def test_excel_2_to_4(version):
    def record(id, data):
        return struct.pack("<HH", id, len(data)) + data

    old = version == 2
    style, shift = (bytes(3), 0) if old else (bytes(2), 0x200)
    start = record(9 + 0x200 * (version - 2), struct.pack("<HH", version, 0x10) + bytes(2 * (not old)))
    label = record(4 + shift, struct.pack("<HH", 0, 0) + style + struct.pack("<B" if old else "<H", 2) + b"My")
    number = record(3 + shift, struct.pack("<HH", 1, 0) + style + struct.pack("<d", 12.5))
    assert rows_of(read_table(start + label + number + record(10, b""))) == [{"name": "2", "My": 12.5}]
