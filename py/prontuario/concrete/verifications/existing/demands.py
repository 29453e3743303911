"""The rotation and the shear that an earthquake asks of an existing member's end, against its capacities."""

import math
from typing import NamedTuple

from prontuario.codes.existing import BRITTLE_DEMAND, CYCLIC_SHEAR, MECHANISMS, formula
from prontuario.concrete.verifications.existing.member import End
from prontuario.concrete.verifications.existing.rotation import Rotations
from prontuario.concrete.verifications.existing.shear import Degrading, delivered, end_moments
from prontuario.text import T, Text, joined
from prontuario.working import Answer, Q, Result
from prontuario.working.result import LIMIT
from prontuario.working.units import ONE, kN

TERMS = {
    "mu_delta": ("μ_Δ", T("Ductility demand in rotation", "Domanda di duttilità in rotazione")),
    "V_cyclic": ("V_cic", T("Cyclic resistance at that ductility", "Resistenza ciclica a quella duttilità")),
    "V_R": ("V_R", T("Shear resistance", "Resistenza a taglio")),
    "V_R_yield": ("V_R,1", T("Shear resistance at yield", "Resistenza a taglio allo snervamento")),
    "theta_shear": ("θ_V", T("Rotation at the shear failure, rad", "Rotazione al collasso per taglio, rad")),
}
_ROTATION, _SHEAR = T("Chord rotation", "Rotazione alla corda"), T("Cyclic shear", "Taglio ciclico")
_AGAINST = T("{check}: demand and capacity", "{check}: domanda e capacità")


class Response(NamedTuple):
    rotations: Rotations
    shear: Degrading
    V_flex: Q
    theta_shear: Q | None


def let_term(r: Result, name: str, expression: Q, clause: str = "") -> Q:
    symbol, about = TERMS[name]
    step = r.w.let(symbol, expression, kN if name.startswith("V") else ONE, about=about, clause=clause)
    return r.value(name, step, headline=name == "V_R")


def verify_demands(r: Result, end: End, response: Response) -> None:
    (theta_y, _, theta_Rd), shear, clause = response.rotations, response.shear, end.code.cite(CYCLIC_SHEAR)
    V_Ed = end.V or response.V_flex
    _verify_rotation(r, end, theta_Rd, V_Ed)
    r.w.heading(_AGAINST.fill(check=_SHEAR))
    mu = let_term(r, "mu_delta", (end.theta or theta_Rd) / theta_y)
    cyclic = let_term(r, "V_cyclic", shear.cyclic(mu), formula("C8.7.2.8"))
    V_R = let_term(r, "V_R", shear.resistance(r.w, mu, cyclic), clause)
    if not (end.theta or end.V):
        return
    exceeded = V_Ed > V_R * LIMIT
    if exceeded and r.status != "fail" and _asks_for_missing(r, end, response, mu.value, V_R):
        return
    mend = T("The shear exceeds what the member resists.", "Il taglio supera la resistenza dell'elemento.")
    if V_R > 0:
        r.verify("shear", _SHEAR, V_Ed / V_R, clause, mend)
    elif exceeded:
        r.fail("shear", _SHEAR, mend, clause)
    if end.V and r.status == "pass":
        if end.theta:
            _doubt_small_shear(r, end, end.V, min(1, mu.value), V_R)
        else:
            _doubt_short_rotation(r, end.V, response)


def _verify_rotation(r: Result, end: End, theta_Rd: Q, V_Ed: Q) -> None:
    clause = end.code.cite(MECHANISMS)
    slips = T(
        "Plain bars lapped without hooks slip: this end has no rotation capacity, and must be strengthened.",
        "Le barre lisce sovrapposte senza ganci si sfilano: l'estremità non ha capacità di rotazione e va rinforzata.",
    )
    if theta_Rd > 0:
        if end.theta:
            r.w.heading(_AGAINST.fill(check=_ROTATION))
            mend = T("The end cannot turn this far.", "L'estremità non può ruotare tanto.")
            r.verify("rotation", _ROTATION, end.theta / theta_Rd, clause, mend)
    elif (end.theta and end.theta > 0) or ((end.theta or end.V) and V_Ed > 0):
        r.fail("rotation", _ROTATION, slips, clause)
    else:
        r.warn("no_rotation", slips, "input.lap")


def _least_shear(end: End, share: float) -> float:
    """What goes with this share of the yield rotation, even if the materials are as weak as the means over FC."""
    return delivered(end, *end_moments(end, 1), share).value


def _likely_shear(end: End, share: float) -> Q:
    """The same with the means times FC, in whole kN. A beam with no V_g is taken to carry a floor."""
    loaded = end._replace(V_g=end.V_g or end.likely_V_g)
    V = delivered(loaded, *end_moments(end, end.FC.value**2), share)
    return Q(1e3 * math.ceil(V.value / 1e3), unit=kN)


def _shear_answer(label: Text, V: Q) -> Answer:
    return Answer(label.fill(V=V), {"input.V": round(V.amount)})


_FROM_THETA = T("From the rotation: {V}", "Dalla rotazione: {V}")


def _asks_for_missing(r: Result, end: End, response: Response, mu: float, V_R: Q) -> bool:
    """Whether the shear fails only on a stand-in: V_flex at an end that has not yielded, or θ_Rd for the rotation."""
    theta_y, _, theta_Rd = response.rotations
    if end.V is None and mu < 1 and _least_shear(end, mu) <= V_R.value:
        text = T(
            "Give the shear of the analysis. The end does not yield, and resists {V_R}: less than the {V} that its "
            "bending could deliver.",
            "Indica il taglio dell'analisi. L'estremità non si snerva e resiste a {V_R}: meno dei {V} che la "
            "flessione potrebbe trasmettere.",
        ).fill(V_R=V_R, V=response.V_flex)
        answers = (
            _shear_answer(_FROM_THETA, _likely_shear(end, mu)),
            _shear_answer(T("From bending: {V}", "Dalla flessione: {V}"), _likely_shear(end, 1)),
        )
        r.leave_open("V", text, "input.V", answers)
        return True
    if end.theta is None and end.V and (at_yield := response.shear.at(1)) >= end.V.value:
        text = T(
            "Give the rotation of the analysis. The shear resistance falls from {at_yield} at yield to {V_R} at the "
            "rotation capacity, below the demand.",
            "Indica la rotazione dell'analisi. La resistenza a taglio scende da {at_yield} allo snervamento a {V_R} "
            "alla capacità di rotazione, sotto la domanda.",
        ).fill(at_yield=Q(at_yield, unit=kN), V_R=V_R)
        ends = (
            (T("Up to yield: {x} rad", "Fino allo snervamento: {x} rad"), round(theta_y.value, 4)),
            (T("Up to the capacity: {x} rad", "Fino alla capacità: {x} rad"), math.floor(1e4 * theta_Rd.value) / 1e4),
        )
        r.leave_open("theta", text, "input.theta", tuple(Answer(t.fill(x=x), {"input.theta": x}) for t, x in ends))
        return True
    return False


def _doubt_short_rotation(r: Result, V: Q, response: Response) -> None:
    """A short lap can end the rotation before yield, so that the end cannot turn far enough to carry V."""
    theta_y, _, theta_Rd = response.rotations
    theta = theta_y.value * (V.value / response.V_flex.value if V < response.V_flex else 1)
    if theta > theta_Rd.value * LIMIT:
        x = math.ceil(1e4 * theta) / 1e4
        text = T(
            "Give the rotation of the analysis. This shear goes with about {x} rad, beyond the capacity of {most}.",
            "Indica la rotazione dell'analisi. Con questo taglio vale circa {x} rad, oltre la capacità di {most}.",
        )
        answer = Answer(T("From the shear: {x} rad", "Dal taglio: {x} rad").fill(x=x), {"input.theta": x})
        r.leave_open("theta", text.fill(x=x, most=theta_Rd), "input.theta", (answer,))


def _doubt_small_shear(r: Result, end: End, V: Q, share: float, V_R: Q) -> None:
    """A V from an analysis with q above 1.5 is less than the end must carry to turn as far as it does."""
    if not V.value < (least := _least_shear(end, share)) or (likely := _likely_shear(end, share)) <= V_R:
        return
    text = T(
        "To turn this far the end must carry at least {least}, which is more than $V_Ed$. The shear must come from "
        "an analysis with $q$ ≤ 1.5 ({clause}).",
        "Per ruotare tanto l'estremità deve portare almeno {least}, più di $V_Ed$. Il taglio deve venire da "
        "un'analisi con $q$ ≤ 1,5 ({clause}).",
    ).fill(least=Q(least, unit=kN), clause=end.code.cite(BRITTLE_DEMAND))
    worse = T("At {V} it does not pass.", "Con {V} la verifica non è soddisfatta.").fill(V=likely)
    r.leave_open("small_V", joined([text, worse], " "), "input.V", (_shear_answer(_FROM_THETA, likely),))
