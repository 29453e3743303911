"""Whatever a job holds, it gets a result that can be shown whole, or an error that names a field."""

import json
import re
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from prontuario.checks import NAMES
from prontuario.present.charts import chart_parts
from prontuario.present.data import result_data
from prontuario.present.details import details_html, lead_html
from prontuario.present.plain import result_text
from prontuario.present.report.chapter import report_html
from prontuario.present.summary import summary_html, values_html, verdict_html
from prontuario.runner import run
from prontuario.text import LANGS
from prontuario.working.result import Plot
from tests.support.cases import EXAMPLES
from tests.support.fuzzed_jobs import extreme_job, spoiled_job
from tests.support.random_jobs import MAKERS, changed, drawn, examples

NOT_A_NUMBER = re.compile(r"(?:nan|inf)(?![A-Za-z.])(?<![A-Za-z_,>]...)")


@np.errstate(all="ignore")
def check_whole(raw, lang):
    """Everything that the page, the report and the command line make of a job."""
    job, result, fault = run(raw)
    if fault:
        raise fault
    json.dumps(result_data(result, lang), allow_nan=False, ensure_ascii=False).encode()
    shown = verdict_html(result, lang) + summary_html(result, lang) + values_html(result, lang)
    if job is None:
        assert result.errors
        assert all(problem.text.show(lang) for problem in result.errors)
        return result
    shown += lead_html(result, lang) + re.sub('href="[^"]*"', "", details_html(job, result, lang, charts_drawn=False))
    # The report and the page show the same charts, which are slow to work out.
    result.blocks[:] = [b._replace(make=cache(b.make)) if isinstance(b, Plot) else b for b in result.complete().blocks]
    shown += result_text(job, result, lang) + report_html(job, result, lang, ["charts"])
    for plot in result.blocks:
        if isinstance(plot, Plot):
            shown += json.dumps(chart_parts(plot.make(), lang), allow_nan=False)
    found = NOT_A_NUMBER.search(shown)
    assert not found, shown[max(0, found.start() - 100) : found.end() + 20]
    return result


def for_many(count, jobs):
    @examples(count)
    @given(jobs, st.sampled_from(LANGS))
    def check(job, lang):
        check_whole(job, lang)

    check()


def test_every_kind_has_a_generator():
    assert sorted(MAKERS) == sorted(NAMES)


@pytest.mark.parametrize("kind", NAMES)
def test_plausible_jobs(kind):
    for_many(6, drawn(MAKERS[kind]))


@pytest.mark.parametrize("kind", NAMES)
def test_values_from_the_ends_of_their_ranges(kind):
    for_many(30, drawn(extreme_job, kind))


@pytest.mark.parametrize("kind", NAMES)
def test_spoiled_jobs(kind):
    for_many(20, drawn(spoiled_job, kind))


def typed(*pieces):
    numbers = st.sampled_from(["0", "1", "2", "4", "16", "30", "60", "100", "200", "275", "450", "99999999999"])
    marks = st.sampled_from([*pieces, " ", ",", ".", "-", "٣", "²", "ß"]) | st.characters()
    return st.lists(numbers | marks, max_size=7).map("".join)


READERS = {
    "bars": ("rc.section", "bars", typed("Ø", "f", "fi", "d", "x", "+", "mm").map(lambda t: [{"row": t, "z": 60}])),
    "concrete": ("rc.shear", "concrete", typed("C", "c25", "/", "Rck", "=", "MPa")),
    "rebar": ("rc.shear", "rebar", typed("B", "b450", "C", "FeB", "44k")),
    "steel": ("steel.stress", "steel", typed("S", "s355", "JR", "NL", "H", "Fe", "+N")),
    "profile": (
        "steel.tension",
        "section",
        st.tuples(st.sampled_from(["", "IPE", "HE", "hea", "UPN", "L", "SHS", "RHS", "CHS"]), typed("x", "x", "×", "A"))
        .map("".join)
        .map(lambda name: {"shape": "catalogue", "name": name}),
    ),
}


@pytest.mark.parametrize("reader", READERS)
@given(st.data())
def test_any_typed_name(reader, data):
    kind, key, texts = READERS[reader]
    result = check_whole(changed(EXAMPLES[kind], **{key: data.draw(texts)}), "it")
    assert all(problem.field.startswith("input.") for problem in result.errors)


@given(
    st.sampled_from(["SHS", "RHS", "CHS", "L"]),
    st.lists(st.sampled_from([0, 0.01, 0.1, 1, 2, 4, 10, 40, 50, 100, 1000, 9999, 99999]), min_size=2, max_size=3),
    st.sampled_from(["hot", "cold"]),
)
def test_any_sizes_in_a_profile_name(family, sizes, made):
    section = {"shape": "catalogue", "name": family + "x".join(map(str, sizes)), "made": made}
    check_whole(changed(EXAMPLES["steel.member"], section=section), "en")


def test_a_chart_survives_moments_that_next_to_no_steel_cannot_balance():
    wall = {"section": {"shape": "rect", "b": 100_000, "h": 780}, "bars": [{"row": "1Ø3", "z": 45}], "n": "short"}
    job = changed(EXAMPLES["rc.service"], **wall, concrete="C28/35", N=1375.6154963997274, My=-0.30760460763681075)
    assert check_whole(job, "en").status == "pass"
