"""What the name of a case suggests that it is. A suggestion is shown to the user, and never acted on unconfirmed."""

import re

from prontuario.load_tables.case_types import WIND, WIND_BOTH

COMBINATION, LEFT_OUT = "combination", "none"


def _words(pattern: str) -> re.Pattern[str]:
    """Figures and underscores part words too: Live2, G1_solai."""
    return re.compile(rf"(?<![a-zà-ù])(?:{pattern})(?![a-zà-ù])", re.IGNORECASE)


_SERVICE = _words(r"sl[seod]|rara|frequente?|quasi\W?perm\w*|qp|gzg|els")
# A load may be called so too, so these words make no combination of it.
_IN_SERVICE = _words(r"serv\w*|esercizio|characteristic|caratteristica")
_COMBINED = _words(
    r"uls|sl[uvc]|elu|gzt|^str(?= ?[0-9])|acc[-+/]|comb|combo|combina\w+|cmb|co(?= ?[0-9])|[a-z]?lcb|cb[a-z]?|"
    r"u?d(?:con|stl)[a-z]?|^env\w*|invil\w*|ultim\w*|fondamentale|factored|lrfd"
)
_FACTORED = re.compile(r"\(C\)|(?:^|[+,] ?)1[.,][0-9]+ ?[*·x(]? ?(?!k[np])[a-ln-z]", re.IGNORECASE)
MODAL = _words(r"modal[ei]?|mod[eo] ?[0-9]+|eigen\w*|ritz")
_SEISMIC = _words(r"sism\w*|seism\w*|(?:earth)?quake\w*|eq[a-z]{0,2}|e[xyz][pn]?|rs[axyz]?|spe[ct]t?r?\w*|s[xy]$")
_WIND = _words(r"wind[xy]?|vento[xy]?|wl?[xy][pn]?|wl|qw")
_ONE_WAY = re.compile(r"[-+]\s*[xy]?\W*$|[-+][xy]\b|pos|neg|uplift|suction|press|[xy][pn]$", re.IGNORECASE)
_IMPOSED = _words(
    r"live(?:load)?|r?ll|lr|imposed|variab\w*|accidental[ei]|sovraccaric\w*|folla|qk?(?= ?[0-9_])|qk|q[a-h]|"
    r"cat\w*\W*[a-h]"
)
_PERMANENT = (
    ("G2", _words(r"g_?k?2k?|s(?:i?dl|dead)|super ?\w*|finish\w*|partitions?|cladding|portat[io]|non[ -]?stru\w*|"
                  r"tramezz\w*|tampona\w*|massett\w*")),
    ("G1", _words(r"g_?k?1k?|gk|dead(?:load)?|dl|sw|self\W?weight|own weight|pes[oi]\W?propri\w*|p\.?p|perm\w*")),
)  # fmt: skip
_CATEGORIES = {
    "H": _words(r"roof\w*|lr|rll|copertur\w*|tetto|manutenz\w*"),
    "E": _words(r"stor(?:age|e)|deposit\w*|magazzin\w*|archiv\w*"),
    "B": _words(r"offices?|uffici\w*"),
    "C": _words(r"crowd\w*|folla|affolla\w*"),
    "D": _words(r"shops?|retail|negoz\w*"),
    "F": _words(r"parking|garage|rimess\w*|parchegg\w*"),
}
_LETTER = re.compile(r"(?:cat\w*?\W*|^q[\W_]*)([a-h])[0-9]?\b", re.IGNORECASE)
# These say something only among other such names: alone they may be a section or a girder.
INITIALS = {"d": "G1", "g": "G1", "l": "Q:A", "q": "Q:A", "s": "Q:snow", "w": WIND_BOTH, "e": "seismic-x"}


def is_service(name: str) -> bool:
    return bool(_SERVICE.search(name) or _IN_SERVICE.search(name))


def _is_sum(name: str) -> bool:
    """Of permanent and other loads. Wind +X and G1+G2 are single cases."""
    terms = [term.strip() for term in name.split("+")]
    lasting = [term.lower() in ("d", "g") or any(words.search(term) for _, words in _PERMANENT) for term in terms]
    return any(lasting) and any(term and not is_so for term, is_so in zip(terms, lasting, strict=True))


def suggestion(name: str) -> str:
    """One of the case types, a combination or left out; empty if the name tells nothing."""
    if _COMBINED.search(name) or _FACTORED.search(name) or _SERVICE.search(name) or _is_sum(name):
        return COMBINATION
    # “Max live load” is a combination, named after what peaks in it.
    if re.match(r"(?:max|min)\b", name, re.IGNORECASE):
        return ""
    if MODAL.search(name):
        return LEFT_OUT
    if _SEISMIC.search(name):
        axes = re.findall(r"[xyz](?![a-oq-z])", name.lower())
        return f"seismic-{axes[-1] if axes else 'x'}"
    if _WIND.search(name):
        return WIND if _ONE_WAY.search(name) else WIND_BOTH
    if re.search(r"snow|neve", name, re.IGNORECASE):
        return "Q:snow"
    if re.search(r"temp(?!or)|th?erm(?:al|ic)", name, re.IGNORECASE):
        return "Q:thermal"
    if permanent := next((type for type, words in _PERMANENT if words.search(name)), ""):
        return permanent
    if not _IMPOSED.search(name):
        return ""
    letter = _LETTER.search(name)
    return "Q:" + (letter[1].upper() if letter else next((c for c, w in _CATEGORIES.items() if w.search(name)), "A"))
