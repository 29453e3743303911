"""The working in HTML."""

from prontuario.present.mathml import step_mathml
from prontuario.present.tables import table_html
from prontuario.text import Lang, T
from prontuario.working import Table, Working
from prontuario.working.sheet import Heading, Line, Note

_SYMBOLS = T("Step {n}: explain its symbols", "Passo {n}: spiega i simboli")


def working_html(working: Working, lang: Lang) -> str:
    """Unfolded, for paper and for lessons."""
    return f'<div class="working">{"".join(line_html(line, lang) for line in working.lines)}</div>'


def clause_html(clause: str) -> str:
    return f'<span class="clause">{clause}</span>' if clause else ""


def line_html(line: Line, lang: Lang) -> str:
    if isinstance(line, Table):
        return table_html(line, lang)
    if isinstance(line, Heading):
        return f"<h3>{line.text.html(lang)}</h3>"
    if isinstance(line, Note):
        return f'<p class="remark">{line.text.html(lang)} {clause_html(line.clause)}</p>'
    n, about = line.result.step, line.result.about
    verdict = "" if line.ok is None else " holds" if line.ok else " breaks"
    return (
        f'<div class="step{verdict}" data-step="{n}">'
        f'<button type="button" class="step-number" aria-label="{_SYMBOLS.fill(n=n).show(lang)}">{n}</button>'
        f'<p class="about"><span>{about.html(lang) if about else ""}</span> {clause_html(line.clause)}</p>'
        f'<div class="formula">{step_mathml(line, lang)}</div></div>'
    )
