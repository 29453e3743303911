"""The layouts of frame programs' tables, and what their manuals say of signs and axes.

A sign is here only if the `manual` states it; any other is asked. The section is seen from the member's start,
looking along it. docs/using/load-tables.md gives the passages' addresses.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from prontuario.spreadsheets.actions.headings import Heading


class Axes(NamedTuple):
    """The program's names for the axis that points up and for the level one, which points `right` or left."""

    up: str
    level: str
    right: bool


class Program(NamedTuple):
    """A table is this program's if it has one heading of each of the `marks`.

    `columns` gives the heading of each action, and `signs` the sign that makes it a job's. Unless it is `upright`
    the user says which moment is My. With `end_forces`, rows at nodes may be forces on the member's ends.
    `printed` counts the numbers that begin a row of its printout, where those that have not changed are left out.
    `flags` are characters that it writes after an extreme value. With `numbered_cases`, a case that has nothing but
    a number for its name is a single one.
    """

    name: str
    marks: Sequence[str]
    columns: Mapping[str, str]
    signs: Mapping[str, str]
    axes: Axes | None = None
    manual: str = ""
    upright: bool = True
    end_forces: bool = False
    printed: int = 0
    flags: str = ""
    numbered_cases: bool = False


_STAAD = Program(
    "STAAD.Pro",
    ["beam", "lc", "node dist distance", "fx", "mz"],
    {"N": "fx", "My": "mz", "Mz": "my", "Vz": "fy", "Vy": "fz", "T": "mx"},
    # At the start and along the member, FX compresses and MZ, about the strong axis, stretches the top (+y).
    {"N": "+", "My": "-", "Mz": "+"},
    Axes("y", "z", right=True),
    "Bentley, STAAD.Pro Help, G.18 Member End Forces and G.18.1.4 Force Envelopes",
    end_forces=True,
)
PROGRAMS = (
    Program(
        "SAP2000 / ETABS",
        [
            "frame column beam brace pier spandrel uniquename",
            "outputcase loadcasecombo load",
            "station loc location",
            "p",
            "m2 m3",
        ],
        {"N": "p", "My": "m3", "Mz": "m2", "Vz": "v2", "Vy": "v3", "T": "t"},
        # P is positive along the outward normal; M3 compresses the +2 face and M2 the +3 face.
        {"N": "-", "My": "+", "Mz": "+"},
        Axes("2", "3", right=True),
        "CSI, Frame Element Internal Forces Output Conventions",
        upright=False,
    ),
    _STAAD,
    _STAAD._replace(
        marks=["member", "load", "jt", "axial", "momz"],
        columns={"N": "axial", "My": "momz", "Mz": "momy", "Vz": "sheary", "Vy": "shearz", "T": "torsion"},
        printed=3,
    ),
    Program(
        "Robot",
        ["membernodecase barnodecase memberpointcase barpointcase astanodocaso astapuntocaso", "fx", "my"],
        {"N": "fx", "My": "my", "Mz": "mz", "Vz": "fz", "Vy": "fy", "T": "mx"},
        # FX compresses; MY stretches the −z side and MZ the +y side.
        {"N": "+", "My": "+", "Mz": "+"},
        Axes("z", "y", right=False),
        "Autodesk, Robot Structural Analysis User's Guide, Sign convention for bar elements",
        flags="<>",
        numbered_cases=True,
    ),
    Program(
        "SAF (SCIA Engineer)",
        ["resulton", "resultfor", "sectionat", "n", "my"],
        {"N": "n", "My": "my", "Mz": "mz", "Vz": "vz", "Vy": "vy", "T": "mx"},
        {},
    ),
    Program(
        "midas",
        ["elem", "load", "axial", "momenty"],
        {"N": "axial", "My": "momenty", "Mz": "momentz", "Vz": "shearz", "Vy": "sheary", "T": "torsion"},
        {},
    ),
)


def recognise(headings: Sequence[Heading]) -> Program | None:
    names = {heading.name for heading in headings}
    return next((p for p in PROGRAMS if all(names.intersection(mark.split()) for mark in p.marks)), None)
