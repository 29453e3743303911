"""A pair of profiles acts as one member only if they are close together and packed often enough."""

import math
from collections.abc import Callable

from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.subjects.member import Bar
from prontuario.text import T
from prontuario.working import Q, Result
from prontuario.working.result import Answer
from prontuario.working.units import mm

FIELD = "input.packing"

_PACKING_MAX = T("Largest spacing of the packings", "Interasse massimo delle imbottiture")
_WIDE = T(
    "The pair as a battened member: with a gap over {gap} mm the two profiles are not closely spaced.",
    "La coppia come asta calastrellata: a più di {gap} mm di distanza i profili non sono ravvicinati.",
)
_SPARSE = T(
    "The pair as a battened member: with packings more than {most} apart the profiles do not act as one.",
    "La coppia come asta calastrellata: con imbottiture a più di {most} i profili non lavorano insieme.",
)
_APART = T(
    "The two profiles do not act as one, so the pair's resistances are too high. Each passes alone with half the load.",
    "I due profili non lavorano insieme: le resistenze della coppia sono eccessive. Ciascuno è verificato da solo, "
    "con metà del carico.",
)
_AS_ONE = T(
    "The packings are {a} apart, so the pair acts as one member.",
    "Le imbottiture sono a interasse {a}: la coppia lavora come un'asta semplice.",
)


def _least_radius(single: Section) -> float:
    return math.sqrt(single.principal[1] / single.A)


def _widest_gap(bar: Bar, single: Section) -> float:
    return rules.NTC_GAP_THICKNESSES * single.thickest if bar.code.is_ntc else single.b


def packing_answers(single: Section) -> tuple[Answer, ...]:
    most = rules.PACKING_RADII * _least_radius(single)
    spacing = math.floor(most / 10) * 10 or most
    return (Answer(T("Packings every {a} mm", "Imbottiture ogni {a} mm").fill(a=spacing), {FIELD: spacing}),)


def needs_packings(bar: Bar) -> bool:
    """A bent pair also owes them its stiffness against tipping, and its strength about z."""
    member = bar.member
    return bool(member.compressed or member.Mz.value or (member.My.value and not member.restrained))


def one_of_the_pair(bar: Bar) -> Bar | None:
    """One profile with half the load, if the two need to act as one and do not."""
    member, single = bar.member, bar.section.single
    if single is None or not needs_packings(bar):
        return None
    sparse = member.packing is not None and member.packing > rules.PACKING_RADII * _least_radius(single)
    if not sparse and bar.section.sizes["gap"] <= _widest_gap(bar, single):
        return None
    actions = {name: getattr(member, name) for name in ("N", "My", "Mz", "Vy", "Vz")}
    halves = {name: q and Q(q.value / 2, q.symbol, q.unit, q.about) for name, q in actions.items()}
    return bar.made_of(single).but(**halves, beta_axes="legs", connection="one_leg")


def verify_packings(r: Result, bar: Bar, passes: Callable[[Bar], bool]) -> Q | None:
    """Gives the largest spacing, for a pair."""
    member, single = bar.member, bar.section.single
    if single is None:
        return None
    if not needs_packings(bar):
        r = Result()
    w, clause = r.w, bar.code.cite(rules.PACKINGS)
    w.heading(T("Packings", "Imbottiture"))
    about = T("Least radius of gyration of one profile", "Raggio d'inerzia minimo del singolo profilo")
    i_min = w.given("i_min", _least_radius(single), mm, about=about)
    most = w.let("a_max", rules.PACKING_RADII * i_min, mm, about=_PACKING_MAX, clause=clause)
    alone = one_of_the_pair(bar)
    if alone is None:
        if member.packing is not None:
            w.note(_AS_ONE.fill(a=member.packing), clause)
    elif passes(alone):
        r.warn("packings", _APART, FIELD)
    elif bar.section.sizes["gap"] > (widest := _widest_gap(bar, single)):
        r.skip("battened", _WIDE.fill(gap=widest), governs=True)
    else:
        r.leave_open("battened", _SPARSE.fill(most=most), FIELD, packing_answers(single))
    return most
