"""The rules that depend on how the steel is made, graded and protected, which no job says."""

from prontuario.codes import Code
from prontuario.steel.mechanics.section import Section
from prontuario.text import T
from prontuario.working import Result

_LEAST = 4
_THIN = T(
    "The least thickness of §4.2.9.1: 4 mm, or 3 mm if safe from corrosion, unless cold-formed. Here it is {t} mm.",
    "Lo spessore limite del §4.2.9.1: 4 mm, o 3 mm se protetto da corrosione, salvo profili a freddo. Qui è {t} mm.",
)
_QUALITY = T(
    "Brittle fracture in the cold, which sets the steel's quality (JR, J0, J2), and protection against corrosion.",
    "La fragilità alle basse temperature, da cui dipende la qualità (JR, J0, J2), e la protezione dalla corrosione.",
)


def state_material(r: Result, code: Code, section: Section) -> None:
    r.skip("material", _QUALITY)
    t = min((plate.t for plate in section.plates), default=section.thickest)
    if code.name == "NTC2018" and section.made != "cold" and t < _LEAST:
        r.skip("thin_walls", _THIN.fill(t=t))
