"""Whether the headings of a table that is of no known program show that some frame program wrote it."""

import re
from collections.abc import Sequence
from typing import Literal, TypeAlias

from prontuario.spreadsheets.actions import headings as known
from prontuario.spreadsheets.actions.headings import Heading

# A table of `either` sort could well have been typed by hand, in a job's own signs.
Origin: TypeAlias = Literal["hand", "either", "program"]

_THEIR_WORDS = {
    "outputcase", "loadcasecombo", "uniquename", "frame", "sectionat", "resulton", "steptype", "stepnum", "stepnumber",
    "memberno", "elementno", "nodeno", "locationx", "jt", "resultfor",
}  # fmt: skip
_THEIR_AXES = re.compile(r"[mvf](?:[123]|22|33)|f[xyz]")
# What an engineer calls a member, where a program counts elements.
_OUR_MEMBERS = {"pilastro", "trave", "beam", "column"}


def origin_of(headings: Sequence[Heading]) -> Origin:
    """People too write a member, a case or a station beside their actions. A program writes most of them, and units."""
    names = {heading.name for heading in headings}
    actions = [heading for heading in headings if heading.could_be and heading.name]
    if names & _THEIR_WORDS or any(h.is_compound or h.text.upper() == "L/C" for h in headings):
        return "program"
    if any(_THEIR_AXES.fullmatch(heading.name) for heading in actions):
        return "program"
    station = not names.isdisjoint(known.POSITIONS + known.NODES)
    case = not names.isdisjoint(known.CASES + known.MORE_CASES)
    members = names.intersection(known.MEMBERS + ("name", "nome", "label", "id") * (station and case))
    complete = len(actions) >= 6
    traits = station + case + complete + (bool(actions) and all(heading.unit for heading in actions))
    axial = any(heading.action == "N" and not heading.name.startswith(("n", "sforzo")) for heading in actions)
    if (station and complete) or (axial and (members or station)):
        return "program"
    if members and traits >= (3 if members <= _OUR_MEMBERS else 2):
        return "program" if station or complete else "either"
    return "hand"
