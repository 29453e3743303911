"""The buckling curves with a member on them, and its resistance against its length."""

from functools import cache
from typing import Literal

import numpy as np

from prontuario.codes.steel_members import IMPERFECTION, SLENDERNESS_LIMIT
from prontuario.steel.verifications.buckling.flexural import chi
from prontuario.steel.verifications.buckling.flexural.strut import Strut, strut_modes
from prontuario.steel.verifications.buckling.lateral_torsional.member import Beam, beam_resistance
from prontuario.steel.verifications.subjects.design import Design
from prontuario.text import T, Text, same
from prontuario.working import Chart, Column, Q, Series, Working
from prontuario.working.figures import Colour
from prontuario.working.units import kN, kNm, m

_POINTS = 36
_MODES: dict[str, tuple[Text, Colour]] = {
    "y": (T("about $y$", "attorno a $y$"), "accent"),
    "z": (T("about $z$", "attorno a $z$"), "second"),
    "T": (T("with twist", "con torsione"), "fourth"),
}
_MARKERS: dict[str, Literal["circle", "square", "diamond"]] = {"y": "circle", "z": "square", "T": "diamond"}
_THIS = T("This member", "Quest'asta")


@cache
def _curve(name: str, reach: float) -> tuple[list[float], list[float]]:
    slenderness = [0, *(0.2 + (reach - 0.2) * np.linspace(0, 1, _POINTS) ** 1.4).tolist()]
    return slenderness, [chi.reduction(Working(), "", Q(x), Q(IMPERFECTION[name]))[1].value for x in slenderness]


def curves_chart(strut: Strut) -> Chart:
    modes = strut.modes
    reach = min(max(2.5, 1 + int(max(mode.lambda_bar.value for mode in modes.values()))), 10)
    euler = np.geomspace(0.93, reach, _POINTS)
    series = [
        Series(T("Euler, 1/$λ̄$²", "Eulero, 1/$λ̄$²"), euler, 1 / euler**2, "dashed", "ink"),
        Series(T("Yield", "Snervamento"), [0, 1], [1, 1], "dashed", "ink", in_legend=False),
    ]
    used = {mode.curve: _MODES[name][1] for name, mode in reversed(modes.items())}
    unused = [name for name in IMPERFECTION if name not in used]
    others = T("Curves {names}, from the top", "Curve {names}, dall'alto").fill(names=", ".join(unused))
    for i, name in enumerate(unused):
        series.append(
            Series(_curve_name(name) if i else others, *_curve(name, reach), "thin", "muted", in_legend=not i)
        )
    series += [Series(_curve_name(name), *_curve(name, reach), colour=used[name]) for name in reversed(used)]
    for name, mode in modes.items():
        label, colour = _MODES[name]
        text = same("{this}, {mode}").fill(this=_THIS, mode=label)
        series.append(Series(text, [mode.lambda_bar.value], [mode.chi.value], "points", colour, _MARKERS[name]))
    note = T(
        "A perfect strut would yield or reach Euler's hyperbola. Bow and residual stresses keep a real one below both.",
        "Un'asta ideale si snerverebbe o raggiungerebbe l'iperbole di Eulero. Imperfezioni e tensioni residue "
        "tengono quella reale al di sotto.",
    )
    x = Column(T("Non-dimensional slenderness $λ̄$", "Snellezza adimensionale $λ̄$"))
    return Chart(x, Column(T("Reduction factor $χ$", "Coefficiente $χ$")), series, (0, reach), (0, 1.15), note=note)


def _curve_name(name: str) -> Text:
    return T("Curve {name}, $α$ = {alpha}", "Curva {name}, $α$ = {alpha}").fill(name=name, alpha=IMPERFECTION[name])


def _scales() -> list[float]:
    """Multiples of the member's own length, which is among them."""
    return [0.01, *(np.arange(1, _POINTS + 1) * 2 / _POINTS).tolist()]


def _scaled(length: Q, scale: float) -> Q:
    return Q(length.value * scale)


def strut_length_chart(d: Design, strut: Strut) -> Chart:
    member, scales = d.member, _scales()
    L, lengths = member.L.value, [member.L.value * scale for scale in scales]
    others = [member._replace(L=_scaled(member.L, k), L_lt=member.L_lt and _scaled(member.L_lt, k)) for k in scales]
    found = [strut_modes(d.changed(other), strut.A, twisting=bool(strut.torsional)) for other in others]
    series = []
    for name in strut.modes:
        label, colour = _MODES[name]
        text = same("$N_b,Rd$ {mode}").fill(mode=label)
        series.append(Series(text, lengths, [modes[name].N_b_Rd.value for modes in found], colour=colour))
    top = 1.08 * max(found[0]["y"].N_b_Rd.value, member.N.value)
    limit = SLENDERNESS_LIMIT[member.role]
    longest = L * limit / max(strut.y.slenderness.value, strut.z.slenderness.value)
    if d.code.is_ntc and longest < 2 * L:
        text = T("Slenderness limit, $λ$ = {limit}", "Limite di snellezza, $λ$ = {limit}").fill(limit=limit)
        series.append(Series(text, [longest] * 2, [0, top], "dashed", "muted"))
    series += _demand(L, member.compression, 2 * L)
    note = T("Under $N$ alone, with the same ends.", "Con il solo $N$ e gli stessi vincoli.")
    if strut.shift:
        note = T("With the same ends, and without $N$·$e_N$.", "Con gli stessi vincoli e senza $N$·$e_N$.")
    y = Column(T("Axial force", "Sforzo normale"), kN)
    return Chart(Column(T("Length $L$", "Lunghezza $L$"), m), y, series, (0, 2 * L), (0, top), note=note)


def beam_length_chart(d: Design, beam: Beam) -> Chart:
    """The member keeps its length and its moment diagram, and the restraints move."""
    member, M = d.member, beam.bending.M
    L_lt = member.lateral_length.value
    span = max(L_lt, member.L.value)
    lengths = sorted({L_lt, *(span * scale for scale in _scales())})
    found = [
        beam_resistance(Working(), d.changed(member._replace(L=Q(max(L, member.L.value)), L_lt=Q(L))), beam.bending)
        for L in lengths
    ]
    top = 1.25 * max(found[0].M_b_Rd.value, abs(M.value))
    critical = [(L, other.M_cr.value) for L, other in zip(lengths, found, strict=True) if other.M_cr]
    shown = [point for point in critical if point[1] < 3 * top]
    series = [
        Series(same("$M_b,Rd$"), lengths, [other.M_b_Rd.value for other in found]),
        *([Series(same("$M_cr$"), [L for L, _ in shown], [M for _, M in shown], "dashed", "ink")] if shown else []),
        *_demand(L_lt, M, 2 * span),
    ]
    x = Column(T("Distance between restraints $L_LT$", "Distanza tra i ritegni $L_LT$"), m)
    note = T("Under {M} alone.", "Con il solo {M}.").fill(M=same(f"${M.symbol.removesuffix(',Ed')}$"))
    return Chart(x, Column(T("Moment", "Momento"), kNm), series, (0, 2 * span), (0, top), note=note)


def _demand(length: float, action: Q, reach: float) -> list[Series]:
    size = abs(action.value)
    line = Series(same(f"${action.symbol}$"), [0, reach], [size, size], "thin", "third")
    return [line, Series(_THIS, [length], [size], "points", "third")] if size else []
