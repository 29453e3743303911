"""The worked examples of site/examples/, and their gallery."""

from collections.abc import Mapping
from functools import partial

from markupsafe import Markup

from builder.pages.examples.content import Example, Part, Source, read_sources
from builder.pages.lessons.content import Lesson, read_lessons
from builder.pages.site import Site
from prontuario.jobs.links import job_fragment
from prontuario.present.report.inputs import inputs_html
from prontuario.present.summary import MARKS, summary_html
from prontuario.present.working import working_html
from prontuario.text import Lang, T


def write(site: Site) -> None:
    sources, lessons = read_sources(), {lesson.slug: lesson for lesson in read_lessons()}
    description = T(
        "Problems from books and lectures, solved again here. Our figures stand beside the published ones, and "
        "each problem opens as a check that you can change.",
        "Problemi tratti da libri e lezioni, risolti di nuovo qui. I nostri risultati sono accanto a quelli "
        "pubblicati, e ogni problema si apre come una verifica da modificare.",
    )
    title = T("Worked examples", "Esempi svolti")
    site.page("examples/", "examples.html", title, description, lambda _: {"sources": sources})
    listed = [(source, example) for source in sources for example in source.examples]
    for (source, example), following in zip(listed, [*(e for _, e in listed[1:]), None], strict=True):
        lesson = lessons[example.lesson] if example.lesson else None
        content = partial(_content, source, example, lesson, following)
        site.page(example.path, "example.html", example.title, example.summary, content)


def _content(
    source: Source, example: Example, lesson: Lesson | None, following: Example | None, lang: Lang
) -> Mapping[str, object]:
    parts = [(part, _rendered(part, lang)) for part in example.parts]
    return {"source": source, "example": example, "parts": parts, "lesson": lesson, "following": following}


def _rendered(part: Part, lang: Lang) -> Mapping[str, str]:
    return {
        "drawings": Markup("".join(drawing.draw(lang) for drawing in part.drawings)),
        "mark": MARKS[part.result.status],
        "inputs": Markup(inputs_html(part.job, lang)),
        "summary": Markup(summary_html(part.result, lang)),
        "working": Markup(working_html(part.result.w, lang)),
        "link": job_fragment(part.case["job"]),
    }
