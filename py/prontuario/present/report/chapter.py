"""One check as a chapter of the report. The page, the HTML file and the Word document all come from this HTML."""

import re
from collections.abc import Collection

from prontuario.codes import CODES, FACTORS, Code
from prontuario.jobs.job import Job
from prontuario.load_tables.notes import HOW_READ, TableNotes
from prontuario.present import wording
from prontuario.present.chart_svg import chart_svg
from prontuario.present.charts import legend_html
from prontuario.present.details import block_html, lead_html
from prontuario.present.load_tables.rows import rows_table, worst_html
from prontuario.present.report.inputs import Entry, entries_html, inputs_html
from prontuario.present.summary import summary_html
from prontuario.present.tables import table_html
from prontuario.present.working import working_html
from prontuario.text import Lang, T, Text, joined, literal, same
from prontuario.working import Chart, Result, Table
from prontuario.working.result import Drawing, Plot

# About 25 pages.
MOST_ROWS = 1000
# What a reader may leave out. Each is marked with `data-part`.
PARTS = ("rows", "charts", "working")
LOAD_ROWS = T("Load rows", "Righe dei carichi")

_FACTORS_OF = {"steel": ("gamma_M0", "gamma_M1", "gamma_M2"), "rc": ("gamma_c", "gamma_s", "alpha_cc")}
_BUTTON = re.compile(r'<button type="button" (class="[^"]*")[^>]*>(.*?)</button>', re.DOTALL)
_EXPLAINED = re.compile(r"<mrow data-about=[^>]*>")


def report_html(job: Job | None, result: Result, lang: Lang, parts: Collection[str] = PARTS) -> str:
    """All that follows the check's title and verdict. Of a job that cannot be read, only the reasons."""
    if job is None or result.errors:
        return _for_paper(summary_html(result, lang))
    result.complete()
    given = _code_html(job, lang) + inputs_html(job, lang)
    lead = f'<div class="lead">{lead_html(result, lang)}</div>'
    worst = worst_html(*result.loads, lang) if result.loads else ""
    html = _part("given", T("Input", "Dati"), f'<div class="columns">{lead}{given}</div>{_how_read(job, lang)}', lang)
    html += _part("summary", T("Results", "Risultati"), f"<div>{worst}{summary_html(result, lang)}</div>", lang)
    if result.loads and "rows" in parts:
        rows = table_html(rows_table(job, *result.loads, MOST_ROWS), lang, titled=False)
        html += _part("load-rows", LOAD_ROWS, rows, lang, "rows")
    if figures := _figures_html(result, lang, "charts" in parts):
        only_charts = not any(isinstance(block, Drawing | Table) for block in result.blocks)
        title = T("Drawings, charts and tables", "Disegni, grafici e tabelle")
        html += _part("drawn", title, figures, lang, "charts" * only_charts)
    if "working" in parts:
        html += _part("worked", wording.WORKING, working_html(result.w, lang), lang, "working")
    return _for_paper(html)


def caveats_html(job: Job | None, result: Result, lang: Lang) -> str:
    """What a reader of the contents alone must know, besides the verdict."""
    texts = [point.text for point in result.unchecked if point.governs]
    if job and (changed := [key for key in job.code.factors if _is_changed(job.code, key)]):
        values = [same("${s}$ = {x}").fill(s=FACTORS[key][0], x=job.code.factors[key].value) for key in changed]
        texts.append(T("Changed factors: {x}.", "Coefficienti modificati: {x}.").fill(x=joined(values, "; ")))
    return " ".join(text.html(lang) for text in texts)


def _part(style: str, title: Text, html: str, lang: Lang, optional: str = "") -> str:
    mark = optional and f' data-part="{optional}"'
    return f'<div class="part {style}"{mark}><h3>{title.html(lang)}</h3>{html}</div>'


def _for_paper(html: str) -> str:
    """Paper has nothing to press."""
    return _EXPLAINED.sub("<mrow>", _BUTTON.sub(r"<span \1>\2</span>", html))


def _code_html(job: Job, lang: Lang) -> str:
    code = job.code
    usual = _FACTORS_OF.get(job.kind.name.partition(".")[0], ())
    factors = [_factor(code, key) for key in code.factors if key in usual or _is_changed(code, key)]
    entries = [Entry(T("Code", "Norma"), code.label), *factors]
    if code.existing:
        entries.append(Entry(T("Confidence factor", "Fattore di confidenza"), literal(code.existing.FC), "FC"))
    return entries_html(T("Code and factors", "Norma e coefficienti"), entries, lang)


def _is_changed(code: Code, key: str) -> bool:
    return key not in code.fixed and code.factors[key].value != CODES[code.name][1][key]


def _factor(code: Code, key: str) -> Entry:
    symbol, about = FACTORS[key]
    value, standard = code.factors[key].value, CODES[code.name][1][key]
    changed = T("{value} (changed: the code has {standard})", "{value} (modificato: da norma {standard})")
    if key in code.fixed:
        changed = T("{value} (existing member, earthquake)", "{value} (elemento esistente, sisma)")
    return Entry(about, literal(value) if value == standard else changed.fill(value=value, standard=standard), symbol)


def _how_read(job: Job, lang: Lang) -> str:
    lines = "".join(f"<li>{line.html(lang)}</li>" for line in TableNotes.of(job).shown)
    return lines and f'<div class="remarks how-read"><h4>{HOW_READ.html(lang)}</h4><ul>{lines}</ul></div>'


def _figures_html(result: Result, lang: Lang, with_charts: bool) -> str:
    """Pictures go two abreast, so the tables, which take the whole width, follow them all."""
    pictures = tables = ""
    for block in result.blocks:
        if isinstance(block, Table):
            tables += table_html(block, lang)
        elif isinstance(block, Drawing):
            pictures += block_html(block, lang, charts_drawn=False)
        elif isinstance(block, Plot) and with_charts and not block.on_demand:
            pictures += _chart_html(block, lang)
    return (pictures or tables) and f'<div class="figures">{pictures}{tables}</div>'


def _chart_html(plot: Plot, lang: Lang) -> str:
    chart = plot.make()
    if not isinstance(chart, Chart):
        return ""
    note = f'<p class="note">{chart.note.html(lang)}</p>' if chart.note else ""
    return (
        f'<figure class="chart" data-part="charts"><figcaption>{plot.title.html(lang)}</figcaption>'
        f"{chart_svg(chart, plot.title, lang)}{legend_html(chart, lang)}{note}</figure>"
    )
