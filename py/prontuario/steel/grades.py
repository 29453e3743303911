"""A steel's strengths, and their steps in the working."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel import CLASSES, GRADES, RESISTANCE, THICK, THIN
from prontuario.steel.section import E
from prontuario.text import T
from prontuario.working import Q, Working, const, sqrt
from prontuario.working.units import MPa

FY = T("Yield strength", "Tensione di snervamento")
FU = T("Tensile strength", "Tensione di rottura")
MODULUS = Q(E, "E", MPa, T("Modulus of elasticity", "Modulo elastico"))


class Steel(NamedTuple):
    """`grade` is empty for typed strengths, and `fu` is None if it was left out. `thickness` set a grade's."""

    fy: float
    fu: float | None = None
    grade: str = ""
    thickness: float = 0


class Strengths(NamedTuple):
    fy: Q
    fyd: Q
    epsilon: Q


def strength_steps(w: Working, code: Code, steel: Steel) -> Strengths:
    w.heading(T("Steel", "Acciaio"))
    if steel.grade and steel.thickness:
        text = T(
            "{grade}: the thickest part sets the strength, and {low} < $t$ = {t} mm ≤ {high} mm.",
            "{grade}: la resistenza dipende dallo spessore massimo, e {low} < $t$ = {t} mm ≤ {high} mm.",
        )
        low, high = (0, THIN) if steel.thickness <= THIN else (THIN, THICK)
        w.note(text.fill(grade=steel.grade, t=steel.thickness, low=low, high=high))
    symbol = "f_yk" if code.is_ntc else "f_y"
    fy = w.given(symbol, steel.fy, MPa, about=FY, clause=code.cite(GRADES) if steel.grade else "")
    about = T("Design yield strength", "Tensione di snervamento di progetto")
    fyd = w.let("f_yd", fy / code.gamma_M0, MPa, about=about, clause=code.cite(RESISTANCE))
    about = T("Material factor of the slenderness limits", "Coefficiente dei limiti di snellezza")
    return Strengths(fy, fyd, w.let("ε", sqrt(const(235, MPa) / fy), about=about, clause=code.cite(CLASSES)))
