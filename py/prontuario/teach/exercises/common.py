"""Questions, slips and wording that several exercises share."""

from prontuario.teach.exercises.model import TOLERANCE, Amount, Answer, Pick, Question, Slip, Solved
from prontuario.text import T, Text, same
from prontuario.working import Q

STEELS = {"S235": 235, "S275": 275, "S355": 355}

VERDICT = Question(
    "verdict",
    T("Does it pass?", "La verifica è soddisfatta?"),
    T(
        "It passes if no action exceeds its resistance or its limit, so that no ratio is above 1.",
        "È soddisfatta se nessuna sollecitazione supera la sua resistenza o il suo limite: nessun rapporto oltre 1.",
    ),
    options={"pass": T("Yes", "Sì"), "fail": T("No", "No")},
)


def utilisation(action: str, resistance: str) -> Question:
    hint = T(
        "Divide the action by the resistance, in the same units.",
        "Dividi la sollecitazione per la resistenza, nelle stesse unità.",
    )
    label = T("Utilisation, {ratio}", "Sfruttamento, {ratio}").fill(ratio=same(f"${action}$/${resistance}$"))
    return Question("ratio", label, hint)


def verdict(ratio: float) -> Pick:
    return Pick("pass" if ratio <= 1 else "fail", abs(ratio - 1) < TOLERANCE)


def closing(s: Solved, *checks: str) -> dict[str, Answer]:
    """The answers to `utilisation` and `VERDICT`."""
    ratio = s.ratio(*checks)
    inverse = T("That is the resistance over the action.", "Questa è la resistenza divisa per la sollecitazione.")
    return {"ratio": Amount(Q(ratio), [(1 / ratio, inverse)]), "verdict": verdict(ratio)}


def unfactored(q: Q, gamma: Q) -> list[Slip]:
    """A resistance with its partial factor left out, or on the wrong side."""
    left_out = T("It looks as if {gamma} was left out.", "Sembra che manchi {gamma}.")
    multiplied = T(
        "It looks as if you multiplied by {gamma}: a strength is divided by it.",
        "Sembra che tu abbia moltiplicato per {gamma}: una resistenza va divisa.",
    )
    return [
        (q.value * gamma.value, left_out.fill(gamma=symbol_of(gamma))),
        (q.value * gamma.value**2, multiplied.fill(gamma=symbol_of(gamma))),
    ]


def symbol_of(q: Q) -> Text:
    return same(f"${q.symbol}$")
