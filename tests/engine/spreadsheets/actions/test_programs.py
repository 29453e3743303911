"""Tables in the layouts of frame programs. The expected signs are those of the manuals cited in the docs."""

import pytest

from tests.support.tables import ETABS, MIDAS, ROBOT, SAF, STAAD, read_table, rows_of, said
from tests.support.workbook import Hidden, workbook

UPRIGHT = {"column.My": "M3"}
AS_OURS = {"sign.N": "-", "sign.My": "+", "sign.Mz": "+"}


def steel(table, choices=()):
    return read_table(table, choices, "steel.section")


def actions(row):
    return [row[key] for key in ("N", "My", "Mz", "Vz", "Vy", "T")]


def asked(reading):
    return [question.field for question in reading.questions]


@pytest.mark.parametrize(
    ("table", "choices", "program", "name", "first"),
    [
        (ETABS, UPRIGHT, "SAP2000 / ETABS", "L2 C4, ULS1, 0 m (#4)", [310, 35, 4, 21, 2, 0.5]),
        (STAAD, {"ends": "end"}, "STAAD.Pro", "4, 9 ULS, Node 2 (#2)", [900, -20, 3, 10, 1, 0.5]),
        (ROBOT, {}, "Robot", "3, 8 (C), 5 (#2)", [20, 40, 0.5, 450, 1.5, 0.2]),
        (SAF, AS_OURS, "SAF (SCIA Engineer)", "Tie4, ULS3, 0.0 m (#2)", [-480, 110, 0, 20, 0, 1]),
        (MIDAS, AS_OURS, "midas", "7, cLCB1, I[3] (#2)", [50, 4, 5, 2, 1, 3]),
    ],
)
def test_a_programs_table_is_read_by_its_conventions(table, choices, program, name, first):
    reading = steel(table, choices)
    row = rows_of(reading)[0]
    assert (reading.columns.program.name, row["name"], actions(row)) == (program, name, first)


@pytest.mark.parametrize(
    ("table", "questions"),
    [
        (ETABS, ["column.My", "column.Mz", "column.Vz", "column.Vy"]),
        (STAAD, ["ends"]),
        (SAF, ["sign.N", "sign.My", "sign.Mz"]),
        (MIDAS, ["sign.N", "sign.My", "sign.Mz"]),
    ],
)
def test_what_no_manual_settles_is_asked(table, questions):
    assert asked(steel(table)) == questions


def test_a_turned_section_turns_the_shears_and_opens_the_senses():
    assert asked(steel(ETABS, {"column.My": "M2"})) == ["sign.My", "sign.Mz"]
    [row, *_] = rows_of(steel(ETABS, {"column.My": "M2", "sign.My": "+", "sign.Mz": "-"}))
    assert actions(row) == [310, 4, -35, 2, 21, 0.5]


def test_end_forces_are_reversed_at_the_second_node():
    row = rows_of(steel(STAAD, {"ends": "end"}))[1]
    assert (row["name"], actions(row)) == ("4, 9 ULS, Node 6 (#3)", [888, 12, 7, 10, 1, 0.5])


def test_end_forces_sorted_by_node_are_paired_by_case():
    table = "Beam,Node,L/C,Fx kN,Mz kNm\n4,2,A,90,2\n,,B,50,1\n,6,A,-88,3\n,,B,-49,4\n"
    assert [row["N"] for row in rows_of(read_table(table, {"ends": "end"}))] == [90, 50, 88, 49]


def test_a_filter_that_hides_the_first_node_does_not_make_the_second_the_first():
    head, start, end = (line.split(",") for line in STAAD.splitlines())
    [row] = rows_of(steel(workbook(Forces=[head, Hidden(start), end]), {"ends": "end", "rows": "visible"}))
    assert (row["member"], row["N"]) == ("4", 888)


def test_a_lone_end_force_may_be_at_either_end():
    lone = STAAD.rsplit(",,", 1)[0]
    assert asked(steel(lone)) == ["sign.N", "sign.My", "sign.Mz"]
    assert actions(rows_of(steel(lone, {"sign.N": "+"}))[0])[:2] == [900, -20]
    assert "not in such a pair" in said(steel(lone, {"sign.N": "+", "ends": "end"}).problems)


@pytest.mark.parametrize(("second", "questions"), [(-888, ["ends"]), (888, [])])
def test_an_axial_force_that_changes_sign_between_the_ends_is_asked_about(second, questions):
    table = f"Asta;Caso;N [kN]\n4;A;900\n4;A;{second}"
    assert asked(read_table(table, {"sign.N": "+"})) == questions


def test_saf_names_a_row_by_its_case_where_it_has_no_combination():
    assert rows_of(steel(SAF, AS_OURS))[1]["name"] == "Tie4, Wind, 2.0 m (#3)"


@pytest.mark.parametrize(
    ("typed", "members"),
    [
        ("", ["L2 C4", "L2 C4", "L1 C4", "L1 C19"]),
        ("c4", ["L2 C4", "L2 C4", "L1 C4"]),
        ("L1 *", ["L1 C4", "L1 C19"]),
        ("C*9, L1 C4", ["L1 C4", "L1 C19"]),
    ],
)
def test_members_are_picked_by_name_or_pattern(typed, members):
    reading = read_table(ETABS, UPRIGHT | {"members": typed})
    assert [row["member"] for row in rows_of(reading)] == members
    assert "stands for several members" in said(reading.cautions)


def test_a_pattern_that_picks_nothing_is_refused():
    problems = read_table(ETABS, UPRIGHT | {"members": "C4, C1"}).problems
    assert said(problems) == "No member is called “C1”. There are: L2 C4, L1 C4, L1 C19."


def test_members_are_picked_by_section_and_by_names_with_commas():
    table = 'Member,Section,Case,N [kN]\n"a,b",HEA200,1,5\nc,SHS 100x5.5,1,6\nd,SHS100×55,1,7\n'

    def picked(typed):
        return [row["member"] for row in rows_of(read_table(table, {"sign.N": "+", "members": typed}))]

    assert [picked(t) for t in ("section:HE 200 A", '"sezione: shs 100x5,5"', '"a,b", d')] == [
        ["a,b"],
        ["c"],
        ["a,b", "d"],
    ]


def test_an_envelope_is_pointed_out():
    table = "Frame,Station,OutputCase,StepType,P,M3\n,m,,,kN,kNm\n1,0,ENV,Max,-10,5\n1,0,ENV,Min,-90,-2\n"
    assert "an envelope's (Max, Min)" in said(read_table(table, UPRIGHT).cautions)
