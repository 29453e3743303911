"""What an exercise declares, and the solved problem that it reads its answers from."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from prontuario import runner
from prontuario.jobs.job import FORMAT
from prontuario.teach.exercises.dice import Dice
from prontuario.text import Lang, Text
from prontuario.working import Q
from prontuario.working.units import ONE, Unit

# Three figures, carried from step to step, stay within this; a forgotten factor of 1.05 does not.
TOLERANCE = 0.02

Slip: TypeAlias = tuple[float, Text]
"""What a classic mistake gives, in N and mm, and what to tell whoever makes it."""


class Question(NamedTuple):
    """With `options` it is a choice; without, a number in `unit`."""

    key: str
    label: Text
    hint: Text
    symbol: str = ""
    unit: Unit = ONE
    options: Mapping[str, Text] | None = None


class Amount(NamedTuple):
    """A number to find. A small difference of large terms is judged against the `scale` of those terms."""

    q: Q
    slips: Sequence[Slip] = ()
    scale: float = 0


class Pick(NamedTuple):
    """The right option. On a close call, rounding may fairly lead to any."""

    option: str
    close_call: bool = False


Answer: TypeAlias = Amount | Pick


class Statement(NamedTuple):
    text: Text
    data: Sequence[Q]
    assumptions: Sequence[Text]
    drawings: Sequence[Callable[[Lang], str]]


class Solved:
    """A problem's job and its result. Indexing by a symbol gives that quantity of the working, or that datum."""

    def __init__(self, kind: str, data: Mapping[str, object]) -> None:
        self.raw = {"format": FORMAT, "kind": kind, "code": "NTC2018", "input": data}
        self.job = runner.read(self.raw)
        self.v, self.code = self.job.values, self.job.code
        self.result = runner.solve(self.job).result
        steps = self.result.w.steps()
        leaves = [q for step in steps if step.formula for q in step.formula.leaves()]
        # An empirical formula holds a twin of its datum, with no unit.
        leaves.sort(key=lambda q: q.unit is ONE)
        self._named = {q.symbol: q for q in reversed([step.result for step in steps] + leaves)}

    def __getitem__(self, symbol: str) -> Q:
        return self._named[symbol]

    def num(self, symbol: str) -> float:
        return self[symbol].value

    def word(self, name: str) -> str:
        """A class or a curve among the result's values."""
        return str(self.result.values[name].raw)

    def ratio(self, *checks: str) -> float:
        """The largest ratio among these checks."""
        return max(check.ratio or 0 for check in self.result.checks if check.id in checks)


class Exercise(NamedTuple):
    """`data` makes the job's input; it must give the same for a seed for ever. `lesson` is the one that teaches it."""

    name: str
    kind: str
    lesson: str
    title: Text
    summary: Text
    questions: Sequence[Question]
    data: Callable[[Dice], Mapping[str, object]]
    statement: Callable[[Solved], Statement]
    answers: Callable[[Solved], Mapping[str, Answer]]

    def solve(self, seed: str) -> Solved:
        return Solved(self.kind, self.data(Dice(f"{self.name}/{seed}")))
