"""From the job's values to a column."""

from prontuario.checks.rc_column.defaults import RESTRAINT
from prontuario.checks.rc_column.inputs import BETA, CREEP
from prontuario.checks.rc_column.stirrups import read_ties
from prontuario.codes.columns import USUAL_CREEP
from prontuario.concrete.mechanics.column.member import (
    AXES,
    Actions,
    EndMoments,
    Joint,
    Member,
    Neighbour,
    Span,
    TopLoads,
)
from prontuario.inputs.concrete import Reinforced, read_exposure
from prontuario.jobs import (
    Values,
)
from prontuario.text import T
from prontuario.working import Q
from prontuario.working.units import kNm

_IN_TENSION = T(
    "The column is in tension, so it cannot buckle: check it as a section. Compression is positive here.",
    "Il pilastro è teso e non può instabilizzarsi: verificalo come sezione. Qui la compressione è positiva.",
)


def read_member(v: Values, reinforced: Reinforced) -> Member:
    if v.q("N") < 0:
        raise v.error("N", _IN_TENSION)
    section, concrete, rebar, shape = reinforced
    spans = {axis: _span(v, axis) for axis in AXES}
    imperfection = v.q("imperfection") if isinstance(v.get("imperfection"), Q) else v.word("imperfection")
    return Member(
        section=section,
        shape=shape,
        concrete=concrete,
        rebar=rebar,
        N=v.q("N"),
        spans=spans,
        actions={axis: _actions(v.group(axis), spans[axis].support) for axis in AXES if v.has(axis)},
        imperfection=imperfection,
        creep=_creep(v),
        phi_ef=v.maybe("phi_ef"),
        method=v.word("method"),
        exposure=read_exposure(v),
        ties=read_ties(v, section),
    )


def _creep(v: Values) -> Q | None:
    given = v.get("creep")
    return (
        None if given == "auto" else Q(given.value if isinstance(given, Q) else USUAL_CREEP, "φ_∞", about=CREEP.label)
    )


def owner(v: Values, axis: str, *keys: str) -> Values:
    """The block of this axis if it gives any of these keys, or else the column."""
    return v.group(axis) if v.has(axis) and any(map(v.group(axis).has, keys)) else v


def _span(v: Values, axis: str) -> Span:
    L, support = owner(v, axis, "L").q("L"), owner(v, axis, "support").word("support")
    held = owner(v, axis, "held").flag("held")
    if held or support == "cantilever":
        return Span(L, support, None, held)
    if not any(map(owner(v, axis, *RESTRAINT).has, RESTRAINT)):
        # Only the other block says how the ends are held.
        given = [_span(v, other) for other in AXES if any(map(owner(v, other, *RESTRAINT).has, RESTRAINT))]
        if given and given[0].support == support and not given[0].held:
            return given[0]._replace(L=L, borrowed=True)
        if not any(map(v.has, RESTRAINT)):
            return Span(L, support, Q(1, "β", about=BETA.label), unsaid=True)
    if beta := owner(v, axis, *RESTRAINT).maybe("beta"):
        return Span(L, support, beta)
    # What is missing is asked of the block where the column itself cannot take it.
    asked = v.group(axis) if v.word("support") == "cantilever" else owner(v, axis, "k1", "k2")
    k1, k2 = (_end(owner(v, axis, key) if v.has(key) else asked, key) for key in ("k1", "k2"))
    return Span(L, support, (k1, k2))


def _end(v: Values, key: str) -> Q | Joint:
    given = v.get(key)
    if isinstance(given, Q):
        return Q(given.value, given.symbol, about=T("End flexibility", "Flessibilità del vincolo"))
    if not isinstance(given, Values):
        text = T(
            "The effective length needs both end flexibilities, or else the length factor β.",
            "Per la lunghezza libera d'inflessione servono le due flessibilità, oppure il fattore di lunghezza β.",
        )
        raise v.error(key, text)
    columns, beams = (
        [Neighbour(x.q("b"), x.q("h"), x.q("L"), x.get("far_end") == "fixed") for x in given.groups(members)]
        for members in ("columns", "beams")
    )
    return Joint(columns, beams, given.q("cracking"))


def _actions(v: Values, support: str) -> Actions:
    if support == "cantilever":
        return Actions(TopLoads(v.q("e"), v.q("H"), v.q("q")), v.maybe("M0Eqp"), v.maybe("V"))
    M01, M02 = v.q("M01"), v.q("M02")
    if abs(M01) > abs(M02):
        M01, M02 = Q(M02.value, M01.symbol, kNm, M01.about), Q(M01.value, M02.symbol, kNm, M02.about)
    return Actions(EndMoments(M01, M02), v.maybe("M0Eqp"), v.maybe("V"))
