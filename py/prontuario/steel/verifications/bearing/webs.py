"""The resistance of an unstiffened web to a force that comes through a flange (EN 1993-1-5 §6)."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel_beams import BEARING
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.cross_section.shear.areas import web_depth
from prontuario.steel.verifications.grades import MODULUS, Strengths
from prontuario.steel.verifications.properties import size
from prontuario.text import T
from prontuario.working import Q, Working, least, sqrt
from prontuario.working.units import kN, mm

F_RD = T("Resistance of the web in bearing", "Resistenza dell'anima ai carichi concentrati")
STOCKY = 0.5

_TYPES = {
    "a": T("Buckling factor, force resisted by shear", "Coefficiente di instabilità, forza equilibrata dal taglio"),
    "b": T("Buckling factor, force through both flanges", "Coefficiente di instabilità, forza tra le due ali"),
    "c": T("Buckling factor, force near a free end", "Coefficiente di instabilità, forza presso un'estremità"),
}
_LOADED_LENGTH = T("Effective loaded length", "Lunghezza caricata efficace")
_M2 = T("Share of the web in the flange's hinges", "Contributo dell'anima alle cerniere dell'ala")
_NO_M2 = T("The web is stocky, $λ̄_F$ ≤ {limit}, so $m_2$ = 0.", "L'anima è tozza, $λ̄_F$ ≤ {limit}: $m_2$ = 0.")


class Seat(NamedTuple):
    """How a force reaches the web: over the stiff length `ss`, and `c` from an end of the beam if that is near.

    It goes `through` the web where a force and a support face each other.
    """

    on_top: bool
    ss: float
    through: bool
    c: float | None


class Bearing(NamedTuple):
    F_Rd: Q
    slenderness: Q


class Web:
    """Of an I section or a channel, or the two of a box or a pair."""

    def __init__(self, section: Section, code: Code, strengths: Strengths) -> None:
        self.section, self.code, self.strengths = section, code, strengths
        self.hw = web_depth(section)
        self.tw = size(section, "t" if section.shape == "box" else "tw")
        self._worst: dict[Seat, tuple[Bearing, str, bool]] = {}

    def resistance(self, seat: Seat) -> Bearing:
        return self._worst_type(seat)[0]

    def steps(self, w: Working, seat: Seat) -> Bearing:
        return self._steps(w, seat, *self._worst_type(seat)[1:])

    def _worst_type(self, seat: Seat) -> tuple[Bearing, str, bool]:
        if seat not in self._worst:
            found = []
            for kind in ("b" if seat.through else "a") + "c" * (seat.c is not None):
                bearing = self._steps(Working(), seat, kind, False)
                stocky = bearing.slenderness <= STOCKY
                found.append((self._steps(Working(), seat, kind, True) if stocky else bearing, kind, stocky))
            self._worst[seat] = min(found, key=lambda one: one[0].F_Rd.value)
        return self._worst[seat]

    def _flange(self, w: Working, on_top: bool) -> tuple[Q, Q]:
        s = self.section
        if s.shape == "box":
            about = T("Width of flange that works with one web", "Larghezza di ala che collabora con un'anima")
            width = least(size(s, "b") / 2, self.tw + 15 * self.strengths.epsilon * self.tw)
            return w.let("b_f", width, mm, about=about), self.tw
        suffix = "" if on_top or s.shape == "channel" or s.doubly_symmetric else "_bottom"
        return size(s, f"b{suffix}"), size(s, f"tf{suffix}")

    def _steps(self, w: Working, seat: Seat, kind: str, stocky: bool) -> Bearing:
        hw, tw, fy, clause = self.hw, self.tw, self.strengths.fy, self.code.cite(BEARING)
        b, tf = self._flange(w, seat.on_top)
        ss = Q(seat.ss, "s_s", mm, T("Stiff bearing length", "Lunghezza di appoggio rigido"))
        m1 = w.let("m_1", b / tw, about=T("Share of the flange", "Contributo dell'ala"), clause=clause)
        if stocky:
            w.note(_NO_M2.fill(limit=STOCKY), clause)
        m2 = Q(0, "m_2", about=_M2) if stocky else w.let("m_2", 0.02 * (hw / tf) ** 2, about=_M2, clause=clause)
        if kind == "c":
            c = Q(seat.c or 0, "c", mm, T("From the bearing to the beam's end", "Distanza tra appoggio ed estremità"))
            kF = w.let("k_F", least(2 + 6 * (ss + c) / hw, 6), about=_TYPES[kind], clause=clause)
            about = T("Loaded length at the end", "Lunghezza caricata all'estremità")
            le = w.let("l_e", least(kF * MODULUS * tw**2 / (2 * fy * hw), ss + c), mm, about=about, clause=clause)
            length = le + tf * sqrt(least(m1 / 2 + (le / tf) ** 2, m1) + m2)
        else:
            kF = w.given("k_F", 6 if kind == "a" else 3.5, about=_TYPES[kind], clause=clause)
            length = ss + 2 * tf * (1 + sqrt(m1 + m2))
        ly = w.let("l_y", length, mm, about=_LOADED_LENGTH, clause=clause)
        about = T("Critical force of the web", "Forza critica dell'anima")
        F_cr = w.let("F_cr", 0.9 * kF * MODULUS * tw**3 / hw, kN, about=about, clause=clause)
        about = T("Slenderness of the web in bearing", "Snellezza dell'anima ai carichi concentrati")
        slenderness = w.let("λ̄_F", sqrt(ly * tw * fy / F_cr), about=about, clause=clause)
        about = T("Reduction factor for local buckling", "Coefficiente di instabilità locale")
        chi = w.let("χ_F", least(STOCKY / slenderness, 1), about=about, clause=clause)
        two_webs = self.section.shape == "box" or self.section.single
        formula = (2 * chi if two_webs else chi) * ly * tw * fy / self.code.gamma_M1
        return Bearing(w.let("F_Rd", formula, kN, about=F_RD, clause=clause), slenderness)
