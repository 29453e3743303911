"""The actions on the sections along a member."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.mechanics.section import Axis
from prontuario.steel.verifications.subjects.member import Member


class _Moment(NamedTuple):
    """It falls to the share `lowest` of its largest value in `steps` stations. `spread` brings a span load's shear."""

    lowest: float
    steps: int
    vanishes: bool
    spread: bool


class Stations:
    """Which end has the larger of each moment is not known, so every pairing counts. The first has both largest."""

    def __init__(self, member: Member, Vy: float, Vz: float) -> None:
        self.member, self.shears = member, {"Vy": Vy, "Vz": Vz}
        count = 5 if member.My.value and member.Mz.value else 13
        self.y, self.z = _moment(member, "y", member.Vz is None, count), _moment(member, "z", member.Vy is None, count)

    def loads(self, column: Callable[[float], Array] = np.atleast_1d) -> dict[str, Array]:
        """Rows × stations. `column` gives what one of the member's numbers is in each row of a load table."""
        member = self.member
        about_y, about_z = _shares(self.y, column), _shares(self.z, column)
        y, z = np.repeat(about_y, about_z.shape[1], axis=1), np.tile(about_z, about_y.shape[1])
        none = 0 * y
        loads = {key: none + column(x)[:, None] for key, x in {"N": member.N.value, **self.shears}.items()}
        planes: tuple[tuple[Axis, str, _Moment, Array], ...] = ("y", "Vz", self.y, y), ("z", "Vy", self.z, z)
        for axis, V, moment, shares in planes:
            largest = column(member.M(axis).value)[:, None]
            loads[f"M{axis}"] = largest * shares
            if moment.spread:
                # The larger shear of a spread load and of one at midspan.
                least, at_zero = member.span_shear(axis)
                factor = np.maximum(at_zero * np.sqrt(1 - np.maximum(shares, 0)), least)
                loads[V] = abs(largest) / member.L.value * factor
        return loads | {"T": none}


def _moment(member: Member, axis: Axis, shear_is_open: bool, count: int) -> _Moment:
    """Down to the other end's share, or to zero under loads along the span."""
    loaded = member.may_be_loaded(axis)
    lowest = min(member.lowest(axis).value, 0 if loaded else 1)
    if not member.M(axis).value or lowest >= 1:
        return _Moment(1, 1, False, False)
    return _Moment(lowest, count, lowest < 0, member.spread and shear_is_open and loaded)


def _shares(moment: _Moment, column: Callable[[float], Array]) -> Array:
    shares = np.linspace(1, column(moment.lowest), moment.steps, axis=1)
    return np.hstack([shares, 0 * shares[:, :1]]) if moment.vanishes else shares
