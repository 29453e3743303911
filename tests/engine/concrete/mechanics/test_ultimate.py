import numpy as np
import pytest

from prontuario.concrete.mechanics.ductility.curvature import moment_curvature
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.materials import Rebar
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.domains import contour, n_m_domain, surface
from prontuario.concrete.mechanics.ultimate.failure import axial_limits, failure_forces, failure_plane, limits_of
from prontuario.concrete.mechanics.ultimate.least_steel import least_steel
from prontuario.concrete.mechanics.ultimate.resistance import carries, resistance, ultimate_model, verify
from prontuario.concrete.mechanics.ultimate.symmetrical import in_symmetry
from prontuario.geometry.bars import joined, ring, row
from prontuario.geometry.outline import Circle, Polygon, rectangle, tee
from prontuario.jobs.steps import finish
from tests.support.sections import B450, BEAM, concrete, random_section

MODEL = ultimate_model(BEAM, concrete(), B450)
COLUMN = Section(rectangle(400, 400), joined([row([20] * 3, 40, 360, z) for z in (40, 360)]))
BOX = Polygon([(0, 0), (600, 0), (600, 800), (0, 800)], [[(150, 150), (450, 150), (450, 650), (150, 650)]])
TAPERED = Polygon([(100, 0), (300, 0), (400, 600), (0, 600)])
SYMMETRICAL = {
    "beam": (BEAM, [0, 2]),
    "column": (COLUMN, [0, 1, 2, -1]),
    "tee": (Section(tee(300, 600, 900, 120), row([20] * 4, 340, 560, 40)), [0, -2]),
    "tapered": (Section(TAPERED, row([20] * 3, 150, 250, 50), net_concrete=True), [0, 2]),
    "box": (Section(BOX, joined([row([20] * 5, 50, 550, z) for z in (50, 750)]), net_concrete=True), [0, 1, 3]),
}


def random_model(rng):
    return ultimate_model(
        random_section(rng), concrete(rng.choice([20, 35, 70])), Rebar(rng.choice([450, 500]), 2e5, 1.15)
    )


@pytest.mark.parametrize("seed", range(6))
def test_each_resistance_is_in_equilibrium_and_along_its_moment(seed):
    rng = np.random.default_rng(seed)
    model = random_model(rng)
    N_min, N_max = axial_limits(model)
    N, direction = rng.uniform(N_min, N_max, 200), rng.uniform(-4, 4, 200)
    found = resistance(model, N, direction)
    forces, real = failure_forces(model, found.theta, found.t), ~np.isnan(found.M_Rd)
    assert real.sum() > 120
    assert forces.N[real] == pytest.approx(N[real], abs=1e-7 * N_max)
    assert forces.along(direction)[real] == pytest.approx(found.M_Rd[real])
    assert abs(forces.across(direction)[real]).max() < 1e-6 * found.M_Rd[real].max()


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("share", [0.02, 0.1, 0.5, 0.9, 0.98])
def test_the_verdict_agrees_with_the_drawn_contour(seed, share):
    rng = np.random.default_rng(seed)
    model = random_model(rng)
    N = np.interp(share, [0, 1], axial_limits(model))
    _, My, Mz = contour(model, N, 720)
    y, z = (np.append(rng.uniform(min(M.min(), 0), max(M.max(), 0), 40), 0) for M in (My, Mz))
    depth = Polygon(np.c_[My, Mz][:-1]).depth_inside(y, z) / np.ptp(My)
    passes = verify(model, N, y, z).utilisation <= 1
    assert not passes[depth < -2e-3].any()
    assert passes[depth > 1e-2].all()


def both_ways(model, N, directions):
    """By the search for a plane of symmetry, if it applies, and by the mesh, which a skew direction calls for."""
    alone = in_symmetry(model, limits_of(model), np.array([N + 0 * directions, directions]))
    return alone, np.array(resistance(model, N, np.append(directions, 1))[:2])[:, :-1]


@pytest.mark.parametrize("law", ["parabola", "bilinear"])
@pytest.mark.parametrize("fck", [25, 70])
@pytest.mark.parametrize("name", SYMMETRICAL)
def test_a_plane_of_symmetry_gives_what_the_mesh_gives(name, fck, law):
    section, quarters = SYMMETRICAL[name]
    model = ultimate_model(section, concrete(fck), B450, law)
    for N in np.interp([0.01, 0.06, 0.2, 0.5, 0.8, 0.97], [0, 1], axial_limits(model)):
        alone, by_mesh = both_ways(model, N, np.array(quarters) * np.pi / 2)
        assert alone[:2] == pytest.approx(by_mesh, rel=1e-6, abs=10, nan_ok=True)


@pytest.mark.parametrize(
    ("section", "direction"),
    [
        (BEAM, np.pi / 2),
        (COLUMN, 1e-6),
        (Section(rectangle(400, 400), row([20] * 3, 40, 359, 40)), 0),
        (Section(Polygon([(0, 0), (300, 0), (310, 500), (10, 500)]), row([20] * 2, 50, 260, 40)), 0),
    ],
)
def test_a_section_that_is_not_symmetrical_about_the_moment_is_left_to_the_mesh(section, direction):
    assert both_ways(ultimate_model(section, concrete(), B450), 0, np.array([direction]))[0] is None


def test_too_small_a_moment_fails():
    verdicts = verify(MODEL, -450e3, [0, 30e6, 80e6, 120e6, -10e6], 0)
    assert (verdicts.utilisation <= 1).tolist() == [False, False, True, False, False]
    assert verdicts.too_small.tolist() == [True, True, False, False, False]
    assert np.isnan(verdicts.resistance.M_Rd[4])


@pytest.mark.parametrize("fyk", [450, 500])
@pytest.mark.parametrize("law", ["parabola", "bilinear"])
def test_a_symmetrical_column_passes_up_to_its_axial_limits(fyk, law):
    model = ultimate_model(COLUMN, concrete(), Rebar(fyk, 2e5, 1.15), law)
    shares = np.array([[0.9], [0.999], [0.99999], [1], [1.001]])
    assert verify(model, shares * axial_limits(model), 0, 0).utilisation == pytest.approx(shares * [1, 1])


def test_b500_does_not_yield_under_uniform_compression():
    model = ultimate_model(COLUMN, concrete(), Rebar(500, 2e5, 1.15))
    assert axial_limits(model)[1] == pytest.approx(160_000 * concrete().fcd + COLUMN.bars.total_area * 400)


def test_a_wholly_compressed_section_turns_about_the_pivot():
    model = ultimate_model(COLUMN, concrete(), B450)
    found = resistance(model, 2.8e6)
    state = State(model, failure_plane(model, found.theta, found.t))
    assert state.x > 400
    assert state.strain(200 - 400 * 3 / 7) == pytest.approx(0.002)


def test_the_block_is_reduced_only_where_the_zone_narrows():
    circle = Section(Circle(500), ring([16] * 8, 250, 250, 420))
    beam = Section(tee(300, 600, 900, 120), joined([row([20] * 4, 340, 560, 40), row([16] * 4, 40, 860, 560)]))

    def reduced(section, N, direction):
        return resistance(ultimate_model(section, concrete(), B450, "block"), N, direction).reduced.tolist()

    assert reduced(COLUMN, 500e3, [0, np.pi / 2, np.pi, 0.5]) == [False, False, False, True]
    assert reduced(circle, 0, [0]) == [True]
    assert reduced(beam, [0, 2e6, 0, 2.6e6], [0, 0, np.pi, np.pi]) == [False, False, False, True]


@pytest.mark.parametrize("direction", [0, np.pi / 2, 0.6])
def test_the_domain_is_closed_and_made_of_resistances(direction):
    N, M = n_m_domain(MODEL, direction)
    assert (N[0], M[0]) == (N[-1], M[-1])
    middle = (N > 0) & (N < 2e6)
    assert middle.sum() > 30
    found = resistance(MODEL, N[middle], direction + np.pi * (M[middle] < 0))
    assert found.M_Rd == pytest.approx(abs(M[middle]), rel=1e-4)


def test_the_surface_spans_the_axial_limits():
    N = surface(MODEL).N
    assert N.shape == (37, 35)
    assert (N.min(), N.max()) == pytest.approx(axial_limits(MODEL))


@pytest.mark.parametrize("N", [-300e3, 0, 400e3, 1800e3])
def test_moment_curvature_keeps_n_and_ends_at_the_resistance(N):
    curve = moment_curvature(MODEL, N)
    assert curve.forces.N == pytest.approx(np.full(50, N), abs=0.1)
    assert (np.diff(curve.chi) > 0).all()
    assert curve.forces.My[-1] == pytest.approx(resistance(MODEL, N).M_Rd)
    assert (curve.first_yield is None) == (N > 1e6)


@pytest.mark.parametrize("M", [60e6, 160e6, 400e6])
def test_least_steel_just_passes(M):
    def passes(section):
        return carries(ultimate_model(section, concrete(), B450), 0, M, 0)

    least = finish(least_steel(BEAM, passes))
    assert passes(least)
    assert not passes(least.with_steel_scaled(0.997))


def test_least_steel_gives_up():
    assert finish(least_steel(BEAM, lambda section: False)) is None
