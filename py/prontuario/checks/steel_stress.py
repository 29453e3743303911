"""`steel.stress`: yield at a point under plane stress, by von Mises."""

from prontuario.checks.steel_inputs import STEEL, read_steel
from prontuario.codes import Code
from prontuario.codes.steel_members import YIELD_CRITERION
from prontuario.jobs import Kind, Number, Panel, Values
from prontuario.present.steel.stress import element_svg, yield_chart
from prontuario.steel.grades import design_strength, yield_strength
from prontuario.text import T
from prontuario.working import Result, sqrt
from prontuario.working.units import MPa

_SIGN = T("Compression is positive, tension negative.", "Compressione positiva, trazione negativa.")
_STRESSES = [
    Number("sigma_x", T("Along the member", "Lungo l'asta"), MPa, "σ_x", default=0, help=_SIGN),
    Number("sigma_z", T("Across the member", "Trasversale all'asta"), MPa, "σ_z", default=0),
    Number("tau", T("Shear stress", "Tensione tangenziale"), MPa, "τ", default=0),
]


def run(v: Values, code: Code, r: Result) -> None:
    steel, w, clause = read_steel(v, code), r.w, code.cite(YIELD_CRITERION)
    sigma_x, sigma_z, tau = v.q("sigma_x"), v.q("sigma_z"), v.q("tau")
    fyd = design_strength(w, code, yield_strength(w, code, steel))
    label = T("Von Mises' criterion", "Criterio di von Mises")
    w.heading(label)
    formula = sqrt(sigma_x**2 + sigma_z**2 - sigma_x * sigma_z + 3 * tau**2)
    sigma_eq = w.let("σ_eq", formula, MPa, about=T("Equivalent stress", "Tensione ideale"), clause=clause)
    r.value("sigma_eq", sigma_eq, headline=True)
    r.value("f_yd", fyd, headline=True)
    if sigma_eq.value:
        r.verify("von_mises", label, sigma_eq / fyd, clause)

    w.heading(T("Principal stresses", "Tensioni principali"))
    centre = w.let(
        "σ_m", (sigma_x + sigma_z) / 2, MPa, about=T("Centre of Mohr's circle", "Centro del cerchio di Mohr")
    )
    about = T("Radius of Mohr's circle", "Raggio del cerchio di Mohr")
    radius = w.let("R", sqrt(((sigma_x - sigma_z) / 2) ** 2 + tau**2), MPa, about=about)
    r.value(
        "sigma_1", w.let("σ_1", centre + radius, MPa, about=T("Larger principal stress", "Tensione principale massima"))
    )
    r.value(
        "sigma_2", w.let("σ_2", centre - radius, MPa, about=T("Smaller principal stress", "Tensione principale minima"))
    )

    if steel.grade:
        text = T(
            "Plates over 40 mm thick, whose strength is lower: for those, give $f_y$.",
            "Gli spessori oltre 40 mm, che hanno resistenza minore: per questi indica $f_y$.",
        )
        r.skip("thick", text)
    r.skip("buckling", T("Buckling of the plate, and fatigue.", "L'instabilità del pannello e la fatica."))
    r.drawing("element", T("Stresses", "Tensioni"), lambda lang: element_svg(sigma_x, sigma_z, tau, lang))
    title = T("The yield ellipse", "L'ellisse di snervamento")
    r.chart("ellipse", title, lambda: yield_chart(sigma_x.value, sigma_z.value, tau, fyd.value))


KIND = Kind(
    "steel.stress",
    T("Stress at a point", "Tensioni in un punto"),
    T(
        "Von Mises' yield criterion for normal and shear stresses acting together.",
        "Il criterio di von Mises per tensioni normali e tangenziali che agiscono insieme.",
    ),
    [Panel(T("Material", "Materiale"), [STEEL]), Panel(T("Stresses", "Tensioni"), _STRESSES)],
    run,
)
