import json
import math

import numpy as np
import pytest
from pytest import approx

from prontuario.geometry.plastic import split
from prontuario.steel.mechanics.stress.spreading import spread
from prontuario.steel.verifications.properties import PROPERTIES
from tests.support.meshed_sections import FIGURES
from tests.support.steel_sections import built, plates, profile

MESHED = json.loads(FIGURES.read_text(encoding="utf-8"))
THIN_WALLED = ("y_C", "z_C", "z_j", "It", "Iw")


def label(row):
    return row["section"].get("name", row["section"]["shape"])


@pytest.mark.parametrize("row", MESHED, ids=label)
def test_integrals_of_the_outline_match_sectionproperties(row):
    s = built(row["section"])
    # Plates are rectangles whose overlaps count twice, where the mesh counts them once.
    tolerance = 0.01 if s.shape == "plates" else 0.001
    for name, figure in row["figures"].items():
        if name not in THIN_WALLED:
            noise = 1e-9 * s.Iy if name == "Iyz" else 0
            assert PROPERTIES[name].of(s) == approx(figure, rel=tolerance, abs=noise), name


@pytest.mark.parametrize("row", MESHED, ids=label)
def test_thin_walled_torsion_is_near_the_finite_elements(row):
    s, figures = built(row["section"]), row["figures"]
    for name in ("y_C", "z_C", "z_j"):
        assert PROPERTIES[name].of(s) == approx(figures[name], abs=0.01 * s.h), name
    assert s.torsion.It == approx(figures["It"], rel=0.02)
    if s.shape in ("I", "channel", "plates"):
        assert s.torsion.Iw == approx(figures["Iw"], rel=0.03)
    else:
        assert s.torsion.Iw <= figures["Iw"] + 1, "warping across the thickness is left out"


def test_a_pair_is_two_angles_apart():
    one, pair = built(profile("L 120x80x8")), built(profile("L 120x80x8", count=2, gap=12))
    assert (pair.A, pair.Iy, pair.torsion.It) == approx((2 * one.A, 2 * one.Iy, 2 * one.torsion.It))
    assert pair.Iz == approx(2 * (one.Iz + one.A * (one.y_G + 6) ** 2))
    assert pair.Wpl_z == approx(2 * one.A * (one.y_G + 6))
    assert (pair.Iyz, pair.torsion.y_C, pair.torsion.z_C) == approx((0, 86, 4))


def test_a_closed_cell_of_plates_follows_bredt():
    s = built(plates((0, 0, 100, 0, 4), (100, 0, 100, 200, 2), (100, 200, 0, 200, 4), (0, 200, 0, 0, 2)))
    assert s.closed
    assert s.torsion.It == approx(4 * 20_000**2 / 250 + (200 * 4**3 + 400 * 2**3) / 3)
    assert s.torsion.Wt == approx(2 * 20_000 * 2, rel=1e-3)


def test_turning_a_section_turns_its_principal_axes_and_nothing_else():
    rows, turn = [(0, 0, 0, 200, 5), (0, 200, 70, 200, 8), (0, 0, 110, 0, 6)], 0.4

    def moved(y, z):
        return 500 + y * math.cos(turn) - z * math.sin(turn), y * math.sin(turn) + z * math.cos(turn) - 90

    a, b = built(plates(*rows)), built(plates(*[(*moved(*r[:2]), *moved(*r[2:4]), r[4]) for r in rows]))
    assert b.principal == approx((*a.principal[:2], a.principal[2] + turn))
    assert b.torsion == approx((*moved(*a.torsion[:2]), *a.torsion[2:]))


def test_a_skew_plastic_state_matches_a_grid_of_fibres():
    s = built({"shape": "angle", "h": 150, "b": 90, "t": 10})
    y, z = (a.ravel() for a in np.meshgrid(np.arange(0.125, 90, 0.25), np.arange(0.125, 150, 0.25)))
    solid = (y < 10) | (z < 10)
    y, z = y[solid] - s.y_G, z[solid] - s.z_G
    shares, directions = np.array([0.5, 0.8, 0.3]), np.array([0, 2.0, -1.0])
    for share, direction, theta, u, W in zip(shares, directions, *split(s.outline, shares, directions), strict=True):
        force = np.sign(y * np.sin(theta) + z * np.cos(theta) - u) / 16
        assert force.sum() == approx((2 * share - 1) * s.A, abs=0.003 * s.A)
        assert (force @ z, force @ y) == approx((W * np.cos(direction), W * np.sin(direction)), abs=0.003 * W)


@pytest.mark.parametrize("name", ["ipe", "tee", "chs", "zed", "unequal-angle"])
def test_spreading_yield_runs_from_the_elastic_to_the_plastic_modulus(name):
    s = built(name)
    for axis, direction in (("y", 0), ("z", math.pi / 2)):
        W = spread(s, direction, np.array([1, 2, 5, 1e4])).W
        assert (W[0], W[-1]) == approx((s.Wel(axis), s.Wpl(axis)), rel=1e-4)
        assert (np.diff(W) > 0).all()


def test_a_pair_of_channels_is_two_channels_apart():
    one, pair = built(profile("UPN 200")), built(profile("2UPN 200", gap=12))
    assert (pair.A, pair.Iy, pair.Wpl_y) == approx((2 * one.A, 2 * one.Iy, 2 * one.Wpl_y))
    assert pair.Iz == approx(2 * (one.Iz + one.A * (one.y_G + 6) ** 2))
    assert pair.torsion[:4] == approx((81, 100, 2 * one.torsion.It, 2 * one.torsion.Iw))
