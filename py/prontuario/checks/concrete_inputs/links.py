"""Buttons that carry a section to the other concrete checks. What a check also needs is left for its form to ask."""

from prontuario.checks.concrete_inputs import Reinforced, section_input
from prontuario.jobs import Values
from prontuario.text import T
from prontuario.working import Link, Result

_LABELS = {
    "rc.section": T("Bending and axial force", "Pressoflessione"),
    "rc.service": T("Service stresses and cracks", "Tensioni in esercizio e fessurazione"),
    "rc.shear": T("Shear and torsion", "Taglio e torsione"),
    "rc.column": T("Slender column", "Pilastro snello"),
    "rc.design": T("Beam design", "Progetto della trave"),
}


def offer_other_checks(r: Result, v: Values, reinforced: Reinforced, own_kind: str) -> None:
    """N and the moments go along only between ultimate checks: service loads are other loads."""

    def ultimate(*keys: str) -> dict[str, object]:
        return {key: v.q(key).amount for key in keys if own_kind != "rc.service" and v.get(key) and v.num(key)}

    whole = section_input(v)
    inputs = {"rc.section": whole | ultimate("N", "My", "Mz"), "rc.service": whole}
    if not (v.get("N") and v.num("N") < 0):
        inputs["rc.column"] = whole | ultimate("N")
    beam = _as_beam(v, reinforced)
    if beam:
        materials = {key: v.raw[key] for key in ("concrete", "rebar")}
        b, h, d, As = beam
        inputs["rc.shear"] = {"bw": b, "h": h, "d": d, "Asl": As} | materials | ultimate("N")
        if reinforced.shape == "rect":
            inputs["rc.design"] = {"b": b, "h": h, "c": round(h - d, 1)} | materials | ultimate("My")
    links = [Link(label, kind, inputs[kind]) for kind, label in _LABELS.items() if kind in inputs and kind != own_kind]
    r.links(T("Open this section in another check", "Apri questa sezione in un'altra verifica"), links)


def _as_beam(v: Values, reinforced: Reinforced) -> tuple[float, float, float, float] | None:
    """The web's width, the depth, the effective depth and the tension bars, in the sense of My."""
    if reinforced.shape not in ("rect", "T"):
        return None
    bars, b, h = reinforced.section.bars, v.group("section").num("b"), v.group("section").num("h")
    depths = bars.z if v.get("My") and v.num("My") < 0 else h - bars.z
    pulling = depths > h / 2
    As = float(bars.area[pulling].sum())
    return (b, h, round(float(bars.area[pulling] @ depths[pulling]) / As, 1), round(As, 1)) if As else None
