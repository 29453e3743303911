"""What a single load case of a table can be: the `type` of its rows."""

from collections.abc import Mapping

from prontuario.codes.actions import PSI
from prontuario.text import T, Text, same

WIND, WIND_BOTH, WIND_ADDED = "Q:wind", "Q:wind-both", "Q:wind-added"
SEISMIC = ("seismic-x", "seismic-y", "seismic-z")

_USES = {
    "A": T("A homes", "A abitazioni"),
    "B": T("B offices", "B uffici"),
    "C": T("C crowds", "C affollamento"),
    "D": T("D retail", "D commercio"),
    "E": T("E storage", "E depositi"),
    "F": T("F light vehicles", "F veicoli leggeri"),
    "G": T("G medium vehicles", "G veicoli medi"),
    "H": T("H roofs", "H coperture"),
    "snow": T("snow", "neve"),
    "snow-high": T("snow above 1000 m", "neve oltre 1000 m"),
    "wind": T("wind, one way", "vento, un verso"),
    "thermal": T("temperature", "temperatura"),
}

CASE_TYPES: Mapping[str, Text] = {
    "G1": T("G1 structural", "G1 strutturale"),
    "G2": T("G2 non-structural", "G2 non strutturale"),
    **{f"Q:{name}": same("Q {use}").fill(use=_USES.get(name, name)) for name in sorted(PSI)},
    WIND_BOTH: T("Q wind, both ways ±", "Q vento, due versi ±"),
    WIND_ADDED: T("Q wind, added (internal)", "Q vento, sommato (interno)"),
    **{name: T("Earthquake {axis} ±", "Sisma {axis} ±").fill(axis=name[-1].upper()) for name in SEISMIC},
}


def action_of_type(type: str) -> str:
    """The name under which the codes give its factors."""
    return (WIND if type in (WIND_BOTH, WIND_ADDED) else type).removeprefix("Q:")
