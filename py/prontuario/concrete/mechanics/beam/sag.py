"""Deflection from curvatures, between those of the uncracked and of the cracked section."""

from collections.abc import Sequence

import numpy as np

from prontuario.concrete.mechanics.beam.bars import SENSES
from prontuario.concrete.mechanics.beam.cut import Cut
from prontuario.geometry.outline import Array
from prontuario.statics import Envelope
from prontuario.statics.solver import deflect
from prontuario.statics.stations import Indices, Stations


class Bending:
    """A beam of modulus `Ec` that shrinks by `shrinkage`. Station i has the section `cuts[sense][which[i]]`."""

    def __init__(self, cuts: Sequence[Sequence[Cut]], which: Indices, Ec: float, shrinkage: float) -> None:
        n = cuts[0][0].rebar.Es / Ec

        def terms(cut: Cut, sense: int) -> list[float]:
            stages = cut.stages(sense, n)
            return [cut.M_cr(sense)] + [k for _, I, S in stages for k in (1 / (Ec * I), shrinkage * n * S / I)]

        table = []
        for sense in SENSES:
            known = {cut: terms(cut, sense) for cut in set(cuts[sense])}
            table.append([known[cut] for cut in cuts[sense]])
        self._table: Array = np.array(table).transpose(0, 2, 1)[:, :, None, which]

    def deflections(self, stations: Stations, M: Array, worst: Envelope, beta: float) -> Array:
        """Cases × stations. `worst` has the moments that have cracked the beam, and `beta` is 0.5 if they last."""
        sags = M >= 0
        M_cr, bend_1, shrink_1, bend_2, shrink_2 = np.where(sags, self._table[0], self._table[1])
        M_k = np.where(sags, worst.high, -worst.low)
        zeta = np.where(M_k > M_cr, 1 - beta * (M_cr / np.maximum(M_k, M_cr)) ** 2, 0.0)
        shrink = np.where(sags, 1, -1) * (shrink_1 + zeta * (shrink_2 - shrink_1))
        return deflect(stations, M, bend_1 + zeta * (bend_2 - bend_1), shrink)
