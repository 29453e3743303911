import json
import re
from functools import cache
from hashlib import sha256

import pytest
from hypothesis import given
from hypothesis import strategies as st

from prontuario.teach.exercises import NAMES, find_exercise
from prontuario.teach.exercises.dice import Dice
from prontuario.teach.exercises.html import abridged, problem_parts
from prontuario.teach.exercises.marking import mark_answers
from prontuario.teach.exercises.model import Amount, Pick
from prontuario.web.exercises import mark_problem
from tests.support.by_hand import by_hand
from tests.support.cases import ROOT

SEEDS = [str(seed) for seed in range(1, 81)]
each_exercise = pytest.mark.parametrize("name", NAMES)


@cache
def problems(name):
    exercise = find_exercise(name)
    return exercise, [exercise.solve(seed) for seed in SEEDS]


def marked(name, typed, seed="1", lang="en"):
    return mark_problem(name, seed, typed, lang)


@each_exercise
def test_a_seed_gives_the_same_problem_in_every_release(name):
    files = (json.loads(path.read_text("utf-8")) for path in (ROOT / "tests/frozen").glob("exercises-*.json"))
    (frozen,) = (file[name] for file in files if name in file)
    exercise = find_exercise(name)
    assert {seed: exercise.solve(seed).raw for seed in frozen["jobs"]} == frozen["jobs"]
    thousands = [exercise.data(Dice(f"{name}/{seed}")) for seed in range(3000)]
    assert sha256(json.dumps(thousands, sort_keys=True).encode()).hexdigest() == frozen["seeds 0 to 2999"]


@each_exercise
def test_three_figures_carried_by_hand_are_marked_right(name):
    exercise, solved = problems(name)
    for seed, problem in zip(SEEDS, solved, strict=True):
        marking = mark_answers(exercise, problem, by_hand(exercise, problem))
        assert marking.outcome == "done", (seed, marking.first)


@each_exercise
def test_a_wrong_answer_is_marked_wrong_and_named_first(name):
    exercise, solved = problems(name)
    keys = [question.key for question in exercise.questions]
    for problem in solved[:12]:
        right, wrong = by_hand(exercise, problem), {}
        for question in exercise.questions:
            answer = exercise.answers(problem)[question.key]
            if isinstance(answer, Amount):
                wrong[question.key] = str(1.15 * float(right[question.key]) + answer.scale / 10 or 100)
            elif not answer.close_call:
                wrong[question.key] = next(option for option in question.options if option != answer.option)
        for n, key in enumerate(keys):
            if key in wrong:
                marking = mark_answers(exercise, problem, right | {k: wrong[k] for k in keys[n:] if k in wrong})
                states = [marking.marks[k].state for k in keys if k in wrong]
                assert states == ["right"] * n + ["wrong"] + ["later"] * (len(wrong) - n - 1)
                assert marking.first == key
                assert f"step {n + 1}:" in marking.text.show("en")


@each_exercise
def test_problems_are_varied_and_sound(name):
    exercise, solved = problems(name)
    assert len({json.dumps(problem.raw) for problem in solved}) > 0.8 * len(solved)
    if name == "beam-design":
        telling = [problem.num("A′_s") > 0 for problem in solved]
    else:
        statuses = [p.result.status for p in solved]
        if name == "slender-column":
            # Its statement asks for one plane and one method, and says that the whole may be incomplete.
            statuses = ["pass" if status == "incomplete" else status for status in statuses]
        telling = [status == "pass" for status in statuses]
        assert [exercise.answers(p)["verdict"].option for p in solved] == statuses
        assert all(0.5 < problem.result.utilisation < 1.5 for problem in solved)
    assert 0.3 < sum(telling) / len(solved) < 0.8
    # The statement itself sets the lever arm at 0.9·d, and gives a column only the bars of two faces.
    expected = {"bar_distance", "depth", "general_method_close", "lever_arm", "not_linear", "methods_differ_y"}
    assert {w.id for p in solved for w in p.result.warnings} <= expected


def test_what_the_statements_promise_holds():
    for p in problems("floor-beam")[1]:
        assert p.num("M_y,Rd") == pytest.approx(p.num("W_pl,y") * p.num("f_yd")) and p.ratio("shear") < 0.5
    assert all(p.num("N_b,Rd") == p.num("N_b,z,Rd") and p.word("class") != "4" for p in problems("strut")[1])
    assert all(p.num("M_cr") < p.v.num("My") for p in problems("stages")[1])
    assert all(p.num("σ_s1") > 0 and p.num("σ_s2") == -p.num("f_yd") for p in problems("moment-resistance")[1])
    assert all(p.num("λ_y") > p.num("λ_lim,y") for p in problems("slender-column")[1])


def test_both_branches_come_up():
    assert {p.num("cot θ") == 2.5 for p in problems("shear")[1]} == {True, False}
    assert {p.result.governing.id for p in problems("floor-beam")[1]} >= {"bending", "deflection"}
    assert {p.word("class") for p in problems("steel-bending")[1]} == {"1", "2", "3"}
    assert {p.num("σ_s1") == p.num("f_yd") for p in problems("moment-resistance")[1]} == {True, False}
    assert {p.num("N_pl,Rd") < p.num("N_u,Rd") for p in problems("tie")[1]} == {True, False}


# Tie 1: a 200 × 20 flat in S235 with two 21 mm holes, so N_pl,Rd = 4000·235/1.05 = 895.2 kN and A_net = 3160 mm².
@pytest.mark.parametrize(
    ("name", "key", "typed", "state", "told"),
    [
        ("tie", "N_pl", "895,2", "right", "895.2"),
        ("tie", "N_pl", "895 200 N", "right", "895.2"),
        ("tie", "A_net", "31,6 cm²", "right", "3160"),
        ("tie", "A_net", "3.160", "right", "3160"),
        ("tie", "ratio", "62%", "right", "0.6227"),
        ("strut", "ratio", "1.229", "right", "1.229"),
        ("tie", "N_pl", "940", "wrong", "<sub>M0</sub></var> was left out"),
        ("tie", "N_pl", "987", "wrong", "you multiplied by"),
        ("tie", "N_pl", "895238", "wrong", "a factor of 1000"),
        ("tie", "A_net", "31,6", "wrong", "a factor of 100:"),
        ("tie", "A_net", "3580", "wrong", "Only one hole"),
        ("tie", "N_pl", "873", "wrong", "three significant figures"),
        ("tie", "N_pl", "-895", "wrong", "the whole area yields"),
        ("tie", "ratio", "1,61", "wrong", "the resistance over the action"),
        ("floor-beam", "delta", "1e9", "wrong", "the characteristic load"),
        ("strut", "lambda", "33,9", "wrong", "its weaker axis"),
        ("strut", "lambda", "179", "wrong", "in place of"),
        ("moment-resistance", "fcd", "20", "wrong", "<sub>cc</sub></var> was left out"),
        ("shear", "cot", "0,549", "wrong", "the tangent"),
        ("tie", "N_pl", "895 mm", "unreadable", "not a number in kN"),
        ("tie", "N_pl", "<b>", "unreadable", "&lt;b&gt;"),
    ],
)
def test_what_a_student_is_told(name, key, typed, state, told):
    mark = marked(name, {key: typed})["marks"][key]
    assert mark["state"] == state
    assert told in mark["html"]


def test_a_tension_may_have_either_sign():
    sigma = problems("stages")[1][0].num("σ_s")
    assert [marked("stages", {"sigma_s": f"{s:.0f}"})["outcome"] for s in (sigma, -sigma)] == ["going", "going"]


def test_answers_can_be_checked_along_the_way():
    assert marked("tie", {})["html"] == "Enter at least one result."
    assert marked("tie", {"A_net": "3160"}, lang="it")["html"] == "Fin qui tutto giusto: 1 su 6."


def test_a_close_call_may_go_either_way():
    exercise, solved = problems("tie")
    close = exercise._replace(answers=lambda s: {**exercise.answers(s), "verdict": Pick("fail", close_call=True)})
    mark = mark_answers(close, solved[0], {"verdict": "pass"}).marks["verdict"]
    assert mark.state == "right"
    assert mark.text.show("en").endswith("Unrounded: No.")


@given(st.sampled_from(NAMES), st.text(max_size=40), st.text(max_size=70) | st.floats().map(str))
def test_any_seed_and_any_answer_get_a_mark(name, seed, typed):
    questions = find_exercise(name).questions
    marking = marked(name, {question.key: typed for question in questions}, seed)
    assert list(marking["marks"]) == [question.key for question in questions]
    assert marking["outcome"] != "done"


@each_exercise
def test_no_text_is_missing_in_either_language(name):
    exercise, solved = problems(name)
    statement, answers = exercise.statement(solved[0]), exercise.answers(solved[0]).values()
    slips = [text for answer in answers if isinstance(answer, Amount) for _, text in answer.slips]
    asked = [text for question in exercise.questions for text in (question.label, question.hint)]
    for text in [exercise.title, exercise.summary, statement.text, *statement.assumptions, *asked, *slips]:
        assert "" != text.show("en") != text.show("it") != ""
    for lang in ("en", "it"):
        assert not re.search(r"[{}$]", "".join(problem_parts(exercise, "1", lang).values()))


@each_exercise
def test_the_statement_gives_no_answer_away(name):
    exercise, solved = problems(name)
    html = problem_parts(exercise, "1", "en")["statement"]
    shown = {q.show("en").split("\u00a0")[0] for q in _amounts(exercise, solved[0])}
    assert {figure for figure in shown if len(figure) > 4} & set(
        re.findall(r"[\d.]+", re.sub("<.*?>", " ", html))
    ) == set()
    assert exercise.kind == "rc.column" or 'neutral"' not in html
    assert "class-" not in html


def _amounts(exercise, solved):
    return [answer.q for answer in exercise.answers(solved).values() if isinstance(answer, Amount)]


def test_the_solution_leaves_out_the_methods_that_were_not_asked_for():
    exercise, solved = problems("slender-column")
    short = abridged(solved[0].result.w, list(exercise.answers(solved[0]).values()))
    symbols = {step.result.symbol for step in short.steps()}
    assert {q.symbol for q in _amounts(exercise, solved[0])} <= symbols
    assert not {"EI_y", "M_Ed,gen,y"} & symbols
