"""A table of several members, shared out among a project's checks."""

import csv
import json

import pytest

from prontuario import check
from tests.support.frozen import beam, frozen
from tests.support.tables import MIDAS, MODEL, NAMES, SAF, project

UPRIGHT = ["--columns", "My=M3"]
TIE = {"kind": "steel.section", "input": {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275"}}
BEAMS = beam("Beams")


def model(cli, document, *options):
    code, output, _ = cli(document, "--json", *UPRIGHT, *options, loads=MODEL)
    return code, json.loads(output)


def test_members_go_to_checks_by_name_pattern_or_section_and_come_back_worst_first(cli):
    code, result = model(cli, project(BEAMS | {"members": ["<img*", "=SUM(A1,B1)"]}, beam("B3"), TIE))
    lines = [(m["member"], m["status"], m["check"], m["row"]) for m in result["members"]]
    assert lines[0] == (NAMES[1], "fail", 0, f"{NAMES[1]}, ULS, 4 m (#6)")
    assert [(line[0], line[2]) for line in lines[1:]] == [(NAMES[0], 0), ("B3", 1), ("T9", 2)]
    assert result["members"][0]["utilisation"] == pytest.approx(check(beam(N=100, My=260))["utilisation"])
    assert (code, result["status"], result["unassigned"]) == (1, "fail", [])
    assert "NOT checked: F “V2”" in json.dumps(result["checks"][1]["warnings"], ensure_ascii=False)


def test_a_member_with_no_check_is_listed_and_the_project_is_no_pass(cli):
    code, result = model(cli, project(beam("B3"), TIE), "--model")
    assert {found["status"] for found in result["checks"]} == {"pass"}
    assert (code, result["status"], result["unassigned"]) == (1, "incomplete", NAMES[:2])
    assert model(cli, project(beam("B3"), TIE), "--model", "--member", "B3", "--member", "T*")[0] == 0


def test_a_member_with_two_checks_gets_the_worse(cli):
    weak = beam("Weak", bars=[{"row": "2Ø14", "z": 40}, {"row": "2Ø14", "z": 460}])
    _, result = model(cli, project(BEAMS, weak), "--assign", "beams=section:R30*", "--assign", "2=<img*")
    assert {m["member"]: m["check"] for m in result["members"]} == {NAMES[0]: 1, NAMES[1]: 0, "B3": 0}


def test_a_mistyped_member_is_refused_though_another_check_covers_them_all(cli):
    code, result = model(cli, project(BEAMS, TIE), "--assign", "1=*", "--assign", "2=T8")
    assert (code, "No member is called “T8”" in result["errors"][0]["text"]) == (2, True)


def test_a_check_that_has_lost_its_members_does_not_keep_their_rows(cli):
    stale = BEAMS | {"members": ["B7"], "input": beam(My=None, loads=[{"member": "B3", "My": 1}])["input"]}
    _, result = model(cli, project(stale))
    assert ("rows" in result["checks"][0], result["unassigned"]) == (False, NAMES)


def test_without_being_asked_for_a_model_every_check_gets_the_whole_table(cli):
    _, results = model(cli, project(beam("B3"), TIE))
    assert [len(result["rows"]) for result in results] == [8, 8]


def test_the_text_is_a_line_a_member_and_the_csv_keeps_names_as_text(cli):
    document = project(BEAMS | {"members": ["section:R30x50"]})
    text = cli(document, *UPRIGHT, loads=MODEL)[1]
    assert "Members: 4; failing: 1; with no check: 1." in text
    assert text.splitlines()[-1].startswith("PROJECT: FAILS — Utilisation 1.")
    rows = list(csv.reader(cli(document, "--csv", *UPRIGHT, loads=MODEL)[1].splitlines()))
    assert [(row[0], row[2]) for row in (rows[1], rows[-1])] == [(f"'{NAMES[1]}", "Fails"), ("T9", "No check")]


@pytest.mark.parametrize(("lang", "verdict"), [("en", "PROJECT: FAILS"), ("it", "PROGETTO: NON VERIFICATO")])
def test_a_projects_text_ends_with_its_own_verdict(cli, lang, verdict):
    code, text, _ = cli(project(beam(My=900), beam()), "--lang", lang)
    assert (code, text.splitlines()[-1].partition(" — ")[0]) == (1, verdict)


def test_a_stored_model_keeps_its_verdict_and_how_its_table_was_read(cli):
    code, text, _ = cli(frozen("project-model-1.json"), "--lang", "it")
    assert "File: forze.csv" in text
    assert "N: colonna E «P», kN, compressione negativa" in text
    assert "NON sono verificate: F «V2»" in text
    assert "Aste: 4; senza verifica: 3." in text
    assert (code, text.splitlines()[-1].partition(" — ")[0]) == (1, "PROGETTO: VERIFICA INCOMPLETA")


def test_the_sense_of_a_moment_is_asked_only_if_a_verdict_depends_on_it(cli):
    code, output, _ = cli(TIE, "--json", "--compression", "negative", loads=MIDAS)
    assert (code, "table_sense" in {warning["id"] for warning in json.loads(output)["warnings"]}) == (0, True)
    sagging = SAF.replace(",480,", ",0,")
    code, output, _ = cli(BEAMS, "--compression", "negative", loads=sagging)
    assert (code, "--columns My=L (+ compresses the top) / --columns My=-L" in output) == (2, True)
    assert cli(BEAMS, "--compression", "negative", "--columns", "My=L", loads=sagging)[0] == 0
