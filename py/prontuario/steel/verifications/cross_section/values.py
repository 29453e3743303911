"""The values of a checked cross-section, and its three stress methods side by side."""

from prontuario.geometry.outline import Array
from prontuario.steel.verifications.cross_section.axial_and_bending.elastic import Elastic, stress_about
from prontuario.steel.verifications.cross_section.axial_and_bending.plastic import Plastic
from prontuario.steel.verifications.cross_section.case import AXES, Case
from prontuario.steel.verifications.cross_section.local_buckling.effective_widths import effective_modulus_steps
from prontuario.steel.verifications.cross_section.shear.web_buckling import V_B_RD, slender_webs
from prontuario.steel.verifications.names import METHODS
from prontuario.steel.verifications.properties import PROPERTIES, SKEW, quantity
from prontuario.text import T, same
from prontuario.working import Column, Q, Result, Table, Working
from prontuario.working.figures import Cell
from prontuario.working.result import LIMIT
from prontuario.working.units import MPa

_DISAGREE = T(
    "The chosen method passes, but the {other} one gives {sigma}, above {limit}. Judge which suits this section.",
    "Il metodo scelto è verificato, ma quello {other} dà {sigma}, oltre {limit}. Valuta quale si addice alla sezione.",
)
_METHODS_NOTE = T(
    "Congruent: one section under $N$ and $M$ together. Separate: $N$ and $M$ each on its own effective section, "
    "added fibre by fibre. Conservative: the largest stresses added wherever they are; despite its name it is not "
    "always the highest.",
    "Congruente: un'unica sezione con $N$ e $M$ insieme. Separato: $N$ e $M$ ciascuno sulla propria sezione efficace, "
    "sommati fibra per fibra. Conservativo: somma le tensioni massime ovunque si trovino; nonostante il nome non è "
    "sempre il più gravoso.",
)


def add_properties(r: Result, case: Case) -> None:
    section = case.section
    stressed = bool(case.N.value or case.bent_about)
    about = T("Class", "Classe") if stressed else T("Class with no $N$ or $M$", "Classe senza $N$ né $M$")
    r.fact("class", case.rank, about, headline=stressed)
    names = [name for name in PROPERTIES if section.Iyz or name not in SKEW]
    found = [r.value(name, quantity(section, name), headline=case.idle and name in ("A", "Iy")) for name in names]
    if case.idle:
        columns = [Column(T("Property", "Grandezza")), Column(T("Symbol", "Simbolo")), Column(T("Value", "Valore"))]
        rows: list[list[Cell]] = [[q.about, same(f"${q.symbol}$"), q] for q in found]
        r.table(Table(T("Section properties", "Caratteristiche della sezione"), columns, rows))
    r.value("fy", case.fy)
    r.value("epsilon", case.epsilon)


def _headlines(case: Case, found: dict[str, Q]) -> list[str]:
    if case.idle:
        return ["N_c_Rd", "M_y_Rd"]
    names = []
    for axis in case.bent_about:
        plain, sheared, with_N = (f"M_{mark}{axis}_Rd" for mark in ("", "V_", "N_"))
        reduced = sheared in found and found[sheared].symbol.startswith("M_V")
        names.append(with_N if case.N.value and with_N in found else sheared if reduced else plain)
    if case.N.value and not case.bent_about:
        names.append("N_c_Rd" if case.N > 0 else "N_pl_Rd")
    if case.elastic and len(case.bent_about) + bool(case.N.value) > 1:
        names = ["sigma_Ed", "sigma_Rd"]
    names += [name for name in ("tau_Ed", "V_b_Rd") if name in found]
    names += [f"V_T_{axis}_Rd" if case.torque.value else f"V_{axis}_Rd" for axis in case.sheared_along[::-1]]
    return (names + ["T_Rd"] * bool(case.torque.value))[:3]


def add_resistances(r: Result, checked: Elastic | Plastic) -> None:
    case, resist, found = checked.case, checked.out.resist, checked.out.found
    if case.idle:
        r.w.heading(T("Resistance to each action alone", "Resistenza alle singole sollecitazioni"))
    else:
        resist.w = Working()  # the checks have written every step that they use
    A_eff, e_Ny, e_Nz = resist.effective
    values = {"A_eff": A_eff, "e_Ny": e_Ny, "e_Nz": e_Nz, "N_pl_Rd": resist.N_pl, "N_c_Rd": resist.N_c}
    values["Weff_y_min"] = effective_modulus_steps(Working(), case, "y", case.M["y"].value >= 0)
    for axis in AXES:
        values[f"M_{axis}_Rd"] = resist.M(axis)
    for axis in AXES:
        values[f"Av_{axis}"], values[f"V_{axis}_Rd"] = resist.shear(axis)
    if webs := slender_webs(case):
        values["V_b_Rd"] = webs.V_b_Rd
    values["T_Rd"] = resist.torsion[1]
    headlines = _headlines(case, found)
    M_V = values["M_V_y_Rd"] = found.get("M_V_y_Rd") or checked.weakening.reduced(Working(), "y", resist.M("y"))
    if isinstance(checked, Plastic) and (M_N := checked.moment_left(M_V)):
        values["M_N_y_Rd"] = M_N
    values |= found
    for name in dict.fromkeys([*headlines, *values]):
        r.value(name, _own_name(name, values[name]), headline=name in headlines)
    if "V_b_Rd" not in values:
        r.absent("V_b_Rd", "V_b,Rd", V_B_RD)
    if "M_N_y_Rd" not in values:
        r.absent("M_N_y_Rd", "M_N,y,Rd", T("Plastic moment with $N$", "Momento plastico in presenza di $N$"))


def _own_name(name: str, q: Q) -> Q:
    """A moment that shear does not reduce is listed twice, so each entry must say which it is."""
    if not name.startswith("M_V_") or q.symbol.startswith("M_V"):
        return q
    axis = name[4]
    about = T(f"Bending resistance about {axis}, with shear", f"Momento resistente attorno a {axis}, con il taglio")
    return Q(q.value, f"M_V,{axis},Rd", q.unit, about)


def add_stresses(r: Result, checked: Elastic | Plastic) -> None:
    """All three methods, side by side."""
    case, limit = checked.case, checked.out.found.get("sigma_Rd")
    if limit is None:
        return
    methods, chosen = case.methods, case.options.stress_method
    largest = {method: Q(methods.largest(method)[0], "σ_Ed", MPa, stress_about(method)) for method in METHODS}
    rows: list[list[Cell]] = []
    for method, sigma in largest.items():
        r.value(f"sigma_{method}", sigma)
        rows.append([METHODS[method], sigma, round(sigma.value / limit.value, 3) if limit > 0 else None])
    _top_and_bottom(r, case, "congruent", methods.congruent)
    _top_and_bottom(r, case, "separate", methods.separate)
    if case.rank > 2:
        r.table(_methods_table(rows, list(METHODS).index(chosen)))
    # Where the exact method fails a simplified choice, that is a doubt and no mere warning.
    others = [method for method in largest if method != "congruent" or "sigma_Ed" not in checked.out.found]
    worst = max(others, key=lambda method: largest[method].value)
    if case.rank > 2 and largest[worst] > limit.value * LIMIT and all(check.ok for check in r.checks):
        other = T(METHODS[worst].en.lower(), METHODS[worst].it.lower())
        r.warn("methods_disagree", _DISAGREE.fill(other=other, sigma=largest[worst], limit=limit))


def _top_and_bottom(r: Result, case: Case, method: str, stresses: Array) -> None:
    """Of the fibres level with each end of the section, the most stressed."""
    z = case.section.fibres[1]
    for end, mark, where, depth in (
        ("top", "sup", T("Stress at the top", "Tensione al lembo superiore"), z.max() - z),
        ("bottom", "inf", T("Stress at the bottom", "Tensione al lembo inferiore"), z - z.min()),
    ):
        there = stresses[0, depth < 1e-9 * case.section.h]
        about = T(
            f"{where.en}, {METHODS[method].en.lower()} method", f"{where.it}, metodo {METHODS[method].it.lower()}"
        )
        r.value(f"sigma_{end}_{method}", Q(there[abs(there).argmax()], f"σ_{mark}", MPa, about))


def _methods_table(rows: list[list[Cell]], chosen: int) -> Table:
    columns = [
        Column(T("Method", "Metodo")),
        Column(same("$σ_max$"), MPa),
        Column(T("Utilisation", "Sfruttamento")),
    ]
    return Table(T("The three methods", "I tre metodi a confronto"), columns, rows, chosen, _METHODS_NOTE)
