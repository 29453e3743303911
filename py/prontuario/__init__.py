"""Steel and reinforced-concrete checks to NTC 2018 and the Eurocodes.

The public surface is `check` and `__version__`; everything else may change.
"""

from typing import Any, Literal

from prontuario.version import __version__

__all__ = ["__version__", "check"]


def check(job: object, lang: Literal["en", "it"] = "en") -> dict[str, Any]:
    """The result of one job, as plain JSON data. Bad input gives the status `invalid`, not an exception."""
    # Imported here so that any one layer of the package can be imported without those above it.
    from prontuario.present.data import result_data
    from prontuario.runner import run

    return result_data(run(job).result, lang)
