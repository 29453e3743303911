"""A checked table, member by member, and what that makes of a project."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from prontuario.working.result import Result, Status

_WORST_FIRST: tuple[Status, ...] = ("invalid", "fail", "incomplete", "pass", "info")


class MemberVerdict(NamedTuple):
    """`row` is the index of the member's governing row among those of its check."""

    member: str
    status: Status
    utilisation: float | None
    row: int
    row_name: str


class CheckVerdict(NamedTuple):
    """`members` are those of the model that were assigned to the check."""

    title: str
    status: Status
    utilisation: float | None
    members: Sequence[MemberVerdict] = ()


class ProjectVerdict(NamedTuple):
    """Each of `members` comes with the index of its governing check, worst first."""

    status: Status
    utilisation: float | None
    checks: Sequence[CheckVerdict]
    members: list[tuple[MemberVerdict, int]]
    unassigned: list[str]


def member_verdicts(result: Result) -> list[MemberVerdict]:
    if not result.loads or not result.loads[0].members or result.errors:
        return []
    loads, rows = result.loads
    order = rows.worst_first()
    rank = np.where(rows.failed(), 0, np.where(rows.incomplete, 1, 2))
    worst_last = order[np.argsort(rank[order], kind="stable")][::-1].tolist()
    return [
        MemberVerdict(member, _WORST_FIRST[1 + rank[i]], _finite(rows.utilisation[i]), i, loads.names[i])
        for member, i in {loads.members[i]: i for i in worst_last}.items()
    ]


def project_verdict(checks: Sequence[CheckVerdict], model: Sequence[str] = ()) -> ProjectVerdict:
    """`model` names every member of the table. One that no check has makes the project incomplete at best."""
    found = sorted(((m, i) for i, check in enumerate(checks) for m in check.members), key=lambda pair: _rank(pair[0]))
    governing = {member.member: (member, i) for member, i in reversed(found)}
    place = {name: i for i, name in enumerate(model)}
    members = sorted(governing.values(), key=lambda pair: (_rank(pair[0]), place.get(pair[0].member, 0)))
    unassigned = [name for name in model if name not in governing]
    statuses = {check.status for check in checks} | ({"incomplete"} if unassigned else {"info"})
    ratios = [check.utilisation for check in checks if check.utilisation is not None]
    status = next(status for status in _WORST_FIRST if status in statuses)
    largest = max(ratios, default=None)
    # A failure without a ratio must not be shown beside a figure that passes.
    shown = None if status == "invalid" or (status == "fail" and (largest or 0) <= 1) else largest
    return ProjectVerdict(status, shown, checks, members, unassigned)


def _rank(member: MemberVerdict) -> tuple[int, float]:
    return _WORST_FIRST.index(member.status), -(math.inf if member.utilisation is None else member.utilisation)


def _finite(ratio: float) -> float | None:
    return float(ratio) if math.isfinite(ratio) else None
