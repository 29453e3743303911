"""Running a verification that is written for one set of actions on many rows at once.

A `Batch` stands where a number would, and holds that number for every row. Arithmetic is done on all the rows together.
Where the verification asks a question of it, such as `N > 0`, it gets the first row's answer, and the rows that would
answer otherwise drop out, to be run again. So each pass finishes the rows that take one path through the clauses.
Code that needs a plain float gets the first row's, and only rows with that very value stay: slow, but never wrong.
"""

import operator
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from prontuario.working.quantity import Many

_Array: TypeAlias = NDArray[np.float64]
Index: TypeAlias = NDArray[np.intp]

# What `quantity` does with the math module, which would ask for a float.
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "^": operator.pow,
    "abs": abs,
    "sqrt": np.sqrt,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "ln": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
}


def _arithmetic(apply: Callable[[Any, Any], Any], *, reflected: bool = False) -> Callable[["Batch", Any], Any]:
    def method(self: "Batch", other: Any) -> Any:
        if not isinstance(other, Batch | float | int):
            return NotImplemented
        a, b = self.all, other.all if type(other) is Batch else other
        return Batch(apply(b, a) if reflected else apply(a, b), self.staying)

    return method


def _question(ask: Callable[[Any, Any], Any]) -> Callable[["Batch", Any], Any]:
    def method(self: "Batch", other: Any) -> Any:
        if not isinstance(other, Batch | float | int):
            return NotImplemented
        if type(other) is Batch and other.staying is not self.staying:
            other = float(other)  # from another pass, as the key of a cache
        answers = ask(self.all, other.all if type(other) is Batch else other)
        first = bool(answers[0])
        self.staying &= answers if first else ~answers
        return first

    return method


class Batch(Many):
    """`staying` is shared by all the numbers of one pass."""

    __slots__ = ("all", "staying")
    functions = _FUNCTIONS

    def __init__(self, values: _Array, staying: NDArray[np.bool_]) -> None:
        self.all, self.staying = values, staying

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, reflected=True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, reflected=True)
    __pow__, __rpow__ = _arithmetic(operator.pow), _arithmetic(operator.pow, reflected=True)
    __lt__, __le__, __gt__, __ge__ = map(_question, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__, __ne__ = _question(operator.eq), _question(operator.ne)

    def __neg__(self) -> "Batch":
        return Batch(-self.all, self.staying)

    def __abs__(self) -> "Batch":
        return Batch(abs(self.all), self.staying)

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __float__(self) -> float:
        self.staying[1:] &= self.all[1:] == self.all[0]
        return float(self.all[0])

    def __hash__(self) -> int:
        return hash(float(self))

    def __array__(self, *_: object, **__: object) -> _Array:
        return np.array(float(self))

    def __array_ufunc__(self, function: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method == "__call__" and not options and all(isinstance(x, Batch | float | int) for x in inputs):
            found = function(*(x.all if type(x) is Batch else x for x in inputs))
            return Batch(found, self.staying) if found.dtype == float else bool(Batch(1.0 * found, self.staying))
        return getattr(function, method)(*(float(x) if type(x) is Batch else x for x in inputs), **options)


class Pass:
    """One run of a verification. When it is over, `done` are the rows that it holds for."""

    def __init__(self, rows: Index) -> None:
        self._rows, self._staying = rows, np.ones(len(rows), dtype=bool)

    @property
    def done(self) -> Index:
        return self._rows[self._staying]

    def number(self, column: NDArray[Any]) -> float:
        """A column of the whole table, for use as one number."""
        return cast("float", Batch(column[self._rows].astype(float), self._staying))

    def numbers(self, columns: Mapping[str, _Array]) -> dict[str, float]:
        return {key: self.number(column) for key, column in columns.items()}

    def column(self, number: float) -> _Array:
        """What a number of this pass is in each of the rows `done`."""
        value: Any = number
        return np.asarray(value.all[self._staying]) if type(value) is Batch else np.full(self._staying.sum(), value)

    def left(self) -> Index:
        return self._rows[~self._staying]


def passes_over(count: int) -> Iterator[tuple[Pass, float]]:
    """Passes until every row is done, each with the share of the rows done before it."""
    rows = np.arange(count)
    while len(rows):
        one = Pass(rows)
        yield one, 1 - len(rows) / count
        rows = one.left()
