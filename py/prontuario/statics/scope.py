"""The actions that the codes put on a beam, and that its loads here do not hold."""

from prontuario.codes.actions import ROOMS
from prontuario.statics.analysis import Analysis
from prontuario.text import T
from prontuario.working import Result

_OTHERS = T(
    "Partitions left out of $G_2$, temperature, settlement, construction stages, earthquake and accidents.",
    "I tramezzi non compresi in $G_2$, la temperatura, i cedimenti, le fasi costruttive, il sisma e le azioni "
    "eccezionali.",
)
_UPKEEP = T(
    "A roof's loads for maintenance. To check them, add a load of category H.",
    "I sovraccarichi di manutenzione della copertura. Per verificarli aggiungi un carico di categoria H.",
)
_PARAPET = T(
    "The push $H_k$ on a parapet ({clause}). If the overhang carries one, add its moment at the tip as a couple.",
    "La spinta $H_k$ sul parapetto ({clause}). Se lo sbalzo ne porta uno, aggiungine il momento in punta come coppia.",
)


def list_other_actions(r: Result, analysis: Analysis) -> None:
    walked = [load for load in analysis.loads if load.action in ROOMS]
    if any(load.start < b and a < load.end for a, b in analysis.beam.overhangs for load in walked):
        r.skip("parapet", _PARAPET.fill(clause="NTC 2018 §3.1.4.3"))
    snowy = any(load.action.startswith("snow") for load in analysis.loads)
    if snowy and not any(load.is_imposed for load in (*analysis.loads, *analysis.moving)):
        r.skip("maintenance", _UPKEEP)
    r.skip("other_actions", _OTHERS)
