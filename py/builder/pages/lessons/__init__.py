"""The lessons of site/lessons/, and their index."""

from collections.abc import Mapping
from functools import partial

from markupsafe import Markup

from builder.files import BuildError
from builder.pages.lessons.content import Lesson, read_lessons
from builder.pages.lessons.prose import prose_html
from builder.pages.site import Site
from prontuario.present.details import block_html
from prontuario.text import Lang, T
from prontuario.working import InputError

PARTS = {
    "basis": T("Foundations", "Le basi"),
    "steel": T("Steel", "Acciaio"),
    "concrete": T("Reinforced concrete", "Calcestruzzo armato"),
}


def write(site: Site) -> None:
    lessons = read_lessons()
    description = T(
        "Short lessons on steel and reinforced concrete: one question each, and a figure that you can move.",
        "Brevi lezioni di tecnica delle costruzioni: una domanda ciascuna e una figura da muovere.",
    )
    site.page("learn/", "learn.html", T("Learn", "Impara"), description, lambda _: {"lessons": lessons, "parts": PARTS})
    for index, lesson in enumerate(lessons):
        site.page(lesson.path, "lesson.html", lesson.title, lesson.description, partial(_content, lessons, index))


def _content(lessons: list[Lesson], index: int, lang: Lang) -> Mapping[str, object]:
    lesson = lessons[index]
    try:
        before, after = prose_html(lesson.prose[lang], lesson.figure.jobs, lang)
        around = {
            "number": index + 1,
            "part": PARTS[lesson.part],
            "exercise": lesson.exercise,
            "previous": lessons[index - 1] if index else None,
            "next": lessons[index + 1] if index + 1 < len(lessons) else None,
        }
        return {"before": Markup(before), "after": Markup(after), "figure": _figure(lesson, lang), **around}
    except (InputError, LookupError, ValueError) as fault:
        raise BuildError(f"The lesson {lesson.slug} ({lang}) cannot be written: {fault}") from fault


def _figure(lesson: Lesson, lang: Lang) -> Mapping[str, object]:
    figure, jobs = lesson.figure, lesson.figure.jobs
    sliders = [
        {"label": s.label(jobs), "names": [name.show(lang) for name in s.names(jobs)], "start": s.start(jobs)}
        for s in figure.sliders
    ]
    return {
        "declared": {"figure": figure.declared, "jobs": jobs.declared},
        "views": [Markup(block_html(view, lang, charts_drawn=True)) for view in figure.views() if view],
        "readings": Markup(figure.values_html(lang)),
        "sliders": sliders,
        "link": figure.link(),
    }
