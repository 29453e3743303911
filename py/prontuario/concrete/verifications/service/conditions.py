"""The conditions of a member in service, and those that a job leaves open."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes import service as clauses
from prontuario.codes.concrete import THIN_SLAB
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.service.stresses import StageTwo
from prontuario.text import T, same
from prontuario.working.doubts import Doubt
from prontuario.working.result import Answer

IN_PLACE = "in-place"
CASTINGS = {IN_PLACE: T("Cast in place", "Gettata in opera"), "precast": T("Precast", "Prefabbricata")}

_USUAL_EXPOSURES = ("XC1", "XC3", "XC4")


class Conditions(NamedTuple):
    """Each is empty if it is not given. `cast` is `in-place` or `precast`."""

    combination: str = ""
    exposure: str = ""
    cast: str = ""


def is_thin(m: MaterialSteps, stresses: StageTwo) -> bool:
    return m.code.is_italian and stresses.cracked.h < THIN_SLAB


def exposure_doubts(
    code: Code, conditions: Conditions, worse: str = clauses.HARSHEST_EXPOSURE
) -> list[Doubt[Conditions]]:
    combination, exposure, _ = conditions
    doubts: list[Doubt[Conditions]] = []
    # The Eurocode gives no crack width for the XA and XF classes, which always come with another.
    lacks_limit = clauses.limits_cracks(code, combination) and not clauses.crack_limit(code, combination, exposure)
    if lacks_limit or not exposure:
        doubts.append(
            Doubt(
                "exposure",
                T("The limits depend on the exposure class.", "I limiti dipendono dalla classe di esposizione."),
                T("it is {worse}", "è {worse}").fill(worse=worse),
                "input.exposure",
                lambda given: given._replace(exposure=worse),
                tuple(Answer(same(name), {"input.exposure": name}) for name in (*_USUAL_EXPOSURES, worse)),
            )
        )
    return doubts
