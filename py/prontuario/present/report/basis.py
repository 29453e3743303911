"""The code and the materials of a check, and those of a project, each given once."""

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from prontuario.codes import CODES, FACTORS, Code
from prontuario.jobs.job import Job
from prontuario.present.report.inputs import Entry, stated
from prontuario.text import Lang, T, Text, literal
from prontuario.working import Q, Result

CODE = T("Code", "Norma")
BASIS = T("Codes and materials", "Norme e materiali")

_FACTORS_OF = {"steel": ("gamma_M0", "gamma_M1", "gamma_M2"), "rc": ("gamma_c", "gamma_s", "alpha_cc")}
# By the key of the input, with the symbols that the working gives its figures.
_MATERIALS = {
    "concrete": (T("Concrete", "Calcestruzzo"), ("R_ck", "f_ck", "f_cd", "f_ctm", "E_cm")),
    "rebar": (T("Reinforcing steel", "Acciaio per armature"), ("f_yk", "f_ym", "f_yd", "E_s")),
    "steel": (T("Structural steel", "Acciaio da carpenteria"), ("f_yk", "f_y", "f_tk", "f_u", "f_yd", "E")),
}


class Item(NamedTuple):
    """A code or a material, in HTML, with its figures by their symbols."""

    what: str
    name: str
    figures: dict[str, str]


def basis_of(job: Job, result: Result, lang: Lang) -> list[Item]:
    """The code comes first. A material has the figures that the working took, if it took one value throughout."""
    code = job.code
    usual = _FACTORS_OF.get(job.kind.name.partition(".")[0], ())
    entries = [_factor(code, key) for key in code.factors if key in usual or is_changed(code, key)]
    if code.existing:
        entries.append(Entry(CODE, literal(code.existing.FC), "FC"))
    items = [Item(CODE.html(lang), code.label.html(lang), {e.symbol: stated(e).html(lang) for e in entries})]
    used: dict[str, list[Q]] = {}
    for step in result.w.steps():
        for q in (step.result, *(step.formula.leaves() if step.formula else ())):
            if q.unit.name:
                used.setdefault(q.symbol, []).append(q)
    for key, (what, symbols) in _MATERIALS.items():
        if (given := job.values.get(key)) is not None:
            name = getattr(given, "name", given)
            sure = [used[s][0] for s in symbols if len({q.show(lang) for q in used.get(s, ())}) == 1]
            figures = {q.symbol: stated(Entry(what, literal(q), q.symbol)).html(lang) for q in sure}
            items.append(Item(what.html(lang), literal(name if isinstance(name, str) else "").html(lang), figures))
    return items


def is_changed(code: Code, key: str) -> bool:
    return key not in code.fixed and code.factors[key].value != CODES[code.name][1][key]


def unusual_factors(code: Code) -> list[Entry]:
    return [_factor(code, key) for key in code.factors if key in code.fixed or is_changed(code, key)]


def _factor(code: Code, key: str) -> Entry:
    symbol, about = FACTORS[key]
    value, standard = code.factors[key].value, CODES[code.name][1][key]
    changed = T("{value} (changed: the code has {standard})", "{value} (modificato: da norma {standard})")
    if key in code.fixed:
        changed = T("{value} (existing member, earthquake)", "{value} (elemento esistente, sisma)")
    return Entry(about, literal(value) if value == standard else changed.fill(value=value, standard=standard), symbol)


def item_html(item: Item) -> str:
    return ": ".join(filter(None, (item.name, "; ".join(item.figures.values()))))


def basis_html(checks: Sequence[Iterable[Item]], lang: Lang) -> str:
    """Each with the numbers of the checks that take it. Two of one name stay apart if a figure differs."""
    merged: list[tuple[Item, list[int]]] = []
    for n, items in enumerate(checks, 1):
        for item in items:
            if not (found := next((pair for pair in merged if _agree(pair[0], item)), None)):
                merged.append(found := (item._replace(figures={}), []))
            found[0].figures.update(item.figures)
            found[1].append(n)
    order = [text.html(lang) for text in (CODE, *(what for what, _ in _MATERIALS.values()))]
    rows = "".join(
        f'<tr><th scope="row">{item.what}</th><td>{item_html(item)}</td><td>{_numbers(numbers).html(lang)}</td></tr>'
        for item, numbers in sorted(merged, key=lambda pair: order.index(pair[0].what))
    )
    return rows and f'<h2>{BASIS.html(lang)}</h2><table class="data"><tbody>{rows}</tbody></table>'


def _agree(a: Item, b: Item) -> bool:
    return a[:2] == b[:2] and all(b.figures.get(symbol, figure) == figure for symbol, figure in a.figures.items())


def _numbers(numbers: Collection[int]) -> Text:
    """Such as 1–4, 7."""
    starts, ends = ([n for n in numbers if n + step not in numbers] for step in (-1, 1))
    runs = ", ".join(f"{a}–{b}" if b > a else str(a) for a, b in zip(starts, ends, strict=True))
    return (T("checks {n}", "verifiche {n}") if len(numbers) > 1 else T("check {n}", "verifica {n}")).fill(n=runs)
