"""Warnings, and what this check leaves out."""

from prontuario.codes import Code
from prontuario.codes.existing import MECHANISMS
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.concrete.verifications.bending.case import Case
from prontuario.concrete.verifications.placement import warn_placement
from prontuario.text import T
from prontuario.working import Result

_WEAKEST_REINFORCED_FCK = 16
_ITALIAN_FYK = 450


def add_remarks(r: Result, case: Case) -> None:
    warn_placement(r, case.code, case.section, about_z=bool(case.Mz))
    _brittleness(r, case)
    warn_materials(r, case.code, case.concrete, case.rebar)
    _left_out(r, case)


def warn_materials(r: Result, code: Code, concrete: Concrete, rebar: Rebar) -> None:
    warn_weak_concrete(r, code, concrete)
    if code.is_italian and not code.existing and rebar.fyk > _ITALIAN_FYK:
        text = T(
            "Italian rules allow only B450C and B450A in new work: check it with those.",
            "Le norme italiane ammettono solo B450C e B450A nelle opere nuove: verifica con questi.",
        )
        r.warn("rebar_grade", text, "input.rebar")


def warn_weak_concrete(r: Result, code: Code, concrete: Concrete) -> None:
    if code.is_italian and not code.existing and concrete.fck < _WEAKEST_REINFORCED_FCK:
        text = T(
            "Italian rules ask for at least C16/20 in reinforced concrete.",
            "Le norme italiane richiedono almeno la classe C16/20 per il calcestruzzo armato.",
        )
        r.warn("concrete_class", text)


def _brittleness(r: Result, case: Case) -> None:
    existing, yields = case.code.existing, "ductility" not in r.values or r.values["ductility"].raw != "low"
    if existing and existing.seismic and not yields:
        text = T(
            "No bar yields in tension, so this failure may be brittle, and would then take the partial factors "
            "({clause}). Untick the seismic combination to apply them.",
            "Nessuna barra si snerva a trazione: il meccanismo può essere fragile, e richiederebbe allora i "
            "coefficienti parziali ({clause}). Per applicarli togli la combinazione sismica.",
        )
        r.warn("brittle", text.fill(clause=case.code.cite(MECHANISMS)), "existing.seismic")
    elif case.M and not case.is_column and not yields:
        text = T(
            "A brittle beam: the concrete crushes before the bars yield. Deepen it, or add compression bars.",
            "Trave fragile: il calcestruzzo cede prima che l'acciaio si snervi. Aumenta l'altezza o "
            "l'armatura compressa.",
        )
        r.warn("brittle", text)


def _left_out(r: Result, case: Case) -> None:
    if case.N > 0:
        text = T(
            "Slenderness, imperfections and second-order moments: the actions must already include them.",
            "Snellezza, imperfezioni e momenti del secondo ordine: le sollecitazioni devono già comprenderli.",
        )
        r.skip("second_order", text)
    r.skip("shear", T("Shear and torsion.", "Taglio e torsione."))
    r.skip("service", T("Service stresses, cracks and deflection.", "Tensioni in esercizio, fessurazione e frecce."))
    text = T("Anchorage, laps, stirrups, fatigue and fire.", "Ancoraggi, sovrapposizioni, staffe, fatica e incendio.")
    r.skip("detailing", text)
    text = T(
        "Seismic ductility and detailing. The ductility shown here is that of the unconfined section, and is not "
        "the seismic check: that is among the links below.",
        "Duttilità e dettagli in zona sismica. La duttilità indicata qui è della sezione non confinata e non è la "
        "verifica sismica: la trovi tra i collegamenti in basso.",
    )
    r.skip("seismic", text)
