"""A problem and its solution in HTML."""

from collections.abc import Sequence

from prontuario.jobs.links import job_fragment
from prontuario.present import wording
from prontuario.present.report.inputs import Entry, entries_html
from prontuario.present.working import working_html
from prontuario.teach.exercises.marking import shown
from prontuario.teach.exercises.model import Amount, Answer, Exercise, Solved, Statement
from prontuario.text import Lang, T, literal, same
from prontuario.working import Working
from prontuario.working.sheet import Heading, Line, Step

_ABRIDGED = T(
    "The parts of the full check that lead to the answers, with its step numbers. Tap a symbol to see what it is.",
    "Le parti della verifica completa che portano alle risposte, con la stessa numerazione. "
    "Tocca un simbolo per sapere che cos'è.",
)


def problem_parts(exercise: Exercise, seed: str, lang: Lang) -> dict[str, str]:
    """All that changes in the page from one seed to another."""
    solved = exercise.solve(seed)
    return {
        "statement": _statement(exercise.statement(solved), lang),
        "solution": _solution(exercise, solved, lang),
    }


def _statement(statement: Statement, lang: Lang) -> str:
    data = [Entry(q.about or literal(""), literal(q), q.symbol) for q in statement.data]
    return (
        f'<p class="wording">{statement.text.html(lang)}</p>'
        f'<div class="sketches">{"".join(draw(lang) for draw in statement.drawings)}</div>'
        f"{entries_html(T('Data', 'Dati'), data, lang)}"
        f'<h2>{T("Assume", "Ipotesi").html(lang)}</h2><ul class="assumptions">'
        f"{''.join(f'<li>{text.html(lang)}</li>' for text in statement.assumptions)}</ul>"
    )


def _solution(exercise: Exercise, solved: Solved, lang: Lang) -> str:
    answers = exercise.answers(solved)
    entries = [
        Entry(same("{n}.\u00a0{label}").fill(n=n, label=q.label), shown(q, answers[q.key]), q.symbol)
        for n, q in enumerate(exercise.questions, 1)
    ]
    return (
        f"{entries_html(T('Answers', 'Risposte'), entries, lang)}"
        f'<p><a class="button" href="{job_fragment(solved.raw)}">'
        f"{T('Open the full check', 'Apri la verifica completa').html(lang)}</a></p>"
        f'<h2>{wording.WORKING.html(lang)}</h2><p class="note">{_ABRIDGED.html(lang)}</p>'
        f"{working_html(abridged(solved.result.w, list(answers.values())), lang)}"
    )


def abridged(working: Working, answers: Sequence[Answer]) -> Working:
    """Without the headings on which neither an answer nor a verification depends."""
    steps = working.steps()
    needed = {answer.q.step for answer in answers if isinstance(answer, Amount)}
    for step in reversed(steps):
        if step.ok is not None or step.result.step in needed:
            needed |= {step.result.step, *(q.step for q in (step.formula.leaves() if step.formula else ()))}
    groups: list[list[Line]] = [[]]
    for line in working.lines:
        if isinstance(line, Heading):
            groups.append([])
        groups[-1].append(line)
    short = Working()
    for group in groups:
        numbers = {line.result.step for line in group if isinstance(line, Step)}
        if not numbers or numbers & needed:
            short.lines += group
    return short
