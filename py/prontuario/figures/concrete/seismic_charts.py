"""Charts of a member in an earthquake: its curve with and without confinement, and its shear against its rotation."""

import numpy as np

from prontuario.concrete.mechanics.ductility.confined import Confined, Curve, lead_in
from prontuario.concrete.mechanics.ductility.curvature import moment_curvature
from prontuario.concrete.verifications.existing.demands import Response
from prontuario.concrete.verifications.existing.member import End
from prontuario.figures.concrete.charts import moment_axis
from prontuario.text import T
from prontuario.working import Chart, Column, Series
from prontuario.working.units import kN, per_m


def confined_chart(model: Confined, N: float, curve: Curve, mu_Ed: float) -> Chart:
    plain, (chi, M) = moment_curvature(model.plain, N, curve.theta), lead_in(model, N, curve)
    plain_M = plain.forces.along(curve.theta)
    demand = float(curve.chi[-1]) * mu_Ed / curve.ductility
    series = [
        Series(T("Confined", "Confinata"), np.append(chi, curve.chi), np.append(M, curve.M)),
        Series(T("Unconfined", "Non confinata"), plain.chi, plain_M, "dashed", "ink"),
        Series(T("Demand", "Domanda"), [demand, demand], [0, 1.1 * curve.M.max()], "thin", "third"),
        Series(T("First yield", "Prima plasticizzazione"), curve.chi[:1], curve.M[:1], "points", "second", "diamond"),
        Series(T("Spalling", "Espulsione del copriferro"), plain.chi[-1:], plain_M[-1:], "points", "ink"),
        Series(T("Ultimate", "Rottura"), curve.chi[-1:], curve.M[-1:], "points", "accent", "square"),
    ]
    note = T(
        "The unconfined curve ends where the cover starts to spall. The demand is $μ_Ed$·$χ_yd$.",
        "La curva non confinata termina dove inizia l'espulsione del copriferro. La domanda è $μ_Ed$·$χ_yd$.",
    )
    return Chart(Column(T("Curvature $χ$", "Curvatura $χ$"), per_m), moment_axis(curve.theta), series, note=note)


def shear_rotation_chart(end: End, response: Response) -> Chart:
    theta_y, theta_u, theta_Rd = map(float, response.rotations)
    V_flex, shear = response.V_flex.value, response.shear
    last = 1.1 * max(theta_u, 3 * theta_y, float(end.theta or 0)) / theta_y
    mus = sorted({0, last, *(mu for mu in np.arange(1, 6.1, 0.125).tolist() if mu < last)})
    top = 1.1 * max(V_flex, shear.at(1), float(end.V or 0))
    bending = [0, min(theta_y, theta_u), theta_u], [0, *[V_flex * min(1, theta_u / theta_y)] * 2]
    series = [
        Series(
            T("Shear resistance", "Resistenza a taglio"),
            [mu * theta_y for mu in mus],
            [*map(shear.at, mus)],
            colour="second",
        ),
        Series(T("Shear from bending", "Taglio da flessione"), *bending),
        Series(T("Rotation capacity", "Capacità di rotazione"), [theta_Rd] * 2, [0, top], "dashed", "muted"),
    ]
    failure = T("Shear failure", "Collasso per taglio")
    if response.theta_shear:
        series.append(Series(failure, [response.theta_shear.value], [V_flex], "points", "ink", "x"))
    elif (V := shear.at(1)) < V_flex:
        series.append(Series(failure, [theta_y * V / V_flex], [V], "points", "ink", "x"))
    if end.theta:
        series.append(Series(T("Demand", "Domanda"), [end.theta.value], [float(end.V or V_flex)], "points", "third"))
    note = T(
        "Where the resistance falls below the shear that bending delivers, the member fails in shear.",
        "Dove la resistenza scende sotto il taglio trasmesso dalla flessione, l'elemento cede per taglio.",
    )
    x = Column(T("Chord rotation $θ$, rad", "Rotazione alla corda $θ$, rad"))
    return Chart(x, Column(T("Shear $V$", "Taglio $V$"), kN), series, y_range=(0, top), note=note)
