"""The working from the materials to the verdict, and the ductility after it."""

import numpy as np

from prontuario.codes import concrete as clauses
from prontuario.concrete.mechanics.ductility.curvature import yield_plane
from prontuario.concrete.mechanics.state import State
from prontuario.concrete.verifications.bending.case import Case
from prontuario.concrete.verifications.bending.equilibrium import Reached, equilibrium
from prontuario.concrete.verifications.bending.guards import check_minima
from prontuario.concrete.verifications.layer_steps import note_cage
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.text import T, Text
from prontuario.working import PI, Q, Result, least, sqrt
from prontuario.working.units import kN, kNm, mm, mm2, per_m

_LAWS = {
    "parabola": T("Parabola–rectangle law", "Legame parabola-rettangolo"),
    "bilinear": T("Bilinear law", "Legame triangolo-rettangolo"),
    "block": T("Rectangular stress block", "Diagramma rettangolare (stress block)"),
}
_CLASSES = {"high": T("high", "alta"), "medium": T("medium", "media"), "low": T("low", "bassa")}
_DUCTILITY = T("Ductility", "Duttilità")
_CHI_U = T("Ultimate curvature", "Curvatura ultima")
_CHI_Y = T("Yield curvature", "Curvatura di snervamento")
_MU = T("Curvature ductility", "Duttilità in curvatura")
_BENDING = T("Bending", "Flessione")
_DOMAIN = T("N–M domain", "Dominio N–M")


def add_steps(r: Result, case: Case, m: MaterialSteps) -> None:
    eps_pivot = _materials(r, case, m)
    N_Rd_max, N_Rd_min = _axial_limits(r, case, m, eps_pivot)
    _verify_axial(r, case, N_Rd_max, N_Rd_min)
    if case.failure or not case.beyond_axial:
        r.w.heading(_BENDING)
    reached = equilibrium(r, case, m, eps_pivot)
    _moments_alone(r, case)
    if case.N or case.M or r.loads:
        _verify_bending(r, case, reached)
    check_minima(r, case, m)
    if reached and case.failure:
        _ductility(r, case, m, case.failure, reached)
    else:
        r.absent("chi_u", "χ_u", _CHI_U)
        _never_yields(r)
        r.absent("ductility", "", _DUCTILITY)


def _materials(r: Result, case: Case, m: MaterialSteps) -> Q:
    """Gives the limit on a uniform strain."""
    fcd, fyd = m.design_strengths()
    r.value("fcd", fcd)
    r.value("fyd", fyd)
    text = T(
        "{law} for the concrete, which takes no tension. The bars are elastic up to $ε_yd$ = {eps}, then perfectly "
        "plastic, with no strain limit.",
        "{law} per il calcestruzzo, non reagente a trazione. L'acciaio è elastico fino a $ε_yd$ = {eps}, poi "
        "perfettamente plastico, senza limite di deformazione.",
    )
    r.w.note(text.fill(law=_LAWS[case.law], eps=m.eps_yd), case.code.cite(clauses.CONCRETE_LAW))
    shape = {"parabola": ("exponent",), "bilinear": (), "block": ("block_lambda", "block_eta")}[case.law]
    for step in ("eps_cu", *shape):
        getattr(m, step)
    return m.eps_c3 if case.law == "bilinear" else m.eps_c2


def _concrete_area(r: Result, case: Case) -> Q:
    about, size = T("Area of the concrete", "Area del calcestruzzo"), case.design.sizes
    if not size:
        return r.w.given("A_c", case.section.outline.area, mm2, about=about)
    if case.shape == "rect":
        formula = size["b"] * size["h"]
    elif case.shape == "T":
        formula = size["bf"] * size["hf"] + size["b"] * (size["h"] - size["hf"])
    else:
        formula = PI * (size["d"] ** 2 - size["d_inner"] ** 2 if size["d_inner"].value else size["d"] ** 2) / 4
    return r.w.let("A_c", formula, mm2, about=about)


def _axial_limits(r: Result, case: Case, m: MaterialSteps, eps_pivot: Q) -> tuple[Q, Q]:
    w, outline, clause = r.w, case.section.outline, case.code.cite(clauses.BENDING)
    w.heading(T("Section and axial limits", "Sezione e limiti dello sforzo normale"))
    Ac = _concrete_area(r, case)
    As = w.given("A_s", case.section.bars.total_area, mm2, about=T("Area of all the bars", "Area totale delle barre"))
    text = T(
        "Actions and moments refer to the concrete's centroid $G$, at $y$ = {y} and $z$ = {z}.",
        "Sollecitazioni e momenti sono riferiti al baricentro $G$ del calcestruzzo, in $y$ = {y} e $z$ = {z}.",
    )
    w.note(text.fill(y=Q(round(outline.y_G, 3), unit=mm), z=Q(round(outline.z_G, 3), unit=mm)))
    note_cage(w, case.section)
    pushed = (Ac - As if case.section.net_concrete else Ac) * m.fcd
    if case.law == "block":
        pushed = m.block_eta * pushed
    about = T("Resistance to uniform compression", "Resistenza a compressione uniforme")
    highest = w.let("N_Rd,max", pushed + As * least(m.fyd, m.Es * eps_pivot), kN, about=about, clause=clause)
    lowest = w.let("N_Rd,min", -(As * m.fyd), kN, about=T("Resistance to tension", "Resistenza a trazione"))
    return r.value("N_Rd_max", highest), r.value("N_Rd_min", lowest)


def _moments_alone(r: Result, case: Case) -> None:
    for axis, M_Rd in (("y", case.M_Rd_y), ("z", case.M_Rd_z)):
        about = T("Resistance to $M_{axis}$ alone", "Momento resistente per il solo $M_{axis}$").fill(axis=axis)
        if M_Rd is None:
            r.absent(f"M_Rd_{axis}", f"M_Rd,{axis}", about)
        else:
            r.value(f"M_Rd_{axis}", Q(M_Rd, f"M_Rd,{axis}", kNm, about))


def _verify_axial(r: Result, case: Case, N_Rd_max: Q, N_Rd_min: Q) -> None:
    if case.N > 0:
        label, limit = T("Compression", "Compressione"), N_Rd_max
    elif case.N < 0:
        label, limit = T("Tension", "Trazione"), N_Rd_min
    else:
        return
    reason = T(
        "The axial force alone is beyond the section's limit of {limit}, so no moment can be resisted.",
        "Lo sforzo normale da solo supera il limite della sezione, {limit}: non esiste momento resistente.",
    )
    r.verify("axial", label, case.N_Ed / limit, case.code.cite(clauses.BENDING), reason.fill(limit=limit))


def _verify_bending(r: Result, case: Case, reached: Reached | None) -> None:
    clause, My, Mz = case.code.cite(clauses.BENDING), case.My_Ed, case.Mz_Ed
    if reached and (case.M or not case.N):
        if case.My and case.Mz:
            label = T("Biaxial bending", "Flessione deviata")
            M_Ed = r.w.let("M_Ed", sqrt(My**2 + Mz**2), kNm, about=T("Resultant moment", "Momento risultante"))
        else:
            label, M_Ed = _BENDING, Mz if case.Mz else My
        r.verify("bending", label, (abs(M_Ed) if M_Ed < 0 else M_Ed) / reached.M_Rd, clause)
    if case.beyond_axial or (reached and not case.too_small):
        return
    reason = _outside(case)
    if reached:
        r.w.heading(_DOMAIN)
    r.w.note(reason)
    about = T(
        "Estimated factor by which $N$ and $M$ together overshoot the domain",
        "Fattore stimato di cui $N$ e $M$ insieme eccedono il dominio",
    )
    r.verify("domain", _DOMAIN, r.w.given("k", case.utilisation, about=about), clause, reason)


def _outside(case: Case) -> Text:
    if case.M_min is not None:
        return T(
            "The moment is too small. With unequal bars the section carries this axial force only off its centroid, "
            "with a moment of at least {M}.",
            "Il momento è troppo piccolo. Con armatura asimmetrica la sezione porta questo sforzo normale solo se "
            "eccentrico, con un momento di almeno {M}.",
        ).fill(M=Q(case.M_min, unit=kNm))
    if case.reduced and case.N > 0:
        return T(
            "With the stress block reduced by 10 %, the section carries no moment in this direction "
            "at this axial force.",
            "Con lo stress block ridotto del 10 %, a questo sforzo normale la sezione non porta momento in questa "
            "direzione.",
        )
    return T(
        "The load is outside the domain: so near its axial limit, the section carries no moment in this direction, "
        "nor the axial force alone.",
        "Il carico è fuori dal dominio: così vicino al limite assiale la sezione non porta alcun momento in questa "
        "direzione, né il solo sforzo normale.",
    )


def _never_yields(r: Result) -> None:
    r.absent("chi_y", "χ_y", _CHI_Y)
    r.absent("mu_chi", "μ_χ", _MU)


def _ductility(r: Result, case: Case, m: MaterialSteps, failure: State, reached: Reached) -> None:
    w, lowest = r.w, failure.layers[-1]
    w.heading(_DUCTILITY)
    chi_u = r.value("chi_u", w.let("χ_u", reached.eps_c / reached.x, per_m, about=_CHI_U))
    yields = -lowest.eps > m.eps_yd.value
    plane = yield_plane(case.true_model, case.N, failure.theta) if yields else None
    if plane is None:
        _never_yields(r)
        w.note(
            T(
                "The concrete crushes before any bar yields in tension.",
                "Il calcestruzzo cede prima che l'acciaio teso si snervi.",
            )
        )
    else:
        d = Q(lowest.force.depth, "d", mm, T("Depth of the most stretched bar", "Profondità della barra più tesa"))
        about = T("Neutral axis at first yield, under the same $N$", "Asse neutro al primo snervamento, a pari $N$")
        x_y = w.given("x_y", d.value - m.eps_yd.value / float(np.asarray(plane.chi)), mm, about=about)
        chi_y = r.value("chi_y", w.let("χ_y", m.eps_yd / (d - x_y), per_m, about=_CHI_Y))
        r.value("mu_chi", w.let("μ_χ", chi_u / chi_y, about=_MU), headline=True)
    name = "high" if -lowest.eps >= clauses.DUCTILE_ELONGATION else "medium" if yields else "low"
    about = T("Ductility (not the seismic check)", "Duttilità (non è la verifica sismica)")
    r.fact("ductility", name, about, _CLASSES[name], headline=True)
    text = T(
        "Ductility: {name}. It counts as high if the most stretched bar lengthens by 10 ‰ or more at failure, and "
        "as low if it does not yield.",
        "Duttilità {name}. Si considera alta se a rottura la barra più tesa si allunga di almeno il 10 ‰, "
        "bassa se non si snerva.",
    )
    w.note(text.fill(name=_CLASSES[name]))
