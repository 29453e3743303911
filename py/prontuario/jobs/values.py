"""A job's inputs once they are read: typed, in N and mm, each knowing its place in the job."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias, TypeVar, cast

from prontuario.text import Text
from prontuario.working import InputError, Problem, Q

if TYPE_CHECKING:
    from prontuario.jobs.fields import Field
    from prontuario.load_tables.rows import Loads

Point: TypeAlias = tuple[float, float]
V = TypeVar("V")


def join_path(path: str, key: str | int) -> str:
    return f"{path}.{key}" if path and key != "" else f"{path}{key}"


class Values:
    """One object of the job. `raw` is that object as typed; `case` names the alternative that it took.

    `fields` are those of its declaration that apply to it.
    """

    def __init__(
        self,
        path: str,
        read: dict[str, object],
        raw: Mapping[str, object],
        case: str = "",
        fields: Sequence["Field"] = (),
    ) -> None:
        self.path = path
        self.read = read
        self.raw = raw
        self.case = case
        self.fields = fields

    def has(self, key: str) -> bool:
        """Whether the job gives this key, as opposed to leaving it to its default."""
        return key in self.raw

    def get(self, key: str) -> object:
        """The value whatever its type, for a key with alternatives; None if it has no value."""
        return self.read.get(key)

    def q(self, key: str) -> Q:
        return self._as(key, Q)

    def maybe(self, key: str) -> Q | None:
        return self.q(key) if key in self.read else None

    def num(self, key: str) -> float:
        return self.q(key).value

    def word(self, key: str) -> str:
        return self._as(key, str)

    def flag(self, key: str) -> bool:
        return self.read.get(key) is True

    def group(self, key: str) -> "Values":
        return self._as(key, Values)

    def groups(self, key: str) -> list["Values"]:
        return cast("list[Values]", self.read.get(key, []))

    @property
    def loads(self) -> "Loads | None":
        """The load table, if the job has one."""
        return cast("Loads | None", self.read.get("loads"))

    def point(self, key: str) -> Point:
        return cast("Point", self.read[key])

    def points(self, key: str) -> list[Point]:
        return cast("list[Point]", self.read[key])

    def point_lists(self, key: str) -> list[list[Point]]:
        return cast("list[list[Point]]", self.read.get(key, []))

    def replaced(self, **values: object) -> "Values":
        """A copy with some values changed."""
        return Values(self.path, {**self.read, **values}, self.raw, self.case, self.fields)

    def without(self, paths: Sequence[str]) -> "Values":
        """A copy that lacks some values, such as `N` or `y.M02`."""
        read = {key: value for key, value in self.read.items() if key not in paths}
        for key, value in read.items():
            if isinstance(value, Values):
                read[key] = value.without([path.partition(".")[2] for path in paths if path.startswith(f"{key}.")])
        return Values(self.path, read, self.raw, self.case, self.fields)

    def untyped(self) -> Iterator[tuple["Values", "Field"]]:
        """Each input that is left out, here or deeper, with the object that lacks it."""
        fields = {field.key: field for field in self.fields}
        for key in {**fields, **self.read}:
            if key in fields and fields[key].is_unsaid(self.raw.get(key)):
                yield self, fields[key]
            value = self.read.get(key)
            for inner in value if isinstance(value, list) else [value]:
                if isinstance(inner, Values):
                    yield from inner.untyped()

    def field(self, key: str = "") -> str:
        return join_path(self.path, key)

    def error(self, key: str, text: Text) -> InputError:
        """An error to raise at one of this object's fields, or at the object itself if `key` is empty."""
        return InputError(Problem(self.field(key), text))

    def _as(self, key: str, wanted: type[V]) -> V:
        value = self.read[key]
        if not isinstance(value, wanted):
            raise TypeError(f"{self.field(key)} is not a {wanted.__name__}")
        return value
