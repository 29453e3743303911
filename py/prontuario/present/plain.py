"""A result as plain text, for the command line."""

from collections.abc import Iterator, Sequence

from prontuario.jobs.job import Job
from prontuario.load_tables.notes import HOW_READ, TableNotes
from prontuario.present import wording
from prontuario.present.assumed import ASSUMED, doubted_first
from prontuario.present.load_tables.rows import rows_table
from prontuario.present.notation import ATOM, POWER, PRODUCT, Notation, sides
from prontuario.text import Lang, Text
from prontuario.working import Q, Result, Table
from prontuario.working.result import Verification
from prontuario.working.sheet import Heading, Line, Note, Step

_MOST_ROWS = 50


class Plain(Notation):
    def symbol(self, q: Q) -> str:
        return q.symbol

    def amount(self, q: Q, digits: int) -> str:
        return q.show(self.lang, digits)

    def sign(self, mark: str, prefix: bool = False) -> str:
        return mark if prefix else f" {mark} "

    def bracket(self, inner: str, marks: str = "()") -> str:
        return marks[0] + inner + marks[1]

    def fraction(self, above: Q, below: Q) -> str:
        return f"{self.write(above, PRODUCT)} / {self.write(below, POWER)}"

    def power(self, base: str, exponent: Q) -> str:
        raised = self.write(exponent, ATOM)
        base = self.bracket(base) if base[-1] in "²³⁴" else base
        return base + {"2": "²", "3": "³", "4": "⁴"}.get(raised, f"^{raised}")

    def function(self, name: str, args: Sequence[Q]) -> str:
        return ("√" if name == "sqrt" else name) + self.bracket("; ".join(self.write(arg) for arg in args))


def step_text(step: Step, lang: Lang) -> str:
    result = step.result.show(lang, step.result_digits())
    limit = "" if step.ok is None else " ≤ 1" if step.ok else " > 1"
    return " = ".join([*map("".join, sides(step, Plain, lang)), result + limit])


def result_text(job: Job | None, result: Result, lang: Lang) -> str:
    return printable("\n".join(_lines(job, result, lang)))


def reading_text(lines: Sequence[Text], lang: Lang) -> str:
    return printable(HOW_READ.show(lang) + "".join(f"\n  - {line.show(lang)}" for line in lines) + "\n")


def printable(text: str) -> str:
    """A title may hold control characters that a terminal would obey."""
    return "".join(c if c == "\n" or c.isprintable() else " " for c in text)


def _lines(job: Job | None, result: Result, lang: Lang) -> Iterator[str]:
    if job and TableNotes.of(job).shown:
        yield reading_text(TableNotes.of(job).shown, lang)
    if job:
        yield " — ".join(filter(None, [job.title, job.kind.title.show(lang), job.code.label.show(lang)]))
    for line in [*result.w.lines, *(block for block in result.blocks if isinstance(block, Table))]:
        yield from _working_line(line, lang)
    if job and result.loads:
        yield from table_lines(rows_table(job, *result.loads, _MOST_ROWS), lang)
    yield from list_lines(ASSUMED, [f"{one.text.show(lang)} ({one.field})" for one in doubted_first(result)], lang)
    yield from list_lines(wording.WARNINGS, [w.text.show(lang) for w in result.warnings], lang)
    flag = f" [{wording.COULD_GOVERN.show(lang)}]"
    yield from list_lines(wording.UNCHECKED, [s.text.show(lang) + flag * s.governs for s in result.unchecked], lang)
    checks = [
        f"{_with_pair(c, lang)}{' →' if c.pair else ':'} {wording.ratio_text(c.ratio, lang)} {'✓' if c.ok else '✗'}"
        + (f" {c.reason.show(lang)}" if c.reason else "")
        for c in result.checks
    ]
    yield from list_lines(wording.CHECKS, checks, lang)
    offers = [
        f"{o.text.show(lang)} {'; '.join(a.label.show(lang) for a in o.answers)} ({o.field})" for o in result.offers
    ]
    yield from list_lines(wording.OFFERS, offers, lang)
    verdict = wording.STATUS[result.status].show(lang).upper()
    if result.utilisation is not None:
        verdict += f" — {wording.UTILISATION.show(lang)} {wording.ratio_text(result.utilisation, lang)}"
    if result.governing and result.status in ("pass", "fail"):
        verdict += f" — {_with_pair(result.governing, lang)}"
    yield f"\n{verdict}"
    for path, text in result.errors:
        name = result.field_names.get(path)
        yield f"  {path or 'job'}: {text.show(lang)}" + (f" ({name.show(lang)})" if name else "")


def _with_pair(check: Verification, lang: Lang) -> str:
    return ": ".join(text.show(lang) for text in (wording.check_name(check), wording.pair_text(check)) if text)


def _working_line(line: Line, lang: Lang) -> Iterator[str]:
    if isinstance(line, Table):
        yield from table_lines(line, lang)
    elif isinstance(line, Heading):
        yield f"\n{line.text.show(lang)}"
    else:
        clause = f"  ({line.clause})" if line.clause else ""
        if isinstance(line, Note):
            yield f"  {line.text.show(lang)}{clause}"
        else:
            yield f"  {line.result.about.show(lang) if line.result.about else ''}{clause}"
            yield f"      {step_text(line, lang)}"


def table_lines(table: Table, lang: Lang) -> Iterator[str]:
    rows = [[wording.heading(column).show(lang) for column in table.columns]]
    rows += [
        [wording.cell_text(*pair).show(lang) for pair in zip(row, table.columns, strict=True)] for row in table.rows
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield f"\n  {table.title.show(lang)}"
    for row in rows:
        yield "    " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
    if table.note:
        yield f"    {table.note.show(lang)}"


def list_lines(title: Text, items: list[str], lang: Lang) -> Iterator[str]:
    if items:
        yield f"\n{title.show(lang)}"
        yield from (f"  - {item}" for item in items)
