"""Bars as people write them."""

import re
from typing import NamedTuple

from prontuario.jobs import Unreadable
from prontuario.jobs.numbers import quoted
from prontuario.text import T

MOST_BARS = 2000
THINNEST, THICKEST = 3, 100

DIAMETER_SIGN = r"(?:[øφϕɸ⌀∅фöfdox×*#]|ha?|t|fi|phi|diam?\.?)"
_TERM = re.compile(rf"(?:([0-9]{{1,9}}) ?(?:[x×] ?)?)?{DIAMETER_SIGN} ?([0-9]{{1,3}}(?:[.,][0-9]{{1,2}})?) ?(?:mm)?")
_SPACED = re.compile(r"([^/@+]+?) ?[/@] ?(?:([0-9]{1,4}(?:[.,][0-9]{1,2})?) ?(mm|cm)?|ml?)")
_SURELY_CM, _SURELY_MM = 45, 60
TOO_MANY = T("The limit is {most} bars; there are {n}.", "Il limite è {most} barre; ce ne sono {n}.")


class Row(NamedTuple):
    """With a `pitch`, in mm, the one diameter repeats across the width."""

    diameters: list[float]
    pitch: float = 0.0


def _plain(typed: str) -> str:
    return " ".join(typed.lower().split())


def parse_bars(typed: str) -> list[float]:
    """Every bar's diameter in `2Ø20+1Ø14`, also written 2φ20, 2f20, 2 fi 20, 2d20, 2H20, 2T20 or 2HA20."""
    terms = [_TERM.fullmatch(_plain(term)) for term in typed.split("+")]
    groups = [(int(term[1] or 1), float(term[2].replace(",", "."))) for term in terms if term]
    if len(groups) < len(terms) and _SPACED.fullmatch(_plain(typed)):
        text = T(
            "Only a row takes a spacing. Write number and diameter, such as 8Ø16.",
            "Solo una fila si può dare a passo. Scrivi numero e diametro, come 8Ø16.",
        )
        raise Unreadable(text)
    if len(groups) < len(terms):
        text = T(
            "“{typed}” cannot be read as bars. Write number and diameter: 4Ø20, 4f20 or 2f20+1f14.",
            "«{typed}» non si legge come armatura. Scrivi numero e diametro: 4Ø20, 4f20 oppure 2f20+1f14.",
        )
        raise Unreadable(text.fill(typed=quoted(typed)))
    if any(count == 0 for count, _ in groups):
        raise Unreadable(T("The number of bars must be at least 1.", "Il numero di barre deve essere almeno 1."))
    if any(not THINNEST <= dia <= THICKEST for _, dia in groups):
        text = T("A diameter must be from {a} to {b} mm.", "Il diametro deve essere tra {a} e {b} mm.")
        raise Unreadable(text.fill(a=THINNEST, b=THICKEST))
    if (total := sum(count for count, _ in groups)) > MOST_BARS:
        raise Unreadable(TOO_MANY.fill(most=MOST_BARS, n=total))
    return [dia for count, dia in groups for _ in range(count)]


def parse_row(typed: str) -> Row:
    """Bars by number, or by spacing: Ø12/15, Ø12/150, H12@150, 5Ø12/m."""
    match = _SPACED.fullmatch(_plain(typed))
    if match is None:
        if "+" in typed and any(_SPACED.fullmatch(_plain(term)) for term in typed.split("+")):
            raise Unreadable(T("Give each spacing a row of its own.", "Indica ogni passo in una fila a parte."))
        return Row(parse_bars(typed))
    diameters = parse_bars(match[1])
    pitch = (_spacing(float(match[2].replace(",", ".")), match[3]) if match[2] else 1000) / len(diameters)
    if pitch <= diameters[0]:
        raise Unreadable(T("The bars overlap at this spacing.", "Con questo passo le barre si sovrappongono."))
    return Row(diameters[:1], pitch)


def _spacing(amount: float, unit: str | None) -> float:
    if unit is None and _SURELY_CM < amount < _SURELY_MM:
        text = T(
            "A spacing of {x} may be cm or mm. Add the unit: /{x} cm or /{x} mm.",
            "Un passo di {x} può essere in cm o in mm. Aggiungi l'unità: /{x} cm oppure /{x} mm.",
        )
        raise Unreadable(text.fill(x=amount))
    return 10 * amount if unit == "cm" or (unit is None and amount <= _SURELY_CM) else amount
