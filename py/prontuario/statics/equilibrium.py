"""Supports that lift, and beams that overturn unless they are held down."""

import numpy as np

from prontuario.codes.actions import EQUILIBRIUM
from prontuario.statics.analysis import Analysis
from prontuario.text import T, Text, joined, same
from prontuario.working import Answer, Q, Result
from prontuario.working.units import kN

OVERTURNING = "overturning"
ANCHORED, LOOSE = T("Anchored", "È ancorata"), T("Only resting", "È solo appoggiata")

# In N. A smaller pull is rounding.
NO_UPLIFT = -1e-3
_FIELD = "input.anchored"
_ANSWERS = (Answer(ANCHORED, {_FIELD: True}), Answer(LOOSE, {_FIELD: False}))
_EQUILIBRIUM = T("Equilibrium", "Equilibrio")
_OVERTURNS = T(
    "The beam overturns unless it is anchored at support {forces}.",
    "La trave si ribalta se non è ancorata all'appoggio {forces}.",
)
_LIFTS_OFF = T(
    "The beam lifts off. It must be anchored at support {forces}.",
    "La trave si solleva. Va ancorata all'appoggio {forces}.",
)
_HOLD_DOWN = T(
    "Anchor the beam against uplift at support {forces}.",
    "Ancora la trave contro il sollevamento all'appoggio {forces}.",
)
_ANCHORS = T(
    "The anchorage against uplift at support {forces}.", "L'ancoraggio contro il sollevamento all'appoggio {forces}."
)


def guard_equilibrium(r: Result, analysis: Analysis) -> bool:
    """Gives whether a support lifts."""
    beam = analysis.beam
    least = np.minimum(analysis.envelope("R").low, analysis.envelope("R", "equilibrium").low).tolist()
    pulls = {letter: -least[node] for letter, node in beam.supports.items() if least[node] < NO_UPLIFT}
    if not pulls:
        return False
    # A fixed end is held down already.
    loose = {letter: pull for letter, pull in pulls.items() if beam.held(beam.supports[letter]) != "fixed"}
    if beam.anchored or not loose:
        r.skip("uplift", _ANCHORS.fill(forces=_forces(pulls)))
    elif beam.anchored is not None:
        r.fail(OVERTURNING, _EQUILIBRIUM, _LIFTS_OFF.fill(forces=_forces(loose)), analysis.code.cite(EQUILIBRIUM))
    elif _overturns(analysis):
        r.leave_open(OVERTURNING, _OVERTURNS.fill(forces=_forces(loose)), _FIELD, _ANSWERS)
    else:
        r.warn("uplift", _HOLD_DOWN.fill(forces=_forces(pulls)), _FIELD)
    return True


def _forces(pulls: dict[str, float]) -> Text:
    return joined([same("{at} ({F})").fill(at=at, F=Q(pull, unit=kN)) for at, pull in pulls.items()], ", ")


def _overturns(analysis: Analysis) -> bool:
    """Whether it turns as a rigid body about the root of an overhang, wind apart."""
    beam = analysis.beam
    if "fixed" in (beam.left, beam.right) or not beam.overhangs:
        return False
    nodes = list(beam.supports.values())
    x = np.array(beam.nodes)[nodes]
    levers = np.array([x - x[0], x[-1] - x])[[beam.left == "free", beam.right == "free"]].T / (x[-1] - x[0])
    calm = np.array([part.action != "wind" for part in analysis.parts])
    holding = analysis.effects.R[:, nodes] @ levers * calm[:, None]
    return any(analysis.rule(state).envelope(holding).low.min() < NO_UPLIFT for state in ("equilibrium", "ultimate"))
