"""The confined curve against fibres, its convergence, and what hoops can and cannot do."""

import itertools
import random

import numpy as np
import pytest
from hypothesis import given
from pytest import approx

import prontuario
from prontuario.checks.rc_seismic.inputs import read_region
from prontuario.codes.seismic import STEEL_LIMIT
from prontuario.concrete.mechanics.ductility.confined import POINTS, curves
from prontuario.concrete.verifications.hoops.hooped import SENSES
from prontuario.concrete.verifications.seismic.verification import verify_region
from prontuario.geometry.bars import round_bars
from prontuario.geometry.hoops import gaps, rectangular_core
from prontuario.runner import read
from prontuario.working import Result
from tests.support.confined_fibres import Fibres
from tests.support.random_jobs import changed, drawn, examples, rc_seismic

ALL = [theta for senses in SENSES.values() for theta in senses]


def solved(job):
    job = read(job)
    region = read_region(job.values, job.code)
    return region, verify_region(Result(), region).bent.model


def fibres(job, region, model, sagging):
    shape, core, bars = job["input"]["section"], region.hooped.core, region.hooped.section.bars
    h, (_, concrete, rebar, _) = region.hooped.h.value, region.hooped.reinforced

    def level(depth):
        return h - depth if sagging else depth

    def chord(d, depth):
        return 2 * np.sqrt(np.maximum(d * d / 4 - (depth - h / 2) ** 2, 0))

    def width(depth):
        if core.round:
            return chord(h, depth)
        return np.where(level(depth) > h - shape.get("hf", 0), shape.get("bf", 0), shape["b"])

    def core_width(depth):
        inside = np.clip((core.h0 / 2 - abs(level(depth) - core.z)) / (depth[1] - depth[0]) + 0.5, 0, 1)
        return chord(core.b0, depth) if core.round else core.b0 * inside

    law = model.law.gain * concrete.fcd, model.law.eps_c2, model.law.eps_cu
    placed = list(zip(level(bars.z), bars.area, strict=True))
    return Fibres(h, width, core_width, level(core.z) - core.h0 / 2, placed, concrete.fcd, law, rebar.fyd)


def against_fibres(seed):
    rnd = random.Random(seed)
    job = changed(rc_seismic(rnd), concrete=rnd.choice(["C20/25", "C40/50"]), N=rnd.choice([-50, 0, 300, 700]))
    (region, model), sagging = solved(job), rnd.random() < 0.5
    (curve,) = curves(model, region.N.value, [0 if sagging else np.pi], STEEL_LIMIT)
    ours = curve.chi[0], curve.M[0], curve.M.max(), curve.chi[-1]
    return np.array(ours) / fibres(job, region, model, sagging).curve(region.N.value)


@pytest.mark.parametrize("seed", range(16))
def test_the_curve_is_that_of_a_fibre_integration(seed):
    chi_1, M_1, M_max, chi_u = against_fibres(seed)
    assert (chi_1, M_1, M_max) == approx((1, 1, 1), abs=0.003)
    assert chi_u == approx(1, abs=0.015)


@examples(6)
@given(drawn(rc_seismic))
def test_the_curve_converges_as_its_points_double(job):
    region, model = solved(job)
    found = [curves(model, region.N.value, ALL, STEEL_LIMIT, n * POINTS) for n in (1, 2, 4)]
    for usual, finer, finest in zip(*found, strict=True):
        if finest is None:
            assert usual is finer is None
            continue
        assert usual.ductility == approx(finest.ductility, rel=0.003)
        assert finer.ductility == approx(finest.ductility, rel=0.0005)
        assert usual.M.max() == approx(finest.M.max(), rel=0.0005)


@examples(6)
@given(drawn(rc_seismic))
def test_closer_hoops_never_lower_the_confinement(job):
    hoops = job["input"]["stirrups"]
    found = [prontuario.check(changed(job, stirrups=hoops | {"s": s}))["values"] for s in (900, 200, 110, 100, 40)]
    for name in ("alpha_s", "sigma_2", "fck_c", "eps_c2_c", "eps_cu_c", "omega_wd", "V_Rd_y"):
        rising = [values[name] for values in found]
        assert all(b >= a * (1 - 1e-12) for a, b in itertools.pairwise(rising)), name


@pytest.mark.parametrize("legs", [2, 3, 4, 6, 9])
def test_the_held_bars_are_the_best_of_all_choices(legs):
    y = np.array([50, 80, 170, 210, 390, 430, 550])
    bars = round_bars(np.tile(y, 2), np.repeat([50, 350], len(y)), 16)
    held = rectangular_core(bars, (0, 0, 600, 400), 8, legs, 2).held[0]
    choices = itertools.combinations(y[1:-1], min(legs, len(y)) - 2)
    assert (gaps(bars, [held]) ** 2).sum() == min((np.diff([50, *inner, 550]) ** 2).sum() for inner in choices)
