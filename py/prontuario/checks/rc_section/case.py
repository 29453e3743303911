"""One section under one set of actions, solved."""

import math

import numpy as np

from prontuario.checks.concrete_inputs import read_reinforced
from prontuario.codes import Code
from prontuario.concrete.failure import failure_plane, narrowed
from prontuario.concrete.kernel import Model
from prontuario.concrete.state import State
from prontuario.concrete.ultimate import moment_direction, ultimate_model, verify
from prontuario.jobs import Values

_BEAM_LIKE_NU = 0.1


def _found(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


class Case:
    """`failure` is the plane at M_Rd. It and the resistances are None where they do not exist."""

    def __init__(self, v: Values, code: Code) -> None:
        self.v, self.code, self.law = v, code, v.word("law")
        self.section, self.concrete, self.rebar, self.shape = read_reinforced(v, code)
        self.model = ultimate_model(self.section, self.concrete, self.rebar, self.law)
        self.N, self.My, self.Mz = N, My, Mz = v.num("N"), v.num("My"), v.num("Mz")
        self.M, self.direction = math.hypot(My, Mz), float(moment_direction(My, Mz))

        # The load, then each moment alone: a token Mz gives the last its direction.
        verdicts = verify(self.model, N, np.array([My, My, 0]), np.array([Mz, 0, Mz or 1e-9]))
        found = verdicts.resistance
        self.M_Rd, self.M_Rd_y, self.M_Rd_z = map(_found, found.M_Rd)
        self.M_min, self.too_small = _found(found.M_min[0]), bool(verdicts.too_small[0])
        self.beyond_axial, self.utilisation = bool(verdicts.axial[0] > 1), float(verdicts.utilisation[0])
        self.reduced = bool(found.reduced[0])
        self.failure: State | None = None
        if self.M_Rd is not None:
            model = narrowed(self.model) if self.reduced else self.model
            self.failure = State(model, failure_plane(model, found.theta[0], found.t[0]))

    @property
    def is_column(self) -> bool:
        """Which detailing rules suit the actions."""
        return self.N > 0 and (not self.M or self.N > _BEAM_LIKE_NU * self.section.outline.area * self.concrete.fcd)

    @property
    def depth(self) -> float:
        """Of the section, in the plane of the moment."""
        bottom, top = self.section.outline.extent(self.direction)
        return float(top - bottom)

    @property
    def true_model(self) -> Model:
        """The stress block holds only at failure, so earlier states use the parabola."""
        return ultimate_model(self.section, self.concrete, self.rebar) if self.law == "block" else self.model
