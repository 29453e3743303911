"""A load table as it is being read: a form in which the reader sees how, and corrects it."""

from collections.abc import Sequence
from html import escape

from prontuario.jobs import Number
from prontuario.jobs.numbers import quoted
from prontuario.load_tables.rows import Loads
from prontuario.present.load_tables.axes import axes_svg
from prontuario.present.load_tables.cases import cases_html
from prontuario.present.summary import remarks_html
from prontuario.present.tables import table_html
from prontuario.spreadsheets import TableReading
from prontuario.spreadsheets.cautions import listed
from prontuario.spreadsheets.files.sheets import Sheet, cell_at, cell_text, letter
from prontuario.spreadsheets.how_read import format_text, label_of, recognised_text, settings_of
from prontuario.spreadsheets.rows.members import BY_SECTION, Members, join_patterns
from prontuario.spreadsheets.settings import NONE, Setting
from prontuario.text import Lang, T, Text, literal, same
from prontuario.working import Column, Table
from prontuario.working.figures import Cell

_PREVIEW_ROWS = 4
_MOST_OFFERED = 2000
_TAKE_NOTE = T("Take note", "Attenzione")
_PATTERNS = T(
    "Names with commas between them. A * stands for any letters: C* is every name that starts with C.",
    "Nomi separati da virgole. L'asterisco vale qualsiasi testo: C* indica tutti i nomi che iniziano con C.",
)


def reading_html(reading: TableReading, lang: Lang) -> str:
    """The file's first rows, a list for each setting, the faults, and the first rows as they will be checked."""
    parts = [_fields(reading, ["sheet"], lang)]
    if reading.sheet and "name" in reading.settings:
        parts += [table_html(_as_in_file(reading, reading.sheet), lang), _recognised_html(reading, lang)]
        parts += [_actions_html(reading, lang), cases_html(reading, lang)]
        parts.append(
            _fields(reading, ["member", "name", "station", "section", "ends", "rows", "decimal", "blank"], lang)
        )
        if len(reading.members.all) > 1 and not reading.wanted.whole_model:
            label = T("Members to check", "Aste da verificare")
            parts.append(picker_html("members", label, reading.patterns, T("all", "tutte"), lang))
            parts.append(offer_html(reading.members, lang))
    title = T("The table cannot be used", "La tabella non si può usare")
    parts.append(remarks_html("errors", title, reading.problems, lang))
    parts.append(remarks_html("warnings", _TAKE_NOTE, reading.cautions, lang))
    if reading.loads:
        parts.append(table_html(_as_read(reading.loads, reading.wanted.actions), lang))
    return "".join(parts)


def state_text(reading: TableReading) -> Text:
    """What stands between the reader and using the table, in a few words."""
    if reading.problems:
        return reading.problems[0].text
    if reading.loads:
        return T("Rows ready: {n}.", "Righe pronte: {n}.").fill(n=len(reading.loads.names))
    return T("Still to choose: {n}.", "Scelte ancora da fare: {n}.").fill(n=len(reading.questions))


def picker_html(key: str, label: Text, patterns: Sequence[str], blank: Text, lang: Lang, note: str = "") -> str:
    """A box for patterns, and a list that adds one to it. The page fills the list from `offer_html`."""
    pick = T("{label}: add from the list", "{label}: aggiungi dalla lista").fill(label=label).show(lang)
    return (
        f'<div class="picker"><label for="table-{key}">{label.html(lang)}</label><div class="control">'
        f'<input id="table-{key}" data-setting="{key}" value="{escape(join_patterns(patterns))}" spellcheck="false" '
        f'autocapitalize="off" autocomplete="off" placeholder="{blank.html(lang)}">'
        f'<select id="table-{key}-pick" data-pick aria-label="{escape(pick)}">'
        f'<option value="" hidden></option></select></div>{note}</div>'
    )


def offer_html(members: Members, lang: Lang) -> str:
    """What can be picked, once for all the pickers."""

    def group(label: Text, names: Sequence[str], prefix: str = "") -> str:
        options = "".join(
            f'<option value="{escape(join_patterns([prefix + name]))}">{escape(name)}</option>'
            for name in names[:_MOST_OFFERED]
        )
        return options and f'<optgroup label="{label.html(lang)}">{options}</optgroup>'

    sections = sorted({member.section for member in members.all} - {""})
    groups = group(T("By section", "Per sezione"), sections, BY_SECTION) + group(T("Members", "Aste"), members.names)
    count = T("Members in the table: {n} ({x}).", "Aste nella tabella: {n} ({x}).")
    note = count.fill(n=len(members.names), x=listed(members.names, 6)).html(lang)
    return f'<p class="note">{note} {_PATTERNS.html(lang)}</p><template data-offer>{groups}</template>'


def _actions_html(reading: TableReading, lang: Lang) -> str:
    """Those that the table does not have fold away."""
    sets = {
        a.key: f"<fieldset><legend>{same(f'${a.symbol or a.key}$').html(lang)} {a.label.html(lang)}</legend>"
        f"{_fields(reading, [s.key for s in settings_of(reading, a.key)], lang)}</fieldset>"
        for a in reading.wanted.actions
    }
    absent = [key for key in sets if f"column.{key}" not in reading.choices and _is_absent(reading, key)]
    title = T("Not read, so zero: {x}", "Non letti, quindi nulli: {x}").fill(x=", ".join(absent))
    folded = f"<details><summary>{title.html(lang)}</summary>{''.join(map(sets.pop, absent))}</details>"
    return "".join(sets.values()) + folded * bool(absent)


def _is_absent(reading: TableReading, action: str) -> bool:
    return all(setting.value == NONE for setting in settings_of(reading, action))


def _recognised_html(reading: TableReading, lang: Lang) -> str:
    text = recognised_text(reading)
    return f'<div class="recognised">{axes_svg(reading, lang)}<p>{text.html(lang)}</p></div>' if text else ""


def _fields(reading: TableReading, keys: Sequence[str], lang: Lang) -> str:
    settings = [reading.settings[key] for key in keys if key in reading.settings]
    fields = "".join(_field(setting, label_of(reading, setting), lang) for setting in settings)
    return fields and f'<div class="settings">{fields}</div>'


def _field(setting: Setting, label: Text, lang: Lang) -> str:
    id, group = f"table-{setting.key}", setting.key.partition(".")[0]
    options = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == setting.value)}>{escape(text.show(lang))}</option>'
        for value, text in setting.options.items()
    )
    state = question = ""
    if setting.value is None and setting.question:
        options = f'<option value="" selected disabled>{T("Choose…", "Scegli…").html(lang)}</option>{options}'
        state = f' aria-invalid="true" aria-describedby="{id}-why"'
        question = f'<p class="question" id="{id}-why">{setting.question.html(lang)}</p>'
    return (
        f'<div class="setting" data-group="{group}"><label for="{id}">{label.html(lang)}</label><div class="control">'
        f'<select id="{id}" data-setting="{setting.key}"{state}>{options}</select></div></div>{question}'
    )


def _as_in_file(reading: TableReading, sheet: Sheet) -> Table:
    top, start, headings, _ = reading.layout or (0, 0, [], 0)
    shown = range(top, min(start + _PREVIEW_ROWS, len(sheet.rows)))
    columns = range(len(headings))
    cells: list[list[Cell]] = [
        [str(sheet.numbers[i]), *(quoted(cell_text(cell_at(sheet.rows[i], c))) for c in columns)] for i in shown
    ]
    head = [Column(T("Row", "Riga")), *(Column(literal(letter(c))) for c in columns)]
    return Table(
        T("First rows, as given", "Prime righe, come fornite"),
        head,
        cells,
        0 if top < start else None,
        format_text(reading),
    )


def _as_read(loads: Loads, actions: Sequence[Number]) -> Table:
    used = [action for action in actions if action.key in loads.actions]
    cells: list[list[Cell]] = [
        [loads.label(i), *(float(loads.actions[a.key][i]) for a in used)]
        for i in range(min(len(loads.names), _PREVIEW_ROWS))
    ]
    head = [Column(T("Name", "Nome")), *(Column(same(f"${a.symbol or a.key}$"), a.unit) for a in used)]
    note = T("Here compression is positive.", "Qui la compressione è positiva.")
    title = T("First rows, as they will be checked", "Prime righe, come saranno verificate")
    if any(loads.types):
        title = T("First rows, as they will be combined", "Prime righe, come saranno combinate")
    return Table(title, head, cells, note=note)
