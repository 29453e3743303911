"""What stands beside a steel verdict: the place of each check, the profile that would pass, the reactions."""

import pytest

from prontuario.jobs.assumptions import with_changes
from prontuario.runner import run
from prontuario.steel.mechanics.members.families import by_mass
from tests.support.steel_sections import profile

FLOOR = [{"type": "G1", "q": 6}, {"type": "Q", "category": "A", "q": 4}]


def job(kind, **inputs):
    return {"kind": f"steel.{kind}", "code": "NTC2018", "input": {"steel": "S275", **inputs}}


def beam(**inputs):
    return job("beam", **{"spans": [5], "loading": FLOOR, "restraint": "top", "self_weight": False} | inputs)


def steps(raw):
    return {remark.id: remark for remark in run(raw).result.next_steps}


@pytest.mark.parametrize(
    ("raw", "family"),
    [
        (beam(section=profile("IPE 120")), "IPE"),
        (job("member", section=profile("HEA 100"), L=4, N=500), "HEA"),
        (job("member", section=profile("2 L 40x4"), L=2, N=120), "L"),
        (job("section", section=profile("IPE 100"), My=60, Vz=40), "IPE"),
        (job("tension", section=profile("FL 40x5"), Nt=150, holes={"count": 1, "d": 17}), "FL"),
    ],
)
def test_a_failing_profile_is_followed_by_the_lightest_that_passes(raw, family):
    first = next(iter(steps(raw).values()))
    ((path, name),) = first.answers[0].values.items()
    pair = "2 " * raw["input"]["section"]["name"].startswith("2 ")
    names = [pair + one.name for one in by_mass(family, "hot")]
    statuses = [run(with_changes(raw, {path: one})).result.status for one in names[: names.index(name) + 1]]
    assert statuses.index("pass") == len(statuses) - 1


@pytest.mark.parametrize(
    "raw",
    [
        beam(section=profile("IPE 300")),
        job("tension", section=profile("FL 40x5"), Nt=150, A_net=150),
        job("section", section=profile("IPE 100"), loads=[{"name": "a", "My": 60}, {"name": "b", "Vz": 900}]),
    ],
)
def test_no_profile_is_offered_on_a_pass_or_on_data_that_hold_for_one_alone(raw):
    assert run(raw).result.status in ("pass", "fail")
    assert "profile" not in steps(raw)


def test_a_family_too_small_says_so():
    remark = steps(job("section", section=profile("IPE 100"), My=5000))["profile"]
    assert (remark.text.show("en")[:14], remark.answers) == ("No IPE profile", ())


def test_a_chosen_profile_is_kept_with_one_tap():
    raw = beam(family="UPN", count=2, gap=10)
    chosen, kept = run(raw).result, with_changes(raw, steps(raw)["keep"].answers[0].values)
    assert "family" not in kept["input"]
    assert (run(kept).result.status, run(kept).result.utilisation) == ("pass", chosen.utilisation)


def test_the_reactions_are_one_line():
    # q_d = 1.3·6 + 1.5·4 = 13.8 kN/m
    for ends, L, figures in (("pinned-pinned", 5, ["34.5", "34.5"]), ("fixed-free", 2, ["27.6", "27.6"])):
        text = steps(beam(section=profile("IPE 300"), spans=[L], ends=ends))["reactions"].text.show("en")
        assert [part.split("= ")[1].split()[0] for part in text.split("; ")] == figures
        assert text.endswith("kNm") == (ends == "fixed-free")


@pytest.mark.parametrize(
    ("inputs", "places"),
    [
        ({}, ("at midspan", "at midspan")),
        ({"spans": [2], "ends": "fixed-free"}, ("at the fixed end", "at the tip")),
        ({"spans": [4, 6]}, ("at support B", "in span 2")),
    ],
)
def test_each_check_of_a_beam_names_its_place(inputs, places):
    where = {c.id: c.where.show("en") for c in run(beam(section=profile("IPE 300"), **inputs)).result.checks}
    assert (where["bending"], where["deflection"]) == places
