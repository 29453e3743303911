"""Effective sections with their lost strips and shifted centroids, and the three methods' stresses."""

import math

import numpy as np

from prontuario.figures.steel.views import View, depth_for, upright
from prontuario.geometry.outline import Array
from prontuario.present.svg import WIDTH, Canvas
from prontuario.steel.mechanics.local_buckling.effective import Effective
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.steel.verifications.names import METHODS
from prontuario.text import Lang, T, Text, same
from prontuario.working import Q
from prontuario.working.units import mm, mm2

EFFECTIVE_TITLE = T("Effective sections", "Sezioni efficaci")
STRESSES_TITLE = T("Normal stresses, in MPa", "Tensioni normali, in MPa")

_TALLEST = 140
_HALF_WIDTH = 34


def effective_sections(case: Case) -> list[tuple[Text, Effective]]:
    """Those that the methods use under these actions, if any of them loses steel."""
    found = [(T("Compression", "Compressione"), case.plating.compression.section)] * (case.N > 0)
    for axis, M in case.methods.shifted.items():
        if M[0]:
            title = same(f"$M_{axis}$ {'>' if M[0] > 0 else '<'} 0")
            found.append((title, case.plating.bending(axis, bool(M[0] > 0)).section))
    if case.rank == 4:
        found.append((METHODS["congruent"], case.methods.congruent_section))
    return found if any((section.end > section.start).any() for _, section in found) else []


def effective_svg(case: Case, lang: Lang) -> str:
    sections, section = effective_sections(case), case.section
    across = 2 if len(sections) == 4 else len(sections)
    width = WIDTH / across
    depth = min(_TALLEST, (width - 24) * section.h / section.b)
    row = depth + 86
    canvas = Canvas(lang, row * math.ceil(len(sections) / across) + 4)
    for index, (title, effective) in enumerate(sections):
        x, y = (index % across + 0.5) * width, index // across * row
        canvas.text((x, y + 8), title, style="strong")
        view = View(canvas, section, 0, (x - width / 2 + 12, y + 24, width - 24, depth))
        view.body()
        view.lost(effective)
        for line, label in enumerate(_centroids(view, effective)):
            canvas.text((x, y + depth + 38 + 13 * line), label, style="small")
    _key(canvas)
    return canvas.svg(EFFECTIVE_TITLE)


def _centroids(view: View, effective: Effective) -> list[Text]:
    """Marks the gross and the effective centroid, and says how they differ."""
    section, canvas, i = view.section, view.canvas, effective.inertia
    y, z = float(i.y[0]), float(i.z[0])
    canvas.circle(view.place((section.y_G, section.z_G)), 2.8, "thin hollow")
    canvas.circle(view.place((section.y_G + y, section.z_G + z)), 2.2, "solid third")
    shifts = [same(f"$e_{axis}$ = {{e}}").fill(e=Q(round(-e, 2), unit=mm)) for axis, e in (("z", z), ("y", y))]
    area = same("$A_eff$ = {A}").fill(A=Q(i.A[0], unit=mm2))
    return [area, *(text for text, e in zip(shifts, (z, y), strict=True) if abs(e) > 0.005)]


def _key(canvas: Canvas) -> None:
    y = canvas.height - 7
    canvas.shape([[(60, y - 3), (80, y - 3), (80, y + 3), (60, y + 3)]], "lost buckled")
    canvas.text((85, y), T("lost strip", "tratto perso"), "start", "small muted")
    canvas.circle((182, y), 2.8, "thin hollow")
    canvas.text((189, y), same("$G$"), "start", "small muted")
    canvas.circle((240, y), 2.2, "solid third")
    canvas.text((247, y), same("$G_eff$"), "start", "small muted")


def stresses_svg(case: Case, lang: Lang) -> str:
    """The congruent section, with a diagram for each method whose stress is constant along its neutral axis."""
    methods = case.methods
    effective = methods.congruent_section
    plane = effective.inertia.stress(case.actions)
    per_y, per_z, noise = float(plane.per_y[0]), float(plane.per_z[0]), 1e-7 * case.fyd.value / case.section.h
    theta = upright(math.atan2(per_y, per_z)) if math.hypot(per_y, per_z) > noise else 0.0
    diagrams = _diagrams(case, theta)
    room = 92 if len(diagrams) == 3 else 130
    depth = depth_for(case.section, theta, room, _TALLEST)
    canvas = Canvas(lang, depth + 68)
    view = View(canvas, case.section, theta, (6, 44, room, depth))
    view.body()
    view.lost(effective)
    view.axes(6 + room / 2, 28)
    column = (WIDTH - room - 14) / len(diagrams)
    scale = _HALF_WIDTH / max(max(abs(sigma) for points in diagrams.values() for sigma, _ in points), 1e-9)
    view.guides([view.bottom, view.top], WIDTH - 4)
    for index, (method, points) in enumerate(diagrams.items()):
        base = room + 14 + (index + 0.5) * column
        if case.rank > 2:
            canvas.text(
                (base, 10), METHODS[method], style="strong" if method == case.options.stress_method else "muted"
            )
        ends = [round(points[0][0], 1), round(points[-1][0], 1)]
        if method == "conservative":
            view.diagram(base - _HALF_WIDTH / 2, scale, points)
            canvas.text((base, view.height(view.top) - 11), same("±{sigma}").fill(sigma=ends[0]), style="small accent")
        else:
            view.diagram(base, scale, points, ends)
    if slope := view.level(per_y, per_z):
        view.neutral_axis(-float(plane.at_G[0]) / slope, room + 14 + column / 2)
    return canvas.svg(STRESSES_TITLE)


def _diagrams(case: Case, theta: float) -> dict[str, list[tuple[float, float]]]:
    methods = case.methods

    def ends(stresses: Array, effective: Effective) -> list[tuple[float, float]]:
        u = effective.y[0] * math.sin(theta) + effective.z[0] * math.cos(theta)
        return [(float(stresses[0, at]), float(u[at])) for at in (u.argmin(), u.argmax())]

    found = {"congruent": ends(methods.congruent, methods.congruent_section)}
    if case.rank > 2:
        found["conservative"] = [
            (float(methods.conservative[0]), u) for _, u in ends(methods.congruent, case.plating.gross)
        ]
        acting = [(axis, bool(M[0] > 0)) for axis, M in methods.shifted.items() if M[0]]
        square = np.isclose(theta, [np.pi / 2 * (axis == "z") for axis, _ in acting], atol=0.01).all()
        if square and not (acting and case.section.Iyz):
            bending = case.plating.bending(*acting[0]).section if acting else case.plating.gross
            found["separate"] = ends(methods.separate, bending)
    return found
