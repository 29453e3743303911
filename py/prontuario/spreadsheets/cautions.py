"""What the reader should know of a table that was read: above all, what of it was not."""

import re
from collections.abc import Mapping, Sequence

from prontuario.jobs.numbers import quoted
from prontuario.load_tables.rows import Loads
from prontuario.spreadsheets.actions.columns import Columns
from prontuario.spreadsheets.actions.headings import STEPS
from prontuario.spreadsheets.cells import Body
from prontuario.spreadsheets.files.sheets import Row, cell_at, cell_text
from prontuario.spreadsheets.settings import column_name
from prontuario.text import T, Text, joined, literal
from prontuario.working.result import Remark

UNCHECKED = T(
    "These columns hold actions, and are NOT checked: {x}.",
    "Queste colonne contengono sollecitazioni che NON sono verificate: {x}.",
)

_MOST_LISTED = 16
_QUOTE = T("{n} “{x}”", "{n} «{x}»")
_TOTALS = {"total", "totals", "totale", "totali", "sum", "somma"}
_EXTREME = re.compile(r"\b(max|min)\W*$", re.IGNORECASE)


class Cautions(list[Remark]):
    def other_sheets(self, names: Sequence[str]) -> None:
        self._add("sheets", T("Sheets that were not read: {x}.", "Fogli non letti: {x}."), names, None)

    def other_unit(self, action: str, unit: str, stated: str) -> None:
        text = T(
            "{action} is read in {unit}, but the file says {x}.", "{action} è letto in {unit}, ma il file indica {x}."
        )
        self._add(f"unit_{action}", text.fill(action=action, unit=unit), [stated])

    def hidden(self, count: int, *, are_read: bool) -> None:
        text = T("Rows hidden by a filter or by hand, and left out: {x}.", "Righe nascoste o filtrate, escluse: {x}.")
        if are_read:
            text = T(
                "Rows hidden by a filter or by hand, and checked all the same: {x}.",
                "Righe nascoste o filtrate, verificate comunque: {x}.",
            )
        self._add("rows_hidden" if are_read else "rows_visible", text, [literal(count)])

    def totals(self, rows: Sequence[tuple[int, Row]]) -> None:
        text = T("Rows left out as totals: {x}.", "Righe escluse perché totali: {x}.")
        self._add("totals", text, [_QUOTE.fill(n=str(n), x=_quotation(row)) for n, row in rows])

    def respelt(self, names: Mapping[str, str]) -> None:
        text = T(
            "Names that differ only in capitals are taken for one: {x}.",
            "I nomi diversi solo per le maiuscole sono considerati uguali: {x}.",
        )
        self._add("spelling", text, [f"{other} = {first}" for other, first in names.items()])

    def no_distances(self, column: Text) -> None:
        text = T(
            "The stations in column {x} are no distances, so the members' length is not compared with $L$.",
            "Le ascisse nella colonna {x} non sono distanze: la lunghezza delle aste non è confrontata con $L$.",
        )
        self._add("stations", text, [column])

    def cases(self, modal: Sequence[str], left_out: Sequence[str], uncombined: Sequence[str]) -> None:
        text = T(
            "Modal results are no loads, and are left out: {x}.",
            "I risultati modali non sono carichi, e sono esclusi: {x}.",
        )
        self._add("modal", text, modal)
        self._add("cases_left_out", T("Load cases left out: {x}.", "Casi di carico esclusi: {x}."), left_out)
        text = T(
            "These seem to be single load cases, and are checked as they stand, with no factor: {x}.",
            "Questi sembrano casi di carico singoli, e sono verificati così come sono, senza coefficienti: {x}.",
        )
        self._add("cases_uncombined", text, uncombined)

    def unread(self, columns: Columns, body: Body, *, settled: bool) -> None:
        most = _MOST_LISTED // 2
        rows = [_QUOTE.fill(n=str(n), x=_quotation(row)) for n, row in body.left_out[:most]]
        text = T("Rows left out as titles or notes: {x}.", "Righe escluse perché titoli o note: {x}.")
        self._add("rows_left_out", text, [*rows, *(str(n) for n, _ in body.left_out[most:])])
        if not settled:
            return
        filled = [c for c in sorted(columns.unused) if any(cell_at(row, c) != "" for row in body.rows)]
        names = {c: column_name(c, columns.headings[c]) for c in filled}
        self._add("actions_unused", UNCHECKED, [names[c] for c in filled if columns.headings[c].could_be])
        text = T("Other columns that are not read: {x}.", "Altre colonne non lette: {x}.")
        self._add("columns_unused", text, [names[c] for c in filled if not columns.headings[c].could_be])

    def of_rows(self, loads: Loads, body: Body, columns: Columns, *, whole_model: bool) -> None:
        text = T(
            "“{x}” looks like a sum, and is checked as a load.", "«{x}» sembra una somma: è verificata come un carico."
        )
        last = [texts[-1] for texts in (loads.names, loads.members, loads.cases) if texts]
        self._add("total", text, [name for name in last if name.lower().rstrip(":") in _TOTALS][:1])
        steps = [c for c, heading in enumerate(columns.headings) if heading.name in STEPS]
        words = {cell_text(cell) for c in steps for cell in {cell_at(row, c) for row in body.rows}}
        words = set(filter(_EXTREME.search, words)) or set(filter(_EXTREME.search, set(loads.cases)))
        text = T(
            "Some rows are an envelope's ({x}). Their actions need not occur together, and the pair that does may "
            "be worse: export single combinations.",
            "Alcune righe sono di un inviluppo ({x}). Le loro sollecitazioni possono non essere concomitanti, e "
            "quelle concomitanti più gravose: esporta le singole combinazioni.",
        )
        self._add("envelope", text, sorted(words), 4)
        members = list(dict.fromkeys(loads.members))
        text = T("This one check stands for several members: {x}.", "Questa sola verifica vale per più aste: {x}.")
        self._add("members", text, members if len(members) > 1 and not whole_model else [])

    def _add(self, id: str, text: Text, items: Sequence[Text | str], most: int | None = _MOST_LISTED) -> None:
        if items:
            self.append(Remark(f"table_{id}", text.fill(x=listed(items, most))))


def listed(items: Sequence[Text | str], most: int | None = _MOST_LISTED) -> Text:
    shown = items[:most]
    first = joined([item if isinstance(item, Text) else literal(quoted(item)) for item in shown])
    more = len(items) - len(shown)
    return T("{first} and {n} more", "{first} e altre {n}").fill(first=first, n=more) if more else first


def _quotation(row: Row) -> str:
    return quoted(" ".join(filter(None, map(cell_text, row))))
