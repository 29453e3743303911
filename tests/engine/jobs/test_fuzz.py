"""Whatever the bytes, each reader gives a result or a named error, in both languages."""

import json
import math
from contextlib import contextmanager

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from prontuario import runner
from prontuario.jobs.files import read_json
from prontuario.jobs.numbers import Unreadable, read_number
from prontuario.present.load_tables.reading import reading_html
from prontuario.text import LANGS
from prontuario.working import InputError
from prontuario.working.units import kN, kNm, mm
from tests.support.tables import ETABS, EXPORT, MIDAS, ROBOT, SAF, STAAD, job_with, read_table, rows_of
from tests.support.workbook import old_workbook, workbook

JOB = json.dumps(job_with(loads=[{"name": "A", "N": 100, "My": "12,5"}])).encode()
BOOK = workbook(Loads=[["name", "N", "My"], ["A", 1, 2]])
OLD_BOOK = old_workbook(Loads=[["name", "N", "My"], ["A", 1, 2]])
WORDS = [
    "name",
    "N",
    "My",
    "Mz",
    "M3",
    "P [kN]",
    "kN",
    "Nmm",
    "T",
    "1",
    "-2,5",
    "1.250",
    "1e400",
    '"',
    "",
    " ",
    "(",
    "x",
]
CELLS = st.sampled_from(WORDS) | st.text(max_size=4)
GRIDS = st.lists(st.lists(CELLS, max_size=5), max_size=6)
CHOICES = st.dictionaries(
    st.sampled_from(
        ["sheet", "name", "decimal", "blank", "column.N", "column.My", "unit.N", "unit.My", "sign.N", "sign.My"]
    ),
    st.sampled_from(["#1", "#2", "#3", "#9", "none", "kN", "kNm", "+", "-", ".", ",", "zero", ""]),
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | CELLS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(WORDS), inner, max_size=3),
    max_leaves=6,
)


@st.composite
def damaged(draw, data):
    start = draw(st.integers(0, len(data)))
    patch = draw(st.binary(max_size=4) | st.text('{}[]",:\\\n\t;-.e019', max_size=4).map(str.encode))
    return data[:start] + patch + data[start + draw(st.sampled_from([0, len(patch), 9, len(data)])) :]


@contextmanager
def named_errors():
    try:
        yield
    except InputError as error:
        assert error.problems
        assert all(problem.text.show(lang) for problem in error.problems for lang in LANGS)


def check_table(content, choices):
    with named_errors():
        reading = read_table(content, choices)
        assert (reading.loads is None) == bool(reading.problems or reading.questions)
        assert all(reading_html(reading, lang) for lang in LANGS)
        if reading.loads:
            assert all(np.isfinite(column).all() for column in reading.loads.actions.values())
            runner.read(job_with(loads=rows_of(reading)))


@given(st.binary(max_size=60) | damaged(JOB) | damaged(JOB.decode().encode("utf-16")))
def test_any_job_file(data):
    with named_errors():
        assert runner.run(read_json(data)).fault is None


@given(st.lists(VALUES, max_size=3))
def test_any_rows_in_a_job(rows):
    assert runner.run(job_with(loads=rows)).fault is None


@given(VALUES | st.text("0123456789.,-−+eE '’kNmc²", max_size=12), st.sampled_from([mm, kN, kNm]))
def test_any_number(raw, unit):
    try:
        assert math.isfinite(read_number(raw, unit))
    except Unreadable as fault:
        assert all(fault.text.show(lang) for lang in LANGS)


@given(GRIDS, st.sampled_from("\t;, "), CHOICES)
def test_any_text_table(grid, separator, choices):
    check_table("\n".join(separator.join(row) for row in grid), choices)


@given(st.binary(max_size=60) | damaged(EXPORT.encode()) | damaged(BOOK), CHOICES)
def test_any_damaged_table(data, choices):
    check_table(data, choices)


@given(st.lists(st.tuples(st.integers(8, len(OLD_BOOK) - 1), st.integers(0, 255)), min_size=1, max_size=12))
def test_any_damaged_xls(patches):
    data = bytearray(OLD_BOOK)
    for at, byte in patches:
        data[at] = byte
    check_table(bytes(data), {})


@st.composite
def exports(draw):
    """A program's table, with some of its cells replaced."""
    table, separator = draw(st.sampled_from([(ETABS, ","), (STAAD, ","), (ROBOT, ";"), (SAF, ","), (MIDAS, "\t")]))
    grid = [line.split(separator) for line in table.splitlines()]
    for _ in range(draw(st.integers(0, 4))):
        row = draw(st.sampled_from(grid))
        row[draw(st.integers(0, len(row) - 1))] = draw(CELLS | st.sampled_from(["{}", "1/2/3", "J[1]", "9" * 30]))
    return "\n".join(map(separator.join, grid))


@given(
    exports(),
    st.dictionaries(
        st.sampled_from(["ends", "member", "station", "section", "name", "members", "column.My"]),
        st.sampled_from(["end", "section", "#1", "#2", "#3", "none", "M3", "*", "C4", '"', "section:*"]),
    ),
)
def test_any_frame_export(table, choices):
    check_table(table, {"sign.N": "+", "sign.My": "+", "sign.Mz": "+"} | choices)


@given(
    st.lists(st.tuples(st.integers(0, 10**8), st.integers(-(10**8), 10**8)), min_size=1, max_size=5),
    st.sampled_from([(";", ",", ""), (";", ",", "."), ("\t", ".", ","), ("\t", ",", " "), (",", ".", "")]),
    st.integers(0, 4),
)
def test_a_table_is_read_rightly_or_asked_about(rows, style, decimals):
    separator, point, thousands = style
    marks = str.maketrans({".": point, ",": thousands})
    values = [[round(x / 1e4, decimals) for x in row] for row in rows]
    lines = [["N", "My"], *([f"{x:,.{decimals}f}".translate(marks) for x in row] for row in values)]
    text = "\n".join(separator.join(line) for line in lines)
    reading = read_table(text)
    if [question.field for question in reading.questions] == ["decimal"]:
        reading = read_table(text, {"decimal": point})
    assert [[row["N"], row["My"]] for row in rows_of(reading)] == values
