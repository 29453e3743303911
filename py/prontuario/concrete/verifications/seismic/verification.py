"""The verdict on a critical region, and the widest hoops that keep it."""

import math
from collections.abc import Generator, Sequence
from functools import partial
from typing import NamedTuple

from prontuario.codes import seismic as clauses
from prontuario.concrete.verifications.bar_limits import warn_column_detailing
from prontuario.concrete.verifications.hoops.confinement import core_law, efficiency
from prontuario.concrete.verifications.hoops.hooped import SENSES, doubt_idle_legs, warn_hoops
from prontuario.concrete.verifications.hoops.truss import effective_depth
from prontuario.concrete.verifications.layer_steps import note_cage
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.placement import warn_placement
from prontuario.concrete.verifications.seismic import ductility, scope
from prontuario.concrete.verifications.seismic.beam_rules import beam_rules
from prontuario.concrete.verifications.seismic.column_rules import column_rules
from prontuario.concrete.verifications.seismic.region import Beam, Region
from prontuario.concrete.verifications.seismic.rules import judge, material_rules
from prontuario.concrete.verifications.seismic.shear import SHEAR, Moments, end_moments, verify_shear
from prontuario.text import T
from prontuario.working import Q, Result, Table, greatest, passes, settle

SPACING_STEP = 5
"""In mm."""

_LEAST_CLEAR_PITCH = 25
_AXIAL = T("Axial limit", "Limite di sforzo normale")
_PUSHED = T("Normalised compression", "Compressione adimensionale")


class Judged(NamedTuple):
    moments: Moments
    nu: Q
    mu_Ed: Q
    bent: ductility.Bent | None
    s_max: float
    checklist: Table


def verify_region(r: Result, region: Region) -> Judged:
    judged = _verdict(r, region, end_moments(region), every_curve=True)
    _lead_with_shear(r, region)
    scope.say_what_is_left(r, region, judged.nu)
    warn_hoops(r, region.hooped)
    warn_placement(r, region.code, region.hooped.section, about_z="z" in region.axes)
    if not isinstance(region.member, Beam):
        warn_column_detailing(r, region.code, region.hooped.section)
    _guard(r, region, judged.moments)
    return judged


def screen_region(r: Result, region: Region, moments: Moments | None = None) -> None:
    """The status alone."""
    moments = moments or end_moments(region)
    _verdict(r, region, moments)
    _guard(r, region, moments)


def _guard(r: Result, region: Region, moments: Moments) -> None:
    doubt_idle_legs(r, region.hooped)
    if not isinstance(region.member, Beam):
        scope.doubt_base(r, region.member)
        settle(r, region, scope.foot_doubts(region.member), partial(_verdict, moments=moments))


def widest_spacing(readings: Sequence[Region], s_max: float) -> Generator[None, None, float | None]:
    """The largest multiple of SPACING_STEP that can be cast, and passes in every reading."""
    closest = SPACING_STEP * math.ceil((readings[0].hooped.hoops.dia.value + _LEAST_CLEAR_PITCH) / SPACING_STEP)
    spacings = range(closest, math.floor(s_max + 1e-6) + 1, SPACING_STEP)
    for region in readings:
        screen = partial(screen_region, moments=end_moments(region))
        # The widest so far usually passes the next reading too, so it is tried first.
        passing, failing, middle = 0, len(spacings), len(spacings) - 1
        while passing < failing:
            if passes(region._replace(hooped=region.hooped.with_spacing(spacings[middle])), screen):
                passing = middle + 1
            else:
                failing = middle
            middle = (passing + failing) // 2
            yield
        spacings = spacings[:passing]
    return spacings[-1] if spacings else None


def _verdict(r: Result, region: Region, moments: Moments, *, every_curve: bool = False) -> Judged:
    """Without `every_curve`, the curves are solved only if the verdict hangs on them."""
    w, hooped, member = r.w, region.hooped, region.member
    m = MaterialSteps(w, region.code, hooped.reinforced.concrete, hooped.reinforced.rebar)
    fcd, fyd = m.design_strengths()
    note_cage(w, hooped.section)
    e = efficiency(w, hooped)
    law = core_law(m, hooped, e, m.fyk)
    for name in ("b0", "h0", "alpha_n", "alpha_s"):
        r.value(name, getattr(e, name))
    for name in ("sigma_2", "fck_c", "eps_c2_c", "eps_cu_c"):
        r.value(name, getattr(law, name))
    about = T("Mechanical ratio of the hoops", "Rapporto meccanico delle staffe")
    omega = w.let("ω_wd", (law.rho_y + law.rho_z) * fyd / fcd, about=about, clause=clauses.cite("[7.4.30]"))
    r.value("omega_wd", omega)

    w.heading(ductility.DUCTILITY if isinstance(member, Beam) else _AXIAL)
    about = T("Normalised axial force", "Sforzo normale adimensionale")
    nu = r.value("nu_d", w.let("ν_d", region.N / (hooped.Ac * fcd), about=about))
    if not isinstance(member, Beam):
        _verify_axial(r, region, nu)
        w.heading(ductility.DUCTILITY)
    mu_Ed = ductility.demand(w, region)
    required = None if isinstance(member, Beam) else ductility.required_hoops(r, m, region, e, mu_Ed, nu)
    needed = region.at_base and not region.nearly_elastic and not (required and required <= omega)
    bent = ductility.work_curves(r, region, law) if every_curve or needed else None
    r.value("mu_demand", mu_Ed, headline=True)
    if region.nearly_elastic:
        ductility.waive(r, region)
    elif region.at_base:
        ductility.verify_base(r, mu_Ed, bent.mu if bent else None, omega, required)
    elif bent:
        ductility.deem_ductile(r, region, mu_Ed, bent.mu)

    rules = []
    for axis in region.axes:
        w.heading(ductility.about_axis(SHEAR, axis, region))
        d = effective_depth(w, hooped, SENSES[axis])
        rules += verify_shear(r, m, region, axis, d, moments)
    w.heading(T("Detailing", "Dettagli costruttivi"))
    own = beam_rules(r, m, region, member, d) if isinstance(member, Beam) else column_rules(r, region, member, omega)
    s_max = next(rule.limit.value for rule in own if rule.id == "hoop_spacing")
    return Judged(moments, nu, mu_Ed, bent, s_max, judge(r, [*material_rules(region), *own, *rules]))


def _verify_axial(r: Result, region: Region, nu: Q) -> None:
    about = T("Most axial force in this ductility class", "Massimo sforzo normale in questa classe di duttilità")
    most = r.w.given("ν_d,max", region.cd.most_nu, about=about, clause=clauses.COLUMN_STRENGTH)
    mend = T(
        "Enlarge the section, or use a stronger concrete.", "Ingrandisci la sezione o usa un calcestruzzo migliore."
    )
    ratio = (nu if nu >= 0 else r.w.let("ν_d,c", greatest(nu, 0), about=_PUSHED)) / most
    r.verify("axial", _AXIAL, ratio, clauses.COLUMN_STRENGTH, mend)


def _lead_with_shear(r: Result, region: Region) -> None:
    """The demand and the resistance of the axis that is worse off join the headline values."""
    ratios = {check.id: check.ratio or 0 for check in r.checks}
    axis = max(region.axes, key=lambda axis: ratios[f"shear_{axis}"])
    for name in (f"V_Ed_{axis}", f"V_Rd_{axis}"):
        r.values[name] = r.values.pop(name)._replace(headline=True)
