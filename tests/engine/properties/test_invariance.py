"""What must not change a result, and what may change it only one way."""

import copy
import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

import prontuario
from tests.support.random_jobs import (
    any_job,
    changed,
    drawn,
    examples,
    rc_column,
    rc_section,
    rc_service,
    steel_member,
    steel_section,
    steel_select,
)

SHIFTS = st.tuples(st.integers(-5000, 5000), st.integers(-5000, 5000))
QUARTERS = st.sampled_from([0, 90, 180, 270])
ANGLES = QUARTERS | st.integers(1, 359)


def valid(job):
    result = prontuario.check(job)
    assume(result["status"] != "invalid")
    return result


def close_to(value, share=1e-4):
    return value and approx(value, rel=share)


def placed(job, shift, degrees, mirrored):
    """The section mirrored in z, turned and shifted, and its load with it."""
    cos, sin = (round(f(math.radians(degrees)), 15) for f in (math.cos, math.sin))

    def vector(y, z):
        y = -y if mirrored else y
        return y * cos - z * sin, y * sin + z * cos

    def point(at):
        return [x + offset for x, offset in zip(vector(*at), shift, strict=True)]

    job = copy.deepcopy(job)
    inputs, section = job["input"], job["input"]["section"]
    for ring in [section.get("outline", []), *section.get("holes", [])]:
        ring[:] = map(point, ring)
    for plate in section.get("plates", []):
        plate["from"], plate["to"] = point(plate["from"]), point(plate["to"])
    for bar in inputs.get("bars", []):
        bar["y"], bar["z"] = point((bar["y"], bar["z"]))
    for along_y, along_z in (("Mz", "My"), ("Vy", "Vz")):
        if along_y in inputs or along_z in inputs:
            inputs[along_y], inputs[along_z] = vector(inputs.get(along_y, 0), inputs.get(along_z, 0))
    return job


def assert_same_verdict(job, other):
    first, second = valid(job), prontuario.check(other)
    assert second["status"] == first["status"]
    # A load that fails with no M_Rd to measure it by gets an estimated factor, read off a mesh of the domain.
    estimated = any(check["id"] == "domain" for check in first["checks"])
    assert second["utilisation"] == close_to(first["utilisation"], 0.02 if estimated else 1e-4)


@examples(60)
@given(drawn(rc_section, "polygon"), SHIFTS, ANGLES, st.booleans())
def test_a_concrete_section_may_lie_anywhere(job, shift, degrees, mirrored):
    assert_same_verdict(job, placed(job, shift, degrees, mirrored))


@examples(40)
@given(drawn(rc_service, "polygon"), SHIFTS, ANGLES, st.booleans())
def test_so_may_one_in_service(job, shift, degrees, mirrored):
    assert_same_verdict(job, placed(job, shift, degrees, mirrored))


@examples(60)
@given(drawn(steel_section, "plates"), SHIFTS, QUARTERS, st.booleans())
def test_steel_plates_may_be_moved_mirrored_and_turned_square(job, shift, degrees, mirrored):
    """The codes' interaction formulas are written about y and z, so only a square turn keeps them."""
    assert_same_verdict(job, placed(job, shift, degrees, mirrored))


@examples(40)
@given(drawn(steel_section, "plates"), SHIFTS, ANGLES, st.booleans())
def test_elastic_steel_plates_may_be_turned_by_any_angle(job, shift, degrees, mirrored):
    """With some N, so that stresses decide: for a lone My or Mz the code gives class 4 a modulus of its own."""
    kept = {key: job["input"][key] for key in ("section", "steel", "N", "My", "Mz") if key in job["input"]}
    job = {**job, "input": {"N": 1, **kept, "analysis": "elastic"}}
    assert_same_verdict(job, placed(job, shift, degrees, mirrored))


@examples(30)
@given(drawn(steel_member, "plates"), SHIFTS, st.sampled_from([0, 180]), st.booleans())
def test_a_member_of_plates_may_be_moved_mirrored_and_turned_over(job, shift, degrees, mirrored):
    assume(not degrees or "load_level" not in job["input"])
    assert_same_verdict(job, placed(job, shift, degrees, mirrored))


def enlarged(value, k, key=""):
    """Every length times k, every area and force times k², every moment times k³."""
    if isinstance(value, dict):
        value = {"inset": 40, **value} if "row" in value else value
        return {name: enlarged(part, k, name) for name, part in value.items()}
    if isinstance(value, list):
        return [enlarged(part, k, key) for part in value]
    if key in ("row", "ring"):
        count, dia = value.split("Ø")
        return f"{count}Ø{k * int(dia):g}"
    power = {"area": 2, "N": 2, "My": 3, "Mz": 3, "count": 0, "fck": 0, "fyk": 0, "ductility": 0}.get(key, 1)
    return value if isinstance(value, str | bool) else value * k**power


@pytest.mark.parametrize(("make", "resistance"), [(rc_section, "M_Rd"), (steel_section, "M_y_Rd")])
@examples(40)
@given(st.data(), st.sampled_from([0.5, 1.5, 2, 3]))
def test_resistance_grows_with_the_cube_of_size(make, resistance, data, k):
    job = data.draw(drawn(make))
    inputs = {key: value for key, value in job["input"].items() if key not in ("Vy", "Vz", "T")}
    # A grade's strength, and a hollow section's usual corner, depend on the thickness.
    assume(inputs["section"]["shape"] != "catalogue")
    inputs["section"] = inputs["section"] | ({"r": 12} if inputs["section"]["shape"] == "box" else {})
    steel = {"steel": {"fy": 355}} if "steel" in inputs else {}
    small, large = (valid({**job, "input": enlarged(inputs, scale) | steel}) for scale in (1, k))
    M = small["values"][resistance]
    assert large["values"][resistance] == close_to(M and M * k**3)
    assert large["utilisation"] == close_to(small["utilisation"])


def shorter_and_longer(job, factor):
    return valid(job), valid(changed(job, L=job["input"]["L"] * factor))


def assert_no_better(short, long):
    if long["utilisation"] is not None:
        assert long["utilisation"] >= (short["utilisation"] or 0) * (1 - 1e-6)
    assert long["status"] == "fail" or short["status"] != "fail"


FACTORS = st.sampled_from([1.001, 1.02, 1.1, 1.5, 3])


def as_strut(job):
    inputs = {key: value for key, value in job["input"].items() if key not in ("My", "Mz")}
    return {**job, "input": inputs | {"N": abs(inputs.get("N", 10))}}


@examples(80)
@given(drawn(steel_member).map(as_strut), FACTORS)
def test_a_longer_strut_is_never_stronger(job, factor):
    short, long = shorter_and_longer(job, factor)
    assert (long["values"]["N_b_Rd"] or 0) <= (short["values"]["N_b_Rd"] or 0) * (1 + 1e-9)
    # A shifted effective centroid makes it a beam-column, and the code's k_zy falls as the slenderness grows.
    if short["values"].get("k_zy") is None:
        assert_no_better(short, long)


@examples(10)
@given(drawn(steel_select).map(as_strut), FACTORS)
def test_a_longer_strut_never_gets_a_lighter_profile(job, factor):
    short, long = (result["values"]["mass"] or math.inf for result in shorter_and_longer(job, factor))
    assert long >= short


@examples(30)
@given(drawn(rc_column), FACTORS)
def test_a_longer_column_is_never_stronger(job, factor):
    """Under N alone: a load across the column may relieve its eccentricity, and more so on a longer one."""
    assert_no_better(*shorter_and_longer({**job, "input": {**job["input"], "y": {}, "z": {}}}, factor))


@examples(8)
@given(st.lists(drawn(any_job), min_size=4, max_size=4), st.permutations(range(4)))
def test_the_order_of_calls_changes_nothing(jobs, order):
    jobs += [{**jobs[0], "factors": {"gamma_M0": 1.3, "gamma_c": 2}}, {**jobs[1], "code": "EN"}]
    untouched = copy.deepcopy(jobs)
    results = [prontuario.check(job) for job in jobs]
    for index in [5, 4, *order]:
        prontuario.check(jobs[index - 1], "it")
        assert prontuario.check(jobs[index]) == results[index]
    assert jobs == untouched
