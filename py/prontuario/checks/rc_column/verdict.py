"""The whole verdict on a column: the axial force, each axis, both together, and the other sense."""

from math import isnan
from typing import NamedTuple

import numpy as np

from prontuario.checks.rc_column.bending import Bending, Capacity, study, verify_bending
from prontuario.checks.rc_column.trials import no_actions, would_pass
from prontuario.codes import Code
from prontuario.codes import columns as clauses
from prontuario.codes.concrete import BENDING, least_eccentricity
from prontuario.concrete.column import biaxial
from prontuario.concrete.column.member import AXES, Member
from prontuario.concrete.column.terms import Basis
from prontuario.concrete.failure import axial_limits
from prontuario.concrete.ultimate import moment_direction, resistance
from prontuario.text import T
from prontuario.working import Q, Result, sqrt
from prontuario.working.units import kN, kNm


class Together(NamedTuple):
    """Both axes at once. What needs a moment or a resistance that does not exist is None."""

    separate: bool | None = None
    exponent: Q | None = None
    interaction: Q | None = None
    exact: Q | None = None
    moments: tuple[float, float] | None = None
    """My and Mz, with the signs that govern."""


class Judged(NamedTuple):
    basis: Basis
    capacity: Capacity
    axes: list[Bending]
    together: Together


def judge(r: Result, code: Code, member: Member, *, every_method: bool) -> Judged:
    basis, capacity = Basis(r.w, code, member), Capacity(member)
    _verify_axial(r, basis, capacity)
    axes = []
    for axis in member.actions or AXES:
        actions = member.actions.get(axis) or no_actions(member)
        axes.append(study(basis, axis, actions, capacity.sense(axis, actions), every_method=every_method))
        verify_bending(r, axes[-1], capacity)
    together = _verify_together(r, capacity, *axes) if len(member.actions) == 2 else Together()
    if r.status == "pass":
        for bending in axes:
            _try_other_sense(r, capacity, bending)
    return Judged(basis, capacity, axes, together)


def _verify_axial(r: Result, basis: Basis, capacity: Capacity) -> None:
    clause = basis.code.cite(BENDING)
    about = T("Squash load, at a uniform strain $ε_c2$", "Resistenza a compressione centrata, con deformazione $ε_c2$")
    N_max = r.w.given("N_Rd,max", axial_limits(capacity.model)[1], kN, about=about, clause=clause)
    reason = T(
        "$N_Ed$ is beyond the squash load, {N}: the section is crushed whatever its length.",
        "$N_Ed$ supera la resistenza a compressione centrata, {N}: la sezione cede qualunque sia la lunghezza.",
    )
    r.verify("axial", T("Axial force", "Sforzo normale"), basis.member.N / N_max, clause, reason.fill(N=N_max))


def _verify_together(r: Result, capacity: Capacity, y: Bending, z: Bending) -> Together:
    r.w.heading(T("Biaxial bending", "Pressoflessione deviata"))
    if "M_Ed" not in y.a.found or "M_Ed" not in z.a.found:
        return Together(exponent=biaxial.exponent(y.a.basis))
    separate = biaxial.separate_checks_allowed(y.a, z.a)
    exponent = biaxial.exponent(y.a.basis)
    if "M_Rd" not in y.a.found or "M_Rd" not in z.a.found:
        return Together(separate, exponent)
    interaction = biaxial.interaction(y.a, z.a, exponent)

    about = T("Resultant of the two moments", "Risultante dei due momenti")
    M_Ed = r.w.let("M_Ed", sqrt(y.a["M_Ed"] ** 2 + z.a["M_Ed"] ** 2), kNm, about=about)
    M_Rd, moments = _weakest_quadrant(capacity, y, z)
    label, clause = T("Biaxial bending", "Pressoflessione deviata"), y.a.code.cite(clauses.BIAXIAL)
    if isnan(M_Rd):
        reason = T(
            "Under $N_Ed$ the section resists no moment in the direction of the resultant.",
            "Con $N_Ed$ la sezione non resiste ad alcun momento nella direzione della risultante.",
        )
        r.fail("biaxial", label, reason, clause)
        return Together(separate, exponent, interaction, None, moments)
    about = T("Resistance along that resultant", "Momento resistente nella direzione della risultante")
    ratio = M_Ed / r.w.given("M_Rd", M_Rd, kNm, about=about, clause=clause)
    exact = r.w.let(biaxial.INTERACTION_EXACT.symbol, ratio, about=biaxial.INTERACTION_EXACT.about)
    if not separate:
        r.verify("biaxial", label, exact, clause)
    return Together(separate, exponent, interaction, exact, moments)


def _weakest_quadrant(capacity: Capacity, y: Bending, z: Bending) -> tuple[float, tuple[float, float]]:
    """A moment with no sense of its own may take either."""
    signs_y, signs_z = ([b.sense] if len(b.actions.senses) == 1 else [b.sense, -b.sense] for b in (y, z))
    pairs = [(sy * y.a["M_Ed"].value, sz * z.a["M_Ed"].value) for sy in signs_y for sz in signs_z]
    M_Rd = resistance(capacity.model, y.a.member.N.value, moment_direction(*np.transpose(pairs))).M_Rd
    weakest = int((M_Rd * (1 + 1e-6 * np.arange(len(pairs)))).argmin())
    return float(M_Rd[weakest]), pairs[weakest]


def _try_other_sense(r: Result, capacity: Capacity, bending: Bending) -> None:
    """An unsymmetrical section may give way in the sense that was not checked."""
    a, actions, member = bending.a, bending.actions, bending.a.member
    if capacity.is_even(a.axis):
        return
    if len(actions.senses) == 1:
        typed = max(map(abs, actions.at_ends(member.N.value, member.L.value)))
        accidental = member.N.value * max(a["e_i"], least_eccentricity(a.code, a.h, a["L0"])).value
        shape = bending.general and bending.general.shape
        bends_backwards = bending.slender and member.method == "general" and shape is not None and shape.M[0] < 0
        if typed >= accidental and not bends_backwards:
            return
        actions = no_actions(member)
    if not would_pass(a.code, member, capacity, a.axis, actions, -bending.sense):
        text = T(
            "Bending about ${axis}$ the other way. The section is not symmetrical, the column may well lean that "
            "way, and then it does not pass: check it with the actions reversed.",
            "La flessione attorno a ${axis}$ nel verso opposto. La sezione non è simmetrica, il pilastro può "
            "inflettersi in quel verso e allora non è verificato: controllalo con le azioni cambiate di segno.",
        )
        r.skip(f"other_sense_{a.axis}", text.fill(axis=a.axis), governs=True)
