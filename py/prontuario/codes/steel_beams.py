"""Steel beams: clauses, and the limits in service. NTC's limits serve under every code, as the Eurocodes set none."""

from collections.abc import Mapping

from prontuario.codes import Clause

BEARING = Clause("EN 1993-1-5 §6")
BEARING_BENDING = Clause("EN 1993-1-5 §7.2")
TUBE_WALL = Clause("EN 1993-1-8 Tab. 7.3")
TORSION_BUCKLING = Clause("EN 1993-6 (A.1)")
DEFLECTION = "NTC 2018 §4.2.4.2.1, Tab. 4.2.XII"
VIBRATION = "NTC 2018 §4.2.4.2.3.1"

# In kN/m³.
UNIT_WEIGHT = 78.5
# The span over the largest deflection, and over that of the variable loads.
DEFLECTION_LIMITS: Mapping[str, tuple[int, int]] = {
    "roof": (200, 250),
    "floor": (250, 300),
    "brittle": (250, 350),
    "columns": (400, 500),
}
# In Hz: of a floor that people walk on, and of one under rhythmic loads.
LEAST_FREQUENCY: Mapping[str, int] = {"walking": 3, "rhythmic": 5}
