"""The cards that the build does not list, such as that of 2Ø20+1Ø14 or of a tube of any size."""

from prontuario.cards import cards_for
from prontuario.cards.markup import card_html
from prontuario.text import Lang


def look_up(typed: str, lang: Lang) -> list[dict[str, str]]:
    return [{"name": card.name, "fits": card.fits, "html": card_html(card, lang)} for card in cards_for(typed)]
