from xml.etree import ElementTree

import pytest

from prontuario.present.mathml import step_mathml
from prontuario.present.plain import step_text
from prontuario.present.wording import ratio_text
from prontuario.text import same
from prontuario.working import PI, Q, Result, Working, const, least, sqrt
from prontuario.working.units import MPa, kN, m, mm2

ABOUT = same("about")
a, b, c = Q(2, "a"), Q(-3, "b"), Q(5, "c")


def step(formula, *unit):
    working = Working()
    working.let("x", formula, *unit, about=ABOUT)
    return working.steps()[0]


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (a - (b + c), "x = a − (b + c) = 2 − (−3 + 5) = 0"),
        (a + b, "x = a + b = 2 + (−3) = −1"),
        (a / (b * c), "x = a / (b · c) = 2 / ((−3) · 5) = −0.1333"),
        ((a + c) * c, "x = (a + c) · c = (2 + 5) · 5 = 35"),
        (b**2, "x = b² = (−3)² = 9"),
        (-(a + c), "x = −(a + c) = −(2 + 5) = −7"),
        (-a, "x = −a = −2"),
        (-b, "x = −b = −(−3) = 3"),
        (c ** (const(2) / 3), "x = c^(2 / 3) = 5^(2 / 3) = 2.924"),
        (least(abs(b), sqrt(c)), "x = min(|b|; √(c)) = min(|−3|; √(5)) = 2.236"),
        (PI * Q(2000, "L", m).bare(), "x = π · L = π · 2 = 6.283"),
    ],
)
def test_brackets_keep_the_meaning(formula, printed):
    assert step_text(step(formula), "en") == printed
    assert ElementTree.fromstring(f"<p>{step_mathml(step(formula), 'en')}</p>").find(".//math") is not None


def test_units_and_the_decimal_comma():
    formula = Q(0.249, "χ") * Q(3877, "A", mm2) * Q(275, "f_yk", MPa) / Q(1.05, "γ_M1")
    printed = step_text(step(formula, kN), "it").replace("\u00a0", " ")
    assert printed == "x = χ · A · f_yk / γ_M1 = 0,249 · 3877 mm² · 275 MPa / 1,05 = 252,8 kN"


def test_numbers_gain_figures_where_a_difference_needs_them():
    assert step_text(step(1 - Q(0.999876, "ρ")), "en") == "x = 1 − ρ = 1 − 0.999876 = 0.000124"


def test_a_failing_ratio_never_reads_as_one():
    result = Result()
    result.verify("x", ABOUT, Q(1.00002, "E") / Q(1, "R"))
    assert step_text(result.w.steps()[0], "en").endswith("= 1.00002 > 1")
    assert ratio_text(result.utilisation, "en") == "1.001"
