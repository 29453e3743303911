"""The classification in the working: a row for each part."""

from prontuario.codes.steel import CLASSES
from prontuario.steel.verifications.cross_section.case import Case
from prontuario.steel.verifications.names import RULES, part_name
from prontuario.text import T, Text, same
from prontuario.working import Column, Table, Working
from prontuario.working.figures import Cell
from prontuario.working.units import mm

PART = Column(T("Part", "Parte"))
_COLUMNS = [
    PART,
    Column(T("Class", "Classe")),
    Column(same("$c$/$t$")),
    *(Column(same(f"Lim.\u00a0{n}")) for n in (1, 2, 3)),
    Column(same("$α$")),
    Column(same("$ψ$")),
    Column(same("$c$"), mm),
]
_KEY = T(
    "The limits are those of classes 1, 2 and 3. $c$ is the flat width, $α$ its compressed share in the plastic "
    "state, and $ψ$ the ratio of the elastic stresses at its ends. A part without compression is class 1.",
    "I limiti sono quelli delle classi 1, 2 e 3. $c$ è la larghezza piana, $α$ la sua quota compressa a completa "
    "plasticizzazione, $ψ$ il rapporto tra le tensioni elastiche ai suoi estremi. "
    "Una parte non compressa è di classe 1.",
)
_NO_LIMIT = 1e4


def _limit(limit: float) -> float | None:
    return round(limit, 2) if 0 < limit < _NO_LIMIT else None


def class_table(case: Case) -> Table | None:
    """None for a solid section, which has no parts."""
    c = case.classes
    rows: list[list[Cell]] = []
    found = (c.parts[0], c.slenderness, c.limits[:, 0].T, c.alpha[0], c.edges.psi[0], c.edges.compressed[0])
    ranks: list[int] = c.parts[0].tolist()
    for part, *row in zip(case.section.parts, *(a.tolist() for a in found), strict=True):
        rank, ratio, limits, alpha, psi, compressed = row
        state = [round(alpha, 3), round(psi, 3)] if compressed else [None, None]
        rows.append([part_name(part), rank, round(ratio, 2), *map(_limit, limits), *state, part.plate.length])
    for rule in c.rules if c.ruled[0] or not rows else ():
        ranks.append(rule.rank if c.ruled[0] else 1)
        rows.append([RULES[rule.name], ranks[-1], round(rule.ratio, 2), *map(_limit, rule.limits), None, None, None])
    if not rows:
        return None
    title = T("Class of each part", "Classe delle singole parti")
    if not case.section.parts:
        return Table(title, [*_COLUMNS[:2], Column(same("$d$/$t$")), *_COLUMNS[3:6]], [row[:6] for row in rows])
    return Table(title, _COLUMNS, rows, ranks.index(case.rank) if case.rank > 1 else None, _KEY)


def _verdict(case: Case) -> Text:
    if case.section.shape == "flat":
        return T(
            "A solid section does not buckle locally: class 1.",
            "Una sezione piena non ha instabilità locale: classe 1.",
        )
    if not (case.classes.edges.compressed.any() or case.classes.ruled.any()):
        return T("No part is compressed: class 1.", "Nessuna parte è compressa: classe 1.")
    text = T(
        "The worst part governs: under these actions the section is class {n}.",
        "Governa la parte peggiore: con queste sollecitazioni la sezione è di classe {n}.",
    )
    return text.fill(n=case.rank)


def class_steps(w: Working, case: Case) -> None:
    w.heading(T("Classification", "Classificazione"))
    if table := class_table(case):
        w.table(table)
    w.note(_verdict(case), case.code.cite(CLASSES))
