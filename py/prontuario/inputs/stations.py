"""The load table of a member, whose rows at stations along it are checked a combination at a time."""

from collections.abc import Callable, Iterable
from typing import Any

from prontuario.codes import Code
from prontuario.inputs.actions import AXIAL_FORCE, MOMENT_Y, MOMENT_Z
from prontuario.jobs import Number, Values
from prontuario.load_tables.field import LoadTable, load_table
from prontuario.load_tables.rows import Loads, RowDoubt, Rows
from prontuario.load_tables.stations import LONE, station_doubts
from prontuario.text import T
from prontuario.working import Result
from prontuario.working.units import kN

_SHEARS = [
    Number(f"V{axis}", T(f"Shear along {axis}", f"Taglio lungo {axis}"), kN, f"V_{axis},Ed", default=0) for axis in "zy"
]
_RATIOS = [
    Number(f"psi_{axis}", T("End-moment ratio", "Rapporto dei momenti"), symbol=f"ψ_{axis}", default=1) for axis in "yz"
]
_LONE = T(
    "The table has one row for this combination, so its moments are taken as uniform.",
    "La tabella ha una sola riga per questa combinazione: i momenti sono assunti uniformi.",
)
_GATHERED = T(
    "The actions are the largest among this combination's stations. $ψ$ is below 1 only for a straight diagram whose "
    "stations run from one end of the member to the other; any other is taken as uniform.",
    "Le sollecitazioni sono le massime tra le ascisse di questa combinazione. $ψ$ è minore di 1 solo per un diagramma "
    "lineare con ascisse da un estremo all'altro dell'asta; ogni altro è assunto uniforme.",
)


def member_table(
    gather: Callable[[Values, Code, Loads], Loads],
    doubts: Callable[[Loads, Rows], Iterable[RowDoubt]] = station_doubts,
    **more: Any,
) -> LoadTable:
    return load_table(
        AXIAL_FORCE, MOMENT_Y, MOMENT_Z, aids=_SHEARS, derived=_RATIOS, gather=gather, doubts=doubts, **more
    )


def is_a_row(v: Values) -> bool:
    """Whether the actions are those of a combination from the table."""
    return v.get("diagram") is not None


def note_row(r: Result, v: Values) -> None:
    if is_a_row(v):
        r.w.note(_LONE if v.num("diagram") == LONE else _GATHERED)
