"""What creep and shrinkage take from a member's size."""

import numpy as np

from prontuario.geometry.outline import Circle, Outline


def perimeter(outline: Outline) -> float:
    """All of it dries, that of the holes too."""
    if isinstance(outline, Circle):
        return float(np.pi * (outline.d + outline.d_inner))
    return float(np.hypot(*(outline.ends - outline.starts).T).sum())


def size_factor(h0: float) -> float:
    """k_h of EN 1992-1-1 Table 3.3."""
    return float(np.interp(h0, (100, 200, 300, 500), (1.0, 0.85, 0.75, 0.70)))
