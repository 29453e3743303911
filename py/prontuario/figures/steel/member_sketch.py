"""A member in each plane: its ends, its buckled shape and its moment diagram."""

import math
from itertools import product
from typing import NamedTuple

from prontuario.present.svg import XY, Anchor, Canvas
from prontuario.steel.verifications.subjects.member import Member
from prontuario.text import Lang, Param, T, same
from prontuario.working import Q
from prontuario.working.units import kNm, m

_BULGE = 14
_DIAGRAM = 22
_STEPS = 48
_MOST_RESTRAINTS = 12
_FIXED_PINNED = 4.4934  # the root of tan x = x


class _Plane(NamedTuple):
    name: str
    ends: str
    beta: float
    M: Q
    psi: float


class _Axis(NamedTuple):
    """`s` runs from 0 at the first end to 1 at the other; `across` and `beyond` are in pixels."""

    canvas: Canvas
    start: XY
    length: float
    upright: bool

    def at(self, s: float, across: float = 0, beyond: float = 0) -> XY:
        x, y = self.start
        along = s * self.length + beyond
        return (x + across, y - along) if self.upright else (x + along, y + across)

    def moved(self, across: float) -> "_Axis":
        return self._replace(start=self.at(0, across))


def member_svg(member: Member, lang: Lang) -> str:
    """A strut stands upright, with its two planes side by side; a beam lies flat."""
    planes = [
        _Plane("y", member.ends_y, member.beta_y.value, member.My, member.psi_y.value),
        _Plane("z", member.ends_z, member.beta_z.value, member.Mz, member.psi_z.value),
    ]
    if member.N > 0 or not (member.N.value or member.bent):
        canvas = Canvas(lang, 290)
        for i, plane in enumerate(planes):
            left = 180 * i + (58 if plane.M.value else 90)
            _strut(_Axis(canvas, (left, 228), 156, True), member, plane)
            canvas.text((180 * i + 90, 10), _ABOUT.fill(axis=same(f"${plane.name}$")), style="strong")
            length = Q(plane.beta * member.L.value, unit=m)
            with canvas.field(f"input.beta_{plane.name}"):
                canvas.text((180 * i + 90, 278), same(f"$L_0,{plane.name}$ = {{L0}}").fill(L0=length), style="accent")
    else:
        planes = [plane for plane in planes if plane.M.value] or planes[:1]
        canvas = Canvas(lang, 190 * len(planes) if member.bent else 110)
        for i, plane in enumerate(planes):
            _beam(_Axis(canvas, (50, 190 * i + 62), 260, False), member, plane)
            canvas.text((180, 190 * i + 10), _ABOUT.fill(axis=same(f"${plane.name}$")), style="strong")
    return canvas.svg(T("The member, its ends and its moment diagrams", "L'asta, i vincoli e i diagrammi del momento"))


_ABOUT = T("About {axis}", "Attorno a {axis}")


def _strut(axis: _Axis, member: Member, plane: _Plane) -> None:
    canvas = axis.canvas
    shape = [_buckled(plane.ends, plane.beta, i / _STEPS) for i in range(_STEPS + 1)]
    scale = _BULGE / max(map(abs, shape))
    with canvas.field(f"input.beta_{plane.name}"):
        canvas.line([axis.at(i / _STEPS, w * scale) for i, w in enumerate(shape)], "accent dashed")
    _bar(axis, member, plane)
    canvas.arrow([axis.at(1, 0, 36), axis.at(1, 0, 8)])
    canvas.text(axis.at(1, 0, 44), same("$N$ = {N}").fill(N=member.N), style="third")
    _length(axis, member, -34)
    if plane.M.value:
        _diagram(axis.moved(62), plane)


def _beam(axis: _Axis, member: Member, plane: _Plane) -> None:
    _bar(axis, member, plane)
    _length(axis, member, -22)
    if member.N < 0:
        for s, sense in ((0, -1), (1, 1)):
            axis.canvas.arrow([axis.at(s, 0, 10 * sense), axis.at(s, 0, 38 * sense)])
            axis.canvas.text(axis.at(s, -10, 28 * sense), same("$N$"), style="third")
    if plane.name == "y" and (member.restrained or member.lateral_length < member.L):
        held = T("restrained throughout", "vincolata con continuità")
        text = held if member.restrained else same("$L_LT$ = {L}").fill(L=member.lateral_length)
        with axis.canvas.field("input.L_lt", "input.restrained"):
            axis.canvas.text(axis.at(0.5, 16), text, style="accent")
    if plane.M.value:
        _diagram(axis.moved(72), plane)


def _length(axis: _Axis, member: Member, across: float) -> None:
    # With no restraint between the ends, the whole length is the one between restraints.
    with axis.canvas.field("input.L", *(["input.L_lt"] if member.L_lt is None else [])):
        axis.canvas.dimension(axis.at(0, across), axis.at(1, across), same("$L$ = {L}").fill(L=member.L), -1)


def _bar(axis: _Axis, member: Member, plane: _Plane) -> None:
    axis.canvas.line([axis.at(0), axis.at(1)], "thick")
    first, last = plane.ends.split("-") if plane.ends else _typed_ends(plane.beta)
    with axis.canvas.field("input.ends"):
        _support(axis, 0, first)
        _support(axis, 1, last)
    if not plane.ends and axis.upright:
        bays = _bays(plane.beta)
        for i in range(1, bays):
            _pin(axis, i / bays, sliding=True)
    if plane.name == "y" and member.L_lt is not None:
        spacing = max(member.L_lt.value / member.L.value, 1 / _MOST_RESTRAINTS)
        with axis.canvas.field("input.L_lt"):
            for i, side in product(range(1, math.ceil(1 / spacing - 1e-6)), (-3.5, 3.5)):
                axis.canvas.line([axis.at(i * spacing, side, -3.5), axis.at(i * spacing, -side, 3.5)], "accent")


def _bays(beta: float) -> int:
    return min(math.ceil(1 / beta - 0.05), _MOST_RESTRAINTS) if beta <= 0.5 else 1


def _typed_ends(beta: float) -> tuple[str, str]:
    """One set of ends that would give this β."""
    if beta >= 2:
        return "fixed" if beta == 2 else "spring", "free"
    if beta > 1:
        return "fixed", "swaying"
    return ("spring", "spring") if 0.5 < beta < 1 else ("pinned", "pinned")


def _buckled(ends: str, beta: float, s: float) -> float:
    if ends == "fixed-pinned":
        k = _FIXED_PINNED
        return math.sin(k * s) - k * math.cos(k * s) + k * (1 - s)
    if beta >= 2:
        return math.sin(math.pi / beta) - math.sin(math.pi * (1 - s) / beta)
    if beta > 1:
        return 1 - math.cos(math.pi * s / beta)
    if ends or beta > 0.5:
        return math.cos(math.pi * (s - 0.5) / beta) - math.cos(math.pi / (2 * beta))
    return math.sin(math.pi * s * _bays(beta))


def _support(axis: _Axis, s: int, kind: str) -> None:
    if kind == "fixed" and s == 0:
        _ground(axis.canvas, axis.at(0, -14), axis.at(0, 14), axis.at(0, 14, -5))
    elif kind == "fixed":
        for side in (-1, 1):
            _ground(axis.canvas, axis.at(1, 4 * side, 2), axis.at(1, 4 * side, -16), axis.at(1, 9 * side, -16))
    if kind in ("spring", "swaying"):
        turns = [(3 + 6 * i / 24, i * math.pi / 7) for i in range(25)]
        axis.canvas.line([axis.at(s, r * math.cos(a), r * math.sin(a)) for r, a in turns], "thin")
    if kind in ("pinned", "spring"):
        _pin(axis, s, sliding=s == 1)


def _pin(axis: _Axis, s: float, sliding: bool) -> None:
    """A hinge on a triangle: under the member, or beside a strut where it may slide along it."""
    x, y = axis.at(s)

    def at(side: float, away: float) -> XY:
        return (x - away, y + side) if sliding and axis.upright else (x + side, y + away)

    axis.canvas.shape([[at(0, 0), at(-7, 12), at(7, 12)]], "steel")
    level = 15.5 if sliding else 12
    _ground(axis.canvas, at(-11, level), at(11, level), at(11, level + 5))
    axis.canvas.circle((x, y), 2.6, "steel")


def _ground(canvas: Canvas, start: XY, end: XY, behind: XY) -> None:
    """A line, hatched on the side where `behind` lies from `end`."""
    canvas.line([start, end], "")
    dx, dy = (end[0] - start[0]) / 5, (end[1] - start[1]) / 5
    for i in range(1, 6):
        x, y = start[0] + i * dx, start[1] + i * dy
        canvas.line([(x, y), (x + behind[0] - end[0] - dx, y + behind[1] - end[1] - dy)], "axis")


def _diagram(axis: _Axis, plane: _Plane) -> None:
    """Drawn on the stretched side, with the larger moment at the first end."""
    name, _, _, M, psi = plane
    first = math.copysign(_DIAGRAM, M.value)
    with axis.canvas.field(f"input.psi_{name}"):
        axis.canvas.shape([[axis.at(0), axis.at(0, first), axis.at(1, psi * first), axis.at(1)]], "stretched")
    for i in range(1, 13):
        axis.canvas.line([axis.at(i / 13), axis.at(i / 13, first * (1 + (psi - 1) * i / 13))], "second thin")
    axis.canvas.line([axis.at(0), axis.at(1)], "")
    _ordinate(axis, 0, first, same(f"$M_{name}$ = {{M}}").fill(M=M))
    if psi != 1:
        _ordinate(axis, 1, psi * first, Q(psi * M.value, unit=kNm))
    elif not axis.upright:
        _ordinate(axis, 1, first, T("uniform, or the envelope", "uniforme o inviluppo"))


def _ordinate(axis: _Axis, s: int, across: float, text: Param) -> None:
    if axis.upright:
        axis.canvas.text(axis.at(s, across / 2, 10 if s else -28), text, style="second")
    else:
        anchor: Anchor = "end" if s else "start"
        axis.canvas.text(axis.at(s, across + math.copysign(11, across)), text, anchor, "second")
