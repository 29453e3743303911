"""A reinforced-concrete column, with its second-order effects by every method."""

import numpy as np

from prontuario.checks.rc_column.doubts import Doubts
from prontuario.checks.rc_column.figures import add_figures, add_sketches
from prontuario.checks.rc_column.hints import add_hints
from prontuario.checks.rc_column.inputs import ACTIONS, INPUTS, read_member
from prontuario.checks.rc_column.steel_needed import add_steel_needed
from prontuario.checks.rc_column.table import TABLE, under_row
from prontuario.codes import Code
from prontuario.codes.existing import BRITTLE
from prontuario.concrete.mechanics.column.member import AXES
from prontuario.concrete.mechanics.kernel import Section
from prontuario.concrete.verifications.bending.case import Case, Design
from prontuario.concrete.verifications.bending.remarks import warn_materials
from prontuario.concrete.verifications.bending.verification import section_rows, verify_section
from prontuario.concrete.verifications.column import biaxial
from prontuario.concrete.verifications.column.open_points import verify_column
from prontuario.concrete.verifications.column.remarks import add_remarks
from prontuario.concrete.verifications.column.terms import TERMS
from prontuario.concrete.verifications.column.verdict import Judged, Together
from prontuario.concrete.verifications.placement import warn_placement
from prontuario.inputs.concrete import cage_rows, read_minima, read_reinforced, section_input
from prontuario.inputs.concrete.existing import EXISTING, existing_code, note_existing
from prontuario.inputs.concrete.links import link_onward
from prontuario.inputs.stations import is_a_row, note_row
from prontuario.jobs import Kind, Panel, Values
from prontuario.jobs.steps import Steps
from prontuario.load_tables.rows import Loads, Rows, settle_rows
from prontuario.text import T, Text
from prontuario.working import Q, Result, settle

_ACTIONS = ("N", "My", "Mz")
_AS_A_SECTION = T(
    "In tension the column cannot buckle, so this row is checked as a section.",
    "In trazione il pilastro non può instabilizzarsi: questa riga è verificata come sezione.",
)


def _verify(r: Result, v: Values, code: Code, doubts: Doubts, *, every_method: bool) -> Judged | None:
    """None for a row in tension."""
    reinforced, minima, judged = read_reinforced(v, code), read_minima(v), None
    if is_a_row(v) and v.q("N") < 0:

        def as_a_section(r: Result, section: Section) -> None:
            design = Design(code, reinforced._replace(section=section), minima=minima)
            verify_section(r, Case(design, *map(v.num, _ACTIONS)))

        r.w.note(_AS_A_SECTION)
        as_a_section(r, reinforced.section)
        settle(r, reinforced.section, doubts.of_cover, as_a_section)
    else:
        member = under_row(read_member(v, reinforced), v) if is_a_row(v) else read_member(v, reinforced)
        judged = verify_column(r, code, member, minima, doubts.of_member, every_method=every_method)
    doubts.check_cage(r)
    return judged


def screen(v: Values, code: Code, r: Result) -> None:
    _verify(r, v, code, Doubts(KIND, v, code), every_method=False)


def run(v: Values, code: Code, r: Result) -> None:
    note_row(r, v)
    minima, doubts = read_minima(v), Doubts(KIND, v, code)
    judged = _verify(r, v, code, doubts, every_method=True)
    doubts.offer_the_worst(r)
    note_existing(r, v, code)
    if judged is None:
        return
    member = judged.basis.member
    warn_materials(r, code, member.concrete, member.rebar)
    _report_axes(r, judged)
    _report_together(r, judged.together)
    add_hints(r, v, judged.axes)
    add_remarks(r, judged)
    warn_placement(r, code, member.section, about_z=True)
    add_sketches(r, judged)
    r.later(lambda: add_figures(r, judged))
    # The least steel for one row of a table need not do for the others.
    if not is_a_row(v):
        r.later(lambda: add_steel_needed(r, judged, minima, doubts.of_member))
    link_onward(
        r,
        KIND.name,
        section_input(v),
        member.section,
        member.N.value,
        *_signed_moments(judged),
        existing=bool(code.existing),
    )


def rows(v: Values, code: Code, loads: Loads) -> Steps[Rows]:
    """The general method finds each combination's own equilibrium, so they are checked one by one."""
    reinforced, minima, count = read_reinforced(v, code), read_minima(v), len(loads.names)
    column, stretched = read_member(v, reinforced), loads.actions["N"] < 0
    found = Rows(np.zeros(count), np.zeros(count, dtype=bool), {})
    doubts = Doubts(KIND, v, code)
    if stretched.any():

        def as_sections(section: Section) -> Rows:
            design = Design(code, reinforced._replace(section=section), minima=minima)
            return section_rows(design, *(loads.actions[key][stretched] for key in _ACTIONS))

        ties = settle_rows(reinforced.section, doubts.of_cover, as_sections)
        found.utilisation[stretched], found.incomplete[stretched] = ties.utilisation, ties.incomplete
    for i in np.flatnonzero(~stretched).tolist():
        yield i / count
        r, row = Result(), TABLE.placed(v, {key: float(a[i]) for key, a in loads.actions.items()})
        verify_column(r, code, under_row(column, row), minima, doubts.of_member, every_method=False)
        found.utilisation[i] = np.nan if r.utilisation is None else r.utilisation
        found.incomplete[i] = r.status == "incomplete"
    cage_rows(found, doubts.check_cage)
    return found


def _report(r: Result, name: str, q: Q | None, symbol: str, about: Text, *, headline: bool = False) -> None:
    if q is None:
        r.absent(name, symbol, about, headline=headline)
    else:
        r.value(name, q, headline=headline)


def _report_axes(r: Result, judged: Judged) -> None:
    found = {bending.a.axis: bending.a.found for bending in judged.axes}
    shown = [b.a.axis for b in judged.shown]
    leading = ("M_Ed", "M_Rd") if len(shown) == 2 else ("M_Ed", "M_Rd", "lambda", "lambda_lim")
    r.value("n", judged.basis.n)
    r.value("omega", judged.basis.omega)
    r.value("N_Rd", judged.basis.N_Rd)
    for axis in sorted(AXES, key=lambda axis: axis not in shown):
        for name, term in TERMS.items():
            q, headline = found.get(axis, {}).get(name), axis in shown and name in leading
            _report(r, f"{name}_{axis}", q, term.on(axis), term.about, headline=headline)


def _report_together(r: Result, together: Together) -> None:
    if together.separate is None:
        r.absent("separate_checks_allowed", "", biaxial.SEPARATE)
    else:
        r.fact("separate_checks_allowed", together.separate, biaxial.SEPARATE)
    for name, q, term in (
        ("exponent", together.exponent, biaxial.EXPONENT),
        ("interaction", together.interaction, biaxial.INTERACTION),
        ("interaction_exact", together.exact, biaxial.INTERACTION_EXACT),
    ):
        _report(r, name, q, term.symbol, term.about)


def _signed_moments(judged: Judged) -> tuple[float, float]:
    """The design moments about the axes given, for the section's own page to work M_Rd out in full."""
    given = [b for b in judged.axes if b.a.axis in judged.basis.member.actions and "M_Ed" in b.a.found]
    moments = {b.a.axis: b.sense * b.a["M_Ed"].value for b in given}
    return judged.together.moments or (moments.get("y", 0), moments.get("z", 0))


KIND = Kind(
    "rc.column",
    T("Slender column", "Pilastro snello"),
    T(
        "Slenderness and second-order effects: nominal stiffness, nominal curvature and the general method.",
        "Snellezza ed effetti del secondo ordine: rigidezza nominale, curvatura nominale e metodo generale.",
    ),
    [Panel(p.title, [*p.fields, TABLE]) if p is ACTIONS else p for p in INPUTS],
    run,
    rows,
    beside_code=[EXISTING],
    own_code=existing_code(BRITTLE),
    screen=screen,
    starts_from=T("From $N$ and its end moments", "Da $N$ e momenti alle estremità"),
    words=T(
        "column, pier, frame, slenderness, buckling, second order, compression, nominal curvature",
        "pilastro, colonna, pila, telaio, snellezza, instabilità, secondo ordine, pressoflessione, colonna modello",
    ),
)
