"""The pages that the search finds by words: checks, lessons and tables."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from builder.pages import home, profiles
from builder.pages.lessons.content import LESSONS, read_lessons
from builder.pages.listed import TABLE_PAGES
from builder.pages.site import kind_path
from prontuario.cards.profiles import FAMILIES
from prontuario.jobs import Kind
from prontuario.text import LANGS, T, Text, joined, same

_CONCRETE = T("concrete, reinforced, RC", "calcestruzzo, cemento armato, cls, ca")
_OF_MATERIAL = {"steel": T("steel", "acciaio, carpenteria"), "rc": _CONCRETE, "concrete": _CONCRETE}
_NONE = T("", "")
_LAST = 30
# Beside other words these tell nothing.
FILLER = T(
    "an at by in of on or to the and for with from check checks calculation",
    "al da di ed il in la le lo su un del della delle dello dei degli con per una uno gli alla alle nei nel che tra "
    "verifica verifiche calcolo",
)


class Entry(NamedTuple):
    """`shelf` is the heading that it is listed under. It is found by its title, its `words`, and least by `broadly`."""

    shelf: str
    path: str
    title: Text
    about: Text
    words: Text
    broadly: Text = _NONE

    def ranks(self) -> dict[str, int]:
        """Each word of either language, by how early it comes: a short title is the most telling."""
        found: dict[str, int] = {}
        for lang in LANGS:
            title = tokens(self.title.show(lang))
            ranked = [(word, len(title) - 1) for word in title]
            for place, phrase in enumerate(self.words.show(lang).split(",")):
                ranked += [(word, place + 2) for word in tokens(phrase)]
            ranked += [(word, _LAST) for word in tokens(self.broadly.show(lang))]
            for word, rank in ranked:
                found[word] = min(rank, found.get(word, rank))
        return found


def tokens(text: str) -> list[str]:
    """As site/js/search/words.js cuts what is typed."""
    plain = re.sub("[\u0300-\u036f.]", "", unicodedata.normalize("NFD", text.lower()))
    return re.findall("[a-z0-9]+", plain)


def lesson_words(slug: str) -> Text:
    words = tomllib.loads((LESSONS / slug / "lesson.toml").read_text(encoding="utf-8")).get("words", {})
    return T(words.get("en", ""), words.get("it", ""))


def kind_entry(kind: Kind) -> Entry:
    prefix = kind.name.partition(".")[0]
    about = joined([home.MATERIALS[prefix], kind.starts_from], " · ") if prefix in home.MATERIALS else kind.starts_from
    return Entry("checks", kind_path(kind.name), kind.title, about, kind.words, _OF_MATERIAL.get(prefix, _NONE))


def entries() -> Iterator[Entry]:
    yield from map(kind_entry, home.in_order())
    for page in TABLE_PAGES:
        yield Entry("tables", page.path, page.title, page.about, page.words)
    for family, (about, _) in FAMILIES.items():
        yield Entry("tables", profiles.family_path(family), same(family), about, profiles.family_words(family))
    for lesson in read_lessons():
        words, material = lesson_words(lesson.slug), _OF_MATERIAL.get(lesson.part, _NONE)
        yield Entry("lessons", lesson.path, lesson.title, lesson.description, words, material)
