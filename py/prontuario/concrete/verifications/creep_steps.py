"""Final creep and shrinkage by EN 1992-1-1 Annex B and 3.1.4, as steps of the working."""

import math
from functools import cached_property

from prontuario.codes import durability as clauses
from prontuario.concrete.mechanics.creep import perimeter, size_factor
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.geometry.outline import Outline
from prontuario.text import T
from prontuario.working import Q, const, greatest, sqrt
from prontuario.working.units import mm, mm2, permille

CREEP = T("Creep coefficient", "Coefficiente di viscosità")
SHRINKAGE = T("Shrinkage", "Ritiro")
_E = Q(math.e, "e", about=T("Base of natural logarithms", "Base dei logaritmi naturali"))


class CreepSteps:
    """Each value writes its steps when it is first used. `exposure` is empty if no class is given."""

    def __init__(self, m: MaterialSteps, outline: Outline, exposure: str) -> None:
        self.m, self.w, self.outline = m, m.w, outline
        about = T("Relative humidity, in per cent", "Umidità relativa, in percentuale")
        self.RH = Q(clauses.humidity(exposure), "RH", about=about)

    @cached_property
    def h0(self) -> Q:
        text = T(
            "Creep and shrinkage are for air at {RH} % humidity on every face, class N cement and loading at 28 days.",
            "Viscosità e ritiro valgono per umidità del {RH} % su tutte le facce, cemento di classe N e carico a 28 "
            "giorni.",
        )
        self.w.note(text.fill(RH=self.RH.value))
        Ac = Q(self.outline.area, "A_c", mm2, T("Area of the concrete", "Area del calcestruzzo"))
        u = self.w.given("u", perimeter(self.outline), mm, about=T("Perimeter that dries", "Perimetro esposto"))
        about = T("Notional size", "Dimensione fittizia")
        return self.w.let("h_0", 2 * Ac / u, mm, about=about, clause=self.m.code.cite(clauses.CREEP))

    @cached_property
    def _fcm(self) -> Q:
        survey = self.m.concrete.survey
        return (self.m.fc_given if survey and not survey.nominal else self.m.fcm).bare()

    @cached_property
    def creep(self) -> Q:
        """φ(∞, t0)."""
        w, fcm, clause = self.w, self._fcm, self.m.code.cite(clauses.CREEP)
        dryness = (1 - self.RH / 100) / (0.1 * self.h0.bare() ** (const(1) / 3))
        formula = 1 + dryness if fcm <= 35 else (1 + dryness * (35 / fcm) ** 0.7) * (35 / fcm) ** 0.2
        air = w.let("φ_RH", formula, about=T("Effect of humidity", "Effetto dell'umidità"), clause=clause)
        strength = w.let("β_fcm", 16.8 / sqrt(fcm), about=T("Effect of strength", "Effetto della resistenza"))
        t0 = Q(clauses.LOADING_AGE, "t_0", about=T("Age at loading, in days", "Età al carico, in giorni"))
        age = w.let("β_t0", 1 / (0.1 + t0**0.2), about=T("Effect of the age at loading", "Effetto dell'età al carico"))
        return w.let("φ_∞", air * strength * age, about=CREEP, clause=clause)

    @cached_property
    def shrinkage(self) -> Q:
        """εcs at the end of life: drying and autogenous."""
        w, cite, h0 = self.w, self.m.code.cite, self.h0
        air = w.let("β_RH", 1.55 * (1 - (self.RH / 100) ** 3), about=T("Effect of humidity", "Effetto dell'umidità"))
        formula = 0.85 * const(0.66, permille) * air / _E ** (0.012 * self._fcm)
        about = T("Basic drying shrinkage", "Ritiro di base per essiccamento")
        drying = w.let("ε_cd,0", formula, permille, about=about, clause=cite(clauses.DRYING))
        clause = cite(clauses.SHRINKAGE)
        k_h = w.given(
            "k_h", size_factor(h0.value), about=T("Effect of size", "Effetto della dimensione"), clause=clause
        )
        formula = const(0.0025, permille) * greatest(self.m.fck.bare() - 10, 0)
        own = w.let("ε_ca", formula, permille, about=T("Autogenous shrinkage", "Ritiro autogeno"), clause=clause)
        return w.let("ε_cs", k_h * drying + own, permille, about=SHRINKAGE, clause=clause)
