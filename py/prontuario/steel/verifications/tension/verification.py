"""Every check of a tie."""

import math
from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel import GRADES, TENSION
from prontuario.codes.steel_members import ONE_LEG
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.grades import FU, Steel, yield_strength
from prontuario.steel.verifications.material import state_material
from prontuario.steel.verifications.properties import size
from prontuario.steel.verifications.tension import resistances
from prontuario.steel.verifications.tension.resistances import Holes, OneLeg
from prontuario.text import T
from prontuario.working import Q, Result, Working, least
from prontuario.working.doubts import Doubt
from prontuario.working.result import Answer
from prontuario.working.units import MPa, kN, mm, mm2

# The closest pitch that the rule covers, in diameters of the hole.
_TWO_CLOSE_BOLTS = OneLeg(2, Q(2.5), short_leg=False, d0=Q(1))
_BOTH_LEGS = Answer(T("Bolted through both legs", "Bullonato su entrambe le ali"), {"input.both_legs": True})
_HOW_BOLTED = T(
    "The job does not say how the angle is bolted, and through one leg it is weaker: describe its bolts.",
    "Non è indicato come è bullonato l'angolare, che su una sola ala resiste meno: descrivi i bulloni.",
)


class Tie(NamedTuple):
    """`A_net` stands in place of the holes. With either, the steel has its fu."""

    section: Section
    steel: Steel
    Nt: Q
    holes: Holes | None
    A_net: Q | None
    leg: OneLeg | None
    seismic: bool
    both_legs: bool = False

    @property
    def drilled(self) -> bool:
        return bool(self.holes or self.A_net)

    @property
    def bolting_open(self) -> bool:
        return self.section.shape == "angle" and self.drilled and not (self.leg or self.both_legs)

    def drilled_with(self, holes: Holes) -> "Tie":
        """Holes that leave nothing of the section leave it a net area of next to nothing."""
        if resistances.net_area(Working(), Q(self.section.A), holes) <= 0:
            return self._replace(holes=None, A_net=Q(1e-6))
        return self._replace(holes=holes)

    def through_one_leg(self) -> "Tie":
        return self._replace(leg=_TWO_CLOSE_BOLTS)


def verify_tie(r: Result, code: Code, tie: Tie) -> tuple[Q, Q, Q | None]:
    """Gives A_net, N_pl,Rd and N_u,Rd."""
    section, steel, Nt, holes, _, leg = tie[:6]
    w, clause = r.w, code.cite(TENSION)
    fy = yield_strength(w, code, steel)
    fu = _tensile_strength(w, code, steel) if tie.drilled else None

    w.heading(T("Gross section", "Sezione lorda"))
    A = w.given("A", section.A, mm2, about=T("Gross area", "Area lorda"))
    N_pl = resistances.gross_resistance(w, A, fy, code.gamma_M0, clause)
    if Nt.value:
        r.verify("gross_section", T("Yield of the gross section", "Snervamento della sezione lorda"), Nt / N_pl, clause)
    A_net, N_u = Q(A.value, "A_net", mm2, resistances.A_NET), None
    if fu:
        w.heading(T("Net section", "Sezione netta"))
        A_net = resistances.net_area(w, A, holes, clause) if holes else tie.A_net or A_net
        if leg:
            N_u = _one_leg(w, code, section, leg, A_net, fu)
        else:
            N_u = resistances.net_resistance(w, A_net, fu, code.gamma_M2, clause)
        if Nt.value:
            label = T("Rupture of the net section", "Rottura della sezione netta")
            r.verify("net_section", label, Nt / N_u, code.cite(ONE_LEG) if leg else clause)

    _add_values(r, A, A_net, N_pl, N_u, clause)
    if tie.seismic:
        _verify_ductility(r, N_pl, N_u, clause)
    return A_net, N_pl, N_u


def _add_values(r: Result, A: Q, A_net: Q, N_pl: Q, N_u: Q | None, clause: str) -> None:
    r.w.heading(T("Resistance of the tie", "Resistenza del tirante"))
    about = T("Tension resistance", "Resistenza a trazione")
    N_t = r.w.let("N_t,Rd", least(N_pl, N_u) if N_u else N_pl, kN, about=about, clause=clause)
    r.value("N_t_Rd", N_t, headline=True)
    r.value("N_pl_Rd", N_pl, headline=bool(N_u))
    if N_u:
        r.value("N_u_Rd", N_u, headline=True)
    else:
        r.absent("N_u_Rd", "N_u,Rd", resistances.N_U_RD)
    r.value("A", A, headline=not N_u)
    r.value("A_net", A_net, headline=bool(N_u))


def _tensile_strength(w: Working, code: Code, steel: Steel) -> Q:
    if steel.fu is None:
        raise ValueError("a net section needs fu")
    return w.given(
        "f_tk" if code.is_ntc else "f_u", steel.fu, MPa, about=FU, clause=code.cite(GRADES) if steel.grade else ""
    )


def _one_leg(w: Working, code: Code, section: Section, leg: OneLeg, A_net: Q, fu: Q) -> Q:
    clause, t = code.cite(ONE_LEG), size(section, "t")
    thickness = 2 * t if section.single else t
    if code.is_ntc:
        text = T(
            "NTC has no rule for an angle bolted through one leg, so the Eurocode's is used.",
            "Le NTC non trattano l'angolare collegato su una sola ala: si applica l'Eurocodice.",
        )
        w.note(text, clause)
    excess = abs(section.sizes["h"] - section.sizes["b"])
    if excess and not leg.short_leg:
        text = T(
            "The bolts are in the longer leg. Through the shorter one the angle would carry less.",
            "I bulloni sono sull'ala maggiore. Collegato sull'ala minore, l'angolare resisterebbe meno.",
        )
        w.note(text, clause)
    elif excess:
        about = T("How much longer the free leg is", "Eccedenza dell'ala libera")
        formula = A_net - w.given("Δh", excess, mm, about=about) * thickness
        about = T(
            "Net area of the equal angle of the shorter leg", "Area netta dell'angolare a lati uguali all'ala minore"
        )
        A_net = w.let("A_net,eq", formula, mm2, about=about, clause=clause)
    return resistances.one_leg_resistance(w, leg, thickness, A_net, fu, code.gamma_M2, clause)


def _verify_ductility(r: Result, N_pl: Q, N_u: Q | None, clause: str) -> None:
    r.w.heading(T("Capacity design", "Gerarchia delle resistenze"))
    if N_u is None:
        r.w.note(
            T(
                "With no holes, nothing breaks before the tie yields.",
                "Senza fori nulla si rompe prima dello snervamento.",
            )
        )
    else:
        reason = T(
            "The tie would break at its holes before it yields, however small the load. Strengthen the net section.",
            "Il tirante si romperebbe ai fori prima di snervarsi, qualunque sia il carico. Rinforza la sezione netta.",
        )
        r.verify("ductility", T("Yield before rupture", "Snervamento prima della rottura"), N_pl / N_u, clause, reason)
    text = T(
        "The other seismic rules: the connection's overstrength and the slenderness of a brace.",
        "Le altre regole sismiche: la sovraresistenza del collegamento e la snellezza del controvento.",
    )
    r.skip("seismic", text)


def bolting_doubts(tie: Tie) -> list[Doubt[Tie]]:
    """A pair cancels the eccentricity across the gusset, but its free legs lag like a single angle's."""
    if not tie.bolting_open:
        return []
    supposing = T("two close bolts hold one leg", "due bulloni ravvicinati tengono una sola ala")
    return [
        Doubt("one_leg", _HOW_BOLTED, supposing, "input.one_leg", Tie.through_one_leg, (*bolt_rows(tie), _BOTH_LEGS))
    ]


def hole_doubts(tie: Tie) -> list[Doubt[Tie]]:
    """The bolts of a pair go through both profiles, so an odd number of holes may be that of one."""
    if not (tie.section.single and (holes := tie.holes) and holes.n.value % 2):
        return []
    n = int(holes.n.value)
    question = T(
        "The holes are counted in the whole section, and a bolt through a pair makes two.",
        "I fori si contano sull'intera sezione, e un bullone che attraversa la coppia ne fa due.",
    )
    supposing = T("each profile has {n}", "ogni profilo ne ha {n}").fill(n=n)
    field, twice = "input.holes.count", holes._replace(n=Q(2 * n, holes.n.symbol, about=holes.n.about))
    answer = Answer(T("{n} holes in all", "{n} fori in tutto").fill(n=2 * n), {field: 2 * n})
    return [Doubt("hole_count", question, supposing, field, lambda other: other.drilled_with(twice), (answer,), True)]


def bolt_rows(tie: Tie) -> list[Answer]:
    """The usual ones, at a pitch of about three holes."""
    s = tie.section.sizes
    if not (tie.bolting_open and tie.holes) or tie.holes.d >= max(s["h"], s["b"]) - s["t"]:
        return []
    label = T("{n} bolts at {p} mm, in one leg", "{n} bulloni a passo {p} mm, su un'ala")
    pitch = 5 * math.ceil(3 * tie.holes.d.value / 5)
    return [Answer(label.fill(n=n, p=pitch), {"input.one_leg": {"bolts": n, "p1": pitch}}) for n in (2, 3)]


def state_limits(r: Result, code: Code, tie: Tie) -> None:
    if tie.bolting_open and r.status == "info":
        r.warn("one_leg", _HOW_BOLTED, "input.one_leg")
    state_material(r, code, tie.section)
    if not tie.leg:
        text = T(
            "Bending and shear lag, if the connection is eccentric or holds only part of the section.",
            "La flessione e lo shear lag, se il collegamento è eccentrico o impegna solo parte della sezione.",
        )
        r.skip("eccentricity", text)
    text = T(
        "The connection: bolts, bearing, block tearing and welds.",
        "Il collegamento: bulloni, rifollamento, rottura a blocco e saldature.",
    )
    r.skip("connection", text)
    r.skip(
        "reversal",
        T("Buckling if the force reverses, and fatigue.", "L'instabilità se lo sforzo si inverte, e la fatica."),
    )
