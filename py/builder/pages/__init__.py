"""The static pages, in both languages, with every example already solved by the engine."""

from pathlib import Path

from builder.pages import checks, examples, exercises, home, lessons, profiles, projects, reference, tables, validation
from builder.pages.site import Site

WRITERS = (
    home.write,
    checks.write,
    projects.write,
    profiles.write,
    tables.write,
    reference.write,
    lessons.write,
    examples.write,
    exercises.write,
    validation.write,
)


def write_pages(dist: Path, bundles: dict[str, str], csp: str) -> None:
    site = Site(dist, bundles, csp)
    for write in WRITERS:
        write(site)
