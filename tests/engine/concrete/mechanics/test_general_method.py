from math import cos, pi, sqrt, tan

import numpy as np
import pytest

from prontuario.concrete.mechanics.column.general import deflect, rising_branch
from prontuario.concrete.mechanics.ductility.curvature import plane_at_curvature
from prontuario.concrete.mechanics.kernel import Model, Section
from prontuario.concrete.mechanics.laws import ENDLESS, Law, SteelLaw, elastic_plastic, nonlinear
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.geometry.bars import joined, row
from prontuario.geometry.outline import rectangle

LENGTH, E, ES = 5000.0, 30_000.0, 200_000.0


def square(bottom=16, top=16):
    return Section(rectangle(400, 400), joined([row([bottom] * 4, 40, 360, 40), row([top] * 4, 40, 360, 360)]))


def concrete_model(section, fck=30, phi_ef=1.0):
    return Model(section, nonlinear(Concrete(fck, 33_000, 0.85, 1.5), phi_ef), elastic_plastic(Rebar(450, ES, 1.15)))


def linear_model(section):
    return Model(section, Law(lambda eps: E * eps, (-ENDLESS, ENDLESS), 2, 0.05, 0.05), SteelLaw(ES, 1e6))


EI = E * 400**4 / 12 + ES * 8 * pi * 8**2 * 160**2
EULER = pi**2 * EI / (2 * LENGTH) ** 2


@pytest.mark.parametrize("share", [0.05, 0.4, 0.8])
@pytest.mark.parametrize("diagrams", [(5e7, 0, 0), (0, 5e7, 0), (0, 0, 5e7), (1e7, 2e7, 3e7)])
def test_linear_material_gives_the_closed_form(share, diagrams):
    N, (Mc, Ml, Mp) = share * EULER, diagrams
    w = LENGTH * sqrt(N / EI)
    exact = Mc / cos(w) + Ml * tan(w) / w + 2 * Mp * (tan(w) / w - (1 - cos(w)) / (w**2 * cos(w)))
    shape = deflect(rising_branch(linear_model(square()), N, 0.0), N, LENGTH, diagrams)
    assert shape.M[0] == pytest.approx(exact, rel=1e-3)
    assert shape.M[0] == pytest.approx(sum(diagrams) + N * shape.v[-1], rel=1e-12)


@pytest.mark.parametrize("moment", [0, 1e6])
def test_a_column_is_stable_just_below_euler_and_not_above(moment):
    def shape(N):
        return deflect(rising_branch(linear_model(square()), N, 0.0), N, LENGTH, (moment, 0, 0))

    assert shape(0.98 * EULER) is not None
    assert shape(1.02 * EULER) is None
    assert shape(10 * EULER) is None


def test_error_falls_fourfold_as_the_stations_double():
    N, diagrams = 400e3, (40e6, 40e6, 10e6)
    branch = rising_branch(concrete_model(square()), N, 0.0)
    *coarse, usual, fine = (deflect(branch, N, LENGTH, diagrams, n).M[0] for n in (5, 10, 20, 40, 320))
    errors = np.abs(np.array([*coarse, usual]) - fine)
    assert errors[:-1] / errors[1:] == pytest.approx([4, 4, 4], rel=0.15)
    assert usual == pytest.approx(fine, rel=2e-4)


@pytest.mark.parametrize(("fck", "N"), [(30, 0), (30, 400e3), (30, 2500e3), (90, 1500e3)])
def test_branch_follows_a_dense_curve_to_its_peak(fck, N):
    model = concrete_model(square(), fck)
    branch = rising_branch(model, N, 0.0)
    chi = 1.5 * branch.chi[-1] * np.linspace(0, 1, 600) ** 2
    dense = model.forces(plane_at_curvature(model, N, chi, 0.0)).My
    within = chi <= branch.chi[-1]
    assert branch.M[-1] == pytest.approx(np.nanmax(dense), rel=3e-3)
    assert np.interp(chi[within], branch.chi, branch.M) == pytest.approx(dense[within], abs=0.01 * branch.M[-1])


def test_unequal_bars_bend_a_centrally_loaded_column_as_an_eccentric_load_would():
    section, N = square(bottom=12, top=30), 2000e3
    area, z = section.bars.area, section.bar_z
    EA = E * 400**2 + ES * area.sum()
    shift = ES * area @ z / EA
    stiffness = E * 400**4 / 12 + ES * area @ z**2 - EA * shift**2
    expected = -shift * (1 / cos(LENGTH * sqrt(N / stiffness)) - 1)
    for theta, sign in ((0.0, 1), (pi, -1)):
        shape = deflect(rising_branch(linear_model(section), N, theta), N, LENGTH, (0, 0, 0))
        assert shape.v[-1] == pytest.approx(sign * expected, rel=1e-3)


def test_no_branch_beyond_the_squash_load():
    assert rising_branch(concrete_model(square()), 4000e3, 0.0) is None
