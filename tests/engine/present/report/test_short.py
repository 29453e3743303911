"""The member as it was checked, the table of demand and resistance, and the governing steps."""

import json
import re
from html import unescape

import pytest

import prontuario
from prontuario.checks import NAMES
from prontuario.cli import main
from prontuario.cli.options import parse
from prontuario.jobs import Choice, Number
from prontuario.present.report.chapter import FEW_ROWS, report_html
from prontuario.present.report.governing import governing_html
from prontuario.present.report.inputs import topic_html, topics_of
from prontuario.runner import run
from prontuario.text import LANGS, T
from prontuario.working import Q, Result, Working
from tests.support.cases import EXAMPLES
from tests.support.everyday import everyday_jobs
from tests.support.frozen import beam
from tests.support.tables import project

FLOOR = {"spans": [5.5], "width": 3, "loading": [{"type": "Q", "category": "A"}], "restraint": "top", "steel": "s275"}


def words(html):
    spaced = re.sub(r"</?(t[dhr]|p|br|h\d)\b[^>]*>", " ", html)
    return " ".join(unescape(re.sub(r"<[^>]+>", "", spaced)).split())


def data(job, lang="en"):
    read, result, _ = run(job)
    return words("<br>".join(topic_html(topic, lang) for topic in topics_of(read, result)))


def short(job, lang="en"):
    read, result, _ = run(job)
    return report_html(read, result, lang, short=True)


@pytest.mark.parametrize("kind", NAMES)
def test_the_form_does_not_show_through(kind):
    for job in [EXAMPLES[kind], *everyday_jobs(kind, 4)]:
        read, result, _ = run(job)
        topics = topics_of(read, result)
        entries = [entry for topic in topics for entry in topic.entries]
        untyped = [(here, field) for here, field in read.values.untyped() if here.path == "input"]
        assumed = {one.field for one in result.assumed}
        for here, field in untyped:
            idle = field.default is None or (isinstance(field, Number) and field.default == 0)
            if idle or here.field(field.key) in assumed:
                assert all(entry.label is not field.label for entry in entries), (job, field.key)
        for lang in LANGS:
            text = words("<br>".join(topic_html(topic, lang) for topic in topics))
            blanks = [f.blank.show(lang) for _, f in read.values.untyped() if f.blank and not isinstance(f, Choice)]
            assert [b for b in blanks if re.search(rf"[:=] {re.escape(b)}(?!\w)", text)] == [], job
            assert not re.search(r"Scegli|Choose|Imponi|Enforce|Detrai|predefinit|default|on indicat|ot stated", text)
        html = report_html(read, result, "it", short=True)
        assert all(remark.text.html("it") in html for remark in (*result.unchecked, *result.warnings))
        assert all(check.label.html("it") in html for check in result.checks)
        assert 'class="step' in html or not any(check.step for check in result.checks)


def test_a_chosen_profile_is_named_and_a_preset_shows_only_if_it_was_taken():
    job = {"kind": "steel.beam", "input": {**FLOOR, "family": "IPE"}}
    text = data(job)
    assert f"Profile: {prontuario.check(job)['values']['name']}, chosen by mass from the IPE family" in text
    assert all(part in text for part in ("Steel: S275", "category A homes (2 kN/m²)", "Self-weight added"))
    job["input"]["loading"] = [{"type": "Q", "category": "A", "q_area": 3}]
    assert "q = 3 kN/m², category A homes Self-weight" in data(job)


def test_both_layers_of_bars_are_stated_as_a_drawing_writes_them():
    job = EXAMPLES["rc.beam"]
    assert "4Ø18 & 2Ø14" in data({**job, "input": {**job["input"], "bottom": "4f18&2fi14"}})
    assert "Reggistaffa: nessuna" in data({**job, "input": {**job["input"], "hangers": "none"}}, "it")


def test_minima_switched_off_are_stated():
    assert ("minima" in data(beam()), "minima are not enforced" in data(beam(minima=False))) == (False, True)


def test_the_table_leads_with_the_governing_pair():
    section = {"shape": "catalogue", "name": "IPE 200"}
    job = {"kind": "steel.section", "input": {"section": section, "steel": "S275", "My": 5, "Vz": 100}}
    first = words(re.search(r'<tbody><tr class="marked">(.*?)</tr>', short(job))[1])
    # Av·fy/(√3·γM0) = 1400 · 275 / (√3 · 1.05)
    assert re.fullmatch(r"Shear.* = 100 kN .* = 211\.7 kN 0\.472 ✓ NTC 2018 §4\.2\.4\.1\.2\.4", first)


def test_the_governing_steps_are_those_that_the_ratio_rests_on_the_nearest_first():
    r, about = Result(), T("x", "x")
    r.w.given("a", 7, about=about)
    b = r.w.given("b", 2, about=about)
    silent = Working().given("a", 3, about=about)
    c = r.w.let("c", b * silent, about=about)
    r.verify("one", about, Q(1, "d") / c)

    def numbers(room):
        return re.findall(r'step-number">(\d+)', governing_html(r, "en", room))

    assert (numbers(100), numbers(10), numbers(0)) == (["2", "3", "4"], ["3", "4"], ["4"])


def test_a_short_report_has_the_worst_rows_and_says_so():
    html = short(beam(My=None, loads=[{"name": f"r{i}", "My": 10 + i} for i in range(9)]))
    assert len(re.findall(r"<td>r\d", html)) == FEW_ROWS
    assert f"Only the worst {FEW_ROWS} are listed" in html


def test_a_project_gives_each_material_once_and_keeps_apart_what_differs():
    changed = {**beam("C"), "factors": {"gamma_c": 1.4}}
    html = prontuario.report(project(beam("A"), beam("B"), changed), short=True).html
    front, _, chapters = map(words, html.partition("<body>")[2].partition('<div class="chapters">'))
    concretes = re.findall(r"fcd = ([\d.]+) MPa.*?(checks? [\d–]+)", front)
    assert concretes == [
        ("14.17", "checks 1–2"),
        ("15.18", "check 3"),
    ]
    assert (front.count("B450C"), "γs = 1.15" in chapters, "γc = 1.4 (changed" in chapters) == (1, False, True)


def test_programs_get_the_full_report_unless_they_ask(tmp_path, capsys):
    full, brief = prontuario.report(beam()).html, prontuario.report(beam(), short=True).html
    assert [("Governing steps" in html, '<figure class="chart"' in html) for html in (full, brief)] == [
        (False, True),
        (True, False),
    ]
    (tmp_path / "a.json").write_text(json.dumps(beam()))
    assert main(["check", str(tmp_path / "a.json"), "--html", "--short"]) == 0
    assert capsys.readouterr().out.strip() == brief.strip()
    with pytest.raises(SystemExit, match="2"):
        main(["check", str(tmp_path / "a.json"), "--short"])
    assert parse(["check", "a.json", "--loads", "a.xlsx", "--sh", "Forces"]).sheet == "Forces"
