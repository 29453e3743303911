"""A rolled I section in compression: from the slenderness to the buckling resistance."""

import math

from prontuario.figures.steel.member_sketch import member_svg
from prontuario.figures.steel.section import section_svg
from prontuario.inputs.steel import read_section
from prontuario.inputs.steel.member_reading import read_member
from prontuario.steel.verifications.properties import quantity
from prontuario.teach.exercises.common import STEELS, VERDICT, closing, unfactored, utilisation
from prontuario.teach.exercises.dice import Dice, tidy
from prontuario.teach.exercises.model import Amount, Answer, Exercise, Pick, Question, Slip, Solved, Statement
from prontuario.teach.exercises.profiles import HE, IPE, nominal_sizes
from prontuario.text import T, same
from prontuario.working.units import kN

_BETAS = {"pinned-pinned": 1.0, "fixed-pinned": 0.7, "fixed-fixed": 0.5, "fixed-free": 2.0}
_ENDS = {
    "pinned-pinned": T("pinned at both ends", "incernierata agli estremi"),
    "fixed-pinned": T("fixed at the base and pinned at the top", "incastrata al piede e incernierata in sommità"),
    "fixed-fixed": T("fixed at both ends", "incastrata agli estremi"),
    "fixed-free": T("fixed at the base and free at the top", "incastrata al piede e libera in sommità"),
}
_LENGTHS = [half / 2 for half in range(5, 15)]
_OTHER_AXIS = T(
    "That is about $y$: a strut buckles about its weaker axis.",
    "Questo vale attorno a $y$: l'asta sbanda attorno all'asse debole.",
)


def _data(dice: Dice) -> dict[str, object]:
    name, steel = dice.pick([*HE, *IPE[:5]]), dice.pick(list(STEELS))
    h, b, tw, tf = nominal_sizes(name)
    fy, i, A = STEELS[steel], (0.25 if name in HE else 0.225) * b, 2 * b * tf + 1.1 * h * tw
    ends, L = dice.pick([(e, L) for e, beta in _BETAS.items() for L in _LENGTHS if 60 <= 1000 * beta * L / i <= 165])
    relative = 1000 * _BETAS[ends] * L / i / (1440 / math.sqrt(fy))
    chi = (1.02 if name in HE else 1.1) / (1 + relative * relative * 0.96 - 0.08 * (1 - relative))
    N = tidy(dice.utilisation() * chi * A * fy / 1050)
    return {"section": {"shape": "catalogue", "name": name}, "steel": steel, "N": N, "L": L, "ends": ends}


def _statement(s: Solved) -> Statement:
    section, member = read_section(s.v), read_member(s.v, s.code)
    text = T(
        "A column is an {name} in {steel}, {L} long. In both planes it is {ends}. "
        "Check it for buckling to NTC 2018 under a design compression of {N}.",
        "Una colonna {name} in acciaio {steel} è lunga {L} ed è {ends}, in entrambi i piani. "
        "Verificane la stabilità secondo le NTC 2018 per una compressione di progetto di {N}.",
    ).fill(name=section.name, steel=str(s.v.raw["steel"]), L=member.L, ends=_ENDS[s.v.word("ends")], N=member.N)
    assumptions = [
        T(
            "The buckling length is $β$·$L$, with $β$ = {beta}. Work about the axis that governs.",
            "La lunghezza libera di inflessione è $β$·$L$, con $β$ = {beta}. Considera l'asse più sfavorevole.",
        ).fill(beta=member.beta_z),
        T(
            "The whole area is effective, and torsional buckling does not govern.",
            "L'intera area è efficace e l'instabilità torsionale non è determinante.",
        ),
        T(
            "A rolled I with $h$/$b$ > 1.2 takes curve a about $y$ and b about $z$; a stockier one, b and c.",
            "Per un doppio T laminato con $h$/$b$ > 1,2 si usa la curva a attorno a $y$ e la b attorno a $z$; "
            "per uno più tozzo, la b e la c.",
        ),
        T(
            "The imperfection factor $α$ is 0.21, 0.34, 0.49 and 0.76 on curves a, b, c and d.",
            "Il fattore di imperfezione $α$ vale 0,21; 0,34; 0,49 e 0,76 per le curve a, b, c e d.",
        ),
    ]
    data = [*(quantity(section, name) for name in ("A", "Iy", "Iz")), s["f_yk"], s["E"], s.code.gamma_M1]
    drawings = [lambda lang: section_svg(section, lang, N=member.N.value), lambda lang: member_svg(member, lang)]
    return Statement(text, data, assumptions, drawings)


def _answers(s: Solved) -> dict[str, Answer]:
    def about_z(symbol: str, *slips: Slip) -> Amount:
        return Amount(s[symbol.format("z")], [(s.num(symbol.format("y")), _OTHER_AXIS), *slips])

    beta, relative, Phi = s.num("β_z"), s.num("λ̄_z"), s.num("Φ_z")
    no_beta = T("It looks as if $L$ was used in place of $β$·$L$.", "Sembra che tu abbia usato $L$ anziché $β$·$L$.")
    no_root = T("The square root is missing.", "Manca la radice quadrata.")
    design_strength = T("That is with $f_yd$.", "Hai usato $f_yd$.")
    plus = T("It looks as if 0.2 was added, not taken away.", "Sembra che 0,2 sia stato sommato anziché sottratto.")
    euler = T("That is Euler's curve, with no imperfection.", "Questa è la curva di Eulero, senza imperfezioni.")
    no_chi = T("It looks as if $χ$ was left out.", "Sembra che manchi $χ$.")
    N_b = s["N_b,z,Rd"]
    return {
        "lambda": about_z("λ_{}", (s.num("λ_z") / beta, no_beta)),
        "N_cr": about_z("N_cr,{}", (s.num("N_cr,z") * beta**2, no_beta)),
        "lambda_bar": about_z("λ̄_{}", (relative**2, no_root), (relative / s.code.gamma_M1.value**0.5, design_strength)),
        "curve": Pick(s.word("curve_z")),
        "Phi": about_z("Φ_{}", (Phi + 0.2 * s.num("α_z"), plus)),
        "chi": about_z("χ_{}", (relative**-2, euler)),
        "N_b": about_z("N_b,{},Rd", *unfactored(N_b, s.code.gamma_M1), (N_b.value / s.num("χ_z"), no_chi)),
        **closing(s, "buckling_y", "buckling_z"),
    }


_QUESTIONS = [
    Question(
        "lambda",
        T("Slenderness", "Snellezza"),
        T(
            "Divide the buckling length by the smaller radius of gyration, $i$ = √($I$/$A$).",
            "Dividi la lunghezza libera di inflessione per il raggio d'inerzia minore, $i$ = √($I$/$A$).",
        ),
        "λ",
    ),
    Question(
        "N_cr",
        T("Euler's critical load", "Carico critico euleriano"),
        T("It is π²·$E$·$I$/$L_0$², with the smaller $I$.", "Vale π²·$E$·$I$/$L_0$², con il minore degli $I$."),
        "N_cr",
        kN,
    ),
    Question(
        "lambda_bar",
        T("Non-dimensional slenderness", "Snellezza adimensionale"),
        T(
            "It is √($A$·$f_yk$/$N_cr$), with no partial factor.",
            "Vale √($A$·$f_yk$/$N_cr$), senza coefficienti parziali.",
        ),
        "λ̄",
    ),
    Question(
        "curve",
        T("Buckling curve", "Curva di instabilità"),
        T(
            "Work out $h$/$b$, and read the curve for the axis that governs.",
            "Calcola $h$/$b$ e leggi la curva dell'asse più sfavorevole.",
        ),
        options={curve: same(curve) for curve in "abcd"},
    ),
    Question(
        "Phi",
        T("Auxiliary coefficient", "Coefficiente ausiliario"),
        T("It is 0.5·[1 + $α$·($λ̄$ − 0.2) + $λ̄$²].", "Vale 0,5·[1 + $α$·($λ̄$ − 0,2) + $λ̄$²]."),
        "Φ",
    ),
    Question(
        "chi",
        T("Reduction factor", "Fattore di riduzione"),
        T("It is 1/[$Φ$ + √($Φ$² − $λ̄$²)].", "Vale 1/[$Φ$ + √($Φ$² − $λ̄$²)]."),
        "χ",
    ),
    Question(
        "N_b",
        T("Buckling resistance", "Resistenza all'instabilità"),
        T("It is $χ$·$A$·$f_yk$/$γ_M1$.", "Vale $χ$·$A$·$f_yk$/$γ_M1$."),
        "N_b,Rd",
        kN,
    ),
    utilisation("N_Ed", "N_b,Rd"),
    VERDICT,
]

EXERCISE = Exercise(
    "strut",
    "steel.member",
    "buckling",
    T("A steel strut", "Un'asta compressa"),
    T(
        "From the slenderness and Euler's load to the buckling resistance.",
        "Dalla snellezza e dal carico di Eulero alla resistenza all'instabilità.",
    ),
    _QUESTIONS,
    _data,
    _statement,
    _answers,
)
