"""Whether a member is a beam, a slab or a joist. Only the last two may go without stirrups."""

from collections.abc import Iterable

from prontuario.codes import concrete_beams as clauses
from prontuario.codes.concrete_beams import BEAM, JOIST, SLAB
from prontuario.codes.shear import DETAILING
from prontuario.concrete.mechanics.beam.bars import Row
from prontuario.concrete.mechanics.beam.shape import Shape
from prontuario.concrete.verifications.beam.subject import RcBeam
from prontuario.concrete.verifications.minima import breach
from prontuario.text import T
from prontuario.working import Answer, Result

MEMBERS = {BEAM: T("Beam", "Trave"), SLAB: T("Slab", "Soletta"), JOIST: T("Floor joist", "Travetto di solaio")}

# Ours, in mm. Ribs typed together as one web are told by the depth of an ordinary floor.
_THICKEST_TOPPING, _WIDEST_RIB, _DEEPEST_FLOOR, _STRIP = 80, 180, 400, 1000
# EN 1992-1-1 5.3.1(6): the ribs' spacing, and their depth over their width.
_FURTHEST_RIBS, _TALLEST_RIB = 1500, 4

_NEEDS_STIRRUPS = T(
    "A beam must have stirrups: only slabs and floor joists may go without.",
    "Una trave deve avere le staffe: solo solette e travetti di solaio possono farne a meno.",
)


def infer_member(shape: Shape, bottom: Iterable[Row]) -> str:
    b, h, bf, hf = shape
    if b >= clauses.SLAB_WIDTH * h or (not hf and all(row.pitch for row in bottom)):
        return SLAB
    one_rib = b <= _WIDEST_RIB and 2 * b <= bf <= _FURTHEST_RIBS and h - hf <= _TALLEST_RIB * b
    several = 3 * b <= bf and h <= _DEEPEST_FLOOR
    return JOIST if 0 < hf <= _THICKEST_TOPPING and (one_rib or several) else BEAM


def may_be_a_beam(s: RcBeam) -> bool:
    """Of what was taken for a slab or a joist: it has stirrups, or is too narrow for a strip of floor."""
    b, h, bf, _ = s.shape
    if s.member.name == JOIST:
        return s.stirrups is not None or (b > _WIDEST_RIB and 4 * b > bf)
    return s.member.name == SLAB and (s.stirrups is not None or b < min(2 * h, _STRIP))


def require_stirrups(r: Result, s: RcBeam) -> None:
    if s.stirrups or s.member.name != BEAM:
        return
    if s.member.given or not s.minima.steel_binding:
        label, clause = T("Least stirrups", "Staffatura minima"), s.code.cite(DETAILING)
        breach(r, "stirrups_min", label, _NEEDS_STIRRUPS, clause, binding=s.minima.steel_binding)
        return
    other = SLAB if s.shape.b >= s.shape.h else JOIST
    # The least that NTC asks of a wide beam takes more legs.
    stirrups = {"dia": 8, "s": 150, "legs": 2 * (1 + int(s.shape.b // 445))}
    answers = (
        Answer(T("Add stirrups", "Aggiungi le staffe"), {"input.stirrups": stirrups}),
        Answer(MEMBERS[other], {"input.member": other}),
    )
    r.leave_open("stirrups", _NEEDS_STIRRUPS, "input.stirrups", answers)
