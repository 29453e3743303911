"""The methods that do not give the verdict, side by side with the one that does."""

from contextlib import suppress

import numpy as np

from prontuario.concrete.verifications.column import methods
from prontuario.concrete.verifications.column.bending import Bending
from prontuario.concrete.verifications.column.guard import by_general_method
from prontuario.concrete.verifications.column.verdict import Judged
from prontuario.text import T

COMPARED = T("The methods compared", "I metodi a confronto")


def compare(judged: Judged) -> list[Bending]:
    """Adds the other methods to the working, and their terms to those of each axis."""
    member, axes = judged.basis.member, judged.axes
    if all(b.a.span.held for b in axes):
        return axes
    judged.basis.w.heading(COMPARED)
    # The verdict is already given: a method that cannot be worked out for sizes far out of scale gives no value.
    with np.errstate(all="ignore"), suppress(ArithmeticError, np.linalg.LinAlgError):
        axes = [b if b.a.span.held else _other_methods(b) for b in axes]
        if member.is_coupled and member.method != "general":
            axes, _ = by_general_method(axes, judged.capacity, judged.carried)
    return axes


def _other_methods(b: Bending) -> Bending:
    a, first, member = b.a, b.first, b.a.member
    if "EI" not in a.found:
        methods.nominal_stiffness(a, first)
    methods.stiffness_in_other_ways(a, first)
    if a.code.is_ntc:
        b = b._replace(short_cut=methods.short_cut_stiffness(a, first))
    if "e2" not in a.found:
        methods.nominal_curvature(a, first)
    if b.general is None and not member.is_coupled:
        b = b._replace(general=methods.general_method(a, first, b.direction))
    return b
