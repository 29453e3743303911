"""A member apart from its section: its length, restraints and actions."""

from typing import NamedTuple

from prontuario.working import Q


class Member(NamedTuple):
    """The ends are unnamed where β is typed; `L_lt` and `C1` are None where left to their defaults.

    `C2` is None for a load at the shear centre.
    """

    N: Q
    My: Q
    Mz: Q
    psi_y: Q
    psi_z: Q
    L: Q
    ends_y: str
    ends_z: str
    beta_y: Q
    beta_z: Q
    L_lt: Q | None
    C1: Q | None
    C2: Q | None
    rolled_method: bool
    role: str
    packing: Q | None
    gamma_M1: Q

    @property
    def compressed(self) -> bool:
        return self.N > 0

    @property
    def compression(self) -> Q:
        """Tension steadies a member, and is not counted on."""
        return self.N if self.N >= 0 else Q(0, self.N.symbol, self.N.unit, self.N.about)

    @property
    def bent(self) -> bool:
        return bool(self.My.value or self.Mz.value)

    @property
    def restrained(self) -> bool:
        """Whether twist is prevented all along."""
        return self.L_lt is not None and self.L_lt.value == 0

    @property
    def lateral_length(self) -> Q:
        if self.L_lt is not None:
            return self.L_lt
        return Q(self.L.value, "L_LT", self.L.unit, self.L.about)
