"""Warnings on where the bars lie: far from a face, or not where the cover puts them."""

import math

from prontuario.codes import Code
from prontuario.codes import concrete as limits
from prontuario.concrete.mechanics.arrangement import depth, face_gaps
from prontuario.concrete.mechanics.kernel import Section
from prontuario.text import T
from prontuario.working import Result

_NEAR, _FAR_SHARE = 75.0, 0.2
"""A face is bare beyond so many mm, and beyond this share of the depth or twice the shallowest bar's depth."""

_FACES = {
    0.0: (T("top", "superiore"), T("bottom", "inferiore")),
    math.pi / 2: (T("right", "destro"), T("left", "sinistro")),
}


def warn_placement(r: Result, code: Code, section: Section, *, about_z: bool) -> None:
    """`about_z` says that the section bends about z too, so that its left and right faces matter."""
    cage = section.cage
    if cage is None:
        return
    if not cage.by_face and cage.cover != limits.USUAL_COVER:
        text = T(
            "The cover moves no bar: all are given by coordinates.",
            "Il copriferro non sposta alcuna barra: sono tutte date per coordinate.",
        )
        r.warn("cover_unused", text, "input.cover")
    if not all(group.face for group in cage.groups):
        _warn_bare_face(r, section, list(_FACES)[: 1 + about_z])


def _warn_bare_face(r: Result, section: Section, directions: list[float]) -> None:
    """Bars by coordinates stay where they are when the outline grows."""
    shallowest = float(section.outline.depth_inside(section.bars.y, section.bars.z).min())
    for theta in directions:
        far = max(_NEAR, min(2 * shallowest, _FAR_SHARE * depth(section, theta)))
        for face, gap in zip(_FACES[theta], face_gaps(section, theta), strict=True):
            if gap > far:
                text = T(
                    "The nearest bar is {gap} mm from the {face} face. Bars given by coordinates do not follow the "
                    "outline: check that this is meant.",
                    "La barra più vicina dista {gap} mm dal lembo {face}. Le barre date per coordinate non seguono il "
                    "contorno: controlla che sia voluto.",
                )
                r.warn("bare_face", text.fill(gap=round(gap), face=face), "input.bars")
