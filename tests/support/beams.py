"""Random beams, and the same beams in PyCBA."""

import random

import numpy as np

from prontuario.statics import Beam, Load

ENDS = ("pinned", "fixed", "free")
CATEGORIES = ("A", "C2", "E", "H", "snow", "wind")


def random_beam(dice: random.Random, most_spans=8):
    while True:
        spans = tuple(100.0 * dice.randint(8, 90) for _ in range(dice.randint(1, most_spans)))
        beam = Beam(spans, dice.choice(ENDS), dice.choice(ENDS))
        if not beam.is_mechanism:
            return beam


def random_load(dice: random.Random, beam, categories=CATEGORIES):
    kind = dice.choice(["G1", "G2", "Q"])
    places = [*beam.nodes, *(50.0 * dice.randint(0, int(beam.length / 50)) for _ in range(6))]
    start, end = sorted(dice.sample(sorted(set(places)), 2))
    size, x = dice.uniform(-4, 12), dice.choice(places)
    shape = dice.choice(
        [
            ("line", 0.0, beam.length, size, size),
            ("line", start, end, size, size),
            ("line", start, end, size, dice.uniform(-4, 12)),
            ("force", x, x, 4e3 * size, 0.0),
            ("couple", x, x, 4e6 * size, 0.0),
        ]
    )
    return Load(kind, *shape, dice.choice(categories) if kind == "Q" else "", field="input.loading.0")


def in_pycba(beam, loads, EI=1.0, imposed=(), cuts=1):
    """Each span as `cuts` members. PyCBA's couples are anticlockwise, and its deflections upwards."""
    # Imported here, or every worker would spend seconds on it.
    import pycba

    held = {"pinned": [-1, 0], "fixed": [-1, -1], "free": [0, 0]}
    members = Beam(tuple(L / cuts for L in beam.spans for _ in range(cuts)))
    matrix = list(imposed)
    for load in loads:
        for n, piece in load.by_span(members):
            a = piece.start - members.nodes[n]
            if piece.shape == "line":
                matrix.append([n + 1, 5, piece.value, piece.value_end, a, piece.end - piece.start])
            else:
                matrix.append([n + 1, 2, piece.value, a] if piece.shape == "force" else [n + 1, 4, -piece.value, a])
    nodes = ["free" if n % cuts else beam.held(n // cuts) for n in range(len(members.nodes))]
    return pycba.BeamAnalysis(np.array(members.spans), EI, [r for node in nodes for r in held[node]], matrix)
