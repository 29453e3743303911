"""Clauses and limits for concrete in shear and torsion."""

from prontuario.codes import Clause, Code

NO_STIRRUPS = Clause("EN 1992-1-1 §6.2.2", "§4.1.2.3.5.1")
STIRRUPS = Clause("EN 1992-1-1 §6.2.3", "§4.1.2.3.5.2")
EXTRA_TENSION = Clause("EN 1992-1-1 §6.2.3(7)")
SHIFT = Clause("EN 1992-1-1 §9.2.1.3(2)", "§4.1.2.3.5.2")
TORSION = Clause("EN 1992-1-1 §6.3.2", "§4.1.2.3.6")
DETAILING = Clause("EN 1992-1-1 §9.2.2", "§4.1.6.1.1")
CONCRETE_SUFFICES = Clause("EN 1992-1-1 §6.2.1(3)")
OLD_CONCRETE_SUFFICES = Clause("", "§C8.7.2.3.5")
SMALL_TORQUE = Clause("EN 1992-1-1 §6.3.2(5)")
LINK_ANCHORAGE = Clause("EN 1992-1-1 §8.5")
TORSION_LINKS = Clause("EN 1992-1-1 §9.2.3(3)")

FLATTEST_STRUT = 2.5
"""The largest cot θ."""

MOST_COUNTED_STEEL = 0.02
"""The largest ρl that adds to the resistance without stirrups."""

_NTC_SYMBOLS = {"V_Rd,s": "V_Rsd", "V_Rd,max": "V_Rcd", "T_Rd,s": "T_Rsd", "T_Rd,max": "T_Rcd", "T_Rd,l": "T_Rld"}


def own_symbol(code: Code, in_eurocode: str) -> str:
    """How this code writes one of the truss's resistances."""
    return _NTC_SYMBOLS[in_eurocode] if code.is_ntc else in_eurocode


def steepest_strut(code: Code, *, pure_torsion: bool) -> float:
    """The least cot θ."""
    return 0.4 if pure_torsion and code.name == "NTC2008" else 1.0


def halves_strut_strength(code: Code, fck: float) -> bool:
    """ν = 0.5: NTC always, and the Italian annex up to C70/85."""
    return code.is_ntc or (code.name == "EN-IT" and fck <= 70)


def widest_leg_spacing(code: Code) -> float:
    """In mm, besides 0.75·d."""
    return 300.0 if code.name == "EN-IT" else 600.0
