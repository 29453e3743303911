"""Bars placed as on a drawing lie where the same bars by coordinates would."""

import math

import pytest
from pytest import approx

import prontuario
from prontuario.inputs.concrete import read_section
from prontuario.inputs.concrete.bar_text import parse_row
from prontuario.present.details import lead_html
from prontuario.runner import read, run
from prontuario.working.result import Links
from tests.support.frozen import frozen

MATERIALS = {"concrete": "C25/30", "rebar": "B450C"}
BOTTOM, TOP = {"row": "4Ø20", "face": "bottom"}, {"row": "2Ø14", "face": "top"}
TEE = {"shape": "T", "b": 300, "h": 600, "bf": 1000, "hf": 120}
CIRCLE = {"shape": "circle", "d": 500}


def rect(b=300, h=500):
    return {"shape": "rect", "b": b, "h": h}


def job(*bars, kind="rc.section", **more):
    return {"kind": kind, "input": {"section": rect(), "bars": list(bars), **MATERIALS, **more}}


def check(*bars, **more):
    return prontuario.check(job(*bars, **more))


def cage(*bars, **more):
    return read_section(read(job(*bars, **more)).values).cage


def centres(*bars, **more):
    """Of the last group."""
    placed = cage(*bars, **more).groups[-1].bars
    return sorted(zip(placed.y.round(3).tolist(), placed.z.round(3).tolist(), strict=True))


def ids(remarks):
    return {remark["id"] for remark in remarks}


@pytest.mark.parametrize(
    ("bars", "more", "expected"),
    [
        ([TOP], {}, [(45, 455), (255, 455)]),
        ([TOP], {"section": rect(h=700), "cover": "2,5 cm", "stirrup_dia": 10}, [(42, 658), (258, 658)]),
        ([{"row": "2Ø20+1Ø12", "face": "bottom"}], {}, [(48, 48), (150, 48), (252, 48)]),
        ([BOTTOM, {"row": "2Ø16", "face": "bottom", "layer": 2}], {}, [(46, 91), (254, 91)]),
        ([{"row": "2Ø30", "face": "top"}, {"row": "1Ø12", "face": "top", "layer": 2}], {}, [(150, 396)]),
        ([TOP], {"section": TEE}, [(45, 555), (955, 555)]),
        ([TOP], {"section": TEE | {"hf": 50}}, [(395, 555), (605, 555)]),
        ([BOTTOM, TOP, {"sides": "1Ø12"}], {"section": TEE | {"hf": 400}}, [(394, 301.5), (606, 301.5)]),
        ([{"around": "6Ø20"}], {}, [(y, z) for y in (48, 252) for z in (48, 250, 452)]),
        ([{"around": "6Ø20"}], {"section": rect(500, 300)}, [(y, z) for y in (48, 250, 452) for z in (48, 252)]),
        ([{"around": "4Ø20"}], {"section": CIRCLE}, [(48, 250), (250, 48), (250, 452), (452, 250)]),
    ],
)
def test_where_the_bars_go(bars, more, expected):
    assert centres(*bars, **more) == expected


def test_groups_keep_their_order_their_face_and_the_largest_bars_take_the_corners():
    found = cage({"sides": "1Ø12"}, BOTTOM | {"layer": 2}, TOP, BOTTOM, cover=25)
    assert [(g.face, g.layer) for g in found.groups] == [("sides", 1), ("bottom", 2), ("top", 1), ("bottom", 1)]
    assert (found.cover, found.stirrup_dia) == (25, 8)
    bars = cage({"around": "4Ø14+4Ø20"}, section=rect(400, 400)).bars
    assert set(bars.dia[(bars.y != 200) & (bars.z != 200)]) == {20}


@pytest.mark.parametrize(
    ("typed", "pitch"),
    [("Ø12/15", 150), ("f12/12,5", 125), ("Ø12/45", 450), ("Ø12/60", 60), ("H12@150", 150), ("5Ø12/m", 200),
     ("1Ø12 / 20", 200), ("2Ø12/30", 150), ("Ø12/50 cm", 500), ("Ø12/40mm", 40)],
)  # fmt: skip
def test_spacings(typed, pitch):
    assert parse_row(typed) == ([12], pitch)


def test_rows_by_spacing_are_not_rounded_and_interleave():
    rows = [{"row": row, "face": "bottom"} for row in ("Ø12/15", "Ø10/15")]
    slab = {"section": rect(1000, 200), "stirrup_dia": 0}
    assert cage(*rows, **slab).bars.total_area == approx(math.pi * (36 + 25) * 1000 / 150)
    assert check(*rows, My=30, **slab)["warnings"] == []


def test_cracks_see_the_true_spacing():
    typed = job({"row": "Ø12/16", "face": "bottom"}, kind="rc.service", section=rect(1000, 200), My=15)
    typed["input"] |= {"combination": "quasi-permanent", "exposure": "XC3"}
    assert next(s.result.value for s in run(typed).result.w.steps() if s.result.symbol == "s") == approx(160)


@pytest.mark.parametrize(
    ("bars", "more", "field", "words"),
    [
        ([BOTTOM], {"cover": 140}, "cover", "no room"),
        ([BOTTOM], {"cover": 3}, "cover", "write 30"),
        ([{"row": "Ø12/50", "face": "bottom"}], {}, "bars.0.row", "cm or mm"),
        ([{"row": "Ø12/1", "face": "bottom"}], {}, "bars.0.row", "overlap"),
        ([{"row": "Ø12/20+Ø10/20", "face": "bottom"}], {}, "bars.0.row", "of its own"),
        ([TOP, {"row": "12Ø20", "face": "bottom"}], {}, "bars.1.row", "do not fit"),
        ([BOTTOM, {"row": "2Ø14", "face": "bottom"}], {}, "bars.1.row", "another group"),
        ([BOTTOM | {"layer": 2}], {}, "bars.0.layer", "no layer"),
        ([BOTTOM, TOP, BOTTOM | {"layer": 2}], {"section": rect(h=130)}, "bars.2.layer", "too shallow"),
        ([BOTTOM, {"sides": "2Ø12"}], {}, "bars.1.sides", "add both"),
        ([{"around": "7Ø20"}], {}, "bars.0.around", "pairs"),
        ([{"around": "Ø20/15"}], {}, "bars.0.around", "Only a row"),
        ([{"around": "8Ø20"}], {"section": TEE}, "bars.0.around", "coordinates"),
        ([BOTTOM], {"section": CIRCLE}, "bars.0.row", "flat faces"),
        ([{"around": "8Ø20"}], {"section": CIRCLE | {"d_inner": 420}}, "bars.0.around", "hole|sticks out"),
    ],
)
def test_what_cannot_be_placed_is_said_at_its_field(bars, more, field, words):
    [error] = check(*bars, **more)["errors"]
    assert error["field"] == f"input.{field}"
    assert any(word in error["text"] for word in words.split("|"))


def test_bars_too_close_to_cast_warn_at_their_group_if_the_minima_are_waived():
    _, warning = check(TOP, {"row": "7Ø20", "face": "bottom"}, My=100, minima=False)["warnings"]
    assert (warning["id"], warning["field"]) == ("bar_spacing", "input.bars.1")


@pytest.mark.parametrize(("h", "warned"), [(500, set()), (550, {"bare_face"}), (700, {"bare_face"})])
def test_coordinates_left_behind_by_the_outline_warn(h, warned):
    bars = {"row": "4Ø20", "z": 40}, {"row": "2Ø14", "z": 460}
    assert ids(check(*bars, section=rect(h=h), My=100)["warnings"]) == warned


def test_a_cover_that_moves_nothing_says_so():
    assert "cover_unused" in ids(check({"row": "4Ø20", "z": 40}, cover=50)["warnings"])


def test_the_drawing_shows_d_and_marks_each_field():
    drawing = lead_html(run(job(BOTTOM, TOP, My=-40)).result, "en")
    assert "= 455" in drawing
    assert all(f'data-field="input.{path}' in drawing for path in ("bars.0", "bars.1", "cover", "section.h"))


@pytest.mark.parametrize(("face", "d", "Asl"), [("bottom", 450, 400 * math.pi), ("top", 453, 98 * math.pi)])
def test_shear_works_out_d_and_the_tension_bars(face, d, Asl):
    loads = {"V": 100, "N": 200, "stirrups": {"dia": 10, "s": 150}, **MATERIALS}
    drawn = check(BOTTOM, TOP, {"sides": "2Ø12"}, kind="rc.shear", tension=face, **loads)
    sized = prontuario.check({"kind": "rc.shear", "input": {"bw": 300, "h": 500, "d": d, "Asl": Asl, **loads}})
    assert drawn["values"] == approx(sized["values"])


@pytest.mark.parametrize(
    ("more", "status"),
    [({}, "incomplete"), ({"tension": "bottom"}, "pass"), ({"tension": "top"}, "fail"), ({"V": 40}, "pass")],
)
def test_shear_asks_which_face_is_stretched_if_it_matters(more, status):
    assert check(BOTTOM, TOP, kind="rc.shear", member="slab", **{"V": 70} | more)["status"] == status


def test_shear_spreads_n_over_a_whole_tee_and_a_typed_size_wins_in_sight():
    values = [check(BOTTOM, kind="rc.shear", section=TEE, N=N)["values"]["V_Rd_c"] for N in (0, 264)]
    assert values[1] - values[0] == approx(0.15 * 1 * 300 * 552 / 1e3)
    anchored = check(BOTTOM, kind="rc.shear", V=40, Asl=628)
    assert (anchored["values"]["Asl"], "typed_size" in ids(anchored["warnings"])) == (628, True)


@pytest.mark.parametrize(
    ("typed", "fields"),
    [
        ({}, ["section", "bars"]),
        ({"bw": 300, "h": 500}, ["d", "Asl"]),
        ({"section": CIRCLE, "bars": [{"around": "8Ø20"}]}, ["bw"]),
        ({"section": CIRCLE, "bars": [{"around": "8Ø20"}], "bw": 450, "T": 5}, ["T"]),
        ({"section": rect(), "bars": [BOTTOM], "tension": "top"}, ["tension"]),
        ({"section": rect(), "bars": [BOTTOM], "stirrup_dia": 0, "stirrups": {"dia": 8, "s": 150}}, ["stirrup_dia"]),
    ],
)
def test_shear_names_what_it_lacks(typed, fields):
    errors = prontuario.check({"kind": "rc.shear", "input": typed | MATERIALS})["errors"]
    assert [error["field"] for error in errors] == [f"input.{field}" for field in fields]


@pytest.mark.parametrize("My", [220, -220, 3])
@pytest.mark.parametrize("sizes", [{"cover": 35}, {"c": 40}, {"c": 22}, {"b": 220, "h": 600}])
def test_a_designed_layout_opens_by_face_and_passes(sizes, My):
    result = run({"kind": "rc.design", "input": {"b": 300, "h": 550, "My": My, **sizes, **MATERIALS}}).result
    links = next(block for block in result.complete().blocks if isinstance(block, Links)).links
    assert links
    for n, link in enumerate(links, 1):
        opened = prontuario.check({"kind": link.kind, "input": link.input})
        assert all("face" in group for group in link.input["bars"])
        assert (opened["status"], opened["values"]["M_Rd"]) == ("pass", approx(result.values[f"M_Rd_{n}"].raw))


def test_stored_jobs_by_face_open():
    results = [prontuario.check(stored) for stored in frozen("bars-by-face-1.json")]
    assert [result["status"] for result in results] == ["pass", "pass", "pass", "pass", "info"]
    assert results[0]["values"]["M_Rd"] == approx(421.9, rel=2e-3)


@pytest.mark.parametrize(
    "outline",
    [
        [[100, 0], [400, 0], [500, 500], [0, 500]],
        [[0, 0], [900, 0], [600, 300], [300, 300]],
        [[45, 0], [355, 0], [400, 45], [400, 455], [355, 500], [45, 500], [0, 455], [0, 45]],
    ],
    ids=["trapezium", "at 45 degrees", "chamfers"],
)
def test_the_cover_is_measured_square_to_a_sloping_face(outline):
    section = read_section(read(job(BOTTOM, TOP, section={"shape": "polygon", "outline": outline})).values)
    bars = section.bars
    assert section.outline.depth_inside(bars.y, bars.z) - bars.dia / 2 == approx(30 + 8)


def test_side_bars_keep_their_cover_on_a_slope():
    shape = {"shape": "polygon", "outline": [[0, 0], [900, 0], [600, 400], [300, 400]]}
    (left, z), _ = centres(BOTTOM, TOP, {"sides": "1Ø12"}, section=shape)
    assert left == approx(0.75 * z + (30 + 8 + 6) / 0.8, abs=1e-2)
