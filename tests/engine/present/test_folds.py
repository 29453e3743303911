import re

import pytest

from prontuario.jobs.steps import finish
from prontuario.present.folded import folded_steps
from prontuario.present.folds import folds
from prontuario.present.working import working_html
from prontuario.runner import run
from prontuario.text import same
from prontuario.working import Result
from tests.support.cases import EXAMPLES


@pytest.mark.parametrize("kind", EXAMPLES)
def test_folding_loses_no_step_and_opens_the_governing_check(kind):
    result = run(EXAMPLES[kind]).result.complete()
    html, whole = finish(folded_steps(result, "en")), working_html(result.w, "en")
    assert re.findall(r'data-step="\d+"', html) == re.findall(r'data-step="\d+"', whole)
    assert "<details" not in whole
    names = " ".join(re.findall('data-fold="([^"]*)"', html)).split()
    assert len(names) == len(set(names)) and {check.id for check in result.checks} <= set(names)
    if result.governing:
        [opened] = re.findall('data-fold="([^"]*)" data-governs open', html)
        assert result.governing.id in opened.split()


def test_a_check_takes_the_headings_that_only_it_draws_on():
    r = Result()

    def step(heading):
        r.w.heading(same(heading))
        return r.w.given(heading, 2, about=same(heading))

    load, shared, own = step("loads"), step("shared"), step("own")
    step("between")
    r.w.heading(same("first"))
    r.verify("a", same("A"), load / (shared * own))
    step("aside")
    r.w.heading(same("second"))
    r.verify("b", same("B"), load / shared)
    r.w.heading(same("third"))
    r.fail("c", same("C"), same("Unstable."))
    parted = [([h.text.en for h in fold.headings], [check.id for check in fold.checks]) for fold in folds(r)]
    assert parted == [
        (["loads"], []),
        (["shared"], []),
        (["own", "between", "first"], ["a"]),
        (["aside"], []),
        (["second"], ["b"]),
        (["third"], ["c"]),
    ]
