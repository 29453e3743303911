"""`rc.section`: a reinforced section under axial force and bending, at the ultimate limit state."""

import numpy as np

from prontuario.checks.actions import AXIAL_FORCE, MOMENT_Y, MOMENT_Z
from prontuario.checks.concrete_inputs import SECTION_PANELS, read_reinforced, section_input
from prontuario.checks.concrete_links import link_onward
from prontuario.checks.rc_section.case import Case
from prontuario.checks.rc_section.figures import add_figures
from prontuario.checks.rc_section.remarks import add_remarks
from prontuario.checks.rc_section.steel_needed import add_steel_needed
from prontuario.checks.rc_section.steps import add_steps
from prontuario.codes import Code
from prontuario.concrete.ultimate import ultimate_model, verify
from prontuario.jobs import Choice, Kind, Panel, Values, load_table
from prontuario.text import T, same
from prontuario.working import Column, Loads, Result, Rows
from prontuario.working.units import kNm

LAW = Choice(
    "law",
    T("Concrete law", "Legame del calcestruzzo"),
    {
        "parabola": T("Parabola–rectangle", "Parabola-rettangolo"),
        "bilinear": T("Bilinear", "Triangolo-rettangolo"),
        "block": T("Stress block", "Stress block"),
    },
    default="parabola",
    rare=True,
)


def run(v: Values, code: Code, r: Result) -> None:
    case = Case(v, code)
    add_steps(r, case)
    add_remarks(r, case)
    add_figures(r, case)
    r.later(lambda: add_steel_needed(r, case))
    link_onward(r, KIND.name, section_input(v), case.section, case.N, case.My, case.Mz)


def rows(v: Values, code: Code, loads: Loads) -> Rows:
    section, concrete, rebar, _ = read_reinforced(v, code)
    model = ultimate_model(section, concrete, rebar, v.word("law"))
    found = verify(model, loads.actions["N"], loads.actions["My"], loads.actions["Mz"])
    M_Rd = Column(same("$M_Rd$"), kNm), found.resistance.M_Rd
    return Rows(found.utilisation, np.zeros(len(loads.names), dtype=bool), {"M_Rd": M_Rd})


_ACTIONS = (AXIAL_FORCE, MOMENT_Y, MOMENT_Z)
*_SECTION_AND_BARS, _MATERIALS = SECTION_PANELS

KIND = Kind(
    "rc.section",
    T("Bending and axial force", "Flessione e pressoflessione"),
    T(
        "Ultimate resistance of any reinforced section under N, My and Mz, with its domains and ductility.",
        "Resistenza allo SLU di una sezione in c.a. qualsiasi con N, My e Mz, con domini di interazione e duttilità.",
    ),
    [
        *_SECTION_AND_BARS,
        Panel(_MATERIALS.title, [*_MATERIALS.fields, LAW]),
        Panel(T("Design actions", "Sollecitazioni di progetto"), [*_ACTIONS, load_table(*_ACTIONS)]),
    ],
    run,
    rows,
)
