"""The minima that prevent a brittle failure: whether they decide the verdict, and how a breach is reported."""

from typing import NamedTuple

from prontuario.text import T, Text, same
from prontuario.working import Result


class Minima(NamedTuple):
    """`binding` is the job's `minima`. The steel of an `existing` member is what it is, so its limits only warn."""

    binding: bool = True
    existing: bool = False

    @property
    def steel_binding(self) -> bool:
        return self.binding and not self.existing

    def only_if(self, loaded: object) -> "Minima":
        """With no actions there is no verdict to guard, and a breach warns."""
        return self if loaded else self._replace(binding=False)


def note_waiver(r: Result, minima: Minima) -> None:
    if not minima.binding:
        text = T("The code's minima are not enforced.", "I minimi di norma non sono imposti.")
        r.warn("minima_off", text, "input.minima")


def breach(r: Result, id: str, label: Text, text: Text, clause: str, *, binding: bool) -> None:
    """A limit that is broken. It only guards the verdict, so it has no ratio."""
    if binding:
        r.fail(id, label, text, clause)
    else:
        r.warn(id, same("{text} ({clause})").fill(text=text, clause=clause))
