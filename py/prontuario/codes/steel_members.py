"""Ties, struts, beams and beam-columns: each code's clauses, curves and limits."""

from typing import NamedTuple

from prontuario.codes import FACTORS, Clause, Code
from prontuario.text import T, Text
from prontuario.working import Q

YIELD_CRITERION = Clause("EN 1993-1-1 §6.2.1(5)", "§4.2.4.1.2")
ONE_LEG = Clause("EN 1993-1-8 §3.10.3")
STRUT = Clause("EN 1993-1-1 §6.3.1", "§4.2.4.1.3.1")
CURVES = Clause("EN 1993-1-1 Tab. 6.2", "Tab. 4.2.VIII")
TORSIONAL = Clause("EN 1993-1-1 §6.3.1.4", "§4.2.4.1.3.1")
PACKINGS = Clause("EN 1993-1-1 §6.4.4", "§C4.2.4.1.3.1.5")
CRITICAL_MOMENT = Clause("EN 1993-1-1 §6.3.2.2", "§C4.2.4.1.3.2")
LATERAL = Clause("EN 1993-1-1 §6.3.2.2", "§4.2.4.1.3.2")
LATERAL_ROLLED = Clause("EN 1993-1-1 §6.3.2.3", "§4.2.4.1.3.2")
LATERAL_WAIVER = Clause("EN 1993-1-1 §6.3.2.2(4)")
BEAM_COLUMN = Clause("EN 1993-1-1 §6.3.3", "§C4.2.4.1.3.3.2")
ANNEX_B = Clause("EN 1993-1-1 Tab. B.1–B.3", "§C4.2.4.1.3.3.2")
WEB_ANGLE = Clause("EN 1993-1-1 §BB.1.2")
METHOD_A = Clause("Circolare 7/2019 §C4.2.4.1.3.3.1", "§C4.2.4.1.3.3.1")
GENERAL_METHOD = Clause("EN 1993-1-1 §6.3.4")
BIAXIAL_SUM = Clause("EN 1993-1-1 §6.2.1(7), §6.3.2", "§C4.2.4.1.3.3.1")

IMPERFECTION = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
SLENDERNESS_LIMIT = {"main": 200, "secondary": 250}
BETA = {"pinned-pinned": 1.0, "fixed-fixed": 0.5, "fixed-pinned": 0.7, "fixed-free": 2.0}

# Buckling may be ignored up to this slenderness, or below its square as a share of the critical load.
PLATEAU = 0.2
LATERAL_PLATEAU = 0.4
PACKING_RADII = 15
NTC_GAP_THICKNESSES = 3
STOCKY_BOX = 30

# C2 of a load at midspan, the worst of the usual ones: on a simple span, and between fixed ends.
SIMPLE_C2 = 0.63
FIXED_C2 = 1.65
# No load on a simple span gives a larger C1.
SIMPLE_C1 = 1.4
# C1 and C2 of a simple span on forks: under a spread load, one at midspan, and two at the quarters.
SIMPLE_SPAN = {"spread": (1.13, 0.46), "point": (1.35, 0.56), "quarters": (1.04, 0.42)}

FIXED_ENDS = {"fixed-pinned": 1, "fixed-fixed": 2}
# By the number of fixed ends, as shares of the moment there: the moment in the span, and the end's shear times L.
SPAN_MOMENT = {1: {"spread": 9 / 16, "point": 5 / 6}, 2: {"spread": 1 / 2, "point": 1}}
END_SHEAR = {1: {"spread": 5.0, "point": 11 / 3}, 2: {"spread": 6.0, "point": 4.0}}


class Curves(NamedTuple):
    """The buckling curves about y and z, and the row of the table that gives them."""

    y: str
    z: str
    why: Text


def gamma_M1(code: Code, bridge: bool) -> Q:
    """A factor that the job gives stands, on a bridge too."""
    symbol, about = FACTORS["gamma_M1"]
    return Q(1.10, symbol, about=about) if bridge and "gamma_M1" not in code.overrides else code.gamma_M1


def rolled_I_curves(h_over_b: float, tf: float, s460: bool) -> Curves:
    if tf > 100:
        usual, strong, row = ("d", "d"), ("c", "c"), "$t_f$ = {tf} mm > 100 mm"
    elif h_over_b <= 1.2:
        usual, strong, row = ("b", "c"), ("a", "a"), "$h$/$b$ = {ratio} ≤ {limit}; $t_f$ = {tf} mm ≤ 100 mm"
    elif tf > 40:
        usual, strong, row = ("b", "c"), ("a", "a"), "$h$/$b$ = {ratio} > {limit}; 40 mm < $t_f$ = {tf} mm ≤ 100 mm"
    else:
        usual, strong, row = ("a", "b"), ("a0", "a0"), "$h$/$b$ = {ratio} > {limit}; $t_f$ = {tf} mm ≤ 40 mm"
    row += "; S460" * s460
    why = T(f"rolled I section; {row}", f"sezione a I laminata; {row}").fill(ratio=h_over_b, limit=1.2, tf=tf)
    return Curves(*(strong if s460 else usual), why)


def welded_I_curves(tf: float) -> Curves:
    row = f"$t_f$ = {{tf}} mm {'>' if tf > 40 else '≤'} 40 mm"
    why = T(f"welded I section; {row}", f"sezione a I saldata; {row}").fill(tf=tf)
    return Curves("c", "d", why) if tf > 40 else Curves("b", "c", why)


def hollow_curves(made: str, s460: bool) -> Curves:
    if made == "welded":
        return Curves("b", "b", T("welded box section", "sezione scatolare saldata"))
    if made == "cold":
        return Curves("c", "c", T("cold-formed hollow section", "sezione cava formata a freddo"))
    curve, grade = ("a0", "; S460") if s460 else ("a", "")
    return Curves(curve, curve, T(f"hot-finished hollow section{grade}", f"sezione cava formata a caldo{grade}"))


THICK_WELD_CURVES = Curves(
    "c", "c", T("stocky welded box with thick welds", "sezione scatolare tozza con saldature spesse")
)
ANGLE_CURVES = Curves("b", "b", T("angle section", "sezione a L"))
OTHER_CURVES = Curves("c", "c", T("channel, T or solid section", "sezione a U, a T o piena"))


def plates_curves(thickest: float) -> Curves:
    """The table has no row for any shape: take the worse curve of a welded I."""
    why = T(
        "a section of plates is not in the table, so it takes the worse curve of a welded I",
        "una sezione di piatti non è in tabella: si adotta la curva peggiore di una I saldata",
    )
    curve = welded_I_curves(thickest).z
    return Curves(curve, curve, why)


def lateral_curve(code: Code, welded: bool, h_over_b: float, rolled_method: bool) -> tuple[str, Text]:
    """For an I section. NTC has one table for both methods; EN's general case is kinder to rolled sections."""
    deep = h_over_b > 2
    curves = "cd" if welded else "bc" if code.is_ntc or rolled_method else "ab"
    row = f"$h$/$b$ = {{ratio}} {'>' if deep else '≤'} 2"
    if welded:
        why = T(f"welded I section; {row}", f"sezione a I saldata; {row}")
    else:
        why = T(f"rolled I section; {row}", f"sezione a I laminata; {row}")
    return curves[deep], why.fill(ratio=h_over_b)


OTHER_LATERAL_CURVE = "d", T("not an I section", "sezione diversa dalla I")
