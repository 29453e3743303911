"""Which of a table's rows are single load cases, and what the user says that each case is."""

import re
from collections.abc import Mapping, Sequence

from prontuario.jobs.files import refusal
from prontuario.jobs.numbers import quoted
from prontuario.load_tables.case_types import CASE_TYPES
from prontuario.load_tables.envelopes import case_and_step
from prontuario.spreadsheets.actions import headings as known
from prontuario.spreadsheets.cautions import listed
from prontuario.spreadsheets.rows.case_names import COMBINATION, INITIALS, LEFT_OUT, MODAL, is_service, suggestion
from prontuario.spreadsheets.rows.places import Places
from prontuario.spreadsheets.settings import Choices, Setting
from prontuario.text import T, Text

CASE = "case."
COMBINE, AS_GIVEN = "combine", "combinations"
MARKS: Mapping[str, Text] = {
    **CASE_TYPES,
    COMBINATION: T("a combination already", "già una combinazione"),
    LEFT_OUT: T("left out", "escluso"),
}

_WAYS = {
    COMBINE: T("single load cases, to be combined", "casi di carico singoli, da combinare"),
    AS_GIVEN: T("combinations, checked as they stand", "combinazioni, verificate così come sono"),
}
_SAID = T(
    "The table holds single load cases, not combinations: {x}. What is each of them?",
    "La tabella contiene casi di carico singoli, non combinazioni: {x}. Che cos'è ciascuno?",
)
_SEEM = T(
    "These look like single load cases, not combinations: {x}. What is each of them?",
    "Sembrano casi di carico singoli, non combinazioni: {x}. Che cos'è ciascuno?",
)
_UNMARKED = T("What are these load cases: {x}?", "Che cosa sono questi casi di carico: {x}?")
_NO_SUCH_CASE = T("No load case is called “{typed}”. There are: {x}.", "Nessun caso si chiama «{typed}». Ci sono: {x}.")

# A longer list of combinations is not worth reading name by name.
_MOST_NAMED = 2000
_SINGLE, _MODAL = "single", "modal"
_A_COMBINATION = re.compile(r"comb|env|class", re.IGNORECASE)
_A_CASE = re.compile(r"static|cas[eo]|spec|hist|moving|single|singol", re.IGNORECASE)
_A_MODE = re.compile(r"(?:lin ?)?(?:modal.*|mod ?(?:eigen|ritz).*|buckling)|mode", re.IGNORECASE)
# midas writes a case's sort after its name.
_SORT = re.compile(r".*\((?:ST|RS|MV|SM|TH)\)")
_GIRDER = re.compile(r"g ?(?:[4-9]|[1-9][0-9])", re.IGNORECASE)


class LoadCases:
    """`names` are the cases of the `rows` that are to be checked, and `of_row` has the case of every row.

    `singles` are those that the file, or else their names, show to be single; `modal` those that are no load at all.
    """

    def __init__(self, places: Places, rows: Sequence[int], choices: Choices) -> None:
        self.places, self.rows = places, rows
        cases = places.cases or [""] * len(places.rows)
        distinct = set(cases)
        whole = {case: case_and_step(case)[0] or "?" for case in distinct} if len(distinct) <= _MOST_NAMED else {}
        self.of_row = [whole[case] for case in cases] if whole else cases
        self.names = list(dict.fromkeys(self.of_row[i] for i in rows))
        self.stated = self._stated()
        self.suggested = self._suggested()
        self.modal = [name for name in self.names if self.stated.get(name) == _MODAL]
        self.singles = self._singles()
        self.typed = self._typed(choices)
        self.setting = self._setting(choices.get("cases"))

    @property
    def is_combining(self) -> bool:
        return self.setting.value == COMBINE

    def mark(self, name: str) -> str:
        """What a case is taken to be; while they are being asked, what it would be."""
        if self.setting.value == AS_GIVEN:
            mark = self.typed.get(name, LEFT_OUT if name in self.modal else COMBINATION)
            return LEFT_OUT if mark == LEFT_OUT else COMBINATION
        return self.typed.get(name) or self.suggested[name]

    def _stated(self) -> dict[str, str]:
        """What the file says of each case. A lost cell in the column that says it makes no combination."""
        places, columns, stated = self.places, self.places.columns, dict[str, str]()
        for column in columns.headed(known.CASE_KINDS):
            texts = places.texts(column)
            for name, kind in set(zip(self.of_row, texts, strict=True)) if any(texts) else ():
                if _A_MODE.fullmatch(kind):
                    stated[name] = _MODAL
                elif _A_COMBINATION.search(kind) or suggestion(kind) == COMBINATION:
                    stated[name] = COMBINATION
                elif columns.origin == "program" or _A_CASE.search(kind):
                    stated.setdefault(name, _SINGLE)
        for column in columns.headed(["steptype"]):
            pairs = set(zip(self.of_row, places.texts(column), strict=True))
            stated |= {name: _MODAL for name, step in pairs if step.lower() == "mode"}
        for name in self.names[:_MOST_NAMED] if columns.is_export else ():
            if _SORT.fullmatch(name) or (columns.program and columns.program.numbered_cases and name.isdecimal()):
                stated.setdefault(name, _SINGLE)
            elif MODAL.fullmatch(name):
                stated.setdefault(name, _MODAL)
        return stated

    def _suggested(self) -> dict[str, str]:
        columns = self.places.columns
        named = columns.case is None or columns.headings[columns.case].name not in known.SECTIONS
        found = dict.fromkeys(self.names, "") | {name: suggestion(name) for name in self.names[: _MOST_NAMED * named]}
        for column in columns.headed(["type", "tipo", "loadtype", "tipodicarico"]):
            kinds = dict(zip(self.of_row, self.places.texts(column), strict=True))
            types = {kind: suggestion(kind) or INITIALS.get(kind.lower(), "") for kind in set(kinds.values())}
            if any(type.startswith("G") for type in types.values()) and all(types.values()):
                found = {name: own or types[kinds[name]] for name, own in found.items()}
        if named and len(found) > 1 and all(own or name.lower() in INITIALS for name, own in found.items()):
            found = {name: own or INITIALS[name.lower()] for name, own in found.items()}
        for name, stated in self.stated.items():
            if name in found and stated != _SINGLE:
                found[name] = COMBINATION if stated == COMBINATION else LEFT_OUT
            elif name in found and found[name] in ("", COMBINATION):
                found[name] = INITIALS.get(name.lower(), "")
        return found

    def _singles(self) -> list[str]:
        """People name a combination after its leading action, so Wind is a single case only beside Dead or Live."""
        seeming = {name: type for name, type in self.suggested.items() if type in CASE_TYPES}
        telling = any(type.startswith("G") or len(type) == len("Q:A") for type in seeming.values())
        telling |= self.places.columns.origin == "program" and len(seeming) + len(self.modal) == len(self.names)
        if not telling or any(map(_GIRDER.fullmatch, self.names)):
            seeming = {}
        return [name for name in self.names if name in seeming or self.stated.get(name) == _SINGLE]

    def _typed(self, choices: Choices) -> dict[str, str]:
        typed = {
            key.removeprefix(CASE): mark for key, mark in choices.items() if key.startswith(CASE) and mark in MARKS
        }
        names = dict.fromkeys(self.of_row)
        spelt = {name.casefold(): name for name in names} if typed else {}
        for name in typed:
            if name.casefold() not in spelt:
                raise refusal(_NO_SUCH_CASE.fill(typed=quoted(name), x=listed(list(names))))
        return {name if name in names else spelt[name.casefold()]: mark for name, mark in typed.items()}

    def _setting(self, chosen: str | None) -> Setting:
        """The page confirms the suggestions with `combine`. `marked` takes only what was typed, and `review` asks."""
        if chosen == AS_GIVEN:
            return Setting("cases", _WAYS, AS_GIVEN)
        if chosen == "marked" and not any(mark in CASE_TYPES for mark in self.typed.values()):
            chosen = None
        if chosen in (COMBINE, "marked"):
            sure = (*CASE_TYPES, COMBINATION, LEFT_OUT) if chosen == COMBINE else (COMBINATION,)
            settled = {*self.typed, *self.modal}
            open = [name for name in self.names if name not in settled and self.suggested[name] not in sure]
            return Setting("cases", _WAYS, None if open else COMBINE, _UNMARKED.fill(x=listed(open)))
        if chosen == "review":
            return Setting("cases", _WAYS, None, T("What is each load case?", "Che cos'è ogni caso di carico?"))
        if self._lacks_combinations():
            said = any(self.stated.get(name) == _SINGLE for name in self.singles)
            return Setting("cases", _WAYS, None, (_SAID if said else _SEEM).fill(x=listed(self.singles, 6)))
        return Setting("cases", _WAYS, AS_GIVEN)

    def _lacks_combinations(self) -> bool:
        """Whether some member has single cases, and no combination beside them that could be an ultimate one."""
        singles = {name for name in self.singles if self.typed.get(name) not in (COMBINATION, LEFT_OUT)}
        if not singles:
            return False
        ultimate = {name for name, mark in self.suggested.items() if mark == COMBINATION and not is_service(name)}
        ultimate -= {name for name, mark in self.typed.items() if mark == LEFT_OUT}
        ultimate |= {name for name, mark in self.typed.items() if mark == COMBINATION}
        members = self.places.members or [""] * len(self.of_row)
        with_singles, with_ultimate = (
            {members[i] for i in self.rows if self.of_row[i] in s} for s in (singles, ultimate)
        )
        return not with_singles <= with_ultimate
