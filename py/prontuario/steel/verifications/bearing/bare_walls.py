"""What a section with no web between flanges takes, unstiffened, from a reaction or a point load."""

import numpy as np

from prontuario.codes.steel_members import IMPERFECTION
from prontuario.steel.mechanics.section import E
from prontuario.steel.verifications.buckling.flexural.chi import reduction
from prontuario.steel.verifications.subjects.beam import Loaded
from prontuario.text import T, Text
from prontuario.working import Array, Q, Working

_PLATES = T(
    "Local crushing under reactions and point loads: the rules are for a web between two flanges.",
    "Lo schiacciamento locale sotto reazioni e forze concentrate: le regole valgono per un'anima tra due ali.",
)
_TUBE = T(
    "Denting of the tube {place}: {F} is more than the {F_Rd} that its bare wall takes from a plate along it "
    "({clause}). It needs a saddle, an end plate or a diaphragm.",
    "L'ovalizzazione del tubo {place}: {F} supera i {F_Rd} che la parete nuda sopporta da un piatto longitudinale "
    "({clause}). Serve una sella, una piastra di testa o un diaframma.",
)
_UPRIGHT = T(
    "Local crushing {place}: {F} is more than the {F_Rd} that the upright plate takes as a strut with a free end. "
    "It needs a longer bearing or a stiffener.",
    "Lo schiacciamento locale {place}: {F} supera i {F_Rd} che la parete verticale sopporta come puntone con un "
    "estremo libero. Serve un appoggio più lungo o un irrigidimento.",
)


def bare_wall(b: Loaded, bending: Array) -> tuple[Text, Array]:
    """What to say of a larger force, and the resistance wherever M/M_Rd is `bending`."""
    s = b.section
    if s.shape == "tube":
        spread = 1 + 0.25 * min(b.details.bearing / s.sizes["d"], 4)
        return _TUBE, 5 * b.strengths.fyd.value * s.sizes["t"] ** 2 * spread * (1 - 0.3 * bending * (1 + bending))
    if s.shape in ("T", "angle"):
        return _UPRIGHT, _upright_plate(b) * np.minimum(1.4 - 0.8 * bending, 1)
    return _PLATES, 0 * bending


def _upright_plate(b: Loaded) -> float:
    """It yields over the bearing alone, or buckles as a cantilever strip that spreads to mid-depth on one side."""
    s, fy = b.section, b.strengths.fy.value
    t, ss = s.sizes["tw" if s.shape == "T" else "t"], min(b.details.bearing, s.h)
    slenderness = 2 * s.h * 12**0.5 / t / (np.pi * (E / fy) ** 0.5)
    chi = reduction(Working(), "c", Q(slenderness), Q(IMPERFECTION["c"]))[1].value
    one = t * min(ss * b.strengths.fyd.value, chi * (ss + s.h / 2) * fy / b.code.gamma_M1.value)
    return float(2 * one if s.single else one)
