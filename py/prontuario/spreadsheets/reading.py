"""A load table as it was read: the settings, what was left out, the bad cells, and the loads."""

from collections.abc import Sequence

import numpy as np

from prontuario.jobs.fields import Number
from prontuario.jobs.files import refusal
from prontuario.jobs.numbers import quoted
from prontuario.jobs.steps import Steps
from prontuario.load_tables.case_types import CASE_TYPES
from prontuario.load_tables.envelopes import EXTREME
from prontuario.load_tables.field import MOST_ROWS, TOO_MANY_ROWS, Wanted
from prontuario.load_tables.rows import Loads
from prontuario.spreadsheets.actions.columns import Columns
from prontuario.spreadsheets.actions.conventions import Conventions
from prontuario.spreadsheets.actions.units import unit_size
from prontuario.spreadsheets.cautions import Cautions, listed
from prontuario.spreadsheets.cells import Body, Converter
from prontuario.spreadsheets.files.sheets import Book, Sheet
from prontuario.spreadsheets.layout import Layout, find_layout
from prontuario.spreadsheets.likely import likelihood
from prontuario.spreadsheets.rows.case_names import COMBINATION, LEFT_OUT
from prontuario.spreadsheets.rows.gaps import gaps, rows_of_totals
from prontuario.spreadsheets.rows.load_cases import LoadCases
from prontuario.spreadsheets.rows.members import Members, split_patterns
from prontuario.spreadsheets.rows.places import Places
from prontuario.spreadsheets.settings import Choices, Setting, Source, column_name
from prontuario.text import T, literal
from prontuario.working import Array, InputError, Problem

_NO_ROWS = T("The table has no rows of loads.", "La tabella non ha righe di carichi.")
_WHICH_SHEET = T("Which sheet holds the loads? There are: {x}.", "Quale foglio contiene i carichi? Ci sono: {x}.")
_NO_SUCH_MEMBER = T("No member is called “{typed}”. There are: {x}.", "Nessuna asta si chiama «{typed}». Ci sono: {x}.")
NO_MEMBERS = T("Which column names the members?", "Quale colonna contiene i nomi delle aste?")
_NOT_IN_PAIRS = T(
    "End forces need a row at each end for every member and case, always with the first node first. Row {row} is "
    "not in such a pair: export the table whole and unsorted, or leave that member out.",
    "Le forze di estremità richiedono una riga per estremo per ogni asta e caso, sempre a partire dal primo nodo. La "
    "riga {row} non è in una coppia così: esporta la tabella intera e non riordinata, oppure escludi quell'asta.",
)


class TableReading:
    """`loads` is there only if nothing is open and no cell is bad. A problem's field is the setting that mends it."""

    def __init__(self, book: Book, wanted: Wanted, choices: Choices) -> None:
        self.book, self.wanted, self.choices = book, wanted, choices
        self.sheet: Sheet | None = None
        self.layout: Layout | None = None
        self.columns: Columns | None = None
        self.conventions: Conventions | None = None
        self.cases: LoadCases | None = None
        self.members = Members([])
        self.patterns = split_patterns(choices.get("members", ""))
        self.settings: dict[str, Setting] = {}
        self.cautions = Cautions()
        self.problems: list[Problem] = []
        self.loads: Loads | None = None

    @property
    def questions(self) -> list[Problem]:
        return [Problem(s.key, s.question) for s in self.settings.values() if s.value is None and s.question]

    def read(self) -> Steps["TableReading"]:
        try:
            name = yield from self._choose_sheet()
            if name is not None:
                self.sheet = yield from self.book.sheet(name)
                self.layout = find_layout(self.sheet)
                yield from self._read_sheet(self.sheet, self.layout)
        except InputError as error:
            self.problems += error.problems
        return self

    def require(self, patterns: Sequence[str]) -> None:
        """Raises an InputError if a pattern picks no member."""
        for pattern in patterns:
            if not self.members.matching(pattern):
                text = _NO_SUCH_MEMBER.fill(typed=quoted(pattern), x=listed(self.members.names))
                raise InputError(Problem("members", text))

    def _choose_sheet(self) -> Steps[str | None]:
        names, likely = self.book.names, list[str]()
        if len(names) > 1:
            names, ranks = [], dict[str, int]()
            for name in self.book.names:
                first = yield from self.book.beginning(name)
                names += [name] * bool(first is None or first.rows)
                ranks[name] = 2 if first is None else likelihood(first)
            best = max(1, *ranks.values())
            likely = [name for name, rank in ranks.items() if rank == best]
        if not names:
            raise refusal(_NO_ROWS)
        if "sheet" in self.choices:
            likely = [name for name in names if name.casefold() == self.choices["sheet"].casefold()]
        elif len(names) == 1:
            return names[0]
        chosen = likely[0] if len(likely) == 1 else None
        self._set(Setting("sheet", {n: literal(n) for n in names}, chosen, _WHICH_SHEET.fill(x=listed(names, None))))
        if chosen is not None:
            self.cautions.other_sheets([name for name in names if name != chosen])
        return chosen

    def _read_sheet(self, sheet: Sheet, layout: Layout) -> Steps[None]:
        if layout.start == len(sheet.rows):
            raise refusal(_NO_ROWS)
        keys = [action.key for action in self.wanted.actions]
        self.columns = columns = Columns(sheet, layout, keys, self.choices, self.wanted.aids)
        yield 0.0
        body = Body(sheet, layout, list(columns.used.values()))
        if columns.program:
            body.tidy(columns.program)
        if totals := rows_of_totals(body.rows, columns):
            self.cautions.totals([(body.numbers[i], body.rows[i]) for i in sorted(totals)])
            body.keep([i for i in range(len(body.rows)) if i not in totals])
        places = Places(body.rows, columns, body.titles)
        self.cautions.respelt(places.respelt)
        yield 0.0
        self.conventions = Conventions(columns, body, places)
        sources = self._settle(columns, self.conventions)
        yield 0.0
        kept = self._settle_cases(places, self._kept_rows(sheet, body, places))
        yield 0.0
        if self._are_rows_joined(places):
            self.problems += gaps(places, kept, body.numbers)
        body.keep(kept)
        self._check_columns(list(columns.used.values()))
        self.cautions.unread(columns, body, settled=not any(q.field.startswith("column") for q in self.questions))
        self._settle_decimal(*body.decimal_doubt([source.column for source in sources]))
        if self.questions:
            return
        if not 0 < len(kept) <= MOST_ROWS:
            raise refusal(TOO_MANY_ROWS if kept else _NO_ROWS)
        yield from self._convert(body, places, sources, kept)

    def _convert(self, body: Body, places: Places, sources: Sequence[Source], kept: list[int]) -> Steps[None]:
        converter = Converter(body, self._value("decimal"), self.choices.get("blank") == "zero")
        actions = yield from converter.actions(sources)
        if converter.blanks:
            options = {"refuse": T("are faults", "sono errori"), "zero": T("are zero", "valgono zero")}
            self._set(Setting("blank", options, self.choices.get("blank", "refuse")))
        self.problems += converter.problems
        if self._value("ends") == "end":
            if odd := [n for i, n in zip(kept, body.numbers, strict=True) if places.unpaired[i]]:
                raise InputError(Problem("members", _NOT_IN_PAIRS.fill(row=str(odd[0]))))
            signs = np.where(places.at_second_end, -1.0, 1.0)[kept]
            actions = {key: column * signs for key, column in actions.items()}
        if self.problems:
            return
        yield 1.0
        loads = self._placed(places, kept, body.numbers, actions)
        if any(loads.types):
            # Imported here because few tables need it, and it brings the statics with it.
            from prontuario.load_tables.combining import members_of

            members_of(loads)
        self.loads, columns = loads, places.columns
        self.cautions.of_rows(loads, body, columns, whole_model=self.wanted.whole_model)
        if self.wanted.aids and columns.station is not None and not (columns.at_nodes or places.are_measured):
            self.cautions.no_distances(column_name(columns.station, columns.headings[columns.station]))

    def _placed(self, places: Places, kept: list[int], numbers: Sequence[int], actions: dict[str, Array]) -> Loads:
        columns, marks = places.columns, self.cases
        picks = (
            self.wanted.whole_model or self.wanted.aids or not {"members", "member", "station"}.isdisjoint(self.choices)
        )
        names = (places.names if columns.is_export or picks else places.own_names)(kept, numbers)
        members, cases, types = places.members, places.cases_with_steps, list[str]()
        positions = places.positions
        if marks and marks.is_combining:
            mark = {name: own for name in marks.names if (own := marks.mark(name)) in CASE_TYPES}
            types = [mark.get(marks.of_row[i], "") for i in kept]
            members = members or places.sites
            if places.stations and not places.are_measured:
                positions = {"along": places.in_order()}
        elif not columns.is_placed and (self.wanted.aids or columns.case == columns.label):
            # Rows that are not placed along a member are each a combination, whatever they are called.
            cases = []
        members, cases = ([texts[i] for i in kept] if texts else [] for texts in (members, cases))
        stations = {key: column[kept] for key, column in positions.items()}
        return Loads(names, actions, members, cases, stations, types)

    def _settle_cases(self, places: Places, rows: list[int]) -> list[int]:
        """The rows that are left once the cases are marked."""
        self.cases = cases = LoadCases(places, rows, self.choices)
        self._set(cases.setting)
        if cases.setting.value is None:
            return rows
        out = [name for name in cases.names if cases.mark(name) == LEFT_OUT]
        uncombined = [name for name in cases.singles if cases.mark(name) == COMBINATION]
        self.cautions.cases([n for n in out if n in cases.modal], [n for n in out if n not in cases.modal], uncombined)
        left_out = set(out)
        return [i for i in rows if cases.of_row[i] not in left_out] if out else rows

    def _are_rows_joined(self, places: Places) -> bool:
        """Whether it matters whose a row is. A section takes each row alone, unless it is an envelope's or a case's."""
        if self.wanted.whole_model or self.patterns or self._value("ends") == "end":
            return True
        if (self.wanted.aids and places.columns.is_placed) or (self.cases and self.cases.is_combining):
            return True
        return places.columns.is_placed and any(map(EXTREME.search, set(places.cases_with_steps)))

    def _settle(self, columns: Columns, conventions: Conventions) -> list[Source]:
        for setting in columns.place_settings():
            self._set(setting)
        if columns.member is None and (self.wanted.whole_model or self.patterns):
            self._set(self.settings["member"]._replace(value=None, question=NO_MEMBERS))
        sources = []
        for action in self.wanted.actions:
            if action.key in self.wanted.aids and action.key in columns.used and not conventions.unit(action).value:
                columns.unused.append(columns.used.pop(action.key))
            self._set(columns.setting(action.key))
            if action.key in columns.used:
                self._set(conventions.unit(action))
                self._set(conventions.sign(action.key))
                sources.append(self._source(action, columns))
        self._set(conventions.ends())
        return sources

    def _kept_rows(self, sheet: Sheet, body: Body, places: Places) -> list[int]:
        kept = list(range(len(body.rows)))
        if hidden := len(sheet.hidden.intersection(body.numbers)):
            options = {"all": T("all, hidden ones too", "tutte, anche le nascoste")}
            options["visible"] = T("only the visible ones", "solo quelle visibili")
            self._set(Setting("rows", options, "visible" if self.choices.get("rows") == "visible" else "all"))
            self.cautions.hidden(hidden, are_read=self._value("rows") == "all")
            if self._value("rows") == "visible":
                kept = [i for i in kept if body.numbers[i] not in sheet.hidden]
        self.members = Members(places.listed(kept))
        if not (self.patterns and places.members):
            return kept
        self.require(self.patterns)
        picked = self.members.picked(self.patterns)
        return [i for i in kept if places.members[i] in picked]

    def _check_columns(self, used: list[int]) -> None:
        if len(set(used)) < len(used):
            text = T(
                "Two actions are read from the same column.", "Due sollecitazioni sono lette dalla stessa colonna."
            )
            raise InputError(Problem("column", text))
        if not used and not self.questions:
            text = T("No column is read as an action: {x}.", "Nessuna colonna è letta come sollecitazione: {x}.")
            raise InputError(Problem("column", text.fill(x=", ".join(a.key for a in self.wanted.actions))))

    def _settle_decimal(self, doubt: str, mark: str | None) -> None:
        if doubt:
            options = {".": T("point: 12.5", "punto: 12.5"), ",": T("comma: 12,5", "virgola: 12,5")}
            question = T(
                "“{number}” can be read in two ways. Which is the decimal mark?",
                "«{number}» si può leggere in due modi. Qual è il separatore decimale?",
            )
            self._set(Setting("decimal", options, self.choices.get("decimal", mark), question.fill(number=doubt)))

    def _source(self, action: Number, columns: Columns) -> Source:
        column, name = columns.used[action.key], self._value(f"unit.{action.key}")
        size, stated = unit_size(name, action.unit), columns.headings[column].unit
        if unit_size(stated, action.unit) not in (None, size):
            self.cautions.other_unit(action.key, name, stated)
        unit = action.unit._replace(name=name, size=size or action.unit.size)
        return Source(action, column, unit, -1 if self._value(f"sign.{action.key}") == "-" else 1)

    def _set(self, setting: Setting | None) -> None:
        if setting:
            self.settings[setting.key] = setting if setting.value in setting.options else setting._replace(value=None)

    def _value(self, key: str) -> str:
        return (self.settings[key].value or "") if key in self.settings else ""
