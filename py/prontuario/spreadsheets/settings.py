"""How a table is to be read. What neither the file nor the user settles is left open, never guessed.

A user's choices are keyed as the settings are: `sheet`, `rows`, `name`, `member`, `station`, `section`, `members`,
`ends`, `decimal`, `blank`, `cases`, `column.N`, `unit.N` and `sign.N` for each action, and `case.Dead` for each case.
"""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from prontuario.jobs.fields import Number
from prontuario.jobs.numbers import quoted
from prontuario.spreadsheets.actions.headings import Heading
from prontuario.spreadsheets.files.sheets import letter
from prontuario.text import T, Text, literal, same
from prontuario.working.units import Unit

Choices: TypeAlias = Mapping[str, str]

NONE = "none"


class Setting(NamedTuple):
    """`value` is one of the `options`; while it is None, `question` has to be answered."""

    key: str
    options: Mapping[str, Text]
    value: str | None
    question: Text | None = None

    @property
    def shown(self) -> Text:
        return self.options[self.value] if self.value else same("?")


class Source(NamedTuple):
    """Where an action comes from: its column, the unit of the numbers there, and their sign in a job."""

    action: Number
    column: int
    unit: Unit
    sign: int


def column_name(column: int, heading: Heading) -> Text:
    if not heading.text:
        return literal(letter(column))
    return T("{letter} “{text}”", "{letter} «{text}»").fill(letter=letter(column), text=quoted(heading.text))


def column_option(column: int | None) -> str:
    return NONE if column is None else f"#{column + 1}"
