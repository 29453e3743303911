"""The part of a table's form in which each single load case is given its type."""

from html import escape

from prontuario.spreadsheets import TableReading
from prontuario.spreadsheets.how_read import HOW_COMBINED
from prontuario.spreadsheets.rows.case_names import COMBINATION
from prontuario.spreadsheets.rows.load_cases import AS_GIVEN, CASE, COMBINE, MARKS, LoadCases
from prontuario.text import Lang, T, Text

# More than this many are surely combinations.
_MOST_CASES = 100
_TITLE = T("Single load cases", "Casi di carico singoli")
_SUGGESTED = T(
    "They must be combined. Check each type: it is guessed from the name.",
    "Vanno combinati. Controlla ogni tipo: è dedotto dal nome.",
)


def cases_html(reading: TableReading, lang: Lang) -> str:
    """One tap confirms all the suggested types. Rows that seem combinations get only a way to say otherwise."""
    cases = reading.cases
    if not cases:
        return ""
    if cases.setting.value == AS_GIVEN:
        offer = T("Are they single load cases? Combine them…", "Sono casi di carico singoli? Combinali…")
        button = _button("review", offer, "quiet", lang)
        return f'<div class="load-cases">{button}</div>' * (bool(cases.singles) or 1 < len(cases.names) <= _MOST_CASES)
    known = [name for name in cases.names if cases.suggested[name] == COMBINATION]
    shown = [name for name in cases.names if cases.suggested[name] != COMBINATION] + known * (len(known) <= 8)
    marks = "".join(_mark(cases, name, i, lang) for i, name in enumerate(shown[:_MOST_CASES]))
    # Nothing moves once they are confirmed, or a second tap could land on the other answer.
    asked = cases.setting.value is None
    question = f'<p class="{"question" if asked else "settled"}">{_SUGGESTED.html(lang)}</p>'
    label = T("Combine these", "Combina così") if asked else T("✓ Confirmed", "✓ Confermati")
    confirm = _button(COMBINE, label, "primary" * asked, lang)
    as_given = _button(AS_GIVEN, T("They are combinations", "Sono già combinazioni"), "", lang)
    return (
        f'<section class="load-cases" aria-labelledby="table-cases"><h3 id="table-cases">{_TITLE.html(lang)}</h3>'
        f'{question}<div class="marks">{marks}</div><div class="buttons">{confirm}{as_given}</div>'
        f'<p class="note">{HOW_COMBINED.html(lang)}</p></section>'
    )


def _mark(cases: LoadCases, name: str, index: int, lang: Lang) -> str:
    id, own = f"table-case-{index}", cases.mark(name)
    options = "".join(
        f'<option value="{mark}"{" selected" * (mark == own)}>{escape(text.show(lang))}</option>'
        for mark, text in MARKS.items()
    )
    blank = f'<option value="" selected disabled>{T("Choose…", "Scegli…").html(lang)}</option>' * (not own)
    state = ' aria-invalid="true"' * (not own)
    return (
        f'<div><label for="{id}">{escape(name)}</label><div class="control">'
        f'<select id="{id}" data-setting="{escape(CASE + name)}"{state}>{blank}{options}</select></div></div>'
    )


def _button(value: str, label: Text, style: str, lang: Lang) -> str:
    # The two that undo each other share an id, so that the focus stays with them.
    id = "table-cases-other" if value != COMBINE else "table-cases-confirm"
    return (
        f'<button type="button" class="button {style}" id="{id}" data-setting="cases" value="{value}">'
        f"{label.html(lang)}</button>"
    )
