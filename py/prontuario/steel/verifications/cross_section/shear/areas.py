"""Shear areas, the share of each resistance that they hold, and the webs that could buckle in shear."""

from typing import NamedTuple

from prontuario.codes import Code
from prontuario.codes.steel import SHEAR_BUCKLING
from prontuario.geometry.plates import Plate
from prontuario.steel.mechanics.section import Axis, Section
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.steel.verifications.properties import quantity, size
from prontuario.text import T
from prontuario.working import PI, Q
from prontuario.working.units import kN, mm, mm2

_ALIGNED = 1e-6
# The 72 of a web between flanges, with k_τ = 1.2 for a free edge in place of 5.34.
_FREE_EDGE_BUCKLING = 34


class Shares(NamedTuple):
    """The part of the plastic N, My and Mz that a shear area carries; 1 where it is not known."""

    N: float = 1
    y: float = 1
    z: float = 1


def _projected(plate: Plate, along: Axis) -> float:
    return abs(plate.y2 - plate.y1 if along == "y" else plate.z2 - plate.z1)


def web_depth(s: Section) -> Q:
    flanges = 2 * s.sizes["t"] if s.shape == "box" else s.sizes["tf"] + s.sizes.get("tf_bottom", s.sizes["tf"])
    return Q(s.h - flanges, "h_w", mm, T("Depth of the web between the flanges", "Altezza dell'anima tra le ali"))


def shear_area(s: Section, code: Code, along: Axis) -> Q:
    """The formula for A_v, with η = 1."""
    A = quantity(s, "A")
    if s.shape == "channel" and s.single:
        one = shear_area(s.single, code, along).value
        return 2 * Q(one, "A_v,1", mm2, T("Shear area of one channel", "Area di taglio di un solo profilo"))
    if s.shape in ("I", "channel"):
        return A - web_depth(s) * size(s, "tw") if along == "y" else _web_area(s, code)
    if s.shape == "T":
        b, tw, tf, r = (size(s, key) for key in ("b", "tw", "tf", "r"))
        if along == "y":
            return b * tf
        return 0.9 * (A - b * tf) if code.is_ntc else A - b * tf + (tw + 2 * r) * tf / 2
    if s.shape == "box":
        h, b, webs = size(s, "h"), size(s, "b"), 2 * web_depth(s) * size(s, "t")
        if s.made == "welded":
            return A - webs if along == "y" else webs
        return A * (b if along == "y" else h) / (b + h)
    if s.shape in ("tube", "flat"):
        return 2 * A / PI if s.shape == "tube" else A
    about = T(
        "Each plate's thickness times its length projected on the force",
        "Spessore di ogni piatto per la sua lunghezza proiettata sulla forza",
    )
    lengths = [(plate, _projected(plate, along)) for plate in s.plates]
    return Q(sum(p.t * length for p, length in lengths if length > _ALIGNED * p.length), f"Σt·l_{along}", mm2, about)


def _web_area(s: Section, code: Code) -> Q:
    """NTC has no formula of its own for a welded I."""
    A, (b, tw, tf, r) = quantity(s, "A"), (size(s, key) for key in ("b", "tw", "tf", "r"))
    if s.shape == "channel":
        return A - 2 * b * tf + (tw + r) * tf
    if s.made == "welded" and not code.is_ntc:
        return web_depth(s) * tw
    if s.doubly_symmetric:
        return A - 2 * b * tf + (tw + 2 * r) * tf
    b2, tf2 = size(s, "b_bottom"), size(s, "tf_bottom")
    return A - b * tf - b2 * tf2 + (tw + 2 * r) * (tf + tf2) / 2


def one_shear_area(s: Section) -> bool:
    """Whether the same steel carries both Vy and Vz, so that they combine."""
    inclined = any(min(_projected(p, "y"), _projected(p, "z")) > _ALIGNED * p.length for p in s.plates)
    return s.shape in ("tube", "flat") or inclined


def shares(s: Section, along: Axis, Av: float) -> Shares:
    if s.shape == "channel" and s.single:
        return shares(s.single, along, Av / 2)
    if s.shape == "box":
        t = s.sizes["t"]
        y, z = (s.h / 4, (s.b - t) / 2) if along == "z" else ((s.h - t) / 2, s.b / 4)
        return Shares(Av / s.A, min(Av * y / s.Wpl_y, 1), min(Av * z / s.Wpl_z, 1))
    if s.shape != "channel" and not (s.shape == "I" and s.doubly_symmetric):
        return Shares()
    tw = s.sizes["tw"]
    web = web_depth(s).value ** 2 * tw / 4 / s.Wpl_y
    if s.shape == "channel":
        return Shares(y=web if along == "z" else 1 - web)
    if along == "y":
        return Shares(Av / s.A, 1 - web)
    return Shares(Av / s.A, web, min(Av * (tw + 2 * s.sizes["r"]) / 4 / s.Wpl_z, 1))


def web_slenderness(s: Section, along: Axis) -> float:
    """The largest h_w/t_w among the walls that carry this shear."""
    if s.shape == "box":
        return ((s.h if along == "z" else s.b) - 2 * s.sizes["t"]) / s.sizes["t"]
    if s.shape in ("I", "channel") and along == "z":
        return web_depth(s).value / s.sizes["tw"]
    return max((p.length / p.t for p in s.plates if _projected(p, along) > _ALIGNED * p.length), default=0)


def buckles_in_shear(s: Section, epsilon: float, along: Axis) -> bool:
    if s.shape == "tube":
        return s.sizes["d"] / s.sizes["t"] > 90 * epsilon**2
    return web_slenderness(s, along) > SHEAR_BUCKLING * epsilon


def free_edge_resistance(case: Case, along: Axis) -> Q | None:
    """A low estimate of the shear that buckles the outstands along it; None if they yield first."""
    outstands = [part.plate for part in case.section.parts if part.outstand]
    ratio = max((p.length / p.t for p in outstands if _projected(p, along) > _ALIGNED * p.length), default=0)
    limit = _FREE_EDGE_BUCKLING * case.epsilon.value
    if ratio <= limit:
        return None
    V_Rd = shear_area(case.section, case.code, along).value * case.fyd.value / 3**0.5
    return Q(V_Rd * (limit / ratio) ** 2, unit=kN)
