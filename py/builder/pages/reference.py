"""The input reference: every key of every kind, from its declaration."""

import json
from collections.abc import Iterator

from builder.pages.site import Site
from prontuario.checks import NAMES, find_kind
from prontuario.jobs import Choice, Doubted, Field, Flag, Group, Kind, ListOf, Number, OneOf, Safe, Stated
from prontuario.jobs.values import join_path
from prontuario.text import T, Text, joined, literal

_SORTS: dict[type, Text] = {
    Safe: T("left out, the worst case is taken", "se omesso vale il caso peggiore"),
    Stated: T("left out, it is listed as assumed", "se omesso è elencato tra le ipotesi"),
    Doubted: T("left out, it is asked for where it decides", "se omesso è richiesto quando è determinante"),
}


def write(site: Site) -> None:
    kinds = [(kind, list(_of_kind(kind))) for kind in map(find_kind, NAMES)]
    site.page(
        "reference/",
        "reference.html",
        T("Input reference", "Guida ai dati"),
        T(
            "Axes, signs and units, and every input of every check with its name in a job file.",
            "Assi, segni e unità, e tutti i dati di ogni verifica con il loro nome nei file.",
        ),
        lambda _: {"kinds": kinds},
    )


def _of_kind(kind: Kind) -> Iterator[tuple[str, Field, Text]]:
    yield from _entries(kind.input, "", [])
    for field in kind.beside_code:
        yield from _entries(field, field.key, [T("beside “code”", "accanto a «code»")])


def _entries(field: Field, path: str, context: list[Text]) -> Iterator[tuple[str, Field, Text]]:
    """Each key's path, its field and its rules. `context` names the alternatives that lead to it."""
    if isinstance(field, Group | OneOf | ListOf) and type(field.assumes) in _SORTS:
        yield path, field, joined([*context, *_rules(field)], " · ")
    if isinstance(field, Group):
        for key, inner in field.fields.items():
            yield from _entries(inner, join_path(path, key), context)
    elif isinstance(field, OneOf):
        for case in field.cases:
            name = literal(f'{field.tag}: "{case.key}"') if field.tag else case.label
            yield from _entries(case, path, [*context, name])
    elif isinstance(field, ListOf):
        yield from _entries(field.item, f"{path}[]", context)
    else:
        yield path, field, joined([*context, *_rules(field)], " · ")


def _rules(field: Field) -> Iterator[Text]:
    if isinstance(field, Number):
        bounds = [("> ", field.above), ("≥ ", field.min), ("≤ ", field.max)]
        yield from (joined([sign, bound], "") for sign, bound in bounds if bound is not None)
        if field.unit.measures != "number":
            yield literal(field.unit.name)
    if isinstance(field, Choice):
        yield literal(" | ".join(field.options))
    if isinstance(field, Flag):
        yield literal("true | false")
    if field.default is not None:
        yield T("default {x}", "predefinito {x}").fill(x=json.dumps(field.default))
    elif field.optional:
        yield T("optional", "facoltativo")
    if sort := _SORTS.get(type(field.assumes)):
        yield sort
    if field.when:
        values = " | ".join(json.dumps(value) for value in field.when.values)
        yield T("if {key} is {values}", "se {key} è {values}").fill(key=field.when.key, values=values)
