"""LaTeX as MathML that looks like the engine's own formulas."""

import re
from html import unescape

from latex2mathml.converter import convert

from builder.font import CHARACTERS
from prontuario.text import Lang

_NAMED_SUBSCRIPT = re.compile(r"(?<!\\int)_(?:\{([A-Za-z0-9,]+)\}|([A-Za-z]))")
_FUNCTION = re.compile(r"\\(sin|cos|tan)\b(?![(^])")
_PRIMED = re.compile(r"(\\?[A-Za-z]+?)('+)")
_DECIMAL = re.compile(r"(<mn>\d+)\.(\d+</mn>)")
_TIDYING = (
    (' xmlns="http://www.w3.org/1998/Math/MathML" display="inline"', ""),
    ("<mover>", '<mover accent="true">'),
    ('<mo stretchy="true">¯', "<mo>¯"),
    ("<mo>/</mo>", "<mn>/</mn>"),
)


def formula_html(latex: str, lang: Lang, *, display: bool) -> str:
    """A displayed formula may wrap at each `\\qquad`. Write decimal points: Italian gets its commas here."""
    if not display:
        return _mathml(latex, lang)
    pieces = (_mathml(piece, lang).replace("<math>", '<math displaystyle="true">') for piece in latex.split(r"\qquad"))
    return f'<div class="formula displayed">{"".join(pieces)}</div>'


def _mathml(latex: str, lang: Lang) -> str:
    upright = _NAMED_SUBSCRIPT.sub(lambda sub: rf"_{{\text{{{sub[1] or sub[2]}}}}}", latex.strip())
    # The font's primes are raised already, so they are not set as superscripts.
    primed = _PRIMED.sub(lambda prime: rf"{{{prime[1]}\text{{{'′″'[len(prime[2]) - 1]}}}}}", upright)
    written = convert(_FUNCTION.sub(r"\\\1\\,", primed))
    written = re.sub(r"&#x(?!0003[CE]|00026)\w+;", lambda entity: unescape(entity[0]), written)
    if "\\" in written:
        raise ValueError(f"unknown LaTeX in ${latex}$")
    if missing := {letter for letter in written if ord(letter) not in CHARACTERS}:
        raise ValueError(f"the maths font (py/builder/font.py) lacks {' '.join(sorted(missing))}, used in ${latex}$")
    for old, new in _TIDYING:
        written = written.replace(old, new)
    return _DECIMAL.sub(r"\1,\2", written) if lang == "it" else written
