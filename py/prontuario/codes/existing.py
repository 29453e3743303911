"""Existing members under NTC 2018 chapter 8 and its Circolare: confidence factors, partial factors and clauses."""

from collections.abc import Mapping

from prontuario.codes import Clause

STRENGTHS = Clause("", "§8.7.2")
TRANSMITTED = Clause("", "§C8.7.2.2")
BRITTLE_DEMAND = Clause("", "§C8.7.2.2.1")
MECHANISMS = Clause("", "§C8.7.2.3")
COLLAPSE = Clause("", "§C8.7.2.3.2")
CYCLIC_SHEAR = Clause("", "§C8.7.2.3.5")

CONFIDENCE_FACTORS: Mapping[str, float] = {"LC1": 1.35, "LC2": 1.20, "LC3": 1.00}
"""Circolare §C8.5.4."""

# The factors that an earthquake's check sets, whatever the job's `factors` say.
DUCTILE: Mapping[str, float] = {"alpha_cc": 1.0, "gamma_c": 1.0, "gamma_s": 1.0}
BRITTLE: Mapping[str, float] = {"alpha_cc": 1.0}

STEEL_LIMIT = 0.04
"""The elongation at which an old bar is taken to break."""

STRONGEST_TESTED = 50
"""MPa. Above it the formula for the ultimate rotation overrates about half of the laboratory's columns."""

SHORT_SPAN = 2
"""A column is short up to this Lv/h."""


def formula(number: str) -> str:
    return f"Circolare 7/2019 [{number}]"
