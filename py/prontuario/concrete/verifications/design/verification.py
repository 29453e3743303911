"""From a moment to a beam's depth, its steel and bars that fit."""

from typing import NamedTuple

from prontuario.concrete.mechanics.design.layouts import (
    DIAMETERS,
    MOST_LAYOUTS,
    Chooser,
    Covering,
    Layout,
    Need,
    Obstacle,
    area,
    name,
)
from prontuario.concrete.verifications.design.coefficients import Coefficients, find_coefficients
from prontuario.concrete.verifications.design.sizing import Brief, Sizing, choose_depth, size_beam
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import Minima, note_waiver
from prontuario.text import T, Text
from prontuario.working import InputError, Problem, Q, Result
from prontuario.working.units import kNm, mm, mm2

LARGEST = 100_000
_BRITTLE_XI = 0.45
_ASSUMED_DIA = 20
_OBSTACLES = {
    "cover": T(
        "This cover and this width leave room for no bar.",
        "Con questo copriferro e questa base non trova posto alcuna barra.",
    ),
    "room": T(
        "No layout holds {As} mm² within this section, in one or two rows of bars up to Ø{dia}, with room to cast "
        "and within $A_s,max$. Widen or deepen the beam.",
        "Nessuna disposizione fa stare {As} mm² in questa sezione, su una o due file di barre fino al Ø{dia}, con "
        "spazio per il getto ed entro $A_s,max$. Aumenta la base o l'altezza.",
    ),
    "strength": T(
        "The bars that fit do not carry the moment while still yielding. Deepen or widen the beam.",
        "Le barre che trovano posto non portano il momento, o non si snervano. Aumenta l'altezza o la base.",
    ),
}


class Asked(NamedTuple):
    """`h` is found if it is None. `My` keeps its sign."""

    b: Q
    h: Q | None
    covering: Covering
    My: float
    u: Q
    xi: Q
    imposed_r: Q | None


def design_beam(r: Result, m: MaterialSteps, asked: Asked, minima: Minima) -> tuple[Coefficients, Brief, list[Layout]]:
    m.design_strengths()
    k = find_coefficients(m, _ductile_xi(r, m, asked.xi))
    brief = _brief(r, k, asked)
    note_waiver(r, minima)
    sizing = size_beam(r, m, k, brief, minima)
    layouts = [] if r.checks else _layouts(r, m, asked, brief, sizing)
    _report_layouts(r, layouts)
    text = T(
        "Shear, deflection, cracks, anchorage, lateral instability and seismic rules.",
        "Taglio, deformabilità, fessurazione, ancoraggi, instabilità laterale e regole sismiche.",
    )
    r.skip("other_checks", text)
    return k, brief, layouts


def _refusal(key: str, text: Text) -> InputError:
    return InputError(Problem(f"input.{key}", text))


def _ductile_xi(r: Result, m: MaterialSteps, xi: Q) -> Q:
    balanced = m.concrete.eps_cu2 / (m.concrete.eps_cu2 + m.rebar.eps_yd)
    if xi > balanced:
        text = T("Above {most} the tension bars would not yield.", "Oltre {most} le barre tese non si snervano.")
        raise _refusal("xi", text.fill(most=balanced))
    if xi > _BRITTLE_XI:
        text = T(
            "With so deep a neutral axis the beam has little ductility.",
            "Con un asse neutro così profondo la trave è poco duttile.",
        )
        r.warn("ductility", text, "input.xi")
    return xi


def _to_centres(r: Result, covering: Covering) -> Q:
    about = T("From the face to the bars' centres", "Distanza tra il lembo e l'asse delle barre")
    if covering.c is not None:
        return Q(covering.c, "c", mm, about)
    cover = Q(covering.cover, "c_nom", mm, T("Clear cover", "Copriferro netto"))
    stirrup = Q(covering.stirrup_dia, "Ø_st", mm, T("Diameter of the stirrup", "Diametro della staffa"))
    dia = Q(_ASSUMED_DIA, "Ø", mm, T("Diameter assumed for sizing", "Diametro ipotizzato per il predimensionamento"))
    return r.w.let("c", cover + stirrup + dia / 2, mm, about=about)


def _brief(r: Result, k: Coefficients, asked: Asked) -> Brief:
    b, h, covering, My, u, _, imposed_r = asked
    c = _to_centres(r, covering)
    M = Q(abs(My), "M_Ed", kNm, T("Design moment", "Momento di progetto"))
    if h is None and not M.value:
        raise _refusal("My", T("Give the moment to design for.", "Indica il momento di progetto."))
    if h is not None and 2 * c >= h:
        text = T(
            "The bars' centres must lie within half the depth.", "L'asse delle barre deve stare entro metà altezza."
        )
        raise _refusal("cover" if covering.c is None else "c", text)
    h = h or choose_depth(r, k, M, b, c, u, imposed_r)
    if h > LARGEST:
        raise _refusal(
            "My", T("This moment needs a beam over 100 m deep.", "Questo momento richiede una trave alta più di 100 m.")
        )
    if k.s_prime(c / (h - c)) * u >= 1:
        text = T(
            "With equal steel yielding on both faces the concrete is idle and $r′$ does not exist. Use less than 1.",
            "Con armature uguali e snervate il calcestruzzo non lavora e $r′$ non esiste. Usa meno di 1.",
        )
        raise _refusal("u", text)
    return Brief(b, h, c, M, u, imposed_r)


def _layouts(r: Result, m: MaterialSteps, asked: Asked, brief: Brief, sizing: Sizing) -> list[Layout]:
    # Bars thinner than those assumed lie deeper, and the least steel grows with their depth.
    deeper = (_ASSUMED_DIA - min(DIAMETERS)) / 2 if asked.covering.c is None else 0
    As = max(sizing.As, sizing.As_min * (1 + deeper / sizing.d))
    As_comp = max(float(sizing.As_comp or 0), brief.u.value * sizing.As.value)
    need = Need(brief.M.value, asked.My < 0, As.value, As_comp, sizing.As_max.value)
    chosen = Chooser(brief.b.value, brief.h.value, asked.covering, need, m.concrete, m.rebar).choose()
    if not isinstance(chosen, Obstacle):
        return chosen
    r.warn("no_layout", _OBSTACLES[chosen.cause].fill(As=round(chosen.As), dia=max(DIAMETERS)))
    return []


def _report_layouts(r: Result, layouts: list[Layout]) -> None:
    for index in range(MOST_LAYOUTS):
        n = index + 1
        tension = T("Layout {n}: tension bars", "Disposizione {n}: barre tese").fill(n=n)
        compression = T("Layout {n}: compression bars", "Disposizione {n}: barre compresse").fill(n=n)
        steel = T("Layout {n}: tension steel", "Disposizione {n}: armatura tesa").fill(n=n)
        moment = T("Layout {n}: bending resistance", "Disposizione {n}: momento resistente").fill(n=n)
        if index >= len(layouts):
            for key, about in (("bars", tension), ("bars_comp", compression), ("As", steel), ("M_Rd", moment)):
                r.absent(f"{key}_{n}", "", about)
            continue
        layout = layouts[index]
        r.fact(f"bars_{n}", name(layout.tension), tension)
        r.fact(f"bars_comp_{n}", name(layout.compression), compression)
        r.value(f"As_{n}", Q(area(layout.tension), "A_s", mm2, steel))
        r.value(f"M_Rd_{n}", Q(layout.M_Rd, "M_Rd", kNm, moment))
