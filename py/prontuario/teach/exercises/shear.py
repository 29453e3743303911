"""The shear resistance of a beam with stirrups, at the best angle of its struts."""

from typing import NamedTuple

from prontuario.teach.exercises import beams
from prontuario.teach.exercises.common import VERDICT, closing, utilisation
from prontuario.teach.exercises.dice import Dice, tidy
from prontuario.teach.exercises.model import Amount, Answer, Exercise, Question, Solved, Statement
from prontuario.text import T
from prontuario.working.units import kN, mm2


class _Stirrups(NamedTuple):
    """With their rough resistance in N, and the pull that it puts on the bottom bars."""

    dia: int
    s: int
    resistance: float
    pull: float


def _rough(beam: beams.TwoRows, dia: int, s: int) -> _Stirrups:
    steel = beams.Row(2, dia).area * beams.FYD / s
    cot = min((0.283 * beams.CONCRETES[beam.concrete] * beam.b / steel - 1) ** 0.5, 2.5)
    resistance = steel * 0.9 * (beam.h - beam.c) * cot
    return _Stirrups(dia, s, resistance, resistance * cot / 2)


def _data(dice: Dice) -> dict[str, object]:
    beam = beams.some_beam(dice)
    tried = [_rough(beam, dia, s) for dia in (8, 10) for s in (75, 100, 125, 150, 175)]
    # The bottom bars must take the struts' thrust, so that the verdict is that of the truss.
    held = [one for one in tried if 1.1 * one.pull <= beam.bottom.area * beams.FYD]
    stirrups = dice.pick(held or [_rough(beam, 8, 200)])
    V = tidy(dice.utilisation() * stirrups.resistance / 1e3)
    return {**beam.typed(), "tension": "bottom", "stirrups": {"dia": stirrups.dia, "s": stirrups.s}, "V": V}


def _statement(s: Solved) -> Statement:
    stirrups = s.v.group("stirrups")
    text = T(
        "{beam} Its stirrups are Ø{dia} every {s}, upright and with two legs. Find its shear resistance to NTC 2018, "
        "and check it for a design shear of {V}.",
        "{beam} Le staffe sono Ø{dia} a passo {s}, verticali e a due bracci. Calcola il taglio resistente secondo le "
        "NTC 2018 e verificala per un taglio di progetto di {V}.",
    ).fill(beam=beams.beam_described(s), dia=stirrups.num("dia"), s=stirrups.q("s"), V=s.v.q("V"))
    truss = T(
        "The bottom is in tension, and there is no axial force. The lever arm is $z$ = 0.9·$d$, and the struts crush "
        "at $ν$·$f_cd$. Take the angle that gives the greatest resistance.",
        "È teso il lembo inferiore e non c'è sforzo normale. Il braccio è $z$ = 0,9·$d$ e le bielle si schiacciano a "
        "$ν$·$f_cd$. Assumi l'inclinazione che dà la resistenza massima.",
    )
    data = [s["f_ck"], s.code.alpha_cc, s.code.gamma_c, s["f_yk"], s.code.gamma_s, s["ν"]]
    return Statement(text, data, [truss], [beams.drawing(s)])


def _answers(s: Solved) -> dict[str, Answer]:
    Asw, omega, cot, stirrups, struts = (s[symbol] for symbol in ("A_sw", "ω_sw", "cot θ", "V_Rsd", "V_Rcd"))
    nu, z, c = s.num("ν"), s.num("z"), cot.value
    one_leg = T(
        "That is with one leg: a crack cuts both.", "Hai contato un solo braccio: la fessura li taglia entrambi."
    )
    no_nu = T("It looks as if $ν$ was left out.", "Sembra che manchi $ν$.")
    beyond = T("The code allows no more than 2.5.", "La norma non ammette più di 2,5.")
    flattest = T("At 2.5 these struts would crush first.", "Con 2,5 queste bielle cederebbero prima delle staffe.")
    tangent = T("That is the tangent.", "Questa è la tangente.")
    at_45 = T("That is with the struts at 45°.", "Vale con le bielle a 45°.")
    no_lever = T("That is with $d$ in place of $z$.", "Hai usato $d$ anziché $z$.")
    longer = s.num("d") / z
    return {
        **beams.strengths(s),
        "A_sw": Amount(Asw, [(Asw.value / 2, one_leg)]),
        "omega": Amount(omega, [(omega.value * nu, no_nu)]),
        "cot": Amount(cot, [((1 / omega.value - 1) ** 0.5, beyond), (2.5, flattest), (1 / c, tangent)]),
        "V_Rsd": Amount(
            stirrups, [(stirrups.value * longer, no_lever), (stirrups.value / c, at_45), (stirrups.value / 2, one_leg)]
        ),
        "V_Rcd": Amount(
            struts,
            [(struts.value * longer, no_lever), (struts.value / nu, no_nu), (struts.value * (c + 1 / c) / 2, at_45)],
        ),
        **closing(s, "shear"),
    }


_QUESTIONS = [
    *beams.STRENGTHS,
    Question(
        "A_sw",
        T("Area of the legs of one stirrup", "Area dei bracci di una staffa"),
        T("Each leg has π·Ø²/4.", "Ogni braccio ha area π·Ø²/4."),
        "A_sw",
        mm2,
    ),
    Question(
        "omega",
        T("Strength of the stirrups over that of the struts", "Resistenza delle staffe rispetto alle bielle"),
        T("It is $A_sw$·$f_yd$/($b_w$·$s$·$ν$·$f_cd$).", "Vale $A_sw$·$f_yd$/($b_w$·$s$·$ν$·$f_cd$)."),
        "ω_sw",
    ),
    Question(
        "cot",
        T("Angle of the struts", "Inclinazione delle bielle"),
        T(
            "Stirrups and struts fail together at √(1/$ω_sw$ − 1). Keep it between 1 and 2.5.",
            "Staffe e bielle cedono insieme per √(1/$ω_sw$ − 1). Va tenuta tra 1 e 2,5.",
        ),
        "cot θ",
    ),
    Question(
        "V_Rsd",
        T("Resistance of the stirrups", "Resistenza a taglio-trazione"),
        T("It is ($A_sw$/$s$)·$z$·$f_yd$·$cot θ$.", "Vale ($A_sw$/$s$)·$z$·$f_yd$·$cot θ$."),
        "V_Rsd",
        kN,
    ),
    Question(
        "V_Rcd",
        T("Resistance of the struts", "Resistenza a taglio-compressione"),
        T(
            "It is $b_w$·$z$·$ν$·$f_cd$·$cot θ$/(1 + $cot² θ$), at the same angle.",
            "Vale $b_w$·$z$·$ν$·$f_cd$·$cot θ$/(1 + $cot² θ$), con lo stesso angolo.",
        ),
        "V_Rcd",
        kN,
    ),
    utilisation("V_Ed", "V_Rd"),
    VERDICT,
]

EXERCISE = Exercise(
    "shear",
    "rc.shear",
    "shear",
    T("Shear with stirrups", "Il taglio con le staffe"),
    T(
        "The best angle of a concrete beam's struts, and what its stirrups and its struts then resist.",
        "L'inclinazione ottimale delle bielle di una trave in c.a., e le resistenze di staffe e bielle.",
    ),
    _QUESTIONS,
    _data,
    _statement,
    _answers,
)
