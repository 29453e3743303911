"""The checks that take a card's name, found by asking their fields to read it."""

from collections.abc import Iterator
from typing import Any

from builder.pages.checks import example_of
from builder.pages.clean import clean_job
from prontuario.checks import find_kind
from prontuario.inputs.concrete.bar_text import parse_bars
from prontuario.jobs import Field, Group, ListOf, OneOf, Words
from prontuario.jobs.fields import Reading

BLANK = "¤"


def job_taking(kind_name: str, sample: str) -> dict[str, Any] | None:
    """The job that New opens, with BLANK in the first field that takes such a name. None of the example stays."""
    kind = find_kind(kind_name)
    job = clean_job(kind, example_of(kind_name))
    taking = next(_placed(kind.input, job["input"], sample), None)
    return None if taking is None else job | {"input": taking}


def _placed(field: Field, value: Any, sample: str) -> Iterator[Any]:
    if isinstance(field, Words) and _takes(field, sample):
        yield BLANK
    elif isinstance(field, OneOf):
        by_name: list[Field] = [case for case in field.cases if isinstance(case, Words)]
        for case in by_name or ([] if value is None else [field.case_for(value)]):
            yield from _placed(case, value, sample)
    elif isinstance(field, Group) and isinstance(value, dict):
        for key, inner in field.fields.items():
            if not inner.rare:
                yield from (value | {key: placed} for placed in _placed(inner, value.get(key), sample))
    elif isinstance(field, ListOf) and value:
        yield from ([placed, *value[1:]] for placed in _placed(field.item, value[0], sample))


def _takes(field: Words, sample: str) -> bool:
    if field.parse is str or Reading().read(field, sample, "") is None:
        return False
    # Bars all round come in pairs.
    return field.key != "around" or len(parse_bars(sample)) % 2 == 0
