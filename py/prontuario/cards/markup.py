"""A card as HTML."""

from html import escape

from prontuario.cards.card import ByCode, Card
from prontuario.text import Lang, symbol_html
from prontuario.working import Q


def card_html(card: Card, lang: Lang) -> str:
    figures = "".join(
        f"<div><dt{_about(q, lang)}>{symbol_html(q.symbol)}{_spoken(q, lang)}</dt>"
        f"<dd>{q.bare().show(lang)} {_unit(q)}</dd></div>"
        for q in card.figures
    )
    return (
        f"<header><h2>{escape(card.name)}</h2><p>{card.about.html(lang)}</p></header>{card.draw(lang)}"
        f'<div class="card-figures">{"".join(_table(part, lang) for part in card.by_code)}<dl>{figures}</dl></div>'
        + (f'<p class="note">{card.note.html(lang)}</p>' if card.note else "")
    )


def _table(part: ByCode, lang: Lang) -> str:
    head = "".join(f'<th scope="col" class="number">{heading}</th>' for heading in part.columns)
    rows = "".join(
        f'<tr><th scope="row"{_about(row[0], lang)}>{symbol_html(row[0].symbol)}{_spoken(row[0], lang)} '
        f"{_unit(row[0])}</th>" + "".join(f'<td class="number">{q.bare().show(lang)}</td>' for q in row) + "</tr>"
        for row in zip(*part.columns.values(), strict=True)
    )
    return f'<table><thead><tr><th scope="col">{part.title.html(lang)}</th>{head}</tr></thead>{rows}</table>'


def _about(q: Q, lang: Lang) -> str:
    return f' title="{escape(q.about.show(lang))}"' if q.about else ""


def _spoken(q: Q, lang: Lang) -> str:
    return f'<span class="spoken">, {q.about.html(lang)}</span>' if q.about else ""


def _unit(q: Q) -> str:
    return f'<span class="unit">{q.unit.name}</span>'
