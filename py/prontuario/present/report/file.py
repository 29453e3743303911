"""The report as one HTML file, which has no script and asks for nothing else."""

import re
from collections.abc import Sequence
from functools import cache
from html import escape
from pathlib import Path
from typing import NamedTuple

from prontuario.load_tables.members import ProjectVerdict
from prontuario.present.report.basis import Item, basis_html
from prontuario.present.report.front import CONTENTS, PAGING, TITLE, members_html, outcome_html, title_block_html
from prontuario.text import Lang
from prontuario.version import __version__

_SHEETS = ("theme", "base", "verdict", "results", "working", "drawing", "projects", "report", "print")
_OWN_STYLE = 'math { font-family: "STIX Two Math", "Cambria Math", "Latin Modern Math", math; }'
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


class Chapter(NamedTuple):
    """`title` and `kind` are plain text; the rest is HTML."""

    title: str
    kind: str
    status: str
    verdict: str
    caveats: str
    body: str
    basis: Sequence[Item] = ()


def file_html(chapters: Sequence[Chapter], project: ProjectVerdict | None, name: str, author: str, lang: Lang) -> str:
    """All in ASCII, so that no console, pipe or editor can spoil its encoding."""
    several = len(chapters) > 1
    numbered = [c._replace(title=f"{n}. " * several + c.title) for n, c in enumerate(chapters, 1)]
    sheet = title_block_html(lang, name, author)
    if project:
        sheet += f'<section class="outcome-of-project">{outcome_html(project, lang)}</section>'
    if several:
        lines = "".join(_line(n, chapter) for n, chapter in enumerate(numbered, 1))
        sheet += f'<section class="contents"><h2>{CONTENTS.html(lang)}</h2><ol>{lines}</ol></section>'
    if project:
        sheet += f'<section class="basis-of-project">{basis_html([c.basis for c in chapters], lang)}</section>'
        sheet += f'<section class="members-of-project">{members_html(project, lang)}</section>'
    sheet += f'<div class="chapters">{"".join(_chapter(n, chapter) for n, chapter in enumerate(numbered, 1))}</div>'
    subject = name or (chapters[0].title if len(chapters) == 1 else "")
    running = f'--running-title: "{_css_text(subject[:80])}"; --running-note: "Prontuario {__version__}"'
    paging = "".join(PAGING.replace("{n}", str(n)) for n in range(1, len(chapters) + 1)) * several
    title = " · ".join(filter(None, (TITLE.show(lang), subject)))
    page = (
        f'<!doctype html>\n<html lang="{lang}" data-theme="light" style="{escape(running)}"><head>'
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f"<title>{escape(title)}</title><style>{_style()}{paging}</style>"
        f'</head><body><main class="report"><div class="paper sheet">{sheet}</div></main></body></html>\n'
    )
    return page.encode("ascii", "xmlcharrefreplace").decode()


def _badge(chapter: Chapter) -> str:
    return f'<div class="badge" data-status="{chapter.status}">{chapter.verdict}</div>'


def _line(n: int, chapter: Chapter) -> str:
    link = f'<a href="#check-{n}"><strong>{escape(chapter.title)}</strong> <span>{escape(chapter.kind)}</span></a>'
    return f'<li>{link}{_badge(chapter)}<span class="page">{n}-1</span><p class="caveats">{chapter.caveats}</p></li>'


def _chapter(n: int, chapter: Chapter) -> str:
    header = f"<h2>{escape(chapter.title)}</h2><p data-kind-title>{escape(chapter.kind)}</p>{_badge(chapter)}"
    body = f"<div data-chapter>{chapter.body}</div>"
    return f'<section class="chapter" id="check-{n}"><header>{header}</header>{body}</section>'


def _css_text(text: str) -> str:
    return "".join(f"\\{ord(letter):06x} " for letter in text)


@cache
def _style() -> str:
    """The site's own style sheets. A wheel carries a copy of them; a checkout has them where the site does."""
    packed = Path(__file__).with_name("css")
    folder = packed if packed.is_dir() else Path(__file__).parents[4] / "site/css"
    css = "".join((folder / f"{name}.css").read_text("utf-8") for name in _SHEETS) + _OWN_STYLE
    css = re.sub(r"\s+", " ", re.sub(r"/\*.*?\*/", "", css, flags=re.DOTALL))
    return re.sub(r"[^\0-\x7f]", lambda found: _css_text(found[0]), css)
