"""Each printed formula, worked from its printed numbers and units, gives its printed result."""

import re

import pytest
from hypothesis import given
from pytest import approx

from prontuario.present.mathml import step_mathml
from prontuario.present.plain import step_text
from prontuario.runner import run
from prontuario.text import LANGS
from tests.support.cases import CASES
from tests.support.formulas import evaluate, mathml_sides, tokens
from tests.support.random_jobs import MAKERS, drawn, examples


def amounts(text, lang):
    """Plain text raises a square where MathML has the number 2."""
    squares = {"²": 2.0, "³": 3.0, "⁴": 4.0}
    return [squares.get(token, token) for token in tokens(text, lang) if token in squares or isinstance(token, float)]


def check_step(step, lang):
    line = step_text(step, lang)
    *_, numbers, result = re.sub(" [≤>] 1$", "", line).split(" = ")
    *_, set_numbers, set_result = mathml_sides(step_mathml(step, lang))
    worked = evaluate(numbers, lang)
    assert worked == approx(evaluate(result, lang), rel=1.001e-3, abs=0), line
    assert amounts(set_numbers, lang) == amounts(numbers, lang), line
    assert evaluate(set_numbers, lang) == approx(worked, rel=1e-9, abs=0), line
    assert evaluate(re.sub("[≤>]1$", "", set_result), lang) == evaluate(result, lang), line


def prints_numbers(formula):
    """A lone symbol, or its negative, goes straight to the result."""
    return formula is not None and bool((formula.args[0] if formula.op == "neg" else formula).op)


def check_working(job):
    for step in run(job).result.complete().w.steps():
        if prints_numbers(step.formula):
            for lang in LANGS:
                check_step(step, lang)


@pytest.mark.parametrize("kind", MAKERS)
def test_the_working_of_random_jobs(kind):
    examples(12)(given(drawn(MAKERS[kind]))(lambda job: check_working(job)))()


def test_the_working_of_the_worked_cases():
    for case in CASES:
        check_working(case["job"])


@pytest.mark.parametrize(
    ("text", "lang", "value"),
    [
        ("2 − 3 · (−4)² / 8", "en", -4),
        ("1,5\u00a0kNm / (2\u00a0m)² + |−3|", "it", 3.375),
        ("min(√(16); 8^(1 / 3)) · 12\u202f500\u00a0mm² · 2×10⁻³", "en", 50),
    ],
)
def test_the_evaluator_itself(text, lang, value):
    assert evaluate(text, lang) == approx(value)
