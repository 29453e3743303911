"""`steel.tension`: a tie, with or without bolt holes."""

from prontuario.checks.steel_inputs import read_section, read_steel, state_product
from prontuario.checks.steel_tension.inputs import INPUTS, read_holes, read_one_leg
from prontuario.codes import Code
from prontuario.codes.steel import GRADES, TENSION
from prontuario.codes.steel_members import ONE_LEG
from prontuario.jobs import Kind, Values
from prontuario.present.steel.section import section_svg
from prontuario.present.steel.tie import net_area_chart, tie_svg
from prontuario.steel import ties
from prontuario.steel.grades import FU, Steel, yield_strength
from prontuario.steel.properties import size
from prontuario.steel.section import Section
from prontuario.steel.ties import Holes, OneLeg
from prontuario.text import T
from prontuario.working import Q, Result, Working, least
from prontuario.working.units import MPa, kN, mm, mm2


def run(v: Values, code: Code, r: Result) -> None:
    section, w, clause = read_section(v), r.w, code.cite(TENSION)
    steel, holes = read_steel(v, code, section.thickest), read_holes(v, section)
    leg, Nt = read_one_leg(v, section, holes), v.q("Nt")
    fy = yield_strength(w, code, steel)
    fu = _tensile_strength(w, v, code, steel) if holes or v.has("A_net") else None

    w.heading(T("Gross section", "Sezione lorda"))
    A = w.given("A", section.A, mm2, about=T("Gross area", "Area lorda"))
    N_pl = ties.gross_resistance(w, A, fy, code.gamma_M0, clause)
    if Nt.value:
        r.verify("gross_section", T("Yield of the gross section", "Snervamento della sezione lorda"), Nt / N_pl, clause)
    A_net, N_u = Q(A.value, "A_net", mm2, ties.A_NET), None
    if fu:
        w.heading(T("Net section", "Sezione netta"))
        A_net = ties.net_area(w, A, holes, clause) if holes else v.q("A_net")
        if holes and leg:
            N_u = _one_leg(w, v, code, section, holes, leg, A_net, fu)
        else:
            N_u = ties.net_resistance(w, A_net, fu, code.gamma_M2, clause)
        if Nt.value:
            label = T("Rupture of the net section", "Rottura della sezione netta")
            r.verify("net_section", label, Nt / N_u, code.cite(ONE_LEG) if leg else clause)

    _add_values(r, A, A_net, N_pl, N_u, clause)
    if v.flag("seismic"):
        _verify_ductility(r, N_pl, N_u, clause)
    state_product(r, v, section, steel.fy)
    _add_remarks(r, section, drilled=bool(N_u), one_leg=bool(leg))
    r.drawing("section", T("Section", "Sezione"), lambda lang: section_svg(section, lang, N=-Nt.value))
    r.drawing("tie", T("The tie", "Il tirante"), lambda lang: tie_svg(section, holes, leg, Nt, N_pl, N_u, lang))
    if N_u and not leg:
        title = T("Which comes first: yield or rupture", "Che cosa viene prima: snervamento o rottura")
        r.chart("net_area", title, lambda: net_area_chart(A_net.value / A.value, N_pl, N_u, Nt))


def _add_values(r: Result, A: Q, A_net: Q, N_pl: Q, N_u: Q | None, clause: str) -> None:
    r.w.heading(T("Resistance of the tie", "Resistenza del tirante"))
    about = T("Tension resistance", "Resistenza a trazione")
    N_t = r.w.let("N_t,Rd", least(N_pl, N_u) if N_u else N_pl, kN, about=about, clause=clause)
    r.value("N_t_Rd", N_t, headline=True)
    r.value("N_pl_Rd", N_pl, headline=bool(N_u))
    if N_u:
        r.value("N_u_Rd", N_u, headline=True)
    else:
        r.absent("N_u_Rd", "N_u,Rd", ties.N_U_RD)
    r.value("A", A, headline=not N_u)
    r.value("A_net", A_net, headline=bool(N_u))


def _tensile_strength(w: Working, v: Values, code: Code, steel: Steel) -> Q:
    if steel.fu is None:
        raise v.group("steel").error("fu", T("The net section needs this value.", "Serve per la sezione netta."))
    return w.given(
        "f_tk" if code.is_ntc else "f_u", steel.fu, MPa, about=FU, clause=code.cite(GRADES) if steel.grade else ""
    )


def _one_leg(w: Working, v: Values, code: Code, section: Section, holes: Holes, leg: OneLeg, A_net: Q, fu: Q) -> Q:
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
        if A_net <= 0:
            raise v.error(
                "holes", T("The holes leave nothing of the shorter leg.", "I fori tolgono tutta l'ala minore.")
            )
    return ties.one_leg_resistance(w, leg, holes.d, thickness, A_net, fu, code.gamma_M2, clause)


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


def _add_remarks(r: Result, section: Section, *, drilled: bool, one_leg: bool) -> None:
    if section.shape == "angle" and drilled and not one_leg:
        text = T(
            "An angle bolted through one leg is weaker than this. If it is, describe its bolts.",
            "Un angolare bullonato su una sola ala resiste meno di così. Se è il caso, descrivi i bulloni.",
        )
        r.warn("one_leg", text, "input.one_leg")
    if not one_leg:
        text = T("Bending from an eccentric connection.", "La flessione dovuta a un collegamento eccentrico.")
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


KIND = Kind(
    "steel.tension",
    T("Ties", "Aste tese"),
    T(
        "Gross and net section of a steel tie, capacity design, and angles bolted through one leg.",
        "Sezione lorda e netta di un tirante in acciaio, gerarchia delle resistenze e angolari collegati su un'ala.",
    ),
    INPUTS,
    run,
)
