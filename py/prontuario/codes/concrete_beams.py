"""Clauses and limits for a whole concrete beam: flanges, ductility, detailing, stability and deflection."""

from prontuario.codes import Clause, Code

LINEAR_ANALYSIS = Clause("", "§4.1.1.1")
COMPRESSION_BARS = Clause("EN 1992-1-1 §9.2.1.2(3)", "§4.1.6.1.1")
DEFLECTION_LIMITS = Clause("EN 1992-1-1 §7.4.1", "§C4.1.2.2.2")
CURVATURES = Clause("EN 1992-1-1 §7.4.3")
SPAN_OVER_DEPTH = Clause("EN 1992-1-1 §7.4.2", "§C4.1.2.2.2")
EFFECTIVE_FLANGE = Clause("EN 1992-1-1 §5.3.2.1")
FLANGE_BARS = Clause("EN 1992-1-1 §9.2.1.2(2)")
LATERAL_INSTABILITY = Clause("EN 1992-1-1 §5.9(3)")
SLAB_SPACING = Clause("EN 1992-1-1 §9.3.1.1(3)")
ANCHORED_LINKS = Clause("EN 1992-1-1 §8.5(1)")

BEAM, SLAB, JOIST = "beam", "slab", "joist"
SLAB_WIDTH = 5
"""In depths: from this width on, a member is a slab (5.3.1(4))."""

STRIP = 1000
"""The width in which a slab is usually checked, in mm."""

FLANGE_REACH, HOGGED_SHARE = 0.2, 0.15
"""The most flange that works on each side of the web, over l0; and the share of a span that a support hogs."""

TALLEST_WEB = 2.5
"""h/b in (5.40a)."""

SAG, SAG_AFTER_PARTITIONS = 250, 500
"""The span over the largest deflection."""

USUAL_CREEP, USUAL_SHRINKAGE = 2, 0.0004
AUTO = "auto"
USUAL_C = 40
USUAL_EXPOSURE = "XC3"
MODULAR_RATIO = 15
UNIT_WEIGHT = 25
"""In kN/m³."""

HOLDING_PITCH = 15
"""In diameters: the largest spacing of the stirrups around compression bars that are counted."""

DEEP_BEAM = 3
"""A span below so many depths is a deep beam."""


def deep_lever_arm(L: float, h: float) -> float:
    """The handbooks' rule for a continuous deep beam, which is on the safe side for a single span. No code gives it."""
    return min(0.2 * (L + 1.5 * h), 0.5 * L)


def deepest_axis(fck: float) -> float:
    """The largest x/d of a continuous beam or a slab under NTC."""
    return 0.45 if fck <= 50 else 0.35


def widest_slab_spacing(code: Code, h: float, *, at_peak: bool) -> float:
    """Between a slab's main bars, where the moment is largest or elsewhere. NTC gives none, so it takes the annex's."""
    if at_peak:
        return min(2 * h, 250)
    return min(3 * h, 400) if code.name == "EN" else min(2 * h, 350)


def longest_unbraced(b: float, h: float) -> float:
    """(5.40a): the distance between restraints up to which a compressed flange `b` wide stays straight."""
    return float(50 * b / (h / b) ** (1 / 3))
