"""Yield at a point under plane stress, by von Mises."""

from prontuario.codes import Code
from prontuario.codes.steel_members import YIELD_CRITERION
from prontuario.steel.verifications.grades import Steel, design_strength, yield_strength
from prontuario.text import T
from prontuario.working import Q, Result, sqrt
from prontuario.working.units import MPa


def verify_point(r: Result, code: Code, steel: Steel, sigma_x: Q, sigma_z: Q, tau: Q) -> Q:
    """Gives the design strength."""
    w, clause = r.w, code.cite(YIELD_CRITERION)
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

    r.skip("buckling", T("Buckling of the plate, and fatigue.", "L'instabilità del pannello e la fatica."))
    return fyd
