import pytest

from prontuario.working import InputError
from tests.support.tables import EXPORT, EXPORT_CHOICES, EXPORT_ROWS, read_table, rows_of, said

CLEAN = "name,N,My,Mz\nSLU più,500,120.5,10\nSLU 2,1250.75,-80.25,25\n"
ROWS = [{"name": "SLU più", "N": 500, "My": 120.5, "Mz": 10}, {"name": "SLU 2", "N": 1250.75, "My": -80.25, "Mz": 25}]
ITALIAN = CLEAN.replace(",", ";").replace(".", ",")
HEAD, BODY = CLEAN.split("\n", 1)

VARIANTS = {
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": ITALIAN,
    "tabs and decimal commas": ITALIAN.replace(";", "\t"),
    "declared separator": "sep=|\n" + CLEAN.replace(",", "|"),
    "quoted decimal commas": '"' + ITALIAN.strip().replace(";", '","').replace("\n", '"\n"') + '"',
    "spaces after separators": CLEAN.replace(",", ", "),
    "thousands points": ITALIAN.replace("1250", "1.250"),
    "thousands spaces": ITALIAN.replace("1250", "1\u00a0250"),
    "unicode minus": CLEAN.replace("-", "−"),
    "exponents": CLEAN.replace("500", "5.00E+02"),
    "a unit in a cell": CLEAN.replace("500", "0.5 MN"),
    "title": "Pilastro 3; piano terra\nData,18/12/2026\n\n" + CLEAN,
    "groups above the headings": ",Forces,Moments,\n" + CLEAN,
    "units row": f"{HEAD}\n,kN,kNm,kN·m\n{BODY}",
    "units row of dashes": f"{HEAD}\n,-,-,-\n{BODY}",
    "units in the headings": f"Nome,N_Ed [kN],My (kNm),Mz kNm\n{BODY}".replace("N_Ed", "N"),
    "letter case": f"NAME,n,MY,mz\n{BODY}",
    "empty rows and columns": "\n,,,\n" + CLEAN.replace("\n", ",\n,,,,\n \n"),
    "repeated headings": CLEAN.replace("SLU 2", f"{HEAD}\nSLU 2"),
    "footer": CLEAN + "Printed on 18/12/2026\n",
    "a column of notes": CLEAN.replace("Mz", "Mz,Notes").replace(",10\n", ",10,wind\n"),
    "other order": "Mz,My,N,name\n10,120.5,500,SLU più\n25,-80.25,1250.75,SLU 2",
    "other units": "name;N [daN];My [daNcm];Mz [Nmm]\nSLU più;50000;1205000;1e7\nSLU 2;125075;-802500;25000000",
}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_table_reads_the_same_however_it_was_saved(name):
    assert rows_of(read_table(VARIANTS[name])) == ROWS


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("My\n12,5\n30", [{"name": "2", "My": 12.5}, {"name": "3", "My": 30}]),
        ("name  N [kN]  My [kNm]\nA  10  12,5", [{"name": "A", "N": 10, "My": 12.5}]),
        ("name;N;My\n;N;Nmm\nA;2000;3e6", [{"name": "A", "N": 2, "My": 3}]),
        ("N°;Combinazione;My\n1;M1;5\n2;N;6", [{"name": "M1", "My": 5}, {"name": "N", "My": 6}]),
        ('name,My\n"two\nlines",5', [{"name": "two lines", "My": 5}]),
        ("name;My;\nA;5;see the drawing", [{"name": "A", "My": 5}]),
        ("name;N;My\nA;1.250;12,5", [{"name": "A", "N": 1250, "My": 12.5}]),
        ("name;N;My\nA;1.250;0.500", [{"name": "A", "N": 1.25, "My": 0.5}]),
    ],
)
def test_small_tables(text, rows):
    assert rows_of(read_table(text)) == rows


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("name,N,My\nA,-500,10", ["sign.N"]),
        ("name,N,My\nA,−0.5,10", ["sign.N"]),
        ("name,P [kN],My [kNm]\nA,500,10", ["sign.N"]),
        ("name,NEd,MEd.y\nA,500,10", ["unit.N", "sign.N", "unit.My"]),
        ("name,N,M\nA,500,10", ["column.My", "column.Mz"]),
        ("name,N,M2,M3\nA,500,10,20", ["unit.N", "sign.N", "column.My", "column.Mz"]),
        ("name,N,Mx,My\nA,500,10,20", ["unit.N", "sign.N", "column.My", "column.Mz"]),
        ("name,N,My,My\nA,500,10,20", ["column.My", "column.Mz"]),
        ("name,Fx,My\nA,500,10", ["column.N", "unit.My"]),
        ("name,Spinta,My\nA,500,10", ["column.N"]),
        ("A,500,10\nB,600,20", ["column.N", "column.My", "column.Mz"]),
        ("name,N [ton],My [kNm]\nA,500,10", ["unit.N"]),
        ("name,N [daN],My\nA,500,10", ["unit.My"]),
        ("Unità: daN, cm\nname,N,My\nA,500,10", ["unit.N", "unit.My"]),
        ("name,Axial force (N),My [kNm]\nA,500,10", ["unit.N", "sign.N"]),
        (",Forces [kip],Moments [kipft]\nname,N,My\nA,30,185", ["unit.N", "unit.My"]),
        ("All in tons and feet\nname,N,My\nA,30,185", ["unit.N", "unit.My"]),
        ("name,N,My\nA,30,185\nForces are in kips.", ["unit.N", "unit.My"]),
        ("Tension is positive\nname,N,My\nA,30,185", ["sign.N"]),
        ("Member,Case,N [kN],My [kNm]\nT4,A,480,110", ["sign.N", "sign.My"]),
        ("name,case,x [m],N [kN]\nA,U,0,480", ["sign.N"]),
        ("Trazione positiva\nname,N\nA,480", ["sign.N"]),
        ("Tension member T4\nname,N\nA,480", ["sign.N"]),
        ("name;N;My\nA;30;185\nUnits: N, mm", ["unit.N", "unit.My"]),
        ("name,N [kN],Mx [kNm],My [kNm],Mz [kNm]\nA,480,0,1,2", ["sign.N", "sign.My", "sign.Mz"]),
        ("Frame,N,My\nB4,480,110", ["unit.N", "sign.N", "unit.My", "sign.My"]),
        ("Beam,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n1,1,2,3,4,5,6", ["column.N", "column.My", "column.Mz"]),
        ("name;N;My\nA;1.250;10", ["decimal"]),
        ("name;N;My\nA;1.250;10,5\nB;2.5;1", ["decimal"]),
    ],
)
def test_what_the_file_leaves_open_is_asked(text, asked):
    reading = read_table(text)
    assert ([question.field for question in reading.questions], reading.problems, reading.loads) == (asked, [], None)


def test_a_frame_programs_export_is_read_as_the_user_says():
    reading = read_table(EXPORT, EXPORT_CHOICES)
    assert rows_of(reading) == EXPORT_ROWS
    assert "NOT checked: E “V2”." in said(reading.cautions)
    assert "1 “TABLE: Element Forces - Frames”" in said(reading.cautions)


@pytest.mark.parametrize(("mark", "value"), [(".", 1.25), (",", 1250)])
def test_the_user_settles_the_decimal_mark(mark, value):
    assert rows_of(read_table("name;My\nA;1.250", {"decimal": mark}))[0]["My"] == value


def test_a_unit_chosen_against_the_heading_is_pointed_out():
    reading = read_table("name,My [kNm]\nA,100", {"unit.My": "daNm"})
    assert (rows_of(reading)[0]["My"], said(reading.cautions)) == (1, "My is read in daNm, but the file says kNm.")


@pytest.mark.parametrize(
    ("force", "moment", "kNm"),
    [("kip", "kip-ft", 1.355818), ("Kips", "Kip-in", 0.112985), ("kip", "ft·kips", 1.355818)],
)
def test_american_units(force, moment, kNm):
    [row] = rows_of(read_table(f"name,N [{force}],My {moment}\nA,1,1"))
    assert (row["N"], row["My"]) == pytest.approx((4.448222, kNm), rel=1e-5)


def test_a_row_of_units_may_hold_a_stray_number():
    reading = read_table("name,N,My,Factor\nText,daN,daN-m,1\nA,100,200,1", {"sign.N": "+"})
    assert rows_of(reading) == [{"name": "A", "N": 1, "My": 2}]


def test_a_length_is_no_shear():
    reading = read_table("name,My [kNm],VZ (cm),Fz [kN]\nA,1,15,450", kind="steel.section")
    assert "It could be D “Fz [kN]”." in said(reading.questions)
    assert "Vz" not in reading.columns.used


def test_T_is_a_torque_only_beside_the_shears():
    own = read_table("name,N,My,Vz,T\nA,1,2,3,4", kind="steel.section")
    assert rows_of(own) == [{"name": "A", "N": 1, "My": 2, "Vz": 3, "T": 4}]
    italian = read_table("nome,N,My,T\nA,1,2,3", kind="steel.section")
    assert [question.field for question in italian.questions] == ["column.Vz", "column.Vy", "column.T"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("C,n/a,1,1", "Row 5, column B “N”: “n/a” is not a number."),
        ("C,1,NaN,1", "Row 5, column C “My”: “NaN” is not a number."),
        ("C,1,1e999,1", "Row 5, column C “My”: “1e999” is too large."),
        ("C,1,1e12,1", "Row 5, column C “My”: Must be at most"),
        ("C,1,1_0,1", "Row 5, column C “My”"),
        ("C,1,,1", "Row 5, column C “My”: the cell is empty."),
        ("C,1,1", "Row 5, column D “Mz”: the cell is empty."),
        ("C,1,12,5,1", "Row 5 has 5 cells under 4 headings."),
        ("C;1;1;1", "Row 5, column B “N”: the cell is empty."),
        ('"C,1,1,1', "Row 5, column B “N”: the cell is empty."),
    ],
)
def test_a_bad_cell_is_named_by_row_and_column(row, message):
    reading = read_table(f"{CLEAN}\n{row}")
    assert reading.loads is None
    assert message in said(reading.problems)


@pytest.mark.parametrize("text", ["N\tMy\n1\t500\t120", "name N My note\nA 500 3"])
def test_cells_that_may_have_shifted_are_refused(text):
    assert said(read_table(text).problems).startswith("Row 2 has 3 cells")


def test_many_bad_cells_are_counted_and_the_first_are_named():
    problems = read_table("N,My\n" + "1,x\n" * 3000 + "x,1\n").problems
    assert said(problems[:1]).startswith("Row 2, column B")
    assert said(problems[10:]) == "And 2991 more."


def test_empty_cells_are_zero_on_request():
    assert rows_of(read_table("name,N,My\nA,,5", {"blank": "zero"})) == [{"name": "A", "N": 0, "My": 5}]


def test_every_row_is_read_or_named():
    reading = read_table(f"Beam 3\n{CLEAN}Total,1,2,3\nC,,,\n")
    assert [row["name"] for row in rows_of(reading)] == ["SLU più", "SLU 2", "Total"]
    assert "1 “Beam 3”, 6 “C”" in said(reading.cautions)
    assert "“Total” looks like a sum" in said(reading.cautions)


def test_an_open_quotation_mark_cannot_swallow_rows():
    with pytest.raises(InputError, match="Row 2 opens a quotation mark"):
        read_table('name,N,My\n"A,1,2\nB,900,900\nC",3,4\n')


def test_one_column_cannot_be_two_actions():
    assert "same column" in said(read_table(EXPORT, EXPORT_CHOICES | {"column.Mz": "#7"}).problems)


def test_the_limits():
    assert len(read_table("My\n" + "1\n" * 100_000).loads.names) == 100_000
    assert "100,000" in said(read_table("My\n" + "1\n" * 100_001).problems)
    for content, limit in [("My\n" + "1\n" * 200_000, "100,000"), ("1," * 300, "200 col"), ("1" * 21_000_000, "20 MB")]:
        with pytest.raises(InputError, match=limit):
            read_table(content)
