"""Every ratio is its check's demand over its resistance, both named and in a unit that fits them."""

import random

import pytest

from prontuario import runner
from prontuario.checks import NAMES
from prontuario.present.data import result_data
from tests.support.cases import CASES
from tests.support.everyday import everyday_jobs
from tests.support.random_jobs import MAKERS

# Ratios that are a sum of ratios, or a factor on all the actions.
INTERACTIONS = ("interaction", "biaxial", "domain", "struts", "stirrups", "torsion_", "web_bending")


def faults_of(raw):
    result = runner.run(raw).result
    for check, data in zip(result.checks, result_data(result, "en")["checks"], strict=True):
        if check.ratio is None:
            continue
        if data["demand"] is None or abs(data["demand"] / data["resistance"]) != pytest.approx(check.ratio, rel=1e-9):
            yield f"{check.id}: the pair does not give the ratio"
        elif not check.pair.resistance.symbol and data["resistance"] == 1:
            if not any(name in check.id for name in INTERACTIONS) and check.step.formula.op != "+":
                yield f"{check.id}: a bare ratio"
        elif not (check.pair.demand.symbol and check.pair.resistance.symbol):
            yield f"{check.id}: a side has no symbol"
        elif len({side.unit.measures for side in check.step.formula.args if not side.op}) > 1:
            yield f"{check.id}: the sides differ in unit"
        if not any(line is check.step for line in result.complete().w.lines):
            yield f"{check.id}: its step is not in the working"
        if raw["kind"].endswith(".beam") and not data["where"]:
            yield f"{check.id}: no place"


@pytest.mark.parametrize("name", NAMES)
def test_every_ratio_has_its_pair(name):
    rnd = random.Random(name)
    jobs = [case["job"] for case in CASES if case["job"].get("kind") == name][::4]
    jobs += [*everyday_jobs(name, 6, seed=2), *(MAKERS[name](rnd) for _ in range(10))]
    assert sorted({fault for raw in jobs for fault in faults_of(raw)}) == []
