"""A tie: yield of the gross section, rupture of the net one, and an angle bolted through one leg."""

from typing import NamedTuple

from prontuario.text import T
from prontuario.working import Q, Working, greatest, least
from prontuario.working.units import kN, mm2

A_NET = T("Net area", "Area netta")
N_U_RD = T("Rupture of the net section", "Resistenza a rottura della sezione netta")


class Holes(NamedTuple):
    """Every hole in one cut across the member."""

    n: Q
    d: Q
    t: Q


class OneLeg(NamedTuple):
    """One row of bolts. `spacing` is the pitch p1 or, for a single bolt, the edge distance e2."""

    bolts: int
    spacing: Q
    short_leg: bool
    d0: Q


def net_area(w: Working, A: Q, holes: Holes, clause: str = "") -> Q:
    return w.let("A_net", A - holes.n * holes.d * holes.t, mm2, about=A_NET, clause=clause)


def gross_resistance(w: Working, A: Q, fy: Q, gamma_M0: Q, clause: str = "") -> Q:
    about = T("Yield of the gross section", "Resistenza plastica della sezione lorda")
    return w.let("N_pl,Rd", A * fy / gamma_M0, kN, about=about, clause=clause)


def net_resistance(w: Working, A_net: Q, fu: Q, gamma_M2: Q, clause: str = "") -> Q:
    return w.let("N_u,Rd", 0.9 * A_net * fu / gamma_M2, kN, about=N_U_RD, clause=clause)


def one_leg_resistance(w: Working, leg: OneLeg, thickness: Q, A_net: Q, fu: Q, gamma_M2: Q, clause: str = "") -> Q:
    """`thickness` is that of all the angles together."""
    if leg.bolts == 1:
        area = least(2 * (leg.spacing - 0.5 * leg.d0) * thickness, 0.9 * A_net)
    else:
        lowest, name = (0.4, "β_2") if leg.bolts == 2 else (0.5, "β_3")
        between = lowest + round(0.7 - lowest, 1) * (leg.spacing / leg.d0 - 2.5) / 2.5
        about = T("Reduction for the eccentric connection", "Riduzione per il collegamento eccentrico")
        area = w.let(name, least(greatest(between, lowest), 0.7), about=about, clause=clause) * A_net
    return w.let("N_u,Rd", area * fu / gamma_M2, kN, about=N_U_RD, clause=clause)
