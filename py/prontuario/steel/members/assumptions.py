"""What a member's check takes for granted, said aloud, and whether the verdict hangs on it."""

from collections.abc import Callable

from prontuario.codes import Code
from prontuario.codes import steel_members as rules
from prontuario.steel.cross_section.shear import shear_area, web_slenderness
from prontuario.steel.grades import Strengths
from prontuario.steel.members.buckling import Mode, reduction
from prontuario.steel.members.design import Design
from prontuario.steel.members.member import Member
from prontuario.steel.section import Axis, Section
from prontuario.text import T
from prontuario.working import Q, Result, Working, sqrt
from prontuario.working.units import kN, m, mm

# A point load at midspan, the worst of the usual loads on a simple span.
USUAL_C2 = 0.63

PACKING_MAX = T("Largest spacing of the packings", "Interasse massimo delle imbottiture")

_FREE_END_GOVERNS = T(
    "Lateral-torsional buckling with an end that is free to sway. $M_cr$ assumes a fork at each end, and with "
    "$L_LT$ = {L} and $C_1$ = 1 the member does not pass. Give its real $L_LT$ and $C_1$.",
    "L'instabilità flesso-torsionale con un estremo libero di traslare. $M_cr$ presuppone due appoggi torsionali, e "
    "con $L_LT$ = {L} e $C_1$ = 1 l'asta non è verificata. Indica $L_LT$ e $C_1$ effettivi.",
)
_FREE_END_STANDS = T(
    "$M_cr$ assumes a fork at each end, and may be too high with an end that is free to sway. The member also "
    "passes with $L_LT$ = {L} and $C_1$ = 1.",
    "$M_cr$ presuppone due appoggi torsionali e può essere eccessivo con un estremo libero di traslare. L'asta è "
    "verificata anche con $L_LT$ = {L} e $C_1$ = 1.",
)


def _shear_capacity(section: Section, code: Code, strengths: Strengths, along: Axis) -> float:
    """The plastic resistance, less about what shear buckling takes from a slender web."""
    buckling = 72 * strengths.epsilon.value / max(web_slenderness(section, along), 1)
    return shear_area(section, code, along).value * strengths.fyd.value / 3**0.5 * min(buckling, 1)


def implied_shear(w: Working, member: Member, section: Section, code: Code, strengths: Strengths, along: Axis) -> Q:
    """The slope of a linear moment diagram, once it is large enough to matter; otherwise zero."""
    M, psi = (member.My, member.psi_y) if along == "z" else (member.Mz, member.psi_z)
    V = abs(M) * (1 - psi) / member.L
    if not V.value or V <= _shear_capacity(section, code, strengths, along) / 2:
        return Q(0)
    about = T("Shear that goes with the moment diagram", "Taglio corrispondente al diagramma del momento")
    return w.let(f"V_{along},Ed", V, kN, about=about)


def verify_packings(r: Result, d: Design) -> Q | None:
    """Two angles act as one strut only if they are close together and packed often enough."""
    single = d.section.single
    if single is None:
        return None
    if not d.member.compressed:
        r = Result()
    w, clause, gap = r.w, d.code.cite(rules.PACKINGS), d.section.sizes["gap"]
    w.heading(T("Packings", "Imbottiture"))
    about = T("Least radius of gyration of one angle", "Raggio d'inerzia minimo del singolo angolare")
    i_min = w.given("i_min", sqrt(single.principal[1] / single.A).value, mm, about=about)
    most = w.let("a_max", rules.PACKING_RADII * i_min, mm, about=PACKING_MAX, clause=clause)
    widest = rules.NTC_GAP_THICKNESSES * single.thickest if d.code.is_ntc else single.b
    if gap > widest:
        text = T(
            "The pair as a battened member: with a gap over {gap} mm the two angles are not closely spaced.",
            "La coppia come asta calastrellata: a più di {gap} mm di distanza gli angolari non sono ravvicinati.",
        )
        r.skip("battened", text.fill(gap=widest), governs=True)
    elif d.member.packing is None:
        text = T(
            "The two angles act as one only with packings at most {most} apart.",
            "I due angolari lavorano insieme solo con imbottiture a interasse non superiore a {most}.",
        )
        r.warn("packings", text.fill(most=most), "input.packing")
    elif d.member.packing > most:
        text = T(
            "The pair as a battened member: with packings more than {most} apart the angles do not act as one.",
            "La coppia come asta calastrellata: con imbottiture a più di {most} gli angolari non lavorano insieme.",
        )
        r.skip("battened", text.fill(most=most), governs=True)
    else:
        text = T(
            "The packings are {a} apart, so the pair acts as one member.",
            "Le imbottiture sono a interasse {a}: la coppia lavora come un'asta semplice.",
        )
        w.note(text.fill(a=d.member.packing), clause)
    return most


def question_restraints(r: Result, d: Design, stands: Callable[[Member], bool]) -> None:
    """Where a default may flatter a member that passes, try it again with the unfavourable reading."""
    member = d.member
    if member.restrained or r.status != "pass":
        return
    if member.L_lt is None and member.beta_z > 1 and member.bent:
        length = Q(member.beta_z.value * member.L.value, "L_LT", m)
        member = member._replace(L_lt=length, C1=Q(1))
        if not stands(member):
            r.skip("free_end", _FREE_END_GOVERNS.fill(L=length), governs=True)
            return
        if member.My.value and d.can_twist:
            r.warn("free_end", _FREE_END_STANDS.fill(L=length))
    braced = member.L_lt is None and not member.ends_z and member.beta_z < 1 and member.compressed and d.can_twist
    if braced and not stands(member._replace(L_lt=member.L)):
        text = T(
            "Torsional buckling over the whole length. The strut passes only if what shortens $L_0,z$ also stops it "
            "from twisting: give $L_LT$, the distance between such restraints.",
            "L'instabilità torsionale sull'intera lunghezza. L'asta è verificata solo se i vincoli che riducono "
            "$L_0,z$ impediscono anche la torsione: indica $L_LT$, la distanza tra tali ritegni.",
        )
        r.skip("twist_length", text, governs=True)
    span_load = member.My.value and member.C2 is None and (member.psi_y >= 1 or member.C1)
    if span_load and d.can_twist and not stands(member._replace(C2=Q(USUAL_C2))):
        text = T(
            "The load is taken at the shear centre. If it bears on the top flange and is free to move sideways with "
            "it, the member does not pass: set “Load applied at”.",
            "Il carico è assunto nel centro di taglio. Se grava sull'ala superiore ed è libero di seguirla di lato, "
            "l'asta non è verificata: imposta «Carico applicato».",
        )
        r.warn("load_level", text)


def state_limits(r: Result, d: Design, weak: Mode) -> None:
    member, section = d.member, d.section
    if member.N < 0:
        _state_tension(r, member)
    if member.bent:
        _state_bending(r, d)
    if member.compressed and section.shape == "angle" and section.single is None:
        _state_one_leg(r, d, weak)
    stocky = section.shape == "box" and section.made == "welded" and max(section.h, section.b) < 30 * section.thickest
    if member.compressed and stocky:
        text = T(
            "Curve b assumes welds with a throat of at most half the wall. With thicker ones this box takes curve c.",
            "La curva b presuppone cordoni con gola non oltre metà dello spessore. Con saldature più spesse vale la c.",
        )
        r.warn("thick_welds", text)
    if member.compressed and member.bent:
        text = T(
            "The frame's own second-order effects: the end moments are taken as given.",
            "Gli effetti del secondo ordine del telaio: i momenti d'estremità sono assunti come dati.",
        )
        r.skip("frame", text)
    r.skip("connections", T("Connections, fatigue and fire.", "I collegamenti, la fatica e l'incendio."))


def _state_one_leg(r: Result, d: Design, weak: Mode) -> None:
    text = T(
        "The eccentricity of an angle connected through one leg: $N$ is taken at the centroid.",
        "L'eccentricità di un angolare collegato su una sola ala: $N$ è assunto nel baricentro.",
    )
    r.skip("one_leg", text)
    _, chi = reduction(Working(), "v", 0.35 + 0.7 * weak.lambda_bar, Q(rules.IMPERFECTION[weak.curve]))
    N_b_Rd = Q(weak.N_b_Rd.value * chi.value / weak.chi.value, unit=kN)
    if r.status == "pass" and d.member.N > N_b_Rd:
        text = T(
            "Bolted through one leg in a truss, this angle would not pass: with $λ̄_eff$ = 0.35 + 0.7·$λ̄_v$ it "
            "carries {N} at most ({clause}).",
            "Bullonato su una sola ala in una reticolare, l'angolare non sarebbe verificato: con $λ̄_eff$ = 0,35 + "
            "0,7·$λ̄_v$ porta al più {N} ({clause}).",
        )
        r.warn("one_leg", text.fill(N=N_b_Rd, clause=d.code.cite(rules.WEB_ANGLE)))


def _state_tension(r: Result, member: Member) -> None:
    text = T(
        "$N$ is negative, which is tension: a compression is typed as positive.",
        "$N$ è negativo, cioè di trazione: la compressione si scrive positiva.",
    )
    r.warn("tension", text, "input.N")
    if member.bent:
        text = T(
            "The net section at bolt holes. Tension counts in the section, but not as a help against buckling.",
            "La sezione netta ai fori. La trazione conta nella sezione, ma non a favore della stabilità.",
        )
    else:
        text = T(
            "The net section: this member is in tension, so check it as a tie.",
            "La sezione netta: l'asta è tesa, va verificata come tirante.",
        )
    r.skip("net_section", text, governs=not member.bent)


def _state_bending(r: Result, d: Design) -> None:
    member = d.member
    text = T(
        "Shear and torsion from loads along the span, local loads on the web, and deflection.",
        "Il taglio e la torsione da carichi in campata, i carichi concentrati sull'anima e la freccia.",
    )
    r.skip("shear", text)
    V = Q(4 * abs(member.My.value) / member.L.value, unit=kN)
    if member.psi_y >= 1 and V > _shear_capacity(d.section, d.code, d.strengths, "z"):
        text = T(
            "If $M_y$ comes from a spread load the shear is about {V}, too much for this section: check it.",
            "Se $M_y$ nasce da un carico distribuito il taglio è circa {V}, troppo per questa sezione: verificalo.",
        )
        r.warn("shear", text.fill(V=V))
    if member.My.value and member.beta_z > 1 and member.L_lt and member.L_lt > 0:
        text = T(
            "$M_cr$ is for a fork at each end: with a free end, $L_LT$ and $C_1$ must be the equivalent ones.",
            "$M_cr$ vale per due appoggi torsionali: con un estremo libero, $L_LT$ e $C_1$ devono essere equivalenti.",
        )
        r.warn("free_end", text, "input.L_lt")
