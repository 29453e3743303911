"""Whatever a link holds, the page opens it without a script error and gives the verdict of that very job."""

import math

from hypothesis import given
from hypothesis import strategies as st

import prontuario
from builder.chromium import job_fragment
from prontuario.checks import NAMES
from tests.support.fuzzed_jobs import JUNK, extreme_job, spoiled_job
from tests.support.random_jobs import any_job, drawn, examples

JSON_JUNK = [junk for junk in JUNK if not isinstance(junk, float) or math.isfinite(junk)]


def unlikely_job(rnd):
    kind = rnd.choice(NAMES)
    return extreme_job(rnd, kind) if rnd.random() < 0.3 else spoiled_job(rnd, kind, JSON_JUNK)


def damaged_link(rnd):
    fragment = job_fragment(any_job(rnd))
    at = rnd.randrange(len("#job="), len(fragment))
    patch = rnd.choice(["", "A", "_", "%", "%20", "%E0", "=", "é", "&x=1", "#"])
    return fragment[:at] + patch + fragment[at + rnd.choice([1, 4, len(fragment)]) :]


def test_an_unlikely_job_gets_the_engines_own_verdict(app):
    @examples(16)
    @given(drawn(unlikely_job), st.sampled_from(["en/", "it/"]))
    def check(job, language):
        app.open(language, job=job)
        assert app.verdict() == prontuario.check(job)["status"]
        assert not app.errors

    check()


def test_a_damaged_link_gets_a_verdict_or_is_refused(app):
    @examples(8)
    @given(drawn(damaged_link))
    def check(fragment):
        page = app.open("en/" + fragment)
        assert app.verdict() in ("pass", "fail", "incomplete", "info", "invalid")
        assert "NaN" not in page.locator("main").inner_text()
        assert not app.errors

    check()
