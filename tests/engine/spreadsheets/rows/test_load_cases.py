"""Single load cases: telling them from combinations, marking them, and combining them."""

import json
from itertools import product

import pytest

from prontuario import check
from prontuario.load_tables import combining
from prontuario.spreadsheets.rows.case_names import suggestion
from tests.support.frozen import frozen
from tests.support.tables import project, read_table, rows_of, said

IPE = {"kind": "steel.section", "input": {"section": {"shape": "catalogue", "name": "IPE 300"}, "steel": "S275"}}
STRUT = {
    "kind": "steel.member",
    "input": {"section": {"shape": "catalogue", "name": "HE 200 A"}, "steel": "S275", "L": 4},
}
COLUMN = {"section": {"shape": "rect", "b": 400, "h": 400}, "bars": [{"around": "8Ø16"}]}
WALL = {"kind": "rc.section", "input": COLUMN | {"concrete": "C25/30", "rebar": "B450C"}}
HEAD = "Story,Beam,Output Case,Case Type,Step Type,Step Number,Station,P,V2,M3\n,,,,,,m,kN,kN,kN-m\n"
DEAD, LIVE = "L1,B1,Dead,LinStatic,,,3,0,0,75\n", "L1,B1,Live,LinStatic,,,3,0,0,65\n"
MODES = "L1,B1,Modal,LinModEigen,Mode,1,3,0,0,900\nL1,B1,Modal,LinModEigen,Mode,2,3,0,0,-900\n"
UPRIGHT = {"column.My": "M3"}


def with_inputs(job, code="NTC2018", **inputs):
    return check(job | {"code": code, "input": job["input"] | inputs})


def moments(code="NTC2018", **cases):
    """The combined moments of cases given as (type, My), by the combination's name."""
    M_Rd = 1 / with_inputs(IPE, code, My=1)["utilisation"]
    loads = [{"case": case.replace("_", " "), "type": type, "My": M} for case, (type, M) in cases.items()]
    return {row["case"]: round(row["utilisation"] * M_Rd, 6) for row in with_inputs(IPE, code, loads=loads)["rows"]}


def run(cli, job, table, *options):
    return json.loads(cli(job, "--json", "--columns", "My=M3", *options, loads=table)[1])


@pytest.mark.parametrize(
    "table",
    [
        HEAD + DEAD + LIVE,
        HEAD + DEAD.replace("Dead", "1") + LIVE.replace("Live", "2").replace("LinStatic", "#REF!"),
        HEAD + DEAD + "L1,B1,SLE rara,Combination,,,3,0,0,140\n",
        HEAD + DEAD + "L1,B2,ULS,Combination,,,3,0,0,140\n",
        "Result on,Member,Result for,Load case,Section at [m],N [kN],My [kNm]\nOn beam,B1,Load case,LC2,0,1,2",
        "Bar/Node/Case;FX (kN);MY (kNm)\n1/ 1/ 1;70;2\n1/ 1/ 2;70;2",
        "Elem,Load,Part,Axial (kN),Moment-y (kN*m)\n7,Case 1(ST),I[3],-50,4",
        "name,My\nDead,75\nLive,65",
        "name,My\nG1,75\nG2,20\nQ,65",
        "name,My\nD,75\nL,65",
        "Condizione di carico;My\nPeso proprio;75\nNeve;65\nTotale;140",
        "name,case,My\nmidspan,DL,75\nmidspan,LL,65",
        "name,type,My\nslab,G1,75\npeople,Q,65",
        "Load case: Dead\nx,My\n0,0\n3,75\nLoad case: Live\nx,My\n0,0\n3,65",
    ],
)
def test_single_cases_are_asked_about(table):
    reading = read_table(table, UPRIGHT if "M3" in table else {})
    assert "cases" in [question.field for question in reading.questions]
    assert reading.loads is None


@pytest.mark.parametrize(
    ("names", "type"),
    [
        ("Dead|DEAD|Self weight|G1|Gk|G1_solai|Peso proprio|PP|G1 str|Permanenti|DL", "G1"),
        ("G1+G2|SDL|Super Dead|G2|Permanenti portati|Finishes|Permanenti non strutturali", "G2"),
        ("Live|Live 1.5 kPa|LL|Q1|Accidentali|Variabili", "Q:A"),
        ("Roof live|Q cat. H|Variabile copertura", "Q:H"),
        ("Snow|Neve", "Q:snow"),
        ("Temp +15|Carico termico", "Q:thermal"),
        ("Wind|WX|Vento Y", "Q:wind-both"),
        ("Vento +X|Wind X-|Wind uplift", "Q:wind"),
        ("EQY|Sisma Y|RSY|Ey", "seismic-y"),
        ("ULS1|SLU 3|Comb2|cLCB1|DCon4|1.3G+1.5Q|dead + live|11 (C)|ENV", "combination"),
        ("A|12|LC1|Deadline|Olive|Services", ""),
    ],
)
def test_a_name_suggests_a_type(names, type):
    assert {name: suggestion(name) for name in names.split("|")} == dict.fromkeys(names.split("|"), type)


def test_marked_cases_are_combined_and_modes_are_left_out(cli):
    result = run(cli, IPE, HEAD + DEAD + LIVE + MODES, "--cases", "dead=g1,Live=B2")
    assert result["utilisation"] == pytest.approx(with_inputs(IPE, My=1.3 * 75 + 1.5 * 65)["utilisation"])
    assert [row["name"] for row in result["rows"]] == [
        f"L1 B1, {case}, 3 m" for case in ("1.3·Dead + 1.5·Live", "1.3·Dead", "Dead + 1.5·Live", "Dead")
    ]
    assert "table_modal" in {warning["id"] for warning in result["warnings"]}
    assert "Single load cases: Dead = G1 structural, Live = Q B offices, Modal = left out" in result["table_reading"]


@pytest.mark.parametrize(
    ("more", "options", "My"),
    [("", ["--cases", "combinations"], 75), ("L1,B1,Comb1,Combination,,,3,0,0,150\n", [], 150)],
)
def test_rows_are_checked_as_they_stand_on_request_or_beside_combinations(cli, more, options, My):
    result = run(cli, IPE, HEAD + DEAD + LIVE + MODES + more, *options)
    assert result["utilisation"] == pytest.approx(with_inputs(IPE, My=My)["utilisation"])
    assert {"table_modal", "table_cases_uncombined"} <= {warning["id"] for warning in result["warnings"]}


@pytest.mark.parametrize(
    ("marks", "message"),
    [
        ("Dead=G1", "What are these load cases: Live?"),
        ("Dead=G1,Life=Q:A", "No load case is called “Life”"),
        ("Dead=G,Live=Q:A", "“Dead=G” must be"),
        ("Dead=G1,Live=Q", "“Live=Q” must be"),
        ("Live=none", "single load cases, not combinations"),
    ],
)
def test_no_case_is_marked_by_a_guess(cli, marks, message):
    assert message in run(cli, IPE, HEAD + DEAD + LIVE, "--cases", marks)["errors"][0]["text"]


@pytest.mark.parametrize(
    ("code", "G1", "G2"),
    [
        ("NTC2018", (1, 1.3), (0.8, 1.5)),
        ("NTC2008", (1, 1.3), (0, 1.5)),
        ("EN", (1, 1.35), (1, 1.35)),
        ("EN-IT", (1, 1.3), (0, 1.5)),
    ],
)
def test_every_combination_of_the_code_is_there_and_no_other(code, G1, G2):
    found = moments(code, g=("G1", 30), f=("G2", 11), q=("Q:C", 17), s=("Q:snow", 7), w=("Q:wind-both", 3.1))
    leading = [(1.5 * 17, 0.75 * s * 7, 0.9 * w * 3.1) for s, w in product((0, 1), (0, 1, -1))]
    leading += [(1.05 * q * 17, 1.5 * 7, 0.9 * w * 3.1) for q, w in product((0, 1), (0, 1, -1))]
    leading += [(1.05 * q * 17, 0.75 * s * 7, 1.5 * w * 3.1) for q, s, w in product((0, 1), (0, 1), (1, -1))]
    expected = [30 * a + 11 * b + sum(Q) for a, b, Q in product(G1, G2, [*leading, ()])]
    assert sorted(found.values()) == pytest.approx(sorted(expected))


@pytest.mark.parametrize(
    ("cases", "largest"),
    [
        ({"a": ("G1", 100), "b": ("G1", -60)}, 130 - 60),
        ({"a": ("Q:A", 20), "b": ("Q:A", 30), "c": ("Q:A", -15)}, 1.5 * 50),
        ({"a": ("Q:A", 20), "b": ("Q:H", 30)}, 1.05 * 20 + 1.5 * 30),
        ({"g": ("G1", 10), "wx": ("Q:wind", 20), "wy": ("Q:wind", 30)}, 13 + 45),
        ({"g": ("G1", 10), "wx": ("Q:wind", -40)}, 60 - 10),
        ({"g": ("G1", 10), "wx": ("Q:wind-both", -40)}, 60 + 13),
        ({"wx": ("Q:wind", 20), "wy": ("Q:wind", 30), "inside": ("Q:wind-added", 4)}, 1.5 * 34),
        ({"q_step_1": ("Q:A", 20), "q_step_2": ("Q:A", 30)}, 45),
        ({"g": ("G1", 10), "lorry_Max": ("Q:G", 30), "lorry_Min": ("Q:G", -8)}, 13 + 45),
        ({"g": ("G1", -10), "q": ("Q:A", -10), "ex": ("seismic-x", 20), "ey": ("seismic-y", 50)}, 10 + 3 + 50 + 6),
        ({"e1": ("seismic-x", 20), "e2": ("seismic-x", 25)}, 25),
    ],
)
def test_which_cases_act_together(cases, largest):
    assert max(moments(**cases).values()) == pytest.approx(largest)


@pytest.mark.parametrize(("code", "largest"), [("NTC2018", 1.05 * 20 + 1.5 * 30), ("EN", 1.5 * 50)])
def test_imposed_loads_lead_together_only_under_the_eurocodes(code, largest):
    assert max(moments(code, a=("Q:A", 20), b=("Q:C", 30)).values()) == pytest.approx(largest)


def test_a_favourable_weight_governs_a_concrete_section():
    loads = [{"name": "g", "type": "G1", "N": 400}, {"name": "w", "type": "Q:wind", "My": 100}]
    assert with_inputs(WALL, loads=loads)["utilisation"] == pytest.approx(
        with_inputs(WALL, N=400, My=150)["utilisation"]
    )


def test_a_spectrums_actions_may_pair_with_any_signs():
    loads = [{"name": "g", "type": "G1", "N": 500, "My": 50}, {"name": "e", "type": "seismic-x", "N": 400, "My": 110}]
    assert [with_inputs(WALL, N=N, My=My)["status"] for N, My in ((900, 160), (100, -60), (100, 160))] == [
        "pass",
        "pass",
        "fail",
    ]
    assert with_inputs(WALL, loads=loads)["status"] == "incomplete"


def test_a_member_gets_the_diagram_of_each_combination(cli):
    rows = [("Dead", 0, -200, 20), ("Live", 4, -100, -10), ("Dead", 4, -200, -10), ("Live", 0, -100, 20)]
    table = HEAD + "".join(f"L1,C1,{case},LinStatic,,,{x},{P},7.5,{M}\n" for case, x, P, M in rows)
    alone = with_inputs(STRUT, N=410, My=56, psi_y=-0.5)
    assert run(cli, STRUT, table, "--cases", "Dead=G1,Live=Q:A")["utilisation"] == pytest.approx(alone["utilisation"])


def test_each_check_of_a_model_combines_by_its_own_code(cli):
    checks = [IPE | {"title": "B1"}, IPE | {"title": "B2", "code": "EN"}]
    table = HEAD + DEAD + LIVE + (DEAD + LIVE).replace("B1", "B2")
    found = run(cli, project(*checks), table, "--model", "--cases", "Dead=G1,Live=Q:A")["members"]
    assert [m["row"] for m in found] == ["L1 B1, 1.3·Dead + 1.5·Live, 3 m", "L1 B2, 1.35·Dead + 1.5·Live, 3 m"]


def test_sections_are_matched_by_name_in_any_order():
    table = "Sezione;Condizione di carico;My\nA;G1;10\nB;G1;80\nB;Q1;40\nA;Q1;5"
    result = with_inputs(IPE, loads=rows_of(read_table(table, {"cases": "combine"}, "steel.section")))
    assert result["utilisation"] == pytest.approx(with_inputs(IPE, My=164)["utilisation"])


def test_nodes_are_matched_by_name_in_any_order():
    rows = "1;G1;10\n2;G1;80\n3;G1;0\n1;Q1;5\n3;Q1;0\n2;Q1;40"
    result = with_inputs(IPE, loads=rows_of(read_table(f"Nodo;Caso;My\n{rows}", {"cases": "combine"}, "steel.section")))
    assert result["utilisation"] == pytest.approx(with_inputs(IPE, My=164)["utilisation"])


@pytest.mark.parametrize("more", ["L1,B1,Dead,LinStatic,,,5,0,0,1\n", "L1,B2,Dead,LinStatic,,,3,0,0,1\n"])
def test_a_row_that_a_case_lacks_is_not_taken_for_zero(more):
    reading = read_table(HEAD + DEAD + LIVE + more, UPRIGHT | {"cases": "combine"})
    assert (reading.loads, "Load case “Live” lacks a row" in said(reading.problems)) == (None, True)


def test_too_many_combinations_are_refused_at_once(monkeypatch):
    monkeypatch.setattr(combining, "MOST_COMBINED", 100)
    result = with_inputs(IPE, loads=[{"name": f"q{i}", "type": "Q:A", "My": 1} for i in range(60)])
    assert "the limit" in result["errors"][0]["text"]


def test_a_type_that_is_not_known_is_named():
    assert with_inputs(IPE, loads=[{"type": "Q", "My": 1}])["errors"][0]["field"] == "input.loads.0.type"


def test_a_stored_job_keeps_its_cases():
    My = 1.3 * 40 + 1.5 * 10 + 1.5 * 30 + 0.9 * 5
    assert check(frozen("load-cases-1.json"))["utilisation"] == pytest.approx(with_inputs(IPE, My=My)["utilisation"])
