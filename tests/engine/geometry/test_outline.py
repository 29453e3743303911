import numpy as np
import pytest

from prontuario.geometry.bars import clear_gaps, joined, lumped_bar, ring, row
from prontuario.geometry.outline import Circle, Polygon, gauss_rule, rectangle, tee

BOX = [(0, 0), (400, 0), (400, 600), (0, 600)]
HOLE = [(100, 100), (300, 100), (300, 500), (100, 500)]


def test_gauss_rule_is_exact_to_its_degree():
    points, weights = gauss_rule(4)
    assert weights @ points**7 == pytest.approx(1 / 8)


@pytest.mark.parametrize("sense", [1, -1])
def test_box_properties_whichever_way_it_is_typed(sense):
    box = Polygon(np.add(BOX[::sense], 5e6), [np.add(HOLE[::sense], 5e6)])
    assert (box.area, box.y_G - 5e6, box.z_G - 5e6) == pytest.approx((160_000, 200, 300))
    assert box.Iy == pytest.approx((400 * 600**3 - 200 * 400**3) / 12)
    assert box.Iz == pytest.approx((600 * 400**3 - 400 * 200**3) / 12)


def test_product_of_inertia_of_a_right_triangle():
    assert Polygon([(0, 0), (300, 0), (0, 600)]).Iyz == pytest.approx(-(300**2) * 600**2 / 72)


@pytest.mark.parametrize("outline", [tee(300, 600, 900, 120), Polygon(BOX, [HOLE]), Circle(800), Circle(800, 500)])
def test_samples_give_the_area_and_the_inertia(outline):
    u, dA, _ = outline.samples(np.array([0.0]), np.array([1.0]), np.array([[-1e9]]), np.array([[1e9]]), 3)
    assert (dA.sum(), (dA * u * u).sum()) == pytest.approx((outline.area, outline.Iy), rel=1e-5)


def test_depth_inside_is_negative_outside_and_in_a_hole():
    y, z = np.array([40.0, 200, 450, 30]), np.array([300.0, 300, 300, 100])
    assert Polygon(BOX, [HOLE]).depth_inside(y, z) == pytest.approx([40, -100, -50, 30])
    assert Circle(800, 400).depth_inside(np.array([400.0, 400]), np.array([400.0, 750])) == pytest.approx([-200, 50])


def test_span_and_width():
    shape = tee(300, 600, 900, 120)
    assert (shape.span(40), shape.span(560), shape.span(700)) == ((300, 600), (0, 900), None)
    assert Polygon(BOX, [HOLE]).width(np.zeros(2), np.array([0.0, 250])) == pytest.approx([200, 400])
    assert rectangle(300, 500).width(np.array([np.pi / 2]), np.array([10.0])) == pytest.approx([500])


def test_a_mixed_row_is_symmetrical_with_the_largest_outside():
    bars = row([14, 20, 20, 14, 16], 40, 260, 40)
    assert (bars.dia.tolist(), bars.y.tolist()) == ([20, 14, 16, 14, 20], [40, 95, 150, 205, 260])
    assert row([20], 40, 260, 40).y.tolist() == [150]


def test_a_ring_starts_at_the_top_and_alternates_its_sizes():
    bars = ring([16] * 4 + [20] * 4, 400, 400, 640)
    assert (bars.y[0], bars.z[0], bars.dia.tolist()) == (400, 720, [20, 16] * 4)


def test_clear_gaps_leave_out_areas():
    assert clear_gaps(joined([row([20, 20], 0, 50, 0), lumped_bar(25, 0, 500)])).tolist() == [30, 30, np.inf]
