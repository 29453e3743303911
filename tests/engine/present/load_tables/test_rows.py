import csv
import re

import pytest

from prontuario import runner
from prontuario.present.load_tables.rows import Listing, page_html, rows_csv
from tests.support.tables import job_with, read_table, rows_of


def checked(loads):
    job, result, _ = runner.run(job_with(loads=loads))
    return job, *result.loads


@pytest.mark.parametrize(("lang", "separator"), [("en", ","), ("it", ";")])
def test_the_export_keeps_names_as_text_and_reads_back(lang, separator):
    names = ["=A1", "+1", "-x", "@SUM(A1)", 'a "b"; c, d']
    loads = [{"name": name, "N": 10 * i, "My": -12.5, "Mz": 1.125} for i, name in enumerate(names)]
    text = rows_csv(*checked(loads), lang)
    cells = list(csv.reader(text.splitlines(), delimiter=separator))
    assert [row[0] for row in cells[1:]] == ["'=A1", "'+1", "'-x", "'@SUM(A1)", names[-1]]
    assert rows_of(read_table(text)) == loads


def test_rows_are_listed_worst_first_a_page_at_a_time():
    table = checked([{"name": f"r{i}", "My": 9 * i} for i in range(25)] + [{"name": "crushed", "N": 9000, "My": 1}])

    def listed(**listing):
        return [int(i) for i in re.findall(r'data-row="(\d+)"', page_html(*table, Listing(**listing), "en"))]

    assert listed() == [25, *range(24, 15, -1)]
    assert listed(page=99) == [5, 4, 3, 2, 1, 0]
    assert listed(find="R2") == [24, 23, 22, 21, 20, 2]
    assert listed(find="none") == []
