"""What a result says of the section and the steel themselves, whatever the check."""

from collections.abc import Callable
from typing import TypeVar

from prontuario.inputs.steel.defaults import COLD, FORMED
from prontuario.inputs.steel.steels import warn_thick_old_steel
from prontuario.jobs import Values
from prontuario.steel.mechanics import shapes
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.grades import warn_strong_steel
from prontuario.text import T
from prontuario.working import Result
from prontuario.working.doubts import Doubt
from prontuario.working.result import Answer

S = TypeVar("S")

_HOW_MADE = T(
    "The hollow section is taken as hot-finished, as the job does not say how it is made.",
    "Il profilo cavo è assunto formato a caldo, perché la produzione non è indicata.",
)


def _hot_by_default(v: Values, section: Section) -> bool:
    return section.made == "hot" and not v.group("section").has("made")


def cold_formed_doubts(v: Values, section: Section, swap: Callable[[S, Section], S]) -> list[Doubt[S]]:
    """One doubt if the section is hot-finished only by default. `swap` puts the cold-formed one in the subject."""
    if not _hot_by_default(v, section):
        return []
    field = v.group("section").field("made")
    answers = tuple(Answer(label, {field: made}) for made, label in FORMED.items())

    def worse(subject: S) -> S:
        return swap(subject, shapes.cold_formed(section, section.sizes["r"] if v.group("section").has("r") else None))

    return [Doubt("cold_formed", _HOW_MADE, COLD, field, worse, answers)]


def state_product(r: Result, v: Values, section: Section, fy: float) -> None:
    warn_strong_steel(r, fy, v.field("steel"))
    warn_thick_old_steel(r, v, section.thickest)
