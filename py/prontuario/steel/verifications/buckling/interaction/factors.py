"""The interaction factors of a beam-column: Annex B, which is the Circolare's method B."""

from typing import NamedTuple

from prontuario.text import T, Text
from prontuario.working import Q, Working, greatest, least


class Plane(NamedTuple):
    """Buckling about one axis: N over its resistance, its slenderness and its C_m."""

    n: Q
    lambda_bar: Q
    C_m: Q


class Factors(NamedTuple):
    yy: Q
    yz: Q
    zy: Q
    zz: Q


def about_factor(name: str) -> Text:
    return T("Interaction factor {name}", "Coefficiente di interazione {name}").fill(name=name)


def interaction_factors(
    w: Working,
    y: Plane,
    z: Plane,
    C_mLT: Q | None,
    *,
    plastic: bool,
    hollow: bool,
    biaxial: bool,
    uncoupled: bool,
    clause: str = "",
) -> Factors:
    """`C_mLT` is None if the member cannot twist. `plastic` is class 1 or 2. `uncoupled` shapes may drop k_zy."""

    def let(name: str, formula: Q) -> Q:
        sheet = w if biaxial or name.endswith("y") else Working()  # with no Mz, its factors multiply nothing
        # Far beyond the buckling load the formulas turn negative, and would count a moment as a relief.
        return sheet.let(
            f"k_{name}", formula if formula >= 0 else greatest(formula, 0), about=about_factor(name), clause=clause
        )

    k_yy = let("yy", _direct(y, plastic))
    if plastic and not hollow:
        k_zz = let("zz", z.C_m * (1 + least(2 * z.lambda_bar - 0.6, 1.4) * z.n))
    else:
        k_zz = let("zz", _direct(z, plastic))
    k_yz = let("yz", 0.6 * k_zz if plastic else k_zz)
    if C_mLT is not None:
        k_zy = let("zy", _twisting(z, C_mLT, plastic))
    elif plastic and uncoupled and not biaxial:
        w.note(
            T(
                "The member cannot twist and bends about y alone, so $k_zy$ may be zero.",
                "L'asta non può torcersi ed è inflessa solo attorno a y: $k_zy$ può essere nullo.",
            )
        )
        k_zy = w.given("k_zy", 0, about=about_factor("zy"), clause=clause)
    else:
        k_zy = let("zy", (0.6 if plastic else 0.8) * k_yy)
    return Factors(k_yy, k_yz, k_zy, k_zz)


def _direct(plane: Plane, plastic: bool) -> Q:
    growth = least(plane.lambda_bar - 0.2, 0.8) if plastic else 0.6 * least(plane.lambda_bar, 1)
    return plane.C_m * (1 + growth * plane.n)


def _twisting(z: Plane, C_mLT: Q, plastic: bool) -> Q:
    k = 1 - (0.1 if plastic else 0.05) * least(z.lambda_bar, 1) * z.n / (C_mLT - 0.25)
    return least(0.6 + z.lambda_bar, k) if plastic and z.lambda_bar < 0.4 else k
