"""The working: the steps of a check, in the order a reader follows them."""

from typing import NamedTuple, TypeAlias

from prontuario.text import DIGITS, Text, rounded
from prontuario.working.figures import Table
from prontuario.working.quantity import Q
from prontuario.working.units import ONE, Unit

_MOST_DIGITS = 12


class Heading(NamedTuple):
    text: Text


class Note(NamedTuple):
    text: Text
    clause: str = ""


class Step(NamedTuple):
    result: Q
    formula: Q | None
    clause: str
    ok: bool | None = None  # set on the ratio of a verification

    def digits(self) -> int:
        """How many figures the numbers need for the printed formula to give the printed result."""
        if self.formula is None:
            return DIGITS
        printed = rounded(self.result.amount, self.result_digits())
        for digits in range(DIGITS, _MOST_DIGITS):
            try:
                redone = self.formula.as_printed(digits) / self.result.unit.size
            except (ArithmeticError, ValueError):
                continue
            if abs(redone - printed) <= 1e-3 * abs(printed):
                return digits
        return _MOST_DIGITS

    def result_digits(self) -> int:
        """A failing ratio never prints as 1."""
        digits = DIGITS
        while self.ok is False and rounded(self.result.amount, digits) == 1 and digits < _MOST_DIGITS:
            digits += 1
        return digits


Line: TypeAlias = Heading | Note | Step | Table


class Working:
    def __init__(self) -> None:
        self.lines: list[Line] = []
        self._steps = 0

    def heading(self, text: Text) -> None:
        self.lines.append(Heading(text))

    def note(self, text: Text, clause: str = "") -> None:
        self.lines.append(Note(text, clause))

    def table(self, table: Table) -> None:
        self.lines.append(table)

    def let(self, symbol: str, formula: Q, unit: Unit = ONE, *, about: Text, clause: str = "") -> Q:
        """Work out a formula as a step, and give its result a name."""
        return self.add(Step(Q(formula.value, symbol, unit, about), formula, clause))

    def given(self, symbol: str, value: float, unit: Unit = ONE, *, about: Text, clause: str = "") -> Q:
        """A step without a formula: a value, in N and mm, from a table, the geometry or a solver."""
        return self.add(Step(Q(value, symbol, unit, about), None, clause))

    def add(self, step: Step) -> Q:
        self._steps += 1
        step.result.step = self._steps
        self.lines.append(step)
        return step.result

    def steps(self) -> list[Step]:
        return [line for line in self.lines if isinstance(line, Step)]
