"""What one does next, sought after the verdict: what would pass, the reactions, the readings that lift a fail."""

from prontuario.jobs.steps import Steps
from prontuario.present import wording
from prontuario.present.summary import replies_html
from prontuario.text import Lang, T, Text
from prontuario.working import Result
from prontuario.working.result import Search

_NEXT = T("Next step", "Passo successivo")


def next_steps(result: Result, lang: Lang) -> Steps[str]:
    for search in (result.next_steps, result.offers):
        while search.advance():
            yield 0.0
    return _block("next-steps", _NEXT, result.next_steps, lang) + _block("offers", wording.OFFERS, result.offers, lang)


def first_step_html(result: Result, lang: Lang) -> str:
    """For the one row under a phone's verdict."""
    return "".join(_items(result.next_steps, lang)[:1])


def _items(search: Search, lang: Lang) -> list[str]:
    """What can be done with a tap comes before what is only to be read."""
    ordered = sorted(search, key=lambda one: not one.answers)
    return [f"<p>{one.text.html(lang)}</p>{replies_html(one, lang, at_field=True)}" for one in ordered]


def _block(style: str, title: Text, search: Search, lang: Lang) -> str:
    items = "".join(f"<li>{item}</li>" for item in _items(search, lang))
    return items and f'<div class="remarks {style} open-points"><h3>{title.html(lang)}</h3><ul>{items}</ul></div>'
