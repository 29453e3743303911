"""Steel and reinforced-concrete checks to NTC 2018 and the Eurocodes.

The public surface is `check`, `report` and `__version__`; everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal

from prontuario.version import __version__

if TYPE_CHECKING:
    from prontuario.document import Report

__all__ = ["__version__", "check", "report"]


def check(job: object, lang: Literal["en", "it"] = "en") -> dict[str, Any]:
    """The result of one job, as plain JSON data. Bad input gives the status `invalid`, not an exception."""
    # Imported here so that any one layer of the package can be imported without those above it.
    from prontuario.present.data import result_data
    from prontuario.runner import run

    return result_data(run(job).result, lang)


def report(job: object, lang: Literal["en", "it"] = "en", *, short: bool = False) -> "Report":
    """The report of a job, a list of jobs or a project. A notebook shows it; `save(path)` writes one HTML file.

    A `short` one has the governing steps in place of the whole working and the charts.
    Bad input gives a report that says what is wrong, not an exception.
    """
    # By name, or the browser would fetch it at every start.
    made: Report = import_module("prontuario.document").report(job, "it" if lang == "it" else "en", short)
    return made
