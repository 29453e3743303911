"""A table's single load cases, combined for the ultimate limit state at each station of each member.

A section's resistance is no sum of its actions, so no pattern can be picked beforehand: all are written out.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple, TypeAlias

import numpy as np

from prontuario.codes import Code
from prontuario.jobs.numbers import quoted
from prontuario.load_tables.case_types import SEISMIC, WIND, WIND_BOTH, action_of_type
from prontuario.load_tables.envelopes import case_and_step
from prontuario.load_tables.rows import Loads
from prontuario.statics.combinations import Part, Rule
from prontuario.text import T, Text
from prontuario.working import Array, InputError, Problem
from prontuario.working.units import m

MOST_COMBINED = 300_000

# The share of the earthquake's other components: NTC 2018 §7.3.5.
_ACROSS = 0.3
_BOUND = re.compile(r"\W*\b(?:max|min)\W*$", re.IGNORECASE)

_TOO_MANY = T(
    "Combined, these load cases give more than 300,000 rows, the limit. Give this check fewer members, or export the "
    "combinations.",
    "Combinati, questi casi di carico superano il limite di 300 000 righe. Assegna meno aste a questa verifica, oppure "
    "esporta le combinazioni.",
)
_MISSING = T(
    "Load case “{case}” lacks a row that another case has, at “{place}”. Export every case at the same stations.",
    "Al caso «{case}» manca una riga che un altro caso ha, in «{place}». Esporta ogni caso alle stesse ascisse.",
)
_TWO_TYPES = T("Load case “{case}” has two types.", "Il caso di carico «{case}» ha due tipi.")

# Each term is the index of a step and its factor.
_Terms: TypeAlias = tuple[tuple[int, float], ...]
# A station, and how many rows of the same case came before at it: a point load gives it two.
_Place: TypeAlias = tuple[tuple[float, float], int]


class _Step(NamedTuple):
    """One set of actions of a `case`. `rows` is sides × places; Max and Min are two sides, which only bound it."""

    name: str
    case: str
    type: str
    rows: list[list[int]]

    @property
    def is_bound(self) -> bool:
        return len(self.rows) > 1 or self.type in SEISMIC


class _Member(NamedTuple):
    name: str
    places: list[_Place]
    steps: list[_Step]


def combined(loads: Loads, code: Code) -> Loads:
    """The rows that have no type stay as they are, and come first."""
    parts = [loads.at([i for i, type in enumerate(loads.types) if not type])]
    values = np.array(list(loads.actions.values())).T
    known: dict[object, _Combinations] = {}
    room = MOST_COMBINED - len(parts[0].names)
    for member in members_of(loads):
        # A case that does not load this member would only repeat its combinations.
        steps = [step for step in member.steps if values[step.rows].any()] or member.steps[:1]
        key = tuple((*step[:3], step.is_bound) for step in steps)
        if key not in known:
            known[key] = _Combinations(steps, code, room // len(member.places))
        room -= len(known[key].names) * len(member.places)
        if room < 0:
            raise _refusal(_TOO_MANY)
        parts.append(known[key].on(member._replace(steps=steps), loads, values))
    return Loads.join(parts)


def members_of(loads: Loads) -> list[_Member]:
    """The single cases' rows, matched by member and station. Raises an InputError if a case lacks one."""
    count = len(loads.names)
    x, along = (np.nan_to_num(loads.stations.get(key, np.full(count, np.nan)), nan=-1) for key in ("x", "along"))
    stations = list(zip(x.round(3).tolist(), along.round(6).tolist(), strict=True))
    types: dict[str, str] = {}
    found: dict[str, dict[str, list[int]]] = {}
    for i, type in enumerate(loads.types):
        if type:
            case = (loads.cases[i] if loads.cases else "") or loads.names[i]
            found.setdefault(loads.members[i] if loads.members else "", {}).setdefault(case, []).append(i)
            if types.setdefault(case, type) != type:
                raise _refusal(_TWO_TYPES.fill(case=quoted(case)))
    return [_matched(name, rows, types, stations) for name, rows in found.items()]


def _matched(
    member: str, rows: dict[str, list[int]], types: dict[str, str], stations: Sequence[tuple[float, float]]
) -> _Member:
    at: dict[str, dict[_Place, int]] = {}
    for case in types:
        before, at[case] = Counter[object](), {}
        for i in rows.get(case, ()):
            at[case][stations[i], before[stations[i]]] = i
            before[stations[i]] += 1
    places = sorted(set().union(*at.values()))
    steps: dict[object, _Step] = {}
    for case, own in at.items():
        side: list[int] = []
        for station, repeat in places:
            # A case with no jump at a station may give it once.
            row = own.get((station, repeat), side[-1] if repeat and max(station) >= 0 else None)
            if row is None:
                place = ", ".join(filter(None, [member, _place_name((station, repeat))])) or "1"
                raise _refusal(_MISSING.fill(case=quoted(case), place=quoted(place)))
            side.append(row)
        whole, step = case_and_step(case)
        name = _BOUND.sub("", case) if step else case
        steps.setdefault((name, types[case]), _Step(name, whole, types[case], [])).rows.append(side)
    return _Member(member, places, list(steps.values()))


class _Combinations:
    """`factors` multiply the middle of each step's bounds, and `spreads` half the gap between them."""

    def __init__(self, steps: Sequence[_Step], code: Code, most: int) -> None:
        self.names: list[str] = []
        factors, spreads = [], []
        for terms in islice(_distinct(steps, code), max(most, 0) + 1):
            row = np.zeros(len(steps))
            row[[i for i, _ in terms]] = [factor for _, factor in terms]
            name = _formula(terms, steps)
            for end, side in ((" Max", 1), (" Min", -1)) if any(steps[i].is_bound for i, _ in terms) else (("", 0),):
                self.names.append(name + end)
                factors.append(row)
                spreads.append(side * abs(row))
        self.factors, self.spreads = np.array(factors), np.array(spreads)

    def on(self, member: _Member, loads: Loads, values: Array) -> Loads:
        # An earthquake acts both ways, and a response spectrum's actions have lost their signs.
        sides = [
            values[s.rows] if s.type not in SEISMIC else np.vstack([values[s.rows], -values[s.rows]])
            for s in member.steps
        ]
        high, low = np.array([side.max(axis=0) for side in sides]), np.array([side.min(axis=0) for side in sides])
        sums = np.tensordot(self.factors, (high + low) / 2, 1) + np.tensordot(self.spreads, (high - low) / 2, 1)
        # Cases that cancel must give nought, and not a trace of tension.
        actions = dict(zip(loads.actions, sums.reshape(-1, values.shape[1]).round(3).T + 0.0, strict=True))
        before = f"{member.name}, " * bool(member.name)
        several = len(member.places) > 1
        after = [f", {name}" * bool(name) for name in (_place_name(p, several) for p in member.places)]
        names = [before + name + place for name in self.names for place in after]
        cases = [name for name in self.names for _ in after]
        rows = member.steps[0].rows[0] * len(self.names)
        stations = {key: column[rows] for key, column in loads.stations.items()}
        return Loads(names, actions, [member.name] * len(names), cases, stations)


def _distinct(steps: Sequence[_Step], code: Code) -> Iterator[_Terms]:
    seen = set[_Terms]()
    for terms in _ultimate(steps, code):
        if terms not in seen:
            seen.add(terms)
            yield terms


def _ultimate(steps: Sequence[_Step], code: Code) -> Iterator[_Terms]:
    """Each permanent case takes either of its factors; each variable action leads in turn, and any may be absent."""
    static = [i for i, step in enumerate(steps) if step.type not in SEISMIC]
    parts = [Part(action_of_type(steps[i].type), i) for i in static]
    variable = {i for i in static if steps[i].type.startswith("Q")}
    lasting: list[_Terms] = [()]
    if static:
        rule = Rule(parts, code, "ultimate")
        for upper in rule.upper:
            leading = {i for i, full in zip(static, upper == rule.upper.max(axis=0), strict=True) if full} & variable
            for terms in _patterns(steps, static, rule.lower, upper):
                acting = variable.intersection(i for i, _ in terms)
                if terms and (acting & leading or not acting):
                    yield terms
    if len(static) == len(steps):
        return
    if static:
        rule = Rule(parts, code, "quasi-permanent")
        lasting = list(islice(_patterns(steps, static, rule.lower, rule.upper[0]), MOST_COMBINED))
    directions = [found for name in SEISMIC if (found := [i for i, step in enumerate(steps) if step.type == name])]
    for chosen in product(*directions):
        for main, terms in product(chosen, lasting):
            yield (*terms, (main, 1.0), *((i, _ACROSS) for i in chosen if i != main))


def _patterns(steps: Sequence[_Step], among: Sequence[int], lower: Array, upper: Array) -> Iterator[_Terms]:
    """The steps of one case exclude each other, and so do the wind's directions."""
    sources: dict[object, dict[_Terms, None]] = {}
    for i, low, high in sorted(zip(among, lower.tolist(), upper.tolist(), strict=True), key=lambda t: steps[t[0]].type):
        step = steps[i]
        options = sources.setdefault(None if step.type in (WIND, WIND_BOTH) else (step.case, step.type), {})
        for factor in (high, low, -high) if step.type == WIND_BOTH else (high, low):
            options[((i, round(factor, 6)),) if factor else ()] = None
    return (sum(choice, ()) for choice in product(*sources.values()))


def _formula(terms: _Terms, steps: Sequence[_Step]) -> str:
    def term(step: _Step, factor: float) -> str:
        sign = "±" if step.type in SEISMIC else "-" if factor < 0 else "+"
        return f"{sign} {f'{abs(factor):g}·' * (abs(factor) != 1)}{step.name}"

    return " ".join(term(steps[i], factor) for i, factor in terms).removeprefix("+ ") or "0"


def _place_name(place: _Place, numbered: bool = True) -> str:
    (x, along), repeat = place
    if max(x, along) < 0:
        return str(repeat + 1) * numbered
    return (f"{x / m.size:.6g} m" if x >= 0 else f"{along:.4g} L") + f" ({repeat + 1})" * bool(repeat)


def _refusal(text: Text) -> InputError:
    return InputError(Problem("input.loads", text))
