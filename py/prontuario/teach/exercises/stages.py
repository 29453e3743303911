"""A concrete beam in service: the cracking moment in stage I, and the stresses in stage II."""

import math

from prontuario.teach.exercises.beams import CONCRETES, beam_described, drawing, some_beam
from prontuario.teach.exercises.common import VERDICT, verdict
from prontuario.teach.exercises.dice import Dice, tidy
from prontuario.teach.exercises.model import Amount, Answer, Exercise, Question, Solved, Statement
from prontuario.text import T
from prontuario.working.units import MPa, Unit, kNm, mm

_INERTIA = Unit("×10⁶\u00a0mm⁴", 1e6, "inertia")


def _data(dice: Dice) -> dict[str, object]:
    beam = some_beam(dice)
    d, steel = beam.h - beam.c, beam.bottom.area
    share = 15 * steel / (beam.b * d)
    x = d * share * (math.sqrt(1 + 2 / share) - 1)
    by_concrete = 0.3 * CONCRETES[beam.concrete] * beam.b * x * (1 + 0.38 * beam.top.area / steel)
    My = tidy(dice.utilisation() * min(360 * steel, by_concrete) * (d - x / 3) / 1e6)
    return {**beam.typed(), "My": My, "n": 15, "combination": "characteristic"}


def _statement(s: Solved) -> Statement:
    My = s.v.q("My")
    text = T(
        "{beam} Find the moment that cracks it. Then find its stresses under a sagging moment of {My}, from the "
        "characteristic combination, and check them to NTC 2018.",
        "{beam} Trova il momento di fessurazione. Calcola poi le tensioni per un momento positivo di {My}, in "
        "combinazione caratteristica (rara), e verificale secondo le NTC 2018.",
    ).fill(beam=beam_described(s), My=My)
    assumptions = [
        T(
            "Both materials are elastic. In both stages every bar counts $n$ times its area and displaces no concrete.",
            "I materiali sono elastici. In entrambi gli stadi ogni barra conta $n$ volte la sua area, senza sottrarla "
            "al calcestruzzo.",
        ),
        T(
            "The beam cracks when the bottom fibre reaches $f_cfk$. From then on the concrete takes no tension.",
            "La trave si fessura quando il lembo inferiore raggiunge $f_cfk$. Da lì in poi il calcestruzzo non "
            "resiste a trazione.",
        ),
        T(
            "The stresses may reach 0.6·$f_ck$ in the concrete and 0.8·$f_yk$ in the bars.",
            "Le tensioni possono arrivare a 0,6·$f_ck$ nel calcestruzzo e a 0,8·$f_yk$ nelle barre.",
        ),
        T(
            "Measure depths from the top. A stress needs no sign.",
            "Misura le profondità dal lembo superiore. Le tensioni non richiedono il segno.",
        ),
    ]
    return Statement(text, [s["n"], s["f_ck"], s["f_cfk"], s["f_yk"]], assumptions, [drawing(s, My.value)])


def _answers(s: Solved) -> dict[str, Answer]:
    b, h = (s.v.group("section").num(key) for key in "bh")
    x_1, I_1, M_cr, x_2, I_2, sigma_c, sigma_s = (s[q] for q in ("x_1", "I_1", "M_cr", "x_2", "I_2", "σ_c", "σ_s"))
    n, d, share = s.num("n"), s.num("d_2"), s.num("n") * s.num("A_s2") / (b * s.num("d_2"))
    no_bars = T("That is for the concrete alone.", "Questo vale per il solo calcestruzzo.")
    from_bottom = T("That is measured from the bottom.", "Questa è misurata dal lembo inferiore.")
    top_fibre = T("That is with the distance to the top.", "Hai usato la distanza dal lembo superiore.")
    no_top_bars = T("It looks as if the top bars were left out.", "Sembra che manchino le barre superiori.")
    about_centre = T(
        "That takes the compressed concrete about its own centre.",
        "Hai preso il calcestruzzo compresso rispetto al suo baricentro.",
    )
    uncracked = T("That is the stress in stage I.", "Questa è la tensione nello stadio I.")
    no_n = T("It looks as if $n$ was left out.", "Sembra che manchi $n$.")
    return {
        "x_1": Amount(x_1, [(h / 2, no_bars), (h - x_1.value, from_bottom)]),
        "I_1": Amount(I_1, [(b * h**3 / 12, no_bars)]),
        "M_cr": Amount(M_cr, [(M_cr.value * (h / x_1.value - 1), top_fibre), (s.num("f_cfk") * b * h**2 / 6, no_bars)]),
        "x_2": Amount(x_2, [(d * share * (math.sqrt(1 + 2 / share) - 1), no_top_bars), (h - x_2.value, from_bottom)]),
        "I_2": Amount(I_2, [(I_2.value - b * x_2.value**3 / 4, about_centre)]),
        "sigma_c": Amount(sigma_c, [(s.num("σ_c,max"), uncracked)]),
        "sigma_s": Amount(sigma_s, [(sigma_s.value / n, no_n), (s.num("σ_s,I"), uncracked)]),
        "verdict": verdict(s.ratio("concrete_stress", "steel_stress")),
    }


_QUESTIONS = [
    Question(
        "x_1",
        T("Stage I: depth of the neutral axis", "Stadio I: profondità dell'asse neutro"),
        T(
            "It passes through the centroid of the whole concrete plus $n$ times the bars.",
            "Passa per il baricentro di tutto il calcestruzzo più $n$ volte le barre.",
        ),
        "x_1",
        mm,
    ),
    Question(
        "I_1",
        T("Stage I: second moment", "Stadio I: momento d'inerzia"),
        T(
            "To $b$·$h$³/12 add each area, homogenised, times the square of its distance from the neutral axis.",
            "A $b$·$h$³/12 somma ogni area, omogeneizzata, per il quadrato della sua distanza dall'asse neutro.",
        ),
        "I_1",
        _INERTIA,
    ),
    Question(
        "M_cr",
        T("Cracking moment", "Momento di fessurazione"),
        T("It is $f_cfk$·$I_1$/($h$ − $x_1$).", "Vale $f_cfk$·$I_1$/($h$ − $x_1$)."),
        "M_cr",
        kNm,
    ),
    Question(
        "x_2",
        T("Stage II: depth of the neutral axis", "Stadio II: profondità dell'asse neutro"),
        T(
            "The first moment about it is zero: $b$·$x$²/2 + $n$·$A′_s$·($x$ − $c$) = $n$·$A_s$·($d$ − $x$).",
            "Il momento statico rispetto a esso è nullo: $b$·$x$²/2 + $n$·$A′_s$·($x$ − $c$) = $n$·$A_s$·($d$ − $x$).",
        ),
        "x_2",
        mm,
    ),
    Question(
        "I_2",
        T("Stage II: second moment", "Stadio II: momento d'inerzia"),
        T(
            "It is $b$·$x$³/3 + $n$·$A′_s$·($x$ − $c$)² + $n$·$A_s$·($d$ − $x$)².",
            "Vale $b$·$x$³/3 + $n$·$A′_s$·($x$ − $c$)² + $n$·$A_s$·($d$ − $x$)².",
        ),
        "I_2",
        _INERTIA,
    ),
    Question(
        "sigma_c",
        T("Peak stress in the concrete", "Tensione massima nel calcestruzzo"),
        T("It is $M$·$x_2$/$I_2$.", "Vale $M$·$x_2$/$I_2$."),
        "σ_c",
        MPa,
    ),
    Question(
        "sigma_s",
        T("Stress in the bottom bars", "Tensione nelle barre inferiori"),
        T("It is $n$·$M$·($d$ − $x_2$)/$I_2$.", "Vale $n$·$M$·($d$ − $x_2$)/$I_2$."),
        "σ_s",
        MPa,
    ),
    VERDICT,
]

EXERCISE = Exercise(
    "stages",
    "rc.service",
    "three-stages",
    T("Stages I and II", "Stadi I e II"),
    T(
        "The cracking moment of a concrete beam, and its stresses once cracked.",
        "Il momento di fessurazione di una trave in c.a. e le tensioni a sezione fessurata.",
    ),
    _QUESTIONS,
    _data,
    _statement,
    _answers,
)
