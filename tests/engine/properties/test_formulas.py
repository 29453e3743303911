"""Each printed formula, worked from its printed numbers and units, gives its printed result."""

import pytest
from hypothesis import given
from pytest import approx

from prontuario.runner import run
from tests.support.formulas import evaluate
from tests.support.printed_steps import check_steps
from tests.support.random_jobs import MAKERS, drawn, examples


def check_working(job):
    check_steps(run(job).result)


@pytest.mark.parametrize("kind", MAKERS)
def test_the_working_of_random_jobs(kind):
    examples(12)(given(drawn(MAKERS[kind]))(lambda job: check_working(job)))()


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
