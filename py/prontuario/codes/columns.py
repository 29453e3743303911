"""Clauses and limits for concrete columns. Where NTC gives no formula, the Eurocode's is used."""

from prontuario.codes import Clause, Code
from prontuario.working import Q, const, greatest, least
from prontuario.working.units import mm

EFFECTIVE_LENGTH = Clause("EN 1992-1-1 §5.8.3.2")
BRACED_LENGTH = Clause("EN 1992-1-1 (5.15)")
UNBRACED_LENGTH = Clause("EN 1992-1-1 (5.16)")
SLENDERNESS = Clause("EN 1992-1-1 §5.8.3.2", "§4.1.2.3.9.2")
SLENDERNESS_LIMIT = Clause("EN 1992-1-1 §5.8.3.1", "§4.1.2.3.9.2")
IMPERFECTION = Clause("EN 1992-1-1 §5.2")
BOW = Clause("NTC 2018 §4.1.2.3.9.3")
EQUIVALENT_MOMENT = Clause("EN 1992-1-1 (5.32)")
EFFECTIVE_CREEP = Clause("EN 1992-1-1 (5.19)")
DESIGN_MODULUS = Clause("EN 1992-1-1 §5.8.6(3)", "§4.1.2.3.9.3")
GENERAL_METHOD = Clause("EN 1992-1-1 §5.8.6")
PEAK_STRAIN = Clause("EN 1992-1-1 Tab. 3.1")
NONLINEAR_LAW = Clause("EN 1992-1-1 (3.14)")
NOMINAL_STIFFNESS = Clause("EN 1992-1-1 §5.8.7.2")
MAGNIFIER = Clause("EN 1992-1-1 (5.28)")
SHORT_CUT_STIFFNESS = Clause("EN 1992-1-1 (5.26)", "§4.1.2.3.9.3")
NOMINAL_CURVATURE = Clause("EN 1992-1-1 §5.8.8")
SECOND_ORDER = Clause("EN 1992-1-1 §5.8", "§4.1.2.3.9.3")
SEPARATE_CHECKS = Clause("EN 1992-1-1 (5.38)")
BIAXIAL_FORMULA = Clause("EN 1992-1-1 (5.39)", "§4.1.2.3.4.2")
BIAXIAL = Clause("EN 1992-1-1 §5.8.9", "§4.1.2.3.4.2")

LEAST_FLEXIBILITY = 0.1
"""No real joint is stiffer than this."""

LEAST_BETA = {"braced": 0.5, "unbraced": 1}
"""The length factor with both ends fully fixed."""

LEAST_STEEL_FOR_STIFFNESS = 0.002
"""Of Ac: below it the nominal stiffness has no formula."""

NTC_BOW = 300
"""NTC 2018 gives a braced column with no other bending a bow of its height over this."""

LASTING_SHARE = 0.7
"""Of N, for creep under the imperfection. The codes give no figure."""

GUARDED_SHARE = 0.955
"""What the general method must carry of the loads that a simplified one passes: they are then under 5 % too high."""

USUAL_CREEP = 2.0
"""Taken, and doubted, when a job gives no creep."""

TIES = Clause("EN 1992-1-1 §9.5.3", "§4.1.6.1.2")
TIES_AT_ENDS = Clause("EN 1992-1-1 §9.5.3(4)")

CLOSER_AT_ENDS = 0.6
"""Of the largest spacing of the ties, next to a beam or a slab. NTC has no such rule."""


def widest_ties(code: Code, thinnest_bar: Q | None, least_side: Q) -> Q:
    """With no `thinnest_bar`, what the other limits allow."""
    bars, most = (20, 400) if code.name == "EN" else (12, 250)
    limits = [*([] if thinnest_bar is None else [bars * thinnest_bar]), *([] if code.is_ntc else [least_side])]
    return least(*limits, const(most, mm)) if limits else const(most, mm)


def thinnest_tie(thickest_bar: Q) -> Q:
    return greatest(const(6, mm), thickest_bar / 4)
