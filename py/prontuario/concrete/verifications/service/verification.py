"""A section in service: its stresses, their limits and the crack width."""

from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.service.stages import Stages
from prontuario.concrete.verifications.layer_steps import note_cage
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.placement import warn_placement
from prontuario.concrete.verifications.service.conditions import Conditions
from prontuario.concrete.verifications.service.limits import check_limits
from prontuario.concrete.verifications.service.stresses import Load, Stresses, work_stresses
from prontuario.text import T
from prontuario.working import Result

_N = T("Modular ratio", "Coefficiente di omogeneizzazione")


def verify_service(
    r: Result, m: MaterialSteps, section: Section, load: Load, ratio: float | None, conditions: Conditions
) -> tuple[Stages, Stresses]:
    """`ratio` is the modular ratio; None takes Es/Ecm."""
    m.introduce()
    n = m.w.let("n", m.Es / m.Ecm, about=_N) if ratio is None else m.w.given("n", ratio, about=_N)
    note_cage(m.w, section)
    stages = Stages(section, m.rebar.Es, n.value)
    stresses = work_stresses(r, m, stages, n, load)
    check_limits(r, m, stresses.stage_two, conditions)
    r.value("n", n)
    warn_placement(r, m.code, section, about_z=bool(load.Mz))
    text = T(
        "Deflection, vibration, shrinkage and temperature, and the least steel for crack control.",
        "Deformabilità, vibrazioni, ritiro e temperatura e armatura minima per la fessurazione.",
    )
    r.skip("other_service", text)
    r.skip("ultimate", T("The ultimate limit states.", "Gli stati limite ultimi."))
    return stages, stresses
