"""Steps that the tests of drafts, projects and the report share."""

import json

from builder.chromium import wait_for_none

HTML = '<img src=x onerror="document.body.dataset.ran=1"> & "</script>'


def ran_html(page):
    return page.evaluate("Boolean(document.body.dataset.ran || document.querySelector('main img'))")


def choose_file(page, content):
    data = content if isinstance(content, bytes) else json.dumps(content).encode()
    page.set_input_files(".projects [type=file]", {"name": "site.json", "mimeType": "application/json", "buffer": data})


def open_projects(tab, content=None, lang="en"):
    """The projects page, once it listens; with `content`, once that file is listed."""
    page = tab.open(f"{lang}/projects/")
    page.locator(".no-projects:visible, .project-list .project, .refusal:visible").first.wait_for()
    if content is not None:
        choose_file(page, content)
        page.locator(".project-list li").first.wait_for()
    return page


def listed(page, where=".project-list"):
    """Each check's title and verdict, once all are worked out."""
    wait_for_none(page, ".badge[data-status=stale]")
    return page.locator(f"{where} li").evaluate_all(
        "rows => rows.map(r => [r.querySelector('strong').textContent, r.querySelector('.badge').dataset.status])"
    )


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return download.value


def save_as(page, title, project):
    page.get_by_role("button", name="Save", exact=True).click()
    page.fill("[data-field=title]", title)
    page.fill("[data-field=project-name]", project)
    page.keyboard.press("Enter")
    wait_for_none(page, "dialog[open]")


def scrolls_sideways(page):
    page.set_viewport_size({"width": 360, "height": 740})
    return page.evaluate("document.documentElement.scrollWidth > 360")
