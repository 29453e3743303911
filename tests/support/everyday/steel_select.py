"""The members of `steel_member`, with only their family known."""

from tests.support.everyday.steel_sizing import job_of, member


def job(rnd):
    family, _, inputs = member(rnd)
    return job_of(rnd, "select", ({"family": "L", "count": 2} if family == "2L" else {"family": family}) | inputs)
