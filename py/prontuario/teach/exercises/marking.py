"""Holding what a student typed against the answers, in order."""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from prontuario.jobs.numbers import Unreadable, read_number
from prontuario.teach.exercises.model import TOLERANCE, Amount, Answer, Exercise, Pick, Question, Solved
from prontuario.text import T, Text, joined, literal, same
from prontuario.working import Q

_LARGEST_POWER = 12
_LATER = T("Wrong too, but mend step {n} first.", "Sbagliato anche questo, ma correggi prima il passo {n}.")
_WRONG = T("Not right. {hint}", "Non torna. {hint}")
_NEAR = T(
    "Close, but not enough: carry at least three significant figures.",
    "Ci sei vicino, ma non basta: tieni almeno tre cifre significative.",
)


class Mark(NamedTuple):
    """Only the first mistake is `wrong`; those after it are `later`, since they may be its consequence."""

    state: Literal["blank", "right", "wrong", "later", "unreadable"]
    text: Text | None = None


class Marking(NamedTuple):
    marks: dict[str, Mark]
    first: str | None
    """The key of the first answer to mend."""
    outcome: Literal["done", "going", "mistaken"]
    text: Text


def mark_answers(exercise: Exercise, solved: Solved, typed: Mapping[str, object]) -> Marking:
    answers = exercise.answers(solved)
    marks: dict[str, Mark] = {}
    wrong = 0
    for n, question in enumerate(exercise.questions, 1):
        mark = _mark(question, answers[question.key], str(typed.get(question.key, "")).strip())
        if mark.state == "wrong":
            mark = Mark("later", _LATER.fill(n=wrong)) if wrong else Mark("wrong", _WRONG.fill(hint=mark.text or ""))
            wrong = wrong or n
        marks[question.key] = mark
    return _summed_up(exercise, marks)


def shown(question: Question, answer: Answer) -> Text:
    """The right answer, as the student would give it."""
    if isinstance(answer, Pick):
        return (question.options or {})[answer.option]
    return literal(Q(abs(answer.q.value), unit=question.unit))


def _mark(question: Question, answer: Answer, typed: str) -> Mark:
    if not typed:
        return Mark("blank")
    if isinstance(answer, Pick):
        if answer.close_call and typed in (question.options or {}):
            text = T(
                "A close call, which rounding may turn either way. Unrounded: {answer}.",
                "Caso al limite: gli arrotondamenti possono ribaltarlo. Senza arrotondare: {answer}.",
            )
            return Mark("right", text.fill(answer=shown(question, answer)))
        return Mark("right", T("Right.", "Giusto.")) if typed == answer.option else Mark("wrong", question.hint)
    try:
        readings = _readings(typed, question, answer)
    except Unreadable as fault:
        return Mark("unreadable", fault.text)
    right = abs(answer.q.value)
    if any(abs(value - right) <= TOLERANCE * max(right, answer.scale) for value in readings):
        return Mark("right", T("Right: {answer}.", "Giusto: {answer}.").fill(answer=shown(question, answer)))
    slip = next(filter(None, (_slip(value, question, answer) for value in readings)), None)
    return Mark("wrong", joined([slip, question.hint], " ") if slip else question.hint)


def _readings(typed: str, question: Question, answer: Amount) -> list[float]:
    """1.250 may be 1.25 or 1250, and either will do. A tension may come with its minus sign or without."""
    readings = [read_number(typed, question.unit, decimal) for decimal in ".,"]
    return sorted({abs(value) if answer.q < 0 else value for value in readings})


def _slip(value: float, question: Question, answer: Amount) -> Text | None:
    right = abs(answer.q.value)
    known = [(abs(value / abs(slip) - 1), text) for slip, text in answer.slips if slip]
    nearest = min(known, key=lambda pair: pair[0], default=None)
    if nearest and nearest[0] <= TOLERANCE / 2:
        return nearest[1]
    if value <= 0 or not right:
        return None
    power = round(math.log10(value) - math.log10(right))
    if 0 < abs(power) <= _LARGEST_POWER and abs(value / right / 10.0**power - 1) <= TOLERANCE:
        return _out_by(10 ** abs(power), question)
    return _NEAR if abs(value / right - 1) <= 1.5 * TOLERANCE else None


def _out_by(factor: int, question: Question) -> Text:
    if question.unit.name:
        return T(
            "The figures are right, but out by a factor of {factor}: check the units. The answer is in {unit}.",
            "Le cifre sono giuste, ma c'è un fattore {factor} di scarto: controlla le unità. La risposta è in {unit}.",
        ).fill(factor=factor, unit=question.unit.name)
    return T(
        "The figures are right, but out by a factor of {factor}: put every term in N and mm.",
        "Le cifre sono giuste, ma c'è un fattore {factor} di scarto: esprimi ogni termine in N e mm.",
    ).fill(factor=factor)


def _summed_up(exercise: Exercise, marks: dict[str, Mark]) -> Marking:
    for n, question in enumerate(exercise.questions, 1):
        state = marks[question.key].state
        if state in ("wrong", "unreadable"):
            wrong = T("The first to go wrong is step {n}: {what}", "Il primo errore è al passo {n}: {what}")
            unread = T("Step {n} cannot be read: {what}", "Il passo {n} non è leggibile: {what}")
            what = same(f"${question.symbol}$") if question.symbol else question.label
            return Marking(
                marks, question.key, "mistaken", (wrong if state == "wrong" else unread).fill(n=n, what=what)
            )
    right = sum(mark.state == "right" for mark in marks.values())
    if right == len(marks):
        return Marking(marks, None, "done", T("All correct.", "Tutto giusto."))
    so_far = T("Right so far: {right} of {all}.", "Fin qui tutto giusto: {right} su {all}.")
    empty = T("Enter at least one result.", "Inserisci almeno un risultato.")
    return Marking(marks, None, "going", so_far.fill(right=right, all=len(marks)) if right else empty)
