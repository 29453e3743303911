"""A column's stirrups as ties: how thin and how far apart they may be."""

from prontuario.codes import Code
from prontuario.codes import columns as clauses
from prontuario.concrete.mechanics.column.member import AXES, Member, Ties
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.minima import Minima, breach
from prontuario.concrete.verifications.shear.detailing import S_MAX
from prontuario.text import T
from prontuario.working import Answer, Q, Result
from prontuario.working.result import LIMIT
from prontuario.working.units import mm

_THINNEST = T("Least diameter of the stirrups", "Diametro minimo delle staffe")
_AT_ENDS = T("Largest spacing at the ends", "Passo massimo agli estremi")
_TOO_FAR = T(
    "The stirrups are {s} apart; the most allowed is {most}.", "Il passo delle staffe è {s}; il massimo è {most}."
)


def largest_spacing(code: Code, section: Section) -> Q:
    """A bar given by its area has no diameter to go by."""
    outline, known = section.outline, section.bars.dia[section.bars.dia > 0]
    side = min(outline.y_max - outline.y_min, outline.z_max - outline.z_min)
    thinnest = Q(float(known.min()), "Ø_min", mm, T("Thinnest bar", "Barra più sottile")) if len(known) else None
    return clauses.widest_ties(code, thinnest, Q(side, "b_min", mm, T("Least side", "Lato minore")))


def spacing_at_ends(code: Code, section: Section) -> float | None:
    """The largest that the Eurocode allows there, rounded down to what one would build."""
    return None if code.is_ntc else 10 * (LIMIT * clauses.CLOSER_AT_ENDS * largest_spacing(code, section).value // 10)


def least_diameter(section: Section) -> Q:
    return clauses.thinnest_tie(Q(float(section.bars.dia.max()), "Ø_max", mm, T("Thickest bar", "Barra più grossa")))


def check_ties(r: Result, code: Code, member: Member, ties: Ties, minima: Minima) -> None:
    w, clause, binding = r.w, code.cite(clauses.TIES), minima.steel_binding
    w.heading(T("Detailing of the stirrups", "Dettagli delle staffe"))
    s_max = r.value("s_max", w.let("s_max", largest_spacing(code, member.section), mm, about=S_MAX, clause=clause))
    if ties.widest > s_max * LIMIT:
        breach(r, "stirrup_spacing", S_MAX, _TOO_FAR.fill(s=ties.widest, most=s_max), clause, binding=binding)
    thinnest = w.let("Ø_st,min", least_diameter(member.section), mm, about=_THINNEST, clause=clause)
    if ties.dia * LIMIT < thinnest:
        text = T("These bars need stirrups of at least {least}.", "Con queste barre servono staffe di almeno {least}.")
        breach(r, "stirrup_diameter", _THINNEST, text.fill(least=thinnest), clause, binding=binding)
    if not code.is_ntc:
        clause = code.cite(clauses.TIES_AT_ENDS)
        most = w.let("s_max,end", clauses.CLOSER_AT_ENDS * s_max, mm, about=_AT_ENDS, clause=clause)
        if ties.s_ends is not None and ties.s_ends > most * LIMIT:
            breach(r, "stirrup_ends", _AT_ENDS, _TOO_FAR.fill(s=ties.s_ends, most=most), clause, binding=binding)
    if member.shape == "rect" and member.section.bars.dia.all():
        _check_legs(r, member, ties)


def _check_legs(r: Result, member: Member, ties: Ties) -> None:
    """A leg counts in shear only with a bar at each end, so this holds where the minima are waived."""
    for axis in AXES:
        legs, bars = int(ties.legs[axis].value), min(int(face.sum()) for face in member.faces(axis))
        if legs > max(bars, 2):
            text = T(
                "There are {legs} legs, and on a face only {bars} bars to anchor them.",
                "Ci sono {legs} bracci e su un lato solo {bars} barre a cui ancorarli.",
            )
            field = f"input.stirrups.{'legs' if axis == 'y' else 'legs_y'}"
            fewer = Answer(T("Count {n}", "Contane {n}").fill(n=max(bars, 2)), {field: max(bars, 2)})
            r.leave_open(f"idle_legs_{axis}", text.fill(legs=legs, bars=bars), field, (fewer,))
