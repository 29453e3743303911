"""A slender concrete cantilever, by the method of nominal curvature."""

from prontuario.checks.rc_column.reading import read_member
from prontuario.figures.concrete.column_sketch import View, column_svg
from prontuario.inputs.concrete import read_reinforced
from prontuario.teach.exercises import beams
from prontuario.teach.exercises.common import VERDICT, closing, utilisation
from prontuario.teach.exercises.dice import Dice, tidy
from prontuario.teach.exercises.model import Amount, Answer, Exercise, Question, Solved, Statement
from prontuario.text import T
from prontuario.working import Q
from prontuario.working.units import kNm, mm

_LENGTHS = [quarter * 250 for quarter in range(12, 25)]


def _data(dice: Dice) -> dict[str, object]:
    h, c, concrete = dice.pick((350, 400, 450, 500)), dice.pick((40, 45, 50)), dice.pick(list(beams.CONCRETES))
    b = h + dice.pick((0, 50, 100))
    row = dice.pick([r for r in beams.rows_that_fit(b, c, 0.005 * b * h, 0.01 * b * h) if r.bars > 2])
    L = dice.pick([L for L in _LENGTHS if 60 <= 6.93 * L / h <= 80])
    nu, phi = dice.pick((0.2, 0.25, 0.3, 0.35, 0.45, 0.5)), dice.pick((0.8, 1, 1.2, 1.5))
    N = tidy(nu * b * h * beams.CONCRETES[concrete] * 0.567 / 1000)
    resistance = row.area * beams.FYD * (h - 2 * c) + 500 * N * h * (1 - 1.03 * nu)
    e_2 = 0.0019 * L * L / (h - c)
    e = max(10 * round((dice.utilisation() * resistance / (1000 * N) - e_2 - L / 200) / 10), 50)
    column = {"L": L / 1000, "N": N, "support": "cantilever", "y": {"e": e}, "phi_ef": phi, "method": "curvature"}
    return {**beams.TwoRows(b, h, c, concrete, row, row).typed(), **column, "imperfection": "tilt"}


def _statement(s: Solved) -> Statement:
    member = read_member(s.v, read_reinforced(s.v, s.code))
    text = T(
        "A column {L} high is fixed at the base and free at the top, where it carries a design load of {N} at an "
        "eccentricity of {e}. It is {b}\u00a0mm wide and {h} deep in the plane of bending, in {concrete}, with {top} "
        "in {rebar} on each of the two faces, their centres {c} from the face. Check it by the method of nominal "
        "curvature.",
        "Un pilastro alto {L}, incastrato al piede e libero in sommità, porta un carico di progetto di {N} con "
        "un'eccentricità di {e}. La sezione, in calcestruzzo {concrete}, è larga {b}\u00a0mm e alta {h} nel piano di "
        "flessione, con {top} in {rebar} su ciascuno dei due lati, a {c} dal lembo. Verificalo con il metodo della "
        "curvatura nominale.",
    ).fill(L=member.spans["y"].L, N=member.N, e=s.v.group("y").q("e"), **beams.described(s))
    assumptions = [
        T(
            "Check only this plane, by this method. A full check also tries the other plane and the general method, "
            "and may then be incomplete.",
            "Verifica solo questo piano, con questo metodo. La verifica completa considera anche l'altro piano e il "
            "metodo generale, e può quindi risultare incompleta.",
        ),
        T(
            "By NTC 2018 second-order effects count above $λ_lim$ = 25/√$ν$.",
            "Per le NTC 2018 gli effetti del secondo ordine contano oltre $λ_lim$ = 25/√$ν$.",
        ),
        T(
            "The imperfection is a tilt $θ_i$ = $α_h$/200, where $α_h$ = 2/√$L$ ($L$ in m) lies between 2/3 and 1.",
            "L'imperfezione è un'inclinazione $θ_i$ = $α_h$/200, con $α_h$ = 2/√$L$ ($L$ in m) compreso tra 2/3 e 1.",
        ),
        T(
            "By EN 1992-1-1 §5.8.8 the curvature is $K_r$·$K_φ$·$ε_yd$/(0.45·$d$), and $e_2$ is that times $L_0$²/10.",
            "Per la EN 1992-1-1 §5.8.8 la curvatura è $K_r$·$K_φ$·$ε_yd$/(0,45·$d$); moltiplicata per $L_0$²/10 "
            "dà $e_2$.",
        ),
        T(
            "$K_r$ = (1 + $ω$ − $ν$)/(1 + $ω$ − 0.4), and at most\u00a01.",
            "$K_r$ = (1 + $ω$ − $ν$)/(1 + $ω$ − 0,4), e al massimo 1.",
        ),
        T(
            "$K_φ$ = 1 + (0.35 + $f_ck$/200 − $λ$/150)·$φ_ef$, and at least 1.",
            "$K_φ$ = 1 + (0,35 + $f_ck$/200 − $λ$/150)·$φ_ef$, e almeno 1.",
        ),
    ]
    creep = Q(s.v.num("phi_ef"), "φ_ef", about=s["φ_ef,y"].about)
    resistance = T("Bending resistance under this load", "Momento resistente con questo carico")
    data = [s["f_ck"], s["f_cd"], s["f_yd"], s["E_s"], creep, Q(s.num("M_Rd,y"), "M_Rd", kNm, resistance)]
    view = View(member, "y", member.actions["y"], [], [])
    return Statement(text, data, assumptions, [lambda lang: column_svg(view, lang)])


def _answers(s: Solved) -> dict[str, Answer]:
    nu, omega, slenderness, M_0, e_2, M_Ed = (s[q] for q in ("ν", "ω", "λ_y", "M_0Ed,y", "e_2,y", "M_Ed,y"))
    h, K_r = s.v.group("section").num("h"), s["K_r,y"]
    characteristic = T("That is with $f_ck$.", "Hai usato $f_ck$.")
    one_face = T("That counts the bars of one face.", "Hai contato le barre di un solo lato.")
    height = T("That is with $L$ in place of $L_0$.", "Hai usato $L$ anziché $L_0$.")
    other_axis = T("That is about the other axis.", "Questo vale attorno all'altro asse.")
    perfect = T("It looks as if the imperfection was left out.", "Sembra che manchi l'imperfezione.")
    uncapped = T("It cannot exceed 1.", "Non può superare 1.")
    whole_depth = T("That is with $h$ in place of $d$.", "Hai usato $h$ anziché $d$.")
    first_order = T("That is the first-order moment alone.", "Questo è solo il momento del primo ordine.")
    turned = slenderness.value * h / s.v.group("section").num("b")
    return {
        "nu": Amount(nu, [(nu.value * s.num("f_cd") / s.num("f_ck"), characteristic)]),
        "omega": Amount(omega, [(omega.value / 2, one_face)]),
        "lambda": Amount(slenderness, [(slenderness.value / 2, height), (turned, other_axis)]),
        "lambda_lim": Amount(s["λ_lim,y"]),
        "M_0": Amount(M_0, [(s.num("M_c"), perfect)]),
        "K_r": Amount(K_r, [((1 + omega.value - nu.value) / (0.6 + omega.value), uncapped)]),
        "K_phi": Amount(s["K_φ,y"]),
        "e_2": Amount(e_2, [(e_2.value / 4, height), (e_2.value * s.num("d") / h, whole_depth)]),
        "M_Ed": Amount(M_Ed, [(M_0.value, first_order), (M_Ed.value - s.num("M_l"), perfect)]),
        **closing(s, "bending_y"),
    }


_QUESTIONS = [
    Question(
        "nu",
        T("Relative axial force", "Sforzo normale adimensionale"),
        T("It is $N_Ed$/($A_c$·$f_cd$).", "Vale $N_Ed$/($A_c$·$f_cd$)."),
        "ν",
    ),
    Question(
        "omega",
        T("Mechanical reinforcement ratio", "Rapporto meccanico di armatura"),
        T(
            "It is $A_s$·$f_yd$/($A_c$·$f_cd$), with all the bars.",
            "Vale $A_s$·$f_yd$/($A_c$·$f_cd$), con tutte le barre.",
        ),
        "ω",
    ),
    Question(
        "lambda",
        T("Slenderness", "Snellezza"),
        T(
            "A cantilever has $L_0$ = 2·$L$, and a rectangle $i$ = $h$/√12.",
            "Per una mensola $L_0$ = 2·$L$; per un rettangolo $i$ = $h$/√12.",
        ),
        "λ",
    ),
    Question(
        "lambda_lim",
        T("Limiting slenderness", "Snellezza limite"),
        T("Divide 25 by the square root of $ν$.", "Dividi 25 per la radice quadrata di $ν$."),
        "λ_lim",
    ),
    Question(
        "M_0",
        T("First-order moment, with the imperfection", "Momento del primo ordine, con l'imperfezione"),
        T(
            "The tilt moves the top by $e_i$ = $θ_i$·$L$, so it is $N_Ed$·($e$ + $e_i$).",
            "L'inclinazione sposta la sommità di $e_i$ = $θ_i$·$L$, quindi vale $N_Ed$·($e$ + $e_i$).",
        ),
        "M_0Ed",
        kNm,
    ),
    Question(
        "K_r",
        T("Correction for the axial force", "Correzione per lo sforzo normale"),
        T("It is below 1 only if $ν$ is above 0.4.", "È minore di 1 solo se $ν$ supera 0,4."),
        "K_r",
    ),
    Question(
        "K_phi",
        T("Correction for creep", "Correzione per la viscosità"),
        T(
            "Put $f_ck$ in MPa. If the bracket is negative, the answer is 1.",
            "Esprimi $f_ck$ in MPa. Se la parentesi è negativa, la risposta è 1.",
        ),
        "K_φ",
    ),
    Question(
        "e_2",
        T("Second-order eccentricity", "Eccentricità del secondo ordine"),
        T(
            "Use $ε_yd$ = $f_yd$/$E_s$ and $d$ = $h$ − $c$, with $d$ and $L_0$ both in mm.",
            "Usa $ε_yd$ = $f_yd$/$E_s$ e $d$ = $h$ − $c$, con $d$ e $L_0$ entrambi in mm.",
        ),
        "e_2",
        mm,
    ),
    Question(
        "M_Ed",
        T("Design moment at the base", "Momento di progetto al piede"),
        T("It is $M_0Ed$ + $N_Ed$·$e_2$.", "Vale $M_0Ed$ + $N_Ed$·$e_2$."),
        "M_Ed",
        kNm,
    ),
    utilisation("M_Ed", "M_Rd"),
    VERDICT,
]

EXERCISE = Exercise(
    "slender-column",
    "rc.column",
    "second-order",
    T("A slender column", "Un pilastro snello"),
    T(
        "Slenderness, imperfection and the second-order moment by nominal curvature.",
        "Snellezza, imperfezione e momento del secondo ordine con la curvatura nominale.",
    ),
    _QUESTIONS,
    _data,
    _statement,
    _answers,
)
