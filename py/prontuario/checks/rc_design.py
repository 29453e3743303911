"""`rc.design`: the depth and the bars of a rectangular beam for a bending moment."""

from prontuario.checks.actions import MOMENT_Y
from prontuario.checks.concrete_inputs import CONCRETE, REBAR, read_concrete, read_rebar
from prontuario.checks.concrete_links import link_onward
from prontuario.codes import Code
from prontuario.concrete.design.coefficients import R_UNIT, Coefficients, find_coefficients
from prontuario.concrete.design.layouts import MOST_LAYOUTS, Chooser, Layout, area, name
from prontuario.concrete.design.sizing import DUCTILE_XI, Brief, choose_depth, size_beam
from prontuario.concrete.kernel import Section
from prontuario.concrete.material_steps import MaterialSteps
from prontuario.geometry.bars import joined
from prontuario.geometry.outline import rectangle
from prontuario.jobs import Kind, Number, Panel, Values
from prontuario.present.concrete.design import coefficients_table, depth_chart, layouts_table
from prontuario.present.concrete.section import section_svg
from prontuario.text import T, Text, same
from prontuario.working import Link, Q, Result
from prontuario.working.units import kNm, mm, mm2

_LARGEST = 100_000
_BRITTLE_XI = 0.45

_SECTION = [
    Number("b", T("Width", "Base"), mm, min=1, max=_LARGEST, cm_below=80),
    Number(
        "h",
        T("Depth", "Altezza"),
        mm,
        min=1,
        max=_LARGEST,
        cm_below=100,
        optional=True,
        blank=T("find it", "da trovare"),
    ),
    Number(
        "c",
        T("Cover", "Copriferro"),
        mm,
        min=1,
        max=_LARGEST,
        cm_below=15,
        help=T("To the bars' centres.", "Fino all'asse delle barre."),
    ),
]
_CHOICES = [
    Number(
        "u",
        T("Compression steel", "Armatura compressa"),
        min=0,
        max=1,
        default=0,
        help=T("Over the tension steel, $A′_s$/$A_s$.", "Rispetto a quella tesa, $A′_s$/$A_s$."),
    ),
    Number(
        "xi",
        T("Neutral axis", "Asse neutro"),
        symbol="ξ",
        min=0.01,
        default=DUCTILE_XI,
        help=T("$x$/$d$; 0.25 gives a ductile beam.", "$x$/$d$; 0,25 dà una trave duttile."),
    ),
    Number(
        "r",
        T("Imposed coefficient", "Coefficiente imposto"),
        R_UNIT,
        "r_imp",
        min=0.001,
        max=0.2,
        optional=True,
        rare=True,
        blank=T("worked out", "calcolato"),
        help=T("In place of $r′$, such as 0.018.", "Al posto di $r′$, per esempio 0,018."),
    ),
]


def run(v: Values, code: Code, r: Result) -> None:
    m = MaterialSteps(r.w, code, read_concrete(v, code), read_rebar(v, code))
    m.design_strengths()
    k = find_coefficients(m, _ductile_xi(v, m, r))
    brief, My = _read_brief(v, k, r), v.num("My")
    sizing = size_beam(r, m, k, brief)
    chosen = [] if r.checks else Chooser(brief, sizing, m.concrete, m.rebar, hogging=My < 0).choose()
    if isinstance(chosen, Text):
        r.warn("no_layout", chosen)
    layouts = [] if isinstance(chosen, Text) else chosen
    _report_layouts(r, layouts)
    text = T(
        "Shear, deflection, cracks, anchorage, the cover that the exposure asks for, and seismic rules.",
        "Taglio, deformabilità, fessurazione, ancoraggi, copriferro richiesto dall'ambiente e regole sismiche.",
    )
    r.skip("other_checks", text)

    plane = layouts[0].state.plane if layouts else None
    section = (
        layouts[0].state.model.section if layouts else Section(rectangle(brief.b.value, brief.h.value), joined([]))
    )
    r.drawing("section", T("The section", "La sezione"), lambda lang: section_svg(section, lang, My=My, plane=plane))
    if layouts:
        r.table(layouts_table(layouts))
        _link(r, v, brief, layouts)
    r.later(lambda: r.table(coefficients_table(k)))
    r.chart("depth", T("Depth against moment", "Altezza al variare del momento"), lambda: depth_chart(k, brief))


def _ductile_xi(v: Values, m: MaterialSteps, r: Result) -> Q:
    xi, balanced = v.q("xi"), m.concrete.eps_cu2 / (m.concrete.eps_cu2 + m.rebar.eps_yd)
    if xi > balanced:
        text = T("Above {most} the tension bars would not yield.", "Oltre {most} le barre tese non si snervano.")
        raise v.error("xi", text.fill(most=balanced))
    if xi > _BRITTLE_XI:
        text = T(
            "With so deep a neutral axis the beam has little ductility.",
            "Con un asse neutro così profondo la trave è poco duttile.",
        )
        r.warn("ductility", text, v.field("xi"))
    return xi


def _read_brief(v: Values, k: Coefficients, r: Result) -> Brief:
    b, h, c, u, imposed_r = v.q("b"), v.maybe("h"), v.q("c"), v.q("u"), v.maybe("r")
    M = Q(abs(v.num("My")), "M_Ed", kNm, T("Design moment", "Momento di progetto"))
    if h is None and not M.value:
        raise v.error("My", T("Give the moment to design for.", "Indica il momento di progetto."))
    if h is not None and 2 * c >= h:
        raise v.error("c", T("Must be less than half the depth.", "Deve essere minore di metà altezza."))
    h = h or choose_depth(r, k, M, b, c, u, imposed_r)
    if h > _LARGEST:
        raise v.error(
            "My", T("This moment needs a beam over 100 m deep.", "Questo momento richiede una trave alta più di 100 m.")
        )
    if k.s_prime(c / (h - c)) * u >= 1:
        text = T(
            "With equal steel yielding on both faces the concrete is idle and $r′$ does not exist. Use less than 1.",
            "Con armature uguali e snervate il calcestruzzo non lavora e $r′$ non esiste. Usa meno di 1.",
        )
        raise v.error("u", text)
    return Brief(b, h, c, M, u, imposed_r)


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


def _typed(v: Values, brief: Brief, layout: Layout) -> dict[str, object]:
    """The layout as the input of a section check."""
    return {
        "section": {"shape": "rect", "b": v.raw["b"], "h": brief.h.value},
        "bars": [{"row": row.name, "z": round(z, 6), "inset": v.raw["c"]} for row, z in layout.placed],
        "concrete": v.raw["concrete"],
        "rebar": v.raw["rebar"],
    }


def _link(r: Result, v: Values, brief: Brief, layouts: list[Layout]) -> None:
    moment = {"My": v.raw["My"]} if v.has("My") else {}
    links = [
        Link(
            same("{a} / {b}").fill(a=name(x.tension), b=name(x.compression)), "rc.section", _typed(v, brief, x) | moment
        )
        for x in layouts
    ]
    r.links(T("Open a layout's verification", "Apri la verifica di una disposizione"), links, in_place=True)
    link_onward(r, KIND.name, _typed(v, brief, layouts[0]), layouts[0].state.model.section, My=v.num("My"))


KIND = Kind(
    "rc.design",
    T("Beam design", "Progetto di una trave"),
    T(
        "The depth and the steel of a rectangular beam from r and r′, with bar layouts that fit and are verified.",
        "Altezza e armatura di una trave rettangolare con r e r′, e disposizioni di barre già verificate.",
    ),
    [
        Panel(T("Section and moment", "Sezione e momento"), [*_SECTION, MOMENT_Y]),
        Panel(T("Materials", "Materiali"), [CONCRETE, REBAR]),
        Panel(T("Design choices", "Scelte di progetto"), _CHOICES),
    ],
    run,
)
