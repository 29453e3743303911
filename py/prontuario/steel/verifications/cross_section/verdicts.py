"""Writing a cross-section's checks into a result."""

from prontuario.codes import Clause
from prontuario.steel.verifications.cross_section.axial_and_bending.single_actions import Resistances
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.text import T, Text
from prontuario.working import Q, Result

_NOTHING_LEFT = T(
    "The section has no resistance left for this action.",
    "Alla sezione non resta resistenza per questa sollecitazione.",
)


class Verdicts:
    """`prefix` goes before each check's id. `found` gathers the values that only some loads bring."""

    def __init__(self, r: Result, case: Case, prefix: str) -> None:
        self.r, self.w, self.case, self._prefix = r, r.w, case, prefix
        self.resist = Resistances(r.w, case)
        self.found: dict[str, Q] = {}

    def begin(self, label: Text) -> None:
        """Each check has a heading of its own in the working."""
        self.w.heading(self._named(label))

    def verify(self, id: str, label: Text, ratio: Q, clause: Clause) -> Q:
        self.r.verify(self._prefix + id, self._named(label), ratio, self.case.code.cite(clause))
        return ratio

    def compare(self, id: str, label: Text, action: Q, resistance: Q, clause: Clause) -> Q | None:
        """The ratio, or None where the resistance has vanished."""
        if resistance.value <= 0:
            self.r.fail(self._prefix + id, self._named(label), _NOTHING_LEFT, self.case.code.cite(clause))
            return None
        return self.verify(id, label, magnitude(action) / resistance, clause)

    def _named(self, label: Text) -> Text:
        return T("{check} (section)", "{check} (sezione)").fill(check=label) if self._prefix else label


def magnitude(q: Q) -> Q:
    return abs(q) if q < 0 else q
