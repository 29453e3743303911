"""A selection in every family, as a strut, a beam and a beam-column: the worked cases try only the easy ones."""

from collections.abc import Iterator

from builder.bench.figure import Figure, slowest
from builder.bench.session import Bench, check_ms
from prontuario.steel.catalogue import families

AT_MOST_MS = 100
LOADS = {
    "strut": {"N": 300},
    "beam": {"My": 25},
    "beam-column": {"N": 300, "My": 25, "Mz": 5},
    "heavy beam-column": {"N": 1500, "My": 120, "Mz": 20},
}


def measure(bench: Bench) -> Iterator[Figure]:
    page = bench.open()
    times = {
        f"{family} {name}": check_ms(
            page, {"kind": "steel.select", "input": {"family": family, "steel": "S275", "L": 4, **load}}
        )
        for family in families()
        for name, load in LOADS.items()
    }
    angles = {name: times.pop(name) for name in ("L beam-column", "L heavy beam-column")}
    yield slowest("An angle under N with My and Mz", angles, AT_MOST_MS)
    yield slowest("Any other selection", times, AT_MOST_MS)
