"""Many cards in little room: those that differ only in their numbers share one layout."""

import re
from collections import defaultdict
from collections.abc import Mapping

_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?)")


def packed(texts: Mapping[str, str]) -> dict[str, object]:
    """`layouts` have blanks such as `¤3¤`. Each of `cards` is the number of its layout, and what fills the blanks."""
    alike: dict[tuple[str, ...], dict[str, list[str]]] = defaultdict(dict)
    for name, text in texts.items():
        pieces = _NUMBER.split(text)
        alike[tuple(pieces[::2])][name] = pieces[1::2]
    layouts: list[str] = []
    cards = {}
    for words, numbers in alike.items():
        blanks: dict[tuple[str, ...], int] = {}
        fills = [
            column[0] if len(set(column)) == 1 else f"¤{blanks.setdefault(column, len(blanks) + 1)}¤"
            for column in zip(*numbers.values(), strict=True)
        ]
        for row, name in enumerate(numbers):
            cards[name] = " ".join([str(len(layouts)), *(column[row] for column in blanks)])
        layouts.append("".join(word + fill for word, fill in zip(words, [*fills, ""], strict=True)))
    return {"layouts": layouts, "cards": cards}
