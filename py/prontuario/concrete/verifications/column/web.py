"""A column's section as the web of a beam, in either plane."""

from math import pi

import numpy as np

from prontuario.concrete.mechanics.column.member import Member
from prontuario.concrete.verifications.shear.web import Stirrups, Web
from prontuario.geometry.outline import Circle
from prontuario.text import T
from prontuario.working import PI, Q, Working, const
from prontuario.working.units import deg, mm, mm2

_ROUND = T(
    "Our reading: a circle works as a web π$D$/4 wide with π/2 legs, and half of its bars are stretched.",
    "Nostra interpretazione: il cerchio lavora come un'anima larga π$D$/4 con π/2 bracci, e metà delle barre è tesa.",
)
_ROUGH = T(
    "On the safe side: the least width in the middle of the depth, $d$ = 0.8 $h$, and neither bars nor stirrups.",
    "A favore di sicurezza: la larghezza minima nella parte centrale, $d$ = 0,8 $h$, senza barre né staffe.",
)
_MIDDLE = np.linspace(0.2, 0.8, 25)


def has_web(member: Member, axis: str) -> bool:
    """Whether it is a rectangle or a solid circle, with bars on both the faces that this bending stretches."""
    outline = member.section.outline
    solid = member.shape == "rect" or (isinstance(outline, Circle) and not outline.d_inner)
    return solid and all(face.any() for face in member.faces(axis))


def column_web(w: Working, member: Member, axis: str, V: Q) -> Web:
    """For the shear that goes with bending about `axis`. Either face may be stretched, so the weaker counts."""
    section, plan, ties = member.section, member.plan(axis), member.ties
    area, legs = section.bars.area, ties.legs[axis] if ties else None
    if not has_web(member, axis):
        w.note(_ROUGH)
        bottom, top = section.outline.extent(plan.theta)
        widths = section.outline.width(np.full(len(_MIDDLE), plan.theta), bottom + (top - bottom) * _MIDDLE)
        bw, d, Asl, legs = max(float(widths.min()), 1), 0.8 * plan.h, 0.0, None
    else:
        arms, faces = abs(member.levels(axis)), member.faces(axis)
        bw, Asl = section.outline.area / plan.h, min(float(area @ face) for face in faces)
        d = plan.h / 2 + min(float((area * face) @ arms / (area @ face)) for face in faces)
        if member.shape == "circle":
            w.note(_ROUND)
            # Half a ring has its centroid at 2r/π, whichever way the cage is turned.
            radius = float(area @ np.hypot(section.bar_y, section.bar_z) / area.sum())
            d, legs = min(d, plan.h / 2 + 2 * radius / pi), PI / 2
    width = w.given("b_w", bw, mm, about=T("Width of the web", "Larghezza dell'anima"))
    depth = w.given("d", d, mm, about=T("Effective depth", "Altezza utile"))
    bars = w.given("A_sl", Asl, mm2, about=T("Bars of the stretched face", "Barre del lembo teso"))
    stirrups = Stirrups(ties.dia, legs, ties.widest, const(90, deg)) if ties and legs is not None else None
    h, none = Q(plan.h, "h", mm), const(0)
    Ac = Q(section.outline.area, "A_c", mm2, T("Area of the concrete", "Area del calcestruzzo"))
    return Web(width, h, depth, h - depth, bars, none, stirrups, member.N, V, none, Ac)
