"""What a job keeps beside its load table: how the spreadsheet was read."""

from collections.abc import Sequence
from typing import NamedTuple

from prontuario.jobs.fields import Words
from prontuario.jobs.groups import Group, ListOf
from prontuario.jobs.job import Job
from prontuario.jobs.values import Values
from prontuario.text import LANGS, T, Text, same
from prontuario.working.result import Remark

HOW_READ = T("How the table was read", "Come è stata letta la tabella")

_LONGEST = 20_000
_PHRASE = [Words(lang, same(lang), longest=_LONGEST) for lang in LANGS]
_FILE = Words("file", T("File", "File"), default="", longest=500)
_LINE, _WARNING = T("Line", "Riga"), T("Warning", "Avvertenza")

TABLE_READING = Group(
    "table_reading",
    HOW_READ,
    [
        _FILE,
        ListOf("lines", _LINE, Group("", _LINE, _PHRASE), most=100, fewest=0, default=[]),
        ListOf(
            "warnings",
            _WARNING,
            Group("", _WARNING, [Words("id", same("id")), *_PHRASE]),
            most=100,
            fewest=0,
            default=[],
        ),
    ],
    optional=True,
)


class TableNotes(NamedTuple):
    file: str = ""
    lines: Sequence[Text] = ()
    warnings: Sequence[Remark] = ()

    @staticmethod
    def of(job: Job) -> "TableNotes":
        """Nothing, if the job has no table for them to be about."""
        notes = job.whole.get(TABLE_READING.key)
        if not isinstance(notes, Values) or not job.values.has("loads"):
            return TableNotes()
        warnings = [Remark(warning.word("id"), _phrase(warning)) for warning in notes.groups("warnings")]
        return TableNotes(notes.word("file"), [_phrase(line) for line in notes.groups("lines")], warnings)

    @property
    def shown(self) -> list[Text]:
        return [T("File: {name}", "File: {name}").fill(name=self.file)] * bool(self.file) + list(self.lines)

    def as_in_job(self) -> dict[str, object]:
        return {
            "file": self.file[-_FILE.longest :],
            "lines": [_both(line) for line in self.lines],
            "warnings": [{"id": warning.id, **_both(warning.text)} for warning in self.warnings],
        }


def _phrase(values: Values) -> Text:
    return Text("{en}", "{it}", {lang: values.word(lang) for lang in LANGS})


def _both(text: Text) -> dict[str, str]:
    return {lang: text.show(lang)[:_LONGEST] for lang in LANGS}
