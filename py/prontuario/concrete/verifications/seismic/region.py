"""A critical region, with what it needs to know of the frame round it."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.seismic import NEARLY_ELASTIC, DuctilityClass
from prontuario.concrete.verifications.hoops.hooped import Hooped
from prontuario.working import Q


class Joint(NamedTuple):
    """The column that a beam frames into: `b` is across the beam, and `h` along it."""

    b: Q
    h: Q
    nu: Q
    exterior: bool
    cross_beam: bool


class Beam(NamedTuple):
    """`far_end` is (M⁺, M⁻), if they differ from this end's. `hf` is 0 without a slab."""

    V_g: Q
    hf: float
    far_end: tuple[Q, Q] | None
    joint: Joint | None


class Pillar(NamedTuple):
    """`joints` are ΣM_b,Rd/ΣM_c,Rd at the bottom and at the top.

    `framed` are those of them, by name, that the job gives where the strong-column rule holds.
    `base_in_doubt` says that the bottom one would break that rule, and that the job does not say if it is a base.
    """

    base: bool
    joints: tuple[Q, Q]
    framed: dict[str, Q]
    base_in_doubt: bool


class Region(NamedTuple):
    code: Code
    hooped: Hooped
    member: Beam | Pillar
    cd: DuctilityClass
    N: Q
    L: Q
    q0: Q
    T1: Q
    TC: Q

    @property
    def axes(self) -> str:
        return "y" if isinstance(self.member, Beam) else "yz"

    @property
    def nearly_elastic(self) -> bool:
        """q is at most q0."""
        return self.q0 <= NEARLY_ELASTIC

    @property
    def at_base(self) -> bool:
        return isinstance(self.member, Pillar) and self.member.base
