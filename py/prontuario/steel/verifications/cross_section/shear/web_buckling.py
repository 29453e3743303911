"""Shear buckling of the webs of I sections, channels and boxes, and its interaction with bending.

End posts are taken as non-rigid, and neither the flanges nor inner stiffeners add to the resistance.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from prontuario.codes import steel as clauses
from prontuario.geometry.outline import Array, Polygon
from prontuario.geometry.plastic import split
from prontuario.steel.mechanics.section import Axis, Section
from prontuario.steel.verifications.cross_section.axial_and_bending.interaction_formulas import X
from prontuario.steel.verifications.cross_section.case import AXES, Case
from prontuario.steel.verifications.cross_section.shear.areas import web_depth, web_slenderness
from prontuario.steel.verifications.cross_section.verdicts import magnitude
from prontuario.steel.verifications.properties import size
from prontuario.text import T
from prontuario.working import Q, Result, Working, least, sqrt, total
from prontuario.working.result import Answer
from prontuario.working.units import kN, kNm, mm, mm3

_STRONGEST_WITH_HARDENING = 460
V_B_RD = T("Shear buckling resistance", "Resistenza all'instabilità per taglio")
_LABEL = T("Shear buckling", "Instabilità per taglio")
_WITH_BENDING = T("Shear buckling with bending", "Instabilità per taglio e flessione")
_WHY = T(
    "$h_w$/$t_w$ = {ratio} > 72$ε$/$η$ = {limit}, with $η$ = {eta}. End posts are taken as non-rigid, with no help "
    "from the flanges or from inner stiffeners.",
    "$h_w$/$t_w$ = {ratio} > 72$ε$/$η$ = {limit}, con $η$ = {eta}. I montanti d'estremità sono assunti non rigidi, "
    "senza contributo delle ali né di irrigidimenti intermedi.",
)
_STIFFENERS = T(
    "The web is slender, $h_w$/$t_w$ = {ratio} > 72$ε$ = {limit}: it resists shear buckling only if it has "
    "transverse stiffeners at the supports.",
    "L'anima è snella, $h_w$/$t_w$ = {ratio} > 72$ε$ = {limit}: resiste all'instabilità per taglio solo se ha "
    "irrigidimenti trasversali sugli appoggi.",
)
_STIFFENED = Answer(T("Stiffened at the supports", "Irrigidita sugli appoggi"), {"input.stiffeners": "supports"})
_APART = T(
    "The flanges carry the bending alone, or $η_3$ ≤ {half}: shear buckling and bending do not interact.",
    "Le ali portano da sole la flessione, oppure $η_3$ ≤ {half}: instabilità per taglio e flessione non interagiscono.",
).fill(half=0.5)
_TORSIONAL = T("Torsional modulus", "Modulo torsionale")
_PLASTIC = T(
    "Plastic moment of the effective flanges and the whole web", "Momento plastico di ali efficaci e anima intera"
)
_EFFECTIVE = T(
    "Moment of the effective section, as $N$ compresses the whole web",
    "Momento della sezione efficace, poiché $N$ comprime tutta l'anima",
)
_AXIAL = T("$N$ over the effective section's resistance", "$N$ sulla resistenza della sezione efficace")
_ACROSS = T("The other moment over its effective resistance", "L'altro momento sulla propria resistenza efficace")
_FLANGES = T("Plastic moment of the effective flanges alone", "Momento plastico delle sole ali efficaci")
_FLANGES_LEFT = T(
    "Plastic moment that the other actions leave to the flanges",
    "Momento plastico che le altre sollecitazioni lasciano alle ali",
)


class _Moments(NamedTuple):
    """Of the effective flanges alone, and of those with the whole web; and the flanges' own squash load."""

    M_f: float
    M_pl: float
    N_f: float


def has_webs(section: Section, along: Axis) -> bool:
    return section.shape == "box" or (section.shape in ("I", "channel") and along == "z")


def slender_webs(case: Case, along: Axis = "z") -> "Webs | None":
    """None where no web of the section needs the check."""
    if not has_webs(case.section, along):
        return None
    webs = Webs(case, along)
    return webs if webs.slenderness > webs.limit / webs.eta else None


class _Shares(NamedTuple):
    """What N and the other moment add to η1, and the share of `M_Rd` that they leave to the flanges.

    N lowers M_pl as well as M_f (7.1(4)), so it takes `relief` off the web's share.
    """

    M_Rd: Array
    axial: Array
    across: Array
    flanges: Array
    relief: Array


def _interaction(eta_1: X, web: X, eta_3: X) -> X:
    return eta_1 + web * (2 * eta_3 - 1) ** 2


class Webs:
    """The webs that carry the shear `along` an axis. `verify` takes the case's actions, and `ratios` any."""

    def __init__(self, case: Case, along: Axis) -> None:
        s = case.section
        self.case, self.along, self.about = case, along, AXES[along == "y"]
        self.other = along  # the axis of the moment that bends the flanges in their own plane
        self.eta = 1.2 if case.fy <= _STRONGEST_WITH_HARDENING else 1.0
        self.slenderness, self.limit = web_slenderness(s, along), clauses.SHEAR_BUCKLING * case.epsilon.value
        self.unstiffened = self.slenderness > self.limit and case.options.stiffeners == "none"
        self.count = 2 if s.shape == "box" or s.single else 1
        self.tw = size(s, "t" if s.shape == "box" else "tw")
        self.hw = Q(self.slenderness * self.tw.value, "h_w", mm, web_depth(s).about)
        self._moments: dict[bool, _Moments] = {}

    def resistance_steps(self, w: Working) -> Q:
        case, clause = self.case, self.case.code.cite(clauses.WEB_SHEAR)
        w.note(_WHY.fill(ratio=self.slenderness, limit=self.limit / self.eta, eta=self.eta), clause)
        about = T("Slenderness of the web in shear", "Snellezza dell'anima a taglio")
        slender = w.let("λ̄_w", self.hw / (86.4 * self.tw * case.epsilon), about=about, clause=clause)
        about = T("Reduction factor for shear buckling", "Coefficiente di instabilità per taglio")
        chi = w.let("χ_w", least(0.83 / slender, self.eta), about=about, clause=clause)
        formula = (chi if self.count == 1 else self.count * chi) * case.fy * self.hw * self.tw
        gamma_M1 = case.options.gamma_M1 or case.code.gamma_M1
        return w.let(self._symbol, formula / (sqrt(3) * gamma_M1), kN, about=V_B_RD, clause=clause)

    @property
    def _symbol(self) -> str:
        return "V_b,Rd" if self.along == "z" else "V_b,y,Rd"

    @cached_property
    def V_b_Rd(self) -> Q:
        return self.resistance_steps(Working())

    def moments(self, positive: bool) -> _Moments:
        if positive not in self._moments:
            self._moments[positive] = self._find_moments(positive)
        return self._moments[positive]

    def _find_moments(self, positive: bool) -> _Moments:
        case, sign = self.case, 1 if positive else -1
        s, f, widths, fyd = case.section, case.plating.flats, case.plating.compression.widths, case.fyd.value
        level, rise, depth, width = (f.z, f.dz, s.h, s.b) if self.along == "z" else (f.y, f.dy, s.b, s.h)
        compressed = (rise == 0) & (sign * level > 0)
        lost = float(((widths.end - widths.start)[0] * f.c * f.t)[compressed].sum())
        if s.shape == "box":
            flanges = [(width, s.sizes["t"])] * 2
        else:
            top = self.count * s.sizes["b"], s.sizes["tf"]
            flanges = [top, (s.sizes.get("b_bottom", top[0]), s.sizes.get("tf_bottom", top[1]))][::sign]
        (b1, t1), (b2, t2) = flanges
        W = s.Wpl(self.about)
        if lost and isinstance(s.outline, Polygon):
            # The gross section under the N that the lost strips would carry, less their moment.
            direction = np.array([(0 if self.along == "z" else np.pi / 2) + np.pi * (not positive)])
            W = float(split(s.outline, np.array([0.5 + lost / (2 * s.A)]), direction).W[0])
            W -= lost * float(abs(level[compressed][0]))
        W_f = min(b1 * t1 - lost, b2 * t2) * (depth - (t1 + t2) / 2)
        return _Moments(min(W_f, W) * fyd, W * fyd, (b1 * t1 - lost + b2 * t2) * fyd)

    def _shear(self, V: Array, torque: Array) -> Array:
        """A torque's flow round a box adds to the shear of one web."""
        s = self.case.section
        return abs(V) + (abs(torque) * 2 * self.hw.value * self.tw.value / s.torsion.Wt if s.closed else 0)

    def _shares(self, M: Array, N: Array, M_other: Array) -> _Shares:
        case, fyd = self.case, self.case.fyd.value
        M_f, M_pl, N_f = np.where(M >= 0, *(np.array(self.moments(sign))[:, None] for sign in (True, False)))
        across = 0 * M
        if M_other.any():
            across = abs(M_other) / (fyd * min(case.plating.W_eff(self.other, sign) for sign in (True, False)))
        flanges = M_f / M_pl * np.maximum(1 - abs(N) / N_f - across, 0)
        # Once N compresses the whole web, the section is elastic and the flanges take nothing off it: 7.1(5).
        squashed = N > self.count * self.hw.value * self.tw.value * fyd
        if squashed.any():
            M_eff = fyd * np.where(M >= 0, *(case.plating.W_eff(self.about, sign) for sign in (True, False)))
            M_pl, flanges = np.where(squashed, M_eff, M_pl), np.where(squashed, 0, flanges)
        axial = abs(N) / (np.where(N > 0, case.plating.A_eff, case.section.A) * fyd)
        return _Shares(M_pl, axial, across, flanges, np.where((flanges > 0) & (axial + flanges <= 1), axial, 0))

    def ratios(
        self, V: Array, M: Array, N: Array | None = None, M_other: Array | None = None, torque: Array | None = None
    ) -> tuple[Array, Array]:
        """V/V_b,Rd, and the interaction with bending, which is 0 where it does not apply."""
        N, M_other, torque = (0 * V if given is None else given for given in (N, M_other, torque))
        eta_3 = self._shear(V, torque) / self.V_b_Rd.value
        if not (eta_3 > 0.5).any():
            return eta_3, 0 * eta_3
        M_Rd, axial, across, flanges, relief = self._shares(M, N, M_other)
        eta_1 = abs(M) / M_Rd + axial + across
        together = _interaction(eta_1, 1 - relief - flanges, eta_3)
        return eta_3, np.where((eta_3 > 0.5) & (eta_1 >= flanges + relief), together, 0)

    def verify(self, r: Result, prefix: str = "") -> Q:
        """Adds both checks, and leaves the stiffeners open if the web needs some. Gives V_b,Rd."""
        case, w, suffix = self.case, r.w, "_y" * (self.along == "y")
        w.heading(_LABEL)
        V, V_b = magnitude(case.V[self.along]), self.resistance_steps(w)
        if case.torque.value and case.section.closed:
            about = T("Shear with the torque's flow in the webs", "Taglio con il flusso della torsione nelle anime")
            flow = 2 * self.hw * self.tw * magnitude(case.torque) / Q(case.section.torsion.Wt, "W_t", mm3, _TORSIONAL)
            V = w.let("V_T,Ed", V + flow, kN, about=about)
        r.verify(f"{prefix}web_buckling{suffix}", _LABEL, V / V_b, case.code.cite(clauses.WEB_SHEAR))
        if case.N.value or case.bent_about:
            self._verify_with_bending(r, f"{prefix}web_buckling_bending{suffix}", V / V_b)
        if self.unstiffened:
            text = _STIFFENERS.fill(ratio=self.slenderness, limit=self.limit)
            r.leave_open("shear_buckling", text, "input.stiffeners", (_STIFFENED,))
        return V_b

    def _verify_with_bending(self, r: Result, id: str, ratio: Q) -> None:
        case, w, clause = self.case, r.w, self.case.code.cite(clauses.WEB_INTERACTION)
        M, eta_3 = case.M[self.about], w.let("η_3", ratio, about=T("Shear over $V_b,Rd$", "Taglio su $V_b,Rd$"))
        actions = np.array([[M.value], [case.N.value], [case.M[self.other].value]])
        shares = (float(a[0]) for a in self._shares(*actions)) if eta_3 > 0.5 else (1.0, 0.0, 0.0, np.inf, 0.0)
        resisted, axial, across, left, relief = shares
        if abs(M.value) / resisted + axial + across < left + relief:
            w.note(_APART, clause)
            return
        w.heading(_WITH_BENDING)
        found = self.moments(M.value >= 0)
        plastic = resisted == found.M_pl
        M_Rd = w.given("M_pl,Rd" if plastic else "M_eff,Rd", resisted, kNm, about=_PLASTIC if plastic else _EFFECTIVE)
        others = (("η_N", axial, _AXIAL), ("η_M", across, _ACROSS))
        more = [w.given(symbol, share, about=about) for symbol, share, about in others if share]
        about = T("Share of the bending resistance", "Quota di resistenza a flessione")
        eta_1 = w.let("η_1", total([magnitude(M) / M_Rd, *more]), about=about)
        M_f = w.given("M_f,Rd", left * resisted, kNm, about=_FLANGES_LEFT if more else _FLANGES, clause=clause)
        web = 1 - more[0] - M_f / M_Rd if relief else 1 - M_f / M_Rd
        r.verify(id, _WITH_BENDING, _interaction(eta_1, web, eta_3), clause)
