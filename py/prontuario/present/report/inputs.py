"""A job's inputs as tables to read, made from their declarations, with the defaults that were taken."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

from prontuario.jobs import Choice, Field, Flag, Group, ListOf, Number, OneOf, Pair, Panel, Points, Values, Words
from prontuario.jobs.job import Job
from prontuario.jobs.values import Point
from prontuario.load_tables.field import table_of
from prontuario.load_tables.rows import Loads
from prontuario.text import Lang, T, Text, joined, literal, number, same
from prontuario.working import Q

# An input is printed as it was given, not rounded as a result is.
_DIGITS = 9
_DEFAULT = T("default", "predefinito")
_GIVEN = T("Input", "Dati")


class Entry(NamedTuple):
    label: Text
    value: Text
    symbol: str = ""
    is_default: bool = False


class _Exact(NamedTuple):
    value: Q | float

    def show(self, lang: Lang) -> str:
        return self.value.show(lang, _DIGITS) if isinstance(self.value, Q) else number(self.value, lang, _DIGITS)


def inputs_html(job: Job, lang: Lang) -> str:
    table = table_of(job.kind.input) if job.values.get("loads") else None
    replaced = table.replaced if table else []
    job = job._replace(values=job.values.without(replaced))
    loose = Panel(_GIVEN, [part for part in job.kind.inputs if not isinstance(part, Panel)])
    beside = [Panel(field.label, [field]) for field in job.kind.beside_code]
    panels = [*(part for part in job.kind.inputs if isinstance(part, Panel)), loose, *beside]
    return "".join(
        entries_html(
            panel.title, list(_of_fields([f for f in panel.fields if f.key not in replaced], [job.values])), lang
        )
        for panel in panels
    )


def entries_html(title: Text, entries: Sequence[Entry], lang: Lang) -> str:
    rows = "".join(
        f'<tr><th scope="row">{entry.label.html(lang)}</th><td>{_stated(entry).html(lang)}'
        + (f" <small>{_DEFAULT.html(lang)}</small>" if entry.is_default else "")
        + "</td></tr>"
        for entry in entries
    )
    return rows and f'<table class="entries"><caption>{title.html(lang)}</caption><tbody>{rows}</tbody></table>'


def _stated(entry: Entry) -> Text:
    if not entry.symbol:
        return entry.value
    return same("${symbol}$\u00a0=\u00a0{value}").fill(symbol=entry.symbol, value=entry.value)


def _of_fields(fields: Sequence[Field], chain: list[Values]) -> Iterator[Entry]:
    """`chain` is the object that holds the fields, after those that enclose it."""
    values = chain[-1]
    for field in fields:
        if field.incidental and not values.has(field.key):
            continue
        if field.key in values.read:
            raw = values.raw.get(field.key, field.default)
            for entry in _entries(field, values.read[field.key], raw, chain):
                yield entry if values.has(field.key) or field.default is None else entry._replace(is_default=True)
        elif field.blank and _applies(field, chain):
            yield Entry(field.label, field.blank)


def _applies(field: Field, chain: list[Values]) -> bool:
    when = field.when
    return when is None or any(values.get(when.key) in when.values for values in chain)


def _entries(field: Field, value: object, raw: object, chain: list[Values]) -> Iterator[Entry]:
    if isinstance(field, OneOf):
        yield from _of_case(field, value, raw, chain)
    elif isinstance(field, Group):
        inner = _of_fields(list(field.fields.values()), [*chain, cast("Values", value)])
        yield from (e._replace(label=same("{a}: {b}").fill(a=field.label, b=e.label)) for e in inner)
    elif isinstance(field, ListOf):
        items = zip(cast("list[object]", value), cast("list[object]", raw), strict=True)
        yield from (_item(field.item, n, item, typed, chain) for n, (item, typed) in enumerate(items, 1))
    else:
        yield Entry(field.label, _shown(field, value, raw), _symbol(field))


def _symbol(field: Field) -> str:
    """The working uses a key such as `b` as a symbol; a longer one is only a word."""
    if not isinstance(field, Number):
        return ""
    return field.symbol or (field.key if len(field.key) <= 2 else "")


def _of_case(field: OneOf, value: object, raw: object, chain: list[Values]) -> Iterator[Entry]:
    case = field.case_for(raw)
    if isinstance(case, Group):
        yield Entry(field.label, case.label)
        yield from _of_fields(list(case.fields.values()), [*chain, cast("Values", value)])
    else:
        yield from (entry._replace(label=field.label) for entry in _entries(case, value, raw, chain))


def _item(field: Field, n: int, value: object, raw: object, chain: list[Values]) -> Entry:
    """One item of a list, on one line."""
    case = field.case_for(raw) if isinstance(field, OneOf) else field
    if isinstance(case, Group):
        values = cast("Values", value)
        parts = [_brief(f, entry) for f in case.fields.values() for entry in _of_fields([f], [*chain, values])]
    else:
        parts = [_stated(entry) for entry in _entries(case, value, raw, chain)]
    return Entry(same("{n}.\u00a0{label}").fill(n=n, label=case.label), joined(parts, "; "))


def _brief(field: Field, entry: Entry) -> Text:
    if entry.symbol or isinstance(field, Words):
        return _stated(entry)
    return same("{label} {value}").fill(label=entry.label, value=entry.value)


def _shown(field: Field, value: object, raw: object) -> Text:
    if isinstance(value, Q):
        return literal(_Exact(value))
    if isinstance(value, Loads):
        return T("rows: {n}", "righe: {n}").fill(n=len(value.names))
    if isinstance(field, Choice):
        return field.options[cast("str", value)]
    if isinstance(field, Flag):
        return T("yes", "sì") if value else T("no", "no")
    if isinstance(field, Pair | Points):
        points = cast("list[Point]", value if isinstance(field, Points) else [value])
        pairs = [same("({y};\u00a0{z})").fill(y=_Exact(y), z=_Exact(z)) for y, z in points]
        return same("{points}\u00a0mm").fill(points=joined(pairs, " "))
    return literal(str(raw).strip())
