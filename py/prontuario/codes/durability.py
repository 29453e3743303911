"""The least cover of ordinary bars, and the air that concrete creeps and shrinks in."""

from prontuario.codes import Clause, Code
from prontuario.codes.service import environment

COVER = Clause("EN 1992-1-1 §4.4.1", "§C4.1.6.1.3")
CREEP = Clause("EN 1992-1-1 §B.1")
DRYING = Clause("EN 1992-1-1 §B.2")
SHRINKAGE = Clause("EN 1992-1-1 §3.1.4(6)")

TOLERANCE = 10.0
"""Δc_dev, in mm."""

THINNEST_COVER = 10.0

LOADING_AGE = 28.0
"""In days."""

# Table 4.4N's cover in class S4, and the fck from which Table 4.3N takes a class off.
_EUROCODE = {
    "X0": (10, 30), "XC1": (15, 30), "XC2": (25, 35), "XC3": (25, 35), "XC4": (30, 40), "XD1": (35, 40),
    "XS1": (35, 40), "XD2": (40, 40), "XS2": (40, 45), "XD3": (45, 45), "XS3": (45, 45),
}  # fmt: skip
# Tab. C4.1.IV for each environment: the cover, and the fck of its classes C0 and Cmin.
_NTC = ((20, 35, 25), (30, 40, 30), (40, 45, 35))


def durable_cover(code: Code, exposure: str, fck: float, *, slab: bool) -> float | None:
    """c_min,dur in mm, for a life of 50 years. The Eurocode gives none for the XF and XA classes."""
    if code.is_ntc:
        cover, good, least = _NTC[environment(exposure)]
        return cover + 5 * ((fck < good) + (fck < least) - slab)
    if exposure not in _EUROCODE:
        return None
    cover, good = _EUROCODE[exposure]
    return max(cover - 5 * ((fck >= good) + slab), THINNEST_COVER)


def humidity(exposure: str) -> float:
    """In per cent: indoors, or outdoors. With no class the air is taken as dry."""
    return 50.0 if exposure in ("", "X0", "XC1") else 75.0
