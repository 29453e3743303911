"""What loads, places and combinations are called."""

from collections.abc import Mapping

from prontuario.codes.actions import State
from prontuario.statics.beam import Beam, Load
from prontuario.statics.combinations import ALL_IMPOSED, MOVING
from prontuario.text import T, Text, joined, literal, same
from prontuario.working import Q
from prontuario.working.units import kN, kN_per_m, kNm, m

OWN_WEIGHT = T("self-weight", "peso proprio")
STATES: Mapping[State, Text] = {
    "ultimate": T("ultimate combination", "combinazione SLU"),
    "equilibrium": T("equilibrium combination", "combinazione EQU"),
    "characteristic": T("characteristic combination", "combinazione caratteristica"),
    "frequent": T("frequent combination", "combinazione frequente"),
    "quasi-permanent": T("quasi-permanent combination", "combinazione quasi permanente"),
}
_WEATHER = {
    "snow": T("snow", "neve"),
    "snow-high": T("snow above 1000 m", "neve oltre 1000 m"),
    "wind": T("wind", "vento"),
}
_ACTIONS = _WEATHER | {
    "thermal": T("temperature", "temperatura"),
    ALL_IMPOSED: T("the imposed loads", "i sovraccarichi"),
    MOVING: same("$Q_k$"),
}
_UNITS = {"line": kN_per_m, "force": kN, "couple": kNm, "moving": kN}


def action_name(action: str) -> Text:
    if action in ("G1", "G2"):
        return same(f"$G_{action[1]}$")
    return _ACTIONS.get(action) or same("$Q$ cat. {letter}").fill(letter=action)


def load_name(load: Load) -> Text:
    if load.shape == "moving":
        return T("$Q_k$, moving", "$Q_k$ mobile")
    own = literal(load.name) if load.name else None if load.field else OWN_WEIGHT
    return joined([action_name(load.action), own], " ") if own else action_name(load.action)


def load_symbol(load: Load) -> str:
    """Of a line load. The self-weight is g_0."""
    if load.type == "Q":
        return f"q_{load.action[0].lower() if load.action in _WEATHER else load.action}"
    return f"g_{load.type[1]}" if load.field else "g_0"


def load_size(load: Load) -> Text:
    unit = _UNITS[load.shape]
    if load.shape == "line" and not load.is_uniform:
        return same("{start} … {end}").fill(start=load.value / unit.size, end=Q(load.value_end, unit=unit))
    if load.shape == "moving" and load.prints > 1:
        return same("{n} × {size}").fill(n=load.prints, size=Q(load.value, unit=unit))
    return literal(Q(load.value, unit=unit))


def load_place(load: Load, beam: Beam) -> Text:
    if load.shape in ("force", "couple"):
        return same("$x$ = {x}").fill(x=Q(load.start, unit=m))
    if (load.start, load.end) == (0, beam.length):
        return T("whole beam", "tutta la trave")
    return same("{start} – {end}").fill(start=load.start / m.size, end=Q(load.end, unit=m))


def place(beam: Beam, x: float) -> Text:
    """Such as "at support B", to go inside a sentence."""
    for letter, node in beam.supports.items():
        if beam.nodes[node] == x:
            return T("at support {letter}", "sull'appoggio {letter}").fill(letter=letter)
    text = T("at $x$ = {x}", "in $x$ = {x}").fill(x=Q(x, unit=m))
    if len(beam.spans) == 1:
        return text
    return T("in span {n}, {at}", "nella campata {n}, {at}").fill(n=beam.span_at(x) + 1, at=text)


def where(beam: Beam, x: float) -> Text:
    """The same place in a few words and with no distance, to follow a check's name."""
    for node in beam.supports.values():
        if beam.nodes[node] == x:
            return T("at the fixed end", "all'incastro") if beam.is_cantilever else place(beam, x)
    span = beam.span_at(x)
    if beam.is_overhang(span):
        tip = x in (0, beam.length)
        if len(beam.overhangs) == 1:
            return T("at the tip", "in punta") if tip else T("on the overhang", "sullo sbalzo")
        if span == 0:
            return T("on the left overhang", "sullo sbalzo sinistro")
        return T("on the right overhang", "sullo sbalzo destro")
    if len(beam.spans) > 1:
        return T("in span {n}", "in campata {n}").fill(n=span + 1)
    return T("at midspan", "in mezzeria") if abs(2 * x - beam.length) < 1 else T("in the span", "in campata")
