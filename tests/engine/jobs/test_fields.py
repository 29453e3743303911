import pytest

from prontuario.jobs import Choice, Flag, Group, ListOf, Number, OneOf, When
from prontuario.jobs.fields import Reading
from prontuario.text import same
from prontuario.working.units import kN, mm

L = same("label")
SHAPES = [Group("rect", L, [Number("b", L, mm, above=0, cm_below=80)]), Group("circle", L, [Number("d", L, mm)])]
DECLARED = Group(
    "",
    L,
    [
        OneOf("section", L, SHAPES, tag="shape"),
        Number("N", L, kN, default=0),
        Choice("support", L, {"free": L, "held": L}, default="free"),
        Group("y", L, [Number("k", L, when=When("support", ("held",)))], optional=True),
        ListOf("list", L, Number("", L, integer=True), most=2, optional=True),
        Flag("seismic", L),
    ],
)
SECTION = {"section": {"shape": "rect", "b": 300}}


def read(raw):
    reading = Reading()
    return reading.read(DECLARED, raw, "input"), reading


def test_values_come_in_newtons_and_millimetres():
    values, reading = read({"section": {"shape": "RECT", "b": "0,3 m"}, "N": 2})
    assert (reading.problems, reading.hints) == ([], [])
    assert (values.group("section").case, values.group("section").num("b"), values.num("N")) == ("rect", 300, 2000)


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"section": {"shape": "rect"}}, "input.section.b"),
        ({"section": {"shape": "rect", "b": 0}}, "input.section.b"),
        ({"section": {"shape": "rect", "b": 300, "d": 5}}, "input.section.d"),
        ({"section": {"shape": "oval"}}, "input.section.shape"),
        ({"section": 5}, "input.section"),
        ({"n": 100}, "input.n"),
        ({"N": None}, "input.N"),
        ({"N": ""}, "input.N"),
        ({"N": True}, "input.N"),
        ({"N": float("nan")}, "input.N"),
        ({"N": 10**400}, "input.N"),
        ({"y": {"k": 1}}, "input.y.k"),
        ({"support": "held", "y": {}}, "input.y.k"),
        ({"support": "other", "y": {"k": 1}}, "input.support"),
        ({"list": [1, 2.5]}, "input.list.1"),
        ({"list": [1, 2, 3]}, "input.list"),
        ({"seismic": "no"}, "input.seismic"),
    ],
)
def test_a_fault_is_named_by_its_field(change, field):
    assert [problem.field for problem in read(SECTION | change)[1].problems] == [field]


def test_a_size_that_looks_like_centimetres_gets_a_hint():
    assert [hint.field for hint in read({"section": {"shape": "rect", "b": 30}})[1].hints] == ["input.section.b"]
    assert read({"section": {"shape": "rect", "b": "30 mm"}})[1].hints == []
