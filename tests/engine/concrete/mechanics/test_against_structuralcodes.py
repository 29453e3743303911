"""Random sections against fib's structuralcodes. PRONTUARIO_SECTIONS=1000 runs the long comparison."""

import os

import numpy as np
import pytest
import shapely
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import (
    BilinearCompression,
    ElasticPlastic,
    ParabolaRectangle,
    UserDefined,
)
from structuralcodes.sections import BeamSection

from prontuario.concrete.mechanics.materials import Rebar
from prontuario.concrete.mechanics.ultimate.failure import axial_limits, failure_forces
from prontuario.concrete.mechanics.ultimate.resistance import moment_direction, resistance, ultimate_model
from prontuario.geometry.outline import Circle
from tests.support.sections import concrete, random_section

SECTIONS = int(os.environ.get("PRONTUARIO_SECTIONS", "10"))
GRAZING = (564, 674)  # the moment's line barely cuts the contour


class FineParabola(ParabolaRectangle):
    """For an exponent other than 2 they integrate 10 chords of the law, up to 3 % off. This gives them 200."""

    def _discretize_law(self):
        eps = np.unique([self._eps_u, *np.linspace(self._eps_0, 0, 201)])
        return UserDefined(np.append(eps, 1e-9), np.append(self.get_stress(eps), 0))


def their_polygon(outline, sides):
    if isinstance(outline, Circle):
        turn = np.linspace(0, 2 * np.pi, sides, endpoint=False)
        same_area = (turn[1] / np.sin(turn[1])) ** 0.5
        rings = [same_area * d / 2 * np.c_[np.cos(turn), np.sin(turn)] for d in (outline.d, outline.d_inner) if d]
    else:
        rings = [ring - (outline.y_G, outline.z_G) for ring in outline.rings]
    return shapely.Polygon(rings[0], rings[1:])


def their_calculator(section, c, rebar, law):
    if law == "parabola":
        curve = FineParabola(c.fcd, -c.eps_c2, -c.eps_cu2, c.exponent)
    else:
        curve = BilinearCompression(c.fcd, -c.eps_c3, -c.eps_cu2)
    # They have no circle, and a finely cut law makes a fine polygon slow.
    polygon = their_polygon(section.outline, 90 if c.high_strength else 720)
    geometry = SurfaceGeometry(polygon, GenericMaterial(2400, curve), concrete=True)
    # They need a strain limit on the steel; this one is never reached.
    steel = GenericMaterial(7850, ElasticPlastic(rebar.Es, rebar.fyd, eps_su=10))
    for y, z, dia in zip(section.bar_y, section.bar_z, section.bars.dia, strict=True):
        geometry = add_reinforcement(geometry, (y, z), dia, steel)
    return BeamSection(geometry, integrator="marin").section_calculator


def differences(seed):
    """Our M_Rd against theirs, at their N and along their moment: cracked, and wholly compressed."""
    rng = np.random.default_rng(seed)
    section, c = random_section(rng), concrete(rng.choice([12, 20, 25, 30, 40, 50, 55, 70, 90]))
    rebar, law = Rebar(rng.choice([450, 500]), 200_000, 1.15), rng.choice(["parabola", "parabola", "bilinear"])
    model, theirs = ultimate_model(section, c, rebar, law), their_calculator(section, c, rebar, law)
    theta = rng.uniform(-np.pi, np.pi)
    cracked_up_to = failure_forces(model, np.linspace(0, 2 * np.pi, 73), 1.0).N.min()
    one = theirs.calculate_bending_strength(theta, -rng.uniform(0.5 * axial_limits(model)[0], cracked_up_to))
    # Their single strength has no pivot; their domain does, in its last field.
    domain = theirs.calculate_nm_interaction_domain(theta, 1, 1, 1, 1, 1, 4)
    N, My, Mz = np.array([(one.n, one.m_y, one.m_z), domain.forces[-3]]).T
    # Tension is positive for them, and their moments are right-handed vectors.
    N, My, M = -N, -My, np.hypot(My, Mz)
    ours = resistance(model, N, moment_direction(My, Mz))
    apart = np.minimum(abs(ours.M_Rd / M - 1), abs(ours.M_min / M - 1))
    # Where bars do not yield at the pivot their domain can overshoot the uniform strain's N; ours stops there.
    return apart[N <= axial_limits(model)[1]]


@pytest.mark.parametrize("seed", sorted({*range(SECTIONS), *GRAZING}))
def test_resistance_agrees_within_a_thousandth(seed):
    assert (differences(seed) < 1e-3).all()
