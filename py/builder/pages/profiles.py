"""The catalogue: its families, and a table for each."""

from collections.abc import Mapping
from functools import partial

from markupsafe import Markup

from builder.pages.listed import PROFILES, listed_card
from builder.pages.site import Site
from builder.pages.tables import card_table
from prontuario.cards.profiles import FAMILIES
from prontuario.figures.steel.section import sketch_svg
from prontuario.steel.mechanics.catalogue import families
from prontuario.text import Lang, T, Text, joined, same

# A phone shows only the first few columns.
_LEADING = ("g", "W_el,y", "W_pl,y", "I_y", "i_y")
_TUBES = T("tubes, hollow", "tubi, tubolari, cavi, scatolari")
_CHANNELS = T("channels", "canali")
_WORDS = {"L": FAMILIES["L"][0], "FL": FAMILIES["FL"][0], "UPN": _CHANNELS, "UPE": _CHANNELS}
_WORDS |= dict.fromkeys(("SHS", "RHS", "CHS"), _TUBES)


def family_path(family: str) -> str:
    return f"{PROFILES.path}{family.lower()}/"


def family_words(family: str) -> Text:
    return _WORDS.get(family, same(""))


def write(site: Site) -> None:
    site.page(PROFILES.path, "profiles.html", PROFILES.title, PROFILES.about, _families)
    for family, (about, _) in FAMILIES.items():
        title = joined([family, about], " · ")
        site.page(family_path(family), "family.html", title, PROFILES.about, partial(_family, family))


def _families(lang: Lang) -> Mapping[str, object]:
    tiles = []
    for family, (about, _) in FAMILIES.items():
        profiles = families()[family]
        sketch = Markup(sketch_svg(profiles[len(profiles) // 4].section(), lang))
        tiles.append({"name": family, "about": about, "path": family_path(family), "sketch": sketch})
    return {"families": tiles}


def _family(family: str, _: Lang) -> Mapping[str, object]:
    cards = [listed_card("profile", profile.name) for profile in families()[family]]
    table = card_table(cards)
    columns = sorted(table.columns, key=lambda column: column.cells[0].symbol not in _LEADING)
    return {"family": family, "about": FAMILIES[family][0], "table": table._replace(columns=columns)}
