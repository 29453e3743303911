"""What a result assumes, in one line."""

from html import escape

from prontuario.present.untouched import untouched_buttons
from prontuario.text import Lang, T, Text, joined, same, symbol_html
from prontuario.working import Result
from prontuario.working.result import Assumption

ASSUMED = T("Assumed", "Ipotesi")


def doubted_first(result: Result) -> list[Assumption]:
    """A phone shows only the start of the line, so what could flatter leads it."""
    return sorted(result.assumed, key=lambda one: not one.doubted)


def _parts(result: Result, lang: Lang) -> tuple[list[Assumption], list[Assumption]]:
    """Those in words, each said once, and the actions taken as zero."""
    said: dict[str, Assumption] = {}
    for one in doubted_first(result):
        said.setdefault(one.text.show(lang), one)
    return [one for one in said.values() if not one.zero], [one for one in said.values() if one.zero]


def assumed_text(result: Result, lang: Lang) -> Text | None:
    worded, zeros = _parts(result, lang)
    nothing = joined([joined([same(f"${one.zero}$") for one in zeros]), "0"], " = ")
    return joined([*(one.text for one in worded), *[nothing] * bool(zeros)], " · ") if result.assumed else None


def assumed_html(result: Result, lang: Lang) -> str:
    """For paper, and for a page with no form."""
    text = assumed_text(result, lang)
    return (
        f'<div class="remarks assumptions"><h3>{ASSUMED.html(lang)}</h3><p>{text.html(lang)}</p></div>' if text else ""
    )


def assumed_buttons(result: Result, lang: Lang) -> str:
    """Beside the form, where each leads to its field."""
    worded, zeros = _parts(result, lang)
    items = [(one, one.text.html(lang)) for one in worded]
    items += [(one, f"{symbol_html(one.zero)}\u00a0=\u00a00") for one in zeros]
    button = '<button type="button" class="link" data-goto="{}">{}</button>'
    return "".join(
        untouched_buttons(one, lang) if one.parts else button.format(escape(one.field), html) for one, html in items
    )
