import math

import pytest
from pytest import approx

import prontuario
from prontuario.runner import run
from tests.support.frozen import frozen

BEAM = {"bw": 300, "h": 500, "d": 460, "Asl": 1257, "concrete": "C25/30", "rebar": "B450C", "V": 100}
LINKS = {"dia": 10, "legs": 2, "s": 100}
FCD, FYD, Z, LEG = 0.85 * 25 / 1.5, 450 / 1.15, 414, math.pi * 25
V_RD_C = 77.888


def check(code="NTC2018", **changes):
    return prontuario.check({"kind": "rc.shear", "code": code, "input": BEAM | changes})


def ids(remarks):
    return {remark["id"] for remark in remarks}


def test_without_stirrups_the_truss_values_are_null():
    result = check()
    assert result["status"] == "fail"
    assert [result["values"][name] for name in ("cot_theta", "V_Rd_s", "V_Rd_max", "T_Rd")] == [None] * 4


@pytest.mark.parametrize(
    ("given", "status"),
    [
        ({"bw": 300, "h": 500, "d": 460}, "incomplete"),
        ({"bw": 800, "h": 240, "d": 200}, "incomplete"),
        ({"bw": 300, "h": 500, "d": 460, "member": "beam"}, "fail"),
        ({"bw": 800, "h": 240, "d": 200, "member": "slab"}, "pass"),
        ({"bw": 300, "h": 500, "d": 460, "minima": False}, "pass"),
        ({"bw": 1000, "h": 240, "d": 200}, "pass"),
        ({"bw": 120, "h": 240, "d": 210}, "pass"),
    ],
)
def test_only_slabs_and_joists_go_without_stirrups(given, status):
    inputs = {"Asl": 400, "V": 10, "concrete": "C25/30", "rebar": "B450C"} | given
    assert prontuario.check({"kind": "rc.shear", "input": inputs})["status"] == status
    table = {key: value for key, value in inputs.items() if key != "V"} | {"loads": [{"V": 10}, {"V": 5}]}
    assert prontuario.check({"kind": "rc.shear", "input": table})["status"] == status


def test_a_stored_member_keeps_its_meaning():
    assert [prontuario.check(job)["status"] for job in frozen("rc-members-1.json")] == ["pass", "fail"]


def test_the_sign_of_the_actions_does_not_matter():
    twisted = {"stirrups": LINKS, "Asl_torsion": 800}
    assert check(V=-100, T=-20, **twisted) == check(V=100, T=20, **twisted)


@pytest.mark.parametrize(("N", "sigma"), [(150, 1), (1500, 0.2 * FCD)])
def test_compression_helps_the_concrete_up_to_a_cap(N, sigma):
    assert check(N=N)["values"]["V_Rd_c"] == approx(V_RD_C + 0.15 * sigma * 138, rel=1e-4)


def test_tension_lowers_the_concrete_under_en_and_cancels_it_under_ntc():
    assert check("EN", N=-150)["values"]["V_Rd_c"] == approx(V_RD_C - 0.15 * 138, rel=1e-4)
    for result in (check("EN", N=-900, V=1), check(N=-150, V=1), check("NTC2008", N=-150, V=1)):
        assert (result["status"], result["values"]["V_Rd_c"]) == ("fail", 0)
    assert check(N=-150, stirrups=LINKS)["values"]["V_Rd"] == approx(398.89, rel=1e-4)


@pytest.mark.parametrize(("share", "alpha_c"), [(-0.1, 1), (0.1, 1.1), (0.4, 1.25), (0.8, 0.5)])
def test_compression_acts_on_the_struts_under_ntc_alone(share, alpha_c):
    changes = {"N": share * FCD * 150, "stirrups": LINKS, "cot_theta": 1}
    assert check(**changes)["values"]["V_Rd_max"] == approx(alpha_c * 300 * Z * 0.5 * FCD / 2e3)
    assert check("EN-IT", **changes)["values"]["V_Rd_max"] == approx(300 * Z * 0.5 * FCD / 2e3)


def test_a_crushed_web_never_passes():
    assert check(N=2200, stirrups=LINKS, T=5, Asl_torsion=800)["status"] == "fail"
    assert check("EN-IT", N=2200, stirrups=LINKS)["status"] == "incomplete"


def test_inclined_stirrups():
    values = check(stirrups=LINKS | {"angle": 45}, cot_theta=2)["values"]
    assert values["V_Rd_s"] == approx(2 * LEG / 100 * Z * FYD * 3 * math.sqrt(0.5) / 1e3)
    assert values["V_Rd_max"] == approx(300 * Z * 0.5 * FCD * 3 / 5 / 1e3)


@pytest.mark.parametrize(
    "changes",
    [
        {"stirrups": {"dia": 8, "s": 250}},
        {"stirrups": {"dia": 16, "s": 50}},
        {"stirrups": LINKS | {"angle": 60}, "N": 300},
        {"stirrups": LINKS, "T": 30, "Asl_torsion": 900},
        {"stirrups": LINKS, "T": 30, "Asl_torsion": 4000, "V": 250},
        {"stirrups": LINKS, "T": 30, "Asl_torsion": 1500, "V": 0},
        {"stirrups": LINKS, "T": 30, "Asl_torsion": 200},
    ],
)
def test_no_angle_beats_the_best(changes):
    changes |= {"minima": False}
    best = check(**changes)["utilisation"]
    tried = [check(**changes, cot_theta=1 + step / 20)["utilisation"] for step in range(31)]
    assert best <= min(tried) * (1 + 1e-9)


@pytest.mark.parametrize(("code", "strut"), [("NTC2018", 0.5 * FCD), ("EN", 0.54 * 25 / 1.5)])
def test_torsion_and_its_interaction(code, strut):
    result = check(code, stirrups=LINKS, T=20, Asl_torsion=800, cot_theta=2)
    values, ratios = result["values"], {c["id"]: c["ratio"] for c in result["checks"]}
    t = 150_000 / 1600
    A_k, u_k = (300 - t) * (500 - t), 1600 - 4 * t
    assert values["T_Rd_max"] == approx(2 * A_k * t * strut * 2 / 5e6)
    assert values["T_Rd_s"] == approx(2 * A_k * LEG / 100 * FYD * 2 / 1e6)
    assert values["T_Rd"] == approx(2 * A_k * 800 / u_k * FYD / 2 / 1e6)
    assert ratios["struts"] == approx(20 / values["T_Rd_max"] + 100 / values["V_Rd_max"])
    assert ratios["stirrups"] == approx(20 / values["T_Rd_s"] + 100 / values["V_Rd_s"])


def test_pure_torsion_balances_stirrups_and_bars():
    light = {"V": 0, "T": 10, "stirrups": {"dia": 8, "s": 150}}
    per_length = math.pi * 16 / 150
    assert check(**light, Asl_torsion=900)["values"]["cot_theta"] == approx(math.sqrt(900 / 1225 / per_length))
    assert check(**light, Asl_torsion=200)["values"]["cot_theta"] == 1
    assert check("NTC2008", **light, Asl_torsion=200)["values"]["cot_theta"] == approx(
        math.sqrt(200 / 1225 / per_length)
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"Asl_torsion": 800},
        {"stirrups": LINKS},
        {"stirrups": LINKS | {"legs": 1}, "Asl_torsion": 800},
        {"stirrups": LINKS | {"angle": 45}, "Asl_torsion": 800},
        {"stirrups": LINKS, "Asl_torsion": 800, "c": 160},
    ],
)
def test_torsion_without_a_space_truss_fails_in_words(changes):
    result = check(V=10, T=1, **changes)
    assert (result["status"], result["values"]["T_Rd"]) == ("fail", None)
    assert result["checks"][-1]["reason"]


@pytest.mark.parametrize(
    ("code", "changes", "expected"),
    [
        ("NTC2018", {"stirrups": LINKS}, set()),
        ("NTC2018", {"stirrups": {"dia": 8, "s": 250}}, {"stirrups_min"}),
        ("EN", {"stirrups": {"dia": 8, "s": 250}}, set()),
        ("NTC2018", {"stirrups": {"dia": 12, "s": 340}}, {"stirrup_spacing"}),
        ("EN", {"stirrups": {"dia": 12, "s": 350}}, {"stirrup_spacing"}),
        ("EN", {"stirrups": LINKS, "bw": 400}, set()),
        ("EN-IT", {"stirrups": LINKS, "bw": 400}, {"leg_spacing"}),
        ("EN", {"stirrups": LINKS, "bw": 800}, {"leg_spacing"}),
    ],
)
def test_detailing(code, changes, expected):
    result = check(code, **changes)
    assert ids(c for c in result["checks"] if not c["ok"]) == expected - {"leg_spacing"}
    assert ids(result["warnings"]) == expected & {"leg_spacing"}


@pytest.mark.parametrize(
    ("changes", "status", "warned"),
    [
        ({"Asl": 610}, "pass", False),
        ({"Asl": 590}, "pass", True),
        ({"Asl": 455}, "pass", True),
        ({"Asl": 450}, "fail", False),
        ({"Asl": 455, "cot_theta": 2}, "pass", True),
        ({"Asl": 380}, "fail", False),
        ({"Asl": 1257, "N": -700}, "fail", False),
    ],
)
def test_the_truss_needs_a_tension_chord(changes, status, warned):
    """At cot θ = 1.5675 a shear of 300 kN needs 601 mm², and 452 at 1.179, the least that the stirrups allow."""
    result = check(V=300, stirrups=LINKS, **changes)
    assert (result["status"], "tension_chord" in ids(result["warnings"])) == (status, warned)


@pytest.mark.parametrize(("code", "symbols"), [("NTC2018", ["V_Rsd", "T_Rcd"]), ("EN", ["V_Rd,s", "T_Rd,max"])])
def test_each_code_has_its_own_symbols(code, symbols):
    typed = BEAM | {"stirrups": LINKS, "Asl_torsion": 800}
    values = run({"kind": "rc.shear", "code": code, "input": typed}).result.values
    assert [values["V_Rd_s"].symbol, values["T_Rd_max"].symbol] == symbols


def test_stirrups_that_a_crack_can_miss_do_not_pass():
    assert check(stirrups={"dia": 16, "s": 600}, minima=False)["status"] == "incomplete"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"d": 500}, "input.d"),
        ({"stirrups": LINKS, "cot_theta": 3}, "input.cot_theta"),
        ({"stirrups": LINKS, "cot_theta": 0.5}, "input.cot_theta"),
        ({"stirrups": LINKS | {"angle": 30}}, "input.stirrups.angle"),
        ({"stirrups": LINKS | {"s": 10}}, "input.stirrups.s"),
        ({"stirrups": LINKS | {"legs": 40}}, "input.stirrups.legs"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    assert [error["field"] for error in check(**changes)["errors"]] == [field]


def test_the_concrete_alone_is_offered_only_where_it_would_pass():
    light = {"V": 75, "stirrups": {"dia": 6, "s": 330}}
    assert "concrete_suffices" in ids(check(**light)["warnings"])
    for changes in ({"N": 2200}, {"T": 2, "Asl_torsion": 800}):
        assert "concrete_suffices" not in ids(check(**light, **changes)["warnings"])


@pytest.mark.parametrize(
    ("code", "Asl", "status"), [("NTC2018", 130, "pass"), ("NTC2018", 125, "fail"), ("EN", 0, "pass")]
)
def test_without_stirrups_ntc_has_the_bars_take_the_shear(code, Asl, status):
    assert check(code, V=50, Asl=Asl, member="joist")["status"] == status


def test_under_the_eurocodes_stirrups_never_lower_the_resistance():
    web = {"bw": 350, "h": 400, "d": 360, "N": 500, "V": 135}
    plain, result = check("EN", **web), check("EN", **web, stirrups={"dia": 8, "s": 250})
    assert result["values"]["V_Rd_s"] < 135
    assert (result["status"], result["utilisation"]) == ("pass", plain["utilisation"])


@pytest.mark.parametrize(
    ("code", "changes", "status"),
    [
        ("EN", {"T": 11}, "pass"),
        ("EN", {"T": 12}, "fail"),
        ("EN", {"T": 8, "N": -120}, "fail"),
        ("NTC2018", {"T": 2}, "fail"),
    ],
)
def test_under_the_eurocodes_a_small_torque_needs_no_steel(code, changes, status):
    """T_Rd,c = 2 · 83,789 · 93.75 · 1.197 = 18.8 kNm, and 30 kN takes 39 % of V_Rd,c."""
    assert check(code, V=30, stirrups={"dia": 8, "s": 220}, **changes)["status"] == status


def test_the_italian_annex_halves_the_struts_up_to_c70():
    def nu(concrete, fck):
        found = check("EN-IT", concrete=concrete, stirrups=LINKS, cot_theta=1)["values"]["V_Rd_max"]
        return found * 2e3 / (300 * Z * 0.85 * fck / 1.5)

    assert (nu("C70/85", 70), nu("C80/95", 80)) == approx((0.5, 0.6 * (1 - 80 / 250)))
