"""Concrete, reinforcing steel and structural steel, with their design values under each code."""

from collections.abc import Sequence
from functools import partial

from prontuario.cards.card import ByCode, Card, under_each_code
from prontuario.codes import Code
from prontuario.codes.concrete import YIELD_IN_KG
from prontuario.codes.steel import OLD_GRADES, THICK, THIN, strengths
from prontuario.concrete.mechanics.laws import elastic_plastic, parabola
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.inputs.concrete.materials import CONCRETE, REBAR, read_concrete, read_rebar
from prontuario.inputs.steel.steels import STEEL, read_steel
from prontuario.jobs import Group, Unreadable, Values
from prontuario.jobs.fields import Reading
from prontuario.present.svg import XY, Canvas
from prontuario.steel.verifications.grades import FU, FY, MODULUS, strength_steps
from prontuario.text import Lang, T, Text, same
from prontuario.working import Q, Working
from prontuario.working.units import MPa

_MATERIALS = Group("", T("Materials", "Materiali"), [CONCRETE, REBAR, STEEL])
_USUAL = {key: field.sample for key, field in _MATERIALS.fields.items()}
_DESIGN = T("Design", "Progetto")
_LAW = T("The design law of stress and strain", "Il legame di progetto tra tensione e deformazione")
OLD_STEEL = T(
    "The figures of old steels come from published tables, and were not checked against the old decrees. For an "
    "existing member, a check also applies the confidence factor.",
    "I valori degli acciai d'epoca vengono da tabelle pubblicate e non sono stati riscontrati sui decreti. Per un "
    "elemento esistente la verifica applica anche il fattore di confidenza.",
)
_IN_KG = T(
    "$R_ck$ is read in kg/cm². For an existing member, a check also applies the confidence factor.",
    "$R_ck$ è letta in kg/cm². Per un elemento esistente la verifica applica anche il fattore di confidenza.",
)


def concrete_card(typed: str) -> Card:
    v = _read(concrete=typed)
    m = _steps(v, Code())

    def design_values(code: Code) -> list[Q]:
        steps = _steps(v, code)
        return [steps.fcd, steps.fctd, code.alpha_cc, code.gamma_c]

    design = under_each_code(_DESIGN, design_values)
    figures = [m.fck, m.fctm, m.Ecm, m.fcm, m.eps_c2, m.eps_cu]
    law, bend = parabola(m.concrete), m.eps_c2.value
    strains = [*(bend * step / 12 for step in range(13)), m.eps_cu.value]
    curve = [(eps / strains[-1], law.stress(eps) / m.fcd.value) for eps in strains]
    draw = partial(_law_svg, curve, "f_cd", "ε_c2", "ε_cu")
    note = _IN_KG if m.concrete.Rck_in_kg else None
    return Card(m.concrete.name, T("Concrete", "Calcestruzzo"), "C25/30", draw, figures, [design], note)


def rebar_card(typed: str) -> Card:
    v = _read(rebar=typed)
    m = _steps(v, Code())
    design = under_each_code(_DESIGN, lambda code: [_steps(v, code).fyd, _steps(v, code).eps_yd, code.gamma_s])
    law = elastic_plastic(m.rebar)
    curve = [(share / 4, law.stress(share * m.eps_yd.value) / m.fyd.value) for share in (0, 1, 4)]
    about = T("Plain reinforcing bars", "Barre lisce") if m.rebar.plain else T("Reinforcing steel", "Acciaio da c.a.")
    note = OLD_STEEL if m.rebar.name in YIELD_IN_KG else None
    return Card(
        m.rebar.name, about, "B450C", partial(_law_svg, curve, "f_yd", "ε_yd", ""), [m.fyk, m.Es], [design], note
    )


def steel_card(typed: str) -> Card:
    v = _read(steel=typed)
    name = v.word("steel")
    bands = [_band(v, THIN, same("$t$ ≤ {t} mm"))]
    if strengths(Code(), read_steel(v, Code()).grade, THICK):
        bands.append(_band(v, THICK, same("{thin} < $t$ ≤ {t} mm").fill(thin=THIN)))
    draw = partial(_law_svg, [(0, 0), (0.25, 1), (1, 1)], "f_yd", "ε_yd", "")
    about = T("Structural steel", "Acciaio da carpenteria")
    return Card(name, about, "S275", draw, [MODULUS], bands, OLD_STEEL if name in OLD_GRADES else None)


def _band(v: Values, thickness: float, title: Text) -> ByCode:
    def figures(code: Code) -> list[Q]:
        steel = read_steel(v, code, thickness)
        fyd = strength_steps(Working(), code, steel).fyd
        ultimate = [Q(steel.fu, "f_u", MPa, FU)] if steel.fu else []
        return [fyd, Q(steel.fy, "f_y", MPa, FY), *ultimate, code.gamma_M0]

    return under_each_code(title.fill(t=thickness), figures)


def _read(**typed: str) -> Values:
    reading = Reading()
    v = reading.read(_MATERIALS, _USUAL | typed, "")
    if reading.problems or not isinstance(v, Values):
        raise Unreadable(reading.problems[0].text)
    return v


def _steps(v: Values, code: Code) -> MaterialSteps:
    return MaterialSteps(Working(), code, read_concrete(v, code), read_rebar(v, code))


def _law_svg(curve: Sequence[XY], strength: str, bend: str, end: str, lang: Lang) -> str:
    """`curve` runs from (0, 0) to (1, 1), and its last stretch is flat."""
    canvas, left, base = Canvas(lang, 120, 170), 28, 98
    points = [(left + 115 * strain, base - 68 * stress) for strain, stress in curve]
    canvas.arrow([(left, base), (162, base)], "axis")
    canvas.arrow([(left, base), (left, 6)], "axis")
    canvas.text((left + 7, 9), same("$σ$"), "start", "muted")
    canvas.text((164, base - 10), same("$ε$"), "end", "muted")
    canvas.line([(left, points[-1][1]), points[-2]], "guide")
    canvas.text((left - 4, points[-1][1]), same(f"${strength}$"), "end")
    for (x, y), symbol in zip(points[-2:], (bend, end), strict=True):
        if symbol:
            canvas.line([(x, y), (x, base)], "guide")
            canvas.text((x, base + 10), same(f"${symbol}$"))
    canvas.line(points, "thick accent")
    return canvas.svg(_LAW)
