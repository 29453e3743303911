"""Clauses and limits for concrete materials and for sections at the ultimate limit state."""

from prontuario.codes import Clause, Code
from prontuario.working import Q, const, greatest
from prontuario.working.units import mm

FCD = Clause("EN 1992-1-1 §3.1.6", "§4.1.2.1.1.1")
FYD = Clause("EN 1992-1-1 §3.2.7", "§4.1.2.1.1.3")
CUBE_STRENGTH = Clause("NTC 2018 §11.2.10.1", "§11.2.10.1")
FCM = Clause("EN 1992-1-1 Tab. 3.1", "§11.2.10.1")
FCTM = Clause("EN 1992-1-1 Tab. 3.1", "§11.2.10.2")
ECM = Clause("EN 1992-1-1 Tab. 3.1", "§11.2.10.3")
STRAIN_LIMITS = Clause("EN 1992-1-1 Tab. 3.1", "§4.1.2.1.2.1")
EXPONENT = Clause("EN 1992-1-1 Tab. 3.1")
CONCRETE_LAW = Clause("EN 1992-1-1 §3.1.7", "§4.1.2.1.2.1")
STRESS_BLOCK = Clause("EN 1992-1-1 §3.1.7(3)")
STEEL_LAW = Clause("EN 1992-1-1 §3.2.7", "§4.1.2.1.2.2")
BENDING = Clause("EN 1992-1-1 §6.1", "§4.1.2.3.4.2")
MINIMUM_ECCENTRICITY = Clause("EN 1992-1-1 §6.1(4)", "§4.1.2.3.4.2")
BEAM_BARS = Clause("EN 1992-1-1 §9.2.1.1", "§4.1.6.1.1")
COLUMN_BARS = Clause("EN 1992-1-1 §9.5.2", "§4.1.6.1.2")
BAR_SPACING = Clause("EN 1992-1-1 §8.2(2)")

MOST_STEEL = 0.04
"""Of Ac: all the bars of a column, or those on either face of a beam."""

USUAL_COVER, USUAL_STIRRUP = 30, 8
"""What a job that places bars by face takes if it does not say."""

THICK_COVER = 35
"""The worse reading of a cover left out: NTC's for an ordinary beam indoors, with its tolerance."""

COLUMN_PITCH = 300.0
"""NTC's largest distance between the centres of a column's bars."""

LEAST_CLEAR_GAP = 20.0
"""Between bars, and at least their diameter. Coarse aggregate may ask for more."""

THIN_SLAB, THIN_SLAB_SHARE = 50.0, 0.8
"""NTC and the Italian annex take 20 % off the concrete of slabs and walls cast in place that are thinner than this."""

DUCTILE_ELONGATION = 0.010

PLAIN_GRADES = {"FeB32k": 315, "FeB22k": 215, "Aq60": 305, "Aq50": 265, "Aq42": 225}
"""Yield strengths of Italy's old plain bars. The number in the name of an Aq is its tensile strength."""

YIELD_IN_KG = {"Aq42": 23, "Aq50": 27, "Aq60": 31, "FeB22k": 22, "FeB32k": 32, "FeB38k": 38, "FeB44k": 44}
"""In kg/mm², as those grades were first defined."""


def least_column_steel(code: Code) -> float:
    """Of Ac."""
    return 0.002 if code.name == "EN" else 0.003


def least_column_bar(code: Code) -> float:
    return 8.0 if code.name == "EN" else 12.0


def least_eccentricity(code: Code, h: Q, L0: Q | None = None) -> Q:
    """For a compressed section h deep; NTC 2018 also looks at the buckling length."""
    by_length = [L0 / 200] if L0 is not None and code.name == "NTC2018" else []
    return greatest(const(20, mm), h / (20 if code.name == "NTC2008" else 30), *by_length)
