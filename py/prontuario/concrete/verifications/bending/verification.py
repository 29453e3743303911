"""A section's verification, for one set of actions or for many."""

from dataclasses import replace

import numpy as np

from prontuario.codes import Code
from prontuario.codes.concrete import THIN_SLAB, THIN_SLAB_SHARE
from prontuario.concrete.mechanics.ultimate.resistance import verify
from prontuario.concrete.verifications.bending.case import Case, Design
from prontuario.concrete.verifications.bending.guards import break_minima
from prontuario.concrete.verifications.bending.remarks import add_remarks
from prontuario.concrete.verifications.bending.steps import add_steps
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.load_tables.rows import Rows, settle_rows
from prontuario.text import T, same
from prontuario.working import Array, Column, Result
from prontuario.working.doubts import Doubt, settle
from prontuario.working.result import LIMIT, Answer
from prontuario.working.units import kNm


def verify_section(r: Result, case: Case) -> None:
    _verdict(r, case)
    add_remarks(r, case)
    doubts = section_doubts(case.design)
    settle(r, case.design, doubts, lambda trial, worse: _verdict(trial, Case(worse, case.N, case.My, case.Mz)))


def _verdict(r: Result, case: Case) -> None:
    add_steps(r, case, MaterialSteps(r.w, case.code, case.concrete, case.rebar))


def section_rows(design: Design, N: Array, My: Array, Mz: Array) -> Rows:
    def check(design: Design) -> Rows:
        found = verify(design.model(), N, My, Mz)
        guarded = found.utilisation <= LIMIT
        if guarded.any():
            guarded[guarded] = break_minima(design, N[guarded], My[guarded], Mz[guarded])
        M_Rd = Column(same("$M_Rd$"), kNm), found.resistance.M_Rd
        return Rows(np.where(guarded, np.nan, found.utilisation), np.zeros(len(N), dtype=bool), {"M_Rd": M_Rd})

    return settle_rows(design, section_doubts(design), check)


def section_doubts(design: Design) -> list[Doubt[Design]]:
    """Whether a thin section is a slab or a wall cast in place. A job that sets αcc has answered."""
    code, outline = design.code, design.reinforced.section.outline
    thickness = min(outline.y_max - outline.y_min, outline.z_max - outline.z_min)
    if not code.is_italian or thickness >= THIN_SLAB or "alpha_cc" in {*code.overrides, *code.fixed}:
        return []
    full, reduced = code.alpha_cc.value, round(THIN_SLAB_SHARE * code.alpha_cc.value, 6)

    def weaker(design: Design) -> Design:
        concrete = replace(design.reinforced.concrete, alpha_cc=reduced)
        code = Code(design.code.name, {**design.code.overrides, "alpha_cc": reduced}, design.code.existing)
        return design._replace(code=code, reinforced=design.reinforced._replace(concrete=concrete))

    question = T(
        "Italian rules take 20 % off $f_cd$ in slabs and walls cast in place under 50 mm thick.",
        "Le norme italiane riducono $f_cd$ del 20 % per solette e pareti gettate in opera sotto i 50 mm di spessore.",
    )
    answers = (
        Answer(T("Cast in place", "Gettata in opera"), {"factors.alpha_cc": reduced}),
        Answer(T("Precast", "Prefabbricata"), {"factors.alpha_cc": full}),
    )
    supposing = T("it is cast in place", "è gettata in opera")
    return [Doubt("thin", question, supposing, "factors.alpha_cc", weaker, answers)]
