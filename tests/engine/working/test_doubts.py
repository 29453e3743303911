import numpy as np

from prontuario.load_tables.rows import Rows, settle_rows
from prontuario.present.data import result_data
from prontuario.text import same
from prontuario.working import Answer, Doubt, Q, Result, settle


def raising(id, by):
    answers = (Answer(same("No"), {f"input.{id}": False}),)
    return Doubt(id, same(f"Is it {id}?"), same(f"it is {id}"), f"input.{id}", lambda ratio: ratio + by, answers)


DOUBTS = [raising("wet", 0.1), raising("cold", 0.3)]


def verify(r, ratio):
    r.verify("strength", same("Strength"), Q(ratio))


def settled(ratio):
    r = Result()
    verify(r, ratio)
    settle(r, ratio, DOUBTS, verify)
    return result_data(r, "en")


def test_a_pass_that_survives_every_doubt_stands():
    assert (settled(0.5)["status"], settled(0.5)["not_checked"]) == ("pass", [])


def test_the_doubt_that_fails_it_is_named_with_its_input_and_leaves_the_ratio():
    result = settled(0.8)
    assert (result["status"], result["utilisation"]) == ("incomplete", 0.8)
    assert result["not_checked"] == [
        {
            "id": "cold",
            "text": "Is it cold? If it is cold, it does not pass.",
            "field": "input.cold",
            "answers": [{"text": "No", "set": {"input.cold": False}}],
            "could_govern": True,
        }
    ]


def test_doubts_that_fail_it_only_together_are_all_named():
    assert [item["id"] for item in settled(0.65)["not_checked"]] == ["wet", "cold"]


def test_rows_get_the_verdicts_of_single_checks():
    ratios = np.array([0.5, 0.65, 0.8, 1.2])
    rows = settle_rows(ratios, DOUBTS, lambda u: Rows(u, np.zeros(len(u), bool), {}))
    assert rows.statuses() == [settled(ratio)["status"] for ratio in ratios]
    assert rows.statuses() == ["pass", "incomplete", "incomplete", "fail"]
