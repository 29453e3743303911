"""Silent checks of what a job does not ask about: the other sense, the other axis, the weak principal axis."""

from dataclasses import replace
from math import atan2, cos, hypot, pi, sin

import numpy as np

from prontuario.checks.rc_column.bending import SENSES, Capacity, study, verify_bending
from prontuario.codes import Code
from prontuario.concrete.column.member import Actions, EndMoments, Member, TopLoads
from prontuario.concrete.column.terms import Basis
from prontuario.geometry.outline import Polygon
from prontuario.working import Q, Result


def no_actions(member: Member) -> Actions:
    none = Q(0)
    return Actions(TopLoads(none, none, none) if member.support == "cantilever" else EndMoments(none, none))


def would_pass(code: Code, member: Member, capacity: Capacity, axis: str, actions: Actions, sense: int) -> bool:
    trial = Result()
    verify_bending(trial, study(Basis(trial.w, code, member), axis, actions, sense, every_method=False), capacity)
    return trial.status == "pass"


def passes_either_way(code: Code, member: Member, capacity: Capacity, axis: str, actions: Actions) -> bool:
    senses = SENSES[:1] if capacity.is_even(axis) else SENSES
    return all(would_pass(code, member, capacity, axis, actions, sense) for sense in senses)


def passes_about_weak_axis(code: Code, member: Member) -> bool:
    """With all the actions turned onto that axis, which is on the safe side."""
    outline, bars = member.section.outline, member.section.bars
    theta = (atan2(2 * outline.Iyz, outline.Iy - outline.Iz) + pi) / 2
    turn = np.array([[cos(theta), sin(theta)], [-sin(theta), cos(theta)]])
    outer, *holes = (ring @ turn for ring in outline.rings)
    y, z = turn.T @ np.array([bars.y, bars.z])
    section = replace(member.section, outline=Polygon(outer, holes), bars=replace(bars, y=y, z=z))
    turned = replace(member, section=section)
    return passes_either_way(code, turned, Capacity(turned), "y", _resultant(member))


def _resultant(member: Member) -> Actions:
    """Of both axes. The larger end moment stands for the whole length, and creep is not reduced."""
    if not member.actions:
        return no_actions(member)
    loads = zip(*(actions.loads for actions in member.actions.values()), strict=True)
    sizes = [Q(hypot(*map(float, parts))) for parts in loads]
    return Actions(TopLoads(*sizes) if member.support == "cantilever" else EndMoments(sizes[1], sizes[1]))
