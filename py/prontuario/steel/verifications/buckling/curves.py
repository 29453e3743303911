"""The buckling curves of a section."""

from prontuario.codes import Code
from prontuario.codes import steel_members as rules
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.grades import Steel
from prontuario.text import Text


def welds_matter(s: Section) -> bool:
    """Thick welds lower the curve of a welded box only if its walls are stocky."""
    return s.shape == "box" and s.made == "welded" and max(s.h, s.b) < rules.STOCKY_BOX * s.thickest


def curves_of(section: Section, steel: Steel, welds: str) -> rules.Curves:
    if welds == "thick" and welds_matter(section):
        return rules.THICK_WELD_CURVES
    s460 = steel.grade.startswith("S460") or steel.fy >= 460
    if section.shape == "I":
        tf = max(section.sizes["tf"], section.sizes["tf_bottom"])
        if section.made == "welded":
            return rules.welded_I_curves(tf)
        return rules.rolled_I_curves(round(section.h / section.b, 9), tf, s460)
    if section.shape in ("box", "tube"):
        return rules.hollow_curves(section.made, s460)
    if section.shape == "plates":
        return rules.plates_curves(section.thickest)
    return rules.ANGLE_CURVES if section.shape == "angle" else rules.OTHER_CURVES


def lateral_curve(s: Section, code: Code, rolled_method: bool = False) -> tuple[str, Text]:
    if s.shape != "I":
        return rules.OTHER_LATERAL_CURVE
    narrower = min(s.sizes["b"], s.sizes["b_bottom"])
    return rules.lateral_curve(code, s.made == "welded", round(s.h / narrower, 9), rolled_method)
