"""Clauses and limits for concrete in service: stresses and crack widths."""

from prontuario.codes import Clause, Code

STRESSES = Clause("EN 1992-1-1 §7.2", "§4.1.2.2.5")
FLEXURAL_STRENGTH = Clause("NTC 2018 §11.2.10.2", "§11.2.10.2")
CRACK_LIMIT = Clause("EN 1992-1-1 Tab. 7.1N", "Tab. 4.1.IV")
ANNEX_CRACK_LIMIT = "EN 1992-1-1 §7.3.1(5), NA-IT"
CRACK_WIDTH = Clause("EN 1992-1-1 §7.3.4", "§C4.1.2.2.4.5")

CHARACTERISTIC, FREQUENT, QUASI_PERMANENT = "characteristic", "frequent", "quasi-permanent"

CONCRETE_SHARE = {CHARACTERISTIC: 0.6, QUASI_PERMANENT: 0.45}
"""Of fck."""

STEEL_SHARE = 0.8
"""Of fyk, under the characteristic combination."""

EXPOSURES = (
    "X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3",
    "XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3",
)  # fmt: skip

HARSHEST_EXPOSURE = "XS3"
COASTAL_EXPOSURE = "XS1"
"""The worst class of an ordinary building."""

_ORDINARY = ("X0", "XC1", "XC2", "XC3", "XF1")
_AGGRESSIVE = ("XC4", "XD1", "XS1", "XA1", "XA2", "XF2", "XF3")


def environment(exposure: str) -> int:
    """NTC's: 0 is ordinary, 1 aggressive and 2 very aggressive."""
    return 0 if exposure in _ORDINARY else 1 if exposure in _AGGRESSIVE else 2


def limits_cracks(code: Code, combination: str) -> bool:
    return combination == QUASI_PERMANENT or (combination == FREQUENT and code.is_italian)


def crack_limit(code: Code, combination: str, exposure: str) -> float | None:
    """In mm, for ordinary bars; None where the code sets none."""
    if not (exposure and limits_cracks(code, combination)):
        return None
    if code.is_italian:
        return ((0.4, 0.3, 0.2) if combination == FREQUENT else (0.3, 0.2, 0.2))[environment(exposure)]
    return 0.4 if exposure in ("X0", "XC1") else 0.3 if exposure[:2] in ("XC", "XD", "XS") else None


def cite_crack_limit(code: Code) -> str:
    return ANNEX_CRACK_LIMIT if code.name == "EN-IT" else code.cite(CRACK_LIMIT)


def limits_characteristic_compression(code: Code, exposure: str) -> bool:
    return code.is_ntc or exposure[:2] in ("XD", "XF", "XS")
