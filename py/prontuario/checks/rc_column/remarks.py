"""A column's warnings, and what its check leaves out."""

from dataclasses import replace
from math import hypot, sqrt

from prontuario.checks.rc_column.bending import Bending, Capacity
from prontuario.checks.rc_column.inputs import METHOD
from prontuario.checks.rc_column.trials import no_actions, passes_about_weak_axis, passes_either_way
from prontuario.checks.rc_column.verdict import Judged, Together
from prontuario.codes.columns import LEAST_FLEXIBILITY, LEAST_STEEL_FOR_STIFFNESS, NTC_BOW
from prontuario.concrete.column.member import Member
from prontuario.jobs import Values
from prontuario.text import T, joined
from prontuario.working import Q, Result
from prontuario.working.units import mm, percent

# A principal axis counts as skew once it is this much more slender than y and z.
_SKEW = 1.01


def add_remarks(r: Result, v: Values, judged: Judged) -> None:
    member = judged.basis.member
    _warn_length(r, v, member, judged.axes)
    _warn_assumptions(r, v, judged)
    for bending in judged.axes:
        _warn_actions(r, v, bending)
        _warn_methods(r, bending, judged.capacity)
        _stocky_yet_unstable(r, bending)
    if len(judged.axes) == 1:
        _axis_left_out(r, judged.axes[0], judged.capacity)
    _warn_biaxial(r, judged.together)
    _skew_axes(r, judged)
    _ntc_bow(r, v, judged)
    _out_of_scope(r, member)


def _warn_length(r: Result, v: Values, member: Member, axes: list[Bending]) -> None:
    for bending in axes:
        for end, k in enumerate(bending.flexibilities, 1):
            if k < LEAST_FLEXIBILITY:
                text = T(
                    "$k_{end}$ = {k} is used as it is, but real joints are not that stiff: 0.1 is the advised least.",
                    "$k_{end}$ = {k} è usato com'è, ma nessun nodo reale è tanto rigido: si consiglia almeno 0,1.",
                )
                r.warn("flexibility", text.fill(end=end, k=k), v.field(f"k{end}"))
    if not isinstance(member.restraint, Q):
        return
    if v.has("k1") or v.has("k2"):
        text = T("$β$ is given, so $k_1$ and $k_2$ are not used.", "È indicato $β$: $k_1$ e $k_2$ non sono usati.")
        r.warn("beta_overrides", text, v.field("beta"))
    least = 0.5 if member.support == "braced" else 1
    if member.restraint < least:
        text = T(
            "$β$ = {beta} is below {least}, which is what fully fixed ends give to such a column.",
            "$β$ = {beta} è minore di {least}, il valore di un pilastro di questo tipo con incastri perfetti.",
        )
        r.warn("beta_low", text.fill(beta=member.restraint, least=least), v.field("beta"))


def _warn_assumptions(r: Result, v: Values, judged: Judged) -> None:
    basis = judged.basis
    if not (v.has("creep") or v.has("phi_ef")):
        text = T(
            "No creep is given: $φ_∞$ = {phi} is assumed.", "La viscosità non è indicata: si assume $φ_∞$ = {phi}."
        )
        r.warn("creep_assumed", text.fill(phi=basis.member.creep), v.field("creep"))
    elif v.has("creep") and v.has("phi_ef"):
        text = T("$φ_ef$ is given, so $φ_∞$ is not used.", "È indicato $φ_ef$: $φ_∞$ non è usato.")
        r.warn("phi_ef_overrides", text, v.field("creep"))
    if judged.axes[0].a["e_i"].value == 0:
        text = T(
            "There is no imperfection. The codes ask for one, unless the actions already include it.",
            "Non c'è imperfezione. Le norme la richiedono, a meno che le azioni non la comprendano già.",
        )
        r.warn("no_imperfection", text, v.field("imperfection"))
    share = (basis.As / basis.Ac).value
    if share < LEAST_STEEL_FOR_STIFFNESS:
        text = T(
            "The bars are {share} of the concrete: the nominal stiffness is meant for 0.2 % or more.",
            "L'armatura è lo {share} del calcestruzzo: la rigidezza nominale vale dallo 0,2 % in su.",
        )
        r.warn("stiffness_scope", text.fill(share=Q(share, unit=percent)))


def _warn_actions(r: Result, v: Values, bending: Bending) -> None:
    a, actions = bending.a, bending.actions
    if a.member.support == "cantilever" and len(actions.senses) == 2:
        text = T(
            "The actions about ${axis}$ differ in sign. Their moments are added as if they did not, on the safe side.",
            "Le azioni attorno a ${axis}$ hanno segni diversi. A favore di sicurezza i momenti si sommano.",
        )
        r.warn("signs_differ", text.fill(axis=a.axis), v.field(a.axis))
    if a.member.phi_ef is None and actions.M0Eqp is not None and abs(actions.M0Eqp) > a["M0Ed"]:
        text = T(
            "The quasi-permanent moment exceeds the design one, {M}, which is unusual.",
            "Il momento quasi permanente supera quello di progetto, {M}: è insolito.",
        )
        r.warn("M0Eqp_high", text.fill(M=a["M0Ed"]), v.field(f"{a.axis}.M0Eqp"))


def _warn_methods(r: Result, bending: Bending, capacity: Capacity) -> None:
    a = bending.a
    if bending.slender and a.member.method == "curvature" and not capacity.is_even(a.axis):
        text = T(
            "Nominal curvature is meant for symmetrical sections, and this one is not: prefer the general method.",
            "La curvatura nominale vale per sezioni simmetriche e questa non lo è: è preferibile il metodo generale.",
        )
        r.warn("curvature_scope", text)
    if r.status == "fail":
        return
    moments = {method: a.found.get(f"M_Ed_{method}") for method in METHOD.options}
    failing = [METHOD.options[method] for method, M in moments.items() if M is None or M > a["M_Rd"]]
    if failing:
        text = T(
            "About ${axis}$ the column passes as checked, but would not by these second-order methods: {methods}.",
            "Attorno a ${axis}$ la verifica è soddisfatta, ma non con questi metodi del secondo ordine: {methods}.",
        )
        r.warn(f"methods_differ_{a.axis}", text.fill(axis=a.axis, methods=joined(failing)))


def _stocky_yet_unstable(r: Result, bending: Bending) -> None:
    """In double curvature λlim can be so high that it lets through a load above the buckling load."""
    a = bending.a
    if bending.slender or r.status == "fail" or "M_Ed_stiffness" in a.found:
        return
    text = T(
        "About ${axis}$ the code waives second order, as $λ$ ≤ $λ_lim$. Yet $N_Ed$ reaches the buckling load of the "
        "nominal stiffness, {N_B}.",
        "Attorno a ${axis}$ la norma consente di trascurare il secondo ordine, perché $λ$ ≤ $λ_lim$. Però $N_Ed$ "
        "raggiunge il carico critico della rigidezza nominale, {N_B}.",
    ).fill(axis=a.axis, N_B=a["N_B"])
    if "M_Ed_general" in a.found:
        r.warn(f"buckling_load_{a.axis}", text)
    else:
        more = T("The general method finds no equilibrium either.", "Neanche il metodo generale trova l'equilibrio.")
        r.skip(f"buckling_load_{a.axis}", joined([text, more], " "), governs=True)


def _warn_biaxial(r: Result, together: Together) -> None:
    if r.status == "fail" or together.exact is None or together.interaction is None:
        return
    if together.exact > 1:
        text = T(
            "The code allows separate checks, but the two moments together lie outside the exact contour: {ratio}.",
            "La norma ammette le verifiche separate, ma i due momenti insieme escono dal dominio esatto: {ratio}.",
        )
        r.warn("outside_contour", text.fill(ratio=together.exact))
    elif together.interaction > 1:
        text = T(
            "The moments lie inside the exact contour, but the code's simpler formula gives {ratio}, above 1.",
            "I momenti sono interni al dominio esatto, ma la formula semplificata di norma dà {ratio}, oltre 1.",
        )
        r.warn("exponent_formula", text.fill(ratio=together.interaction))


def _axis_left_out(r: Result, given: Bending, capacity: Capacity) -> None:
    a, other = given.a, "z" if given.a.axis == "y" else "y"
    if r.status != "fail" and not passes_either_way(a.code, a.member, capacity, other, no_actions(a.member)):
        text = T(
            "The verdict holds only if the column is held more firmly about ${axis}$. With the same supports it "
            "fails about that axis, even with no moment applied: add that axis, or check it apart.",
            "L'esito vale solo se attorno a ${axis}$ il pilastro è vincolato meglio. Con gli stessi vincoli non è "
            "verificato attorno a quell'asse, anche senza momenti applicati: aggiungilo, o verificalo a parte.",
        )
        r.warn("other_axis_fails", text.fill(axis=other))
    slenderness = a["lambda"].value * sqrt(a.Ic.value / a.member.plan(other).Ic)
    if slenderness > a["lambda"].value * (1 + 1e-6):
        text = T(
            "The column is more slender about ${axis}$, which is left out: $λ$ ≈ {value} with the same supports.",
            "Il pilastro è più snello attorno a ${axis}$, che è escluso: con gli stessi vincoli $λ$ ≈ {value}.",
        )
        r.warn("more_slender_axis", text.fill(axis=other, value=round(slenderness)))
    text = T(
        "Bending about ${axis}$, and its imperfection together with these actions.",
        "La flessione attorno a ${axis}$ e la sua imperfezione insieme a queste azioni.",
    )
    r.skip("other_axis", text.fill(axis=other))


def _skew_axes(r: Result, judged: Judged) -> None:
    """An L buckles about a principal axis that is neither y nor z."""
    outline, a = judged.basis.member.section.outline, judged.axes[0].a
    weakest = (outline.Iy + outline.Iz) / 2 - hypot((outline.Iy - outline.Iz) / 2, outline.Iyz)
    if weakest * _SKEW**2 >= min(outline.Iy, outline.Iz):
        return
    slenderness = a["lambda"].value * sqrt(a.Ic.value / weakest)
    limits = [b.a["lambda_lim"].value for b in judged.axes if "lambda_lim" in b.a.found]
    text = T(
        "Buckling about the weak principal axis, which is neither $y$ nor $z$ and has $λ$ about {value}. "
        "To check it, type the section turned onto its principal axes.",
        "L'instabilità attorno all'asse principale debole, che non è $y$ né $z$ e ha $λ$ circa {value}. "
        "Per verificarla, inserisci la sezione ruotata sui suoi assi principali.",
    )
    doubtful = r.status != "fail" and any(slenderness > limit for limit in limits)
    governs = doubtful and not passes_about_weak_axis(a.code, a.member)
    r.skip("principal_axis", text.fill(value=round(slenderness)), governs=governs)


def _ntc_bow(r: Result, v: Values, judged: Judged) -> None:
    """The Eurocode's imperfection, which is the default, is less than the one that NTC 2018 asks of such a column."""
    code, member = judged.basis.code, judged.basis.member
    if code.name != "NTC2018" or member.support != "braced" or member.imperfection not in ("l0/400", "tilt"):
        return
    bow = Q(member.L.value / NTC_BOW, unit=mm)
    if r.status == "fail" or any(b.actions.senses for b in judged.axes) or judged.axes[0].a["e_i"] >= bow:
        return
    text = T(
        "For a braced column with no other bending, NTC 2018 §4.1.2.3.9.3 asks for an imperfection of $L$/300, {bow}.",
        "Per un pilastro a nodi fissi senza altre flessioni, le NTC 2018 §4.1.2.3.9.3 chiedono un difetto di "
        "rettilineità di $L$/300, {bow}.",
    ).fill(bow=bow)
    bowed = replace(member, imperfection=bow)
    if all(passes_either_way(code, bowed, judged.capacity, b.a.axis, b.actions) for b in judged.axes):
        more = T("The column passes with that too.", "La verifica è soddisfatta anche con quello.")
        r.warn("ntc_bow", joined([text, more], " "), v.field("imperfection"))
    else:
        more = T("With that the column does not pass.", "Con quello la verifica non è soddisfatta.")
        r.skip("ntc_bow", joined([text, more], " "), governs=True)


def _out_of_scope(r: Result, member: Member) -> None:
    if member.support != "cantilever":
        text = T(
            "Loads between the ends, and supports that differ between the two planes.",
            "Carichi tra i due estremi e vincoli diversi nei due piani.",
        )
        r.skip("span_loads", text)
    if member.support == "cantilever":
        text = T(
            "Rotation of the foundation, and other columns that lean on this one.",
            "La rotazione della fondazione e altri pilastri che si appoggiano a questo.",
        )
    elif member.support == "braced":
        text = T("That the bracing is stiff enough to stop sway.", "Che i controventi bastino a rendere fissi i nodi.")
    else:
        text = T(
            "Sway of the frame as a whole, and the second-order moments that reach the beams.",
            "La stabilità globale del telaio e i momenti del secondo ordine trasmessi alle travi.",
        )
    r.skip("structure", text)
    r.skip("shear", T("Shear, torsion, ties and laps.", "Taglio, torsione, staffe e sovrapposizioni."))
    text = T(
        "Service stresses and deflections, fire, and seismic capacity design and detailing.",
        "Tensioni e spostamenti in esercizio, incendio, gerarchia delle resistenze e dettagli sismici.",
    )
    r.skip("other_states", text)
