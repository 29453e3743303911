"""A column's warnings, and what its check leaves out."""

from copy import copy

from prontuario.codes.columns import LEAST_STEEL_FOR_STIFFNESS
from prontuario.concrete.mechanics.column.capacity import Capacity
from prontuario.concrete.verifications.column import methods
from prontuario.concrete.verifications.column.bending import METHODS, Bending
from prontuario.concrete.verifications.column.verdict import Judged, Together
from prontuario.text import T, joined
from prontuario.working import Q, Result, Working
from prontuario.working.units import percent


def add_remarks(r: Result, judged: Judged) -> None:
    _warn_assumptions(r, judged)
    for bending in judged.axes:
        _warn_actions(r, bending)
        _warn_methods(r, bending, judged.capacity)
    _warn_biaxial(r, judged.together)
    _out_of_scope(r, judged.axes)


def _warn_assumptions(r: Result, judged: Judged) -> None:
    basis = judged.basis
    if any(b.a["e_i"].value == 0 and not b.a.span.held for b in judged.axes):
        text = T(
            "There is no imperfection. The codes ask for one, unless the actions already include it.",
            "Non c'è imperfezione. Le norme la richiedono, a meno che le azioni non la comprendano già.",
        )
        r.warn("no_imperfection", text, "input.imperfection")
    share = (basis.As / basis.Ac).value
    if share < LEAST_STEEL_FOR_STIFFNESS:
        text = T(
            "The bars are {share} of the concrete: the nominal stiffness is meant for 0.2 % or more.",
            "L'armatura è lo {share} del calcestruzzo: la rigidezza nominale vale dallo 0,2 % in su.",
        )
        r.warn("stiffness_scope", text.fill(share=Q(share, unit=percent)))


def _warn_actions(r: Result, bending: Bending) -> None:
    a, actions = bending.a, bending.actions
    if a.span.support == "cantilever" and len(actions.senses) == 2:
        text = T(
            "The actions about ${axis}$ differ in sign. Their moments are added as if they did not, on the safe side.",
            "Le azioni attorno a ${axis}$ hanno segni diversi. A favore di sicurezza i momenti si sommano.",
        )
        r.warn("signs_differ", text.fill(axis=a.axis), f"input.{a.axis}")
    if a.member.phi_ef is None and actions.M0Eqp is not None and abs(actions.M0Eqp) > a["M0Ed"]:
        text = T(
            "The quasi-permanent moment exceeds the design one, {M}, which is unusual.",
            "Il momento quasi permanente supera quello di progetto, {M}: è insolito.",
        )
        r.warn("M0Eqp_high", text.fill(M=a["M0Ed"]), f"input.{a.axis}.M0Eqp")


def _warn_methods(r: Result, bending: Bending, capacity: Capacity) -> None:
    a = bending.a
    if bending.slender and a.member.method == "curvature" and not capacity.is_even(a.axis):
        text = T(
            "Nominal curvature is meant for symmetrical sections, and this one is not: prefer the general method.",
            "La curvatura nominale vale per sezioni simmetriche e questa non lo è: è preferibile il metodo generale.",
        )
        r.warn("curvature_scope", text)
    if r.status != "pass" or not bending.slender:
        return
    # The nominal methods are a few formulas, worked here in silence.
    aside = copy(a)
    aside.w, aside.found = Working(), dict(a.found)
    if "EI" not in a.found:
        methods.nominal_stiffness(aside, bending.first)
    if "e2" not in a.found:
        methods.nominal_curvature(aside, bending.first)
    moments = {method: aside.found.get(f"M_Ed_{method}") for method in ("stiffness", "curvature")}
    failing = [METHODS[method] for method, M in moments.items() if M is None or M > a["M_Rd"]]
    if failing:
        text = T(
            "About ${axis}$ the column passes as checked, but would not by these simplified methods: {methods}.",
            "Attorno a ${axis}$ la verifica è soddisfatta, ma non con questi metodi semplificati: {methods}.",
        )
        r.warn(f"methods_differ_{a.axis}", text.fill(axis=a.axis, methods=joined(failing)))


def _warn_biaxial(r: Result, together: Together) -> None:
    if r.status == "fail" or together.exact is None or together.interaction is None:
        return
    if together.exact <= 1 < together.interaction:
        text = T(
            "The moments lie inside the exact contour, but the code's simpler formula gives {ratio}, above 1.",
            "I momenti sono interni al dominio esatto, ma la formula semplificata di norma dà {ratio}, oltre 1.",
        )
        r.warn("exponent_formula", text.fill(ratio=together.interaction))


_STRUCTURE = {
    "cantilever": T(
        "Rotation of the foundation, and other columns that lean on this one.",
        "La rotazione della fondazione e altri pilastri che si appoggiano a questo.",
    ),
    "braced": T("That the bracing is stiff enough to stop sway.", "Che i controventi bastino a rendere fissi i nodi."),
    "unbraced": T(
        "Sway of the frame as a whole, and the second-order moments that reach the beams.",
        "La stabilità globale del telaio e i momenti del secondo ordine trasmessi alle travi.",
    ),
    "held": T("That what holds the column is stiff and strong enough.", "Rigidezza e resistenza del vincolo continuo."),
}


def _out_of_scope(r: Result, axes: list[Bending]) -> None:
    supports = dict.fromkeys("held" if b.a.span.held else b.a.span.support for b in axes)
    if supports.keys() & {"braced", "unbraced"}:
        r.skip("span_loads", T("Loads between the ends.", "Carichi tra i due estremi."))
    r.skip("structure", joined([_STRUCTURE[support] for support in supports], " "))
    text = T(
        "Torsion, anchorage, laps, and cross-ties for the bars between the corners.",
        "Torsione, ancoraggi, sovrapposizioni e legature delle barre intermedie.",
    )
    r.skip("shear", text)
    if not axes[0].a.member.ties:
        r.skip("ties", T("Diameter and spacing of the stirrups.", "Diametro e passo delle staffe."))
    text = T(
        "Service stresses and deflections, fire, and seismic capacity design and detailing.",
        "Tensioni e spostamenti in esercizio, incendio, gerarchia delle resistenze e dettagli sismici.",
    )
    r.skip("other_states", text)
