import zipfile
from datetime import date
from io import BytesIO

import pytest

from prontuario.working import InputError
from tests.support.tables import read_table, rows_of, said
from tests.support.workbook import Hidden, old_workbook, workbook, zipped

HEAD = ["name", "N", "My"]


def test_cells_of_every_type():
    rows = [
        [None, "Beam <3>"],
        [],
        [None, *HEAD],
        [None, "SLU più", 1.125, ("", "<f>C4*2</f><v>2.25</v>")],
        [None, ('t="inlineStr"', "<is><r><t>SLU </t></r><r><t>2</t></r></is>"), "12,5", ('s="3"', "<v>-7</v>")],
        [None, 3, 0, ('t="str"', '<f>"4"</f><v>4</v>')],
    ]
    assert rows_of(read_table(workbook(Loads=rows))) == [
        {"name": "SLU più", "N": 1.125, "My": 2.25},
        {"name": "SLU 2", "N": 12.5, "My": -7},
        {"name": "3", "N": 0, "My": 4},
    ]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (("", "<f>B3*2</f>"), "the formula has no saved value"),
        (('t="e"', "<f>1/0</f><v>#DIV/0!</v>"), "“#DIV/0!” is not a number"),
        (('t="b"', "<v>1</v>"), "“TRUE” is not a number"),
        (('s="1"', "<v>46154</v>"), "the cell holds a date or a time"),
        (('s="2"', "<v>0.5208</v>"), "the cell holds a date or a time"),
    ],
)
def test_a_cell_without_a_number_is_named_even_if_empty_cells_are_zero(cell, cause):
    reading = read_table(workbook(Loads=[HEAD, [], ["A", 1, cell]]), {"blank": "zero"})
    assert f"Row 3, column C “My”: {cause}" in said(reading.problems)


def test_the_one_sheet_of_loads_is_taken_and_the_others_are_named():
    reading = read_table(workbook(Notes=[["Made on Monday"]], Empty=[], Loads=[HEAD, ["A", 1, 2]]))
    assert (rows_of(reading)[0]["My"], said(reading.cautions)) == (2, "Sheets that were not read: Notes.")


def test_among_several_sheets_of_loads_the_user_chooses():
    book = workbook(SLU=[HEAD, ["A", 1, 2]], SLV=[HEAD, ["B", 3, 4]])
    assert [question.field for question in read_table(book).questions] == ["sheet"]
    assert rows_of(read_table(book, {"sheet": "slv"})) == [{"name": "B", "N": 3, "My": 4}]


def test_every_sheet_is_listed():
    book = workbook(**{f"Case {n}": [HEAD, ["A", 1, n]] for n in range(40)})
    assert "Case 0, " in said(read_table(book).questions)
    assert said(read_table(book).questions).endswith("Case 38, Case 39.")


@pytest.mark.parametrize(
    "other",
    [[["Joints"], [*[None] * 250, 1]], [["Joints"], [("", f"<v>1</v>{' ' * 21_000_000}")]]],
    ids=["too wide", "too large"],
)
def test_the_limits_count_only_the_chosen_sheet(other):
    book = workbook(Other=other, Loads=[HEAD, ["A", 1, 2]])
    assert rows_of(read_table(book, {"sheet": "Loads"})) == [{"name": "A", "N": 1, "My": 2}]
    assert "limit" in said(read_table(book, {"sheet": "Other"}).problems)


def test_an_inline_string_is_not_added_to_its_value():
    both = 't="inlineStr"', "<v>45</v><is><t>45</t><rPh><t>7</t></rPh></is>"
    assert rows_of(read_table(workbook(Loads=[HEAD, ["A", both, 2]])))[0]["N"] == 45


@pytest.mark.parametrize("rename", [str.upper, lambda name: name.replace("/", "\\")])
def test_parts_are_found_however_their_names_are_written(rename):
    with zipfile.ZipFile(BytesIO(workbook(Loads=[HEAD, ["A", 1, 2]]))) as archive:
        parts = {rename(name): archive.read(name) for name in archive.namelist()}
    assert rows_of(read_table(zipped(parts))) == [{"name": "A", "N": 1, "My": 2}]


@pytest.mark.parametrize("make", [workbook, old_workbook])
def test_hidden_rows_are_pointed_out_and_may_be_left_out(make):
    book = make(Loads=[HEAD, ["A", 1, 2], Hidden(["B", 3, 4]), ["C", 5, 6]])
    everything, visible = read_table(book), read_table(book, {"rows": "visible"})
    assert ([row["name"] for row in rows_of(everything)], [row["name"] for row in rows_of(visible)]) == (
        ["A", "B", "C"],
        ["A", "C"],
    )
    assert "checked all the same: 1." in said(everything.cautions)


def test_an_xls_workbook():
    book = old_workbook(Notes=[["Monday"]], Loads=[["Beam 3"], [], HEAD, ["SLU più", 1.125, "12,5"], [3, 0, -7]])
    assert rows_of(read_table(book)) == [{"name": "SLU più", "N": 1.125, "My": 12.5}, {"name": "3", "N": 0, "My": -7}]


@pytest.mark.parametrize(("cell", "cause"), [(True, "“TRUE” is not a number"), (date(2026, 5, 12), "holds a date")])
def test_an_xls_cell_without_a_number_is_named(cell, cause):
    assert cause in said(read_table(old_workbook(Loads=[HEAD, ["A", 1, cell]])).problems)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (workbook(Loads=[HEAD])[:-40], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (zipped({"content.xml": "<a/>"}), "ODS"),
        (zipped({"_rels/.rels": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
        (zipped({"_rels/.rels": " " * 21_000_000}), "larger than 20 MB"),
        (b'<?xml version="1.0"?><Workbook/>', "HTML or XML"),
    ],
    ids=["cut off", "XLS", "ODS", "entities", "too large unpacked", "XML"],
)
def test_other_files_are_refused_with_the_reason(content, reason):
    with pytest.raises(InputError, match=reason):
        read_table(content)
