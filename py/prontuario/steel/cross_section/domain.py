"""The boundary of the loads that pass, found with the check itself, changes of class included."""

import numpy as np

from prontuario.geometry.outline import Array
from prontuario.steel.cross_section.case import Case
from prontuario.steel.cross_section.rows import verify_rows

_RAYS = 73
_ROUNDS = 3
_STEPS = 8
# No load passes beyond this, in units of the plastic resistances.
_REACH = 1.44
_GRID = np.mgrid[-1:1:9j, -1:1:9j].reshape(2, -1)


def _utilisation(case: Case, points: Array) -> Array:
    """Of (N, My, Mz) × points, with V and T held; infinite where a resistance has vanished."""
    N, My, Mz = points
    held = {"Vy": case.V["y"], "Vz": case.V["z"], "T": case.torque}
    loads = {key: np.full(len(N), q.value) for key, q in held.items()}
    found = verify_rows(case, {**loads, "N": N, "My": My, "Mz": Mz}).utilisation
    return np.where(np.isnan(found), np.inf, found)


def _inner_point(case: Case, centre: Array, across: Array, up: Array) -> Array:
    """`centre` if it passes. A slender section may carry its N only with a moment: then the least used point."""
    if _utilisation(case, centre[:, None])[0] <= 1:
        return centre
    for zoom in range(_ROUNDS + 1):
        points = centre[:, None] + np.array([across, up]).T @ _GRID / 3**zoom
        centre = points[:, _utilisation(case, points).argmin()]
    return centre


def _boundary(case: Case, centre: Array, across: Array, up: Array) -> Array:
    """(N, My, Mz) × points, on rays from `centre` in the plane of two such vectors."""
    turn = np.linspace(0, 2 * np.pi, _RAYS)
    rays = np.outer(across, np.cos(turn).round(12)) + np.outer(up, np.sin(turn).round(12))
    passing, step = np.zeros(_RAYS), _REACH
    for _ in range(_ROUNDS):
        step /= _STEPS + 1
        reach = passing + step * np.arange(1, _STEPS + 1)[:, None]
        passes = _utilisation(case, (centre[:, None, None] + rays[:, None] * reach).reshape(3, -1)) <= 1
        passing = passing + step * passes.reshape(_STEPS, _RAYS).cumprod(axis=0).sum(axis=0)
    return np.asarray(centre[:, None] + rays * passing)


def n_m_domain(case: Case, direction: float) -> tuple[Array, Array]:
    """N, and the moment along `direction` (0 is +My)."""
    s, fyd = case.section, case.fyd.value
    cos, sin = np.round([np.cos(direction), np.sin(direction)], 12)
    M = fyd / np.hypot(cos / s.Wpl("y"), sin / s.Wpl("z"))
    N, My, Mz = _boundary(case, np.zeros(3), np.array([s.A * fyd, 0, 0]), np.array([0, M * cos, M * sin]))
    return N, My * cos + Mz * sin


def contour(case: Case) -> tuple[Array, Array]:
    """My and Mz at the case's N."""
    _, about_y, about_z = np.diag([0, case.section.Wpl("y"), case.section.Wpl("z")]) * case.fyd.value
    centre = _inner_point(case, np.array([case.N.value, 0, 0]), about_z, about_y)
    _, My, Mz = _boundary(case, centre, about_z, about_y)
    return My, Mz
