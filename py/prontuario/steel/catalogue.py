"""Standard profiles, found however their names are typed.

profiles.csv holds nominal sizes in mm as tabulated by fib's structuralcodes (Apache-2.0); L 60x60x4 and the
unrounded UPN radii are additions. The hollow sizes are the usual ones of EN 10210-2 and EN 10219-2.
"""

import math
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from prontuario.steel import shapes
from prontuario.steel.section import Section

HOLLOW = ("SHS", "RHS", "CHS")

_HOLLOW_SIZES = {
    "SHS": "40:3 4 5|50:3 4 5|60:3 4 5 6|70:3 4 5 6|80:3 4 5 6 8|90:4 5 6 8|100:4 5 6 8 10|120:4 5 6 8 10|"
    "140:5 6 8 10|150:5 6 8 10|160:5 6 8 10|180:6 8 10 12.5|200:5 6 8 10 12.5|250:6 8 10 12.5 16|"
    "300:8 10 12.5 16|350:8 10 12.5 16|400:10 12.5 16 20",
    "RHS": "50x30:3 4|60x40:3 4 5|80x40:3 4 5|90x50:3 4 5|100x50:3 4 5 6|100x60:3 4 5 6|120x60:4 5 6 8|"
    "120x80:4 5 6 8|140x80:4 5 6 8|150x100:4 5 6 8 10|160x80:4 5 6 8 10|180x100:5 6 8 10|200x100:5 6 8 10 12.5|"
    "200x120:6 8 10|250x150:6 8 10 12.5|300x200:6 8 10 12.5 16|400x200:8 10 12.5 16|450x250:10 12.5 16|"
    "500x300:10 12.5 16 20",
    "CHS": "33.7:2.6 3.2 4|42.4:2.6 3.2 4|48.3:2.6 3.2 4 5|60.3:3.2 4 5|76.1:3.2 4 5|88.9:3.2 4 5 6.3|"
    "101.6:4 5 6.3|114.3:3.2 4 5 6.3 8|139.7:4 5 6.3 8 10|168.3:4 5 6.3 8 10|193.7:5 6.3 8 10|"
    "219.1:5 6.3 8 10 12.5|244.5:6.3 8 10 12.5|273:6.3 8 10 12.5|323.9:6.3 8 10 12.5 16|355.6:8 10 12.5 16|"
    "406.4:8 10 12.5 16|457:10 12.5 16|508:10 12.5 16 20",
}
_ALIASES = {"UNP": "UPN", "U": "UPN", "ROR": "CHS", "Ø": "CHS"}
_NAME = re.compile(r"([A-ZØ]*)[-_.]?([0-9]+(?:\.[0-9]+)?(?:[X*/-][0-9]+(?:\.[0-9]+)?){0,2})[-_]?([A-Z]*)")
_LARGEST_HOLLOW = 5000


class Profile(NamedTuple):
    """`sizes` are h, b, tw, tf, r and r_toe; for a hollow profile, those in its name."""

    family: str
    name: str
    sizes: tuple[float, ...]

    def section(self, made: str = "hot") -> Section:
        """`made` matters to hollow profiles alone."""
        section = self._hollow(made) if self.family in HOLLOW else self._rolled()
        section.name = self.name
        return section

    def _hollow(self, made: str) -> Section:
        *sides, t = self.sizes
        return shapes.tube(sides[0], t, made) if self.family == "CHS" else shapes.box(sides[0], sides[-1], t, made)

    def _rolled(self) -> Section:
        h, b, tw, tf, r, r_toe = self.sizes
        if self.family == "L":
            return shapes.angle(h, b, tw, r, r_toe)
        if self.family == "UPN":
            slope, gauge = (0.08, b / 2) if h <= 300 else (0.05, (b + tw) / 2)
            return shapes.channel(h, b, tw, tf, r, r_toe=r_toe, slope=slope, gauge=gauge)
        return shapes.channel(h, b, tw, tf, r) if self.family == "UPE" else shapes.i_section(h, b, tw, tf, r)


def _name(family: str, sizes: tuple[float, ...]) -> str:
    numbers = "x".join(f"{size:g}" for size in sizes)
    return f"HE {numbers} {family[2:]}" if family.startswith("HE") else f"{family} {numbers}"


@cache
def _rolled() -> Mapping[str, Profile]:
    rows = [line.split(",") for line in Path(__file__).with_name("profiles.csv").read_text("utf-8").splitlines()[1:]]
    return {name: Profile(family, name, tuple(float(s or 0) for s in sizes)) for family, name, *sizes in rows}


@cache
def families() -> Mapping[str, list[Profile]]:
    """IPE, HEA, HEB, HEM, UPN, UPE, L, SHS, RHS and CHS, each in order of size."""
    found: dict[str, list[Profile]] = {}
    for profile in _rolled().values():
        found.setdefault(profile.family, []).append(profile)
    for family, table in _HOLLOW_SIZES.items():
        rows = [row.split(":") for row in table.split("|")]
        sizes = [(*map(float, sides.split("x")), float(t)) for sides, walls in rows for t in walls.split()]
        found[family] = [Profile(family, _name(family, s), s) for s in sizes]
    return found


def _parse(typed: str) -> tuple[str, tuple[float, ...]] | None:
    spaced = re.sub(r"(?<=[0-9])\s+(?=[0-9])", "X", typed.upper().replace(",", ".").replace("×", "X"))
    match = _NAME.fullmatch(re.sub(r"(?<=[A-Z])[-_.](?=[A-Z])|\s", "", spaced).removesuffix("MM"))
    if not match:
        return None
    family = _ALIASES.get(match[1] + match[3], match[1] + match[3])
    sizes = tuple(float(size) for size in re.split("[X*/-]", match[2]))
    if family == "L" and len(sizes) > 1:
        sizes = (max(sizes[:-1]), min(sizes[:-1]), sizes[-1])
    if family in ("SHS", "RHS") and len(sizes) == 3 and sizes[0] == sizes[1]:
        return "SHS", sizes[1:]
    return family, sizes


def find(typed: str) -> Profile | None:
    """A rolled profile of the catalogue, or a hollow one of any size whose walls fit."""
    family, sizes = _parse(typed) or ("", ())
    if family not in HOLLOW:
        return _rolled().get(_name(family, sizes))
    if len(sizes) != 2 + (family == "RHS") or max(sizes) > _LARGEST_HOLLOW:
        return None
    fits = sizes[-1] >= 0.1 and min(sizes[:-1]) > sizes[-1] * (2 if family == "CHS" else 4)
    return Profile(family, _name(family, sizes), sizes) if fits else None


def nearest(typed: str, count: int = 3) -> list[str]:
    """Names like an unknown one: the most alike in its letters, and among those in its sizes."""
    digits = tuple(float(d[:9]) for d in re.findall("[0-9]+", typed)[:3])
    letters, sizes = _parse(typed) or (re.sub("[^A-Z]", "", typed.upper()), digits)

    def distance(profile: Profile) -> tuple[int, float]:
        own = [float(size) for size in re.findall("[0-9.]+", profile.name)]
        apart = sum(abs(math.log((a + 1) / (b + 1))) for a, b in zip(own, sizes, strict=False))
        return len(set(letters) ^ set(profile.family)), apart

    profiles = [profile for family in families().values() for profile in family]
    return [profile.name for profile in sorted(profiles, key=distance)[:count]]
