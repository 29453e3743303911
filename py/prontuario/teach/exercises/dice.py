"""Choices made from a seed.

A link given to a class must give the same problem in every release and on every device. So the generator is our
own, in whole numbers, and a problem's data come from rough rules of its own, never from the engine's results.
"""

from collections.abc import Sequence
from typing import TypeVar

V = TypeVar("V")

_MASK = 0xFFFFFFFF
# Aimed well away from 1, since the rules that size the loads are rough.
_UTILISATIONS = (0.62, 0.7, 0.76, 0.82, 0.88, 0.92, 1.1, 1.16, 1.22, 1.3)


class Dice:
    """FNV-1a of the seed starts a counter, and MurmurHash3's finaliser scrambles each count."""

    def __init__(self, seed: str) -> None:
        self._count = 0x811C9DC5
        for letter in seed:
            self._count = (self._count ^ ord(letter)) * 0x01000193 & _MASK

    def roll(self, faces: int) -> int:
        x = self._count = (self._count + 0x9E3779B9) & _MASK
        x = (x ^ x >> 16) * 0x85EBCA6B & _MASK
        x = (x ^ x >> 13) * 0xC2B2AE35 & _MASK
        return (x ^ x >> 16) * faces >> 32

    def pick(self, options: Sequence[V]) -> V:
        return options[self.roll(len(options))]

    def utilisation(self) -> float:
        """What to aim the load at: six members in ten pass."""
        return self.pick(_UTILISATIONS)


def tidy(amount: float) -> int:
    """As a teacher would round a load."""
    step = 1 if amount < 50 else 5 if amount < 300 else 10 if amount < 1000 else 50
    return step * round(amount / step)
