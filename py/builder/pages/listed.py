"""What the table pages share with the search."""

from functools import cache
from typing import NamedTuple

from prontuario.cards import TOPICS
from prontuario.cards.card import Card
from prontuario.text import Text


class TablePage(NamedTuple):
    """`short` names it in a row of links, and the search finds it by its `words`."""

    path: str
    title: Text
    short: Text
    about: Text
    words: Text


@cache
def listed_card(topic: str, name: str) -> Card:
    return TOPICS[topic](name)
