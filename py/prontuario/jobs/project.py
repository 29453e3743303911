"""What a JSON file may hold: one job, a list of jobs, or a project."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

from prontuario.jobs.fields import Choice, Field, Reading, Words
from prontuario.jobs.groups import MISSING, NOT_AN_OBJECT, Group, ListOf
from prontuario.jobs.job import FORMAT_FIELD
from prontuario.jobs.numbers import Unreadable
from prontuario.jobs.values import Values, join_path
from prontuario.text import T, same
from prontuario.working import InputError

MOST_CHECKS = 2000

NAME = Words("name", T("Project", "Progetto"), default="", longest=500)
AUTHOR = Words("author", T("Author", "Autore"), default="", longest=500)
MOST_MEMBERS = 100_000
MEMBERS = ListOf(
    "members", T("Members", "Aste"), Words("", T("Member", "Asta")), most=MOST_MEMBERS, fewest=0, optional=True
)
_DETAILS = Group("project", NAME.label, [NAME, AUTHOR, MEMBERS], default={})
_CHECKS = T("Checks", "Verifiche")


class Project(NamedTuple):
    """`members` names all those of the model whose table the checks share, if they do."""

    name: str
    author: str
    jobs: list[dict[str, object]]
    members: Sequence[str] = ()


@dataclass(eq=False, repr=False)
class _SavedJob(Field):
    """A job of a known format and kind. Its inputs are left unread, since a half-typed check may be saved."""

    kinds: Sequence[str]

    def read(self, raw: object, path: str, reading: Reading) -> dict[str, object]:
        if not isinstance(raw, dict):
            raise Unreadable(NOT_AN_OBJECT)
        if "format" in raw:
            reading.read(FORMAT_FIELD, raw["format"], join_path(path, "format"))
        if "kind" not in raw:
            reading.refuse(join_path(path, "kind"), MISSING)
            return raw
        known = Choice("kind", self.label, {name: same(name) for name in self.kinds})
        return {**raw, "kind": reading.read(known, raw["kind"], join_path(path, "kind"))}


def is_project(document: object) -> bool:
    return isinstance(document, dict) and "kind" not in document and ("project" in document or "checks" in document)


def read_project(document: object, kinds: Sequence[str]) -> Project:
    """Read a file's JSON whole or not at all. A job or a list of jobs is a project without a name."""
    reading = Reading()
    job = _SavedJob("", _CHECKS, kinds)
    checks = ListOf("checks", _CHECKS, job, most=MOST_CHECKS, fewest=0)
    name = author = ""
    members: object = None
    if isinstance(document, list):
        jobs = reading.read(checks, document, "")
    elif isinstance(document, dict) and is_project(document):
        # A newer format may have any keys: its name is the one reason worth giving.
        reading.read(FORMAT_FIELD, document.get("format", FORMAT_FIELD.default), "format")
        _stop_at_problems(reading)
        values = cast("Values", reading.read(Group("", NAME.label, [FORMAT_FIELD, _DETAILS, checks]), document, ""))
        _stop_at_problems(reading)
        details, jobs = values.group("project"), values.get("checks")
        name, author, members = details.word("name"), details.word("author"), details.get(MEMBERS.key)
    else:
        jobs = [reading.read(job, document, "")]
    _stop_at_problems(reading)
    return Project(name, author, cast("list[dict[str, object]]", jobs), tuple(cast("list[str]", members or ())))


def _stop_at_problems(reading: Reading) -> None:
    if reading.problems:
        raise InputError(*reading.problems)
