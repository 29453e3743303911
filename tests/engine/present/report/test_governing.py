from prontuario.present.report.governing import governing_html
from prontuario.runner import run
from tests.support.cases import EXAMPLES


def test_a_formula_comes_before_a_bare_value_that_is_nearer():
    result = run(EXAMPLES["steel.beam"]).result
    assert result.governing.id == "lt"
    about = "<span>Elastic critical moment</span>"
    least = next(room for room in range(10, 100) if about in governing_html(result, "en", room))
    assert "<span>Yield strength</span>" not in governing_html(result, "en", least)
    assert "<span>Yield strength</span>" in governing_html(result, "en", 100)
