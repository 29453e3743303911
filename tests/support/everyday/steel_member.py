"""Columns, frame columns, free and floor beams, channels and truss bars."""

from tests.support.everyday.steel_sizing import job_of, member, named


def job(rnd):
    _, name, inputs = member(rnd)
    return job_of(rnd, "member", {"section": named(name), **inputs})
