"""One section under one set of actions, solved."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prontuario.codes import Code
from prontuario.concrete.mechanics.kernel import Model
from prontuario.concrete.mechanics.reinforced import Reinforced
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.mechanics.ultimate.failure import failure_plane, narrowed
from prontuario.concrete.mechanics.ultimate.resistance import moment_direction, resistance, ultimate_model, verify
from prontuario.concrete.verifications.minima import Minima
from prontuario.text import T
from prontuario.working import Array, Q
from prontuario.working.units import kN, kNm

BEAM_LIKE_NU = 0.1
_MOMENT = T("Moment", "Momento")


def _found(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


class Design(NamedTuple):
    """What is verified, whatever the actions. `sizes`, by their keys in a job, let the working show how Ac is found."""

    code: Code
    reinforced: Reinforced
    law: str = "parabola"
    minima: Minima = Minima()
    sizes: Mapping[str, Q] | None = None

    def model(self) -> Model:
        section, concrete, rebar, _ = self.reinforced
        return ultimate_model(section, concrete, rebar, self.law)


def column_like(design: Design, N: Array, My: Array, Mz: Array) -> NDArray[np.bool_]:
    """Whose limits on the bars apply: a column's if the load, scaled up to failure, compresses by over 0.1·Ac·fcd.

    So the answer does not change as a load grows, for as long as the section carries it.
    """
    section, concrete, *_ = design.reinforced
    N_0, M, column = BEAM_LIKE_NU * section.outline.area * concrete.fcd, np.hypot(My, Mz), N > 0
    light = column & (N <= N_0) & (M > 0)
    if light.any():
        M_0 = resistance(design.model(), N_0, moment_direction(My[light], Mz[light])).M_Rd
        column[light] = M[light] * N_0 < M_0 * N[light]
    return column


class Case:
    """`failure` is the plane at M_Rd. It and the resistances are None where they do not exist.

    Only with `each_alone` are `M_Rd_y` and `M_Rd_z` sought.
    """

    def __init__(self, design: Design, N: float, My: float, Mz: float = 0.0, *, each_alone: bool = True) -> None:
        self.design, self.code, self.law, self.model = design, design.code, design.law, design.model()
        self.section, self.concrete, self.rebar, self.shape = design.reinforced
        self.N, self.My, self.Mz = N, My, Mz
        self.M, self.direction = math.hypot(My, Mz), float(moment_direction(My, Mz))
        self.N_Ed = Q(N, "N_Ed", kN, T("Axial force", "Sforzo normale"))
        self.My_Ed, self.Mz_Ed = Q(My, "M_y,Ed", kNm, _MOMENT), Q(Mz, "M_z,Ed", kNm, _MOMENT)

        # The load, then each moment alone: a token Mz gives the last its direction.
        moments = np.array([[My, My, 0], [Mz, 0, Mz or 1e-9]])
        verdicts = verify(self.model, N, *(moments if each_alone else moments[:, :1]))
        found = verdicts.resistance
        self.M_Rd, self.M_Rd_y, self.M_Rd_z = [*map(_found, found.M_Rd), None, None][:3]
        self.M_min, self.too_small = _found(found.M_min[0]), bool(verdicts.too_small[0])
        self.beyond_axial, self.utilisation = bool(verdicts.axial[0] > 1), float(verdicts.utilisation[0])
        self.reduced = bool(found.reduced[0])
        self.failure: State | None = None
        if self.M_Rd is not None:
            model = narrowed(self.model) if self.reduced else self.model
            self.failure = State(model, failure_plane(model, found.theta[0], found.t[0]))

    @cached_property
    def is_column(self) -> bool:
        return bool(column_like(self.design, *np.array([[self.N], [self.My], [self.Mz]]))[0])

    @property
    def true_model(self) -> Model:
        """The stress block holds only at failure, so earlier states use the parabola."""
        return ultimate_model(self.section, self.concrete, self.rebar) if self.law == "block" else self.model
