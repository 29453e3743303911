"""Random loads on every shape: a load table, the single check and the drawn domain agree, and all can be shown."""

import re

import numpy as np
import pytest

from prontuario.checks.steel_section import read_case
from prontuario.present.details import details_html, lead_html
from prontuario.runner import read, run
from prontuario.steel.verifications.cross_section.domain import contour, n_m_domain
from prontuario.working import Working
from tests.support.steel_sections import SECTIONS, built, check, job

OPTIONS = [
    {},
    {"code": "EN", "steel": "S355", "stress_method": "separate"},
    {"code": "EN-IT", "steel": "S235", "reduced_slenderness": True},
    {"code": "NTC2008", "analysis": "elastic", "stress_method": "conservative"},
]


def random_loads(name, count, seed=0):
    s, chance = built(name), np.random.default_rng([seed, *str(name).encode()])
    sizes = {"N": s.A / 1e3, "My": s.Wpl_y / 1e6, "Mz": s.Wpl_z / 1e6, "Vy": s.A / 4e3, "Vz": s.A / 4e3}
    sizes["T"] = s.torsion.Wt / 2e6
    odds = {"N": 0.6, "My": 0.6, "Mz": 0.4, "Vy": 0.25, "Vz": 0.4, "T": 0.2}
    return [
        {key: 275 * size * chance.uniform(-1, 1) * reach for key, size in sizes.items() if chance.random() < odds[key]}
        for reach in chance.choice([0.3, 0.8, 1.4], count)
    ]


def solved(raw):
    found = run(raw)
    if found.fault:
        raise found.fault
    return found


def compare(name, options, loads):
    _, rows = solved(job(name, loads=loads, **options)).result.loads
    for load, utilisation, status, rank in zip(
        loads, rows.utilisation, rows.statuses(), rows.values["class"][1], strict=True
    ):
        single = solved(job(name, **load, **options)).result
        assert single.values["class"].raw == rank, load
        assert single.status == (status if load else "info"), load
        expected = np.nan if single.utilisation is None and load else single.utilisation or 0
        assert utilisation == pytest.approx(expected, rel=1e-6, nan_ok=True), load


@pytest.mark.parametrize("name", SECTIONS)
def test_rows_agree_with_single_checks(name):
    for seed, options in enumerate(OPTIONS):
        compare(name, options, random_loads(name, 5, seed))


@pytest.mark.parametrize("name", ["ipe", "tee", "rhs", "chs", "flat"])
def test_elastoplastic_rows_agree(name):
    loads = [load for load in random_loads(name, 12) if check(name, **load)["values"]["class"] <= 2]
    compare(name, {"analysis": "elastoplastic", "ductility": 3}, loads)


@pytest.mark.parametrize("name", SECTIONS)
def test_every_shape_is_shown(name):
    loads = random_loads(name, 2, seed=9)
    for lang, more in zip(("en", "it", "en"), ({"My": 1}, loads[0], {"loads": loads}), strict=True):
        read_job, result, _ = solved(job(name, **more))
        page = lead_html(result, lang) + details_html(read_job, result.complete(), lang, charts_drawn=True)
        assert "<svg" in page
        assert not re.search(r"\$|(?<![a-z])nan|NaN|∞", page)


@pytest.mark.parametrize("name", ["ipe", "plate-tee", "equal-angle", "chs"])
def test_the_drawn_domain_is_where_the_check_turns(name):
    read_job = read(job(name, steel="S355"))
    N, M = n_m_domain(read_case(read_job.values, read_job.code, Working()), 0.0)
    for scale, status in ((1.0, "pass"), (1.02, "fail")):
        loads = [{"N": n * scale / 1e3, "My": m * scale / 1e6} for n, m in zip(N, M, strict=True)]
        statuses = [row["status"] for row in check(name, steel="S355", loads=loads)["rows"]]
        assert statuses == [status] * len(loads)


def test_the_contour_is_drawn_where_the_axial_force_passes_only_with_a_moment():
    angle = {"shape": "angle", "h": 100, "b": 100, "t": 3, "r": 10}
    read_job = read(job(angle, code="EN", N=36.4))
    My, Mz = np.array(contour(read_case(read_job.values, read_job.code, Working()))) / 1e6
    assert check(angle, code="EN", N=36.4)["status"] == "fail"
    # The utilisation jumps at a change of class, so the boundary is where passing ends, and not where it is 1.
    y0, z0 = My.mean(), Mz.mean()
    for scale, status in ((1.0, "pass"), (1.02, "fail")):
        points = zip(y0 + scale * (My - y0), z0 + scale * (Mz - z0), strict=True)
        rows = check(angle, code="EN", loads=[{"N": 36.4, "My": y, "Mz": z} for y, z in points])["rows"]
        assert [row["status"] for row in rows] == [status] * len(rows)


SLENDER_WEBS = {
    "girder": "girder",
    "box": "welded-box",
    "channel": {"shape": "channel", "h": 400, "b": 90, "tw": 4, "tf": 9},
    "default-hot": "rhs",
}


@pytest.mark.parametrize("name", SLENDER_WEBS)
@pytest.mark.parametrize("options", [{"stiffeners": "supports"}, {"code": "EN", "stress_method": "conservative"}])
def test_rows_agree_at_the_edge_of_passing(name, options):
    """Each random load is scaled to just inside its limit, where the doubts and the interactions decide."""
    section = SLENDER_WEBS[name]
    loads = [load for load in random_loads(section, 10, seed=3) if load]
    for _ in range(3):
        used = solved(job(section, loads=loads, **options)).result.loads[1].utilisation
        scales = 0.99 / np.nan_to_num(used, nan=3)
        loads = [{key: k * x for key, x in load.items()} for load, k in zip(loads, scales, strict=True)]
    compare(section, options, loads)


@pytest.mark.parametrize("name", SECTIONS)
def test_a_section_that_fails_still_fails_under_larger_loads(name):
    """The one way out is a better class: the class follows the actions, and a larger tension relieves a part."""
    scales = np.geomspace(0.3, 3, 24)
    for seed, options in enumerate(OPTIONS[:2] + OPTIONS[3:]):
        loads = [{key: k * x for key, x in load.items()} for load in random_loads(name, 12, seed) for k in scales]
        rows = solved(job(name, loads=loads, **options)).result.loads[1]
        failed, rank = rows.failed().reshape(12, -1), rows.values["class"][1].reshape(12, -1)
        recovers = failed[:, :-1] & ~failed[:, 1:]
        pulled = np.array([load.get("N", 0) < 0 for load in loads[:: len(scales)]])[:, None]
        assert not (recovers & ~(pulled & (rank[:, 1:] < rank[:, :-1]))).any()
