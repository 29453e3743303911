"""A member's elastic critical moment in the working: by formula where one holds, and otherwise by finite elements."""

from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.members.axes import load_height, monosymmetry
from prontuario.steel.mechanics.members.critical import Rigidity
from prontuario.steel.mechanics.members.segment import ELEMENTS, Diagrams, least_critical_moment
from prontuario.steel.mechanics.section import Axis, E, G
from prontuario.steel.verifications.buckling.lateral_torsional import chi_lt
from prontuario.steel.verifications.grades import MODULUS
from prontuario.steel.verifications.subjects.design import SHEAR_MODULUS, Design
from prontuario.steel.verifications.subjects.member import Member
from prontuario.steel.verifications.subjects.moments import Bending
from prontuario.text import T, Text, joined
from prontuario.working import Q, Working, least
from prontuario.working.units import kNm, mm

_ON_TOP = T("Fork supports; the load is on the top flange.", "Appoggi torsionali; il carico è sull'ala superiore.")
_AT_CENTRE = T(
    "Fork supports; the load is at the shear centre.", "Appoggi torsionali; il carico è nel centro di taglio."
)
_THROUGH_F = T(
    "The moment diagram enters through $f$, so $M_cr$ is that of a uniform moment.",
    "Il diagramma del momento entra tramite $f$: $M_cr$ è quello per momento uniforme.",
)
_ELEMENTS = T(
    "$M_cr$ is the lowest eigenvalue of {n} finite elements between the restraints, under {diagrams}.",
    "$M_cr$ è il primo autovalore di {n} elementi finiti tra i ritegni, con {diagrams}.",
)
_LINEAR = T("a linear diagram with $ψ$ = {psi}", "diagramma lineare con $ψ$ = {psi}")
_LOADED = T(
    "the worst of a spread load, one at midspan and two at the quarters",
    "il peggiore tra un carico distribuito, uno in mezzeria e due ai quarti",
)
_LOADS = {
    "spread": T("a spread load", "un carico distribuito"),
    "point": T("a load at midspan", "un carico in mezzeria"),
    "quarters": T("two loads at the quarters", "due carichi ai quarti"),
}
_SIMPLE = T("A simple span under {load}.", "Trave appoggiata con {load}.")
_WORST = T("{load}, the worst of the usual loads", "{load}, il caso peggiore tra quelli usuali")
_FIXED = T("on fixed ends too", "anche con estremi incastrati")
_ONLY_FIXED = T("{load} on fixed ends", "{load} ed estremi incastrati")
_BOTH_WAYS = T("each of either sign", "ciascuno nei due versi")
_HEIGHT = T("Height of the load above the shear centre", "Quota del carico sopra il centro di taglio")
_LEVEL = T("Load level factor", "Fattore di quota del carico")
_Z_J = T(
    "Monosymmetry constant, positive if the larger flange is compressed",
    "Parametro di monosimmetria, positivo se è compressa l'ala maggiore",
)
_WORST_Z_J = T("Monosymmetry constant, taken at its worst", "Parametro di monosimmetria, nel verso più sfavorevole")


def _C2(d: Design) -> Q:
    about = T("Load level factor of a load at midspan", "Fattore di quota di un carico in mezzeria")
    return d.member.C2 or Q(rules.SIMPLE_C2, "C_2", about=about)


def _formula(w: Working, d: Design, axis: Axis, C1: Q, lever: Q | None, clause: str = "") -> Q:
    a, length = d.axes, d.member.lateral_length
    return chi_lt.critical_moment(w, MODULUS, SHEAR_MODULUS, a.across(axis), a.It, a.Iw, length, C1, lever, clause)


def symmetric_critical_moment(w: Working, d: Design, psi: Q, through_f: str) -> Q:
    """`through_f` is the clause, if any, under which the diagram counts in f and so not in C1."""
    member, clause, on_top = d.member, d.code.cite(rules.CRITICAL_MOMENT), d.member.load_level == "top"
    w.note(_ON_TOP if on_top else _AT_CENTRE)
    z_g = w.given("z_g", d.section.h / 2, mm, about=_HEIGHT) if on_top else None
    if member.loaded and (on_top or member.span_load) and not (member.C1 or member.C2):
        if member.fixed_ends:
            return _by_elements(w, d, "y", member.far("y"), None, z_g, "M_cr")
        if member.simple_span:
            return _of_simple_span(w, d, z_g, clause)
    lever = z_g and _C2(d) * z_g
    if through_f and not member.C1 and psi < 1:
        w.note(_THROUGH_F, through_f)
        psi = Q(1)
    C1 = member.C1 or chi_lt.moment_factor(w, psi, clause if d.code.is_ntc else "")
    return _formula(w, d, "y", C1, lever, clause)


def _of_simple_span(w: Working, d: Design, z_g: Q | None, clause: str) -> Q:
    """Between restraints the moment is nearer to uniform, so there no load is better than the worst, or than C1 = 1."""
    member = d.member
    whole = member.lateral_length >= member.L
    loads = [member.span_load] if member.span_load and whole else list(rules.SIMPLE_SPAN)

    def under(sheet: Working, load: str) -> Q:
        C1, C2 = rules.SIMPLE_SPAN[load]
        sheet.note(_SIMPLE.fill(load=_WORST.fill(load=_LOADS[load]) if len(loads) > 1 else _LOADS[load]))
        factor = sheet.given("C_1", C1, about=chi_lt.DIAGRAM)
        return _formula(sheet, d, "y", factor, z_g and sheet.given("C_2", C2, about=_LEVEL) * z_g, clause)

    found = {load: under(Working(), load).value for load in loads}
    worst = min(found, key=found.__getitem__)
    if not whole and _formula(Working(), d, "y", Q(1), None) < found[worst]:
        return _formula(w, d, "y", chi_lt.moment_factor(w, Q(1)), None, clause)
    return under(w, worst)


def least_uniform_moment(w: Working, d: Design, axis: Axis) -> Q:
    """Of a uniform moment, in its worse sense."""
    z_j = abs(monosymmetry(d.section, axis))
    return _formula(w, d, axis, Q(1), w.given("z_j", z_j, mm, about=_WORST_Z_J) if z_j else None)


def unsymmetrical_critical_moment(w: Working, d: Design, bending: Bending) -> Q:
    """The formula is exact for a uniform moment. A typed C1 or C2 is trusted in it, but says nothing of z_j."""
    member, axis, clause = d.member, bending.axis, d.code.cite(rules.LATERAL)
    on_top = member.load_level == "top"
    w.note(_ON_TOP if on_top else _AT_CENTRE)
    z_g = w.given("z_g", _height(d, bending), mm, about=_HEIGHT) if on_top else None
    z_j = None
    if own := monosymmetry(d.section, axis):
        signed = -abs(own) if bending.either_sign else -own if bending.M < 0 else own
        z_j = w.given("z_j", signed, mm, about=_WORST_Z_J if bending.either_sign else _Z_J)
    # C1 describes the diagram of My.
    C1 = member.C1 if member.My.value and axis == "y" else least(member.C1, 1) if member.C1 else None
    typed = C1 or (on_top and member.C2)
    shaped = axis == "y" and member.loaded and (member.span_load or (member.fixed_ends and z_j))
    if not typed and (on_top or shaped or bending.psi < 1):
        return _by_elements(w, d, axis, bending.psi, z_j, z_g, "M_cr")
    lever = (_C2(d) * z_g - z_j if z_j else _C2(d) * z_g) if z_g else z_j and -z_j
    by_formula = _formula(w, d, axis, C1 or chi_lt.moment_factor(w, Q(1)), lever, clause)
    if not (typed and z_j):
        return by_formula
    by_elements = _by_elements(w, d, axis, bending.psi, z_j, z_g, "M_cr,FE")
    return w.let("M_cr,min", least(by_formula, by_elements), kNm, about=chi_lt.M_CR, clause=clause)


def _height(d: Design, bending: Bending) -> float:
    """In a skew section all of a load twists the member, though only a share of it bends it about u."""
    s, member = d.section, d.member
    if not (s.Iyz and bending.M.value):
        return load_height(s, bending.axis)
    both = abs(member.My.value) * load_height(s, "y") + abs(member.Mz.value) * load_height(s, "z")
    return both / max(abs(bending.M.value), 1e-3 * (abs(member.My.value) + abs(member.Mz.value)))


def _by_elements(w: Working, d: Design, axis: Axis, psi: Q, z_j: Q | None, z_g: Q | None, symbol: str) -> Q:
    member, a, length = d.member, d.axes, d.member.lateral_length.value
    diagrams = _diagrams(member, axis, psi)._replace(z_g=float(z_g or 0))
    rigidity = Rigidity(E * a.across(axis).value, E * a.Iw.value, G * a.It.value, float(z_j or 0))
    M_cr = least_critical_moment(rigidity, length, min(length / member.L.value, 1), diagrams)
    w.note(_ELEMENTS.fill(n=ELEMENTS, diagrams=_described(diagrams)))
    return w.given(symbol, M_cr, kNm, about=chi_lt.M_CR, clause=d.code.cite(rules.LATERAL))


def _diagrams(member: Member, axis: Axis, psi: Q) -> Diagrams:
    """All that the largest moment may belong to. Ends that are called fixed may turn, unless the load is named."""
    loaded = axis == "y" and member.loaded
    fixed = member.usual_loads if loaded and member.fixed_ends else ()
    if loaded and member.span_load and psi >= 1 and (fixed or member.simple_span):
        return Diagrams(None, () if fixed else member.usual_loads, fixed=fixed, fixed_ends=member.fixed_ends)
    by_loads = member.C1 is not None and psi >= 1 and member.load_level != "none"
    reversing = by_loads and member.C1 is not None and member.C1 > rules.SIMPLE_C1
    simple = tuple(rules.SIMPLE_SPAN) if by_loads or fixed or member.load_level == "top" else ()
    return Diagrams(None if by_loads else psi.value, simple, reversing, fixed=fixed, fixed_ends=member.fixed_ends)


def _described(diagrams: Diagrams) -> Text:
    if len(diagrams.simple) + len(diagrams.fixed) == 1:
        return _LOADS[diagrams.simple[0]] if diagrams.simple else _ONLY_FIXED.fill(load=_LOADS[diagrams.fixed[0]])
    parts = [_LOADED] * bool(diagrams.simple) + [_BOTH_WAYS] * diagrams.reversing + [_FIXED] * bool(diagrams.fixed)
    if diagrams.psi is not None:
        linear = _LINEAR.fill(psi=diagrams.psi)
        parts.append(T("or {linear} if lower", "oppure {linear} se inferiore").fill(linear=linear) if parts else linear)
    return joined(parts, ", ")
