"""What a column's section resists about each axis."""

from math import isnan

from prontuario.concrete.mechanics.column.member import AXES, Actions, Member
from prontuario.concrete.mechanics.ultimate.resistance import resistance, ultimate_model

SENSES = (1, -1)


class Capacity:
    """The section's resistance at the column's N, about each axis and in each sense. NaN where it has none."""

    def __init__(self, member: Member) -> None:
        self.model = ultimate_model(member.section, member.concrete, member.rebar)
        keys = [(axis, sense) for axis in AXES for sense in SENSES]
        found = resistance(self.model, member.N.value, [member.direction(*key) for key in keys])
        self.M_Rd: dict[tuple[str, int], float] = dict(zip(keys, found.M_Rd.tolist(), strict=True))
        self.M_min: dict[tuple[str, int], float] = dict(zip(keys, found.M_min.tolist(), strict=True))

    def is_even(self, axis: str) -> bool:
        """Whether the two senses are alike."""
        ahead, behind = (self.M_Rd[axis, sense] for sense in SENSES)
        return abs(ahead - behind) <= 1e-5 * ahead or (isnan(ahead) and isnan(behind))

    def sense(self, axis: str, actions: Actions) -> int:
        """That of the moments; the weaker if both occur, or none."""
        if len(actions.senses) == 1:
            return min(actions.senses)
        ahead, behind = (self.M_Rd[axis, sense] for sense in SENSES)
        return 1 if self.is_even(axis) or isnan(ahead) or ahead < behind else -1
