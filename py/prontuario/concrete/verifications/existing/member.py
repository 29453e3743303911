"""One end of an existing member, bent about y."""

from dataclasses import replace
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.concrete.verifications.hoops.hooped import Hooped
from prontuario.working import Q


class Lap(NamedTuple):
    """`bars` are ribbed, hooked or plain."""

    length: Q
    bars: str


class End(NamedTuple):
    """`closed` hoops have 135° hooks, and `fywm` is their mean yield if it is not the bars'.

    `sense` is the direction θ of the bending. The demands `theta` and `V` are magnitudes. `V_g` is a beam's
    gravity shear. A member that may be a beam also has a `likely_V_g`, for the answers that are offered.
    """

    code: Code
    hooped: Hooped
    FC: Q
    closed: bool
    fywm: Q | None
    N: Q
    Lv: Q
    sense: float
    secondary: bool
    detailed: bool
    lap: Lap | None
    theta: Q | None
    V: Q | None
    V_g: Q | None
    likely_V_g: Q | None
    limit_state: str

    def materials(self, factor: float = 1) -> tuple[Concrete, Rebar]:
        """With the strengths fc and fy times `factor`, no partial factor, and the strains of class fc."""
        _, concrete, rebar, _ = self.hooped.reinforced
        return replace(concrete, alpha_cc=factor, gamma_c=1), replace(rebar, fyk=rebar.fyk * factor, gamma_s=1)
