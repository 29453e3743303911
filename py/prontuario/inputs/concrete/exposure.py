"""The exposure class, which any concrete kind may take, and the minima of a section that no action changes."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from prontuario.codes import Code
from prontuario.codes.service import EXPOSURES
from prontuario.concrete.mechanics.reinforced import Reinforced
from prontuario.concrete.verifications.cover import check_section_cover
from prontuario.concrete.verifications.fit import check_fit
from prontuario.concrete.verifications.material_steps import MaterialSteps
from prontuario.concrete.verifications.minima import Minima
from prontuario.jobs import Choice, Other, Stated, Values
from prontuario.load_tables.rows import Rows
from prontuario.text import T, same
from prontuario.working import Result

USUAL_EXPOSURES = [Other(same(name), name) for name in ("XC1", "XC3", "XC4", "XS1")]

EXPOSURE = Choice(
    "exposure",
    T("Exposure class", "Classe di esposizione"),
    {name: same(name) for name in EXPOSURES},
    optional=True,
    rare=True,
    blank=T("not given", "non indicata"),
    help=T("With it the least cover is checked.", "Se indicata, si verifica il copriferro minimo."),
    assumes=Stated(
        T("cover suits the exposure", "copriferro adatto all'ambiente"),
        USUAL_EXPOSURES,
        lambda at: not at.code.existing,
    ),
)


def read_exposure(v: Values) -> str:
    """Empty if it is not given."""
    return str(v.get("exposure") or "")


def check_cage(r: Result, v: Values, code: Code, reinforced: Reinforced, minima: Minima) -> None:
    """That the bars fit, and that their cover suits the job's exposure."""
    section, concrete, rebar, _ = reinforced
    check_fit(r, code, section, minima)
    check_section_cover(r, MaterialSteps(r.w, code, concrete, rebar), section, read_exposure(v), minima)


def cage_rows(rows: Rows, check: Callable[[Result], None], which: NDArray[np.bool_] | bool = True) -> None:
    """Add to some rows of a load table a check that has no ratio, and holds for them all alike."""
    check(r := Result())
    rows.utilisation[which & ~rows.failed() & (r.status == "fail")] = np.nan
    rows.incomplete[:] |= which & (r.status == "incomplete")
