"""An exercise's page: the problem of a seed, and the marks for what was typed."""

from typing import Any

import numpy as np

from prontuario.teach.exercises import find_exercise
from prontuario.teach.exercises.html import problem_parts
from prontuario.teach.exercises.marking import mark_answers
from prontuario.text import Lang


@np.errstate(all="ignore")
def pose_problem(name: str, seed: str, lang: Lang) -> dict[str, str]:
    return problem_parts(find_exercise(name), seed, lang)


@np.errstate(all="ignore")
def mark_problem(name: str, seed: str, typed: dict[str, str], lang: Lang) -> dict[str, Any]:
    exercise = find_exercise(name)
    marking = mark_answers(exercise, exercise.solve(seed), typed)
    return {
        "outcome": marking.outcome,
        "html": marking.text.html(lang),
        "first": marking.first,
        "marks": {
            key: {"state": mark.state, "html": mark.text.html(lang) if mark.text else ""}
            for key, mark in marking.marks.items()
        },
    }
