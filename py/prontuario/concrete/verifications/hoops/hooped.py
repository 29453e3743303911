"""A rectangle, a T or a circle with its hoops."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from prontuario.codes.seismic import WALL_RATIO
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.mechanics.reinforced import Reinforced
from prontuario.geometry.hoops import Core
from prontuario.text import T, Text
from prontuario.working import PI, Answer, Q, Result, Working
from prontuario.working.units import mm, mm2

SAGGING, HOGGING = 0.0, math.pi
SENSES = {"y": (SAGGING, HOGGING), "z": (math.pi / 2, 3 * math.pi / 2)}
"""The directions θ of the positive and the negative moment about each axis."""


def ours(text: Text) -> Text:
    """Marks a choice that fills a gap in the code."""
    return T("Our reading: {text}", "Nostra interpretazione: {text}").fill(text=text)


class Hoops(NamedTuple):
    """`legs` run along z, and `legs_y` along y."""

    dia: Q
    s: Q
    legs: Q
    legs_y: Q
    spiral: bool


class Hooped(NamedTuple):
    """`b` is a T's web; a circle's `b` and `h` are both its diameter.

    `gathered` says that a T's top rows were brought from across the flange into the hoop.
    """

    reinforced: Reinforced
    hoops: Hoops
    core: Core
    b: Q
    h: Q
    gathered: bool = False

    @property
    def section(self) -> Section:
        return self.reinforced.section

    @property
    def Ac(self) -> Q:
        return Q(self.section.outline.area, "A_c", mm2, T("Area of the concrete", "Area del calcestruzzo"))

    @property
    def As(self) -> Q:
        return Q(self.section.bars.total_area, "A_s", mm2, T("Area of all the bars", "Area di tutte le barre"))

    @property
    def same_upside_down(self) -> bool:
        bars, levels = self.section.bars, self.section.bar_z.round(6)
        upright, turned = (
            sorted(zip(bars.y.round(6).tolist(), (sign * levels).tolist(), bars.area.tolist(), strict=True))
            for sign in (1, -1)
        )
        return self.reinforced.shape != "T" and upright == turned

    @property
    def wall(self) -> bool:
        """Bent about y in its own plane."""
        return self.reinforced.shape == "rect" and self.h > WALL_RATIO * self.b

    @property
    def most_legs(self) -> dict[str, int]:
        """How many `legs` and `legs_y` find a bar at both their ends."""
        faces = [len(face) for face in self.core.faces]
        return {} if self.core.round else {"legs": min(faces[:2]), "legs_y": min(faces[2:])}

    def with_spacing(self, s: float) -> "Hooped":
        old = self.hoops.s
        return self._replace(hoops=self.hoops._replace(s=Q(s, old.symbol, old.unit, old.about)))

    def stretched(self, theta: float) -> NDArray[np.bool_]:
        """The steel of the face that θ points away from: the bars centred in that outer third of the depth."""
        bottom, top = self.section.outline.extent(theta)
        return np.asarray(self.section.bar_levels(theta) <= bottom + (top - bottom) / 3 + 1e-6)

    def face_area(self, theta: float) -> float:
        return float(self.section.bars.area[self.stretched(theta)].sum())

    def effective_depth(self, theta: float) -> float:
        section = self.section
        if self.core.round:
            return self.h.value / 2 + float(np.hypot(section.bar_y, section.bar_z).max())
        level = (section.bars.area * self.stretched(theta)) @ section.bar_levels(theta) / self.face_area(theta)
        return float(section.outline.extent(theta)[1] - level)


def leg_area(w: Working, hoops: Hoops) -> Q:
    return w.let("A_st", PI * hoops.dia**2 / 4, mm2, about=T("Area of one leg", "Area di un braccio"))


def length(value: float) -> Q:
    return Q(value, unit=mm)


def warn_hoops(r: Result, hooped: Hooped) -> None:
    if hooped.gathered:
        text = T(
            "The top bars are taken to lie in the web, inside the hoop. Give any in the slab as a “Row at z”.",
            "Le barre superiori sono supposte nell'anima, dentro la staffa. Indica quelle in soletta come «Fila a "
            "quota».",
        )
        r.warn("top_in_hoop", text, "input.bars")


def contradict(r: Result, id: str, text: Text, field: str, answers: tuple[Answer, ...]) -> None:
    """Inputs that cannot both be true give no pass. Beside a fail, or with no verdict, they warn."""
    if r.status in ("pass", "incomplete"):
        r.leave_open(id, text, field, answers)
    else:
        r.warn(id, text, field)


def doubt_idle_legs(r: Result, hooped: Hooped) -> None:
    typed = {"legs": hooped.hoops.legs, "legs_y": hooped.hoops.legs_y}
    idle = {key: bars for key, bars in hooped.most_legs.items() if typed[key] > bars}
    if not idle:
        return
    key, bars = next(iter(idle.items()))
    text = T(
        "There are {legs} legs but only {bars} bars on a face to anchor them. Give each leg a bar, or count fewer.",
        "Ci sono {legs} bracci ma solo {bars} barre su un lato per ancorarli. Dai una barra a ogni braccio, o "
        "contane meno.",
    ).fill(legs=typed[key], bars=bars)
    fewer = {f"input.stirrups.{name}": count for name, count in idle.items()}
    answer = Answer(T("Only the legs that hold a bar", "Solo i bracci con una barra"), fewer)
    contradict(r, "idle_legs", text, f"input.stirrups.{key}", (answer,))
