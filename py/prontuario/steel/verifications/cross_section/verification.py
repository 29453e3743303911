"""Every check of a cross-section under one set of actions."""

import numpy as np

from prontuario.steel.verifications.cross_section.axial_and_bending.elastic import Elastic
from prontuario.steel.verifications.cross_section.axial_and_bending.plastic import Plastic
from prontuario.steel.verifications.cross_section.case import AXES, Case
from prontuario.steel.verifications.cross_section.scope import gaps
from prontuario.steel.verifications.cross_section.shear.resistance import Weakening
from prontuario.steel.verifications.cross_section.shear.stresses import verify_points
from prontuario.steel.verifications.cross_section.shear.web_buckling import slender_webs
from prontuario.steel.verifications.cross_section.verdicts import Verdicts
from prontuario.text import T
from prontuario.working import Result

_DISTORTION = T(
    "Distortional buckling: every joint between plates is taken as a rigid support.",
    "L'instabilità distorsionale: ogni giunto tra i piatti è assunto come vincolo rigido.",
)


def verify_section(r: Result, case: Case, prefix: str = "section_") -> Elastic | Plastic:
    """Adds the checks, their working and what is out of scope, but no values."""
    out = Verdicts(r, case, prefix)
    weakening = Weakening(out)
    normal = (Elastic if case.elastic else Plastic)(out, weakening)
    if case.N.value or case.bent_about:
        normal.verify()
    if case.sheared_along and case.shears_elastically(case.rank):
        verify_points(out)
    for along in AXES:
        sheared = case.V[along].value or (case.torque.value and case.section.closed)
        if sheared and (webs := slender_webs(case, along)):
            out.found["V_b_Rd" if along == "z" else "V_b_y_Rd"] = webs.verify(r, prefix)
    Vy, Vz, torque = np.array([[case.V["y"].value], [case.V["z"].value], [case.torque.value]])
    for gap in gaps(case, case.actions, case.classes, Vy, Vz, torque):
        if gap.cases[0]:
            r.skip(gap.id, gap.text, governs=True)
    if case.section.shape == "plates" and not case.idle:
        r.skip("distortion", _DISTORTION)
    return normal
