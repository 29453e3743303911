"""The detailing rules as a checklist, and those that beams and columns share."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from prontuario.codes import seismic as clauses
from prontuario.concrete.verifications.hoops.hooped import length
from prontuario.concrete.verifications.seismic.region import Region
from prontuario.text import T, Text, joined, literal, same
from prontuario.working import Column, Q, Result, Table, Working
from prontuario.working.units import MPa, mm

L_CR = T("Length of the critical region", "Lunghezza della zona dissipativa")
_TITLE = T("Detailing rules", "Dettagli costruttivi")
_EQUAL = 1e-9


class Rule(NamedTuple):
    """Several may share an id. `mend` says what to change if it is broken."""

    id: str
    label: Text
    found: Q
    sign: Literal["≤", "≥", "="]
    limit: Q
    mend: Text
    clause: str
    shown: tuple[Text, Text] | None = None
    """What was found and the limit, where they are not numbers."""

    @property
    def ok(self) -> bool:
        excess, hair = self.found.value - self.limit.value, _EQUAL * abs(self.limit.value)
        return {"≤": excess <= hair, "≥": excess >= -hair, "=": not excess}[self.sign]

    @property
    def texts(self) -> tuple[Text, Text]:
        return self.shown or (literal(self.found), same("{sign}\u00a0{x}").fill(sign=self.sign, x=self.limit))


def material_rules(region: Region) -> list[Rule]:
    _, concrete, rebar, _ = region.hooped.reinforced
    strength, weakest = Q(concrete.fck, unit=MPa), Q(20, unit=MPa)
    ductile = Q(rebar.name == "B450C" if rebar.name else rebar.fyk == 450)
    steel = literal(rebar.name or Q(rebar.fyk, unit=MPa)), same("B450C")
    stronger, other = T("Use C20/25 or better.", "Usa almeno C20/25."), T("Use B450C.", "Usa B450C.")
    return [
        Rule(
            "materials",
            T("Concrete, $f_ck$", "Calcestruzzo, $f_ck$"),
            strength,
            "≥",
            weakest,
            stronger,
            clauses.MATERIALS,
        ),
        Rule("materials", T("Steel", "Acciaio"), ductile, "=", Q(1), other, clauses.MATERIALS, steel),
    ]


def thinnest_bar(w: Working, dia: float) -> Q:
    return w.given("Ø_min", dia, mm, about=T("Thinnest longitudinal bar", "Diametro minimo delle barre longitudinali"))


def hoop_rules(r: Result, region: Region, thinnest: float, widest: Q, clause: str) -> list[Rule]:
    hoops = region.hooped.hoops
    about = T("Largest spacing of the hoops", "Passo massimo delle staffe")
    s_max = r.value("s_max", r.w.let("s_max", widest, mm, about=about, clause=clause))
    thicker, closer = T("Use thicker hoops.", "Usa staffe più grosse."), T("Close up the hoops.", "Riduci il passo.")
    return [
        Rule(
            "hoop_dia", T("Hoop diameter", "Diametro delle staffe"), hoops.dia, "≥", length(thinnest), thicker, clause
        ),
        Rule("hoop_spacing", T("Hoop spacing", "Passo delle staffe"), hoops.s, "≤", s_max, closer, clause),
    ]


def judge(r: Result, rules: Sequence[Rule]) -> Table:
    """Fail the broken rules, and give the whole list."""
    broken = [rule for rule in rules if not rule.ok]
    ids = sorted({rule.id for rule in broken})
    for id in ids:
        alike = [rule for rule in broken if rule.id == id]
        text = T("{label}: {found}, where the code asks {limit}.", "{label}: {found}, mentre la norma chiede {limit}.")
        if len(alike) == 1:
            text = T("Found {found}; the code asks {limit}.", "Risulta {found}; la norma chiede {limit}.")
        said = [text.fill(label=rule.label, found=rule.texts[0], limit=rule.texts[1]) for rule in alike]
        mends = {rule.mend.show("en"): rule.mend for rule in alike}
        r.fail(id, alike[0].label, joined([*said, *mends.values()], " "), alike[0].clause)
    shown = joined([rule.label for rule in broken], "; ") if broken else T("none", "nessuna")
    r.fact("rules_failed", " ".join(ids), T("Rules broken", "Regole non rispettate"), shown)
    rows = [
        (
            same("✓\u00a0{label}" if rule.ok else "✕\u00a0{label}. {mend}").fill(label=rule.label, mend=rule.mend),
            *rule.texts,
        )
        for rule in [*broken, *(rule for rule in rules if rule.ok)]
    ]
    columns = [Column(T("Rule", "Regola")), Column(T("Found", "Valore")), Column(T("Limit", "Limite"))]
    return Table(_TITLE, columns, rows, note=joined(sorted({rule.clause for rule in rules}), "; "))
