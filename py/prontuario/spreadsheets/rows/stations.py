"""A column of stations: distances along a member, or the names of its parts."""

import math
import re
from collections.abc import Sequence

import numpy as np

from prontuario.spreadsheets.actions.units import length_size
from prontuario.working import Array

_DISTANCE = re.compile(
    r"(?:.*=\s*)?([-−+]?)([0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]{1,2})?)\s*(?:([cm]?m|ft|in)|[-+]|\([-+]\))?"
)
_THOUSANDS = re.compile(r"(?<![0-9.,])([1-9][0-9]?)[.,' ]([0-9]{3})(?![0-9eE])")
_PART = re.compile(r"([ij])(?:\[.*)?|([0-9]{1,2})/([1-9][0-9]?)", re.IGNORECASE)
_WORDS = {
    **dict.fromkeys(("bottom", "left", "start", "piede", "base", "inizio", "sinistra"), 0.0),
    **dict.fromkeys(("mid", "middle", "midspan", "mezzeria"), 0.5),
    **dict.fromkeys(("top", "right", "end", "testa", "fine", "destra"), 1.0),
}
# No member is this short, in mm.
_TOO_SHORT = 50


def read_stations(texts: Sequence[str], unit: float | None, members: Sequence[str]) -> dict[str, Array]:
    """As `Places.positions`; empty if no cell is a station. One cell that is none does not spoil the others."""
    own = set(texts)
    distances = {text: _distance(text, unit) for text in own}
    if unit == 1 and not any(x >= _TOO_SHORT for x, _ in distances.values()):
        distances = {text: _distance(_THOUSANDS.sub(r"\1\2", text), unit) for text in own}
    parts = {text: _part(text) for text in own}
    if all(text.lower() in _WORDS or not text[:1].isalpha() or not math.isnan(parts[text]) for text in own):
        parts = {text: _WORDS.get(text.lower(), part) for text, part in parts.items()}
    x, bare = np.array([distances[text] for text in texts]).T
    along = np.where(np.isnan(bare), [parts[text] for text in texts], _shares(bare, members))
    return {key: column for key, column in (("x", x), ("along", along)) if not np.isnan(column).all()}


def _distance(text: str, unit: float | None) -> tuple[float, float]:
    """In mm, or else in a unit that is not known."""
    found = _DISTANCE.fullmatch(text)
    size = float(found[2].replace(",", ".")) if found else math.nan
    if not (found and size < 1e6) or (found[1] in ("-", "−") and size > 1e-6):
        return math.nan, math.nan
    unit = length_size(found[3]) if found[3] else unit
    return (size * unit, math.nan) if unit else (math.nan, size)


def _part(text: str) -> float:
    """I and J are the ends, and 2/4 the middle."""
    found = _PART.fullmatch(text)
    if not found:
        return math.nan
    return float(found[1] in "jJ") if found[1] else min(int(found[2]) / int(found[3]), 1)


def _shares(x: Array, members: Sequence[str]) -> Array:
    index: dict[str, int] = {}
    member = np.array([index.setdefault(name, len(index)) for name in members or [""] * len(x)])
    longest = np.zeros(len(index))
    np.fmax.at(longest, member, x)
    return np.asarray(x / np.where(longest > 0, longest, 1)[member])
