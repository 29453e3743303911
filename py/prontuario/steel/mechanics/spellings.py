"""A profile's name as people type it, taken apart into its family, its numbers and whether it is a pair."""

import re
from typing import NamedTuple

_WORDS = {
    "IPN": "INP NP",
    "UPN": "UNP U",
    "UB": "UKB",
    "UC": "UKC",
    "L": "LNP ANGOLARE ANGOLARI ANGLE ANGLES RSA",
    "FL": "FLAT FLATBAR FB PL PLATE PIATTO PIATTINA",
    "CHS": "ROR Ø PIPE TUBOØ TUBOLAREØ TUBEØ TUBOTONDO TUBOTONDOØ TUBOLARETONDO TUBOCIRCOLARE ROUNDTUBE",
    "SHS": "TUBOQUADRO TUBOQUADRATO TUBOLAREQUADRO TUBOLAREQUADRATO SQUARETUBE",
    "RHS": "TUBORETTANGOLARE TUBOLARERETTANGOLARE RECTANGULARTUBE",
    "BOX": "SCATOLARE",
    "TUBE": "TUBO TUBOLARE",
}
ALIASES = {word: family for family, words in _WORDS.items() for word in words.split()}
_NUMBER = r"[0-9]{1,9}(?:\.[0-9]{1,9})?"
_PAIR = re.compile(r"2\s*[X*-]?\s*(?=[A-WYZØ])")
_SHAPE = re.compile(rf"([A-ZØ]*)((?:{_NUMBER})(?: {_NUMBER}){{0,2}})([A-Z]*)({_NUMBER})?")


class Spelling(NamedTuple):
    """`family` is the letters, known or not. Without `whole`, the name holds more than these and names nothing."""

    family: str
    numbers: tuple[float, ...]
    pair: bool
    whole: bool


def spell(typed: str) -> Spelling:
    text = re.sub("[⌀∅Φ]", "Ø", typed.upper()).replace(",", ".").replace("×", "X").strip()
    text = re.sub(r"^PROFIL(?:ATO|O|E)\s*|\s*MM$", "", text)
    pair = _PAIR.match(text)
    text = re.sub(r"(?<=[0-9])(?:\s*[X*/-]\s*|\s+)(?=[0-9])", "|", text[pair.end() if pair else 0 :])
    text = re.sub(r"[\s_-]|(?<![0-9])\.", "", text).replace("|", " ")
    match = _SHAPE.fullmatch(text)
    numbers = tuple(float(number) for number in re.findall(_NUMBER, text)[:3])
    letters = match[1] + match[3] if match else "".join(re.findall("[A-ZØ]+", text)[:1])
    family = ALIASES.get(letters, letters)
    # Only British names have their letters among the numbers: 203 x 203 UC 60.
    whole = match is not None and (not match[4] or (family in ("UB", "UC") and match[2].count(" ") < 2))
    return Spelling(*_tidied(family, numbers), bool(pair), whole)


def _tidied(family: str, n: tuple[float, ...]) -> tuple[str, tuple[float, ...]]:
    if family == "L" and len(n) > 1:
        return family, (max(n[:-1]), min(n[:-1]), n[-1])
    if family in ("SHS", "RHS", "BOX", "TUBE") and len(n) == 3:
        return ("SHS", n[1:]) if n[0] == n[1] else (family if family == "SHS" else "RHS", n)
    # Square tubes come in multiples of 5 mm, so "tubo 100x4" could be either, and "tubo 114x4" is round.
    if family == "TUBE" and n and n[0] % 5:
        return "CHS", n
    return "SHS" if family == "BOX" else family, n
