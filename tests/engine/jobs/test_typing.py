"""Input as people type it, from the job to the result."""

import pytest

from prontuario import check
from prontuario.jobs.numbers import Unreadable, read_number
from prontuario.working.units import MPa, kN, kNm, m, mm, mm2
from tests.support.tables import job_with

TOP = {"row": "2Ø14", "z": 460}


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("12,5", mm, 12.5), ("12.5", mm, 12.5), (" ,5 ", mm, 0.5), ("30 cm", mm, 300), ("30CM", mm, 300),
        ("0,3 m", mm, 300), ("0.300", m, 300), ("350 cm", m, 3500), ("12,56 cm²", mm2, 1256), ("12.56cmq", mm2, 1256),
        ("−5", kN, -5e3), ("– 5", kN, -5e3), ("+5e2", kN, 5e5), ("1.250,5", kN, 1250.5e3), ("1,250.5", kN, 1250.5e3),
        ("1 250", kN, 1250e3), ("1'250", kN, 1250e3), ("1.250.000 N", kN, 1250e3), ("1.2500", kN, 1250),
        ("500 daN", kN, 5e3), ("2 t", kN, 19613.3), ("12 kN·m", kNm, 12e6), ("100 daNcm", kNm, 1e4),
        ("25 N/mm²", MPa, 25), ("250 kg/cm2", MPa, 24.516625),
    ],
)  # fmt: skip
def test_numbers_and_units(typed, unit, value):
    assert read_number(typed, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("1.250", "write 1250 or 1.25"), ("1,000", "write 1000 or 1"), ("-1,125 m", "write -1125 or -1,1250"),
        ("30 kN", "not a number in mm"), ("30x50", "not a number in mm"), ("30-", "not a number in mm"),
        ("12 5", "not a number"), ("1,2,3", "not a number"), ("nan", "not a number"), ("1e999", "too large"),
    ],
)  # fmt: skip
def test_doubtful_numbers_are_refused(typed, reason):
    with pytest.raises(Unreadable, match=reason):
        read_number(typed, mm)


@pytest.mark.parametrize(
    "typed",
    [
        *({"bars": [{"row": row, "z": "4 cm"}, TOP]} for row in ("4φ20", "4Φ20", "4ø20", "4f20", "4 fi 20", "4d20")),
        {"bars": [{"row": "2⌀20 + 2 F 20", "z": 40}, TOP]},
        {"section": {"shape": "Rect", "b": "30 cm", "h": "0,5 m"}},
        {"concrete": "c25/30", "rebar": "b 450 c"},
        {"concrete": "C 25/30"},
        {"My": "160,0"},
    ],
    ids=str,
)
def test_the_same_beam_however_it_is_typed(typed):
    result = check(job_with(**{"My": 160} | typed))
    assert (round(result["values"]["M_Rd"], 1), round(result["utilisation"], 3)) == (204.7, 0.782)


def test_a_cube_strength_names_a_concrete():
    assert check(job_with(concrete="Rck 30"))["values"]["fcd"] == pytest.approx(0.85 * 25 / 1.5, rel=0.005)


def test_a_steel_and_a_profile_however_they_are_typed():
    values = check(job_with("steel.section", section={"shape": "catalogue", "name": "hea160"}, steel="s 275"))["values"]
    assert (values["fy"], round(values["A"])) == (275, 3877)


def test_a_size_in_centimetres_gets_a_hint():
    job = job_with(section={"shape": "rect", "b": 30, "h": 50}, bars=[{"y": 15, "z": 10, "dia": 8}])
    assert {w.get("field") for w in check(job)["warnings"]} >= {"input.section.b", "input.section.h"}
