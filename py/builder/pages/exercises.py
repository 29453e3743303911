"""A page for each exercise, with its default problem already posed, and their index."""

from collections.abc import Mapping
from functools import partial

from markupsafe import Markup

from builder.pages.home import MATERIALS
from builder.pages.lessons.content import Lesson, read_lessons
from builder.pages.site import Site
from prontuario.teach.exercises import DEFAULT_SEED, NAMES, find_exercise
from prontuario.teach.exercises.html import problem_parts
from prontuario.teach.exercises.model import TOLERANCE, Exercise
from prontuario.text import Lang, T


def write(site: Site) -> None:
    exercises, lessons = [find_exercise(name) for name in NAMES], {lesson.slug: lesson for lesson in read_lessons()}
    shelves = [(title, [e for e in exercises if e.kind.startswith(f"{key}.")]) for key, title in MATERIALS.items()]
    description = T(
        "Work a problem by hand and enter your results: you are told which is the first to go wrong, and why.",
        "Risolvi un problema a mano e inserisci i risultati: saprai qual è il primo sbagliato, e perché.",
    )
    site.page("exercises/", "exercises.html", T("Exercises", "Esercizi"), description, lambda _: {"shelves": shelves})
    for exercise in exercises:
        title = T("Exercise: {title}", "Esercizio: {title}").fill(title=exercise.title)
        content = partial(_content, exercise, lessons[exercise.lesson])
        site.page(f"exercises/{exercise.name}/", "exercise.html", title, exercise.summary, content)


def _content(exercise: Exercise, lesson: Lesson, lang: Lang) -> Mapping[str, object]:
    parts = {name: Markup(html) for name, html in problem_parts(exercise, DEFAULT_SEED, lang).items()}
    return {"exercise": exercise, "lesson": lesson, "seed": DEFAULT_SEED, "tolerance": 100 * TOLERANCE, **parts}
