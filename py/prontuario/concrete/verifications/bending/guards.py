"""The minima of a section, on its steel and on its eccentricity: for one load in words, and for many as a mask."""

import math

import numpy as np

from prontuario.codes import concrete as limits
from prontuario.concrete.mechanics.arrangement import depth, is_symmetrical, tension_steel
from prontuario.concrete.mechanics.ultimate.resistance import moment_direction, resistance
from prontuario.concrete.verifications import bar_limits
from prontuario.concrete.verifications.bar_limits import Mask
from prontuario.concrete.verifications.bending.case import Case, Design, column_like
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import breach, note_waiver
from prontuario.text import T, joined
from prontuario.working import Array, Q, Result, Working
from prontuario.working.result import LIMIT
from prontuario.working.units import kNm, mm

_DIRECTIONS = {"y": 0.0, "z": math.pi / 2}
_TRIED_AT_ONCE = 32
_ECCENTRICITY = T("Least eccentricity", "Eccentricità minima")


def check_minima(r: Result, case: Case, m: MaterialSteps) -> None:
    """With no actions there is no verdict to guard, and a breach warns."""
    minima, code, section = case.design.minima, case.code, case.section
    r.w.heading(T("Minima", "Minimi di norma"))
    note_waiver(r, minima)
    binding = minima.steel_binding and bool(case.N or case.M)
    if case.is_column:
        _least_eccentricity(r, case)
        # A compressed section may as well be a wall's or a pile's, which have other minima.
        bar_limits.check_least_column_steel(r, code, section, case.N, case.rebar.fyd, binding=False)
        bar_limits.check_most_column_steel(r, code, section, binding=binding)
        bar_limits.warn_column_detailing(r, code, section)
    else:
        bar_limits.check_beam_bars(r, m, section, case.direction, least=binding and case.M > 0, most=binding)


def break_minima(design: Design, N: Array, My: Array, Mz: Array) -> Mask:
    """The loads for which `check_minima` fails."""
    section, concrete, rebar, _ = design.reinforced
    bent = np.hypot(My, Mz) > 0
    as_beam, as_column = np.zeros((2, len(N)), dtype=bool)
    if design.minima.steel_binding:
        m = MaterialSteps(Working(), design.code, concrete, rebar)
        too_little, too_much = bar_limits.beam_breaches(m, section, tension_steel(section, moment_direction(My, Mz)))
        as_beam = (too_little & bent) | (too_much & (bent | (N != 0)))
        as_column |= bar_limits.too_much_for_column(section)
    if design.minima.binding:
        as_column |= _too_centred(design, N, My, Mz)
    broken = as_beam | as_column
    broken[broken] = np.where(
        column_like(design, N[broken], My[broken], Mz[broken]), as_column[broken], as_beam[broken]
    )
    return broken


def takes_least_eccentricity(design: Design, N: Array, My: Array, Mz: Array) -> bool:
    return not (design.minima.binding and _too_centred(design, N, My, Mz).any())


def _guarded(design: Design, N: Array, My: Array, Mz: Array) -> dict[str, Mask]:
    """For each axis, the loads that must also be carried with N·e0 alone about it, in either sense.

    Unequal bars are placed for a moment of one sense, so a load that is already that eccentric is spared.
    """
    section, moments = design.reinforced.section, {"y": My, "z": Mz}
    return {
        axis: (N > 0) & (is_symmetrical(section, theta) | (LIMIT * abs(moments[axis]) < N * _e0(design, axis).value))
        for axis, theta in _DIRECTIONS.items()
    }


def _too_centred(design: Design, N: Array, My: Array, Mz: Array) -> Mask:
    y, z = _guarded(design, N, My, Mz).values()
    found = np.zeros(len(N), dtype=bool)
    for axes, rows in ((["y", "z"], y & z), (["y"], y & ~z), (["z"], z & ~y)):
        found |= rows & (N >= _first_too_centred(design, axes, np.sort(N[rows])))
    return found


def _e0(design: Design, axis: str) -> Q:
    about = T("Depth of the section in that plane", "Altezza della sezione in quel piano")
    h = Q(depth(design.reinforced.section, _DIRECTIONS[axis]), "h" if axis == "y" else "b", mm, about)
    return limits.least_eccentricity(design.code, h)


def _weaker_sense(design: Design, axes: list[str], N: Array) -> Array:
    """M_Rd shaped axes × loads; zero where the section does not carry N on its centroid."""
    directions = np.array([_DIRECTIONS[axis] for axis in axes])[:, None] + np.array([0, math.pi])[:, None, None]
    return np.asarray(np.nan_to_num(resistance(design.model(), N, directions).M_Rd).min(axis=0))


def _first_too_centred(design: Design, axes: list[str], N: Array) -> float:
    """The least of these ascending forces that N·e0 takes out of the domain. It is convex, so all above follow."""
    first = math.inf
    while len(N):
        e0 = np.array([_e0(design, axis).value for axis in axes])[:, None]
        picks = np.arange(len(N) - 1, -1, -math.ceil(len(N) / _TRIED_AT_ONCE))[::-1]
        outside = (N[picks] * e0 > LIMIT * _weaker_sense(design, axes, N[picks])).any(axis=0)
        if not outside.any():
            break
        found = int(outside.argmax())
        first, N = float(N[picks[found]]), N[picks[found - 1] + 1 if found else 0 : picks[found]]
    return first


def _least_eccentricity(r: Result, case: Case) -> None:
    w, design, clause = r.w, case.design, case.code.cite(limits.MINIMUM_ECCENTRICITY)
    guarded = _guarded(design, *np.array([[case.N], [case.My], [case.Mz]]))
    axes = {axis: _e0(design, axis) for axis, rows in guarded.items() if rows[0]}
    if not axes or case.beyond_axial:
        return
    resisted = _weaker_sense(design, list(axes), np.array([case.N]))[:, 0]
    short = []
    for (axis, least), moment in zip(axes.items(), resisted.tolist(), strict=True):
        about = T(
            "Least eccentricity for bending about ${axis}$", "Eccentricità minima per flessione attorno a ${axis}$"
        )
        e0 = w.let(f"e_0,{axis}", least, mm, about=about.fill(axis=axis), clause=clause)
        M_0 = w.let(f"M_0,{axis}", case.N_Ed * e0, kNm, about=T("Least moment", "Momento minimo"))
        about = T(
            "Resistance about ${axis}$, in the weaker sense",
            "Momento resistente attorno a ${axis}$, nel verso più debole",
        )
        M_Rd = w.given(f"M_Rd,0,{axis}", moment, kNm, about=about.fill(axis=axis))
        if M_0 > LIMIT * M_Rd:
            text = T(
                "About ${axis}$ the least eccentricity, {e0}, gives {M_0}, and the section resists {M_Rd}.",
                "Attorno a ${axis}$ l'eccentricità minima, {e0}, dà {M_0}, e la sezione resiste a {M_Rd}.",
            )
            short.append(text.fill(axis=axis, e0=e0, M_0=M_0, M_Rd=M_Rd))
    if short:
        breach(r, "min_eccentricity", _ECCENTRICITY, joined(short, " "), clause, binding=design.minima.binding)
