"""The tables in samples/, through the command: their verdicts, and every option that a question about them offers."""

import json
import re
import shlex
from pathlib import Path

import pytest

from prontuario.cli import main
from prontuario.cli.options import parse, table_choices, with_advice
from prontuario.jobs.steps import finish
from prontuario.spreadsheets import TableReading
from prontuario.spreadsheets.files.sheets import letter
from prontuario.spreadsheets.settings import column_option
from tests.support.frozen import frozen
from tests.support.tables import ETABS, EXPORT, MIDAS, ROBOT, SAF, STAAD, read_table
from tests.support.workbook import workbook

SAMPLES = Path(__file__).with_name("samples")
EXPECTED = json.loads((SAMPLES / "expected.json").read_text(encoding="utf-8"))
# What the tables that stop with a question give once it is answered.
ANSWERS = {
    "tension-sign.csv": "--compression negative --columns My=K",
    "staad-axes.csv": "--columns My=-Mz,Mz=My",
    "end-signs.csv": "--end-forces",
    "kip-silent.csv": "--units kip,kip-ft",
    "load-cases.csv": "--cases Dead=G1,Live=Q:A",
    "station-gap.csv": "--member C1",
}
ANSWERED = {"load-cases.csv": ("fail", 1.185), "station-gap.csv": ("incomplete", 0.607)}


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case["arguments"])
def test_a_sample_gives_the_verdict_of_its_right_rows(case, capsys, monkeypatch):
    def run(more=""):
        main(["check", *shlex.split(f"{case['arguments']} {more}"), "--json"])
        return json.loads(capsys.readouterr().out)

    monkeypatch.chdir(SAMPLES)
    result, file = run(), case["arguments"].split()[2]
    if result["status"] == "invalid" and case["may_ask"]:
        result = run(ANSWERS[file])
    status, utilisation = ANSWERED.get(file, (case["status"], case["utilisation"]))
    assert (result["status"], result["utilisation"]) == (status, pytest.approx(utilisation, abs=1e-3))


@pytest.mark.parametrize("case", frozen("tables-1.json")["tables"], ids=lambda case: case["table"][:40])
def test_a_table_that_the_first_release_read_is_read_unasked_and_its_rows_keep_their_names(cli, case):
    result = json.loads(cli(frozen("tables-1.json")["job"], "--json", loads=case["table"])[1])
    rows = [{"name": row["name"], "utilisation": round(row["utilisation"], 4)} for row in result.get("rows", ())]
    assert (result["status"], rows) == (case["status"], case["rows"])


def _wide(**headed):
    """A table with these headings under these letters."""
    columns = [letter(c) for c in range(22)]
    return (
        ",".join(headed.get(c, f"note {c}") for c in columns)
        + "\n"
        + ",".join("7" * (c in headed) or "a" for c in columns)
    )


TABLES = {path.name: path.read_bytes() for path in sorted(SAMPLES.iterdir()) if path.suffix != ".json"} | {
    "etabs": ETABS,
    "sap": EXPORT,
    "midas": MIDAS,
    "robot": ROBOT,
    "saf": SAF,
    "staad": STAAD,
    "letters that are headings": _wide(A="Frame", B="N", C="M", D="T", E="V", M="Mz", N="My", P="Fz", T="Mx", V="Fy"),
    "a heading that is a letter": "Frame,e,N,D,My,Mz\nB1,1,2,3,4,5",
    "blanks and marks": "name;N;My\nA;1.250;",
    "sheets": workbook(SLU=[["My"], [1]], SLV=[["My"], [2]]),
    "names that need quotes": 'name,My\n"Dead, slab",1\nLive = 2 kPa,2\nl\'autre,3',
}
_OPTION = re.compile(r"--[a-z-]+(?: (?!/)(?:'(?:[^']|'\"'\"')*'|[^\s(/]+))?")


def _offers(field, question, reading):
    """Each option that the question names, filled in as its reader would, and the value that it promises."""
    setting, group = reading.settings.get(field), field.partition(".")[0]
    advice = with_advice(field, question, reading).show("en").removeprefix(question.show("en"))
    options = _OPTION.findall(advice)
    if group == "column":
        columns = {letter(c): column_option(c) for c in range(len(reading.columns.headings))}
        named = re.findall(r"\b([A-Z]+) “", question.show("en"))
        return [(options[0].replace("…", c), columns[c]) for c in named] + [(options[1], "none")]
    if group in ("unit", "sheet"):
        return [(options[0].replace("…", shlex.quote(value)), value) for value in list(setting.options)[:2]]
    promised = {"sign": "+-", "decimal": ".,", "ends": ["end", "section"], "blank": ["zero"]}
    promised |= {"cases": ["combine", "combinations"], "station": ["none"]}
    return list(zip([option.replace("…", "G2") for option in options], promised[group], strict=True))


@pytest.mark.parametrize("kind", ["steel.section", "steel.member"])
@pytest.mark.parametrize("name", TABLES)
def test_every_option_that_a_question_offers_does_what_it_says(name, kind):
    def read(options):
        choices = table_choices(parse(["check", "job", "--loads", "table", *options]), actions)
        return finish(TableReading(reading.book, reading.wanted, choices).read())

    reading = read_table(TABLES[name], {}, kind)
    actions, given, tried = reading.wanted.actions, [], set()
    for _ in range(25):
        asked = [(field, text) for field, text in reading.questions + reading.problems if field in reading.settings]
        if not asked:
            break
        first = None
        for field, question in asked:
            for option, value in _offers(field, question, reading):
                if first and option in tried:
                    continue
                tried.add(option)
                after = read([*given, *shlex.split(option)])
                if any("could be #" in problem.text.show("en") for problem in after.problems):
                    assert not field.startswith("sign"), option
                    continue
                assert after.settings[field].value == value, option
                if field.startswith("sign."):
                    assert after.columns.used[field[5:]] == reading.columns.used[field[5:]], option
                first = first or (option, after)
        given, reading = [*given, *shlex.split(first[0])], first[1]
    assert not asked
    assert reading.loads or "No column is read" in reading.problems[0].text.en


def test_a_letter_that_is_also_a_fitting_heading_is_not_guessed():
    [problem] = read_table(TABLES["letters that are headings"], {"column.My": "M"}).problems
    assert problem.text.show("en") == "“M” could be #3 (C “M”), #13 (M “Mz”). Give one of these."
