"""A steel section to scale: its parts coloured by class, its axes, sizes, centroid and shear centre."""

import math
from collections.abc import Sequence

from prontuario.figures.actions_key import draw_actions
from prontuario.geometry.plates import Plate
from prontuario.geometry.rings import Ring, clipped
from prontuario.present.svg import XY, Canvas, Frame
from prontuario.steel.mechanics.local_buckling.classes import Classes
from prontuario.steel.mechanics.section import Section
from prontuario.text import Lang, Param, T, same

_DESCRIPTION = T("The section to scale, with its axes", "La sezione in scala, con i suoi assi")
_MOST_NUMBERED = 16
_VISIBLE_TURN = 0.05
# A thinner wall is marked this wide on the canvas, so that its colour shows.
_THINNEST = 3.6


def strip(section: Section, plate: Plate, scale: float) -> list[Ring]:
    """The steel along a stretch of a flat part, following any taper or rounded toe."""
    if plate.t * scale < _THINNEST:
        return [plate._replace(t=_THINNEST / scale).ring()]
    if section.shape not in ("channel", "angle"):
        return [plate.ring()]
    window = plate._replace(t=plate.t * (1.6 if section.shape == "channel" else 1.001)).ring()
    rings = list(section.rings)
    for (y1, z1), (y2, z2) in zip(window, window[1:] + window[:1], strict=True):
        rings = [clipped(ring, [(y2 - y1) * (z - z1) - (z2 - z1) * (y - y1) for y, z in ring])[0] for ring in rings]
    return rings


def fill(canvas: Canvas, section: Section, rings: Sequence[Sequence[XY]], style: str) -> None:
    """Plates overlap, and in one shape an overlap would show as a hole."""
    for body in [[ring] for ring in rings] if section.shape == "plates" else [list(rings)]:
        canvas.shape(body, style)


def draw_section(canvas: Canvas, frame: Frame, section: Section, classes: Classes | None = None) -> None:
    rings = [frame.all(ring) for ring in section.rings]
    if section.shape == "plates":
        # Outlined first and filled over, so that only the outer edge shows.
        canvas.shape(rings, "open")
    fill(canvas, section, rings, "steel unlined" if section.shape == "plates" else "steel")
    if classes is None:
        return
    if not section.parts:
        canvas.shape(_whole(frame, section), f"class-{classes.section[0]} edged")
    for part, rank in zip(section.parts, _part_ranks(classes), strict=True):
        canvas.shape([frame.all(ring) for ring in strip(section, part.plate, frame.scale)], f"class-{rank} edged")


def _whole(frame: Frame, section: Section) -> list[list[XY]]:
    rings = [frame.all(ring) for ring in section.rings]
    if section.shape == "tube" and section.sizes["t"] * frame.scale < _THINNEST:
        (x0, y0), inner = frame.at(section.y_G, section.z_G), 1 - 2 * _THINNEST / (section.h * frame.scale)
        rings[1] = [(x0 + (x - x0) * inner, y0 + (y - y0) * inner) for x, y in rings[0]]
    return rings


def _part_ranks(classes: Classes) -> list[int]:
    """A rule on the whole shape colours every part."""
    floor = max((rule.rank for rule in classes.rules), default=1) if classes.ruled[0] else 1
    return [max(rank, floor) for rank in classes.parts[0].tolist()]


def section_svg(
    section: Section, lang: Lang, *, N: float = 0, My: float = 0, Mz: float = 0, classes: Classes | None = None
) -> str:
    """The drawing that leads a page."""
    canvas, (left, bottom, right, top) = Canvas(lang), section.bounds
    y_C, z_C = section.torsion[:2]
    bounds = min(left, y_C), min(bottom, z_C), max(right, y_C), max(top, z_C)
    frame = Frame.fit(bounds, (38, 30, 190, 160))
    _axes(canvas, frame, section)
    with canvas.field("input.section"):
        draw_section(canvas, frame, section, classes)
    _dimensions(canvas, frame, section, frame.at(bounds[0], 0)[0])
    (_plate_numbers if section.shape == "plates" else _thicknesses)(canvas, frame, section)
    _centres(canvas, frame, section)
    canvas.text((2, 8), section.name, "start", "strong")
    if classes is not None:
        _legend(canvas, sorted({*_part_ranks(classes), int(classes.section[0])}))
    draw_actions(canvas, N, My, Mz, "steel")
    return canvas.svg(_DESCRIPTION)


def sketch_svg(section: Section, lang: Lang) -> str:
    """The bare shape, as small as an icon."""
    canvas = Canvas(lang, 32, 32)
    frame = Frame.fit(section.bounds, (2, 2, 28, 28))
    fill(canvas, section, [frame.all(ring) for ring in section.rings], "steel")
    return canvas.svg(section.name)


def _axes(canvas: Canvas, frame: Frame, section: Section) -> None:
    (x, y), (right, top) = frame.at(section.y_G, section.z_G), frame.at(*section.bounds[2:])
    canvas.arrow([(x, y), (right + 18, y)], "axis")
    canvas.arrow([(x, y), (x, top - 20)], "axis")
    canvas.text((right + 22, y - 1), same("$y$"), "start", "muted")
    canvas.text((x + 7, top - 18), same("$z$"), "start", "muted")
    if abs(math.sin(2 * section.principal[2])) > _VISIBLE_TURN and section.Iyz:
        for name, angle in (("u", section.principal[2]), ("v", section.principal[2] + math.pi / 2)):
            dx, dy = math.cos(angle), -math.sin(angle)
            reach = _clear_of(section, angle) * frame.scale + 12
            canvas.line([(x - 20 * dx, y - 20 * dy), (x + reach * dx, y + reach * dy)], "thin dashed second")
            canvas.text((x + reach * dx + 7 * dy, y + reach * dy - 7 * dx), same(f"${name}$"), style="second")


def _clear_of(section: Section, angle: float) -> float:
    """How far a ray from the centroid runs inside the bounding box."""
    left, bottom, right, top = section.bounds
    cos, sin = math.cos(angle), math.sin(angle)
    sides = ((right if cos > 0 else left) - section.y_G, cos), ((top if sin > 0 else bottom) - section.z_G, sin)
    return min(reach / pace for reach, pace in sides if pace)


def _centres(canvas: Canvas, frame: Frame, section: Section) -> None:
    (x, y), (x_C, y_C) = frame.at(section.y_G, section.z_G), frame.at(*section.torsion[:2])
    canvas.circle((x, y), 2.2, "solid")
    canvas.text((x + 8, y - 8), same("$G$"), "start", "small")
    if math.hypot(x - x_C, y - y_C) > 1:
        canvas.circle((x_C, y_C), 2.6, "thin hollow")
        canvas.text((x_C - 7, y_C - 9), same("$C$"), "end", "small")


def _dimensions(canvas: Canvas, frame: Frame, section: Section, leftmost: float) -> None:
    (left, bottom), (right, top) = frame.at(*section.bounds[:2]), frame.at(*section.bounds[2:])
    if section.shape == "tube":
        with canvas.field("input.section.d"):
            canvas.dimension((left, bottom + 12), (right, bottom + 12), same("Ø{d}").fill(d=section.h))
        return
    x = leftmost - (20 if leftmost < left - 1 or section.Iyz else 14)
    with canvas.field("input.section.h"):
        canvas.dimension((x, bottom), (x, top), section.h, side=-1)
    s = section.sizes
    width = s.get("b_bottom", section.b)
    inset = (section.b - width) / 2 * frame.scale
    unequal = section.shape == "I" and s["b"] != width
    keys = ["b_bottom"] if unequal else ["b", "b_bottom", "gap"]
    with canvas.field(*(f"input.section.{key}" for key in keys)):
        canvas.dimension((left + inset, bottom + 12), (right - inset, bottom + 12), width)
    if unequal:
        label = same("$b$ = {b}").fill(b=s["b"])
        with canvas.field("input.section.b"):
            canvas.text(((left + right) / 2 - 8, top - 8), label, "end", "small muted")


def _thicknesses(canvas: Canvas, frame: Frame, section: Section) -> None:
    s, h, b = section.sizes, section.h, section.b

    def call_out(symbol: str, size: Param, y: float, z: float, dx: float, dy: float) -> None:
        x0, y0 = frame.at(y, z)
        with canvas.field("input.section." + symbol.replace("_", "")):
            canvas.line([(x0, y0), (x0 + dx, y0 + dy), (x0 + dx + 4, y0 + dy)], "dimension")
            canvas.text((x0 + dx + 6, y0 + dy), same(f"${symbol}$ = {{size}}").fill(size=size), "start", "small muted")

    if "tw" in s:
        web = b - s["b"] + s["tw"] if section.shape == "channel" else (b + s["tw"]) / 2
        call_out("t_w", s["tw"], web, 0.27 * h, 8, 0)
        call_out("t_f", s["tf"], b if section.shape == "channel" else (b + s["b"]) / 2, h, 6, -9)
    elif section.shape == "angle":
        y, z = ((b + s["gap"]) / 2 + s["t"], 0.85 * h) if section.single else (b - s["t"], 0.9 * s["t"])
        call_out("t", s["t"], y, z, 10, -10)
    elif section.shape in ("box", "tube"):
        y, z = (0.854 * b, 0.854 * h) if section.shape == "tube" else (0.8 * b, h)
        call_out("t", s["t"], y, z, 10, -10)


def _plate_numbers(canvas: Canvas, frame: Frame, section: Section) -> None:
    for part in section.parts if len(section.parts) <= _MOST_NUMBERED else ():
        p = part.plate.piece(0.7, 1)
        (x, y), away = frame.at(p.y1, p.z1), (p.t * frame.scale / 2 + 8) / p.length
        dx, dy = (p.z2 - p.z1) * away, (p.y2 - p.y1) * away
        side = -1 if dx + 2 * dy > 0 else 1
        canvas.text((x + side * dx, y + side * dy), part.mark, style="small muted")


def _legend(canvas: Canvas, ranks: Sequence[int]) -> None:
    for place, rank in enumerate(ranks):
        x, y = 2 + 64 * place, canvas.height - 7
        canvas.shape([[(x, y - 4), (x + 9, y - 4), (x + 9, y + 5), (x, y + 5)]], f"swatch class-{rank}")
        canvas.text((x + 13, y), T("Class {n}", "Classe {n}").fill(n=rank), "start", "small muted")
