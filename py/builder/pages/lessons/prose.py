"""A lesson's Markdown as HTML: formulas between dollars, and the engine's numbers between double braces."""

import copy
import re

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from builder.pages.lessons.formulas import formula_html
from prontuario.present.details import block_html
from prontuario.present.working import working_html
from prontuario.teach.lessons.figure import find_view
from prontuario.teach.lessons.jobs import Jobs
from prontuario.text import Lang, number
from prontuario.working import PI, Working

PLACEHOLDER = re.compile(r"\{\{ (.+?) \}\}")

_FIGURE = "{{ figure }}"
_RATIO_DIGITS = 3
_MARKED = re.compile(r"<p>\ue000(\d+)\ue001</p>|\ue000(\d+)\ue001")
# A line may break on either side of a formula, which would strand its punctuation or its value.
_PUNCTUATED = re.compile(r'((?:[(]|\w+[’])?)<span class="math inline">(.*?)</span>((?: = \ue000\d+\ue001)?[.,;:?)]*)')


def prose_html(markdown: str, jobs: Jobs, lang: Lang) -> tuple[str, str]:
    """What comes before the live figure, and what comes after it."""
    if markdown.count(_FIGURE) != 1:
        raise ValueError(f"it needs exactly one {_FIGURE}")
    before, after = markdown.split(_FIGURE)
    return _html(before, jobs, lang), _html(after, jobs, lang)


def _html(markdown: str, jobs: Jobs, lang: Lang) -> str:
    filled: list[str] = []

    def set_aside(placeholder: re.Match[str]) -> str:
        filled.append(_filled(placeholder[1].split(), jobs, lang))
        return f"\ue000{len(filled) - 1}\ue001"

    parser = MarkdownIt("commonmark", {"html": False, "typographer": True}).enable(["table", "smartquotes"])
    parser.use(dollarmath_plugin, renderer=lambda latex, how: formula_html(latex, lang, display=how["display_mode"]))
    html = _PUNCTUATED.sub(r'<span class="whole">\1\2\3</span>', parser.render(PLACEHOLDER.sub(set_aside, markdown)))
    return _MARKED.sub(lambda mark: filled[int(mark[1] or mark[2])], html)


def _filled(words: list[str], jobs: Jobs, lang: Lang) -> str:
    match words:
        case ["steps", name, *symbols]:
            return working_html(_excerpt(jobs, name, symbols), lang)
        case ["show", *reference]:
            return block_html(find_view(jobs, " ".join(reference)), lang, charts_drawn=True)
        case [above, "/", below]:
            return number(_amount(jobs, above) / _amount(jobs, below), lang, _RATIO_DIGITS)
        case [reference]:
            return jobs.read(reference).shown.html(lang)
    raise ValueError(f"{{{{ {' '.join(words)} }}}} is no placeholder")


def _amount(jobs: Jobs, reference: str) -> float:
    if (q := jobs.read(reference).q) is None:
        raise ValueError(f"{reference} is not a number")
    return q.value


def _excerpt(jobs: Jobs, name: str, symbols: list[str]) -> Working:
    """Some steps of a job, numbered afresh. A verification goes by its id."""
    result = jobs.result(name).complete()
    labels = {check.id: check.label for check in result.checks}
    chosen = []
    for symbol in symbols:
        named = (s for s in result.w.steps() if s.result.symbol == symbol or s.result.about is labels.get(symbol, s))
        if (step := next(named, None)) is None:
            raise LookupError(f"the job “{name}” has no step “{symbol}”")
        chosen.append(step)
    excerpt = Working()
    chosen = copy.deepcopy(chosen, {id(PI): PI})
    for leaf in (leaf for step in chosen if step.formula for leaf in step.formula.leaves()):
        leaf.step = 0
    for step in chosen:
        excerpt.add(step)
    return excerpt
