"""The form in which a model's members are given to a project's checks."""

from collections.abc import Mapping, Sequence

from prontuario.present.load_tables.project import UNASSIGNED
from prontuario.present.load_tables.reading import offer_html, picker_html
from prontuario.spreadsheets.cautions import listed
from prontuario.spreadsheets.rows.members import Members
from prontuario.text import Lang, T, Text, joined

_TITLE = T("Which members does each check take?", "Quali aste spettano a ciascuna verifica?")
_ABOUT = T(
    "A member may have several checks. Its rows take the place of their actions.",
    "Un'asta può avere più verifiche. Le sue righe ne sostituiscono le sollecitazioni.",
)
_MOST_NAMED = 60


def assigning_html(
    members: Members, titles: Mapping[int, Text], patterns: Mapping[int, Sequence[str]], lang: Lang
) -> str:
    blank = T("none", "nessuna")
    pickers = "".join(
        picker_html(f"assign.{i}", title, patterns[i], blank, lang, _taken_html(members, patterns[i], lang))
        for i, title in titles.items()
    )
    left = _unassigned(members, patterns)
    names = (
        f'<p class="unassigned"><strong>{UNASSIGNED.html(lang)}:</strong> {listed(left, _MOST_NAMED).html(lang)}</p>'
    )
    return (
        f'<section class="assigning stack"><h3>{_TITLE.html(lang)}</h3><p class="note">{_ABOUT.html(lang)}</p>'
        f"{offer_html(members, lang)}{pickers}{names * bool(left)}</section>"
    )


def assigning_state(members: Members, patterns: Mapping[int, Sequence[str]]) -> Text:
    text = T("Members with a check: {n} of {all}.", "Aste con una verifica: {n} su {all}.")
    return text.fill(n=len(members.names) - len(_unassigned(members, patterns)), all=len(members.names))


def _taken_html(members: Members, patterns: Sequence[str], lang: Lang) -> str:
    picked = members.picked(patterns)
    taken = T("Members: {n} ({x}).", "Aste: {n} ({x}).")
    parts = [taken.fill(n=len(picked), x=listed([name for name in members.names if name in picked], 6))] * bool(picked)
    if idle := [pattern for pattern in patterns if not members.matching(pattern)]:
        parts.append(T("Nothing is called {x}.", "Nessuna asta corrisponde a {x}.").fill(x=listed(idle)))
    return f'<p class="{"question" if idle else "note"}">{joined(parts, " ").html(lang)}</p>' * bool(parts)


def _unassigned(members: Members, patterns: Mapping[int, Sequence[str]]) -> list[str]:
    picked = members.picked(pattern for own in patterns.values() for pattern in own)
    return [name for name in members.names if name not in picked]
