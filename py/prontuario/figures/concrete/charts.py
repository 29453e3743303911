"""Charts of a section's resistance. `marks` are the loads to show on them, in N and N·mm."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from prontuario.concrete.mechanics.ductility.curvature import moment_curvature
from prontuario.concrete.mechanics.kernel import Model
from prontuario.concrete.mechanics.ultimate.domains import contour, n_m_domain, surface
from prontuario.text import T, Text, literal, same
from prontuario.working import Chart, Column, Q, Series, Surface
from prontuario.working.units import kN, kNm, per_m

_N = Column(same("$N$"), kN)
_MY, _MZ = Column(same("$M_y$"), kNm), Column(same("$M_z$"), kNm)
_CURVES = 6


def moment_axis(direction: float) -> Column:
    """My or Mz where the direction is one of those; otherwise the moment along it."""
    names = {0: "$M_y$", 90: "$M_z$", 180: "−$M_y$", 270: "−$M_z$"}
    degrees = round(math.degrees(direction), 6) % 360
    if degrees in names:
        return Column(same(names[int(degrees)]), kNm)
    return Column(T("$M$ in the load's plane", "$M$ nel piano di sollecitazione"), kNm)


def domain_chart(model: Model, direction: float, marks: Sequence[Series] = ()) -> Chart:
    """The N–M domain, with M positive in `direction`."""
    domain = Series(T("Resistance domain", "Dominio resistente"), *n_m_domain(model, direction), "area")
    note = T("$N$ is positive in compression.", "$N$ è positivo se di compressione.")
    return Chart(_N, moment_axis(direction), [domain, *marks], note=note)


def contour_chart(model: Model, N: float, marks: Sequence[Series] = ()) -> Chart:
    """The contour at N: Mz across and My up, so that a point lies towards the side that it compresses."""
    forces = contour(model, N)
    name = T("Resistance at $N$ = {N}", "Resistenza per $N$ = {N}").fill(N=Q(N, unit=kN))
    return Chart(_MZ, _MY, [Series(name, forces.Mz, forces.My, "area"), *marks], same_scale=True)


def surface_chart(model: Model, loads: Sequence[tuple[float, float, float]]) -> Surface:
    """`loads` are (N, My, Mz)."""
    N, My, Mz = surface(model)
    return Surface((_MY, _MZ, _N), (My, Mz, N), [(y, z, n) for n, y, z in loads])


def curvature_chart(model: Model, N: float, theta: float, direction: float, note: Text | None = None) -> Chart:
    curve = moment_curvature(model, N, theta)
    chi, M, at = curve.chi, curve.forces.along(direction), curve.first_yield
    series = [Series(T("At $N$ = {N}", "Per $N$ = {N}").fill(N=Q(N, unit=kN)), chi, M)]
    if at is not None:
        series.append(Series(T("First yield", "Primo snervamento"), chi[at], M[at], "points", "second", "diamond"))
    series.append(Series(T("Ultimate", "Rottura"), chi[-1], M[-1], "points", "ink", "square"))
    return Chart(Column(T("Curvature $χ$", "Curvatura $χ$"), per_m), moment_axis(direction), series, note=note)


def omega_chart(
    model: Model, fcd: float, direction: float, marks: Sequence[Series] = (), required: float | None = None
) -> Chart:
    """The handbooks' ν–μ chart for the model's pattern of bars. `required` is an ω to draw as well."""
    section = model.section
    bottom, top = section.outline.extent(direction)
    force = section.outline.area * fcd
    moment, typed = force * float(top - bottom), section.bars.total_area * model.steel.fyd / force

    def curve(name: Text, omega: float) -> Series:
        N, M = n_m_domain(replace(model, section=section.with_steel_scaled(omega / typed)), direction, 42)
        return Series(name, N / force, M / moment)

    step = next((s for s in (0.1, 0.2, 0.4) if max(typed, required or 0) <= s * (_CURVES - 1)), 1.0)
    family: list[Series] = []
    for omega in (index * step for index in range(_CURVES)):
        name = same("$ω$ = {omega}").fill(omega=omega)
        line = curve(name, omega)._replace(style="thin", colour="muted", in_legend=False)
        peak, tag = int(np.nanargmax(line.y)), name if omega == step * (_CURVES - 1) else literal(omega)
        family += [line, line._replace(x=np.take(line.x, [peak]), y=np.take(line.y, [peak]), tag=tag)]
    family.append(curve(T("As typed, $ω$ = {omega}", "Armatura disposta, $ω$ = {omega}").fill(omega=typed), typed))
    if required is not None:
        name = T("Required, $ω$ = {omega}", "Armatura necessaria, $ω$ = {omega}").fill(omega=required)
        family.append(curve(name, required)._replace(style="dashed", colour="second"))
    family += [mark._replace(x=np.divide(mark.x, force), y=np.divide(mark.y, moment)) for mark in marks]
    highest = max(float(np.nanmax(np.append(line.y, 0))) for line in family)
    note = same("$ν$ = $N$/($A_c$·$f_cd$); $μ$ = $M$/($A_c$·$h$·$f_cd$); $ω$ = $A_s$·$f_yd$/($A_c$·$f_cd$)")
    return Chart(Column(same("$ν$")), Column(same("$μ$")), family, y_range=(0, 1.1 * highest), note=note)
