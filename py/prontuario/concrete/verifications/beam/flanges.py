"""What is said of a T whose flange is wider than can work."""

from prontuario.codes import concrete_beams as clauses
from prontuario.concrete.mechanics.beam.bars import HOGGING
from prontuario.concrete.mechanics.beam.shape import zero_moment_length
from prontuario.concrete.verifications.beam.parts import located, note_section
from prontuario.concrete.verifications.beam.subject import Loaded, Spot
from prontuario.text import T
from prontuario.working import Q, Result
from prontuario.working.units import m, mm

_HEADING = T("Effective width of the flange", "Larghezza collaborante dell'ala")
_WITHIN = T(
    "These bars are counted as lying within {width} of flange, the most that works there: place them so ({clause}).",
    "Queste barre sono contate entro {width} di ala, la massima larghezza collaborante in quel punto: disponile così "
    "({clause}).",
)


def report_flanges(r: Result, b: Loaded) -> None:
    """Writes each width that is less than the one given."""
    s, narrowed = b.s, dict[float, Spot]()
    for spot in sorted(b.extremes(), key=lambda spot: -spot.size):
        if (width := b.cut(spot).shape.bf) < s.shape.bf:
            narrowed.setdefault(width, spot)
    if narrowed:
        r.w.heading(_HEADING)
    for width, spot in narrowed.items():
        note_section(r, b, spot)
        about = T("Distance between points of zero moment", "Distanza tra i punti di momento nullo")
        l_0 = r.w.given("l_0", zero_moment_length(s.beam, b.stretches[spot.stretch], spot.sense), m, about=about)
        web = Q(s.shape.b, "b_w", mm, T("Web width", "Larghezza anima"))
        clause = s.code.cite(clauses.EFFECTIVE_FLANGE)
        r.w.let("b_eff", web + 2 * clauses.FLANGE_REACH * l_0, mm, about=_HEADING, clause=clause)
        row = b.row(spot)
        # Of a row by spacing, only the part within that width was counted.
        if spot.sense == HOGGING and len(row.diameters) > 2:
            text = _WITHIN.fill(width=Q(width, unit=mm), clause=s.code.cite(clauses.FLANGE_BARS))
            r.warn("flange_bars", located(text, b, spot))
