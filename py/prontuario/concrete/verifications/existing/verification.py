"""How one end of an existing member fails, and whether it meets its demands."""

from functools import partial

from prontuario.codes.existing import CYCLIC_SHEAR, SHORT_SPAN
from prontuario.concrete.verifications.existing.demands import TERMS, Response, let_term, verify_demands
from prontuario.concrete.verifications.existing.doubts import guard_end, lap_doubts
from prontuario.concrete.verifications.existing.member import End
from prontuario.concrete.verifications.existing.rotation import Rotations, work_hoops, work_rotations
from prontuario.concrete.verifications.existing.shear import Degrading, flexural_shear, work_shear
from prontuario.concrete.verifications.hoops.hooped import HOGGING, SAGGING, warn_hoops
from prontuario.concrete.verifications.layer_steps import note_cage
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.placement import warn_placement
from prontuario.text import T, joined
from prontuario.working import Q, Result, const, greatest, settle

MODES = {
    "shear": T("shear, before yield", "taglio, prima dello snervamento"),
    "flexure-shear": T("shear, after yield", "taglio, dopo lo snervamento"),
    "flexure": T("bending", "flessione"),
}
_MODE = T("Failure mode", "Modo di collasso")
STRETCHED = T("Stretched face", "Lembo teso")
FACES = {"sagging": T("Bottom", "Sotto"), "hogging": T("Top", "Sopra")}


def verify_end(r: Result, end: End, *, sense_given: bool) -> tuple[End, Response | None]:
    """The end in the sense that is shown, and its response: None if the axial force leaves it none."""
    senses = _senses(end, sense_given)
    end = _worse_sense(r, senses) if senses[1:] else end
    response = _verdict(r, end, brief=False)
    name = "hogging" if end.sense == HOGGING else "sagging"
    r.fact("sense", name, STRETCHED, FACES[name])
    _guard(r, end, sense_given)
    if response:
        _warn_brittle(r, end)
    _say_what_is_left(r, end, sense_given)
    warn_hoops(r, end.hooped)
    warn_placement(r, end.code, end.hooped.section, about_z=False)
    return end, response


def screen_end(r: Result, end: End, *, sense_given: bool) -> None:
    """The status alone."""
    _each_sense(r, end, sense_given)
    _guard(r, end, sense_given)


def _senses(end: End, sense_given: bool) -> list[End]:
    alone = sense_given or end.hooped.same_upside_down
    return [end] if alone else [end._replace(sense=sense) for sense in (HOGGING, SAGGING)]


def _each_sense(r: Result, end: End, sense_given: bool) -> None:
    for one in _senses(end, sense_given):
        _verdict(trial := Result(), one, brief=True)
        r.checks += trial.checks
        r.unchecked += trial.unchecked


def _guard(r: Result, end: End, sense_given: bool) -> None:
    guard_end(r, end)
    doubts = lap_doubts(end)
    settle(r, end, doubts, partial(_each_sense, sense_given=sense_given))
    for doubt in doubts:
        if all(point.id != doubt.id for point in r.unchecked):
            r.warn(doubt.id, doubt.question, doubt.field)


def _worse_sense(r: Result, senses: list[End]) -> End:
    """By the status, then the utilisation, then the mode, then the rotation capacity."""
    ranked = []
    for end in senses:
        response = _verdict(trial := Result(), end, brief=True)
        brittle = list(MODES).index(str(trial.values["mode"].raw)) if response else -1
        capacity = response.rotations.theta_Rd.value if response else 0
        status = trial.status != "fail", trial.status != "incomplete"
        ranked.append((status, -(trial.utilisation or 0), brittle, capacity))
    worse = ranked.index(min(ranked))
    text = T(
        "An earthquake bends both ways: both senses were checked, and the worse is shown.",
        "Il sisma inflette nei due versi: sono stati verificati entrambi, ed è mostrato il peggiore.",
    )
    r.w.note(text)
    if 0 <= (other := ranked[1 - worse][2]) < ranked[worse][2]:
        text = T(
            "In the other sense of bending the failure is in {mode}: choose that face to see it.",
            "Nell'altro verso di flessione il collasso è per {mode}: scegli quel lembo per vederlo.",
        )
        r.warn("other_sense", text.fill(mode=list(MODES.values())[other]), "input.sense")
    return senses[worse]


def _warn_brittle(r: Result, end: End) -> None:
    hooped, mode = end.hooped, str(r.values["mode"].raw)
    advice = T("Consider strengthening it in shear.", "Valuta un rinforzo a taglio.")
    said = any(c.id == "shear" and not c.ok for c in r.checks) or any(p.field == "input.V" for p in r.unchecked)
    if mode != "flexure" and not said:
        text = T("Its failure is brittle: in {mode}.", "Il collasso è fragile: per {mode}.")
        r.warn("shear_failure", joined([text.fill(mode=MODES[mode]), advice], " "))
    if end.Lv <= SHORT_SPAN * hooped.h and not (end.likely_V_g or hooped.wall):
        text = T(
            "With $L_v$/$h$ ≤ 2 this is a short column, whose web may crush before these capacities are reached.",
            "Con $L_v$/$h$ ≤ 2 è un pilastro tozzo: l'anima può schiacciarsi prima di raggiungere queste capacità.",
        )
        r.warn("short_column", joined([text, advice], " "), "input.Lv")


def _verdict(r: Result, end: End, *, brief: bool) -> Response | None:
    w, hooped = r.w, end.hooped
    m = MaterialSteps(w, end.code, hooped.reinforced.concrete, hooped.reinforced.rebar)
    r.absent("mode", "", _MODE)  # holds the first place among the values
    m.introduce()
    fc = r.value("fc", m.fck)
    r.value("fy", m.fyk)
    note_cage(w, hooped.section)
    about = T("Normalised axial force", "Sforzo normale adimensionale")
    nu = r.value("nu", w.let("ν", (end.N if end.N >= 0 else greatest(end.N, 0)) / (hooped.Ac * fc), about=about))
    hoops = work_hoops(m, end)
    r.value("alpha", hoops.alpha)
    rotations = work_rotations(r, m, end, nu, hoops, brief=brief)
    shear = work_shear(r, m, end, hoops)
    w.heading(T("How it fails", "Modo di collasso"))
    V_flex = flexural_shear(r, end)
    if rotations is None or V_flex is None:
        for name, (symbol, about) in TERMS.items():
            r.absent(name, symbol, about)
        text = T(
            "The axial force alone takes the section to first yield: it has no rotation left for an earthquake.",
            "Il solo sforzo normale porta la sezione alla plasticizzazione: non resta rotazione per il sisma.",
        )
        r.fail("axial", T("Axial force", "Sforzo normale"), text)
        return None
    r.value("theta_Rd", rotations.theta_Rd, headline=True)
    response = Response(rotations, shear, V_flex, _mode(r, end, rotations, shear, V_flex))
    verify_demands(r, end, response)
    return response


def _mode(r: Result, end: End, rotations: Rotations, shear: Degrading, V_flex: Q) -> Q | None:
    """Says how the member fails, and returns the rotation at which shear cuts its yielding short."""
    theta_y, theta_u, _ = rotations
    at_yield = shear.resistance(r.w, const(1), shear.cyclic(const(1)))
    at_yield = let_term(r, "V_R_yield", at_yield, end.code.cite(CYCLIC_SHEAR))
    symbol, about = TERMS["theta_shear"]
    r.absent("theta_shear", symbol, about)
    theta_shear = None
    if at_yield < V_flex:
        mode = "shear"
        text = T(
            "It fails in shear before it yields, with no warning: it resists {V_R}, and bending can deliver {V}.",
            "Cede a taglio prima di snervarsi, senza preavviso: resiste a {V_R}, e la flessione può trasmettere {V}.",
        ).fill(V_R=at_yield, V=V_flex)
    elif shear.at((theta_u / theta_y).value) < V_flex.value:
        mode, meeting = "flexure-shear", shear.falls_to(V_flex.value) * theta_y.value
        theta_shear = r.value("theta_shear", r.w.given(symbol, meeting, about=about))
        text = T(
            "It yields, and then fails in shear at a rotation of {theta} rad, before the {theta_u} of its bending.",
            "Si snerva, poi cede a taglio a una rotazione di {theta} rad, prima dei {theta_u} della flessione.",
        ).fill(theta=theta_shear, theta_u=theta_u)
    else:
        mode = "flexure"
        text = T(
            "Up to its ultimate rotation it resists the shear that bending can deliver: it fails in bending.",
            "Fino alla rotazione ultima resiste al taglio che la flessione può trasmettere: cede per flessione.",
        )
    r.fact("mode", mode, _MODE, MODES[mode], headline=True)
    r.w.note(text)
    return theta_shear


def _say_what_is_left(r: Result, end: End, sense_given: bool) -> None:
    text = T(
        "The scatter of these estimates. In laboratory tests $θ_u$ varies by about 45 %, and up to one column in five "
        "falls short of it even with the code's factors.",
        "La dispersione di queste stime. Nelle prove di laboratorio $θ_u$ varia del 45 % circa, e fino a un pilastro "
        "su cinque non la raggiunge neppure con i coefficienti di norma.",
    )
    r.skip("estimate", text)
    if end.theta is None:
        text = T(
            "The rotation, as no demand is given. The shear resistance is that at the rotation capacity.",
            "La rotazione, perché manca la domanda. La resistenza a taglio è quella alla capacità di rotazione.",
        )
        r.skip("rotation", text)
    if sense_given and not end.hooped.same_upside_down:
        text = T(
            "The other sense of bending, whose capacities differ.", "L'altro verso di flessione, con capacità diverse."
        )
        r.skip("other_sense", text)
    r.skip("frame", T("Joints, gravity loads, and bending about z.", "Nodi, carichi statici e flessione attorno a z."))
    if end.hooped.wall:
        text = T(
            "A wall's sliding and buckling. Its shear is worked as a column's.",
            "Scorrimento e instabilità della parete. Il taglio è calcolato come per un pilastro.",
        )
        r.skip("wall", text)
    text = T(
        "Bent-up bars, corrosion, anchorage and strengthening.", "Ferri piegati, corrosione, ancoraggi e rinforzi."
    )
    r.skip("condition", text)
