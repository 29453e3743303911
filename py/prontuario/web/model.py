"""A project's verdict in the page, put together from those of its checks."""

from typing import Any

from prontuario.load_tables.members import CheckVerdict, MemberVerdict, ProjectVerdict, member_verdicts, project_verdict
from prontuario.present.load_tables.project import project_html
from prontuario.text import Lang
from prontuario.web.live import Answer, latest_form


def check_verdict(token: int) -> Answer:
    """What `model_verdict` needs of the job that `view` has just worked out."""
    if not (form := latest_form(token)):
        return None
    result = form.run.result
    return {"found": {"status": result.status, "utilisation": result.utilisation, "members": member_verdicts(result)}}


def model_verdict(checks: list[dict[str, Any]], members: list[str], lang: Lang) -> Answer:
    project = verdict_from(checks, members)
    return {"status": project.status, "html": project_html(project, lang)}


def verdict_from(checks: list[dict[str, Any]], members: list[str]) -> ProjectVerdict:
    """Each check is what was `found`, with its `title` and whether it is `assigned` members of the model."""
    verdicts = [
        CheckVerdict(
            check["title"],
            check["status"],
            check["utilisation"],
            [MemberVerdict(*member) for member in check["members"] if check["assigned"]],
        )
        for check in checks
    ]
    return project_verdict(verdicts, members)
