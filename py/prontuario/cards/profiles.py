"""A profile's sizes and properties, worked out from its outline."""

from collections.abc import Mapping
from functools import partial

from prontuario.cards.card import Card, as_in_handbooks
from prontuario.figures.steel.section import draw_section
from prontuario.inputs.steel.profiles import profile_named
from prontuario.present.svg import Canvas, Frame
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.properties import PROPERTIES, quantity, size
from prontuario.text import Lang, T, Text, same
from prontuario.working import Q

_RENAMED = {"Wel_y_top": "W_el,y", "Wel_z_min": "W_el,z"}
# A card sets them two by two.
_BOTH_AXES = "mass A Wel_y_top Wel_z_min Wpl_y Wpl_z Iy Iz iy iz"
_FLANGED = f"{_BOTH_AXES} It Iw h b tw tf r"
_ROUND = "mass A Wel_y_top Wpl_y Iy iy It"
_OBLONG = f"{_BOTH_AXES} It"
FAMILIES: Mapping[str, tuple[Text, str]] = {
    "IPE": (T("I beams", "Travi a doppio T"), _FLANGED),
    "HEA": (T("Wide flanges, light", "Ali larghe, serie leggera"), _FLANGED),
    "HEB": (T("Wide flanges", "Ali larghe, serie normale"), _FLANGED),
    "HEM": (T("Wide flanges, heavy", "Ali larghe, serie pesante"), _FLANGED),
    "HEAA": (T("Wide flanges, extra light", "Ali larghe, serie extraleggera"), _FLANGED),
    "IPN": (T("I beams, tapered flanges", "A doppio T, ali inclinate"), _FLANGED),
    "UPN": (T("Channels, tapered flanges", "A U, ali inclinate"), f"{_FLANGED} y_G y_C"),
    "UPE": (T("Channels, parallel flanges", "A U, ali parallele"), f"{_FLANGED} y_G y_C"),
    "L": (T("Angles", "Angolari"), "mass A Wel_y_top Wel_z_min Iy Iz iy iz Iu Iv y_G z_G theta_u It r"),
    "SHS": (T("Square hollow, hot-finished", "Tubi quadri, formati a caldo"), _ROUND),
    "RHS": (T("Rectangular hollow, hot-finished", "Tubi rettangolari, formati a caldo"), _OBLONG),
    "CHS": (T("Round tubes", "Tubi tondi"), _ROUND),
    "FL": (T("Flats", "Piatti"), _OBLONG),
    "HD": (T("Wide-flange columns", "Colonne ad ali larghe"), _FLANGED),
    "UB": (T("British universal beams", "Travi britanniche"), _FLANGED),
    "UC": (T("British universal columns", "Colonne britanniche"), _FLANGED),
    "W": (T("American wide flanges, by metric name", "Americani ad ali larghe, nomi metrici"), _FLANGED),
}
_ONE_OF_TWO = T(
    "The figures are those of ONE {name}. A check works out the pair.",
    "I valori sono di UN SOLO {name}. La coppia si calcola in una verifica.",
)


def profile_card(typed: str) -> Card:
    profile = profile_named(typed)
    section, (about, keys) = profile.section(), FAMILIES[profile.family]
    name = "2 " * profile.pair + profile.name
    about = _ONE_OF_TWO.fill(name=profile.name) if profile.pair else about
    figures = [_figure(section, key) for key in keys.split()]
    return Card(name, about, "IPE 200", partial(_outline_svg, section), figures)


def _figure(section: Section, key: str) -> Q:
    return as_in_handbooks(quantity(section, key) if key in PROPERTIES else size(section, key), _RENAMED.get(key, ""))


def _outline_svg(section: Section, lang: Lang) -> str:
    canvas, frame = Canvas(lang, 150, 170), Frame.fit(section.bounds, (28, 20, 112, 104))
    (left, bottom), (right, top) = frame.at(*section.bounds[:2]), frame.at(*section.bounds[2:])
    x, y = frame.at(section.y_G, section.z_G)
    draw_section(canvas, frame, section)
    canvas.arrow([(x, y), (right + 16, y)], "axis")
    canvas.arrow([(x, y), (x, top - 17)], "axis")
    canvas.text((right + 20, y - 1), same("$y$"), "start", "muted")
    canvas.text((x + 7, top - 14), same("$z$"), "start", "muted")
    canvas.dimension((left - 10, bottom), (left - 10, top), section.h, side=-1)
    canvas.dimension((left, bottom + 10), (right, bottom + 10), section.b)
    return canvas.svg(section.name)
