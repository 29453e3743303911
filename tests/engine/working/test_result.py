import pytest

from prontuario.text import same
from prontuario.working import Q, Result

WORDS = same("words")


def test_status_follows_what_was_found():
    result = Result()
    assert (result.status, result.utilisation) == ("info", None)
    result.verify("a", WORDS, Q(0.5))
    result.verify("b", WORDS, Q(0.8))
    result.skip("c", WORDS)
    assert (result.status, result.utilisation) == ("pass", 0.8)
    result.skip("c", WORDS, governs=True)
    result.skip("c", WORDS)
    assert result.status == "incomplete"
    result.fail("d", WORDS, WORDS)
    assert (result.status, result.utilisation) == ("fail", None)
    result.verify("e", WORDS, Q(1.3))
    assert (result.status, result.utilisation) == ("fail", 1.3)


@pytest.mark.parametrize("ratio", [float("nan"), float("inf"), -0.2])
def test_a_meaningless_ratio_is_never_a_pass(ratio):
    with pytest.raises(ArithmeticError):
        Result().verify("a", WORDS, Q(ratio))
