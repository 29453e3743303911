"""A card says what a check would work with, and what the handbooks print."""

import json

import pytest
from pytest import approx

from prontuario import check
from prontuario.cards import cards_for
from prontuario.cards.card import CODES_SHOWN
from prontuario.cards.profiles import FAMILIES
from prontuario.codes import CODES, Code
from prontuario.codes.steel import GRADE_NAMES, THICK, THIN, strengths
from prontuario.steel.mechanics.catalogue import families
from prontuario.web import handle


def figures(typed, code=None, band=0):
    card = cards_for(typed)[0]
    shown = card.by_code[band].columns[code] if code else card.figures
    return {f"{q.symbol} {q.unit.name}".strip(): q.amount for q in shown}


def values(kind, code="NTC2018", **given):
    return check({"kind": kind, "code": code, "input": given})["values"]


def slab(row, concrete="C25/30", rebar="B450C", code="NTC2018"):
    section, bars = {"shape": "rect", "b": 1000, "h": 300}, [{"row": row, "face": "bottom"}]
    return values("rc.section", code, section=section, bars=bars, concrete=concrete, rebar=rebar)


def test_the_handbooks_figures():
    assert figures("5f18") == approx({"A_s cm²": 12.72, "A_s mm²": 1272, "g kg/m": 9.99}, rel=1e-3)
    assert figures("Ø12/20") == approx({"A_s cm²/m": 5.655, "A_s mm²/m": 565.5, "g kg/m²": 4.44, "s mm": 200}, rel=1e-3)
    assert figures("C28/35", "NTC")["f_cd MPa"] == approx(15.87, rel=1e-3)
    assert figures("C28/35", "NTC")["f_ctd MPa"] == approx(1.29, abs=0.005)
    assert figures("C28/35")["E_cm MPa"] == approx(32308, rel=1e-4)
    assert figures("B450C", "EN")["f_yd MPa"] == approx(391.3, rel=1e-3)
    assert [figures("S355", code)["f_u MPa"] for code in CODES_SHOWN] == [510, 490, 490]
    assert figures("hea160")["W_el,y cm³"] == approx(220.1, rel=1e-3)


@pytest.mark.parametrize("family", families())
def test_a_profile_is_that_of_its_check(family):
    name = families()[family][2].name
    shown, worked = figures(name), values("steel.section", section={"shape": "catalogue", "name": name}, steel="S275")
    assert family in FAMILIES
    assert shown["A cm²"] * 1e2 == approx(worked["A"])
    assert shown["I_y cm⁴"] * 1e4 == approx(worked["Iy"])
    assert shown["W_el,y cm³"] * 1e3 == approx(min(worked["Wel_y_top"], worked["Wel_y_bottom"]))


@pytest.mark.parametrize("typed", ["5f18", "2f20+1f14", "Ø12/20", "3Ø12/m", "2f10/25"])
def test_bars_are_those_of_a_section_a_metre_wide(typed):
    area = cards_for(typed)[0].figures[1].amount
    for worked in (slab(typed), slab(cards_for(typed)[0].name)):
        assert area * worked["fyd"] / 1e3 == approx(-worked["N_Rd_min"])


@pytest.mark.parametrize(("heading", "code"), [*CODES_SHOWN.items(), ("NTC", "NTC2008")])
def test_design_strengths_are_those_of_the_checks(heading, code):
    for concrete, rebar in [("C28/35", "B450C"), ("C70/85", "B500B"), ("Rck 250", "FeB32k")]:
        worked = slab("4f16", cards_for(concrete)[0].name, rebar, code)
        assert figures(concrete, heading)["f_cd MPa"] == approx(worked["fcd"])
        assert figures(rebar, heading)["f_yd MPa"] == approx(worked["fyd"])
    for band, t in enumerate((THIN, THICK)):
        worked = values("steel.stress", code, steel="S450", t=t, sigma_x=1)
        assert figures("S450", heading, band)["f_yd MPa"] == approx(worked["f_yd"])


def test_the_column_of_ntc_holds_for_2008_too():
    assert set(CODES) == {*CODES_SHOWN.values(), "NTC2008"}
    assert CODES["NTC2008"][1] == CODES["NTC2018"][1]
    for grade in GRADE_NAMES:
        assert all(strengths(Code("NTC2008"), grade, t) == strengths(Code(), grade, t) for t in (THIN, THICK))


def look_up(typed):
    return json.loads(handle(json.dumps({"method": "look_up", "params": {"typed": typed, "lang": "it"}})))


def test_the_engine_makes_the_cards_that_are_not_listed():
    assert [card["name"] for card in look_up("shs 110x7")] == ["SHS 110x7"]
    assert "7,823" in look_up("2f20+1f14")[0]["html"]
    [pair] = look_up("2upn200")
    assert pair["name"] == "2 UPN 200"
    assert "UN SOLO UPN 200" in pair["html"]
    assert len(look_up("2000f3")[0]["html"]) < 5000
    assert [look_up(text) for text in ("", "<b>5f18", "9" * 300, "\ud800 1")] == [[]] * 4
