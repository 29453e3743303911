"""Interaction formulas, each written once: on quantities for the working, on arrays for a load table."""

from typing import Literal, TypeAlias, TypeVar

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.working import Q, greatest, least, sqrt

X = TypeVar("X", Q, Array)
Family: TypeAlias = Literal["I", "box", "tube", "linear"]


def family(case: Case) -> Family:
    """Whose N–M formulas apply in classes 1 and 2. NTC leaves hollow sections to a proven method: the Eurocode's."""
    shape = case.section.shape
    if case.options.analysis == "elastoplastic" or not case.section.doubly_symmetric:
        return "linear"
    return shape if shape in ("I", "box", "tube") else "linear"


def at_most(x: X, limit: float) -> X:
    return least(x, limit) if isinstance(x, Q) else np.minimum(x, limit)


def at_least(x: X, limit: float) -> X:
    """The working shows this bound only where it bites."""
    if isinstance(x, Q):
        return greatest(x, limit) if x < limit else x
    return np.maximum(x, limit)


def root(x: X) -> X:
    return sqrt(at_least(x, 0)) if isinstance(x, Q) else np.sqrt(at_least(x, 0))


def shear_left(twist: X, shape: str) -> X:
    """V_T,Rd/V_Rd at τ_t/τ_Rd = `twist`. Shapes that the codes leave out take the hollow sections' harsher rule."""
    return root(1 - twist / 1.25) if shape in ("I", "channel") else at_least(1 - twist, 0)


def strength_left(twist: X) -> X:
    """The normal stress, over fyd, that von Mises allows beside the torsional shear."""
    return root(1 - twist**2)


def shear_loss(ratio: X) -> X:
    """ρ, for V/V_Rd above one half."""
    return at_most((2 * ratio - 1) ** 2, 1)


def web_share(A: X, flanges: X) -> X:
    return at_most(at_least((A - flanges) / A, 0), 0.5)


def flanged_moment_left(n: X, a: X) -> X:
    return at_most((1 - n) / (1 - 0.5 * a), 1)


def weak_moment_left(n: X, a: X) -> X:
    """About an I section's weak axis."""
    return 1 - (at_least(n - a, 0) / (1 - a)) ** 2


def tube_moment_left(n: X) -> X:
    return 1 - n**1.7


def flange_exponent(n: X) -> X:
    return at_least(5 * n, 1)


def box_exponent(n: X) -> X:
    return at_most(1.66 / at_least(1 - 1.13 * n**2, 0.1), 6)
