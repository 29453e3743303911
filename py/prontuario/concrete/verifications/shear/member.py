"""Only slabs and floor joists may go without stirrups."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.concrete_beams import BEAM, JOIST, SLAB
from prontuario.codes.shear import DETAILING
from prontuario.concrete.verifications.minima import Minima, breach
from prontuario.text import T
from prontuario.working import Answer, Result

MEMBERS = {BEAM: T("Beam", "Trave"), SLAB: T("Slab", "Soletta"), JOIST: T("Floor joist", "Travetto di solaio")}
TAKEN_FOR = {
    SLAB: T("it is a slab", "è una soletta"),
    JOIST: T("it is a floor joist", "è un travetto di solaio"),
    BEAM: T("it is a beam", "è una trave"),
}

_NEEDS_STIRRUPS = T(
    "A beam must have stirrups: only slabs and floor joists may go without.",
    "Una trave deve avere le staffe: solo solette e travetti di solaio possono farne a meno.",
)


class Member(NamedTuple):
    """A beam, a slab or a joist, and whether the job says so."""

    name: str
    given: bool


def usual_legs(b: float) -> int:
    """Enough for NTC's least stirrups with Ø8/150."""
    return 2 * (1 + int(b // 445))


def require_stirrups(r: Result, code: Code, minima: Minima, member: Member, b: float, h: float) -> None:
    """For a web that has none. One that is only taken for a beam is asked, not failed."""
    if member.name != BEAM:
        return
    if member.given or not minima.steel_binding:
        label, clause = T("Least stirrups", "Staffatura minima"), code.cite(DETAILING)
        breach(r, "stirrups_min", label, _NEEDS_STIRRUPS, clause, binding=minima.steel_binding)
        return
    other = SLAB if b >= h else JOIST
    stirrups = {"dia": 8, "s": 150 if h >= 250 else 100, "legs": usual_legs(b)}
    answers = (
        Answer(T("Add stirrups", "Aggiungi le staffe"), {"input.stirrups": stirrups}),
        Answer(MEMBERS[other], {"input.member": other}),
    )
    r.leave_open("stirrups", _NEEDS_STIRRUPS, "input.stirrups", answers)
