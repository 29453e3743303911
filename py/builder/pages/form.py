"""What the form's template needs to know of a declared input."""

import json
from dataclasses import replace

from prontuario.jobs import Choice, Field, Group, ListOf, OneOf
from prontuario.jobs.values import join_path
from prontuario.text import Lang

__all__ = ["case_of", "join_path", "match", "node", "points_text", "sample", "typed", "when"]


def node(field: Field) -> str:
    """The name under which site/js/form/nodes.js reads and writes this field."""
    return next(c.__name__ for c in type(field).__mro__ if c.__module__.startswith("prontuario.jobs")).lower()


def when(field: Field) -> str:
    return json.dumps({"key": field.when.key, "values": field.when.values}) if field.when else ""


def sample(field: Field) -> object:
    """The value of a part that has just been added to the form."""
    if field.sample is not None:
        return field.sample
    if isinstance(field, Group):
        inner = {key: f for key, f in field.fields.items() if not (isinstance(f, Group) and f.optional)}
        return {key: value for key, f in inner.items() if (value := sample(f)) is not None}
    if isinstance(field, OneOf) and not field.optional and field.default is None:
        first = sample(field.cases[0])
        return {field.tag: field.cases[0].key, **first} if field.tag and isinstance(first, dict) else first
    if isinstance(field, ListOf) and not field.optional and field.default is None:
        return [sample(field.item)]
    return None


def case_of(parent: OneOf, case: Field) -> Field:
    """An alternative as the form shows it: it may be left empty if its parent may."""
    return replace(case, key="", optional=False, blank=case.blank or parent.blank)


def match(case: Field) -> str:
    """What the page needs to tell which alternative a job's value takes, as `affinity` does."""
    names = case.fields if isinstance(case, Group) else case.options if isinstance(case, Choice) else ()
    return json.dumps({"node": node(case), "names": list(names)})


def typed(value: object, lang: Lang) -> str:
    """A job's value as the text of a field. 1.125 gains a zero, lest it be read as a thousand."""
    if not isinstance(value, int | float):
        return "" if value is None else str(value)
    whole, _, decimals = f"{value:.12g}".partition(".")
    if len(decimals) == 3 and 1 <= abs(value) < 1000:
        decimals += "0"
    return whole + ("," if lang == "it" else ".") * bool(decimals) + decimals


def points_text(points: list[list[float]] | None, lang: Lang) -> str:
    return "\n".join("; ".join(typed(x, lang) for x in point) for point in points or [])
