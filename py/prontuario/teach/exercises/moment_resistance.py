"""The ultimate moment of a doubly reinforced beam, whose top bars may or may not yield."""

from prontuario.teach.exercises import beams
from prontuario.teach.exercises.common import VERDICT, closing, utilisation
from prontuario.teach.exercises.dice import Dice, tidy
from prontuario.teach.exercises.model import Amount, Answer, Exercise, Question, Solved, Statement
from prontuario.text import T
from prontuario.working.units import MPa, kN, kNm, mm


def _data(dice: Dice) -> dict[str, object]:
    beam = beams.some_beam(dice)
    resistance = 0.9 * (beam.h - beam.c) * beam.bottom.area * beams.FYD / 1e6
    return {**beam.typed(), "My": tidy(dice.utilisation() * resistance)}


def _statement(s: Solved) -> Statement:
    My = s.v.q("My")
    text = T(
        "{beam} Find its bending resistance to NTC 2018, and check it for a sagging design moment of {My}.",
        "{beam} Calcola il momento resistente secondo le NTC 2018 e verificala per un momento positivo di progetto "
        "di {My}.",
    ).fill(beam=beams.beam_described(s), My=My)
    bars = T(
        "The bars are elastic, then perfectly plastic with no limit on their strain. They displace no concrete.",
        "L'acciaio è elastico-perfettamente plastico, senza limite di deformazione. L'area delle barre non va "
        "sottratta al calcestruzzo.",
    )
    return Statement(text, beams.strengths_data(s), [beams.stress_block(s), bars], [beams.drawing(s, My.value)])


def _answers(s: Solved) -> dict[str, Answer]:
    x, sigma, N_c, M_Rd = s["x"], s["σ_s1"], s["N_c"], s["M_Rd"]
    fyd, top, bottom, c, d = (s.num(symbol) for symbol in ("f_yd", "A_s1", "A_s2", "d_1", "d_2"))
    per_depth = N_c.value / x.value
    assumed = T(
        "That holds if the top bars yield, and here they do not.",
        "Vale se le barre superiori sono snervate, ma qui non lo sono.",
    )
    no_top_bars = T("It looks as if the top bars were left out.", "Sembra che manchino le barre superiori.")
    beyond = T("A bar's stress cannot exceed $f_yd$.", "La tensione di una barra non può superare $f_yd$.")
    no_beta = T("It looks as if $β$ was left out.", "Sembra che manchi $β$.")
    whole_depth = T("That is with $h$ in place of $d$.", "Hai usato $h$ anziché $d$.")
    elastic = s.num("E_s") * s.num("ε_s1")
    return {
        **beams.strengths(s),
        "x": Amount(x, [((bottom - top) * fyd / per_depth, assumed), (bottom * fyd / per_depth, no_top_bars)]),
        "sigma_top": Amount(sigma, [(fyd, assumed), (elastic, beyond)], scale=fyd),
        "N_c": Amount(N_c, [(N_c.value / s.num("β"), no_beta)]),
        "M_Rd": Amount(
            M_Rd,
            [(M_Rd.value - top * sigma.value * (d - c), no_top_bars), (M_Rd.value + bottom * fyd * c, whole_depth)],
        ),
        **closing(s, "bending"),
    }


_QUESTIONS = [
    *beams.STRENGTHS,
    Question(
        "x",
        T("Depth of the neutral axis", "Profondità dell'asse neutro"),
        T(
            "The forces balance: $β$·$b$·$x$·$f_cd$ + $A′_s$·$σ′_s$ = $A_s$·$f_yd$. Try $σ′_s$ = $f_yd$; if the strain "
            "denies it, put $σ′_s$ = $E_s$·$ε_cu$·($x$ − $c$)/$x$ and solve the quadratic.",
            "Le forze si equilibrano: $β$·$b$·$x$·$f_cd$ + $A′_s$·$σ′_s$ = $A_s$·$f_yd$. Prova con $σ′_s$ = $f_yd$; se "
            "la deformazione lo smentisce, poni $σ′_s$ = $E_s$·$ε_cu$·($x$ − $c$)/$x$ e risolvi l'equazione di "
            "secondo grado.",
        ),
        "x",
        mm,
    ),
    Question(
        "sigma_top",
        T("Stress in the top bars", "Tensione nelle barre superiori"),
        T(
            "It is the smaller of $f_yd$ and $E_s$·$ε_cu$·($x$ − $c$)/$x$.",
            "È la minore tra $f_yd$ ed $E_s$·$ε_cu$·($x$ − $c$)/$x$.",
        ),
        "σ′_s",
        MPa,
    ),
    Question(
        "N_c",
        T("Resultant of the concrete", "Risultante del calcestruzzo"),
        T("It is $β$·$b$·$x$·$f_cd$.", "Vale $β$·$b$·$x$·$f_cd$."),
        "N_c",
        kN,
    ),
    Question(
        "M_Rd",
        T("Bending resistance", "Momento resistente"),
        T(
            "Take moments about the bottom bars: $N_c$·($d$ − $κ$·$x$) + $A′_s$·$σ′_s$·($d$ − $c$).",
            "Prendi i momenti rispetto alle barre inferiori: $N_c$·($d$ − $κ$·$x$) + $A′_s$·$σ′_s$·($d$ − $c$).",
        ),
        "M_Rd",
        kNm,
    ),
    utilisation("M_Ed", "M_Rd"),
    VERDICT,
]

EXERCISE = Exercise(
    "moment-resistance",
    "rc.section",
    "ultimate-bending",
    T("The ultimate moment", "Il momento resistente"),
    T(
        "The neutral axis of a concrete beam at failure, and whether its top bars yield.",
        "L'asse neutro a rottura di una trave in c.a., con le barre compresse snervate oppure no.",
    ),
    _QUESTIONS,
    _data,
    _statement,
    _answers,
)
