"""Steel members that need an eigenvalue, and a selection in every family: the worked cases try only the easy ones."""

from collections.abc import Iterator

from builder.bench.figure import Figure, slowest
from builder.bench.session import Bench, check_ms
from prontuario.steel.mechanics.catalogue import families

AT_MOST_MS = 150
MEMBER_MS = 30
MEMBERS: dict[str, tuple[dict[str, object], dict[str, float]]] = {
    "channel": ({"shape": "catalogue", "name": "UPN 200"}, {"N": 50, "My": 10, "psi_y": 0}),
    "angle": ({"shape": "catalogue", "name": "L 150x100x10"}, {"N": 30, "My": 2, "Mz": 0.5}),
    "tee": ({"shape": "T", "h": 200, "b": 120, "tw": 10, "tf": 16}, {"N": 30, "My": 8}),
    "unequal flanges": ({"shape": "I", "h": 600, "b": 300, "tw": 10, "tf": 20, "b_bottom": 150}, {"My": 300}),
}
LOADS = {
    "strut": {"N": 300},
    "beam": {"My": 25},
    "light beam-column": {"N": 60, "My": 3, "Mz": 1},
    "beam-column": {"N": 300, "My": 25, "Mz": 5},
    "heavy beam-column": {"N": 1500, "My": 120, "Mz": 20},
}


def measure(bench: Bench) -> Iterator[Figure]:
    page = bench.open()

    def time(kind: str, **given: object) -> float:
        return check_ms(page, {"kind": kind, "input": {"steel": "S275", "L": 4, **given}})

    times = {
        f"{family} {name}": time("steel.select", family=family, **load)
        for family in families()
        for name, load in LOADS.items()
    }
    yield slowest("A selection in any family", times, AT_MOST_MS)
    members = {name: time("steel.member", section=section, **load) for name, (section, load) in MEMBERS.items()}
    yield slowest("A steel member with its eigenvalue", members, MEMBER_MS)
