"""The imperfection, the first-order moments and the effective creep ratio."""

from typing import NamedTuple

from prontuario.codes import columns as clauses
from prontuario.concrete.mechanics.column.member import Actions, EndMoments, TopLoads
from prontuario.concrete.verifications.column.terms import AxisWorking
from prontuario.text import T
from prontuario.working import Q, const, greatest, least, sqrt, total
from prontuario.working.units import ONE, kNm


class FirstOrder(NamedTuple):
    """Base values of the diagrams on a cantilever of length L0/2, as magnitudes; None where there is none."""

    constant: Q | None
    linear: Q | None
    parabolic: Q | None
    M_end: Q
    """The largest moment at an end, which an equivalent moment may hide."""
    r_m: Q | None = None

    @property
    def diagrams(self) -> tuple[Q | None, Q | None, Q | None]:
        return self.constant, self.linear, self.parabolic

    @property
    def amounts(self) -> tuple[float, float, float]:
        constant, linear, parabolic = (0.0 if M is None else M.value for M in self.diagrams)
        return constant, linear, parabolic


def first_order(a: AxisWorking, actions: Actions) -> FirstOrder:
    """e_i, M0Ed and φef."""
    e_i = _imperfection(a)
    loads = actions.loads
    first = _on_cantilever(a, loads, e_i) if isinstance(loads, TopLoads) else _between_ends(a, loads, e_i)
    if a.member.phi_ef is not None:
        a.term("phi_ef", a.member.phi_ef.value)
    elif actions.M0Eqp is None or a["M0Ed"].value == 0:
        a.term("phi_ef", a.basis.creep, clauses.EFFECTIVE_CREEP)
    else:
        a.term("phi_ef", a.basis.creep * _lasting(a, actions.M0Eqp) / a["M0Ed"], clauses.EFFECTIVE_CREEP)
    return first


def _lasting(a: AxisWorking, M0Eqp: Q) -> Q:
    """M0Ed holds the imperfection, so the lasting moment holds its share of it."""
    from_imperfection = clauses.LASTING_SHARE * a.member.N * a["e_i"]
    if from_imperfection <= abs(M0Eqp):
        return _size(M0Eqp)
    text = T(
        "The lasting part of $N_Ed$, taken as 70 %, acts on the imperfection: $M_0Eqp$ is at least 0.7·$N_Ed$·$e_i$.",
        "La parte permanente di $N_Ed$, assunta pari al 70 %, agisce sull'imperfezione: $M_0Eqp$ vale almeno "
        "0,7·$N_Ed$·$e_i$.",
    )
    a.note(text)
    about = T("Least quasi-permanent moment", "Momento quasi permanente minimo")
    return a.step("M_0Eqp,min", from_imperfection, kNm, about)


def _size(q: Q) -> Q:
    return abs(q) if q < 0 else q


def _imperfection(a: AxisWorking) -> Q:
    rule = a.member.imperfection
    if a.span.held or rule == "none":
        return a.term("e_i", 0.0)
    if isinstance(rule, Q):
        return a.term("e_i", rule.value)
    if rule == "l/300":
        return a.term("e_i", a.span.L / clauses.NTC_BOW, clauses.BOW)
    if rule == "l0/400" or (rule == "auto" and a.span.support == "braced"):
        return a.term("e_i", a["L0"] / 400, clauses.IMPERFECTION)
    about = T("Reduction for the height, with $L$ in metres", "Riduzione per l'altezza, con $L$ in metri")
    formula = least(greatest(2 / sqrt(a.span.L.bare()), const(2) / 3), 1)
    alpha_h = a.step("α_h", formula, ONE, about, clauses.IMPERFECTION)
    theta_i = a.step("θ_i", alpha_h / 200, ONE, T("Tilt", "Inclinazione"), clauses.IMPERFECTION)
    return a.term("e_i", theta_i * a["L0"] / 2, clauses.IMPERFECTION)


def _on_cantilever(a: AxisWorking, loads: TopLoads, e_i: Q) -> FirstOrder:
    N, L = a.member.N, a.span.L
    constant = parabolic = None
    if loads.e.value:
        constant = a.step("M_c", N * _size(loads.e), kNm, T("Constant diagram", "Diagramma costante"))
    formula = _size(loads.H) * L + N * e_i if loads.H.value else N * e_i
    linear = a.step("M_l", formula, kNm, T("Linear diagram, at the base", "Diagramma lineare, alla base"))
    if loads.q.value:
        about = T("Parabolic diagram, at the base", "Diagramma parabolico, alla base")
        parabolic = a.step("M_p", _size(loads.q) * L**2 / 2, kNm, about)
    M0Ed = a.term("M0Ed", total(M for M in (constant, linear, parabolic) if M is not None))
    return FirstOrder(constant, linear, parabolic, M0Ed)


def _between_ends(a: AxisWorking, loads: EndMoments, e_i: Q) -> FirstOrder:
    from_imperfection, M02 = a.member.N * e_i, _size(loads.M02)
    if a.span.support == "unbraced" or M02.value == 0:
        M0Ed = a.term("M0Ed", M02 + from_imperfection if M02.value else from_imperfection)
        return FirstOrder(M0Ed, None, None, M0Ed)
    r_m = a.step("r_m", loads.M01 / loads.M02, ONE, T("Ratio of the end moments", "Rapporto tra i momenti d'estremità"))
    about = T("Equivalent constant moment", "Momento costante equivalente")
    M0e = a.step("M_0e", M02 * greatest(0.6 + 0.4 * r_m, 0.4), kNm, about, clauses.EQUIVALENT_MOMENT)
    M0Ed = a.term("M0Ed", M0e + from_imperfection)
    about = T("First-order moment at the end", "Momento del primo ordine all'estremità")
    M_end = a.step("M_0,max", M02 + from_imperfection, kNm, about)
    return FirstOrder(M0Ed, None, None, M_end, r_m if M02 > from_imperfection else None)
