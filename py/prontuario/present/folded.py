"""The working beside a form: folded by check, with the governing one open."""

import re
from collections import Counter
from html import escape

from prontuario.jobs.steps import Steps
from prontuario.present import wording
from prontuario.present.folds import Fold, concludes, folds
from prontuario.present.summary import ratio_html
from prontuario.present.working import line_html
from prontuario.text import Lang, T, Text, joined
from prontuario.working import Result
from prontuario.working.sheet import Heading

_OPEN_ALL = T("Open all", "Apri tutto")
_CLOSE_ALL = T("Close all", "Chiudi tutto")


def folded_steps(result: Result, lang: Lang) -> Steps[str]:
    html = ""
    seen: Counter[str] = Counter()
    parts, governing = folds(result), result.governing
    for done, fold in enumerate(parts):
        if not (fold.headings or fold.checks):
            html += "".join(line_html(line, lang) for line in fold.lines)
            continue
        body = yield from _body(fold, lang, done / len(parts))
        # With nothing to verify, the working is itself the answer.
        governs = governing is None or any(check is governing for check in fold.checks)
        marks = f'data-fold="{escape(_names(fold, seen))}"' + " data-governs open" * governs
        html += f"<details {marks}>{_summary(fold, lang)}{body}</details>"
    return (
        f'<section class="card the-working"><header><h2>{wording.WORKING.html(lang)}</h2>'
        f'<button type="button" class="button quiet" data-unfold><span data-while-closed>{_OPEN_ALL.html(lang)}</span>'
        f'<span hidden>{_CLOSE_ALL.html(lang)}</span></button></header><div class="working">{html}</div></section>'
    )


def _names(fold: Fold, seen: Counter[str]) -> str:
    """What the page knows a fold by. It outlives a keystroke, so it leaves out the numbers in a heading."""
    if fold.checks:
        return " ".join(check.id for check in fold.checks)
    words = re.sub(r"\W+", "-", fold.headings[0].text.en)
    seen[words] += 1
    return f"{words}-{seen[words]}"


def _title(fold: Fold) -> Text:
    if len(fold.checks) == 1 or (fold.checks and len(fold.headings) != 1):
        return joined([wording.check_name(check) for check in fold.checks], " · ")
    return fold.headings[0].text


def _summary(fold: Fold, lang: Lang) -> str:
    title = f"<h3>{_title(fold).html(lang)}</h3>"
    if not fold.checks:
        return f"<summary>{title}</summary>"
    worst = max(fold.checks, key=lambda check: (not check.ok, check.ratio or 0))
    return f'<summary class="{"pass" if worst.ok else "fail"}">{title}{ratio_html(worst, lang)}</summary>'


def _body(fold: Fold, lang: Lang, progress: float) -> Steps[str]:
    """Where a fold has several checks, the steps of each start after the ratio of the one before."""
    html, title = "", _title(fold).show(lang)
    for line in fold.lines:
        if not isinstance(line, Heading):
            html += line_html(line, lang)
        elif html or not title.startswith(line.text.show(lang)):
            html += f"<h4>{line.text.html(lang)}</h4>"
        for check, following in zip(fold.checks, fold.checks[1:], strict=False):
            if concludes(line, check):
                html += f'<div data-starts="{escape(following.id)}" tabindex="-1"></div>'
        yield progress
    return html
