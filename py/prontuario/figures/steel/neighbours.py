"""A chosen profile beside its neighbours in the family."""

from collections.abc import Sequence

from prontuario.present.wording import STATUS
from prontuario.steel.mechanics.section import Section
from prontuario.steel.verifications.chosen_profile import PROFILE, why_not
from prontuario.steel.verifications.properties import PROPERTIES
from prontuario.text import T
from prontuario.working import Column, Result, Table
from prontuario.working.figures import Cell
from prontuario.working.units import kg_per_m

NEIGHBOURS = 2


def neighbours_table(near: Sequence[tuple[Section, Result]], marked: int) -> Table:
    rows: list[list[Cell]] = []
    for section, result in near:
        ratio = result.utilisation and round(result.utilisation, 3)
        rows.append([section.name.replace(" ", "\u00a0"), section.mass, ratio, STATUS[result.status]])
    note = T("It is the lightest of its family.", "È il più leggero della serie.")
    if marked:
        lighter, its = near[marked - 1]
        note = T("Why not {name}? {why}", "Perché non {name}? {why}").fill(name=lighter.name, why=why_not(its))
    columns = [
        Column(PROFILE),
        Column(PROPERTIES["mass"].about, kg_per_m),
        Column(T("Ratio", "Sfrutt.")),
        Column(T("Verdict", "Esito")),
    ]
    return Table(T("The profile and its neighbours", "Il profilo e i suoi vicini"), columns, rows, marked, note)
