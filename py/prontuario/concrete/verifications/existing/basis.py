"""What any check of an existing member rests on."""

from prontuario.codes import Code, Existing
from prontuario.codes.existing import CONFIDENCE_FACTORS, CYCLIC_SHEAR
from prontuario.concrete.mechanics.materials import Concrete, Rebar
from prontuario.concrete.verifications.material_steps import FC, MaterialSteps
from prontuario.text import T, Text, joined, same
from prontuario.working import Q, Result, Working

_FACTORS = ("alpha_cc", "gamma_c", "gamma_s")
_GRAVITY = T(
    "NTC waives the partial factors for earthquakes alone, so we keep them all.",
    "Le NTC escludono i coefficienti parziali solo per il sisma, quindi li manteniamo tutti.",
)
_DUCTILE = T(
    "Bending in an earthquake is ductile, and takes no partial factor.",
    "La flessione sismica è un meccanismo duttile, senza coefficienti parziali.",
)
_BRITTLE = T(
    "In an earthquake the partial factors stay for brittle failures: shear, and in our reading buckling.",
    "Con il sisma i coefficienti parziali restano per i meccanismi fragili: il taglio e, a nostro giudizio, "
    "l'instabilità.",
)


def note_basis(r: Result, code: Code, existing: Existing, concrete: Concrete, rebar: Rebar) -> None:
    m = MaterialSteps(Working(), code, concrete, rebar)
    r.value("FC", Q(existing.FC, "FC", about=FC))
    r.value("fcd", m.fcd)
    r.value("fyd", m.fyd)
    why = _GRAVITY if not existing.seismic else _DUCTILE if "gamma_c" in existing.factors else _BRITTLE
    text = T(
        "Existing member, {level}: mean strengths over $FC$ = {FC}, with {factors}. {why}",
        "Elemento esistente, {level}: resistenze medie divise per $FC$ = {FC}, con {factors}. {why}",
    )
    r.w.note(text.fill(level=existing.level, FC=existing.FC, factors=_listed(code, _FACTORS), why=why))
    if existing.FC < CONFIDENCE_FACTORS[existing.level]:
        text = T("$FC$ is below the {usual} of {level}.", "$FC$ è minore di {usual}, il valore di {level}.")
        r.warn("low_FC", text.fill(usual=CONFIDENCE_FACTORS[existing.level], level=existing.level), "existing.FC")
    if ignored := tuple(key for key, x in existing.factors.items() if code.overrides.get(key, x) != x):
        text = T(
            "This check of an existing member takes {factors}, whatever the job's partial factors say.",
            "Questa verifica di un elemento esistente assume {factors}, qualunque sia il valore inserito.",
        )
        r.warn("factors_ignored", text.fill(factors=_listed(code, ignored)), f"factors.{ignored[0]}")
    for key, survey in (("concrete", concrete.survey), ("rebar", rebar.survey)):
        if survey and survey.nominal:
            text = T(
                "The nominal strength of the {what} stands in for its mean in situ. That understates the "
                "capacities, and also the shear that bending can deliver: give the mean of the tests.",
                "La resistenza nominale {what} sostituisce quella media in opera. Così si sottostimano le capacità, "
                "ma anche il taglio che la flessione può trasmettere: indica la media delle prove.",
            )
            what = T("concrete", "del calcestruzzo") if key == "concrete" else T("bars", "dell'acciaio")
            r.warn("nominal_strength", text.fill(what=what), f"input.{key}")


def warn_static_shear(r: Result, code: Code, *, stirrups: bool) -> None:
    if not (code.existing and code.existing.seismic):
        return
    text = T(
        "This resistance holds up to a ductility demand $μ_Δ$ = 2. Beyond it, check the cyclic shear of the "
        "existing member ({clause}).",
        "Questa resistenza vale fino a una domanda di duttilità $μ_Δ$ = 2. Oltre, verifica il taglio ciclico "
        "dell'elemento esistente ({clause}).",
    )
    if not stirrups:
        text = T(
            "Without stirrups this resistance holds only while the member does not yield, $μ_Δ$ < 1, under a demand "
            "found with $q$ ≤ 1.5 ({clause}).",
            "Senza staffe questa resistenza vale solo se l'elemento non si plasticizza, $μ_Δ$ < 1, con la domanda "
            "calcolata per $q$ ≤ 1,5 ({clause}).",
        )
    r.warn("cyclic_shear", text.fill(clause=code.cite(CYCLIC_SHEAR)))


def _listed(code: Code, keys: tuple[str, ...]) -> Text:
    factors = [code.factors[key] for key in keys]
    return joined([same("${symbol}$ = {x}").fill(symbol=q.symbol, x=q.value) for q in factors])
