"""The inputs of `steel.section`."""

from prontuario.inputs.actions import AXIAL_FORCE, MOMENT_Y, MOMENT_Z
from prontuario.inputs.steel import SECTION, STEEL, STIFFENERS
from prontuario.jobs import FIXED, Choice, Flag, Number, Panel, Safe, When, zero
from prontuario.load_tables.field import load_table
from prontuario.steel.verifications.cross_section.analyses import ANALYSES
from prontuario.steel.verifications.names import METHODS
from prontuario.text import T
from prontuario.working.units import kN, kNm

_UNIFORM = T("Uniform (St Venant) torsion.", "Torsione uniforme (alla De Saint-Venant).")
_ACTIONS = (
    AXIAL_FORCE,
    MOMENT_Y,
    MOMENT_Z,
    Number("Vz", T("Shear along z", "Taglio lungo z"), kN, "V_z,Ed", default=0, assumes=zero(50)),
    Number("Vy", T("Shear along y", "Taglio lungo y"), kN, "V_y,Ed", default=0, assumes=zero(50)),
    Number("T", T("Torque", "Momento torcente"), kNm, "T_Ed", default=0, help=_UNIFORM, assumes=zero(1)),
)
_AUTO = T("Automatic is plastic in classes 1 and 2.", "Automatico è plastico nelle classi 1 e 2.")
_METHOD = (
    Choice(
        "analysis", T("Section analysis", "Metodo di verifica"), ANALYSES, default="auto", help=_AUTO, assumes=FIXED
    ),
    Number(
        "ductility",
        T("Ductility", "Duttilità"),
        symbol="μ_0",
        min=1,
        max=1000,
        sample=4,
        when=When("analysis", ("elastoplastic",)),
        help=T(
            "The farthest fibre's strain over the yield strain.",
            "Deformazione della fibra più lontana su quella di snervamento.",
        ),
    ),
    Choice(
        "stress_method",
        T("Stresses in classes 3 and 4", "Tensioni nelle classi 3 e 4"),
        METHODS,
        default="congruent",
        assumes=FIXED,
        rare=True,
        help=T(
            "All three are shown; this one gives the verdict.", "Sono mostrati tutti e tre; questo decide la verifica."
        ),
    ),
    Flag(
        "reduced_slenderness",
        T("Reduced plate slenderness", "Snellezza ridotta dei pannelli"),
        assumes=Safe(applies=lambda at: at.r.values["class"].raw == 4),
        rare=True,
        help=T(
            "Cuts the congruent section for its actual stresses (EN 1993-1-5 §4.4(4)).",
            "Ricava la sezione congruente con le tensioni effettive (EN 1993-1-5 §4.4(4)).",
        ),
    ),
)

INPUTS = (
    Panel(T("Section", "Sezione"), [SECTION]),
    Panel(T("Material", "Materiale"), [STEEL]),
    Panel(T("Design actions", "Sollecitazioni di progetto"), [*_ACTIONS, load_table(*_ACTIONS)]),
    Panel(T("Method", "Metodo"), [*_METHOD, STIFFENERS]),
)
